//! The opaque values that name an IP multicast tree.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, IpAddress, Octets, Parse, Parsed, Prefix,
    RouteDistinguisher, ValueError, Writer, described, next, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A source-specific multicast tree (RFC 6826, sections 3.1 and 3.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TransitSource<A> {
    /// The source.
    pub source: A,
    /// The group.
    pub group: A,
}

impl<A: IpAddress> TransitSource<A> {
    /// The tree from `source` to `group`.
    pub const fn new(source: A, group: A) -> Self {
        Self { source, group }
    }
}

impl<'a, A: IpAddress> Parse<'a> for TransitSource<A> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        next(input).map(|(rest, (source, group))| (rest, Self { source, group }))
    }
}

impl<A: IpAddress> Decode<'_> for TransitSource<A> {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value)
    }
}

impl<A: IpAddress> Encode for TransitSource<A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.source, self.group))
    }
}

impl<A: IpAddress> Describe for TransitSource<A> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("source", self.source.into()).field("group", self.group.into());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: IpAddress + Generate<'a>> Generate<'a> for TransitSource<A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any())
    }
}

/// A bidirectional multicast tree (RFC 6826, sections 3.3 and 3.4).
///
/// ```text
/// | mask length 8 | rendezvous point 32 or 128 | group 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TransitBidir<A> {
    /// The rendezvous point.
    pub rendezvous_point: A,
    /// The group.
    pub group: A,
    /// How many bits of the group count.
    pub mask_length: u8,
}

impl<A: IpAddress> TransitBidir<A> {
    /// The tree of the groups `group`/`mask_length` around `rendezvous_point`.
    pub const fn new(rendezvous_point: A, group: A, mask_length: u8) -> Self {
        Self { rendezvous_point, group, mask_length }
    }
}

impl<'a, A: IpAddress> Parse<'a> for TransitBidir<A> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (mask_length, rendezvous_point, group)) = next::<(_, A, A)>(input)?;
        Prefix::received(input, group, mask_length)?;
        Ok((rest, Self { rendezvous_point, group, mask_length }))
    }
}

impl<A: IpAddress> Decode<'_> for TransitBidir<A> {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value)
    }
}

impl<A: IpAddress> Encode for TransitBidir<A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let groups = Prefix::new(self.group, self.mask_length)?;
        out.put((groups.length(), self.rendezvous_point, self.group))
    }
}

impl<A: IpAddress> Describe for TransitBidir<A> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("rendezvous_point", self.rendezvous_point.into())
            .field("group", self.group.into())
            .field("mask_length", self.mask_length);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: IpAddress + Generate<'a>> Generate<'a> for TransitBidir<A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let group: A = g.any();
        Self::new(g.any(), group, g.within(0..=Prefix::host(group).length()))
    }
}

/// A [`TransitSource`] or a [`TransitBidir`] within a VPN (RFC 7246, section 3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InVpn<T> {
    /// The tree.
    pub tree: T,
    /// Its VPN.
    pub route_distinguisher: RouteDistinguisher,
}

impl<T> InVpn<T> {
    /// `tree`, in the VPN of `route_distinguisher`.
    pub const fn new(tree: T, route_distinguisher: RouteDistinguisher) -> Self {
        Self { tree, route_distinguisher }
    }
}

impl<'a, T: Parse<'a>> Decode<'a> for InVpn<T> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        whole(value).map(|(tree, route_distinguisher)| Self { tree, route_distinguisher })
    }
}

impl<T: Encode> Encode for InVpn<T> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((&self.tree, self.route_distinguisher))
    }
}

impl<T: Describe> Describe for InVpn<T> {
    fn describe(&self, out: &mut impl Fields) {
        self.tree.describe(out);
        // In hex, since many JSON readers cannot hold 64 bits.
        out.field("route_distinguisher", Octets(&self.route_distinguisher.0.to_be_bytes()));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, T: Generate<'a>> Generate<'a> for InVpn<T> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any())
    }
}

described!([A: IpAddress] TransitSource<A>);
described!([A: IpAddress] TransitBidir<A>);
described!([T: Describe] InVpn<T>);
