//! Rates and sizes that travel as IEEE 754 singles.

use core::cmp::Ordering;
use core::fmt;

use super::alike::for_each_type;
use super::code_point::wire_field;
#[cfg(feature = "arbitrary")]
use super::generate::{Generate, Generator};

/// A rate, which the wire gives in bytes per second as an IEEE 754 single.
///
/// It holds the bits as they came, NaN payloads too, and compares by them. It prints in bits per
/// second, and serializes in bytes per second or as `"inf"`, `"-inf"` or `"nan"`. It deserializes
/// from such a number or from text with a unit, if that is neither negative nor NaN.
///
/// ```
/// use mpls_wire::Bandwidth;
///
/// let rate = Bandwidth::from_bytes_per_second(1.25e9);
/// assert_eq!(rate.to_string(), "10 Gbit/s");
/// assert_eq!(rate, Bandwidth::from_bits_per_second(10e9));
/// assert!(rate > "2.5 Gbit/s".parse()?);
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Bandwidth(u32);

impl Bandwidth {
    /// No bandwidth.
    pub const ZERO: Self = Self(0);
    /// No limit.
    pub const INFINITE: Self = Self::from_bytes_per_second(f32::INFINITY);

    /// A rate in the wire's own unit.
    #[inline]
    pub const fn from_bytes_per_second(rate: f32) -> Self {
        Self(rate.to_bits())
    }

    /// A rate in bits per second.
    #[inline]
    pub const fn from_bits_per_second(rate: f32) -> Self {
        Self::from_bytes_per_second(rate / 8.0)
    }

    /// The rate in the wire's own unit. A peer can make it NaN, infinite or negative.
    #[inline]
    pub const fn bytes_per_second(self) -> f32 {
        f32::from_bits(self.0)
    }

    /// The rate in bits per second.
    #[inline]
    pub const fn bits_per_second(self) -> f32 {
        self.bytes_per_second() * 8.0
    }

    /// The rate in bytes per second, unless it is NaN, infinite or negative.
    #[inline]
    pub fn usable(self) -> Option<f32> {
        let rate = self.bytes_per_second();
        // Adding zero turns -0 into 0.
        (rate.is_finite() && rate >= 0.0).then_some(rate + 0.0)
    }
}

/// By rate. NaN is above all else, so that no link has enough for it; -0 is just below 0.
impl Ord for Bandwidth {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let (ours, theirs) = (self.bytes_per_second(), other.bytes_per_second());
        ours.is_nan().cmp(&theirs.is_nan()).then(ours.total_cmp(&theirs))
    }
}

impl PartialOrd for Bandwidth {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A token bucket's size, which the wire gives in bytes as an IEEE 754 single.
///
/// Like [`Bandwidth`], it holds the bits as they came and compares by them.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct BurstSize(u32);

impl BurstSize {
    /// No burst.
    pub const ZERO: Self = Self(0);
    /// No limit.
    pub const INFINITE: Self = Self::from_bytes(f32::INFINITY);

    /// A size in bytes.
    #[inline]
    pub const fn from_bytes(size: f32) -> Self {
        Self(size.to_bits())
    }

    /// The size in bytes. A peer can make it NaN, infinite or negative.
    #[inline]
    pub const fn bytes(self) -> f32 {
        f32::from_bits(self.0)
    }
}

impl fmt::Display for BurstSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} bytes", self.bytes())
    }
}

wire_field!(Bandwidth(u32));
wire_field!(BurstSize(u32));

impl fmt::Debug for Bandwidth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Bandwidth").field(&f32::from_bits(self.0)).finish()
    }
}

impl fmt::Debug for BurstSize {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("BurstSize").field(&f32::from_bits(self.0)).finish()
    }
}

for_each_type!(This in [Bandwidth, BurstSize] {
    #[cfg(feature = "serde")]
    impl serde::Serialize for This {
        fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            match f32::from_bits(self.0) {
                // A binary format could not tell a string from a number when it is read back.
                value if !serializer.is_human_readable() => serializer.serialize_f32(value),
                f32::INFINITY => serializer.serialize_str("inf"),
                f32::NEG_INFINITY => serializer.serialize_str("-inf"),
                value if value.is_nan() => serializer.serialize_str("nan"),
                value => serializer.serialize_f32(value),
            }
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This {
        /// Any finite value that is not negative.
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self(g.within(0..=f32::MAX.to_bits()))
        }
    }
});
