//! A Path's DIFFSERV (RFC 3270, section 5.3) and CLASSTYPE (RFC 4124, section 6.3).

use super::refusal::{Broken, Refusal, Refusals, invalid, missing};
use super::reserved::is_clear;
use super::search::{first, lacks};
use super::table::Rule;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{Framed, RawObject};
use crate::rsvp::object::{ClassType, DiffServ};

/// Each EXP is mapped once at most, and to a PHB ID that is well formed.
#[inline(never)]
pub(super) fn check<'a>(
    raw: &RawMessage<'a>,
    framed: Framed<'a>,
    diffserv: &DiffServ<'a>,
    out: &mut impl Refusals,
) -> Result<(), Refusal> {
    let object = raw.placed(framed);
    let mut mapped = 0;
    for mapping in diffserv.mappings().iter().flat_map(|mappings| mappings.iter()) {
        let bit = 1u8.unbounded_shl(mapping.exp.into());
        if mapped & bit != 0 {
            let expected = "an EXP that is not mapped yet";
            out.take(invalid(Rule::DIFFSERV_EXP_REPEATED, &object, expected, mapping.exp.into()))?;
        }
        if !mapping.phb.is_well_formed() {
            let expected = "a PHB ID with its unused bits clear";
            out.take(invalid(Rule::DIFFSERV_PHB_ID, &object, expected, mapping.phb.0))?;
        }
        mapped |= bit;
    }
    check_tunnel(raw, &object, Rule::DIFFSERV_UNEXPECTED)
}

/// An LSP of Class-Type 0 leaves the object out.
#[inline(never)]
pub(super) fn check_class_type<'a>(
    raw: &RawMessage<'a>,
    framed: Framed<'a>,
    class_type: ClassType,
    out: &mut impl Refusals,
) -> Result<(), Refusal> {
    let object = raw.placed(framed);
    if class_type.class_type == 0 {
        out.take(invalid(Rule::CLASS_TYPE_ZERO, &object, "a Class-Type from 1 to 7", 0))?;
    }
    check_tunnel(raw, &object, Rule::CLASS_TYPE_UNEXPECTED)
}

/// The Path asks for a label for a tunnel. The RFCs name only LSP_TUNNEL_IPv4, but the IPv6 and
/// P2MP tunnels have classes of service too, so only the sessions of IP flows are refused.
fn check_tunnel(raw: &RawMessage<'_>, object: &RawObject<'_>, rule: Rule) -> Result<(), Refusal> {
    let session = first(raw, ObjectClass::SESSION).map(|(object_type, _)| object_type.c_type);
    if let Some(c_type @ (1..=4 | 9 | 10 | 19..=24)) = session {
        return invalid(rule, object, "a tunnel's C-Type in the SESSION", c_type.into());
    }
    if lacks(raw, ObjectClass::LABEL_REQUEST) {
        return missing(rule, object, "the LABEL_REQUEST object");
    }
    Ok(())
}

/// RFC 3270, section 5.2.
#[inline]
pub(super) fn format(diffserv: &DiffServ<'_>, bytes: &[u8], out: &mut Broken) {
    if let Some(psc) = diffserv.scheduling_class() {
        out.require(Rule::DIFFSERV_SCHEDULING_CLASS, psc.is_well_formed());
        out.require(Rule::DIFFSERV_RESERVED, is_clear(bytes, &[0xFF, 0xFF]));
    } else {
        let are_maps_clear = bytes.chunks(4).skip(1).all(|map| is_clear(map, &[0xFF, 0xF8]));
        let is_count_clear = is_clear(bytes, &[0xFF, 0xFF, 0xFF, 0xF0]);
        out.require(Rule::DIFFSERV_RESERVED, is_count_clear && are_maps_clear);
    }
}
