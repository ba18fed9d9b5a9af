//! What identifies a session and a sender, to keep them in a map.

use core::fmt;
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use core::str::FromStr;

use self::SessionIdentity::{
    Aggregate, Flow, Ipsec, Tree, Tunnel, Uni, VpnAggregate, VpnFlow, VpnGeneric,
};
use super::dclass::Dscp;
use super::filter_spec::FilterSpec;
use super::sender::{LspId, SenderTemplate};
use super::session::{Session, TunnelId};
use super::vpn::InVpn;
use crate::rsvp::frame::field::U24;
use crate::wire::diffserv::PhbId;
use crate::wire::text::{blanks, parsed, written_as};
use crate::wire::{BuildError, Octets, for_each_type, serialized_as_text};

/// What identifies a [session](Session::key), and nothing else: no flags, no reserved bits, and no
/// Call ID (RFC 4974, section 5.2.2).
///
/// ```
/// use mpls_wire::rsvp::object::{LspTunnel, Session};
///
/// let session = Session::from(LspTunnel::new([192, 0, 2, 9], 41, [192, 0, 2, 1]));
/// assert_eq!(session.key(), "tunnel 41 to 192.0.2.9 from 192.0.2.1".parse()?);
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
///
/// After `from` stands the extended tunnel ID. The other kinds print, parse and serialize as:
///
/// ```text
/// tunnel 41 to p2mp 7 from 192.0.2.1
/// uni tunnel 41 to 192.0.2.9 from 192.0.2.1
/// flow to 192.0.2.9 protocol 17 port 5004
/// ipsec flow to 192.0.2.9 protocol 50 port 8192
/// aggregate to 192.0.2.9 dscp 46
/// flow to 10.0.0.9 protocol 17 port 5004 in vpn 0000fbf400000007
/// aggregate to 10.0.0.9 dscp 46 in vpn 0000fbf400000007
/// aggregate to 10.0.0.9 phb 47104 port 2 extended 3 in vpn 0000fbf400000007
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SessionKey(SessionIdentity);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum SessionIdentity {
    Flow { to: IpAddr, protocol: u8, port: u16 },
    Tunnel { to: IpAddr, id: TunnelId, from: IpAddr },
    Tree { to: u32, id: TunnelId, from: IpAddr },
    Uni { to: Ipv4Addr, id: TunnelId, from: Ipv4Addr },
    Ipsec { to: IpAddr, protocol: u8, port: u16 },
    Aggregate { to: IpAddr, dscp: Dscp },
    VpnFlow { vpn: Vpn, to: IpAddr, protocol: u8, port: u16 },
    VpnAggregate { vpn: Vpn, to: IpAddr, dscp: Dscp },
    VpnGeneric { vpn: Vpn, to: IpAddr, phb: PhbId, port: u16, extended: u32 },
}

/// A route distinguisher as bytes, whose alignment makes no key larger. Its text is 16 hex digits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Vpn([u8; 8]);

impl Vpn {
    const fn of<T>(it: &InVpn<T>) -> Self {
        Self(it.route_distinguisher.0.to_be_bytes())
    }

    #[inline]
    fn read(word: &str) -> Option<Self> {
        let is_hex = word.len() == 16 && word.bytes().all(|byte| byte.is_ascii_hexdigit());
        Some(Self(u64::from_str_radix(word, 16).ok().filter(|_| is_hex)?.to_be_bytes()))
    }
}

impl fmt::Display for Vpn {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "in vpn {}", Octets(&self.0))
    }
}

impl Session {
    /// Its key.
    #[inline]
    pub const fn key(&self) -> SessionKey {
        SessionKey(match *self {
            Self::Ip(it) => Flow { to: it.destination, protocol: it.protocol, port: it.port },
            Self::LspTunnel(it) => {
                Tunnel { to: it.endpoint, id: it.tunnel_id, from: it.extended_tunnel_id }
            }
            Self::P2mp(it) => {
                Tree { to: it.p2mp_id, id: it.tunnel_id, from: it.extended_tunnel_id }
            }
            Self::Uni(it) => Uni { to: it.endpoint, id: it.tunnel_id, from: it.extended_tunnel_id },
            Self::Ipsec(it) => {
                Ipsec { to: it.destination, protocol: it.protocol, port: it.virtual_port }
            }
            Self::Aggregate(it) => Aggregate { to: it.destination, dscp: it.dscp },
            Self::Vpn(ref vpn @ InVpn { plain: it, .. }) => VpnFlow {
                vpn: Vpn::of(vpn),
                to: it.destination,
                protocol: it.protocol,
                port: it.port,
            },
            Self::VpnAggregate(ref vpn @ InVpn { plain: it, .. }) => {
                VpnAggregate { vpn: Vpn::of(vpn), to: it.destination, dscp: it.dscp }
            }
            Self::VpnGenericAggregate(ref vpn @ InVpn { plain: it, .. }) => {
                let (port, extended) = (it.virtual_port, it.extended_virtual_port);
                VpnGeneric { vpn: Vpn::of(vpn), to: it.destination, phb: it.phb, port, extended }
            }
        })
    }
}

impl fmt::Display for SessionKey {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Flow { to, protocol, port } => {
                write!(f, "flow to {to} protocol {protocol} port {port}")
            }
            Tunnel { to, id, from } => write!(f, "tunnel {id} to {to} from {from}"),
            Tree { to, id, from } => write!(f, "tunnel {id} to p2mp {to} from {from}"),
            Uni { to, id, from } => write!(f, "uni tunnel {id} to {to} from {from}"),
            Ipsec { to, protocol, port } => {
                write!(f, "ipsec flow to {to} protocol {protocol} port {port}")
            }
            Aggregate { to, dscp } => write!(f, "aggregate to {to} dscp {dscp}"),
            VpnFlow { vpn, to, protocol, port } => {
                write!(f, "flow to {to} protocol {protocol} port {port} {vpn}")
            }
            VpnAggregate { vpn, to, dscp } => write!(f, "aggregate to {to} dscp {dscp} {vpn}"),
            VpnGeneric { vpn, to, phb: PhbId(phb), port, extended } => {
                write!(f, "aggregate to {to} phb {phb} port {port} extended {extended} {vpn}")
            }
        }
    }
}

impl SessionKey {
    const FORM: &str = "a session is written [uni] tunnel ID to ADDRESS from ADDRESS, \
                        tunnel ID to p2mp ID from ADDRESS, [ipsec] flow to ADDRESS protocol N port N, \
                        aggregate to ADDRESS dscp N, or aggregate to ADDRESS phb N port N extended N \
                        in vpn HEX; a plain flow and the other aggregate may end so too";

    #[inline]
    fn read(text: &str) -> Option<Self> {
        Some(Self(if let Some([id, to, from]) = blanks(text, "tunnel _ to _ from _") {
            let (to, from) = of_one_family(to, from)?;
            Tunnel { to, id: TunnelId(parsed(id)?), from }
        } else if let Some([id, to, from]) = blanks(text, "tunnel _ to p2mp _ from _") {
            Tree { to: parsed(to)?, id: TunnelId(parsed(id)?), from: parsed(from)? }
        } else if let Some([id, to, from]) = blanks(text, "uni tunnel _ to _ from _") {
            Uni { to: parsed(to)?, id: TunnelId(parsed(id)?), from: parsed(from)? }
        } else if let Some([to, protocol, port]) = blanks(text, "ipsec flow to _ protocol _ port _")
        {
            Ipsec { to: parsed(to)?, protocol: parsed(protocol)?, port: parsed(port)? }
        } else if let Some([to, dscp]) = blanks(text, "aggregate to _ dscp _") {
            Aggregate { to: parsed(to)?, dscp: read_dscp(dscp)? }
        } else if let Some([to, protocol, port, vpn]) =
            blanks(text, "flow to _ protocol _ port _ in vpn _")
        {
            let (protocol, port) = (parsed(protocol)?, parsed(port)?);
            VpnFlow { vpn: Vpn::read(vpn)?, to: parsed(to)?, protocol, port }
        } else if let Some([to, dscp, vpn]) = blanks(text, "aggregate to _ dscp _ in vpn _") {
            VpnAggregate { vpn: Vpn::read(vpn)?, to: parsed(to)?, dscp: read_dscp(dscp)? }
        } else if let Some([to, phb, port, extended, vpn]) =
            blanks(text, "aggregate to _ phb _ port _ extended _ in vpn _")
        {
            let (phb, port, extended) = (PhbId(parsed(phb)?), parsed(port)?, parsed(extended)?);
            VpnGeneric { vpn: Vpn::read(vpn)?, to: parsed(to)?, phb, port, extended }
        } else {
            let [to, protocol, port] = blanks(text, "flow to _ protocol _ port _")?;
            Flow { to: parsed(to)?, protocol: parsed(protocol)?, port: parsed(port)? }
        }))
    }
}

/// What identifies a sender within its session. A [SENDER_TEMPLATE](SenderTemplate::key) and the
/// [FILTER_SPEC](FilterSpec::key) that matches it have the same.
///
/// ```
/// use mpls_wire::rsvp::object::{FilterSpec, SenderTemplate, TunnelSender};
///
/// let sender = SenderTemplate::from(TunnelSender::new([192, 0, 2, 1], 13));
/// assert_eq!(sender.key(), FilterSpec::new(sender).key());
/// assert_eq!(sender.key().to_string(), "lsp 13 from 192.0.2.1");
/// ```
///
/// Each sub-group of a point-to-multipoint LSP has a Path message of its own (RFC 4875,
/// section 4.3), and so a key of its own. The other kinds print, parse and serialize as:
///
/// ```text
/// lsp 13 from 192.0.2.1 group 2 of 192.0.2.4
/// 192.0.2.1 port 5004
/// 2001:db8::1 flow 9
/// 192.0.2.1 spi 4096
/// aggregator 192.0.2.1
/// 10.0.0.1 port 5004 in vpn 0000fbf400000007
/// aggregator 10.0.0.1 in vpn 0000fbf400000007
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SenderKey(SenderIdentity);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum SenderIdentity {
    Port(IpAddr, u16),
    Flow(Ipv6Addr, u32),
    Lsp(IpAddr, LspId),
    SubGroup(IpAddr, LspId, IpAddr, u16),
    Spi(IpAddr, u32),
    Aggregator(IpAddr),
    VpnPort(Vpn, IpAddr, u16),
    VpnAggregator(Vpn, IpAddr),
}

impl SenderTemplate {
    /// Its key.
    #[inline]
    pub const fn key(&self) -> SenderKey {
        use SenderIdentity::{Aggregator, Flow, Lsp, Port, Spi, SubGroup, VpnAggregator, VpnPort};
        SenderKey(match *self {
            Self::Ip(it) => Port(it.address, it.port),
            Self::FlowLabel(it) => Flow(it.address, it.flow_label),
            Self::LspTunnel(it) => Lsp(it.address, it.lsp_id),
            Self::P2mp(it) => {
                SubGroup(it.address, it.lsp_id, it.sub_group_originator, it.sub_group_id)
            }
            Self::Ipsec(it) => Spi(it.address, it.spi),
            Self::Aggregate(it) => Aggregator(it.address),
            Self::Vpn(it) => VpnPort(Vpn::of(&it), it.plain.address, it.plain.port),
            Self::VpnAggregate(it) => VpnAggregator(Vpn::of(&it), it.plain.address),
        })
    }
}

impl FilterSpec {
    /// The key of the sender that it matches.
    #[inline]
    pub const fn key(&self) -> SenderKey {
        self.sender.key()
    }
}

impl fmt::Display for SenderKey {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use SenderIdentity::{Aggregator, Flow, Lsp, Port, Spi, SubGroup, VpnAggregator, VpnPort};
        match self.0 {
            Port(address, port) => write!(f, "{address} port {port}"),
            Flow(address, label) => write!(f, "{address} flow {label}"),
            Lsp(from, id) => write!(f, "lsp {id} from {from}"),
            SubGroup(from, id, of, group) => {
                write!(f, "lsp {id} from {from} group {group} of {of}")
            }
            Spi(address, spi) => write!(f, "{address} spi {spi}"),
            Aggregator(address) => write!(f, "aggregator {address}"),
            VpnPort(vpn, address, port) => write!(f, "{address} port {port} {vpn}"),
            VpnAggregator(vpn, address) => write!(f, "aggregator {address} {vpn}"),
        }
    }
}

impl SenderKey {
    const FORM: &str = "a sender is written lsp ID from ADDRESS, lsp ID from ADDRESS group N of ADDRESS, \
                        ADDRESS port N [in vpn HEX], IPV6-ADDRESS flow N, ADDRESS spi N, \
                        or aggregator ADDRESS [in vpn HEX]";

    #[inline]
    fn read(text: &str) -> Option<Self> {
        use SenderIdentity::{Aggregator, Flow, Lsp, Port, Spi, SubGroup, VpnAggregator, VpnPort};
        Some(Self(if let Some([id, from]) = blanks(text, "lsp _ from _") {
            Lsp(parsed(from)?, LspId(parsed(id)?))
        } else if let Some([id, from, group, of]) = blanks(text, "lsp _ from _ group _ of _") {
            let (from, of) = of_one_family(from, of)?;
            SubGroup(from, LspId(parsed(id)?), of, parsed(group)?)
        } else if let Some([address, port]) = blanks(text, "_ port _") {
            Port(parsed(address)?, parsed(port)?)
        } else if let Some([address, spi]) = blanks(text, "_ spi _") {
            Spi(parsed(address)?, parsed(spi)?)
        } else if let Some([address]) = blanks(text, "aggregator _") {
            Aggregator(parsed(address)?)
        } else if let Some([address, port, vpn]) = blanks(text, "_ port _ in vpn _") {
            VpnPort(Vpn::read(vpn)?, parsed(address)?, parsed(port)?)
        } else if let Some([address, vpn]) = blanks(text, "aggregator _ in vpn _") {
            VpnAggregator(Vpn::read(vpn)?, parsed(address)?)
        } else {
            let [address, label] = blanks(text, "_ flow _")?;
            Flow(parsed(address)?, parsed(label).filter(|&label| label <= U24::MAX)?)
        }))
    }
}

#[inline]
fn read_dscp(word: &str) -> Option<Dscp> {
    Dscp(parsed(word)?).checked().ok().map(Dscp)
}

#[inline]
fn of_one_family(first: &str, second: &str) -> Option<(IpAddr, IpAddr)> {
    let (first, second): (IpAddr, IpAddr) = (parsed(first)?, parsed(second)?);
    (first.is_ipv4() == second.is_ipv4()).then_some((first, second))
}

for_each_type!(This in [SessionKey, SenderKey] {
    impl FromStr for This {
        type Err = BuildError;

        #[inline]
        fn from_str(text: &str) -> Result<Self, BuildError> {
            written_as(Self::read(text), Self::FORM)
        }
    }

    impl fmt::Debug for This {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::Display::fmt(self, f)
        }
    }

    serialized_as_text!(This);

    #[cfg(feature = "serde")]
    impl<'de> serde::Deserialize<'de> for This {
        fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            crate::wire::text::deserialize_text(deserializer)
        }
    }
});
