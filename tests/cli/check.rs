//! `check`.

use crate::run::*;

#[test]
fn a_sound_input_gives_only_counts() {
    let outcome = run(
        "check -",
        [KEEP_ALIVE, &KEEP_ALIVE.replace("  0201", "  8777"), KEEP_ALIVE].join("\n"),
    );
    let expected = "        2  LDP  KeepAlive\n        1  LDP  type 0x0777\n3 messages, 0 faults\n";
    assert_eq!((outcome.status, &*outcome.stdout, &*outcome.stderr), (0, expected, ""));
}

#[test]
fn each_fault_has_its_place_and_a_receivers_answer() {
    let no_label = "0001 0019 c0000201 0000  0400 000f 00000008  0100 0007 02000118c63364";
    let file = capture(|file, a, b| {
        file.tcp(a, b, &bytes(SHORT_LABEL))?;
        file.tcp(a, b, &bytes(no_label))?;
        file.tcp(a, b, &bytes(MESSAGE_LONGER_THAN_PDU))?;
        file.udp(a, b, &bytes(VERSION_2))?;
        file.udp(a, b, &bytes(KEEP_ALIVE))
    });
    let outcome = run("check -", &file[..file.len() - 1]);
    assert_eq!(outcome.status, 1);
    let endings = [
        "sends Notification Malformed TLV Value (0x8, fatal)",
        "sends Notification Missing Message Parameters (0x16, advisory)",
        "sends Notification Bad Message Length (0x5, fatal)",
        "a receiver sends no answer",
        "the file is cut short",
    ];
    let lines = Vec::from_iter(outcome.stdout.lines());
    for (frame, (line, ending)) in (1..).zip(lines.iter().zip(endings)) {
        assert!(line.starts_with(&format!("standard input: frame {frame}")), "{line}");
        assert!(line.ends_with(ending), "{line}");
    }
    assert_eq!(lines[5..], ["        2  LDP  Label Mapping", "2 messages, 5 faults"]);
}

#[test]
fn a_message_that_decodes_but_ends_the_session_is_a_fault() {
    let outcome = run("check -", "0001 0016 c0000201 0000 0201 000c 00000001 0203 0004 00000000");
    assert_eq!(outcome.status, 1);
    assert!(outcome.stdout.contains("fatal)"), "{}", outcome.stdout);
}
