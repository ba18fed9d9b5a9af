//! Writing objects into a message.

use super::order::Order;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::rsvp::frame::element::ObjectElement;
use crate::rsvp::frame::header::MessageHeader;
use crate::rsvp::frame::object::{RawObject, write_object};
use crate::rsvp::object::{AnyLabel, PrivateObject};
use crate::wire::{
    Buffer, BuildError, Encode, Label, Protocol, WriteElements, Writer, build, cold,
};

/// Anything that can be written as objects: an [`ObjectElement`], an [`Object`](crate::rsvp::Object),
/// a [`RawObject`], which is copied as it came, a [`PrivateObject`], a [`Label`], which is written
/// as a LABEL of C-Type 1, a reference to an `Owned` one, or an `Option`, a pair, an array or a
/// slice of them. Sealed.
pub trait EncodeObjects: WriteObjects {
    /// Writes the objects with their headers, outside any message, and returns the bytes written.
    ///
    /// # Errors
    /// If the format cannot hold them or `buffer` is too small; `buffer` is then unchanged.
    fn encode_objects<'b, B: Buffer + ?Sized>(
        &self,
        buffer: &'b mut B,
    ) -> Result<&'b [u8], BuildError> {
        build(buffer, |out| {
            ObjectWriter::run(out, Order::AS_GIVEN, |objects| objects.put(self)).map(drop)
        })
    }

    /// One object with `length` in its header, whatever its true length, to test a receiver.
    fn with_wrong_object_length(self, length: u16) -> impl EncodeObjects
    where
        Self: Sized,
    {
        WrongLength(self, length)
    }
}

impl<T: WriteObjects> EncodeObjects for T {}

/// What seals an [`EncodeObjects`]. cargo-semver-checks takes a change of its name for a break.
pub trait WriteObjects: WriteElements<Rsvp> {}

impl<T: WriteElements<Rsvp>> WriteObjects for T {}

struct WrongLength<T>(T, u16);

impl<T: EncodeObjects> WriteElements<Rsvp> for WrongLength<T> {
    fn write_elements(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        let (mut measure, before) = (Writer::new(&mut []), out.out.position());
        ObjectWriter::run(&mut measure, Order::AS_GIVEN, |objects| objects.put(&self.0))?;
        out.put(&self.0)?;
        // It may have gone to another section, so only its end is known.
        let end = out.out.position();
        if end != before {
            out.out.patch(end.wrapping_sub(measure.position()), &self.1.to_be_bytes());
        }
        Ok(())
    }
}

impl<T: ObjectElement> WriteElements<Rsvp> for T {
    #[inline(always)]
    fn write_elements(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put_object(ObjectType::new(T::CLASS, self.c_type()), self)
    }
}

impl WriteElements<Rsvp> for RawObject<'_> {
    #[inline(always)]
    fn write_elements(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put_object(self.object_type(), self.value())
    }
}

impl WriteElements<Rsvp> for PrivateObject<'_> {
    #[inline]
    fn write_elements(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put_object(self.object_type, self)
    }
}

impl WriteElements<Rsvp> for Label {
    #[inline]
    fn write_elements(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put(&AnyLabel::from(*self))
    }
}

/// RSVP, to the code that it shares with LDP.
#[derive(Debug)]
pub enum Rsvp {}

impl Protocol for Rsvp {
    type Raw<'a> = RawObject<'a>;
    type Code = ObjectClass;
    type Header<'a> = MessageHeader<'a>;
    type Writer<'b> = ObjectWriter<'b>;

    #[inline]
    fn code(object: &RawObject<'_>) -> ObjectClass {
        object.class()
    }

    #[inline]
    fn write_in_place_of(
        received: &RawObject<'_>,
        objects: &impl WriteElements<Self>,
        out: &mut ObjectWriter<'_>,
    ) -> Result<bool, BuildError> {
        out.place = Some((received.class(), false));
        objects.write_elements(out)?;
        Ok(out.place.take().is_some_and(|(_, is_taken)| is_taken))
    }
}

/// Writes one message's objects, each in its [section](Section).
#[derive(Debug)]
pub struct ObjectWriter<'b> {
    pub(crate) out: Writer<'b>,
    pub(crate) order: Order,
    /// While set, only objects of this class are written; and whether there has been one.
    place: Option<(ObjectClass, bool)>,
}

impl ObjectWriter<'_> {
    /// Lets `write` write objects, and returns what `order` has learnt of them.
    #[inline(always)]
    pub(crate) fn run(
        out: &mut Writer<'_>,
        order: Order,
        write: impl FnOnce(&mut ObjectWriter<'_>) -> Result<(), BuildError>,
    ) -> Result<Order, BuildError> {
        let mut objects = ObjectWriter { out: out.reborrow(), order, place: None };
        write(&mut objects)?;
        let ObjectWriter { out: mut written, mut order, .. } = objects;
        order.finish(&mut written);
        let end = written.position();
        out.seek(end);
        Ok(order)
    }

    /// Writes `objects`.
    #[inline(always)]
    pub(crate) fn put(
        &mut self,
        objects: &(impl WriteElements<Rsvp> + ?Sized),
    ) -> Result<(), BuildError> {
        objects.write_elements(self)
    }

    /// Writes one object.
    #[inline(always)]
    pub(crate) fn put_object(
        &mut self,
        object_type: ObjectType,
        value: impl Encode,
    ) -> Result<(), BuildError> {
        match &mut self.place {
            Some((class, _)) if *class != object_type.class => return Ok(()),
            Some((_, is_taken)) => *is_taken = true,
            None => {}
        }
        self.order.make_way(object_type.class, &mut self.out)?;
        // With a writer of its own, a value that is not inlined leaves `order` in the registers.
        let mut out = self.out.reborrow();
        write_object(&mut out, object_type, value)?;
        let end = out.position();
        self.out.seek(end);
        Ok(())
    }

    /// Copies whole objects or messages, after which no object is moved to its place.
    #[inline]
    pub(crate) fn put_verbatim(&mut self, body: &[u8]) {
        self.order.move_nothing();
        self.out.put_bytes(body);
    }

    /// Copies a whole received object of `class`.
    #[inline(always)]
    pub(crate) fn put_received(
        &mut self,
        class: ObjectClass,
        object: &[u8],
    ) -> Result<(), BuildError> {
        self.order.make_way(class, &mut self.out)?;
        self.out.put(object)
    }

    /// Writes a `value` of a kind that is rare where it stands; see [`cold`].
    #[inline(always)]
    pub(crate) fn cold<T: Copy>(
        &mut self,
        value: &T,
        write: impl FnOnce(&T, &mut ObjectWriter<'_>) -> Result<(), BuildError>,
    ) -> Result<(), BuildError> {
        let mut copy = ObjectWriter { out: self.out.reborrow(), ..*self };
        cold(
            value,
            #[inline(always)]
            |value| write(value, &mut copy),
        )?;
        let end = copy.out.position();
        (self.order, self.place) = (copy.order, copy.place);
        self.out.seek(end);
        Ok(())
    }
}
