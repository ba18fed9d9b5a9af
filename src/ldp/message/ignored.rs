//! The TLVs that a specification tells a receiver to ignore. Each rule reads the message again, so
//! ask only of a TLV that is faulty or rare.

use crate::ldp::code::dialect::TlvDialect;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::fec::list::Fec;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::tlv::Status;
use crate::ldp::typed::table::TlvKind;
use crate::wire::Decode;

/// Whether [`is_ignored`] has a rule for this type.
#[inline(always)]
pub(crate) const fn may_be_ignored(tlv_type: TlvType) -> bool {
    tlv_type.0 >= TlvType::IPV4_TRANSPORT_ADDRESS.0
        && matches!(
            tlv_type,
            TlvType::IPV4_TRANSPORT_ADDRESS
                | TlvType::IPV6_TRANSPORT_ADDRESS
                | TlvType::FT_SESSION
                | TlvType::DYNAMIC_CAPABILITY
                | TlvType::DIFFSERV
                | TlvType::PW_INTERFACE_PARAMETERS
                | TlvType::PW_GROUP
        )
}

/// Whether this TLV of `raw` does not count, whatever it holds.
#[cold]
#[inline(never)]
pub(crate) fn is_ignored(raw: &RawMessage<'_>, (header, value): Framed<'_>) -> bool {
    let tlv_type = header.tlv_type();
    let is_repeat = || first(raw, tlv_type).is_some_and(|first| !core::ptr::eq(first, value));
    match (tlv_type, raw.message_type()) {
        // RFC 3270, sections 6.4.1 and 6.4.2.
        (TlvType::DIFFSERV, MessageType::LABEL_MAPPING | MessageType::LABEL_REQUEST) => is_repeat(),
        // RFC 7552, section 6.1.
        (TlvType::IPV4_TRANSPORT_ADDRESS | TlvType::IPV6_TRANSPORT_ADDRESS, MessageType::HELLO) => {
            is_repeat()
        }
        // RFC 5561, sections 4 and 9.
        (TlvType::FT_SESSION | TlvType::DYNAMIC_CAPABILITY, MessageType::CAPABILITY) => true,
        // RFC 8077, section 6.3.2.
        (TlvType::PW_INTERFACE_PARAMETERS, _) => is_pw_status(raw),
        // RFC 6667, section 2.
        (TlvType::PW_GROUP, _) => first(raw, TlvType::FEC)
            .and_then(|fec| Fec::decode(fec).ok()?.typed_wildcard())
            .is_some_and(|wildcard| wildcard.fec_type == FecType::GENERALIZED_PW_ID),
        _ => false,
    }
}

/// Whether `raw` stands although this TLV of it does not decode.
#[cold]
#[inline(never)]
pub(crate) fn is_excused(raw: &RawMessage<'_>, tlv: Framed<'_>, dialect: &TlvDialect) -> bool {
    match dialect.kind(tlv.0.tlv_type()) {
        // RFC 4762, section 6.2.1.
        Some(TlvKind::MacList) => true,
        // RFC 8077, section 6.3.2.
        Some(TlvKind::Fec) => is_pw_status(raw) && Fec::without_parameters(tlv.1).is_some(),
        _ => is_ignored(raw, tlv),
    }
}

fn is_pw_status(raw: &RawMessage<'_>) -> bool {
    raw.message_type() == MessageType::NOTIFICATION
        && first(raw, TlvType::STATUS)
            .and_then(|value| Status::decode(value).ok())
            .is_some_and(|status| status.code == StatusCode::PW_STATUS)
}

/// The value of the first TLV of this type.
fn first<'a>(raw: &RawMessage<'a>, tlv_type: TlvType) -> Option<&'a [u8]> {
    raw.tlvs().map_while(Result::ok).find(|tlv| tlv.tlv_type() == tlv_type).map(|tlv| tlv.value())
}
