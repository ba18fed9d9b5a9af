//! Framing: one object.

use super::encode::{ObjectWriter, WriteObjects};
use super::header::{HEADER_LEN, split_object};
use crate::rsvp::{
    DecodeObject, Element, EncodeObjects, Error, ErrorCode, ErrorValue, MessageType, Object,
    ObjectClass, ObjectElement, ObjectType, ObjectValue,
};
use crate::wire::*;

/// A framed object (RFC 2205, section 3.1.2): its length is checked, and its value is not yet.
///
/// ```text
/// | length 16 | class 8 | C-Type 8 | value ...
/// ```
///
/// Two are equal when their bytes are, wherever they stood.
#[derive(Debug, Clone, Copy)]
pub struct RawObject<'a> {
    object_type: ObjectType,
    value: &'a [u8],
    offset: usize,
    message_type: Option<MessageType>,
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
            Ok((rest, (object_type, value))) => {
                Ok((Self { object_type, value, offset, message_type }, rest))
            }
            Err(fault) => {
                let object_type = next::<(u16, u16)>(input).map(|(_, (_, word))| word.into());
                let element = object_type.map_or(Element::Message, Element::Object);
                Err(Error::new(message_type, element, offset, ValueError::from(fault).cause()))
            }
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
        self.value
    }

    /// Where it starts in its message, or in the Bundle around that.
    #[inline]
    pub const fn offset(&self) -> usize {
        self.offset
    }

    /// Decodes and checks all of it. An unknown class or C-Type is no error.
    ///
    /// # Errors
    /// If its value is malformed.
    pub fn decode(&self) -> Result<Object<'a>, Error> {
        ObjectValue::decode(self.object_type, self.value)
            .map(Object::new)
            .map_err(|error| self.malformed(error))
    }

    /// Decodes it if it is a `T`, which may be an object of your own.
    ///
    /// # Errors
    /// If it is a `T` with a malformed value.
    #[inline]
    pub fn decode_as<T: ObjectElement + DecodeObject<'a>>(&self) -> Result<Option<T>, Error> {
        if self.class() != T::CLASS || !T::recognizes(self.c_type(), self.value) {
            return Ok(None);
        }
        T::decode_c_type(self.c_type(), self.value).map(Some).map_err(|error| self.malformed(error))
    }

    /// A fault in the object as a whole.
    pub(crate) fn error(&self, cause: Cause) -> Error {
        Error::new(self.message_type, Element::Object(self.object_type), self.offset, cause)
    }

    /// Its class or its C-Type is unknown, as `code` says.
    pub(crate) fn unknown(&self, code: ErrorCode) -> Error {
        let value = u16::from(self.object_type);
        self.error(Cause::UnknownType { found: value.into() })
            .reported_as(Some(ErrorValue::new(code, value)))
    }

    #[cold]
    fn malformed(&self, error: ValueError) -> Error {
        let error_value = match self.class() {
            ObjectClass::FLOWSPEC => Some(ErrorValue::BAD_FLOWSPEC),
            ObjectClass::SENDER_TSPEC => Some(ErrorValue::BAD_TSPEC),
            ObjectClass::ADSPEC => Some(ErrorValue::BAD_ADSPEC),
            ObjectClass::EXPLICIT_ROUTE => Some(ErrorValue::BAD_EXPLICIT_ROUTE),
            ObjectClass::LABEL_SET => Some(ErrorValue::LABEL_SET),
            ObjectClass::DIFFSERV if self.c_type() == 1 => Some(ErrorValue::INVALID_EXP_MAPPING),
            _ => None,
        };
        // A field that is missing altogether would start past the end, so name the last byte.
        let within =
            (HEADER_LEN + error.offset_in(self.value)).min(HEADER_LEN + self.value.len() - 1);
        Error::new(
            self.message_type,
            Element::Object(self.object_type),
            self.offset + within,
            error.cause(),
        )
        .reported_as(error_value)
    }
}

equal_by!(RawObject<'_>, |object| (object.object_type, object.value));

/// Copies it as it came.
impl EncodeObjects for RawObject<'_> {}

impl WriteObjects for RawObject<'_> {
    fn write_objects(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        out.put(self.object_type, Octets(self.value))
    }
}
