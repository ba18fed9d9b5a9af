//! A session's TCP connection as a `tokio_util` codec.

use std::io;

use bytes::BytesMut;
use tokio_util::codec::{Decoder, Encoder};

use super::builder::Packer;
use super::owned::OwnedPdu;
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::identifier::LdpId;
use crate::ldp::code::max_length::MaxPduLength;
use crate::ldp::frame::error::Error;
use crate::ldp::frame::pdu::{PREAMBLE_LEN, Pdu};
use crate::ldp::message::encode::EncodeMessage;
use crate::wire::{BuildError, fit};

/// Reads [`OwnedPdu`]s from a connection and writes messages to it.
///
/// Needs the feature `tokio`.
///
/// Send a message for a PDU of its own, or a slice of messages for as few PDUs as they fit in.
/// An [`OwnedPdu`] is sent as it is, under its own LDP identifier.
/// Since it takes any type of message, a bare `flush` must name one:
/// `SinkExt::<KeepAlive>::flush(&mut framed)`.
///
/// ```
/// use futures_util::{SinkExt, StreamExt};
/// use mpls_wire::ldp::{Codec, LdpId, message::KeepAlive};
/// use tokio_util::codec::Framed;
///
/// # #[tokio::main(flavor = "current_thread")]
/// # async fn main() -> Result<(), mpls_wire::ldp::CodecError> {
/// let (near, far) = tokio::io::duplex(4096);
/// let mut near = Framed::new(near, Codec::new(LdpId::new([192, 0, 2, 1], 0)));
/// let mut far = Framed::new(far, Codec::new(LdpId::new([192, 0, 2, 2], 0)));
///
/// near.send(KeepAlive::new(1)).await?;
/// let pdu = far.next().await.expect("the connection is open")?;
/// assert_eq!(pdu.ldp_id().to_string(), "192.0.2.1:0");
/// # Ok(())
/// # }
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Codec {
    ldp_id: LdpId,
    dialect: Dialect,
    max_length: MaxPduLength,
}

impl Codec {
    /// A codec that writes as the label space `ldp_id`, in the default dialect.
    pub const fn new(ldp_id: LdpId) -> Self {
        Self { ldp_id, dialect: Dialect::new(), max_length: MaxPduLength::DEFAULT }
    }

    /// Writes in `dialect`, and notes it in what it reads: decode that with
    /// [`decode_in_dialect`](crate::ldp::OwnedMessage::decode_in_dialect), or with a
    /// [`Receiver`](crate::ldp::Receiver::with_dialect) of the same dialect.
    #[must_use]
    pub const fn with_dialect(self, dialect: Dialect) -> Self {
        Self { dialect, ..self }
    }

    /// Applies, in both directions, the maximum that the session has
    /// [negotiated](MaxPduLength::negotiate).
    pub const fn set_max_length(&mut self, max_length: MaxPduLength) {
        self.max_length = max_length;
    }
}

/// Why a [`Codec`] could not read or write.
///
/// Needs the feature `tokio`.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum CodecError {
    /// The connection failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// A PDU's header is wrong, or the connection closed [inside a PDU](Error::is_incomplete).
    #[error(transparent)]
    Framing(#[from] Error),
    /// A message could not be written. Nothing was sent, and the connection is still good.
    #[error(transparent)]
    Build(#[from] BuildError),
}

impl Decoder for Codec {
    type Item = OwnedPdu;
    type Error = CodecError;

    fn decode(&mut self, stream: &mut BytesMut) -> Result<Option<OwnedPdu>, CodecError> {
        let pdu = OwnedPdu::split_from(stream, self.max_length)?;
        Ok(pdu.map(|pdu| pdu.with_dialect(self.dialect)))
    }

    fn decode_eof(&mut self, stream: &mut BytesMut) -> Result<Option<OwnedPdu>, CodecError> {
        let pdu = self.decode(stream)?;
        if pdu.is_none() && !stream.is_empty() {
            Pdu::parse(stream)?;
        }
        Ok(pdu)
    }
}

impl<M: EncodeMessage> Encoder<M> for Codec {
    type Error = CodecError;

    fn encode(&mut self, message: M, stream: &mut BytesMut) -> Result<(), CodecError> {
        self.encode(core::slice::from_ref(&message), stream)
    }
}

impl<M: EncodeMessage> Encoder<&[M]> for Codec {
    type Error = CodecError;

    fn encode(&mut self, messages: &[M], stream: &mut BytesMut) -> Result<(), CodecError> {
        let start = stream.len();
        let packer = Packer::new(stream, self.ldp_id).with_dialect(self.dialect);
        let mut packer = packer.with_max_length(self.max_length);
        let packed = messages.iter().try_for_each(|message| packer.push(message));
        Ok(packed.inspect_err(|_| stream.truncate(start))?)
    }
}

impl Encoder<OwnedPdu> for Codec {
    type Error = CodecError;

    fn encode(&mut self, pdu: OwnedPdu, stream: &mut BytesMut) -> Result<(), CodecError> {
        // By the measure of a receiver, so that any PDU which was received can be sent on.
        fit("the PDU's length", pdu.as_bytes().len() - PREAMBLE_LEN, self.max_length.effective())?;
        stream.extend_from_slice(pdu.as_bytes());
        Ok(())
    }
}
