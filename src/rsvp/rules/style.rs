//! The reservation style (RFC 2205, appendices A.7 and B).

use super::refusal::{Refusal, invalid};
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::ReservationStyle;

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
    invalid(Rule::STYLE_UNKNOWN, &raw.placed(framed), "the style WF, FF or SE", style.0.into())
}
