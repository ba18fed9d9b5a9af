//! Framing: a message, and its TLVs.

use core::fmt;
use core::iter::FusedIterator;

use super::error::{Element, Error};
use super::tlv::{Framed, RawTlv, TLV_HEADER_LEN, bad_tlv_length, split_tlv};
use crate::ldp::code::identifier::{MessageId, OwnerId};
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::private::owner;
use crate::ldp::code::status::StatusCode;
use crate::wire::{Cause, Octets, cold, equal_by, next, take};

/// The type, the length and the message ID.
const HEADER_LEN: usize = 8;

/// A framed message (RFC 5036, section 3.5): its length is checked, and its TLVs are not yet.
///
/// ```text
/// | U 1 | type 15 | length 16 | message ID 32 | parameters ...
/// ```
///
/// Two are equal when their bytes are, wherever they stood.
#[derive(Clone, Copy)]
pub struct RawMessage<'a> {
    bytes: &'a [u8],
    /// The U bit and the type.
    word: u16,
    id: MessageId,
    /// The address of its PDU. Unlike an offset, that costs nothing to keep for each message.
    origin: usize,
}

impl<'a> RawMessage<'a> {
    /// Frames `bytes` as exactly one message, outside any PDU.
    ///
    /// # Errors
    /// If its length is not that of `bytes`.
    pub fn parse(bytes: &'a [u8]) -> Result<Self, Error> {
        match Self::split_at_offset(bytes, 0)? {
            (message, []) => Ok(message),
            (message, _) => {
                let cause = Cause::Length { expected: message.bytes.len(), found: bytes.len() };
                Err(message.error(StatusCode::BAD_MESSAGE_LENGTH, cause))
            }
        }
    }

    /// Frames the message at the front of `input`, which is at `offset` in its PDU.
    #[inline]
    pub(crate) fn split_at_offset(
        input: &'a [u8],
        offset: usize,
    ) -> Result<(Self, &'a [u8]), Error> {
        Self::split(input, input.as_ptr().addr().wrapping_sub(offset))
    }

    /// Frames the message at the front of `input`, whose PDU starts at the address `origin`.
    #[inline(always)]
    pub(crate) fn split(input: &'a [u8], origin: usize) -> Result<(Self, &'a [u8]), Error> {
        if input.len() >= HEADER_LEN
            && let Ok((rest, word)) = next(input)
            && let Ok((rest, length @ 4..)) = next::<u16>(rest)
            && let Ok((_, id)) = next(rest)
            && let Ok((rest, bytes)) = take(input, 4 + usize::from(length))
        {
            return Ok((Self { bytes, word, id, origin }, rest));
        }
        Err(cold(&(), |()| bad_length(input, input.as_ptr().addr().wrapping_sub(origin))))
    }

    /// The message that `bytes` are known to be, at `offset` in its PDU.
    #[cfg(feature = "alloc")]
    pub(crate) fn framed(bytes: &'a [u8], offset: usize) -> Self {
        let (word, _, id) =
            next::<(_, u16, _)>(bytes).map(|(_, header)| header).unwrap_or_default();
        Self { bytes, word, id, origin: bytes.as_ptr().addr().wrapping_sub(offset) }
    }

    /// Its type, without the U bit.
    #[inline]
    pub const fn message_type(&self) -> MessageType {
        MessageType(self.word & MessageType::MAX)
    }

    /// Whether a receiver that does not know its type ignores it silently.
    #[inline]
    pub const fn u_bit(&self) -> bool {
        self.word > MessageType::MAX
    }

    /// Its message ID.
    #[inline]
    pub const fn id(&self) -> MessageId {
        self.id
    }

    /// Where it starts in its PDU.
    #[inline]
    pub fn offset(&self) -> usize {
        self.offset_of(self.bytes)
    }

    /// The bytes after its message ID.
    #[inline]
    pub fn parameters(&self) -> &'a [u8] {
        self.bytes.get(HEADER_LEN..).unwrap_or_default()
    }

    /// All of it, header included.
    #[inline]
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// Its TLVs in wire order, after the Vendor or Experiment ID if it is a private message.
    /// A wrong TLV length is the last item.
    #[inline]
    pub fn tlvs(&self) -> RawTlvs<'a> {
        let end = self.offset() + self.bytes.len();
        RawTlvs { rest: self.tlv_bytes(), end, message: Some((self.id, self.message_type())) }
    }

    /// Frames the first of `tlvs`, which run to its end.
    #[inline(always)]
    pub(crate) fn split_tlv(&self, tlvs: &'a [u8]) -> Result<(&'a [u8], Framed<'a>), Error> {
        split_tlv(tlvs).map_err(|_| self.bad_tlv_length(tlvs))
    }

    #[cold]
    fn bad_tlv_length(&self, tlvs: &[u8]) -> Error {
        bad_tlv_length(tlvs, self.offset_of(tlvs)).in_message(Some((self.id, self.message_type())))
    }

    /// One of its TLVs, with its place.
    #[cold]
    pub(crate) fn placed(&self, (header, value): Framed<'a>) -> RawTlv<'a> {
        let offset = self.offset_of(value).wrapping_sub(TLV_HEADER_LEN);
        let start = offset.wrapping_sub(self.offset());
        let bytes =
            self.bytes.get(start..).and_then(|rest| rest.get(..TLV_HEADER_LEN + value.len()));
        RawTlv {
            header,
            bytes: bytes.unwrap_or_default(),
            offset,
            message: Some((self.id, self.message_type())),
        }
    }

    /// Where a `part` of it starts in its PDU.
    #[inline]
    fn offset_of(&self, part: &[u8]) -> usize {
        part.as_ptr().addr().wrapping_sub(self.origin)
    }

    /// The Vendor or Experiment ID, if it is a private message and long enough to have one.
    #[inline]
    pub(crate) fn owner(&self) -> Option<OwnerId> {
        owner(self.message_type().0, self.parameters())
    }

    #[inline]
    pub(crate) fn tlv_bytes(&self) -> &'a [u8] {
        let owner_len = if self.owner().is_some() { 4 } else { 0 };
        self.parameters().get(owner_len..).unwrap_or_default()
    }

    /// A fault in the message as a whole.
    #[cold]
    pub(crate) fn error(&self, status: StatusCode, cause: Cause) -> Error {
        Error::new(status, Element::Message, self.offset(), cause)
            .in_message(Some((self.id, self.message_type())))
    }
}

equal_by!(RawMessage<'_>, |message| message.bytes);

impl fmt::Debug for RawMessage<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "RawMessage({} at offset {})", Octets(self.bytes), self.offset())
    }
}

#[cold]
fn bad_length(input: &[u8], offset: usize) -> Error {
    let available = input.len();
    let cause = match next::<(u16, u16)>(input) {
        Ok((_, (_, found @ ..4))) => {
            Cause::Invalid { expected: "a length of at least 4", found: found.into() }
        }
        Ok((_, (_, length))) => Cause::Truncated { needed: 4 + usize::from(length), available },
        Err(_) => Cause::Truncated { needed: HEADER_LEN, available },
    };
    let header = next::<(u16, u16, _)>(input).ok();
    Error::new(StatusCode::BAD_MESSAGE_LENGTH, Element::Message, offset, cause)
        .in_message(header.map(|(_, (word, _, id))| (id, MessageType(word & MessageType::MAX))))
}

/// The iterator of [`RawMessage::tlvs`].
#[derive(Debug, Clone, Default)]
pub struct RawTlvs<'a> {
    pub(crate) rest: &'a [u8],
    /// The offset at which `rest` ends.
    end: usize,
    message: Option<(MessageId, MessageType)>,
}

impl<'a> Iterator for RawTlvs<'a> {
    type Item = Result<RawTlv<'a>, Error>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let bytes = core::mem::take(&mut self.rest);
        if bytes.is_empty() {
            return None;
        }
        let split = RawTlv::split_at_offset(bytes, self.end - bytes.len(), self.message);
        Some(split.map(|(tlv, rest)| {
            self.rest = rest;
            tlv
        }))
    }
}

impl FusedIterator for RawTlvs<'_> {}
