//! What the Path and the Resv of an LSP tunnel hold (RFC 3209, sections 3 and 4.7).

use super::context::Context;
use super::refusal::Broken;
use super::reserved::is_zero_from;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::message::flow::Flows;
use crate::rsvp::object::{ClassType, DiffServ, SessionAttribute};

#[inline]
pub(super) fn path(message: &Context<'_>, out: &mut Broken) {
    let has = |class| message.has(class);
    if message.is_tunnel() {
        // With either of these, a Path that requests no label is refused, and the sender is optional
        // (RFC 3270, section 5; RFC 4124, section 6).
        let is_refused =
            || message.get::<DiffServ<'_>>().is_some() || message.get::<ClassType>().is_some();
        out.require(Rule::LABEL_REQUEST_MISSING, has(ObjectClass::LABEL_REQUEST) || is_refused());
        let has_sender = has(ObjectClass::SENDER_TEMPLATE) || has(ObjectClass::SENDER_TSPEC);
        let may_lack_it = has(ObjectClass::DIFFSERV) || has(ObjectClass::CLASS_TYPE);
        out.require(Rule::TUNNEL_SENDER_MISSING, has_sender || may_lack_it);
    }
    if message.is(MessageType::RECOVERY_PATH) {
        out.require(Rule::RECOVERY_PATH_LABEL, has(ObjectClass::RECOVERY_LABEL));
    }
}

#[inline]
pub(super) fn resv(message: &Context<'_>, out: &mut Broken) {
    if message.is_tunnel() {
        for flow in Flows::new(message.raw.body()) {
            let has_label = flow.parts().any(|part| part.0.class == ObjectClass::LABEL);
            out.require(Rule::LABEL_MISSING, has_label);
        }
    }
}

#[inline]
pub(super) fn session_name(attribute: &SessionAttribute<'_>, bytes: &[u8], out: &mut Broken) {
    let start = if attribute.affinities.is_some() { 16 } else { 4 };
    out.require(Rule::SESSION_NAME_PADDING, is_zero_from(bytes, start + attribute.name.len()));
}
