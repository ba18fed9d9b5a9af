//! What a broken rule gives.

use crate::ldp::code::status::StatusCode;
use crate::wire::Cause;

/// The status to answer with, and why.
pub(crate) type Refusal = (StatusCode, Cause);

pub(super) const fn invalid(
    status: StatusCode,
    expected: &'static str,
    found: u32,
) -> Result<(), Refusal> {
    Err((status, Cause::Invalid { expected, found }))
}

pub(super) const fn missing(status: StatusCode, element: &'static str) -> Result<(), Refusal> {
    Err((status, Cause::Missing { element }))
}
