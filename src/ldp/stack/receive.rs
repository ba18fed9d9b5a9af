//! What to do with a received message (RFC 5036, sections 3.3, 3.5 and 3.5.1.2).

use super::judge::Receiving;
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::identifier::{LdpId, OwnerId};
use crate::ldp::code::max_length::MaxPduLength;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::private::owner;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::fec::FecElement;
use crate::ldp::frame::error::{Element, Error};
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::pdu::{PREAMBLE_LEN, Pdu, total_length};
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::shortcut::prefix_mapping;
use crate::ldp::message::table::{Message, MessageKind};
use crate::ldp::typed::table::TlvKind;
use crate::wire::{AddressFamily, Cause, Support, cold};

/// RFC 5036's answer to a received message. These three are all there will be.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(clippy::large_enum_variant, reason = "there is no allocator to box with")]
pub enum Verdict<'a> {
    /// Act on it, passing over the TLVs that you do not support.
    Process(Message<'a>),
    /// Drop it and send nothing. The error is for your log.
    Ignore(Error),
    /// Drop it and send [`Error::notification`]; then close the session if the error
    /// [is fatal](Error::is_fatal), or the message was an Initialization. A few faults of a Label
    /// Mapping are answered with [`Error::release`] instead.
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
    pub(super) fecs: Support<'s, FecType>,
    pub(super) families: Support<'s, AddressFamily>,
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

    /// Says what to do with a message. Its first fault in wire order decides.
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
        if kind.is_iccp() {
            return self.walk_iccp(kind, message);
        }
        Message::read(kind, message, Receiving::new(self, kind))
    }

    #[cfg(feature = "arbitrary")]
    pub(crate) const fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// Whether the stack supports the message of this row.
    #[cfg(feature = "arbitrary")]
    pub(crate) fn supports_message(&self, constant: MessageType) -> bool {
        let on_wire = self.dialect.message_type(constant);
        !self.dialect.displaces(constant)
            && self.messages.includes(true, |&listed| listed == constant || listed == on_wire)
    }

    /// Whether the stack supports `tlv`, and the type of a FEC's first element.
    #[cfg(feature = "arbitrary")]
    pub(crate) fn supports_tlv(&self, tlv: Framed<'_>) -> bool {
        let fec_type = tlv.1.first().filter(|_| tlv.0.tlv_type() == TlvType::FEC);
        supports(&self.tlvs, &self.owners, tlv, self.dialect.tlvs.kind_anywhere(tlv.0.tlv_type()))
            && fec_type.is_none_or(|&code| self.fecs.has(FecType(code)))
    }

    #[cold]
    #[inline(never)]
    fn walk_iccp<'a>(&self, kind: MessageKind, message: &RawMessage<'a>) -> Verdict<'a> {
        Message::read(kind, message, Receiving::new(&self.with_dialect(Dialect::ICC), kind))
    }

    /// To a stack without RFC 5561, a capability is a TLV like any other.
    pub(super) fn supports_capabilities(&self) -> bool {
        self.messages.includes(true, |&listed| listed == MessageType::CAPABILITY)
    }
}

#[cold]
pub(super) fn refusal<'a>(message: &RawMessage<'_>, error: Error) -> Verdict<'a> {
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
