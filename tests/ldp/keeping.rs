//! Keys, owned elements and messages, and the safe ways round the traps.

use mpls_wire::ldp::fec::{FecElement, FecKey, FecType};
use mpls_wire::ldp::message::{KeepAlive, LabelMapping, Notification};
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::{
    Bandwidth, BuildError, Decode, Encode, Label, Owned, Prefix, Support, ValueError, Writer,
};

use crate::{hex, message};

fn key(element: &str) -> Option<String> {
    FecElement::decode(&hex(element)).unwrap().key().map(|key| key.to_string())
}

#[test]
fn a_key_holds_just_what_identifies_its_fec() {
    let fec_129 = "16 0108 0000fde800000001 0104 c0000201 0104 c0000202";
    for (elements, expected) in [
        (["02 0001 19 c6336480", "02 0001 19 c63364ff"], "198.51.100.128/25"),
        (
            ["80 0005 04 00000000 00000064", "80 8005 08 00000009 00000064 010405dc"],
            "pw 100 type 5",
        ),
        (
            [&format!("81 0005 {fec_129}"), &format!("81 8004 {fec_129}")],
            "pw 1:0000fde800000001 1:c0000201 1:c0000202",
        ),
        (["03 0001 04 c0000201"; 2], "host 192.0.2.1"),
        (["06 0001 04 c0000201 0007 01000400000007"; 2], "p2mp 192.0.2.1 0x01000400000007"),
        (["07 0001 04 c0000201 0004 c80001ff"; 2], "mp2mp-up 192.0.2.1 0xc80001ff"),
        (["08 0001 04 c0000201 0004 c80001ff"; 2], "mp2mp-down 192.0.2.1 0xc80001ff"),
        (["c8 0a0b"; 2], "type 200 0x0a0b"),
    ] {
        for element in elements {
            let key = FecElement::decode(&hex(element)).unwrap().key().unwrap();
            assert_eq!((key.to_string(), &key), (expected.into(), &expected.parse().unwrap()));
            assert_eq!(key.fec_type(), FecType(hex(element)[0]));
        }
    }
    assert_ne!(key("80 0004 04 00000000 00000064"), key("80 0005 04 00000000 00000064"));
    let prefix: Prefix = "10.1.2.3/8".parse().unwrap();
    assert_eq!(FecKey::from(prefix).prefix(), Some(prefix.network()));
}

#[test]
fn what_names_many_fecs_or_none_has_no_key() {
    for element in ["01", "04", "05 02 02 0001", "80 0005 00 00000009", "81 0005 00"] {
        assert_eq!(key(element), None, "{element}");
    }
}

#[test]
fn a_wildcard_or_a_group_covers_just_what_it_stands_for() {
    let mapped = [
        "02 0001 08 0a",
        "02 0002 08 20",
        "80 0005 04 00000009 00000064",
        "80 0004 04 00000008 00000064",
    ];
    for (withdrawn, expected) in [
        ("01", [true, true, true, true]),
        ("05 02 02 0001", [true, false, false, false]),
        ("05 06 02 0001", [false; 4]),
        ("05 80 02 7fff", [false, false, true, true]),
        ("05 80 02 0004", [false, false, false, true]),
        ("80 0005 00 00000009", [false, false, true, false]),
        ("80 8005 04 00000001 00000064", [false, false, true, false]),
        ("02 0002 08 20", [false, true, false, false]),
        ("04", [false; 4]),
    ] {
        let element = |text| FecElement::decode(hex(text).leak()).unwrap();
        assert_eq!(
            mapped.map(|it| element(withdrawn).covers(&element(it))),
            expected,
            "{withdrawn}"
        );
    }
}

#[test]
fn a_lone_element_is_exactly_one() {
    for bytes in ["", "02 0001 08 0a 02 0001 08 0b", "02 0001 10 0a", "00"] {
        assert!(FecElement::decode(&hex(bytes)).is_err(), "{bytes}");
    }
}

#[test]
fn an_owned_element_outlives_its_message() {
    let bytes = message(
        "0400",
        "0100 0001 04  0201 0004 00010020  0104 0008 c0000201 c0000202  be01 0005 0000000c 07",
    )
    .as_bytes()
    .to_vec();
    let mapping: LabelMapping = RawMessage::parse(&bytes).unwrap().decode_as().unwrap().unwrap();
    let printed = format!(
        "{:?}",
        (mapping.fec, mapping.label, mapping.path_vector(), Vec::from_iter(mapping.optional))
    );
    let kept = (
        Owned::new(mapping.fec).unwrap(),
        Owned::new(mapping.label).unwrap(),
        mapping.optional.keep::<PathVector>(),
        Vec::from_iter(mapping.optional.iter().map(|tlv| Owned::new(tlv).unwrap())),
    );
    assert_eq!(mapping.optional.keep::<HopCount>(), None);
    drop(bytes);
    std::thread::spawn(move || assert_eq!(format!("{:?}", kept.clone()), printed)).join().unwrap();
}

#[test]
fn what_cannot_be_written_or_read_back_cannot_be_owned() {
    let host_bits: Prefix = "10.1.2.3/8".parse().unwrap();
    assert!(Owned::new(Fec::from(host_bits)).is_err());
    assert!(Owned::new(FecElement::from(mpls_wire::Unknown::new(FecType::PREFIX, &[0]))).is_err());
}

#[test]
fn a_built_message_can_be_kept() {
    let (built, bytes) =
        (KeepAlive::new(9).append(HopCount::new(2)), hex("0201 0009 00000009 0103 0001 02"));
    assert_eq!((built.to_vec(), built.encoded_len()), (Ok(bytes.clone()), Ok(13)));
    let owned = OwnedMessage::new(built).unwrap();
    assert_eq!((owned.as_bytes(), owned.ldp_id()), (&bytes[..], LdpId::new([0; 4], 0)));
    assert_eq!(OwnedMessage::from(RawMessage::parse(&bytes).unwrap()), owned);
    assert_eq!(OwnedMessage::parse(bytes), Ok(owned));
    assert!(OwnedMessage::parse(hex("0201 0005 00000009")).is_err());

    let too_long = KeepAlive::new(9).append(ReturnedPdu::new(&[0; 65_535]));
    assert!(too_long.encoded_len().is_err() && too_long.to_vec().is_err());
    assert!(OwnedMessage::new(built.with_wrong_length(4)).is_err());
}

fn moved() -> Dialect {
    let moves = [
        (CodePoint::PathQueryMessage, 0x0A0A),
        (CodePoint::LinkFeedbackTlv, 0x0A0B),
        (CodePoint::NoLspToQueryStatus, 0x0A0C),
    ];
    Dialect::new().with_code_points(&moves).unwrap()
}

#[cfg(feature = "tokio")]
#[test]
fn a_codec_notes_its_dialect_and_sends_a_pdu_as_it_is() {
    use tokio_util::codec::{Decoder, Encoder};

    let (mut codec, mut stream) =
        (Codec::new(crate::sender()).with_dialect(moved()), bytes::BytesMut::new());
    let query = mpls_wire::ldp::message::PathQuery::new(
        1,
        QueryParameters::decode(&[0; 4]).unwrap(),
        HopCount::new(9),
    );
    codec.encode(query, &mut stream).unwrap();
    let pdu = codec.decode(&mut stream).unwrap().unwrap();
    let message = pdu.messages().next().unwrap().unwrap();
    assert_eq!(message.decode_in_dialect(), Ok(query.into()));
    assert!(matches!(message.decode(), Ok(Message::Unknown(_))));
    assert!(message.to_string().starts_with("Path Query"));

    let mut proxy = Codec::new(LdpId::new([192, 0, 2, 7], 0));
    proxy.encode(pdu.clone(), &mut stream).unwrap();
    assert_eq!(stream, pdu.as_bytes());
    let long = [hex("0001 1001 c0000201 0000"), vec![0; 4091]].concat();
    assert!(proxy.encode(OwnedPdu::parse(long).unwrap(), &mut stream).is_err());
    assert_eq!(stream, pdu.as_bytes());
}

#[test]
fn a_moved_status_can_be_sent_under_its_own_number() {
    let notification = Notification::new_with(1, StatusCode::NO_LSP_TO_QUERY, moved());
    assert_eq!(notification.status.code, StatusCode(0x0A0C));
}

#[test]
fn a_report_and_a_label_are_tlvs_in_any_dialect() {
    let report = LinkReport::new([192, 0, 2, 1], [192, 0, 2, 2], Bandwidth::ZERO);
    let listed = [Tlv::from(report), Tlv::from(Label::MAX)];
    let [as_list, appended] = [
        OwnedMessage::new_with(KeepAlive::new(1).with_optional(&listed), moved()),
        OwnedMessage::new_with(KeepAlive::new(1).append(report).append(Label::MAX), moved()),
    ];
    assert_eq!(as_list, appended);
    assert!(as_list.unwrap().as_bytes()[8..].starts_with(&[0xCA, 0x0B]));
    let owned = Owned::new(listed[0]).unwrap();
    let TlvValue::LinkFeedback(kept) = owned.get().value else { panic!() };
    assert_eq!(kept.report(), Some(report));
}

#[test]
fn a_framer_says_that_its_buffer_is_too_small() {
    let mut framer = Framer::new();
    let too_small = BuildError::BufferTooSmall { needed: 8196, available: 4100 };
    assert_eq!(framer.try_set_max_length(MaxPduLength(8192)), Err(too_small));
    assert_eq!(framer.try_set_max_length(MaxPduLength(4096)), Ok(()));
    framer.set_max_length(MaxPduLength(8192));
    let error = framer.next_pdu(&mut &hex("0001 1001")[..]).unwrap_err();
    assert!(error.to_string().contains("Framer::with_buffer") && error.is_fatal(), "{error}");
}

#[test]
fn support_can_be_narrowed_twice() {
    const FIRST: Support<TlvType> =
        Support::decoded().without(&[TlvType::HOP_COUNT]).with(&[TlvType(0x0AAA)]);
    const BOTH: Support<TlvType> = Support::like(&FIRST).without(&[TlvType::PATH_VECTOR]);
    const AGAIN: Support<TlvType> = Support::like(&BOTH).with(&[TlvType::HOP_COUNT]);
    let tlvs =
        ["0103 0001 01", "0104 0004 c0000201", "0aaa 0000", "0600 0004 00000001", "0bbb 0000"];
    let accepted = |support| {
        let rules = Receiver::new().with_tlvs(support);
        tlvs.map(|tlv| matches!(rules.receive(message("0201", tlv)), Verdict::Process(_)))
    };
    assert_eq!(accepted(BOTH), [false, false, true, true, false]);
    assert_eq!(accepted(AGAIN), [true, false, true, true, false]);
}

#[derive(Debug, PartialEq)]
struct Colour(u8);

impl Encode for Colour {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((12_u32, self.0))
    }
}

impl Decode<'_> for Colour {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        HopCount::decode(&value[4..]).map(|it| Self(it.count))
    }
}

impl TlvElement for Colour {
    const TYPE: TlvType = TlvType(0x3E01);

    fn recognizes(value: &[u8]) -> bool {
        value.starts_with(&[0, 0, 0, 12])
    }
}

#[test]
fn a_vendors_tlv_is_found_among_the_optional_ones() {
    let found = |tlvs| message("0201", tlvs).decode().unwrap().optional().decode_as::<Colour>();
    assert_eq!(found("be01 0005 0000000d 06  be01 0005 0000000c 07"), Ok(Some(Colour(7))));
    assert_eq!(found("be02 0005 0000000c 07"), Ok(None));
    assert!(found("be01 0004 0000000c").is_err());
}

#[test]
fn a_raw_tlv_and_a_list_give_their_parts() {
    let tlv =
        message("0201", "8aaa 0000  0104 0008 c0000201 c0000202").tlvs().nth(1).unwrap().unwrap();
    assert_eq!(tlv.as_bytes(), hex("0104 0008 c0000201 c0000202"));
    let ids = PathVector::decode(tlv.value()).unwrap().lsr_ids;
    let [first, second] = [1, 2].map(|last| Some([192, 0, 2, last].into()));
    assert_eq!([ids.first(), ids.get(1), ids.get(2)], [first, second, None]);
}
