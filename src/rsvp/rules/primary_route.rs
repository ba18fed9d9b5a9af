//! PRIMARY_PATH_ROUTE (RFC 4872, section 15).

use super::context::Context;
use super::refusal::{Broken, Refusal, Refusals, missing};
use super::search::first;
use super::table::Rule;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::{AnyProtection, LspProtection, PrimaryPathRoute, RecoveryFlags};
use crate::rsvp::route::{ErHop, ErNode, PrimaryHop};
use crate::rsvp::typed::table::FindObject;

/// Judges one of a Path. It searches the message unless it `has_sought`.
#[inline(never)]
pub(super) fn check<'a>(
    raw: &RawMessage<'a>,
    framed: Framed<'a>,
    has_sought: bool,
    out: &mut impl Refusals,
) -> Result<(), Refusal> {
    // Section 15.3 has a MUST for the first, and section 15.2 a SHOULD for the second.
    if !has_sought {
        out.take(check_secondary(raw, framed))?;
    }
    if framed.1.is_empty() {
        return missing(Rule::PPRO_EMPTY, &raw.placed(framed), "a first hop");
    }
    Ok(())
}

#[inline]
fn check_secondary<'a>(raw: &RawMessage<'a>, framed: Framed<'a>) -> Result<(), Refusal> {
    let found = first(raw, ObjectClass::PROTECTION);
    let is_secondary = match found.and_then(|(it, value)| AnyProtection::read(it.c_type, value)) {
        Some(AnyProtection::Link(it)) => it.secondary,
        Some(AnyProtection::Recovery(it)) => it.flags.contains(RecoveryFlags::SECONDARY),
        None => return Ok(()),
    };
    if is_secondary {
        return Ok(());
    }
    missing(Rule::PPRO_NOT_SECONDARY, &raw.placed(framed), "the S bit of the PROTECTION object")
}

#[inline]
pub(super) fn hops(route: &PrimaryPathRoute<'_>, out: &mut Broken) {
    let is_unknown =
        |hop| matches!(hop, PrimaryHop::Explicit(ErHop { node: ErNode::Unknown(_), .. }));
    out.require(Rule::UNKNOWN_SUBOBJECT, !route.hops.iter().any(is_unknown));
}

#[inline]
pub(super) fn path(message: &Context<'_>, out: &mut Broken) {
    // A clear S bit is an error, and a clear P bit has a rule of its own.
    let is_shared_mesh = match message.get() {
        Some(AnyProtection::Link(it)) => !it.secondary,
        Some(AnyProtection::Recovery(it)) => {
            !it.flags.contains(RecoveryFlags::SECONDARY)
                || it.lsp_flags == LspProtection::REROUTING_WITHOUT_EXTRA_TRAFFIC
        }
        None => message.has(ObjectClass::PROTECTION),
    };
    out.require(
        Rule::PPRO_PROTECTION_TYPE,
        is_shared_mesh || !message.has(ObjectClass::PRIMARY_PATH_ROUTE),
    );
}
