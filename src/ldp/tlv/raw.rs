//! Framing: one TLV.

use super::encode::{Facts, TlvWriter, WriteTlvs};
use super::header::{TlvHeader, split_tlv};
use super::table::TlvKind;
use crate::ldp::fec::multipoint::ROOT_LENGTH;
use crate::ldp::{
    Dialect, Element, EncodeTlvs, Error, MessageId, MessageType, OwnerId, StatusCode, Tlv, TlvBits,
    TlvElement, TlvType, TlvValue,
};
use crate::wire::*;

/// The type and the length.
const HEADER_LEN: usize = 4;

/// A framed TLV (RFC 5036, section 3.3): its length is checked, and its value is not yet.
///
/// ```text
/// | U 1 | F 1 | type 14 | length 16 | value ...
/// ```
///
/// Two are equal when their bytes are, wherever they stood.
#[derive(Debug, Clone, Copy)]
pub struct RawTlv<'a> {
    header: TlvHeader,
    value: &'a [u8],
    offset: usize,
    message: Option<(MessageId, MessageType)>,
}

impl<'a> RawTlv<'a> {
    /// Frames `bytes` as exactly one TLV, outside any message.
    ///
    /// # Errors
    /// If its length is not that of `bytes`.
    pub fn parse(bytes: &'a [u8]) -> Result<Self, Error> {
        match Self::split_at_offset(bytes, 0, None)? {
            (tlv, []) => Ok(tlv),
            (tlv, rest) => {
                let cause =
                    Cause::Length { expected: bytes.len() - rest.len(), found: bytes.len() };
                Err(Error::new(StatusCode::BAD_TLV_LENGTH, Element::Tlv(tlv.tlv_type()), 0, cause))
            }
        }
    }

    /// Frames the TLV at the front of `input`, which is at `offset` in its PDU.
    #[inline]
    pub(crate) fn split_at_offset(
        input: &'a [u8],
        offset: usize,
        message: Option<(MessageId, MessageType)>,
    ) -> Result<(Self, &'a [u8]), Error> {
        match split_tlv(input) {
            Ok((rest, (header, value))) => Ok((Self { header, value, offset, message }, rest)),
            Err(fault) => {
                let tlv_type = next::<u16>(input).map(|(_, word)| TlvType(word & TlvType::MAX));
                let element = tlv_type.map_or(Element::Message, Element::Tlv);
                let cause = ValueError::from(fault).cause();
                Err(Error::new(StatusCode::BAD_TLV_LENGTH, element, offset, cause)
                    .in_message(message))
            }
        }
    }

    /// Its type, without the U and F bits.
    #[inline]
    pub const fn tlv_type(&self) -> TlvType {
        self.header.tlv_type()
    }

    /// Its U and F bits.
    #[inline]
    pub const fn bits(&self) -> TlvBits {
        self.header.bits()
    }

    /// The bytes after its length.
    #[inline]
    pub const fn value(&self) -> &'a [u8] {
        self.value
    }

    /// Where it starts in its PDU.
    #[inline]
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// Decodes and checks all of it, in the default dialect. An unknown type is no error.
    ///
    /// # Errors
    /// If its value is malformed, or has a FEC element or an address family that is unknown.
    pub fn decode(&self) -> Result<Tlv<'a>, Error> {
        self.decode_in(&Dialect::new())
    }

    /// As [`decode`](Self::decode), in `dialect`.
    ///
    /// # Errors
    /// If its value is malformed, or has a FEC element or an address family that is unknown.
    pub fn decode_with(&self, dialect: Dialect) -> Result<Tlv<'a>, Error> {
        self.decode_in(&dialect)
    }

    /// Decodes it if it is a `T`, which may be a TLV of your own, in the default dialect.
    ///
    /// # Errors
    /// If it is a `T` with a malformed value.
    pub fn decode_as<T: TlvElement + Decode<'a>>(&self) -> Result<Option<T>, Error> {
        self.decode_as_with(Dialect::new())
    }

    /// As [`decode_as`](Self::decode_as), in `dialect`.
    ///
    /// # Errors
    /// If it is a `T` with a malformed value.
    pub fn decode_as_with<T: TlvElement + Decode<'a>>(
        &self,
        dialect: Dialect,
    ) -> Result<Option<T>, Error> {
        if T::type_in(&dialect) != Some(self.tlv_type()) || !T::recognizes(self.value) {
            return Ok(None);
        }
        let element = T::decode(self.value).map_err(|error| self.malformed(&dialect, error))?;
        self.check_withholding(&dialect, element.facts())?;
        Ok(Some(element))
    }

    pub(crate) fn decode_in(&self, dialect: &Dialect) -> Result<Tlv<'a>, Error> {
        let value = TlvValue::decode(self.tlv_type(), self.value, &dialect.tlvs)
            .map_err(|error| self.malformed(dialect, error))?;
        self.check_withholding(dialect, value.facts())?;
        Ok(Tlv { bits: self.bits(), value })
    }

    fn check_withholding(&self, dialect: &Dialect, facts: Facts) -> Result<(), Error> {
        if facts.may_appear_in(self.message.map(|(_, message_type)| message_type), dialect) {
            return Ok(());
        }
        let cause = Cause::Invalid { expected: "a length above 0 outside a query", found: 0 };
        Err(self.error(dialect, StatusCode::MALFORMED_TLV_VALUE, cause))
    }

    /// The Vendor or Experiment ID, if it is a private TLV and long enough to have one.
    pub(crate) fn owner(&self) -> Option<OwnerId> {
        super::private::owner(self.tlv_type().0, self.value)
    }

    /// A fault in the TLV as a whole.
    pub(crate) fn error(&self, dialect: &Dialect, status: StatusCode, cause: Cause) -> Error {
        self.error_at(self.offset, dialect, status, cause)
    }

    #[cold]
    fn malformed(&self, dialect: &Dialect, error: ValueError) -> Error {
        let status = match (error.cause(), dialect.tlvs.kind(self.tlv_type())) {
            (Cause::UnsupportedFamily { .. }, _) => StatusCode::UNSUPPORTED_ADDRESS_FAMILY,
            (
                Cause::UnknownType { .. } | Cause::Invalid { expected: ROOT_LENGTH, .. },
                Some(TlvKind::Fec),
            ) => StatusCode::UNKNOWN_FEC,
            _ => StatusCode::MALFORMED_TLV_VALUE,
        };
        // A field that is missing altogether would start past the end, so name the last byte.
        let within =
            (HEADER_LEN + error.offset_in(self.value)).min(HEADER_LEN + self.value.len() - 1);
        self.error_at(self.offset + within, dialect, status, error.cause())
    }

    fn error_at(
        &self,
        offset: usize,
        dialect: &Dialect,
        status: StatusCode,
        cause: Cause,
    ) -> Error {
        Error::new(status, Element::Tlv(self.tlv_type()), offset, cause)
            .in_message(self.message)
            .of_kind(dialect.tlvs.kind(self.tlv_type()))
    }
}

equal_by!(RawTlv<'_>, |tlv| (tlv.header, tlv.value));

/// Copies it as it came.
impl EncodeTlvs for RawTlv<'_> {}

impl WriteTlvs for RawTlv<'_> {
    fn write_tlvs(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        out.as_received(&Tlv::new(Unknown::new(self.tlv_type(), self.value)).with_bits(self.bits()))
    }
}
