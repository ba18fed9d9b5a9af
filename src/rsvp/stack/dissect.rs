//! Printing and serializing a message as it arrived, whatever is wrong with it.

use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::frame::checksum::Checksum;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::message::{RawMessage, RawObjects};
use crate::rsvp::frame::object::RawObject;
use crate::rsvp::typed::object::Object;
#[cfg(feature = "serde")]
use crate::wire::serialize;
use crate::wire::{Cause, Describe, Fields, Octets, Text, WriteMessage, described};

/// A received message, ready to print or serialize; see [`RawMessage::dissect`].
///
/// It shows every object in wire order, a malformed or unknown one as hex, and then the message's
/// error if it has one. `{}` prints a line and `{:#}` a tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dissection<'a> {
    message: RawMessage<'a>,
}

impl<'a> RawMessage<'a> {
    /// The message for printing or serializing.
    pub const fn dissect(&self) -> Dissection<'a> {
        Dissection { message: *self }
    }
}

impl Dissection<'_> {
    /// What is malformed in the message, or in one that it bundles.
    ///
    /// It is the error of [`RawMessage::decode`], except that a mandatory object of an unknown
    /// C-Type is not malformed.
    pub fn error(&self) -> Option<Error> {
        let malformed = |message: RawMessage<'_>| {
            message
                .decode()
                .err()
                .filter(|error| !matches!(error.cause(), Cause::UnknownType { .. }))
        };
        let mut bundled = self.message.messages().peekable();
        if bundled.peek().is_none() {
            return malformed(self.message);
        }
        bundled.find_map(|message| message.map_or_else(Some, malformed))
    }
}

impl Describe for Dissection<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let message = self.message;
        let (message_type, checksum) = (message.message_type(), message.checksum());
        message.header().describe(out);
        match checksum {
            Checksum::Valid => out.data("checksum", checksum),
            _ => out.field("checksum", checksum),
        };
        if message_type == MessageType::BUNDLE {
            out.children("messages", message.messages().flatten());
        } else {
            // Nothing says that the body of an unknown message is a run of objects.
            let is_opaque =
                !message_type.is_decoded() && message.objects().any(|object| object.is_err());
            let objects = if is_opaque { RawObjects::default() } else { message.objects() };
            out.optional("raw", is_opaque.then_some(Octets(message.body())))
                .children("objects", objects.flatten());
        }
        out.optional("error", self.error());
    }
}

impl Describe for RawMessage<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.dissect().describe(out);
    }
}

impl Describe for RawObject<'_> {
    fn describe(&self, out: &mut impl Fields) {
        Object::received(self.object_type(), self.value()).describe(out);
    }
}

impl Describe for Error {
    fn describe(&self, out: &mut impl Fields) {
        let error = self.error_value();
        out.field("offset", self.offset())
            .field("message", Text(self))
            .optional("code", error.map(|error| error.code))
            .optional("value", error.map(|error| error.value));
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Error {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize(self, serializer)
    }
}

described!(Dissection<'_>, RawMessage<'_>, RawObject<'_>);
