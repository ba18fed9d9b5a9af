//! Writing a message.

use crate::rsvp::frame::checksum::Sum;
use crate::rsvp::frame::header::{CHECKSUM_OFFSET, HEADER_LEN, LENGTH_OFFSET, MessageHeader};
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::typed::order::Order;
use crate::rsvp::typed::writer::{EncodeObjects, ObjectWriter, Rsvp};
use crate::wire::{Buffer, BuildError, Spoilt, WriteMessage, Writer, rarely};

/// Anything that can be written as one message: a typed message, a [`RawMessage`], a [`Relay`], a
/// [`Reply`], or one of those with objects [appended](Appended). Sealed.
///
/// [`RawMessage`]: crate::rsvp::RawMessage
/// [`Relay`]: crate::rsvp::Relay
/// [`Reply`]: crate::rsvp::Reply
pub trait EncodeMessage: WriteMessage<Rsvp> {
    /// Writes the message, with its length and checksum, and returns the bytes written.
    ///
    /// # Errors
    /// If the format cannot hold it or `buffer` is too small; `buffer` is then unchanged.
    #[inline]
    fn encode<'b, B: Buffer + ?Sized>(&self, buffer: &'b mut B) -> Result<&'b [u8], BuildError> {
        write_message(self, buffer.copies_received(), |length| buffer.claim(buffer.start(), length))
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
        write_in_order(self, Order::measuring(self.header().message_type, HEADER_LEN), &mut out)?;
        Ok(out.position())
    }

    /// The same message with `length` in its header, whatever its true length, to test a receiver. A
    /// checksum that was right for the bytes written still is.
    fn with_wrong_length(self, length: u16) -> impl EncodeMessage
    where
        Self: Sized,
    {
        let spoil = move |bytes: &mut [u8]| {
            let was_right = Sum::default().with(bytes).is_intact();
            Writer::new(bytes).patch(LENGTH_OFFSET, &length.to_be_bytes());
            if was_right {
                Writer::new(bytes).patch(CHECKSUM_OFFSET, &[0; 2]);
                let checksum = Sum::default().with(bytes).checksum();
                Writer::new(bytes).patch(CHECKSUM_OFFSET, &checksum);
            }
        };
        Spoilt { message: self, spoil }
    }

    /// The same message with a checksum that is neither right nor absent, to test a receiver.
    fn with_wrong_checksum(self) -> impl EncodeMessage
    where
        Self: Sized,
    {
        let spoil = |bytes: &mut [u8]| {
            Writer::new(bytes).patch(CHECKSUM_OFFSET, &[0; 2]);
            let right = u16::from_be_bytes(Sum::default().with(bytes).checksum());
            Writer::new(bytes).patch(CHECKSUM_OFFSET, &(right % u16::MAX + 1).to_be_bytes());
        };
        Spoilt { message: self, spoil }
    }
}

impl<M: EncodeMessage> EncodeMessage for &M {}

impl<M: EncodeMessage, F: Fn(&mut [u8])> EncodeMessage for Spoilt<M, F> {}

/// Nearly every message is shorter than this. It is a multiple of 32, for [`Sum::of_padded`].
const DRAFT_LEN: usize = 512;

/// Writes `message` into the bytes that `claim` gives for its length, of a buffer that `copies`
/// received lists or not.
///
/// It is drafted on the stack, so that a failure leaves no trace, and then copied. Only one that is
/// too long for the draft, or whose objects have to be moved, is written a second time.
#[inline(always)]
pub(crate) fn write_message<'b>(
    message: &(impl WriteMessage<Rsvp> + ?Sized),
    copies: bool,
    claim: impl FnOnce(usize) -> Result<&'b mut [u8], BuildError>,
) -> Result<&'b [u8], BuildError> {
    let (header, mut draft) = (message.header(), [0; DRAFT_LEN]);
    let mut out = Writer::copying(&mut draft, copies);
    let order = Order::measuring(header.message_type, HEADER_LEN);
    let order = write_in_order(message, order, &mut out)?;
    let length = out.position();
    let bytes = claim(length)?;
    let checksum = match draft.get(..length) {
        Some(written) if order.is_sorted() && written.len() == bytes.len() => {
            let checksum = header.origin.checksum(written, || Sum::of_padded(&draft, length));
            bytes.copy_from_slice(written);
            checksum
        }
        _ => {
            rarely();
            write_in_order(
                message,
                order.placing(HEADER_LEN),
                &mut Writer::copying(bytes, copies),
            )?;
            header.origin.checksum(bytes, || Sum::default().with(bytes))
        }
    };
    Writer::new(bytes).patch(CHECKSUM_OFFSET, &checksum);
    message.spoil(bytes);
    Ok(bytes)
}

/// Writes all but the checksum.
#[inline(always)]
pub(crate) fn write_in_order(
    message: &(impl WriteMessage<Rsvp> + ?Sized),
    order: Order,
    out: &mut Writer<'_>,
) -> Result<Order, BuildError> {
    out.put(message.header())?;
    let length = out.begin_length::<2>();
    let order = ObjectWriter::run(
        out,
        order,
        #[inline(always)]
        |objects| message.write_body(objects),
    )?;
    out.end_length(length, HEADER_LEN, "a message's length").map(|()| order)
}

/// Copies it as it came.
impl EncodeMessage for RawMessage<'_> {}

impl WriteMessage<Rsvp> for RawMessage<'_> {
    #[inline]
    fn header(&self) -> MessageHeader<'_> {
        self.received_header()
    }

    #[inline]
    fn write_body(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put_verbatim(self.body());
        Ok(())
    }
}

/// A message with more objects than its own; see `append` on any message.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Appended<M, T> {
    pub(crate) message: M,
    pub(crate) objects: T,
}

impl<M, T> Appended<M, T> {
    /// Adds `objects`: one, an `Option` of one, or a slice of them. They go as late in the
    /// message as [their class allows](crate::rsvp::message#order).
    #[inline]
    pub const fn append<U: EncodeObjects>(self, objects: U) -> Appended<Self, U> {
        Appended { message: self, objects }
    }
}

impl<M: EncodeMessage, T: EncodeObjects> EncodeMessage for Appended<M, T> {}

impl<M: EncodeMessage, T: EncodeObjects> WriteMessage<Rsvp> for Appended<M, T> {
    #[inline(always)]
    fn header(&self) -> MessageHeader<'_> {
        self.message.header()
    }

    #[inline(always)]
    fn write_body(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        self.message.write_body(out)?;
        out.put(&self.objects)
    }
}
