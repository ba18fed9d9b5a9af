//! How any element prints and serializes.

use mpls_wire::ldp::RawMessage;

/// A KeepAlive with U set, two hop counts of which the second is empty, and an empty path vector.
fn malformed() -> RawMessage<'static> {
    const BYTES: &[u8] = &[0x82, 1, 0, 17, 0, 0, 0, 9, 1, 3, 0, 1, 7, 1, 3, 0, 0, 1, 4, 0, 0];
    RawMessage::parse(BYTES).unwrap()
}

const ERROR: &str = "Malformed TLV Value at offset 16, in the Hop Count TLV of message 9 (type 0x0201): expected a length of 1 bytes, found 0";

#[test]
fn children_are_a_list_on_a_line_and_indented_in_a_tree() {
    let line = "KeepAlive: id 9, u, [Hop Count: 7; Hop Count; Path Vector: []]";
    assert_eq!(malformed().to_string(), format!("{line}, error {ERROR}"));
    let tree = "KeepAlive: id 9, u\n  Hop Count: 7\n  Hop Count\n  Path Vector: []";
    assert_eq!(format!("{:#}", malformed()), format!("{tree}\n  error {ERROR}"));
}

#[cfg(feature = "serde")]
#[test]
fn json_holds_an_error_as_its_text() {
    let json = serde_json::to_value(malformed()).unwrap();
    assert_eq!(json["error"]["message"], ERROR);
    assert_eq!(json["tlvs"][0]["value"], serde_json::json!({"count": 7}));
}

#[cfg(feature = "serde")]
#[test]
fn a_binary_format_is_told_each_length_first() {
    use mpls_wire::ldp::tlv::{PathVector, Preemption};
    use mpls_wire::{Priority, ldp::tlv::GenericLabel};

    fn binary(value: impl serde::Serialize) -> Vec<u8> {
        postcard::to_slice(&value, &mut [0; 64]).unwrap().to_vec()
    }
    let preemption = Preemption::new(Priority::LOWEST, Priority::ALL[3]);
    assert_eq!(binary(preemption), b"\x02\x0esetup_priority\x07\x10holding_priority\x03");
    assert_eq!(binary(GenericLabel::new(mpls_wire::Label::IMPLICIT_NULL)), b"\x01\x05label\x03");
    let routers = [[10, 0, 0, 1], [10, 0, 0, 2]].map(Into::into);
    assert_eq!(binary(PathVector::new(&routers)), b"\x01\x07lsr_ids\x02\x0a\0\0\x01\x0a\0\0\x02");
}

#[cfg(feature = "serde")]
#[test]
fn a_serializer_error_is_passed_on() {
    let (whole, mut buffer) =
        (postcard::to_slice(&malformed(), &mut [0; 512]).unwrap().len(), [0; 512]);
    for room in 0..whole {
        assert!(postcard::to_slice(&malformed(), &mut buffer[..room]).is_err(), "{room}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn a_senders_text_is_escaped_once() {
    use mpls_wire::{Priority, rsvp::object::SessionAttribute};

    let name = ["Bob's \"é\" \\\n~\u{7f}\u{9f}\u{a0}".as_bytes(), b"\xff!"].concat();
    let mut attribute = SessionAttribute::new(Priority::LOWEST, Priority::LOWEST, "");
    attribute.name = &name;
    let json = serde_json::to_value(attribute).unwrap();
    assert_eq!(json["name"], "Bob's \"é\" \\\n~\u{fffd}\u{fffd}\u{a0}\u{fffd}!");
    let printed = r#""Bob\'s \"é\" \\\n~\u{7f}\u{9f}\u{a0}\xff!""#;
    assert!(attribute.to_string().starts_with(printed), "{attribute}");
}

#[test]
fn no_name_is_printed_without_its_value() {
    use mpls_wire::{ldp::RawTlv, rsvp::RawObject};

    let tlv = |bytes| RawTlv::parse(bytes).unwrap().to_string();
    let object = |bytes| RawObject::parse(bytes).unwrap().to_string();
    assert_eq!(tlv(&[0x89, 0x6A, 0, 4, 0, 0, 0, 0]), "PW Status (U): forwarding");
    assert_eq!(object(&[0, 8, 196, 1, 0, 0, 0, 0]), "ADMIN_STATUS: no flags");
    assert_eq!(object(&[0, 4, 14, 1]), "POLICY_DATA");
    assert!(object(&[0, 8, 207, 7, 7, 6, 0, 0]).ends_with("priority 6"));

    let legacy = object(&[0, 20, 205, 7, 7, 7, 9, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 2]);
    assert!(legacy.contains("include any") && !legacy.contains("include all"), "{legacy}");
}
