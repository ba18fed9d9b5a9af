//! Excluded routes (RFC 4874).

use super::refusal::{Broken, Refusal, invalid};
use super::reserved::{self, is_zero_from};
use super::search::first;
use super::table::Rule;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::{ExcludeRoute, ExplicitRoute};
use crate::rsvp::route::{Domain, ErHopType, ErNode, Excluded, Exclusion, ExclusionAttribute};
use crate::rsvp::typed::table::FindObject;
use crate::wire::{List, Prefix};

/// How many hops are compared, which keeps the work linear. Each node takes itself off the route,
/// so one further on finds a later hop.
const MAX_HOPS: u16 = 32;

/// No hop of a Path's EXPLICIT_ROUTE is one that must be excluded (section 3.2).
#[inline(never)]
pub(super) fn check<'a>(
    raw: &RawMessage<'a>,
    framed: Framed<'a>,
    excluded: &ExcludeRoute<'a>,
) -> Result<(), Refusal> {
    let route = first(raw, ObjectClass::EXPLICIT_ROUTE)
        .and_then(|(object_type, hops)| ExplicitRoute::read(object_type.c_type, hops));
    let Some(route) = route else { return Ok(()) };
    let is_blocked =
        |node| excluded.exclusions.iter().any(|it| !it.avoid && covers(it.resource, node));
    match (1..=MAX_HOPS).zip(route.hops.iter()).find(|(_, hop)| is_blocked(hop.node)) {
        Some((number, _)) => invalid(
            Rule::XRO_BLOCKS_ERO,
            &raw.placed(framed),
            "no hop of the explicit route to be excluded (counting from 1)",
            number,
        ),
        None => Ok(()),
    }
}

/// Whether all of `node` is `excluded`, as far as that shows without the topology.
fn covers(excluded: Excluded<'_>, node: ErNode<'_>) -> bool {
    const INTERFACE: ExclusionAttribute = ExclusionAttribute::INTERFACE;
    const NODE: ExclusionAttribute = ExclusionAttribute::NODE;
    match (excluded, node) {
        (Excluded::Prefix(outer, INTERFACE | NODE), ErNode::Prefix(hop)) => {
            outer.length() <= hop.length() && outer.contains(hop.address())
        }
        (Excluded::Prefix(outer, NODE), ErNode::Unnumbered(hop)) => {
            outer.contains(hop.router_id.into())
        }
        (Excluded::Unnumbered(it, INTERFACE), ErNode::Unnumbered(hop)) => it == hop,
        (Excluded::Unnumbered(it, NODE), ErNode::Unnumbered(hop)) => it.router_id == hop.router_id,
        (Excluded::Unnumbered(it, NODE), ErNode::Prefix(hop)) => hop == Prefix::host(it.router_id),
        (Excluded::AsNumber(it), ErNode::AsNumber(hop)) => it == hop,
        // An area is local to its AS, so only the topology tells whether a hop is in it.
        (Excluded::Domain(it @ Domain::AsNumber(_)), ErNode::Domain(hop)) => it == hop,
        (Excluded::AsNumber(short), ErNode::Domain(Domain::AsNumber(long)))
        | (Excluded::Domain(Domain::AsNumber(long)), ErNode::AsNumber(short)) => {
            long == short.into()
        }
        _ => false,
    }
}

/// Tries the `exclusions` of an EXCLUDE_ROUTE or of an EXRS (section 4.1).
#[inline]
pub(super) fn subobjects<'a>(exclusions: List<'a, Exclusion<'a>>, bytes: &[u8], out: &mut Broken) {
    for (exclusion, bytes) in exclusions.iter().zip(reserved::subobjects(bytes)) {
        if let Excluded::Domain(it) = exclusion.resource {
            domain(it, bytes, out);
        }
        if let Excluded::Unknown(it) = exclusion.resource {
            let is_exrs = it.code.0 == ErHopType::EXCLUSIONS.0;
            out.insert(if is_exrs { Rule::XRO_HOLDS_EXRS } else { Rule::UNKNOWN_SUBOBJECT });
        }
    }
}

/// Tries the subobject of an AS or an area, in either kind of route (RFC 7898, section 3.2).
#[inline]
pub(super) fn domain(domain: Domain<'_>, bytes: &[u8], out: &mut Broken) {
    let is_clear = match domain {
        Domain::IsisArea(area) => {
            bytes.get(3) == Some(&0) && is_zero_from(bytes, 4 + area.id().len())
        }
        _ => matches!(bytes, [_, _, 0, 0, ..]),
    };
    out.require(Rule::DOMAIN_RESERVED, is_clear);
}
