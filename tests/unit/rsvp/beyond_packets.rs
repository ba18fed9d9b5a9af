//! The traffic parameters of GMPLS, and the sessions that are no LSP tunnel and no plain flow.

use serde_json::{Value, json};

use super::objects::{A, A6, B, B6, Vectors};
use crate::rsvp::object::*;
use crate::wire::diffserv::PhbId;
use crate::wire::{Bandwidth, BurstSize};

const VPN: u64 = 0x0001_C633_6401_0007;
const VPN_HEX: &str = "0001c63364010007";

pub(super) fn all(v: &mut Vectors) {
    for group in [sessions, senders, hops, traffic, others] {
        group(v);
    }
}

#[rustfmt::skip]
fn sessions(v: &mut Vectors) {
    v.check("0010 01 07 <B> 0102 0029 <A>", Session::from(LspTunnel::new(B, 41, A).with_call_id(0x0102)),
        json!({"endpoint": B, "call_id": 0x0102, "tunnel_id": 41, "extended_tunnel_id": A}));
    v.check("0028 01 08 <B6> 0102 0029 <A6>", Session::from(LspTunnel::new(B6, 41, A6).with_call_id(0x0102)),
        json!({"endpoint": B6, "call_id": 0x0102, "tunnel_id": 41, "extended_tunnel_id": A6}));
    v.check("0010 01 0b <B> 0000 0029 <A>", Session::from(UniSession::new(B, 41, A)), json!({"endpoint": B, "tunnel_id": 41, "extended_tunnel_id": A}));

    let mut ipsec = IpsecSession::new(B, 50, 0x2003);
    ipsec.flags = SessionFlags::POLICE;
    v.check("000c 01 03 <B> 32 01 2003", Session::from(ipsec), json!({"destination": B, "protocol": 50, "virtual_port": 0x2003, "flags": {"police": true}}));
    v.check("0018 01 04 <B6> 33 00 2003", Session::from(IpsecSession::new(B6, 51, 0x2003)), json!({"destination": B6, "protocol": 51, "virtual_port": 0x2003}));

    let (mut aggregate, aggregate6) = (AggregateSession::new(B, 46), AggregateSession::new(B6, 10));
    aggregate.flags = SessionFlags::POLICE;
    v.check("000c 01 09 <B> 00 01 00 2e", Session::from(aggregate), json!({"destination": B, "dscp": 46, "flags": {"police": true}}));
    v.check("0018 01 0a <B6> 00 00 00 0a", Session::from(aggregate6), json!({"destination": B6, "dscp": 10}));
    v.check("0014 01 15 0001c63364010007 <B> 00 01 00 2e", Session::from(InVpn::new(aggregate, VPN)),
        json!({"route_distinguisher": VPN_HEX, "destination": B, "dscp": 46, "flags": {"police": true}}));
    v.check("0020 01 16 0001c63364010007 <B6> 00 00 00 0a", Session::from(InVpn::new(aggregate6, VPN)), json!({"route_distinguisher": VPN_HEX, "destination": B6, "dscp": 10}));

    let mut flow = IpSession::new(B, 17, 5004);
    flow.flags = SessionFlags::POLICE;
    v.check("0014 01 13 0001c63364010007 <B> 11 01 138c", Session::from(InVpn::new(flow, VPN)),
        json!({"route_distinguisher": VPN_HEX, "destination": B, "protocol": 17, "port": 5004, "flags": {"police": true}}));
    v.check("0020 01 14 0001c63364010007 <B6> 06 00 138c", Session::from(InVpn::new(IpSession::new(B6, 6, 5004), VPN)),
        json!({"route_distinguisher": VPN_HEX, "destination": B6, "protocol": 6, "port": 5004}));

    let mut generic = GenericAggregateSession::new(B, PhbId(0xB800), 0x0203, 0x0405_0607);
    generic.flags = SessionFlags::POLICE;
    v.check("001c 01 17 0001c63364010007 <B> 00 01 b800 0000 0203 04050607", Session::from(InVpn::new(generic, VPN)),
        json!({"route_distinguisher": VPN_HEX, "destination": B, "flags": {"police": true}, "phb": 0xB800, "virtual_port": 0x0203, "extended_virtual_port": 0x0405_0607}));
    v.check("0028 01 18 0001c63364010007 <B6> 00 00 2802 0000 0203 04050607", Session::from(InVpn::new(GenericAggregateSession::new(B6, PhbId(0x2802), 0x0203, 0x0405_0607), VPN)),
        json!({"route_distinguisher": VPN_HEX, "destination": B6, "phb": 0x2802, "virtual_port": 0x0203, "extended_virtual_port": 0x0405_0607}));
}

#[rustfmt::skip]
fn senders(v: &mut Vectors) {
    let mut both = |length: &str, rest: &str, sender: SenderTemplate, json: Value| {
        v.check(&[length, "0b", rest].concat(), sender, json.clone());
        v.check(&[length, "0a", rest].concat(), FilterSpec::new(sender), json);
    };
    both("000c", "04 <A> 01020304", IpsecSender::new(A, 0x0102_0304).into(), json!({"address": A, "spi": 0x0102_0304}));
    both("0018", "05 <A6> 01020304", IpsecSender::new(A6, 0x0102_0304).into(), json!({"address": A6, "spi": 0x0102_0304}));
    both("0008", "09 <A>", AggregateSender::new(A).into(), json!({"address": A}));
    both("0014", "0a <A6>", AggregateSender::new(A6).into(), json!({"address": A6}));
    both("0014", "0e 0001c63364010007 <A> 0000 138d", InVpn::new(IpSender::new(A, 5005), VPN).into(), json!({"route_distinguisher": VPN_HEX, "address": A, "port": 5005}));
    both("0020", "0f 0001c63364010007 <A6> 0000 138d", InVpn::new(IpSender::new(A6, 5005), VPN).into(), json!({"route_distinguisher": VPN_HEX, "address": A6, "port": 5005}));
    both("0010", "10 0001c63364010007 <A>", InVpn::new(AggregateSender::new(A), VPN).into(), json!({"route_distinguisher": VPN_HEX, "address": A}));
    both("001c", "11 0001c63364010007 <A6>", InVpn::new(AggregateSender::new(A6), VPN).into(), json!({"route_distinguisher": VPN_HEX, "address": A6}));
}

#[rustfmt::skip]
fn hops(v: &mut Vectors) {
    v.check("0018 03 05 <A> 0001c63364010007 <B> 00000005", RsvpHop::new(A, 5).with_vpn_address(B, VPN),
        json!({"address": A, "route_distinguisher": VPN_HEX, "vpn_address": B, "logical_interface": 5}));
    v.check("0030 03 06 <A6> 0001c63364010007 <B6> 00000005", RsvpHop::new(A6, 5).with_vpn_address(B6, VPN),
        json!({"address": A6, "route_distinguisher": VPN_HEX, "vpn_address": B6, "logical_interface": 5}));
}

#[rustfmt::skip]
fn traffic(v: &mut Vectors) {
    let mut both = |length: &str, rest: &str, traffic: GmplsTraffic<'_>, json: Value| {
        v.check(&[length, "0c", rest].concat(), SenderTspec::from_gmpls(traffic), json.clone());
        v.check(&[length, "09", rest].concat(), Flowspec::from_gmpls(traffic), json);
    };
    let mut sonet = SonetTraffic::new(SonetSignal::VC_4).with_contiguous(16);
    (sonet.virtual_components, sonet.multiplier, sonet.profile) = (7, 3, SonetProfile(9));
    for (flag, word, key) in [(SonetTransparency::SECTION, "00000001", "section"), (SonetTransparency::LINE, "00000002", "line")] {
        sonet.transparency = flag;
        both("0014", &["04 06 01 0010 0007 0003", word, "00000009"].concat(), sonet.into(), json!({"signal_type": 6, "concatenation": {"standard": true},
            "contiguous_components": 16, "virtual_components": 7, "multiplier": 3, "transparency": {key: true}, "profile": 9}));
    }

    let mut g709 = G709Traffic::new(G709Signal::ODU2);
    (g709.multiplexed_components, g709.virtual_components, g709.multiplier) = (4, 7, 3);
    both("0010", "05 02 00 0004 0007 0003 00000000", g709.into(), json!({"signal_type": 2, "multiplexed_components": 4, "virtual_components": 7, "multiplier": 3}));

    let mut profile = BandwidthProfile::new(Bandwidth::from_bytes_per_second(125_000.0), BurstSize::from_bytes(2000.0))
        .with_excess(Bandwidth::from_bytes_per_second(62_500.0), BurstSize::from_bytes(4000.0));
    for (flag, byte, key) in [(BandwidthProfileFlags::COUPLING, "01", "coupling"), (BandwidthProfileFlags::COLOR_AWARE, "02", "color_aware")] {
        (profile.flags, profile.index) = (flag, 5);
        let tlvs = [UnknownEthernetTlv::new(EthernetTlvType(240), &[0xAB]).into(), profile.into()];
        both("0028", &["06 0002 05dc 00f0 0005 ab000000 0002 0018", byte, "05 0000 47f42400 44fa0000 47742400 457a0000"].concat(),
            EthernetTraffic::new(SwitchingGranularity::FRAME, 1500, &tlvs).into(),
            json!({"granularity": 2, "mtu": 1500, "tlvs": [{"type": 240, "raw": "ab"}, {"type": 2, "flags": {key: true}, "index": 5,
                "committed_rate": 125_000.0, "committed_burst": 2000.0, "excess_rate": 62_500.0, "excess_burst": 4000.0}]}));
    }

    both("0008", "08 0104 0000", FlexiGridTraffic::new(0x0104).into(), json!({"slot_width": 0x0104}));
}

#[rustfmt::skip]
fn others(v: &mut Vectors) {
    v.check("000c e1 01 000000b8 00000028", Dclass::new(&[DclassEntry::new(46), DclassEntry::new(10)]), json!({"dscps": [46, 10]}));

    let level = UnknownUniSubobject::new(UniSubobjectType::SERVICE_LEVEL, 1, &[9, 0, 0, 0]);
    let subobjects = [UniSubobject::Destination(B.into()), UniSubobject::Source(A6.into()), UniSubobject::Unknown(level)];
    v.check("0028 e5 01 0008 02 01 <B> 0014 01 02 <A6> 0008 05 01 09000000", GeneralizedUni::new(&subobjects), json!({"subobjects": [
        {"type": 2, "sub_type": 1, "address": B}, {"type": 1, "sub_type": 2, "address": A6}, {"type": 5, "sub_type": 1, "raw": "09000000"}]}));
}
