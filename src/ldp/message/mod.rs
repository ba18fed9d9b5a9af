//! The typed messages.
//!
//! Each has its mandatory TLVs as fields, and the others in `optional`, with a method for each that
//! its specification names. One type serves for reading and for writing: a decoded message encodes
//! to the bytes that it came from, with whatever fields you have changed.

pub(crate) mod custom;
pub(crate) mod declare;
pub(crate) mod decode;
pub(crate) mod encode;
#[cfg(feature = "arbitrary")]
pub(crate) mod generate;
pub(crate) mod ignored;
pub(crate) mod optional;
pub(crate) mod shortcut;
pub(crate) mod table;
pub(crate) mod walk;

pub use custom::{CustomMessage, PrivateMessage};
pub use table::{
    Address, AddressWithdraw, Capability, Hello, Initialization, KeepAlive, LabelAbortRequest,
    LabelMapping, LabelRelease, LabelRequest, LabelWithdraw, Notification, PartialPathQueryReply,
    PartialQueryReply, PathQuery, PathQueryReply, Query, QueryReply, RgApplicationData, RgConnect,
    RgDisconnect, RgNotification,
};
