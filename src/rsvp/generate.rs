//! Valid messages from a fuzzer's bytes.

use alloc::vec::Vec;

use arbitrary::{Arbitrary, Unstructured};

use super::message::order::Section;
use super::message::table::MessageKind;
use super::object::*;
use super::{BundleBuilder, EncodeMessage, Message, MessageType, Object, ObjectValue, Objects};
use crate::wire::*;

/// A valid message, for fuzzing a stack past its parser.
///
/// Needs the feature `arbitrary`.
///
/// Every message, object, C-Type and subobject that this crate decodes can appear, and a
/// [`Receiver`](super::Receiver) finds no fault in any. Which message a given input yields may
/// change between releases.
///
/// ```
/// use arbitrary::Unstructured;
/// use mpls_wire::rsvp::{ArbitraryMessage, RawMessage};
///
/// let generated: ArbitraryMessage = Unstructured::new(b"whatever the fuzzer made").arbitrary()?;
/// assert!(RawMessage::parse(generated.as_bytes())?.decode().is_ok());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct ArbitraryMessage {
    bytes: Vec<u8>,
}

impl ArbitraryMessage {
    /// Makes one, and gives it to `check` with the typed message that it was built from, or with
    /// those in it if it is a Bundle. Those are what a parser should find in it.
    ///
    /// # Errors
    /// None today: input that runs out gives a short message.
    pub fn with_messages<R>(
        input: &mut Unstructured<'_>,
        check: impl FnOnce(Self, &[Message<'_>]) -> R,
    ) -> arbitrary::Result<R> {
        with_generator(input, |g| {
            let mut bytes = Vec::new();
            let built = match message(g) {
                Some(message) => message.encode(&mut bytes).map(|_| alloc::vec![message]),
                None => bundle(g, &mut bytes),
            };
            let messages = built.map_err(|_| arbitrary::Error::IncorrectFormat)?;
            Ok(check(Self { bytes }, &messages))
        })
    }

    /// The message.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }
}

impl<'u> Arbitrary<'u> for ArbitraryMessage {
    fn arbitrary(input: &mut Unstructured<'u>) -> arbitrary::Result<Self> {
        Self::with_messages(input, |generated, _| generated)
    }
}

/// Any valid message, or `None` in place of a Bundle.
pub(crate) fn message<'a>(g: &mut Generator<'a, '_>) -> Option<Message<'a>> {
    Message::generate_kind(g.pick(MessageKind::ALL)?, g)
}

fn bundle<'a>(
    g: &mut Generator<'a, '_>,
    bytes: &mut Vec<u8>,
) -> Result<Vec<Message<'a>>, BuildError> {
    let mut bundle = BundleBuilder::new(bytes);
    (0..g.within(1..=3))
        .filter_map(|_| message(g).or_else(|| Message::generate_kind(MessageKind::Ack, g)))
        .map(|message| bundle.push(&message).map(|()| message))
        .collect()
}

/// Whether an optional object of type `T` is to be in the message.
pub(crate) fn includes<T: super::ObjectElement>(g: &mut Generator<'_, '_>) -> bool {
    // The rest of a sender descriptor, and a label request, make no sense without these two.
    T::CLASS == super::ObjectClass::SENDER_TEMPLATE
        || T::CLASS == super::ObjectClass::SENDER_TSPEC
        || g.within(0..=2) == 2
}

/// Adds to a message's `optional` objects what any message may carry and what its grammar groups,
/// and puts them in the order that they are sent in.
pub(crate) fn complete<'a>(
    g: &mut Generator<'a, '_>,
    message_type: MessageType,
    mandatory: &[Object<'a>],
    mut optional: Vec<Object<'a>>,
) -> Objects<'a> {
    sometimes::<Integrity<'_>>(g, &mut optional);
    if message_type != MessageType::HELLO {
        sometimes::<MessageIdAck>(g, &mut optional);
    }
    if !matches!(message_type, MessageType::HELLO | MessageType::ACK) {
        sometimes::<MessageId>(g, &mut optional);
        sometimes::<Null<'_>>(g, &mut optional);
    }
    match message_type {
        MessageType::PATH | MessageType::RECOVERY_PATH => {
            sub_lsps::<SecondaryExplicitRoute<'_>>(g, &mut optional);
        }
        MessageType::NOTIFY => (0..g.within(1..=2)).for_each(|_| {
            let (session, sender, tspec): (Session, SenderTemplate, SenderTspec<'_>) =
                (g.any(), g.any(), g.any());
            optional.extend([Object::new(session), sender.into(), tspec.into()]);
        }),
        _ => {}
    }
    if let Some(ObjectValue::Style(style)) = mandatory.last().map(|object| object.value) {
        flow_descriptors(g, message_type, style.style, &mut optional);
    }
    optional.sort_by_key(|object| Section::of(object.class(), message_type));
    Objects::new(g.keep(&optional))
}

fn sometimes<'a, T>(g: &mut Generator<'a, '_>, objects: &mut Vec<Object<'a>>)
where
    T: Generate<'a> + Into<Object<'a>>,
{
    if g.within(0..=3) == 3 {
        objects.push(g.any::<T>().into());
    }
}

fn sub_lsps<'a, Route>(g: &mut Generator<'a, '_>, objects: &mut Vec<Object<'a>>)
where
    Route: Generate<'a> + Into<Object<'a>>,
{
    for _ in 0..g.one_of([0, 0, 1, 2]) {
        objects.push(g.any::<S2lSubLsp>().into());
        objects.extend(g.any::<Option<Route>>().map(Into::into));
    }
}

fn flow_descriptors<'a>(
    g: &mut Generator<'a, '_>,
    message_type: MessageType,
    style: ReservationStyle,
    objects: &mut Vec<Object<'a>>,
) {
    let is_fixed = style == ReservationStyle::FIXED_FILTER;
    let senders = match style {
        ReservationStyle::WILDCARD_FILTER => 0,
        _ if is_fixed && message_type == MessageType::RESV_ERR => 1,
        _ => g.within(1..=3),
    };
    let has_labels = message_type == MessageType::RESV && g.any();
    objects.push(g.any::<Flowspec<'_>>().into());
    for sender in 0..senders {
        if is_fixed && sender > 0 {
            sometimes::<Flowspec<'_>>(g, objects);
        }
        objects.push(g.any::<FilterSpec>().into());
        if has_labels {
            objects.push(g.any::<AnyLabel<'_>>().into());
            sometimes::<RecordRoute<'_>>(g, objects);
            sub_lsps::<SecondaryRecordRoute<'_>>(g, objects);
        }
    }
}
