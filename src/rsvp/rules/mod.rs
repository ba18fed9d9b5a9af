//! What has a receiver refuse an object that is well formed, a file for each family.

mod diffserv;
mod exclusion;
mod explicit_route;
mod fault;
pub(crate) mod judge;
mod label;
mod style;
mod user_error;
