//! Finding a typed message's mandatory objects, and checking all of its others, in one pass.

use super::optional::{COMMON, MAX_MANDATORY, Objects, Place, Places};
use crate::rsvp::object::header::split_object;
use crate::rsvp::object::table::{after_usual, is_well_formed};
use crate::rsvp::{
    EncodeMessage, Error, ErrorCode, MessageType, ObjectClass, RawMessage, TypedObject,
};
use crate::wire::*;

/// One of the messages in [`rsvp::message`](crate::rsvp::message) that has a type of its own.
/// Sealed.
pub trait TypedMessage<'a>: EncodeMessage + DecodeMessage<'a> {
    /// Its type.
    const TYPE: MessageType;
}

/// How a [`TypedMessage`] is read.
pub trait DecodeMessage<'a>: Sized {
    /// Reads a message of its type.
    fn decode(raw: &RawMessage<'a>, checks: Checks) -> Result<Self, Error>;
}

/// Which parts of a message must be well formed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Checks {
    /// Every part.
    All,
    /// Its framing and its mandatory objects: the receive rules judge the rest.
    Mandatory,
}

/// The classes up to MESSAGE_ID_LIST, which are all that a [`Layout`] needs but SESSION_ATTRIBUTE.
const LOW_CLASSES: u8 = ObjectClass::MESSAGE_ID_LIST.0 + 1;

/// Where the first object of each mandatory or [`COMMON`] class is in a message. On any fault it
/// only gives `None`, and [`explain`] finds the error.
pub(crate) struct Layout<'a> {
    bytes: &'a [u8],
    low_classes: [Place; LOW_CLASSES as usize],
    session_attribute: Place,
}

impl<'a> Layout<'a> {
    /// With no object found yet.
    #[inline(always)]
    pub(crate) const fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, low_classes: [0; LOW_CLASSES as usize], session_attribute: 0 }
    }

    /// Frames the objects, and checks each of them if `checks` says so.
    #[inline(never)]
    pub(crate) fn scan(&mut self, checks: Checks) -> Option<()> {
        let mut rest = self.bytes;
        while let Some(&[_, _, class, _]) = rest.first_chunk() {
            let class = ObjectClass(class);
            self.note(class, rest.len().try_into().ok()?);
            rest = match after_usual(class, rest) {
                Some(after) => after,
                None => after_any(rest, checks)?,
            };
        }
        rest.is_empty().then_some(())
    }

    #[inline(always)]
    fn note(&mut self, class: ObjectClass, place: Place) {
        match self.low_classes.get_mut(usize::from(class.0)) {
            Some(first @ 0) => *first = place,
            None if class == ObjectClass::SESSION_ATTRIBUTE => {
                self.session_attribute = self.session_attribute.max(place);
            }
            _ => {}
        }
    }

    #[inline(always)]
    fn first(&self, class: ObjectClass) -> Place {
        match class {
            ObjectClass::SESSION_ATTRIBUTE => self.session_attribute,
            ObjectClass(low) => self.low_classes.get(usize::from(low)).copied().unwrap_or(0),
        }
    }

    /// The first object of its class.
    #[inline(always)]
    pub(crate) fn mandatory<T: TypedObject<'a>>(&self) -> Option<T> {
        #[inline(never)]
        fn any_form<'a, T: TypedObject<'a>>(input: &&'a [u8]) -> Option<T> {
            let (_, (object_type, value)) = split_object(input).ok()?;
            T::read(object_type, value)
        }

        const { assert!(T::CLASS.0 < LOW_CLASSES) };
        let input = self.bytes.get(self.bytes.len().checked_sub(self.first(T::CLASS).into())?..)?;
        match T::split_usual(input) {
            Some((_, usual)) => Some(usual),
            None => cold(&input, any_form),
        }
    }

    /// All objects but the first of each of the `mandatory` classes.
    #[inline(always)]
    pub(crate) fn optional<const N: usize>(&self, mandatory: [ObjectClass; N]) -> Objects<'a> {
        const { assert!(N <= MAX_MANDATORY) };
        let places = Places { mandatory: self.places(&mandatory), common: self.places(&COMMON) };
        Objects::received(self.bytes, places)
    }

    #[inline(always)]
    fn places<const N: usize>(&self, classes: &[ObjectClass]) -> [Place; N] {
        let mut places = [0; N];
        for (place, &class) in places.iter_mut().zip(classes) {
            *place = self.first(class);
        }
        places
    }
}

/// What follows the object at the front of `input`, if that passes `checks`.
#[inline(never)]
fn after_any(input: &[u8], checks: Checks) -> Option<&[u8]> {
    let (rest, (object_type, value)) = split_object(input).ok()?;
    (checks == Checks::Mandatory || is_well_formed(object_type, value)).then_some(rest)
}

/// Why a message has no [`Layout`], given the class and the name of each mandatory object.
#[cold]
pub(crate) fn explain(
    raw: &RawMessage<'_>,
    mandatory: &[(ObjectClass, &'static str)],
    checks: Checks,
) -> Error {
    let first = |class| raw.objects().flatten().find(|object| object.class() == class);
    let malformed = raw.objects().find_map(|object| match object {
        Ok(object) if checks == Checks::All => object.decode().err(),
        other => other.err(),
    });
    let missing =
        mandatory.iter().find(|(class, _)| first(*class).is_none()).map(|(_, name)| *name);
    let unreadable = || {
        let mut present = mandatory.iter().filter_map(|(class, _)| first(*class));
        present.find_map(|object| {
            let is_unknown = !object.object_type().is_decoded();
            is_unknown.then(|| object.unknown(ErrorCode::UNKNOWN_C_TYPE)).or(object.decode().err())
        })
    };
    malformed.or_else(|| unreadable().filter(|_| missing.is_none())).unwrap_or_else(|| {
        raw.error_at(0, Cause::Missing { element: missing.unwrap_or("an object") })
    })
}
