//! Decoding one framed TLV.

use super::element::{TlvElement, WITHHELD, decode_element};
use super::table::{TlvKind, TlvValue};
use super::tlv::Tlv;
use super::writer::{Ldp, TlvWriter};
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::fec::multipoint::ROOT_LENGTH;
use crate::ldp::frame::error::{Element, Error, TlvRow};
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::tlv::{Framed, RawTlv, TLV_HEADER_LEN};
use crate::ldp::tlv::FtCork;
use crate::wire::{BuildError, Cause, Decode, Editable, ValueError};

impl<'a> RawTlv<'a> {
    /// Decodes and checks all of it, in the default dialect. An unknown type is no error.
    ///
    /// # Errors
    /// If its value is malformed, or has a FEC element or an address family that is unassigned.
    pub fn decode(&self) -> Result<Tlv<'a>, Error> {
        self.decode_in(&Dialect::new())
    }

    /// As [`decode`](Self::decode), in `dialect`.
    ///
    /// # Errors
    /// If its value is malformed, or has a FEC element or an address family that is unassigned.
    pub fn decode_with(&self, dialect: Dialect) -> Result<Tlv<'a>, Error> {
        self.decode_in(&dialect)
    }

    /// Decodes it if it is a `T`, which may be a TLV of your own, in the default dialect.
    /// A capability has its S bit as it was sent, even in an Initialization.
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
        let message = self.message_type();
        let dialect = *dialect.within(message);
        let is_foreign = T::IS_ICC && message.is_some() && !dialect.tlvs.is_icc();
        if is_foreign
            || T::type_in(&dialect) != Some(self.tlv_type())
            || !T::recognizes(self.value())
        {
            return Ok(None);
        }
        decode_element(self.value(), message, &dialect)
            .map(Some)
            .map_err(|error| self.malformed(&dialect, error))
    }

    #[inline]
    pub(crate) fn decode_in(&self, dialect: &Dialect) -> Result<Tlv<'a>, Error> {
        let dialect = dialect.within(self.message_type());
        let mut value = TlvValue::FtCork(FtCork::new());
        match value.decode((self.header, self.value()), self.message_type(), dialect) {
            Ok(()) => {
                if self.message_type() == Some(MessageType::INITIALIZATION) {
                    value.read_in_initialization();
                }
                Ok(Tlv { bits: self.bits(), value })
            }
            Err(error) => Err(self.malformed(dialect, error)),
        }
    }

    /// A fault in the TLV as a whole.
    #[cold]
    pub(crate) fn error(&self, dialect: &Dialect, status: StatusCode, cause: Cause) -> Error {
        self.error_at(self.offset(), dialect, status, cause)
    }

    #[cold]
    pub(crate) fn malformed(&self, dialect: &Dialect, error: ValueError) -> Error {
        let status = match (error.cause(), dialect.tlvs.kind(self.tlv_type())) {
            (cause @ Cause::Invalid { expected: WITHHELD, .. }, _) => {
                return self.error(dialect, StatusCode::MALFORMED_TLV_VALUE, cause);
            }
            (Cause::UnsupportedFamily { .. }, _) => StatusCode::UNSUPPORTED_ADDRESS_FAMILY,
            (
                Cause::UnknownType { .. } | Cause::Invalid { expected: ROOT_LENGTH, .. },
                Some(TlvKind::Fec),
            ) => StatusCode::UNKNOWN_FEC,
            _ => StatusCode::MALFORMED_TLV_VALUE,
        };
        // A field that is missing altogether would start past the end, so name the last byte.
        let within = (TLV_HEADER_LEN + error.offset_in(self.value()))
            .min(TLV_HEADER_LEN + self.value().len() - 1);
        self.error_at(self.offset() + within, dialect, status, error.cause())
    }

    fn error_at(
        &self,
        offset: usize,
        dialect: &Dialect,
        status: StatusCode,
        cause: Cause,
    ) -> Error {
        let mut error = Error::new(status, Element::Tlv(self.tlv_type()), offset, cause);
        error.tlv_row = dialect.tlvs.kind(self.tlv_type()).map(|kind| TlvRow(kind as u8));
        error.in_message(self.message)
    }
}

impl<'a, T: TlvElement + Decode<'a>> Editable<'a, Ldp> for T {
    #[inline]
    fn from_raw(tlv: &RawTlv<'a>, out: &TlvWriter<'_>) -> Result<Option<Self>, BuildError> {
        let rule = "an edited TLV is well formed";
        tlv.decode_as_with(*out.dialect).map_err(|_| BuildError::Forbidden { rule })
    }
}

impl<'a> RawMessage<'a> {
    /// The error for its `tlv`, which does not decode.
    #[cold]
    #[inline(never)]
    pub(crate) fn malformed(&self, tlv: Framed<'a>, dialect: &Dialect, error: ValueError) -> Error {
        self.placed(tlv).malformed(dialect, error)
    }
}
