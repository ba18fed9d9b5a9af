//! Which rule a fault of framing or decoding breaks.

use super::table::Rule;
use crate::ldp::code::status::StatusCode;
use crate::ldp::frame::error::Error;
use crate::wire::Cause;

/// The rule behind an `error` in the header of a PDU, a message or a TLV.
pub(crate) fn in_framing(error: &Error) -> Rule {
    match (error.status(), error.cause()) {
        (StatusCode::BAD_PROTOCOL_VERSION, _) => Rule::VERSION,
        (StatusCode::BAD_MESSAGE_LENGTH, _) => Rule::MESSAGE_LENGTH,
        (StatusCode::BAD_TLV_LENGTH, _) => Rule::TLV_LENGTH,
        (_, Cause::Invalid { .. }) => Rule::PDU_LENGTH,
        _ => Rule::PDU_TRUNCATED,
    }
}

/// The rule behind an `error` in a TLV's value.
pub(crate) fn in_value(error: &Error) -> Rule {
    match (error.status(), error.cause()) {
        (StatusCode::UNSUPPORTED_ADDRESS_FAMILY, _) => Rule::ADDRESS_FAMILY_UNASSIGNED,
        (StatusCode::UNKNOWN_FEC, Cause::UnknownType { .. }) => Rule::FEC_TYPE_UNASSIGNED,
        (StatusCode::UNKNOWN_FEC, _) => Rule::MP_ROOT_LENGTH,
        _ => Rule::TLV_VALUE,
    }
}
