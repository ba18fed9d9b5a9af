//! Valid PDUs from a fuzzer's bytes.

use alloc::vec::Vec;

use arbitrary::{Arbitrary, Unstructured};

use super::builder::PduBuilder;
use crate::ldp::code::dialect::{CodePoint, CrLdp, Dialect};
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::fec::PrefixFec;
use crate::ldp::message::table::{Message, MessageKind};
use crate::ldp::message::{KeepAlive, LabelRelease, LabelWithdraw, PrivateMessage};
use crate::wire::{Generate, Generator, with_generator};

/// A valid PDU and the dialect that it is in, for fuzzing a stack past its parser.
///
/// Needs the feature `arbitrary`.
///
/// It holds up to four messages and is at most 4096 bytes long. Every message, TLV and FEC element
/// that this crate decodes can appear, and a [`Receiver`](crate::ldp::Receiver) refuses none, though it
/// ignores the private ones. They may break rules that are warnings, and few suit any one stack: for
/// that, use [`fuzz`](crate::fuzz).
/// Which PDU a given input yields may change between releases.
///
/// ```
/// use arbitrary::Unstructured;
/// use mpls_wire::ldp::{ArbitraryPdu, Dialect, Pdu};
///
/// let mut input = Unstructured::new(b"whatever the fuzzer came up with");
/// let generated = ArbitraryPdu::in_dialect(&mut input, Dialect::new())?;
/// assert!(Pdu::parse(generated.as_bytes())?.messages().all(|raw| raw.is_ok()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct ArbitraryPdu {
    bytes: Vec<u8>,
    dialect: Dialect,
}

impl ArbitraryPdu {
    /// Makes one in `dialect`, where [`Arbitrary`] chooses the dialect too.
    ///
    /// # Errors
    /// None today: input that runs out gives a short PDU.
    pub fn in_dialect(input: &mut Unstructured<'_>, dialect: Dialect) -> arbitrary::Result<Self> {
        Self::with_messages(input, dialect, |generated, _| generated)
    }

    /// Makes one in `dialect`, and gives it to `check` with the typed messages that it was built
    /// from. Those are what a parser should find in it.
    ///
    /// ```
    /// use arbitrary::Unstructured;
    /// use mpls_wire::ldp::{ArbitraryPdu, Dialect, Pdu};
    ///
    /// let mut input = Unstructured::new(b"whatever the fuzzer came up with");
    /// ArbitraryPdu::with_messages(&mut input, Dialect::new(), |generated, built| {
    ///     let pdu = Pdu::parse(generated.as_bytes()).unwrap();
    ///     let parsed: Vec<_> = pdu.messages().map(|raw| raw.unwrap().decode().unwrap()).collect();
    ///     assert_eq!(parsed, built);
    /// })?;
    /// # Ok::<(), arbitrary::Error>(())
    /// ```
    ///
    /// # Errors
    /// None today: input that runs out gives a short PDU.
    pub fn with_messages<R>(
        input: &mut Unstructured<'_>,
        dialect: Dialect,
        check: impl FnOnce(Self, &[Message<'_>]) -> R,
    ) -> arbitrary::Result<R> {
        with_generator(input, |g| {
            let mut bytes = Vec::new();
            let mut pdu = PduBuilder::new(&mut bytes, g.any()).with_dialect(dialect);
            let mut messages: Vec<_> = (0..g.within(1..=4))
                .map(|_| message(g, &dialect))
                .filter(|message| pdu.push(message).is_ok())
                .collect();
            if messages.is_empty() {
                let spare = Message::from(KeepAlive::new(0));
                pdu.push(&spare).map_err(|_| arbitrary::Error::IncorrectFormat)?;
                messages.push(spare);
            }
            Ok(check(Self { bytes, dialect }, &messages))
        })
    }

    /// The PDU.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The dialect to read it in.
    pub const fn dialect(&self) -> Dialect {
        self.dialect
    }
}

impl<'u> Arbitrary<'u> for ArbitraryPdu {
    fn arbitrary(input: &mut Unstructured<'u>) -> arbitrary::Result<Self> {
        let dialect = input.arbitrary()?;
        Self::in_dialect(input, dialect)
    }
}

impl<'u> Arbitrary<'u> for Dialect {
    fn arbitrary(input: &mut Unstructured<'u>) -> arbitrary::Result<Self> {
        with_generator(input, |g| Ok(g.any()))
    }
}

impl<'a> Generate<'a> for Dialect {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let cr_ldp = g.one_of([CrLdp::Rfc3212, CrLdp::Rfc3212, CrLdp::Draft00]);
        let dialect = Self::new().with_cr_ldp(cr_ldp).with_flat_feedback(g.within(0..=2) == 2);
        (0..g.one_of([0, 0, 1, 4])).fold(dialect, |dialect, _| {
            let moved = g.pick(CodePoint::ALL).map(|point| (point, g.within(0x0400..=0x0BFF)));
            // Not onto a row, which could then not be generated.
            let is_free = |number| MessageType(number).name().or(TlvType(number).name()).is_none();
            let moved = moved.filter(|&(_, number)| number.try_into().is_ok_and(is_free));
            dialect.with_code_points(moved.as_slice()).unwrap_or(dialect)
        })
    }
}

/// Any valid message.
pub(crate) fn message<'a>(g: &mut Generator<'a, '_>, dialect: &Dialect) -> Message<'a> {
    match g.pick(MessageKind::ALL) {
        Some(kind) if g.within(0..=31) != 31 => {
            let mut message = Message::generate_kind(kind, g, dialect);
            fit_fec(&mut message, g.any());
            message
        }
        _ => g.any::<PrivateMessage<'_>>().into(),
    }
}

/// Only a mapping has several elements, and only a withdrawal or a release has the wildcard
/// (RFC 5036, section 3.4.1). A typed wildcard is never mapped (RFC 5918, section 4).
fn fit_fec(message: &mut Message<'_>, spare: PrefixFec) {
    let (fec, may_be_several, wildcards): (_, _, &[FecType]) = match message {
        Message::LabelMapping(mapping) => (&mut mapping.fec, true, &[]),
        Message::LabelRequest(request) => (&mut request.fec, false, &[FecType::TYPED_WILDCARD]),
        Message::LabelAbortRequest(abort) => (&mut abort.fec, false, &[]),
        Message::LabelWithdraw(LabelWithdraw { fec, .. })
        | Message::LabelRelease(LabelRelease { fec, .. }) => {
            (fec, false, &[FecType::WILDCARD, FecType::TYPED_WILDCARD])
        }
        _ => return,
    };
    let code = fec.first().code();
    if matches!(code, FecType::WILDCARD | FecType::TYPED_WILDCARD) && !wildcards.contains(&code) {
        *fec = spare.into();
    } else if !may_be_several {
        *fec = fec.first().into();
    }
}
