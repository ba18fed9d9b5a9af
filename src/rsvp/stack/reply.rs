//! The PathErr or ResvErr that answers a fault.

use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::header::MessageHeader;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::RawObject;
use crate::rsvp::message::encode::{Appended, EncodeMessage};
use crate::rsvp::object::{ErrorSpec, ReservationStyle, RsvpHop, Style};
use crate::rsvp::typed::writer::{EncodeObjects, ObjectWriter, Rsvp};
use crate::wire::{BuildError, WriteMessage};

/// The PathErr or ResvErr that reports a fault; see [`Error::reply`].
///
/// It copies what identifies the offending message, even objects of an unknown C-Type: the session
/// and the sender, or the session, the scope, the style and the flow descriptor. In the FF style
/// that is the one with the fault, or else the first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Reply<'a> {
    offending: RawMessage<'a>,
    hop: RsvpHop<'a>,
    error_spec: ErrorSpec<'a>,
    fault_offset: usize,
}

impl Error {
    /// The answer to `message`, which has this fault, from the interface `hop`.
    ///
    /// There is one whenever the verdict is [`Notify`](super::Verdict::Notify): the fault has an
    /// [error value](Self::error_value), in a Path or a Resv that says what it is about.
    pub fn reply<'a>(&self, message: RawMessage<'a>, hop: RsvpHop<'a>) -> Option<Reply<'a>> {
        let error_spec = ErrorSpec::new(hop.address, self.error_value()?);
        self.can_answer(&message).then_some(Reply {
            offending: message,
            hop,
            error_spec,
            fault_offset: self.offset(),
        })
    }

    pub(super) fn can_answer(&self, message: &RawMessage<'_>) -> bool {
        let has = |class| sound(message, class).next().is_some();
        let is_identified = match message.message_type() {
            MessageType::PATH => has(ObjectClass::SESSION),
            MessageType::RESV => has(ObjectClass::SESSION) && has(ObjectClass::STYLE),
            _ => false,
        };
        self.error_value().is_some() && is_identified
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
        let first = |class| sound(&self.offending, class).next();
        out.put(&first(ObjectClass::SESSION))?;
        if self.offending.message_type() == MessageType::PATH {
            out.put(&self.error_spec)?;
            return out.put(&[ObjectClass::SENDER_TEMPLATE, ObjectClass::SENDER_TSPEC].map(first));
        }
        out.put(&self.hop)?;
        out.put(&self.error_spec)?;
        let style = first(ObjectClass::STYLE);
        out.put(&[first(ObjectClass::SCOPE), style])?;

        let style: Option<Style> = style.and_then(|style| style.decode_as().ok()?);
        if style.is_none_or(|style| style.style != ReservationStyle::SHARED_EXPLICIT) {
            return out.put(&self.faulty_descriptor());
        }
        out.put(&first(ObjectClass::FLOWSPEC))?;
        sound(&self.offending, ObjectClass::FILTER_SPEC).try_for_each(|filter| out.put(&filter))
    }
}

impl<'a> Reply<'a> {
    /// The FLOWSPEC and the FILTER_SPEC of the flow that has the fault, where they are sound.
    fn faulty_descriptor(&self) -> [Option<RawObject<'a>>; 2] {
        let (mut flowspec, mut filter) = (None, None);
        for object in self.offending.objects().flatten() {
            let is_later = object.offset() > self.fault_offset;
            match object.class() {
                ObjectClass::FLOWSPEC | ObjectClass::FILTER_SPEC
                    if is_later && filter.is_some() =>
                {
                    break;
                }
                ObjectClass::FLOWSPEC => (flowspec, filter) = (Some(object), None),
                ObjectClass::FILTER_SPEC => filter = Some(object),
                _ => {}
            }
        }
        [flowspec, filter].map(|object| object.filter(|object| object.decode().is_ok()))
    }
}

impl Reply<'_> {
    /// Adds `objects`: one, an `Option` of one, or a slice of them. They go as late in the
    /// message as [their class allows](crate::rsvp::message#order).
    #[inline]
    pub const fn append<U: EncodeObjects>(self, objects: U) -> Appended<Self, U> {
        Appended { message: self, objects }
    }
}
