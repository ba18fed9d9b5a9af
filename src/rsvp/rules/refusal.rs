//! What a broken rule gives.

use super::table::Rule;
use crate::rsvp::code::error_code::ErrorValue;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::object::RawObject;
use crate::wire::{Cause, rule};

/// The rule that has a receiver refuse an object, and the error that it gives.
pub(crate) type Refusal = rule::Refusal<Rule, Error>;

/// Takes the refusals of an object that has decoded.
pub(crate) trait Refusals: rule::Refusals<Rule, Error> {}

impl<T: rule::Refusals<Rule, Error>> Refusals for T {}

/// The rules that an object or a message breaks.
pub(crate) type Broken = rule::Broken<Rule, Error>;

/// Refuses by `rule`, with its answer.
#[cold]
pub(super) fn refuse(rule: Rule, error: Error) -> Result<(), Refusal> {
    Err((rule, error.reported_as(rule.answer())))
}

/// Refuses `object` because it has `found` in place of what is `expected`.
#[cold]
pub(super) fn invalid(
    rule: Rule,
    object: &RawObject<'_>,
    expected: &'static str,
    found: u16,
) -> Result<(), Refusal> {
    refuse(rule, object.error(Cause::Invalid { expected, found: found.into() }))
}

/// Refuses `object` because its message lacks `element`.
#[cold]
pub(super) fn missing(
    rule: Rule,
    object: &RawObject<'_>,
    element: &'static str,
) -> Result<(), Refusal> {
    refuse(rule, object.error(Cause::Missing { element }))
}

/// Refuses what the stack does not know, with an answer that names it by `value`.
#[cold]
pub(crate) fn unknown(rule: Rule, error: Error, value: u16) -> Result<(), Refusal> {
    Err((rule, error.reported_as(rule.answer().map(|answer| ErrorValue { value, ..answer }))))
}
