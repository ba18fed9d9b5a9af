//! What a broken rule gives.

use super::table::Rule;
use crate::wire::{Cause, rule};

/// The rule that has a receiver refuse a TLV, and why.
pub(crate) type Refusal = rule::Refusal<Rule, Cause>;

/// Takes the refusals of a TLV that has decoded.
pub(crate) trait Refusals: rule::Refusals<Rule, Cause> {}

impl<T: rule::Refusals<Rule, Cause>> Refusals for T {}

/// The rules that a TLV or a message breaks.
pub(crate) type Broken = rule::Broken<Rule, Cause>;

pub(super) const fn invalid(rule: Rule, expected: &'static str, found: u32) -> Result<(), Refusal> {
    Err((rule, Cause::Invalid { expected, found }))
}

pub(super) const fn missing(rule: Rule, element: &'static str) -> Result<(), Refusal> {
    Err((rule, Cause::Missing { element }))
}
