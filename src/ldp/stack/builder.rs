//! Writing messages into PDUs.

use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::identifier::LdpId;
use crate::ldp::code::max_length::MaxPduLength;
use crate::ldp::frame::pdu::{HEADER_LEN, VERSION};
use crate::ldp::message::encode::{EncodeMessage, write_message};
use crate::wire::{Buffer, BuildError, Writer, fit, for_each_type};

#[expect(clippy::cast_possible_truncation, reason = "it is 10")]
const EMPTY_PDU_LENGTH: u16 = HEADER_LEN as u16;

/// Writes one PDU into a [`Buffer`].
///
/// The buffer holds a whole PDU after each [`push`](Self::push), and a failed push changes nothing.
///
/// ```
/// use mpls_wire::ldp::{LdpId, PduBuilder, message::KeepAlive};
///
/// let mut buffer = [0; 64];
/// let mut pdu = PduBuilder::new(&mut buffer, LdpId::new([192, 0, 2, 1], 0));
/// pdu.push(&KeepAlive::new(1))?;
/// assert_eq!(pdu.finish(), [0, 1, 0, 14, 192, 0, 2, 1, 0, 0, 2, 1, 0, 4, 0, 0, 0, 1]);
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug)]
pub struct PduBuilder<'b, B: ?Sized = [u8]>(Output<'b, B>);

/// Writes messages, in order, into as few PDUs as the maximum length allows.
///
/// The buffer holds whole PDUs after each [`push`](Self::push), and a failed push changes nothing.
///
/// ```
/// use mpls_wire::ldp::{LdpId, Packer, Pdu, message::KeepAlive};
///
/// let mut buffer = [0; 9000];
/// let mut packer = Packer::new(&mut buffer, LdpId::new([192, 0, 2, 1], 0));
/// for id in 1..=1000 {
///     packer.push(&KeepAlive::new(id))?;
/// }
/// assert_eq!(Pdu::split_all(packer.finish()).count(), 2);
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug)]
pub struct Packer<'b, B: ?Sized = [u8]>(Output<'b, B>);

for_each_type!(This<'b, B> in [PduBuilder<'b, B>, Packer<'b, B>] {
    impl<'b, B: Buffer + ?Sized> This<'b, B> {
        /// Starts writing for the label space `ldp_id`, in the default dialect, with PDUs of
        /// 4096 bytes at most.
        #[inline]
        pub fn new(buffer: &'b mut B, ldp_id: LdpId) -> Self {
            let (start, dialect) = (buffer.start(), Dialect::new());
            let (max_length, pdu_start, pdu_length) = (MaxPduLength::DEFAULT, start, EMPTY_PDU_LENGTH);
            Self(Output { buffer, ldp_id, dialect, max_length, start, pdu_start, pdu_length })
        }

        /// Writes in `dialect`.
        #[must_use]
        #[inline]
        pub fn with_dialect(self, dialect: Dialect) -> Self {
            Self(Output { dialect, ..self.0 })
        }

        /// Keeps each PDU within `max_length`, its whole header counted.
        #[must_use]
        #[inline]
        pub fn with_max_length(self, max_length: MaxPduLength) -> Self {
            Self(Output { max_length, ..self.0 })
        }

        /// The bytes written, which are none if no message was added.
        #[inline]
        pub fn finish(self) -> &'b [u8] {
            let Output { buffer, start, pdu_start, pdu_length, .. } = self.0;
            let pdu_length = usize::from(pdu_length);
            let end = if pdu_length > HEADER_LEN { pdu_start + pdu_length } else { start };
            buffer.bytes_mut().get(start..end).unwrap_or_default()
        }
    }
});

impl<'b, B: Buffer + ?Sized> PduBuilder<'b, B> {
    /// Adds a message.
    ///
    /// # Errors
    /// [`BuildError::TooLarge`] if the PDU would pass its maximum length;
    /// [`BuildError::BufferTooSmall`] if the buffer is full; or the message's own error.
    #[inline(always)]
    pub fn push(&mut self, message: &impl EncodeMessage) -> Result<(), BuildError> {
        self.0.push(message, false)
    }

    /// As [`finish`](Self::finish), with `length` in the PDU's header whatever its true length, to
    /// test a receiver.
    pub fn finish_with_wrong_length(self, length: u16) -> &'b [u8] {
        if self.0.pdu_length > EMPTY_PDU_LENGTH {
            Writer::new(self.0.buffer.bytes_mut()).patch(self.0.start + 2, &length.to_be_bytes());
        }
        self.finish()
    }
}

impl<B: Buffer + ?Sized> Packer<'_, B> {
    /// Adds a message.
    ///
    /// # Errors
    /// [`BuildError::TooLarge`] if the message would not fit even in a PDU of its own;
    /// [`BuildError::BufferTooSmall`] if the buffer is full; or the message's own error.
    #[inline(always)]
    pub fn push(&mut self, message: &impl EncodeMessage) -> Result<(), BuildError> {
        self.0.push(message, true)
    }
}

#[derive(Debug)]
struct Output<'b, B: ?Sized> {
    buffer: &'b mut B,
    ldp_id: LdpId,
    dialect: Dialect,
    max_length: MaxPduLength,
    start: usize,
    /// Where the last PDU starts.
    pdu_start: usize,
    /// Its whole length. With a header alone, it has not been written yet.
    pdu_length: u16,
}

impl<B: Buffer + ?Sized> Output<'_, B> {
    #[inline(always)]
    fn push(&mut self, message: &impl EncodeMessage, opens_more: bool) -> Result<(), BuildError> {
        let Self { buffer, dialect, ldp_id, max_length, pdu_start, pdu_length, .. } = self;
        let written = write_message(
            message,
            dialect,
            buffer.copies_received(),
            #[inline(always)]
            |length| {
                let (max, mut start, mut before) =
                    (max_length.effective(), *pdu_start, usize::from(*pdu_length));
                if opens_more && before + length > max.into() && before > HEADER_LEN {
                    (start, before) = (start + before, HEADER_LEN);
                }
                let total = fit("the PDU's length", before + length, max)?;
                let pdu = buffer.claim(start, before + length)?;
                let (earlier, body) = pdu.split_at_mut_checked(before).unwrap_or_default();
                if let Some(header) = earlier.first_chunk_mut::<HEADER_LEN>() {
                    Writer::new(header).put((VERSION, total.wrapping_sub(4), *ldp_id))?;
                }
                (*pdu_start, *pdu_length) = (start, total);
                Ok(body)
            },
        );
        written.map(drop)
    }
}
