//! Looking for another object. It goes over the message, so a rule may ask only once in each.

use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::message::flow::framed;

/// The first object of `class`.
pub(super) fn first<'a>(raw: &RawMessage<'a>, class: ObjectClass) -> Option<Framed<'a>> {
    framed(raw.body()).find(|(object_type, _)| object_type.class == class)
}

/// Whether `raw` has no object of `class`. One of a wrong length hides the rest, and is the fault.
pub(super) fn lacks(raw: &RawMessage<'_>, class: ObjectClass) -> bool {
    raw.objects().all(|object| object.is_ok_and(|object| object.class() != class))
}
