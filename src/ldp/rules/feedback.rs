//! Link feedback (draft-ietf-mpls-te-feed-06).

use super::context::Context;
use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::tlv::{FeedbackSubTlvType, LinkFeedback};

/// Sections 3.0 and 3.2.
pub(super) fn sub_tlvs(
    message: &Context<'_>,
    feedback: &LinkFeedback<'_>,
    value: &[u8],
    out: &mut impl Warnings,
) {
    out.require(Rule::FEEDBACK_EMPTY, !feedback.is_withheld() || message.is_query());
    out.require(Rule::FEEDBACK_PADDING, value.len().is_multiple_of(4));
    for code in [FeedbackSubTlvType::LOCAL_IPV4, FeedbackSubTlvType::LOCAL_IPV6] {
        let mut instances = feedback.sub_tlvs.iter().filter(|it| it.code() == code);
        out.require(Rule::FEEDBACK_ADDRESSES_REPEATED, instances.nth(1).is_none());
    }
}
