//! The TLVs that later RFCs add to LDP and CR-LDP.

use std::format;

use serde_json::{Value, json};

use super::{A, A6, B, Vectors};
use crate::ldp::fec::*;
use crate::ldp::tlv::multipoint::MpStatusKind;
use crate::ldp::tlv::*;
use crate::ldp::*;
use crate::unit::support::*;
use crate::wire::diffserv::{ExpMapping, PhbId};
use crate::wire::gmpls::*;
use crate::wire::*;

pub(super) fn check_all(v: &mut Vectors) {
    capabilities(v);
    fault_tolerance(v);
    pseudowires(v);
    forwarding(v);
    gmpls(v);
}

/// An object in which, of these `keys`, only `set` is true.
fn only(set: &str, keys: impl IntoIterator<Item = &'static str>) -> Value {
    keys.into_iter().map(|key| (key, key == set)).collect()
}

#[rustfmt::skip]
fn capabilities(v: &mut Vectors) {
    let (yes, no) = (|| json!({"announced": true}), || json!({"announced": false}));
    v.check("8506 0001 80", DynamicCapability::new(true), yes());
    v.check("8508 0001 80", P2mpCapability::new(true), yes());
    v.check("8509 0001 00", Mp2mpCapability::new(false), no());
    v.check("850a 0001 80", MakeBeforeBreakCapability::new(true), yes());
    v.check("850b 0001 80", TypedWildcardCapability::new(true), yes());
    v.check("8603 0001 80", UnrecognizedNotificationCapability::new(true), yes());
    let elements = [StateControl::disable(LdpApplication::IPV6_PREFIXES), StateControl::enable(LdpApplication::GENERALIZED_PW_ID)];
    v.check("850d 0003 80 a0 40", StateAdvertisementControl::new(&elements).unwrap(),
        json!({"announced": true, "elements": [{"application": 2, "disabled": true}, {"application": 4, "disabled": false}]}));
    let returned = [ReturnedTlv::new(TlvType::P2MP_CAPABILITY, TlvBits::NONE, &[0x80]), ReturnedTlv::new(TlvType(0x0AAA), TlvBits::UF, &[])];
    v.check("8304 0009 0508 0001 80 caaa 0000", ReturnedTlvs::new(&returned), json!({"tlvs": [
        {"type": 0x0508, "name": "P2MP Capability", "u": false, "f": false, "raw": "80"},
        {"type": 0x0AAA, "name": "Unknown", "u": true, "f": true, "raw": ""}]}));
    v.check("8701 0004 40000000", DualStack::new(TransportPreference::IPV4), json!({"preference": 4, "cisco_placement": false}));
    v.check("8701 0004 00000006", DualStack::new(TransportPreference::IPV6).with_cisco_placement(true), json!({"preference": 6, "cisco_placement": true}));
}

#[rustfmt::skip]
fn fault_tolerance(v: &mut Vectors) {
    let flags = [(FtFlags::RECONNECT, "8000", "reconnect"), (FtFlags::SAVE_STATE, "0008", "save_state"), (FtFlags::ALL_LABELS, "0004", "all_labels"),
        (FtFlags::CHECKPOINTING, "0002", "checkpointing"), (FtFlags::LEARN_FROM_NETWORK, "0001", "learn_from_network")];
    for (flag, bytes, key) in flags {
        let mut json = only(key, flags.map(|row| row.2));
        (json["reconnect_timeout"], json["recovery_time"]) = (json!(120_000), json!(90_000));
        v.check(&format!("8503 000c {bytes} 0000 0001d4c0 00015f90"), FtSession::new(flag, 120_000, 90_000), json);
    }
    v.check("0203 0004 01020304", FtProtection::new(FtSequenceNumber(0x0102_0304)), json!({"sequence_number": 0x0102_0304}));
    v.check("0504 0004 05060708", FtAck::new(FtSequenceNumber(0x0506_0708)), json!({"sequence_number": 0x0506_0708}));
    v.check("0505 0000", FtCork::new(), json!({}));
}

#[rustfmt::skip]
fn pseudowires(v: &mut Vectors) {
    let flags = [(PwStatus::NOT_FORWARDING, "01", "not_forwarding"), (PwStatus::ATTACHMENT_RECEIVE_FAULT, "02", "attachment_receive_fault"),
        (PwStatus::ATTACHMENT_TRANSMIT_FAULT, "04", "attachment_transmit_fault"), (PwStatus::NETWORK_RECEIVE_FAULT, "08", "network_receive_fault"),
        (PwStatus::NETWORK_TRANSMIT_FAULT, "10", "network_transmit_fault"), (PwStatus::STANDBY, "20", "standby"),
        (PwStatus::REQUEST_SWITCHOVER, "40", "request_switchover")];
    for (flag, byte, key) in flags {
        v.check(&format!("896a 0004 000000{byte}"), flag, only(key, flags.map(|row| row.2)));
    }
    v.check("096b 0004 01 04 2328", PwInterfaceParameters::new(&[InterfaceMtu::new(9000).into()]),
        json!({"parameters": [{"type": 1, "name": "Interface MTU", "mtu": 9000}]}));
    v.check("096c 0004 01020304", PwGroup::new(PwGroupId(0x0102_0304)), json!({"group_id": 0x0102_0304}));
    v.check("8404 000c 00005e005301 00005e0053ff", MacList::new(&[MacAddress([0, 0, 0x5E, 0, 0x53, 1]), MacAddress([0, 0, 0x5E, 0, 0x53, 0xFF])]),
        json!({"addresses": ["00:00:5e:00:53:01", "00:00:5e:00:53:ff"]}));
    v.check("8404 0000", MacList::new(&[]), json!({"addresses": []}));
}

#[rustfmt::skip]
fn forwarding(v: &mut Vectors) {
    let repairers = [PlrEntry::new(A, true), PlrEntry::new(B, false)];
    let elements: [MpStatusElement; 4] = [MakeBeforeBreak::ACK.into(), Unknown::new(MpStatusType(9), &[0xAA, 0xBB]).into(),
        PlrStatus::ipv4(&repairers).into(), ProtectedNode::new(A6).into()];
    assert_covers(MpStatusKind::ALL, elements.iter().filter_map(MpStatusElement::kind));
    v.check("896f 0009 01 0001 02 09 0002 aabb", MpStatus::new(&elements[..2]),
        json!({"elements": [{"type": 1, "name": "Make Before Break", "code": 2}, {"type": 9, "name": "Unknown", "raw": "aabb"}]}));
    v.check("896f 0027 02 000f 0001 02 8000 c0000201 0000 c6336402  03 0012 0002 20010db8000000000000000000000001", MpStatus::new(&elements[2..]), json!({"elements": [
        {"type": 2, "name": "PLR Status", "family": 1, "entries": [{"address": A, "added": true}, {"address": B, "added": false}]},
        {"type": 3, "name": "Protected Node Status", "address": A6}]}));
    v.check("c206 0000", EntropyLabelCapability::new(), json!({}));
    v.check("c601 0002 05d8", Mtu::new(1496), json!({"mtu": 1496}));
    let mappings = [ExpMapping::new(5, PhbId(0xB800)), ExpMapping::new(1, PhbId(0x2800))];
    v.check("0901 000c 00000002 0005b800 00012800", DiffServ::e_lsp(&mappings).unwrap(),
        json!({"mappings": [{"exp": 5, "phb": 0xB800}, {"exp": 1, "phb": 0x2800}]}));
    v.check("0901 0004 8000 2802", DiffServ::l_lsp(PhbId(0x2802)), json!({"scheduling_class": 0x2802}));
}

#[rustfmt::skip]
fn gmpls(v: &mut Vectors) {
    v.check("0824 0004 08 96 0021", GeneralizedLabelRequest::new(LspEncoding::LAMBDA, SwitchingType::LSC, GeneralizedPid::ETHERNET),
        json!({"encoding": 8, "switching_type": 150, "payload": 33}));
    v.check("0826 0004 00000011", UpstreamLabel::new(17), json!({"label": 17}));
    v.check("0904 0004 00000012", SuggestedLabel::new(18), json!({"label": 18}));
    v.check("0828 000c 00000007 00000010 00000018", WavebandLabel::new(7, 16, 24), json!({"id": 7, "start": 16, "end": 24}));
    let set = LabelSet::new(LabelSetAction::EXCLUSIVE_LIST, 0x0825, &[19]);
    let json = json!({"action": 1, "label_type": 0x0825, "subchannels": [19]});
    v.check("0827 0008 01000825 00000013", set, json.clone());
    v.check("082a 0008 01000825 00000013", AcceptableLabelSet::new(set), json);

    // The keys of these two are checked with their formats.
    let (status, protection) = (AdminStatus::REFLECT | AdminStatus::DELETION_IN_PROGRESS, Protection::new(LinkProtection::UNPROTECTED));
    v.check("082b 0004 80000001", status, json_of(&status));
    v.check("0835 0004 00000002", protection, json_of(&protection));

    let (index, a6) = ("0003 000c c6336402 0000000d", "20010db8000000000000000000000001");
    let interfaces = [InterfaceIndex::new(B, 13).into()];
    let json = json!([{"type": 3, "name": "Interface Index", "address": B, "interface_id": 13}]);
    v.check(&format!("082d 0014 c0000201 00000005 {index}"), HopInterface::new(A, 5, &interfaces),
        json!({"address": A, "logical_interface": 5, "interfaces": json}));
    v.check(&format!("082e 0020 {a6} 00000005 {index}"), HopInterface::new(A6, 5, &interfaces),
        json!({"address": A6, "logical_interface": 5, "interfaces": json}));
    v.check(&format!("c82f 0014 c0000201 44000005 {index}"), InterfaceStatus::new(A, StatusCode::RESOURCE_UNAVAILABLE, &interfaces),
        json!({"address": A, "code": 0x0400_0005, "fatal": false, "forward": true, "interfaces": json}));
    v.check(&format!("8830 0020 {a6} 80000019 {index}"), InterfaceStatus::new(A6, StatusCode::INTERNAL_ERROR, &interfaces),
        json!({"address": A6, "code": 0x19, "fatal": true, "forward": false, "interfaces": json}));
}
