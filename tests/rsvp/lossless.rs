//! What was received encodes to the same bytes, and what was changed gets a right checksum.

use crate::*;

fn with_checksum(raw: RawMessage<'_>, checksum: [u8; 2]) -> RawMessage<'static> {
    let mut bytes = raw.as_bytes().to_vec();
    bytes[2..4].copy_from_slice(&checksum);
    RawMessage::parse(bytes.leak()).unwrap()
}

#[test]
fn objects_keep_any_order() {
    let objects = [SESSION, HOP, TIME, SE, FLOWSPEC, MESSAGE_ID];
    for mut number in 0..720 {
        let mut left = objects.to_vec();
        let order = [6, 5, 4, 3, 2, 1].map(|count| {
            let index = number % count;
            number /= count;
            left.remove(index)
        });
        let raw = message(2, &order);
        let resv: Resv = typed(raw);
        assert_eq!((resv.time_values.refresh_ms, resv.optional.iter().count()), (30_000, 2));
        assert_eq!((encoded(&resv), raw.decode()), (raw, Ok(resv.into())));
    }
}

#[test]
fn a_changed_field_is_written_where_it_stood() {
    let second = "0008 0501 00000009";
    let mut path: Path = typed(message(1, &[SENDER, TIME, SESSION, second, HOP]));
    assert_eq!(path.optional.get(), Some(TimeValues::new(9)));
    path.time_values = TimeValues::new(7);
    let expected = hex(&[SENDER, "0008 0501 00000007", SESSION, second, HOP].concat());
    assert_eq!(encoded(&path).body(), expected);
}

#[test]
fn optional_objects_can_move_to_another_kind_of_message() {
    let path: Path = typed(message(1, &[SENDER, TIME, SESSION, HOP]));
    let mut tear = PathTear::new(path.session, path.hop);
    tear.optional = path.optional;
    assert_eq!(encoded(&tear).body(), hex(&[SESSION, HOP, SENDER].concat()));
    assert!(!path.optional.is_empty() && typed::<Path>(crate::path(&[])).optional.is_empty());
}

#[test]
fn an_absent_or_wrong_checksum_lasts_until_something_changes() {
    for (field, state) in [([0, 0], Checksum::Absent), ([0x12, 0x34], Checksum::Invalid)] {
        let raw = with_checksum(path(&[SENDER]), field);
        assert_eq!(raw.checksum(), state);
        let path: Path = typed(raw);
        assert_eq!([encoded(&path), encoded(&raw), encoded(&OwnedMessage::from(raw))], [raw; 3]);

        let mut slower = path;
        slower.time_values = TimeValues::new(45_000);
        let changed = [
            encoded(&slower),
            encoded(&path.with_send_ttl(1)),
            encoded(&path.with_flags(MessageFlags::REFRESH_REDUCTION_CAPABLE)),
            encoded(&path.append(ClassType::new(1))),
            encoded(&Receiver::new().relay(raw)),
        ];
        assert_eq!(changed.map(|raw| raw.checksum()), [Checksum::Valid; 5]);
        assert_eq!(encoded(&path.without_checksum()).checksum(), Checksum::Absent);
    }
}

#[test]
fn a_checksum_that_comes_to_zero_is_not_sent_as_absent() {
    // With this body, the words of the message add up to 0xFFFF.
    let sent =
        encoded(&CustomMessage::new(MessageType(99)).with_send_ttl(0).with_body(&[0xEF, 0x92]));
    assert_eq!((&sent.as_bytes()[2..4], sent.checksum()), (&[0xFF, 0xFF][..], Checksum::Valid));
}

#[test]
fn an_odd_last_byte_counts_as_the_high_half_of_a_word() {
    let sent = encoded(&CustomMessage::new(MessageType(99)).with_send_ttl(0).with_body(&[0x01]));
    assert_eq!(sent.as_bytes()[2..4], (!(0x1063_u16 + 9 + 0x0100)).to_be_bytes());
}

#[test]
fn odd_padding_is_kept_while_it_fits() {
    for object in ["000c cf07 07070002 6162 ffee", "0010 cf07 07070002 6162 0000 00000000"] {
        let raw = path(&[object]);
        assert_eq!(encoded(&typed::<Path>(raw)), raw);
        let mut attribute = typed::<Path>(raw).session_attribute().unwrap();
        attribute.name = b"abc";
        assert_eq!(
            attribute.encode_objects(&mut [0; 16]).unwrap(),
            hex("000c cf07 07070003 61626300")
        );
    }
}

#[test]
fn an_owned_message_keeps_its_place_in_a_bundle() {
    let inner = bundle(&[path(&["0004 0501"])]).messages().next().unwrap().unwrap();
    let owned = OwnedMessage::from(inner);
    assert_eq!((owned.as_raw(), owned.decode()), (inner, inner.decode()));
    assert_eq!((owned.to_string(), owned.as_bytes()), (inner.to_string(), inner.as_bytes()));
    assert_eq!(OwnedMessage::parse(owned.into_bytes()).unwrap().as_raw().offset(), 0);
}

#[test]
fn the_first_of_a_class_is_the_mandatory_one_in_any_layout() {
    let early: Path = typed(message(1, &[SESSION, "0008 0501 00000009", HOP, TIME]));
    assert_eq!(
        (early.time_values.refresh_ms, early.optional.get()),
        (9, Some(TimeValues::new(30_000)))
    );
    let unknown = message(1, &[SESSION, HOP, "0008 0509 00000009", TIME]).decode().unwrap_err();
    assert_eq!(unknown.error_value(), Some(ErrorValue::new(ErrorCode::UNKNOWN_C_TYPE, 0x0509)));
}

#[test]
fn an_object_is_found_after_one_of_a_kindred_class() {
    let path: Path = typed(path(&[FILTER, LABEL, SENDER, "0008 1301 00000800"]));
    assert_eq!(path.sender_template().unwrap().lsp_id(), Some(LspId(13)));
    assert_eq!(path.label_request(), Some(LabelRequest::new(L3Pid::IPV4)));
}
