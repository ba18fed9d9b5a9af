//! Setup and holding priorities.

use core::fmt;

use super::error::{BuildError, invalid};
use super::parse::{Parse, Parsed, fail, next};
use super::writer::{Encode, Writer};

/// A setup or holding priority, from 0 (the most important) to 7.
///
/// Priorities compare as their numbers do, so the more important one is the lesser.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Priority(u8);

impl Priority {
    /// Priority 0.
    pub const HIGHEST: Self = Self(0);
    /// Priority 7.
    pub const LOWEST: Self = Self(7);
    /// All eight, each at the index of its number.
    pub const ALL: [Self; 8] =
        [Self(0), Self(1), Self(2), Self(3), Self(4), Self(5), Self(6), Self(7)];

    /// The priority `value`.
    ///
    /// # Errors
    /// If it is above 7.
    #[inline]
    pub const fn new(value: u8) -> Result<Self, BuildError> {
        if value <= Self::LOWEST.0 {
            Ok(Self(value))
        } else {
            Err(BuildError::TooLarge { field: "a priority", value: value as u32, max: 7 })
        }
    }

    /// The priority in the low three bits of `bits`.
    #[inline]
    pub(crate) const fn from_low_bits(bits: u8) -> Self {
        Self(bits & 7)
    }

    /// Its number.
    #[inline]
    pub const fn get(self) -> u8 {
        self.0
    }
}

impl TryFrom<u8> for Priority {
    type Error = BuildError;

    fn try_from(value: u8) -> Result<Self, BuildError> {
        Self::new(value)
    }
}

impl From<Priority> for u8 {
    fn from(priority: Priority) -> Self {
        priority.0
    }
}

impl<'a> Parse<'a> for Priority {
    const SIZE: Option<usize> = Some(1);

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, value) = next(input)?;
        match Self::new(value) {
            Ok(priority) => Ok((rest, priority)),
            Err(_) => fail(invalid(input, "a priority from 0 to 7", value)),
        }
    }
}

impl Encode for Priority {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.0)
    }
}

impl fmt::Display for Priority {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Priority {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u8(self.0)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Priority {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(u8::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> super::Generate<'a> for Priority {
    fn generate(g: &mut super::Generator<'a, '_>) -> Self {
        g.one_of(Self::ALL)
    }
}
