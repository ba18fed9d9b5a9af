//! `generate`.

use std::collections::BTreeMap;
use std::fs;
use std::process::Command;

use mpls_wire::capture::{Reader, Record};
use serde_json::{Value, json};

use crate::run::*;

#[test]
fn a_seed_gives_the_same_valid_lines() {
    for protocol in ["ldp", "rsvp"] {
        let lines = |seed| run(&format!("generate {protocol} --count 30 --seed {seed}"), "").stdout;
        let first = lines(1);
        assert!(first.lines().count() == 30 && first == lines(1) && first != lines(2));
        let checked = run("check --json -", first);
        assert_eq!((checked.status, &*checked.stdout), (0, ""));
    }
}

#[test]
fn a_message_is_chosen_by_its_name_in_any_case() {
    let lines =
        run("generate ldp --count 20 --message LABEL-WITHDRAW --message keepalive --spec 5036", "")
            .stdout;
    let names = Vec::from_iter(
        run("decode --json -", lines).json().into_iter().map(|line| line["name"].clone()),
    );
    assert!(names.iter().all(|name| name == "Label Withdraw" || name == "KeepAlive"));
    assert!(names.contains(&json!("KeepAlive")) && names.contains(&json!("Label Withdraw")));
}

#[test]
fn each_broken_line_has_the_rule_and_the_answer_that_check_gives() {
    for protocol in ["ldp", "rsvp"] {
        let lines = run(&format!("generate {protocol} --break any --count 400 --json"), "").json();
        let mut by_options = BTreeMap::<String, Vec<&Value>>::new();
        for line in &lines {
            let options =
                line["options"].as_array().into_iter().flatten().map(|it| it.as_str().unwrap());
            by_options.entry(Vec::from_iter(options).join(" ")).or_default().push(line);
        }
        assert_eq!(by_options.len(), if protocol == "ldp" { 3 } else { 1 });
        for (options, lines) in by_options {
            let text = String::from_iter(
                lines.iter().map(|line| format!("{}\n", line["hex"].as_str().unwrap())),
            );
            let findings = run(&format!("check --json {options} -"), text).json();
            for (number, line) in (1..).zip(lines) {
                let found = findings.iter().find(|finding| finding["line"] == number);
                let found = found.unwrap_or_else(|| panic!("{line}"));
                assert_eq!(
                    (&found["rule"], &found["answer"]),
                    (&line["rule"], &line["answer"]),
                    "{line} {found}"
                );
            }
        }
    }
}

#[test]
fn a_rule_of_another_dialect_brings_its_options() {
    let [line] = &run("generate ldp --break ldp-draft00-priority --count 1 --json", "").json()[..]
    else {
        panic!()
    };
    assert_eq!(
        (&line["options"], &line["outcome"]),
        (&json!(["--cr-ldp", "draft-00"]), &json!("process"))
    );
}

#[test]
fn a_corpus_and_a_capture_hold_the_same_inputs_as_the_lines() {
    let folder = tempfile::tempdir().unwrap();
    let (corpus, pcap) = (folder.path().join("new/seeds"), folder.path().join("out.pcap"));
    for arguments in ["generate ldp --spec 5036 --count 50", "generate rsvp --count 50"] {
        let lines = Vec::from_iter(run(arguments, "").stdout.lines().map(bytes));
        assert_eq!(run(&format!("{arguments} --corpus {}", corpus.display()), "").stdout, "");
        let mut files =
            Vec::from_iter(fs::read_dir(&corpus).unwrap().map(|entry| entry.unwrap().path()));
        files.sort();
        assert_eq!(Vec::from_iter(files.iter().map(|file| fs::read(file).unwrap())), lines);
        fs::remove_dir_all(&corpus).unwrap();

        assert_eq!(run(&format!("{arguments} --pcap {}", pcap.display()), "").status, 0);
        let mut captured = BTreeMap::new();
        for record in Reader::open(&pcap).unwrap().map(Result::unwrap) {
            captured.insert(record.origin().frame, record.as_bytes().to_vec());
        }
        assert_eq!(Vec::from_iter(captured.into_values()), lines);
    }
}

#[test]
fn a_choice_that_is_unknown_or_leaves_nothing_is_status_2() {
    for (arguments, cause) in [
        ("ldp --message Path", "Label Mapping"),
        ("ldp --spec 3209", "RFC 5036"),
        ("rsvp --break ldp-version", "no RSVP rule"),
        ("ldp --spec 5036 --message query", "nothing to generate"),
        ("ldp --spec 5036 --break ldp-pw-id-zero", "nothing to generate"),
        ("ldp --json --corpus seeds", "--corpus"),
        ("ldp --pcap /no/such/folder/out.pcap", "/no/such/folder"),
    ] {
        let outcome = run(&format!("generate {arguments}"), "");
        assert_eq!((outcome.status, &*outcome.stdout), (2, ""), "{arguments}");
        assert!(outcome.stderr.contains(cause), "{arguments}: {}", outcome.stderr);
    }
}

#[test]
#[ignore = "needs tshark"]
fn tshark_reads_a_generated_capture() {
    let file = tempfile::NamedTempFile::new().unwrap();
    for (protocol, specs) in [("ldp", "--spec 5036"), ("rsvp", "--spec 2205 --spec 3209")] {
        assert_eq!(
            run(
                &format!(
                    "generate {protocol} {specs} --count 300 --pcap {}",
                    file.path().display()
                ),
                ""
            )
            .status,
            0
        );
        let frames = |filter: &str| {
            let mut tshark = Command::new("tshark");
            let output = tshark
                .arg("-r")
                .arg(file.path())
                .args(["-Y", filter])
                .output()
                .expect("tshark is installed");
            assert!(output.status.success());
            String::from_utf8(output.stdout).unwrap()
        };
        assert_eq!(frames(protocol).lines().count(), 300);
        // tshark 4.0 reads 10 bytes from the start of any FEC, even past the end of the PDU.
        let has_late_fec = |record: &Record| {
            let mut tlvs = record.ldp().into_iter().flat_map(|message| message.tlvs()).flatten();
            tlvs.any(|tlv| tlv.tlv_type().0 == 0x100 && tlv.offset() + 14 > record.as_bytes().len())
        };
        let records = Reader::open(file.path()).unwrap().map(Result::unwrap);
        let excused =
            Vec::from_iter(records.filter(has_late_fec).map(|it| it.origin().frame.unwrap()));
        for line in frames("_ws.malformed").lines() {
            let frame = line.split_whitespace().next().unwrap().parse().unwrap();
            assert!(excused.contains(&frame), "{line}");
        }
    }
}

#[test]
fn the_manuals_commands_work() {
    let folder = tempfile::tempdir().unwrap();
    let manual =
        [include_str!("../../docs/fuzzing.md"), include_str!("../../docs/command-line.md")]
            .concat();
    let lines = manual
        .lines()
        .filter_map(|line| line.strip_prefix("mpls-wire ")?.split(" | mpls-wire").next());
    let calls =
        Vec::from_iter(lines.filter(|call| call.starts_with("generate") && !call.contains('[')));
    assert_eq!(calls.len(), 3);
    for call in calls {
        assert!(command(call).current_dir(&folder).output().unwrap().status.success(), "{call}");
    }
    assert_eq!(fs::read_dir(folder.path().join("seeds")).unwrap().count(), 1000);
}
