//! The label TLVs.

use super::upstream::UpstreamAssignedLabel;
use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::tlv_type::TlvType;
use crate::wire::gmpls::{GeneralizedLabel, WavebandLabel};
use crate::wire::{
    BuildError, Decode, Describe, DlciLength, Encode, Fields, Label, Unknown, ValueError, Writer,
    code_points, described, fit, one_field, variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A label for links such as Ethernet (RFC 5036, section 3.4.2.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct GenericLabel {
    /// The label.
    pub label: Label,
}

one_field!(GenericLabel.label: Label);

/// The Label Request that a message answers or calls off (RFC 5036, section 3.5.7), or the
/// query that a reply answers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LabelRequestId {
    /// That message's ID.
    pub message_id: MessageId,
}

one_field!(LabelRequestId.message_id: MessageId);

code_points! {
    /// The V bits: which fields of an ATM label count.
    pub struct AtmSignificance(u8) {
        VPI_AND_VCI = 0, "VPI and VCI";
        VPI_ONLY = 1, "VPI only";
        VCI_ONLY = 2, "VCI only";
    }

}

/// A label for an ATM link (RFC 5036, section 3.4.2.2).
///
/// ```text
/// | reserved 2 | V 2 | VPI 12 | VCI 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AtmLabel {
    /// Which of the two fields count.
    pub significance: AtmSignificance,
    /// The virtual path identifier.
    pub vpi: u16,
    /// The virtual channel identifier.
    pub vci: u16,
    reserved: u16,
}

impl AtmLabel {
    /// A label with these fields.
    pub const fn new(significance: AtmSignificance, vpi: u16, vci: u16) -> Self {
        Self { significance, vpi, vci, reserved: 0 }
    }
}

impl Decode<'_> for AtmLabel {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (word, vci): (u16, _) = whole(value)?;
        let significance = AtmSignificance(word.to_be_bytes()[0] >> 4 & 3);
        Ok(Self { significance, vpi: word & 0x0FFF, vci, reserved: word & 0xC000 })
    }
}

impl Encode for AtmLabel {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let significance = fit("the V field", self.significance.0, 3_u16)?;
        out.put((
            self.reserved | significance << 12 | fit("a VPI", self.vpi, 0x0FFF_u16)?,
            self.vci,
        ))
    }
}

impl Describe for AtmLabel {
    fn describe(&self, out: &mut impl Fields) {
        out.field("vpi", self.vpi).field("vci", self.vci).field("significance", self.significance);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AtmLabel {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let significance = g.any();
        let vci = if significance == AtmSignificance::VPI_ONLY { 0 } else { g.any() };
        Self::new(significance, g.within(0..=0x0FFF), vci)
    }
}

/// A label for a Frame Relay link (RFC 5036, section 3.4.2.3).
///
/// ```text
/// | reserved 7 | Len 2 | DLCI 23 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRelayLabel {
    /// How long the DLCI is.
    pub dlci_length: DlciLength,
    /// The data link connection identifier.
    pub dlci: u32,
    pub(super) reserved: u32,
}

impl FrameRelayLabel {
    /// The largest DLCI that the field holds.
    pub(super) const MAX_DLCI: u32 = 0x7F_FFFF;

    /// A label with these fields.
    pub const fn new(dlci_length: DlciLength, dlci: u32) -> Self {
        Self { dlci_length, dlci, reserved: 0 }
    }

    pub(super) const fn from_word(word: u32) -> Self {
        let dlci_length = DlciLength((word >> 23).to_be_bytes()[3] & 3);
        Self { dlci_length, dlci: word & Self::MAX_DLCI, reserved: word & 0xFE00_0000 }
    }
}

impl Decode<'_> for FrameRelayLabel {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(Self::from_word)
    }
}

impl Encode for FrameRelayLabel {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let length = fit("the Len field", self.dlci_length.0, 3_u32)?;
        out.put(self.reserved | length << 23 | fit("a DLCI", self.dlci, Self::MAX_DLCI)?)
    }
}

impl Describe for FrameRelayLabel {
    fn describe(&self, out: &mut impl Fields) {
        out.field("dlci", self.dlci).field("dlci_length", self.dlci_length);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for FrameRelayLabel {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let (length, max) =
            g.one_of([(DlciLength::BITS_10, 0x3FF), (DlciLength::BITS_23, Self::MAX_DLCI)]);
        Self::new(length, g.within(0..=max))
    }
}

/// A message's label, of whichever type. It converts from a [`Label`] or any label TLV.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AnyLabel<'a> {
    /// A generic label.
    Generic(GenericLabel),
    /// An ATM label.
    Atm(AtmLabel),
    /// A Frame Relay label.
    FrameRelay(FrameRelayLabel),
    /// A generalized label.
    Generalized(GeneralizedLabel<'a>),
    /// A waveband label.
    Waveband(WavebandLabel),
    /// An upstream-assigned label. It is a mapping's label only if that has no other.
    UpstreamAssigned(UpstreamAssignedLabel),
    /// A TLV that this crate does not decode, in the place of a mapping's label: whatever follows
    /// the FEC.
    Unknown(Unknown<'a, TlvType>),
}

variants_from!(AnyLabel<'a> {
    Generic(GenericLabel),
    Atm(AtmLabel),
    FrameRelay(FrameRelayLabel),
    Generalized(GeneralizedLabel<'a>),
    Waveband(WavebandLabel),
    UpstreamAssigned(UpstreamAssignedLabel)
});

impl Describe for AnyLabel<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Generic(label) => label.describe(out),
            Self::Atm(label) => label.describe(out),
            Self::FrameRelay(label) => label.describe(out),
            Self::Generalized(label) => label.describe(out),
            Self::Waveband(label) => label.describe(out),
            Self::UpstreamAssigned(label) => label.describe(out),
            Self::Unknown(label) => label.describe(out),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AnyLabel<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        match g.one_of([0, 1, 2, 3, 4, 5]) {
            0 if g.any() => Self::Generic(g.any()),
            1 if g.any() => Self::Atm(g.any()),
            2 if g.any() => Self::FrameRelay(g.any()),
            3 if g.any() => Self::Generalized(g.any()),
            4 if g.any() => Self::Waveband(g.any()),
            5 if g.any() => Self::UpstreamAssigned(g.any()),
            _ => Self::Generic(g.any()),
        }
    }
}

impl AnyLabel<'_> {
    /// The MPLS label, if it is a generic one.
    #[inline]
    pub const fn generic(&self) -> Option<Label> {
        if let Self::Generic(generic) = self { Some(generic.label) } else { None }
    }
}

impl From<Label> for AnyLabel<'_> {
    #[inline]
    fn from(label: Label) -> Self {
        Self::Generic(label.into())
    }
}

impl From<u32> for LabelRequestId {
    fn from(message_id: u32) -> Self {
        Self::new(message_id.into())
    }
}

described!(AtmLabel, FrameRelayLabel, AnyLabel<'_>);
