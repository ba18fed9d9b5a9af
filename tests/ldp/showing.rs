//! What messages print and serialize as.

use mpls_wire::ldp::*;

use crate::*;

const FEEDBACK: &str = "c844 002c 0001 0004 c6336401 0005 0020 4e9502f9 4cee6b28 49742400 447a0000 3f800000 00000000 7f800000 7fc00000";

#[test]
fn a_message_prints_as_a_tree_or_a_line() {
    let raw = message("8400", &format!("{FEC} {LABEL} {FEEDBACK} 4aaa 0001 ff"));
    let tree = "\
Label Mapping: id 9, u
  FEC: 198.51.100.0/24
  Generic Label: 1001
  Link Feedback (U, F)
    Local IPv4: [198.51.100.1]
    Unreserved: [10 Gbit/s; 1 Gbit/s; 8 Mbit/s; 8 kbit/s; 8 bit/s; 0 bit/s; inf bit/s; NaN bit/s]
  type 0x0aaa (F): raw ff";
    assert_eq!(format!("{raw:#}"), tree);
    assert_eq!(format!("{:#}", raw.decode().unwrap()), tree);
    assert_eq!(
        message("0001", "0300 000a 0000007f 00000006 0000 be01 0005 0000000c aa")
            .decode()
            .unwrap()
            .to_string(),
        "Notification: id 9, [Status: code 0x7f, message id 6, message type 0x0000; Vendor-Private (U): vendor id 12, data aa]"
    );
    assert_eq!(message("0201", "").to_string(), "KeepAlive: id 9");
}

#[test]
fn a_malformed_message_shows_all_that_it_can_and_then_its_error() {
    let bytes = hex("0001 001b c0000201 0000 0201 000d 00000009 0103 0000 0103 0001 07 0201 0004");
    assert_eq!(
        format!("{:#}", Pdu::parse(&bytes).unwrap()),
        "\
LDP 192.0.2.1:0
  KeepAlive: id 9
    Hop Count
    Hop Count: 7
    error Malformed TLV Value at offset 21, in the Hop Count TLV of message 9 (type 0x0201): expected a length of 1 bytes, found 0
  error Bad Message Length at offset 27, in a message: expected 8 bytes, found only 4"
    );
}

#[test]
fn an_unknown_message_shows_tlvs_only_if_it_has_them() {
    assert_eq!(message("0aaa", "0103 0001 07").to_string(), "type 0x0aaa: id 9, [Hop Count: 7]");
    assert_eq!(
        message("0aaa", "0103 0001 07 ff").to_string(),
        "type 0x0aaa: id 9, raw 0103000107ff"
    );
    assert_eq!(
        message("3f00", "00000005 ff").to_string(),
        "Experimental: id 9, experiment id 5, raw ff"
    );
    for raw in [message("0aaa", "ff"), message("3e00", "00000005 ff")] {
        assert_eq!(raw.decode().unwrap().to_string(), raw.to_string());
    }
}

#[cfg(feature = "serde")]
#[test]
fn json_has_the_promised_keys() {
    use serde_json::{json, to_value};
    let raw = message("0400", &format!("{FEC} 8200 0004 00100000 caaa 0000"));
    let error = "Malformed TLV Value at offset 23, in the Generic Label TLV of message 9 (type 0x0400): expected a label of 20 bits, found 1048576";
    let expected = json!({"type": 0x0400, "name": "Label Mapping", "id": 9, "u": false,
        "tlvs": [
            {"type": 0x0100, "name": "FEC", "u": false, "f": false,
                "value": {"elements": [{"type": 2, "name": "Prefix", "prefix": "198.51.100.0/24"}]}},
            {"type": 0x0200, "name": "Generic Label", "u": true, "f": false, "raw": "00100000"},
            {"type": 0x0AAA, "name": "Unknown", "u": true, "f": true, "raw": ""}],
        "error": {"offset": 23, "message": error, "status": 8, "fatal": true}});
    assert_eq!(to_value(raw).unwrap(), expected);
    assert_eq!(to_value(raw.tlvs().next().unwrap().unwrap()).unwrap(), expected["tlvs"][0]);

    let valid = message("0001", "4300 000a 44000005 00000000 0000 caaa 0000");
    assert_eq!(to_value(valid.decode().unwrap()).unwrap(), to_value(valid).unwrap());
}
