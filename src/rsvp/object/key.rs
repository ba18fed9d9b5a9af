//! What identifies a session and a sender, to keep them in a map.

use core::fmt;
use core::net::{IpAddr, Ipv6Addr};
use core::str::FromStr;

use super::sender::{FilterSpec, LspId, SenderTemplate};
use super::session::{Session, TunnelId};
use crate::rsvp::frame::field::U24;
use crate::wire::text::{blanks, parsed, written_as};
use crate::wire::{BuildError, for_each_type, serialized_as_text};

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
/// The other kinds print, parse and serialize as `tunnel 41 to p2mp 7 from 192.0.2.1` and
/// `flow to 192.0.2.9 protocol 17 port 5004`. After `from` stands the extended tunnel ID.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SessionKey(SessionIdentity);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum SessionIdentity {
    Flow { to: IpAddr, protocol: u8, port: u16 },
    Tunnel { to: IpAddr, id: TunnelId, from: IpAddr },
    Tree { to: u32, id: TunnelId, from: IpAddr },
}

impl Session {
    /// Its key.
    #[inline]
    pub const fn key(&self) -> SessionKey {
        use SessionIdentity::{Flow, Tree, Tunnel};
        SessionKey(match *self {
            Self::Ip(it) => Flow { to: it.destination, protocol: it.protocol, port: it.port },
            Self::LspTunnel(it) => {
                Tunnel { to: it.endpoint, id: it.tunnel_id, from: it.extended_tunnel_id }
            }
            Self::P2mp(it) => {
                Tree { to: it.p2mp_id, id: it.tunnel_id, from: it.extended_tunnel_id }
            }
        })
    }
}

impl fmt::Display for SessionKey {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use SessionIdentity::{Flow, Tree, Tunnel};
        match self.0 {
            Flow { to, protocol, port } => {
                write!(f, "flow to {to} protocol {protocol} port {port}")
            }
            Tunnel { to, id, from } => write!(f, "tunnel {id} to {to} from {from}"),
            Tree { to, id, from } => write!(f, "tunnel {id} to p2mp {to} from {from}"),
        }
    }
}

impl SessionKey {
    const FORM: &str = "a session is written tunnel ID to ADDRESS from ADDRESS, \
                        tunnel ID to p2mp ID from ADDRESS, or flow to ADDRESS protocol N port N";

    #[inline]
    fn read(text: &str) -> Option<Self> {
        use SessionIdentity::{Flow, Tree, Tunnel};
        Some(Self(if let Some([id, to, from]) = blanks(text, "tunnel _ to _ from _") {
            let (to, from) = of_one_family(to, from)?;
            Tunnel { to, id: TunnelId(parsed(id)?), from }
        } else if let Some([id, to, from]) = blanks(text, "tunnel _ to p2mp _ from _") {
            Tree { to: parsed(to)?, id: TunnelId(parsed(id)?), from: parsed(from)? }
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
/// The other kinds print, parse and serialize as `192.0.2.1 port 5004`, `2001:db8::1 flow 9` and
/// `lsp 13 from 192.0.2.1 group 2 of 192.0.2.4`. Each sub-group of a point-to-multipoint LSP has a
/// Path message of its own (RFC 4875, section 4.3), and so a key of its own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SenderKey(SenderIdentity);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum SenderIdentity {
    Port(IpAddr, u16),
    Flow(Ipv6Addr, u32),
    Lsp(IpAddr, LspId),
    SubGroup(IpAddr, LspId, IpAddr, u16),
}

impl SenderTemplate {
    /// Its key.
    #[inline]
    pub const fn key(&self) -> SenderKey {
        use SenderIdentity::{Flow, Lsp, Port, SubGroup};
        SenderKey(match *self {
            Self::Ip(it) => Port(it.address, it.port),
            Self::FlowLabel(it) => Flow(it.address, it.flow_label),
            Self::LspTunnel(it) => Lsp(it.address, it.lsp_id),
            Self::P2mp(it) => {
                SubGroup(it.address, it.lsp_id, it.sub_group_originator, it.sub_group_id)
            }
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
        use SenderIdentity::{Flow, Lsp, Port, SubGroup};
        match self.0 {
            Port(address, port) => write!(f, "{address} port {port}"),
            Flow(address, label) => write!(f, "{address} flow {label}"),
            Lsp(from, id) => write!(f, "lsp {id} from {from}"),
            SubGroup(from, id, of, group) => {
                write!(f, "lsp {id} from {from} group {group} of {of}")
            }
        }
    }
}

impl SenderKey {
    const FORM: &str = "a sender is written lsp ID from ADDRESS, lsp ID from ADDRESS group N of ADDRESS, \
                        ADDRESS port N, or IPV6-ADDRESS flow N";

    #[inline]
    fn read(text: &str) -> Option<Self> {
        use SenderIdentity::{Flow, Lsp, Port, SubGroup};
        Some(Self(if let Some([id, from]) = blanks(text, "lsp _ from _") {
            Lsp(parsed(from)?, LspId(parsed(id)?))
        } else if let Some([id, from, group, of]) = blanks(text, "lsp _ from _ group _ of _") {
            let (from, of) = of_one_family(from, of)?;
            SubGroup(from, LspId(parsed(id)?), of, parsed(group)?)
        } else if let Some([address, port]) = blanks(text, "_ port _") {
            Port(parsed(address)?, parsed(port)?)
        } else {
            let [address, label] = blanks(text, "_ flow _")?;
            Flow(parsed(address)?, parsed(label).filter(|&label| label <= U24::MAX)?)
        }))
    }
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
