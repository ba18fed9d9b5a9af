//! What an ERROR_SPEC may say in each message, and what must come with it.

use super::context::Context;
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::code::error_code::{ErrorCode, ErrorValue};
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::crankback::CrankbackKind;
use crate::rsvp::object::{Crankback, CrankbackValue, ErrorFlags, ErrorSpec};
use crate::rsvp::route::Domain;
use crate::wire::gmpls::InterfaceIdType as Type;

/// RFC 2205, appendices A.5 and B. A Notify may report what either error message does.
#[inline]
pub(super) fn code_and_flags(message: &Context<'_>, spec: &ErrorSpec<'_>, out: &mut Broken) {
    let (error, code) = (spec.error, spec.error.code);
    let has_resv_flags = spec.flags.intersects(ErrorFlags::IN_PLACE | ErrorFlags::NOT_GUILTY);
    match message.raw.message_type() {
        MessageType::PATH_ERR => {
            // A PathErr that completes a deletion has no error to name (RFC 3473, section 7.2.1).
            let is_deletion = spec.flags.contains(ErrorFlags::PATH_STATE_REMOVED);
            out.require(Rule::CONFIRMATION_CODE, code != ErrorCode::CONFIRMATION || is_deletion);
            out.require(Rule::ERROR_CODE_DIRECTION, !matches!(code.0, 3..=6));
            out.require(Rule::ERROR_FLAGS, !has_resv_flags);
            out.require(Rule::BYPASS_ERROR_IN_PATH_ERR, code != ErrorCode::BYPASS_ASSIGNMENT_ERROR);
            let lacks = |value, class| error == value && message.lacks(class);
            out.require(
                Rule::SEGMENT_FAILURE_NO_SERO,
                !lacks(
                    ErrorValue::SEGMENT_PROTECTION_FAILED,
                    ObjectClass::SECONDARY_EXPLICIT_ROUTE,
                ),
            );
            out.require(
                Rule::P2MP_REMERGE_NO_LEAF,
                !lacks(ErrorValue::REMERGE_DETECTED, ObjectClass::S2L_SUB_LSP),
            );
        }
        MessageType::RESV_ERR => {
            out.require(Rule::CONFIRMATION_CODE, code != ErrorCode::CONFIRMATION);
            out.require(Rule::ERROR_CODE_DIRECTION, code != ErrorCode::CONFLICTING_SENDER_PORTS);
            out.require(Rule::REROUTE_IN_RESV_ERR, code != ErrorCode::REROUTE);
        }
        MessageType::RESV_CONF => {
            out.require(Rule::CONFIRMATION_CODE, error == ErrorCode::CONFIRMATION.into());
            out.require(Rule::ERROR_FLAGS, !has_resv_flags);
        }
        _ => {}
    }
}

/// RFC 4920, section 6.2.
#[inline]
pub(super) fn crankback(spec: &ErrorSpec<'_>, out: &mut Broken) {
    for tlv in spec.interfaces.unwrap_or_default() {
        match Crankback::of(tlv).map(|it| it.value) {
            None => out.require(Rule::CRANKBACK_LAYOUT, CrankbackKind::of(tlv.code()).is_none()),
            Some(CrankbackValue::Domain(Domain::IsisArea(area))) => {
                out.require(Rule::CRANKBACK_LAYOUT, matches!(area.id().len(), 2..=11));
            }
            Some(CrankbackValue::Exclusions(tlvs)) => {
                let own =
                    if tlv.code() == Type::NODE_EXCLUSIONS { Type::NODE_ID } else { Type::INDEX };
                let holds =
                    tlvs.iter().all(|it| [Type::IPV4, Type::IPV6, own].contains(&it.code()));
                out.require(Rule::CRANKBACK_EXCLUSIONS, holds);
            }
            Some(_) => {}
        }
    }
}

/// Whether the error that `message` reports may be the very make-up of the descriptor that it
/// returns: one of style, an unknown object of a descriptor, or one that is left to implementations.
#[inline]
pub(super) fn may_blame_descriptor(message: &Context<'_>) -> bool {
    message.get().is_some_and(|ErrorSpec { error, .. }| match error.code.0 {
        5 | 6 | 23 => true,
        // The value starts with the class; these run from FLOWSPEC to ADSPEC.
        13 | 14 => matches!(error.value >> 8, 9..=13),
        _ => false,
    })
}

/// RFC 2205, section 3.1.7.
#[inline]
pub(super) fn path_err(message: &Context<'_>, out: &mut Broken) {
    let parts = [ObjectClass::SENDER_TEMPLATE, ObjectClass::SENDER_TSPEC, ObjectClass::ADSPEC];
    let has_one = parts.iter().all(|&class| message.count(class) <= 1);
    out.require(Rule::PATH_ERR_ONE_SENDER, has_one || may_blame_descriptor(message));
}
