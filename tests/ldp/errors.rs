//! Framing, and what its errors say.

use mpls_wire::ldp::tlv::HopCount;
use mpls_wire::ldp::*;
use mpls_wire::*;

use crate::*;

const KEEPALIVE: &str = "0001 000e c0000201 0005 0201 0004 00000009";

#[test]
fn short_input_is_told_from_wrong_input() {
    let bytes = hex(KEEPALIVE);
    for length in 0..bytes.len() {
        let error = Pdu::parse(&bytes[..length]).unwrap_err();
        let needed = if length < 4 { 4 - length } else { 18 - length };
        assert_eq!((error.cause(), error.is_incomplete()), (Cause::Incomplete { needed }, true));
        assert_eq!(
            nom8::ldp::pdu(&bytes[..length]),
            Err(nom::Err::Incomplete(nom::Needed::new(needed)))
        );
    }
    assert_eq!(
        Pdu::parse(&[0]).unwrap_err().to_string(),
        "Short input at offset 0, in the PDU: incomplete: 3 more bytes needed"
    );
    for (wrong, status, offset) in
        [("0002", 2, 0), ("0001 000d", 3, 2), (&format!("{KEEPALIVE} 00"), 3, 2)]
    {
        let error = Pdu::parse(&hex(wrong)).unwrap_err();
        assert_eq!(
            (error.status().0, error.offset(), error.element()),
            (status, offset, Element::Pdu)
        );
        assert!(error.is_fatal() && !error.is_incomplete() && error.message_id().is_none());
    }
}

#[test]
fn pdus_are_framed_until_one_is_wrong() {
    let bytes = hex(&format!("{KEEPALIVE} {KEEPALIVE} 0002 {KEEPALIVE}"));
    assert!(Pdu::split_all(&bytes).map(|pdu| pdu.is_ok()).eq([true, true, false]));
    let (pdu, rest) = Pdu::split(&bytes).unwrap();
    assert_eq!(
        (pdu.ldp_id(), pdu.as_bytes(), rest),
        (LdpId::new([192, 0, 2, 1], 5), &bytes[..18], &bytes[18..])
    );
}

#[test]
fn a_wrong_message_length_ends_the_pdu_and_spares_what_came_before() {
    for (tail, text) in [
        ("8201 0005 00000002", "in message 2 (type 0x0201): expected 9 bytes, found only 8"),
        (
            "0201 0003 00000002",
            "in message 2 (type 0x0201): expected a length of at least 4, found 3",
        ),
        ("0201 0004 000000", "in a message: expected 8 bytes, found only 7"),
        ("02", "in a message: expected 8 bytes, found only 1"),
    ] {
        let bytes = hex(&format!(
            "0001 {:04x} c0000201 0000 0201 0004 00000001 {tail}",
            14 + hex(tail).len()
        ));
        let messages: Vec<_> = Pdu::parse(&bytes).unwrap().messages().collect();
        let [Ok(first), Err(error)] = messages[..] else { panic!() };
        assert_eq!((first.id(), first.offset(), first.u_bit()), (MessageId(1), 10, false));
        assert_eq!(error.to_string(), format!("Bad Message Length at offset 18, {text}"));
    }
    assert_eq!(
        RawMessage::parse(&hex("0201 0004 00000001 00")).unwrap_err().status(),
        StatusCode::BAD_MESSAGE_LENGTH
    );
    assert!(!message("7fff", "").u_bit());
}

#[test]
fn a_bad_tlv_names_its_place_and_hides_no_neighbour() {
    let bytes = hex(&format!(
        "0001 002e c0000201 0000 0400 0024 00000009 {FEC} 0200 0004 00100000 0103 0001 07 8aaa 0004 00000000"
    ));
    let bytes = &bytes[..50];
    let raw = Pdu::parse(bytes).unwrap().messages().next().unwrap().unwrap();
    let error = raw.decode().unwrap_err();
    assert_eq!((error.offset(), error.element()), (33, Element::Tlv(TlvType::GENERIC_LABEL)));
    assert_eq!(
        (error.message_id(), error.message_type()),
        (Some(MessageId(9)), Some(MessageType::LABEL_MAPPING))
    );
    assert_eq!(error.cause(), Cause::Invalid { expected: "a label of 20 bits", found: 1 << 20 });

    let tlvs: Vec<_> = raw.tlvs().collect();
    let [Ok(fec), Ok(_), Ok(hop_count), Ok(unknown)] = tlvs[..] else { panic!("{tlvs:?}") };
    assert_eq!([fec.offset(), hop_count.offset(), unknown.offset()], [18, 37, 42]);
    assert_eq!(hop_count.decode_as(), Ok(Some(HopCount::new(7))));
}

#[test]
fn a_tlv_is_framed_on_its_own() {
    let text = |bytes: &str| {
        RawTlv::parse(&hex(bytes)).and_then(|tlv| tlv.decode().map(drop)).unwrap_err().to_string()
    };
    assert_eq!(
        text("caaa 0002 00"),
        "Bad TLV Length at offset 0, in TLV 0x0aaa: expected 6 bytes, found only 5"
    );
    assert_eq!(
        text("0aaa 0001 0000"),
        "Bad TLV Length at offset 0, in TLV 0x0aaa: expected a length of 5 bytes, found 6"
    );
    assert_eq!(
        text("0103 0000"),
        "Malformed TLV Value at offset 3, in the Hop Count TLV: expected a length of 1 bytes, found 0"
    );
    assert_eq!(
        text("0104 0006 c0000201 0000"),
        "Malformed TLV Value at offset 8, in the Path Vector TLV: expected 4 bytes, found only 2"
    );
    assert_eq!(
        text("0842 0005 00000009 00"),
        "Malformed TLV Value at offset 4, in the Query Merge Flags TLV: expected a length of 7 bytes, found 5"
    );
    let withheld = message("0400", "0825 0000").tlvs().next().unwrap().unwrap();
    assert!(withheld.decode_as::<gmpls::GeneralizedLabel>().is_err());
}

#[test]
fn a_list_checks_each_item_and_a_subobject_its_length() {
    assert!(tlv::CrTlv::decode(&hex("00000000 0906 01020304")).is_err());
    assert!(tlv::CrTlv::decode(&hex("00000000 0900 0102")).is_err());
    let hops = [tlv::CrHop::strict(AsNumber(1))];
    assert_eq!((0_u8, tlv::CrTlv::new(tlv::ServiceClass::BEST_EFFORT, &hops)).encoded_len(), Ok(9));
}

#[test]
fn the_nom_parsers_leave_the_rest_and_ask_for_more() {
    let needs = |count| nom::Err::Incomplete(nom::Needed::new(count));
    let bytes = hex("0201 0009 00000009 0103 0001 07 ff");
    let (rest, raw) = nom8::ldp::message(&bytes).unwrap();
    assert_eq!((rest, raw.id(), raw.offset()), (&[0xFF][..], MessageId(9), 0));
    assert_eq!(
        nom8::ldp::tlv(&bytes[8..]).map(|(rest, tlv)| (rest, tlv.value())),
        Ok((&[0xFF][..], &[7][..]))
    );
    assert_eq!(nom8::ldp::message(&bytes[..10]), Err(needs(3)));
    assert_eq!(nom8::ldp::tlv(&bytes[8..9]), Err(needs(3)));
    assert!(matches!(nom8::ldp::message(&hex("0201 0000")), Err(nom::Err::Error(_))));
}

#[test]
fn a_value_error_knows_its_offset() {
    let value = [0; 8];
    let error = ValueError::new(&value[5..], Cause::Missing { element: "a colour" });
    assert_eq!(
        [error.offset_in(&value), error.offset_in(&value[..5]), error.offset_in(&value[..4])],
        [5, 5, 0]
    );
    assert_eq!(
        format!("{error} {error:?}"),
        r#"missing a colour ValueError(Missing { element: "a colour" })"#
    );
}
