//! Where a USER_ERROR_SPEC belongs (RFC 5284, section 4.2). A breach makes the message malformed.

use super::fault::lacks;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::wire::Cause;

const fn reports_errors(raw: &RawMessage<'_>) -> bool {
    matches!(
        raw.message_type(),
        MessageType::PATH_ERR | MessageType::RESV_ERR | MessageType::NOTIFY
    )
}

/// It is only in a message that reports an error.
#[inline(never)]
pub(super) fn check_place<'a>(raw: &RawMessage<'a>, framed: Framed<'a>) -> Result<(), Error> {
    if reports_errors(raw) {
        return Ok(());
    }
    let expected = "the message type of a PathErr, a ResvErr or a Notify";
    Err(raw.placed(framed).error(Cause::Invalid { expected, found: raw.message_type().0.into() }))
}

/// It comes with an `error_spec` of code 33.
#[inline(never)]
pub(super) fn check_presence<'a>(
    raw: &RawMessage<'a>,
    error_spec: Framed<'a>,
) -> Result<(), Error> {
    if reports_errors(raw) && lacks(raw, ObjectClass::USER_ERROR_SPEC) {
        let cause = Cause::Missing { element: "the USER_ERROR_SPEC object" };
        return Err(raw.placed(error_spec).error(cause));
    }
    Ok(())
}
