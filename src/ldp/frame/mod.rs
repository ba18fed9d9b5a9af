//! Framing, which checks lengths and yields raw elements in wire order; and the error.

pub(crate) mod error;
pub(crate) mod framer;
pub(crate) mod message;
pub(crate) mod pdu;
pub(crate) mod tlv;
