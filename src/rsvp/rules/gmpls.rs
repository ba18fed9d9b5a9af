//! Data channels, administrative status and the Notify message (RFC 3471; RFC 3473).

use super::call;
use super::context::Context;
use super::refusal::Broken;
use super::reserved::are_padded_with_zeros;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::rsvp::frame::object::Framed;
use crate::rsvp::message::flow::framed;
use crate::rsvp::object::RsvpHop;
use crate::wire::gmpls::{AdminStatus, InterfaceId};

/// The flags of ADMIN_STATUS that IANA has assigned.
const ASSIGNED_STATUS: u32 = 0x8000_01FF;

/// RFC 3473, section 8.1.2.
#[inline]
pub(super) fn data_channel(message: &Context<'_>, hop: &RsvpHop<'_>, out: &mut Broken) {
    if let Some(interfaces) = hop.interfaces
        && message.is_path()
        && message.lacks(ObjectClass::UPSTREAM_LABEL)
    {
        let is_downstream = |it| !matches!(it, InterfaceId::UpstreamComponent(_));
        out.require(Rule::INTERFACE_ID_DOWNSTREAM, interfaces.iter().any(is_downstream));
    }
}

/// Tries the TLVs of an RSVP_HOP or an ERROR_SPEC, which follow an address and a word.
#[inline]
pub(super) fn interface_padding((object_type, bytes): Framed<'_>, out: &mut Broken) {
    let start = match object_type.c_type {
        3 => 8,
        4 => 20,
        _ => return,
    };
    out.require(
        Rule::INTERFACE_ID_PADDING,
        are_padded_with_zeros(bytes.get(start..).unwrap_or_default()),
    );
}

#[inline]
pub(super) fn admin_status(message: &Context<'_>, status: AdminStatus, out: &mut Broken) {
    out.require(Rule::ADMIN_STATUS_RESERVED, status.bits() & !ASSIGNED_STATUS == 0);
    call::admin_status(message, status, out);
    let reflects = status.contains(AdminStatus::REFLECT);
    if message.is(MessageType::NOTIFY) {
        // A call is set up with the bit (RFC 4974, section 6.2).
        out.require(Rule::NOTIFY_REFLECT, !reflects || status.contains(AdminStatus::CALL_CONTROL));
    } else if message.is_path() {
        out.require(
            Rule::ADMIN_LOCKOUT_REFLECT,
            reflects || !status.contains(AdminStatus::LOCKOUT),
        );
    }
}

/// RFC 3473, section 4.3.1.
#[inline]
pub(super) fn notify(message: &Context<'_>, out: &mut Broken) {
    out.require(Rule::NOTIFY_NO_SESSION, message.has(ObjectClass::SESSION));
    // The sessions of a call have a freer grammar (RFC 4974, section 5.4.1).
    if message.all().any(|status: AdminStatus| status.contains(AdminStatus::CALL_CONTROL)) {
        return;
    }
    let mut objects = framed(message.raw.body()).map(|(object_type, _)| object_type).peekable();
    let mut session: Option<ObjectType> = None;
    loop {
        let (mut senders, mut tspecs, mut adspecs) = (0, 0, 0);
        let (mut has_flowspec, mut has_filter, mut has_status) = (false, false, false);
        while let Some(object) = objects.next_if(|it| it.class != ObjectClass::SESSION) {
            match object.class {
                ObjectClass::SENDER_TEMPLATE => senders += 1,
                ObjectClass::SENDER_TSPEC => tspecs += 1,
                ObjectClass::ADSPEC => adspecs += 1,
                ObjectClass::FLOWSPEC => has_flowspec = true,
                ObjectClass::FILTER_SPEC => has_filter = true,
                ObjectClass::ADMIN_STATUS => has_status = true,
                _ => {}
            }
        }
        let (has_sender, has_flows) = (senders + tspecs + adspecs > 0, has_flowspec || has_filter);
        let holds = match session {
            None => !(has_sender || has_flows) || objects.peek().is_none(),
            Some(_) if has_sender => senders == 1 && tspecs <= 1 && adspecs <= 1 && !has_flows,
            // A FLOWSPEC alone is of the WF style, which no tunnel has (section 10.1).
            Some(it) => has_filter || (has_flowspec && !matches!(it.c_type, 7 | 8 | 13 | 14)),
        };
        out.require(Rule::NOTIFY_DESCRIPTOR, holds);
        let is_downstream = session.is_some() && has_flows && !has_sender;
        out.require(Rule::NOTIFY_ADMIN_DOWNSTREAM, !(has_status && is_downstream));
        session = objects.next();
        if session.is_none() {
            return;
        }
    }
}
