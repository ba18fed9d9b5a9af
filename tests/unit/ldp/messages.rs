//! Each message against bytes laid out from its specification, and the generator against the tables.

use core::cell::RefCell;
use std::format;
use std::vec::Vec;

use crate::Rebuilding;
use crate::ldp::fec::element::FecKind;
use crate::ldp::fec::{CrLspFec, WildcardFec};
use crate::ldp::message::table::MessageKind;
use crate::ldp::message::*;
use crate::ldp::tlv::*;
use crate::ldp::typed::table::TlvKind;
use crate::ldp::*;
use crate::unit::support::*;
use crate::wire::*;

fn encoded(message: &impl EncodeMessage, dialect: Dialect) -> Vec<u8> {
    let copied = message.encode_with(&mut Vec::new(), dialect).unwrap().to_vec();
    assert_eq!(message.encode_with(&mut Rebuilding(Vec::new()), dialect).unwrap(), copied);
    copied
}

/// The rows that have had a vector.
#[derive(Default)]
struct Vectors(Vec<MessageKind>);

impl Vectors {
    /// Checks message 9 of this type and these parameters, and then every way of damaging it.
    #[track_caller]
    fn check<'a>(&mut self, message_type: &str, parameters: &str, message: impl Into<Message<'a>>) {
        let bytes =
            hex(&format!("{message_type} {:04x} 00000009 {parameters}", 4 + hex(parameters).len()));
        let message = message.into();
        assert_eq!(encoded(&message, Dialect::new()), bytes);
        assert_eq!(RawMessage::parse(&bytes).unwrap().decode(), Ok(message));
        self.0.extend(MessageKind::of(message.message_type()));

        for bytes in damaged(&bytes) {
            match RawMessage::parse(&bytes).inspect(show).and_then(|raw| raw.decode()) {
                Ok(decoded) => assert_eq!(encoded(&decoded, Dialect::new()), bytes, "{decoded:?}"),
                Err(error) => assert!(error.offset() < bytes.len().max(1), "{error}"),
            }
        }
    }
}

#[test]
#[rustfmt::skip]
fn every_message_has_a_vector() {
    let mut v = Vectors::default();
    let (label, request, hops) = (Label::from(1001), MessageId(6), HopCount::new(255));
    let addresses = AddressList::ipv4(const { &[core::net::Ipv4Addr::new(192, 0, 2, 1)] });
    v.check("0001", "0300 000a 8000000a 00000000 0000", Notification::new(9, StatusCode::SHUTDOWN));
    v.check("0001", "4300 000a 44000005 00000000 0000", Notification::new(9, StatusCode::RESOURCE_UNAVAILABLE));
    v.check("0100", "0400 0004 000f 0000", Hello::new(9, HelloParameters::new(15, HelloFlags::empty())));
    v.check("0200", "0500 000e 0001 00b4 0000 0000 c0000202 0000", Initialization::new(9, SessionParameters::new(180, LdpId::new([192, 0, 2, 2], 0))));
    v.check("0201", "", KeepAlive::new(9));
    v.check("0202", "8508 0001 00", Capability::new(9).with_optional(&[P2mpCapability::new(false).into()]));
    v.check("0400", "0100 0001 04 0828 000c 00000001 00000002 00000003", LabelMapping::new(9, CrLspFec::new(), crate::gmpls::WavebandLabel::new(1, 2, 3)));
    v.check("0300", "0101 0006 0001 c0000201", Address::new(9, addresses));
    v.check("0301", "0101 0006 0001 c0000201", AddressWithdraw::new(9, addresses));
    v.check("0400", "0100 0001 04 0200 0004 000003e9 0103 0001 ff", LabelMapping::new(9, CrLspFec::new(), label).with_optional(&[hops.into()]));
    v.check("0401", "0100 0001 04", LabelRequest::new(9, CrLspFec::new()));
    v.check("0402", "0100 0001 01", LabelWithdraw::new(9, WildcardFec::new()));
    v.check("0403", "0100 0001 01 8300 000a 0000000b 00000000 0000",
        LabelRelease::new(9, WildcardFec::new()).with_optional(&[Status::new(StatusCode::LOOP_DETECTED).into()]));
    v.check("0404", "0100 0001 04 0600 0004 00000006", LabelAbortRequest::new(9, CrLspFec::new(), request));

    let (group, rg_id, nak) = (RgId(7), "0005 0004 00000007", Nak::new(StatusCode::UNKNOWN_ICCP_RG, request, &[]));
    v.check("0700", &format!("{rg_id} 0001 0003 706531"), RgConnect::new(9, group, "pe1"));
    v.check("0701", &format!("{rg_id} 0004 0004 00010010"), RgDisconnect::new(9, group, StatusCode::ICCP_RG_REMOVED));
    v.check("0702", &format!("{rg_id} 0002 0008 00010001 00000006"), RgNotification::new(9, group).with_optional(&[nak.into()]));
    v.check("0703", &format!("{rg_id} 0016 0001 aa"), RgApplicationData::new(9, group).with_optional(&[Tlv::new(Unknown::new(TlvType(0x0016), &[0xAA]))]));
    v.check("0400", "0100 0001 04 0204 0008 00000000 000003e9", LabelMapping::new(9, CrLspFec::new(), UpstreamAssignedLabel::new(label)));

    let (flags, reply) = (QueryFlags::HOPS, "0840 0004 04000000 0600 0004 00000006");
    v.check("0409", "0841 0008 0825 0004 000003e9 0840 0004 04000000 0103 0001 ff", Query::new(9, QueryLabel::new(&[label.into()]), flags, hops));
    v.check("0410", reply, QueryReply::new(9, flags, request));
    v.check("0411", reply, PartialQueryReply::new(9, flags, request));
    v.check("0412", "0840 0004 04000000 0103 0001 ff", PathQuery::new(9, flags, hops));
    v.check("0413", reply, PathQueryReply::new(9, flags, request));
    v.check("0414", reply, PartialPathQueryReply::new(9, flags, request));

    v.check("be07", "0000000c aabb", PrivateMessage::new(MessageType(0x3E07), 9, OwnerId(12), &[0xAA, 0xBB]));
    v.check("0aaa", "ff", CustomMessage::new(MessageType(0x0AAA), 9).with_parameters(&[0xFF]));
    assert_covers(MessageKind::ALL, v.0);
}

#[test]
fn every_message_round_trips_in_every_dialect() {
    for &kind in MessageKind::ALL {
        for_generated(48, |g| {
            let dialect = g.any();
            let message = Message::generate_kind(kind, g, &dialect);
            let bytes = encoded(&message, dialect);
            let raw = RawMessage::parse(&bytes).unwrap();
            assert_eq!(raw.decode_with(dialect), Ok(message));
            assert_eq!(
                Receiver::new().with_dialect(dialect).receive(raw),
                Verdict::Process(message)
            );
            show(&message);
        });
    }
}

#[test]
fn arbitrary_pdus_reach_every_row() {
    let seen = RefCell::new((Vec::new(), Vec::new(), Vec::new()));
    for_generated(2000, |g| {
        let input: &[u8] = g.slice(400..=400);
        let generated: ArbitraryPdu = arbitrary::Unstructured::new(input).arbitrary().unwrap();
        let (messages, tlvs, fecs) = &mut *seen.borrow_mut();
        for raw in Pdu::parse(generated.as_bytes()).unwrap().messages().map(Result::unwrap) {
            let verdict = Receiver::new().with_dialect(generated.dialect()).receive(raw);
            assert!(!matches!(verdict, Verdict::Notify(_)), "{verdict:?}");
            messages.extend(generated.dialect().message_kind(raw.message_type()));
            for tlv in raw.tlvs().map(|tlv| tlv.unwrap().decode_with(generated.dialect()).unwrap())
            {
                tlvs.extend(tlv.value.kind());
                if let TlvValue::Fec(fec) = tlv.value {
                    fecs.extend(fec.iter().filter_map(|element| element.kind()));
                }
            }
        }
    });
    let (messages, tlvs, fecs) = seen.into_inner();
    assert_covers(MessageKind::ALL, messages);
    assert_covers(TlvKind::ALL, tlvs);
    assert_covers(FecKind::ALL, fecs);
}
