//! The table of rules, and their code in a file for each family.
//!
//! `errors` runs the rules that have a receiver refuse a TLV although it decodes, `malformed` names
//! the faults of decoding, and `warnings` runs the rest. `bits` and `grammar` hold those that
//! every family has, as tables.

mod bits;
pub(crate) mod capability;
pub(crate) mod context;
mod cr_ldp;
pub(crate) mod diffserv;
mod draft_00;
pub(crate) mod errors;
mod fault_tolerance;
pub(crate) mod fec;
mod feedback;
mod gmpls;
mod grammar;
mod iccp;
mod ipv6;
mod label;
pub(crate) mod malformed;
mod multipoint;
mod p2mp_pseudowire;
mod pseudowire;
pub(crate) mod query;
pub(crate) mod refusal;
mod session;
mod status;
mod survey;
mod switching_point;
pub(crate) mod table;
mod topology;
pub(crate) mod warnings;
mod weight;
