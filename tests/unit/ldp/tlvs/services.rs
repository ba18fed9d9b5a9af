//! The TLVs of topologies, upstream-assigned labels, switched pseudowires, MAC flushes and ICCP.

use std::format;

use serde_json::json;

use super::{A, A6, B, Vectors};
use crate::ldp::fec::*;
use crate::ldp::tlv::mac_flush::MacFlushScopeKind;
use crate::ldp::tlv::switching_point::SwitchingDetailKind;
use crate::ldp::tlv::*;
use crate::ldp::*;
use crate::unit::support::*;
use crate::wire::*;

pub(super) fn check_all(v: &mut Vectors) {
    capabilities(v);
    labels(v);
    switching_points(v);
    mac_flushes(v);
    iccp(v);
}

#[rustfmt::skip]
fn capabilities(v: &mut Vectors) {
    let wildcards = [TypedWildcardFec::topology(AddressFamily::MT_IPV4, TopologyId::WILDCARD).into()];
    v.check("850c 000a 80 05 02 06 001d 0000 ffff", MultiTopologyCapability::new(true, &wildcards),
        json!({"announced": true, "wildcards": [{"type": 5, "name": "Typed Wildcard", "fec_type": 2, "family": 29, "topology": 0xFFFF}]}));
    v.check("8507 0001 80", UpstreamAssignmentCapability::new(true), json!({"announced": true}));
    v.check("8902 0001 00", HsmpCapability::new(false), json!({"announced": false}));
    v.check("8972 0002 80 40", NodeProtectionCapability::new(true, ProtectionRoles::MERGE_POINT),
        json!({"announced": true, "point_of_local_repair": false, "merge_point": true}));
    v.check("8972 0002 00 80", NodeProtectionCapability::new(false, ProtectionRoles::POINT_OF_LOCAL_REPAIR),
        json!({"announced": false, "point_of_local_repair": true, "merge_point": false}));
    let applications = [TargetedApplication::enable(TargetedApplicationId::IPV4_REMOTE_LFA), TargetedApplication::disable(TargetedApplicationId::ICCP)];
    v.check("850f 0009 80 0004 8000 0009 0000", TargetedApplicationCapability::new(true, &applications),
        json!({"announced": true, "applications": [{"id": 4, "enabled": true}, {"id": 9, "enabled": false}]}));
    v.check("8703 0002 8000", P2mpPwCapability::new(true), json!({"announced": true}));
    v.check("8700 0004 8000 01 00", IccpCapability::new(true), json!({"announced": true, "major_version": 1, "minor_version": 0}));
}

#[rustfmt::skip]
fn labels(v: &mut Vectors) {
    v.check("0204 0008 00000000 000abcde", UpstreamAssignedLabel::new(Label::new(0xABCDE).unwrap()), json!({"label": 0xABCDE}));
    v.check("0205 0004 00000000", UpstreamAssignedRequest::new(), json!({}));
    v.check("8971 0000", QueueRequest::new(), json!({}));

    let opaque = [GenericLspId::new(5).into()];
    for (bytes, tunnel, json) in [
        ("001c 0010 01020304 0000 0506 c0000201", UpstreamTunnel::RsvpP2mp { p2mp_id: 0x0102_0304, tunnel_id: 0x0506, extended_tunnel_id: A },
            json!({"type": 28, "name": "RSVP-TE P2MP LSP", "p2mp_id": 0x0102_0304, "tunnel_id": 0x0506, "extended_tunnel_id": A})),
        ("001d 0015 06 0001 04 c0000201 0007 01 0004 00000005 000000", UpstreamTunnel::LdpP2mp(P2mpFec::new(A, &opaque)),
            json!({"type": 29, "name": "LDP P2MP LSP", "root": A, "opaque": [{"type": 1, "name": "Generic LSP Identifier", "id": 5}]})),
        ("001e 000c c0000201 c6336402", UpstreamTunnel::Multicast { source: A, group: B }, json!({"type": 30, "name": "IP Multicast Tunnel", "source": A, "group": B})),
        ("001f 000c c0000201 00000011", UpstreamTunnel::ContextLabel { source: A, label: Label::from(17) },
            json!({"type": 31, "name": "MPLS Context Label", "source": A, "label": 17})),
    ] {
        let bytes = hex(&format!("082d {:04x} 00000000 00000000 {bytes}", 8 + hex(bytes).len()));
        assert_eq!(tunnel.encode_tlvs(&mut [0; 64]).unwrap(), bytes);
        let hop = HopInterface::decode(&bytes[4..]).unwrap();
        assert!(hop.tunnels().eq([tunnel]), "{hop}");
        assert_eq!(json_of(&hop)["tunnels"], json!([json]));
    }
}

#[rustfmt::skip]
fn switching_points(v: &mut Vectors) {
    let identifiers = [(1, &[0xAA][..]), (3, &[0xBB]), (4, &[0xCC])].map(|(code, value)| AttachmentId::new(AttachmentIdType(code), value));
    let details: [SwitchingDetail; 7] = [SegmentPwId::new(PwId(0x0102_0304)).into(), SwitchingPointDescription::new("spe").into(),
        LocalSwitchingAddress::new(A).into(), RemoteSwitchingAddress::new(A6).into(), SegmentFec::new(identifiers).into(),
        L2PwAddress::new(AggregateAii::new(GlobalId(64500), B, AttachmentCircuitId(0))).into(), Unknown::new(SwitchingDetailType(7), &[0xDD]).into()];
    assert_covers(SwitchingDetailKind::ALL, details.iter().filter_map(SwitchingDetail::kind));
    v.check("896d 0041  01 04 01020304  02 03 737065  03 04 c0000201  04 10 20010db8000000000000000000000001
             05 09 0101aa 0301bb 0401cc  06 0e 02 0c 0000fbf4 c6336402 00000000  07 01 dd", SwitchingPoint::new(&details), json!({"details": [
        {"type": 1, "name": "PWid of Last Segment", "pw_id": 0x0102_0304}, {"type": 2, "name": "Description", "text": "spe"},
        {"type": 3, "name": "Local IP Address", "address": A}, {"type": 4, "name": "Remote IP Address", "address": A6},
        {"type": 5, "name": "FEC of Last Segment", "agi": {"type": 1, "value": "aa"}, "source": {"type": 3, "value": "bb"}, "target": {"type": 4, "value": "cc"}},
        {"type": 6, "name": "L2 PW Address", "global_id": 64500, "aii_prefix": B, "circuit_id": 0}, {"type": 7, "name": "Static PW Segment ID", "raw": "dd"}]}));
}

#[rustfmt::skip]
fn mac_flushes(v: &mut Vectors) {
    let (macs, ids) = ([MacAddress([0, 0, 0x5E, 0, 0x53, 1])], [ServiceInstanceId(0x01_0203), ServiceInstanceId(9)]);
    let scopes: [MacFlushScope; 2] = [BackboneMacs::new(&macs).into(), BackboneServices::new(&ids).into()];
    assert_covers(MacFlushScopeKind::ALL, scopes.iter().filter_map(MacFlushScope::kind));
    v.check("c406 0015 80  0407 0006 00005e005301  0408 0006 010203 000009", MacFlush::new(MacFlushFlags::CUSTOMER, &scopes), json!({"customer": true, "negative": false, "scopes": [
        {"type": 0x0407, "name": "PBB B-MAC List", "addresses": ["00:00:5e:00:53:01"]}, {"type": 0x0408, "name": "PBB I-SID List", "ids": [0x01_0203, 9]}]}));
    v.check("c406 0001 40", MacFlush::new(MacFlushFlags::NEGATIVE, &[]), json!({"customer": false, "negative": true, "scopes": []}));
}

#[rustfmt::skip]
fn iccp(v: &mut Vectors) {
    let (version, version_json) = (RequestedVersion::new(TlvType(0x0030), 1), json!({"connection": 0x30, "version": 1}));
    v.check("0001 0003 706531", IccSenderName::new("pe1"), json!({"text": "pe1"}));
    v.check("0003 0004 0030 0001", version, version_json.clone());
    v.check("0004 0004 00010010", DisconnectCode::new(StatusCode::ICCP_RG_REMOVED), json!({"code": 0x0001_0010, "name": "ICCP RG Removed"}));
    v.check("0005 0004 01020304", RedundancyGroup::new(RgId(0x0102_0304)), json!({"id": 0x0102_0304}));
    let details = [ReturnedTlv::new(TlvType(0x0030), TlvBits::NONE, &[0, 2, 0x80, 0]).into(), version.into()];
    v.check("0002 0018 00010005 00000009  0030 0004 00028000  0003 0004 0030 0001", Nak::new(StatusCode::INCOMPATIBLE_ICCP_VERSION, MessageId(9), &details),
        json!({"code": 0x0001_0005, "name": "Incompatible ICCP Protocol Version", "message_id": 9, "details": [
            {"type": 0x30, "name": "mLACP Connect", "u": false, "f": false, "raw": "00028000"},
            {"type": 3, "name": "Requested Protocol Version", "u": false, "f": false, "value": version_json}]}));
}
