//! One breach of a rule.

use core::fmt;

use crate::rsvp::code::error_code::ErrorValue;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::frame::error::{Element, Error, Whereabouts};
use crate::rsvp::rules::malformed;
use crate::rsvp::rules::table::Rule;
use crate::wire::Level;

/// A rule that is broken, and where; see
/// [`RawMessage::violations`](crate::rsvp::RawMessage::violations).
///
/// It prints its level, rule, section and place, and what a receiver answers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Violation {
    rule: Rule,
    /// Its place and its error value, and its cause too if it `is_refusal`.
    error: Error,
    is_refusal: bool,
    is_answered: bool,
}

impl Violation {
    /// A breach at the place of `error`, whose cause says nothing.
    #[inline]
    pub(super) fn at(rule: Rule, error: Error, is_answered: bool) -> Self {
        let is_answered = is_answered && rule.level() == Level::Error;
        Self { rule, error: error.reported_as(rule.answer()), is_refusal: false, is_answered }
    }

    #[inline]
    pub(super) const fn refusal(rule: Rule, error: Error, is_answered: bool) -> Self {
        Self { rule, error, is_refusal: true, is_answered }
    }

    /// The breach behind an `error` in the header of a message.
    #[inline]
    pub(crate) fn in_framing(error: Error) -> Self {
        Self::refusal(malformed::in_framing(&error), error, false)
    }

    /// The rule that is broken.
    pub const fn rule(&self) -> Rule {
        self.rule
    }

    /// The level of its rule.
    pub fn level(&self) -> Level {
        self.rule.level()
    }

    /// Where it is, in bytes from the start of the outermost message. An object's first error may
    /// be placed within it; its other findings are placed at its start.
    pub const fn offset(&self) -> usize {
        self.error.offset()
    }

    /// What it is in.
    pub const fn element(&self) -> Element {
        self.error.element()
    }

    /// The error that a [`Receiver`](crate::rsvp::Receiver) which supports all that this crate
    /// decodes refuses the element with. Of an element's violations, only the first can have one.
    pub fn error(&self) -> Option<Error> {
        self.is_refusal.then_some(self.error)
    }

    /// What such a receiver reports in its PathErr or ResvErr, unless it has stopped at an earlier
    /// fault. It answers only a Path or a Resv that says what it is about, and each refused flow of a
    /// fixed-filter Resv.
    pub fn answer(&self) -> Option<ErrorValue> {
        self.error.error_value().filter(|_| self.is_answered)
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
            Some(answer @ ErrorValue { code, value }) => {
                let is_path = error.message_type() == Some(MessageType::PATH);
                let reply = if is_path { "PathErr" } else { "ResvErr" };
                write!(f, "; a receiver sends {reply} {}/{value}, {answer}", code.0)
            }
            None if rule.level() == Level::Error => f.write_str("; a receiver sends no answer"),
            None => Ok(()),
        }
    }
}
