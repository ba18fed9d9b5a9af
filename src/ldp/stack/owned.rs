//! PDUs and messages that own their bytes.

use alloc::vec::Vec;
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
#[derive(Debug, Clone)]
pub struct OwnedPdu {
    bytes: Bytes,
    dialect: Dialect,
}

equal_by!(OwnedPdu, |pdu| &pdu.bytes);

impl OwnedPdu {
    /// Frames `bytes` as exactly one PDU.
    ///
    /// # Errors
    /// As [`Pdu::parse`].
    pub fn parse(bytes: impl Into<Bytes>) -> Result<Self, Error> {
        let bytes = bytes.into();
        Pdu::parse(&bytes)?;
        Ok(Self::framed(bytes))
    }

    const fn framed(bytes: Bytes) -> Self {
        Self { bytes, dialect: Dialect::new() }
    }

    /// Notes the dialect that it is in, for its [messages](OwnedMessage::dialect).
    #[must_use]
    pub fn with_dialect(self, dialect: Dialect) -> Self {
        Self { dialect, ..self }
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
            Ok(total) if total <= stream.len() => {
                Ok(Some(Self::framed(stream.split_to(total).freeze())))
            }
            Err(error) if !error.is_incomplete() => Err(error),
            _ => Ok(None),
        }
    }

    /// The borrowed view of it.
    pub fn as_pdu(&self) -> Pdu<'_> {
        Pdu::framed(&self.bytes)
    }

    /// The sender's LDP identifier.
    pub fn ldp_id(&self) -> LdpId {
        self.as_pdu().ldp_id()
    }

    /// Its messages, which share its bytes. A wrong message length is the last item.
    pub fn messages(&self) -> OwnedMessages {
        OwnedMessages { pdu: self.clone(), offset: HEADER_LEN }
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

/// Copies the PDU.
impl From<Pdu<'_>> for OwnedPdu {
    fn from(pdu: Pdu<'_>) -> Self {
        Self::framed(Bytes::copy_from_slice(pdu.as_bytes()))
    }
}

/// A framed message that owns its bytes, or shares those of its [PDU](OwnedPdu) and knows its sender.
///
/// Needs the feature `alloc`.
///
/// Two are equal when their senders and their bytes are.
#[derive(Debug, Clone)]
pub struct OwnedMessage {
    bytes: Bytes,
    ldp_id: LdpId,
    dialect: Dialect,
    offset: usize,
}

impl OwnedMessage {
    /// Writes `message` and keeps it, so that a function can return it or a queue hold it. This is the
    /// default dialect, whichever `message` was received in: see [`new_with`](Self::new_with).
    ///
    /// # Errors
    /// If the format cannot hold it, or its header has a wrong length on purpose.
    pub fn new(message: impl EncodeMessage) -> Result<Self, BuildError> {
        Self::new_with(message, Dialect::new())
    }

    /// As [`new`](Self::new), in `dialect`.
    ///
    /// # Errors
    /// As `new`.
    pub fn new_with(message: impl EncodeMessage, dialect: Dialect) -> Result<Self, BuildError> {
        let mut bytes = Vec::new();
        message.encode_with(&mut bytes, dialect)?;
        let rule = "an owned message must have its true length; use to_vec for one that does not";
        Ok(Self::parse(bytes).map_err(|_| BuildError::Forbidden { rule })?.with_dialect(dialect))
    }

    /// Frames `bytes` as exactly one message, outside any PDU, without copying them.
    ///
    /// # Errors
    /// As [`RawMessage::parse`].
    pub fn parse(bytes: impl Into<Bytes>) -> Result<Self, Error> {
        let bytes = bytes.into();
        RawMessage::parse(&bytes)?;
        Ok(Self::alone(bytes, 0))
    }

    fn alone(bytes: Bytes, offset: usize) -> Self {
        Self { bytes, ldp_id: LdpId::new([0; 4], 0), dialect: Dialect::new(), offset }
    }

    /// Notes the dialect that it is in.
    #[must_use]
    pub fn with_dialect(self, dialect: Dialect) -> Self {
        Self { dialect, ..self }
    }

    /// The dialect that it was written in, or that of the `Codec` which read it.
    pub const fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// The borrowed view of it, which a [`Receiver`](crate::ldp::Receiver) takes.
    pub fn as_raw(&self) -> RawMessage<'_> {
        RawMessage::framed(&self.bytes, self.offset)
    }

    /// The sender's LDP identifier, which is `0.0.0.0:0` unless it came from an [`OwnedPdu`].
    pub const fn ldp_id(&self) -> LdpId {
        self.ldp_id
    }

    /// Decodes and checks all of it, in its own [dialect](Self::dialect).
    ///
    /// # Errors
    /// As [`RawMessage::decode`].
    pub fn decode_in_dialect(&self) -> Result<Message<'_>, Error> {
        self.decode_with(self.dialect)
    }

    /// Decodes and checks all of it, in the default dialect. One that came from a `Codec` with another
    /// needs [`decode_in_dialect`](Self::decode_in_dialect).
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

/// Copies the message.
impl From<RawMessage<'_>> for OwnedMessage {
    fn from(raw: RawMessage<'_>) -> Self {
        Self::alone(Bytes::copy_from_slice(raw.as_bytes()), raw.offset())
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
    pdu: OwnedPdu,
    offset: usize,
}

impl Iterator for OwnedMessages {
    type Item = Result<OwnedMessage, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let offset = core::mem::replace(&mut self.offset, self.pdu.bytes.len());
        let rest = self.pdu.bytes.get(offset..).filter(|rest| !rest.is_empty())?;
        Some(RawMessage::split_at_offset(rest, offset).map(|(_, after)| {
            self.offset -= after.len();
            let (ldp_id, dialect) = (self.pdu.ldp_id(), self.pdu.dialect);
            OwnedMessage {
                bytes: self.pdu.bytes.slice(offset..self.offset),
                ldp_id,
                dialect,
                offset,
            }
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
        self.as_raw().dissect_with(self.dialect).describe(out);
    }
}

described!(OwnedPdu, OwnedMessage);
