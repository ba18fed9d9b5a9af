//! The traffic parameters of SONET and SDH (RFC 4606).

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, code_points, described,
    flags, numbers, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A SONET or SDH circuit (RFC 4606, section 2.1).
///
/// ```text
/// | signal type 8 | concatenation 8 | contiguous components 16 |
/// | virtual components 16 | multiplier 16 | transparency 32 | profile 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SonetTraffic {
    /// The elementary signal.
    pub signal_type: SonetSignal,
    /// The kinds of contiguous concatenation that will do; none if it is not wanted.
    pub concatenation: SonetConcatenation,
    /// How many signals are concatenated contiguously, or 0.
    pub contiguous_components: u16,
    /// How many signals are concatenated virtually, or 0.
    pub virtual_components: u16,
    /// How many of the resulting signal make up the LSP. A Path with 0 is refused.
    pub multiplier: u16,
    /// The overhead that is to arrive unchanged, if the signal is a whole frame.
    pub transparency: SonetTransparency,
    /// Further capabilities, of which none is defined.
    pub profile: SonetProfile,
}

numbers! {
    /// The profile of a [`SonetTraffic`]: 32 flags, of which none is defined.
    pub struct SonetProfile(u32);
}

impl SonetTraffic {
    /// One signal, with no concatenation and no transparency.
    #[inline]
    pub const fn new(signal_type: SonetSignal) -> Self {
        Self {
            signal_type,
            concatenation: SonetConcatenation::empty(),
            contiguous_components: 0,
            virtual_components: 0,
            multiplier: 1,
            transparency: SonetTransparency::empty(),
            profile: SonetProfile(0),
        }
    }

    /// With `components` signals in standard contiguous concatenation.
    #[must_use]
    #[inline]
    pub const fn with_contiguous(self, components: u16) -> Self {
        let concatenation = SonetConcatenation::STANDARD;
        Self { concatenation, contiguous_components: components, ..self }
    }
}

impl Decode<'_> for SonetTraffic {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (signal_type, concatenation, counts, transparency, profile) = whole(value)?;
        let (contiguous_components, virtual_components, multiplier) = counts;
        Ok(Self {
            signal_type,
            concatenation,
            contiguous_components,
            virtual_components,
            multiplier,
            transparency,
            profile,
        })
    }
}

impl Encode for SonetTraffic {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.signal_type, self.concatenation, self.contiguous_components))?;
        out.put((self.virtual_components, self.multiplier, self.transparency, self.profile))
    }
}

impl Describe for SonetTraffic {
    fn describe(&self, out: &mut impl Fields) {
        out.field("signal_type", self.signal_type).nested("concatenation", &self.concatenation);
        out.field("contiguous_components", self.contiguous_components)
            .field("virtual_components", self.virtual_components)
            .field("multiplier", self.multiplier);
        out.nested("transparency", &self.transparency).field("profile", self.profile);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SonetTraffic {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let plain = Self { multiplier: g.within(1..=16), ..Self::new(g.any()) };
        if plain.signal_type.is_frame() {
            Self { transparency: SonetTransparency::from_bits_retain(g.within(1..=3)), ..plain }
        } else if g.any() {
            plain.with_contiguous(g.one_of([1, 4, 16, 64, 256]))
        } else {
            Self { virtual_components: g.within(0..=256), ..plain }
        }
    }
}

described!(SonetTraffic);

code_points! {
    /// An elementary signal of SONET or SDH (RFC 4606, section 2.1 and appendix 1).
    pub struct SonetSignal(u8) {
        VC_11 = 1, "VT1.5 SPE / VC-11";
        VC_12 = 2, "VT2 SPE / VC-12";
        VT3 = 3, "VT3 SPE";
        VC_2 = 4, "VT6 SPE / VC-2";
        VC_3 = 5, "STS-1 SPE / VC-3";
        VC_4 = 6, "STS-3c SPE / VC-4";
        STM_0 = 7, "STS-1 / STM-0";
        STM_1 = 8, "STS-3 / STM-1";
        STM_4 = 9, "STS-12 / STM-4";
        STM_16 = 10, "STS-48 / STM-16";
        STM_64 = 11, "STS-192 / STM-64";
        STM_256 = 12, "STS-768 / STM-256";
        VC_3_VIA_AU_3 = 20, "VC-3 via AU-3 at the end";
    }
}

impl SonetSignal {
    /// Whether it is a whole frame with its overhead, and not a payload.
    #[inline]
    pub(crate) const fn is_frame(self) -> bool {
        Self::STM_0.0 <= self.0 && self.0 <= Self::STM_256.0
    }
}

flags! {
    /// The kinds of contiguous concatenation of a [`SonetTraffic`].
    pub struct SonetConcatenation(u8) {
        /// That of ANSI T1.105 and ITU-T G.707.
        STANDARD = 0x01, "standard";
    }

    /// The overhead that a [`SonetTraffic`] has the network leave as it is.
    pub struct SonetTransparency(u32) {
        /// The section or regenerator section layer, and so the whole frame.
        SECTION = 0x01, "section";
        /// The line or multiplex section layer.
        LINE = 0x02, "line";
    }
}
