//! Telling of a fault: to the peer, and in a log.

use core::fmt;

use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::frame::error::{Element, Error};
use crate::ldp::message::Notification;
use crate::ldp::tlv::Status;
use crate::ldp::typed::table::TlvKind;

impl Error {
    /// The Notification that reports it, with `id` as its own message ID.
    pub fn notification(&self, id: impl Into<MessageId>) -> Notification<'static> {
        let message_type = self.message_type().unwrap_or(MessageType(0));
        Notification::new(
            id,
            Status::new(self.status()).about(self.message_id().unwrap_or_default(), message_type),
        )
    }
}

impl core::error::Error for Error {}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_incomplete() {
            f.write_str("Short input")?;
        } else {
            write!(f, "{}", self.status())?;
        }
        write!(f, " at offset {}, in {}: {}", self.offset(), Whereabouts(self), self.cause())
    }
}

struct Whereabouts<'e>(&'e Error);

impl fmt::Display for Whereabouts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (element, message) = (self.0.element(), self.0.message_id().zip(self.0.message_type()));
        let kind = self.0.tlv_row.and_then(|row| TlvKind::ALL.get(usize::from(row.0)));
        match (element, kind) {
            (Element::Pdu, _) => return f.write_str("the PDU"),
            (Element::Message, _) if message.is_none() => f.write_str("a message")?,
            (Element::Message, _) => {}
            (Element::Tlv(_), Some(kind)) => write!(f, "the {} TLV", kind.name())?,
            (Element::Tlv(code), None) => write!(f, "TLV {code}")?,
        }
        let Some((id, message_type)) = message else { return Ok(()) };
        let joint = if element == Element::Message { "" } else { " of " };
        write!(f, "{joint}message {id} (type {message_type})")
    }
}
