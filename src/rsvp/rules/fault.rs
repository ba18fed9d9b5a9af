//! What the rules share: looking for another object, and wording a fault.

use crate::rsvp::code::error_code::ErrorValue;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{Framed, RawObject};
use crate::rsvp::message::flow::framed;
use crate::wire::Cause;

/// The first object of `class`. It is a search, so a rule may ask only once in a message.
pub(super) fn first<'a>(raw: &RawMessage<'a>, class: ObjectClass) -> Option<Framed<'a>> {
    framed(raw.body()).find(|(object_type, _)| object_type.class == class)
}

/// Whether `raw` has no object of `class`. One of a wrong length hides the rest, and is the fault.
pub(super) fn lacks(raw: &RawMessage<'_>, class: ObjectClass) -> bool {
    raw.objects().all(|object| object.is_ok_and(|object| object.class() != class))
}

/// Refuses `object` with `answer`, because it has `found` in place of what is `expected`.
#[cold]
pub(super) fn invalid(
    object: &RawObject<'_>,
    expected: &'static str,
    found: u16,
    answer: ErrorValue,
) -> Result<(), Error> {
    Err(object.error(Cause::Invalid { expected, found: found.into() }).reported_as(Some(answer)))
}
