//! What LDP and RSVP share: leaf parsers, the writer, lists, errors and common values.

pub(crate) mod address;
pub(crate) mod alike;
mod bandwidth_text;
pub(crate) mod bit_set;
pub(crate) mod buffer;
pub(crate) mod code_point;
pub(crate) mod cold;
pub(crate) mod describe;
pub(crate) mod dlci;
pub(crate) mod edit;
pub(crate) mod equality;
pub(crate) mod error;
pub(crate) mod float;
#[cfg(feature = "arbitrary")]
pub(crate) mod generate;
pub(crate) mod label;
pub(crate) mod list;
pub(crate) mod message;
pub(crate) mod octets;
pub(crate) mod optional;
#[cfg(feature = "alloc")]
pub(crate) mod owned;
pub(crate) mod parse;
#[cfg(feature = "alloc")]
pub(crate) mod pieces;
pub(crate) mod prefix;
pub(crate) mod priority;
pub(crate) mod protocol;
pub(crate) mod rule;
pub(crate) mod short_bytes;
pub(crate) mod splice;
pub(crate) mod subobject;
pub(crate) mod support;
pub(crate) mod table;
pub(crate) mod text;
pub(crate) mod writer;

pub mod diffserv;
pub mod gmpls;

pub(crate) use address::{
    AddressFamily, AsNumber, IpAddress, RouteDistinguisher, unsupported_family,
};
pub(crate) use alike::{for_each_type, one_field};
pub(crate) use bit_set::BitSet;
pub(crate) use buffer::{Buffer, build};
pub(crate) use code_point::{code_points, flags, newtype, numbers, wire_field};
pub(crate) use cold::{cold, rarely};
#[cfg(feature = "serde")]
pub(crate) use describe::serialize;
pub(crate) use describe::{
    Describe, Described, Fields, Sequence, Shown, Text, described, display, serialized_as_text,
};
pub(crate) use dlci::DlciLength;
pub(crate) use edit::{Append, Edit, Editable, Edits, Remove, Replace};
pub(crate) use equality::equal_by;
pub(crate) use error::{
    BuildError, Cause, ValueError, fit, invalid, require, truncated, wrong_length,
};
pub(crate) use float::{Bandwidth, BurstSize};
#[cfg(feature = "arbitrary")]
pub(crate) use generate::{Generate, Generator, with_generator};
pub(crate) use label::Label;
pub(crate) use list::{List, has_repeats};
pub(crate) use message::messages;
pub(crate) use octets::{Escaped, Octets};
pub(crate) use optional::{
    Cursor, Entry, Listed, MAX_MANDATORY, Optional, Place, from_place, place_of,
};
pub(crate) use parse::{Decode, Parse, Parsed, fail, next, take, whole};
pub(crate) use prefix::Prefix;
pub(crate) use priority::Priority;
pub(crate) use protocol::{Protocol, Spoilt, WriteElements, WriteMessage};
pub(crate) use rule::{FirstOnly, Level, rules};
pub(crate) use subobject::{
    ipv4_prefix_contents, ipv6_prefix_contents, split_subobject, write_subobject,
};
pub(crate) use support::Support;
#[cfg(test)]
pub(crate) use table::Row;
pub(crate) use table::{
    ParseRow, Unknown, describe_kind, describe_raw, elements, kinds, variants_from,
};
pub(crate) use writer::{Encode, Writer};
