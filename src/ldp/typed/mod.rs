//! The table of TLVs, and reading and writing any one of them.

pub(crate) mod decode;
pub(crate) mod element;
pub(crate) mod label;
mod lookup;
#[cfg(feature = "alloc")]
mod ownable;
mod splice;
pub(crate) mod table;
pub(crate) mod tlv;
pub(crate) mod writer;
