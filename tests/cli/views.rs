//! `decode --brief`, `--bytes` and `--message`.

use serde_json::Value;

use crate::run::*;

const BOTH: &str = "testdata/inputs/hex-tcpdump-x.txt";
const HELLO: &str = "1014 0000 0100 0014  000c 1601 00000001 00000002";
const BUNDLE: &str = "100c 0000 0100 001c";

#[test]
fn a_brief_line_has_who_what_and_which() {
    let expected = "\
line 2 192.0.2.1 > 192.0.2.2 LDP 192.0.2.1:0 Label Mapping: FEC 10.0.0.2/32; label 1002
line 8 192.0.2.1 > 192.0.2.2 RSVP Path: endpoint 192.0.2.11, tunnel id 41, \
extended tunnel id 192.0.2.1; name \"lsp-t1\"; sender 192.0.2.1, lsp id 13
";
    assert_eq!(run(&format!("decode --brief {BOTH}"), "").stdout, expected);
    let shutdown = "0001 001c c0000201 0000  0001 0012 00000001  0300 000a 8000000a 00000000 0000";
    let outcome = run("decode --brief -", [shutdown, SHORT_LABEL, VERSION_2].join("\n"));
    let lines = Vec::from_iter(outcome.stdout.lines());
    assert_eq!((outcome.status, lines.len()), (1, 3));
    assert!(lines[0].ends_with("Notification: status Shutdown, fatal"), "{lines:?}");
    assert!(lines[1].contains("FEC 198.51.100.0/24; malformed: "), "{lines:?}");
    assert!(lines[2].starts_with("line 3 error: "), "{lines:?}");
}

#[test]
fn a_brief_line_has_the_label_or_the_error_of_an_extension() {
    let upstream = "0001 0023 c0000201 0000  0400 0019 00000007  0100 0005 020001080a  0204 0008 00000000 000007d2";
    let nak = "0001 0029 c0000201 0000  0702 001f 00000007  0005 0004 0000002a  0001 0003 706531  0002 0008 00010001 00000009";
    let printed = run("decode --brief -", [upstream, nak].join("\n")).stdout;
    let facts = Vec::from_iter(printed.lines().map(|line| line.split_once(": ").unwrap().1));
    let expected =
        ["FEC 10.0.0.0/8; upstream-assigned label 2002", "group 42; status Unknown ICCP RG"];
    assert_eq!(facts, expected);
}

#[test]
fn messages_are_chosen_by_name_in_any_case() {
    let names = |options: &str, input: &str| {
        let lines = run(&format!("decode --json {options}"), input).json();
        Vec::from_iter(lines.iter().map(|line| line["name"].as_str().unwrap().to_owned()))
    };
    assert_eq!(names(&format!("--message PATH {BOTH}"), ""), ["Path"]);
    assert_eq!(names(&format!("--message label-mapping --message path {BOTH}"), "").len(), 2);
    assert_eq!(names("--message hello -", &[BUNDLE, HELLO, KEEP_ALIVE].concat()), ["Bundle"]);
    let private = KEEP_ALIVE.replace("  0201", "  3e01");
    assert_eq!(names("--message vendor-private -", &private), ["Vendor-Private"]);
}

#[test]
fn a_malformed_message_that_is_left_out_is_still_told_of() {
    let outcome = run("decode --message KeepAlive -", SHORT_LABEL);
    assert_eq!((outcome.status, &*outcome.stdout), (1, ""));
    assert!(outcome.stderr.contains("leaves out malformed messages: 1"));
}

#[test]
fn bytes_in_the_tree() {
    let expected = "\
line 1: RSVP
  Bundle: send ttl 1, checksum absent
    @0: 100c0000 0100001c
    Hello: send ttl 1, checksum absent
      @8: 10140000 01000014
      HELLO: source 1, destination 2
        @16: 000c1601 00000001 00000002
";
    assert_eq!(run("decode --bytes -", [BUNDLE, HELLO].concat()).stdout, expected);
}

/// Checks each `hex` against `whole` at its `offset`, and takes both out. Gives how many there were.
fn take_bytes(value: &mut Value, whole: &str) -> usize {
    let object = value.as_object_mut().unwrap();
    let (offset, hex) = (object.remove("offset").unwrap(), object.remove("hex").unwrap());
    assert!(whole[2 * offset.as_u64().unwrap() as usize..].starts_with(hex.as_str().unwrap()));
    let lists = object.values_mut().filter_map(Value::as_array_mut);
    1 + lists.flatten().map(|part| take_bytes(part, whole)).sum::<usize>()
}

#[test]
fn bytes_in_json_are_added_to_the_same_line() {
    for (hex, parts) in
        [(SHORT_LABEL.to_owned(), 3), ([BUNDLE, HELLO].concat(), 3), (KEEP_ALIVE.into(), 1)]
    {
        let mut lines = run("decode --json --bytes -", &hex).json();
        assert_eq!(take_bytes(&mut lines[0], &hex.replace(' ', "")), parts);
        assert_eq!(lines, run("decode --json -", &hex).json());
    }
}
