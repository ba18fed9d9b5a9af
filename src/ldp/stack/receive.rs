//! What to do with a received message (RFC 5036, sections 3.3, 3.5 and 3.5.1.2).

use core::cell::Cell;

use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::identifier::{LdpId, OwnerId};
use crate::ldp::code::max_length::MaxPduLength;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::private::owner;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::{TlvHeader, TlvType};
use crate::ldp::fec::FecElement;
use crate::ldp::fec::list::Fec;
use crate::ldp::frame::error::{Element, Error};
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::pdu::{PREAMBLE_LEN, Pdu, total_length};
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::ignored::Ignored;
use crate::ldp::message::shortcut::prefix_mapping;
use crate::ldp::message::table::{Message, MessageKind};
use crate::ldp::message::walk::{Judge, Mandatory, first_fault};
use crate::ldp::tlv::AnyLabel;
use crate::ldp::typed::table::{TlvKind, TlvValue};
use crate::wire::{AddressFamily, Cause, Support, ValueError, cold};

/// RFC 5036's answer to a received message. These three are all there will be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(clippy::large_enum_variant, reason = "there is no allocator to box with")]
pub enum Verdict<'a> {
    /// Act on it, passing over the TLVs that you do not support.
    Process(Message<'a>),
    /// Drop it and send nothing. The error is for your log.
    Ignore(Error),
    /// Drop it and send [`Error::notification`]; then close the session if the error
    /// [is fatal](Error::is_fatal), or the message was an Initialization.
    Notify(Error),
}

/// The receive rules of a stack: its dialect, and what it supports.
///
/// By default it supports all that this crate decodes, except vendor-private and experimental
/// types, whose data only their owners understand.
///
/// ```
/// use mpls_wire::Support;
/// use mpls_wire::ldp::{MessageType, RawMessage, Receiver, StatusCode, Verdict};
///
/// const RULES: Receiver =
///     Receiver::new().with_messages(Support::decoded().without(&[MessageType::QUERY]));
///
/// let query = RawMessage::parse(&[0x04, 0x09, 0, 4, 0, 0, 0, 11])?;
/// let Verdict::Notify(error) = RULES.receive(query) else { panic!() };
/// assert_eq!(error.notification(1).status.code, StatusCode::UNKNOWN_MESSAGE_TYPE);
/// # Ok::<(), mpls_wire::ldp::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Receiver<'s> {
    pub(super) dialect: Dialect,
    messages: Support<'s, MessageType>,
    pub(super) tlvs: Support<'s, TlvType>,
    fecs: Support<'s, FecType>,
    families: Support<'s, AddressFamily>,
    pub(super) owners: Support<'s, OwnerId>,
}

impl<'s> Receiver<'s> {
    /// The rules of a stack that speaks the default dialect.
    pub const fn new() -> Self {
        Self {
            dialect: Dialect::new(),
            messages: Support::decoded(),
            tlvs: Support::decoded(),
            fecs: Support::decoded(),
            families: Support::decoded(),
            owners: Support::decoded(),
        }
    }

    /// Reads in `dialect`. A moved type can be listed by its constant or by its number there.
    #[must_use]
    pub const fn with_dialect(self, dialect: Dialect) -> Self {
        Self { dialect, ..self }
    }

    /// Supports these messages.
    #[must_use]
    pub const fn with_messages(self, messages: Support<'s, MessageType>) -> Self {
        Self { messages, ..self }
    }

    /// Supports these TLVs.
    #[must_use]
    pub const fn with_tlvs(self, tlvs: Support<'s, TlvType>) -> Self {
        Self { tlvs, ..self }
    }

    /// Supports these FEC elements. One that this crate does not decode must be assigned or
    /// private, and arrives as [`FecElement::Unknown`].
    #[must_use]
    pub const fn with_fecs(self, fecs: Support<'s, FecType>) -> Self {
        Self { fecs, ..self }
    }

    /// Supports these address families. One that this crate does not decode must be assigned, and
    /// arrives as an `Unknown` element or address list.
    #[must_use]
    pub const fn with_address_families(self, families: Support<'s, AddressFamily>) -> Self {
        Self { families, ..self }
    }

    /// Supports its private types only under these Vendor or Experiment IDs, not under any.
    #[must_use]
    pub const fn with_owners(self, owners: Support<'s, OwnerId>) -> Self {
        Self { owners, ..self }
    }

    /// Checks a PDU's header against the session that it arrived on.
    ///
    /// # Errors
    /// Bad PDU Length or Bad LDP Identifier, both fatal.
    pub fn check_pdu(
        &self,
        pdu: Pdu<'_>,
        peer: LdpId,
        max_length: MaxPduLength,
    ) -> Result<(), Error> {
        total_length(pdu.as_bytes(), max_length.effective())?;
        let sender = pdu.ldp_id();
        let (offset, expected, found) = if sender.lsr_id != peer.lsr_id {
            (PREAMBLE_LEN, "the peer's LSR ID", sender.lsr_id.to_bits())
        } else if sender.label_space != peer.label_space {
            (PREAMBLE_LEN + 4, "the peer's label space", sender.label_space.0.into())
        } else {
            return Ok(());
        };
        let cause = Cause::Invalid { expected, found };
        Err(Error::new(StatusCode::BAD_LDP_IDENTIFIER, Element::Pdu, offset, cause))
    }

    /// Judges a message by its first fault in wire order.
    ///
    /// A faulty Hello is ignored, since discovery has no session to answer on. For the same
    /// reason, send nothing in answer to whatever else arrives over UDP.
    #[inline(always)]
    pub fn receive<'a>(&self, message: RawMessage<'a>) -> Verdict<'a> {
        match prefix_mapping(&message) {
            Some(mapping) if self.supports_prefix_mapping(mapping.fec.first()) => {
                Verdict::Process(mapping.into())
            }
            _ => cold(&message, |message| self.walk(message)),
        }
    }

    #[inline(always)]
    fn supports_prefix_mapping(&self, element: FecElement<'_>) -> bool {
        self.messages.has(MessageType::LABEL_MAPPING)
            && self.tlvs.has(TlvType::FEC)
            && self.tlvs.has(TlvType::GENERIC_LABEL)
            && self.fecs.has(FecType::PREFIX)
            && matches!(element, FecElement::Prefix(fec) if self.families.has(fec.prefix.family()))
    }

    #[inline(never)]
    pub(crate) fn walk<'a>(&self, message: &RawMessage<'a>) -> Verdict<'a> {
        let message_type = message.message_type();
        let kind = self.dialect.message_kind(message_type);
        let is_it = move |&listed: &_| {
            listed == message_type || Some(listed) == kind.map(|kind| kind.code())
        };
        let is_owned = || kind.is_some() || supports_owner(&self.owners, message.owner());
        if !self.messages.includes(kind.is_some(), is_it) || !is_owned() {
            let cause = Cause::UnknownType { found: message_type.0.into() };
            return refusal(message, message.error(StatusCode::UNKNOWN_MESSAGE_TYPE, cause));
        }
        let Some(kind) = kind else {
            return message.untyped().map_or_else(Verdict::Notify, Verdict::Process);
        };
        let judge = Receiving { receiver: self, kind: Some(kind), seen: Seen::default() };
        Message::read(kind, message, judge)
    }

    /// Its place among the [`CAPABILITIES`], if `tlv` is one in a message that announces them.
    fn capability_index(&self, tlv_type: TlvType, message: Option<MessageKind>) -> Option<usize> {
        matches!(message?, MessageKind::Initialization | MessageKind::Capability)
            .then(|| CAPABILITIES.iter().position(|&capability| capability == tlv_type))?
    }

    /// To a stack without RFC 5561, a capability is a TLV like any other.
    fn supports_capabilities(&self) -> bool {
        self.messages.includes(true, |&listed| listed == MessageType::CAPABILITY)
    }

    fn check_family(&self, family: AddressFamily) -> Result<(), Refusal> {
        if self.families.includes(family.name().is_some(), |&listed| listed == family) {
            return Ok(());
        }
        Err((StatusCode::UNSUPPORTED_ADDRESS_FAMILY, Cause::UnsupportedFamily { found: family }))
    }

    fn check_fec(&self, fec: &Fec<'_>) -> Result<(), Refusal> {
        if self.fecs.is_plain() && self.families.is_plain() && fec.lone().is_some_and(is_plain) {
            return Ok(());
        }
        let check_type = |code: FecType, decoded| {
            let is_supported = self.fecs.includes(decoded, |&listed| listed == code);
            let cause = Cause::UnknownType { found: code.0.into() };
            if is_supported { Ok(()) } else { Err((StatusCode::UNKNOWN_FEC, cause)) }
        };
        // A typed wildcard counts alone, and needs the type that it stands for (RFC 5918, section 4).
        let wildcard = fec.typed_wildcard();
        if let Some(wildcard) = wildcard {
            check_type(wildcard.fec_type, wildcard.fec_type.has_known_wildcard())?;
        }
        wildcard.map_or(*fec, Fec::from).iter().try_for_each(|element| {
            check_type(element.code(), element.code().name().is_some())?;
            element.family().map_or(Ok(()), |family| self.check_family(family))
        })
    }
}

/// Whether a stack that supports just what the crate decodes is sure to support `element`.
#[inline(always)]
const fn is_plain(element: &FecElement<'_>) -> bool {
    !matches!(element, FecElement::TypedWildcard(_) | FecElement::Unknown(_))
}

#[cold]
fn refusal<'a>(message: &RawMessage<'_>, error: Error) -> Verdict<'a> {
    let is_unanswered = match error.status() {
        StatusCode::UNKNOWN_MESSAGE_TYPE => message.u_bit(),
        _ => message.message_type() == MessageType::HELLO,
    };
    if is_unanswered { Verdict::Ignore(error) } else { Verdict::Notify(error) }
}

/// Whether a stack with these `tlvs` and `owners` knows `tlv`, which has the row `kind`.
#[inline(always)]
pub(super) fn supports(
    tlvs: &Support<'_, TlvType>,
    owners: &Support<'_, OwnerId>,
    (header, value): Framed<'_>,
    kind: Option<TlvKind>,
) -> bool {
    let tlv_type = header.tlv_type();
    let is_it =
        move |&listed: &_| listed == tlv_type || Some(listed) == kind.map(|kind| kind.code());
    tlvs.includes(kind.is_some(), is_it)
        && (kind.is_some() || supports_owner(owners, owner(tlv_type.0, value)))
}

fn supports_owner(owners: &Support<'_, OwnerId>, owner: Option<OwnerId>) -> bool {
    owner.is_none_or(|owner| owners.has(owner))
}

struct Receiving<'r> {
    receiver: &'r Receiver<'r>,
    kind: Option<MessageKind>,
    seen: Seen,
}

impl<'a> Judge<'a> for Receiving<'_> {
    type Outcome = Verdict<'a>;

    #[inline(always)]
    fn accept(message: Message<'a>) -> Verdict<'a> {
        Verdict::Process(message)
    }

    #[cold]
    fn refuse(self, raw: &RawMessage<'a>, fields: &[Mandatory]) -> Verdict<'a> {
        refusal(raw, first_fault(raw, &mut Self { seen: Seen::default(), ..self }, fields))
    }

    #[inline]
    fn dialect(&self) -> &Dialect {
        &self.receiver.dialect
    }

    #[inline]
    fn counts(&self, tlv_type: TlvType) -> bool {
        self.receiver.tlvs.is_plain()
            || supports(
                &self.receiver.tlvs,
                &self.receiver.owners,
                (TlvHeader(tlv_type.0), &[]),
                self.dialect().tlvs.kind(tlv_type),
            )
    }

    fn takes_as_label(&self, tlv: Framed<'_>) -> bool {
        supports(&self.receiver.tlvs, &self.receiver.owners, tlv, None)
    }

    #[inline(always)]
    fn judge(
        &mut self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        value: Result<&TlvValue<'a>, &ValueError>,
    ) -> Result<(), Error> {
        match value {
            Ok(value)
                if self.receiver.tlvs.is_plain()
                    && !matches!(value, TlvValue::Unknown(_) | TlvValue::Private(_)) =>
            {
                self.inspect(raw, tlv, value)
            }
            _ => cold(&value.copied().map_err(|error| *error), |value| {
                self.judge_by_lists(raw, tlv, value.as_ref())
            }),
        }
    }
}

impl Receiving<'_> {
    #[inline(never)]
    fn judge_by_lists<'a>(
        &self,
        raw: &RawMessage<'a>,
        framed: Framed<'a>,
        value: Result<&TlvValue<'a>, &ValueError>,
    ) -> Result<(), Error> {
        let Self { receiver, kind, .. } = *self;
        if supports(
            &receiver.tlvs,
            &receiver.owners,
            framed,
            receiver.dialect.tlvs.kind(framed.0.tlv_type()),
        ) {
            return match value {
                Ok(value) => self.inspect(raw, framed, value),
                Err(_) if self.seen.ignored.excuses(raw, framed, &receiver.dialect.tlvs) => Ok(()),
                Err(error) => Err(raw.malformed(framed, &receiver.dialect, *error)),
            };
        }
        // The other rules to ignore a TLV bind only a stack that knows it.
        if framed.0.bits().u()
            || (kind == Some(MessageKind::Capability) && self.seen.ignored.includes(raw, framed))
        {
            return Ok(());
        }
        let tlv = &raw.placed(framed);
        // RFC 5561, sections 4 and 6.
        let is_capability = receiver.capability_index(tlv.tlv_type(), kind).is_some()
            || kind == Some(MessageKind::Capability)
            || (kind == Some(MessageKind::Initialization)
                && may_be_capability(&receiver.dialect, framed));
        let status = if is_capability && receiver.supports_capabilities() {
            StatusCode::UNSUPPORTED_CAPABILITY
        } else {
            StatusCode::UNKNOWN_TLV
        };
        let cause = Cause::UnknownType { found: tlv.tlv_type().0.into() };
        Err(tlv.error(&receiver.dialect, status, cause))
    }

    /// Most TLVs have no rule of their own.
    #[inline(always)]
    fn inspect<'a>(
        &self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        value: &TlvValue<'_>,
    ) -> Result<(), Error> {
        let receiver = self.receiver;
        match value {
            TlvValue::Fec(fec)
                if receiver.fecs.is_plain()
                    && receiver.families.is_plain()
                    && fec.lone().is_some_and(is_plain) =>
            {
                Ok(())
            }
            TlvValue::GenericLabel(_) if !self.seen.generalized_label.get() => {
                self.seen.plain_label.set(true);
                Ok(())
            }
            TlvValue::PwStatus(_)
            | TlvValue::HelloParameters(_)
            | TlvValue::Status(_)
            | TlvValue::HopCount(_) => Ok(()),
            _ => cold(value, |value| self.inspect_any(raw, tlv, value)),
        }
    }

    #[inline(never)]
    fn inspect_any<'a>(
        &self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        value: &TlvValue<'_>,
    ) -> Result<(), Error> {
        let (receiver, message, seen) = (self.receiver, self.kind, &self.seen);
        let tlv_type = tlv.0.tlv_type();
        let found = tlv_type.0.into();
        let malformed =
            |expected| Err((StatusCode::MALFORMED_TLV_VALUE, Cause::Invalid { expected, found }));
        let judged = match *value {
            TlvValue::AddressList(list) => receiver.check_family(list.family()),
            TlvValue::Fec(ref fec) => receiver.check_fec(fec),
            // RFC 3479, section 8.3.
            TlvValue::FtProtection(protection) if protection.sequence_number.0 == 0 => {
                let cause = Cause::Invalid { expected: "a sequence number above 0", found: 0 };
                Err((StatusCode::ZERO_FT_SEQUENCE_NUMBER, cause))
            }
            // RFC 3479, section 8.5.
            TlvValue::FtCork(_) if message != Some(MessageKind::KeepAlive) => {
                let cause = Cause::Invalid {
                    expected: "the type of a TLV that this message may carry",
                    found,
                };
                Err((StatusCode::UNEXPECTED_FT_CORK, cause))
            }
            // RFC 3212, section 4.3.2.1.
            TlvValue::TrafficParameters(traffic)
                if message == Some(MessageKind::LabelRequest) && !traffic.is_valid() =>
            {
                let found = traffic.pdr.bytes_per_second().to_bits();
                let cause =
                    Cause::Invalid { expected: "the bits of a PDR of at least the CDR", found };
                Err((StatusCode::TRAFFIC_PARAMETERS_UNAVAILABLE, cause))
            }
            // RFC 5561, section 3.
            _ if receiver.capability_index(tlv_type, message).is_some_and(|index| {
                seen.repeats_capability(index) && !self.seen.ignored.includes(raw, tlv)
            }) =>
            {
                malformed("each capability's type once")
            }
            // RFC 3472, section 2.2.1.
            _ if message == Some(MessageKind::LabelMapping) && seen.mixes_labels(tlv_type) => {
                malformed("the type of a generalized label or of a plain one, not both")
            }
            _ => Ok(()),
        };
        judged.map_err(|(status, cause)| raw.placed(tlv).error(&receiver.dialect, status, cause))
    }
}

/// Nothing marks a capability that is new to the crate, but that it has a byte for its S bit.
fn may_be_capability(dialect: &Dialect, (header, value): Framed<'_>) -> bool {
    let tlv_type = header.tlv_type();
    dialect.tlvs.kind(tlv_type).is_none() && tlv_type.private_name().is_none() && !value.is_empty()
}

type Refusal = (StatusCode, Cause);

/// The capability parameters of RFC 5561.
const CAPABILITIES: [TlvType; 7] = [
    TlvType::DYNAMIC_CAPABILITY,
    TlvType::P2MP_CAPABILITY,
    TlvType::MP2MP_CAPABILITY,
    TlvType::MAKE_BEFORE_BREAK_CAPABILITY,
    TlvType::TYPED_WILDCARD_CAPABILITY,
    TlvType::STATE_ADVERTISEMENT_CONTROL,
    TlvType::UNRECOGNIZED_NOTIFICATION_CAPABILITY,
];

/// What a message's earlier TLVs were, for the rules that concern two of them.
#[derive(Default)]
struct Seen {
    capabilities: [Cell<bool>; CAPABILITIES.len()],
    plain_label: Cell<bool>,
    generalized_label: Cell<bool>,
    ignored: Ignored,
}

impl Seen {
    fn repeats_capability(&self, index: usize) -> bool {
        self.capabilities.get(index).is_some_and(|seen| seen.replace(true))
    }

    fn mixes_labels(&self, tlv_type: TlvType) -> bool {
        match tlv_type {
            TlvType::GENERALIZED_LABEL | TlvType::WAVEBAND_LABEL => {
                self.generalized_label.set(true)
            }
            _ if AnyLabel::has_type(tlv_type) => self.plain_label.set(true),
            _ => {}
        }
        self.plain_label.get() && self.generalized_label.get()
    }
}
