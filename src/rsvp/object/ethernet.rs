//! The traffic parameters of Ethernet (RFC 6003).

use crate::rsvp::frame::field::{Padding, split_tlv, write_tlv};
use crate::wire::{
    Bandwidth, BuildError, BurstSize, Decode, Describe, Encode, Fields, List, Parse, Parsed,
    ValueError, Writer, code_points, describe_kind, describe_raw, described, flags, next,
    variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// An Ethernet service (RFC 6003, section 4).
///
/// ```text
/// | switching granularity 16 | MTU 16 | TLVs ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct EthernetTraffic<'a> {
    /// What is switched.
    pub granularity: SwitchingGranularity,
    /// In bytes. A Path with less than a frame's least payload is refused (`rsvp-ethernet-mtu`).
    pub mtu: u16,
    /// One or more (`rsvp-ethernet-no-tlv`).
    pub tlvs: List<'a, EthernetTlv<'a>>,
}

impl<'a> EthernetTraffic<'a> {
    /// A service with these `tlvs`.
    #[inline]
    pub const fn new(
        granularity: SwitchingGranularity,
        mtu: u16,
        tlvs: &'a [EthernetTlv<'a>],
    ) -> Self {
        Self { granularity, mtu, tlvs: List::new(tlvs) }
    }

    /// Each of its bandwidth profiles.
    #[inline]
    pub fn profiles(&self) -> impl Iterator<Item = BandwidthProfile> + Clone + use<'a> {
        self.tlvs.iter().filter_map(|tlv| match tlv {
            EthernetTlv::BandwidthProfile(profile) => Some(profile),
            EthernetTlv::Unknown(_) => None,
        })
    }
}

impl<'a> Decode<'a> for EthernetTraffic<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (tlvs, (granularity, mtu)) = next(value)?;
        Ok(Self { granularity, mtu, tlvs: List::decode(tlvs)? })
    }
}

impl Encode for EthernetTraffic<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.granularity, self.mtu, self.tlvs))
    }
}

impl Describe for EthernetTraffic<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("granularity", self.granularity).field("mtu", self.mtu);
        out.children("tlvs", self.tlvs.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for EthernetTraffic<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let mtu = g.within(46..=9216);
        let burst = |g: &mut Generator<'a, '_>| {
            BurstSize::from_bytes(f32::from(mtu) * f32::from(g.within(2..=u8::MAX)))
        };
        let tlvs = g.slice_with(1..=2, |g| {
            let mut committed = BandwidthProfile::new(g.any(), burst(g));
            // The default, or a set of Class-Types: a single one would have to be that of the Path.
            committed.index = if g.any() { g.within(8..=u8::MAX) } else { 0 };
            BandwidthProfile { flags: g.any(), ..committed.with_excess(g.any(), burst(g)) }.into()
        });
        Self::new(g.any(), mtu, tlvs)
    }
}

code_points! {
    /// What an Ethernet LSP switches.
    pub struct SwitchingGranularity(u16) {
        SIGNALLED = 0, "provided in signalling";
        PORT = 1, "port";
        FRAME = 2, "frame";
    }

    /// The type of an [`EthernetTlv`].
    pub struct EthernetTlvType(u16) {
        BANDWIDTH_PROFILE = 2, "Ethernet Bandwidth Profile";
        L2CP = 3, "Layer 2 Control Protocol";
        BANDWIDTH_AVAILABILITY = 4, "Bandwidth Availability";
    }
}

/// A TLV of an [`EthernetTraffic`]. Its length counts its header, and not its padding.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EthernetTlv<'a> {
    /// Type 2.
    BandwidthProfile(BandwidthProfile),
    /// Any other type.
    Unknown(UnknownEthernetTlv<'a>),
}

variants_from!(EthernetTlv<'a> { BandwidthProfile(BandwidthProfile), Unknown(UnknownEthernetTlv<'a>) });

impl EthernetTlv<'_> {
    /// Its type.
    #[inline]
    pub const fn code(&self) -> EthernetTlvType {
        match self {
            Self::BandwidthProfile(_) => EthernetTlvType::BANDWIDTH_PROFILE,
            Self::Unknown(other) => other.code,
        }
    }
}

impl<'a> Parse<'a> for EthernetTlv<'a> {
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, value, padding)) = split_tlv(input)?;
        Ok(match EthernetTlvType(code) {
            EthernetTlvType::BANDWIDTH_PROFILE => (rest, BandwidthProfile::decode(value)?.into()),
            code => (rest, UnknownEthernetTlv { code, value, padding }.into()),
        })
    }
}

impl Encode for EthernetTlv<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::BandwidthProfile(it) => write_tlv(out, self.code().0, it, Padding::USUAL),
            Self::Unknown(it) => write_tlv(out, it.code.0, it.value, it.padding),
        }
    }
}

impl Describe for EthernetTlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.code().name());
        match self {
            Self::BandwidthProfile(profile) => profile.describe(out),
            Self::Unknown(other) => describe_raw(out, other.value),
        }
    }
}

/// An [`EthernetTlv`] of a type that this crate does not decode, kept with its padding.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UnknownEthernetTlv<'a> {
    /// Its type.
    pub code: EthernetTlvType,
    /// The bytes between its length and its padding.
    pub value: &'a [u8],
    padding: Padding<'a>,
}

impl<'a> UnknownEthernetTlv<'a> {
    /// A TLV of type `code` that holds `value`.
    #[inline]
    pub const fn new(code: EthernetTlvType, value: &'a [u8]) -> Self {
        Self { code, value, padding: Padding::USUAL }
    }
}

/// The most that a class of an Ethernet service will send (RFC 6003, section 4.1).
///
/// ```text
/// | flags 8 | index 8 | reserved 16 | CIR 32 | CBS 32 | EIR 32 | EBS 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct BandwidthProfile {
    /// How it is metered.
    pub flags: BandwidthProfileFlags,
    /// The Class-Type that it is for, or from 8 on a set of them; 0 by default.
    pub index: u8,
    /// The committed information rate.
    pub committed_rate: Bandwidth,
    /// The committed burst size: at least a frame, unless its rate is 0.
    pub committed_burst: BurstSize,
    /// The excess information rate.
    pub excess_rate: Bandwidth,
    /// The excess burst size: at least a frame, unless its rate is 0.
    pub excess_burst: BurstSize,
    reserved: u16,
}

impl BandwidthProfile {
    /// A profile with no excess traffic.
    #[inline]
    pub const fn new(committed_rate: Bandwidth, committed_burst: BurstSize) -> Self {
        let (excess_rate, excess_burst) = (Bandwidth::ZERO, BurstSize::ZERO);
        let (flags, index, reserved) = (BandwidthProfileFlags::empty(), 0, 0);
        Self { flags, index, committed_rate, committed_burst, excess_rate, excess_burst, reserved }
    }

    /// With this much traffic beyond what is committed.
    #[must_use]
    #[inline]
    pub const fn with_excess(self, excess_rate: Bandwidth, excess_burst: BurstSize) -> Self {
        Self { excess_rate, excess_burst, ..self }
    }
}

impl Decode<'_> for BandwidthProfile {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (flags, index, reserved, rate, burst, excess_rate, excess_burst) = whole(value)?;
        Ok(Self { flags, index, reserved, excess_rate, excess_burst, ..Self::new(rate, burst) })
    }
}

impl Encode for BandwidthProfile {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.flags, self.index, self.reserved))?;
        out.put((self.committed_rate, self.committed_burst, self.excess_rate, self.excess_burst))
    }
}

impl Describe for BandwidthProfile {
    fn describe(&self, out: &mut impl Fields) {
        out.nested("flags", &self.flags).field("index", self.index);
        out.field("committed_rate", self.committed_rate)
            .field("committed_burst", self.committed_burst);
        out.field("excess_rate", self.excess_rate).field("excess_burst", self.excess_burst);
    }
}

flags! {
    /// The flags of a [`BandwidthProfile`].
    pub struct BandwidthProfileFlags(u8) {
        /// CF, which chooses between the meter's two modes.
        COUPLING = 0x01, "coupling";
        /// CM: the meter heeds the colour that a frame arrives with.
        COLOR_AWARE = 0x02, "color_aware";
    }
}

described!(EthernetTraffic<'_>, EthernetTlv<'_>, BandwidthProfile);
