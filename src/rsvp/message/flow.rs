//! A Resv's flows as framed objects, which may be malformed.

use super::ignored::Repeats;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::rsvp::frame::object::{Framed, split_object};
use crate::rsvp::typed::object::Object;
use crate::rsvp::typed::table::ObjectValue;

/// Whether objects of `class` make up flow descriptors (RFC 3209, section 3.2; RFC 4875,
/// section 6.1; RFC 5420, section 9).
pub(crate) const fn is_in_flow(class: ObjectClass) -> bool {
    matches!(
        class,
        ObjectClass::FLOWSPEC
            | ObjectClass::FILTER_SPEC
            | ObjectClass::LABEL
            | ObjectClass::RECORD_ROUTE
            | ObjectClass::LSP_ATTRIBUTES
            | ObjectClass::S2L_SUB_LSP
            | ObjectClass::SECONDARY_RECORD_ROUTE
    )
}

/// Each of `objects`, up to the first of a wrong length.
pub(crate) fn framed(mut objects: &[u8]) -> impl Iterator<Item = Framed<'_>> + Clone {
    core::iter::from_fn(move || {
        let object;
        (objects, object) = split_object(objects)?;
        Some(object)
    })
}

/// An exception for [`spoils`] that changes nothing, since no flow has such an object.
pub(crate) const NO_EXCEPTION: ObjectType = ObjectType::new(ObjectClass::NULL, 0);

/// Whether `object` has its flow refused, as it does if this crate cannot read it.
///
/// A message cannot borrow the lists of its receiver, so it keeps one `exception`: the type for
/// which the receiver has said the opposite.
pub(crate) fn spoils((object_type, value): Framed<'_>, exception: ObjectType) -> bool {
    let is_unread = matches!(Object::received(object_type, value).value, ObjectValue::Unknown(_));
    is_unread != (object_type == exception)
}

/// Whether the flow at the front of `objects`, which follow `flowspec`, is refused.
#[cold]
#[inline(never)]
pub(crate) fn is_refused(flowspec: &[u8], objects: &[u8], exception: ObjectType) -> bool {
    let parts = Flows::new(objects).take(1).flat_map(Flow::parts);
    framed(flowspec).take(1).chain(parts).any(|object| spoils(object, exception))
}

/// One sender's objects, grouped as [`FlowDescriptors`](super::FlowDescriptors) groups them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Flow<'a> {
    /// The last before its FILTER_SPEC, or failing that one after it.
    pub(crate) flowspec: Option<Framed<'a>>,
    /// From its FILTER_SPEC up to the next.
    pub(crate) objects: &'a [u8],
}

impl<'a> Flow<'a> {
    /// Its FILTER_SPEC and what is bound to that, but for the repeats that a receiver ignores.
    pub(crate) fn parts(self) -> impl Iterator<Item = Framed<'a>> + Clone {
        let mut repeats = Repeats::in_message(MessageType::RESV);
        framed(self.objects).filter(move |&(object_type, _)| {
            is_in_flow(object_type.class)
                && object_type.class != ObjectClass::FLOWSPEC
                && !repeats.is_one(object_type)
        })
    }
}

/// The flows among some objects.
#[derive(Debug, Clone)]
pub(crate) struct Flows<'a> {
    rest: &'a [u8],
    flowspec: Option<Framed<'a>>,
}

impl<'a> Flows<'a> {
    pub(crate) const fn new(objects: &'a [u8]) -> Self {
        Self { rest: objects, flowspec: None }
    }

    fn skip_to_filter(&mut self) {
        while let Some((after, object)) = split_object(self.rest) {
            match object.0.class {
                ObjectClass::FILTER_SPEC => return,
                ObjectClass::FLOWSPEC => self.flowspec = Some(object),
                _ => {}
            }
            self.rest = after;
        }
    }
}

impl<'a> Iterator for Flows<'a> {
    type Item = Flow<'a>;

    fn next(&mut self) -> Option<Flow<'a>> {
        self.skip_to_filter();
        let (start, preceding) = (self.rest, self.flowspec);
        (self.rest, _) = split_object(start)?;
        self.skip_to_filter();
        let objects = start.get(..start.len() - self.rest.len())?;
        Some(Flow { flowspec: preceding.or(self.flowspec), objects })
    }
}
