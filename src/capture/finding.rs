//! What is wrong with a message, and what a conforming receiver would do about it.

use alloc::vec::Vec;
use core::fmt;

use super::record::Content;
use super::{Error, ErrorKind, Origin, Record, Transport};
use crate::Rebuilding;
use crate::ldp::{self, EncodeMessage as _};
use crate::rsvp::{self, EncodeMessage as _};

/// A fault that [`Record::check`] or [`Error::finding`] tells of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// An LDP message or PDU is malformed.
    #[non_exhaustive]
    MalformedLdp {
        /// What is wrong with it.
        error: ldp::Error,
        /// What a receiver's [Notification](ldp::Error::notification) reports, if it sends one.
        /// That is the first fault in wire order, which may be an unknown TLV before `error`.
        answer: Option<ldp::Error>,
    },
    /// An RSVP message is malformed.
    #[non_exhaustive]
    MalformedRsvp {
        /// What is wrong with it.
        error: rsvp::Error,
        /// What a receiver's [PathErr or ResvErr](rsvp::Error::reply) reports, if it sends one.
        answer: Option<rsvp::Error>,
    },
    /// An RSVP message's checksum is invalid, so a receiver drops it.
    #[non_exhaustive]
    InvalidChecksum {
        /// Where the message starts in its Bundle; 0 if it is in none.
        offset: usize,
    },
    /// The message decodes, but its typed values do not encode back to its bytes: it has a value
    /// that builders refuse to send, or this crate has a fault.
    #[non_exhaustive]
    NotLossless {
        /// Why it could not be encoded, if it could not.
        error: Option<crate::BuildError>,
    },
}

impl Record {
    /// All that is wrong with the message, which is nothing if it is sound.
    pub fn check(&self) -> Vec<Finding> {
        match self.content {
            Content::Ldp { dialect, .. } => self.check_ldp(dialect).into_iter().collect(),
            Content::Rsvp => {
                let mut findings = Vec::new();
                self.rsvp().into_iter().for_each(|message| check_rsvp(message, &mut findings));
                findings
            }
        }
    }

    fn check_ldp(&self, dialect: ldp::Dialect) -> Option<Finding> {
        let raw = self.ldp()?;
        let answer = raw
            .violations_with(dialect)
            .find(|it| it.error().is_some())
            .filter(|it| it.answer().is_some())
            .and_then(|it| it.error());
        let fault = raw
            .violations_with(dialect)
            .filter(|it| it.level() == crate::Level::Error)
            .find_map(|it| it.error());
        match (&raw.decode_with(dialect), fault) {
            (&Err(error), _) | (Ok(_), Some(error)) => {
                Some(malformed_ldp(error, answer, self.origin()))
            }
            (Ok(message), None) => {
                lossless(raw.as_bytes(), message.encode_with(&mut Rebuilding(Vec::new()), dialect))
            }
        }
    }
}

impl Error {
    /// The fault with a receiver's answer, if it lies in a PDU or a message, not in the capture.
    pub fn finding(&self) -> Option<Finding> {
        match *self.kind() {
            ErrorKind::Ldp(error) => Some(malformed_ldp(error, Some(error), self.origin())),
            ErrorKind::Rsvp(error) => Some(Finding::MalformedRsvp { error, answer: None }),
            _ => None,
        }
    }
}

fn malformed_ldp(error: ldp::Error, answer: Option<ldp::Error>, origin: &Origin) -> Finding {
    // Discovery has no session to answer on.
    let answer = answer.filter(|_| origin.transport != Some(Transport::Udp));
    Finding::MalformedLdp { error, answer }
}

/// The recursion is one level deep, since a Bundle in a Bundle is an error.
fn check_rsvp(raw: rsvp::RawMessage<'_>, findings: &mut Vec<Finding>) {
    if raw.checksum() == rsvp::Checksum::Invalid {
        findings.push(Finding::InvalidChecksum { offset: raw.offset() });
    }
    if raw.messages().next().is_some() {
        return raw.messages().for_each(|bundled| match bundled {
            Ok(message) => check_rsvp(message, findings),
            Err(error) => findings.push(Finding::MalformedRsvp { error, answer: None }),
        });
    }
    match raw.decode_what_counts() {
        Ok(message) => {
            findings.extend(lossless(raw.as_bytes(), message.encode(&mut Rebuilding(Vec::new()))));
        }
        // A mandatory object of an unknown C-Type is not malformed.
        Err(error) if matches!(error.cause(), crate::Cause::UnknownType { .. }) => {}
        Err(error) => {
            let receiver = rsvp::Receiver::new();
            let answer = match receiver.receive(raw) {
                rsvp::Verdict::Notify(answer) => Some(answer),
                rsvp::Verdict::Process(_) | rsvp::Verdict::Ignore(_) => receiver
                    .refused_flows(raw)
                    .map(|flow| flow.error())
                    .find(|answer| answer.error_value().is_some()),
            };
            findings.push(Finding::MalformedRsvp { error, answer });
            // Flows that inherit a bad FLOWSPEC share its fault, which is told once.
            let mut told = error.offset();
            for error in receiver.refused_flows(raw).map(|flow| flow.error()) {
                let is_unknown = matches!(error.cause(), crate::Cause::UnknownType { .. });
                if error.offset() > told && !is_unknown {
                    told = error.offset();
                    let answer = error.error_value().map(|_| error);
                    findings.push(Finding::MalformedRsvp { error, answer });
                }
            }
        }
    }
}

fn lossless(received: &[u8], encoded: Result<&[u8], crate::BuildError>) -> Option<Finding> {
    (encoded != Ok(received)).then_some(Finding::NotLossless { error: encoded.err() })
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MalformedLdp { error, answer: None } => {
                write!(f, "{error}; a receiver sends no answer")
            }
            Self::MalformedLdp { error, answer: Some(answer) } => {
                let (status, code) = (answer.status(), answer.status().0);
                let weight = if answer.is_fatal() { "fatal" } else { "advisory" };
                let reply = if status.is_sent_in_release(answer.message_type()) {
                    "Label Release"
                } else {
                    "Notification"
                };
                write!(f, "{error}; a receiver sends {reply} {status} ({code:#x}, {weight})")
            }
            Self::MalformedRsvp { error, answer } => {
                let is_path = error.message_type() == Some(rsvp::MessageType::PATH);
                let reply = if is_path { "PathErr" } else { "ResvErr" };
                match answer.and_then(|answer| answer.error_value()) {
                    Some(value) => write!(f, "{error}; a receiver sends {reply} ({value})"),
                    None => write!(f, "{error}; a receiver sends no answer"),
                }
            }
            Self::InvalidChecksum { offset: 0 } => {
                f.write_str("invalid checksum; a receiver drops it")
            }
            Self::InvalidChecksum { offset } => {
                write!(f, "invalid checksum in the message at offset {offset}; a receiver drops it")
            }
            Self::NotLossless { error: None } => f.write_str("it encodes back to other bytes"),
            Self::NotLossless { error: Some(error) } => {
                write!(f, "it does not encode back: {error}")
            }
        }
    }
}
