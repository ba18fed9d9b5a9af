//! The message that holds other messages.

use super::encode::{WriteMessage, write_message};
use super::header::{MessageHeader, Origin, header_setters};
use super::typed::{Checks, DecodeMessage};
use crate::rsvp::object::encode::ObjectWriter;
use crate::rsvp::{EncodeMessage, Error, MessageFlags, MessageType, RawMessage, TypedMessage};
use crate::wire::*;

/// One or more messages, none of them a Bundle, sent as one (RFC 2961, section 3).
///
/// [`BundleBuilder`](crate::rsvp::BundleBuilder) writes a new one.
#[derive(Debug, Clone, Copy)]
pub struct Bundle<'a> {
    /// The flags of its header.
    pub flags: MessageFlags,
    /// The IP TTL that it is sent with, which holds for the messages in it too.
    pub send_ttl: u8,
    raw: RawMessage<'a>,
    origin: Origin<'a>,
}

impl<'a> Bundle<'a> {
    /// The messages in it, each to be treated as if it had come alone.
    pub fn messages(&self) -> impl Iterator<Item = RawMessage<'a>> + Clone + use<'a> {
        self.raw.messages().flatten()
    }

    fn key(&self) -> (MessageFlags, u8, &[u8]) {
        (self.flags, self.send_ttl, self.raw.body())
    }
}

impl<'a> TypedMessage<'a> for Bundle<'a> {
    const TYPE: MessageType = MessageType::BUNDLE;
}

impl<'a> DecodeMessage<'a> for Bundle<'a> {
    fn decode(raw: &RawMessage<'a>, checks: Checks) -> Result<Self, Error> {
        if raw.body().is_empty() {
            return Err(raw.error_at(0, Cause::Missing { element: "a message to bundle" }));
        }
        for message in raw.messages() {
            let message = message?;
            if checks == Checks::All {
                message.decode()?;
            }
        }
        Ok(Self { flags: raw.flags(), send_ttl: raw.send_ttl(), raw: *raw, origin: raw.origin() })
    }
}

impl EncodeMessage for Bundle<'_> {}

impl WriteMessage for Bundle<'_> {
    fn header(&self) -> MessageHeader<'_> {
        self.header_as(Self::TYPE)
    }

    fn write_body(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        self.messages().try_for_each(|raw| match raw.decode() {
            Ok(message) => write_message(&message, out.out),
            Err(_) => write_message(&raw, out.out),
        })
    }

    fn is_verbatim(&self) -> bool {
        true
    }
}

equal_by!(Bundle<'_>, |bundle| bundle.key());

impl Describe for Bundle<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.header().describe(out);
        out.children("messages", self.messages());
    }
}

header_setters!(Bundle<'_>);
described!(Bundle<'_>);
