//! What identifies a FEC, to keep it in a map.

use core::fmt;
use core::net::IpAddr;
use core::str::FromStr;

use super::attachment::AttachmentId;
use super::element::FecElement;
use super::p2mp_pseudowire::{PmsiTunnelType, PwRoot};
use super::pseudowire::{PwId, PwType};
use super::topology::TopologyId;
use super::typed_wildcard::WildcardScope;
use crate::ldp::code::fec_type::FecType;
use crate::wire::short_bytes::ShortBytes;
use crate::wire::text::{Hex, blanks, parsed, written_as};
use crate::wire::{BuildError, Encode, List, Octets, Prefix, Writer, serialized_as_text};

/// What identifies the FEC of an [element](FecElement::key), and nothing else: a mapping and its
/// withdrawal have the same key. It borrows nothing.
///
/// ```
/// use mpls_wire::ldp::fec::{FecElement, FecKey, InterfaceMtu, PwId, PwIdFec, PwType};
///
/// let withdrawn = PwIdFec::new(PwType::ETHERNET, PwId(100));
/// let mtu = [InterfaceMtu::new(1500).into()];
/// let mapped = withdrawn.with_parameters(&mtu).with_control_word(true);
/// assert_eq!(FecElement::from(mapped).key(), FecElement::from(withdrawn).key());
/// assert_eq!(FecElement::from(mapped).key(), Some("pw 100 type 5".parse::<FecKey>()?));
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
///
/// | element | its key holds | and prints, parses and serializes as |
/// |---|---|---|
/// | prefix | the prefix, without host bits | `198.51.100.0/24` |
/// | multi-topology prefix | that, and the MT-ID (RFC 7307, section 3.1) | `198.51.100.0/24 topology 3` |
/// | host | the address | `host 192.0.2.1` |
/// | PWid | the PW ID and type (RFC 8077, section 6.1) | `pw 100 type 5` |
/// | Generalized PWid | the AGI, SAII and TAII (RFC 8077, section 6.2.1) | `pw 1:0000fde800000001 1:c0000201 1:c0000202` |
/// | multipoint | the type, root and opaque bytes (RFC 6388, section 2.2) | `p2mp 192.0.2.1 0x01000400000007`, `mp2mp-up …`, `mp2mp-down …`, `hsmp-up …`, `hsmp-down …` |
/// | P2MP pseudowire | the type, AGI and SAII (RFC 8338, section 3.2.1) | `p2mp-pw 1:0000fde800000001 2:0000fde8c000020100000007`, `p2p-pw …` |
/// | any other | the type and all bytes | `type 200 0x0a0b` |
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FecKey(Identity);

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Identity {
    Prefix(Prefix),
    Host(IpAddr),
    Pw(PwId, PwType),
    MtPrefix(Prefix, TopologyId),
    /// A pseudowire's attachment identifiers, as on the wire.
    Attached(FecType, ShortBytes),
    Tree(FecType, IpAddr, ShortBytes),
    Other(FecType, ShortBytes),
}

/// The word that the text of a tree or of attachment identifiers starts with.
const WORDS: [(FecType, &str); 8] = [
    (FecType::GENERALIZED_PW_ID, "pw"),
    (FecType::P2MP_PW_UPSTREAM, "p2mp-pw"),
    (FecType::P2P_PW_DOWNSTREAM, "p2p-pw"),
    (FecType::P2MP, "p2mp"),
    (FecType::MP2MP_UPSTREAM, "mp2mp-up"),
    (FecType::MP2MP_DOWNSTREAM, "mp2mp-down"),
    (FecType::HSMP_UPSTREAM, "hsmp-up"),
    (FecType::HSMP_DOWNSTREAM, "hsmp-down"),
];

#[inline]
fn word_of(code: FecType) -> &'static str {
    WORDS.iter().find(|row| row.0 == code).map_or("", |row| row.1)
}

impl FecElement<'_> {
    /// Its key, if it names one FEC.
    ///
    /// A wildcard, a typed wildcard and a group of pseudowires name many, and a CR-LSP is named by
    /// its LSPID TLV. Without the feature `alloc`, an element also has none if its opaque values or
    /// its identifiers take more than 54 bytes.
    #[inline]
    pub fn key(&self) -> Option<FecKey> {
        let rooted = |root: PwRoot<'_>| {
            Some(Identity::Attached(self.code(), ShortBytes::of([root.agi, root.source])?))
        };
        Some(FecKey(match *self {
            Self::Wildcard(_) | Self::TypedWildcard(_) | Self::CrLsp(_) => return None,
            Self::Prefix(element) => Identity::Prefix(element.prefix.network()),
            Self::Host(element) => Identity::Host(element.address),
            Self::PwId(element) => Identity::Pw(element.pw_id?, element.pw_type),
            Self::MtPrefix(element) => {
                Identity::MtPrefix(element.prefix.network(), element.topology)
            }
            Self::GeneralizedPwId(element) => {
                Identity::Attached(self.code(), ShortBytes::of(element.identifiers()?)?)
            }
            Self::P2mpPwUpstream(element) => rooted(element.root()?)?,
            Self::P2pPwDownstream(element) => rooted(element.root()?)?,
            Self::P2mp(_)
            | Self::Mp2mpUpstream(_)
            | Self::Mp2mpDownstream(_)
            | Self::HsmpUpstream(_)
            | Self::HsmpDownstream(_) => {
                let (root, opaque) = self.tree()?;
                Identity::Tree(self.code(), root, ShortBytes::of(opaque)?)
            }
            Self::Unknown(unknown) => Identity::Other(unknown.code, ShortBytes::of(unknown)?),
        }))
    }

    /// Whether withdrawing or releasing it takes back the binding of `mapped`: it has the same key, or
    /// is a wildcard, a typed wildcard or a PWid group that stands for that.
    ///
    /// A group of FEC 129, 130 or 132 covers none, since a TLV beside each says which it is in.
    #[inline]
    pub fn covers(&self, mapped: &FecElement<'_>) -> bool {
        let pw_type = match mapped {
            FecElement::PwId(it) => Some(it.pw_type),
            FecElement::GeneralizedPwId(it) => Some(it.pw_type),
            FecElement::P2mpPwUpstream(it) => Some(it.pw_type),
            FecElement::P2pPwDownstream(it) => Some(it.pw_type),
            _ => None,
        };
        let has_pw_type = |own| own == PwType::WILDCARD || pw_type == Some(own);
        let has_tunnel = |own| match mapped {
            _ if own == PmsiTunnelType::WILDCARD => true,
            FecElement::P2mpPwUpstream(it) => {
                it.root().and_then(|root| root.transport).is_some_and(|it| it.code() == own)
            }
            _ => false,
        };
        match (self, mapped) {
            (Self::Wildcard(_), _) => true,
            (Self::TypedWildcard(all), _) if all.fec_type == mapped.code() => match all.scope {
                WildcardScope::All => true,
                WildcardScope::Family(family) => mapped.family() == Some(family),
                WildcardScope::PwType(own) => has_pw_type(own),
                WildcardScope::PwTunnel(own, tunnel) => has_pw_type(own) && has_tunnel(tunnel),
                WildcardScope::Topology(family, own) => matches!(
                    mapped,
                    FecElement::MtPrefix(it) if it.family() == family && [TopologyId::WILDCARD, it.topology].contains(&own)
                ),
                WildcardScope::Unknown(_) => false,
            },
            (Self::PwId(group), FecElement::PwId(one)) if group.pw_id.is_none() => {
                group.group_id == one.group_id
            }
            _ => self.key().is_some_and(|key| Some(key) == mapped.key()),
        }
    }
}

impl FecKey {
    /// The type of its element.
    pub const fn fec_type(&self) -> FecType {
        match self.0 {
            Identity::Prefix(_) | Identity::MtPrefix(..) => FecType::PREFIX,
            Identity::Host(_) => FecType::HOST,
            Identity::Pw(..) => FecType::PW_ID,
            Identity::Attached(code, _) | Identity::Tree(code, ..) | Identity::Other(code, _) => {
                code
            }
        }
    }

    /// Its prefix, if it is that of one and names no topology.
    pub const fn prefix(&self) -> Option<Prefix> {
        if let Identity::Prefix(prefix) = self.0 { Some(prefix) } else { None }
    }
}

impl From<Prefix> for FecKey {
    fn from(prefix: Prefix) -> Self {
        Self(Identity::Prefix(prefix.network()))
    }
}

impl fmt::Display for FecKey {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Identity::Prefix(prefix) => write!(f, "{prefix}"),
            Identity::Host(address) => write!(f, "host {address}"),
            Identity::Pw(pw_id, pw_type) => write!(f, "pw {pw_id} type {}", pw_type.0),
            Identity::MtPrefix(prefix, topology) => write!(f, "{prefix} topology {}", topology.0),
            Identity::Attached(code, bytes) => {
                f.write_str(word_of(*code))?;
                let identifiers = List::<AttachmentId<'_>>::checked(bytes.as_slice());
                identifiers.iter().try_for_each(|it| write!(f, " {}:{}", it.code, Octets(it.value)))
            }
            Identity::Tree(code, root, opaque) => {
                write!(f, "{} {root} 0x{}", word_of(*code), Octets(opaque.as_slice()))
            }
            Identity::Other(code, bytes) => {
                write!(f, "type {} 0x{}", code.0, Octets(bytes.as_slice()))
            }
        }
    }
}

impl fmt::Debug for FecKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for FecKey {
    type Err = BuildError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, BuildError> {
        if text.contains('/') && !text.contains("topology") {
            return text.parse::<Prefix>().map(Self::from);
        }
        let form = "a FEC is written ADDRESS/LENGTH, ADDRESS/LENGTH topology ID, host ADDRESS, \
                    pw ID type TYPE, pw AGI SAII TAII, p2mp-pw AGI SAII (or p2p-pw), \
                    p2mp ROOT 0xOPAQUE (or mp2mp-up, mp2mp-down, hsmp-up, hsmp-down), \
                    or type TYPE 0xBYTES";
        written_as(identity(text).map(Self), form)
    }
}

#[inline]
fn identity(text: &str) -> Option<Identity> {
    let bytes = |word: &str| ShortBytes::of(Hex(word.strip_prefix("0x")?));
    if let Some([address]) = blanks(text, "host _") {
        Some(Identity::Host(parsed(address)?))
    } else if let Some([pw_id, pw_type]) = blanks(text, "pw _ type _") {
        let pw_type = PwType(PwType(parsed(pw_type)?).checked().ok()?);
        Some(Identity::Pw(PwId(parsed(pw_id)?), pw_type))
    } else if let Some(identifiers) = blanks::<3>(text, "pw _ _ _") {
        let bytes = ShortBytes::of(identifiers.map(IdentifierText))?;
        Some(Identity::Attached(FecType::GENERALIZED_PW_ID, bytes))
    } else if let Some([prefix, topology]) = blanks(text, "_ topology _") {
        Some(Identity::MtPrefix(parsed::<Prefix>(prefix)?.network(), TopologyId(parsed(topology)?)))
    } else if let Some([code, value]) = blanks(text, "type _ _") {
        Some(Identity::Other(FecType(parsed(code)?), bytes(value)?))
    } else {
        let [word, first, second] = blanks(text, "_ _ _")?;
        match WORDS.iter().find(|row| row.1 == word)?.0 {
            FecType::GENERALIZED_PW_ID => None,
            code if code.is_multipoint() => {
                Some(Identity::Tree(code, parsed(first)?, bytes(second)?))
            }
            code => {
                Some(Identity::Attached(code, ShortBytes::of([first, second].map(IdentifierText))?))
            }
        }
    }
}

/// Writes the attachment identifier `TYPE:HEX`.
struct IdentifierText<'t>(&'t str);

impl Encode for IdentifierText<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let parts = self.0.split_once(':').and_then(|(code, hex)| Some((parsed::<u8>(code)?, hex)));
        let (code, hex) = written_as(parts, "an attachment identifier is written TYPE:HEX")?;
        out.put(code)?;
        out.put_with_length::<1>("an attachment identifier's length", 0, Hex(hex))
    }
}

serialized_as_text!(FecKey);

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for FecKey {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        crate::wire::text::deserialize_text(deserializer)
    }
}
