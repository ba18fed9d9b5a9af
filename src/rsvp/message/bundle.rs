//! The message that holds other messages.

use super::encode::{EncodeMessage, write_in_order};
use crate::rsvp::code::message_type::{MessageFlags, MessageType};
use crate::rsvp::frame::checksum::Sum;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::header::{CHECKSUM_OFFSET, HEADER_LEN, MessageHeader, Origin};
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::typed::order::Order;
use crate::rsvp::typed::writer::{ObjectWriter, Rsvp};
use crate::wire::{BuildError, Cause, Describe, Fields, WriteMessage, Writer, described, equal_by};

/// One or more messages, none of them a Bundle, sent as one (RFC 2961, section 3).
///
/// [`BundleBuilder`](crate::rsvp::BundleBuilder) writes a new one.
#[derive(Debug, Clone, Copy)]
pub struct Bundle<'a> {
    /// The flags of its header.
    pub flags: MessageFlags,
    /// The IP TTL that it is sent with, which holds for the messages in it too.
    pub send_ttl: u8,
    pub(super) raw: RawMessage<'a>,
    pub(super) origin: Origin<'a>,
}

impl<'a> Bundle<'a> {
    /// The messages in it, each to be treated as if it had come alone.
    pub fn messages(&self) -> impl Iterator<Item = RawMessage<'a>> + Clone + use<'a> {
        self.raw.messages().flatten()
    }

    /// Frames the messages in `raw`, and has `check` look at each.
    pub(crate) fn framed(
        raw: &RawMessage<'a>,
        check: impl Fn(RawMessage<'a>) -> Result<(), Error>,
    ) -> Result<Self, Error> {
        Self::has_messages(raw)?;
        raw.messages().try_for_each(|message| check(message?))?;
        Ok(Self { flags: raw.flags(), send_ttl: raw.send_ttl(), raw: *raw, origin: raw.origin() })
    }

    pub(crate) fn has_messages(raw: &RawMessage<'_>) -> Result<(), Error> {
        if raw.body().is_empty() {
            return Err(raw.error_at(0, Cause::Missing { element: "a message to bundle" }));
        }
        Ok(())
    }

    fn key(&self) -> (MessageFlags, u8, &[u8]) {
        (self.flags, self.send_ttl, self.raw.body())
    }
}

impl EncodeMessage for Bundle<'_> {}

impl WriteMessage<Rsvp> for Bundle<'_> {
    fn header(&self) -> MessageHeader<'_> {
        self.header_as(MessageType::BUNDLE)
    }

    fn write_body(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put_verbatim(&[]);
        self.messages().try_for_each(|raw| rewrite(raw, &mut out.out))
    }
}

equal_by!(Bundle<'_>, |bundle| bundle.key());

impl Describe for Bundle<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.header().describe(out);
        out.children("messages", self.messages());
    }
}

described!(Bundle<'_>);

/// Writes a bundled message, which keeps its order and so needs no second pass.
#[inline(never)]
fn rewrite(raw: RawMessage<'_>, out: &mut Writer<'_>) -> Result<(), BuildError> {
    let Some(Ok(message)) = (!out.copies_received()).then(|| raw.decode()) else {
        return out.put(raw.as_bytes());
    };
    let start = out.position();
    write_in_order(&message, Order::measuring(raw.message_type(), start + HEADER_LEN), out)?;
    let checksum = raw
        .origin()
        .checksum(out.written_since(start), || Sum::default().with(out.written_since(start)));
    out.patch(start + CHECKSUM_OFFSET, &checksum);
    Ok(())
}

impl MessageType {
    /// Bundle (RFC 2961): `12`.
    pub const BUNDLE: Self = Self(12);
}
