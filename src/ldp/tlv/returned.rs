//! The Returned TLVs TLV.

use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::frame::tlv::{RawTlv, describe_tlv_header, split_tlv, write_tlv};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Octets, Parse, Parsed, ValueError, Writer,
    describe_raw, described,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The unknown TLVs or unsupported capabilities that a Notification is about (RFC 5561,
/// section 8).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ReturnedTlvs<'a> {
    /// The TLVs.
    pub tlvs: List<'a, ReturnedTlv<'a>>,
}

impl<'a> ReturnedTlvs<'a> {
    /// One that holds `tlvs`.
    #[inline]
    pub fn new(tlvs: impl Into<List<'a, ReturnedTlv<'a>>>) -> Self {
        Self { tlvs: tlvs.into() }
    }
}

impl<'a> Decode<'a> for ReturnedTlvs<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|tlvs| Self { tlvs })
    }
}

impl Encode for ReturnedTlvs<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.tlvs)
    }
}

impl Describe for ReturnedTlvs<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("tlvs", self.tlvs.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ReturnedTlvs<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { tlvs: g.list(1..=3) }
    }
}

described!(ReturnedTlvs<'_>);

/// A TLV as its sender gets it back. It converts from the [`RawTlv`] that was received.
///
/// Its value is not decoded, since the fault may lie there.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ReturnedTlv<'a> {
    /// Its type on the wire.
    pub tlv_type: TlvType,
    /// Its U and F bits.
    pub bits: TlvBits,
    /// The bytes after its length.
    pub value: &'a [u8],
}

impl<'a> ReturnedTlv<'a> {
    /// A TLV with these parts.
    pub const fn new(tlv_type: TlvType, bits: TlvBits, value: &'a [u8]) -> Self {
        Self { tlv_type, bits, value }
    }
}

impl<'a> From<RawTlv<'a>> for ReturnedTlv<'a> {
    fn from(tlv: RawTlv<'a>) -> Self {
        Self::new(tlv.tlv_type(), tlv.bits(), tlv.value())
    }
}

impl<'a> Parse<'a> for ReturnedTlv<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (header, value)) = split_tlv(input)?;
        Ok((rest, Self::new(header.tlv_type(), header.bits(), value)))
    }
}

impl Encode for ReturnedTlv<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        write_tlv(out, self.tlv_type, self.bits, Octets(self.value))
    }
}

impl Describe for ReturnedTlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_tlv_header(out, self.tlv_type, self.tlv_type.name(), self.bits);
        describe_raw(out, self.value);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ReturnedTlv<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let bits = TlvBits::new(g.any(), g.any());
        Self::new(TlvType(g.within(0..=TlvType::MAX)), bits, g.slice(0..=5))
    }
}

described!(ReturnedTlv<'_>);
