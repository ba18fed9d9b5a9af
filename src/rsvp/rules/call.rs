//! The Notify that manages a call (RFC 4974).

use super::context::Context;
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::message::flow::framed;
use crate::rsvp::object::{Session, ShortCallId};
use crate::rsvp::typed::object::Object;
use crate::rsvp::typed::table::ObjectValue;
use crate::wire::gmpls::AdminStatus;

/// The bits that set a call up (section 6.2).
const SETUP: AdminStatus = AdminStatus::REFLECT.union(AdminStatus::CALL_CONTROL);

/// Sections 6.2, 6.4 and 6.6.3.
#[inline]
pub(super) fn admin_status(message: &Context<'_>, status: AdminStatus, out: &mut Broken) {
    if !status.contains(AdminStatus::CALL_CONTROL) {
        return;
    }
    if !message.is(MessageType::NOTIFY) {
        return out.insert(Rule::CALL_BIT_MISPLACED);
    }
    out.require(
        Rule::CALL_STATUS_BITS,
        SETUP.union(AdminStatus::DELETION_IN_PROGRESS).contains(status),
    );
    out.require(Rule::CALL_NO_MESSAGE_ID, status != SETUP || message.has(ObjectClass::MESSAGE_ID));
}

/// A call has a Short Call ID (section 6.2), unless it has no name either and leaves both to the
/// network (section 7.2).
#[inline]
pub(super) fn notify(message: &Context<'_>, out: &mut Broken) {
    let (mut lacks_id, mut is_call, mut is_named) = (false, false, false);
    for (object_type, value) in framed(message.raw.body()) {
        match Object::received(object_type, value).value {
            ObjectValue::Session(it) => {
                lacks_id = matches!(it, Session::LspTunnel(it) if it.call_id == ShortCallId::NONE);
                (is_call, is_named) = (false, false);
            }
            ObjectValue::AdminStatus(it) => is_call = it.contains(AdminStatus::CALL_CONTROL),
            ObjectValue::SessionAttribute(it) => is_named = !it.name.is_empty(),
            _ => {}
        }
        out.require(Rule::CALL_ID_ZERO, !(lacks_id && is_call && is_named));
    }
}
