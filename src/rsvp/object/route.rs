//! The objects that are lists of [route subobjects](crate::rsvp::route).

use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::element::ObjectElement;
use crate::rsvp::route::{ErHop, Exclusion, RecordedHop};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, described,
    for_each_type,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The EXPLICIT_ROUTE object: the route that a Path is to take (RFC 3209, section 4.3).
///
/// A Path is refused if its route has no hop (`rsvp-ero-empty`).
///
/// A node takes itself off the front, and may put the way to a loose hop there:
///
/// ```
/// use mpls_wire::rsvp::{object::ExplicitRoute, route::ErHop};
/// use mpls_wire::{Decode, Encode, Prefix};
///
/// let received = ExplicitRoute::decode(&[1, 8, 10, 0, 0, 1, 32, 0, 0x81, 8, 10, 0, 0, 9, 32, 0])?;
/// let (_own, rest) = received.hops.split_first().unwrap();
/// let onward = ExplicitRoute::from(rest).prepend([ErHop::strict(Prefix::host([10, 0, 0, 2]))]);
/// assert_eq!(
///     ExplicitRoute::decode(onward.encode(&mut [0; 16])?)?.to_string(),
///     "[10.0.0.2/32; 10.0.0.9/32, loose]",
/// );
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct ExplicitRoute<'a> {
    /// Its hops, the next first.
    pub hops: List<'a, ErHop<'a>>,
}

impl<'a> ExplicitRoute<'a> {
    /// The object that lists these.
    pub const fn new(hops: &'a [ErHop<'a>]) -> Self {
        Self { hops: List::new(hops) }
    }

    /// An object to send that has `first` before this one's own, with nothing copied.
    pub const fn prepend<const N: usize>(
        self,
        first: [ErHop<'a>; N],
    ) -> Prepended<Self, [ErHop<'a>; N]> {
        Prepended { first, route: self }
    }

    /// As [`prepend`](Self::prepend), for a slice.
    pub const fn prepend_slice(self, first: &'a [ErHop<'a>]) -> Prepended<Self, &'a [ErHop<'a>]> {
        Prepended { first, route: self }
    }
}

impl<'a> From<List<'a, ErHop<'a>>> for ExplicitRoute<'a> {
    #[inline]
    fn from(hops: List<'a, ErHop<'a>>) -> Self {
        Self { hops }
    }
}

impl Describe for ExplicitRoute<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("hops", self.hops.iter());
    }
}

impl Encode for ExplicitRoute<'_> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.hops)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ExplicitRoute<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(generate_route(ErHop::generate_address, g))
    }
}

/// The RECORD_ROUTE object: the route that a message has taken (RFC 3209, section 4.4).
///
/// It needs a hop (`rsvp-rro-empty`), and a label follows its node (`rsvp-rro-label-no-node`).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct RecordRoute<'a> {
    /// Its subobjects, the newest first.
    pub hops: List<'a, RecordedHop<'a>>,
}

impl<'a> RecordRoute<'a> {
    /// The object that lists these.
    pub const fn new(hops: &'a [RecordedHop<'a>]) -> Self {
        Self { hops: List::new(hops) }
    }

    /// An object to send that has `first` before this one's own, with nothing copied.
    pub const fn prepend<const N: usize>(
        self,
        first: [RecordedHop<'a>; N],
    ) -> Prepended<Self, [RecordedHop<'a>; N]> {
        Prepended { first, route: self }
    }

    /// As [`prepend`](Self::prepend), for a slice.
    pub const fn prepend_slice(
        self,
        first: &'a [RecordedHop<'a>],
    ) -> Prepended<Self, &'a [RecordedHop<'a>]> {
        Prepended { first, route: self }
    }
}

impl<'a> From<List<'a, RecordedHop<'a>>> for RecordRoute<'a> {
    #[inline]
    fn from(hops: List<'a, RecordedHop<'a>>) -> Self {
        Self { hops }
    }
}

impl Describe for RecordRoute<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("hops", self.hops.iter());
    }
}

impl Encode for RecordRoute<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.hops)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for RecordRoute<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(generate_route(RecordedHop::generate_address, g))
    }
}

/// The EXCLUDE_ROUTE object: what a whole route is to stay away from (RFC 4874, section 3.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct ExcludeRoute<'a> {
    /// Its subobjects.
    pub exclusions: List<'a, Exclusion<'a>>,
}

impl<'a> ExcludeRoute<'a> {
    /// The object that lists these.
    pub const fn new(exclusions: &'a [Exclusion<'a>]) -> Self {
        Self { exclusions: List::new(exclusions) }
    }

    /// An object to send that has `first` before this one's own, with nothing copied.
    pub const fn prepend<const N: usize>(
        self,
        first: [Exclusion<'a>; N],
    ) -> Prepended<Self, [Exclusion<'a>; N]> {
        Prepended { first, route: self }
    }

    /// As [`prepend`](Self::prepend), for a slice.
    pub const fn prepend_slice(
        self,
        first: &'a [Exclusion<'a>],
    ) -> Prepended<Self, &'a [Exclusion<'a>]> {
        Prepended { first, route: self }
    }
}

impl<'a> From<List<'a, Exclusion<'a>>> for ExcludeRoute<'a> {
    #[inline]
    fn from(exclusions: List<'a, Exclusion<'a>>) -> Self {
        Self { exclusions }
    }
}

impl Describe for ExcludeRoute<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("exclusions", self.exclusions.iter());
    }
}

impl Encode for ExcludeRoute<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.exclusions)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ExcludeRoute<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(generate_route(Exclusion::generate_address, g))
    }
}

for_each_type!(This<'a> in [ExplicitRoute<'a>, RecordRoute<'a>, ExcludeRoute<'a>] {
    impl<'a> Decode<'a> for This<'a> {
        #[inline(always)]
        fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
            List::decode(value).map(Self::from)
        }
    }

    described!(This<'_>);
});

#[cfg(feature = "arbitrary")]
fn generate_route<'a, H: Generate<'a> + Copy>(
    first: fn(&mut Generator<'a, '_>) -> H,
    g: &mut Generator<'a, '_>,
) -> &'a [H] {
    let (first, others) = (first(g), g.slice(0..=3));
    g.keep(&[&[first], others].concat())
}

/// A route with more subobjects at its front; see [`ExplicitRoute::prepend`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Prepended<R, F> {
    first: F,
    route: R,
}

impl<R: Encode, F: Encode> Encode for Prepended<R, F> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((&self.first, &self.route))
    }
}

impl<R: ObjectElement, F: Encode> ObjectElement for Prepended<R, F> {
    const CLASS: ObjectClass = R::CLASS;
    const C_TYPES: &'static [u8] = R::C_TYPES;
}
