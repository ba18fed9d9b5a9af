//! Writing objects into a message, and the trait that every object implements.

use super::header::write_object;
use crate::rsvp::message::order::Pass;
use crate::rsvp::{ObjectClass, ObjectType};
use crate::wire::*;

/// A value that is sent as an object of one class.
///
/// Implement it, with [`Encode`] and [`Decode`], for an object of your own. Then `append` adds it to
/// any message, and [`RawObject::decode_as`](crate::rsvp::RawObject::decode_as) reads it.
///
/// ```
/// use mpls_wire::rsvp::{EncodeObjects, ObjectClass, ObjectElement};
/// use mpls_wire::{BuildError, Encode, Writer};
///
/// struct Colour(u32);
///
/// impl Encode for Colour {
///     fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
///         out.put(self.0)
///     }
/// }
///
/// impl ObjectElement for Colour {
///     const CLASS: ObjectClass = ObjectClass(250);
///     const C_TYPES: &'static [u8] = &[1];
/// }
///
/// assert_eq!(Colour(7).encode_objects(&mut [0; 8])?, [0, 8, 250, 1, 0, 0, 0, 7]);
/// # Ok::<(), BuildError>(())
/// ```
pub trait ObjectElement: Encode {
    /// Its class.
    const CLASS: ObjectClass;

    /// The C-Types that it can have. With more than one, implement [`c_type`](Self::c_type) too, and
    /// [`DecodeObject`](crate::rsvp::DecodeObject) in place of [`Decode`].
    const C_TYPES: &'static [u8];

    /// The C-Type of this value.
    #[inline]
    fn c_type(&self) -> u8 {
        Self::C_TYPES.first().copied().unwrap_or_default()
    }

    /// Whether an object of its class, with this C-Type and value, is its to decode. A private
    /// object checks its enterprise number here.
    #[inline(always)]
    #[allow(
        clippy::manual_contains,
        reason = "`contains` on bytes is a call, where this folds away"
    )]
    fn recognizes(c_type: u8, _value: &[u8]) -> bool {
        Self::C_TYPES.iter().any(|&known| known == c_type)
    }
}

/// Anything that can be written as objects: an [`ObjectElement`], an [`Object`](crate::rsvp::Object),
/// a [`RawObject`](crate::rsvp::RawObject), or an `Option`, an array or a slice of them. Sealed.
pub trait EncodeObjects: WriteObjects {
    /// Writes the objects with their headers, outside any message, and returns the bytes written.
    ///
    /// # Errors
    /// If the format cannot hold them or `buffer` is too small; `buffer` is then unchanged.
    fn encode_objects<'b, B: Buffer + ?Sized>(
        &self,
        buffer: &'b mut B,
    ) -> Result<&'b [u8], BuildError> {
        build(buffer, |out| self.write_objects(&mut ObjectWriter::new(out, None, false)))
    }
}

/// How an [`EncodeObjects`] is written.
pub trait WriteObjects {
    /// Writes each object to `out`.
    fn write_objects(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError>;
}

impl<T: ObjectElement> EncodeObjects for T {}

impl<T: ObjectElement> WriteObjects for T {
    #[inline]
    fn write_objects(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        out.put(ObjectType::new(T::CLASS, self.c_type()), self)
    }
}

macro_rules! collections {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<T: EncodeObjects, $($generics)*> EncodeObjects for $type {}

        impl<T: EncodeObjects, $($generics)*> WriteObjects for $type {
            #[inline]
            fn write_objects(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
                self.iter().try_for_each(|objects| objects.write_objects(out))
            }
        }
    )*};
}

collections! {
    [] Option<T>;
    [] &[T];
    [const N: usize] [T; N];
    [const N: usize] &[T; N];
}

#[cfg(feature = "alloc")]
collections! {
    [] alloc::vec::Vec<T>;
    [] &alloc::vec::Vec<T>;
}

/// Writes one message's objects, or those of one [`Pass`] over them.
#[derive(Debug)]
pub struct ObjectWriter<'w, 'b> {
    pub(crate) out: &'w mut Writer<'b>,
    pass: Option<Pass>,
    is_bundle: bool,
    /// While set, only objects of this class are written; and whether there has been one.
    place: Option<(ObjectClass, bool)>,
}

impl<'w, 'b> ObjectWriter<'w, 'b> {
    #[inline]
    pub(crate) fn new(out: &'w mut Writer<'b>, pass: Option<Pass>, is_bundle: bool) -> Self {
        Self { out, pass, is_bundle, place: None }
    }

    /// Writes one object.
    #[inline]
    pub(crate) fn put(
        &mut self,
        object_type: ObjectType,
        value: impl Encode,
    ) -> Result<(), BuildError> {
        require(!self.is_bundle, "a Bundle holds messages, not objects")?;
        match &mut self.place {
            Some((class, _)) if *class != object_type.class => return Ok(()),
            Some((_, is_taken)) => *is_taken = true,
            None => {}
        }
        if self.pass.as_mut().is_none_or(|pass| pass.admits(object_type.class)) {
            write_object(self.out, object_type, value)?;
        }
        Ok(())
    }

    /// Runs `write`, whose objects keep their order whatever their classes, as received ones must.
    pub(crate) fn in_this_order(
        &mut self,
        write: impl FnOnce(&mut Self) -> Result<(), BuildError>,
    ) -> Result<(), BuildError> {
        self.pass.iter_mut().for_each(|pass| pass.keep_order(true));
        write(self)?;
        self.pass.iter_mut().for_each(|pass| pass.keep_order(false));
        Ok(())
    }

    /// Writes those of `objects` that are of `class`, and says whether any were.
    pub(crate) fn in_place_of(
        &mut self,
        class: ObjectClass,
        objects: &dyn WriteObjects,
    ) -> Result<bool, BuildError> {
        self.place = Some((class, false));
        objects.write_objects(self)?;
        Ok(self.place.take().is_some_and(|(_, is_taken)| is_taken))
    }

    #[inline]
    pub(crate) fn next_pass(self) -> Option<Pass> {
        self.pass?.next()
    }
}
