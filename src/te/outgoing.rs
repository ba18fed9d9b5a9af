//! The LDP messages that steps return, and how they are written.

use core::net::IpAddr;
use std::vec::Vec;

use crate::ldp::tlv::{FlatFeedback, LinkReport};
use crate::ldp::typed::writer::{Ldp, MessageHeader, TlvWriter};
use crate::ldp::{Dialect, EncodeMessage, MaxPduLength, RawMessage, Tlv, TlvValue};
use crate::wire::{BuildError, fit};
use crate::wire::{WriteElements, WriteMessage};

/// The length of a PDU's header.
const PDU_HEADER_LEN: usize = 10;

/// How a router's LDP sessions write messages. The default is that of a new session.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct Encoding {
    /// The dialect. If it has the flat feedback TLVs, feedback is written in that form.
    pub dialect: Dialect,
    /// The PDU that each message must fit in.
    pub max_length: MaxPduLength,
}

impl Encoding {
    /// Messages in `dialect` that fit a PDU of `max_length`.
    pub const fn new(dialect: Dialect, max_length: MaxPduLength) -> Self {
        Self { dialect, max_length }
    }

    pub(super) fn write(&self, message: &impl EncodeMessage) -> Result<Outgoing, BuildError> {
        let mut bytes = Vec::new();
        message.encode_with(&mut bytes, self.dialect)?;
        fit("the PDU's length", PDU_HEADER_LEN + bytes.len(), self.max_length.effective())?;
        Ok(Outgoing { header: message.header().in_dialect(&self.dialect), bytes })
    }
}

/// An LDP message that is ready to send: push it onto a [`PduBuilder`](crate::ldp::PduBuilder).
///
/// It was written in the step's [`Encoding`], and fits in one PDU.
#[derive(Clone)]
pub struct Outgoing {
    header: MessageHeader,
    bytes: Vec<u8>,
}

impl Outgoing {
    /// All of it, header included, as [`RawMessage::parse`] takes it.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }
}

impl PartialEq for Outgoing {
    fn eq(&self, other: &Self) -> bool {
        self.bytes == other.bytes
    }
}

impl Eq for Outgoing {}

impl core::fmt::Debug for Outgoing {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Outgoing").field(&self.bytes).finish()
    }
}

impl EncodeMessage for Outgoing {}

impl WriteMessage<Ldp> for Outgoing {
    fn header(&self) -> MessageHeader {
        self.header
    }

    fn write_body(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        let rule = "a message that was written can be framed";
        RawMessage::parse(&self.bytes).map_err(|_| BuildError::Forbidden { rule })?.write_body(out)
    }
}

/// Link feedback, in the form that the dialect calls for.
pub(super) struct Reports<'a>(pub(super) &'a [LinkReport]);

impl WriteElements<Ldp> for Reports<'_> {
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        let is_flat = out.dialect.flat_feedback();
        self.0.iter().try_for_each(|report| match (report.local, report.remote) {
            (IpAddr::V4(local), IpAddr::V4(remote)) if is_flat => {
                out.put(&FlatFeedback::new(local, remote, report.unreserved))
            }
            (IpAddr::V6(local), IpAddr::V6(remote)) if is_flat => {
                out.put(&FlatFeedback::new(local, remote, report.unreserved))
            }
            _ => out.put(report),
        })
    }
}

/// Whether `tlv` is one that this crate does not understand.
pub(super) fn is_foreign(tlv: &Tlv<'_>) -> bool {
    matches!(tlv.value, TlvValue::Unknown(_) | TlvValue::Private(_))
}

/// Whether a router that does not understand `tlv` passes it on (RFC 5036, section 3.3).
pub(super) fn is_forwarded_blindly(tlv: &Tlv<'_>) -> bool {
    tlv.bits.u() && tlv.bits.f()
}
