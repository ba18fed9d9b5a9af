//! The elements of a [`Fec`](super::tlv::Fec) TLV (RFC 5036, section 3.4.1).
//!
//! An element has a type of 8 bits and no length, so one of an unknown type cannot be skipped: it
//! makes the TLV fail with Unknown FEC.

pub(crate) mod list;
mod marker;
mod prefix;
pub(crate) mod table;
#[cfg(all(test, feature = "arbitrary", feature = "serde"))]
mod vectors;

pub use marker::{CrLspFec, WildcardFec};
pub use prefix::{HostFec, PrefixFec};
pub use table::{FecElement, FecType};
