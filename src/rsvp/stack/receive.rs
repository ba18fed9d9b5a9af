//! What to do with a received message (RFC 2205, section 3.10 and appendix B).

use crate::rsvp::code::error_code::{ErrorCode, ErrorValue};
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType, UnknownClass};
use crate::rsvp::frame::checksum::Checksum;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::header::CHECKSUM_OFFSET;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{Framed, RawObject};
use crate::rsvp::message::Bundle;
use crate::rsvp::message::flow::is_in_flow;
use crate::rsvp::message::ignored::{Repeats, is_ignored, is_returned};
use crate::rsvp::message::table::{Message, MessageKind, ReadMessage, Resv};
use crate::rsvp::message::walk::{Judge, Mandatory, first_undecoded};
use crate::rsvp::object::{AttributeBit, AttributeTlvType, LspAttributes};
use crate::rsvp::rules::errors::Rules;
use crate::rsvp::rules::refusal::{Refusal, Refusals, unknown};
use crate::rsvp::rules::table::Rule;
use crate::rsvp::typed::table::ObjectValue;
use crate::wire::rule::FirstOnly;
use crate::wire::{Cause, Support, ValueError};

/// RFC 2205's answer to a received message. These three are all there will be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(clippy::large_enum_variant, reason = "there is no allocator to box with")]
pub enum Verdict<'a> {
    /// Act on it, passing over the objects that you do not support. A fixed-filter Resv may have
    /// [refused flows](Receiver::refused_flows) to answer too.
    Process(Message<'a>),
    /// Drop it and send nothing. The error is for your log.
    Ignore(Error),
    /// Drop it and send [`Error::reply`], a PathErr or a ResvErr.
    Notify(Error),
}

/// The receive rules of a stack: what it supports, which by default is all that this crate decodes.
///
/// ```
/// use mpls_wire::rsvp::object::*;
/// use mpls_wire::{Bandwidth, Support, rsvp::intserv::TokenBucket};
/// use mpls_wire::rsvp::{EncodeMessage, ErrorCode, ObjectClass, RawMessage, Receiver, Verdict};
/// use mpls_wire::rsvp::message::{Path, PathErr};
///
/// const RULES: Receiver =
///     Receiver::new().with_classes(Support::decoded().without(&[ObjectClass::CLASS_TYPE]));
///
/// let session = LspTunnel::new([192, 0, 2, 9], 41, [192, 0, 2, 1]);
/// let path = Path::new(session, RsvpHop::new([192, 0, 2, 1], 0), TimeValues::new(30_000))
///     .append(LabelRequest::new(L3Pid::IPV4))
///     .append(SenderTemplate::from(TunnelSender::new([192, 0, 2, 1], 13)))
///     .append(SenderTspec::new(TokenBucket::new(Bandwidth::ZERO)));
/// let (mut input, mut output) = ([0; 128], [0; 128]);
/// let received = RawMessage::parse(path.append(ClassType::new(1)).encode(&mut input)?)?;
///
/// let Verdict::Notify(error) = RULES.receive(received) else { panic!() };
/// let reply = error.reply(received, RsvpHop::new([192, 0, 2, 2], 0)).unwrap();
/// let sent: PathErr = RawMessage::parse(reply.encode(&mut output)?)?.decode_as()?.unwrap();
/// assert_eq!(sent.error_spec.error.code, ErrorCode::UNKNOWN_OBJECT_CLASS);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Receiver<'s> {
    messages: Support<'s, MessageType>,
    classes: Support<'s, ObjectClass>,
    objects: Support<'s, ObjectType>,
    attributes: Option<KnownAttributes<'s>>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
struct KnownAttributes<'s> {
    tlvs: &'s [AttributeTlvType],
    bits: &'s [AttributeBit],
}

impl KnownAttributes<'_> {
    /// Refuses the first of the `required` attributes in `object` that is not among these.
    #[cold]
    #[inline(never)]
    fn check(&self, object: &RawObject<'_>, required: LspAttributes<'_>) -> Result<(), Refusal> {
        let first = required.tlvs.iter().find_map(|tlv| {
            if !self.tlvs.contains(&tlv.code) {
                let expected = "an attribute TLV that is known";
                return Some((Rule::UNKNOWN_REQUIRED_ATTRIBUTE_TLV, tlv.code.0, expected));
            }
            let bit = tlv.flags()?.bits().find(|&bit| !self.bits.contains(&AttributeBit(bit)))?;
            let bit = u16::try_from(bit).unwrap_or(u16::MAX);
            Some((Rule::UNKNOWN_REQUIRED_ATTRIBUTE_BIT, bit, "an attribute bit that is known"))
        });
        first.map_or(Ok(()), |(rule, value, expected)| {
            unknown(rule, object.error(Cause::Invalid { expected, found: value.into() }), value)
        })
    }
}

impl<'s> Receiver<'s> {
    /// The rules of a stack that supports all that this crate decodes.
    pub const fn new() -> Self {
        Self {
            messages: Support::decoded(),
            classes: Support::decoded(),
            objects: Support::decoded(),
            attributes: None,
        }
    }

    /// Supports these messages.
    #[must_use]
    pub const fn with_messages(self, messages: Support<'s, MessageType>) -> Self {
        Self { messages, ..self }
    }

    /// Supports these classes. One that this crate does not decode comes with all of its C-Types.
    #[must_use]
    pub const fn with_classes(self, classes: Support<'s, ObjectClass>) -> Self {
        Self { classes, ..self }
    }

    /// Supports these C-Types of its classes, and the listed types of any class of your own.
    ///
    /// A message with a mandatory object that you list and this crate does not decode, such as a
    /// SESSION or an RSVP_HOP, is checked like any other, but is processed as [`Message::Unknown`]:
    /// read it from [`RawMessage::objects`]. One bad flow in such a Resv refuses all.
    #[must_use]
    pub const fn with_objects(self, objects: Support<'s, ObjectType>) -> Self {
        Self { objects, ..self }
    }

    /// Knows just these `tlvs` of LSP_REQUIRED_ATTRIBUTES, and these `bits` of its Attribute Flags
    /// TLV. A Path that requires another gets error 29 or 30 (RFC 5420, section 5.2). Without this
    /// call, any is left to you.
    ///
    /// ```
    /// use mpls_wire::rsvp::Receiver;
    /// use mpls_wire::rsvp::object::{AttributeBit, AttributeTlvType};
    ///
    /// const RULES: Receiver = Receiver::new().with_required_attributes(
    ///     &[AttributeTlvType::FLAGS],
    ///     &[AttributeBit::LSP_INTEGRITY_REQUIRED],
    /// );
    /// ```
    #[must_use]
    pub const fn with_required_attributes(
        self,
        tlvs: &'s [AttributeTlvType],
        bits: &'s [AttributeBit],
    ) -> Self {
        Self { attributes: Some(KnownAttributes { tlvs, bits }), ..self }
    }

    /// Says what to do with a message, by its checksum, its type, and then its first fault in wire order.
    ///
    /// Only a Path or a Resv is ever answered. Only a Bundle's framing is checked: pass each of
    /// its [messages](crate::rsvp::message::Bundle::messages) here in turn.
    ///
    /// No fault counts in an object that a specification has a receiver ignore, such as a second
    /// RECORD_ROUTE or a SUGGESTED_LABEL, nor in one that a PathErr, a ResvErr or a Notify copies from
    /// the message in error. If it is malformed, no accessor gives it, and it is
    /// [`Unknown`](crate::rsvp::ObjectValue::Unknown) among the optional objects.
    ///
    /// A well-formed object is refused where a specification tells a receiver to, as for an empty
    /// EXPLICIT_ROUTE, a DIFFSERV without a LABEL_REQUEST, or a hop among the first 32 that the
    /// EXCLUDE_ROUTE rules out. What needs your addresses, your topology or your state is left to you.
    pub fn receive<'a>(&self, message: RawMessage<'a>) -> Verdict<'a> {
        let message = &message;
        if message.checksum() == Checksum::Invalid {
            return refusal(message, invalid_checksum(message));
        }
        let message_type = message.message_type();
        let is_decoded = message_type.is_decoded();
        if !self.messages.includes(is_decoded, |&listed| listed == message_type) {
            return refusal(message, unknown_type(message));
        }
        let judge = Receiving::new(self, message_type);
        match MessageKind::of(message_type) {
            Some(kind) => Message::read(kind, message, judge),
            None if is_decoded => Bundle::framed(message, |_| Ok(()))
                .map_or_else(Verdict::Ignore, |bundle| Verdict::Process(bundle.into())),
            None => Verdict::Process(Message::Unknown((*message).into())),
        }
    }

    /// Whether the stack supports this message, which this crate decodes.
    #[cfg(feature = "arbitrary")]
    pub(crate) fn supports_message(&self, message_type: MessageType) -> bool {
        self.messages.has(message_type)
    }

    /// Reads a Resv whatever is wrong in the objects of its flows.
    pub(super) fn read_around_flows<'a>(&self, raw: &RawMessage<'a>) -> Option<Resv<'a>> {
        let mut judge = Receiving { spares_flows: true, ..Receiving::new(self, MessageType::RESV) };
        Resv::read(raw, &mut judge).filter(|_| !judge.rules.refuses_all_flows())
    }

    /// Why the stack does not know objects of this type, if it does not.
    #[inline]
    pub(crate) fn lacks(&self, object_type: ObjectType, is_decoded: bool) -> Option<ErrorCode> {
        if is_decoded && self.classes.is_plain() && self.objects.is_plain() {
            return None;
        }
        self.lacks_by_lists(object_type)
    }

    /// What is wrong with an object of `raw` that has decoded to `value`, unless it is ignored.
    #[inline(always)]
    pub(super) fn check<'a>(
        &self,
        raw: &RawMessage<'a>,
        framed: Framed<'a>,
        value: Result<&ObjectValue<'a>, &ValueError>,
        rules: &mut Rules,
        out: &mut impl Refusals,
    ) -> Result<(), Refusal> {
        let (class, object) = (framed.0.class, || raw.placed(framed));
        let is_decoded = !matches!(value, Ok(ObjectValue::Unknown(_)));
        match self.lacks(framed.0, is_decoded) {
            None => {}
            Some(ErrorCode::UNKNOWN_OBJECT_CLASS) if class.if_unknown() != UnknownClass::Reject => {
                return Ok(());
            }
            Some(code) => return unsupported(&object(), code),
        }
        // Which rule a malformed object breaks matters only to the rule check, which finds out.
        match value.map_err(|error| (Rule::OBJECT_VALUE, object().malformed(*error)))? {
            ObjectValue::LspRequiredAttributes(required)
                if raw.message_type() == MessageType::PATH =>
            {
                self.attributes.map_or(Ok(()), |known| known.check(&object(), required.attributes))
            }
            value => {
                let user_error = ObjectType::new(ObjectClass::USER_ERROR_SPEC, 1);
                rules.check(raw, framed, value, || self.lacks(user_error, true).is_none(), out)
            }
        }
    }

    fn lacks_by_lists(&self, object_type: ObjectType) -> Option<ErrorCode> {
        let is_ours = object_type.class.is_decoded();
        let is_it = |&listed: &_| listed == object_type;
        let knows_class = self.classes.includes(is_ours, |&listed| listed == object_type.class)
            || (!is_ours && self.objects.includes(false, is_it));
        if !knows_class {
            return Some(ErrorCode::UNKNOWN_OBJECT_CLASS);
        }
        let knows_c_type = self.objects.includes(!is_ours || object_type.is_decoded(), is_it);
        (!knows_c_type).then_some(ErrorCode::UNKNOWN_C_TYPE)
    }
}

#[cold]
pub(super) fn invalid_checksum(message: &RawMessage<'_>) -> Error {
    let (expected, found) =
        ("a checksum that matches the message", message.checksum_field().into());
    message.error_at(CHECKSUM_OFFSET, Cause::Invalid { expected, found })
}

#[cold]
pub(super) fn unknown_type(message: &RawMessage<'_>) -> Error {
    message.error_at(1, Cause::UnknownType { found: message.message_type().0.into() })
}

/// Refuses an `object` whose class or C-Type the stack lacks, as `code` says.
#[cold]
fn unsupported(object: &RawObject<'_>, code: ErrorCode) -> Result<(), Refusal> {
    let is_of_class = code == ErrorCode::UNKNOWN_OBJECT_CLASS;
    let rule = if is_of_class { Rule::UNKNOWN_CLASS } else { Rule::UNKNOWN_C_TYPE };
    unknown(rule, object.unknown(code), object.object_type().into())
}

#[cold]
fn refusal<'a>(message: &RawMessage<'_>, error: Error) -> Verdict<'a> {
    if error.can_answer(message) { Verdict::Notify(error) } else { Verdict::Ignore(error) }
}

struct Receiving<'r> {
    receiver: &'r Receiver<'r>,
    message_type: MessageType,
    spares_flows: bool,
    repeats: Repeats,
    rules: Rules,
}

impl<'a> Judge<'a> for Receiving<'_> {
    type Outcome = Verdict<'a>;

    #[inline]
    fn accept(message: Message<'a>) -> Verdict<'a> {
        Verdict::Process(message)
    }

    #[cold]
    fn refuse(self, raw: &RawMessage<'a>, fields: &[Mandatory]) -> Verdict<'a> {
        if let Some(resv) = self.receiver.with_good_flows(raw) {
            return Verdict::Process(resv.into());
        }
        let mut judge = Self::new(self.receiver, self.message_type);
        match first_undecoded(raw, &mut judge, fields) {
            // The judge has passed it, so the stack supports it.
            Ok(_) => Verdict::Process(Message::Unknown((*raw).into())),
            Err(error) => refusal(raw, error),
        }
    }

    #[inline]
    fn looks_into(&self, _: ObjectClass) -> bool {
        true
    }

    #[inline(always)]
    fn judge(
        &mut self,
        raw: &RawMessage<'a>,
        framed: Framed<'a>,
        value: Result<&ObjectValue<'a>, &ValueError>,
    ) -> Result<(), Error> {
        if self.repeats.is_one(framed.0) {
            return Ok(());
        }
        match self.receiver.check(raw, framed, value, &mut self.rules, &mut FirstOnly) {
            Err((_, error)) if !self.passes_over(framed.0.class, error.error_value()) => Err(error),
            _ => Ok(()),
        }
    }
}

impl<'r> Receiving<'r> {
    #[inline(always)]
    const fn new(receiver: &'r Receiver<'r>, message_type: MessageType) -> Self {
        let repeats = Repeats::in_message(message_type);
        Self { receiver, message_type, spares_flows: false, repeats, rules: Rules::NEW }
    }

    /// Whether the message stands though an object of `class` has a fault, reported as `answer`.
    #[cold]
    #[inline(never)]
    fn passes_over(&self, class: ObjectClass, answer: Option<ErrorValue>) -> bool {
        let is_known = answer.is_none_or(|answer| answer.code != ErrorCode::UNKNOWN_OBJECT_CLASS);
        let is_spared =
            is_returned(self.message_type, class) || (self.spares_flows && is_in_flow(class));
        is_ignored(self.message_type, class) || (is_known && is_spared)
    }
}
