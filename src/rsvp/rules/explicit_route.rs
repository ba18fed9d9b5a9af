//! A Path's EXPLICIT_ROUTE (RFC 3209, section 4.3; RFC 3473, section 5.1.1).

use super::refusal::{Broken, Refusal, Refusals, missing, refuse};
use super::reserved::{is_clear, subobjects};
use super::search::lacks;
use super::table::Rule;
use super::{attributes, egress, exclusion, recovery};
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::{Element, Error};
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{Framed, OBJECT_HEADER_LEN};
use crate::rsvp::object::{AttributeBit, ExplicitRoute};
use crate::rsvp::route::explicit::UPSTREAM;
use crate::rsvp::route::subobject::L_BIT;
use crate::rsvp::route::{ErHopType, ErNode, SegmentProtection};
use crate::wire::{Cause, Unknown};

/// Whether IANA lists `code` for an explicit route, or it is private (RFC 3936, section 2.3.1).
#[inline]
fn is_assigned(code: ErHopType) -> bool {
    code.name().is_some() || is_private(code)
}

#[inline]
const fn is_private(code: ErHopType) -> bool {
    code.0 >= 124
}

/// Whether well-formed `hops` are one or more IPv4 prefixes, which break no rule here.
#[inline(always)]
pub(super) fn is_usual(mut hops: &[u8]) -> bool {
    while let Some(([first, ..], rest)) = hops.split_first_chunk::<8>()
        && ErHopType(first & !L_BIT) == ErHopType::IPV4_PREFIX
    {
        if rest.is_empty() {
            return true;
        }
        hops = rest;
    }
    false
}

/// Judges a well-formed route. It reads the bytes, as a label of an unknown C-Type counts too.
#[inline(never)]
pub(super) fn check<'a>(
    raw: &RawMessage<'a>,
    framed: Framed<'a>,
    out: &mut impl Refusals,
) -> Result<(), Refusal> {
    let (object, route) = (raw.placed(framed), framed.1);
    // The PathErr returns the route from the fault on, so that is placed at its hop.
    let mut refuse_at = |at, rule, cause| {
        let offset = object.offset() + OBJECT_HEADER_LEN + at;
        out.take(refuse(
            rule,
            Error::new(object.message_type, Element::Object(framed.0), offset, cause),
        ))
    };
    let invalid = |expected, found: u8| Cause::Invalid { expected, found: found.into() };
    let (mut at, mut link, mut has_sought_label) = (0, Link::NONE, false);
    match route.first().map(|first| ErHopType(first & !L_BIT)) {
        // RFC 3209, section 4.3.4.1.
        None => return missing(Rule::ERO_EMPTY, &object, "a first hop"),
        // RFC 3209, section 4.3.6. Any other type may be one that the stack knows.
        Some(code) if !is_assigned(code) => {
            refuse_at(0, Rule::ERO_FIRST_HOP_UNASSIGNED, invalid("a hop's type", code.0))?;
        }
        Some(code @ ErHopType::LABEL) => {
            let cause = invalid("the type of a first hop that is no label", code.0);
            refuse_at(0, Rule::ERO_LABEL_FIRST, cause)?;
            // That it follows no link has just been told.
            link.is_named = true;
        }
        // RFC 5553, section 3.1.
        Some(code @ (ErHopType::IPV4_PATH_KEY | ErHopType::IPV6_PATH_KEY)) => {
            let cause = invalid("the type of a first hop that is no path key", code.0);
            refuse_at(0, Rule::ERO_PATH_KEY_FIRST, cause)?;
        }
        Some(_) => {}
    }

    while let Some(&[first, length @ 1..=u8::MAX, flags, ..]) = route.get(at..) {
        let is_loose = first & L_BIT != 0;
        match ErHopType(first & !L_BIT) {
            // It may stand between a link and its labels (RFC 7570, section 2.3).
            ErHopType::HOP_ATTRIBUTES => {}
            ErHopType::IPV4_PATH_KEY | ErHopType::IPV6_PATH_KEY if length == 4 => {
                refuse_at(at, Rule::ERO_MALFORMED, Cause::Missing { element: "a PCE ID" })?;
            }
            ErHopType::LABEL => {
                let is_upstream = flags & UPSTREAM != 0;
                if let Err((rule, element)) = link.add_label(is_upstream, is_loose) {
                    refuse_at(at, rule, Cause::Missing { element })?;
                }
                if is_upstream
                    && !core::mem::replace(&mut has_sought_label, true)
                    && lacks(raw, ObjectClass::UPSTREAM_LABEL)
                {
                    let cause = Cause::Missing { element: "the UPSTREAM_LABEL object" };
                    refuse_at(at, Rule::ERO_LABEL_UPSTREAM, cause)?;
                }
            }
            ErHopType::AS_NUMBER
            | ErHopType::AS_NUMBER_32
            | ErHopType::OSPF_AREA
            | ErHopType::ISIS_AREA
            | ErHopType::IPV4_PATH_KEY
            | ErHopType::IPV6_PATH_KEY
            | ErHopType::PROTECTION
            | ErHopType::EXCLUSIONS => link = Link::NONE,
            // A type that is unknown here may name a link too.
            _ => link = Link { is_named: true, is_loose, ..Link::NONE },
        }
        at += usize::from(length);
    }
    Ok(())
}

/// What a label would follow.
struct Link {
    is_named: bool,
    is_loose: bool,
    has_downstream: bool,
    has_upstream: bool,
}

impl Link {
    const NONE: Self =
        Self { is_named: false, is_loose: false, has_downstream: false, has_upstream: false };

    /// Gives it a label, or tells what that lacks.
    const fn add_label(
        &mut self,
        is_upstream: bool,
        is_loose: bool,
    ) -> Result<(), (Rule, &'static str)> {
        let is_taken = if is_upstream { &mut self.has_upstream } else { &mut self.has_downstream };
        if !self.is_named {
            Err((Rule::ERO_LABEL_NO_LINK, "an address or an interface before the label"))
        } else if self.is_loose {
            Err((Rule::ERO_LABEL_AFTER_LOOSE, "a strict hop before the label"))
        } else if *is_taken {
            Err((Rule::ERO_LABEL_REPEATED, "a hop between two labels of one direction"))
        } else {
            (*is_taken, self.is_loose) = (true, is_loose);
            Ok(())
        }
    }
}

/// Tries each hop of an EXPLICIT_ROUTE or of a secondary one.
#[inline]
pub(super) fn hops(route: &ExplicitRoute<'_>, bytes: &[u8], is_secondary: bool, out: &mut Broken) {
    for (index, (hop, bytes)) in route.hops.iter().zip(subobjects(bytes)).enumerate() {
        let contents = bytes.get(4..).unwrap_or_default();
        match hop.node {
            ErNode::Prefix(_) => out.require(Rule::ERO_PADDING, bytes.last() == Some(&0)),
            ErNode::Unnumbered(it) => {
                out.require(Rule::ERO_UNNUMBERED_RESERVED, matches!(bytes, [_, _, 0, 0, ..]));
                out.require(Rule::UNNUMBERED_ID_ZERO, it.interface_id != 0);
            }
            ErNode::Exclusions(exclusions) => {
                out.require(Rule::EXRS_EMPTY, !exclusions.is_empty());
                out.require(Rule::EXRS_LOOSE, !hop.loose);
                exclusion::subobjects(exclusions, contents, out);
            }
            ErNode::Domain(it) => exclusion::domain(it, bytes, out),
            ErNode::HopAttributes { required, attributes } => {
                out.require(
                    Rule::HOP_ATTRIBUTES_RESERVED,
                    is_clear(bytes, &[L_BIT, 0, 0xFF, 0xFE]),
                );
                out.require(Rule::HOP_ATTRIBUTES_NO_HOP, index > 0);
                let delegates = attributes.flags().has(AttributeBit::DELEGATION);
                out.require(Rule::DELEGATION_HOP_REQUIRED, required || !delegates);
                // What it requires is for one hop to know.
                attributes::tlvs(&attributes, contents, false, out);
            }
            ErNode::Protection(_)
            | ErNode::Unknown(Unknown { code: ErHopType::PROTECTION, .. }) => {
                out.require(Rule::ROUTE_PROTECTION_SUBOBJECT, is_secondary);
                out.require(Rule::SERO_PROTECTION_RESERVED, bytes.first() < Some(&L_BIT));
                recovery::subobject_reserved(bytes, out);
                if let ErNode::Protection(SegmentProtection::Egress(it)) = hop.node {
                    egress::reserved(&it, contents, out);
                }
            }
            // A path key that stays raw is an error.
            ErNode::Unknown(Unknown {
                code: ErHopType::IPV4_PATH_KEY | ErHopType::IPV6_PATH_KEY,
                ..
            }) if !is_secondary => {}
            // A first hop of an unassigned type is an error.
            ErNode::Unknown(it) if index == 0 && !is_secondary && !is_assigned(it.code) => {}
            ErNode::Unknown(it) if is_private(it.code) && bytes.len() < 8 => {
                out.insert(Rule::SUBOBJECT_ENTERPRISE_MISSING)
            }
            ErNode::Unknown(_) => out.insert(Rule::UNKNOWN_SUBOBJECT),
            ErNode::Label { .. } | ErNode::AsNumber(_) | ErNode::PathKey(_) => {}
        }
        out.require(Rule::ERO_LABEL_LOOSE, hop.code() != ErHopType::LABEL || !hop.loose);
    }
}
