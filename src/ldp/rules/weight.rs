//! What comes of breaking a rule.

use crate::ldp::code::status::StatusCode;
use crate::wire::Level;

#[derive(Clone, Copy)]
pub(super) struct Weight {
    pub(super) level: Level,
    /// Success, if no receiver refuses for it.
    pub(super) status: StatusCode,
    pub(super) is_answered: bool,
}

pub(super) const WARNING: Weight =
    Weight { level: Level::Warning, status: StatusCode::SUCCESS, is_answered: false };

pub(super) const NOTE: Weight = Weight { level: Level::Note, ..WARNING };

/// A receiver refuses the message, and answers with `status`.
pub(super) const fn refused(status: StatusCode) -> Weight {
    Weight { level: Level::Error, status, is_answered: true }
}

/// A receiver drops the Hello, and logs `status`.
pub(super) const fn dropped(status: StatusCode) -> Weight {
    Weight { is_answered: false, ..refused(status) }
}

/// No fault of the sender's, but a receiver that does not know the element may answer with `status`.
pub(super) const fn unknown(status: StatusCode) -> Weight {
    Weight { level: Level::Note, ..refused(status) }
}
