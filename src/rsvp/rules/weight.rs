//! What comes of breaking a rule.

use crate::rsvp::code::error_code::{ErrorCode, ErrorValue};
use crate::wire::Level;

#[derive(Clone, Copy)]
pub(super) struct Weight {
    pub(super) level: Level,
    pub(super) answer: Option<ErrorValue>,
}

pub(super) const WARNING: Weight = Weight { level: Level::Warning, answer: None };

pub(super) const NOTE: Weight = Weight { level: Level::Note, answer: None };

/// A receiver drops the message, and only logs that.
pub(super) const DROPPED: Weight = Weight { level: Level::Error, answer: None };

/// A receiver refuses the message, and answers a Path or a Resv with `error`.
pub(super) const fn refused(error: ErrorValue) -> Weight {
    Weight { level: Level::Error, answer: Some(error) }
}

/// No fault of the sender's, but a receiver that does not know the element answers with `code`, and
/// a value that names the element.
pub(super) const fn unknown(code: ErrorCode) -> Weight {
    Weight { level: Level::Note, answer: Some(ErrorValue::new(code, 0)) }
}
