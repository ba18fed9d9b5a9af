//! Runs the program, and makes its inputs.

use std::io::Write;
use std::net::SocketAddr;
use std::process::{Command, Stdio};
use std::time::Duration;

use mpls_wire::capture::Writer;
use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_mpls-wire");
pub const SAMPLE: &str = "testdata/feedback-query.pcap";

pub const KEEP_ALIVE: &str = "0001 000e c0000201 0005  0201 0004 00000007";
/// A Label Mapping whose label is a byte short.
pub const SHORT_LABEL: &str =
    "0001 0020 c0000201 0000  0400 0016 00000008  0100 0007 02000118c63364  0200 0003 000064";
pub const MESSAGE_LONGER_THAN_PDU: &str = "0001 000e c0000201 0000  8201 0008 00000009";
pub const VERSION_2: &str = "0002 000e c0000201 0000  0201 0004 00000007";

#[derive(Debug)]
pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    pub fn json(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// The program with `arguments`, which are split at spaces, and with pipes all round.
pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(arguments.split_whitespace());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(input.as_ref()).unwrap();
    let output = command(arguments).stdin(file.reopen().unwrap()).output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|s| String::from_utf8(s).unwrap());
    Outcome { status: output.status.code().unwrap(), stdout, stderr }
}

pub fn bytes(hex: &str) -> Vec<u8> {
    let digits = hex.replace(' ', "");
    let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap();
    (0..digits.len()).step_by(2).map(byte).collect()
}

/// A capture of what `write` sends from 192.0.2.1:40000 to 192.0.2.2:646.
pub fn capture(
    write: impl FnOnce(&mut Writer<Vec<u8>>, SocketAddr, SocketAddr) -> std::io::Result<()>,
) -> Vec<u8> {
    let mut writer = Writer::new(Vec::new()).unwrap();
    writer.set_time(Duration::new(1_700_000_000, 123_456_000));
    write(&mut writer, ([192, 0, 2, 1], 40_000).into(), ([192, 0, 2, 2], 646).into()).unwrap();
    writer.finish().unwrap()
}
