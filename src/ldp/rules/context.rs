//! What a warning may know of the message around its TLV.

use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::identifier::LdpId;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::message::table::MessageKind;

/// A message that has a row.
#[derive(Debug, Clone)]
pub(crate) struct Context<'a> {
    pub(crate) raw: RawMessage<'a>,
    pub(crate) kind: MessageKind,
    pub(crate) dialect: Dialect,
    /// Who sent it, if its PDU is at hand.
    pub(crate) sender: Option<LdpId>,
}
