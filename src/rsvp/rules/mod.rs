//! The table of rules, and their code in a file for each family.
//!
//! `errors` runs the rules that have a receiver refuse an object although it decodes, `malformed`
//! names the faults of decoding, and `warnings` runs the rest.
//!
//! What only the rule check reaches is `#[inline]` or generic, so that a program which never calls
//! it does not compile it.

mod diffserv;
pub(crate) mod errors;
mod exclusion;
mod explicit_route;
mod label;
pub(crate) mod malformed;
pub(crate) mod refusal;
mod search;
mod style;
pub(crate) mod table;
mod user_error;
mod weight;
