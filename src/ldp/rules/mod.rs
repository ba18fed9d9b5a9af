//! What a receiver is told to refuse although it decodes, with a file for each family of rules.

pub(crate) mod capability;
pub(crate) mod check;
mod cr_ldp;
pub(crate) mod diffserv;
mod discovery;
mod fault_tolerance;
pub(crate) mod fec;
mod gmpls;
pub(crate) mod query;
pub(crate) mod refusal;
mod session;
mod survey;
