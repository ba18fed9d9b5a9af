//! A typed message's optional objects, and the layout that it arrived in.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;

use crate::rsvp::object::encode::{ObjectWriter, WriteObjects};
use crate::rsvp::object::header::split_aligned;
use crate::rsvp::{EncodeObjects, Object, ObjectClass, ObjectType, TypedObject};
use crate::wire::*;

/// The most mandatory objects that any message has.
pub(crate) const MAX_MANDATORY: usize = 4;

/// How far from its message's end an object starts; 0 if there is no such object.
pub(crate) type Place = u16;

/// The optional classes that are found without a search. None is mandatory in any message.
pub(crate) const COMMON: [ObjectClass; 10] = [
    ObjectClass::FLOWSPEC,
    ObjectClass::FILTER_SPEC,
    ObjectClass::SENDER_TEMPLATE,
    ObjectClass::SENDER_TSPEC,
    ObjectClass::ADSPEC,
    ObjectClass::LABEL,
    ObjectClass::LABEL_REQUEST,
    ObjectClass::EXPLICIT_ROUTE,
    ObjectClass::RECORD_ROUTE,
    ObjectClass::SESSION_ATTRIBUTE,
];

/// Where a received message's mandatory objects are, and the first of each [`COMMON`] class.
#[derive(Clone, Copy)]
pub(crate) struct Places {
    pub(crate) mandatory: [Place; MAX_MANDATORY],
    pub(crate) common: [Place; COMMON.len()],
}

impl Places {
    /// Where the first object of `class` is, if that is a common one.
    #[inline(always)]
    const fn first(&self, class: ObjectClass) -> Option<Place> {
        let (mut classes, mut places) = (COMMON.as_slice(), self.common.as_slice());
        while let ([common, other_classes @ ..], [place, other_places @ ..]) = (classes, places) {
            if common.0 == class.0 {
                return Some(*place);
            }
            (classes, places) = (other_classes, other_places);
        }
        None
    }

    /// Which mandatory object starts `from_end` bytes before the end, if one does.
    #[inline(always)]
    fn mandatory_at(&self, from_end: usize) -> Option<usize> {
        self.mandatory.iter().position(|&place| usize::from(place) == from_end)
    }
}

/// The objects in `bytes` from the one at `place` on.
#[inline(always)]
const fn from_place(bytes: &[u8], place: Place) -> &[u8] {
    match bytes.split_at_checked(bytes.len().wrapping_sub(place as usize)) {
        Some((_, rest)) => rest,
        None => &[],
    }
}

/// A position among objects, received or given, that are decoded only on demand.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Cursor<'a> {
    Items(&'a [Object<'a>]),
    /// Objects whose framing has been checked.
    Wire(&'a [u8]),
}

impl<'a> Cursor<'a> {
    /// Whether no object is left.
    #[inline(always)]
    pub(crate) const fn is_at_end(self) -> bool {
        matches!(self, Self::Items([]) | Self::Wire([]))
    }

    /// Takes the next object, if it is a received `T` of the usual form.
    #[inline(always)]
    pub(crate) fn next_usual<T: TypedObject<'a>>(&mut self) -> Option<T> {
        let Self::Wire(bytes) = self else { return None };
        let (rest, object) = T::split_usual(bytes)?;
        *bytes = rest;
        Some(object)
    }

    /// The first `T`, which is likely to be the next object.
    #[inline(always)]
    fn first<T: TypedObject<'a>>(mut self) -> Option<T> {
        #[inline(never)]
        fn search<'a, T: TypedObject<'a>>(cursor: &Cursor<'a>) -> Option<T> {
            { *cursor }.find_map(Entry::read)
        }

        match self.next_usual() {
            Some(usual) => Some(usual),
            None if self.is_at_end() => None,
            None => cold(&self, search),
        }
    }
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
                let (rest, (object_type, value)) = split_aligned(bytes)?;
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
        let places = Places { mandatory: [0; MAX_MANDATORY], common: [0; COMMON.len()] };
        Self { cursor: Cursor::Items(objects), places }
    }

    #[inline(always)]
    pub(crate) const fn received(bytes: &'a [u8], places: Places) -> Self {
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
        if self.places.first(T::CLASS).is_none() {
            return self.all().next();
        }
        self.cursor_at_first(&[T::CLASS]).first()
    }

    /// Each that is a `T`, without decoding the others.
    #[inline]
    pub fn all<T: TypedObject<'a>>(&self) -> impl Iterator<Item = T> + Clone + use<'a, T> {
        let mut objects = self.iter();
        core::iter::from_fn(move || objects.next_entry()).filter_map(Entry::read)
    }

    /// A cursor that is not past the first object of any of `classes`, and for received objects of
    /// [`COMMON`] classes is right at it.
    #[inline(always)]
    pub(crate) const fn cursor_at_first(&self, mut classes: &[ObjectClass]) -> Cursor<'a> {
        let Cursor::Wire(bytes) = self.cursor else { return self.cursor };
        let mut earliest = 0;
        while let [class, others @ ..] = classes {
            let Some(place) = self.places.first(*class) else { return self.cursor };
            earliest = if place > earliest { place } else { earliest };
            classes = others;
        }
        Cursor::Wire(from_place(bytes, earliest))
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
        let class_at = |&place| Cursor::Wire(from_place(bytes, place)).next().map(Entry::class);
        self.places.mandatory.iter().filter_map(class_at).eq(mandatory.iter().map(Object::class))
    }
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
