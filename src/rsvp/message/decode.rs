//! Decoding a framed message.

use super::bundle::Bundle;
use super::table::{Message, MessageKind, ReadMessage, TypedMessage};
use super::walk::{Judge, Lenient, Mandatory, first_fault};
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::message::RawMessage;

impl<'a> RawMessage<'a> {
    /// Decodes and checks all of it but its checksum. An unknown type is no error.
    ///
    /// Like a [`Receiver`](crate::rsvp::Receiver::receive), it passes over a malformed object that is
    /// to be ignored, or that an error message returns. No accessor gives such an object, and it is
    /// [`Unknown`](crate::rsvp::ObjectValue::Unknown) among the optional ones.
    ///
    /// # Errors
    /// If any other object is malformed, or a mandatory one is missing or of an unknown C-Type.
    #[inline]
    pub fn decode(&self) -> Result<Message<'a>, Error> {
        self.read_leniently()
    }

    /// Decodes it if it is an `M`. A program that only calls this carries no code for the other
    /// messages.
    ///
    /// # Errors
    /// If it is an `M` that [`decode`](Self::decode) would refuse.
    #[inline]
    pub fn decode_as<M: TypedMessage<'a>>(&self) -> Result<Option<M>, Error> {
        if self.message_type() != M::TYPE {
            return Ok(None);
        }
        if M::TYPE == MessageType::BUNDLE {
            return self.read_bundle().map(|bundle| M::from_message(bundle.into()));
        }
        M::read(self, &mut { Lenient::NEW })
            .map(Some)
            .ok_or_else(|| first_fault(self, &mut { Lenient::NEW }, M::FIELDS))
    }

    #[inline(never)]
    fn read_leniently(&self) -> Result<Message<'a>, Error> {
        match MessageKind::of(self.message_type()) {
            Some(kind) => Message::read(kind, self, Lenient::NEW),
            None if self.message_type() == MessageType::BUNDLE => {
                self.read_bundle().map(Message::Bundle)
            }
            None => Ok(Message::Unknown((*self).into())),
        }
    }

    /// A Bundle in a Bundle cannot be framed, so the recursion is one level deep.
    #[inline(never)]
    fn read_bundle(&self) -> Result<Bundle<'a>, Error> {
        Bundle::framed(self, |message| message.decode().map(drop))
    }
}

impl<'a> TypedMessage<'a> for Bundle<'a> {
    const TYPE: MessageType = MessageType::BUNDLE;
}

impl<'a> ReadMessage<'a> for Bundle<'a> {
    const FIELDS: &'static [Mandatory] = &[];

    fn read(raw: &RawMessage<'a>, _: &mut impl Judge<'a>) -> Option<Self> {
        raw.read_bundle().ok()
    }

    fn from_message(message: Message<'a>) -> Option<Self> {
        if let Message::Bundle(bundle) = message { Some(bundle) } else { None }
    }
}
