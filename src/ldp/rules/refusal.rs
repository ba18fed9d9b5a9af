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

/// Takes the warnings and notes. Their rules are generic over it, so that only a crate which runs
/// the rule check compiles them.
pub(crate) trait Warnings {
    /// Notes `rule` as broken unless it `holds`.
    fn require(&mut self, rule: Rule, holds: bool);
}

impl Warnings for Broken {
    #[inline]
    fn require(&mut self, rule: Rule, holds: bool) {
        Self::require(self, rule, holds);
    }
}

pub(super) const fn invalid(rule: Rule, expected: &'static str, found: u32) -> Result<(), Refusal> {
    Err((rule, Cause::Invalid { expected, found }))
}

pub(super) const fn missing(rule: Rule, element: &'static str) -> Result<(), Refusal> {
    Err((rule, Cause::Missing { element }))
}
