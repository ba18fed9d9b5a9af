//! EtherTypes, the tags that stand among them, and LLC.

use etherparse::err::macsec::HeaderSliceError;
use etherparse::{EtherType, MacsecHeaderSlice};

use super::{Evidence, Layer, Next, Stop, chunk, typed};
use crate::capture::NoteKind;

pub const PPPOE_SESSION: EtherType = EtherType(0x8864);
const MPLS: EtherType = EtherType(0x8847);
const MPLS_MULTICAST: EtherType = EtherType(0x8848);
const BRIDGED_ETHERNET: EtherType = EtherType(0x6558);
const JUMBO_LLC: EtherType = EtherType(0x8870);
const OLD_QINQ: EtherType = EtherType(0x9200);
const CISCO_METADATA: EtherType = EtherType(0x8909);
const VN_TAG: EtherType = EtherType(0x8926);
const BACKBONE_SERVICE: EtherType = EtherType(0x88e7);

/// Up to here, the field is an IEEE 802.3 length.
pub const LONGEST_LLC: u16 = 1500;

/// What follows `ether_type`.
pub fn after_type(ether_type: EtherType, bytes: &[u8]) -> Next {
    match ether_type {
        EtherType::IPV4 | EtherType::IPV6 => Ok((Layer::Ip, 0)),
        MPLS | MPLS_MULTICAST => Ok((Layer::Mpls, 0)),
        _ if is_vlan(ether_type) => typed(bytes, 2),
        EtherType(0..=LONGEST_LLC) | JUMBO_LLC => Ok((Layer::Llc, 0)),
        BRIDGED_ETHERNET => Ok((Layer::Ethernet, 0)),
        PPPOE_SESSION => Ok((Layer::Ppp, 6)),
        EtherType::MACSEC => macsec(bytes),
        CISCO_METADATA => typed(bytes, 6),
        VN_TAG => typed(bytes, 4),
        // IEEE 802.1ah's I-TAG ends with the customer's addresses, so a whole frame follows.
        BACKBONE_SERVICE => Ok((Layer::Ethernet, 4)),
        _ if is_unrelated(ether_type) => Err(Stop::Unrelated),
        EtherType(ether_type) => Err(Stop::Unread(NoteKind::UnknownEtherType { ether_type })),
    }
}

pub const fn is_vlan(ether_type: EtherType) -> bool {
    matches!(
        ether_type,
        EtherType::VLAN_TAGGED_FRAME
            | EtherType::PROVIDER_BRIDGING
            | EtherType::VLAN_DOUBLE_TAGGED_FRAME
            | OLD_QINQ
    )
}

/// Whether it is of a protocol that has no IP inside.
const fn is_unrelated(ether_type: EtherType) -> bool {
    matches!(
        ether_type.0,
        // ARP, reverse ARP (and Cisco's SLARP), Wake-on-LAN, NHRP, PPPoE discovery, EAPOL.
        0x0806 | 0x8035 | 0x0842 | 0x2001 | 0x8863 | 0x888e | 0x88c7
        // LLDP, CDP, LLTD, IEEE 1905, HomePlug, and Realtek's loop detection.
        | 0x88cc | 0x8942 | 0x2000 | 0x88d9 | 0x893a | 0x887b | 0x88e1 | 0x8899
        // Pause frames, LACP, CFM, E-LMI, PTP, MRP and its applications, loopback tests.
        | 0x8808 | 0x8809 | 0x8902 | 0x88ee | 0x88f7 | 0x88e3 | 0x88f5 | 0x88f6 | 0x22ea | 0x9000
        // IS-IS, DEC's protocols, AppleTalk, IPX, Fibre Channel.
        | 0xfefe | 0x22f4 | 0x6001
            ..=0x6004 | 0x809b | 0x80f3 | 0x8137 | 0x8906 | 0x8914
        // PROFINET, EtherCAT, GOOSE, sampled values.
        | 0x8892 | 0x88a4 | 0x88b8 | 0x88ba
    )
}

fn macsec(bytes: &[u8]) -> Next {
    match MacsecHeaderSlice::from_slice(bytes) {
        Ok(tag) if tag.encrypted() => Err(Stop::encrypted("MACsec")),
        Ok(tag) => typed(bytes, if tag.sci_present() { 14 } else { 6 }),
        Err(HeaderSliceError::Len(_)) => Err(Stop::Short),
        Err(HeaderSliceError::Content(_)) => Err(Stop::unsupported("this form of MACsec")),
    }
}

/// IEEE 802.2, with RFC 1483's routed and bridged forms.
pub fn llc(bytes: &[u8], cut: usize) -> Next {
    /// Enough for Cisco's ISL, whose header passes for LLC, and the frame in it.
    const WINDOW: usize = 64;
    let is_ip = |at| {
        let (before, packet) = bytes.split_at_checked(at).unwrap_or_default();
        let evidence = Evidence::of_ip(packet, cut);
        evidence == Evidence::Checksum
            || (evidence != Evidence::None && before.ends_with(&[0x86, 0xdd]))
    };
    let other = || match (0..WINDOW).any(is_ip) {
        true => Stop::unsupported("IP after this kind of LLC header"),
        false => Stop::Unrelated,
    };
    match chunk(bytes, 0)? {
        [0xaa, 0xaa, 3, _] => match chunk(bytes, 3)? {
            [0, 0, 0 | 0xf8, _, _] => typed(bytes, 6),
            // Bridged Ethernet, with or without its check sequence, after two bytes of padding.
            [0, 0x80, 0xc2, 0, 1 | 7] => Ok((Layer::Ethernet, 10)),
            _ => Err(other()),
        },
        [0xfe, 0xfe, 3, 0xcc | 0x8e] => Ok((Layer::Ip, 4)),
        [0xfe, 0xfe, 3, 0xcf] => Ok((Layer::Ppp, 4)),
        _ => Err(other()),
    }
}
