//! USER_ERROR_SPEC (RFC 5284). A message that has it in the wrong place is malformed (section 4.2).

use super::refusal::{Broken, Refusal, invalid, missing};
use super::reserved::is_zero_from;
use super::search::lacks;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::UserErrorSpec;

const fn reports_errors(raw: &RawMessage<'_>) -> bool {
    matches!(
        raw.message_type(),
        MessageType::PATH_ERR | MessageType::RESV_ERR | MessageType::NOTIFY
    )
}

/// It is only in a message that reports an error.
#[inline(never)]
pub(super) fn check_place<'a>(raw: &RawMessage<'a>, framed: Framed<'a>) -> Result<(), Refusal> {
    if reports_errors(raw) {
        return Ok(());
    }
    let expected = "the message type of a PathErr, a ResvErr or a Notify";
    invalid(Rule::USER_ERROR_MISPLACED, &raw.placed(framed), expected, raw.message_type().0.into())
}

/// It comes with an `error_spec` of code 33.
#[inline(never)]
pub(super) fn check_presence<'a>(
    raw: &RawMessage<'a>,
    error_spec: Framed<'a>,
) -> Result<(), Refusal> {
    if reports_errors(raw) && lacks(raw, ObjectClass::USER_ERROR_SPEC) {
        return missing(
            Rule::USER_ERROR_MISSING,
            &raw.placed(error_spec),
            "the USER_ERROR_SPEC object",
        );
    }
    Ok(())
}

/// Section 3.
#[inline]
pub(super) fn description(error: &UserErrorSpec<'_>, bytes: &[u8], out: &mut Broken) {
    let end = 8 + error.description.len();
    let is_padded = is_zero_from(bytes.get(..end.next_multiple_of(4)).unwrap_or_default(), end);
    out.require(
        Rule::USER_ERROR_DESCRIPTION,
        is_padded && str::from_utf8(error.description).is_ok(),
    );
}
