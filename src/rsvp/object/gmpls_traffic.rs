//! The forms of SENDER_TSPEC and FLOWSPEC that belong to one switching technology.

use super::ethernet::EthernetTraffic;
use super::flexi_grid::FlexiGridTraffic;
use super::g709::G709Traffic;
use super::sonet::SonetTraffic;
use crate::rsvp::frame::element::unknown_form;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, variants_from,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// What a [`SenderTspec`](super::SenderTspec) or a [`Flowspec`](super::Flowspec) holds in place of a
/// token bucket, for an LSP that does not switch packets.
///
/// ```
/// use mpls_wire::rsvp::object::{Flowspec, SenderTspec, SonetSignal, SonetTraffic};
///
/// let vc_4_16c = SonetTraffic::new(SonetSignal::VC_4).with_contiguous(16);
/// let tspec = SenderTspec::from_gmpls(vc_4_16c);
/// assert_eq!(tspec.token_bucket(), None);
///
/// // The egress reserves just what was asked for.
/// assert_eq!(tspec.gmpls().map(Flowspec::from_gmpls), Some(Flowspec::from_gmpls(vc_4_16c)));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GmplsTraffic<'a> {
    /// SONET or SDH: C-Type 4.
    Sonet(SonetTraffic),
    /// G.709: C-Type 5.
    G709(G709Traffic),
    /// Ethernet: C-Type 6.
    Ethernet(EthernetTraffic<'a>),
    /// A flexible grid: C-Type 8.
    FlexiGrid(FlexiGridTraffic),
}

variants_from!(GmplsTraffic<'a> { Sonet(SonetTraffic), G709(G709Traffic), Ethernet(EthernetTraffic<'a>), FlexiGrid(FlexiGridTraffic) });
described!(GmplsTraffic<'_>);

impl<'a> GmplsTraffic<'a> {
    #[inline]
    pub(super) const fn c_type(&self) -> u8 {
        match self {
            Self::Sonet(_) => 4,
            Self::G709(_) => 5,
            Self::Ethernet(_) => 6,
            Self::FlexiGrid(_) => 8,
        }
    }

    #[inline(never)]
    pub(super) fn decode(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        match c_type {
            4 => Decode::decode(value).map(Self::Sonet),
            5 => Decode::decode(value).map(Self::G709),
            6 => Decode::decode(value).map(Self::Ethernet),
            8 => Decode::decode(value).map(Self::FlexiGrid),
            _ => unknown_form(c_type, value),
        }
    }
}

impl Encode for GmplsTraffic<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::Sonet(form) => out.put(form),
            Self::G709(form) => out.put(form),
            Self::Ethernet(form) => out.put(form),
            Self::FlexiGrid(form) => out.put(form),
        }
    }
}

impl Describe for GmplsTraffic<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Sonet(form) => form.describe(out),
            Self::G709(form) => form.describe(out),
            Self::Ethernet(form) => form.describe(out),
            Self::FlexiGrid(form) => form.describe(out),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for GmplsTraffic<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        match g.within(0..=3) {
            0 => Self::Sonet(g.any()),
            1 => Self::G709(g.any()),
            2 => Self::Ethernet(g.any()),
            _ => Self::FlexiGrid(g.any()),
        }
    }
}
