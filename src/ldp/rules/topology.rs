//! Multi-topology (RFC 7307).

use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::fec::{FecElement, TopologyId, WildcardScope};
use crate::ldp::tlv::MultiTopologyCapability;

/// Sections 3.7 and 9. IANA may have assigned more since, so which to refuse is left to the stack.
pub(super) fn id(topology: TopologyId, out: &mut impl Warnings) {
    let is_experimental = matches!(topology.0, 3996..=4095);
    out.require(Rule::UNKNOWN_TOPOLOGY, is_experimental || topology.name().is_some());
}

/// Section 3.5.1.
pub(super) fn capability(capability: &MultiTopologyCapability<'_>, out: &mut impl Warnings) {
    let is_for_any = |element| matches!(element, FecElement::TypedWildcard(it) if matches!(it.scope, WildcardScope::Topology(_, TopologyId::WILDCARD)));
    out.require(Rule::MT_CAPABILITY_EMPTY, !capability.wildcards.is_empty());
    out.require(Rule::MT_CAPABILITY_WILDCARD, capability.wildcards.iter().all(is_for_any));
}
