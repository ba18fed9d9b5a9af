//! One breach of a rule.

use core::fmt;

use super::answer::Whereabouts;
use crate::ldp::code::status::StatusCode;
use crate::ldp::frame::error::{Element, Error};
use crate::ldp::rules::malformed;
use crate::ldp::rules::table::Rule;
use crate::wire::Level;

/// A rule that is broken, and where; see [`Pdu::violations`](crate::ldp::Pdu::violations).
///
/// It prints its level, rule, section and place, and what a receiver answers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Violation {
    rule: Rule,
    /// Its place, and its cause too if it `is_refusal`.
    error: Error,
    is_refusal: bool,
    is_answered: bool,
}

impl Violation {
    /// A breach at the place of `error`, whose cause says nothing.
    pub(super) fn at(rule: Rule, error: Error, is_answered: bool) -> Self {
        let is_answered = is_answered && rule.level() == Level::Error;
        Self { rule, error, is_refusal: false, is_answered }
    }

    pub(super) const fn refusal(rule: Rule, error: Error, is_answered: bool) -> Self {
        Self { rule, error, is_refusal: true, is_answered }
    }

    /// The breach behind an `error` in the header of a PDU or a message.
    pub(crate) fn in_framing(error: Error) -> Self {
        Self::refusal(malformed::in_framing(&error), error, true)
    }

    /// The same breach where there is no session to answer on.
    #[cfg(feature = "capture")]
    pub(crate) const fn unanswered(self) -> Self {
        Self { is_answered: false, ..self }
    }

    /// The rule that is broken.
    pub const fn rule(&self) -> Rule {
        self.rule
    }

    /// The level of its rule.
    pub fn level(&self) -> Level {
        self.rule.level()
    }

    /// Where it is, in bytes from the start of the PDU, or of a message parsed on its own.
    pub const fn offset(&self) -> usize {
        self.error.offset()
    }

    /// What it is in.
    pub const fn element(&self) -> Element {
        self.error.element()
    }

    /// The error that a [`Receiver`](crate::ldp::Receiver) which supports all that this crate
    /// decodes refuses the element with. Of an element's violations, only the first can have one.
    pub fn error(&self) -> Option<Error> {
        self.is_refusal.then_some(self.error)
    }

    /// The status that such a receiver answers with, unless it has stopped at an earlier fault.
    pub fn answer(&self) -> Option<StatusCode> {
        let status = self.rule.answer().filter(|_| self.is_answered)?;
        // A FEC that cannot be read to its end is answered as unknown, whatever else is wrong with it.
        Some(self.error().map_or(status, |error| error.status()))
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { rule, error, .. } = self;
        write!(f, "{} {rule} ({}): ", rule.level(), rule.spec())?;
        match self.error() {
            Some(error) => write!(f, "{error}")?,
            None => {
                write!(f, "at offset {}, in {}: ", error.offset(), Whereabouts(error))?;
                match rule.level() {
                    Level::Note => f.write_str("a type that this crate does not decode")?,
                    _ => write!(f, "breaks \"{}\"", rule.text().trim_end_matches('.'))?,
                }
            }
        }
        match self.answer() {
            Some(status) => {
                let is_release = status.is_sent_in_release(error.message_type());
                let reply = if is_release { "Label Release" } else { "Notification" };
                let weight = if status.is_fatal() { "fatal" } else { "advisory" };
                write!(f, "; a receiver sends {reply} {status} ({:#x}, {weight})", status.0)
            }
            None if rule.level() == Level::Error => f.write_str("; a receiver sends no answer"),
            None => Ok(()),
        }
    }
}
