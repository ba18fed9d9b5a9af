//! The session parameters of ATM and Frame Relay links.

use core::ops::RangeInclusive;

use nom::Parser;

use super::label::FrameRelayLabel;
use crate::wire::{
    BuildError, Decode, Describe, DlciLength, Encode, Fields, List, Parse, Parsed, ValueError,
    Writer, code_points, described, fit, for_each_type, next, wrong_length,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

code_points! {
    /// What an ATM switch can merge.
    pub struct AtmMerge(u8) {
        NONE = 0, "not supported";
        VP = 1, "VP";
        VC = 2, "VC";
        VP_AND_VC = 3, "VP and VC";
    }

    /// Whether a Frame Relay switch can merge.
    pub struct FrameRelayMerge(u8) {
        NONE = 0, "not supported";
        SUPPORTED = 1, "supported";
    }
}

/// The parameters of a session for an ATM link (RFC 5036, section 3.5.3).
///
/// ```text
/// | M 2 | number of ranges 4 | D 1 | reserved 25 | ranges ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AtmSessionParameters<'a> {
    /// What the switch can merge.
    pub merge: AtmMerge,
    /// Whether a label serves one direction of the link only.
    pub unidirectional: bool,
    /// The labels that the switch supports: 15 ranges at most.
    pub ranges: List<'a, AtmLabelRange>,
    reserved: u32,
}

impl<'a> AtmSessionParameters<'a> {
    /// Parameters with these fields.
    pub const fn new(merge: AtmMerge, unidirectional: bool, ranges: &'a [AtmLabelRange]) -> Self {
        Self { merge, unidirectional, ranges: List::new(ranges), reserved: 0 }
    }
}

/// The parameters of a session for a Frame Relay link (RFC 5036, section 3.5.3).
///
/// ```text
/// | M 2 | number of ranges 4 | D 1 | reserved 25 | ranges ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRelaySessionParameters<'a> {
    /// What the switch can merge.
    pub merge: FrameRelayMerge,
    /// Whether a label serves one direction of the link only.
    pub unidirectional: bool,
    /// The labels that the switch supports: 15 ranges at most.
    pub ranges: List<'a, FrameRelayLabelRange>,
    reserved: u32,
}

impl<'a> FrameRelaySessionParameters<'a> {
    /// Parameters with these fields.
    pub const fn new(
        merge: FrameRelayMerge,
        unidirectional: bool,
        ranges: &'a [FrameRelayLabelRange],
    ) -> Self {
        Self { merge, unidirectional, ranges: List::new(ranges), reserved: 0 }
    }
}

for_each_type!(This<'a> in [AtmSessionParameters<'a>, FrameRelaySessionParameters<'a>] {
    impl<'a> Decode<'a> for This<'a> {
        fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
            let (rest, word) = next::<u32>(value)?;
            let [first, ..] = word.to_be_bytes();
            let expected = 4 + 8 * usize::from(first >> 2 & 0xF);
            if value.len() != expected {
                return Err(wrong_length(value, expected));
            }
            let (ranges, reserved) = (List::decode(rest)?, word & 0x01FF_FFFF);
            Ok(Self { merge: (first >> 6).into(), unidirectional: first & 2 != 0, ranges, reserved })
        }
    }

    impl Encode for This<'_> {
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            let merge = fit("the merge field", self.merge.0, 3_u32)?;
            let count = fit("the number of label ranges", self.ranges.len(), 15_u32)?;
            let direction = u32::from(self.unidirectional);
            out.put((merge << 30 | count << 26 | direction << 25 | self.reserved, self.ranges))
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            out.field("merge", self.merge)
                .flag("unidirectional", self.unidirectional)
                .children("ranges", self.ranges.iter());
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This<'a> {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self::new(g.any(), g.any(), g.slice(1..=3))
        }
    }

    described!(This<'_>);
});

described!(AtmLabelRange, FrameRelayLabelRange);

/// A block of ATM labels.
///
/// ```text
/// | reserved 4 | min VPI 12 | min VCI 16 | reserved 4 | max VPI 12 | max VCI 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AtmLabelRange {
    /// The lowest VPI.
    pub min_vpi: u16,
    /// The lowest VCI.
    pub min_vci: u16,
    /// The highest VPI.
    pub max_vpi: u16,
    /// The highest VCI.
    pub max_vci: u16,
    reserved: [u16; 2],
}

impl AtmLabelRange {
    /// The labels within these bounds.
    pub fn new(vpis: RangeInclusive<u16>, vcis: RangeInclusive<u16>) -> Self {
        let ((min_vpi, max_vpi), (min_vci, max_vci)) = (vpis.into_inner(), vcis.into_inner());
        Self { min_vpi, min_vci, max_vpi, max_vci, reserved: [0; 2] }
    }
}

impl<'a> Parse<'a> for AtmLabelRange {
    const SIZE: Option<usize> = Some(8);

    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let range = |(min, min_vci, max, max_vci): (u16, _, u16, _)| {
            let reserved = [min & 0xF000, max & 0xF000];
            Self { min_vpi: min & 0x0FFF, min_vci, max_vpi: max & 0x0FFF, max_vci, reserved }
        };
        next.map(range).parse(input)
    }
}

impl Encode for AtmLabelRange {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.reserved[0] | fit("a VPI", self.min_vpi, 0x0FFF_u16)?, self.min_vci))?;
        out.put((self.reserved[1] | fit("a VPI", self.max_vpi, 0x0FFF_u16)?, self.max_vci))
    }
}

impl Describe for AtmLabelRange {
    fn describe(&self, out: &mut impl Fields) {
        out.field("min_vpi", self.min_vpi).field("min_vci", self.min_vci);
        out.field("max_vpi", self.max_vpi).field("max_vci", self.max_vci);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AtmLabelRange {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let (vpi, vci) = (g.within(0..=0x0FFF), g.any());
        Self::new(g.within(0..=vpi)..=vpi, g.within(0..=vci)..=vci)
    }
}

/// A block of Frame Relay labels.
///
/// ```text
/// | reserved 7 | Len 2 | min DLCI 23 | reserved 9 | max DLCI 23 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRelayLabelRange {
    /// How long the DLCIs are.
    pub dlci_length: DlciLength,
    /// The lowest DLCI.
    pub min_dlci: u32,
    /// The highest DLCI.
    pub max_dlci: u32,
    reserved: [u32; 2],
}

impl FrameRelayLabelRange {
    /// The labels within these bounds.
    pub const fn new(dlci_length: DlciLength, dlcis: RangeInclusive<u32>) -> Self {
        Self { dlci_length, min_dlci: *dlcis.start(), max_dlci: *dlcis.end(), reserved: [0; 2] }
    }
}

impl<'a> Parse<'a> for FrameRelayLabelRange {
    const SIZE: Option<usize> = Some(8);

    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (min, max)) = next::<(_, u32)>(input)?;
        let FrameRelayLabel { dlci_length, dlci: min_dlci, reserved } =
            FrameRelayLabel::from_word(min);
        let max_dlci = max & FrameRelayLabel::MAX_DLCI;
        Ok((rest, Self { dlci_length, min_dlci, max_dlci, reserved: [reserved, max ^ max_dlci] }))
    }
}

impl Encode for FrameRelayLabelRange {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let Self { dlci_length, min_dlci, max_dlci, reserved: [low, high] } = *self;
        out.put(FrameRelayLabel { dlci_length, dlci: min_dlci, reserved: low })?;
        out.put(high | fit("a DLCI", max_dlci, FrameRelayLabel::MAX_DLCI)?)
    }
}

impl Describe for FrameRelayLabelRange {
    fn describe(&self, out: &mut impl Fields) {
        out.field("min_dlci", self.min_dlci).field("max_dlci", self.max_dlci);
        out.field("dlci_length", self.dlci_length);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for FrameRelayLabelRange {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let max: FrameRelayLabel = g.any();
        Self::new(max.dlci_length, g.within(0..=max.dlci)..=max.dlci)
    }
}
