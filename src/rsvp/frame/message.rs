//! Framing: a message, and its objects or the messages that it bundles.

use core::iter::FusedIterator;

use super::checksum::{Checksum, Sum};
use super::error::{Element, Error};
use super::header::{FLAGS_MASK, HEADER_LEN, LENGTH_OFFSET, MessageHeader, Origin, VERSION};
use super::object::{Framed, OBJECT_HEADER_LEN, RawObject, bad_object_length, split_object};
use crate::rsvp::code::message_type::{MessageFlags, MessageType};
use crate::wire::{Cause, equal_by, next, take};

/// A framed message (RFC 2205, section 3.1.1): its version and length are checked, and its checksum
/// and objects are not yet.
///
/// ```text
/// | version 4 | flags 4 | type 8 | checksum 16 | Send_TTL 8 | reserved 8 | length 16 | body ...
/// ```
///
/// Two are equal when their bytes are, wherever they stood.
#[derive(Debug, Clone, Copy)]
pub struct RawMessage<'a> {
    pub(in crate::rsvp) header: &'a [u8; HEADER_LEN],
    pub(in crate::rsvp) bytes: &'a [u8],
    pub(in crate::rsvp) offset: usize,
}

impl<'a> RawMessage<'a> {
    /// Frames `bytes`, such as an IP packet's payload, as exactly one message.
    ///
    /// # Errors
    /// If its header is wrong, it is [incomplete](Error::is_incomplete), or bytes follow it.
    #[inline]
    pub fn parse(bytes: &'a [u8]) -> Result<Self, Error> {
        match Self::split(bytes)? {
            (message, []) => Ok(message),
            (message, _) => {
                let cause = Cause::Length { expected: message.bytes.len(), found: bytes.len() };
                Err(message.error_at(LENGTH_OFFSET, cause))
            }
        }
    }

    /// Frames the message at the front of `bytes`, and returns what follows it too.
    ///
    /// # Errors
    /// If its header is wrong, or it is [incomplete](Error::is_incomplete).
    #[inline]
    pub fn split(bytes: &'a [u8]) -> Result<(Self, &'a [u8]), Error> {
        Self::split_at_offset(bytes, 0)
    }

    /// Frames the message at the front of `input`, which is at `offset` in its Bundle, or else at 0.
    #[inline]
    fn split_at_offset(input: &'a [u8], offset: usize) -> Result<(Self, &'a [u8]), Error> {
        if let Some(header @ &[first, .., high, low]) = input.first_chunk::<HEADER_LEN>()
            && first >> 4 == VERSION
            && let Ok((rest, bytes)) = take(input, u16::from_be_bytes([high, low]).into())
            && bytes.len() >= HEADER_LEN
        {
            return Ok((Self { header, bytes, offset }, rest));
        }
        Err(bad_header(input, offset))
    }

    /// Its type.
    #[inline]
    pub const fn message_type(&self) -> MessageType {
        MessageType(self.header[1])
    }

    /// Its flags.
    #[inline]
    pub const fn flags(&self) -> MessageFlags {
        MessageFlags::from_bits_retain(self.header[0] & FLAGS_MASK)
    }

    /// The IP TTL that it was sent with.
    #[inline]
    pub const fn send_ttl(&self) -> u8 {
        self.header[4]
    }

    /// Verifies its checksum, which reads all of it.
    #[inline]
    pub fn checksum(&self) -> Checksum {
        match self.checksum_field() {
            0 => Checksum::Absent,
            _ if Sum::default().with(self.bytes).is_intact() => Checksum::Valid,
            _ => Checksum::Invalid,
        }
    }

    #[inline]
    pub(crate) const fn checksum_field(&self) -> u16 {
        u16::from_be_bytes([self.header[2], self.header[3]])
    }

    /// Where it starts in its Bundle; 0 if it is in none.
    #[inline]
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// The bytes after its header.
    #[inline]
    pub fn body(&self) -> &'a [u8] {
        self.bytes.get(HEADER_LEN..).unwrap_or_default()
    }

    /// All of it, header included.
    #[inline]
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// Its objects in wire order; a Bundle has none. A wrong object length is the last item.
    #[inline]
    pub fn objects(&self) -> RawObjects<'a> {
        let rest = if self.is_bundle() { &[] } else { self.body() };
        RawObjects { rest, end: self.end(), message_type: Some(self.message_type()) }
    }

    /// Frames the first of `objects`, which run to its end.
    #[inline]
    pub(crate) fn split_object(&self, objects: &'a [u8]) -> Result<(&'a [u8], Framed<'a>), Error> {
        match split_object(objects) {
            Some(split) => Ok(split),
            None => Err(self.bad_object_length(objects)),
        }
    }

    #[cold]
    #[inline(never)]
    fn bad_object_length(&self, objects: &[u8]) -> Error {
        bad_object_length(objects, self.end() - objects.len(), Some(self.message_type()))
    }

    /// One of its objects, with its place.
    #[cold]
    pub(crate) fn placed(&self, object: Framed<'a>) -> RawObject<'a> {
        self.placed_inline(object)
    }

    /// The same, for a path that is not about a fault.
    #[inline(always)]
    pub(crate) fn placed_inline(&self, (object_type, value): Framed<'a>) -> RawObject<'a> {
        let within = value.as_ptr().addr().wrapping_sub(self.bytes.as_ptr().addr());
        let start = within.wrapping_sub(OBJECT_HEADER_LEN);
        let bytes = self.bytes.get(start..within.wrapping_add(value.len())).unwrap_or_default();
        RawObject {
            object_type,
            bytes,
            offset: self.offset.wrapping_add(start),
            message_type: Some(self.message_type()),
        }
    }

    /// The messages in it, if it is a Bundle. A Bundle among them is an error in its place, and a
    /// wrong header is the last item.
    #[inline]
    pub fn messages(&self) -> RawMessages<'a> {
        RawMessages { rest: if self.is_bundle() { self.body() } else { &[] }, end: self.end() }
    }

    #[inline]
    const fn is_bundle(&self) -> bool {
        matches!(self.message_type(), MessageType::BUNDLE)
    }

    #[inline]
    const fn end(&self) -> usize {
        self.offset + self.bytes.len()
    }

    #[inline]
    pub(crate) const fn origin(&self) -> Origin<'a> {
        Origin::Received(self.bytes)
    }

    #[inline]
    pub(crate) const fn received_header(&self) -> MessageHeader<'a> {
        let (flags, send_ttl) = (self.flags(), self.send_ttl());
        MessageHeader { message_type: self.message_type(), flags, send_ttl, origin: self.origin() }
    }

    /// A fault in the message as a whole, or in the field that is `within` bytes into its header.
    #[cold]
    pub(crate) fn error_at(&self, within: usize, cause: Cause) -> Error {
        Error::new(Some(self.message_type()), Element::Message, self.offset + within, cause)
    }
}

#[cold]
fn bad_header(input: &[u8], offset: usize) -> Error {
    let error = |message_type, within, cause| {
        Error::new(message_type, Element::Message, offset + within, cause)
    };
    // Nothing more can arrive inside a Bundle.
    let short = |needed: usize| match offset {
        0 => Cause::Incomplete { needed: needed - input.len() },
        _ => Cause::Truncated { needed, available: input.len() },
    };
    if let Some(version) = input.first().map(|first| first >> 4)
        && version != VERSION
    {
        return error(None, 0, Cause::Invalid { expected: "version 1", found: version.into() });
    }
    match next::<(u8, MessageType, u32, u16)>(input) {
        Ok((_, (_, message_type, _, length))) if usize::from(length) < HEADER_LEN => {
            let cause = Cause::Invalid { expected: "a length of at least 8", found: length.into() };
            error(Some(message_type), LENGTH_OFFSET, cause)
        }
        Ok((_, (_, message_type, _, length))) => error(Some(message_type), 0, short(length.into())),
        Err(_) => error(None, 0, short(HEADER_LEN)),
    }
}

equal_by!(RawMessage<'_>, |message| message.bytes);

/// The iterator of [`RawMessage::objects`].
#[derive(Debug, Clone, Default)]
pub struct RawObjects<'a> {
    pub(crate) rest: &'a [u8],
    /// The offset at which `rest` ends.
    end: usize,
    message_type: Option<MessageType>,
}

impl<'a> Iterator for RawObjects<'a> {
    type Item = Result<RawObject<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let bytes = core::mem::take(&mut self.rest);
        if bytes.is_empty() {
            return None;
        }
        let split = RawObject::split_at_offset(bytes, self.end - bytes.len(), self.message_type);
        Some(split.map(|(object, rest)| {
            self.rest = rest;
            object
        }))
    }
}

impl FusedIterator for RawObjects<'_> {}

/// The iterator of [`RawMessage::messages`].
#[derive(Debug, Clone)]
pub struct RawMessages<'a> {
    rest: &'a [u8],
    /// The offset at which `rest` ends.
    end: usize,
}

impl<'a> Iterator for RawMessages<'a> {
    type Item = Result<RawMessage<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let bytes = core::mem::take(&mut self.rest);
        (!bytes.is_empty()).then(|| {
            let message;
            (message, self.rest) = RawMessage::split_at_offset(bytes, self.end - bytes.len())?;
            if message.is_bundle() {
                let expected = "any type but Bundle inside a Bundle";
                return Err(message.error_at(
                    1,
                    Cause::Invalid { expected, found: MessageType::BUNDLE.0.into() },
                ));
            }
            Ok(message)
        })
    }
}

impl FusedIterator for RawMessages<'_> {}
