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
use crate::ldp::tlv::{
    ReturnedTlvs, StateAdvertisementControl, StateControl, TargetedApplicationCapability,
};
use crate::ldp::typed::table::TlvKind;
use crate::wire::{BitSet, has_repeats};

/// A bit for each row that is a capability.
const CAPABILITIES: u128 = {
    let (mut bits, mut rows) = (0, TlvKind::ALL);
    while let [kind, others @ ..] = rows {
        bits |= (kind.is_capability() as u128) << *kind as u8;
        rows = others;
    }
    bits
};

const _: () = assert!(CAPABILITIES.count_ones() <= u32::BITS);

/// Which of the [`CAPABILITIES`] a message has had so far.
#[derive(Debug, Clone, Default)]
pub(super) struct Announced(Cell<u32>);

impl Announced {
    /// Section 3: a message has each capability once.
    #[inline(always)]
    pub(super) fn once(
        &self,
        kind: Option<TlvKind>,
        counts: impl FnOnce() -> bool,
    ) -> Result<(), Refusal> {
        let Some(kind) = kind.filter(|kind| kind.is_capability()) else { return Ok(()) };
        let bit = 1 << (CAPABILITIES >> kind as u8 >> 1).count_ones();
        if self.0.replace(self.0.get() | bit) & bit != 0 && counts() {
            let expected = "each capability's type once";
            return invalid(Rule::CAPABILITY_REPEATED, expected, kind.code().0.into());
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
    let kind = dialect.tlvs.kind(tlv_type);
    // Nothing marks a capability that is new to the crate, but that it has a byte for its S bit.
    let may_be_new = kind.is_none() && tlv_type.private_name().is_none() && !value.is_empty();
    match message {
        MessageKind::Capability => true,
        MessageKind::Initialization => may_be_new || kind.is_some_and(TlvKind::is_capability),
        _ => false,
    }
}

/// Whether IANA lists `tlv_type` as a capability, whether or not it has a row.
#[inline]
fn is_assigned(tlv_type: TlvType) -> bool {
    matches!(tlv_type.0, 0x0506..=0x0510 | 0x0603 | 0x0700 | 0x0703 | 0x0902 | 0x0972 | 0x0974)
}

/// Whether a TLV of this type is certain to be a capability in such a `message`. A Capability
/// message holds nothing else (section 4), but for private TLVs, whose type is not all of their name.
#[inline]
fn must_be_one(message: MessageKind, kind: Option<TlvKind>, tlv_type: TlvType) -> bool {
    match (message, kind) {
        (MessageKind::Initialization | MessageKind::Capability, Some(kind)) => kind.is_capability(),
        (MessageKind::Initialization, None) => is_assigned(tlv_type),
        (MessageKind::Capability, None) => tlv_type.private_name().is_none(),
        _ => false,
    }
}

/// Section 3: the first of `tlvs` that repeats a capability which has no row.
#[cold]
pub(super) fn unknown_repeat<'a>(
    message: MessageKind,
    tlvs: &'a [u8],
    dialect: &Dialect,
) -> Option<Framed<'a>> {
    let mut candidates = framed(tlvs).filter(|(header, _)| {
        let tlv_type = header.tlv_type();
        dialect.tlvs.kind(tlv_type).is_none() && must_be_one(message, None, tlv_type)
    });
    let mut seen = BitSet::<{ (1 << 14) / 64 }>::EMPTY;
    candidates.find(|(header, _)| !seen.insert(header.tlv_type().0))
}

/// Sections 3 and 6: the F and S bits of any capability. Some can never be withdrawn.
pub(super) fn bits(
    message: &Context<'_>,
    kind: Option<TlvKind>,
    (header, value): Framed<'_>,
    out: &mut impl Warnings,
) {
    let is_initial = message.is(MessageKind::Initialization);
    if !must_be_one(message.kind, kind, header.tlv_type()) {
        return;
    }
    let is_repeat = message.unknown_repeat.is_some_and(|repeat| core::ptr::eq(repeat.1, value));
    out.require(Rule::UNKNOWN_CAPABILITY_REPEATED, !is_repeat);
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

/// RFC 8223, sections 2.2 and 2.3.1.
pub(super) fn targeted_applications(
    message: &Context<'_>,
    capability: &TargetedApplicationCapability<'_>,
    out: &mut impl Warnings,
) {
    let applications = capability.applications;
    if message.is(MessageKind::Initialization) {
        out.require(Rule::TARGETED_APPLICATION_ENABLE, applications.iter().all(|it| it.enabled));
    } else if message.is(MessageKind::Capability) && capability.announced {
        out.require(Rule::TARGETED_APPLICATION_EMPTY, !applications.is_empty());
    }
    let mut seen = BitSet::<{ (1 << 16) / 64 }>::EMPTY;
    let are_unique = applications.iter().all(|it| seen.insert(it.id.0));
    out.require(Rule::TARGETED_APPLICATION_REPEATED, are_unique);
}
