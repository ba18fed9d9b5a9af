//! The traffic parameters of a flexible-grid optical network (RFC 7792).

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A slot of spectrum (RFC 7792, section 4.1).
///
/// ```text
/// | slot width 16 | reserved 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FlexiGridTraffic {
    /// Its width in units of 12.5 GHz, which the RFC calls m.
    pub slot_width: u16,
    reserved: u16,
}

impl FlexiGridTraffic {
    /// A slot of `slot_width` times 12.5 GHz.
    #[inline]
    pub const fn new(slot_width: u16) -> Self {
        Self { slot_width, reserved: 0 }
    }
}

impl Decode<'_> for FlexiGridTraffic {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(slot_width, reserved)| Self { slot_width, reserved })
    }
}

impl Encode for FlexiGridTraffic {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.slot_width, self.reserved))
    }
}

impl Describe for FlexiGridTraffic {
    fn describe(&self, out: &mut impl Fields) {
        out.measure("slot_width", self.slot_width, "x 12.5 GHz");
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for FlexiGridTraffic {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.within(1..=u16::MAX))
    }
}

described!(FlexiGridTraffic);
