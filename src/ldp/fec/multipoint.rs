//! The FEC elements of multipoint LSPs.

use core::net::IpAddr;

use super::opaque::{OpaqueValue, counted};
use crate::wire::{
    AddressFamily, BuildError, Describe, Encode, Fields, List, Parse, Parsed, Writer, described,
    fail, for_each_type, invalid, next, unsupported_family,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// What a root's address lacks when the answer is Unknown FEC (RFC 6388, section 2.2).
pub(crate) const ROOT_LENGTH: &str = "the address length of the root's family";

#[inline]
fn root_and_opaque(input: &[u8]) -> Parsed<'_, (IpAddr, List<'_, OpaqueValue<'_>>)> {
    let (rest, (family, length)) = next::<(_, u8)>(input)?;
    let (rest, root) = match (family, length) {
        (AddressFamily::IPV4, 4) => next(rest).map(|(rest, root)| (rest, IpAddr::V4(root)))?,
        (AddressFamily::IPV6, 16) => next(rest).map(|(rest, root)| (rest, IpAddr::V6(root)))?,
        (AddressFamily::IPV4 | AddressFamily::IPV6, _) => {
            return fail(invalid(input.get(2..).unwrap_or_default(), ROOT_LENGTH, length));
        }
        _ => return fail(unsupported_family(input, family)),
    };
    let (rest, opaque) = counted(rest)?;
    Ok((rest, (root, List::decode(opaque)?)))
}

/// A point-to-multipoint LSP (RFC 6388, section 2.2).
///
/// ```text
/// | address family 16 | address length 8 | root ... | opaque length 16 | opaque values ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct P2mpFec<'a> {
    /// The address of the tree's root.
    pub root: IpAddr,
    /// What tells it from the root's other trees.
    pub opaque: List<'a, OpaqueValue<'a>>,
}

/// The path of a multipoint-to-multipoint LSP towards its root (RFC 6388, section 3.2).
///
/// ```text
/// | address family 16 | address length 8 | root ... | opaque length 16 | opaque values ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Mp2mpUpstreamFec<'a> {
    /// The address of the tree's root.
    pub root: IpAddr,
    /// What tells it from the root's other trees.
    pub opaque: List<'a, OpaqueValue<'a>>,
}

/// The path of a multipoint-to-multipoint LSP away from its root (RFC 6388, section 3.2).
///
/// ```text
/// | address family 16 | address length 8 | root ... | opaque length 16 | opaque values ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Mp2mpDownstreamFec<'a> {
    /// The address of the tree's root.
    pub root: IpAddr,
    /// What tells it from the root's other trees.
    pub opaque: List<'a, OpaqueValue<'a>>,
}

/// The path of a hub-and-spoke LSP from a leaf to its root alone (RFC 7140, section 3.2).
///
/// ```text
/// | address family 16 | address length 8 | root ... | opaque length 16 | opaque values ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct HsmpUpstreamFec<'a> {
    /// The address of the tree's root.
    pub root: IpAddr,
    /// What tells it from the root's other trees.
    pub opaque: List<'a, OpaqueValue<'a>>,
}

/// The path of a hub-and-spoke LSP from its root to every leaf (RFC 7140, section 3.2).
///
/// ```text
/// | address family 16 | address length 8 | root ... | opaque length 16 | opaque values ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct HsmpDownstreamFec<'a> {
    /// The address of the tree's root.
    pub root: IpAddr,
    /// What tells it from the root's other trees.
    pub opaque: List<'a, OpaqueValue<'a>>,
}

for_each_type!(This<'a> in [P2mpFec<'a>, Mp2mpUpstreamFec<'a>, Mp2mpDownstreamFec<'a>, HsmpUpstreamFec<'a>, HsmpDownstreamFec<'a>] {
    impl<'a> This<'a> {
        /// The tree that `opaque` names at `root`.
        pub fn new(root: impl Into<IpAddr>, opaque: &'a [OpaqueValue<'a>]) -> Self {
            Self { root: root.into(), opaque: List::new(opaque) }
        }
    }

    impl<'a> Parse<'a> for This<'a> {
        #[inline(always)]
        fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
            root_and_opaque(input).map(|(rest, (root, opaque))| (rest, Self { root, opaque }))
        }
    }

    impl Encode for This<'_> {
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(super::HostFec::new(self.root))?;
            out.put_with_length::<2>("the opaque length", 0, self.opaque)
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            out.field("root", self.root).children("opaque", self.opaque.iter());
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This<'a> {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self { root: g.any(), opaque: g.list(1..=2) }
        }
    }

    described!(This<'_>);
});
