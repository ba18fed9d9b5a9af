//! Valid messages from a fuzzer's bytes.

use alloc::vec::Vec;

use arbitrary::{Arbitrary, Unstructured};

use super::builder::BundleBuilder;
use crate::rsvp::message::encode::EncodeMessage;
use crate::rsvp::message::table::{Message, MessageKind};
use crate::wire::{BuildError, Generator, with_generator};

/// A valid message, for fuzzing a stack past its parser.
///
/// Needs the feature `arbitrary`.
///
/// Every message, object, C-Type and subobject that this crate decodes can appear, and a
/// [`Receiver`](crate::rsvp::Receiver) refuses none. They may break rules that are warnings, and few
/// suit any one stack: for that, use [`fuzz`](crate::fuzz). Which message a given input yields may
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
    let kind = MessageKind::ALL.get(g.within(0..=MessageKind::ALL.len()))?;
    Some(Message::generate_kind(*kind, g, &()))
}

fn bundle<'a>(
    g: &mut Generator<'a, '_>,
    bytes: &mut Vec<u8>,
) -> Result<Vec<Message<'a>>, BuildError> {
    let mut bundle = BundleBuilder::new(bytes);
    (0..g.within(1..=3))
        .map(|_| message(g).unwrap_or_else(|| Message::generate_kind(MessageKind::Ack, g, &())))
        .map(|message| bundle.push(&message).map(|()| message))
        .collect()
}
