//! The objects that hold a main route's layout for a branch or a recovery segment.

use super::route::{ExplicitRoute, RecordRoute};
use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
#[cfg(feature = "arbitrary")]
use crate::rsvp::route::{ErHop, ErNode, Recorded, RecordedHop};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, for_each_type,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The SECONDARY_EXPLICIT_ROUTE object (RFC 4873, section 4.1; RFC 4875, section 19.5).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SecondaryExplicitRoute<'a> {
    /// Whether it leads to a leaf (C-Type 2), and is not a recovery segment (C-Type 1).
    pub is_p2mp: bool,
    /// The route, from where it branches off.
    pub route: ExplicitRoute<'a>,
}

impl<'a> SecondaryExplicitRoute<'a> {
    /// The route to a leaf of a point-to-multipoint LSP.
    pub const fn p2mp(route: ExplicitRoute<'a>) -> Self {
        Self { is_p2mp: true, route }
    }

    /// The route of a recovery segment.
    pub const fn recovery(route: ExplicitRoute<'a>) -> Self {
        Self { is_p2mp: false, route }
    }
}

/// The SECONDARY_RECORD_ROUTE object (RFC 4873, section 5.1; RFC 4875, section 19.6).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SecondaryRecordRoute<'a> {
    /// Whether it leads to a leaf (C-Type 2), and is not a recovery segment (C-Type 1).
    pub is_p2mp: bool,
    /// The route, from where it branches off.
    pub route: RecordRoute<'a>,
}

impl<'a> SecondaryRecordRoute<'a> {
    /// The route to a leaf of a point-to-multipoint LSP.
    pub const fn p2mp(route: RecordRoute<'a>) -> Self {
        Self { is_p2mp: true, route }
    }

    /// The route of a recovery segment.
    pub const fn recovery(route: RecordRoute<'a>) -> Self {
        Self { is_p2mp: false, route }
    }
}

for_each_type!(This<'a> in [SecondaryExplicitRoute<'a>, SecondaryRecordRoute<'a>] {
    impl Forms for This<'_> {
        fn form(&self) -> u8 {
            if self.is_p2mp { 2 } else { 1 }
        }
    }

    impl<'a> DecodeObject<'a> for This<'a> {
        fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
            let (1 | 2) = c_type else { return unknown_form(c_type, value) };
            Decode::decode(value).map(|route| Self { is_p2mp: c_type == 2, route })
        }
    }

    impl Encode for This<'_> {
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(self.route)
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            self.route.describe(out.flag("p2mp", self.is_p2mp));
        }
    }

    described!(This<'_>);
});

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SecondaryExplicitRoute<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() {
            return Self::p2mp(g.any());
        }
        let [branch, merge] = [(); 2].map(|()| ErHop::generate_address(g));
        let hops = [branch, ErHop::strict(ErNode::Protection(g.any())), merge];
        Self::recovery(ExplicitRoute::new(g.keep(&hops)))
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SecondaryRecordRoute<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() {
            return Self::p2mp(g.any());
        }
        let hops =
            [RecordedHop::generate_address(g), RecordedHop::new(Recorded::Protection(g.any()))];
        Self::recovery(RecordRoute::new(g.keep(&hops)))
    }
}
