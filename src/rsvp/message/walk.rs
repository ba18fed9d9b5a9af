//! The one walk over a message's objects. `decode` and `receive` differ only in their [`Judge`].

use super::entry::{CommonPlaces, Flaws};
use super::ignored::Excuses;
use super::optional::Objects;
use super::table::Message;
use crate::rsvp::code::error_code::ErrorCode;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{Framed, RawObject, split_object};
use crate::rsvp::object::TimeValues;
use crate::rsvp::typed::table::{ObjectValue, TypedObject};
use crate::wire::{Cause, MAX_MANDATORY, Place, ValueError, place_of};

/// Decides, as a [`Walk`] goes, what refuses the message.
pub trait Judge<'a> {
    /// What comes of a message.
    type Outcome;

    /// The outcome for a message that has been read.
    fn accept(message: Message<'a>) -> Self::Outcome;

    /// The outcome for `raw`, which has a fault or lacks one of its `fields`.
    fn refuse(self, raw: &RawMessage<'a>, fields: &[Mandatory]) -> Self::Outcome;

    /// Whether it has to see every object of `class`, even a well-formed one of the usual C-Type.
    fn looks_into(&self, class: ObjectClass) -> bool;

    /// Looks at `object` of `raw`, which has decoded to `value`.
    fn judge(
        &mut self,
        raw: &RawMessage<'a>,
        object: Framed<'a>,
        value: Result<&ObjectValue<'a>, &ValueError>,
    ) -> Result<(), Error>;
}

/// The judge of `decode`, which refuses only what cannot be read and is not ignored.
pub(crate) struct Lenient(Excuses);

impl Lenient {
    pub(crate) const NEW: Self = Self(Excuses::NEW);
}

impl<'a> Judge<'a> for Lenient {
    type Outcome = Result<Message<'a>, Error>;

    #[inline(always)]
    fn accept(message: Message<'a>) -> Self::Outcome {
        Ok(message)
    }

    #[cold]
    fn refuse(self, raw: &RawMessage<'a>, fields: &[Mandatory]) -> Self::Outcome {
        Err(first_fault(raw, &mut { Self::NEW }, fields))
    }

    #[inline(always)]
    fn looks_into(&self, _: ObjectClass) -> bool {
        false
    }

    #[inline(always)]
    fn judge(
        &mut self,
        raw: &RawMessage<'a>,
        object: Framed<'a>,
        value: Result<&ObjectValue<'a>, &ValueError>,
    ) -> Result<(), Error> {
        match value {
            Err(error) if !self.0.cover(raw, object) => Err(raw.placed(object).malformed(*error)),
            _ => Ok(()),
        }
    }
}

/// An object that is a message's field.
#[derive(Debug)]
pub struct Mandatory {
    name: &'static str,
    class: ObjectClass,
}

impl Mandatory {
    pub(crate) const fn of<'a, T: TypedObject<'a>>() -> Self {
        Self { name: T::NAME, class: T::CLASS }
    }
}

/// Goes through a message's objects, decodes each, and shows it to the judge.
///
/// A typed message has it [find](Self::find) each of its fields, [judge](Self::judge_others) the other
/// objects, and then [decode](Self::decode) the fields: last, so that they go straight into the
/// message. A walk only fails, and [`first_fault`] says why.
pub(crate) struct Walk<'a, 'w, J> {
    raw: &'w RawMessage<'a>,
    judge: &'w mut J,
    /// What follows the fields so far, if they came first and in order.
    rest: Option<&'a [u8]>,
    /// Where each field was found, and how many have been.
    places: [Place; MAX_MANDATORY],
    found: usize,
    common: CommonPlaces,
}

impl<'a, 'w, J: Judge<'a>> Walk<'a, 'w, J> {
    #[inline(always)]
    pub(crate) fn new(raw: &'w RawMessage<'a>, judge: &'w mut J) -> Self {
        let (rest, places, common) = (Some(raw.body()), [0; MAX_MANDATORY], CommonPlaces::NONE);
        Self { raw, judge, rest, places, found: 0, common }
    }

    /// The next field: the first object of the class of `T`.
    #[inline(always)]
    pub(crate) fn find<T: TypedObject<'a>>(&mut self) -> Option<Framed<'a>> {
        let next = self.rest.filter(|rest| rest.get(2) == Some(&T::CLASS.0));
        let at = next.unwrap_or_else(|| first_of(T::CLASS, self.raw.body()));
        let (after, object) = split_object(at)?;
        self.rest = next.map(|_| after);
        *self.places.get_mut(self.found)? = place_of(at);
        self.found += 1;
        Some(object)
    }

    /// Judges what follows the fields or, if they are not first and in order, all objects.
    #[inline(always)]
    pub(crate) fn judge_others(&mut self) -> Option<()> {
        let mut common = CommonPlaces::NONE;
        judge_all(self.raw, self.judge, self.rest.unwrap_or(self.raw.body()), &mut common).ok()?;
        self.common = common;
        Some(())
    }

    /// Decodes a field, and judges it unless that has been done.
    #[inline(always)]
    pub(crate) fn decode<T: TypedObject<'a>>(&mut self, object: Framed<'a>) -> Option<T> {
        let field = T::read(object.0.c_type, object.1)?;
        if self.rest.is_some() && self.judge.looks_into(T::CLASS) {
            self.judge.judge(self.raw, object, Ok(&field.into())).ok()?;
        }
        Some(field)
    }

    /// All objects but the fields.
    #[inline(always)]
    pub(crate) fn optional(self, _: &[Mandatory]) -> Objects<'a> {
        Objects::received(self.raw.body(), self.places, self.common)
    }
}

/// `objects` from the first of `class` on; none if there is no such object.
#[inline(never)]
fn first_of(class: ObjectClass, mut objects: &[u8]) -> &[u8] {
    while let Some((after, (object_type, _))) = split_object(objects) {
        if object_type.class == class {
            return objects;
        }
        objects = after;
    }
    &[]
}

/// Decodes and judges `objects` of `raw`, which run to its end.
#[inline(never)]
pub(crate) fn judge_all<'a>(
    raw: &RawMessage<'a>,
    judge: &mut impl Judge<'a>,
    mut objects: &'a [u8],
    common: &mut CommonPlaces,
) -> Result<(), Error> {
    let mut slot = ObjectValue::TimeValues(TimeValues::new(0));
    while !objects.is_empty() {
        let (after, object) = raw.split_object(objects)?;
        common.note(object.0.class, place_of(objects));
        if judge.looks_into(object.0.class) {
            let decoded = slot.decode(object);
            if decoded.is_err() {
                common.flaws = Flaws::Ignored;
            }
            judge.judge(raw, object, decoded.as_ref().map(|()| &slot))?;
        } else if !ObjectValue::is_sound_and_usual(object) {
            judge_unusual(raw, judge, objects, common)?;
        }
        objects = after;
    }
    Ok(())
}

/// Decodes and judges the first of `objects`, out of the way of the loop over the usual ones.
#[inline(never)]
fn judge_unusual<'a>(
    raw: &RawMessage<'a>,
    judge: &mut impl Judge<'a>,
    objects: &'a [u8],
    common: &mut CommonPlaces,
) -> Result<(), Error> {
    let (_, object) = raw.split_object(objects)?;
    let mut slot = ObjectValue::TimeValues(TimeValues::new(0));
    let decoded = slot.decode(object);
    if decoded.is_err() {
        common.flaws = Flaws::Ignored;
    }
    judge.judge(raw, object, decoded.as_ref().map(|()| &slot))
}

/// The first fault of `raw` in wire order, or else why one of its `fields` cannot be had.
#[cold]
#[inline(never)]
pub(crate) fn first_fault<'a>(
    raw: &RawMessage<'a>,
    judge: &mut impl Judge<'a>,
    fields: &[Mandatory],
) -> Error {
    match first_undecoded(raw, judge, fields) {
        Ok(field) => field.unknown(ErrorCode::UNKNOWN_C_TYPE),
        Err(error) => error,
    }
}

/// The first of the `fields` of `raw` whose C-Type this crate does not decode, if a walk has failed
/// for that alone; or else the first fault.
#[cold]
#[inline(never)]
pub(crate) fn first_undecoded<'a>(
    raw: &RawMessage<'a>,
    judge: &mut impl Judge<'a>,
    fields: &[Mandatory],
) -> Result<RawObject<'a>, Error> {
    judge_all(raw, judge, raw.body(), &mut { CommonPlaces::NONE })?;
    first_missing(raw, fields).map_or(Ok(()), Err)?;
    let present = fields.iter().filter_map(|field| split_object(first_of(field.class, raw.body())));
    let undecoded = present.map(|(_, object)| object).find(|object| !object.0.is_decoded());
    let none = || raw.error_at(0, Cause::Missing { element: "an object" });
    undecoded.map(|object| raw.placed(object)).ok_or_else(none)
}

/// The error for the first of its `fields` that `raw` has no object for.
pub(crate) fn first_missing(raw: &RawMessage<'_>, fields: &[Mandatory]) -> Option<Error> {
    let field = fields.iter().find(|field| first_of(field.class, raw.body()).is_empty())?;
    Some(raw.error_at(0, Cause::Missing { element: field.name }))
}
