//! Constraint-based routes and their traffic (RFC 3212 and draft-ietf-mpls-cr-ldp-00).

use super::refusal::{Refusal, invalid, missing};
use super::table::Rule;
use crate::ldp::tlv::{CrTlv, ExplicitRoute, TrafficParameters};

/// Sections 4.3.2.1 and 4.3.2.2: the peak rate is at least the committed one.
#[inline(never)]
pub(super) fn peak_rate(traffic: &TrafficParameters) -> Result<(), Refusal> {
    if traffic.is_valid() {
        return Ok(());
    }
    let (expected, found) =
        ("the bits of a PDR of at least the CDR", traffic.pdr.bytes_per_second().to_bits());
    invalid(Rule::CR_PEAK_RATE, expected, found)
}

/// Section 4.8.1: a route has a first hop.
#[inline(never)]
pub(super) fn first_hop(route: &ExplicitRoute<'_>) -> Result<(), Refusal> {
    if route.hops.is_empty() {
        return missing(Rule::ER_EMPTY, "a first hop");
    }
    Ok(())
}

/// The same, in section 4.8.1 of draft-00.
#[inline(never)]
pub(super) fn draft_00_first_hop(route: &CrTlv<'_>) -> Result<(), Refusal> {
    if route.hops.is_empty() {
        return missing(Rule::DRAFT00_ROUTE_EMPTY, "a first hop");
    }
    Ok(())
}
