//! The reservation style (RFC 2205, appendices A.7 and B), and the flows that each calls for.

use super::context::Context;
use super::error_spec::may_blame_descriptor;
use super::refusal::{Broken, Refusal, invalid};
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::{ReservationStyle, Session, Style};

/// Refuses a `style` that has no name, unless it is returned from the Resv in error (RFC 2205,
/// section 3.1.8; RFC 3473, section 4.3.1).
#[cold]
#[inline(never)]
pub(super) fn unknown<'a>(
    raw: &RawMessage<'a>,
    framed: Framed<'a>,
    style: ReservationStyle,
) -> Result<(), Refusal> {
    if matches!(raw.message_type(), MessageType::RESV_ERR | MessageType::NOTIFY) {
        return Ok(());
    }
    invalid(Rule::STYLE_UNASSIGNED, &raw.placed(framed), "the style WF, FF or SE", style.0.into())
}

/// The flow descriptors are those of the style (RFC 2205, sections 3.1.4 to 3.1.9).
#[inline]
pub(super) fn flows(message: &Context<'_>, out: &mut Broken) {
    let Some(Style { style, .. }) = message.get() else { return };
    let (mut flowspecs, mut filters) = (0, 0);
    // Whether a FLOWSPEC awaits its FILTER_SPEC, and whether they have taken turns as they must.
    let (mut is_open, mut is_in_turn) = (false, true);
    for class in message.classes() {
        if class == ObjectClass::FLOWSPEC {
            is_in_turn &= !is_open;
            (flowspecs, is_open) = (flowspecs + 1, true);
        } else if class == ObjectClass::FILTER_SPEC {
            is_in_turn &= flowspecs > 0;
            (filters, is_open) = (filters + 1, false);
        }
    }
    // A ResvTear's FLOWSPECs are ignored, and may be left out.
    let is_tear = message.is(MessageType::RESV_TEAR);
    let has_one_flowspec = is_tear || flowspecs == 1;
    let has_senders = filters > 0 && (is_tear || (is_in_turn && !is_open));
    match style {
        // It returns what it was sent, and for a tree a whole list (RFC 4875, section 11.2).
        _ if message.is(MessageType::RESV_ERR) => {
            let is_p2mp = matches!(message.session, Some(Session::P2mp(_)));
            let is_one = match style {
                ReservationStyle::WILDCARD_FILTER => flowspecs <= 1 && filters == 0,
                ReservationStyle::FIXED_FILTER => is_p2mp || (flowspecs <= 1 && filters <= 1),
                ReservationStyle::SHARED_EXPLICIT => flowspecs <= 1,
                _ => true,
            };
            out.require(Rule::RESV_ERR_ONE_FLOW, is_one || may_blame_descriptor(message));
        }
        ReservationStyle::WILDCARD_FILTER => {
            out.require(Rule::WILDCARD_FLOW, has_one_flowspec && filters == 0);
            out.require(Rule::TUNNEL_STYLE, !message.is_tunnel() || !message.is(MessageType::RESV));
        }
        ReservationStyle::FIXED_FILTER => out.require(Rule::FIXED_FILTER_FLOWS, has_senders),
        ReservationStyle::SHARED_EXPLICIT => {
            out.require(Rule::SHARED_EXPLICIT_FLOW, has_one_flowspec && has_senders);
        }
        _ => {}
    }
}
