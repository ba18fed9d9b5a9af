//! The Integrated Services data in SENDER_TSPEC, FLOWSPEC and ADSPEC (RFC 2210, appendix 1).
//!
//! An object holds a [`Fragment`] for each service, and a fragment holds [`Parameter`]s.

pub(crate) mod block;
pub(crate) mod bucket;
pub(crate) mod fragment;
pub(crate) mod parameter;
pub(crate) mod spec;

pub use bucket::{Rspec, TokenBucket};
pub use fragment::{Fragment, Service};
pub use parameter::{Parameter, ParameterFlags, ParameterType, ParameterValue};
