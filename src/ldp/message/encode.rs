//! Writing a message.

use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::typed::writer::{EncodeTlvs, Ldp, MessageHeader, TlvWriter};
use crate::wire::{Buffer, BuildError, Spoilt, WriteMessage, Writer, fit, require};

/// Anything that can be written as one message: a typed message, a [`RawMessage`], a [`Relay`],
/// or one of those with TLVs [appended](Appended). Sealed.
///
/// [`RawMessage`]: crate::ldp::RawMessage
/// [`Relay`]: crate::ldp::Relay
pub trait EncodeMessage: WriteMessage<Ldp> {
    /// Writes the message, outside any PDU, in the default dialect, and returns the bytes written.
    ///
    /// # Errors
    /// If the format cannot hold it or `buffer` is too small; `buffer` is then unchanged.
    #[inline]
    fn encode<'b, B: Buffer + ?Sized>(&self, buffer: &'b mut B) -> Result<&'b [u8], BuildError> {
        write_message(self, &const { Dialect::new() }, buffer.copies_received(), |length| {
            buffer.claim(buffer.start(), length)
        })
    }

    /// As [`encode`](Self::encode), in `dialect`.
    ///
    /// # Errors
    /// If the format cannot hold it or `buffer` is too small; `buffer` is then unchanged.
    #[inline]
    fn encode_with<'b, B: Buffer + ?Sized>(
        &self,
        buffer: &'b mut B,
        dialect: Dialect,
    ) -> Result<&'b [u8], BuildError> {
        write_message(self, &dialect, buffer.copies_received(), |length| {
            buffer.claim(buffer.start(), length)
        })
    }

    /// Its bytes, as [`encode`](Self::encode) writes them. Needs the feature `alloc`.
    ///
    /// # Errors
    /// If the format cannot hold it.
    #[cfg(feature = "alloc")]
    fn to_vec(&self) -> Result<alloc::vec::Vec<u8>, BuildError> {
        let mut bytes = alloc::vec::Vec::new();
        self.encode(&mut bytes)?;
        Ok(bytes)
    }

    /// How many bytes [`encode`](Self::encode) writes.
    ///
    /// # Errors
    /// If the format cannot hold it.
    fn encoded_len(&self) -> Result<usize, BuildError> {
        let mut out = Writer::new(&mut []);
        write_once(self, &Dialect::new(), &mut out)?;
        Ok(out.position())
    }

    /// The same message with `length` in its header, whatever its true length, to test a receiver.
    fn with_wrong_length(self, length: u16) -> impl EncodeMessage
    where
        Self: Sized,
    {
        let spoil = move |bytes: &mut [u8]| Writer::new(bytes).patch(2, &length.to_be_bytes());
        Spoilt { message: self, spoil }
    }
}

impl<M: EncodeMessage> EncodeMessage for &M {}

impl<M: EncodeMessage, F: Fn(&mut [u8])> EncodeMessage for Spoilt<M, F> {}

/// Nearly every message is shorter than this.
const DRAFT_LEN: usize = 128;

/// Writes `message` into the bytes that `claim` gives for its length, of a buffer that `copies`
/// received lists or not.
///
/// Every error appears before the claim, so that a failure leaves no trace: the message is measured
/// and then written or, where that saves work, drafted on the stack and then copied.
#[inline(always)]
pub(crate) fn write_message<'b>(
    message: &(impl WriteMessage<Ldp> + ?Sized),
    dialect: &Dialect,
    copies: bool,
    claim: impl FnOnce(usize) -> Result<&'b mut [u8], BuildError>,
) -> Result<&'b [u8], BuildError> {
    let mut room = [0; DRAFT_LEN];
    let draft: &mut [u8] = if message.is_slow_to_measure() { &mut room } else { &mut [] };
    let mut out = Writer::copying(draft, copies);
    write_once(message, dialect, &mut out)?;
    let length = out.position();
    let bytes = claim(length)?;
    match draft.get(..bytes.len()) {
        Some(draft) if message.is_slow_to_measure() => bytes.copy_from_slice(draft),
        _ => write_once(message, dialect, &mut Writer::copying(bytes, copies))?,
    }
    message.spoil(bytes);
    Ok(bytes)
}

#[inline(always)]
fn write_once(
    message: &(impl WriteMessage<Ldp> + ?Sized),
    dialect: &Dialect,
    out: &mut Writer<'_>,
) -> Result<(), BuildError> {
    let header = message.header();
    let is_displaced = header.is_constant && dialect.displaces(header.message_type);
    require(
        !is_displaced,
        "a message whose number has two meanings needs the dialect that has it",
    )?;
    let MessageHeader { message_type: on_wire, u_bit, id, .. } = header.in_dialect(dialect);
    let word = fit("a message type", on_wire.0, MessageType::MAX)? | u16::from(u_bit) << 15;
    let start = out.skip(8);
    TlvWriter::run(
        out,
        dialect,
        Some(on_wire),
        #[inline(always)]
        |tlvs| message.write_body(tlvs),
    )?;
    let length = fit("a message's length", out.since(start) - 4, u16::MAX)?;
    let header = u64::from(word) << 48 | u64::from(length) << 32 | u64::from(id.0);
    out.patch(start, &header.to_be_bytes());
    Ok(())
}

/// Copies it as it came.
impl EncodeMessage for RawMessage<'_> {}

impl WriteMessage<Ldp> for RawMessage<'_> {
    #[inline]
    fn header(&self) -> MessageHeader {
        MessageHeader::on_wire(self.message_type(), self.u_bit(), self.id())
    }

    #[inline]
    fn write_body(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        out.put_received(self.parameters());
        Ok(())
    }
}

/// A message with more TLVs after its own; see `append` on any message.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Appended<M, T> {
    pub(crate) message: M,
    pub(crate) tlvs: T,
}

impl<M, T> Appended<M, T> {
    /// Adds `tlvs` at the end: one TLV, an `Option` of one, or a slice of them.
    #[inline]
    pub const fn append<U: EncodeTlvs>(self, tlvs: U) -> Appended<Self, U> {
        Appended { message: self, tlvs }
    }
}

impl<M: EncodeMessage, T: EncodeTlvs> EncodeMessage for Appended<M, T> {}

impl<M: EncodeMessage, T: EncodeTlvs> WriteMessage<Ldp> for Appended<M, T> {
    #[inline(always)]
    fn header(&self) -> MessageHeader {
        self.message.header()
    }

    #[inline(always)]
    fn write_body(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        self.message.write_body(out)?;
        out.put(&self.tlvs)
    }

    #[inline]
    fn is_slow_to_measure(&self) -> bool {
        self.message.is_slow_to_measure()
    }
}
