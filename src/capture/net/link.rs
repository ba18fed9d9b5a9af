//! Link layers and tunnel headers: all that can stand before an IP header.

use crate::capture::outline::be16;

const IPV4: u16 = 0x0800;
const IPV6: u16 = 0x86dd;
const MPLS: u16 = 0x8847;
const MPLS_MULTICAST: u16 = 0x8848;
const BRIDGED_ETHERNET: u16 = 0x6558;

/// A kind of header.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layer {
    Ethernet,
    /// What follows an EtherType, or an IEEE 802.3 length.
    EtherType(u16),
    Snap,
    LinuxSll,
    LinuxSll2,
    Loopback,
    Ppp,
    CiscoHdlc,
    FrameRelay,
    Mpls,
    Gre,
    Vxlan,
    Ip,
}

impl Layer {
    /// The first header of a frame, by the number that capture files give its link.
    pub const fn of_link_type(link_type: u16) -> Option<Self> {
        Some(match link_type {
            0 | 108 => Self::Loopback,
            1 => Self::Ethernet,
            9 | 50 => Self::Ppp,
            // 12 and 14 are what older systems wrote for raw IP.
            12 | 14 | 101 | 228 | 229 => Self::Ip,
            104 => Self::CiscoHdlc,
            107 => Self::FrameRelay,
            113 => Self::LinuxSll,
            219 => Self::Mpls,
            276 => Self::LinuxSll2,
            _ => return None,
        })
    }

    /// The IP packet under this header and those that follow it, if there is one.
    pub fn ip_packet(mut self, mut bytes: &[u8]) -> Option<&[u8]> {
        while self != Self::Ip {
            let (next, length) = self.header(bytes)?;
            (self, bytes) = (next, bytes.get(length..)?);
        }
        Some(bytes)
    }

    /// What follows this header, and the header's length.
    fn header(self, bytes: &[u8]) -> Option<(Self, usize)> {
        let typed = |at, length| Some((Self::EtherType(be16(bytes, at)?), length));
        match self {
            Self::Ethernet => typed(12, 14),
            Self::LinuxSll => typed(14, 16),
            Self::LinuxSll2 => typed(0, 20),
            Self::CiscoHdlc => typed(2, 4),
            Self::Snap if bytes.starts_with(&[0xaa, 0xaa, 3, 0, 0, 0]) => typed(6, 8),
            Self::EtherType(0..=1500) => Some((Self::Snap, 0)),
            Self::EtherType(IPV4 | IPV6) => Some((Self::Ip, 0)),
            Self::EtherType(MPLS | MPLS_MULTICAST) => Some((Self::Mpls, 0)),
            Self::EtherType(BRIDGED_ETHERNET) => Some((Self::Ethernet, 0)),
            // VLAN tags.
            Self::EtherType(0x8100 | 0x88a8 | 0x9100 | 0x9200) => typed(2, 4),
            // A PPPoE session.
            Self::EtherType(0x8864) => Some((Self::Ppp, 6)),
            Self::Loopback => loopback(bytes),
            Self::Ppp => ppp(bytes),
            Self::FrameRelay => frame_relay(bytes),
            Self::Mpls => mpls(bytes),
            Self::Gre => gre(bytes),
            Self::Vxlan => Some((Self::Ethernet, 8)),
            Self::EtherType(_) | Self::Snap | Self::Ip => None,
        }
    }
}

/// An address family in either byte order. Systems disagree on IPv6's.
fn loopback(bytes: &[u8]) -> Option<(Layer, usize)> {
    let (&[family, 0, 0, 0] | &[0, 0, 0, family]) = bytes.first_chunk()? else { return None };
    matches!(family, 2 | 10 | 23 | 24 | 28 | 30).then_some((Layer::Ip, 4))
}

fn ppp(bytes: &[u8]) -> Option<(Layer, usize)> {
    let start = match bytes {
        [0xff, 0x03, ..] => 2,
        // Serial links that capture as PPP may carry Cisco's framing.
        [0x0f | 0x8f, 0x00, ..] => return Some((Layer::CiscoHdlc, 0)),
        _ => 0,
    };
    match bytes.get(start..)? {
        [0x21 | 0x57, ..] => Some((Layer::Ip, start + 1)),
        [0x00, 0x21 | 0x57, ..] => Some((Layer::Ip, start + 2)),
        [0x02, 0x81 | 0x83, ..] => Some((Layer::Mpls, start + 2)),
        _ => None,
    }
}

/// An address of two to four bytes, then RFC 2427's encapsulation or Cisco's EtherType.
fn frame_relay(bytes: &[u8]) -> Option<(Layer, usize)> {
    let start = bytes.iter().take(4).position(|byte| byte & 1 == 1)? + 1;
    let typed = |at| Some((Layer::EtherType(be16(bytes, start + at)?), start + at + 2));
    match bytes.get(start..)? {
        [0x03, 0xcc | 0x8e, ..] => Some((Layer::Ip, start + 2)),
        [0x03, 0x00, 0xcc | 0x8e, ..] => Some((Layer::Ip, start + 3)),
        [0x03, 0x00, 0x80, 0, 0, 0, ..] => typed(6),
        [0x03, 0x80, 0, 0, 0, ..] => typed(5),
        [0x03, ..] => None,
        _ => typed(0),
    }
}

/// A label stack does not say what it carries; the first four bits after it are the usual guide.
fn mpls(bytes: &[u8]) -> Option<(Layer, usize)> {
    let bottom =
        bytes.chunks_exact(4).position(|entry| matches!(entry, [_, _, s, _] if s & 1 == 1));
    let length = 4 * (bottom? + 1);
    match bytes.get(length)? >> 4 {
        4 | 6 => Some((Layer::Ip, length)),
        // A pseudowire's control word.
        0 => Some((Layer::Ethernet, length + 4)),
        _ => None,
    }
}

fn gre(bytes: &[u8]) -> Option<(Layer, usize)> {
    const CHECKSUM_KEY_SEQUENCE: u16 = 0xb000;
    const SEQUENCE: u16 = 0x1000;
    const ROUTING_VERSION: u16 = 0x4007;
    let flags = be16(bytes, 0).filter(|flags| flags & ROUTING_VERSION == 0)?;
    let length = 4 + 4 * (flags & CHECKSUM_KEY_SEQUENCE).count_ones() as usize;
    Some(match be16(bytes, 2)? {
        // ERSPAN, in which routers mirror a port: types I, II and III.
        0x88be if flags & SEQUENCE == 0 => (Layer::Ethernet, length),
        0x88be => (Layer::Ethernet, length + 8),
        0x22eb => (Layer::Ethernet, length + 12 + 8 * usize::from(bytes.get(length + 11)? & 1)),
        ether_type => (Layer::EtherType(ether_type), length),
    })
}
