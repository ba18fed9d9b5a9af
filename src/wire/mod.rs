//! What LDP and RSVP share: leaf parsers, the writer, lists, errors and common values.

mod address;
mod buffer;
mod code_point;
mod cold;
mod describe;
mod dlci;
mod equality;
mod error;
mod float;
#[cfg(feature = "arbitrary")]
mod generate;
mod label;
mod list;
mod octets;
mod parse;
mod prefix;
mod priority;
mod subobject;
mod support;
mod table;
#[cfg(all(test, feature = "arbitrary", feature = "serde"))]
pub(crate) mod testing;
mod writer;

pub mod diffserv;
pub mod gmpls;

/// The items that the crate's root exports.
pub(crate) mod public {
    pub use super::address::{AddressFamily, AsNumber, IpAddress};
    pub use super::buffer::Buffer;
    pub use super::dlci::DlciLength;
    pub use super::error::{BuildError, Cause, ValueError};
    pub use super::float::{Bandwidth, BurstSize};
    pub use super::label::Label;
    pub use super::list::{List, ListItem, ListIter};
    pub use super::parse::Decode;
    pub use super::prefix::Prefix;
    pub use super::priority::Priority;
    pub use super::support::Support;
    pub use super::table::Unknown;
    pub use super::writer::{Encode, Writer};
    pub use super::{diffserv, gmpls};
}

pub(crate) use self::{
    address::unsupported_family, buffer::build, code_point::*, cold::cold, describe::*,
    equality::equal_by, error::*, octets::*, parse::*, public::*, subobject::*, table::*,
    writer::*,
};
#[cfg(feature = "arbitrary")]
pub(crate) use generate::*;
