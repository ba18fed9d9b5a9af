//! Finding and reading one of a message's optional objects, without decoding the others.

use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::rsvp::frame::object::split_any_length;
use crate::rsvp::object::{ExplicitRoute, RecordRoute};
use crate::rsvp::typed::object::Object;
use crate::rsvp::typed::table::TypedObject;
use crate::rsvp::typed::writer::ObjectWriter;
use crate::wire::{BuildError, Cursor, Entry, List, Listed, Place};

/// The optional classes that are found without a search. None is mandatory in any message.
const COMMON: [ObjectClass; 10] = [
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

/// What a receiver has let through in a message.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Flaws {
    /// Every object is well formed.
    None,
    /// Some object is malformed.
    Ignored,
    /// Some flows of a fixed-filter Resv are refused: those that [`spoils`](super::flow::spoils)
    /// finds, given this exception.
    RefusedFlows(ObjectType),
}

/// Where the first object of each [`COMMON`] class is in a received message.
#[derive(Debug, Clone, Copy)]
pub(crate) struct CommonPlaces {
    places: [Place; 10],
    pub(crate) flaws: Flaws,
}

impl CommonPlaces {
    pub(crate) const NONE: Self = Self { places: [0; 10], flaws: Flaws::None };

    #[inline]
    #[allow(clippy::indexing_slicing, reason = "a byte is below 256")]
    const fn index(class: ObjectClass) -> usize {
        const INDEXES: &[u8; 256] = &{
            let (mut indexes, mut index) = ([10; 256], 0);
            while index < 10 {
                indexes[COMMON[index as usize].0 as usize] = index;
                index += 1;
            }
            indexes
        };
        INDEXES[class.0 as usize] as usize
    }

    /// Notes an object of `class` at `place`.
    #[inline]
    pub(crate) fn note(&mut self, class: ObjectClass, place: Place) {
        if let Some(first @ 0) = self.places.get_mut(Self::index(class)) {
            *first = place;
        }
    }

    /// Where the first object of `class` is, if that is a common one.
    #[inline]
    pub(crate) const fn first(&self, class: ObjectClass) -> Option<Place> {
        match self.places.split_at(Self::index(class)) {
            (_, [place, ..]) => Some(*place),
            (_, []) => None,
        }
    }
}

impl<'a> Listed<'a> for Object<'a> {
    type Header = ObjectType;
    type Context = CommonPlaces;

    #[inline]
    fn split(bytes: &'a [u8]) -> Option<(&'a [u8], (ObjectType, &'a [u8]))> {
        split_any_length(bytes)
    }

    fn received(object_type: ObjectType, value: &'a [u8], _: &CommonPlaces) -> Self {
        Self::received(object_type, value)
    }
}

impl<'a> Entry<'a, Object<'a>> {
    #[inline]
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
            Self::Wire(ObjectType { class, c_type }, value) if class == T::CLASS => {
                T::read(c_type, value)
            }
            Self::Wire(..) => None,
        }
    }

    pub(crate) fn decode(self) -> Object<'a> {
        match self {
            Self::Item(object) => *object,
            Self::Wire(object_type, value) => Object::received(object_type, value),
        }
    }

    #[inline(always)]
    pub(crate) fn write(self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        match self {
            Self::Wire(object_type, value) if out.out.copies_received() => {
                out.put_object(object_type, value)
            }
            _ => out.put(&self.decode()),
        }
    }
}

impl<'a> Cursor<'a, Object<'a>> {
    /// Takes the next object, if it is a received `T` of its usual C-Type. With this as their only
    /// path in line, callers keep what they read in registers.
    #[inline(always)]
    pub(crate) fn next_usual<T: TypedObject<'a>>(&mut self, flaws: Flaws) -> Option<T> {
        let (Self::Wire(bytes), Flaws::None) = (*self, flaws) else { return None };
        let (rest, (object_type, value)) = split_any_length(bytes)?;
        let usual = ObjectType::new(T::CLASS, T::USUAL_C_TYPE?);
        let object = match T::CLASS {
            _ if object_type != usual => None,
            // A route's hops have been checked.
            ObjectClass::EXPLICIT_ROUTE => {
                T::from_value(&ExplicitRoute::from(List::checked(value)).into())
            }
            ObjectClass::RECORD_ROUTE => {
                T::from_value(&RecordRoute::from(List::checked(value)).into())
            }
            _ => T::decode_c_type(usual.c_type, value).ok(),
        }?;
        *self = Self::Wire(rest);
        Some(object)
    }

    #[inline(always)]
    pub(crate) const fn is_at_end(self) -> bool {
        matches!(self, Self::Items([]) | Self::Wire([]))
    }
}
