//! The label set.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, code_points, described,
    fit, next,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const LABEL_TYPE_MASK: u16 = 0x3FFF;

/// Labels that the downstream node may, or may not, choose from (RFC 3471, section 3.5).
///
/// ```
/// use mpls_wire::{Encode, gmpls::{LabelSet, LabelSetAction}};
///
/// let set = LabelSet::new(LabelSetAction::INCLUSIVE_RANGE, 2, &[16, 40]);
/// assert_eq!(set.encode(&mut [0; 12])?, [2, 0, 0, 2, 0, 0, 0, 16, 0, 0, 0, 40]);
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct LabelSet<'a> {
    /// Whether the subchannels are a list or a range, and are allowed or ruled out.
    pub action: LabelSetAction,
    /// The form of the labels, in 14 bits: a label TLV's type in LDP, LABEL's C-Type in RSVP.
    pub label_type: u16,
    /// The labels, as 32-bit words. A longer label, such as a waveband, takes several. In a range,
    /// 0 means no bound.
    pub subchannels: List<'a, u32>,
    reserved: (u8, u16),
}

impl<'a> LabelSet<'a> {
    /// A set that applies `action` to `subchannels`.
    pub fn new(
        action: LabelSetAction,
        label_type: u16,
        subchannels: impl Into<List<'a, u32>>,
    ) -> Self {
        Self { action, label_type, subchannels: subchannels.into(), reserved: (0, 0) }
    }
}

impl<'a> Decode<'a> for LabelSet<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, (action, reserved, word)) = next::<(_, _, u16)>(value)?;
        Ok(Self {
            action,
            label_type: word & LABEL_TYPE_MASK,
            subchannels: List::decode(rest)?,
            reserved: (reserved, word & !LABEL_TYPE_MASK),
        })
    }
}

impl Encode for LabelSet<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let label_type = fit("a label set's label type", self.label_type, LABEL_TYPE_MASK)?;
        out.put((self.action, self.reserved.0, self.reserved.1 | label_type, self.subchannels))
    }
}

impl Describe for LabelSet<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("action", self.action)
            .field("label_type", self.label_type)
            .field("subchannels", self.subchannels);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for LabelSet<'a> {
    /// Two subchannels suit a list and a range alike. The label type is RSVP's generalized label.
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let mut bounds: [u32; 2] = g.any();
        bounds.sort_unstable();
        Self::new(g.any(), 2, g.keep(&bounds))
    }
}

described!(LabelSet<'_>);

code_points! {
    /// What a [`LabelSet`] says about its subchannels.
    pub struct LabelSetAction(u8) {
        INCLUSIVE_LIST = 0, "inclusive list";
        EXCLUSIVE_LIST = 1, "exclusive list";
        INCLUSIVE_RANGE = 2, "inclusive range";
        EXCLUSIVE_RANGE = 3, "exclusive range";
    }
}
