//! The first form of CR-LDP (draft-ietf-mpls-cr-ldp-00).

use super::context::Context;
use super::refusal::{Refusal, Warnings, missing};
use super::table::Rule;
use crate::ldp::tlv::{CrHop, CrNode, CrTlv, ServiceClass, Traffic, TrafficParameterType};

/// Section 4.8.1: a route has a first hop.
#[inline(never)]
pub(super) fn first_hop(route: &CrTlv<'_>) -> Result<(), Refusal> {
    if route.hops.is_empty() {
        return missing(Rule::DRAFT00_ROUTE_EMPTY, "a first hop");
    }
    Ok(())
}

/// Sections 4.1, 4.2 and 4.7.
pub(super) fn route(route: &CrTlv<'_>, out: &mut impl Warnings) {
    out.require(
        Rule::DRAFT00_PRIORITY,
        route.setup_priority().max(route.holding_priority()).get() <= 4,
    );
    for hop in route.hops {
        out.require(Rule::UNKNOWN_DRAFT00_HOP, !matches!(hop.node, CrNode::Unknown(_)));
        let built = if hop.loose { CrHop::loose(hop.node) } else { CrHop::strict(hop.node) };
        out.require(Rule::DRAFT00_RESERVED, hop == built);
    }
}

/// Section 5.4.
pub(super) fn traffic(traffic: &Traffic<'_>, out: &mut impl Warnings) {
    for code in [TrafficParameterType::PDR, TrafficParameterType::CDR, TrafficParameterType::CBT] {
        let mut instances = traffic.parameters.iter().filter(|it| it.code() == code);
        out.require(Rule::DRAFT00_TLV_REPEATED, instances.nth(1).is_none());
    }
}

/// Sections 5.1 to 5.3: a request has the traffic parameters of its service class.
pub(super) fn of_request(message: &Context<'_>, out: &mut impl Warnings) {
    let Some(route) = message.all::<CrTlv<'_>>().next() else { return };
    let traffic = message.all::<Traffic<'_>>().next().unwrap_or(Traffic::new(&[]));
    let is_best_effort = route.service_class == ServiceClass::BEST_EFFORT;
    let rule =
        if is_best_effort { Rule::DRAFT00_BEST_EFFORT } else { Rule::DRAFT00_COMMITTED_RATE };
    out.require(rule, traffic.set().check_against(route.service_class).is_ok());
}
