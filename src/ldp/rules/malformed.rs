//! Which rule a fault of framing or decoding breaks.

use super::table::Rule;
use super::{multipoint, pseudowire};
use crate::ldp::code::fec_type::{FecType, is_assigned_family};
use crate::ldp::code::status::StatusCode;
use crate::ldp::fec::FecElement;
use crate::ldp::fec::topology::is_topology_family;
use crate::ldp::frame::error::Error;
use crate::ldp::typed::element::WITHHELD;
use crate::ldp::typed::table::TlvKind;
use crate::wire::{Cause, ValueError, next};

/// The rule behind an `error` in the header of a PDU, a message or a TLV.
pub(crate) fn in_framing(error: &Error) -> Rule {
    match (error.status(), error.cause()) {
        (StatusCode::BAD_PROTOCOL_VERSION, _) => Rule::VERSION,
        (StatusCode::BAD_MESSAGE_LENGTH, _) => Rule::MESSAGE_LENGTH,
        (StatusCode::BAD_TLV_LENGTH, _) => Rule::TLV_LENGTH,
        (_, Cause::Invalid { .. }) => Rule::PDU_LENGTH,
        _ => Rule::PDU_TRUNCATED,
    }
}

/// The rule behind a `fault` in the `value` of a TLV of this `kind`, which is answered with `status`.
#[cold]
#[inline]
pub(crate) fn in_value(kind: TlvKind, value: &[u8], fault: ValueError, status: StatusCode) -> Rule {
    use Cause::{Invalid, Length, UnknownType};

    match (kind, fault.cause()) {
        (TlvKind::Fec, cause) => in_fec(value, cause, status),
        (_, Cause::UnsupportedFamily { .. }) => Rule::ADDRESS_FAMILY_UNASSIGNED,
        (TlvKind::GenericLabel | TlvKind::UpstreamAssignedLabel, Invalid { .. }) => {
            Rule::LABEL_20_BITS
        }
        (TlvKind::DynamicCapability, _) => Rule::DYNAMIC_CAPABILITY_LENGTH,
        (TlvKind::TypedWildcardCapability, _) => Rule::TYPED_WILDCARD_CAPABILITY_LENGTH,
        (TlvKind::EntropyLabelCapability, _) => Rule::ENTROPY_LABEL_LENGTH,
        (TlvKind::NodeProtectionCapability, _) => Rule::NODE_PROTECTION_LENGTH,
        (TlvKind::QueueRequest, _) => Rule::QUEUE_REQUEST_LENGTH,
        (TlvKind::P2mpPwCapability, _) => Rule::P2MP_PW_CAPABILITY_LENGTH,
        (TlvKind::PwInterfaceParameters, _) => Rule::PW_PARAMETER_LENGTH,
        (TlvKind::MpStatus, Length { .. }) => Rule::MBB_LENGTH,
        (TlvKind::Preemption, Invalid { .. }) => Rule::CR_PRIORITY,
        (TlvKind::ExplicitRoute, Invalid { expected, .. }) if expected != WITHHELD => {
            Rule::ER_PREFIX_LENGTH
        }
        (TlvKind::ExplicitRoute, _) => Rule::ER_HOP_LENGTH,
        (TlvKind::DiffServ, _) => Rule::DIFFSERV_LENGTH,
        (TlvKind::GeneralizedLabel | TlvKind::UpstreamLabel, _) => Rule::GENERALIZED_LABEL_EMPTY,
        (TlvKind::LabelSet | TlvKind::AcceptableLabelSet, _) => Rule::LABEL_SET_MALFORMED,
        // A bad length is blamed on its hop, and hops start on whole words.
        (TlvKind::CrTlv, Invalid { .. }) if !fault.offset_in(value).is_multiple_of(4) => {
            Rule::DRAFT00_PREFIX_LENGTH
        }
        (TlvKind::CrTlv, _) if value.len() > 4 => Rule::DRAFT00_HOP_LENGTH,
        (TlvKind::Traffic, Invalid { .. }) => Rule::DRAFT00_TRAFFIC_ZERO,
        (TlvKind::LinkFeedback, _) => Rule::FEEDBACK_LENGTH,
        (TlvKind::FlatFeedbackIpv4 | TlvKind::FlatFeedbackIpv6, _) => Rule::FLAT_FEEDBACK_LENGTH,
        (TlvKind::QueryLabel, UnknownType { .. }) => Rule::QUERY_LABEL_TYPE,
        (TlvKind::QueryMergeFlags, Length { .. }) => Rule::QUERY_MERGE_COUNT,
        _ => Rule::TLV_VALUE,
    }
}

/// Finds the element that does not parse. If all do, one of them has to be alone.
#[inline]
fn in_fec(mut value: &[u8], cause: Cause, status: StatusCode) -> Rule {
    let mut loner = None;
    while let Ok((rest, element)) = next::<FecElement<'_>>(value) {
        loner = loner.or(element.stands_alone().then_some(element.code()));
        value = rest;
    }
    let Some(code) = value.first().map(|&code| FecType(code)) else {
        return loner.map_or(Rule::FEC_EMPTY, alone);
    };
    match (code, cause, loner) {
        // What is assigned fails only beside an element that has to be alone.
        (_, Cause::UnsupportedFamily { found }, Some(loner)) if is_assigned_family(found) => {
            alone(loner)
        }
        (_, Cause::UnsupportedFamily { .. }, _) => Rule::ADDRESS_FAMILY_UNASSIGNED,
        (FecType::TYPED_WILDCARD, Cause::UnknownType { .. }, _) => Rule::TYPED_WILDCARD_TYPE,
        (_, Cause::UnknownType { .. }, Some(loner)) if code.is_assigned() => alone(loner),
        (_, Cause::UnknownType { .. }, _) => Rule::FEC_TYPE_UNASSIGNED,
        _ if status == StatusCode::UNKNOWN_FEC => Rule::MP_ROOT_LENGTH,
        (FecType::PREFIX, Cause::Invalid { .. }, _) => Rule::PREFIX_LENGTH,
        (FecType::HOST, Cause::Length { .. }, _) => Rule::HOST_ADDRESS_LENGTH,
        (FecType::TYPED_WILDCARD, ..) => match value.get(1).map(|&code| FecType(code)) {
            Some(FecType::PREFIX)
                if next(value.get(3..).unwrap_or_default())
                    .is_ok_and(|(_, it)| is_topology_family(it)) =>
            {
                Rule::MT_WILDCARD_LENGTH
            }
            Some(FecType::PREFIX) => Rule::TYPED_WILDCARD_LENGTH,
            Some(code) if pseudowire::FECS.contains(&code) => Rule::PW_WILDCARD_LENGTH,
            Some(code) if multipoint::FECS.contains(&code) => Rule::MP_WILDCARD_LENGTH,
            _ => Rule::TLV_VALUE,
        },
        (FecType::PW_ID, ..) => match value.split_first_chunk() {
            Some((&[_, _, _, length @ 4..=u8::MAX, _, _, _, _], info))
                if usize::from(length) <= info.len() =>
            {
                Rule::PW_PARAMETER_LENGTH
            }
            _ => Rule::PW_INFO_LENGTH,
        },
        (FecType::GENERALIZED_PW_ID, Cause::Invalid { .. }, _) => Rule::PW_THREE_IDENTIFIERS,
        (code, ..) if pseudowire::FECS.contains(&code) => Rule::PW_INFO_LENGTH,
        _ => Rule::TLV_VALUE,
    }
}

/// The rule by which an element of this type is the only one of its FEC.
#[inline]
fn alone(code: FecType) -> Rule {
    match code {
        FecType::WILDCARD => Rule::WILDCARD_ALONE,
        FecType::CR_LSP => Rule::CR_FEC_ALONE,
        FecType::HSMP_UPSTREAM | FecType::HSMP_DOWNSTREAM => Rule::HSMP_FEC_ALONE,
        _ if pseudowire::FECS.contains(&code) => Rule::PW_FEC_ALONE,
        _ => Rule::MP_FEC_ALONE,
    }
}

/// The rule that a malformed TLV of this `kind` breaks where a receiver has to ignore it.
#[inline]
pub(crate) fn ignored(kind: TlvKind) -> Rule {
    if kind == TlvKind::MacList { Rule::MAC_LIST_LENGTH } else { Rule::IGNORED_TLV_MALFORMED }
}
