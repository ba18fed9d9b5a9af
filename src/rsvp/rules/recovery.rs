//! End-to-end and segment recovery (RFC 4872; RFC 4873).

use super::context::Context;
use super::refusal::Broken;
use super::reserved::is_clear;
use super::table::Rule;
use crate::rsvp::code::error_code::ErrorValue;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::{
    AnyProtection, Association, AssociationType, ErrorSpec, ExplicitRoute, LspProtection,
    MessageId, MessageIdFlags, Recovery, RecoveryFlags, SenderTemplate,
};
use crate::rsvp::route::{ErHop, ErHopType};

/// The kinds of recovery in which traffic is switched to an LSP that is ready for it.
const SWITCHED: LspProtection = LspProtection::ONE_TO_N
    .union(LspProtection::UNIDIRECTIONAL)
    .union(LspProtection::BIDIRECTIONAL);

const KNOWN: LspProtection =
    SWITCHED.union(LspProtection::REROUTING).union(LspProtection::REROUTING_WITHOUT_EXTRA_TRAFFIC);

/// The reserved bits of a PROTECTION of C-Type 1, and of C-Type 2.
pub(super) const LINK_RESERVED: [u8; 4] = [0x7F, 0xFF, 0xFF, 0xC0];
const RESERVED: [u8; 8] = [0x0F, 0xC0, 0xFF, 0xC0, 0x3F, 0xC0, 0xFF, 0xFF];

/// RFC 4872, section 14.1; RFC 4873, section 6.1.
#[inline]
pub(super) fn protection(message: &Context<'_>, it: Recovery, bytes: &[u8], out: &mut Broken) {
    let has = |flag| it.flags.contains(flag);
    let (is_secondary, is_protecting) =
        (has(RecoveryFlags::SECONDARY), has(RecoveryFlags::PROTECTING));
    out.require(Rule::PROTECTION_SECONDARY_WORKING, !is_secondary || is_protecting);
    out.require(Rule::PROTECTION_RESV_SECONDARY, !is_secondary || !message.is(MessageType::RESV));
    if it.lsp_flags.is_empty() {
        out.require(Rule::PROTECTION_UNPROTECTED_ROLE, !is_secondary && !is_protecting);
    }
    // A kind of recovery that is unknown here may have its own use for the other bits.
    if KNOWN.contains(it.lsp_flags) {
        let is_switched = it.lsp_flags.intersects(SWITCHED);
        let is_operational = has(RecoveryFlags::OPERATIONAL);
        out.require(
            Rule::PROTECTION_NOTIFICATION_BIT,
            is_switched || !has(RecoveryFlags::NOTIFICATION),
        );
        out.require(
            Rule::PROTECTION_OPERATIONAL_BIT,
            (is_switched && is_protecting) || !is_operational,
        );
        out.require(Rule::PROTECTION_RESERVED, is_clear(bytes, &RESERVED));
    }
}

/// RFC 4873, sections 4.1.1 and 5.1: a whole protection subobject of either kind of route.
#[inline]
pub(super) fn subobject_reserved(bytes: &[u8], out: &mut Broken) {
    let is_zero = match bytes {
        [_, _, 0, 1, contents @ ..] => is_clear(contents, &LINK_RESERVED),
        [_, _, 0, 2, contents @ ..] => is_clear(contents, &RESERVED),
        _ => is_clear(bytes, &[0, 0, 0xFF]),
    };
    out.require(Rule::SERO_PROTECTION_RESERVED, is_zero);
}

/// RFC 4872, sections 11 and 16.2.
#[inline]
pub(super) fn path(message: &Context<'_>, out: &mut Broken) {
    let Some(AnyProtection::Recovery(recovery)) = message.get() else { return };
    let has_segments =
        !recovery.segment_flags.is_empty() || message.has(ObjectClass::SECONDARY_EXPLICIT_ROUTE);
    if !LspProtection::REROUTING.contains(recovery.lsp_flags) {
        pair(message, has_segments, out);
    } else if let Some(lsp_id) = message.get().and_then(|it: SenderTemplate| it.lsp_id())
        && !has_segments
    {
        for it in message.all::<Association<'_>>() {
            let is_for_recovery = it.association_type == AssociationType::RECOVERY;
            out.require(Rule::ASSOCIATION_OWN_LSP_ID, !is_for_recovery || it.id == lsp_id.0);
        }
    }
}

/// RFC 4872, section 16.2, for a working or a protecting LSP. The two have one sender.
#[inline]
fn pair(message: &Context<'_>, has_segments: bool, out: &mut Broken) {
    let associations = || message.all::<Association<'_>>();
    // One that cannot be read may be the right one.
    if associations().count() < message.count(ObjectClass::ASSOCIATION) {
        return;
    }
    let mut recoveries =
        associations().filter(|it| it.association_type == AssociationType::RECOVERY).peekable();
    if recoveries.peek().is_none() {
        out.insert(Rule::PROTECTION_NO_ASSOCIATION);
    } else if let Some(sender) = message.get().and_then(|it: SenderTemplate| it.address()) {
        // The branch node of a segment adds an association of its own (RFC 4873, section 3.2.1).
        // A reverse LSP copies those of its forward LSP (RFC 7551, section 5.2).
        let is_reverse = associations().any(|it| {
            it.association_type == AssociationType::SINGLE_SIDED_BIDIRECTIONAL
                && it.source != sender
        });
        out.require(
            Rule::ASSOCIATION_SOURCE,
            has_segments || is_reverse || recoveries.any(|it| it.source == sender),
        );
    }
}

/// RFC 4872, sections 6.2 and 12.
#[inline]
pub(super) fn notify(message: &Context<'_>, out: &mut Broken) {
    let id = message.get::<MessageId>();
    let wants_ack = id.is_some_and(|id| id.flags.contains(MessageIdFlags::ACK_DESIRED));
    match message.get().map(|spec: ErrorSpec<'_>| spec.error) {
        Some(ErrorValue::LSP_FAILURE) => {
            // Of the response, which acknowledges the request, only a MESSAGE_ID is demanded.
            let is_response = id.is_some() && message.has(ObjectClass::MESSAGE_ID_ACK);
            out.require(Rule::NOTIFY_SWITCHOVER_ACK, wants_ack || is_response);
        }
        Some(ErrorValue::LSP_RECOVERED) => out.require(Rule::NOTIFY_SWITCHBACK_ACK, wants_ack),
        _ => {}
    }
}

/// RFC 4873, section 4.2.
#[inline]
pub(super) fn segment(route: &ExplicitRoute<'_>, out: &mut Broken) {
    // The merge node may have attributes (RFC 7570, section 2).
    let mut hops = route.hops.iter().filter(|hop| hop.code() != ErHopType::HOP_ATTRIBUTES);
    out.require(
        Rule::SERO_ENDS,
        hops.next().is_some_and(is_node) && hops.last().is_some_and(is_node),
    );
}

/// Whether a `hop` of a secondary route may name a node.
#[inline]
pub(super) fn is_node(hop: ErHop<'_>) -> bool {
    !matches!(hop.code(), ErHopType::LABEL | ErHopType::EXCLUSIONS | ErHopType::PROTECTION)
}
