//! The associations of bidirectional LSPs (RFC 7551) and of summary FRR (RFC 8796).

use super::context::Context;
use super::place::misplaced;
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::{Association, AssociationType, SenderTemplate, SummaryFrr};
use crate::rsvp::typed::reverse_lsp::ReverseLsp;

/// RFC 7551, sections 5.1 and 5.2.
#[inline]
pub(super) fn path(message: &Context<'_>, out: &mut Broken) {
    let has = |wanted| message.all().any(|it: Association<'_>| it.association_type == wanted);
    let is_single_sided = has(AssociationType::SINGLE_SIDED_BIDIRECTIONAL);
    let has_reverse = message.has(ObjectClass::REVERSE_LSP);
    out.require(
        Rule::ASSOCIATION_BOTH_SIDED,
        !is_single_sided || !has(AssociationType::DOUBLE_SIDED_BIDIRECTIONAL),
    );
    out.require(Rule::REVERSE_LSP_ASSOCIATION, is_single_sided || !has_reverse);
    // The egress copies the association to the reverse LSP, whose source it is not.
    let sender = message.get().and_then(|it: SenderTemplate| it.address());
    let is_forward = |it: Association<'_>| {
        it.association_type == AssociationType::SINGLE_SIDED_BIDIRECTIONAL
            && Some(it.source) == sender
    };
    out.require(Rule::REVERSE_LSP_MISSING, has_reverse || !message.all().any(is_forward));
}

/// RFC 7551, section 4.4.2.
#[inline]
pub(super) fn reverse_lsp(reverse: &ReverseLsp<'_>, out: &mut Broken) {
    let is_of_path = |class| misplaced(MessageType::PATH, class).is_none();
    out.require(Rule::REVERSE_LSP_OBJECTS, reverse.objects.iter().all(|it| is_of_path(it.class())));
}

/// RFC 8796, sections 3.1 and 3.2.
#[inline]
pub(super) fn summary_frr(association: &Association<'_>, out: &mut Broken) {
    let summaries = [AssociationType::SUMMARY_FRR_READY, AssociationType::SUMMARY_FRR_ACTIVE];
    match association.summary_frr() {
        Some(SummaryFrr::Ready(it)) => {
            let is_clear = association.extended.is_some_and(|it| matches!(it.id, [_, _, 0, 0, ..]));
            out.require(Rule::SUMMARY_FRR_RESERVED, is_clear && it.message_id.flags.is_empty());
        }
        Some(SummaryFrr::Active(it)) => {
            let is_plain =
                it.hop.interfaces.is_none() && it.hop.address.is_ipv4() == it.sender.is_ipv4();
            out.require(Rule::SUMMARY_FRR_LAYOUT, is_plain);
        }
        None => out
            .require(Rule::SUMMARY_FRR_LAYOUT, !summaries.contains(&association.association_type)),
    }
}
