//! Fault tolerance (RFC 3479).

use super::context::Context;
use super::refusal::{Refusal, Warnings, invalid, missing};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{FtFlags, FtProtection, FtSession};
use crate::ldp::typed::table::TlvKind;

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
        invalid(Rule::FT_CORK_MISPLACED, expected, TlvType::FT_CORK.0.into())
    } else if !survey.has_ft_number {
        missing(Rule::FT_CORK_SEQUENCE_MISSING, "an FT Protection or FT ACK TLV beside it")
    } else {
        Ok(())
    }
}

/// Section 8.2, and section 2 of RFC 3478.
pub(super) fn flags(session: &FtSession, out: &mut impl Warnings) {
    let protects = FtFlags::SAVE_STATE | FtFlags::CHECKPOINTING;
    if session.flags.contains(FtFlags::LEARN_FROM_NETWORK) {
        out.require(
            Rule::FT_SESSION_FLAGS,
            !session.flags.intersects(protects | FtFlags::ALL_LABELS),
        );
        out.require(Rule::GRACEFUL_RESTART_FLAGS, session.flags == FtFlags::LEARN_FROM_NETWORK);
    } else {
        out.require(Rule::FT_SESSION_FLAGS, session.flags.intersects(protects));
    }
}

/// Section 7.1. Graceful restart has its receiver ignore R.
pub(super) fn of_initialization(message: &Context<'_>, out: &mut impl Warnings) {
    let flags = message.all::<FtSession>().next().map_or(FtFlags::empty(), |session| session.flags);
    let reconnects =
        flags.contains(FtFlags::RECONNECT) && !flags.contains(FtFlags::LEARN_FROM_NETWORK);
    out.require(Rule::FT_RECONNECT_ACK, reconnects == message.present.has(TlvKind::FtAck));
}
