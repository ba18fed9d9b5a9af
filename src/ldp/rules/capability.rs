//! Capabilities (RFC 5561).

use core::cell::Cell;

use super::refusal::{Refusal, invalid};
use super::table::Rule;
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::table::MessageKind;

const CAPABILITIES: [TlvType; 7] = [
    TlvType::DYNAMIC_CAPABILITY,
    TlvType::P2MP_CAPABILITY,
    TlvType::MP2MP_CAPABILITY,
    TlvType::MAKE_BEFORE_BREAK_CAPABILITY,
    TlvType::TYPED_WILDCARD_CAPABILITY,
    TlvType::STATE_ADVERTISEMENT_CONTROL,
    TlvType::UNRECOGNIZED_NOTIFICATION_CAPABILITY,
];

/// Which of the [`CAPABILITIES`] a message has had so far.
#[derive(Debug, Clone, Default)]
pub(super) struct Announced([Cell<bool>; CAPABILITIES.len()]);

impl Announced {
    /// Section 3: a message has each capability once.
    #[inline(always)]
    pub(super) fn once(
        &self,
        tlv_type: TlvType,
        counts: impl FnOnce() -> bool,
    ) -> Result<(), Refusal> {
        let index = CAPABILITIES.iter().position(|&capability| capability == tlv_type);
        let seen = index.and_then(|index| self.0.get(index));
        if seen.is_some_and(|seen| seen.replace(true)) && counts() {
            let expected = "each capability's type once";
            return invalid(Rule::CAPABILITY_REPEATED, expected, tlv_type.0.into());
        }
        Ok(())
    }
}

/// Sections 4 and 6: whether an unsupported TLV is answered as a capability.
pub(crate) fn is_capability(
    message: MessageKind,
    (header, value): Framed<'_>,
    dialect: &Dialect,
) -> bool {
    let tlv_type = header.tlv_type();
    // Nothing marks a capability that is new to the crate, but that it has a byte for its S bit.
    let may_be_new = dialect.tlvs.kind(tlv_type).is_none()
        && tlv_type.private_name().is_none()
        && !value.is_empty();
    match message {
        MessageKind::Capability => true,
        MessageKind::Initialization => may_be_new || CAPABILITIES.contains(&tlv_type),
        _ => false,
    }
}
