//! Each object, in each of its C-Types, against bytes laid out from its specification.

use core::net::{Ipv4Addr, Ipv6Addr};
use std::vec::Vec;

use serde_json::{Value, json};

use super::seen::*;
use crate::Rebuilding;
use crate::rsvp::intserv::*;
use crate::rsvp::object::*;
use crate::rsvp::route::*;
use crate::rsvp::*;
use crate::unit::support::*;
use crate::wire::diffserv::{ExpMapping, PhbId};
use crate::wire::gmpls::*;
use crate::wire::*;

pub(super) const A: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 1);
pub(super) const B: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 2);
pub(super) const A6: Ipv6Addr = Ipv6Addr::new(0x2001, 0xDB8, 0, 0, 0, 0, 0, 1);
pub(super) const B6: Ipv6Addr = Ipv6Addr::new(0x2001, 0xDB8, 0, 0, 0, 0, 0, 2);

/// The bytes of `text`, in which `<A>`, `<B>`, `<A6>` and `<B6>` stand for those addresses.
fn bytes_of(text: &str) -> Vec<u8> {
    let text = text.replace("<A>", "c0000201").replace("<B>", "c0000202");
    let ipv6 = |last: &str| std::format!("20010db8 00000000 00000000 0000000{last}");
    hex(&text.replace("<A6>", &ipv6("1")).replace("<B6>", &ipv6("2")))
}

/// Drops the flags that are clear and the names of numbers, which would bury the values.
fn essentials(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(essentials),
        Value::Object(fields) => {
            if fields.contains_key("type") {
                fields.remove("name");
            }
            fields.retain(|key, _| key != "names" && key != "type_name");
            fields.values_mut().for_each(essentials);
            fields.retain(|_, value| *value != json!(false) && *value != json!({}));
        }
        _ => {}
    }
}

#[derive(Default)]
pub(crate) struct Vectors(Vec<Vec<u8>>);

impl Vectors {
    #[track_caller]
    pub(super) fn check<'a>(
        &mut self,
        text: &str,
        value: impl Into<ObjectValue<'a>>,
        expected: Value,
    ) {
        let (bytes, object) = (bytes_of(text), Object::new(value));
        assert_eq!(object.encode_objects(&mut Vec::new()).unwrap(), bytes);
        let raw = RawObject::parse(&bytes).unwrap();
        assert_eq!(raw.decode().unwrap(), object);

        let shown = json_of(&raw);
        assert_eq!(shown, json_of(&object));
        assert_eq!((&shown["class"], &shown["c_type"]), (&json!(bytes[2]), &json!(bytes[3])));
        let mut value = shown["value"].clone();
        essentials(&mut value);
        assert_eq!(value, expected);
        self.0.push(bytes);
    }

    pub(crate) fn all() -> Vec<Vec<u8>> {
        let mut vectors = Self::default();
        for group in
            [sessions, senders, hops, base, traffic, labels, routes, attributes, refresh, recovery]
        {
            group(&mut vectors);
        }
        super::extensions::all(&mut vectors);
        super::beyond_packets::all(&mut vectors);
        vectors.0
    }
}

#[test]
fn every_form_has_a_vector() {
    let mut seen = Seen::default();
    for bytes in Vectors::all() {
        seen.note(&RawObject::parse(&bytes).unwrap().decode().unwrap());
    }
    seen.assert_complete();
}

#[test]
fn a_damaged_vector_is_refused_or_kept_whole() {
    for vector in Vectors::all() {
        // Cutting the value and mending the length reaches the checks that framing would hide.
        let resized = (4..vector.len() + 8).step_by(4).map(|length| {
            let mut bytes = vector.clone();
            bytes.resize(length, 0x11);
            bytes[..2].copy_from_slice(&(length as u16).to_be_bytes());
            bytes
        });
        for (index, bytes) in damaged(&vector).chain(resized).enumerate() {
            match RawObject::parse(&bytes).and_then(|raw| raw.decode()) {
                Ok(object) => {
                    assert_eq!(object.encode_objects(&mut [0; 256]).unwrap(), bytes);
                    assert_eq!(object.encode_objects(&mut Rebuilding([0; 256])).unwrap(), bytes);
                    if index % 8 == 0 {
                        show(&object);
                    }
                }
                Err(error) => assert!(error.offset() < bytes.len().max(1), "{error}"),
            }
        }
    }
}

#[test]
fn every_form_survives_a_round_trip() {
    let seen = core::cell::RefCell::new(Seen::default());
    for &kind in typed::table::ObjectKind::ALL {
        for_generated(256, |g| {
            let object = Object::new(ObjectValue::generate_kind(kind, g));
            let mut bytes = Vec::new();
            let decoded =
                RawObject::parse(object.encode_objects(&mut bytes).unwrap()).unwrap().decode();
            assert_eq!(decoded, Ok(object));
            seen.borrow_mut().note(&object);
        });
    }
    seen.into_inner().assert_complete();
}

#[test]
fn a_type_refuses_a_c_type_that_is_not_its_own() {
    fn refuses<'a, T: DecodeObject<'a> + core::fmt::Debug>() {
        let error = T::decode_c_type(99, &[0; 8]).unwrap_err();
        assert_eq!(error.cause(), Cause::UnknownType { found: 99 });
    }
    refuses::<Session>();
    refuses::<FilterSpec>();
    refuses::<RsvpHop<'_>>();
    refuses::<HelloInstances>();
    refuses::<MessageIdAck>();
    refuses::<Association<'_>>();
    refuses::<SecondaryExplicitRoute<'_>>();
}

#[rustfmt::skip]
fn sessions(v: &mut Vectors) {
    let mut policed = IpSession::new(A, 17, 2222);
    policed.flags = SessionFlags::POLICE;
    v.check("000c 01 01 <A> 11 01 08ae", Session::from(policed),
        json!({"destination": A, "protocol": 17, "port": 2222, "flags": {"police": true}}));
    v.check("0018 01 02 <A6> 06 00 0050", Session::from(IpSession::new(A6, 6, 80)), json!({"destination": A6, "protocol": 6, "port": 80}));
    v.check("0010 01 07 <B> 0000 0129 <A>", Session::from(LspTunnel::new(B, 297, A)), json!({"endpoint": B, "tunnel_id": 297, "extended_tunnel_id": A}));
    v.check("0028 01 08 <B6> 0000 0129 <A6>", Session::from(LspTunnel::new(B6, 297, A6)), json!({"endpoint": B6, "tunnel_id": 297, "extended_tunnel_id": A6}));
    v.check("0010 01 0d 01020304 0000 0129 <A>", Session::from(P2mpTunnel::new(0x0102_0304, 297, A)),
        json!({"p2mp_id": 0x0102_0304, "tunnel_id": 297, "extended_tunnel_id": A}));
    v.check("001c 01 0e 01020304 0000 0129 <A6>", Session::from(P2mpTunnel::new(0x0102_0304, 297, A6)),
        json!({"p2mp_id": 0x0102_0304, "tunnel_id": 297, "extended_tunnel_id": A6}));
}

#[rustfmt::skip]
fn senders(v: &mut Vectors) {
    let forms: [(_, _, SenderTemplate, _); 7] = [
        ("000c", "01 <A> 0000 0107", IpSender::new(A, 263).into(), json!({"address": A, "port": 263})),
        ("0018", "02 <A6> 0000 0107", IpSender::new(A6, 263).into(), json!({"address": A6, "port": 263})),
        ("0018", "03 <A6> 00 a1b2c3", FlowLabelSender::new(A6, 0xA1_B2C3).into(), json!({"address": A6, "flow_label": 0xA1_B2C3})),
        ("000c", "07 <A> 0000 010d", TunnelSender::new(A, 269).into(), json!({"address": A, "lsp_id": 269})),
        ("0018", "08 <A6> 0000 010d", TunnelSender::new(A6, 269).into(), json!({"address": A6, "lsp_id": 269})),
        ("0014", "0c <A> 0000 010d <B> 0000 0205", P2mpSender::new(A, 269, B, 517).into(),
            json!({"address": A, "lsp_id": 269, "sub_group_originator": B, "sub_group_id": 517})),
        ("002c", "0d <A6> 0000 010d <B6> 0000 0205", P2mpSender::new(A6, 269, B6, 517).into(),
            json!({"address": A6, "lsp_id": 269, "sub_group_originator": B6, "sub_group_id": 517})),
    ];
    for (length, rest, sender, json) in forms {
        v.check(&[length, "0a", rest].concat(), FilterSpec::new(sender), json.clone());
        v.check(&[length, "0b", rest].concat(), sender, json);
    }
}

#[rustfmt::skip]
fn hops(v: &mut Vectors) {
    let index = [InterfaceIndex::new(B, 9).into()];
    let tlvs = json!([{"type": 3, "address": B, "interface_id": 9}]);
    v.check("000c 03 01 <A> 01020304", RsvpHop::new(A, 0x0102_0304), json!({"address": A, "logical_interface": 0x0102_0304}));
    v.check("0018 03 02 <A6> 00000005", RsvpHop::new(A6, 5), json!({"address": A6, "logical_interface": 5}));
    v.check("0018 03 03 <A> 00000005 0003 000c <B> 00000009", RsvpHop::new(A, 5).with_interfaces(&index), json!({"address": A, "logical_interface": 5, "interfaces": tlvs}));
    v.check("0018 03 04 <A6> 00000005", RsvpHop::new(A6, 5).with_interfaces(&[]), json!({"address": A6, "logical_interface": 5, "interfaces": []}));
    v.check("000c c1 01 <A> 01020304", UnnumberedInterface::new(A, 0x0102_0304), json!({"router_id": A, "interface_id": 0x0102_0304}));

    v.check("000c 06 01 <A> 04 19 0006", ErrorSpec::new(A, ErrorValue::PREFERABLE_PATH_EXISTS).with_flags(ErrorFlags::PATH_STATE_REMOVED),
        json!({"node": A, "code": 25, "value": 6, "code_name": "Notify", "value_name": "preferable path exists", "flags": {"path_state_removed": true}}));
    v.check("0018 06 02 <A6> 01 7d 0102", ErrorSpec::new(A6, ErrorValue::new(ErrorCode(125), 258)).with_flags(ErrorFlags::IN_PLACE),
        json!({"node": A6, "code": 125, "value": 258, "flags": {"in_place": true}}));
    v.check("0018 06 03 <A> 00 19 0007 0003 000c <B> 00000009", ErrorSpec::new(A, ErrorValue::LOCAL_LINK_MAINTENANCE_REQUIRED).with_interfaces(&index),
        json!({"node": A, "code": 25, "value": 7, "code_name": "Notify", "value_name": "local link maintenance required", "interfaces": tlvs}));
    v.check("0024 06 04 <A6> 02 19 0008 0003 000c <B> 00000009",
        ErrorSpec::new(A6, ErrorValue::LOCAL_NODE_MAINTENANCE_REQUIRED).with_flags(ErrorFlags::NOT_GUILTY).with_interfaces(&index),
        json!({"node": A6, "code": 25, "value": 8, "code_name": "Notify", "value_name": "local node maintenance required", "flags": {"not_guilty": true}, "interfaces": tlvs}));

    let details = [UserSubobject::new(7, &[0xAB, 0xCD])];
    let mut error = UserErrorSpec::new(0x0102_0304, 0x0607, "fault");
    (error.sub_organization, error.subobjects) = (9, List::new(&details));
    v.check("0018 c2 01 01020304 09 05 0607 6661756c74 000000 07 04 abcd", error,
        json!({"enterprise": 0x0102_0304, "sub_organization": 9, "value": 0x0607, "description": "fault", "subobjects": [{"type": 7, "data": "abcd"}]}));
}

#[rustfmt::skip]
fn base(v: &mut Vectors) {
    v.check("0008 00 00 01020304", Null::new(&[1, 2, 3, 4]), json!({"data": "01020304"}));
    v.check("0008 0e 01 01020304", PolicyData::new(&[1, 2, 3, 4]), json!({"data": "01020304"}));
    let mut integrity = Integrity::new([1, 2, 3, 4, 5, 6], 0x1112_1314_1516_1718, &[0xA1, 0xA2, 0xA3, 0xA4]);
    integrity.flags = IntegrityFlags::HANDSHAKE;
    v.check("0018 04 01 80 00 010203040506 1112131415161718 a1a2a3a4", integrity,
        json!({"key_id": "010203040506", "sequence_number": 0x1112_1314_1516_1718_u64, "digest": "a1a2a3a4", "flags": {"handshake": true}}));
    v.check("0008 05 01 00007530", TimeValues::new(30_000), json!({"refresh_period": 30_000}));
    v.check("000c 07 01 <A> <B>", Scope::Ipv4(List::new(&[A, B])), json!({"senders": [A, B]}));
    v.check("0024 07 02 <A6> <B6>", Scope::Ipv6(List::new(&[A6, B6])), json!({"senders": [A6, B6]}));
    v.check("0008 08 01 00 00000a", Style::FIXED_FILTER, json!({"style": 10}));
    v.check("0008 08 01 00 000011", Style::WILDCARD_FILTER, json!({"style": 17}));
    v.check("0008 08 01 00 000012", Style::SHARED_EXPLICIT, json!({"style": 18}));
    v.check("0008 0f 01 <A>", ResvConfirm::new(A), json!({"address": A}));
    v.check("0014 0f 02 <A6>", ResvConfirm::new(A6), json!({"address": A6}));
    v.check("0008 c3 01 <A>", NotifyRequest::new(A), json!({"address": A}));
    v.check("0014 c3 02 <A6>", NotifyRequest::new(A6), json!({"address": A6}));
    v.check("0008 32 01 <A>", S2lSubLsp::new(A), json!({"address": A}));
    v.check("0014 32 02 <A6>", S2lSubLsp::new(A6), json!({"address": A6}));
}

#[rustfmt::skip]
fn traffic(v: &mut Vectors) {
    let rate = Bandwidth::from_bytes_per_second;
    let bucket = TokenBucket { rate: rate(125_000.0), size: BurstSize::from_bytes(1000.0), peak_rate: Bandwidth::INFINITE, min_policed_unit: 20, max_packet_size: 1500 };
    let token = "7f 00 0005 47f42400 447a0000 7f800000 00000014 000005dc";
    let json = |service: u8| json!({"service": service, "rate": 125_000.0, "size": 1000.0, "peak_rate": "inf", "min_policed_unit": 20, "max_packet_size": 1500});
    v.check(&["0024 0c 02 0000 0007 01 00 0006", token].concat(), SenderTspec::new(bucket), json(1));
    v.check(&["0024 09 02 0000 0007 05 00 0006", token].concat(), Flowspec::controlled_load(bucket), json(5));
    let mut guaranteed = json(2);
    (guaranteed["reserved_rate"], guaranteed["slack"]) = (json!(250_000.0), json!(77));
    v.check(&["0030 09 02 0000 000a 02 00 0009", token, "82 00 0002 48742400 0000004d"].concat(),
        Flowspec::guaranteed(bucket, Rspec { rate: rate(250_000.0), slack_us: 77 }), guaranteed);

    let only_bucket = [Parameter::new(ParameterValue::TokenBucket(bucket))];
    v.check(&["0024 0c 02 0000 0007 01 00 0006", token].concat(), SenderTspec::from_fragments(&[Fragment::new(Service::GENERAL, &only_bucket)]), json(1));
    let other = [Parameter::new(ParameterValue::Unknown(Unknown::new(ParameterType(128), &[0, 0, 5, 0xDC])))];
    v.check("0014 09 02 0000 0003 06 00 0002 80 00 0001 000005dc", Flowspec::from_fragments(&[Fragment::new(Service(6), &other)]),
        json!({"service": 6, "fragments": [{"service": 6, "parameters": [{"type": 128, "raw": "000005dc"}]}]}));

    let (both, mut shown, mut listed) = ([other[0], only_bucket[0]], json(6), json(6));
    listed.as_object_mut().unwrap().remove("service");
    listed["type"] = json!(127);
    shown["fragments"] = json!([{"service": 6, "parameters": [{"type": 128, "raw": "000005dc"}, listed]}]);
    v.check(&["002c 09 02 0000 0009 06 00 0008 80 00 0001 000005dc", token].concat(), Flowspec::from_fragments(&[Fragment::new(Service(6), &both)]), shown);

    use ParameterValue::{HopCount, MinLatency, PathBandwidth, PathMtu, SumC, SumD, TotalC, TotalD};
    let mut general = [HopCount(3), PathBandwidth(rate(125_000.0)), MinLatency(40), PathMtu(1500)].map(Parameter::new);
    general[2].flags = ParameterFlags::INVALID;
    let terms = [TotalC(11), TotalD(12), SumC(13), SumD(14)].map(Parameter::new);
    let mut fragments = [Fragment::new(Service::GENERAL, &general), Fragment::new(Service::GUARANTEED, &terms), Fragment::new(Service::CONTROLLED_LOAD, &[])];
    fragments[2].is_broken = true;
    v.check("0054 0d 02 0000 0013
             01 00 0008 04000001 00000003 06000001 47f42400 08800001 00000028 0a000001 000005dc
             02 00 0008 85000001 0000000b 86000001 0000000c 87000001 0000000d 88000001 0000000e
             05 80 0000", Adspec::new(&fragments), json!({"fragments": [
        {"service": 1, "parameters": [{"type": 4, "value": 3}, {"type": 6, "value": 125_000.0}, {"type": 8, "value": 40, "flags": {"invalid": true}}, {"type": 10, "value": 1500}]},
        {"service": 2, "parameters": [{"type": 133, "value": 11}, {"type": 134, "value": 12}, {"type": 135, "value": 13}, {"type": 136, "value": 14}]},
        {"service": 5, "broken": true, "parameters": []}]}));
}

#[rustfmt::skip]
fn labels(v: &mut Vectors) {
    let forms = [
        ("0008", "01 000003e9", AnyLabel::Plain(1001), json!({"label": 1001})),
        ("0008", "02 a0000007", GeneralizedLabel::from(0xA000_0007).into(), json!({"label": 0xA000_0007_u32})),
        ("000c", "02 0102030405060708", GeneralizedLabel::new(&[1, 2, 3, 4, 5, 6, 7, 8]).into(), json!({"data": "0102030405060708"})),
        ("0010", "03 00000001 00000002 00000003", WavebandLabel::new(1, 2, 3).into(), json!({"id": 1, "start": 2, "end": 3})),
    ];
    for (length, rest, label, json) in forms {
        v.check(&[length, "10", rest].concat(), label, json.clone());
        v.check(&[length, "22", rest].concat(), RecoveryLabel::new(label), json.clone());
        v.check(&[length, "23", rest].concat(), UpstreamLabel::new(label), json.clone());
        v.check(&[length, "81", rest].concat(), SuggestedLabel::new(label), json);
    }
    let set = LabelSet::new(LabelSetAction::EXCLUSIVE_RANGE, 2, &[16, 40]);
    let json = json!({"action": 3, "label_type": 2, "subchannels": [16, 40]});
    v.check("0010 24 01 03 00 0002 00000010 00000028", set, json.clone());
    v.check("0010 82 01 03 00 0002 00000010 00000028", AcceptableLabelSet::new(set), json);

    let ranged = |range: LabelRange| LabelRequest::from(MplsLabelRequest::new(L3Pid::IPV6, Some(range)));
    v.check("0008 13 01 0000 0800", LabelRequest::new(L3Pid::IPV4), json!({"l3pid": 0x0800}));
    v.check("0010 13 02 0000 86dd 8123 4567 089a bcde", ranged(AtmLabelRange::new(true, 0x123..=0x89A, 0x4567..=0xBCDE).into()),
        json!({"l3pid": 0x86DD, "merge": true, "min_vpi": 0x123, "min_vci": 0x4567, "max_vpi": 0x89A, "max_vci": 0xBCDE}));
    v.check("0010 13 03 0000 86dd 01412345 007abcde", ranged(FrameRelayLabelRange::new(DlciLength::BITS_23, 0x41_2345..=0x7A_BCDE).into()),
        json!({"l3pid": 0x86DD, "dlci_length": 2, "min_dlci": 0x41_2345, "max_dlci": 0x7A_BCDE}));
    v.check("0008 13 04 08 96 0021", LabelRequest::from(GeneralizedLabelRequest::new(LspEncoding::LAMBDA, SwitchingType::LSC, GeneralizedPid::ETHERNET)),
        json!({"encoding": 8, "switching_type": 150, "payload": 33}));
}

#[rustfmt::skip]
fn routes(v: &mut Vectors) {
    let (ipv4, ipv6, link) = (Prefix::new(A, 31).unwrap(), Prefix::new(A6, 127).unwrap(), UnnumberedInterface::new(B, 9));
    let exclusions = [
        Exclusion::exclude(Excluded::Prefix(ipv4, ExclusionAttribute::NODE)),
        Exclusion::avoid(Excluded::Prefix(ipv6, ExclusionAttribute::SRLG)),
        Exclusion::exclude(Excluded::Unnumbered(link, ExclusionAttribute::NODE)),
        Exclusion::avoid(Excluded::AsNumber(AsNumber(64_500))),
        Exclusion::exclude(Excluded::Srlg(0x0102_0304)),
        Exclusion::avoid(Excluded::Unknown(Unknown::new(ExclusionType(33), &[5, 6]))),
    ];
    v.check("003c e8 01  01 08 <A> 1f 01  82 14 <A6> 7f 02  04 0c 00 01 <B> 00000009  a0 04 fbf4  22 08 01020304 0000  a1 04 0506",
        ExcludeRoute::new(&exclusions), json!({"exclusions": [
        {"type": 1, "prefix": "192.0.2.1/31", "attribute": 1}, {"type": 2, "prefix": "2001:db8::1/127", "attribute": 2, "avoid": true},
        {"type": 4, "router_id": B, "interface_id": 9, "attribute": 1}, {"type": 32, "as_number": 64_500, "avoid": true},
        {"type": 34, "srlg": 0x0102_0304}, {"type": 33, "raw": "0506", "avoid": true}]}));

    let hops = [
        ErHop::strict(ipv4),
        ErHop::loose(ipv6),
        ErHop::strict(ErNode::Label { upstream: true, label: GeneralizedLabel::from(1001).into() }),
        ErHop::strict(link),
        ErHop::loose(AsNumber(64_500)),
        ErHop::strict(ErNode::Exclusions(List::new(&exclusions[4..5]))),
        ErHop::loose(Unknown::new(ErHopType(64), &[5, 6])),
        ErHop::strict(Unknown::new(ErHopType::LABEL, &[0, 9])),
    ];
    v.check("004c 14 01  01 08 <A> 1f 00  82 14 <A6> 7f 00  03 08 80 02 000003e9  04 0c 0000 <B> 00000009  a0 04 fbf4
             21 0c 0000 22 08 01020304 0000  c0 04 0506  03 04 00 09", ExplicitRoute::new(&hops), json!({"hops": [
        {"type": 1, "prefix": "192.0.2.1/31"}, {"type": 2, "prefix": "2001:db8::1/127", "loose": true},
        {"type": 3, "c_type": 2, "label": 1001, "upstream": true}, {"type": 4, "router_id": B, "interface_id": 9},
        {"type": 32, "as_number": 64_500, "loose": true}, {"type": 33, "exclusions": [{"type": 34, "srlg": 0x0102_0304}]},
        {"type": 64, "raw": "0506", "loose": true}, {"type": 3, "raw": "0009"}]}));
    let (first, json) = (ExplicitRoute::new(&hops[..1]), json!([{"type": 1, "prefix": "192.0.2.1/31"}]));
    v.check("000c c8 01 01 08 <A> 1f 00", SecondaryExplicitRoute::recovery(first), json!({"hops": json}));
    v.check("000c c8 02 01 08 <A> 1f 00", SecondaryExplicitRoute::p2mp(first), json!({"p2mp": true, "hops": json}));

    let recorded = [
        RecordedHop::address(A, RecordFlags::NODE_ID),
        RecordedHop::address(A6, RecordFlags::LOCAL_PROTECTION_AVAILABLE | RecordFlags::NODE_PROTECTION),
        RecordedHop::label(AnyLabel::Plain(1001), LabelFlags::GLOBAL),
        RecordedHop::label(AnyLabel::Plain(1002), LabelFlags::UPSTREAM),
        RecordedHop::new(Recorded::Unnumbered { interface: link, flags: RecordFlags::LOCAL_PROTECTION_IN_USE | RecordFlags::BANDWIDTH_PROTECTION }),
        RecordedHop::new(Recorded::Attributes(AttributeFlags::new(&[0x40, 0, 0, 1]))),
        RecordedHop::new(Recorded::Unknown(Unknown::new(RecordedHopType(0x81), &[5, 6]))),
    ];
    v.check("0048 15 01  01 08 <A> 20 20  02 14 <A6> 80 09  03 08 01 01 000003e9  03 08 80 01 000003ea  04 0c 06 00 <B> 00000009
             05 08 0000 40000001  81 04 0506", RecordRoute::new(&recorded), json!({"hops": [
        {"type": 1, "prefix": "192.0.2.1/32", "flags": {"node_id": true}},
        {"type": 2, "prefix": "2001:db8::1/128", "flags": {"local_protection_available": true, "node_protection": true}},
        {"type": 3, "c_type": 1, "label": 1001, "flags": {"global": true}}, {"type": 3, "c_type": 1, "label": 1002, "flags": {"upstream": true}},
        {"type": 4, "router_id": B, "interface_id": 9, "flags": {"local_protection_in_use": true, "bandwidth_protection": true}},
        {"type": 5, "bits": [1, 31]}, {"type": 0x81, "raw": "0506"}]}));
    let (first, json) = (RecordRoute::new(&recorded[..1]), json!([{"type": 1, "prefix": "192.0.2.1/32", "flags": {"node_id": true}}]));
    v.check("000c c9 01 01 08 <A> 20 20", SecondaryRecordRoute::recovery(first), json!({"hops": json}));
    v.check("000c c9 02 01 08 <A> 20 20", SecondaryRecordRoute::p2mp(first), json!({"p2mp": true, "hops": json}));
}

#[rustfmt::skip]
fn attributes(v: &mut Vectors) {
    type Flags = SessionAttributeFlags;
    let named = |name| SessionAttribute::new(Priority::ALL[6], Priority::ALL[3], name);
    for (flag, byte, key) in [
        (Flags::LOCAL_PROTECTION_DESIRED, "01", "local_protection_desired"), (Flags::LABEL_RECORDING_DESIRED, "02", "label_recording_desired"),
        (Flags::SE_STYLE_DESIRED, "04", "se_style_desired"), (Flags::BANDWIDTH_PROTECTION_DESIRED, "08", "bandwidth_protection_desired"),
        (Flags::NODE_PROTECTION_DESIRED, "10", "node_protection_desired"), (Flags::PATH_REEVALUATION_REQUEST, "20", "path_reevaluation_request"),
    ] {
        v.check(&["0010 cf 07 06 03", byte, "05 6c73702d61 000000"].concat(), named("lsp-a").with_flags(flag),
            json!({"name": "lsp-a", "setup_priority": 6, "holding_priority": 3, "flags": {key: true}}));
    }
    v.check("0018 cf 01 00000001 00000002 00000004 06 03 00 04 6c737031", named("lsp1").with_affinities(Affinities { exclude_any: 1, include_any: 2, include_all: 4 }),
        json!({"name": "lsp1", "setup_priority": 6, "holding_priority": 3, "exclude_any": 1, "include_any": 2, "include_all": 4}));

    let tlvs = [AttributeTlv::new(AttributeTlvType(9), &[0xAB]), AttributeFlags::new(&[0x10, 0x40, 0, 0]).into()];
    let json = json!({"tlvs": [{"type": 9, "raw": "ab"}, {"type": 1, "bits": [3, 9]}]});
    v.check("0014 c5 01 0009 0005 ab000000 0001 0008 10400000", LspAttributes::new(&tlvs), json.clone());
    v.check("0014 43 01 0009 0005 ab000000 0001 0008 10400000", LspRequiredAttributes::new(LspAttributes::new(&tlvs)), json);

    let mappings = [ExpMapping::new(5, PhbId(0xB800)), ExpMapping::new(1, PhbId(0x2800))];
    v.check("0010 41 01 00000002 0005 b800 0001 2800", DiffServ::e_lsp(&mappings).unwrap(), json!({"mappings": [{"exp": 5, "phb": 0xB800}, {"exp": 1, "phb": 0x2800}]}));
    v.check("0008 41 02 0000 2802", DiffServ::l_lsp(PhbId(0x2802)), json!({"scheduling_class": 0x2802}));
    v.check("0008 42 01 00000005", ClassType::new(5), json!({"class_type": 5}));
    v.check("0008 c4 01 80000001", AdminStatus::REFLECT | AdminStatus::DELETION_IN_PROGRESS, json!({"reflect": true, "deletion_in_progress": true}));
}

#[rustfmt::skip]
fn refresh(v: &mut Vectors) {
    v.check("000c 16 01 01020304 00000005", HelloInstances::request(0x0102_0304, 5), json!({"source": 0x0102_0304, "destination": 5}));
    v.check("000c 16 02 01020304 00000005", HelloInstances::ack(0x0102_0304, 5), json!({"ack": true, "source": 0x0102_0304, "destination": 5}));
    v.check("000c 83 01 0001d4c0 00015f90", RestartCap::new(120_000, 90_000), json!({"restart_time": 120_000, "recovery_time": 90_000}));
    for (flag, byte, key) in [
        (Capability::RECOVERY_PATH_SREFRESH, "01", "recovery_path_srefresh"), (Capability::RECOVERY_PATH_DESIRED, "02", "recovery_path_desired"),
        (Capability::RECOVERY_PATH_TRANSMIT, "04", "recovery_path_transmit"), (Capability::REFRESH_INTERVAL_INDEPENDENT, "08", "refresh_interval_independent"),
        (Capability::FLOW_CONTROL, "10", "flow_control"),
    ] {
        v.check(&["0008 86 01 000000", byte].concat(), flag, json!({key: true}));
    }

    const EPOCH: u32 = 0xA1_B2C3;
    v.check("000c 17 01 01 a1b2c3 00000005", MessageId::new(EPOCH, 5).with_flags(MessageIdFlags::ACK_DESIRED), json!({"epoch": EPOCH, "id": 5, "flags": {"ack_desired": true}}));
    v.check("000c 18 01 00 a1b2c3 00000005", MessageIdAck::ack(EPOCH, 5), json!({"epoch": EPOCH, "id": 5}));
    v.check("000c 18 02 00 a1b2c3 00000005", MessageIdAck::nack(EPOCH, 5), json!({"nack": true, "epoch": EPOCH, "id": 5}));
    let mut plain = MessageIdList::new(EPOCH, MessageIds::Plain(List::new(&[7, 8])));
    plain.flags = MessageIdFlags::RECOVERY_PATH;
    v.check("0010 19 01 02 a1b2c3 00000007 00000008", plain, json!({"epoch": EPOCH, "ids": [7, 8], "flags": {"recovery_path": true}}));
    v.check("0010 19 02 00 a1b2c3 00000007 <A>", MessageIdList::new(EPOCH, MessageIds::Ipv4Source(List::new(&[SourceId { id: 7, source: A }]))),
        json!({"epoch": EPOCH, "entries": [{"id": 7, "source": A}]}));
    v.check("001c 19 03 00 a1b2c3 00000007 <A6>", MessageIdList::new(EPOCH, MessageIds::Ipv6Source(List::new(&[SourceId { id: 7, source: A6 }]))),
        json!({"epoch": EPOCH, "entries": [{"id": 7, "source": A6}]}));
    v.check("0014 19 04 00 a1b2c3 00000007 <A> <B>", MessageIdList::new(EPOCH, MessageIds::Ipv4Multicast(List::new(&[MulticastId { id: 7, source: A, destination: B }]))),
        json!({"epoch": EPOCH, "entries": [{"id": 7, "source": A, "destination": B}]}));
    v.check("002c 19 05 00 a1b2c3 00000007 <A6> <B6>", MessageIdList::new(EPOCH, MessageIds::Ipv6Multicast(List::new(&[MulticastId { id: 7, source: A6, destination: B6 }]))),
        json!({"epoch": EPOCH, "entries": [{"id": 7, "source": A6, "destination": B6}]}));
}

#[rustfmt::skip]
fn recovery(v: &mut Vectors) {
    let mut reroute = FastReroute::new(Priority::ALL[6], Priority::ALL[3], 9, Bandwidth::from_bytes_per_second(125_000.0));
    (reroute.is_legacy, reroute.affinities) = (true, Affinities { include_any: 0x10, exclude_any: 0x20, include_all: 0 });
    v.check("0014 cd 07 06 03 09 00 47f42400 00000010 00000020", reroute,
        json!({"setup_priority": 6, "holding_priority": 3, "hop_limit": 9, "bandwidth": 125_000.0, "include_any": 0x10, "exclude_any": 0x20, "include_all": 0, "legacy": true}));
    (reroute.is_legacy, reroute.affinities.include_all) = (false, 0x40);
    for (flag, byte, key) in [(FastRerouteFlags::ONE_TO_ONE_BACKUP_DESIRED, "01", "one_to_one_backup_desired"), (FastRerouteFlags::FACILITY_BACKUP_DESIRED, "02", "facility_backup_desired")] {
        reroute.flags = flag;
        v.check(&["0018 cd 01 06 03 09", byte, "47f42400 00000010 00000020 00000040"].concat(), reroute,
            json!({"setup_priority": 6, "holding_priority": 3, "hop_limit": 9, "flags": {key: true}, "bandwidth": 125_000.0, "include_any": 0x10, "exclude_any": 0x20, "include_all": 0x40}));
    }
    v.check("000c 3f 07 <A> <B>", Detour::Ipv4(List::new(&[DetourPair { plr: A, avoid_node: B }])), json!({"pairs": [{"plr": A, "avoid_node": B}]}));
    v.check("0024 3f 08 <A6> <B6>", Detour::Ipv6(List::new(&[DetourPair { plr: A6, avoid_node: B6 }])), json!({"pairs": [{"plr": A6, "avoid_node": B6}]}));

    v.check("0008 25 01 00000004", AnyProtection::from(Protection::new(LinkProtection::SHARED)), json!({"link_flags": {"shared": true}}));
    let mut recovery = Recovery::new(RecoveryFlags::PROTECTING | RecoveryFlags::OPERATIONAL, LspProtection::BIDIRECTIONAL);
    (recovery.link_flags, recovery.in_place, recovery.segment_flags) = (LinkProtection::ENHANCED, true, LspProtection::ONE_TO_N);
    v.check("000c 25 02 50 10 00 20 80 04 0000", AnyProtection::from(recovery), json!({"flags": {"protecting": true, "operational": true},
        "lsp_flags": {"bidirectional": true}, "link_flags": {"enhanced": true}, "in_place": true, "segment_flags": {"one_to_n": true}}));
    let mut recovery = Recovery::new(RecoveryFlags::SECONDARY | RecoveryFlags::PROTECTING, LspProtection::REROUTING_WITHOUT_EXTRA_TRAFFIC);
    (recovery.required, recovery.segment_flags) = (true, LspProtection::REROUTING);
    v.check("000c 25 02 c0 02 00 00 40 01 0000", AnyProtection::from(recovery), json!({"flags": {"secondary": true, "protecting": true},
        "lsp_flags": {"rerouting_without_extra_traffic": true}, "required": true, "segment_flags": {"rerouting": true}}));
    v.check("000c 25 02 20 08 00 00 00000000", AnyProtection::from(Recovery::new(RecoveryFlags::NOTIFICATION, LspProtection::UNIDIRECTIONAL)),
        json!({"flags": {"notification": true}, "lsp_flags": {"unidirectional": true}}));

    let (ipv4, ipv6) = (Association::new(AssociationType::RECOVERY, 0x0203, A), Association::new(AssociationType::RESOURCE_SHARING, 0x0203, A6));
    v.check("000c c7 01 0001 0203 <A>", ipv4, json!({"type": 1, "id": 0x0203, "source": A}));
    v.check("0018 c7 02 0002 0203 <A6>", ipv6, json!({"type": 2, "id": 0x0203, "source": A6}));
    v.check("0014 c7 03 0001 0203 <A> 0000fbf4 0a0b0c0d", ipv4.with_extension(64_500, &[10, 11, 12, 13]),
        json!({"type": 1, "id": 0x0203, "source": A, "global_source": 64_500, "extended_id": "0a0b0c0d"}));
    v.check("001c c7 04 0002 0203 <A6> 0000fbf4", ipv6.with_extension(64_500, &[]), json!({"type": 2, "id": 0x0203, "source": A6, "global_source": 64_500, "extended_id": ""}));
}
