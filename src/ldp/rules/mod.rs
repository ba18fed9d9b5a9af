//! The table of rules, and their code in a file for each family.
//!
//! `errors` runs the rules that have a receiver refuse a TLV although it decodes, `malformed` names
//! the faults of decoding, and `warnings` runs the rest.

pub(crate) mod capability;
pub(crate) mod context;
mod cr_ldp;
pub(crate) mod diffserv;
mod discovery;
pub(crate) mod errors;
mod fault_tolerance;
pub(crate) mod fec;
mod gmpls;
pub(crate) mod malformed;
pub(crate) mod query;
pub(crate) mod refusal;
mod session;
mod survey;
pub(crate) mod table;
pub(crate) mod warnings;
mod weight;
