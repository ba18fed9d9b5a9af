//! Decoding for a checker, to which neither an unknown object nor an ignored one is a fault.

use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::message::ignored::{Repeats, is_ignored, is_returned};
use crate::rsvp::message::table::{Message, MessageKind};
use crate::rsvp::message::walk::{Judge, Mandatory, first_fault};
use crate::rsvp::rules::errors::Rules;
use crate::rsvp::typed::table::ObjectValue;
use crate::wire::ValueError;
use crate::wire::rule::FirstOnly;

impl<'a> RawMessage<'a> {
    /// As [`decode`](Self::decode), but it passes over what a receiver does, and applies its rules.
    pub(crate) fn decode_what_counts(&self) -> Result<Message<'a>, Error> {
        match MessageKind::of(self.message_type()) {
            Some(kind) => Message::read(kind, self, Checking::new(self)),
            None => self.decode(),
        }
    }
}

struct Checking {
    repeats: Repeats,
    rules: Rules,
}

impl Checking {
    const fn new(raw: &RawMessage<'_>) -> Self {
        Self { repeats: Repeats::in_message(raw.message_type()), rules: Rules::NEW }
    }
}

impl<'a> Judge<'a> for Checking {
    type Outcome = Result<Message<'a>, Error>;

    fn accept(message: Message<'a>) -> Self::Outcome {
        Ok(message)
    }

    fn refuse(self, raw: &RawMessage<'a>, fields: &[Mandatory]) -> Self::Outcome {
        Err(first_fault(raw, &mut Self::new(raw), fields))
    }

    fn looks_into(&self, _: ObjectClass) -> bool {
        true
    }

    fn judge(
        &mut self,
        raw: &RawMessage<'a>,
        object: Framed<'a>,
        value: Result<&ObjectValue<'a>, &ValueError>,
    ) -> Result<(), Error> {
        let (message_type, class) = (raw.message_type(), object.0.class);
        if self.repeats.is_one(object.0)
            || is_ignored(message_type, class)
            || is_returned(message_type, class)
        {
            return Ok(());
        }
        let value = value.map_err(|error| raw.placed(object).malformed(*error))?;
        self.rules.check(raw, object, value, || true, &mut FirstOnly).map_err(|(_, error)| error)
    }
}
