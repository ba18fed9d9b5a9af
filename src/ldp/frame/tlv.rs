//! Framing: one TLV.

use super::error::{Element, Error};
use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::{TlvBits, TlvHeader, TlvType};
use crate::wire::{
    BuildError, Cause, Encode, Fields, Parsed, Writer, equal_by, fit, next, take, truncated,
};

/// The type and the length.
pub(crate) const TLV_HEADER_LEN: usize = 4;

/// A framed TLV (RFC 5036, section 3.3): its length is checked, and its value is not yet.
///
/// ```text
/// | U 1 | F 1 | type 14 | length 16 | value ...
/// ```
///
/// Two are equal when their bytes are, wherever they stood.
#[derive(Debug, Clone, Copy)]
pub struct RawTlv<'a> {
    pub(crate) header: TlvHeader,
    pub(super) bytes: &'a [u8],
    pub(super) offset: usize,
    pub(crate) message: Option<(MessageId, MessageType)>,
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
    #[inline(always)]
    pub(crate) fn split_at_offset(
        input: &'a [u8],
        offset: usize,
        message: Option<(MessageId, MessageType)>,
    ) -> Result<(Self, &'a [u8]), Error> {
        match split_tlv(input) {
            Ok((rest, (header, value))) => {
                let bytes = input.get(..TLV_HEADER_LEN + value.len()).unwrap_or_default();
                Ok((Self { header, bytes, offset, message }, rest))
            }
            Err(_) => Err(bad_tlv_length(input, offset).in_message(message)),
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
        match self.bytes.split_at_checked(TLV_HEADER_LEN) {
            Some((_, value)) => value,
            None => &[],
        }
    }

    /// All of it, header included.
    #[inline]
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// Where it starts in its PDU.
    #[inline]
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// The type of its message, if it is in one.
    #[inline]
    pub(crate) fn message_type(&self) -> Option<MessageType> {
        self.message.map(|(_, message_type)| message_type)
    }
}

equal_by!(RawTlv<'_>, |tlv| tlv.bytes);

#[cold]
pub(super) fn bad_tlv_length(input: &[u8], offset: usize) -> Error {
    let length = next::<(u16, u16)>(input).map_or(0, |(_, (_, length))| length.into());
    let cause = Cause::Truncated { needed: TLV_HEADER_LEN + length, available: input.len() };
    let tlv_type = next(input).map(|(_, word)| TlvHeader(word).tlv_type());
    let element = tlv_type.map_or(Element::Message, Element::Tlv);
    Error::new(StatusCode::BAD_TLV_LENGTH, element, offset, cause)
}

/// A TLV's header and its value. Unlike a [`RawTlv`], it fits in registers.
pub type Framed<'a> = (TlvHeader, &'a [u8]);

/// Reads a TLV's header and its value, at the top of a message or nested in another TLV.
#[inline(always)]
pub(crate) fn split_tlv(input: &[u8]) -> Parsed<'_, Framed<'_>> {
    let (rest, [a, b, c, d]) = next(input)?;
    let (word, length) = (u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d]));
    let needed = 4 + usize::from(length);
    let (rest, value) = take(rest, length.into()).map_err(|_| truncated(input, needed))?;
    Ok((rest, (TlvHeader(word), value)))
}

/// Writes a TLV's header and its `value`, at the top of a message or nested in another TLV.
#[inline(always)]
pub(crate) fn write_tlv(
    out: &mut Writer<'_>,
    tlv_type: TlvType,
    bits: TlvBits,
    value: impl Encode,
) -> Result<(), BuildError> {
    let (header, start) = (TlvHeader::new(tlv_type, bits)?, out.skip(TLV_HEADER_LEN));
    out.put(value)?;
    let length = fit("a TLV's length", out.since(start) - TLV_HEADER_LEN, u16::MAX)?;
    out.patch(start, &(u32::from(header.0) << 16 | u32::from(length)).to_be_bytes());
    Ok(())
}

pub(crate) fn describe_tlv_header(
    out: &mut impl Fields,
    tlv_type: TlvType,
    name: Option<&'static str>,
    bits: TlvBits,
) {
    let marks = match (bits.u(), bits.f()) {
        (false, false) => "",
        (true, false) => " (U)",
        (false, true) => " (F)",
        (true, true) => " (U, F)",
    };
    match name {
        Some(name) => out.heading(format_args!("{name}{marks}")),
        None => out.heading(format_args!("type {tlv_type}{marks}")),
    };
    out.data("type", tlv_type)
        .data("name", name.unwrap_or("Unknown"))
        .data("u", bits.u())
        .data("f", bits.f());
}
