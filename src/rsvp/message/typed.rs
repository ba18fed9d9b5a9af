//! Finding a typed message's mandatory objects, and checking all of its others, in one pass.

use super::optional::{MAX_MANDATORY, Objects, Place, Places, Received};
use crate::rsvp::object::header::split_object;
use crate::rsvp::object::table::is_well_formed;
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

/// A message's objects, checked but for the mandatory ones. On any fault it only gives `None`, and
/// [`explain`] finds the error.
pub(crate) struct Layout<'a> {
    received: Received<'a>,
    /// How many of the mandatory objects have been read.
    read: usize,
}

impl<'a> Layout<'a> {
    /// The first object of each of the `mandatory` classes is a mandatory one.
    #[inline(always)]
    pub(crate) fn scan<const N: usize>(
        bytes: &'a [u8],
        mandatory: [ObjectClass; N],
        checks: Checks,
    ) -> Option<Self> {
        const { assert!(N <= MAX_MANDATORY) };
        let mut places = Places::default();
        let mut rest = bytes;
        while !rest.is_empty() {
            let place = Place::try_from(rest.len()).ok()?;
            let (object_type, value);
            (rest, (object_type, value)) = split_object(rest).ok()?;
            let index = mandatory.iter().position(|&class| class == object_type.class);
            match index.and_then(|index| places.mandatory.get_mut(index)) {
                Some(free @ 0) => *free = place,
                _ if checks == Checks::All && !is_well_formed(object_type, value) => return None,
                _ => places.note(object_type.class, place),
            }
        }
        Some(Self { received: Received { bytes, places }, read: 0 })
    }

    /// The next mandatory object.
    #[inline(always)]
    pub(crate) fn mandatory<T: TypedObject<'a>>(&mut self) -> Option<T> {
        let place = *self.received.places.mandatory.get(self.read)?;
        self.read += 1;
        let (_, (object_type, value)) = split_object(self.received.bytes_from(place)).ok()?;
        T::read(object_type, value)
    }

    #[inline(always)]
    pub(crate) const fn optional(self) -> Objects<'a> {
        Objects::received(self.received)
    }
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
