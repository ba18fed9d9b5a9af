//! Link layers and tunnel headers: all that can stand before an IP header.

mod ethernet;
mod evidence;
mod host;
mod juniper;
mod serial;
mod tunnel;

use etherparse::EtherType;

pub use self::evidence::Evidence;
pub use self::tunnel::on_udp_port;
use crate::capture::NoteKind;
use crate::capture::outline::be16;

/// A kind of header.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layer {
    Ethernet,
    /// What follows an EtherType, or an IEEE 802.3 length.
    EtherType(EtherType),
    Llc,
    /// RFC 1483: LLC, or IP alone on its circuit.
    Atm,
    SunAtm,
    LinuxSll,
    LinuxSll2,
    Loopback,
    Nflog,
    Pktap,
    Juniper(juniper::Medium),
    Ppp,
    CiscoHdlc,
    FrameRelay,
    Mpls,
    Gre,
    EtherIp,
    Vxlan,
    VxlanGpe,
    Geneve,
    Tzsp,
    Ip,
}

/// Why a frame is followed no further.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stop {
    /// It is of a protocol that carries neither LDP nor RSVP.
    Unrelated,
    /// It ends inside a header.
    Short,
    /// It could carry them, out of sight.
    Unread(NoteKind),
}

impl Stop {
    pub const fn unsupported(name: &'static str) -> Self {
        Self::Unread(NoteKind::Encapsulation { name })
    }

    pub const fn encrypted(by: &'static str) -> Self {
        Self::Unread(NoteKind::Encrypted { by })
    }
}

/// What follows a header, and the header's length.
type Next = Result<(Layer, usize), Stop>;

impl Layer {
    /// The first header of `frame`, by the number that capture files give its link.
    pub fn of_link_type(link_type: u16, frame: &[u8]) -> Option<Self> {
        Some(match link_type {
            0 | 108 => Self::Loopback,
            1 => Self::Ethernet,
            9 | 50 => Self::Ppp,
            // 11, 12 and 14 are what older systems wrote for ATM and for raw IP.
            11 | 100 | 106 => Self::Atm,
            12 | 14 | 101 | 228 | 229 => Self::Ip,
            51 => Self::EtherType(ethernet::PPPOE_SESSION),
            104 => Self::CiscoHdlc,
            107 => Self::FrameRelay,
            113 => Self::LinuxSll,
            123 => Self::SunAtm,
            128 => Self::Tzsp,
            // macOS writes PKTAP under a number that is for private use.
            149 if host::is_pktap(frame) => Self::Pktap,
            219 => Self::Mpls,
            239 => Self::Nflog,
            258 => Self::Pktap,
            276 => Self::LinuxSll2,
            _ => Self::Juniper(juniper::Medium::of_link_type(link_type)?),
        })
    }

    /// The IP packet under this header and those that follow it. The capture left out `cut` bytes.
    pub fn ip_packet(mut self, mut bytes: &[u8], cut: usize) -> Result<&[u8], Stop> {
        while self != Self::Ip {
            let (next, length) = self.header(bytes, cut)?;
            (self, bytes) = (next, bytes.get(length..).ok_or(Stop::Short)?);
        }
        Ok(bytes)
    }

    fn header(self, bytes: &[u8], cut: usize) -> Next {
        match self {
            Self::Ethernet => typed(bytes, 12),
            Self::EtherType(ether_type) => ethernet::after_type(ether_type, bytes),
            Self::Llc => ethernet::llc(bytes, cut),
            Self::Atm => Ok(serial::atm(bytes)),
            Self::SunAtm => Ok((Self::Atm, 4)),
            Self::LinuxSll => typed(bytes, 14),
            Self::LinuxSll2 => typed(bytes, 0).map(|(next, _)| (next, 20)),
            Self::Loopback => host::loopback(bytes),
            Self::Nflog => host::nflog(bytes),
            Self::Pktap => host::pktap(bytes),
            Self::Juniper(medium) => juniper::header(medium, bytes, cut),
            Self::Ppp => serial::ppp(bytes),
            Self::CiscoHdlc => typed(bytes, 2),
            Self::FrameRelay => serial::frame_relay(bytes),
            Self::Mpls => tunnel::mpls(bytes, cut),
            Self::Gre => tunnel::gre(bytes),
            // MikroTik's EoIPv6 has a header of the same length.
            Self::EtherIp => Ok((Self::Ethernet, 2)),
            Self::Vxlan => Ok((Self::Ethernet, 8)),
            Self::VxlanGpe => tunnel::vxlan_gpe(bytes),
            Self::Geneve => tunnel::geneve(bytes),
            Self::Tzsp => tunnel::tzsp(bytes),
            Self::Ip => Ok((Self::Ip, 0)),
        }
    }
}

/// For a header that ends with an EtherType at `offset`.
fn typed(bytes: &[u8], offset: usize) -> Next {
    Ok((Layer::EtherType(EtherType(field(bytes, offset)?)), offset + 2))
}

fn field(bytes: &[u8], offset: usize) -> Result<u16, Stop> {
    be16(bytes, offset).ok_or(Stop::Short)
}

fn chunk<const N: usize>(bytes: &[u8], offset: usize) -> Result<[u8; N], Stop> {
    bytes.get(offset..).and_then(<[u8]>::first_chunk).copied().ok_or(Stop::Short)
}
