//! STYLE: how senders share a reservation.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, code_points, described, fit,
    whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const STYLE_BITS: u8 = 0b1_1111;

/// The STYLE object (RFC 2205, appendix A.7).
///
/// ```text
/// | flags 8 | reserved 19 | sharing 2 | sender selection 3 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Style {
    /// The sharing and the sender selection.
    pub style: ReservationStyle,
    reserved: [u8; 4],
}

code_points! {
    /// The low 5 bits of a [`Style`]'s option vector.
    pub struct ReservationStyle(u8) {
        FIXED_FILTER = 0b01010, "fixed filter";
        WILDCARD_FILTER = 0b10001, "wildcard filter";
        SHARED_EXPLICIT = 0b10010, "shared explicit";
    }
}

impl ReservationStyle {
    /// Whether RFC 2205 says how its flows are grouped.
    #[inline]
    pub(crate) const fn is_defined(self) -> bool {
        matches!(self, Self::FIXED_FILTER | Self::WILDCARD_FILTER | Self::SHARED_EXPLICIT)
    }
}

impl Style {
    /// FF: a reservation for each sender.
    pub const FIXED_FILTER: Self = Self::new(ReservationStyle::FIXED_FILTER);
    /// WF: one reservation that all senders share.
    pub const WILDCARD_FILTER: Self = Self::new(ReservationStyle::WILDCARD_FILTER);
    /// SE: one reservation that the listed senders share.
    pub const SHARED_EXPLICIT: Self = Self::new(ReservationStyle::SHARED_EXPLICIT);

    /// The object for `style`.
    pub const fn new(style: ReservationStyle) -> Self {
        Self { style, reserved: [0; 4] }
    }
}

impl Decode<'_> for Style {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let [flags, high, middle, low] = whole(value)?;
        Ok(Self {
            style: ReservationStyle(low & STYLE_BITS),
            reserved: [flags, high, middle, low & !STYLE_BITS],
        })
    }
}

impl Encode for Style {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let [reserved @ .., low] = self.reserved;
        out.put((reserved, low | fit("a reservation style", self.style.0, STYLE_BITS)?))
    }
}

impl Describe for Style {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("style", self.style);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Style {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any())
    }
}

described!(Style);
