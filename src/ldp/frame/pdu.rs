//! Framing: bytes into PDUs, and a PDU into messages.

use core::iter::FusedIterator;

use super::error::{Element, Error};
use super::message::RawMessage;
use crate::ldp::code::identifier::LdpId;
use crate::ldp::code::status::StatusCode;
use crate::wire::{Cause, next, take};

/// The only version of LDP.
pub(crate) const VERSION: u16 = 1;
/// The version and the length, which the length does not count.
pub(crate) const PREAMBLE_LEN: usize = 4;
/// The version, the length and the LDP identifier.
pub(crate) const HEADER_LEN: usize = 10;
/// An LDP identifier and one message without parameters.
const MIN_LENGTH: u16 = 14;

/// A framed PDU (RFC 5036, section 3.1): its header is checked, and its messages are not yet.
///
/// ```text
/// | version 16 | PDU length 16 | LSR ID 32 | label space 16 | messages ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Pdu<'a> {
    ldp_id: LdpId,
    bytes: &'a [u8],
}

impl<'a> Pdu<'a> {
    /// Frames `bytes` as exactly one PDU.
    ///
    /// # Errors
    /// If its header is wrong, it is [incomplete](Error::is_incomplete), or bytes follow it.
    #[inline]
    pub fn parse(bytes: &'a [u8]) -> Result<Self, Error> {
        match Self::split(bytes)? {
            (pdu, []) => Ok(pdu),
            (pdu, _) => {
                Err(bad_length(Cause::Length { expected: pdu.bytes.len(), found: bytes.len() }))
            }
        }
    }

    /// Frames the PDU at the front of `bytes`, and returns what follows it too.
    ///
    /// # Errors
    /// If its header is wrong, or it is [incomplete](Error::is_incomplete).
    #[inline]
    pub fn split(bytes: &'a [u8]) -> Result<(Self, &'a [u8]), Error> {
        let total = total_length(bytes, u16::MAX)?;
        let (rest, bytes) = take(bytes, total).map_err(|_| incomplete(bytes, total))?;
        Ok((Self::framed(bytes), rest))
    }

    /// The PDU that `bytes` are known to be.
    #[inline]
    pub(crate) fn framed(bytes: &'a [u8]) -> Self {
        let [.., a, b, c, d, high, low] =
            bytes.first_chunk::<HEADER_LEN>().copied().unwrap_or_default();
        Self { ldp_id: LdpId::new([a, b, c, d], u16::from_be_bytes([high, low])), bytes }
    }

    /// Frames each PDU in `bytes`, until they end or one cannot be framed.
    #[inline]
    pub const fn split_all(bytes: &'a [u8]) -> Pdus<'a> {
        Pdus { rest: bytes }
    }

    /// The sender's LDP identifier.
    #[inline]
    pub const fn ldp_id(&self) -> LdpId {
        self.ldp_id
    }

    /// Its messages, in wire order. A wrong message length is the last item.
    #[inline]
    pub fn messages(&self) -> RawMessages<'a> {
        RawMessages {
            rest: self.bytes.get(HEADER_LEN..).unwrap_or_default(),
            origin: self.bytes.as_ptr().addr(),
        }
    }

    /// All of it, header included.
    #[inline]
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }
}

/// The whole length of the PDU that starts `bytes`, judged from its first four bytes alone.
#[inline]
pub(crate) fn total_length(bytes: &[u8], max_length: u16) -> Result<usize, Error> {
    let short = |_| incomplete(bytes, PREAMBLE_LEN);
    let (rest, version) = next::<u16>(bytes).map_err(short)?;
    if version != VERSION {
        let cause = Cause::Invalid { expected: "version 1", found: version.into() };
        return Err(Error::new(StatusCode::BAD_PROTOCOL_VERSION, Element::Pdu, 0, cause));
    }
    let (_, length) = next::<u16>(rest).map_err(short)?;
    let expected = match length {
        ..MIN_LENGTH => "a length of at least 14",
        _ if length > max_length => "a length within the session's maximum",
        _ => return Ok(PREAMBLE_LEN + usize::from(length)),
    };
    Err(bad_length(Cause::Invalid { expected, found: length.into() }))
}

#[inline]
pub(super) fn bad_length(cause: Cause) -> Error {
    Error::new(StatusCode::BAD_PDU_LENGTH, Element::Pdu, 2, cause)
}

#[inline]
fn incomplete(bytes: &[u8], total: usize) -> Error {
    let cause = Cause::Incomplete { needed: total.saturating_sub(bytes.len()) };
    Error::new(StatusCode::BAD_PDU_LENGTH, Element::Pdu, 0, cause)
}

/// The iterator of [`Pdu::split_all`].
#[derive(Debug, Clone)]
pub struct Pdus<'a> {
    rest: &'a [u8],
}

impl<'a> Iterator for Pdus<'a> {
    type Item = Result<Pdu<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let bytes = core::mem::take(&mut self.rest);
        (!bytes.is_empty()).then(|| {
            let pdu;
            (pdu, self.rest) = Pdu::split(bytes)?;
            Ok(pdu)
        })
    }
}

impl FusedIterator for Pdus<'_> {}

/// The iterator of [`Pdu::messages`].
#[derive(Debug, Clone)]
pub struct RawMessages<'a> {
    rest: &'a [u8],
    /// The address of the PDU.
    origin: usize,
}

impl<'a> Iterator for RawMessages<'a> {
    type Item = Result<RawMessage<'a>, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let bytes = core::mem::take(&mut self.rest);
        if bytes.is_empty() {
            return None;
        }
        Some(RawMessage::split(bytes, self.origin).map(|(message, rest)| {
            self.rest = rest;
            message
        }))
    }
}

impl FusedIterator for RawMessages<'_> {}
