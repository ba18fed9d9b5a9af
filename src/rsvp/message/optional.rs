//! A typed message's optional objects, and the layout that it arrived in.

use core::fmt;
use core::iter::FusedIterator;

use super::entry::{CommonPlaces, Flaws};
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::element::{DecodeObject, ObjectElement};
use crate::rsvp::typed::object::Object;
use crate::rsvp::typed::table::{ObjectValue, TypedObject};
use crate::rsvp::typed::writer::{ObjectWriter, Rsvp};
#[cfg(feature = "alloc")]
use crate::wire::owned::{Ownable, Owned};
use crate::wire::{
    BuildError, Cursor, Entry, MAX_MANDATORY, Optional, Place, ValueError, WriteElements, cold,
    from_place,
};

/// The optional objects of a typed message, in order, repeats and unknown ones included.
///
/// Like a [`List`](crate::List), it holds either checked wire bytes or a slice of your own. A
/// received one also remembers how the mandatory objects stood among them, which equality ignores.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Objects<'a>(Optional<'a, Object<'a>, CommonPlaces>);

impl<'a> Objects<'a> {
    /// A list of `objects`.
    #[inline]
    pub const fn new(objects: &'a [Object<'a>]) -> Self {
        Self(Optional::given(objects, CommonPlaces::NONE))
    }

    /// Whether there are none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        { self.0 }.next_entry().is_none()
    }

    /// Each of them.
    #[inline]
    pub const fn iter(&self) -> ObjectsIter<'a> {
        ObjectsIter(self.0)
    }

    /// The first that is a `T`.
    #[inline(always)]
    pub fn get<T: TypedObject<'a>>(&self) -> Option<T> {
        if self.0.context.first(T::CLASS).is_none() {
            return self.all().next();
        }
        let mut first = self.cursor_at_first(&[T::CLASS]);
        match first.next_usual(self.flaws()) {
            Some(usual) => Some(usual),
            None if first.is_at_end() => None,
            None => cold(&first, search),
        }
    }

    /// The first that is a `T`, to keep beyond the message. Needs the feature `alloc`.
    #[cfg(feature = "alloc")]
    pub fn keep<T>(&self) -> Option<Owned<T::View<'static>>>
    where
        T: TypedObject<'a> + Ownable<View<'static>: Ownable<Tag = T::Tag>>,
    {
        Owned::new(self.get::<T>()?).ok()
    }

    /// The first received object that is a `T`, which may be one of your own.
    ///
    /// # Errors
    /// If that has a malformed value.
    pub fn decode_as<T: ObjectElement + DecodeObject<'a>>(&self) -> Result<Option<T>, ValueError> {
        let mut values = self.0.each(|entry, _| match entry {
            Entry::Wire(object_type, value) => Some((object_type, value)),
            Entry::Item(Object { value: ObjectValue::Unknown(it) }) => Some((it.code, it.value)),
            Entry::Item(_) => None,
        });
        let found =
            values.find(|(it, value)| it.class == T::CLASS && T::recognizes(it.c_type, value));
        found.map(|(object_type, value)| T::decode_c_type(object_type.c_type, value)).transpose()
    }

    /// Each that is a `T`, without decoding the others.
    #[inline]
    pub fn all<T: TypedObject<'a>>(&self) -> impl Iterator<Item = T> + Clone + use<'a, T> {
        self.0.each(|entry, _| entry.read())
    }

    #[inline]
    pub(crate) const fn received(
        bytes: &'a [u8],
        mandatory: [Place; MAX_MANDATORY],
        common: CommonPlaces,
    ) -> Self {
        Self(Optional { cursor: Cursor::Wire(bytes), mandatory, context: common })
    }

    /// A cursor that is not past the first object of any of `classes`, and for received objects of
    /// [common](CommonPlaces) classes is right at it.
    #[inline]
    pub(crate) const fn cursor_at_first(
        &self,
        mut classes: &[ObjectClass],
    ) -> Cursor<'a, Object<'a>> {
        let Cursor::Wire(bytes) = self.0.cursor else { return self.0.cursor };
        let mut earliest = 0;
        while let [class, others @ ..] = classes {
            let Some(place) = self.0.context.first(*class) else { return self.0.cursor };
            earliest = if place > earliest { place } else { earliest };
            classes = others;
        }
        Cursor::Wire(from_place(bytes, earliest))
    }

    /// All of them; a received message's mandatory objects are among them.
    #[inline]
    pub(crate) const fn cursor(&self) -> Cursor<'a, Object<'a>> {
        self.0.cursor
    }

    #[inline(always)]
    pub(crate) const fn flaws(&self) -> Flaws {
        self.0.context.flaws
    }

    #[inline]
    pub(crate) const fn set_flaws(&mut self, flaws: Flaws) {
        self.0.context.flaws = flaws;
    }

    /// Whether they were received, and remember where the mandatory objects stood.
    #[inline]
    pub(crate) const fn has_layout(&self) -> bool {
        matches!(self.0.cursor, Cursor::Wire(_))
    }

    /// Writes a message's `mandatory` objects and these, laid out as they arrived.
    pub(crate) fn write_around(
        &self,
        mandatory: &[&dyn MandatoryObject],
        out: &mut ObjectWriter<'_>,
    ) -> Result<(), BuildError> {
        if !self.has_places_for(mandatory) {
            mandatory.iter().try_for_each(|object| out.put(*object))?;
            return self.write_each(out);
        }
        let mut objects = self.0;
        out.order.keep(true);
        while let Some((entry, index)) = objects.next_of_all() {
            match index.and_then(|index| mandatory.get(index)) {
                Some(object) => out.put(*object)?,
                None => entry.write(out)?,
            }
        }
        out.order.keep(false);
        Ok(())
    }

    /// It has none if the list was taken from another kind of message.
    fn has_places_for(&self, mandatory: &[&dyn MandatoryObject]) -> bool {
        let Cursor::Wire(bytes) = self.0.cursor else { return false };
        let class_at = |place| from_place(bytes, place).get(2).copied().map(ObjectClass);
        let mut places = self.0.mandatory.into_iter();
        mandatory.iter().all(|object| places.next().and_then(class_at) == Some(object.class()))
            && places.all(|place| place == 0)
    }

    #[inline(never)]
    fn write_each(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        let mut objects = self.0;
        core::iter::from_fn(|| objects.next_entry()).try_for_each(|entry| entry.write(out))
    }
}

#[inline(never)]
fn search<'a, T: TypedObject<'a>>(objects: &Cursor<'a, Object<'a>>) -> Option<T> {
    { *objects }.find_map(Entry::read)
}

impl WriteElements<Rsvp> for Objects<'_> {
    #[inline(always)]
    fn write_elements(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        if matches!(self.0.cursor, Cursor::Items([])) {
            return Ok(());
        }
        out.cold(self, Self::write_each)
    }
}

/// A message's field, whatever its type.
pub(crate) trait MandatoryObject: WriteElements<Rsvp> {
    fn class(&self) -> ObjectClass;
}

impl<T: ObjectElement> MandatoryObject for T {
    fn class(&self) -> ObjectClass {
        T::CLASS
    }
}

impl Default for Objects<'_> {
    #[inline]
    fn default() -> Self {
        Self::new(&[])
    }
}

impl fmt::Debug for Objects<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The iterator over [`Objects`].
#[derive(Debug, Clone)]
pub struct ObjectsIter<'a>(Optional<'a, Object<'a>, CommonPlaces>);

impl<'a> Iterator for ObjectsIter<'a> {
    type Item = Object<'a>;

    #[inline]
    fn next(&mut self) -> Option<Object<'a>> {
        self.0.next()
    }
}

impl FusedIterator for ObjectsIter<'_> {}

impl<'a> IntoIterator for Objects<'a> {
    type Item = Object<'a>;
    type IntoIter = ObjectsIter<'a>;

    #[inline]
    fn into_iter(self) -> ObjectsIter<'a> {
        self.iter()
    }
}

impl<'a> IntoIterator for &Objects<'a> {
    type Item = Object<'a>;
    type IntoIter = ObjectsIter<'a>;

    #[inline]
    fn into_iter(self) -> ObjectsIter<'a> {
        self.iter()
    }
}
