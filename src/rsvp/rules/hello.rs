//! What a Hello's CAPABILITY commits it to (RFC 5063, sections 4 and 5; RFC 8370).

use super::context::Context;
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageFlags;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::{Capability, RestartCap};

/// The five flags that the two RFCs define.
pub(super) const ASSIGNED: Capability = Capability::from_bits_retain(0x1F);

#[inline]
pub(super) fn capabilities(message: &Context<'_>, out: &mut Broken) {
    let Some(capability) = message.get::<Capability>() else { return };
    let has = |flag| capability.contains(flag);
    if has(Capability::RECOVERY_PATH_DESIRED) {
        let is_stateless = message.get().is_some_and(|it: RestartCap| it.recovery_ms == 0);
        let can_recover = message.has(ObjectClass::RESTART_CAP) && !is_stateless;
        out.require(Rule::RECOVERY_PATH_DESIRED, can_recover);
    } else {
        out.require(Rule::RECOVERY_PATH_SREFRESH, !has(Capability::RECOVERY_PATH_SREFRESH));
    }
    let is_independent = has(Capability::REFRESH_INTERVAL_INDEPENDENT);
    if is_independent || has(Capability::FLOW_CONTROL) {
        let reduces = message.raw.flags().contains(MessageFlags::REFRESH_REDUCTION_CAPABLE);
        out.require(Rule::CAPABILITY_REFRESH_REDUCTION, reduces);
        out.require(Rule::CAPABILITY_FLOW_CONTROL, is_independent);
    }
}
