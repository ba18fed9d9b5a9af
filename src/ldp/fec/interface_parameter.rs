//! The interface parameters of a pseudowire.

use super::selective_tree::SelectiveTree;
use super::vccv::{Vccv, VccvChannels};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Escaped, Fields, Octets, Parse, Parsed, Unknown,
    ValueError, Writer, describe_kind, described, elements, fail, fit, flags, for_each_type,
    invalid, next, numbers, one_field, take, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The type and the length, which the length counts.
const HEADER_LEN: usize = 2;

numbers! {
    /// The type of an [`InterfaceParameter`].
    pub struct InterfaceParameterType(u8);
}

elements! {
    /// A property of a pseudowire's attachment circuit (RFC 8077, section 6.4).
    ///
    /// ```text
    /// | type 8 | length, with these 2 bytes 8 | value ...
    /// ```
    pub enum InterfaceParameter<'a>, codes InterfaceParameterType, kinds InterfaceParameterKind, read by decode {
        Mtu(InterfaceMtu) = MTU(0x01), "Interface MTU", "RFC 8077";
        MaxAtmCells(MaxAtmCells) = MAX_ATM_CELLS(0x02), "Maximum ATM Cells", "RFC 4446";
        Description(InterfaceDescription<'a>) = DESCRIPTION(0x03), "Interface Description", "RFC 8077";
        PayloadBytes(PayloadBytes) = PAYLOAD_BYTES(0x04), "CEP/TDM Payload Bytes", "RFC 4446";
        CepOptions(CepOptions) = CEP_OPTIONS(0x05), "CEP Options", "RFC 4446";
        RequestedVlan(RequestedVlan) = REQUESTED_VLAN(0x06), "Requested VLAN ID", "RFC 4446";
        BitRate(TdmBitRate) = BIT_RATE(0x07), "CEP/TDM Bit Rate", "RFC 4446";
        DlciLength(FrameRelayDlciLength) = DLCI_LENGTH(0x08), "Frame Relay DLCI Length", "RFC 4446";
        Fragmentation(Fragmentation<'a>) = FRAGMENTATION(0x09), "Fragmentation Indicator", "RFC 4446";
        FcsRetention(FcsRetention) = FCS_RETENTION(0x0A), "FCS Retention Indicator", "RFC 4446";
        TdmOptions(TdmOptions<'a>) = TDM_OPTIONS(0x0B), "TDM Options", "RFC 4446";
        Vccv(Vccv) = VCCV(0x0C), "VCCV", "RFC 5085";
        FlowLabel(FlowLabel) = FLOW_LABEL(0x17), "Flow Label", "RFC 6391";
        SelectiveTree(SelectiveTree) = SELECTIVE_TREE(0x1B), "Selective Tree", "RFC 8338";
    } else {
        /// A parameter of any other type, which a receiver ignores, or a selective tree that lacks
        /// its layout.
        Unknown(Unknown<'a, InterfaceParameterType>);
    }
}

impl InterfaceParameterType {
    /// Its name, if it is assigned. Not all that have one are decoded.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        InterfaceParameterKind::of(self).map(InterfaceParameterKind::name).or(self.raw_name())
    }

    /// Its name, if it is assigned and has no row.
    #[inline]
    const fn raw_name(self) -> Option<&'static str> {
        Some(match self.0 {
            0x0D => "ROHC over MPLS Configuration",
            0x0E => "TDMoIP AAL1 Cells per Packet",
            0x0F => "CRTP/ECRTP/IPHC over MPLS Configuration",
            0x10 => "TDMoIP AAL1 Mode",
            0x11 => "TDMoIP AAL2 Options",
            0x16 => "Stack Capability",
            0x18 => "PW Generic Protocol Flags",
            0x19 => "VCCV Extended CV",
            0x1A => "E-Tree",
            0xFD => "ZTE Private Parameters",
            _ => return None,
        })
    }
}

impl InterfaceParameter<'_> {
    pub(crate) const fn mtu(self) -> Option<u16> {
        if let Self::Mtu(parameter) = self { Some(parameter.mtu) } else { None }
    }

    /// Whether it offers VCCV over the GAL.
    #[inline]
    pub(crate) const fn offers_gal(self) -> bool {
        matches!(self, Self::Vccv(vccv) if vccv.channels.contains(VccvChannels::GAL))
    }
}

/// Reads a parameter's type and its value.
#[inline(always)]
fn split_parameter(input: &[u8]) -> Parsed<'_, (InterfaceParameterType, &[u8])> {
    let (rest, (code, length)) = next::<(_, u8)>(input)?;
    let Some(length) = usize::from(length).checked_sub(HEADER_LEN) else {
        return fail(invalid(input, "an interface parameter's length of at least 2", length));
    };
    take(rest, length).map(|(rest, value)| (rest, (code, value)))
}

impl<'a> Parse<'a> for InterfaceParameter<'a> {
    #[inline(always)]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        let (rest, (code, value)) = split_parameter(input)?;
        match InterfaceParameterKind::of(code) {
            Some(InterfaceParameterKind::SelectiveTree) | None => Ok(rest),
            Some(kind) => Self::decode_kind(kind, value).map(|_| rest),
        }
    }

    #[inline(always)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, value)) = split_parameter(input)?;
        let unknown = Unknown::new(code, value).into();
        Ok((
            rest,
            match InterfaceParameterKind::of(code) {
                Some(InterfaceParameterKind::SelectiveTree) => {
                    SelectiveTree::decode(value).map_or(unknown, Self::SelectiveTree)
                }
                Some(kind) => Self::decode_kind(kind, value)?,
                None => unknown,
            },
        ))
    }
}

impl Encode for InterfaceParameter<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code())?;
        let length = out.begin_length::<1>();
        self.write_value(out)?;
        out.end_length(length, HEADER_LEN, "an interface parameter's length")
    }
}

impl Describe for InterfaceParameter<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let name = self.kind().map(InterfaceParameterKind::name).or(self.code().raw_name());
        describe_kind(out, self.code(), name);
        self.describe_value(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for InterfaceParameter<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::generate_kind(
            g.pick(InterfaceParameterKind::ALL).unwrap_or(InterfaceParameterKind::Mtu),
            g,
        )
    }
}

described!(InterfaceParameter<'_>);

/// The largest packet that the attachment circuit sends. Both ends must agree on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct InterfaceMtu {
    /// In bytes, without the encapsulation.
    pub mtu: u16,
}

one_field!(InterfaceMtu.mtu: u16);

/// The most ATM cells that one packet may carry.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MaxAtmCells {
    /// How many.
    pub cells: u16,
}

one_field!(MaxAtmCells.cells: u16);

/// The payload size of a circuit emulation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PayloadBytes {
    /// In bytes.
    pub bytes: u16,
}

one_field!(PayloadBytes.bytes: u16);

/// The options of a SONET/SDH circuit emulation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CepOptions {
    /// Their bits.
    pub options: u16,
}

one_field!(CepOptions.options: u16);

/// The VLAN tag that the sender needs, since it cannot rewrite tags itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RequestedVlan {
    /// Its ID.
    pub vlan_id: u16,
}

one_field!(RequestedVlan.vlan_id: u16);

/// The bit rate of a circuit emulation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TdmBitRate {
    /// In the unit that the pseudowire's type defines.
    pub rate: u32,
}

one_field!(TdmBitRate.rate: u32);

/// The length of a Frame Relay pseudowire's DLCI field.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FrameRelayDlciLength {
    /// The length.
    pub length: u16,
}

one_field!(FrameRelayDlciLength.length: u16);

/// Asks that frames keep their frame check sequence.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FcsRetention {
    /// The indicator's value.
    pub indicator: u16,
}

one_field!(FcsRetention.indicator: u16);

/// Says that the sender can reassemble fragments.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Fragmentation<'a> {
    /// Whatever follows the header.
    pub data: &'a [u8],
}

/// The options of a TDM pseudowire.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TdmOptions<'a> {
    /// The options: 2, 6 or 10 bytes.
    pub data: &'a [u8],
}

for_each_type!(This<'a> in [Fragmentation<'a>, TdmOptions<'a>] {
    impl<'a> This<'a> {
        /// One that holds `data`.
        pub const fn new(data: &'a [u8]) -> Self {
            Self { data }
        }
    }

    impl<'a> Decode<'a> for This<'a> {
        fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
            Ok(Self::new(value))
        }
    }

    impl Encode for This<'_> {
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(Octets(self.data))
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            out.bare("data", Octets(self.data));
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This<'a> {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self::new(g.slice(2..=2))
        }
    }

    described!(This<'_>);
});

/// Text for people about the attachment circuit.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterfaceDescription<'a>(&'a [u8]);

impl<'a> InterfaceDescription<'a> {
    /// The description `text`.
    ///
    /// # Errors
    /// If it is longer than 80 bytes. A received one is not held to that.
    pub fn new(text: &'a str) -> Result<Self, BuildError> {
        fit("a description's length", text.len(), 80_u8).map(|_| Self(text.as_bytes()))
    }

    /// Its text, unless the sender failed to make it UTF-8.
    pub fn as_str(&self) -> Option<&'a str> {
        str::from_utf8(self.0).ok()
    }

    /// Its bytes.
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.0
    }
}

impl<'a> Decode<'a> for InterfaceDescription<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        Ok(Self(value))
    }
}

impl Encode for InterfaceDescription<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(Octets(self.0))
    }
}

impl Describe for InterfaceDescription<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("text", Escaped(self.0));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for InterfaceDescription<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self(g.slice_with(0..=16, |g| g.within(b' '..=b'~')))
    }
}

described!(InterfaceDescription<'_>);

flags! {
    /// What the sender does with flow labels (RFC 6391, section 4.1).
    pub struct FlowLabel(u16) {
        /// T: it asks to send them.
        TRANSMIT = 0x8000, "transmit";
        /// R: it can receive them.
        RECEIVE = 0x4000, "receive";
    }
}

impl Decode<'_> for FlowLabel {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value)
    }
}
