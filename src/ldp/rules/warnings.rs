//! Which warnings and notes a TLV or a message is tried for. Only the rule check runs these.

use super::context::Context;
use super::refusal::Broken;
use super::table::Rule;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::table::MessageKind;
use crate::ldp::typed::table::TlvValue;

/// Tries a TLV that has decoded to `value`.
pub(crate) fn of_tlv(message: &Context<'_>, _: Framed<'_>, value: &TlvValue<'_>, out: &mut Broken) {
    match value {
        TlvValue::Fec(fec) if message.kind != MessageKind::LabelMapping => {
            out.require(Rule::FEC_ONE_ELEMENT, fec.iter().nth(1).is_none());
        }
        TlvValue::SessionParameters(proposed) => {
            out.require(Rule::KEEPALIVE_ZERO, proposed.keepalive_secs != 0);
        }
        _ => {}
    }
}

/// Tries a message whose TLVs could all be framed.
pub(crate) fn of_message(message: &Context<'_>, out: &mut Broken) {
    if message.kind.code().0 <= 0x0404 {
        out.require(Rule::MESSAGE_U_BIT, !message.raw.u_bit());
    }
}
