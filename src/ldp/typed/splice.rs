//! Changing some hops of a route.

use core::fmt::Debug;
use core::net::Ipv4Addr;
use core::ops::RangeBounds;

use super::element::{Facts, TlvElement};
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::tlv::{CrHop, CrTlv, ErHop, ExplicitRoute, PathVector};
use crate::wire::Encode;
use crate::wire::list::ListItem;
use crate::wire::splice::Spliced;

impl<'a> ExplicitRoute<'a> {
    /// A TLV to send that has the hops `new` in place of those in `range`, with nothing copied.
    /// Writing it fails if the route has no such range.
    ///
    /// ```
    /// use mpls_wire::ldp::tlv::{ErHop, ExplicitRoute};
    /// use mpls_wire::{Decode, Encode, Prefix};
    ///
    /// let hops = [1, 2, 3].map(|last| ErHop::strict(Prefix::host([10, 0, 0, last])));
    /// let onward = ExplicitRoute::new(&hops).splice(..2, [ErHop::loose(Prefix::host([10, 0, 0, 9]))]);
    /// assert_eq!(
    ///     ExplicitRoute::decode(onward.encode(&mut [0; 24])?)?.to_string(),
    ///     "[10.0.0.9/32, loose; 10.0.0.3/32]",
    /// );
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn splice<R: RangeBounds<usize>, N: AsRef<[ErHop<'a>]> + Clone + Debug>(
        self,
        range: R,
        new: N,
    ) -> impl TlvElement + Clone + Debug + use<'a, R, N> {
        Spliced::new(self, |route| &mut route.hops, range, new)
    }

    /// A TLV to send that has `first` before this one's own, with nothing copied.
    pub fn prepend<N: AsRef<[ErHop<'a>]> + Clone + Debug>(
        self,
        first: N,
    ) -> impl TlvElement + Clone + Debug + use<'a, N> {
        self.splice(..0, first)
    }
}

impl<'a> CrTlv<'a> {
    /// As [`ExplicitRoute::splice`].
    pub fn splice<R: RangeBounds<usize>, N: AsRef<[CrHop<'a>]> + Clone + Debug>(
        self,
        range: R,
        new: N,
    ) -> impl TlvElement + Clone + Debug + use<'a, R, N> {
        Spliced::new(self, |route| &mut route.hops, range, new)
    }

    /// A TLV to send that has `first` before this one's own, with nothing copied.
    pub fn prepend<N: AsRef<[CrHop<'a>]> + Clone + Debug>(
        self,
        first: N,
    ) -> impl TlvElement + Clone + Debug + use<'a, N> {
        self.splice(..0, first)
    }
}

impl<'a> PathVector<'a> {
    /// As [`ExplicitRoute::splice`].
    pub fn splice<R: RangeBounds<usize>, N: AsRef<[Ipv4Addr]> + Clone + Debug>(
        self,
        range: R,
        new: N,
    ) -> impl TlvElement + Clone + Debug + use<'a, R, N> {
        Spliced::new(self, |route| &mut route.lsr_ids, range, new)
    }

    /// A TLV to send that has `first` before this one's own, with nothing copied.
    pub fn prepend<N: AsRef<[Ipv4Addr]> + Clone + Debug>(
        self,
        first: N,
    ) -> impl TlvElement + Clone + Debug + use<'a, N> {
        self.splice(..0, first)
    }
}

impl<'a, R: TlvElement, T: ListItem<'a> + Encode, N: AsRef<[T]>> TlvElement
    for Spliced<'a, R, T, N>
{
    const TYPE: TlvType = R::TYPE;

    fn bits(&self) -> TlvBits {
        self.bare.bits()
    }

    fn type_in(dialect: &Dialect) -> Option<TlvType> {
        R::type_in(dialect)
    }

    fn facts(&self) -> Facts {
        self.bare.facts()
    }
}
