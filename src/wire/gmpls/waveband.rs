//! The waveband label.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A label for contiguous wavelengths that are switched together (RFC 3471, section 3.3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct WavebandLabel {
    /// The sender's identifier for the waveband.
    pub id: u32,
    /// The channel of its lowest wavelength. A switch that mirrors the band swaps this and `end`.
    pub start: u32,
    /// The channel of its highest wavelength.
    pub end: u32,
}

impl WavebandLabel {
    /// The waveband `id`, from channel `start` to channel `end`.
    pub const fn new(id: u32, start: u32, end: u32) -> Self {
        Self { id, start, end }
    }
}

impl Decode<'_> for WavebandLabel {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (id, start, end) = whole(value)?;
        Ok(Self { id, start, end })
    }
}

impl Encode for WavebandLabel {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.id, self.start, self.end))
    }
}

impl Describe for WavebandLabel {
    fn describe(&self, out: &mut impl Fields) {
        out.field("id", self.id).field("start", self.start).field("end", self.end);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for WavebandLabel {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any(), g.any())
    }
}

described!(WavebandLabel);
