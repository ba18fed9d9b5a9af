//! Each TLV against bytes laid out from its specification, with a different value in each field.

mod extensions;
mod services;

use core::net::{Ipv4Addr, Ipv6Addr};
use std::vec::Vec;

use serde_json::{Value, json};

use crate::Rebuilding;
use crate::ldp::fec::*;
use crate::ldp::tlv::*;
use crate::ldp::typed::table::TlvKind;
use crate::ldp::*;
use crate::unit::support::*;
use crate::wire::gmpls::GeneralizedLabel;
use crate::wire::*;

/// A dialect that has this row.
pub(crate) fn dialect_of(kind: Option<TlvKind>) -> Dialect {
    let old = Dialect::new().with_cr_ldp(CrLdp::Draft00).with_flat_feedback(true);
    if kind.is_some_and(TlvKind::is_icc) {
        Dialect::ICC
    } else if kind.is_none_or(|kind| Dialect::new().tlvs.wire_type(kind).is_some()) {
        Dialect::new()
    } else {
        old
    }
}

fn encoded(tlv: Tlv<'_>, dialect: Dialect) -> Vec<u8> {
    let copied = tlv.encode_tlvs_with(&mut Vec::new(), dialect).unwrap().to_vec();
    assert_eq!(tlv.encode_tlvs_with(&mut Rebuilding(Vec::new()), dialect).unwrap(), copied);
    copied
}

/// Checks a TLV's bytes against its value and its JSON, and then every way of damaging them.
#[track_caller]
pub(crate) fn check_tlv(bytes: &str, value: TlvValue<'_>, json: Value) {
    let (bytes, tlv, dialect) = (hex(bytes), Tlv::new(value), dialect_of(value.kind()));
    assert_eq!(encoded(tlv, dialect), bytes, "{tlv:?}");
    let decoded = RawTlv::parse(&bytes).unwrap().decode_with(dialect).unwrap();
    assert_eq!(decoded, tlv);
    assert_eq!(json_of(&decoded.value), json);

    let cuts = (4..bytes.len())
        .map(|end| [&bytes[..2], &(end as u16 - 4).to_be_bytes(), &bytes[4..end]].concat());
    for bytes in damaged(&bytes).chain(cuts) {
        match RawTlv::parse(&bytes).and_then(|raw| raw.decode_with(dialect)) {
            Ok(decoded) => {
                assert_eq!(encoded(decoded, dialect), bytes, "{decoded:?}");
                show(&decoded);
            }
            Err(error) => assert!(error.offset() < bytes.len().max(1), "{error}"),
        }
    }
}

/// The rows that have had a vector, and the JSON of each vector.
#[derive(Default)]
pub(crate) struct Vectors(Vec<TlvKind>, pub(crate) Vec<Value>);

impl Vectors {
    #[track_caller]
    pub(crate) fn check<'a>(&mut self, bytes: &str, value: impl Into<TlvValue<'a>>, json: Value) {
        let value = value.into();
        check_tlv(bytes, value, json);
        self.0.extend(value.kind());
        self.1.push(json_of(&Tlv::new(value)));
    }

    pub(crate) fn all() -> Self {
        let mut vectors = Self::default();
        for group in [base, cr_ldp, queries, feedback, extensions::check_all, services::check_all] {
            group(&mut vectors);
        }
        vectors
    }
}

const A: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 1);
const B: Ipv4Addr = Ipv4Addr::new(198, 51, 100, 2);
const A6: Ipv6Addr = Ipv6Addr::new(0x2001, 0xdb8, 0, 0, 0, 0, 0, 1);
const B6: Ipv6Addr = Ipv6Addr::new(0x2001, 0xdb8, 0, 0, 0, 0, 0, 2);

fn prefix(text: &str) -> Prefix {
    text.parse().unwrap()
}

#[test]
fn every_tlv_has_a_vector() {
    assert_covers(TlvKind::ALL, Vectors::all().0);
}

#[test]
fn every_tlv_round_trips() {
    for &kind in TlvKind::ALL {
        for_generated(48, |g| {
            let (tlv, dialect) =
                (Tlv::new(TlvValue::generate_kind(kind, g)), dialect_of(Some(kind)));
            let tlv = tlv.with_bits(TlvBits::new(g.any(), g.any()));
            assert_eq!(
                RawTlv::parse(&encoded(tlv, dialect)).unwrap().decode_with(dialect),
                Ok(tlv)
            );
        });
    }
}

#[rustfmt::skip]
fn base(v: &mut Vectors) {
    let elements = [prefix("198.51.100.0/24").into(), HostFec::new(A).into()];
    v.check("0100 000f 02 0001 18 c63364 03 0001 04 c0000201", Fec::new(&elements).unwrap(), json!({"elements": [
        {"type": 2, "name": "Prefix", "prefix": "198.51.100.0/24"},
        {"type": 3, "name": "Host Address", "address": "192.0.2.1"}]}));
    v.check("0101 000a 0001 c0000201 c6336402", AddressList::ipv4(&[A, B]), json!({"family": 1, "addresses": [A, B]}));
    v.check("0101 0012 0002 20010db8000000000000000000000001", AddressList::ipv6(&[A6]), json!({"family": 2, "addresses": [A6]}));
    v.check("0103 0001 07", HopCount::new(7), json!({"count": 7}));
    v.check("0104 0008 c0000201 c6336402", PathVector::new(&[A, B]), json!({"lsr_ids": [A, B]}));
    v.check("0200 0004 000abcde", GenericLabel::new(Label::new(0xABCDE).unwrap()), json!({"label": 0xABCDE}));
    v.check("0201 0004 2abc 1234", AtmLabel::new(AtmSignificance::VCI_ONLY, 0xABC, 0x1234),
        json!({"significance": 2, "vpi": 0xABC, "vci": 0x1234}));
    v.check("0202 0004 01654321", FrameRelayLabel::new(DlciLength::BITS_23, 0x65_4321), json!({"dlci_length": 2, "dlci": 0x65_4321}));
    v.check("8300 000a 80000008 01020304 0400", Status::new(StatusCode::MALFORMED_TLV_VALUE).about(MessageId(0x0102_0304), MessageType(0x0400)),
        json!({"code": 8, "name": "Malformed TLV Value", "fatal": true, "forward": false, "message_id": 0x0102_0304, "message_type": 0x0400}));
    v.check("c300 000a 44000002 00000000 0000", Status::new(StatusCode::BAD_STRICT_NODE),
        json!({"code": 0x0400_0002, "name": "Bad Strict Node", "fatal": false, "forward": true, "message_id": 0, "message_type": 0}));
    v.check("0301 0004 01020304", ExtendedStatus::new(0x0102_0304), json!({"code": 0x0102_0304}));
    v.check("0302 0004 0002000e", ReturnedPdu::new(&[0, 2, 0, 14]), json!({"data": "0002000e"}));
    v.check("0303 0004 0a0b0004", ReturnedMessage::new(&[10, 11, 0, 4]), json!({"data": "0a0b0004"}));
    v.check("0401 0004 c0000201", TransportAddress::new(A), json!({"address": A}));
    v.check("0402 0004 01020304", ConfigurationSequence::new(0x0102_0304), json!({"number": 0x0102_0304}));
    v.check("0403 0010 20010db8000000000000000000000001", TransportAddress::new(A6), json!({"address": A6}));
    v.check("0500 000e 0001 00b4 80 00 05dc c0000201 0003",
        SessionParameters::new(180, LdpId::new(A, 3)).with_downstream_on_demand().with_max_pdu_length(MaxPduLength(1500)),
        json!({"version": 1, "keepalive_time": 180, "downstream_on_demand": true, "loop_detection": false,
            "path_vector_limit": 0, "max_pdu_length": 1500, "receiver": "192.0.2.1:3"}));
    v.check("0500 000e 0001 000f 40 20 0000 c6336402 0000", SessionParameters::new(15, LdpId::new(B, 0)).with_loop_detection(32),
        json!({"version": 1, "keepalive_time": 15, "downstream_on_demand": false, "loop_detection": true,
            "path_vector_limit": 32, "max_pdu_length": 0, "receiver": "198.51.100.2:0"}));
    v.check("0501 000c 86000000 0001 0021 0abc fffe", AtmSessionParameters::new(AtmMerge::VC, true, &[AtmLabelRange::new(1..=0xABC, 33..=0xFFFE)]),
        json!({"merge": 2, "unidirectional": true, "ranges": [{"min_vpi": 1, "min_vci": 33, "max_vpi": 0xABC, "max_vci": 0xFFFE}]}));
    let ranges = [FrameRelayLabelRange::new(DlciLength::BITS_10, 16..=1007), FrameRelayLabelRange::new(DlciLength::BITS_23, 0x1_0000..=0x7F_0000)];
    v.check("0502 0014 48000000 00000010 000003ef 01010000 007f0000", FrameRelaySessionParameters::new(FrameRelayMerge::SUPPORTED, false, &ranges),
        json!({"merge": 1, "unidirectional": false, "ranges": [
            {"dlci_length": 0, "min_dlci": 16, "max_dlci": 1007}, {"dlci_length": 2, "min_dlci": 0x1_0000, "max_dlci": 0x7F_0000}]}));
    v.check("0600 0004 01020304", LabelRequestId::new(MessageId(0x0102_0304)), json!({"message_id": 0x0102_0304}));
    v.check("be07 0006 0000000c aabb", PrivateTlv::new(TlvType(0x3E07), OwnerId(12), &[0xAA, 0xBB]), json!({"vendor_id": 12, "data": "aabb"}));
    v.check("bf00 0004 00000009", PrivateTlv::new(TlvType(0x3F00), OwnerId(9), &[]), json!({"experiment_id": 9, "data": ""}));
    v.check("0aaa 0001 ff", Unknown::new(TlvType(0x0AAA), &[0xFF]), json!({"raw": "ff"}));
    v.check("0400 0004 002d 8000", HelloParameters::new(45, HelloFlags::TARGETED),
        json!({"hold_time": 45, "targeted": true, "request_targeted": false, "gtsm": false}));
    v.check("0400 0004 0102 4000", HelloParameters::new(258, HelloFlags::REQUEST_TARGETED),
        json!({"hold_time": 258, "targeted": false, "request_targeted": true, "gtsm": false}));
    v.check("0400 0004 000f 2000", HelloParameters::new(15, HelloFlags::GTSM),
        json!({"hold_time": 15, "targeted": false, "request_targeted": false, "gtsm": true}));
}

#[rustfmt::skip]
fn cr_ldp(v: &mut Vectors) {
    let hops = [
        ErHop::strict(prefix("198.51.100.2/31")),
        ErHop::loose(prefix("2001:db8::1/127")),
        ErHop::loose(AsNumber(64500)),
        ErHop::strict(ErNode::Lsp { ingress: A, local_id: LocalLspId(0x0102) }),
        ErHop::strict(ErNode::Label { upstream: true, label: 0x0A0B_0C0D.into() }),
        ErHop::WITHHELD,
        ErHop::loose(Unknown::new(ErHopType(0x0AAA), &[0x80, 1])),
    ];
    assert_covers(ErHopType::NAMED, hops.map(|hop| hop.code()));
    v.check("0800 004c  0801 0008 0000001f c6336402  0802 0014 8000007f 20010db8000000000000000000000001
             0803 0004 8000fbf4  0804 0008 00000102 c0000201  0829 0006 4000 0a0b0c0d  0801 0000  0aaa 0002 8001", ExplicitRoute::new(&hops), json!({"hops": [
        {"type": 0x0801, "name": "IPv4 Prefix", "loose": false, "prefix": "198.51.100.2/31"},
        {"type": 0x0802, "name": "IPv6 Prefix", "loose": true, "prefix": "2001:db8::1/127"},
        {"type": 0x0803, "name": "AS Number", "loose": true, "as_number": 64500},
        {"type": 0x0804, "name": "LSPID Hop", "loose": false, "ingress": A, "local_id": 0x0102},
        {"type": 0x0829, "name": "Label Hop", "loose": false, "upstream": true, "label": 0x0A0B_0C0D},
        {"type": 0x0801, "name": "IPv4 Prefix", "loose": false, "withheld": true},
        {"type": 0x0AAA, "name": "Unknown", "loose": true, "raw": "8001"}]}));

    let (rate, size) = (Bandwidth::from_bytes_per_second, BurstSize::from_bytes);
    let mut traffic = TrafficParameters::new(Bandwidth::INFINITE, size(3000.0), rate(1e6), size(1500.0)).unwrap();
    (traffic.ebs, traffic.weight, traffic.frequency) = (size(500.0), 7, Frequency::VERY_FREQUENT);
    for (flag, byte, key) in [(Negotiable::PDR, "01", "pdr"), (Negotiable::PBS, "02", "pbs"), (Negotiable::CDR, "04", "cdr"),
        (Negotiable::CBS, "08", "cbs"), (Negotiable::EBS, "10", "ebs"), (Negotiable::WEIGHT, "20", "weight")] {
        traffic.negotiable = flag;
        v.check(&std::format!("0810 0018 {byte} 02 00 07 7f800000 453b8000 49742400 44bb8000 43fa0000"), traffic, json!({
            "pdr": "inf", "pbs": 3000.0, "cdr": 1e6, "cbs": 1500.0, "ebs": 500.0, "frequency": 2, "weight": 7,
            "pdr_negotiable": key == "pdr", "pbs_negotiable": key == "pbs", "cdr_negotiable": key == "cdr",
            "cbs_negotiable": key == "cbs", "ebs_negotiable": key == "ebs", "weight_negotiable": key == "weight"}));
    }
    v.check("0820 0004 07 03 0000", Preemption::new(Priority::LOWEST, Priority::ALL[3]), json!({"setup_priority": 7, "holding_priority": 3}));
    v.check("0821 0008 0001 0209 c0000201", LspId::new(A, 0x0209).with_action(LspAction::MODIFY), json!({"action": 1, "local_id": 0x0209, "ingress": A}));
    v.check("0822 0004 80000011", ResourceClass::new(0x8000_0011), json!({"mask": 0x8000_0011_u32}));
    v.check("0823 0004 80000000", RoutePinning::new(true), json!({"pinned": true}));

    let hops = [
        CrHop::strict(prefix("198.51.100.2/31")),
        CrHop::loose(prefix("2001:db8::1/127")),
        CrHop::loose(AsNumber(64500)),
        CrHop::strict(Unknown::new(CrHopType(9), &[1, 2])),
    ];
    assert_covers(CrHopType::NAMED, hops.map(|hop| hop.code()));
    let route = CrTlv::new(ServiceClass::DELAY_SENSITIVE, &hops).with_pinned(true).with_priorities(Priority::ALL[4], Priority::ALL[3]);
    v.check("0800 0028 0000015c  0108 c6336402 1f00  8214 20010db8000000000000000000000001 7f00  a004 fbf4  0904 0102", route.unwrap(), json!({
        "service_class": 2, "pinned": true, "setup_priority": 4, "holding_priority": 3, "hops": [
        {"type": 1, "name": "IPv4 Prefix", "loose": false, "prefix": "198.51.100.2/31"},
        {"type": 2, "name": "IPv6 Prefix", "loose": true, "prefix": "2001:db8::1/127"},
        {"type": 32, "name": "AS Number", "loose": true, "as_number": 64500},
        {"type": 9, "name": "Unknown", "loose": false, "raw": "0102"}]}));
    let parameters = [TrafficParameter::pdr(2_000_000), TrafficParameter::cdr(1_000_000), TrafficParameter::cbt(9000)].map(Result::unwrap);
    assert_covers(TrafficParameterType::NAMED, parameters.map(|parameter| parameter.code()));
    v.check("0810 0018 0811 0004 001e8480 0812 0004 000f4240 0813 0004 00002328", Traffic::new(&parameters), json!({"parameters": [
        {"type": 0x0811, "name": "PDR", "value": 2_000_000}, {"type": 0x0812, "name": "CDR", "value": 1_000_000},
        {"type": 0x0813, "name": "CBT", "value": 9000}]}));
}

#[rustfmt::skip]
fn queries(v: &mut Vectors) {
    v.check("0825 0004 01020304", GeneralizedLabel::from(0x0102_0304), json!({"label": 0x0102_0304}));
    for (flag, byte) in [(QueryFlags::BANDWIDTH, "01"), (QueryFlags::LABELS, "02"), (QueryFlags::HOPS, "04"),
        (QueryFlags::MERGE_POINTS, "08"), (QueryFlags::PARTIAL_REPLIES, "80")] {
        v.check(&std::format!("0840 0004 {byte} 000000"), QueryParameters::new(flag), json!({"bandwidth": byte == "01",
            "labels": byte == "02", "hops": byte == "04", "merge_points": byte == "08", "partial_replies": byte == "80"}));
    }
    let stack = [Label::from(2002).into(), StackedLabel::WITHHELD, GeneralizedLabel::new(&[1, 2]).into()];
    v.check("0841 0012 0825 0004 000007d2 0825 0000 0825 0002 0102", QueryLabel::new(&stack),
        json!({"labels": [{"label": 2002}, {"withheld": true}, {"data": "0102"}]}));
    v.check("0842 0006 00000005 4b 80", QueryMergeFlags::new(&[1, 0, 2, 3, 2].map(MergeFlag)), json!({"merge_flags": [1, 0, 2, 3, 2]}));
    let mut stack = [LabelStackEntry::new(Label::from(4004), false, 64), LabelStackEntry::new(Label::from(17), true, 9)];
    stack[0].traffic_class = 5;
    v.check("0843 0010 0003 0000 00fa4a40 00011109 45000014", QueryPayload::new(&stack, &[0x45, 0, 0, 20]).unwrap(), json!({
        "has_label_stack": true, "has_ip_packet": true, "packet": "45000014", "label_stack": [
        {"label": 4004, "traffic_class": 5, "bottom": false, "ttl": 64}, {"label": 17, "traffic_class": 0, "bottom": true, "ttl": 9}]}));
    v.check("0843 0008 0002 0000 45000014", QueryPayload::new(&[], &[0x45, 0, 0, 20]).unwrap(),
        json!({"has_label_stack": false, "has_ip_packet": true, "packet": "45000014", "label_stack": []}));
}

#[rustfmt::skip]
fn feedback(v: &mut Vectors) {
    let floats = "4e6e6b28 4cee6b28 49742400 3fc00000 00000000 bf800000 ff800000 7fc00001";
    let rates = [1e9, 1.25e8, 1e6, 1.5, 0.0, -1.0, f32::NEG_INFINITY, f32::from_bits(0x7FC0_0001)].map(Bandwidth::from_bytes_per_second);
    let unreserved = json!([1e9, 1.25e8, 1e6, 1.5, 0.0, -1.0, "-inf", "nan"]);
    let sub_tlvs = [
        FeedbackSubTlv::LocalIpv4(List::new(&[A, B])),
        FeedbackSubTlv::Unknown(UnknownSubTlv::new(FeedbackSubTlvType(0x8001), b"abc")),
        FeedbackSubTlv::RemoteIpv4(List::new(&[B])),
        FeedbackSubTlv::LocalIpv6(List::new(&[A6])),
        FeedbackSubTlv::RemoteIpv6(List::new(&[B6])),
        FeedbackSubTlv::Unreserved(rates.into()),
    ];
    assert_covers(FeedbackSubTlvType::NAMED, sub_tlvs.map(|sub_tlv| sub_tlv.code()));
    v.check(&std::format!("c844 0068  0001 0008 c0000201 c6336402  8001 0003 616263 00  0002 0004 c6336402
        0003 0010 20010db8000000000000000000000001  0004 0010 20010db8000000000000000000000002  0005 0020 {floats}"),
        LinkFeedback::new(&sub_tlvs), json!({"withheld": false, "sub_tlvs": [
        {"type": 1, "name": "Local IPv4", "addresses": [A, B]}, {"type": 0x8001, "name": "Unknown", "raw": "616263"},
        {"type": 2, "name": "Remote IPv4", "addresses": [B]}, {"type": 3, "name": "Local IPv6", "addresses": [A6]},
        {"type": 4, "name": "Remote IPv6", "addresses": [B6]}, {"type": 5, "name": "Unreserved", "unreserved": unreserved}]}));
    v.check("c844 0000", LinkFeedback::WITHHELD, json!({"withheld": true, "sub_tlvs": []}));
    v.check(&std::format!("c830 0028 {floats} c0000201 c6336402"), FlatFeedback::new(A, B, rates),
        json!({"local": A, "remote": B, "unreserved": unreserved}));
    v.check(&std::format!("c831 0040 {floats} 20010db8000000000000000000000001 20010db8000000000000000000000002"),
        FlatFeedback::new(A6, B6, rates), json!({"local": A6, "remote": B6, "unreserved": unreserved}));
}
