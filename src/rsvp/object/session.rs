//! SESSION: where the traffic goes.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_like;
use crate::rsvp::frame::field::{Address, addressed, form_for, require_one_family};
use crate::wire::{
    BuildError, Describe, Encode, Fields, ValueError, Writer, described, flags, numbers,
    variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The SESSION object: what a message is about.
///
/// Two are equal when every bit of them is, so two that print alike can differ, by reserved bits or
/// a Call ID. To look one up, use its [`key`](Self::key).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Session {
    /// An IP flow: C-Types 1 and 2.
    Ip(IpSession),
    /// An LSP tunnel: C-Types 7 and 8.
    LspTunnel(LspTunnel),
    /// A point-to-multipoint LSP tunnel: C-Types 13 and 14.
    P2mp(P2mpTunnel),
}

impl Session {
    /// The flow's destination or the tunnel's end point, if it has just one.
    #[inline]
    pub const fn destination(&self) -> Option<IpAddr> {
        match self {
            Self::Ip(session) => Some(session.destination),
            Self::LspTunnel(tunnel) => Some(tunnel.endpoint),
            Self::P2mp(_) => None,
        }
    }

    /// Its tunnel ID, if it is a tunnel.
    #[inline]
    pub const fn tunnel_id(&self) -> Option<TunnelId> {
        match self {
            Self::Ip(_) => None,
            Self::LspTunnel(tunnel) => Some(tunnel.tunnel_id),
            Self::P2mp(tunnel) => Some(tunnel.tunnel_id),
        }
    }
}

numbers! {
    /// The number that an ingress gives a tunnel, for the tunnel's life.
    pub struct TunnelId(u16);
}

flags! {
    /// The flags of an [`IpSession`].
    pub struct SessionFlags(u8) {
        /// The sender cannot police its traffic, and the first node that can is to.
        POLICE = 0x01, "police";
    }
}

/// An IP flow (RFC 2205, appendix A.1).
///
/// ```text
/// | destination 32 or 128 | protocol 8 | flags 8 | port 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct IpSession {
    /// Its unicast or multicast destination.
    pub destination: IpAddr,
    /// Its IP protocol.
    pub protocol: u8,
    /// Its flags.
    pub flags: SessionFlags,
    /// Its destination port, or 0 for none.
    pub port: u16,
}

impl IpSession {
    /// A flow with no flags.
    pub fn new(destination: impl Into<IpAddr>, protocol: u8, port: u16) -> Self {
        Self { destination: destination.into(), protocol, flags: SessionFlags::empty(), port }
    }
}

/// An LSP tunnel (RFC 3209, section 4.6.1).
///
/// ```text
/// | end point 32 or 128 | reserved 16 | tunnel ID 16 | extended tunnel ID 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct LspTunnel {
    /// The egress.
    pub endpoint: IpAddr,
    /// Its number.
    pub tunnel_id: TunnelId,
    /// The ingress, or zeros; of the end point's family.
    pub extended_tunnel_id: IpAddr,
    reserved: u16,
}

impl LspTunnel {
    /// The tunnel `tunnel_id` to `endpoint`.
    pub fn new(
        endpoint: impl Into<IpAddr>,
        tunnel_id: impl Into<TunnelId>,
        extended_tunnel_id: impl Into<IpAddr>,
    ) -> Self {
        Self {
            endpoint: endpoint.into(),
            tunnel_id: tunnel_id.into(),
            extended_tunnel_id: extended_tunnel_id.into(),
            reserved: 0,
        }
    }

    #[inline]
    fn decode<'a, A: Address<'a>>(value: &'a [u8]) -> Result<Session, ValueError> {
        let (endpoint, reserved, tunnel_id, extended): (A, _, TunnelId, A) = whole(value)?;
        Ok(Self { reserved, ..Self::new(endpoint, tunnel_id, extended) }.into())
    }
}

/// A point-to-multipoint LSP tunnel (RFC 4875, section 19.1).
///
/// ```text
/// | P2MP ID 32 | reserved 16 | tunnel ID 16 | extended tunnel ID 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct P2mpTunnel {
    /// The ingress's number for the set of leaves.
    pub p2mp_id: u32,
    /// Its number.
    pub tunnel_id: TunnelId,
    /// The ingress, or zeros.
    pub extended_tunnel_id: IpAddr,
    reserved: u16,
}

impl P2mpTunnel {
    /// The tunnel `tunnel_id` to the leaves `p2mp_id`.
    pub fn new(
        p2mp_id: u32,
        tunnel_id: impl Into<TunnelId>,
        extended_tunnel_id: impl Into<IpAddr>,
    ) -> Self {
        Self {
            p2mp_id,
            tunnel_id: tunnel_id.into(),
            extended_tunnel_id: extended_tunnel_id.into(),
            reserved: 0,
        }
    }

    #[inline]
    fn decode<'a, A: Address<'a>>(value: &'a [u8]) -> Result<Session, ValueError> {
        let (p2mp_id, reserved, tunnel_id, extended): (_, _, TunnelId, A) = whole(value)?;
        Ok(Self { reserved, ..Self::new(p2mp_id, tunnel_id, extended) }.into())
    }
}

variants_from!(Session { Ip(IpSession), LspTunnel(LspTunnel), P2mp(P2mpTunnel) });
described!(Session);

impl Describe for Session {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Ip(form) => form.describe(out),
            Self::LspTunnel(form) => form.describe(out),
            Self::P2mp(form) => form.describe(out),
        }
    }
}

impl Forms for Session {
    #[inline]
    fn form(&self) -> u8 {
        match self {
            Self::Ip(session) => form_for(session.destination, 1),
            Self::LspTunnel(tunnel) => form_for(tunnel.endpoint, 7),
            Self::P2mp(tunnel) => form_for(tunnel.extended_tunnel_id, 13),
        }
    }
}

impl DecodeObject<'_> for Session {
    #[inline(always)]
    fn decode_c_type(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        match c_type {
            1 | 2 => {
                let (destination, (protocol, flags, port)) = addressed(c_type == 2, value)?;
                Ok(Self::Ip(IpSession { destination, protocol, flags, port }))
            }
            7 => LspTunnel::decode::<Ipv4Addr>(value),
            8 => LspTunnel::decode::<Ipv6Addr>(value),
            13 => P2mpTunnel::decode::<Ipv4Addr>(value),
            14 => P2mpTunnel::decode::<Ipv6Addr>(value),
            _ => unknown_form(c_type, value),
        }
    }
}

impl Encode for Session {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match *self {
            Self::Ip(IpSession { destination, protocol, flags, port }) => {
                out.put((destination, protocol, flags, port))
            }
            Self::LspTunnel(LspTunnel { endpoint, tunnel_id, extended_tunnel_id, reserved }) => {
                require_one_family(endpoint, extended_tunnel_id)?;
                out.put((endpoint, reserved, tunnel_id, extended_tunnel_id))
            }
            Self::P2mp(P2mpTunnel { p2mp_id, tunnel_id, extended_tunnel_id, reserved }) => {
                out.put((p2mp_id, reserved, tunnel_id, extended_tunnel_id))
            }
        }
    }
}

impl Describe for IpSession {
    fn describe(&self, out: &mut impl Fields) {
        out.field("destination", self.destination).field("protocol", self.protocol);
        out.field("port", self.port).nested("flags", &self.flags);
    }
}

impl Describe for LspTunnel {
    fn describe(&self, out: &mut impl Fields) {
        out.field("endpoint", self.endpoint).field("tunnel_id", self.tunnel_id);
        out.field("extended_tunnel_id", self.extended_tunnel_id);
    }
}

impl Describe for P2mpTunnel {
    fn describe(&self, out: &mut impl Fields) {
        out.field("p2mp_id", self.p2mp_id).field("tunnel_id", self.tunnel_id);
        out.field("extended_tunnel_id", self.extended_tunnel_id);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Session {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let address: IpAddr = g.any();
        match g.within(0..=3) {
            0 | 1 => LspTunnel::new(address, g.any::<TunnelId>(), generate_like(address, g)).into(),
            2 => P2mpTunnel::new(g.any(), g.any::<TunnelId>(), address).into(),
            _ => {
                IpSession { flags: g.any(), ..IpSession::new(address, g.within(1..=255), g.any()) }
                    .into()
            }
        }
    }
}

described!(IpSession, LspTunnel, P2mpTunnel);
