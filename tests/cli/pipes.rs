//! Inputs that stay open, and outputs that close.

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use crate::run::*;

/// Only a program that hangs meets it.
const PATIENCE: Duration = Duration::from_secs(60);

#[test]
fn each_message_of_a_live_capture_is_printed_at_once() {
    let mut child = command("decode --json -").spawn().unwrap();
    let stdout = BufReader::new(child.stdout.take().unwrap());
    let (sender, lines) = mpsc::channel();
    thread::spawn(move || stdout.lines().try_for_each(|line| sender.send(line.unwrap())));

    let mut writer = mpls_wire::capture::Writer::new(child.stdin.take().unwrap()).unwrap();
    let (a, b) = (([192, 0, 2, 1], 40_000).into(), ([192, 0, 2, 2], 646).into());
    for frame in 1..=3 {
        writer.tcp(a, b, &bytes(KEEP_ALIVE)).unwrap();
        assert!(lines.recv_timeout(PATIENCE).unwrap().contains(&format!("\"frame\":{frame},")));
    }
    drop(writer);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_output_ends_the_program_quietly() {
    let (closed, stdout) = std::io::pipe().unwrap();
    drop(closed);
    let mut child = command("decode -").stdout(stdout).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    // The input never ends, so only the closed output can end the program.
    while writeln!(stdin, "{KEEP_ALIVE}").is_ok() {}
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
#[cfg(target_os = "linux")]
fn an_output_that_fails_is_status_2() {
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let output = command(&format!("decode {SAMPLE}")).stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert_eq!(String::from_utf8(output.stderr).unwrap().matches("mpls-wire: ").count(), 1);
}
