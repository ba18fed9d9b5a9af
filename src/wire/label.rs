//! The MPLS label.

use core::fmt;

use super::error::{BuildError, invalid};
use super::parse::{Parse, Parsed, fail, next};
use super::writer::{Encode, Writer};

/// A 20-bit MPLS label (RFC 3032).
///
/// ```
/// use mpls_wire::Label;
///
/// assert_eq!(Label::new(1001)?.get(), 1001);
/// assert!(Label::new(1 << 20).is_err());
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label(u32);

impl Label {
    /// Pop the stack and forward by the IPv4 header.
    pub const IPV4_EXPLICIT_NULL: Self = Self(0);
    /// Hand the packet to the router's software.
    pub const ROUTER_ALERT: Self = Self(1);
    /// Pop the stack and forward by the IPv6 header.
    pub const IPV6_EXPLICIT_NULL: Self = Self(2);
    /// Asks the upstream neighbour to pop the label; it never appears in a packet.
    pub const IMPLICIT_NULL: Self = Self(3);
    /// The first label after the reserved ones.
    pub const FIRST_UNRESERVED: Self = Self(16);
    /// The largest label.
    pub const MAX: Self = Self(0xF_FFFF);

    /// The label `value`.
    ///
    /// # Errors
    /// If it needs more than 20 bits.
    #[inline]
    pub const fn new(value: u32) -> Result<Self, BuildError> {
        if value <= Self::MAX.0 {
            Ok(Self(value))
        } else {
            Err(BuildError::TooLarge { field: "a label", value, max: Self::MAX.0 })
        }
    }

    /// Its number.
    #[inline]
    pub const fn get(self) -> u32 {
        self.0
    }
}

impl From<u16> for Label {
    fn from(value: u16) -> Self {
        Self(value.into())
    }
}

impl TryFrom<u32> for Label {
    type Error = BuildError;

    fn try_from(value: u32) -> Result<Self, BuildError> {
        Self::new(value)
    }
}

impl From<Label> for u32 {
    fn from(label: Label) -> Self {
        label.0
    }
}

impl<'a> Parse<'a> for Label {
    const SIZE: Option<usize> = Some(4);

    #[inline(always)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, value) = next(input)?;
        match Self::new(value) {
            Ok(label) => Ok((rest, label)),
            Err(_) => fail(invalid(input, "a label of 20 bits", value)),
        }
    }
}

/// Written in the low bits of 4 bytes.
impl Encode for Label {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.0)
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Label {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(self.0)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Label {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(u32::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> super::Generate<'a> for Label {
    fn generate(g: &mut super::Generator<'a, '_>) -> Self {
        match g.edge() {
            Some(false) => Self(g.one_of([0, 2, 3, 3, 1, 7, 13, 15])),
            Some(true) => g.one_of([Self::FIRST_UNRESERVED, Self::MAX]),
            None => Self(g.evenly(0..=Self::MAX.0)),
        }
    }
}
