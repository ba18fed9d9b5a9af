//! Times `mpls-wire decode --json` beside tshark, and on ten times as many messages.
//!
//! Usage: `cargo bench --features cli --bench capture [-- CAPTURE]`. It needs tshark and GNU time.
//! The last lines are `NAME VALUE`.

use std::error::Error;
use std::ffi::OsStr;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use mpls_wire::capture::{Reader, Writer};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const PROGRAM: &str = env!("CARGO_BIN_EXE_mpls-wire");
const ROUNDS: usize = 5;

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    megabytes: f64,
}

fn main() -> Result<()> {
    let default =
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/captures/frr-100k-mappings.pcap");
    let given = std::env::args().skip(1).find(|argument| !argument.starts_with("--"));
    let capture = given.map_or(default, PathBuf::from);
    let scratch = tempfile::tempdir()?;
    let tenfold = scratch.path().join("tenfold.pcap");
    write_tenfold(&capture, &tenfold).map_err(|error| format!("{}: {error}", capture.display()))?;

    let ours = [PROGRAM, "decode", "--json"];
    let tshark = ["tshark", "-Y", "ldp", "-T", "json", "-r"];
    let messages = count_lines(&ours, &capture, "\"lsr_id\"")?;
    assert_eq!(count_lines(&tshark, &capture, "\"ldp.msg.id\"")?, messages);
    assert_eq!(count_lines(&ours, &tenfold, "\"lsr_id\"")?, 10 * messages);

    let sides = [
        ("mpls-wire", &ours[..], &capture),
        ("mpls-wire, tenfold", &ours, &tenfold),
        ("tshark", &tshark, &capture),
    ];
    let mut best = [Cost { seconds: f64::INFINITY, megabytes: 0.0 }; 3];
    for _ in 0..ROUNDS {
        for ((_, command, file), best) in sides.iter().zip(&mut best) {
            let Cost { seconds, megabytes } = measure(command, file)?;
            *best = Cost {
                seconds: best.seconds.min(seconds),
                megabytes: best.megabytes.max(megabytes),
            };
        }
    }

    println!("{messages} messages; the least time and the most memory of {ROUNDS} rounds");
    for ((name, ..), Cost { seconds, megabytes }) in sides.iter().zip(best) {
        println!("{name:20} {seconds:7.3} s {megabytes:7.1} MB");
    }
    let [ours, tenfold, tshark] = best;
    println!("tshark/decode_json {:.1}", tshark.seconds / ours.seconds);
    println!("tenfold/decode_json {:.1}", tenfold.seconds / ours.seconds);
    println!("tenfold_peak_megabytes {:.1}", tenfold.megabytes);
    Ok(())
}

/// Writes the LDP PDUs of `capture` ten times over as one stream, split without regard to them.
fn write_tenfold(capture: &Path, to: &Path) -> Result<()> {
    let mut stream = Vec::new();
    let mut last = None;
    for record in Reader::open(capture)? {
        let record = record?;
        // The messages of one PDU share its bytes.
        let is_new =
            |last: &mpls_wire::capture::Record| !std::ptr::eq(last.as_bytes(), record.as_bytes());
        if record.ldp().is_some() && last.as_ref().is_none_or(is_new) {
            stream.extend_from_slice(record.as_bytes());
        }
        last = Some(record);
    }
    let mut writer = Writer::create(to)?;
    writer.tcp("192.0.2.1:49152".parse()?, "192.0.2.2:646".parse()?, &stream.repeat(10))?;
    writer.finish()?;
    Ok(())
}

fn count_lines(command: &[&str], file: &Path, containing: &str) -> Result<usize> {
    let mut program = Command::new(command[0]);
    program.args(&command[1..]).arg(file).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = program.spawn().map_err(|error| format!("{}: {error}", command[0]))?;
    let mut count = 0;
    for line in BufReader::new(child.stdout.take().ok_or("no pipe")?).lines() {
        count += usize::from(line?.contains(containing));
    }
    child.wait()?;
    Ok(count)
}

/// Runs `command` on `file` with its output discarded.
fn measure(command: &[&str], file: impl AsRef<OsStr>) -> Result<Cost> {
    let mut timed = Command::new("time");
    timed.args(["-f", "%M"]).args(command).arg(file).stdout(Stdio::null());
    let start = Instant::now();
    let output = timed.output().map_err(|error| format!("GNU time: {error}"))?;
    let seconds = start.elapsed().as_secs_f64();
    let report = String::from_utf8(output.stderr)?;
    if !output.status.success() {
        return Err(report.into());
    }
    let kibibytes: f64 = report.lines().last().unwrap_or_default().parse()?;
    Ok(Cost { seconds, megabytes: kibibytes * 1024.0 / 1e6 })
}
