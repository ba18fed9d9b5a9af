//! PRIMARY_PATH_ROUTE: the route of the LSP that a secondary one protects.

#[cfg(feature = "arbitrary")]
use crate::rsvp::route::ErHop;
use crate::rsvp::route::PrimaryHop;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, described,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The PRIMARY_PATH_ROUTE object, which lets secondary LSPs share resources (RFC 4872, section 15).
///
/// A Path is refused if it has no hop (`rsvp-ppro-empty`), or if the LSP is not a secondary one
/// (`rsvp-ppro-not-secondary`).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct PrimaryPathRoute<'a> {
    /// The working LSP's hops.
    pub hops: List<'a, PrimaryHop<'a>>,
}

impl<'a> PrimaryPathRoute<'a> {
    /// The object that lists these.
    #[inline]
    pub const fn new(hops: &'a [PrimaryHop<'a>]) -> Self {
        Self { hops: List::new(hops) }
    }
}

impl<'a> Decode<'a> for PrimaryPathRoute<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|hops| Self { hops })
    }
}

impl Encode for PrimaryPathRoute<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.hops)
    }
}

impl Describe for PrimaryPathRoute<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("hops", self.hops.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PrimaryPathRoute<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.slice_with(1..=3, |g| ErHop::generate_address(g).into()))
    }
}

described!(PrimaryPathRoute<'_>);
