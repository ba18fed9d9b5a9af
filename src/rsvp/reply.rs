//! The PathErr or ResvErr that answers a fault.

use super::message::encode::{WriteMessage, appendable};
use super::message::header::MessageHeader;
use super::object::encode::{ObjectWriter, WriteObjects};
use super::object::{ErrorSpec, ReservationStyle, RsvpHop, Style};
use super::{EncodeMessage, Error, MessageType, ObjectClass, RawMessage, RawObject};
use crate::wire::*;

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

impl WriteMessage for Reply<'_> {
    fn header(&self) -> MessageHeader<'_> {
        let is_path = self.offending.message_type() == MessageType::PATH;
        MessageHeader::new(if is_path { MessageType::PATH_ERR } else { MessageType::RESV_ERR })
    }

    fn write_body(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        let first = |class| sound(&self.offending, class).next();
        first(ObjectClass::SESSION).write_objects(out)?;
        if self.offending.message_type() == MessageType::PATH {
            self.error_spec.write_objects(out)?;
            return [ObjectClass::SENDER_TEMPLATE, ObjectClass::SENDER_TSPEC]
                .map(first)
                .write_objects(out);
        }
        self.hop.write_objects(out)?;
        self.error_spec.write_objects(out)?;
        let style = first(ObjectClass::STYLE);
        [first(ObjectClass::SCOPE), style].write_objects(out)?;

        let style: Option<Style> = style.and_then(|style| style.decode_as().ok()?);
        if style.is_none_or(|style| style.style != ReservationStyle::SHARED_EXPLICIT) {
            return self.faulty_descriptor().write_objects(out);
        }
        first(ObjectClass::FLOWSPEC).write_objects(out)?;
        sound(&self.offending, ObjectClass::FILTER_SPEC)
            .try_for_each(|filter| filter.write_objects(out))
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

appendable!(for Reply<'_>);
