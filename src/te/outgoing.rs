//! The LDP messages that steps return, and how they are written.

use core::net::IpAddr;
use std::vec::Vec;

use crate::ldp::tlv::{FlatFeedback, LinkReport};
use crate::ldp::typed::writer::{Ldp, MessageHeader, TlvWriter};
use crate::ldp::{
    Dialect, EncodeMessage, EncodeTlvs, MaxPduLength, RawMessage, RawTlv, Tlv, TlvValue,
};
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
        Ok(Outgoing { header: message.header().in_dialect(&self.dialect), bytes, left_out: 0 })
    }

    /// How many more bytes a PDU takes beside `message`.
    pub(super) fn room_beside(&self, message: &Outgoing) -> usize {
        usize::from(self.max_length.effective())
            .saturating_sub(PDU_HEADER_LEN + message.bytes.len())
    }

    /// The length of `tlv`, if the dialect has it and the neighbour can read it. A TLV that was
    /// unknown where it came from may have a number that means something else here.
    pub(super) fn measure(&self, tlv: &impl EncodeTlvs) -> Option<usize> {
        let mut bytes = Vec::new();
        tlv.encode_tlvs_with(&mut bytes, self.dialect).ok()?;
        RawTlv::parse(&bytes).ok()?.decode_with(self.dialect).ok().map(|_| bytes.len())
    }
}

/// An LDP message that is ready to send: push it onto a [`PduBuilder`](crate::ldp::PduBuilder).
///
/// It was written in the step's [`Encoding`], and fits in one PDU.
#[derive(Clone)]
pub struct Outgoing {
    header: MessageHeader,
    bytes: Vec<u8>,
    left_out: usize,
}

impl Outgoing {
    /// All of it, header included, as [`RawMessage::parse`] takes it.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// How many TLVs or reports it lacks because the PDU had no room for them, or the dialect no
    /// number.
    pub const fn left_out(&self) -> usize {
        self.left_out
    }

    pub(super) fn leaving_out(self, left_out: usize) -> Self {
        Self { left_out, ..self }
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

/// A TLV to pass on, which is written in the dialect's own form if it is feedback.
#[derive(Clone, Copy)]
pub(super) enum Passed<'a> {
    Received(Tlv<'a>),
    Report(LinkReport),
}

impl Passed<'_> {
    pub(super) fn is_feedback(&self) -> bool {
        match self {
            Self::Received(tlv) => is_feedback(tlv),
            Self::Report(_) => true,
        }
    }
}

impl WriteElements<Ldp> for Passed<'_> {
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        let tlv = match self {
            Self::Received(tlv) => tlv,
            Self::Report(report) => return out.put(&Reports(&[*report])),
        };
        let converted = match (tlv.value, out.dialect.flat_feedback()) {
            (TlvValue::LinkFeedback(feedback), true) => {
                feedback.report().filter(|it| it.local.is_ipv4() == it.remote.is_ipv4())
            }
            (TlvValue::FlatFeedbackIpv4(feedback), false) => Some(feedback.report()),
            (TlvValue::FlatFeedbackIpv6(feedback), false) => Some(feedback.report()),
            _ => None,
        };
        match converted {
            Some(report) => out.put(&Reports(&[report])),
            None => out.put(tlv),
        }
    }
}

pub(super) fn is_feedback(tlv: &Tlv<'_>) -> bool {
    use TlvValue::{FlatFeedbackIpv4, FlatFeedbackIpv6, LinkFeedback};
    matches!(tlv.value, LinkFeedback(_) | FlatFeedbackIpv4(_) | FlatFeedbackIpv6(_))
}

/// Whether `tlv` is one that this crate does not understand.
pub(super) fn is_foreign(tlv: &Tlv<'_>) -> bool {
    matches!(tlv.value, TlvValue::Unknown(_) | TlvValue::Private(_))
}

/// Whether a router that does not understand `tlv` passes it on (RFC 5036, section 3.3).
pub(super) fn is_forwarded_blindly(tlv: &Tlv<'_>) -> bool {
    tlv.bits.u() && tlv.bits.f()
}
