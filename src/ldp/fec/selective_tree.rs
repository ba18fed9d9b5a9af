//! The interface parameter that confines a point-to-multipoint pseudowire to some traffic.

use core::net::IpAddr;

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Parsed, Prefix, ValueError, Writer, described,
    fail, invalid, next, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A multicast stream that a point-to-multipoint pseudowire carries (RFC 8338, section 3.2.1).
///
/// ```text
/// | source length 8 | source ... | group length 8 | group ...
/// ```
///
/// The RFC gives the lengths no unit. They are written in bits, and read in bits or in bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SelectiveTree {
    /// The source, unless its length is 0.
    pub source: Option<IpAddr>,
    /// The group, unless its length is 0.
    pub group: Option<IpAddr>,
    /// Which of the two lengths arrived in bytes, and are written so again.
    in_bytes: [bool; 2],
}

impl SelectiveTree {
    /// The stream from `source` to `group`.
    #[inline]
    pub const fn new(source: Option<IpAddr>, group: Option<IpAddr>) -> Self {
        Self { source, group, in_bytes: [false; 2] }
    }
}

/// Reads a length and its address, and tells whether that length was in bytes.
#[inline]
fn address(input: &[u8]) -> Parsed<'_, (Option<IpAddr>, bool)> {
    let (rest, length) = next::<u8>(input)?;
    match length {
        0 => Ok((rest, (None, false))),
        4 | 32 => next(rest).map(|(rest, it)| (rest, (Some(IpAddr::V4(it)), length == 4))),
        16 | 128 => next(rest).map(|(rest, it)| (rest, (Some(IpAddr::V6(it)), length == 16))),
        _ => fail(invalid(input, "the length of an IPv4 or IPv6 address", length)),
    }
}

impl Decode<'_> for SelectiveTree {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (rest, (source, source_in_bytes)) = address(value)?;
        let (rest, (group, group_in_bytes)) = address(rest)?;
        whole::<[u8; 0]>(rest).map(|[]| Self {
            source,
            group,
            in_bytes: [source_in_bytes, group_in_bytes],
        })
    }
}

impl Encode for SelectiveTree {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        [self.source, self.group].into_iter().zip(self.in_bytes).try_for_each(
            |(address, in_bytes)| {
                let bits = address.map_or(0, |address| Prefix::host(address).length());
                out.put((if in_bytes { bits / 8 } else { bits }, address))
            },
        )
    }
}

impl Describe for SelectiveTree {
    fn describe(&self, out: &mut impl Fields) {
        out.optional("source", self.source).optional("group", self.group);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SelectiveTree {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any())
    }
}

described!(SelectiveTree);
