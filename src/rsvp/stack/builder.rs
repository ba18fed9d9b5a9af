//! Writing messages into a Bundle.

use crate::rsvp::code::message_type::{MessageFlags, MessageType};
use crate::rsvp::frame::checksum::Sum;
use crate::rsvp::frame::header::{CHECKSUM_OFFSET, HEADER_LEN, MessageHeader};
use crate::rsvp::message::encode::{EncodeMessage, write_message};
use crate::wire::{Buffer, BuildError, Writer, fit, require};

/// Writes one [`Bundle`](crate::rsvp::message::Bundle) into a [`Buffer`].
///
/// The buffer holds a whole Bundle after each [`push`](Self::push), and a failed push changes
/// nothing.
///
/// ```
/// use mpls_wire::rsvp::{BundleBuilder, RawMessage, message::Ack, object::MessageIdAck};
///
/// let mut buffer = [0; 64];
/// let mut bundle = BundleBuilder::new(&mut buffer);
/// bundle.push(&Ack::new(MessageIdAck::ack(258, 5)))?;
/// bundle.push(&Ack::new(MessageIdAck::nack(258, 6)))?;
/// assert_eq!(RawMessage::parse(bundle.finish())?.messages().count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct BundleBuilder<'b, B: ?Sized = [u8]> {
    buffer: &'b mut B,
    header: MessageHeader<'static>,
    max_length: u16,
    start: usize,
    /// The bytes written, header included; 0 before the first message.
    length: usize,
    /// The sum of the messages so far.
    sum: Sum,
}

impl<'b, B: Buffer + ?Sized> BundleBuilder<'b, B> {
    /// Starts a Bundle with a Send_TTL of 255, from a node that is capable of refresh reduction.
    pub fn new(buffer: &'b mut B) -> Self {
        let flags = MessageFlags::REFRESH_REDUCTION_CAPABLE;
        let header = MessageHeader { flags, ..MessageHeader::new(MessageType::BUNDLE) };
        let start = buffer.start();
        Self { buffer, header, max_length: u16::MAX, start, length: 0, sum: Sum::default() }
    }

    /// Writes these flags in the Bundle's own header, from the next push on.
    #[must_use]
    pub fn with_flags(self, flags: MessageFlags) -> Self {
        Self { header: MessageHeader { flags, ..self.header }, ..self }
    }

    /// Writes this Send_TTL in the Bundle's own header, from the next push on.
    #[must_use]
    pub fn with_send_ttl(self, send_ttl: u8) -> Self {
        Self { header: MessageHeader { send_ttl, ..self.header }, ..self }
    }

    /// Keeps the Bundle within `max_length` bytes, such as what the link's MTU leaves after IP.
    #[must_use]
    pub fn with_max_length(self, max_length: u16) -> Self {
        Self { max_length, ..self }
    }

    /// Adds a message.
    ///
    /// # Errors
    /// [`BuildError::TooLarge`] if the Bundle would pass its maximum length;
    /// [`BuildError::BufferTooSmall`] if the buffer is full; [`BuildError::Forbidden`] for another
    /// Bundle; or the message's own error.
    pub fn push(&mut self, message: &impl EncodeMessage) -> Result<(), BuildError> {
        require(message.header().message_type != MessageType::BUNDLE, "a Bundle holds no Bundle")?;
        let mut header = [0; HEADER_LEN];
        let body = write_message(message, self.buffer.copies_received(), |length| {
            require(length.is_multiple_of(4), "a bundled message's length is a multiple of 4")?;
            let total = self.length.max(HEADER_LEN) + length;
            let field = fit("the Bundle's length", total, self.max_length)?;
            Writer::new(&mut header).put((self.header, field))?;
            let added = total - self.length;
            let claimed = self.buffer.claim(self.start + self.length, added)?;
            Ok(claimed.get_mut(added - length..).unwrap_or_default())
        })?;
        (self.sum, self.length) = (self.sum.with(body), self.length.max(HEADER_LEN) + body.len());

        let mut out = Writer::new(self.buffer.bytes_mut());
        out.patch(self.start, &header);
        out.patch(self.start + CHECKSUM_OFFSET, &self.sum.with(&header).checksum());
        Ok(())
    }

    /// The bytes written, which are none if no message was added.
    pub fn finish(self) -> &'b [u8] {
        self.buffer.bytes_mut().get(self.start..self.start + self.length).unwrap_or_default()
    }
}
