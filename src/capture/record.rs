//! One message that a reader found.

use core::fmt;

use bytes::Bytes;

use super::Origin;
use crate::wire::{Describe, Fields, described};
use crate::{ldp, rsvp};

/// A signalling protocol.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Protocol {
    /// LDP, CR-LDP included.
    Ldp,
    /// RSVP, RSVP-TE included.
    Rsvp,
}

impl fmt::Display for Protocol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Ldp => "LDP",
            Self::Rsvp => "RSVP",
        })
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Protocol {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(match self {
            Self::Ldp => "ldp",
            Self::Rsvp => "rsvp",
        })
    }
}

/// An LDP or RSVP message, and where it was seen. It owns its bytes, and is cheap to clone.
///
/// The message is framed, and may yet be [malformed](Self::is_malformed) inside. `{}` prints it on
/// a line and `{:#}` as a tree; it serializes as a line of `mpls-wire decode --json`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Record {
    pub(super) origin: Origin,
    pub(super) bytes: Bytes,
    pub(super) content: Content,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Content {
    /// The message from `offset` to `end` in the PDU. At offset 0, it came without one.
    Ldp {
        offset: usize,
        end: usize,
        dialect: ldp::Dialect,
    },
    Rsvp,
}

impl Record {
    /// Its frame, time and endpoints.
    pub const fn origin(&self) -> &Origin {
        &self.origin
    }

    /// Its protocol.
    pub const fn protocol(&self) -> Protocol {
        match self.content {
            Content::Ldp { .. } => Protocol::Ldp,
            Content::Rsvp => Protocol::Rsvp,
        }
    }

    /// Its type's number on the wire, without LDP's U bit.
    #[inline]
    pub fn message_type(&self) -> u16 {
        let rsvp = || self.rsvp().map_or(0, |message| message.message_type().0.into());
        self.ldp().map_or_else(rsvp, |message| message.message_type().0)
    }

    /// Its type's name, if the type is known.
    pub fn name(&self) -> Option<&'static str> {
        match self.content {
            Content::Ldp { dialect, .. } => ldp_name(self.ldp()?.message_type(), &dialect),
            Content::Rsvp => self.rsvp()?.message_type().name(),
        }
    }

    /// The RSVP message, or the whole PDU that holds the LDP message. Errors' offsets count in it.
    ///
    /// For an LDP message that came without a PDU header, it is the message alone.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The LDP message, framed.
    #[inline]
    pub fn ldp(&self) -> Option<ldp::RawMessage<'_>> {
        let Content::Ldp { offset, end, .. } = self.content else { return None };
        Some(ldp::RawMessage::framed(self.bytes.get(offset..end)?, offset))
    }

    /// The PDU that holds the LDP message, and tells who sent it. `None` if it came without one.
    pub fn ldp_pdu(&self) -> Option<ldp::Pdu<'_>> {
        let Content::Ldp { offset: 1.., .. } = self.content else { return None };
        ldp::Pdu::parse(&self.bytes).ok()
    }

    /// The LDP message, decoded in the reader's dialect.
    pub fn decode_ldp(&self) -> Option<Result<ldp::Message<'_>, ldp::Error>> {
        let Content::Ldp { dialect, .. } = self.content else { return None };
        Some(self.ldp()?.decode_with(dialect))
    }

    /// The RSVP message, framed. A Bundle is one record, which holds its messages.
    pub fn rsvp(&self) -> Option<rsvp::RawMessage<'_>> {
        (self.content == Content::Rsvp).then(|| rsvp::RawMessage::parse(&self.bytes).ok())?
    }

    /// The RSVP message, decoded.
    pub fn decode_rsvp(&self) -> Option<Result<rsvp::Message<'_>, rsvp::Error>> {
        Some(self.rsvp()?.decode())
    }

    /// Whether it prints with an error. An unknown type or a wrong RSVP checksum is none.
    pub fn is_malformed(&self) -> bool {
        match self.content {
            Content::Ldp { dialect, .. } => {
                self.ldp().is_some_and(|message| message.dissect_with(dialect).error().is_some())
            }
            Content::Rsvp => self.rsvp().is_some_and(|message| message.dissect().error().is_some()),
        }
    }
}

pub(super) fn ldp_name(code: ldp::MessageType, dialect: &ldp::Dialect) -> Option<&'static str> {
    dialect.message_name(code)
}

pub(super) fn describe_sender(out: &mut impl Fields, sender: ldp::LdpId) {
    out.data("lsr_id", sender.lsr_id).data("label_space", sender.label_space);
    out.remark(format_args!("from {sender}"));
}

described!(Record);

impl Describe for Record {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("protocol", self.protocol());
        self.origin.describe(out);
        if let Content::Ldp { dialect, .. } = self.content
            && let Some(message) = self.ldp()
        {
            match self.ldp_pdu() {
                Some(pdu) => describe_sender(out, pdu.ldp_id()),
                None => _ = out.data("pdu_header", false).remark("without a PDU header"),
            }
            message.dissect_with(dialect).describe(out);
        } else if let Some(message) = self.rsvp() {
            message.dissect().describe(out);
        }
    }
}
