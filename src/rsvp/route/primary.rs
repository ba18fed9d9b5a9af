//! The hops of a primary path route.

use super::explicit::{ErHop, ErHopType};
use super::recorded::RecordedHop;
use super::subobject::L_BIT;
use crate::wire::{
    BuildError, Describe, Encode, Fields, Parse, Parsed, Writer, described, split_subobject,
    variants_from,
};

/// A hop of a working LSP, taken from its explicit or its recorded route (RFC 4872, section 15.2).
///
/// The two forms differ only in their flags, so a received hop is [`Recorded`](Self::Recorded) just
/// if an explicit one could not be like it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PrimaryHop<'a> {
    /// As in an explicit route.
    Explicit(ErHop<'a>),
    /// As in a recorded route.
    Recorded(RecordedHop<'a>),
}

variants_from!(PrimaryHop<'a> { Explicit(ErHop<'a>), Recorded(RecordedHop<'a>) });

impl<'a> Parse<'a> for PrimaryHop<'a> {
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (_, (first, contents)) = split_subobject(input)?;
        let has_flags = match (ErHopType(first), contents) {
            (ErHopType::IPV4_PREFIX | ErHopType::IPV6_PREFIX, [.., flags])
            | (ErHopType::UNNUMBERED, [flags, ..]) => *flags != 0,
            // Both forms have the upstream bit.
            (ErHopType::LABEL, [flags, ..]) => flags << 1 != 0,
            _ => false,
        };
        match ErHop::parse_any(input) {
            Ok((rest, hop)) if !has_flags => Ok((rest, hop.into())),
            Err(fault) if first & L_BIT != 0 => Err(fault),
            _ => RecordedHop::parse_any(input).map(|(rest, hop)| (rest, hop.into())),
        }
    }
}

impl Encode for PrimaryHop<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::Explicit(hop) => out.put(hop),
            Self::Recorded(hop) => out.put(hop),
        }
    }
}

impl Describe for PrimaryHop<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Explicit(hop) => hop.describe(out),
            Self::Recorded(hop) => hop.describe(out),
        }
    }
}

described!(PrimaryHop<'_>);
