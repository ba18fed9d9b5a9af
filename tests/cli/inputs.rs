//! Files and pasted text as people bring them, each with the result that it must give.

use std::process::Output;

use crate::run::*;

const FOLDER: &str = "testdata/inputs";

fn in_folder(arguments: &str) -> (i32, String, String) {
    let Output { status, stdout, stderr } =
        command(arguments).current_dir(FOLDER).output().unwrap();
    (status.code().unwrap(), String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap())
}

/// What is said of each input that is not read in full.
const TOLD: [(&str, &str); 5] = [
    ("tcp-constant-seq.pcap", "2 TCP segments not read (first at frame 2): different bytes"),
    ("tcp-two-vlans-near.pcap", "6 TCP segments not read (first at frame 5)"),
    ("tcp-snap64-erspan.pcap", "6 frames not looked into (first at frame 1): cut short"),
    ("link-l2tpv3-ip.pcap", "6 frames not looked into (first at frame 1): L2TPv3"),
    ("hex-base64.txt", "it is base64"),
];

#[test]
fn every_row_is_read_or_told() {
    let table = std::fs::read_to_string(format!("{FOLDER}/EXPECTED.tsv")).unwrap();
    for row in table.lines().skip(1) {
        let [arguments, messages, expect, _] = Vec::from_iter(row.split('\t'))[..] else {
            panic!("{row}");
        };
        let (status, decoded, warned) = in_folder(&format!("decode --json {arguments}"));
        let (check_status, checked, check_warned) = in_folder(&format!("check {arguments}"));
        assert!(!decoded.contains(r#""error":"#), "{arguments}: {decoded}");
        if expect == "read" {
            let count = decoded.lines().count().to_string();
            assert_eq!((status, check_status, &*count), (0, 0, messages), "{arguments}");
            assert!(!warned.contains("not looked into") && !warned.contains("skipped"), "{warned}");
        } else {
            let (_, said) = TOLD.iter().find(|told| told.0 == arguments).unwrap();
            assert!(warned.contains(said), "{arguments}: {warned}");
            assert!((checked + &check_warned).contains(said), "{arguments}");
        }
    }
    assert_eq!(table.lines().count(), 33);
}

#[test]
fn what_was_not_looked_into_is_a_note_even_to_a_strict_check() {
    let (status, text, _) = in_folder("check --strict link-l2tpv3-ip.pcap");
    assert!(text.starts_with("link-l2tpv3-ip.pcap: note: 6 frames"), "{text}");
    assert!(status == 0 && text.ends_with("0 messages, 0 faults, 1 note\n"), "{text}");
    let json = run(&format!("check --json {FOLDER}/link-l2tpv3-ip.pcap"), "").json();
    let keys = ["level", "count", "frame"].map(|key| json[0][key].to_string());
    assert_eq!((json.len(), keys), (1, [r#""note""#, "6", "1"].map(String::from)));
}

#[test]
fn joined_files_keep_their_names_and_frames_and_others_stay_apart() {
    let files = format!("{FOLDER}/ring-1.pcap no-such-file {FOLDER}/ring-2.pcap");
    let outcome = run(&format!("decode --json --join {files}"), "");
    let place =
        |line: &serde_json::Value| format!("{} {}", line["file"].as_str().unwrap(), line["frame"]);
    let expected = ["1.pcap 2", "2.pcap 1", "2.pcap 1"].map(|end| format!("{FOLDER}/ring-{end}"));
    assert_eq!(Vec::from_iter(outcome.json().iter().map(place)), expected);
    assert!(outcome.status == 2 && outcome.stderr.starts_with("mpls-wire: no-such-file: "));
    assert_eq!(in_folder("check ring-1.pcap ring-2.pcap").0, 1);
}

#[test]
fn a_message_without_a_pdu_header_says_so() {
    let file = "hex-message-no-pdu-header.txt";
    assert!(
        in_folder(&format!("decode {file}")).1.starts_with("line 1: LDP without a PDU header\n")
    );
    let json = in_folder(&format!("decode --json {file}")).1;
    assert!(json.contains(r#""pdu_header":false"#) && !json.contains("lsr_id"), "{json}");
    assert!(in_folder(&format!("check {file}")).1.contains("no PDU header"));
}
