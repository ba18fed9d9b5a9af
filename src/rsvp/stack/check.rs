//! The rule check: every rule that a message breaks.

use core::iter::FusedIterator;

use super::receive::{Receiver, invalid_checksum, unknown_type};
use super::reply::is_identified;
use super::violation::Violation;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::{ObjectClass, UnknownClass};
use crate::rsvp::frame::checksum::Checksum;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::message::Bundle;
use crate::rsvp::message::ignored::{Repeats, is_ignored, is_returned};
use crate::rsvp::message::table::MessageKind;
use crate::rsvp::message::walk::first_missing;
use crate::rsvp::object::TimeValues;
use crate::rsvp::rules::context::Context;
use crate::rsvp::rules::errors::Rules;
use crate::rsvp::rules::order::Position;
use crate::rsvp::rules::refusal::Broken;
use crate::rsvp::rules::table::Rule;
use crate::rsvp::rules::{malformed, warnings};
use crate::rsvp::typed::table::ObjectValue;
use crate::wire::Cause;
use crate::wire::rule::Refusals;

impl<'a> RawMessage<'a> {
    /// Every rule that it breaks, or that a message in it does if it is a Bundle: errors, warnings
    /// and notes.
    ///
    /// ```
    /// use mpls_wire::rsvp::object::*;
    /// use mpls_wire::rsvp::{EncodeMessage, ErrorValue, RawMessage, Rule, message::Path};
    ///
    /// let session = LspTunnel::new([192, 0, 2, 9], 41, [192, 0, 2, 1]);
    /// let path = Path::new(session, RsvpHop::new([192, 0, 2, 1], 0), TimeValues::new(30_000))
    ///     .append(LabelRequest::new(L3Pid::IPV4))
    ///     .append(ExplicitRoute::new(&[]));
    ///
    /// let mut buffer = [0; 64];
    /// let raw = RawMessage::parse(path.encode(&mut buffer)?)?;
    /// assert!(raw.violations().map(|it| (it.rule(), it.answer())).eq([
    ///     (Rule::ERO_EMPTY, Some(ErrorValue::BAD_EXPLICIT_ROUTE)),
    ///     (Rule::TUNNEL_SENDER_MISSING, None),
    /// ]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// A message gives its checksum first, then the rules of each object in wire order, a rule once
    /// for each object that breaks it, and then its own. A wrong length hides what follows it. An
    /// invalid checksum hides nothing, but then nothing in that message is answered.
    #[inline]
    pub fn violations(&self) -> impl Iterator<Item = Violation> + Clone + use<'a> {
        let own = Violations::new(*self, true);
        // A receiver drops a faulty Bundle whole.
        let is_received = own.is_received && self.messages().all(|framed| framed.is_ok());
        own.chain(self.messages().flat_map(move |framed| {
            let broken = framed.ok().map(|message| Violations::new(message, is_received));
            broken.into_iter().flatten().chain(framed.err().map(Violation::in_framing))
        }))
    }
}

/// Tries one object at a time, and then the message.
#[derive(Debug, Clone)]
struct Violations<'a> {
    raw: RawMessage<'a>,
    /// Whether a receiver looks into it at all.
    is_received: bool,
    /// Whether a fault in it can be answered, once that has been asked.
    is_identified: Option<bool>,
    context: Context<'a>,
    position: Position,
    repeats: Repeats,
    rules: Rules,
    /// The objects that are still to be tried; `None` once the message itself has been.
    rest: Option<&'a [u8]>,
    /// What was tried last, if that is an object, and what is left to tell of it.
    object: Option<Framed<'a>>,
    broken: Broken,
}

impl<'a> Violations<'a> {
    #[inline]
    fn new(raw: RawMessage<'a>, is_received: bool) -> Self {
        let (mut broken, is_intact) = (Broken::NONE, raw.checksum() != Checksum::Invalid);
        if !is_intact {
            broken.refuse((Rule::CHECKSUM, invalid_checksum(&raw)));
        }
        Self {
            raw,
            is_received: is_received && is_intact,
            is_identified: None,
            context: Context::of(raw),
            position: Position::default(),
            repeats: Repeats::in_message(raw.message_type()),
            rules: Rules::NEW,
            rest: Some(raw.body()),
            object: None,
            broken,
        }
    }

    /// Tries the first of `objects`, or the message if there is none.
    #[inline]
    fn advance(&mut self, objects: &'a [u8]) {
        let Self { raw, broken, .. } = self;
        self.object = None;
        let Some(kind) = MessageKind::of(raw.message_type()) else { return untyped(raw, broken) };
        if objects.is_empty() {
            if let Some(error) = first_missing(raw, kind.fields()) {
                broken.refuse((malformed::when_missing(raw.message_type()), error));
            }
            return warnings::of_message(&self.context, broken);
        }
        match raw.split_object(objects) {
            Ok((rest, object)) => {
                (self.rest, self.object) = (Some(rest), Some(object));
                self.one_object(object);
            }
            Err(error) => broken.refuse((Rule::OBJECT_LENGTH, error)),
        }
    }

    #[inline]
    fn one_object(&mut self, object: Framed<'a>) {
        let Self { raw, context, position, rules, broken: out, .. } = self;
        let (message_type, class) = (raw.message_type(), object.0.class);
        let is_ignored = self.repeats.is_one(object.0) || is_ignored(message_type, class);
        let is_returned = is_returned(message_type, class);
        let mut value = ObjectValue::TimeValues(TimeValues::new(0));
        match value.decode(object) {
            Ok(()) if is_ignored || is_returned => {}
            Ok(()) => {
                let judged = Receiver::new().check(raw, object, Ok(&value), rules, out);
                _ = out.take(judged);
                warnings::of_object(context, object, &value, out);
            }
            Err(_) if is_returned => {}
            Err(_) if class == ObjectClass::SUGGESTED_LABEL => {
                out.insert(Rule::SUGGESTED_LABEL_MALFORMED);
            }
            Err(_) if is_ignored => out.insert(Rule::IGNORED_OBJECT_MALFORMED),
            Err(error) => {
                let object = raw.placed(object);
                let error = object.malformed(error);
                out.refuse((malformed::in_value(&object, &error), error));
            }
        }
        position.pass(context, object.0, out);
        if class.is_private() && object.1.is_empty() && class.if_unknown() != UnknownClass::Reject {
            out.insert(Rule::VENDOR_ENTERPRISE_MISSING);
        } else if let ObjectValue::Unknown(_) = value {
            out.insert(match (class.is_decoded(), class.if_unknown()) {
                (true, _) => Rule::UNKNOWN_C_TYPE,
                (false, UnknownClass::Reject) => Rule::UNKNOWN_CLASS,
                (false, _) => Rule::UNKNOWN_CLASS_SKIPPED,
            });
        }
    }

    #[inline]
    fn is_answered(&mut self, rule: Rule) -> bool {
        self.is_received
            && rule.answer().is_some()
            && *self.is_identified.get_or_insert_with(|| is_identified(&self.raw))
    }
}

impl Iterator for Violations<'_> {
    type Item = Violation;

    #[inline]
    fn next(&mut self) -> Option<Violation> {
        loop {
            let Some((rule, error)) = self.broken.pop() else {
                let objects = self.rest.take()?;
                self.advance(objects);
                continue;
            };
            let (is_answered, any_cause) = (self.is_answered(rule), Cause::Missing { element: "" });
            return Some(match (error, self.object) {
                (Some(error), _) => Violation::refusal(rule, error, is_answered),
                (None, Some(object)) => {
                    Violation::at(rule, self.raw.placed(object).error(any_cause), is_answered)
                }
                (None, None) => Violation::at(rule, self.raw.error_at(0, any_cause), is_answered),
            });
        }
    }
}

impl FusedIterator for Violations<'_> {}

/// Tries a message that has no row.
#[inline]
fn untyped(raw: &RawMessage<'_>, out: &mut Broken) {
    if raw.message_type() != MessageType::BUNDLE {
        out.refuse((Rule::UNKNOWN_MESSAGE, unknown_type(raw)));
    } else if let Err(error) = Bundle::has_messages(raw) {
        out.refuse((Rule::BUNDLE_EMPTY, error));
    }
}
