//! The Path of a protected LSP, and that of its detour (RFC 4090, sections 5 and 6.3).

use super::context::Context;
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::SessionAttributeFlags as Flags;

const ANY_PROTECTION: Flags = Flags::LOCAL_PROTECTION_DESIRED
    .union(Flags::BANDWIDTH_PROTECTION_DESIRED)
    .union(Flags::NODE_PROTECTION_DESIRED);

#[inline]
pub(super) fn path(message: &Context<'_>, out: &mut Broken) {
    let has_fast_reroute = message.has(ObjectClass::FAST_REROUTE);
    let flags = message.session_flags();
    if message.has(ObjectClass::DETOUR) {
        out.require(Rule::DETOUR_FAST_REROUTE, !has_fast_reroute);
        out.require(Rule::DETOUR_NO_ERO, message.has(ObjectClass::EXPLICIT_ROUTE));
        let asks = flags.is_some_and(|flags| flags.intersects(ANY_PROTECTION));
        out.require(Rule::DETOUR_PROTECTION_DESIRED, !asks);
    } else if let Some(flags) = flags
        && (has_fast_reroute || flags.contains(Flags::LOCAL_PROTECTION_DESIRED))
    {
        out.require(Rule::FRR_LABEL_RECORDING, flags.contains(Flags::LABEL_RECORDING_DESIRED));
    }
}
