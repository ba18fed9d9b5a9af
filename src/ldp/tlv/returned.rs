//! The Returned TLVs TLV.

use super::header::{split_tlv, write_tlv};
use super::shapes::lists;
use super::typed::describe_tlv_header;
use crate::ldp::{RawTlv, TlvBits, TlvType};
use crate::wire::*;

lists! {
    /// The unknown TLVs or unsupported capabilities that a Notification is about (RFC 5561,
    /// section 8).
    pub struct ReturnedTlvs<'a> {
        /// The TLVs.
        pub tlvs: List<'a, ReturnedTlv<'a>>,
    }
}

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
