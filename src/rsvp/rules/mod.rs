//! The table of rules, and their code in a file for each family.
//!
//! `errors` runs the rules that have a receiver refuse an object although it decodes, `malformed`
//! names the faults of decoding, `order` tries each object's place, and `warnings` runs the rest.
//!
//! What only the rule check reaches is `#[inline]` or generic, so that a program which never calls
//! it does not compile it.

mod association;
mod attributes;
mod call;
pub(crate) mod context;
mod diffserv;
mod egress;
mod error_spec;
pub(crate) mod errors;
mod ethernet;
mod exclusion;
mod explicit_route;
mod fast_reroute;
mod gmpls;
mod hello;
mod hierarchy;
mod intserv;
mod ipsec;
mod label;
pub(crate) mod malformed;
mod optical;
pub(crate) mod order;
mod p2mp;
mod place;
mod primary_route;
mod recorded_route;
mod recovery;
mod refresh;
pub(crate) mod refusal;
mod requests;
mod reserved;
mod search;
mod session;
mod style;
pub(crate) mod table;
mod traffic;
mod tunnel;
mod user_error;
pub(crate) mod warnings;
mod weight;
