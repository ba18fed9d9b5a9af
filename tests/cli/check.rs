//! `check`.

use serde_json::json;

use crate::run::*;

const TWO_PREFIXES: &str =
    "00010020c0000201000004020016000000010100000e02000118c6336402000118cb0071";

#[test]
fn an_unknown_message_is_a_note_and_no_fault() {
    let outcome = run(
        "check -",
        [KEEP_ALIVE, &KEEP_ALIVE.replace("  0201", "  8777"), KEEP_ALIVE].join("\n"),
    );
    let (note, counts) = outcome.stdout.split_once('\n').unwrap();
    assert!(note.starts_with("standard input: line 2: LDP message: note ldp-unknown-message"));
    let expected =
        "        2  LDP  KeepAlive\n        1  LDP  type 0x0777\n3 messages, 0 faults, 1 note\n";
    assert_eq!((outcome.status, counts, &*outcome.stderr), (0, expected, ""));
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

#[test]
fn a_warning_fails_only_a_strict_check_that_does_not_allow_it() {
    let status = |arguments| run(arguments, TWO_PREFIXES).status;
    assert_eq!(status("check -"), 0);
    assert_eq!(status("check --strict -"), 1);
    assert_eq!(status("check --json --strict --allow ldp-version -"), 1);
    let allowed =
        run("check --strict --allow ldp-version --allow ldp-fec-one-element -", TWO_PREFIXES);
    assert_eq!(
        (allowed.status, &*allowed.stdout),
        (0, "        1  LDP  Label Withdraw\n1 message, 0 faults\n")
    );
}

#[test]
fn an_error_can_be_allowed_even_in_a_header() {
    assert_eq!(run("check --allow ldp-message-length -", MESSAGE_LONGER_THAN_PDU).status, 0);
    assert_eq!(run("check --allow ldp-tlv-value -", SHORT_LABEL).status, 0);
}

#[test]
fn a_rule_that_there_is_not_is_a_wrong_call() {
    let outcome = run("check --allow ldp-fec-one-elemnt -", KEEP_ALIVE);
    assert_eq!(outcome.status, 2);
    assert!(outcome.stderr.contains("ldp-fec-one-elemnt"), "{}", outcome.stderr);
}

#[test]
fn the_manual_shows_what_is_printed() {
    let printed = run("check -", TWO_PREFIXES).stdout;
    let shown = format!("echo {TWO_PREFIXES} | mpls-wire check -\n{printed}```");
    assert!(include_str!("../../docs/command-line.md").contains(&shown), "{shown}");
    let shown = format!("echo {TWO_PREFIXES} | cargo run --features cli -- check -\n{printed}$ ");
    assert!(include_str!("../../README.md").contains(&shown), "{shown}");
}

#[test]
fn many_findings_of_one_rule_do_not_bury_another() {
    let input = format!("{}{SHORT_LABEL}", format!("{TWO_PREFIXES}\n").repeat(1000));
    let text = run("check -", &input).stdout;
    let lines = Vec::from_iter(text.lines());
    assert!(lines[10].contains("error ldp-tlv-value (RFC 5036 3.5.1.2.2)"), "{text}");
    assert_eq!(lines[11], "and 990 more warnings of ldp-fec-one-element; --json lists them all");
    assert_eq!(lines[14..], ["1001 messages, 1 fault, 1000 warnings"]);
    assert_eq!(run("check --json -", &input).json().len(), 1001);
}

#[test]
fn json_has_a_line_for_each_finding_and_no_other() {
    let file = capture(|file, a, b| {
        file.tcp(a, b, &bytes(KEEP_ALIVE))?;
        file.tcp(a, b, &bytes(SHORT_LABEL))?;
        file.udp(a, b, &bytes(SHORT_LABEL))?;
        file.udp(a, b, &bytes(KEEP_ALIVE))
    });
    let outcome = run("check --json -", &file[..file.len() - 1]);
    let [answered, unanswered, cut] = &outcome.json()[..] else { panic!("{outcome:?}") };
    let expected = json!({
        "level": "error", "rule": "ldp-tlv-value", "spec": "RFC 5036 3.5.1.2.2",
        "answer": {"status": 8, "fatal": true},
        "protocol": "ldp", "frame": 2, "time": 1_700_000_000.124456, "src": "192.0.2.1", "dst": "192.0.2.2",
    });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&answered[key], value, "{key}");
    }
    assert!(unanswered["rule"] == "ldp-tlv-value" && unanswered.get("answer").is_none());
    assert!(cut["level"] == "error" && cut.get("rule").is_none());
    assert!(cut["message"].as_str().unwrap().ends_with("the file is cut short"));
    assert_eq!(outcome.status, 1);
}
