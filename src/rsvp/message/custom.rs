//! Messages whose body this crate does not know.

use super::encode::{Appended, EncodeMessage};
use crate::rsvp::code::message_type::{MessageFlags, MessageType};
use crate::rsvp::frame::header::{MessageHeader, Origin};
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::typed::writer::{EncodeObjects, ObjectWriter, Rsvp};
use crate::wire::{BuildError, Describe, Fields, WriteMessage, describe_raw, described};

/// A message of any type, with its body as bytes.
///
/// An unknown message decodes to this. It also builds what the typed messages would not, such as
/// objects in an order of your choosing, or a message that lacks a mandatory one:
///
/// ```
/// use mpls_wire::rsvp::{EncodeMessage, MessageType, message::CustomMessage, object::TimeValues};
///
/// let message = CustomMessage::new(MessageType::PATH).without_checksum().append(TimeValues::new(7));
/// assert_eq!(message.encode(&mut [0; 16])?, [16, 1, 0, 0, 255, 0, 0, 16, 0, 8, 5, 1, 0, 0, 0, 7]);
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct CustomMessage<'a> {
    /// Its type.
    pub message_type: MessageType,
    /// The flags of its header.
    pub flags: MessageFlags,
    /// The IP TTL that it is sent with.
    pub send_ttl: u8,
    /// The bytes after the header.
    pub body: &'a [u8],
    pub(super) origin: Origin<'a>,
}

impl<'a> CustomMessage<'a> {
    /// A message with no flags and no body.
    pub const fn new(message_type: MessageType) -> Self {
        let MessageHeader { flags, send_ttl, origin, .. } = MessageHeader::new(message_type);
        Self { message_type, flags, send_ttl, body: &[], origin }
    }

    /// With these bytes after the header.
    #[must_use]
    pub const fn with_body(self, body: &'a [u8]) -> Self {
        Self { body, ..self }
    }

    /// Adds `objects`: one, an `Option` of one, or a slice of them. They go at the end.
    #[inline]
    pub const fn append<U: EncodeObjects>(self, objects: U) -> Appended<Self, U> {
        Appended { message: self, objects }
    }
}

impl<'a> From<RawMessage<'a>> for CustomMessage<'a> {
    fn from(raw: RawMessage<'a>) -> Self {
        let (flags, send_ttl) = (raw.flags(), raw.send_ttl());
        Self {
            message_type: raw.message_type(),
            flags,
            send_ttl,
            body: raw.body(),
            origin: raw.origin(),
        }
    }
}

impl EncodeMessage for CustomMessage<'_> {}

impl WriteMessage<Rsvp> for CustomMessage<'_> {
    fn header(&self) -> MessageHeader<'_> {
        self.header_as(self.message_type)
    }

    fn write_body(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put_verbatim(self.body);
        Ok(())
    }
}

impl Describe for CustomMessage<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.header().describe(out);
        describe_raw(out, self.body);
    }
}

described!(CustomMessage<'_>);
