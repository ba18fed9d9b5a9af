//! Decoding a framed message.

use super::custom::PrivateMessage;
use super::shortcut::prefix_mapping;
use super::table::{Message, MessageKind, TypedMessage};
use super::walk::{Lenient, first_fault};
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::frame::error::Error;
use crate::ldp::frame::message::RawMessage;
use crate::wire::cold;

impl<'a> RawMessage<'a> {
    /// Decodes and checks all of it, in the default dialect. An unknown type is no error, and
    /// neither is a fault in a TLV that a specification tells a receiver to ignore.
    ///
    /// # Errors
    /// If a TLV is malformed, or a mandatory one is missing.
    #[inline(always)]
    pub fn decode(&self) -> Result<Message<'a>, Error> {
        self.decode_in(&const { Dialect::new() })
    }

    /// As [`decode`](Self::decode), in `dialect`.
    ///
    /// # Errors
    /// If a TLV is malformed, or a mandatory one is missing.
    #[inline(always)]
    pub fn decode_with(&self, dialect: Dialect) -> Result<Message<'a>, Error> {
        self.decode_in(&dialect)
    }

    /// Decodes it if it is an `M`, in the default dialect. A program that only calls this carries
    /// no code for the other messages.
    ///
    /// # Errors
    /// If it is an `M` with a malformed TLV, or without a mandatory one.
    #[inline(always)]
    pub fn decode_as<M: TypedMessage<'a>>(&self) -> Result<Option<M>, Error> {
        self.decode_as_with(Dialect::new())
    }

    /// As [`decode_as`](Self::decode_as), in `dialect`.
    ///
    /// # Errors
    /// If it is an `M` with a malformed TLV, or without a mandatory one.
    #[inline(always)]
    pub fn decode_as_with<M: TypedMessage<'a>>(
        &self,
        dialect: Dialect,
    ) -> Result<Option<M>, Error> {
        if self.message_type() != dialect.message_type(M::TYPE) || dialect.displaces(M::TYPE) {
            return Ok(None);
        }
        if M::TYPE == MessageType::LABEL_MAPPING
            && let Some(mapping) = prefix_mapping(self)
        {
            return Ok(M::from_message(mapping.into()));
        }
        cold(&(*self, dialect), |(raw, dialect)| raw.read_as(dialect))
    }

    #[inline(always)]
    fn decode_in(&self, dialect: &Dialect) -> Result<Message<'a>, Error> {
        match prefix_mapping(self) {
            Some(mapping) => Ok(mapping.into()),
            None => cold(self, |raw| raw.read_leniently(dialect)),
        }
    }

    #[inline(never)]
    fn read_leniently(&self, dialect: &Dialect) -> Result<Message<'a>, Error> {
        match dialect.message_kind(self.message_type()) {
            Some(kind) if !kind.is_iccp() => Message::read(kind, self, Lenient::new(dialect)),
            kind => self.read_rarely(kind),
        }
    }

    /// Decodes a message of ICCP, or one that has no row.
    #[cold]
    #[inline(never)]
    fn read_rarely(&self, kind: Option<MessageKind>) -> Result<Message<'a>, Error> {
        match kind {
            Some(kind) => Message::read(kind, self, Lenient::new(&Dialect::ICC)),
            // Only its owner reads a private message with U set (RFC 5036, section 3.6.1.2).
            None if self.u_bit() && self.owner().is_none() => Ok(Message::Unknown((*self).into())),
            None => self.untyped(),
        }
    }

    #[inline(never)]
    fn read_as<M: TypedMessage<'a>>(&self, dialect: &Dialect) -> Result<Option<M>, Error> {
        let judge = &mut Lenient::new(dialect.within(Some(M::TYPE)));
        M::read(self, judge).map(Some).ok_or_else(|| first_fault(self, judge, M::FIELDS))
    }

    /// Decodes a message that has no row.
    #[cold]
    #[inline(never)]
    pub(crate) fn untyped(&self) -> Result<Message<'a>, Error> {
        match self.message_type().private_name() {
            Some(_) => PrivateMessage::decode(self).map(Message::Private),
            None => Ok(Message::Unknown((*self).into())),
        }
    }
}
