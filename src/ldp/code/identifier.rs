//! What names a label space, a message and the owner of a private element.

use core::fmt;
use core::net::Ipv4Addr;
use core::str::FromStr;

use nom::Parser;

use crate::wire::text::{parsed, written_as};
use crate::wire::{BuildError, Encode, Parse, Parsed, Writer, next, numbers, serialized_as_text};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

numbers! {
    /// A label space within an LSR; 0 is the platform-wide one.
    pub struct LabelSpace(u16);

    /// The number that a sender gives a message, so that answers can refer to it.
    pub struct MessageId(u32);

    /// The Vendor ID of a vendor-private element, or the Experiment ID of an experimental one.
    pub struct OwnerId(u32);
}

/// An LDP identifier: an LSR and one of its label spaces (RFC 5036, section 3.1).
///
/// ```
/// assert_eq!(mpls_wire::ldp::LdpId::new([192, 0, 2, 1], 5).to_string(), "192.0.2.1:5");
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct LdpId {
    /// The LSR's router ID.
    pub lsr_id: Ipv4Addr,
    /// Its label space.
    pub label_space: LabelSpace,
}

impl LdpId {
    /// Label space `label_space` of the LSR `lsr_id`.
    #[inline]
    pub fn new(lsr_id: impl Into<Ipv4Addr>, label_space: impl Into<LabelSpace>) -> Self {
        Self { lsr_id: lsr_id.into(), label_space: label_space.into() }
    }
}

impl<'a> Parse<'a> for LdpId {
    const SIZE: Option<usize> = Some(6);

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        next.map(|(lsr_id, label_space)| Self { lsr_id, label_space }).parse(input)
    }
}

impl Encode for LdpId {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.lsr_id, self.label_space))
    }
}

impl fmt::Display for LdpId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.lsr_id, self.label_space)
    }
}

impl FromStr for LdpId {
    type Err = BuildError;

    fn from_str(text: &str) -> Result<Self, BuildError> {
        let read = text.split_once(':').and_then(|(lsr_id, label_space)| {
            Some(Self::new(parsed::<Ipv4Addr>(lsr_id)?, parsed::<u16>(label_space)?))
        });
        written_as(read, "an LDP identifier is written LSR-ID:LABEL-SPACE, such as 192.0.2.1:0")
    }
}

serialized_as_text!(LdpId);

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for LdpId {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        crate::wire::text::deserialize_text(deserializer)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for LdpId {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { lsr_id: g.any(), label_space: g.any() }
    }
}
