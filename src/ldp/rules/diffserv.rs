//! The first Diff-Serv TLV of a mapping or a request (RFC 3270).

use super::refusal::{Refusal, invalid, missing};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::DiffServ;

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
