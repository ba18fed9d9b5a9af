//! What to do with a received message (RFC 5036, sections 3.3, 3.5 and 3.5.1.2).

use super::fec::FecType;
use super::pdu::{PREAMBLE_LEN, total_length};
use super::{
    Dialect, Element, Error, LdpId, MaxPduLength, Message, MessageType, OwnerId, Pdu, RawMessage,
    RawTlv, StatusCode, TlvType, TlvValue,
};
use crate::wire::*;

/// RFC 5036's answer to a received message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[allow(clippy::large_enum_variant, reason = "there is no allocator to box with")]
pub enum Verdict<'a> {
    /// Act on it, passing over the TLVs that you do not support.
    Process(Message<'a>),
    /// Drop it silently.
    Ignore,
    /// Drop it and send [`Error::notification`]; then close the session if the error
    /// [is fatal](Error::is_fatal).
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
    tlvs: Support<'s, TlvType>,
    fecs: Support<'s, FecType>,
    families: Support<'s, AddressFamily>,
    owners: Support<'s, OwnerId>,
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

    /// Supports these FEC elements, of those that this crate decodes.
    #[must_use]
    pub const fn with_fecs(self, fecs: Support<'s, FecType>) -> Self {
        Self { fecs, ..self }
    }

    /// Supports these address families, of those that this crate decodes.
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
    pub fn receive<'a>(&self, message: RawMessage<'a>) -> Verdict<'a> {
        let message_type = message.message_type();
        let kind = self.dialect.message_kind(message_type);
        let is_it =
            |&listed: &_| listed == message_type || Some(listed) == kind.map(|kind| kind.code());
        if !self.messages.includes(kind.is_some(), is_it) || !self.supports_owner(message.owner()) {
            let cause = Cause::UnknownType { found: message_type.0.into() };
            let error = message.error(StatusCode::UNKNOWN_MESSAGE_TYPE, cause);
            return if message.u_bit() { Verdict::Ignore } else { Verdict::Notify(error) };
        }
        match Message::decode_judging(&message, &self.dialect, &|tlv| self.judge(tlv)) {
            Ok(message) => Verdict::Process(message),
            Err(_) if message_type == MessageType::HELLO => Verdict::Ignore,
            Err(error) => Verdict::Notify(error),
        }
    }

    /// Whether the stack knows `tlv`.
    pub(super) fn supports(&self, tlv: &RawTlv<'_>) -> bool {
        let kind = self.dialect.tlvs.kind(tlv.tlv_type());
        let is_it =
            |&listed: &_| listed == tlv.tlv_type() || Some(listed) == kind.map(|kind| kind.code());
        self.tlvs.includes(kind.is_some(), is_it) && self.supports_owner(tlv.owner())
    }

    fn supports_owner(&self, owner: Option<OwnerId>) -> bool {
        owner.is_none_or(|owner| self.owners.includes(true, |&listed| listed == owner))
    }

    /// Whether `tlv` counts, or is to be passed over; or why its message is refused.
    fn judge(&self, tlv: &RawTlv<'_>) -> Result<bool, Error> {
        let refuse = |status, cause| tlv.error(&self.dialect, status, cause);
        if !self.supports(tlv) {
            let cause = Cause::UnknownType { found: tlv.tlv_type().0.into() };
            return if tlv.bits().u() {
                Ok(false)
            } else {
                Err(refuse(StatusCode::UNKNOWN_TLV, cause))
            };
        }
        let check_family = |family: AddressFamily| {
            if self.families.includes(true, |&listed| listed == family) {
                return Ok(());
            }
            Err(refuse(
                StatusCode::UNSUPPORTED_ADDRESS_FAMILY,
                Cause::UnsupportedFamily { found: family.0 },
            ))
        };
        match tlv.decode_in(&self.dialect)?.value {
            TlvValue::AddressList(list) => check_family(list.family())?,
            TlvValue::Fec(fec) => {
                for element in fec {
                    if !self.fecs.includes(true, |&listed| listed == element.code()) {
                        let cause = Cause::UnknownType { found: element.code().0.into() };
                        return Err(refuse(StatusCode::UNKNOWN_FEC, cause));
                    }
                    element.family().map_or(Ok(()), check_family)?;
                }
            }
            _ => {}
        }
        Ok(true)
    }
}
