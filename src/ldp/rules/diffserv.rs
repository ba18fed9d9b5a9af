//! Diff-Serv (RFC 3270). Only the first TLV of a mapping or a request can be an error.

use super::bits::{entries_are_clear, is_clear};
use super::context::Context;
use super::label;
use super::refusal::{Refusal, Warnings, invalid, missing};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::DiffServ;
use crate::ldp::typed::table::TlvKind;

/// Section 6.4.2: a mapping that answers a request has none.
pub(super) fn unasked(message: MessageKind, survey: &Survey) -> Result<(), Refusal> {
    if message == MessageKind::LabelMapping && survey.has_request_id {
        let expected = "the type of a TLV that the answer to a request may carry";
        return invalid(Rule::DIFFSERV_IN_ANSWER, expected, TlvType::DIFFSERV.0.into());
    }
    Ok(())
}

/// Sections 6.4.1 and 6.4.2: an E-LSP has a valid mapping.
#[inline(never)]
pub(super) fn mappings(diffserv: &DiffServ<'_>) -> Result<(), Refusal> {
    if diffserv.is_valid() {
        return Ok(());
    }
    let element = "a mapping of 1 to 8 EXP values, each once, to well-formed PHB IDs";
    missing(Rule::DIFFSERV_MAPPING, element)
}

/// The same sections, for a TLV that does not decode: a MAPnb out of range has this answer
/// whatever follows it, and so does not end the session.
#[cold]
pub(crate) fn count(message: MessageKind, (header, value): Framed<'_>) -> Result<(), Refusal> {
    let applies = header.tlv_type() == TlvType::DIFFSERV
        && matches!(message, MessageKind::LabelMapping | MessageKind::LabelRequest);
    match DiffServ::stated_count(value) {
        Some(found @ (0 | 9..)) if applies => {
            invalid(Rule::DIFFSERV_MAPPING, "1 to 8 mappings", found.into())
        }
        _ => Ok(()),
    }
}

/// Section 6.1. A Notification returns the TLV as it was requested.
pub(super) fn fields(
    message: &Context<'_>,
    diffserv: &DiffServ<'_>,
    value: &[u8],
    out: &mut impl Warnings,
) {
    match diffserv.scheduling_class() {
        Some(class) => {
            out.require(
                Rule::DIFFSERV_SCHEDULING_CLASS,
                class.is_well_formed() || message.is(MessageKind::Notification),
            );
        }
        None => {
            let are_clear = is_clear(value, &[0, 0, 0xFF, 0xF0])
                && entries_are_clear(value, [0xFF, 0xF8, 0, 0]);
            out.require(Rule::DIFFSERV_RESERVED, are_clear);
            // Sections 8 and 9.
            let has_no_exp = message.is(MessageKind::LabelMapping)
                && message.present.has_any(&[TlvKind::AtmLabel, TlvKind::FrameRelayLabel]);
            out.require(Rule::DIFFSERV_E_LSP_LABEL, !has_no_exp);
        }
    }
}

/// Sections 6.4.1 and 6.4.2: the release that rejects a mapping names its label.
pub(super) fn of_release(message: &Context<'_>, out: &mut impl Warnings) {
    if let Some(
        StatusCode::UNEXPECTED_DIFFSERV_TLV
        | StatusCode::UNSUPPORTED_PHB
        | StatusCode::INVALID_EXP_PHB_MAPPING
        | StatusCode::UNSUPPORTED_PSC,
    ) = message.status
    {
        out.require(
            Rule::DIFFSERV_RELEASE_LABEL,
            label::is_present(message) || message.has_untyped_tlv,
        );
    }
}
