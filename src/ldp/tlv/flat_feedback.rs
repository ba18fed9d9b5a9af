//! The older, flat form of link feedback.

use super::feedback::{LinkReport, UnreservedBandwidth};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, IpAddress, ValueError, Writer, described, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// One link's free bandwidth as draft-ietf-mpls-te-feed-03 lays it out. It is sent with U and F
/// set, and needs [`Dialect::with_flat_feedback`](crate::ldp::Dialect::with_flat_feedback).
///
/// ```text
/// | unreserved bandwidth 8 x 32 | near-end address | far-end address |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FlatFeedback<A> {
    /// The address of the near end.
    pub local: A,
    /// The address of the far end.
    pub remote: A,
    /// What is free from the near end towards the far one.
    pub unreserved: UnreservedBandwidth,
}

impl<A: IpAddress> FlatFeedback<A> {
    /// A report with these fields.
    pub fn new(local: A, remote: A, unreserved: impl Into<UnreservedBandwidth>) -> Self {
        Self { local, remote, unreserved: unreserved.into() }
    }

    /// What it says, whatever its family.
    pub fn report(&self) -> LinkReport {
        LinkReport::new(self.local, self.remote, self.unreserved)
    }
}

impl<A: IpAddress> Decode<'_> for FlatFeedback<A> {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(unreserved, local, remote)| Self { local, remote, unreserved })
    }
}

impl<A: IpAddress> Encode for FlatFeedback<A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.unreserved, self.local, self.remote))
    }
}

impl<A: IpAddress> Describe for FlatFeedback<A> {
    fn describe(&self, out: &mut impl Fields) {
        self.report().describe(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: IpAddress + Generate<'a>> Generate<'a> for FlatFeedback<A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { local: g.any(), remote: g.any(), unreserved: g.any() }
    }
}

described!([A: IpAddress] FlatFeedback<A>);
