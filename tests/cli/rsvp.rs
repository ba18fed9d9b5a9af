//! RSVP in both commands.

use serde_json::json;

use crate::run::*;

/// A Hello request. Its right checksum is `d8c7`.
fn hello(checksum: &str) -> String {
    format!("1014 {checksum} 0100 0014  000c 1601 00000001 00000002")
}

/// A Path whose TIME_VALUES is too long, after `before`, which is an object of 8 bytes.
fn bad_path(before: &str) -> String {
    let session_and_hop = "0010 0107 c0000209 00000029 c0000201  000c 0301 c0000201 00000000";
    format!("1001 0000 ff00 0038  {session_and_hop}  {before}  000c 0501 00007530 00000000")
}

#[test]
fn a_line_from_a_capture() {
    let file = capture(|file, a, b| file.rsvp(a.ip(), b.ip(), &bytes(&hello("d8c7"))));
    let outcome = run("decode --json -", file);
    let line = &outcome.json()[0];
    let keys = ["protocol", "frame", "src", "dst", "type", "name", "checksum", "error"];
    let expected = json!(["rsvp", 1, "192.0.2.1", "192.0.2.2", 20, "Hello", "valid", null]);
    assert_eq!((outcome.status, json!(keys.map(|key| &line[key]))), (0, expected));
    assert_eq!(
        (&line["objects"][0]["class"], &line["objects"][0]["c_type"]),
        (&json!(22), &json!(1))
    );
}

#[test]
fn an_invalid_checksum_is_a_fault_only_to_check() {
    for (field, word, status) in
        [("d8c7", "valid", 0), ("0000", "absent", 0), ("d8c8", "invalid", 1)]
    {
        let decoded = run("decode --json -", hello(field));
        assert_eq!((decoded.status, &decoded.json()[0]["checksum"]), (0, &json!(word)));
        let checked = run("check -", hello(field));
        assert_eq!(checked.status, status);
        assert!(
            checked.stdout.contains(&format!("1 message, {status} fault")),
            "{}",
            checked.stdout
        );
    }
}

#[test]
fn what_is_malformed_has_an_error_and_the_rest_is_printed() {
    let object_of_length_0 = hello("0000").replace("000c", "0000");
    let version_2 = hello("0000").replace("1014", "2014");
    let too_long = hello("0000").replace("0014", "0018");
    let lines = [object_of_length_0, version_2, too_long, hello("0000")];
    let outcome = run("decode --json -", lines.join("\n"));
    let summary = outcome
        .json()
        .into_iter()
        .map(|line| json!([line["protocol"], line["type"], line["error"]["offset"]]));
    let expected =
        json!([["rsvp", 20, 8], ["rsvp", null, 0], ["rsvp", null, 0], ["rsvp", 20, null]]);
    assert_eq!(json!(Vec::from_iter(summary)), expected);
    for line in &lines[..3] {
        assert_eq!([run("decode -", line).status, run("check -", line).status], [1, 1], "{line}");
    }
}

#[test]
fn check_gives_a_receivers_answer() {
    let findings = |before| {
        let lines = run("check --json -", bad_path(before)).json();
        let lines = lines.iter().filter(|line| line["level"] != "warning");
        json!(Vec::from_iter(lines.map(|line| json!([line["level"], line["answer"]]))))
    };
    // An unknown class is passed over or refused by its top bit.
    assert_eq!(findings("0008 be01 00000000"), json!([["note", null], ["error", null]]));
    let refused = json!({"code": 13, "value": 0x7e01});
    assert_eq!(findings("0008 7e01 00000000"), json!([["note", refused], ["error", null]]));
    let text = run("check -", bad_path("0008 7e01 00000000")).stdout.to_lowercase();
    assert!(text.contains("sends patherr 13/32257, unknown object class"), "{text}");
}

#[test]
fn a_bundle_is_one_line_and_is_checked_inside() {
    let bundle = format!("100c 0000 0100 0030  {}  {}", hello("d8c7"), hello("1111"));
    let lines = run("decode --json -", &bundle).json();
    assert_eq!((lines.len(), &lines[0]["messages"][1]["checksum"]), (1, &json!("invalid")));
    let [finding] = &run("check --json -", &bundle).json()[..] else { panic!() };
    assert_eq!((&finding["rule"], &finding["offset"]), (&json!("rsvp-checksum"), &json!(30)));
    assert!(run("check -", &bundle).stdout.ends_with("1  RSVP Bundle\n1 message, 1 fault\n"));
}
