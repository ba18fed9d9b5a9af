//! Queries (draft-ietf-mpls-lsp-query-09, and Gario's thesis of 2003).

use super::context::Context;
use super::refusal::{Refusal, Warnings, invalid};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::code::dialect::CrLdp;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{HopCount, PayloadContents, QueryFlags, QueryParameters, QueryPayload};
use crate::ldp::typed::table::TlvKind;

/// Whether [`hops_left`] applies. In other messages, a count of 0 means that it is unknown.
#[inline(always)]
pub(crate) const fn may_be_spent(message: MessageKind, hops: HopCount) -> bool {
    hops.count <= 1 && matches!(message, MessageKind::Query | MessageKind::PathQuery)
}

/// Section 6.1 of the draft and A.1.1 of the thesis: each receiver, the last one too, subtracts 1
/// and drops the query if that leaves nothing.
pub(super) fn hops_left(hops: HopCount, survey: &Survey) -> Result<(), Refusal> {
    if survey.has_hops_left {
        return Ok(());
    }
    invalid(Rule::QUERY_HOP_COUNT, "a hop count above 1", hops.count.into())
}

/// Section 7.2: a reply holds what is asked for. Only bandwidth can be missing, as the LSR that
/// starts the reply has no link to report.
pub(super) fn answered(message: &Context<'_>, query: QueryParameters, out: &mut impl Warnings) {
    if !message.is_query() || matches!(message.kind, MessageKind::Query | MessageKind::PathQuery) {
        return;
    }
    let holds = |flag, kind| !query.flags.contains(flag) || message.present.has(kind);
    // Draft-00 has no ER TLV to list hops in.
    let has_no_route = message.dialect.cr_ldp() == CrLdp::Draft00;
    let is_whole = (holds(QueryFlags::HOPS, TlvKind::ExplicitRoute) || has_no_route)
        && holds(QueryFlags::LABELS, TlvKind::QueryLabel)
        && holds(QueryFlags::MERGE_POINTS, TlvKind::QueryMergeFlags);
    out.require(Rule::QUERY_REPLY_CONTENTS, is_whole);
}

/// Section 8.3.
pub(super) fn payload(payload: &QueryPayload<'_>, out: &mut impl Warnings) {
    let (contents, packet) = (payload.contents(), payload.packet());
    let has_stack = payload.label_stack().iter().any(|entry| entry.bottom);
    let has_header = match packet.first().map(|first| first >> 4) {
        Some(4) => packet.len() >= 20,
        Some(6) => packet.len() >= 40,
        _ => false,
    };
    let is_as_announced = has_stack == contents.contains(PayloadContents::LABEL_STACK)
        && if contents.contains(PayloadContents::IP_PACKET) {
            has_header
        } else {
            has_stack && packet.is_empty()
        };
    out.require(Rule::QUERY_PAYLOAD, is_as_announced);
}
