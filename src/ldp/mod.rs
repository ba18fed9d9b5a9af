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
//! | pass a message on with changes | [`Receiver::relay`] |
//! | write one PDU, or as many as the messages need | [`PduBuilder`], [`Packer`] |
//! | print or serialize a message, even a malformed one | [`RawMessage::dissect`] |
//! | speak draft-00, or move the drafts' code points | [`Dialect`] |
//! | add a TLV of your own | [`TlvElement`] |
//!
//! An element that is raw or unknown today may be typed in a later release.

mod builder;
#[cfg(feature = "tokio")]
mod codec;
mod dialect;
mod dissect;
mod error;
mod framer;
#[cfg(feature = "arbitrary")]
mod generate;
mod identifier;
#[cfg(feature = "alloc")]
mod owned;
mod pdu;
mod receive;
mod relay;
mod status;

pub mod fec;
pub mod message;
pub mod tlv;

pub use builder::{Packer, PduBuilder};
#[cfg(feature = "tokio")]
pub use codec::{Codec, CodecError};
pub use dialect::{CodePoint, CrLdp, Dialect, DialectError};
pub use dissect::Dissection;
pub use error::{Element, Error};
pub use framer::Framer;
#[cfg(feature = "arbitrary")]
pub use generate::ArbitraryPdu;
pub use identifier::{LabelSpace, LdpId, MessageId, OwnerId};
pub use message::encode::{Appended, EncodeMessage};
pub use message::optional::{Tlvs, TlvsIter};
pub use message::raw::{RawMessage, RawTlvs};
pub use message::table::Message;
pub use message::typed::{MessageType, TypedMessage};
#[cfg(feature = "alloc")]
pub use owned::{OwnedMessage, OwnedMessages, OwnedPdu};
pub use pdu::{MaxPduLength, Pdu, Pdus, RawMessages};
pub use receive::{Receiver, Verdict};
pub use relay::Relay;
pub use status::StatusCode;
pub use tlv::encode::{EncodeTlvs, TlvElement};
pub use tlv::header::{TlvBits, TlvType};
pub use tlv::raw::RawTlv;
pub use tlv::table::TlvValue;
pub use tlv::typed::{Tlv, TypedTlv};

/// The UDP port of discovery and the TCP port of sessions.
pub const PORT: u16 = 646;
