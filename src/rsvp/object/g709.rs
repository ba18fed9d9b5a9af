//! The traffic parameters of a G.709 optical transport network (RFC 4328).

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, code_points, described, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A digital path or an optical channel of G.709 (RFC 4328, section 3.2).
///
/// ```text
/// | signal type 8 | reserved 8 | multiplexed components 16 |
/// | virtual components 16 | multiplier 16 | reserved 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct G709Traffic {
    /// The elementary signal.
    pub signal_type: G709Signal,
    /// How many tributary slots it takes of a larger ODU, or 0 if it is not multiplexed.
    pub multiplexed_components: u16,
    /// How many signals are concatenated virtually, or 0.
    pub virtual_components: u16,
    /// How many of the resulting signal make up the LSP. A Path with 0 is refused.
    pub multiplier: u16,
    reserved: (u8, u32),
}

impl G709Traffic {
    /// One signal, neither multiplexed nor concatenated.
    #[inline]
    pub const fn new(signal_type: G709Signal) -> Self {
        let reserved = (0, 0);
        Self {
            signal_type,
            multiplexed_components: 0,
            virtual_components: 0,
            multiplier: 1,
            reserved,
        }
    }
}

impl Decode<'_> for G709Traffic {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (signal_type, first, multiplexed_components, virtual_components, multiplier, last) =
            whole(value)?;
        let reserved = (first, last);
        Ok(Self { signal_type, multiplexed_components, virtual_components, multiplier, reserved })
    }
}

impl Encode for G709Traffic {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.signal_type, self.reserved.0, self.multiplexed_components))?;
        out.put((self.virtual_components, self.multiplier, self.reserved.1))
    }
}

impl Describe for G709Traffic {
    fn describe(&self, out: &mut impl Fields) {
        out.field("signal_type", self.signal_type)
            .field("multiplexed_components", self.multiplexed_components);
        out.field("virtual_components", self.virtual_components)
            .field("multiplier", self.multiplier);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for G709Traffic {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let mut traffic = Self { multiplier: g.within(1..=16), ..Self::new(g.any()) };
        if traffic.signal_type.is_digital_path() {
            traffic.virtual_components = g.within(0..=16);
        }
        // An ODU2 takes four slots of an ODU3 (section 3.2.2).
        traffic.multiplexed_components = match traffic.signal_type {
            G709Signal::ODU1 => g.one_of([0, 1]),
            G709Signal::ODU2 => g.one_of([0, 4]),
            _ => 0,
        };
        traffic
    }
}

described!(G709Traffic);

code_points! {
    /// An elementary signal of G.709 (RFC 4328, section 3.2.1).
    pub struct G709Signal(u8) {
        NOT_SIGNIFICANT = 0, "not significant";
        ODU1 = 1, "ODU1";
        ODU2 = 2, "ODU2";
        ODU3 = 3, "ODU3";
        OCH_2_5G = 6, "OCh at 2.5 Gbit/s";
        OCH_10G = 7, "OCh at 10 Gbit/s";
        OCH_40G = 8, "OCh at 40 Gbit/s";
    }
}

impl G709Signal {
    #[inline]
    pub(crate) const fn is_digital_path(self) -> bool {
        matches!(self, Self::ODU1 | Self::ODU2 | Self::ODU3)
    }

    #[inline]
    pub(crate) const fn is_optical_channel(self) -> bool {
        matches!(self, Self::OCH_2_5G | Self::OCH_10G | Self::OCH_40G)
    }
}
