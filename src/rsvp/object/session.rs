//! SESSION: where the traffic goes.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::aggregate::{AggregateSession, GenericAggregateSession};
#[cfg(feature = "arbitrary")]
use super::dclass::Dscp;
use super::ipsec::IpsecSession;
use super::uni::UniSession;
use super::vpn::InVpn;
use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_like;
use crate::rsvp::frame::field::{Address, addressed, form_for, require_one_family};
use crate::wire::{
    BuildError, Describe, Encode, Fields, ValueError, Writer, cold, described, flags, numbers,
    variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The SESSION object: what a message is about.
///
/// Two are equal when every bit of them is, so two that print alike can differ by reserved bits.
/// To look one up, use its [`key`](Self::key), which leaves out those, the flags and the Call ID.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Session {
    /// An IP flow: C-Types 1 and 2.
    Ip(IpSession),
    /// An LSP tunnel: C-Types 7 and 8.
    LspTunnel(LspTunnel),
    /// A point-to-multipoint LSP tunnel: C-Types 13 and 14.
    P2mp(P2mpTunnel),
    /// An IPsec flow: C-Types 3 and 4.
    Ipsec(IpsecSession),
    /// An aggregate of flows: C-Types 9 and 10.
    Aggregate(AggregateSession),
    /// A connection across an optical user-network interface: C-Type 11.
    Uni(UniSession),
    /// An IP flow in a VPN: C-Types 19 and 20.
    Vpn(InVpn<IpSession>),
    /// An aggregate in a VPN: C-Types 21 and 22.
    VpnAggregate(InVpn<AggregateSession>),
    /// A generic aggregate in a VPN: C-Types 23 and 24.
    VpnGenericAggregate(InVpn<GenericAggregateSession>),
}

impl Session {
    /// The flow's destination or the tunnel's end point, if it has just one. That of a session
    /// in a VPN means nothing outside it.
    #[inline]
    pub const fn destination(&self) -> Option<IpAddr> {
        match self {
            Self::Ip(session) | Self::Vpn(InVpn { plain: session, .. }) => {
                Some(session.destination)
            }
            Self::LspTunnel(tunnel) => Some(tunnel.endpoint),
            Self::P2mp(_) => None,
            Self::Ipsec(session) => Some(session.destination),
            Self::Aggregate(session) | Self::VpnAggregate(InVpn { plain: session, .. }) => {
                Some(session.destination)
            }
            Self::Uni(session) => Some(IpAddr::V4(session.endpoint)),
            Self::VpnGenericAggregate(session) => Some(session.plain.destination),
        }
    }

    /// Its tunnel ID, if it is a tunnel.
    #[inline]
    pub const fn tunnel_id(&self) -> Option<TunnelId> {
        match self {
            Self::LspTunnel(tunnel) => Some(tunnel.tunnel_id),
            Self::P2mp(tunnel) => Some(tunnel.tunnel_id),
            Self::Uni(session) => Some(session.tunnel_id),
            _ => None,
        }
    }

    /// Reads the forms that RSVP-TE's routers seldom meet, out of the way of the others.
    #[inline(never)]
    fn decode_rare(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        // Each of these pairs starts at an odd C-Type.
        let is_ipv6 = c_type.is_multiple_of(2);
        Ok(match c_type {
            3 | 4 => {
                let (destination, (protocol, flags, virtual_port)) = addressed(is_ipv6, value)?;
                IpsecSession { destination, protocol, flags, virtual_port }.into()
            }
            9 | 10 => AggregateSession::from_fields(addressed(is_ipv6, value)?).into(),
            11 => UniSession::decode(value)?.into(),
            19 | 20 => InVpn::decode(is_ipv6, value, IpSession::from_fields)?.into(),
            21 | 22 => InVpn::decode(is_ipv6, value, AggregateSession::from_fields)?.into(),
            23 | 24 => InVpn::decode(is_ipv6, value, GenericAggregateSession::from_fields)?.into(),
            _ => return unknown_form(c_type, value),
        })
    }
}

numbers! {
    /// The number that an ingress gives a tunnel, for the tunnel's life.
    pub struct TunnelId(u16);

    /// The number of a call between two nodes, which each of its LSPs has (RFC 4974, section 5.2.2).
    pub struct ShortCallId(u16);
}

impl ShortCallId {
    /// That of an LSP which belongs to no call.
    pub const NONE: Self = Self(0);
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

    #[inline]
    const fn from_fields((destination, fields): (IpAddr, (u8, SessionFlags, u16))) -> Self {
        let (protocol, flags, port) = fields;
        Self { destination, protocol, flags, port }
    }

    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.destination, self.protocol, self.flags, self.port))
    }
}

/// An LSP tunnel (RFC 3209, section 4.6.1; RFC 4974, section 5.2.3).
///
/// ```text
/// | end point 32 or 128 | Call ID 16 | tunnel ID 16 | extended tunnel ID 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LspTunnel {
    /// The egress.
    pub endpoint: IpAddr,
    /// Its number.
    pub tunnel_id: TunnelId,
    /// The ingress, or zeros; of the end point's family.
    pub extended_tunnel_id: IpAddr,
    /// The call that it belongs to, if any. It is no part of the [key](Session::key).
    pub call_id: ShortCallId,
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
            call_id: ShortCallId::NONE,
        }
    }

    /// As a part of the call `call_id`.
    #[must_use]
    pub fn with_call_id(self, call_id: impl Into<ShortCallId>) -> Self {
        Self { call_id: call_id.into(), ..self }
    }

    #[inline]
    fn decode<'a, A: Address<'a>>(value: &'a [u8]) -> Result<Session, ValueError> {
        let (endpoint, call_id, tunnel_id, extended): (A, _, TunnelId, A) = whole(value)?;
        Ok(Self { call_id, ..Self::new(endpoint, tunnel_id, extended) }.into())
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

variants_from!(Session {
    Ip(IpSession), LspTunnel(LspTunnel), P2mp(P2mpTunnel), Ipsec(IpsecSession),
    Aggregate(AggregateSession), Uni(UniSession), Vpn(InVpn<IpSession>),
    VpnAggregate(InVpn<AggregateSession>), VpnGenericAggregate(InVpn<GenericAggregateSession>)
});
described!(Session);

impl Describe for Session {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Ip(form) => form.describe(out),
            Self::LspTunnel(form) => form.describe(out),
            Self::P2mp(form) => form.describe(out),
            Self::Ipsec(form) => form.describe(out),
            Self::Aggregate(form) => form.describe(out),
            Self::Uni(form) => form.describe(out),
            Self::Vpn(form) => form.describe(out),
            Self::VpnAggregate(form) => form.describe(out),
            Self::VpnGenericAggregate(form) => form.describe(out),
        }
    }
}

impl Forms for Session {
    #[inline(always)]
    fn form(&self) -> u8 {
        match self {
            Self::Ip(session) => form_for(session.destination, 1),
            Self::LspTunnel(tunnel) => form_for(tunnel.endpoint, 7),
            Self::P2mp(tunnel) => form_for(tunnel.extended_tunnel_id, 13),
            Self::Ipsec(session) => form_for(session.destination, 3),
            Self::Aggregate(session) => form_for(session.destination, 9),
            Self::Uni(_) => 11,
            Self::Vpn(session) => form_for(session.plain.destination, 19),
            Self::VpnAggregate(session) => form_for(session.plain.destination, 21),
            Self::VpnGenericAggregate(session) => form_for(session.plain.destination, 23),
        }
    }
}

impl DecodeObject<'_> for Session {
    #[inline(always)]
    fn decode_c_type(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        match c_type {
            1 | 2 => Ok(IpSession::from_fields(addressed(c_type == 2, value)?).into()),
            7 => LspTunnel::decode::<Ipv4Addr>(value),
            8 => LspTunnel::decode::<Ipv6Addr>(value),
            13 => P2mpTunnel::decode::<Ipv4Addr>(value),
            14 => P2mpTunnel::decode::<Ipv6Addr>(value),
            _ => cold(&value, |value| Self::decode_rare(c_type, value)),
        }
    }
}

impl Encode for Session {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match *self {
            Self::Ip(session) => session.write(out),
            Self::LspTunnel(LspTunnel { endpoint, tunnel_id, extended_tunnel_id, call_id }) => {
                require_one_family(endpoint, extended_tunnel_id)?;
                out.put((endpoint, call_id, tunnel_id, extended_tunnel_id))
            }
            Self::P2mp(P2mpTunnel { p2mp_id, tunnel_id, extended_tunnel_id, reserved }) => {
                out.put((p2mp_id, reserved, tunnel_id, extended_tunnel_id))
            }
            _ => out.put_cold(&Rare(*self)),
        }
    }
}

/// Writes what [`Session::decode_rare`] reads.
#[derive(Clone, Copy)]
struct Rare(Session);

impl Encode for Rare {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match &self.0 {
            Session::Ipsec(it) => out.put((it.destination, it.protocol, it.flags, it.virtual_port)),
            Session::Aggregate(it) => it.write(out),
            Session::Uni(it) => it.write(out),
            Session::Vpn(it) => it.write(out, IpSession::write),
            Session::VpnAggregate(it) => it.write(out, AggregateSession::write),
            Session::VpnGenericAggregate(it) => it.write(out, GenericAggregateSession::write),
            Session::Ip(_) | Session::LspTunnel(_) | Session::P2mp(_) => Ok(()),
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
        out.optional("call_id", Some(self.call_id).filter(|&id| id != ShortCallId::NONE));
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
        let (address, id, flags): (IpAddr, TunnelId, _) = (g.any(), g.any(), g.any());
        let flow = IpSession { flags, ..IpSession::new(address, g.within(1..=255), g.any()) };
        let mut aggregate = AggregateSession::new(address, g.within(0..=Dscp::MAX));
        aggregate.flags = flags;
        match g.within(0..=15) {
            0..=4 => LspTunnel::new(address, id, generate_like(address, g)).into(),
            5 => Self::from(LspTunnel { call_id: g.any(), ..LspTunnel::new(address, id, address) }),
            6 | 7 => P2mpTunnel::new(g.any(), id, address).into(),
            8 | 9 => flow.into(),
            10 => {
                let (protocol, virtual_port) = (g.one_of([50, 51]), g.within(1..=u16::MAX));
                IpsecSession { destination: address, protocol, flags, virtual_port }.into()
            }
            11 => aggregate.into(),
            12 => UniSession::new(g.any::<Ipv4Addr>(), id, g.any::<Ipv4Addr>()).into(),
            13 => InVpn::generate(flow, g).into(),
            14 => InVpn::generate(aggregate, g).into(),
            _ => {
                let generic = GenericAggregateSession::new(address, g.any(), g.any(), g.any());
                InVpn::generate(generic, g).into()
            }
        }
    }
}

described!(IpSession, LspTunnel, P2mpTunnel);
