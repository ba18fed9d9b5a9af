//! Framing, which checks lengths and yields raw elements in wire order; and the error.

pub(crate) mod checksum;
pub(crate) mod element;
pub(crate) mod error;
pub(crate) mod field;
pub(crate) mod header;
pub(crate) mod message;
pub(crate) mod object;
