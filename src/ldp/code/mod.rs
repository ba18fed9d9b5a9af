//! The code points and the dialect. The constants of a type come from its table.

mod assignments;
pub(crate) mod dialect;
#[cfg(feature = "serde")]
mod dialect_serde;
pub(crate) mod fec_type;
mod fixed;
pub(crate) mod identifier;
pub(crate) mod max_length;
pub(crate) mod message_type;
mod names;
pub(crate) mod private;
pub(crate) mod status;
pub(crate) mod tlv_type;
