//! LDP and RSVP messages out of capture files and hex text, and into pcap files.
//!
//! Needs the feature `capture`.
//!
//! ```
//! use mpls_wire::{capture::Reader, ldp::Message};
//!
//! for record in Reader::open("testdata/feedback-query.pcap")? {
//!     let record = record?;
//!     if let Some(Message::LabelMapping(mapping)) = record.decode_ldp().transpose()? {
//!         println!("{}: {} has label {}", record.origin(), mapping.fec, mapping.label);
//!     }
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Reader`] takes pcap, pcapng, hex text or bare messages, compressed or not. It finds IP under
//! the usual link layers and tunnels, and reassembles fragments and TCP streams within its
//! [`Limits`]. Each message is an owned [`Record`]; damage is an [`Error`] among them, and the rest
//! still comes. What it could not look into is counted in a [`Note`].
//!
//! A [`Writer`] wraps what you have built in frames that Wireshark opens.

mod bare;
mod check;
mod error;
mod file;
mod finding;
mod found;
mod limits;
mod net;
mod note;
mod origin;
mod outline;
mod pieces;
mod reader;
mod record;
mod records;
mod table;
mod tcp;
mod text;
mod writer;

pub use error::{Error, ErrorKind};
pub use finding::Finding;
pub use limits::{Limit, Limits};
pub use note::{Note, NoteKind};
pub use origin::{Origin, Transport};
pub use reader::Reader;
pub use record::{Protocol, Record};
pub use writer::Writer;
