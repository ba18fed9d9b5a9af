//! Changing some hops of a route.

use core::fmt::Debug;
use core::ops::RangeBounds;

use super::route::{ExcludeRoute, ExplicitRoute, RecordRoute};
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::element::ObjectElement;
use crate::rsvp::route::{ErHop, Exclusion, RecordedHop};
use crate::wire::Encode;
use crate::wire::list::ListItem;
use crate::wire::splice::Spliced;

impl<'a> ExplicitRoute<'a> {
    /// An object to send that has the hops `new` in place of those in `range`, with nothing copied.
    /// Writing it fails if the route has no such range.
    ///
    /// ```
    /// use mpls_wire::rsvp::{object::ExplicitRoute, route::ErHop};
    /// use mpls_wire::{Decode, Encode, Prefix};
    ///
    /// let hops = [1, 2, 3].map(|last| ErHop::strict(Prefix::host([10, 0, 0, last])));
    /// let changed = ExplicitRoute::new(&hops).splice(1..2, [ErHop::loose(Prefix::host([10, 0, 0, 9]))]);
    /// assert_eq!(
    ///     ExplicitRoute::decode(changed.encode(&mut [0; 24])?)?.to_string(),
    ///     "[10.0.0.1/32; 10.0.0.9/32, loose; 10.0.0.3/32]",
    /// );
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn splice<R: RangeBounds<usize>, N: AsRef<[ErHop<'a>]> + Clone + Debug>(
        self,
        range: R,
        new: N,
    ) -> impl ObjectElement + Clone + Debug + use<'a, R, N> {
        Spliced::new(self, |route| &mut route.hops, range, new)
    }
}

impl<'a> RecordRoute<'a> {
    /// As [`ExplicitRoute::splice`].
    pub fn splice<R: RangeBounds<usize>, N: AsRef<[RecordedHop<'a>]> + Clone + Debug>(
        self,
        range: R,
        new: N,
    ) -> impl ObjectElement + Clone + Debug + use<'a, R, N> {
        Spliced::new(self, |route| &mut route.hops, range, new)
    }
}

impl<'a> ExcludeRoute<'a> {
    /// As [`ExplicitRoute::splice`].
    pub fn splice<R: RangeBounds<usize>, N: AsRef<[Exclusion<'a>]> + Clone + Debug>(
        self,
        range: R,
        new: N,
    ) -> impl ObjectElement + Clone + Debug + use<'a, R, N> {
        Spliced::new(self, |route| &mut route.exclusions, range, new)
    }
}

impl<'a, R: ObjectElement, T: ListItem<'a> + Encode, N: AsRef<[T]>> ObjectElement
    for Spliced<'a, R, T, N>
{
    const CLASS: ObjectClass = R::CLASS;
    const C_TYPES: &'static [u8] = R::C_TYPES;

    fn c_type(&self) -> u8 {
        self.bare.c_type()
    }
}
