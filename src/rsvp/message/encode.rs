//! Writing a message.

use super::header::{CHECKSUM_OFFSET, HEADER_LEN, MessageHeader};
use super::order::Pass;
use crate::rsvp::object::encode::ObjectWriter;
use crate::rsvp::{EncodeObjects, MessageType};
use crate::wire::*;

/// Anything that can be written as one message: a typed message, a [`RawMessage`], a [`Relay`], a
/// [`Reply`], or one of those with objects [appended](Appended). Sealed.
///
/// [`RawMessage`]: crate::rsvp::RawMessage
/// [`Relay`]: crate::rsvp::Relay
/// [`Reply`]: crate::rsvp::Reply
pub trait EncodeMessage: WriteMessage {
    /// Writes the message, with its length and checksum, and returns the bytes written.
    ///
    /// # Errors
    /// If the format cannot hold it or `buffer` is too small; `buffer` is then unchanged.
    fn encode<'b, B: Buffer + ?Sized>(&self, buffer: &'b mut B) -> Result<&'b [u8], BuildError> {
        build(buffer, |out| write_message(self, out))
    }
}

/// How an [`EncodeMessage`] is written.
pub trait WriteMessage {
    /// Its header.
    fn header(&self) -> MessageHeader<'_>;

    /// Writes all that follows the header.
    fn write_body(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError>;

    /// Whether its body is written just as given, with no object moved to its place.
    fn is_verbatim(&self) -> bool {
        false
    }
}

impl<M: EncodeMessage> EncodeMessage for &M {}

impl<M: WriteMessage> WriteMessage for &M {
    fn header(&self) -> MessageHeader<'_> {
        M::header(self)
    }

    fn write_body(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        M::write_body(self, out)
    }

    fn is_verbatim(&self) -> bool {
        M::is_verbatim(self)
    }
}

pub(crate) fn write_message(
    message: &(impl WriteMessage + ?Sized),
    out: &mut Writer<'_>,
) -> Result<(), BuildError> {
    let (start, header) = (out.position(), message.header());
    out.put(header)?;
    let length = out.begin_length::<2>();
    let mut pass = (!message.is_verbatim()).then_some(Pass::first(header.message_type));
    loop {
        let mut objects = ObjectWriter::new(out, pass, header.message_type == MessageType::BUNDLE);
        message.write_body(&mut objects)?;
        pass = objects.next_pass();
        if pass.is_none() {
            break;
        }
    }
    out.end_length(length, HEADER_LEN, "a message's length")?;
    let checksum = header.origin.checksum(out.written_since(start));
    out.patch(start + CHECKSUM_OFFSET, &checksum);
    Ok(())
}

/// A message with more objects than its own; see `append` on any message.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Appended<M, T> {
    pub(crate) message: M,
    pub(crate) objects: T,
}

impl<M: EncodeMessage, T: EncodeObjects> EncodeMessage for Appended<M, T> {}

impl<M: EncodeMessage, T: EncodeObjects> WriteMessage for Appended<M, T> {
    #[inline]
    fn header(&self) -> MessageHeader<'_> {
        self.message.header()
    }

    #[inline]
    fn write_body(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        self.message.write_body(out)?;
        self.objects.write_objects(out)
    }

    #[inline]
    fn is_verbatim(&self) -> bool {
        self.message.is_verbatim()
    }
}

/// Gives a message `append`, as a method of its own so that it needs no import.
macro_rules! appendable {
    ($([$($generics:tt)*])? for $type:ty) => {
        impl$(<$($generics)*>)? $type {
            /// Adds `objects`: one, an `Option` of one, or a slice of them. They go as late in the
            /// message as [their class allows](crate::rsvp::message#order).
            #[inline]
            pub const fn append<U: $crate::rsvp::EncodeObjects>(self, objects: U) -> $crate::rsvp::Appended<Self, U> {
                $crate::rsvp::Appended { message: self, objects }
            }
        }
    };
}
pub(crate) use appendable;

appendable!([M, T] for Appended<M, T>);
