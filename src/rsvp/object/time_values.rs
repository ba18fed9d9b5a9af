//! TIME_VALUES: how often state is refreshed.

use core::time::Duration;

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The TIME_VALUES object (RFC 2205, appendix A.4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TimeValues {
    /// The refresh period, in milliseconds.
    pub refresh_ms: u32,
}

impl TimeValues {
    /// A refresh period of this many milliseconds.
    pub const fn new(refresh_ms: u32) -> Self {
        Self { refresh_ms }
    }

    /// The refresh period.
    pub const fn refresh_period(&self) -> Duration {
        Duration::from_millis(self.refresh_ms as u64)
    }
}

impl Decode<'_> for TimeValues {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(Self::new)
    }
}

impl Encode for TimeValues {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.refresh_ms)
    }
}

impl Describe for TimeValues {
    fn describe(&self, out: &mut impl Fields) {
        out.measure("refresh_period", self.refresh_ms, "ms");
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for TimeValues {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.within(1..=u32::MAX))
    }
}

described!(TimeValues);
