//! Reads and writes MPLS signalling: LDP, CR-LDP and RSVP-TE, with the link feedback and query
//! drafts.
//!
//! It is a pure codec. Parsing borrows from the input and building writes into your buffer, so
//! neither needs `std` or an allocator, and whatever parses encodes back to the same bytes.
//!
//! ```
//! use mpls_wire::ldp::{Message, Pdu};
//!
//! let bytes = [0, 1, 0, 14, 192, 0, 2, 1, 0, 0, 2, 1, 0, 4, 0, 0, 0, 7];
//! for raw in Pdu::parse(&bytes)?.messages() {
//!     assert!(matches!(raw?.decode()?, Message::KeepAlive(_)));
//! }
//! # Ok::<(), mpls_wire::ldp::Error>(())
//! ```
//!
//! Start at [`ldp`] or [`rsvp`]; the two work alike. The root holds what they share. Every element
//! prints on one line with `{}`, and as a tree with `{:#}`.
//!
//! | feature | adds |
//! |---|---|
//! | `alloc` | owned PDUs, messages and elements; the editors; building into `Vec` and `BytesMut` |
//! | `std` (default) | `alloc`, and the dependencies' support for `std` |
//! | `serde` | `Serialize` for every element; `Deserialize` for labels, prefixes, keys and their like |
//! | `arbitrary` | the module `fuzz`: valid and broken messages for your stack, a mutator, and `Arbitrary` |
//! | `proptest` | the same as proptest strategies |
//! | `tokio` | `ldp::Codec`, for `tokio_util` |
//! | `te` | the module `te`: the drafts' procedures |
//! | `capture` | the module `capture`: messages from pcap, pcapng and hex text |
//! | `cli` | the `mpls-wire` command |
//!
//! An element that is raw or unknown today may be typed in a later release. The drafts' code
//! points are not IANA's; [`ldp::Dialect`] moves them.

#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![cfg_attr(
    not(test),
    deny(
        clippy::cast_possible_truncation,
        clippy::cast_possible_wrap,
        clippy::cast_sign_loss,
        clippy::expect_used,
        clippy::indexing_slicing,
        clippy::panic,
        clippy::string_slice,
        clippy::todo,
        clippy::unimplemented,
        clippy::unreachable,
        clippy::unwrap_used
    )
)]

#[cfg(any(feature = "alloc", test))]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod wire;

#[cfg(feature = "capture")]
pub mod capture;
#[cfg(feature = "arbitrary")]
pub mod fuzz;
pub mod ldp;
pub mod nom8;
pub mod rsvp;
#[cfg(feature = "te")]
pub mod te;

pub use wire::address::{AddressFamily, AsNumber, IpAddress};
pub use wire::buffer::{Buffer, Rebuilding};
pub use wire::dlci::DlciLength;
pub use wire::error::{BuildError, Cause, ValueError};
pub use wire::float::{Bandwidth, BurstSize};
pub use wire::label::Label;
pub use wire::list::{List, ListItem, ListIter};
#[cfg(feature = "alloc")]
pub use wire::owned::{Ownable, Owned};
pub use wire::parse::Decode;
pub use wire::prefix::Prefix;
pub use wire::priority::Priority;
pub use wire::rule::{Level, UnknownRule};
pub use wire::support::Support;
pub use wire::table::Unknown;
pub use wire::writer::{Encode, Writer};
pub use wire::{diffserv, gmpls};

#[cfg(all(test, feature = "arbitrary", feature = "serde"))]
#[path = "../tests/unit/mod.rs"]
mod unit;

#[cfg(all(doctest, feature = "arbitrary", feature = "capture"))]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../docs/stack.md")]
struct LdpGuide;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../docs/rsvp-stack.md")]
struct RsvpGuide;

#[cfg(all(doctest, feature = "proptest"))]
#[doc = include_str!("../docs/fuzzing.md")]
struct Fuzzing;

#[cfg(doctest)]
#[doc = include_str!("../docs/rules.md")]
struct Rules;

#[cfg(all(doctest, feature = "std"))]
#[doc = include_str!("../docs/keeping.md")]
struct Keeping;
