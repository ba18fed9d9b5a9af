//! A RECORD_ROUTE (RFC 3209, section 4.4), and the subobjects that other RFCs give it.

use super::context::Context;
use super::refusal::Broken;
use super::reserved::subobjects;
use super::table::Rule;
use super::{attributes, label, recovery, session};
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::{AnyLabel, RecordRoute};
use crate::rsvp::route::{LabelFlags, RecordFlags, Recorded, RecordedHopType};
use crate::wire::{Prefix, Unknown};

/// What a hop can say only of a backup that it has (RFC 4090, section 6).
const OF_BACKUP: RecordFlags = RecordFlags::LOCAL_PROTECTION_IN_USE
    .union(RecordFlags::BANDWIDTH_PROTECTION)
    .union(RecordFlags::NODE_PROTECTION);

#[inline]
pub(super) fn hops(message: &Context<'_>, route: &RecordRoute<'_>, bytes: &[u8], out: &mut Broken) {
    out.require(Rule::RRO_EMPTY, !bytes.is_empty());
    let is_unidirectional = message.is_path() && message.lacks(ObjectClass::UPSTREAM_LABEL);
    let mut has_node = false;
    // What has come since the latest node: its ID just before, attributes, and a bypass with no label.
    let (mut is_after_id, mut has_attributes, mut lacks_label) = (false, false, false);
    for (hop, bytes) in route.hops.iter().zip(subobjects(bytes)) {
        match hop.value {
            Recorded::Address { prefix, flags } => {
                out.require(Rule::RRO_HOST_ADDRESS, prefix == Prefix::host(prefix.address()));
                out.require(Rule::RRO_HOST_ADDRESS, session::is_unicast(prefix.address()));
                let has_backup = flags.contains(RecordFlags::LOCAL_PROTECTION_AVAILABLE);
                out.require(Rule::RRO_PROTECTION_FLAGS, has_backup || !flags.intersects(OF_BACKUP));
            }
            Recorded::Unnumbered { interface, .. } => {
                out.require(Rule::RRO_UNNUMBERED_RESERVED, bytes.get(3) == Some(&0));
                out.require(Rule::UNNUMBERED_ID_ZERO, interface.interface_id != 0);
            }
            Recorded::Label { label, flags } => {
                if let AnyLabel::Plain(it) = label {
                    label::range(it, out);
                }
                lacks_label = false;
                out.require(Rule::RRO_LABEL_NO_NODE, has_node);
                let is_upstream = flags.contains(LabelFlags::UPSTREAM);
                out.require(Rule::RRO_LABEL_UPSTREAM, !(is_upstream && is_unidirectional));
            }
            Recorded::Attributes(flags) => {
                out.require(Rule::RRO_ATTRIBUTES_NO_NODE, has_node);
                attributes::recorded(flags, out);
                has_attributes = true;
            }
            Recorded::Srlgs { .. } => out.require(Rule::RRO_SRLG_NO_NODE, has_node),
            Recorded::HopAttributes(it) => {
                out.require(Rule::HOP_ATTRIBUTES_RESERVED, matches!(bytes, [_, _, 0, 0, ..]));
                out.require(Rule::RRO_HOP_ATTRIBUTES_ORDER, !has_attributes);
                attributes::tlvs(&it, bytes.get(4..).unwrap_or_default(), false, out);
            }
            Recorded::BypassAssignment(_) if message.is(MessageType::RESV) => {
                out.insert(Rule::BYPASS_IN_RESV)
            }
            Recorded::BypassAssignment(_) => {
                out.require(Rule::BYPASS_NO_NODE_ID, is_after_id);
                lacks_label = true;
            }
            Recorded::PathKey(_) => {}
            Recorded::Protection(_)
            | Recorded::Unknown(Unknown { code: RecordedHopType::PROTECTION, .. }) => {
                out.insert(Rule::ROUTE_PROTECTION_SUBOBJECT);
            }
            Recorded::Unknown(Unknown { code: RecordedHopType::LABEL, .. }) => {
                lacks_label = false;
                out.require(Rule::RRO_LABEL_NO_NODE, has_node);
                unknown(bytes, out);
            }
            Recorded::Unknown(_) => unknown(bytes, out),
        }
        // A type that is unknown here may name a node too.
        if let Recorded::Address { .. }
        | Recorded::Unnumbered { .. }
        | Recorded::PathKey(_)
        | Recorded::Unknown(_) = hop.value
            && hop.code() != RecordedHopType::LABEL
        {
            (has_node, has_attributes) = (true, false);
        }
        is_after_id = matches!(hop.value, Recorded::Address { flags, .. } if flags.contains(RecordFlags::NODE_ID));
        // A node may record several addresses, but has one ID.
        out.require(Rule::BYPASS_NO_LABEL, !(is_after_id && lacks_label));
    }
    out.require(Rule::BYPASS_NO_LABEL, !lacks_label);
}

/// A secondary route is a copy, and may be cut short (RFC 4873, section 5).
#[inline]
pub(super) fn secondary_hops(route: &RecordRoute<'_>, bytes: &[u8], out: &mut Broken) {
    for (hop, bytes) in route.hops.iter().zip(subobjects(bytes)) {
        if hop.code() == RecordedHopType::PROTECTION {
            recovery::subobject_reserved(bytes, out);
        } else if let Recorded::Unknown(_) = hop.value {
            unknown(bytes, out);
        }
    }
}

#[inline]
fn unknown(subobject: &[u8], out: &mut Broken) {
    let lacks_enterprise = matches!(subobject, [252..=255, ..8, ..]);
    out.insert(if lacks_enterprise {
        Rule::SUBOBJECT_ENTERPRISE_MISSING
    } else {
        Rule::UNKNOWN_SUBOBJECT
    });
}
