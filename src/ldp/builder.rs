//! Writing messages into PDUs.

use super::message::encode::write_message;
use super::pdu::{HEADER_LEN, VERSION};
use super::{Dialect, EncodeMessage, LdpId, MaxPduLength};
use crate::wire::*;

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

macro_rules! builders {
    ($($name:ident, opens more PDUs: $more:literal, too long: $too_long:literal;)*) => {$(
        impl<'b, B: Buffer + ?Sized> $name<'b, B> {
            /// Starts writing for the label space `ldp_id`, in the default dialect, with PDUs of
            /// 4096 bytes at most.
            #[inline]
            pub fn new(buffer: &'b mut B, ldp_id: LdpId) -> Self {
                let (start, dialect) = (buffer.start(), Dialect::new());
                let (max_length, pdu_start, pdu_length) = (MaxPduLength::DEFAULT, start, HEADER_LEN);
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

            /// Adds a message.
            ///
            /// # Errors
            #[doc = $too_long]
            /// [`BuildError::BufferTooSmall`] if the buffer is full; or the message's own error.
            #[inline(always)]
            pub fn push(&mut self, message: &impl EncodeMessage) -> Result<(), BuildError> {
                self.0.push(message, $more)
            }

            /// The bytes written, which are none if no message was added.
            #[inline]
            pub fn finish(self) -> &'b [u8] {
                let Output { buffer, start, pdu_start, pdu_length, .. } = self.0;
                let end = if pdu_length > HEADER_LEN { pdu_start + pdu_length } else { start };
                buffer.bytes_mut().get(start..end).unwrap_or_default()
            }
        }
    )*};
}

builders! {
    PduBuilder, opens more PDUs: false,
        too long: "[`BuildError::TooLarge`] if the PDU would pass its maximum length;";
    Packer, opens more PDUs: true,
        too long: "[`BuildError::TooLarge`] if the message would not fit even in a PDU of its own;";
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
    pdu_length: usize,
}

impl<B: Buffer + ?Sized> Output<'_, B> {
    #[inline(always)]
    fn push(&mut self, message: &impl EncodeMessage, opens_more: bool) -> Result<(), BuildError> {
        let mut measure = Writer::measuring();
        write_message(message, &self.dialect, &mut measure)?;
        let (length, max) = (measure.position(), self.max_length.effective());

        let (mut pdu_start, mut before) = (self.pdu_start, self.pdu_length);
        if opens_more && before + length > max.into() && before > HEADER_LEN {
            (pdu_start, before) = (pdu_start + before, HEADER_LEN);
        }
        let total = fit("the PDU's length", before + length, max)?;
        let pdu = self.buffer.claim(pdu_start, before + length)?;
        if let Some((earlier, body)) = pdu.split_at_mut_checked(before)
            && let Some(header) = earlier.first_chunk_mut::<HEADER_LEN>()
            && let Some(body) = body.get_mut(..length)
        {
            write_message(message, &self.dialect, &mut Writer::new(body))?;
            Writer::new(header).put((VERSION, total.wrapping_sub(4), self.ldp_id))?;
        }
        (self.pdu_start, self.pdu_length) = (pdu_start, before + length);
        Ok(())
    }
}
