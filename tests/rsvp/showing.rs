//! The text and the JSON of a message.

use crate::*;

#[test]
fn a_message_prints_as_a_tree() {
    let route = "0014 1401 0108 c0000202 2000 8108 c0000209 2000";
    let raw = path(&[
        route,
        "000c cf07 07062402 7431 0000",
        SENDER,
        TSPEC,
        "0008 c001 01020304",
        "0004 0501",
    ]);
    let expected = r#"Path: send ttl 255, checksum absent
  SESSION: endpoint 192.0.2.9, tunnel id 41, extended tunnel id 192.0.2.1
  RSVP_HOP: 192.0.2.2, logical interface 5
  TIME_VALUES: refresh period 30000 ms
  EXPLICIT_ROUTE
    192.0.2.2/32
    192.0.2.9/32, loose
  SESSION_ATTRIBUTE: "t1", setup priority 7, holding priority 6, se style desired, path reevaluation request
  SENDER_TEMPLATE: 192.0.2.1, lsp id 13
  SENDER_TSPEC: service general, rate 1 Mbit/s, size 1000 bytes, peak rate inf bit/s, min policed unit 20, max packet size 1500
  SESSION_ASSOC, C-Type 1: raw 01020304
  TIME_VALUES, C-Type 1
  error Bad input at offset 135, in the TIME_VALUES object of the Path message: expected a length of 4 bytes, found 0"#;
    assert_eq!(format!("{raw:#}"), expected);
}

#[test]
fn a_session_name_cannot_drive_a_terminal() {
    let raw = path(&["0010 cf07 07070008 1b5b324a c29b ff0a"]);
    let attribute = typed::<Path>(raw).session_attribute().unwrap();
    assert_eq!(attribute.name, b"\x1b[2J\xc2\x9b\xff\n");
    assert!(attribute.to_string().starts_with(r#""\u{1b}[2J\u{9b}\xff\n""#), "{attribute}");
    assert_eq!(encoded(&typed::<Path>(raw)), raw);
}

#[cfg(feature = "serde")]
#[test]
fn the_keys_of_the_json() {
    use serde_json::{json, to_value};

    let raw = bundle(&[
        message(20, &["000c 1602 00000003 00000004", "0008 c001 01020304", "0004 0d02"]),
        message(99, &["01020304"]),
    ]);
    let flags = json!({"refresh_reduction_capable": false});
    let error = json!({"offset": 39, "message": raw.decode().unwrap_err().to_string(), "code": 21, "value": 5});
    let hello = json!({"type": 20, "name": "Hello", "send_ttl": 255, "flags": flags, "checksum": "absent", "error": error, "objects": [
        {"class": 22, "c_type": 2, "name": "HELLO", "value": {"ack": true, "source": 3, "destination": 4}},
        {"class": 192, "c_type": 1, "name": "SESSION_ASSOC", "raw": "01020304"},
        {"class": 13, "c_type": 2, "name": "ADSPEC", "raw": ""}]});
    let unknown = json!({"type": 99, "name": "Unknown", "send_ttl": 255, "flags": flags, "checksum": "absent", "raw": "01020304", "objects": []});
    assert_eq!(
        to_value(raw).unwrap(),
        json!({"type": 12, "name": "Bundle", "send_ttl": 255, "flags": flags, "checksum": "absent", "messages": [hello, unknown], "error": error}),
    );
}

#[test]
#[cfg(feature = "serde")]
fn flag_bits_without_a_name_are_in_the_json() {
    let flags = |byte: &str| {
        let raw = path(&["000c cf07 0706", byte, "02 7431 0000"]);
        serde_json::to_value(raw).unwrap()["objects"][3]["value"]["flags"].clone()
    };
    assert_eq!(flags("04").get("other_flags"), None);
    assert_eq!(flags("84")["other_flags"], 0x80);
    assert_eq!(flags("84")["se_style_desired"], true);
}
