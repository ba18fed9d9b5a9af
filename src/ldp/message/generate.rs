//! Optional TLVs that suit their message, for the generators.

use alloc::vec::Vec;

use super::optional::Tlvs;
use super::table::TypedMessage;
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::tlv::{AcceptableLabelSet, FtFlags, PrivateTlv};
use crate::ldp::typed::table::{TlvKind, TlvValue};
use crate::ldp::typed::tlv::Tlv;
use crate::wire::Generator;

/// Sets the fields whose valid values depend on the message, and on whether it `acknowledges` an
/// FT sequence number.
fn fit_tlv<'a>(
    value: &mut TlvValue<'a>,
    message: MessageType,
    acknowledges: bool,
    g: &mut Generator<'a, '_>,
) {
    // Only a Capability message takes something back (RFC 5561, section 6; RFC 7473, section 4.1).
    let withdraws = message == MessageType::CAPABILITY && g.any();
    match value {
        TlvValue::P2mpCapability(capability) => capability.announced = !withdraws,
        TlvValue::Mp2mpCapability(capability) => capability.announced = !withdraws,
        TlvValue::MakeBeforeBreakCapability(capability) => capability.announced = !withdraws,
        TlvValue::UnrecognizedNotificationCapability(capability) => {
            capability.announced = !withdraws
        }
        TlvValue::StateAdvertisementControl(control) if withdraws => {
            *control = control.generate_enabling(g)
        }
        // RFC 3479, section 8.2.
        TlvValue::FtSession(session)
            if acknowledges && session.flags != FtFlags::LEARN_FROM_NETWORK =>
        {
            session.flags |= FtFlags::RECONNECT;
        }
        // RFC 3472, section 2.5.
        TlvValue::LabelSet(set) | TlvValue::AcceptableLabelSet(AcceptableLabelSet { set, .. }) => {
            set.label_type = TlvType::GENERALIZED_LABEL.0;
        }
        _ => {}
    }
}

/// Gives a message those of the `candidates` that its dialect has and that go together.
pub(crate) fn with_optional<'a, M: TypedMessage<'a>>(
    g: &mut Generator<'a, '_>,
    dialect: &Dialect,
    mut candidates: Vec<TlvValue<'a>>,
    message: impl Fn(Tlvs<'a>) -> M,
) -> M {
    if g.within(0..=7) == 7 {
        candidates.push(g.any::<PrivateTlv<'_>>().into());
    }
    let acknowledges = candidates.iter().any(|value| matches!(value, TlvValue::FtAck(_)));
    candidates.iter_mut().for_each(|value| fit_tlv(value, M::TYPE, acknowledges, g));
    // A cork goes with a sequence number (RFC 3479, section 8.5).
    let is_numbered = candidates
        .iter()
        .any(|value| matches!(value, TlvValue::FtProtection(_) | TlvValue::FtAck(_)));
    let admitted =
        |kind| dialect.tlvs.wire_type(kind).is_some() && (is_numbered || kind != TlvKind::FtCork);
    let mut tlvs: Vec<Tlv<'a>> = candidates
        .into_iter()
        .filter(|value| value.kind().is_none_or(admitted))
        .map(Tlv::new)
        .collect();
    let whole = message(Tlvs::new(g.keep(&tlvs)));
    if whole.encode_with(&mut Vec::new(), *dialect).is_ok() {
        return whole;
    }
    // Its service class and its traffic parameters were drawn apart, and do not fit.
    tlvs.retain(|tlv| tlv.value.kind() != Some(TlvKind::CrTlv));
    message(Tlvs::new(g.keep(&tlvs)))
}
