//! A typed message's optional objects, and the layout that it arrived in.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;

use crate::rsvp::object::encode::{ObjectWriter, WriteObjects};
use crate::rsvp::object::header::split_object;
use crate::rsvp::{EncodeObjects, Object, ObjectClass, ObjectType, TypedObject};
use crate::wire::*;

/// The most mandatory objects that any message has.
pub(crate) const MAX_MANDATORY: usize = 4;

/// How far from its message's end an object starts; 0 if there is no such object.
pub(crate) type Place = u16;

/// Where a received message's mandatory objects are, and the first of each common optional class.
#[derive(Clone, Copy, Default)]
pub(crate) struct Places {
    pub(crate) mandatory: [Place; MAX_MANDATORY],
    common: [Place; 8],
}

impl Places {
    /// None of these is mandatory in any message.
    #[inline(always)]
    const fn common_index(class: ObjectClass) -> Option<usize> {
        Some(match class {
            ObjectClass::FLOWSPEC => 0,
            ObjectClass::SENDER_TEMPLATE => 1,
            ObjectClass::SENDER_TSPEC => 2,
            ObjectClass::ADSPEC => 3,
            ObjectClass::LABEL_REQUEST => 4,
            ObjectClass::EXPLICIT_ROUTE => 5,
            ObjectClass::RECORD_ROUTE => 6,
            ObjectClass::SESSION_ATTRIBUTE => 7,
            _ => return None,
        })
    }

    #[inline(always)]
    pub(crate) fn note(&mut self, class: ObjectClass, place: Place) {
        if let Some(first @ 0) =
            Self::common_index(class).and_then(|index| self.common.get_mut(index))
        {
            *first = place;
        }
    }

    /// Which mandatory object starts `from_end` bytes before the end, if one does.
    #[inline(always)]
    fn mandatory_at(&self, from_end: usize) -> Option<usize> {
        self.mandatory.iter().position(|&place| usize::from(place) == from_end)
    }
}

/// The rest of a received message's objects, mandatory ones included.
#[derive(Clone, Copy)]
pub(crate) struct Received<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) places: Places,
}

impl<'a> Received<'a> {
    #[inline(always)]
    pub(crate) fn bytes_from(&self, place: Place) -> &'a [u8] {
        self.bytes.get(self.bytes.len().saturating_sub(place.into())..).unwrap_or_default()
    }
}

/// A position among objects, received or given, that are decoded only on demand.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Cursor<'a> {
    Items(&'a [Object<'a>]),
    Wire(&'a [u8]),
}

/// What a [`Cursor`] yields.
#[derive(Clone, Copy)]
pub(crate) enum Entry<'a> {
    Item(&'a Object<'a>),
    Wire(ObjectType, &'a [u8]),
}

impl<'a> Iterator for Cursor<'a> {
    type Item = Entry<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Entry<'a>> {
        match self {
            Self::Items(items) => items.split_off_first().map(Entry::Item),
            Self::Wire(bytes) => {
                let (rest, (object_type, value)) = split_object(bytes).ok()?;
                *bytes = rest;
                Some(Entry::Wire(object_type, value))
            }
        }
    }
}

impl<'a> Entry<'a> {
    #[inline(always)]
    pub(crate) fn class(self) -> ObjectClass {
        match self {
            Self::Item(object) => object.class(),
            Self::Wire(object_type, _) => object_type.class,
        }
    }

    /// Itself, if it is a `T`.
    #[inline(always)]
    pub(crate) fn read<T: TypedObject<'a>>(self) -> Option<T> {
        match self {
            Self::Item(object) => T::from_value(&object.value),
            Self::Wire(object_type, value) => T::read(object_type, value),
        }
    }

    pub(crate) fn decode(self) -> Object<'a> {
        match self {
            Self::Item(object) => *object,
            Self::Wire(object_type, value) => Object::received(object_type, value),
        }
    }
}

/// The optional objects of a typed message, in order, repeats and unknown ones included.
///
/// Like a [`List`], it holds either checked wire bytes or a slice of your own. A received one also
/// remembers where the mandatory objects stood, which equality ignores.
#[derive(Clone, Copy)]
pub struct Objects<'a> {
    cursor: Cursor<'a>,
    places: Places,
}

impl<'a> Objects<'a> {
    /// A list of `objects`.
    #[inline]
    pub const fn new(objects: &'a [Object<'a>]) -> Self {
        let places = Places { mandatory: [0; MAX_MANDATORY], common: [0; 8] };
        Self { cursor: Cursor::Items(objects), places }
    }

    #[inline(always)]
    pub(crate) const fn received(Received { bytes, places }: Received<'a>) -> Self {
        Self { cursor: Cursor::Wire(bytes), places }
    }

    /// Whether there are none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.iter().next_entry().is_none()
    }

    /// Each of them.
    #[inline]
    pub const fn iter(&self) -> ObjectsIter<'a> {
        ObjectsIter(*self)
    }

    /// The first that is a `T`.
    #[inline(always)]
    pub fn get<T: TypedObject<'a>>(&self) -> Option<T> {
        match self.first_common(T::CLASS) {
            Some(mut cursor) => cursor.next()?.read().or_else(|| later(cursor)),
            None => self.all().next(),
        }
    }

    /// Each that is a `T`, without decoding the others.
    #[inline]
    pub fn all<T: TypedObject<'a>>(&self) -> impl Iterator<Item = T> + Clone + use<'a, T> {
        let mut objects = self.iter();
        core::iter::from_fn(move || objects.next_entry()).filter_map(Entry::read)
    }

    /// From the first object of `class` on, if its place was noted.
    #[inline(always)]
    fn first_common(&self, class: ObjectClass) -> Option<Cursor<'a>> {
        let Cursor::Wire(bytes) = self.cursor else { return None };
        let place = *self.places.common.get(Places::common_index(class)?)?;
        Some(Cursor::Wire(Received { bytes, places: self.places }.bytes_from(place)))
    }

    /// All of them; a received message's mandatory objects are among them.
    #[inline(always)]
    pub(crate) const fn cursor(&self) -> Cursor<'a> {
        self.cursor
    }

    /// Writes a message's `mandatory` objects and these, laid out as they arrived.
    pub(crate) fn write_around(
        &self,
        mandatory: &[Object<'_>],
        out: &mut ObjectWriter<'_, '_>,
    ) -> Result<(), BuildError> {
        if !self.has_places_for(mandatory) {
            mandatory.write_objects(out)?;
            return self.write_objects(out);
        }
        let mut objects = self.iter();
        out.in_this_order(|out| {
            while let Some((entry, index)) = objects.next_with_mandatory() {
                let object = index.and_then(|index| mandatory.get(index).copied());
                object.unwrap_or_else(|| entry.decode()).write_objects(out)?;
            }
            Ok(())
        })
    }

    /// It has none if the list was given, or taken from another kind of message.
    fn has_places_for(&self, mandatory: &[Object<'_>]) -> bool {
        let Cursor::Wire(bytes) = self.cursor else { return false };
        let received = Received { bytes, places: self.places };
        let class_at = |&place| Cursor::Wire(received.bytes_from(place)).next().map(Entry::class);
        self.places.mandatory.iter().filter_map(class_at).eq(mandatory.iter().map(Object::class))
    }
}

/// The first `T` after one of its class that has an unknown C-Type.
#[cold]
fn later<'a, T: TypedObject<'a>>(mut cursor: Cursor<'a>) -> Option<T> {
    cursor.find_map(Entry::read)
}

impl EncodeObjects for Objects<'_> {}

impl WriteObjects for Objects<'_> {
    fn write_objects(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        self.iter().try_for_each(|object| object.write_objects(out))
    }
}

/// The iterator over [`Objects`].
#[derive(Debug, Clone)]
pub struct ObjectsIter<'a>(Objects<'a>);

impl<'a> ObjectsIter<'a> {
    /// The next object, and its index if it is a mandatory one.
    #[inline(always)]
    fn next_with_mandatory(&mut self) -> Option<(Entry<'a>, Option<usize>)> {
        let index = match self.0.cursor {
            Cursor::Wire(bytes) => self.0.places.mandatory_at(bytes.len()),
            Cursor::Items(_) => None,
        };
        Some((self.0.cursor.next()?, index))
    }

    #[inline(always)]
    fn next_entry(&mut self) -> Option<Entry<'a>> {
        loop {
            if let (entry, None) = self.next_with_mandatory()? {
                return Some(entry);
            }
        }
    }
}

impl<'a> Iterator for ObjectsIter<'a> {
    type Item = Object<'a>;

    #[inline]
    fn next(&mut self) -> Option<Object<'a>> {
        self.next_entry().map(Entry::decode)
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

impl Default for Objects<'_> {
    #[inline]
    fn default() -> Self {
        Self::new(&[])
    }
}

impl PartialEq for Objects<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl Eq for Objects<'_> {}

impl Hash for Objects<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.iter().count().hash(state);
        self.iter().for_each(|object| object.hash(state));
    }
}

impl fmt::Debug for Objects<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
