//! tshark reads back the extensions that it knows.
//!
//! It has fields for none of the others, but for their types. Of FEC 130 it misreads what follows
//! the SAII's prefix, and of a hub-and-spoke LSP an IPv6 root. It calls a tunnel malformed that has
//! the length which RFC 6389 draws.

use std::net::Ipv4Addr;
use std::process::Command;

use mpls_wire::capture::Writer;
use mpls_wire::ldp::fec::*;
use mpls_wire::ldp::message::*;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;

use crate::{label, pdu_of, prefix};

const A: Ipv4Addr = Ipv4Addr::new(192, 0, 2, 9);
const GROUP: Ipv4Addr = Ipv4Addr::new(233, 252, 0, 1);

/// Fails unless tshark finds these values in its fields, which are named without `ldp.msg.`.
#[track_caller]
fn assert_read(message: impl EncodeMessage, fields: &[(&str, &str)]) {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut writer = Writer::create(file.path()).unwrap();
    let [from, to] = [1, 2].map(|last| ([192, 0, 2, last], PORT).into());
    writer.udp(from, to, &pdu_of(&message, Dialect::new())).unwrap();
    writer.finish().unwrap();

    let mut tshark = Command::new("tshark");
    tshark.args(["-n", "-Tfields", "-r"]).arg(file.path());
    tshark.args(fields.iter().map(|(name, _)| format!("-eldp.msg.{name}")));
    let text = String::from_utf8(tshark.output().expect("tshark is installed").stdout).unwrap();
    let found = fields.iter().map(|it| it.0).zip(text.trim_end_matches('\n').split('\t'));
    assert_eq!(Vec::from_iter(found), fields);
}

#[test]
#[ignore = "needs tshark"]
#[rustfmt::skip]
fn upstream_assigned_labels_and_hub_and_spoke_trees() {
    let opaque = [GenericLspId::new(5).into()];
    let mapping = LabelMapping::new(1, HsmpDownstreamFec::new(A, &opaque), UpstreamAssignedLabel::new(label(0xABCDE)));
    assert_read(mapping.append(UpstreamTunnel::Multicast { source: A, group: GROUP }), &[
        ("tlv.fec.type", "10"), ("tlv.ldp_p2mp.ipv4_rtnodeaddr", "192.0.2.9"), ("tlv.ldp_p2mp.opvalue", "01000400000005"),
        ("tlv.upstream.label", "0x000abcde"), ("tlv.ipv4_interface_ID.hop_addr", "0.0.0.0")]);
    let request = LabelRequest::new(1, HsmpUpstreamFec::new(A, &opaque)).append(UpstreamAssignedRequest::new());
    assert_read(request.append(QueueRequest::new()), &[
        ("tlv.fec.type", "9"), ("tlv.type", "0x0100,0x0205,0x0971"), ("tlv.upstream_label_req.resvbit", "0x00000000")]);
    assert_read(Initialization::new(1, SessionParameters::new(30, LdpId::new(A, 0))).append(UpstreamAssignmentCapability::new(true)), &[("tlv.upstream.sbit", "1")]);
}

#[test]
#[ignore = "needs tshark"]
#[rustfmt::skip]
fn pseudowires() {
    let aii = AggregateAii::new(GlobalId(64500), A, AttachmentCircuitId(7));
    let (agi, other) = (AttachmentId::new(AttachmentIdType(1), &[1; 8]), AttachmentId::new(AttachmentIdType(1), &[2; 4]));
    assert_read(LabelMapping::new(1, GeneralizedPwIdFec::new(PwType::ETHERNET, &[agi, (&aii).into(), other]), label(16)), &[
        ("tlv.fec.gen.saii.type", "2"), ("tlv.fec.gen.saii.value", "0000fbf4c000020900000007")]);

    let root = PwRoot::new(agi, (&aii).into()).with_transport(P2mpFec::new(A, &[]));
    assert_read(LabelMapping::new(1, P2mpPwUpstreamFec::new(PwType::ETHERNET, &root).with_control_word(true), label(16)), &[
        ("tlv.fec.gen.agi.value", "0101010101010101"), ("tlv.fec.gen.saii.type", "2"), ("tlv.fec.gen.aii.globalid", "64500"), ("tlv.fec.gen.aii.prefix", "3221225993")]);

    // Of the bits for BFD, tshark 4.0 shows only the first.
    for (check, shown) in [(VccvChecks::BFD_UDP, "1"), (VccvChecks::BFD_ACH, "0")] {
        let (parameters, details) = ([Vccv::new(VccvChannels::CONTROL_WORD, check).into()], [LocalSwitchingAddress::new(A).into()]);
        let mapping = LabelMapping::new(1, PwIdFec::new(PwType::ETHERNET, PwId(100)).with_parameters(&parameters), label(16));
        assert_read(mapping.append(SwitchingPoint::new(&details)), &[
            ("tlv.fec.vc.intparam.vccv.cvtype_bfd1", shown), ("tlv.type", "0x0100,0x0200,0x096d")]);
    }
}

#[test]
#[ignore = "needs tshark"]
#[rustfmt::skip]
fn the_headers_of_the_others() {
    assert_read(RgConnect::new(1, RgId(7), "pe1"), &[("type", "0x0700"), ("tlv.type", "0x0005,0x0001"), ("tlv.len", "4,3")]);
    assert_read(LabelMapping::new(1, MtPrefixFec::new(prefix("10.0.0.0/8"), TopologyId(3)), label(16)), &[("tlv.len", "9,4")]);
    assert_read(Notification::new(1, StatusCode::SESSION_REJECTED_TARGETED_APPLICATION), &[("tlv.status.ebit", "1"), ("tlv.status.data", "0x0000004c")]);
}
