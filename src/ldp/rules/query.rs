//! Queries (draft-ietf-mpls-lsp-query-09, and Gario's thesis of 2003).

use super::refusal::{Refusal, invalid};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::HopCount;

/// Whether [`hops_left`] applies. In other messages, a count of 0 means that it is unknown.
#[inline(always)]
pub(crate) const fn may_be_spent(message: MessageKind, hops: HopCount) -> bool {
    hops.count == 0 && matches!(message, MessageKind::Query | MessageKind::PathQuery)
}

/// Section 6.1 of the draft and A.1.1 of the thesis: a query is dropped when its count runs out.
/// A count of 1 runs out only once the stack has subtracted from it.
pub(super) fn hops_left(survey: &Survey) -> Result<(), Refusal> {
    if survey.has_hops_left {
        return Ok(());
    }
    invalid(Rule::QUERY_HOP_COUNT, "a hop count above 0", 0)
}
