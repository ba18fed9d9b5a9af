//! The PathErr or ResvErr that answers a fault.

use crate::rsvp::code::error_code::ErrorValue;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::header::MessageHeader;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{Framed, OBJECT_HEADER_LEN, RawObject};
use crate::rsvp::message::encode::{Appended, EncodeMessage};
use crate::rsvp::message::flow::{Flow, Flows};
use crate::rsvp::message::ignored::{P2MP_ROUTE, SENDER_DESCRIPTOR};
use crate::rsvp::object::{ErrorSpec, ReservationStyle, RsvpHop, Style};
use crate::rsvp::typed::writer::{EncodeObjects, ObjectWriter, Rsvp};
use crate::wire::{BuildError, WriteMessage};

/// The PathErr or ResvErr that reports a fault; see [`Error::reply`].
///
/// It copies what identifies the offending message as that came, even if it is malformed or of an
/// unknown C-Type:
///
/// | reply | copies |
/// |---|---|
/// | PathErr | the session, the whole sender descriptor, and each S2L_SUB_LSP with its route |
/// | ResvErr | the session, the scope, the style, and one flow descriptor with its labels, routes and leaves |
///
/// In the FF style that is the descriptor with the fault, or else the first;
/// [`Receiver::refused_flows`](crate::rsvp::Receiver::refused_flows) answers for the others.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Reply<'a> {
    offending: RawMessage<'a>,
    hop: RsvpHop<'a>,
    error_spec: ErrorSpec<'a>,
    fault_offset: usize,
    /// The flow that it is about, where the fault does not tell.
    flow: Option<Flow<'a>>,
}

impl Error {
    /// The answer to `message`, which has this fault, from the interface `hop`.
    ///
    /// There is one whenever the verdict is [`Notify`](crate::rsvp::Verdict::Notify): the fault has an
    /// [error value](Self::error_value), in a Path or a Resv that says what it is about.
    pub fn reply<'a>(&self, message: RawMessage<'a>, hop: RsvpHop<'a>) -> Option<Reply<'a>> {
        let error_spec = ErrorSpec::new(hop.address, self.error_value()?);
        self.can_answer(&message).then_some(Reply {
            offending: message,
            hop,
            error_spec,
            fault_offset: self.offset(),
            flow: None,
        })
    }

    pub(super) fn can_answer(&self, message: &RawMessage<'_>) -> bool {
        self.error_value().is_some() && is_identified(message)
    }
}

/// Whether `message` is a Path or a Resv that has what its answer must copy.
pub(super) fn is_identified(message: &RawMessage<'_>) -> bool {
    let has = |class| sound(message, class).next().is_some();
    match message.message_type() {
        MessageType::PATH => has(ObjectClass::SESSION),
        MessageType::RESV => has(ObjectClass::SESSION) && has(ObjectClass::STYLE),
        _ => false,
    }
}

/// The objects of `class` that are not malformed.
fn sound<'a>(
    message: &RawMessage<'a>,
    class: ObjectClass,
) -> impl Iterator<Item = RawObject<'a>> + use<'a> {
    message
        .objects()
        .flatten()
        .filter(move |object| object.class() == class && object.decode().is_ok())
}

impl EncodeMessage for Reply<'_> {}

impl WriteMessage<Rsvp> for Reply<'_> {
    fn header(&self) -> MessageHeader<'_> {
        let is_path = self.offending.message_type() == MessageType::PATH;
        MessageHeader::new(if is_path { MessageType::PATH_ERR } else { MessageType::RESV_ERR })
    }

    fn write_body(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put(&sound(&self.offending, ObjectClass::SESSION).next())?;
        if self.offending.message_type() == MessageType::PATH {
            self.write_path_err(out)
        } else {
            self.write_resv_err(out)
        }
    }
}

impl<'a> Reply<'a> {
    pub(super) const fn about(self, flow: Flow<'a>) -> Self {
        Self { flow: Some(flow), ..self }
    }

    /// RFC 2205, section 3.1.7; RFC 3473, section 10.1; RFC 4873, section 7; RFC 4875, section 11.1.
    fn write_path_err(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put(&self.error_spec)?;
        if let Some((object_type, hops)) = self.route_from_fault() {
            out.put_object(object_type, hops)?;
        }
        out.put(&SENDER_DESCRIPTOR.map(|class| self.all(class).next()))?;
        self.all(ObjectClass::SECONDARY_RECORD_ROUTE).try_for_each(|route| out.put(&route))?;
        let is_leaf = |object: &RawObject<'_>| object.class() == ObjectClass::S2L_SUB_LSP;
        let is_route = |object: &RawObject<'_>| {
            object.class() == ObjectClass::SECONDARY_EXPLICIT_ROUTE && object.c_type() == P2MP_ROUTE
        };
        let objects = self.offending.objects().flatten().skip_while(|object| !is_leaf(object));
        objects
            .filter(|object| is_leaf(object) || is_route(object))
            .try_for_each(|object| out.put(&object))
    }

    /// A well-formed EXPLICIT_ROUTE that is refused, from the subobject at fault on (RFC 3209,
    /// section 4.3.6).
    fn route_from_fault(&self) -> Option<Framed<'a>> {
        let route = self.all(ObjectClass::EXPLICIT_ROUTE).next()?;
        if self.error_spec.error != ErrorValue::BAD_EXPLICIT_ROUTE || route.decode().is_err() {
            return None;
        }
        let mut hops = route.value();
        let mut before = self.fault_offset.saturating_sub(route.offset() + OBJECT_HEADER_LEN);
        while let Some(length @ 1..) = hops.get(1).copied().map(usize::from)
            && length <= before
        {
            (hops, before) = (hops.get(length..)?, before - length);
        }
        (!hops.is_empty()).then_some((route.object_type(), hops))
    }

    /// RFC 2205, section 3.1.8; RFC 4875, section 11.2.
    fn write_resv_err(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        out.put(&self.hop)?;
        out.put(&self.error_spec)?;
        let style = sound(&self.offending, ObjectClass::STYLE).next();
        out.put(&[self.all(ObjectClass::SCOPE).next(), style])?;

        let style: Option<Style> = style.and_then(|style| style.decode_as().ok()?);
        let is_shared = style.is_some_and(|style| style.style == ReservationStyle::SHARED_EXPLICIT);
        let flow = self.flow.or_else(|| flow_at_fault(&self.offending, self.fault_offset));
        if let Some(flow) = flow.filter(|_| !is_shared) {
            out.put(&flow.flowspec.map(|flowspec| self.offending.placed(flowspec)))?;
            return self.write_sender(flow, out);
        }
        let faulty = flowspec_at_fault(&self.offending, self.fault_offset);
        out.put(&faulty.or_else(|| self.all(ObjectClass::FLOWSPEC).next()))?;
        Flows::new(self.offending.body())
            .filter(|_| is_shared)
            .try_for_each(|flow| self.write_sender(flow, out))
    }

    fn write_sender(&self, flow: Flow<'a>, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        flow.parts()
            .filter(|(object_type, _)| object_type.class != ObjectClass::LSP_ATTRIBUTES)
            .try_for_each(|(object_type, value)| out.put_object(object_type, value))
    }

    fn all(&self, class: ObjectClass) -> impl Iterator<Item = RawObject<'a>> + use<'a> {
        self.offending.objects().flatten().filter(move |object| object.class() == class)
    }
}

/// The first flow that has the fault at `offset`. Failing that it is the first of all, unless the
/// fault is in a FLOWSPEC that no flow uses.
pub(super) fn flow_at_fault<'a>(resv: &RawMessage<'a>, offset: usize) -> Option<Flow<'a>> {
    let mut flows = Flows::new(resv.body());
    let has_fault = |part| covers(&resv.placed(part), offset);
    flows
        .clone()
        .find(|flow| flow.flowspec.into_iter().chain(flow.parts()).any(has_fault))
        .or_else(|| flows.next().filter(|_| flowspec_at_fault(resv, offset).is_none()))
}

fn flowspec_at_fault<'a>(resv: &RawMessage<'a>, offset: usize) -> Option<RawObject<'a>> {
    let at_fault = resv.objects().flatten().find(|object| covers(object, offset));
    at_fault.filter(|object| object.class() == ObjectClass::FLOWSPEC)
}

fn covers(object: &RawObject<'_>, offset: usize) -> bool {
    let within = offset.checked_sub(object.offset());
    within.is_some_and(|within| within < OBJECT_HEADER_LEN + object.value().len())
}

impl Reply<'_> {
    /// Adds `objects`: one, an `Option` of one, or a slice of them. They go as late in the
    /// message as [their class allows](crate::rsvp::message#order).
    #[inline]
    pub const fn append<U: EncodeObjects>(self, objects: U) -> Appended<Self, U> {
        Appended { message: self, objects }
    }
}
