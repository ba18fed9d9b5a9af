//! Telling of a fault: to the peer, and in a log.

use core::fmt;

use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::fec::list::Fec;
use crate::ldp::frame::error::{Element, Error};
use crate::ldp::frame::message::RawMessage;
use crate::ldp::message::encode::EncodeMessage;
use crate::ldp::message::{LabelRelease, Notification};
use crate::ldp::tlv::{AnyLabel, Status};
use crate::ldp::typed::table::TlvKind;
use crate::wire::Decode;

impl Error {
    /// The Notification that reports it, with `id` as its own message ID.
    pub fn notification(&self, id: impl Into<MessageId>) -> Notification<'static> {
        Notification::new(id, self.status_tlv())
    }

    /// The Label Release that reports it in place of a Notification, if it is one of the faults of
    /// a `mapping` that are answered so (RFC 3270, section 6.4; RFC 3212, section 4.3.2.2).
    ///
    /// It has the mapping's FEC, label and LSPID, and `id` as its own message ID. A FEC of several
    /// elements comes back whole, which breaks the rule `ldp-fec-one-element`.
    pub fn release<'a, I: Into<MessageId>>(
        &self,
        id: I,
        mapping: RawMessage<'a>,
    ) -> Option<impl EncodeMessage + use<'a, I>> {
        if !self.status().is_sent_in_release(self.message_type()) {
            return None;
        }
        let first = |is_it: fn(TlvType) -> bool| {
            mapping.tlvs().map_while(Result::ok).find(|tlv| is_it(tlv.tlv_type()))
        };
        let fec = Fec::decode(first(|tlv_type| tlv_type == TlvType::FEC)?.value()).ok()?;
        // Without its label, a release would give back all of the FEC's.
        let label = first(AnyLabel::has_type)
            .or_else(|| first(|it| it == TlvType::UPSTREAM_ASSIGNED_LABEL))?
            .decode()
            .ok()?;
        let lsp_id = first(|tlv_type| tlv_type == TlvType::LSP_ID).and_then(|id| id.decode().ok());
        Some(LabelRelease::new(id, fec).append(label).append(lsp_id).append(self.status_tlv()))
    }

    fn status_tlv(&self) -> Status {
        let message_type = self.message_type().unwrap_or(MessageType(0));
        Status::new(self.status()).about(self.message_id().unwrap_or_default(), message_type)
    }
}

impl StatusCode {
    /// Whether a Label Release reports it for such a `message`, and no Notification.
    pub(crate) fn is_sent_in_release(self, message: Option<MessageType>) -> bool {
        message == Some(MessageType::LABEL_MAPPING)
            && matches!(
                self,
                Self::UNEXPECTED_DIFFSERV_TLV
                    | Self::INVALID_EXP_PHB_MAPPING
                    | Self::TRAFFIC_PARAMETERS_UNAVAILABLE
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

/// The element and the message that an error is in.
pub(super) struct Whereabouts<'e>(pub(super) &'e Error);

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
