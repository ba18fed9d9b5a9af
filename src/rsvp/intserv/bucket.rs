//! The parameters that describe traffic, and what is reserved for it.

use crate::wire::{
    Bandwidth, BuildError, BurstSize, Decode, Describe, Encode, Fields, ValueError, Writer,
    described, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A token bucket, and the sizes of the packets that pass it (RFC 2210, section 3.1).
///
/// ```text
/// | rate 32 | size 32 | peak rate 32 | minimum policed unit 32 | maximum packet size 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TokenBucket {
    /// The rate that it fills at, which is an LSP's bandwidth.
    pub rate: Bandwidth,
    /// How much it holds.
    pub size: BurstSize,
    /// The rate of a burst; infinite if it is not known.
    pub peak_rate: Bandwidth,
    /// A shorter packet counts as this many bytes.
    pub min_policed_unit: u32,
    /// The longest packet, in bytes.
    pub max_packet_size: u32,
}

impl TokenBucket {
    /// A bucket that fills at `rate`, for packets of 20 to 1500 bytes. It holds one such packet, and
    /// has no peak rate.
    pub const fn new(rate: Bandwidth) -> Self {
        let (size, peak_rate) = (BurstSize::from_bytes(1500.0), Bandwidth::INFINITE);
        Self { rate, size, peak_rate, min_policed_unit: 20, max_packet_size: 1500 }
    }
}

impl Decode<'_> for TokenBucket {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (rate, size, peak_rate, min_policed_unit, max_packet_size) = whole(value)?;
        Ok(Self { rate, size, peak_rate, min_policed_unit, max_packet_size })
    }
}

impl Encode for TokenBucket {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.rate, self.size, self.peak_rate, self.min_policed_unit, self.max_packet_size))
    }
}

impl Describe for TokenBucket {
    fn describe(&self, out: &mut impl Fields) {
        out.field("rate", self.rate).field("size", self.size).field("peak_rate", self.peak_rate);
        out.field("min_policed_unit", self.min_policed_unit)
            .field("max_packet_size", self.max_packet_size);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for TokenBucket {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let (rate, min_policed_unit) = (g.any(), g.within(1..=1500));
        let peak_rate = g.one_of([Bandwidth::INFINITE, rate]);
        Self {
            rate,
            size: g.any(),
            peak_rate,
            min_policed_unit,
            max_packet_size: g.within(1500..=9000),
        }
    }
}

/// What guaranteed service is to reserve (RFC 2210, section 3.2.2).
///
/// ```text
/// | rate 32 | slack 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Rspec {
    /// The rate to reserve.
    pub rate: Bandwidth,
    /// How much more delay the receiver can bear, in microseconds.
    pub slack_us: u32,
}

impl Rspec {
    /// One with these fields.
    pub const fn new(rate: Bandwidth, slack_us: u32) -> Self {
        Self { rate, slack_us }
    }
}

impl Decode<'_> for Rspec {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(rate, slack_us)| Self { rate, slack_us })
    }
}

impl Encode for Rspec {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.rate, self.slack_us))
    }
}

impl Describe for Rspec {
    fn describe(&self, out: &mut impl Fields) {
        out.field("reserved_rate", self.rate).measure("slack", self.slack_us, "us");
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Rspec {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { rate: g.any(), slack_us: g.any() }
    }
}

described!(TokenBucket, Rspec);
