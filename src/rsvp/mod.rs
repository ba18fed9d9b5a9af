//! RSVP (RFC 2205), RSVP-TE (RFC 3209) and their extensions.
//!
//! Reading has two layers. *Framing* ([`RawMessage`], [`RawObject`]) checks lengths and yields
//! elements in wire order. *Typed decoding* ([`Message`], [`Object`]) works on one raw element, so
//! an odd one never hides its neighbours.
//!
//! ```
//! use mpls_wire::rsvp::object::*;
//! use mpls_wire::rsvp::{Checksum, EncodeMessage, Message, RawMessage, message::Path, route::ErHop};
//! use mpls_wire::{Bandwidth, Prefix, rsvp::intserv::TokenBucket};
//!
//! let (ingress, egress) = ([192, 0, 2, 1], [192, 0, 2, 9]);
//! let hops = [ErHop::strict(Prefix::host([192, 0, 2, 2])), ErHop::loose(Prefix::host(egress))];
//! let session = LspTunnel::new(egress, 41, ingress);
//! let path = Path::new(session, RsvpHop::new(ingress, 0), TimeValues::new(30_000))
//!     .append(ExplicitRoute::new(&hops))
//!     .append(LabelRequest::new(L3Pid::IPV4))
//!     .append(SenderTemplate::from(TunnelSender::new(ingress, 13)))
//!     .append(SenderTspec::new(TokenBucket::new(Bandwidth::from_bits_per_second(1e6))));
//!
//! let mut buffer = [0; 256];
//! let raw = RawMessage::parse(path.encode(&mut buffer)?)?;
//! assert_eq!(raw.checksum(), Checksum::Valid);
//! let Message::Path(path) = raw.decode()? else { panic!() };
//! assert_eq!(path.session.tunnel_id(), Some(TunnelId(41)));
//! assert_eq!(path.explicit_route(), Some(ExplicitRoute::new(&hops)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | to | use |
//! |---|---|
//! | learn what RFC 2205 says to do with a message | [`Receiver`] |
//! | list every rule that a message breaks | [`RawMessage::violations`] |
//! | answer each bad flow of a fixed-filter Resv | [`Receiver::refused_flows`] |
//! | pass a message on with changes | [`Receiver::relay`] |
//! | change a message and drop nothing | `Editor`, with the `alloc` feature |
//! | keep an element, or look one up | `Owned`, with the `alloc` feature; [`object::SessionKey`], [`object::SenderKey`] |
//! | read a Resv's senders and labels | [`Resv::reservation`](message::Resv::reservation) |
//! | write several messages as one | [`BundleBuilder`] |
//! | keep a message, or hand it to another task | `OwnedMessage`, with the `alloc` feature |
//! | print or serialize a message, even a malformed one | [`RawMessage::dissect`] |
//! | add an object of your own | [`ObjectElement`] |
//!
//! An element that is raw or unknown today may be typed in a later release.

pub(crate) mod code;
pub(crate) mod frame;
pub(crate) mod rules;
pub(crate) mod stack;
pub(crate) mod typed;

pub mod intserv;
pub mod message;
pub mod object;
pub mod route;

pub use code::error_code::{ErrorCode, ErrorValue};
pub use code::message_type::{MessageFlags, MessageType};
pub use code::object_type::{ObjectClass, ObjectType, UnknownClass};
pub use frame::checksum::Checksum;
pub use frame::element::{DecodeObject, ObjectElement};
pub use frame::error::{Element, Error};
pub use frame::message::{RawMessage, RawMessages, RawObjects};
pub use frame::object::RawObject;
pub use message::encode::{Appended, EncodeMessage};
pub use message::optional::{Objects, ObjectsIter};
pub use message::table::{Message, TypedMessage};
pub use rules::table::Rule;
#[cfg(feature = "arbitrary")]
pub use stack::arbitrary::ArbitraryMessage;
pub use stack::builder::BundleBuilder;
pub use stack::dissect::Dissection;
#[cfg(feature = "alloc")]
pub use stack::editor::Editor;
pub use stack::fixed_filter::RefusedFlow;
#[cfg(feature = "alloc")]
pub use stack::owned::OwnedMessage;
pub use stack::receive::{Receiver, Verdict};
pub use stack::relay::Relay;
pub use stack::reply::Reply;
pub use stack::violation::Violation;
pub use typed::object::Object;
pub use typed::reverse_lsp::ReverseLsp;
pub use typed::table::{ObjectValue, TypedObject};
pub use typed::writer::EncodeObjects;

/// The IP protocol number of RSVP.
pub const IP_PROTOCOL: u8 = 46;
