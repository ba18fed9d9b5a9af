//! Writing a message.

use crate::ldp::tlv::encode::TlvWriter;
use crate::ldp::{Dialect, EncodeTlvs, MessageId, MessageType};
use crate::wire::*;

/// Anything that can be written as one message: a typed message, a [`RawMessage`], a [`Relay`],
/// or one of those with TLVs [appended](Appended). Sealed.
///
/// [`RawMessage`]: crate::ldp::RawMessage
/// [`Relay`]: crate::ldp::Relay
pub trait EncodeMessage: WriteMessage {
    /// Writes the message, outside any PDU, in the default dialect, and returns the bytes written.
    ///
    /// # Errors
    /// If the format cannot hold it or `buffer` is too small; `buffer` is then unchanged.
    fn encode<'b, B: Buffer + ?Sized>(&self, buffer: &'b mut B) -> Result<&'b [u8], BuildError> {
        self.encode_with(buffer, Dialect::new())
    }

    /// As [`encode`](Self::encode), in `dialect`.
    ///
    /// # Errors
    /// If the format cannot hold it or `buffer` is too small; `buffer` is then unchanged.
    fn encode_with<'b, B: Buffer + ?Sized>(
        &self,
        buffer: &'b mut B,
        dialect: Dialect,
    ) -> Result<&'b [u8], BuildError> {
        build(buffer, |out| write_message(self, &dialect, out))
    }
}

/// How an [`EncodeMessage`] is written.
pub trait WriteMessage {
    /// Its header, with the type that it has on the wire.
    fn header(&self, dialect: &Dialect) -> MessageHeader;

    /// Writes all that follows the message ID.
    fn write_parameters(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError>;
}

impl<M: EncodeMessage> EncodeMessage for &M {}

impl<M: WriteMessage> WriteMessage for &M {
    #[inline(always)]
    fn header(&self, dialect: &Dialect) -> MessageHeader {
        M::header(self, dialect)
    }

    #[inline(always)]
    fn write_parameters(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        M::write_parameters(self, out)
    }
}

/// A message's header, but for its length.
#[derive(Debug, Clone, Copy)]
pub struct MessageHeader {
    pub(crate) message_type: MessageType,
    pub(crate) u_bit: bool,
    pub(crate) id: MessageId,
}

#[inline(always)]
pub(crate) fn write_message(
    message: &(impl WriteMessage + ?Sized),
    dialect: &Dialect,
    out: &mut Writer<'_>,
) -> Result<(), BuildError> {
    let MessageHeader { message_type, u_bit, id } = message.header(dialect);
    out.put(fit("a message type", message_type.0, MessageType::MAX)? | u16::from(u_bit) << 15)?;
    let length = out.begin_length::<2>();
    out.put(id)?;
    let mut tlvs = TlvWriter::new(out, dialect, Some(message_type));
    message.write_parameters(&mut tlvs)?;
    tlvs.finish()?;
    out.end_length(length, 0, "a message's length")
}

/// A message with more TLVs after its own; see `append` on any message.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Appended<M, T> {
    pub(crate) message: M,
    pub(crate) tlvs: T,
}

impl<M: EncodeMessage, T: EncodeTlvs> EncodeMessage for Appended<M, T> {}

impl<M: EncodeMessage, T: EncodeTlvs> WriteMessage for Appended<M, T> {
    #[inline(always)]
    fn header(&self, dialect: &Dialect) -> MessageHeader {
        self.message.header(dialect)
    }

    #[inline(always)]
    fn write_parameters(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        self.message.write_parameters(out)?;
        self.tlvs.write_tlvs(out)
    }
}

/// Gives a message `append`, as a method of its own so that it needs no import.
macro_rules! appendable {
    ($([$($generics:tt)*])? for $type:ty) => {
        impl$(<$($generics)*>)? $type {
            /// Adds `tlvs` at the end: one TLV, an `Option` of one, or a slice of them.
            #[inline]
            pub const fn append<U: $crate::ldp::EncodeTlvs>(self, tlvs: U) -> $crate::ldp::Appended<Self, U> {
                $crate::ldp::Appended { message: self, tlvs }
            }
        }
    };
}
pub(crate) use appendable;

appendable!([M, T] for Appended<M, T>);
