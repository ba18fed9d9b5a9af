//! Framing: one object.

use super::error::{Element, Error};
use crate::rsvp::code::error_code::{ErrorCode, ErrorValue};
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::wire::{BuildError, Cause, Encode, Writer, equal_by, fit, next, require};

/// The length, the class and the C-Type.
pub(crate) const OBJECT_HEADER_LEN: usize = 4;

/// A framed object (RFC 2205, section 3.1.2): its length is checked, and its value is not yet.
///
/// ```text
/// | length 16 | class 8 | C-Type 8 | value ...
/// ```
///
/// Two are equal when their bytes are, wherever they stood.
#[derive(Debug, Clone, Copy)]
pub struct RawObject<'a> {
    pub(super) object_type: ObjectType,
    pub(super) bytes: &'a [u8],
    pub(super) offset: usize,
    pub(crate) message_type: Option<MessageType>,
}

impl<'a> RawObject<'a> {
    /// Frames `bytes` as exactly one object, outside any message.
    ///
    /// # Errors
    /// If its length is not that of `bytes`, or not a multiple of 4.
    pub fn parse(bytes: &'a [u8]) -> Result<Self, Error> {
        match Self::split_at_offset(bytes, 0, None)? {
            (object, []) => Ok(object),
            (object, rest) => Err(object
                .error(Cause::Length { expected: bytes.len() - rest.len(), found: bytes.len() })),
        }
    }

    /// Frames the object at the front of `input`, which is at `offset` in its outermost message.
    #[inline]
    pub(crate) fn split_at_offset(
        input: &'a [u8],
        offset: usize,
        message_type: Option<MessageType>,
    ) -> Result<(Self, &'a [u8]), Error> {
        match split_object(input) {
            Some((rest, (object_type, value))) => {
                let bytes = input.get(..OBJECT_HEADER_LEN + value.len()).unwrap_or_default();
                Ok((Self { object_type, bytes, offset, message_type }, rest))
            }
            None => Err(bad_object_length(input, offset, message_type)),
        }
    }

    /// Its class and C-Type.
    #[inline]
    pub const fn object_type(&self) -> ObjectType {
        self.object_type
    }

    /// Its class.
    #[inline]
    pub const fn class(&self) -> ObjectClass {
        self.object_type.class
    }

    /// Its C-Type.
    #[inline]
    pub const fn c_type(&self) -> u8 {
        self.object_type.c_type
    }

    /// The bytes after its header.
    #[inline]
    pub const fn value(&self) -> &'a [u8] {
        match self.bytes.split_at_checked(OBJECT_HEADER_LEN) {
            Some((_, value)) => value,
            None => &[],
        }
    }

    /// All of it, header included.
    #[inline]
    pub const fn as_bytes(&self) -> &'a [u8] {
        self.bytes
    }

    /// Where it starts in its message, or in the Bundle around that.
    #[inline]
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// A fault in the object as a whole.
    #[cold]
    pub(crate) fn error(&self, cause: Cause) -> Error {
        Error::new(self.message_type, Element::Object(self.object_type), self.offset, cause)
    }

    /// Its class or its C-Type is unknown, as `code` says.
    pub(crate) fn unknown(&self, code: ErrorCode) -> Error {
        let value = u16::from(self.object_type);
        self.error(Cause::UnknownType { found: value.into() })
            .reported_as(Some(ErrorValue::new(code, value)))
    }
}

equal_by!(RawObject<'_>, |object| object.bytes);

/// An object's type and its value. Unlike a [`RawObject`], it fits in registers.
pub type Framed<'a> = (ObjectType, &'a [u8]);

/// Reads an object's type and its value, if its length is right.
#[inline]
pub(crate) fn split_object(input: &[u8]) -> Option<(&[u8], Framed<'_>)> {
    split_any_length(input).filter(|(_, (_, value))| value.len().is_multiple_of(4))
}

/// As [`split_object`], where the length is known to be a multiple of 4.
#[inline]
pub(crate) fn split_any_length(input: &[u8]) -> Option<(&[u8], Framed<'_>)> {
    let [length @ .., class, c_type] = input.first_chunk::<OBJECT_HEADER_LEN>()?;
    let (object, rest) = input.split_at_checked(u16::from_be_bytes(*length).into())?;
    Some((rest, (ObjectType::new(ObjectClass(*class), *c_type), object.get(OBJECT_HEADER_LEN..)?)))
}

#[cold]
pub(super) fn bad_object_length(
    input: &[u8],
    offset: usize,
    message_type: Option<MessageType>,
) -> Error {
    let short = |needed| Cause::Truncated { needed, available: input.len() };
    let Ok((_, (length, word))) = next::<(u16, u16)>(input) else {
        return Error::new(message_type, Element::Message, offset, short(OBJECT_HEADER_LEN));
    };
    let cause = if length > 0 && length % 4 == 0 {
        short(length.into())
    } else {
        let expected = "a length of at least 4 and a multiple of 4";
        Cause::Invalid { expected, found: length.into() }
    };
    Error::new(message_type, Element::Object(word.into()), offset, cause)
}

/// Writes an object's header and its `value`.
#[inline(always)]
pub(crate) fn write_object(
    out: &mut Writer<'_>,
    object_type: ObjectType,
    value: impl Encode,
) -> Result<(), BuildError> {
    let start = out.skip(OBJECT_HEADER_LEN);
    out.put(value)?;
    let length = out.since(start);
    require(length.is_multiple_of(4), "an object's length is a multiple of 4")?;
    let [high, low] = fit("an object's length", length, u16::MAX)?.to_be_bytes();
    out.patch(start, &[high, low, object_type.class.0, object_type.c_type]);
    Ok(())
}
