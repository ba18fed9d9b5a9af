//! Fault tolerance (RFC 3479).

use super::refusal::{Refusal, invalid, missing};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::FtProtection;

/// Section 8.3: sequence numbers start at 1.
#[inline]
pub(super) fn number(protection: FtProtection) -> Result<(), Refusal> {
    match protection.sequence_number.0 {
        0 => invalid(Rule::FT_SEQUENCE_ZERO, "a sequence number above 0", 0),
        _ => Ok(()),
    }
}

/// Section 8.5: a cork is in a KeepAlive, with a sequence number.
pub(super) fn cork(message: MessageKind, survey: &Survey) -> Result<(), Refusal> {
    if message != MessageKind::KeepAlive {
        let expected = "the type of a TLV that this message may carry";
        invalid(Rule::FT_CORK_MESSAGE, expected, TlvType::FT_CORK.0.into())
    } else if !survey.has_ft_number {
        missing(Rule::FT_CORK_ALONE, "an FT Protection or FT ACK TLV beside it")
    } else {
        Ok(())
    }
}
