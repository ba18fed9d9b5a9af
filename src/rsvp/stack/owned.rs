//! A message that owns its bytes.

use bytes::Bytes;

use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::header::{HEADER_LEN, MessageHeader};
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::message::encode::EncodeMessage;
use crate::rsvp::message::table::Message;
use crate::rsvp::typed::writer::{ObjectWriter, Rsvp};
use crate::wire::{BuildError, WriteMessage, equal_by};

/// A framed message that owns its bytes, and lends the same views as a [`RawMessage`]. It is cheap
/// to clone, and can go to another task.
///
/// Needs the feature `alloc`.
///
/// ```
/// use mpls_wire::rsvp::{Message, OwnedMessage, message::Hello, object::HelloInstances};
///
/// let hello = Hello::new(HelloInstances::request(7, 0));
/// let owned = OwnedMessage::new(hello)?;
/// std::thread::spawn(move || assert_eq!(owned.decode(), Ok(Message::Hello(hello)))).join().unwrap();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Two are equal when their bytes are, wherever they stood.
#[derive(Debug, Clone)]
pub struct OwnedMessage {
    header: [u8; HEADER_LEN],
    bytes: Bytes,
    offset: usize,
}

impl OwnedMessage {
    /// Writes `message` and keeps it, so that a function can return it or a queue hold it.
    ///
    /// # Errors
    /// If the format cannot hold it, or its header has a wrong length on purpose.
    pub fn new(message: impl EncodeMessage) -> Result<Self, BuildError> {
        let rule = "an owned message must have its true length; use to_vec for one that does not";
        Self::parse(message.to_vec()?).map_err(|_| BuildError::Forbidden { rule })
    }

    /// Frames `bytes` as exactly one message, without copying them.
    ///
    /// # Errors
    /// As [`RawMessage::parse`].
    pub fn parse(bytes: impl Into<Bytes>) -> Result<Self, Error> {
        let bytes = bytes.into();
        let header = *RawMessage::parse(&bytes)?.header;
        Ok(Self { header, bytes, offset: 0 })
    }

    /// The borrowed view of it, which a [`Receiver`](crate::rsvp::Receiver) takes.
    pub fn as_raw(&self) -> RawMessage<'_> {
        RawMessage { header: &self.header, bytes: &self.bytes, offset: self.offset }
    }

    /// Decodes and checks all of it but its checksum.
    ///
    /// # Errors
    /// As [`RawMessage::decode`].
    pub fn decode(&self) -> Result<Message<'_>, Error> {
        self.as_raw().decode()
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
        Self { header: *raw.header, bytes: Bytes::copy_from_slice(raw.bytes), offset: raw.offset }
    }
}

equal_by!(OwnedMessage, |message| &message.bytes);

/// Copies it as it came.
impl EncodeMessage for OwnedMessage {}

impl WriteMessage<Rsvp> for OwnedMessage {
    fn header(&self) -> MessageHeader<'_> {
        self.as_raw().received_header()
    }

    fn write_body(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        self.as_raw().write_body(out)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for OwnedMessage {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_raw().serialize(serializer)
    }
}

impl core::fmt::Display for OwnedMessage {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.as_raw().fmt(f)
    }
}
