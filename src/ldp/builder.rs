//! Writing messages into PDUs.

use super::message::encode::write_message;
use super::pdu::{HEADER_LEN, PREAMBLE_LEN, VERSION};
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
                let (max_length, end) = (MaxPduLength::DEFAULT, start);
                Self(Output { buffer, ldp_id, dialect, max_length, start, end, pdu_length: 0 })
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
                self.0.buffer.bytes_mut().get(self.0.start..self.0.end).unwrap_or_default()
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
    end: usize,
    /// The whole length of the last PDU, which ends at `end`; 0 before the first.
    pdu_length: usize,
}

impl<B: Buffer + ?Sized> Output<'_, B> {
    #[inline(always)]
    fn push(&mut self, message: &impl EncodeMessage, opens_more: bool) -> Result<(), BuildError> {
        let mut measure = Writer::measuring();
        write_message(message, &self.dialect, &mut measure)?;
        let (length, max) = (measure.position(), self.max_length.effective());

        let is_full = self.pdu_length + length > max.into();
        let opens = self.pdu_length == 0 || (opens_more && is_full);
        let (pdu_start, before) = if opens {
            (self.end, HEADER_LEN)
        } else {
            (self.end - self.pdu_length, self.pdu_length)
        };
        let total = fit("the PDU's length", before + length, max)?;
        let added = pdu_start + usize::from(total) - self.end;

        let claimed = self.buffer.claim(self.end, added)?;
        let (header, body) = claimed.split_at_mut_checked(added - length).unwrap_or_default();
        write_message(message, &self.dialect, &mut Writer::new(body))?;
        if opens {
            Writer::new(header).put((VERSION, 0_u16, self.ldp_id))?;
        }
        let length_field = fit("the PDU's length", usize::from(total) - PREAMBLE_LEN, u16::MAX)?;
        Writer::new(self.buffer.bytes_mut()).patch(pdu_start + 2, &length_field.to_be_bytes());

        self.end += added;
        self.pdu_length = total.into();
        Ok(())
    }
}
