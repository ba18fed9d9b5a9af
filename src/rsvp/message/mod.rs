//! The typed messages.
//!
//! Each has its mandatory objects as fields, and the others in `optional`, with a method for each
//! that its specification names. One type serves for reading and for writing: a decoded message
//! encodes to the bytes that it came from, in whatever order its objects stood, and even if its
//! checksum was absent or wrong. Once you change anything in it, it gets a right checksum.
//!
//! # Order
//! Objects that you add are written in the order that you give, except where RFC 2205 and RFC 2961
//! fix their place. INTEGRITY, the acknowledgements and MESSAGE_ID go first, in that order; STYLE
//! and the objects of the flow descriptors go last. A [`CustomMessage`] moves nothing.

pub(crate) mod bundle;
pub(crate) mod custom;
pub(crate) mod declare;
pub(crate) mod decode;
pub(crate) mod descriptor;
pub(crate) mod encode;
pub(crate) mod entry;
pub(crate) mod flow;
#[cfg(feature = "arbitrary")]
pub(crate) mod generate;
pub(crate) mod ignored;
pub(crate) mod optional;
pub(crate) mod table;
pub(crate) mod walk;

pub use bundle::Bundle;
pub use custom::CustomMessage;
pub use descriptor::{
    FlowDescriptor, FlowDescriptors, NotifySession, Reservation, SubLsp, SubLspWithAttributes,
};
pub use table::{
    Ack, Hello, IntegrityChallenge, IntegrityResponse, Notify, Path, PathErr, PathTear,
    RecoveryPath, Resv, ResvConf, ResvErr, ResvTear, ResvTearConfirm, Srefresh,
};
