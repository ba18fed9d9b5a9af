//! LDP (RFC 5036) and its extensions, CR-LDP, link feedback and queries.
//!
//! Reading has two layers. *Framing* ([`Pdu`], [`RawMessage`], [`RawTlv`]) checks lengths and
//! yields elements in wire order. *Typed decoding* ([`Message`], [`Tlv`]) works on one raw element,
//! so an odd one never hides its neighbours.
//!
//! ```
//! use mpls_wire::ldp::{LdpId, Message, Pdu, PduBuilder, message::LabelMapping, tlv::HopCount};
//! use mpls_wire::{Label, Prefix};
//!
//! let prefix: Prefix = "198.51.100.0/24".parse()?;
//! let mut buffer = [0; 64];
//! let mut pdu = PduBuilder::new(&mut buffer, LdpId::new([192, 0, 2, 1], 0));
//! pdu.push(&LabelMapping::new(7, prefix, Label::new(1001)?).append(HopCount::new(2)))?;
//!
//! for raw in Pdu::parse(pdu.finish())?.messages() {
//!     let Message::LabelMapping(mapping) = raw?.decode()? else { continue };
//!     assert!(mapping.fec.prefixes().eq([prefix]));
//!     assert_eq!(mapping.label.generic(), Some(Label::new(1001)?));
//!     assert_eq!(mapping.hop_count(), Some(HopCount::new(2)));
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | to | use |
//! |---|---|
//! | cut a TCP stream into PDUs | [`Framer`]; with the `alloc` and `tokio` features, `OwnedPdu` and `Codec` |
//! | learn what RFC 5036 says to do with a message | [`Receiver`] |
//! | list every rule that a PDU breaks, such as one that you built | [`Pdu::violations`] |
//! | pass a message on with changes | [`Receiver::relay`] |
//! | change a message and drop nothing | `Editor`, with the `alloc` feature |
//! | keep an element, or look one up | `Owned`, with the `alloc` feature; [`fec::FecKey`] |
//! | write one PDU, or as many as the messages need | [`PduBuilder`], [`Packer`] |
//! | print or serialize a message, even a malformed one | [`RawMessage::dissect`] |
//! | speak draft-00, or move the drafts' code points | [`Dialect`] |
//! | add a TLV of your own | [`TlvElement`] |
//!
//! An element that is raw or unknown today may be typed in a later release.

pub(crate) mod code;
pub(crate) mod frame;
pub(crate) mod rules;
pub(crate) mod stack;
pub(crate) mod typed;

pub mod fec;
pub mod message;
pub mod tlv;

pub use code::dialect::{CodePoint, CrLdp, Dialect, DialectError};
pub use code::identifier::{LabelSpace, LdpId, MessageId, OwnerId};
pub use code::max_length::MaxPduLength;
pub use code::message_type::MessageType;
pub use code::status::StatusCode;
pub use code::tlv_type::{TlvBits, TlvType};
pub use frame::error::{Element, Error};
pub use frame::framer::Framer;
pub use frame::message::{RawMessage, RawTlvs};
pub use frame::pdu::{Pdu, Pdus, RawMessages};
pub use frame::tlv::RawTlv;
pub use message::encode::{Appended, EncodeMessage};
pub use message::optional::{Tlvs, TlvsIter};
pub use message::table::{Message, TypedMessage};
pub use rules::table::Rule;
#[cfg(feature = "arbitrary")]
pub use stack::arbitrary::ArbitraryPdu;
pub use stack::builder::{Packer, PduBuilder};
#[cfg(feature = "tokio")]
pub use stack::codec::{Codec, CodecError};
pub use stack::dissect::Dissection;
#[cfg(feature = "alloc")]
pub use stack::editor::Editor;
#[cfg(feature = "alloc")]
pub use stack::owned::{OwnedMessage, OwnedMessages, OwnedPdu};
pub use stack::receive::{Receiver, Verdict};
pub use stack::relay::Relay;
pub use stack::violation::Violation;
pub use typed::element::TlvElement;
pub use typed::table::{TlvValue, TypedTlv};
pub use typed::tlv::Tlv;
pub use typed::writer::EncodeTlvs;

/// The UDP port of discovery and the TCP port of sessions.
pub const PORT: u16 = 646;
