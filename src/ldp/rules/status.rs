//! Status codes, and what a Notification of each carries.

use super::context::Context;
use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::code::dialect::CrLdp;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvBits;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::Status;
use crate::ldp::typed::table::TlvKind;

/// A status has the E bit, and in CR-LDP the F bit, that the specification of its `code` gives it.
pub(super) fn bits(
    message: &Context<'_>,
    code: StatusCode,
    (fatal, forward): (bool, bool),
    out: &mut impl Warnings,
) {
    const OF_QUERIES: [StatusCode; 4] = [
        StatusCode::NO_LSP_TO_QUERY,
        StatusCode::AMBIGUOUS_LABEL_VALUE,
        StatusCode::PAYLOAD_QUERY_TLV_REQUIRED,
        StatusCode::MESSAGE_SPACE_EXHAUSTED,
    ];

    let is_draft_00 = message.dialect.cr_ldp() == CrLdp::Draft00;
    let has_its_e_bit = fatal == code.is_fatal();
    let (rule, holds) = match code.0 {
        _ if OF_QUERIES.iter().any(|&query| message.dialect.status_code(query) == code) => {
            (Rule::QUERY_STATUS_E_BIT, fatal)
        }
        0x00..=0x19 => (Rule::STATUS_E_BIT, has_its_e_bit),
        0x1A..=0x23 => (Rule::FT_STATUS_E_BIT, has_its_e_bit),
        0x24..=0x2B => (Rule::PW_STATUS_E_BIT, has_its_e_bit),
        0x2E => (Rule::UNSUPPORTED_CAPABILITY_E_BIT, has_its_e_bit),
        0x2F => (Rule::END_OF_LIB_BITS, has_its_e_bit && !forward),
        0x32 | 0x33 => (Rule::DUAL_STACK_STATUS_E_BIT, has_its_e_bit),
        0x40 => (Rule::MP_STATUS_E_BIT, has_its_e_bit),
        0x0100_0001..=0x0100_0005 => (Rule::DIFFSERV_STATUS_E_BIT, has_its_e_bit),
        0x0400_0001..=0x0400_0007 if is_draft_00 => (Rule::DRAFT00_STATUS_E_BIT, has_its_e_bit),
        0x0400_0001..=0x0400_0008 if !is_draft_00 => {
            (Rule::CR_STATUS_BITS, has_its_e_bit && forward)
        }
        // The registry gives the rest of this block no E bit.
        0x0400_0000..=0x04FF_FFFF => return,
        _ if code.name().is_some() => (Rule::STATUS_E_BIT, has_its_e_bit),
        _ => return,
    };
    out.require(rule, holds);
}

/// A Status TLV, with these U and F bits, and what its code asks of the message.
pub(super) fn of_tlv(
    message: &Context<'_>,
    status: &Status,
    header: TlvBits,
    out: &mut impl Warnings,
) {
    bits(message, status.code, (status.fatal, status.forward), out);
    if !message.is(MessageKind::Notification) {
        return;
    }
    match status.code {
        StatusCode::LABEL_REQUEST_ABORTED => {
            out.require(Rule::ABORTED_REQUEST_ID, message.present.has(TlvKind::LabelRequestId));
        }
        StatusCode::END_OF_LIB => {
            out.require(Rule::END_OF_LIB_BITS, !header.f());
            out.require(Rule::END_OF_LIB_FEC, message.has_typed_wildcard());
        }
        StatusCode::PW_STATUS => out.require(Rule::PW_STATUS_MESSAGE_ID, status.message_id.0 == 0),
        StatusCode::MP_STATUS => {
            let is_about_none = status.message_id.0 == 0 && status.message_type.0 == 0;
            out.require(Rule::MP_STATUS_MESSAGE_ID, is_about_none);
        }
        _ => {}
    }
}
