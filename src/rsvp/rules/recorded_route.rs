//! A RECORD_ROUTE (RFC 3209, section 4.4), and the subobjects that other RFCs give it.

use super::context::Context;
use super::recovery::PROTECTION_SUBOBJECT;
use super::refusal::Broken;
use super::reserved::subobjects;
use super::table::Rule;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::RecordRoute;
use crate::rsvp::route::{LabelFlags, RecordFlags, Recorded};
use crate::wire::Prefix;

/// What a hop can say only of a backup that it has (RFC 4090, section 6).
const OF_BACKUP: RecordFlags = RecordFlags::LOCAL_PROTECTION_IN_USE
    .union(RecordFlags::BANDWIDTH_PROTECTION)
    .union(RecordFlags::NODE_PROTECTION);

#[inline]
pub(super) fn hops(message: &Context<'_>, route: &RecordRoute<'_>, bytes: &[u8], out: &mut Broken) {
    out.require(Rule::RRO_EMPTY, !bytes.is_empty());
    let is_unidirectional = message.is_path() && message.lacks(ObjectClass::UPSTREAM_LABEL);
    let mut has_node = false;
    for (hop, bytes) in route.hops.iter().zip(subobjects(bytes)) {
        match hop.value {
            Recorded::Address { prefix, flags } => {
                out.require(Rule::RRO_HOST_ADDRESS, prefix == Prefix::host(prefix.address()));
                let has_backup = flags.contains(RecordFlags::LOCAL_PROTECTION_AVAILABLE);
                out.require(Rule::RRO_PROTECTION_FLAGS, has_backup || !flags.intersects(OF_BACKUP));
            }
            Recorded::Unnumbered { interface, .. } => {
                out.require(Rule::RRO_UNNUMBERED_RESERVED, bytes.get(3) == Some(&0));
                out.require(Rule::UNNUMBERED_ID_ZERO, interface.interface_id != 0);
            }
            Recorded::Label { flags, .. } => {
                out.require(Rule::RRO_LABEL_NO_NODE, has_node);
                let is_upstream = flags.contains(LabelFlags::UPSTREAM);
                out.require(Rule::RRO_LABEL_UPSTREAM, !(is_upstream && is_unidirectional));
            }
            Recorded::Attributes(_) => out.require(Rule::RRO_ATTRIBUTES_NO_NODE, has_node),
            Recorded::Unknown(it) if it.code.0 == PROTECTION_SUBOBJECT => {
                out.insert(Rule::ROUTE_PROTECTION_SUBOBJECT);
            }
            Recorded::Unknown(_) => out.insert(Rule::UNKNOWN_SUBOBJECT),
        }
        // A type that is unknown here may name a node too.
        has_node |= !matches!(hop.value, Recorded::Label { .. } | Recorded::Attributes(_));
    }
}

/// A secondary route is a copy, and may be cut short (RFC 4873, section 5).
#[inline]
pub(super) fn secondary_hops(route: &RecordRoute<'_>, out: &mut Broken) {
    for hop in route.hops.iter() {
        if let Recorded::Unknown(it) = hop.value {
            out.require(Rule::UNKNOWN_SUBOBJECT, it.code.0 == PROTECTION_SUBOBJECT);
        }
    }
}
