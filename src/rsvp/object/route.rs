//! The objects that are lists of [route subobjects](crate::rsvp::route).

use super::typed::{DecodeObject, Forms, unknown_form};
use crate::rsvp::route::{ErHop, Exclusion, RecordedHop};
use crate::rsvp::{ObjectClass, ObjectElement};
use crate::wire::*;

/// Each is one list, of C-Type 1.
macro_rules! routes {
    ($($(#[$meta:meta])* $name:ident { $(#[$field_meta:meta])* $field:ident: $item:ident })+) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
        #[non_exhaustive]
        pub struct $name<'a> {
            $(#[$field_meta])*
            pub $field: List<'a, $item<'a>>,
        }

        impl<'a> $name<'a> {
            /// The object that lists these.
            pub const fn new($field: &'a [$item<'a>]) -> Self {
                Self { $field: List::new($field) }
            }

            /// An object to send that has `first` before this one's own, with nothing copied.
            pub const fn prepend<const N: usize>(self, first: [$item<'a>; N]) -> Prepended<Self, [$item<'a>; N]> {
                Prepended { first, route: self }
            }

            /// As [`prepend`](Self::prepend), for a slice.
            pub const fn prepend_slice(self, first: &'a [$item<'a>]) -> Prepended<Self, &'a [$item<'a>]> {
                Prepended { first, route: self }
            }
        }

        impl<'a> From<List<'a, $item<'a>>> for $name<'a> {
            #[inline]
            fn from($field: List<'a, $item<'a>>) -> Self {
                Self { $field }
            }
        }

        impl<'a> Decode<'a> for $name<'a> {
            #[inline]
            fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
                List::decode(value).map(Self::from)
            }
        }

        impl Encode for $name<'_> {
            fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
                out.put(self.$field)
            }
        }

        impl Describe for $name<'_> {
            fn describe(&self, out: &mut impl Fields) {
                out.children(stringify!($field), self.$field.iter());
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for $name<'a> {
            fn generate(g: &mut Generator<'a, '_>) -> Self {
                let first = $item::generate_address(g);
                let others: &[$item<'a>] = g.slice(0..=3);
                Self::new(g.keep(&[&[first], others].concat()))
            }
        }

        described!($name<'_>);
    )+};
}

routes! {
    /// The EXPLICIT_ROUTE object: the route that a Path is to take (RFC 3209, section 4.3).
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
    ExplicitRoute {
        /// Its hops, the next first.
        hops: ErHop
    }

    /// The RECORD_ROUTE object: the route that a message has taken (RFC 3209, section 4.4).
    RecordRoute {
        /// Its subobjects, the newest first.
        hops: RecordedHop
    }

    /// The EXCLUDE_ROUTE object: what a whole route is to stay away from (RFC 4874, section 3.1).
    ExcludeRoute {
        /// Its subobjects.
        exclusions: Exclusion
    }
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

/// Each holds a main route's layout, under C-Type 1 or 2.
macro_rules! secondary_routes {
    ($($(#[$meta:meta])* $name:ident($route:ident);)+) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct $name<'a> {
            /// Whether it leads to a leaf (C-Type 2), and is not a recovery segment (C-Type 1).
            pub is_p2mp: bool,
            /// The route, from where it branches off.
            pub route: $route<'a>,
        }

        impl<'a> $name<'a> {
            /// The route to a leaf of a point-to-multipoint LSP.
            pub const fn p2mp(route: $route<'a>) -> Self {
                Self { is_p2mp: true, route }
            }

            /// The route of a recovery segment.
            pub const fn recovery(route: $route<'a>) -> Self {
                Self { is_p2mp: false, route }
            }
        }

        impl Forms for $name<'_> {
            fn form(&self) -> u8 {
                if self.is_p2mp { 2 } else { 1 }
            }
        }

        impl<'a> DecodeObject<'a> for $name<'a> {
            fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
                let (1 | 2) = c_type else { return unknown_form(c_type, value) };
                $route::decode(value).map(|route| Self { is_p2mp: c_type == 2, route })
            }
        }

        impl Encode for $name<'_> {
            fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
                out.put(self.route)
            }
        }

        impl Describe for $name<'_> {
            fn describe(&self, out: &mut impl Fields) {
                self.route.describe(out.flag("p2mp", self.is_p2mp));
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for $name<'a> {
            fn generate(g: &mut Generator<'a, '_>) -> Self {
                Self { is_p2mp: g.any(), route: g.any() }
            }
        }

        described!($name<'_>);
    )+};
}

secondary_routes! {
    /// The SECONDARY_EXPLICIT_ROUTE object (RFC 4873, section 4.1; RFC 4875, section 19.5).
    SecondaryExplicitRoute(ExplicitRoute);
    /// The SECONDARY_RECORD_ROUTE object (RFC 4873, section 5.1; RFC 4875, section 19.6).
    SecondaryRecordRoute(RecordRoute);
}
