//! Protecting a multipoint LSP against the failure of a node.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::capability::{Announcement, CapabilityState};
use crate::wire::{
    AddressFamily, BuildError, Decode, Describe, Encode, Fields, IpAddress, List, Parse, Parsed,
    ValueError, Writer, described, fit, flags, invalid, next, unsupported_family, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// The parts that an LSR can play in node protection (RFC 7715, section 5.4).
    pub struct ProtectionRoles(u8) {
        /// P: the point of local repair, upstream of the protected node.
        POINT_OF_LOCAL_REPAIR = 0x80, "point_of_local_repair";
        /// M: the merge point, downstream of it.
        MERGE_POINT = 0x40, "merge_point";
    }
}

/// The sender takes part in protecting multipoint LSPs (RFC 7715, section 5.4).
///
/// ```text
/// | S 1 | reserved 7 | P 1 | M 1 | reserved 6 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct NodeProtectionCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
    /// What it can be.
    pub roles: ProtectionRoles,
}

impl NodeProtectionCapability {
    /// Announces the capability or, in a Capability message, withdraws it.
    #[inline]
    pub const fn new(announced: bool, roles: ProtectionRoles) -> Self {
        Self { announced, state: CapabilityState::NEW, roles }
    }
}

impl Announcement for NodeProtectionCapability {
    #[inline]
    fn imply(&mut self) {
        self.state.imply(&mut self.announced);
    }
}

impl Decode<'_> for NodeProtectionCapability {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (first, roles) = whole(value)?;
        let (announced, state) = CapabilityState::split(first);
        Ok(Self { announced, state, roles })
    }
}

impl Encode for NodeProtectionCapability {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.state.byte(self.announced), self.roles))
    }
}

impl Describe for NodeProtectionCapability {
    fn describe(&self, out: &mut impl Fields) {
        self.state.describe(self.announced, out);
        self.roles.describe(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for NodeProtectionCapability {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(true, g.any())
    }
}

described!(NodeProtectionCapability);

/// The node whose failure a merge point's mapping is for (RFC 7715, section 3).
///
/// ```text
/// | address family 16 | address 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ProtectedNode {
    /// Its address.
    pub address: IpAddr,
}

impl ProtectedNode {
    /// The node at `address`.
    #[inline]
    pub fn new(address: impl Into<IpAddr>) -> Self {
        Self { address: address.into() }
    }
}

impl Decode<'_> for ProtectedNode {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        match next(value)? {
            (address, AddressFamily::IPV4) => whole::<Ipv4Addr>(address).map(Self::new),
            (address, AddressFamily::IPV6) => whole::<Ipv6Addr>(address).map(Self::new),
            (_, family) => Err(unsupported_family(value, family)),
        }
    }
}

impl Encode for ProtectedNode {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((AddressFamily::of(self.address), self.address))
    }
}

impl Describe for ProtectedNode {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ProtectedNode {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { address: g.any() }
    }
}

described!(ProtectedNode);

/// The points of local repair of a protected node, as it tells its merge points (RFC 7715,
/// section 2.3). With no entry, it withdraws all of that family.
///
/// ```text
/// | address family 16 | count 8 | entries ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PlrStatus<'a> {
    /// Those with IPv4 addresses.
    Ipv4(List<'a, PlrEntry<Ipv4Addr>>),
    /// Those with IPv6 addresses.
    Ipv6(List<'a, PlrEntry<Ipv6Addr>>),
}

impl<'a> PlrStatus<'a> {
    /// One with these IPv4 `entries`.
    #[inline]
    pub const fn ipv4(entries: &'a [PlrEntry<Ipv4Addr>]) -> Self {
        Self::Ipv4(List::new(entries))
    }

    /// One with these IPv6 `entries`.
    #[inline]
    pub const fn ipv6(entries: &'a [PlrEntry<Ipv6Addr>]) -> Self {
        Self::Ipv6(List::new(entries))
    }

    /// The family of its addresses.
    #[inline]
    pub const fn family(&self) -> AddressFamily {
        match self {
            Self::Ipv4(_) => AddressFamily::IPV4,
            Self::Ipv6(_) => AddressFamily::IPV6,
        }
    }

    /// Its entries.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = PlrEntry<IpAddr>> + Clone + use<'a> {
        let (ipv4, ipv6) = match *self {
            Self::Ipv4(entries) => (entries, List::default()),
            Self::Ipv6(entries) => (List::default(), entries),
        };
        ipv4.iter().map(PlrEntry::widened).chain(ipv6.iter().map(PlrEntry::widened))
    }
}

impl<'a> Decode<'a> for PlrStatus<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (entries, (family, count)) = next::<(_, u8)>(value)?;
        let status = match family {
            AddressFamily::IPV4 => Self::Ipv4(List::decode(entries)?),
            AddressFamily::IPV6 => Self::Ipv6(List::decode(entries)?),
            _ => return Err(unsupported_family(value, family)),
        };
        match status.iter().count() == usize::from(count) {
            true => Ok(status),
            false => Err(invalid(value, "the number of PLR entries", count)),
        }
    }
}

impl Encode for PlrStatus<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.family(), fit("the number of PLR entries", self.iter().count(), u8::MAX)?))?;
        match self {
            Self::Ipv4(entries) => out.put(entries),
            Self::Ipv6(entries) => out.put(entries),
        }
    }
}

impl Describe for PlrStatus<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("family", self.family()).children("entries", self.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PlrStatus<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() { Self::Ipv6(g.list(0..=2)) } else { Self::Ipv4(g.list(0..=3)) }
    }
}

described!(PlrStatus<'_>);

/// One point of local repair in a [`PlrStatus`].
///
/// ```text
/// | A 1 | reserved 15 | address 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct PlrEntry<A> {
    /// Its address.
    pub address: A,
    /// A: it is added, not withdrawn.
    pub added: bool,
    pub(crate) reserved: u16,
}

impl<A: IpAddress> PlrEntry<A> {
    /// Adds or withdraws the point of local repair at `address`.
    pub const fn new(address: A, added: bool) -> Self {
        Self { address, added, reserved: 0 }
    }

    fn widened(self) -> PlrEntry<IpAddr> {
        PlrEntry { address: self.address.into(), added: self.added, reserved: self.reserved }
    }
}

impl<'a, A: IpAddress> Parse<'a> for PlrEntry<A> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (word, address)) = next::<(u16, A)>(input)?;
        Ok((rest, Self { address, added: word >> 15 != 0, reserved: word & 0x7FFF }))
    }
}

impl<A: IpAddress> Encode for PlrEntry<A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((u16::from(self.added) << 15 | self.reserved, self.address))
    }
}

impl<A: Copy + Into<IpAddr>> Describe for PlrEntry<A> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address.into()).flag("added", self.added);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: IpAddress + Generate<'a>> Generate<'a> for PlrEntry<A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any())
    }
}

described!([A: Copy + Into<IpAddr>] PlrEntry<A>);
