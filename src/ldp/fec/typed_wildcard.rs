//! The typed wildcard FEC element.

use super::p2mp_pseudowire::PmsiTunnelType;
use super::pseudowire::PwType;
use super::topology::{TopologyId, is_topology_family};
use crate::ldp::code::fec_type::{FecType, is_ip_family};
use crate::wire::{
    AddressFamily, BuildError, Cause, Describe, Encode, Fields, Parse, Parsed, ValueError, Writer,
    describe_raw, described, fail, next, require, take, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// Every FEC of one type, within a scope (RFC 5918, section 3).
///
/// ```text
/// | FEC element type 8 | length 8 | scope ...
/// ```
///
/// ```
/// use mpls_wire::ldp::{StatusCode, fec::TypedWildcardFec, message::Notification, tlv::Fec};
/// use mpls_wire::{AddressFamily, ldp::EncodeMessage};
///
/// let all_ipv4 = Fec::from(TypedWildcardFec::prefixes(AddressFamily::IPV4));
/// let end_of_lib = Notification::new(1, StatusCode::END_OF_LIB).append(all_ipv4);
/// assert!(end_of_lib.encode(&mut [0; 64])?.ends_with(&[5, 2, 2, 0, 1]));
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TypedWildcardFec<'a> {
    /// The type of the FECs.
    pub fec_type: FecType,
    /// Which of them.
    pub scope: WildcardScope<'a>,
    /// The bit before a pseudowire type, or the 16 before an MT-ID.
    reserved: u16,
    /// It arrived without those 16, and is written so again.
    is_short: bool,
}

/// Which FECs of its type a [`TypedWildcardFec`] stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WildcardScope<'a> {
    /// All of them. It is not to be sent for prefixes, multipoint LSPs or pseudowires, whose RFCs
    /// want a family or a pseudowire type.
    All,
    /// The prefixes, or the multipoint LSPs (RFC 6388, section 9), of one address family.
    Family(AddressFamily),
    /// The pseudowires of one type, or with [`PwType::WILDCARD`] of any (RFC 6667).
    PwType(PwType),
    /// The scope of any other type of FEC, or one that has more than its address family. That starts
    /// with the family.
    Unknown(&'a [u8]),
    /// The prefixes of MT IPv4 or MT IPv6 in one topology, or with [`TopologyId::WILDCARD`] in any
    /// (RFC 7307, section 3.3). It is written with 16 reserved bits before the MT-ID, and also read
    /// without them.
    Topology(AddressFamily, TopologyId),
    /// The point-to-multipoint pseudowires of one type on one kind of tree; each may be its wildcard
    /// (RFC 8338, section 3.3).
    PwTunnel(PwType, PmsiTunnelType),
}

impl<'a> TypedWildcardFec<'a> {
    /// The FECs of `fec_type` within `scope`, which must be the kind of scope that the type has.
    pub const fn new(fec_type: FecType, scope: WildcardScope<'a>) -> Self {
        Self { fec_type, scope, reserved: 0, is_short: false }
    }

    /// Every prefix of `family`.
    pub const fn prefixes(family: AddressFamily) -> Self {
        Self::new(FecType::PREFIX, WildcardScope::Family(family))
    }

    /// Every prefix in `topology` of `family`, which is MT IPv4 or MT IPv6.
    #[inline]
    pub const fn topology(family: AddressFamily, topology: TopologyId) -> Self {
        Self::new(FecType::PREFIX, WildcardScope::Topology(family, topology))
    }

    /// The address family that it is confined to.
    pub(crate) fn family(&self) -> Option<AddressFamily> {
        match self.scope {
            WildcardScope::Family(family) | WildcardScope::Topology(family, _) => Some(family),
            WildcardScope::Unknown(info) => self.fec_type.extended_family(info),
            WildcardScope::All | WildcardScope::PwType(_) | WildcardScope::PwTunnel(..) => None,
        }
    }
}

impl FecType {
    const fn is_scoped_by_family(self) -> bool {
        matches!(self, Self::PREFIX | Self::P2MP | Self::MP2MP_UPSTREAM | Self::MP2MP_DOWNSTREAM)
    }

    /// The family that starts `scope`, if more follows. Only IPv4 and IPv6 are known to have no more.
    fn extended_family(self, scope: &[u8]) -> Option<AddressFamily> {
        let (rest, family) = next::<AddressFamily>(scope).ok()?;
        (self.is_scoped_by_family() && !rest.is_empty() && !is_ip_family(family)).then_some(family)
    }

    const fn is_scoped_by_pw_type(self) -> bool {
        matches!(self, Self::PW_ID | Self::GENERALIZED_PW_ID)
    }

    const fn is_scoped_by_tunnel(self) -> bool {
        matches!(self, Self::P2MP_PW_UPSTREAM | Self::P2P_PW_DOWNSTREAM)
    }

    /// RFC 5918, section 7.
    const fn has_no_wildcard(self) -> bool {
        matches!(self, Self::WILDCARD | Self::HOST)
    }

    /// Whether a specification defines a typed wildcard for it.
    pub(crate) const fn has_known_wildcard(self) -> bool {
        self.is_scoped_by_family() || self.is_scoped_by_pw_type() || self.is_scoped_by_tunnel()
    }
}

impl<'a> Parse<'a> for TypedWildcardFec<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (fec_type, length)) = next::<(FecType, u8)>(input)?;
        if fec_type.has_no_wildcard() {
            return fail(ValueError::new(input, Cause::UnknownType { found: fec_type.0.into() }));
        }
        let (rest, info) = take(rest, length.into())?;
        let (scope, reserved) = match *info {
            [] => (WildcardScope::All, 0),
            [0, family, ref others @ ..]
                if fec_type == FecType::PREFIX
                    && is_topology_family(AddressFamily(family.into()))
                    && !others.is_empty() =>
            {
                let (reserved, topology) = match *others {
                    [high, low] => (0, TopologyId(u16::from_be_bytes([high, low]))),
                    _ => whole(others)?,
                };
                (WildcardScope::Topology(AddressFamily(family.into()), topology), reserved)
            }
            [high, low, tunnel] if fec_type.is_scoped_by_tunnel() => {
                let word = u16::from_be_bytes([high, low]);
                (
                    WildcardScope::PwTunnel(PwType(word & PwType::MAX), tunnel.into()),
                    word & !PwType::MAX,
                )
            }
            [_, _, _, ..] if fec_type.extended_family(info).is_some() => {
                (WildcardScope::Unknown(info), 0)
            }
            _ if fec_type.is_scoped_by_family() => (WildcardScope::Family(whole(info)?), 0),
            _ if fec_type.is_scoped_by_pw_type() => {
                let word: u16 = whole(info)?;
                (WildcardScope::PwType(PwType(word & PwType::MAX)), word & !PwType::MAX)
            }
            _ => (WildcardScope::Unknown(info), 0),
        };
        let is_short = length == 4 && matches!(scope, WildcardScope::Topology(..));
        Ok((rest, Self { fec_type, scope, reserved, is_short }))
    }
}

impl Encode for TypedWildcardFec<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let fec_type = self.fec_type;
        require(!fec_type.has_no_wildcard(), "wildcard and host FECs have no typed wildcard")?;
        out.put(fec_type)?;
        let length = out.begin_length::<1>();
        match self.scope {
            WildcardScope::All => {}
            WildcardScope::Family(family) if fec_type.is_scoped_by_family() => out.put(family)?,
            WildcardScope::PwType(pw_type) if fec_type.is_scoped_by_pw_type() => {
                out.put(self.reserved | pw_type.checked()?)?;
            }
            WildcardScope::Topology(family, topology)
                if fec_type == FecType::PREFIX && is_topology_family(family) =>
            {
                out.put((family, (!self.is_short).then_some(self.reserved), topology))?;
            }
            WildcardScope::PwTunnel(pw_type, tunnel) if fec_type.is_scoped_by_tunnel() => {
                out.put((self.reserved | pw_type.checked()?, tunnel))?;
            }
            WildcardScope::Unknown(info)
                if !fec_type.has_known_wildcard()
                    || fec_type.is_scoped_by_tunnel()
                    || self.family().is_some() =>
            {
                out.put_bytes(info)
            }
            _ => require(false, "a typed wildcard has the kind of scope that its type defines")?,
        }
        out.end_length(length, 0, "a typed wildcard's length")
    }
}

impl Describe for TypedWildcardFec<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self.fec_type.name() {
            Some(name) => out.remark(name).data("fec_type", self.fec_type),
            None => out.field("fec_type", self.fec_type),
        };
        match self.scope {
            WildcardScope::All => {}
            WildcardScope::Family(family) => _ = out.bare("family", family),
            WildcardScope::PwType(pw_type) => _ = out.field("pw_type", pw_type),
            WildcardScope::Unknown(info) => describe_raw(out, info),
            WildcardScope::Topology(family, topology) => {
                _ = out.bare("family", family).field("topology", topology)
            }
            WildcardScope::PwTunnel(pw_type, tunnel) => {
                _ = out.field("pw_type", pw_type).field("tunnel_type", tunnel)
            }
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for TypedWildcardFec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        use FecType as T;
        let fec_type = g.one_of([
            T::PREFIX,
            T::P2MP,
            T::MP2MP_UPSTREAM,
            T::MP2MP_DOWNSTREAM,
            T::PW_ID,
            T::GENERALIZED_PW_ID,
            T::P2MP_PW_UPSTREAM,
            T::P2P_PW_DOWNSTREAM,
        ]);
        let scope = match fec_type {
            T::PREFIX if g.any() => WildcardScope::Topology(
                g.one_of([AddressFamily::MT_IPV4, AddressFamily::MT_IPV6]),
                g.any(),
            ),
            T::PW_ID | T::GENERALIZED_PW_ID => WildcardScope::PwType(g.any()),
            T::P2MP_PW_UPSTREAM => WildcardScope::PwTunnel(g.any(), g.any()),
            T::P2P_PW_DOWNSTREAM => WildcardScope::PwTunnel(g.any(), PmsiTunnelType::WILDCARD),
            _ => WildcardScope::Family(g.one_of([AddressFamily::IPV4, AddressFamily::IPV6])),
        };
        Self::new(fec_type, scope)
    }
}

described!(TypedWildcardFec<'_>);
