//! Labels, and the path vectors that go with them (RFC 5036).

use super::context::Context;
use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{
    AtmLabel, AtmSignificance, FrameRelayLabel, HopInterface, PathVector, UpstreamTunnel,
};
use crate::ldp::typed::table::TlvKind;
use crate::wire::{DlciLength, IpAddress, Label};

const PLAIN: [TlvKind; 3] = [TlvKind::GenericLabel, TlvKind::AtmLabel, TlvKind::FrameRelayLabel];
const GENERALIZED: [TlvKind; 2] = [TlvKind::GeneralizedLabel, TlvKind::WavebandLabel];

#[inline]
pub(super) fn is_present(message: &Context<'_>) -> bool {
    message.present.has(TlvKind::GenericLabel) || has_other_than_generic(message)
}

/// Whether `message` has a label of another kind than the generic one.
#[inline]
pub(super) fn has_other_than_generic(message: &Context<'_>) -> bool {
    message.present.has_any(&[
        TlvKind::AtmLabel,
        TlvKind::FrameRelayLabel,
        TlvKind::UpstreamAssignedLabel,
    ]) || has_generalized(message)
}

#[inline]
fn has_generalized(message: &Context<'_>) -> bool {
    message.present.has_any(&GENERALIZED)
}

/// Whether a label of this `kind` follows another. In a mapping, one of the other sort is an error.
#[inline]
pub(super) fn is_second(message: &Context<'_>, kind: TlvKind) -> bool {
    let follows = |sort: &[TlvKind]| {
        message.seen.has_any(sort)
            && (sort.contains(&kind)
                || kind == TlvKind::UpstreamAssignedLabel
                || !message.is(MessageKind::LabelMapping))
    };
    follows(&PLAIN) || follows(&GENERALIZED) || message.seen.has(TlvKind::UpstreamAssignedLabel)
}

/// RFC 3032, section 2.1: of the reserved labels, only the three nulls can stand for a FEC.
#[inline]
pub(super) const fn can_be_bound(label: Label) -> bool {
    !matches!(label.get(), 1 | 4..=15)
}

/// Section 3.4.2.2.
pub(super) fn atm(label: &AtmLabel, out: &mut impl Warnings) {
    out.require(Rule::ATM_LABEL_V_BITS, label.significance.name().is_some());
    out.require(
        Rule::ATM_LABEL_VCI,
        label.significance != AtmSignificance::VPI_ONLY || label.vci == 0,
    );
}

/// Section 3.4.2.3.
pub(super) fn frame_relay(label: &FrameRelayLabel, out: &mut impl Warnings) {
    let fits = match label.dlci_length {
        DlciLength::BITS_10 => label.dlci < 1 << 10,
        length => length == DlciLength::BITS_23,
    };
    out.require(Rule::FRAME_RELAY_LABEL_DLCI, fits);
}

/// Sections 2.8 and 3.4.5.
pub(super) fn path_vector(message: &Context<'_>, vector: &PathVector<'_>, out: &mut impl Warnings) {
    out.require(Rule::PATH_VECTOR_EMPTY, !vector.lsr_ids.is_empty());
    if matches!(message.kind, MessageKind::LabelMapping | MessageKind::LabelRequest) {
        out.require(Rule::PATH_VECTOR_HOP_COUNT, message.present.has(TlvKind::HopCount));
        if let Some(sender) = message.sender.filter(|_| !vector.lsr_ids.is_empty()) {
            out.require(
                Rule::PATH_VECTOR_SENDER,
                vector.lsr_ids.iter().any(|id| id == sender.lsr_id),
            );
        }
    }
}

/// RFC 6389, section 5.
pub(super) fn tunnels<A: IpAddress>(
    message: &Context<'_>,
    hop: &HopInterface<'_, A>,
    out: &mut impl Warnings,
) {
    let meant = hop.interfaces.iter().filter(|it| UpstreamTunnel::<A>::has_type(it.code()));
    out.require(Rule::UPSTREAM_TUNNEL, meant.count() == hop.tunnels().count());
    let has_context = hop.tunnels().any(|it| matches!(it, UpstreamTunnel::ContextLabel { .. }));
    let is_for_other = message.fec_type().is_some_and(|it| it.is_decoded() && !it.is_multipoint());
    out.require(Rule::CONTEXT_LABEL_FEC, !(has_context && is_for_other));
}
