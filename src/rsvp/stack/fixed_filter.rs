//! Each flow of a fixed-filter Resv stands or falls alone (RFC 2205, section 3.1.8).

use super::receive::{Receiver, Verdict};
use super::reply::{Reply, flow_at_fault};
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::{Element, Error};
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{Framed, RawObject};
use crate::rsvp::message::Resv;
use crate::rsvp::message::entry::Flaws;
use crate::rsvp::message::flow::{Flow, Flows, NO_EXCEPTION, framed, is_in_flow, spoils};
use crate::rsvp::object::{FilterSpec, ReservationStyle, RsvpHop, Style, TimeValues};
use crate::rsvp::rules::errors::Rules;
use crate::rsvp::typed::table::{FindObject, ObjectValue};
use crate::wire::Decode;
use crate::wire::rule::FirstOnly;

/// A flow of a fixed-filter Resv that is not to be acted on; see [`Receiver::refused_flows`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RefusedFlow<'a> {
    message: RawMessage<'a>,
    flow: Flow<'a>,
    error: Error,
}

impl<'a> RefusedFlow<'a> {
    /// Its first fault, or else that of the whole message.
    pub const fn error(&self) -> Error {
        self.error
    }

    /// Its sender, unless that is malformed or of a C-Type that this crate does not decode.
    pub fn filter_spec(&self) -> Option<FilterSpec> {
        let (object_type, value) = self.flow.parts().next()?;
        FilterSpec::read(object_type.c_type, value)
    }

    /// Its own ResvErr, from the interface `hop`, if its fault has an
    /// [error value](Error::error_value).
    pub fn reply(&self, hop: RsvpHop<'a>) -> Option<Reply<'a>> {
        self.error.reply(self.message, hop).map(|reply| reply.about(self.flow))
    }
}

impl Receiver<'_> {
    /// The flows of a fixed-filter Resv that are refused, each of which is owed a ResvErr of its own
    /// (RFC 2205, section 3.1.8). Any other message has none.
    ///
    /// If some flows are good and nothing else is wrong, the verdict is
    /// [`Process`](Verdict::Process), and the Resv's flow descriptors are the good ones. A bad
    /// FLOWSPEC refuses each flow that inherits it. If the verdict is [`Notify`](Verdict::Notify), all
    /// flows are refused, and the one that [`Error::reply`] answers for is left out here.
    ///
    /// A bad flow still refuses all if the flow list does not start with STYLE and FLOWSPEC, or has
    /// two or more object types on which your [support](Self::with_objects) differs from the default.
    ///
    /// ```
    /// use mpls_wire::rsvp::{EncodeMessage, RawMessage, Receiver, object::RsvpHop};
    ///
    /// fn answer_flows(received: RawMessage, hop: RsvpHop, mut send: impl FnMut(&[u8])) {
    ///     for reply in Receiver::new().refused_flows(received).filter_map(|flow| flow.reply(hop)) {
    ///         reply.encode(&mut [0; 1500]).into_iter().for_each(&mut send);
    ///     }
    /// }
    /// ```
    pub fn refused_flows<'a>(
        &self,
        message: RawMessage<'a>,
    ) -> impl Iterator<Item = RefusedFlow<'a>> {
        let (has_any, of_message) = match is_fixed_filter(&message).then(|| self.receive(message)) {
            Some(Verdict::Process(_)) => (true, None),
            Some(Verdict::Notify(error)) => (true, Some(error)),
            Some(Verdict::Ignore(error)) => {
                (matches!(error.element(), Element::Object(it) if is_in_flow(it.class)), None)
            }
            None => (false, None),
        };
        let answered = of_message.and_then(|error| flow_at_fault(&message, error.offset()));
        self.judged_flows(message)
            .take_while(move |_| has_any)
            .filter(move |(flow, _)| answered.is_none_or(|it| start(it) != start(*flow)))
            .filter_map(move |(flow, own)| {
                Some(RefusedFlow { message, flow, error: own.or(of_message)? })
            })
    }

    /// `raw` with its refused flows hidden, if it is a Resv that has those, good ones, and no other
    /// fault.
    pub(super) fn with_good_flows<'a>(&self, raw: &RawMessage<'a>) -> Option<Resv<'a>> {
        if !self.has_mixed_flows(*raw) {
            return None;
        }
        let mut resv = self.read_around_flows(raw)?;
        let flowspecs = framed(raw.body()).filter(|object| object.0.class == ObjectClass::FLOWSPEC);
        let mut objects = flowspecs.chain(Flows::new(raw.body()).flat_map(Flow::parts));
        let differs =
            |object, exception| spoils(object, exception) != self.fault(raw, object).is_some();
        let exception = objects.clone().find(|&object| differs(object, NO_EXCEPTION));
        let exception = exception.map_or(NO_EXCEPTION, |(object_type, _)| object_type);
        resv.optional.set_flaws(Flaws::RefusedFlows(exception));
        objects.all(|object| !differs(object, exception)).then_some(resv)
    }

    /// Tells of each object of `raw`, in wire order, whether it serves refused flows alone.
    pub(super) fn refused_objects<'a>(
        &self,
        raw: RawMessage<'a>,
    ) -> impl FnMut(&RawObject<'a>) -> bool {
        let is_mixed = self.has_mixed_flows(raw);
        let good = self.judged_flows(raw).filter(|(_, fault)| fault.is_none());
        let mut senders = good.clone().map(|(flow, _)| flow.objects.as_ptr_range()).peekable();
        let mut flowspecs = good.filter_map(|(flow, _)| Some(flow.flowspec?.1.as_ptr())).peekable();
        move |object| {
            let at = object.value().as_ptr();
            match object.class() {
                class if !is_mixed || !is_in_flow(class) => false,
                ObjectClass::FLOWSPEC => {
                    while flowspecs.next_if(|&flowspec| flowspec < at).is_some() {}
                    flowspecs.peek() != Some(&at)
                }
                _ => {
                    while senders.next_if(|sender| sender.end < at).is_some() {}
                    senders.peek().is_none_or(|sender| at <= sender.start)
                }
            }
        }
    }

    /// Whether `raw` has both good and bad flows, in an order that leaves no doubt which objects
    /// are whose (RFC 2205, section 3.1.4).
    fn has_mixed_flows(&self, raw: RawMessage<'_>) -> bool {
        let start = [ObjectClass::STYLE, ObjectClass::FLOWSPEC, ObjectClass::FILTER_SPEC];
        let classes = framed(raw.body()).map(|(object_type, _)| object_type.class);
        let list = classes.filter(|&class| class == ObjectClass::STYLE || is_in_flow(class));
        is_fixed_filter(&raw)
            && list.take(start.len()).eq(start)
            && self.judged_flows(raw).any(|(_, fault)| fault.is_some())
            && self.judged_flows(raw).any(|(_, fault)| fault.is_none())
    }

    /// Each flow of `raw`, with its first fault.
    fn judged_flows<'a>(
        &self,
        raw: RawMessage<'a>,
    ) -> impl Iterator<Item = (Flow<'a>, Option<Error>)> + Clone {
        // A FLOWSPEC is judged once, however many flows inherit it.
        let (mut judged, mut inherited) = (None, None);
        Flows::new(raw.body()).map(move |flow| {
            let place = flow.flowspec.map(|(_, value)| value.as_ptr().addr());
            if place != judged {
                (judged, inherited) = (place, flow.flowspec.and_then(|it| self.fault(&raw, it)));
            }
            (flow, inherited.or_else(|| flow.parts().find_map(|part| self.fault(&raw, part))))
        })
    }

    #[inline(never)]
    fn fault<'a>(&self, raw: &RawMessage<'a>, object: Framed<'a>) -> Option<Error> {
        let mut slot = ObjectValue::TimeValues(TimeValues::new(0));
        let decoded = slot.decode(object);
        let value = decoded.as_ref().map(|()| &slot);
        self.check(raw, object, value, &mut { Rules::NEW }, &mut FirstOnly)
            .err()
            .map(|(_, error)| error)
    }
}

/// Tells a flow from another of the same bytes.
fn start(flow: Flow<'_>) -> usize {
    flow.objects.as_ptr().addr()
}

fn is_fixed_filter(raw: &RawMessage<'_>) -> bool {
    raw.message_type() == MessageType::RESV
        && framed(raw.body())
            .find(|(object_type, _)| object_type.class == ObjectClass::STYLE)
            .is_some_and(|(object_type, value)| object_type.c_type == 1 && says_fixed_filter(value))
}

#[inline(always)]
fn says_fixed_filter(style: &[u8]) -> bool {
    Style::decode(style).is_ok_and(|style| style.style == ReservationStyle::FIXED_FILTER)
}

/// Whether the `objects` after a STYLE of the value `style` are flows that may fare differently.
#[inline(always)]
pub(super) fn has_several_flows(style: &[u8], objects: &[u8]) -> bool {
    let mut filters = framed(objects).filter(|object| object.0.class == ObjectClass::FILTER_SPEC);
    says_fixed_filter(style) && filters.nth(1).is_some()
}
