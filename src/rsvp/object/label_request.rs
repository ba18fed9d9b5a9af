//! LABEL_REQUEST: what kind of label a Path asks for.

use core::ops::RangeInclusive;

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::wire::gmpls::GeneralizedLabelRequest;
use crate::wire::{
    BuildError, Decode, Describe, DlciLength, Encode, Fields, ValueError, Writer, code_points,
    described, fit, variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const VPI: u16 = 0x0FFF;
const MERGE: u16 = 0x8000;
const DLCI: u32 = 0x7F_FFFF;
const DLI_SHIFT: u32 = 23;
const DLI: u8 = 0b11;

/// The LABEL_REQUEST object.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LabelRequest {
    /// For a packet, ATM or Frame Relay label: C-Types 1, 2 and 3.
    Mpls(MplsLabelRequest),
    /// For a generalized label: C-Type 4 (RFC 3473, section 2.1).
    Generalized(GeneralizedLabelRequest),
}

impl LabelRequest {
    /// The usual request: for any label, to carry `l3pid`.
    pub const fn new(l3pid: L3Pid) -> Self {
        Self::Mpls(MplsLabelRequest::new(l3pid, None))
    }

    /// The protocol that the LSP carries, unless the request is a generalized one.
    #[inline]
    pub const fn l3pid(&self) -> Option<L3Pid> {
        match self {
            Self::Mpls(request) => Some(request.l3pid),
            Self::Generalized(_) => None,
        }
    }
}

code_points! {
    /// The Ethertype of what an LSP carries.
    pub struct L3Pid(u16) {
        IPV4 = 0x0800, "IPv4";
        IPV6 = 0x86DD, "IPv6";
        MPLS = 0x8847, "MPLS";
    }
}

/// A request for a label of RFC 3209 (section 4.2).
///
/// ```text
/// | reserved 16 | L3PID 16 | range, in C-Types 2 and 3, 64 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct MplsLabelRequest {
    /// The protocol that the LSP carries.
    pub l3pid: L3Pid,
    /// The labels that the sender can use, on an ATM or a Frame Relay link.
    pub range: Option<LabelRange>,
    reserved: u16,
}

impl MplsLabelRequest {
    /// A request for a label in `range`, to carry `l3pid`.
    pub const fn new(l3pid: L3Pid, range: Option<LabelRange>) -> Self {
        Self { l3pid, range, reserved: 0 }
    }
}

/// The labels that an [`MplsLabelRequest`] allows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LabelRange {
    /// C-Type 2.
    Atm(AtmLabelRange),
    /// C-Type 3.
    FrameRelay(FrameRelayLabelRange),
}

/// A block of ATM labels (RFC 3209, section 4.2.2).
///
/// ```text
/// | M 1 | reserved 3 | min VPI 12 | min VCI 16 | reserved 4 | max VPI 12 | max VCI 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AtmLabelRange {
    /// Whether the sender can merge VCs.
    pub merge: bool,
    /// The lowest VPI, in 12 bits.
    pub min_vpi: u16,
    /// The lowest VCI.
    pub min_vci: u16,
    /// The highest VPI, in 12 bits.
    pub max_vpi: u16,
    /// The highest VCI.
    pub max_vci: u16,
    reserved: [u16; 2],
}

impl AtmLabelRange {
    /// These VCIs of these VPIs.
    pub fn new(merge: bool, vpis: RangeInclusive<u16>, vcis: RangeInclusive<u16>) -> Self {
        let ((min_vpi, max_vpi), (min_vci, max_vci)) = (vpis.into_inner(), vcis.into_inner());
        Self { merge, min_vpi, min_vci, max_vpi, max_vci, reserved: [0; 2] }
    }

    #[inline]
    fn from_wire((low, min_vci, high, max_vci): (u16, u16, u16, u16)) -> Self {
        let range = Self::new(low & MERGE != 0, low & VPI..=high & VPI, min_vci..=max_vci);
        Self { reserved: [low & !(MERGE | VPI), high & !VPI], ..range }
    }
}

/// A block of Frame Relay labels (RFC 3209, section 4.2.3).
///
/// ```text
/// | reserved 7 | DLI 2 | min DLCI 23 | reserved 9 | max DLCI 23 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRelayLabelRange {
    /// How long the DLCIs are.
    pub dlci_length: DlciLength,
    /// The lowest DLCI, in 23 bits.
    pub min_dlci: u32,
    /// The highest DLCI, in 23 bits.
    pub max_dlci: u32,
    reserved: [u16; 2],
}

impl FrameRelayLabelRange {
    /// These DLCIs.
    pub fn new(dlci_length: DlciLength, dlcis: RangeInclusive<u32>) -> Self {
        let (min_dlci, max_dlci) = dlcis.into_inner();
        Self { dlci_length, min_dlci, max_dlci, reserved: [0; 2] }
    }

    #[inline]
    fn from_wire((low, high): (u32, u32)) -> Self {
        let [.., dli] = (low >> DLI_SHIFT).to_be_bytes();
        let reserved = [(low >> 25) as u16, (high >> DLI_SHIFT) as u16];
        Self { reserved, ..Self::new(DlciLength(dli & DLI), low & DLCI..=high & DLCI) }
    }
}

variants_from!(LabelRequest { Mpls(MplsLabelRequest), Generalized(GeneralizedLabelRequest) });
described!(LabelRequest);

impl Describe for LabelRequest {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Mpls(form) => form.describe(out),
            Self::Generalized(form) => form.describe(out),
        }
    }
}

variants_from!(LabelRange { Atm(AtmLabelRange), FrameRelay(FrameRelayLabelRange) });
described!(LabelRange);

impl Describe for LabelRange {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Atm(form) => form.describe(out),
            Self::FrameRelay(form) => form.describe(out),
        }
    }
}

impl Forms for LabelRequest {
    #[inline]
    fn form(&self) -> u8 {
        match self {
            Self::Mpls(request) => match request.range {
                None => 1,
                Some(LabelRange::Atm(_)) => 2,
                Some(LabelRange::FrameRelay(_)) => 3,
            },
            Self::Generalized(_) => 4,
        }
    }
}

impl DecodeObject<'_> for LabelRequest {
    #[inline]
    fn decode_c_type(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        let ((reserved, l3pid), range) = match c_type {
            1 => (whole(value)?, None),
            2 => whole(value)
                .map(|(head, range)| (head, Some(AtmLabelRange::from_wire(range).into())))?,
            3 => whole(value)
                .map(|(head, range)| (head, Some(FrameRelayLabelRange::from_wire(range).into())))?,
            4 => return GeneralizedLabelRequest::decode(value).map(Self::Generalized),
            _ => return unknown_form(c_type, value),
        };
        Ok(Self::Mpls(MplsLabelRequest { l3pid, range, reserved }))
    }
}

impl Encode for LabelRequest {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match *self {
            Self::Mpls(request) => {
                out.put((request.reserved, request.l3pid))?;
                if let Some(range) = request.range { out.put_cold(&range) } else { Ok(()) }
            }
            Self::Generalized(request) => out.put(request),
        }
    }
}

impl Encode for LabelRange {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match *self {
            Self::Atm(AtmLabelRange {
                merge,
                min_vpi,
                min_vci,
                max_vpi,
                max_vci,
                reserved: [low, high],
            }) => {
                let low = if merge { low | MERGE } else { low };
                out.put((
                    low | fit("a VPI", min_vpi, VPI)?,
                    min_vci,
                    high | fit("a VPI", max_vpi, VPI)?,
                    max_vci,
                ))
            }
            Self::FrameRelay(FrameRelayLabelRange {
                dlci_length,
                min_dlci,
                max_dlci,
                reserved: [low, high],
            }) => {
                let low = u32::from(low) << 2
                    | u32::from(fit("a DLCI length indicator", dlci_length.0, DLI)?);
                out.put(low << DLI_SHIFT | fit("a DLCI", min_dlci, DLCI)?)?;
                out.put(u32::from(high) << DLI_SHIFT | fit("a DLCI", max_dlci, DLCI)?)
            }
        }
    }
}

impl Describe for MplsLabelRequest {
    fn describe(&self, out: &mut impl Fields) {
        out.field("l3pid", self.l3pid);
        self.range.iter().for_each(|range| range.describe(out));
    }
}

impl Describe for AtmLabelRange {
    fn describe(&self, out: &mut impl Fields) {
        out.flag("merge", self.merge).field("min_vpi", self.min_vpi).field("min_vci", self.min_vci);
        out.field("max_vpi", self.max_vpi).field("max_vci", self.max_vci);
    }
}

impl Describe for FrameRelayLabelRange {
    fn describe(&self, out: &mut impl Fields) {
        out.field("dlci_length", self.dlci_length)
            .field("min_dlci", self.min_dlci)
            .field("max_dlci", self.max_dlci);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for LabelRequest {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let (low, high) = (g.within(16..=511), g.within(512..=1023));
        let range = match g.within(0..=3) {
            0 => None,
            1 => Some(
                AtmLabelRange::new(g.any(), g.within(0..=15)..=g.within(15..=VPI), low..=high)
                    .into(),
            ),
            2 => {
                let length = g.one_of([DlciLength::BITS_10, DlciLength::BITS_23]);
                Some(FrameRelayLabelRange::new(length, low.into()..=high.into()).into())
            }
            _ => return Self::Generalized(g.any()),
        };
        MplsLabelRequest::new(g.any(), range).into()
    }
}

described!(MplsLabelRequest, AtmLabelRange, FrameRelayLabelRange);
