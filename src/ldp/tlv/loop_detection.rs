//! The TLVs that detect loops.

use core::net::Ipv4Addr;

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, described, one_field,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// How many LSRs a message has crossed, or in a query may still cross (RFC 5036, section 3.4.4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct HopCount {
    /// The count; 0 means that it is unknown.
    pub count: u8,
}

one_field!(HopCount.count: u8);

/// The LSRs that a message has crossed (RFC 5036, section 3.4.5).
///
/// ```text
/// | LSR ID 32 | ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PathVector<'a> {
    /// Their router IDs.
    pub lsr_ids: List<'a, Ipv4Addr>,
}

impl<'a> PathVector<'a> {
    /// A path through `lsr_ids`.
    ///
    /// It has your own (rule `ldp-path-vector-sender`), and a hop count (`ldp-path-vector-hop-count`).
    pub const fn new(lsr_ids: &'a [Ipv4Addr]) -> Self {
        Self { lsr_ids: List::new(lsr_ids) }
    }
}

impl<'a> Decode<'a> for PathVector<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|lsr_ids| Self { lsr_ids })
    }
}

impl Encode for PathVector<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.lsr_ids)
    }
}

impl Describe for PathVector<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("lsr_ids", self.lsr_ids);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PathVector<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.slice(1..=4))
    }
}

described!(PathVector<'_>);
