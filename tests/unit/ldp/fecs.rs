//! Each FEC element against bytes laid out from its specification.

use core::net::{Ipv4Addr, Ipv6Addr};
use std::format;
use std::string::String;
use std::vec::Vec;

use serde_json::{Value, json};

use super::tlvs::check_tlv;
use crate::ldp::fec::element::FecKind;
use crate::ldp::fec::interface_parameter::InterfaceParameterKind;
use crate::ldp::fec::opaque::OpaqueValueKind;
use crate::ldp::fec::*;
use crate::ldp::tlv::Fec;
use crate::unit::support::*;
use crate::wire::*;

/// The rows that have had a vector, and the JSON of each vector's TLV.
#[derive(Default)]
pub(crate) struct Vectors(Vec<FecKind>, pub(crate) Vec<Value>);

impl Vectors {
    #[track_caller]
    fn check<'a>(&mut self, bytes: &str, element: impl Into<FecElement<'a>>, json: Value) {
        let element = element.into();
        let tlv = format!("0100 {:04x} {bytes}", hex(bytes).len());
        check_tlv(&tlv, Fec::from(element).into(), json!({ "elements": [json] }));
        self.0.extend(element.kind());
        self.1.push(json_of(&crate::ldp::Tlv::new(Fec::from(element))));
    }
}

#[test]
fn every_fec_element_has_a_vector() {
    assert_covers(FecKind::ALL, all().0);
}

#[rustfmt::skip]
pub(crate) fn all() -> Vectors {
    let mut v = Vectors::default();
    v.check("01", WildcardFec::new(), json!({"type": 1, "name": "Wildcard"}));
    for (bytes, text) in [("02 0001 00", "0.0.0.0/0"), ("02 0001 07 0a", "10.0.0.0/7"), ("02 0001 0c ac10", "172.16.0.0/12"),
        ("02 0001 11 c63380", "198.51.128.0/17"), ("02 0001 1f c0000209", "192.0.2.9/31"), ("02 0002 21 20010db880", "2001:db8:8000::/33"),
        ("02 0002 80 20010db8000000000000000000000001", "2001:db8::1/128")] {
        v.check(bytes, text.parse::<Prefix>().unwrap(), json!({"type": 2, "name": "Prefix", "prefix": text}));
    }
    v.check("03 0001 04 c0000201", HostFec::new([192, 0, 2, 1]), json!({"type": 3, "name": "Host Address", "address": "192.0.2.1"}));
    v.check("03 0002 10 20010db8000000000000000000000001", HostFec::new([0x2001, 0xdb8, 0, 0, 0, 0, 0, 1]),
        json!({"type": 3, "name": "Host Address", "address": "2001:db8::1"}));
    v.check("04", CrLspFec::new(), json!({"type": 4, "name": "CR-LSP"}));
    for (bytes, text, topology) in [("02 001d 14 c63360 0000 0003", "198.51.96.0/20", 3), ("02 001e 20 20010db8 0000 0f9c", "2001:db8::/32", 3996), ("02 001d 00 0000 0001", "0.0.0.0/0", 1)] {
        v.check(bytes, MtPrefixFec::new(text.parse().unwrap(), TopologyId(topology)), json!({"type": 2, "name": "MT Prefix", "prefix": text, "topology": topology}));
    }
    typed_wildcards(&mut v);
    p2mp_pseudowires(&mut v);
    pseudowires(&mut v);
    multipoint(&mut v);
    v
}

#[rustfmt::skip]
fn typed_wildcards(v: &mut Vectors) {
    for (bytes, fec_type, scope, mut json) in [
        ("05 02 02 0002", FecType::PREFIX, WildcardScope::Family(AddressFamily::IPV6), json!({"fec_type": 2, "family": 2})),
        ("05 06 02 0001", FecType::P2MP, WildcardScope::Family(AddressFamily::IPV4), json!({"fec_type": 6, "family": 1})),
        ("05 80 02 7fff", FecType::PW_ID, WildcardScope::PwType(PwType::WILDCARD), json!({"fec_type": 128, "pw_type": 0x7FFF})),
        ("05 81 02 0004", FecType::GENERALIZED_PW_ID, WildcardScope::PwType(PwType::ETHERNET_TAGGED), json!({"fec_type": 129, "pw_type": 4})),
        ("05 02 06 001e 0000 0004", FecType::PREFIX, WildcardScope::Topology(AddressFamily::MT_IPV6, TopologyId::IPV6_MULTICAST), json!({"fec_type": 2, "family": 30, "topology": 4})),
        ("05 82 03 0005 02", FecType::P2MP_PW_UPSTREAM, WildcardScope::PwTunnel(PwType::ETHERNET, PmsiTunnelType::MLDP_P2MP), json!({"fec_type": 130, "pw_type": 5, "tunnel_type": 2})),
        ("05 63 00", FecType(99), WildcardScope::All, json!({"fec_type": 99})),
        ("05 63 01 aa", FecType(99), WildcardScope::Unknown(&[0xAA]), json!({"fec_type": 99, "raw": "aa"})),
    ] {
        (json["type"], json["name"]) = (json!(5), json!("Typed Wildcard"));
        v.check(bytes, TypedWildcardFec::new(fec_type, scope), json);
    }
}

#[rustfmt::skip]
fn pseudowires(v: &mut Vectors) {
    let vccv = Vccv::new(VccvChannels::CONTROL_WORD | VccvChannels::TTL_EXPIRY, VccvChecks::LSP_PING | VccvChecks::BFD_UDP | VccvChecks::BFD_ACH | VccvChecks::SEAMLESS_BFD_UDP);
    let gal = Vccv::new(VccvChannels::GAL, VccvChecks::BFD_UDP | VccvChecks::BFD_UDP_STATUS | VccvChecks::BFD_ACH_STATUS | VccvChecks::SEAMLESS_BFD_ACH);
    let tree = SelectiveTree::new(Some([198, 51, 100, 2].into()), Some([233, 252, 0, 1].into()));
    let parameters: [(&str, InterfaceParameter, Value); 18] = [
        ("01 04 05dc", InterfaceMtu::new(1500).into(), json!({"type": 1, "name": "Interface MTU", "mtu": 1500})),
        ("02 04 001c", MaxAtmCells::new(28).into(), json!({"type": 2, "name": "Maximum ATM Cells", "cells": 28})),
        ("03 05 6765 30", InterfaceDescription::new("ge0").unwrap().into(), json!({"type": 3, "name": "Interface Description", "text": "ge0"})),
        ("04 04 030f", PayloadBytes::new(783).into(), json!({"type": 4, "name": "CEP/TDM Payload Bytes", "bytes": 783})),
        ("05 04 8001", CepOptions::new(0x8001).into(), json!({"type": 5, "name": "CEP Options", "options": 0x8001})),
        ("06 04 0fa0", RequestedVlan::new(4000).into(), json!({"type": 6, "name": "Requested VLAN ID", "vlan_id": 4000})),
        ("07 06 00000020", TdmBitRate::new(32).into(), json!({"type": 7, "name": "CEP/TDM Bit Rate", "rate": 32})),
        ("08 04 0002", FrameRelayDlciLength::new(2).into(), json!({"type": 8, "name": "Frame Relay DLCI Length", "length": 2})),
        ("09 04 0000", Fragmentation::new(&[0, 0]).into(), json!({"type": 9, "name": "Fragmentation Indicator", "data": "0000"})),
        ("0a 04 0004", FcsRetention::new(4).into(), json!({"type": 10, "name": "FCS Retention Indicator", "indicator": 4})),
        ("0b 04 8001", TdmOptions::new(&[0x80, 1]).into(), json!({"type": 11, "name": "TDM Options", "data": "8001"})),
        ("0c 04 05 56", vccv.into(), json!({"type": 12, "name": "VCCV", "checks": {"icmp_ping": false, "lsp_ping": true, "bfd_udp": true, "bfd_udp_status": false, "bfd_ach": true, "bfd_ach_status": false, "seamless_bfd_udp": true, "seamless_bfd_ach": false},
            "channels": {"control_word": true, "router_alert": false, "ttl_expiry": true, "gal": false}})),
        ("0c 04 08 ac", gal.into(), json!({"type": 12, "name": "VCCV", "checks": {"icmp_ping": false, "lsp_ping": false, "bfd_udp": true, "bfd_udp_status": true, "bfd_ach": false, "bfd_ach_status": true, "seamless_bfd_udp": false, "seamless_bfd_ach": true},
            "channels": {"control_word": false, "router_alert": false, "ttl_expiry": false, "gal": true}})),
        ("1b 0c 20 c6336402 20 e9fc0001", tree.into(), json!({"type": 27, "name": "Selective Tree", "source": "198.51.100.2", "group": "233.252.0.1"})),
        ("1b 08 00 20 e9fc0001", SelectiveTree::new(None, tree.group).into(), json!({"type": 27, "name": "Selective Tree", "group": "233.252.0.1"})),
        ("17 04 8000", FlowLabel::TRANSMIT.into(), json!({"type": 23, "name": "Flow Label", "transmit": true, "receive": false})),
        ("17 04 4000", FlowLabel::RECEIVE.into(), json!({"type": 23, "name": "Flow Label", "transmit": false, "receive": true})),
        ("fe 03 aa", Unknown::new(InterfaceParameterType(254), &[0xAA]).into(), json!({"type": 254, "name": "Unknown", "raw": "aa"})),
    ];
    assert_covers(InterfaceParameterKind::ALL, parameters.iter().filter_map(|row| row.1.kind()));
    let fec = PwIdFec::new(PwType::ETHERNET, PwId(100)).with_group_id(PwGroupId(7)).with_control_word(true);
    for (bytes, parameter, json) in parameters {
        v.check(&format!("80 8005 {:02x} 00000007 00000064 {bytes}", 4 + hex(bytes).len()), fec.with_parameters(&[parameter]),
            json!({"type": 128, "name": "PWid", "control_word": true, "pw_type": 5, "group_id": 7, "pw_id": 100, "parameters": [json]}));
    }
    v.check("80 0019 00 01020304", PwIdFec::group(PwType::FRAME_RELAY, PwGroupId(0x0102_0304)),
        json!({"type": 128, "name": "PWid", "control_word": false, "pw_type": 25, "group_id": 0x0102_0304, "parameters": []}));

    let identifiers = [(1, &[0, 0, 0xFB, 0xF4, 0, 0, 0, 9][..]), (2, &[]), (3, &[0xAA, 0xBB])].map(|(code, value)| AttachmentId::new(AttachmentIdType(code), value));
    v.check("81 8004 10 01 08 0000fbf400000009 02 00 03 02 aabb", GeneralizedPwIdFec::new(PwType::ETHERNET_TAGGED, &identifiers).with_control_word(true),
        json!({"type": 129, "name": "Generalized PWid", "control_word": true, "pw_type": 4,
            "agi": {"type": 1, "value": "0000fbf400000009"}, "source": {"type": 2, "value": ""}, "target": {"type": 3, "value": "aabb"}}));
    v.check("81 0005 00", GeneralizedPwIdFec::group(PwType::ETHERNET), json!({"type": 129, "name": "Generalized PWid", "control_word": false, "pw_type": 5}));
}

#[rustfmt::skip]
fn p2mp_pseudowires(v: &mut Vectors) {
    let aii = AggregateAii::new(GlobalId(64500), [192, 0, 2, 1], AttachmentCircuitId(7));
    let (agi, opaque) = (AttachmentId::new(AttachmentIdType(1), &[0, 0, 0xFB, 0xF4, 0, 0, 0, 9]), [L2vpnMulticast::new(11).into()]);
    let (root, ends) = (PwRoot::new(agi, (&aii).into()), "01 08 0000fbf400000009 02 0c 0000fbf4 c0000201 00000007");
    let source = json!({"type": 2, "value": "0000fbf4c000020100000007", "global_id": 64500, "aii_prefix": "192.0.2.1", "circuit_id": 7});
    let json = |code, name, transport: Value| {
        let mut json = json!({"type": code, "name": name, "control_word": code == 130, "pw_type": 5, "agi": {"type": 1, "value": "0000fbf400000009"}, "source": source});
        json.as_object_mut().unwrap().extend((!transport.is_null()).then(|| ("transport".into(), transport)));
        json
    };
    v.check(&format!("82 8005 2b {ends} 02 11 06 0001 04 c6336402 0007 0d 0004 0000000b"),
        P2mpPwUpstreamFec::new(PwType::ETHERNET, &root.with_transport(P2mpFec::new([198, 51, 100, 2], &opaque))).with_control_word(true),
        json(130, "P2MP PW Upstream", json!({"type": 2, "name": "mLDP P2MP LSP", "root": "198.51.100.2", "opaque": [{"type": 13, "name": "L2VPN-MCAST Application", "id": 11}]})));
    v.check(&format!("82 8005 1c {ends} 01 02 aabb"),
        P2mpPwUpstreamFec::new(PwType::ETHERNET, &root.with_transport(Unknown::new(PmsiTunnelType::RSVP_TE_P2MP, &[0xAA, 0xBB]))).with_control_word(true),
        json(130, "P2MP PW Upstream", json!({"type": 1, "name": "RSVP-TE P2MP LSP", "raw": "aabb"})));
    v.check(&format!("84 0005 18 {ends}"), P2pPwDownstreamFec::new(PwType::ETHERNET, &root), json(132, "P2P PW Downstream", Value::Null));
    v.check("82 0004 00", P2mpPwUpstreamFec::group(PwType::ETHERNET_TAGGED), json!({"type": 130, "name": "P2MP PW Upstream", "control_word": false, "pw_type": 4}));
}

#[rustfmt::skip]
fn multipoint(v: &mut Vectors) {
    let (a, g) = (Ipv4Addr::new(198, 51, 100, 2), Ipv4Addr::new(233, 252, 0, 0));
    let (a6, g6) = (Ipv6Addr::new(0x2001, 0xdb8, 0, 0, 0, 0, 0, 2), Ipv6Addr::new(0xff3e, 0, 0, 0, 0, 0, 0xdb8, 0));
    let (v4, v6) = ("c6336402 e9fc0000", "20010db8000000000000000000000002 ff3e0000000000000000 00000db80000");
    let (rd, vpn) = ("0000fbf400000009", RouteDistinguisher(0xFBF4_0000_0009));
    let inner = [GenericLspId::new(5).into()];
    let (tree, tree_bytes) = (P2mpFec::new(a, &inner), "06 0001 04 c6336402 0007 01 0004 00000005");
    let tree_json = json!({"type": 6, "name": "P2MP", "root": a, "opaque": [{"type": 1, "name": "Generic LSP Identifier", "id": 5}]});
    let values: [(String, OpaqueValue, Value); 15] = [
        ("01 0004 01020304".into(), GenericLspId::new(0x0102_0304).into(), json!({"type": 1, "name": "Generic LSP Identifier", "id": 0x0102_0304})),
        (format!("03 0008 {v4}"), TransitSource::new(a, g).into(), json!({"type": 3, "name": "Transit IPv4 Source", "source": a, "group": g})),
        (format!("04 0020 {v6}"), TransitSource::new(a6, g6).into(), json!({"type": 4, "name": "Transit IPv6 Source", "source": a6, "group": g6})),
        (format!("05 0009 18 {v4}"), TransitBidir::new(a, g, 24).into(),
            json!({"type": 5, "name": "Transit IPv4 Bidir", "rendezvous_point": a, "group": g, "mask_length": 24})),
        (format!("06 0021 70 {v6}"), TransitBidir::new(a6, g6, 112).into(),
            json!({"type": 6, "name": "Transit IPv6 Bidir", "rendezvous_point": a6, "group": g6, "mask_length": 112})),
        (format!("09 0011 18 {v4} {rd}"), InVpn::new(TransitBidir::new(a, g, 24), vpn).into(),
            json!({"type": 9, "name": "Transit VPNv4 Bidir", "rendezvous_point": a, "group": g, "mask_length": 24, "route_distinguisher": rd})),
        (format!("0a 0029 70 {v6} {rd}"), InVpn::new(TransitBidir::new(a6, g6, 112), vpn).into(),
            json!({"type": 10, "name": "Transit VPNv6 Bidir", "rendezvous_point": a6, "group": g6, "mask_length": 112, "route_distinguisher": rd})),
        (format!("fa 0010 {v4} {rd}"), InVpn::new(TransitSource::new(a, g), vpn).into(),
            json!({"type": 250, "name": "Transit VPNv4 Source", "source": a, "group": g, "route_distinguisher": rd})),
        (format!("fb 0028 {v6} {rd}"), InVpn::new(TransitSource::new(a6, g6), vpn).into(),
            json!({"type": 251, "name": "Transit VPNv6 Source", "source": a6, "group": g6, "route_distinguisher": rd})),
        (format!("07 0011 {tree_bytes}"), RecursiveValue::new(tree).into(), json!({"type": 7, "name": "Recursive", "element": tree_json})),
        (format!("08 0019 {rd} {tree_bytes}"), VpnRecursiveValue::new(vpn, tree).into(),
            json!({"type": 8, "name": "VPN-Recursive", "route_distinguisher": rd, "element": tree_json})),
        ("0d 0004 05060708".into(), L2vpnMulticast::new(0x0506_0708).into(), json!({"type": 13, "name": "L2VPN-MCAST Application", "id": 0x0506_0708})),
        ("ff 8001 0002 aabb".into(), ExtendedOpaqueValue::new(ExtendedOpaqueType(0x8001), &[0xAA, 0xBB]).into(),
            json!({"type": 255, "name": "Extended", "extended_type": 0x8001, "raw": "aabb"})),
        ("63 0001 aa".into(), Unknown::new(OpaqueValueType(99), &[0xAA]).into(), json!({"type": 99, "name": "Unknown", "raw": "aa"})),
        ("01 0001 aa".into(), Unknown::new(OpaqueValueType(1), &[0xAA]).into(), json!({"type": 1, "name": "Unknown", "raw": "aa"})),
    ];
    assert_covers(OpaqueValueKind::ALL, values.iter().filter_map(|row| row.1.kind()));
    let (id, id_json) = ([values[0].1], values[0].2.clone());
    for (bytes, value, json) in values {
        v.check(&format!("06 0001 04 c0000201 {:04x} {bytes}", hex(&bytes).len()), P2mpFec::new([192, 0, 2, 1], &[value]),
            json!({"type": 6, "name": "P2MP", "root": "192.0.2.1", "opaque": [json]}));
    }
    v.check("07 0001 04 c6336402 0007 01 0004 01020304", Mp2mpUpstreamFec::new(a, &id),
        json!({"type": 7, "name": "MP2MP Upstream", "root": a, "opaque": [id_json]}));
    v.check("09 0001 04 c6336402 0007 01 0004 01020304", HsmpUpstreamFec::new(a, &id), json!({"type": 9, "name": "HSMP Upstream", "root": a, "opaque": [id_json]}));
    v.check("0a 0002 10 20010db8000000000000000000000002 0007 01 0004 01020304", HsmpDownstreamFec::new(a6, &id),
        json!({"type": 10, "name": "HSMP Downstream", "root": a6, "opaque": [id_json]}));
    v.check("08 0002 10 20010db8000000000000000000000002 0007 01 0004 01020304", Mp2mpDownstreamFec::new(a6, &id),
        json!({"type": 8, "name": "MP2MP Downstream", "root": a6, "opaque": [id_json]}));
}

#[test]
fn every_nested_element_round_trips() {
    for_generated(32, |g| {
        for &kind in InterfaceParameterKind::ALL {
            let parameter = InterfaceParameter::generate_kind(kind, g);
            assert_eq!(whole(parameter.encode(&mut Vec::new()).unwrap()), Ok(parameter));
        }
    });
    for &kind in OpaqueValueKind::ALL {
        for_generated(32, |g| {
            let value = OpaqueValue::generate_kind(kind, g);
            assert_eq!(whole(value.encode(&mut Vec::new()).unwrap()), Ok(value));
        });
    }
}

/// Every mapping that is decoded carries one, so its size costs time.
#[test]
fn an_element_stays_small() {
    assert!(size_of::<FecElement>() <= 56, "{}", size_of::<FecElement>());
}

#[test]
fn every_fec_element_round_trips() {
    for &kind in FecKind::ALL {
        for_generated(64, |g| {
            let fec = Fec::from(FecElement::generate_kind(kind, g));
            assert_eq!(Fec::decode(fec.encode(&mut Vec::new()).unwrap()), Ok(fec));
        });
    }
}
