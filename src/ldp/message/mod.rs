//! The typed messages.
//!
//! Each has its mandatory TLVs as fields, and the others in `optional`, with a method for each that
//! its specification names. One type serves for reading and for writing: a decoded message encodes
//! to the bytes that it came from, with whatever fields you have changed.

#[cfg(all(test, feature = "arbitrary", feature = "serde"))]
mod agreement;
mod common;
mod custom;
mod declare;
pub(crate) mod encode;
pub(crate) mod optional;
pub(crate) mod raw;
pub(crate) mod table;
pub(crate) mod typed;
#[cfg(all(test, feature = "arbitrary", feature = "serde"))]
mod vectors;

pub use custom::{CustomMessage, PrivateMessage};
pub use table::messages::*;
