//! Decoding one framed object.

use super::object::Object;
use super::writer::{ObjectWriter, Rsvp};
use crate::rsvp::code::error_code::ErrorValue;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::element::{DecodeObject, ObjectElement};
use crate::rsvp::frame::error::{Element, Error};
use crate::rsvp::frame::object::{OBJECT_HEADER_LEN, RawObject};
use crate::wire::{BuildError, Editable, Unknown, ValueError};

impl<'a> RawObject<'a> {
    /// Decodes and checks all of it. An unknown class or C-Type is no error.
    ///
    /// # Errors
    /// If its value is malformed.
    pub fn decode(&self) -> Result<Object<'a>, Error> {
        let mut object = Object::new(Unknown::new(self.object_type(), self.value()));
        let decoded = object.value.decode((self.object_type(), self.value()));
        decoded.map(|()| object).map_err(|error| self.malformed(error))
    }

    /// Decodes it if it is a `T`, which may be an object of your own.
    ///
    /// # Errors
    /// If it is a `T` with a malformed value.
    #[inline]
    pub fn decode_as<T: ObjectElement + DecodeObject<'a>>(&self) -> Result<Option<T>, Error> {
        if self.class() != T::CLASS || !T::recognizes(self.c_type(), self.value()) {
            return Ok(None);
        }
        T::decode_c_type(self.c_type(), self.value())
            .map(Some)
            .map_err(|error| self.malformed(error))
    }

    #[cold]
    pub(crate) fn malformed(&self, error: ValueError) -> Error {
        let error_value = match self.class() {
            ObjectClass::FLOWSPEC => Some(ErrorValue::BAD_FLOWSPEC),
            ObjectClass::SENDER_TSPEC => Some(ErrorValue::BAD_TSPEC),
            ObjectClass::ADSPEC => Some(ErrorValue::BAD_ADSPEC),
            ObjectClass::EXPLICIT_ROUTE => Some(ErrorValue::BAD_EXPLICIT_ROUTE),
            ObjectClass::PRIMARY_PATH_ROUTE => Some(ErrorValue::BAD_PRIMARY_PATH_ROUTE),
            ObjectClass::LABEL_SET => Some(ErrorValue::LABEL_SET),
            ObjectClass::DIFFSERV if self.c_type() == 1 => Some(ErrorValue::INVALID_EXP_MAPPING),
            _ => None,
        };
        // A field that is missing altogether would start past the end, so name the last byte.
        let within = (OBJECT_HEADER_LEN + error.offset_in(self.value()))
            .min(OBJECT_HEADER_LEN + self.value().len() - 1);
        Error::new(
            self.message_type,
            Element::Object(self.object_type()),
            self.offset() + within,
            error.cause(),
        )
        .reported_as(error_value)
    }
}

impl<'a, T: ObjectElement + DecodeObject<'a>> Editable<'a, Rsvp> for T {
    #[inline]
    fn from_raw(object: &RawObject<'a>, _: &ObjectWriter<'_>) -> Result<Option<Self>, BuildError> {
        let (c_type, value) = (object.c_type(), object.value());
        if object.class() != T::CLASS || !T::recognizes(c_type, value) {
            return Ok(None);
        }
        // `decode_as` would keep each object in memory, for an error that is not needed.
        let rule = "an edited object is well formed";
        T::decode_c_type(c_type, value).map(Some).map_err(|_| BuildError::Forbidden { rule })
    }
}
