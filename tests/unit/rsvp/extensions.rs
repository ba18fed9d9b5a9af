//! The vectors of the extensions for packet networks.

use core::net::IpAddr;
use std::vec::Vec;

use serde_json::json;

use super::objects::{A, A6, B, B6, Vectors};
use crate::rsvp::object::crankback::CrankbackKind;
use crate::rsvp::object::*;
use crate::rsvp::route::*;
use crate::rsvp::*;
use crate::unit::support::assert_covers;
use crate::wire::gmpls::*;
use crate::wire::*;

pub(super) fn all(vectors: &mut Vectors) {
    for group in [objects, subobjects, protection, interfaces, summaries, crankback] {
        group(vectors);
    }
}

#[rustfmt::skip]
fn objects(v: &mut Vectors) {
    v.check("0014 40 01 0000 010203040506 1112131415161718", Challenge::new([1, 2, 3, 4, 5, 6], 0x1112_1314_1516_1718),
        json!({"key_id": "010203040506", "cookie": 0x1112_1314_1516_1718_u64}));
    let hops = [ErHop::loose(Prefix::host(A)).into(), RecordedHop::address(B, RecordFlags::NODE_ID).into(),
        RecordedHop::label(AnyLabel::Plain(1001), LabelFlags::GLOBAL).into(), ErHop::strict(UnnumberedInterface::new(B, 9)).into()];
    v.check("0028 26 01  81 08 <A> 20 00  01 08 <B> 20 20  03 08 01 01 000003e9  04 0c 0000 <B> 00000009", PrimaryPathRoute::new(&hops), json!({"hops": [
        {"type": 1, "prefix": "192.0.2.1/32", "loose": true}, {"type": 1, "prefix": "192.0.2.2/32", "flags": {"node_id": true}},
        {"type": 3, "c_type": 1, "label": 1001, "flags": {"global": true}}, {"type": 4, "router_id": B, "interface_id": 9}]}));

    let properties = [JuniperProperty::new(JuniperPropertyType::METRIC_1, 0x0102_0304), JuniperProperty::new(JuniperPropertyType::PATH_TYPE, 7).with_width(1)];
    v.check("0014 cc 01 0002 0003  02 06 01020304  10 03 07  000000", JuniperProperties::new(&properties),
        json!({"properties": [{"type": 2, "value": 0x0102_0304}, {"type": 16, "value": 7}]}));
    v.check("000c fc 05 00007ed9 01020304", Unknown::new(ObjectType::new(ObjectClass(252), 5), &[0, 0, 0x7E, 0xD9, 1, 2, 3, 4]),
        json!({"enterprise": 32_473, "data": "01020304"}));

    let inner = [ClassType::new(5).into(), Object::new(Unknown::new(ObjectType::new(ObjectClass::REVERSE_LSP, 1), &[0, 4, 203, 1]))];
    v.check("0014 cb 01  0008 42 01 00000005  0008 cb 01 0004cb01", ReverseLsp::new(&inner), json!({"objects": [
        {"class": 66, "c_type": 1, "name": "CLASSTYPE", "value": {"class_type": 5}},
        {"class": 203, "c_type": 1, "name": "REVERSE_LSP", "raw": "0004cb01"}]}));
    v.check("0008 cf 07 06 03 40 00", SessionAttribute::new(Priority::ALL[6], Priority::ALL[3], "").with_flags(SessionAttributeFlags::SOFT_PREEMPTION_DESIRED),
        json!({"name": "", "setup_priority": 6, "holding_priority": 3, "flags": {"soft_preemption_desired": true}}));
}

#[rustfmt::skip]
fn subobjects(v: &mut Vectors) {
    let domains = [AsNumber32(0x0102_0304).into(), Domain::OspfArea(B), IsisArea::new(&[0x49, 2, 3, 4, 5]).into()];
    v.check("0020 e8 01  05 08 0000 01020304  06 08 0000 <B>  07 0c 05 00 4902030405 000000", ExcludeRoute::new(&domains.map(Excluded::Domain).map(Exclusion::exclude)),
        json!({"exclusions": [{"type": 5, "as_number": 0x0102_0304}, {"type": 6, "ospf_area": B}, {"type": 7, "isis_area": "4902030405"}]}));
    let flags = [AttributeFlags::new(&[0, 0, 0x40, 0]).into()];
    let hops = [
        ErHop::loose(domains[0]), ErHop::strict(domains[1]), ErHop::strict(domains[2]),
        ErHop::strict(ErNode::HopAttributes { required: true, attributes: LspAttributes::new(&flags) }),
        ErHop::strict(PathKey::new(0x0607, A)), ErHop::strict(PathKey::new(0x0809, A6)),
    ];
    v.check("0048 14 01  85 08 0000 01020304  06 08 0000 <B>  07 0c 05 00 4902030405 000000  23 0c 0001 0001 0008 00004000  40 08 0607 <A>  41 14 0809 <A6>",
        ExplicitRoute::new(&hops), json!({"hops": [
            {"type": 5, "as_number": 0x0102_0304, "loose": true}, {"type": 6, "ospf_area": B}, {"type": 7, "isis_area": "4902030405"},
            {"type": 35, "required": true, "tlvs": [{"type": 1, "bits": [17]}]},
            {"type": 64, "path_key": 0x0607, "pce": A}, {"type": 65, "path_key": 0x0809, "pce": A6}]}));

    let depth = [AttributeTlv::from_etld(9)];
    let recorded = [
        Recorded::Srlgs { upstream: true, groups: List::new(&[0x0102_0304, 5]) }, Recorded::HopAttributes(LspAttributes::new(&depth)),
        Recorded::BypassAssignment(BypassAssignment::new(0x0607, A)), Recorded::BypassAssignment(BypassAssignment::new(0x0809, A6)),
        Recorded::PathKey(PathKey::new(0x0A0B, B)), Recorded::PathKey(PathKey::new(0x0C0D, B6)),
        Recorded::Label { label: AnyLabel::Plain(1001), flags: LabelFlags::TE_LINK }, Recorded::Label { label: AnyLabel::Plain(1002), flags: LabelFlags::DELEGATION },
    ];
    v.check("0064 15 01  22 0c 8000 01020304 00000005  23 0c 0000 0006 0008 00000009  26 08 0607 <A>  27 14 0809 <A6>  40 08 0a0b <B>  41 14 0c0d <B6>
        03 08 02 01 000003e9  03 08 04 01 000003ea", RecordRoute::new(&recorded.map(RecordedHop::new)), json!({"hops": [
            {"type": 34, "upstream": true, "srlgs": [0x0102_0304, 5]}, {"type": 35, "tlvs": [{"type": 6, "etld": 9}]},
            {"type": 38, "tunnel_id": 0x0607, "destination": A}, {"type": 39, "tunnel_id": 0x0809, "destination": A6},
            {"type": 64, "path_key": 0x0A0B, "pce": B}, {"type": 65, "path_key": 0x0C0D, "pce": B6},
            {"type": 3, "c_type": 1, "label": 1001, "flags": {"te_link": true}}, {"type": 3, "c_type": 1, "label": 1002, "flags": {"delegation": true}}]}));
}

#[rustfmt::skip]
fn protection(v: &mut Vectors) {
    let details = [
        EgressValue::PrimaryEgress(A.into()), EgressValue::PrimaryEgress(A6.into()),
        EgressValue::BackupLsp(LspTunnel::new(B, 297, A)), EgressValue::BackupLsp(LspTunnel::new(B6, 298, A6)),
        EgressValue::Unknown(Unknown::new(EgressSubobjectType(9), &[1, 2, 3, 4])),
    ].map(EgressSubobject::new);
    let mut shown = json!([{"type": 1, "address": A}, {"type": 2, "address": A6}, {"type": 3, "endpoint": B, "tunnel_id": 297, "extended_tunnel_id": A},
        {"type": 4, "endpoint": B6, "tunnel_id": 298, "extended_tunnel_id": A6}, {"type": 9, "raw": "01020304"}]);
    v.check("0064 25 03 00000002  01 08 0000 <A>  02 14 0000 <A6>  03 10 0000 <B> 0000 0129 <A>  04 28 0000 <B6> 0000 012a <A6>  09 08 0000 01020304",
        EgressProtection::new(EgressFlags::SUB_LSP_BACKUP, &details), json!({"flags": {"sub_lsp_backup": true}, "subobjects": shown}));

    let egress = SegmentProtection::from(EgressProtection::new(EgressFlags::LOCAL_PROTECTION, &details[..1]));
    let lsp = SegmentProtection::Lsp(Recovery::new(RecoveryFlags::PROTECTING, LspProtection::ONE_TO_N).into());
    let text = "25 0c 00 02 40040000 00000000  25 10 00 03 00000001 01 08 0000 <A>";
    shown = json!({"hops": [{"type": 37, "c_type": 2, "flags": {"protecting": true}, "lsp_flags": {"one_to_n": true}},
        {"type": 37, "c_type": 3, "flags": {"local_protection": true}, "subobjects": [shown[0]]}]});
    v.check(&["0020 c8 01", text].concat(), SecondaryExplicitRoute::recovery(ExplicitRoute::new(&[lsp, egress].map(ErHop::strict))), shown.clone());
    v.check(&["0020 c9 01", text].concat(), SecondaryRecordRoute::recovery(RecordRoute::new(&[lsp, egress].map(Recorded::Protection).map(RecordedHop::new))), shown);
}

#[rustfmt::skip]
fn interfaces(v: &mut Vectors) {
    let tlvs = [
        TargetValue::IgpInstance(0x0102_0304), TargetValue::Component(B.into()), TargetValue::Component(B6.into()),
        TargetValue::UnnumberedComponent(7), TargetValue::Unknown(Unknown::new(TargetTlvType(9), &[0xAB])),
    ].map(TargetTlv::new);
    v.check("001c c1 02 <A> 09 000000  0001 0008 01020304  0003 0008 <B>", TargetedInterface::new(IpAddr::V4(A), LinkActions::PRIVATE | LinkActions::BUNDLE, &tlvs[..2]),
        json!({"address": A, "actions": {"private": true, "bundle": true}, "tlvs": [{"type": 1, "igp_instance": 0x0102_0304}, {"type": 3, "address": B}]}));
    v.check("002c c1 03 <A6> 12 000000  0004 0014 <B6>", TargetedInterface::new(IpAddr::V6(A6), LinkActions::NOT_TE_LINK | LinkActions::STITCHING, &tlvs[2..3]),
        json!({"address": A6, "actions": {"not_te_link": true, "stitching": true}, "tlvs": [{"type": 4, "address": B6}]}));
    v.check("0020 c1 04 <A> 00000005 04 000000  0002 0008 00000007  0009 0005 ab000000", TargetedInterface::new(UnnumberedInterface::new(A, 5), LinkActions::ROUTING_ADJACENCY, &tlvs[3..]),
        json!({"router_id": A, "interface_id": 5, "actions": {"routing_adjacency": true}, "tlvs": [{"type": 2, "component_id": 7}, {"type": 9, "raw": "ab"}]}));
}

#[rustfmt::skip]
fn summaries(v: &mut Vectors) {
    let groups = [BypassGroup(8), BypassGroup(9)];
    for (form, [a, b], [one, two], hop, [ready_len, active_len]) in [
        ("03", [A, B].map(IpAddr::V4), ["<A>", "<B>"], "000c 0301", ["002c", "0034"]),
        ("04", [A6, B6].map(IpAddr::V6), ["<A6>", "<B6>"], "0018 0302", ["0050", "0058"]),
    ] {
        let ready = BypassReady::new(0x0607, a, b, groups[0], MessageId::new(0xA1_B2C3, 5));
        let active = BypassActive::new(&groups, RsvpHop::new(b, 4), TimeValues::new(30_000), a);
        for (length, code, summary, id, shown) in [
            (ready_len, 5, SummaryFrr::from(ready), ["0607 0000", one, two, "00000008 000c 1701 00a1b2c3 00000005"].concat(),
                json!({"tunnel_id": 0x0607, "source": a, "destination": b, "group": 8, "message_id": {"epoch": 0xA1_B2C3, "id": 5}})),
            (active_len, 6, active.into(), ["0002 0000 00000008 00000009", hop, two, "00000004 0008 0501 00007530", one].concat(),
                json!({"groups": [8, 9], "hop": {"address": b, "logical_interface": 4}, "time_values": {"refresh_period": 30_000}, "sender": a})),
        ] {
            let mut buffer = Vec::new();
            let association = Association::for_summary_frr(0x0203, a, 64_500, summary, &mut buffer).unwrap();
            assert_eq!(association.summary_frr(), Some(summary));
            let bytes = std::format!("{}", Octets(association.extended.unwrap().id));
            v.check(&std::format!("{length} c7 {form} {code:04x} 0203 {one} 0000fbf4 {id}"), association,
                json!({"type": code, "id": 0x0203, "source": a, "global_source": 64_500, "extended_id": bytes, "summary_frr": shown}));
        }
    }
}

#[rustfmt::skip]
fn crankback(v: &mut Vectors) {
    use CrankbackValue as Value;
    let (hops, links) = ([ErHop::strict(Prefix::host(B))], [Ipv4Interface::new(B).into()]);
    let forms: [(&[u16], _, _, _); 9] = [
        (&[6, 7, 19, 20], "0008 000003e9", Value::Label(1001.into()), json!({"label": 1001})),
        (&[8, 14, 16, 21], "0008 <B>", Value::Address(B.into()), json!({"address": B})),
        (&[15, 17], "0014 <B6>", Value::Address(B6.into()), json!({"address": B6})),
        (&[18], "000c <B> 00000009", Value::Index(InterfaceIndex::new(B, 9)), json!({"address": B, "interface_id": 9})),
        (&[9, 22], "0008 <B>", Value::Domain(Domain::OspfArea(B)), json!({"ospf_area": B})),
        (&[10, 23], "0008 02 4907 00", Value::Domain(IsisArea::new(&[0x49, 7]).into()), json!({"isis_area": "4907"})),
        (&[11, 24], "0008 01020304", Value::Domain(AsNumber32(0x0102_0304).into()), json!({"as_number": 0x0102_0304})),
        (&[12, 13, 25], "000c 01 08 <B> 20 00", Value::Route(ExplicitRoute::new(&hops)), json!({"hops": [{"type": 1, "prefix": "192.0.2.2/32"}]})),
        (&[26, 27], "000c 0001 0008 <B>", Value::Exclusions(List::new(&links)), json!({"exclusions": [{"type": 1, "address": B}]})),
    ];
    assert_covers(CrankbackKind::ALL, forms.iter().flat_map(|form| form.0).filter_map(|&code| CrankbackKind::of(InterfaceIdType(code))));
    for (codes, text, value, mut shown) in forms {
        for &code in codes {
            let (tlv, mut buffer) = (Crankback::new(InterfaceIdType(code), value), Vec::new());
            let spec = ErrorSpec::new(A, ErrorValue::SOFT_PREEMPTION).with_crankback(&[tlv], &mut buffer).unwrap();
            assert!(spec.crankback().eq([tlv]));
            shown["type"] = json!(code);
            let length = 12 + u16::from_str_radix(&text[..4], 16).unwrap();
            v.check(&std::format!("{length:04x} 06 03 <A> 00 22 0001 {code:04x} {text}"), spec,
                json!({"node": A, "code": 34, "value": 1, "code_name": "Reroute", "value_name": "reroute request soft preemption", "interfaces": [shown]}));
        }
    }
}
