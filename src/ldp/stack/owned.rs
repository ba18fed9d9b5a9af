//! PDUs and messages that own their bytes.

use core::iter::FusedIterator;

use bytes::{Bytes, BytesMut};

use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::identifier::LdpId;
use crate::ldp::code::max_length::MaxPduLength;
use crate::ldp::frame::error::Error;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::pdu::{HEADER_LEN, Pdu, total_length};
use crate::ldp::message::encode::EncodeMessage;
use crate::ldp::message::table::Message;
use crate::ldp::typed::writer::{Ldp, MessageHeader, TlvWriter};
use crate::wire::{BuildError, Describe, Fields, WriteMessage, described, equal_by};

/// A framed PDU that owns its bytes. Cloning it copies none, and it can go to another thread.
///
/// Needs the feature `alloc`.
///
/// ```
/// use bytes::BytesMut;
/// use mpls_wire::ldp::{MaxPduLength, MessageType, OwnedPdu};
///
/// let mut stream = BytesMut::from(&[0, 1, 0, 14, 192, 0, 2, 1, 0, 0, 2, 1, 0, 4, 0, 0, 0, 1][..]);
/// while let Some(pdu) = OwnedPdu::split_from(&mut stream, MaxPduLength::DEFAULT)? {
///     for message in pdu.messages() {
///         assert_eq!(message?.decode()?.message_type(), MessageType::KEEPALIVE);
///     }
/// }
/// assert!(stream.is_empty());
/// # Ok::<(), mpls_wire::ldp::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct OwnedPdu(Bytes);

impl OwnedPdu {
    /// Frames `bytes` as exactly one PDU.
    ///
    /// # Errors
    /// As [`Pdu::parse`].
    pub fn parse(bytes: impl Into<Bytes>) -> Result<Self, Error> {
        let bytes = bytes.into();
        Pdu::parse(&bytes)?;
        Ok(Self(bytes))
    }

    /// Splits the first PDU off `stream` without copying it, if all of it has arrived.
    ///
    /// # Errors
    /// Bad Protocol Version or Bad PDU Length, from the PDU's first 4 bytes alone. Both are fatal,
    /// and leave `stream` as it was.
    pub fn split_from(
        stream: &mut BytesMut,
        max_length: MaxPduLength,
    ) -> Result<Option<Self>, Error> {
        match total_length(stream, max_length.effective()) {
            Ok(total) if total <= stream.len() => Ok(Some(Self(stream.split_to(total).freeze()))),
            Err(error) if !error.is_incomplete() => Err(error),
            _ => Ok(None),
        }
    }

    /// The borrowed view of it.
    pub fn as_pdu(&self) -> Pdu<'_> {
        Pdu::framed(&self.0)
    }

    /// The sender's LDP identifier.
    pub fn ldp_id(&self) -> LdpId {
        self.as_pdu().ldp_id()
    }

    /// Its messages, which share its bytes. A wrong message length is the last item.
    pub fn messages(&self) -> OwnedMessages {
        OwnedMessages { ldp_id: self.ldp_id(), pdu: self.0.clone(), offset: HEADER_LEN }
    }

    /// All of it, header included.
    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }

    /// Gives up its bytes.
    pub fn into_bytes(self) -> Bytes {
        self.0
    }
}

/// Copies the PDU.
impl From<Pdu<'_>> for OwnedPdu {
    fn from(pdu: Pdu<'_>) -> Self {
        Self(Bytes::copy_from_slice(pdu.as_bytes()))
    }
}

/// A framed message that keeps the bytes of its [PDU](OwnedPdu) alive, and knows its sender.
///
/// Needs the feature `alloc`.
///
/// Two are equal when their senders and their bytes are.
#[derive(Debug, Clone)]
pub struct OwnedMessage {
    bytes: Bytes,
    ldp_id: LdpId,
    offset: usize,
}

impl OwnedMessage {
    /// The borrowed view of it, which a [`Receiver`](crate::ldp::Receiver) takes.
    pub fn as_raw(&self) -> RawMessage<'_> {
        RawMessage::framed(&self.bytes, self.offset)
    }

    /// The sender's LDP identifier.
    pub const fn ldp_id(&self) -> LdpId {
        self.ldp_id
    }

    /// Decodes and checks all of it, in the default dialect.
    ///
    /// # Errors
    /// As [`RawMessage::decode`].
    pub fn decode(&self) -> Result<Message<'_>, Error> {
        self.as_raw().decode()
    }

    /// As [`decode`](Self::decode), in `dialect`.
    ///
    /// # Errors
    /// As [`RawMessage::decode`].
    pub fn decode_with(&self, dialect: Dialect) -> Result<Message<'_>, Error> {
        self.as_raw().decode_with(dialect)
    }

    /// All of it, header included.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Gives up its bytes.
    pub fn into_bytes(self) -> Bytes {
        self.bytes
    }
}

equal_by!(OwnedMessage, |message| (message.ldp_id, message.as_bytes()));

/// Copies it as it came.
impl EncodeMessage for OwnedMessage {}

impl WriteMessage<Ldp> for OwnedMessage {
    fn header(&self) -> MessageHeader {
        self.as_raw().header()
    }

    fn write_body(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        self.as_raw().write_body(out)
    }
}

/// The iterator of [`OwnedPdu::messages`].
///
/// Needs the feature `alloc`.
#[derive(Debug, Clone)]
pub struct OwnedMessages {
    pdu: Bytes,
    ldp_id: LdpId,
    offset: usize,
}

impl Iterator for OwnedMessages {
    type Item = Result<OwnedMessage, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let offset = core::mem::replace(&mut self.offset, self.pdu.len());
        let rest = self.pdu.get(offset..).filter(|rest| !rest.is_empty())?;
        Some(RawMessage::split_at_offset(rest, offset).map(|(_, after)| {
            self.offset -= after.len();
            OwnedMessage { bytes: self.pdu.slice(offset..self.offset), ldp_id: self.ldp_id, offset }
        }))
    }
}

impl FusedIterator for OwnedMessages {}

impl Describe for OwnedPdu {
    fn describe(&self, out: &mut impl Fields) {
        self.as_pdu().describe(out);
    }
}

impl Describe for OwnedMessage {
    fn describe(&self, out: &mut impl Fields) {
        self.as_raw().describe(out);
    }
}

described!(OwnedPdu, OwnedMessage);
