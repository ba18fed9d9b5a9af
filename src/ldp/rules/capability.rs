//! Capabilities (RFC 5561).

use core::cell::Cell;

use super::context::{Context, framed};
use super::refusal::{Refusal, Warnings, invalid};
use super::table::Rule;
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{ReturnedTlvs, StateAdvertisementControl, StateControl};
use crate::ldp::typed::table::TlvKind;
use crate::wire::has_repeats;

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

/// Whether IANA lists `tlv_type` as a capability, whether or not it has a row.
#[inline]
fn is_assigned(tlv_type: TlvType) -> bool {
    matches!(tlv_type.0, 0x0506..=0x0510 | 0x0603 | 0x0700 | 0x0703 | 0x0902 | 0x0972 | 0x0974)
}

/// Sections 3 and 6: the F and S bits of any capability. Some can never be withdrawn.
pub(super) fn bits(
    message: &Context<'_>,
    kind: Option<TlvKind>,
    (header, value): Framed<'_>,
    out: &mut impl Warnings,
) {
    let is_initial = message.is(MessageKind::Initialization);
    if !(is_initial || message.is(MessageKind::Capability)) || !is_assigned(header.tlv_type()) {
        return;
    }
    let is_announced = value.first().is_none_or(|state| state & 0x80 != 0);
    out.require(Rule::CAPABILITY_F_BIT, !header.bits().f());
    out.require(Rule::CAPABILITY_S_BIT, is_announced || !is_initial);
    let rule = match kind {
        Some(TlvKind::TypedWildcardCapability) => Rule::TYPED_WILDCARD_CAPABILITY_BITS,
        Some(TlvKind::UnrecognizedNotificationCapability) => Rule::UNRECOGNIZED_NOTIFICATION_BITS,
        Some(TlvKind::StateAdvertisementControl) => Rule::STATE_CONTROL_BITS,
        _ => return,
    };
    out.require(rule, is_announced);
}

/// Section 4: a Capability message changes at least one.
pub(super) fn of_message(message: &Context<'_>, out: &mut impl Warnings) {
    let has_one =
        framed(message.raw.parameters()).any(|(header, _)| is_assigned(header.tlv_type()));
    out.require(Rule::CAPABILITY_EMPTY, has_one || message.has_untyped_tlv);
}

/// Section 8.
pub(super) fn returned(
    message: &Context<'_>,
    returned: &ReturnedTlvs<'_>,
    out: &mut impl Warnings,
) {
    if message.notifies(StatusCode::UNSUPPORTED_CAPABILITY) {
        // An FT Session plays the part of a capability (section 3.1).
        let may_be_one = |tlv_type| {
            is_assigned(tlv_type)
                || matches!(message.dialect.tlvs.kind(tlv_type), None | Some(TlvKind::FtSession))
        };
        out.require(
            Rule::RETURNED_CAPABILITIES,
            returned.tlvs.iter().all(|tlv| may_be_one(tlv.tlv_type)),
        );
    }
}

/// RFC 7473, section 4.1.
pub(super) fn state_control(
    message: &Context<'_>,
    control: &StateAdvertisementControl<'_>,
    out: &mut impl Warnings,
) {
    let elements = control.elements();
    out.require(Rule::STATE_CONTROL_EMPTY, !elements.is_empty());
    out.require(
        Rule::STATE_CONTROL_REPEATED,
        !has_repeats(elements.iter().map(|it| it.application.0)),
    );
    for element in elements {
        out.require(Rule::STATE_CONTROL_APPLICATION, element.application.name().is_some());
        out.require(
            Rule::STATE_CONTROL_ENABLE,
            element.disabled || !message.is(MessageKind::Initialization),
        );
        let built = if element.disabled { StateControl::disable } else { StateControl::enable };
        out.require(Rule::STATE_CONTROL_UNUSED, element == built(element.application));
    }
}
