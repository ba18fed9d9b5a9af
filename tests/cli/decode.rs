//! `decode`: its JSON, its tree and its options.

use serde_json::json;

use crate::run::*;

#[test]
fn an_ldp_line_to_the_byte() {
    let outcome = run("decode --json -", capture(|file, a, b| file.tcp(a, b, &bytes(KEEP_ALIVE))));
    let expected = concat!(
        r#"{"file":"-","protocol":"ldp","frame":1,"time":1700000000.123456,"src":"192.0.2.1","#,
        r#""dst":"192.0.2.2","transport":"tcp","src_port":40000,"dst_port":646,"#,
        r#""lsr_id":"192.0.2.1","label_space":5,"type":513,"name":"KeepAlive","#,
        r#""id":7,"u":false,"tlvs":[]}"#,
        "\n",
    );
    assert_eq!((outcome.status, &*outcome.stdout, &*outcome.stderr), (0, expected, ""));
}

#[test]
fn hex_has_a_line_and_no_frame_time_or_addresses() {
    let expected = json!({
        "file": "-", "line": 1, "protocol": "ldp", "lsr_id": "192.0.2.1", "label_space": 5,
        "type": 513, "name": "KeepAlive", "id": 7, "u": false, "tlvs": [],
    });
    assert_eq!(run("decode --json -", KEEP_ALIVE).json(), [expected]);
}

#[test]
fn what_is_malformed_has_an_error_and_the_rest_is_printed() {
    let lines = [SHORT_LABEL, MESSAGE_LONGER_THAN_PDU, VERSION_2, KEEP_ALIVE];
    let outcome = run("decode --json -", lines.join("\n"));
    assert_eq!((outcome.status, &*outcome.stderr), (1, ""));
    let json = outcome.json();
    let summary = json.iter().map(|line| {
        json!([
            line["type"],
            line["id"],
            line["u"],
            line["error"]["status"],
            line["error"]["fatal"]
        ])
    });
    let expected = [
        json!([0x400, 8, false, 8, true]),
        json!([0x201, 9, true, 5, true]),
        json!([null, null, null, 2, true]),
        json!([0x201, 7, false, null, null]),
    ];
    assert_eq!(Vec::from_iter(summary), expected);
    assert_eq!(json[0]["tlvs"][1]["raw"], "000064");
    assert_eq!((&json[1]["error"]["offset"], &json[1]["name"]), (&json!(10), &json!("KeepAlive")));
    for line in &lines[..3] {
        assert_eq!(run("decode -", line).status, 1, "{line}");
    }
}

#[test]
fn damage_is_a_line_with_an_error_and_no_type() {
    let file = capture(|file, a, b| (0..2).try_for_each(|_| file.tcp(a, b, &bytes(KEEP_ALIVE))));
    let outcome = run("decode --json -", &file[..file.len() - 1]);
    let cut = json!({"file": "-", "frame": 2, "error": {"offset": 112, "message": "the file is cut short"}});
    assert_eq!((outcome.status, outcome.json().len(), &outcome.json()[1]), (1, 2, &cut));
}

#[test]
fn the_tree_has_a_heading_a_frame() {
    let file = capture(|file, a, b| {
        file.tcp(a, b, &bytes(KEEP_ALIVE).repeat(2))?;
        file.tcp(a, b, &bytes(KEEP_ALIVE)[..12])
    });
    let expected = "\
2023-11-14, times in UTC
frame 1, 22:13:20.123456, 192.0.2.1:40000 > 192.0.2.2:646: LDP from 192.0.2.1:5
  KeepAlive: id 7
  KeepAlive: id 7
error: frame 2, 22:13:20.124456, 192.0.2.1:40000 > 192.0.2.2:646: the TCP stream stops inside a PDU
";
    assert_eq!(run("decode -", file).stdout, expected);
}

#[test]
fn each_dialect_option_changes_what_is_known() {
    let unknown = |options, hex: &str| {
        let line = run(&format!("decode --json {options} -"), hex).json().remove(0);
        line["tlvs"][0].get("raw").is_some()
    };
    let flat = format!("0001 003a c0000201 0000 0201 0030 00000001 c830 0028 {}", "00".repeat(40));
    for (options, hex) in [
        ("--flat-feedback", &*flat),
        (
            "--cr-ldp draft-00",
            "0001 001a c0000201 0000 0201 0010 00000001 0810 0008 0811000400000001",
        ),
        (
            "--code-point query-tlv=0x0850",
            "0001 0016 c0000201 0000 0201 000c 00000001 0850 0004 01000000",
        ),
        (
            "--code-point query-tlv=2128",
            "0001 0016 c0000201 0000 0201 000c 00000001 0850 0004 01000000",
        ),
    ] {
        assert_eq!((unknown("", hex), unknown(options, hex)), (true, false), "{options}");
    }
}

#[test]
fn another_port() {
    let file = capture(|file, a, b| file.udp(a, (b.ip(), 1646).into(), &bytes(KEEP_ALIVE)));
    let outcome = run("decode --json -", &file);
    assert_eq!((outcome.status, &*outcome.stdout), (0, ""));
    assert!(outcome.stderr.contains("no LDP or RSVP") && outcome.stderr.contains("--port 1646"));
    let not_ldp = capture(|file, a, b| file.udp(a, (b.ip(), 1646).into(), &[9; 40]));
    assert_eq!(
        run("decode -", not_ldp).stderr,
        "mpls-wire: standard input: no LDP or RSVP found\n"
    );
    assert_eq!(run("decode --json --port 9 --port 1646 -", &file).json().len(), 1);
}

#[test]
fn a_line_is_what_the_library_serializes() {
    let two = bytes("0001 0016 c0000201 0005  0201 0004 00000007  0201 0004 00000008");
    let mut other_sender = two.clone();
    other_sender[7] = 9;
    let file = capture(|file, a, b| {
        file.tcp(a, b, &[&two[..], &two, &bytes(SHORT_LABEL), &other_sender].concat())?;
        file.tcp(a, b, &other_sender)
    });
    let records = mpls_wire::capture::Reader::new(&file[..]);
    let lines = records.map(|record| serde_json::to_string(&record.unwrap()).unwrap() + "\n");
    let lines = lines.map(|line| line.replacen('{', r#"{"file":"-","#, 1));
    let (expected, printed) = (String::from_iter(lines), run("decode --json -", &file).stdout);
    assert_eq!((printed.lines().count(), printed), (9, expected));
}
