//! What a Path may hold only if its ingress has asked for it (RFC 8001; RFC 8577).

use super::context::Context;
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::object::{
    AttributeBit, AttributeTlvType, ExplicitRoute, LspAttributes, LspRequiredAttributes,
    RecordRoute, SessionAttributeFlags,
};
use crate::rsvp::route::{ErNode, LabelFlags, Recorded};

/// RFC 8001, section 5.1; RFC 8577, section 9.
#[inline]
pub(super) fn path(message: &Context<'_>, out: &mut Broken) {
    let desired = message.get().map(|it: LspAttributes<'_>| it.flags()).unwrap_or_default();
    let required = message.get().map(|it: LspRequiredAttributes<'_>| it.attributes.flags());
    let asks = |bit| desired.has(bit) || required.is_some_and(|flags| flags.has(bit));
    let hops = message.get::<ExplicitRoute<'_>>().unwrap_or_default().hops;
    let is_explicit = hops.iter().any(|hop| {
        matches!(hop.node, ErNode::HopAttributes { attributes, .. } if attributes.flags().has(AttributeBit::DELEGATION))
    });
    let (shares, is_automatic) =
        (asks(AttributeBit::TE_LINK_LABEL), asks(AttributeBit::DELEGATION));
    let delegates = is_explicit || is_automatic;
    let records = message
        .session_flags()
        .is_none_or(|it| it.contains(SessionAttributeFlags::LABEL_RECORDING_DESIRED));
    out.require(Rule::TE_LINK_LABEL_RECORDING, !shares || records);
    out.require(Rule::DELEGATION_NOT_REQUESTED, shares || !delegates);
    out.require(Rule::DELEGATION_NOT_REQUESTED, delegates || !asks(AttributeBit::STACK_TO_EGRESS));

    for hop in message.get::<RecordRoute<'_>>().unwrap_or_default().hops {
        match hop.value {
            Recorded::Srlgs { .. } => {
                out.require(Rule::RRO_SRLG_NOT_REQUESTED, asks(AttributeBit::SRLG_COLLECTION))
            }
            Recorded::Label { flags, .. } => {
                out.require(
                    Rule::RRO_TE_LINK_LABEL,
                    shares || !flags.contains(LabelFlags::TE_LINK),
                );
                out.require(
                    Rule::RRO_TE_LINK_LABEL,
                    (shares && delegates) || !flags.contains(LabelFlags::DELEGATION),
                );
            }
            Recorded::HopAttributes(it)
                if it.tlvs.iter().any(|tlv| tlv.code == AttributeTlvType::ETLD) =>
            {
                out.require(Rule::ETLD_NOT_REQUESTED, shares && is_automatic);
            }
            _ => {}
        }
    }
}
