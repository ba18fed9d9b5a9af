//! Something that the check of a message finds.

use core::fmt;

#[cfg(feature = "serde")]
use crate::wire::{Describe, Described, Fields, Text};
use crate::{Level, ldp, rsvp};

/// What [`Record::findings`](super::Record::findings), [`Record::check`](super::Record::check) or
/// [`Error::finding`](super::Error::finding) tells of.
///
/// It prints its level, its rule and section, its place in the message and a receiver's answer, and
/// serializes as those keys of `mpls-wire check --json`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// An LDP message or PDU is malformed, or a receiver is told to refuse it.
    #[non_exhaustive]
    MalformedLdp {
        /// What is wrong with it.
        error: ldp::Error,
        /// What a receiver's [Notification](ldp::Error::notification) reports, if it sends one.
        /// That is the first fault in wire order, which may be an unknown TLV before `error`.
        answer: Option<ldp::Error>,
        /// The rule that it breaks.
        violation: ldp::Violation,
    },
    /// An RSVP message is malformed, or a receiver is told to refuse it.
    #[non_exhaustive]
    MalformedRsvp {
        /// What is wrong with it.
        error: rsvp::Error,
        /// What a receiver's [PathErr or ResvErr](rsvp::Error::reply) reports, if it sends one.
        answer: Option<rsvp::Error>,
        /// The rule that it breaks.
        violation: rsvp::Violation,
    },
    /// An RSVP message's checksum is invalid, so a receiver drops it.
    #[non_exhaustive]
    InvalidChecksum {
        /// Where the message starts in its Bundle; 0 if it is in none.
        offset: usize,
        /// The rule that it breaks.
        violation: rsvp::Violation,
    },
    /// The message decodes, but its typed values do not encode back to its bytes: it has a value
    /// that builders refuse to send, or this crate has a fault.
    #[non_exhaustive]
    NotLossless {
        /// Why it could not be encoded, if it could not.
        error: Option<crate::BuildError>,
    },
    /// Any other rule that an LDP message breaks: a warning, a note, or a TLV's second error.
    #[non_exhaustive]
    LdpViolation {
        /// The rule that it breaks.
        violation: ldp::Violation,
    },
    /// Any other rule that an RSVP message breaks: a warning, a note, or an object's second error.
    #[non_exhaustive]
    RsvpViolation {
        /// The rule that it breaks.
        violation: rsvp::Violation,
    },
}

impl Finding {
    /// How much it weighs.
    pub fn level(&self) -> Level {
        let of_rsvp = || self.rsvp_violation().map_or(Level::Error, rsvp::Violation::level);
        self.ldp_violation().map_or_else(of_rsvp, ldp::Violation::level)
    }

    /// The name of the rule that is broken, unless it is [`NotLossless`](Self::NotLossless).
    pub fn rule(&self) -> Option<&'static str> {
        self.ldp_violation()
            .map(|it| it.rule().name())
            .or_else(|| Some(self.rsvp_violation()?.rule().name()))
    }

    /// The rule that is broken and where, if it is one of LDP.
    pub const fn ldp_violation(&self) -> Option<&ldp::Violation> {
        match self {
            Self::MalformedLdp { violation, .. } | Self::LdpViolation { violation } => {
                Some(violation)
            }
            _ => None,
        }
    }

    /// The rule that is broken and where, if it is one of RSVP.
    pub const fn rsvp_violation(&self) -> Option<&rsvp::Violation> {
        match self {
            Self::MalformedRsvp { violation, .. }
            | Self::InvalidChecksum { violation, .. }
            | Self::RsvpViolation { violation } => Some(violation),
            _ => None,
        }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MalformedLdp { violation, .. } | Self::LdpViolation { violation } => {
                violation.fmt(f)
            }
            Self::MalformedRsvp { violation, .. }
            | Self::InvalidChecksum { violation, .. }
            | Self::RsvpViolation { violation } => violation.fmt(f),
            Self::NotLossless { error: None } => {
                f.write_str("error: it encodes back to other bytes")
            }
            Self::NotLossless { error: Some(error) } => {
                write!(f, "error: it does not encode back: {error}")
            }
        }
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Finding {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        crate::wire::serialize(self, serializer)
    }
}

#[cfg(feature = "serde")]
impl Describe for Finding {
    fn describe(&self, out: &mut impl Fields) {
        out.field("level", self.level()).field("message", Text(self)).optional("rule", self.rule());
        if let Some(violation) = self.ldp_violation() {
            out.field("spec", violation.rule().spec()).field("offset", violation.offset());
            out.optional("answer", violation.answer().map(|status| Described(Answer(status))));
        }
        if let Some(violation) = self.rsvp_violation() {
            out.field("spec", violation.rule().spec()).field("offset", violation.offset());
            out.optional("answer", violation.answer().map(|error| Described(Answer(error))));
        }
    }
}

#[cfg(feature = "serde")]
struct Answer<T>(T);

#[cfg(feature = "serde")]
impl Describe for Answer<ldp::StatusCode> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("status", self.0).flag("fatal", self.0.is_fatal());
    }
}

#[cfg(feature = "serde")]
impl Describe for Answer<rsvp::ErrorValue> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("code", self.0.code).field("value", self.0.value);
    }
}
