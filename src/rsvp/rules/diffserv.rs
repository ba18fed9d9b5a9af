//! A Path's DIFFSERV (RFC 3270, section 5.3) and CLASSTYPE (RFC 4124, section 6.3).

use super::fault::{first, invalid, lacks};
use crate::rsvp::code::error_code::ErrorValue;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::Error;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::{Framed, RawObject};
use crate::rsvp::object::{ClassType, DiffServ};
use crate::wire::Cause;

/// Each EXP is mapped once at most, and to a PHB ID that is well formed.
#[inline(never)]
pub(super) fn check<'a>(
    raw: &RawMessage<'a>,
    framed: Framed<'a>,
    diffserv: &DiffServ<'a>,
) -> Result<(), Error> {
    let (object, answer) = (raw.placed(framed), ErrorValue::INVALID_EXP_MAPPING);
    let mut mapped = 0;
    for mapping in diffserv.mappings().iter().flat_map(|mappings| mappings.iter()) {
        let bit = 1u8.unbounded_shl(mapping.exp.into());
        if mapped & bit != 0 {
            return invalid(&object, "an EXP that is not mapped yet", mapping.exp.into(), answer);
        }
        if !mapping.phb.is_well_formed() {
            return invalid(&object, "a PHB ID with its unused bits clear", mapping.phb.0, answer);
        }
        mapped |= bit;
    }
    check_tunnel(raw, &object, ErrorValue::UNEXPECTED_DIFFSERV)
}

/// An LSP of Class-Type 0 leaves the object out.
#[inline(never)]
pub(super) fn check_class_type<'a>(
    raw: &RawMessage<'a>,
    framed: Framed<'a>,
    class_type: ClassType,
) -> Result<(), Error> {
    let object = raw.placed(framed);
    if class_type.class_type == 0 {
        return invalid(&object, "a Class-Type from 1 to 7", 0, ErrorValue::INVALID_CLASS_TYPE);
    }
    check_tunnel(raw, &object, ErrorValue::UNEXPECTED_CLASS_TYPE)
}

/// The Path asks for a label for a tunnel. The RFCs name only LSP_TUNNEL_IPv4, but the IPv6 and
/// P2MP tunnels have classes of service too, so only the plain IP sessions are refused.
fn check_tunnel(
    raw: &RawMessage<'_>,
    object: &RawObject<'_>,
    answer: ErrorValue,
) -> Result<(), Error> {
    let session = first(raw, ObjectClass::SESSION).map(|(object_type, _)| object_type.c_type);
    if let Some(c_type @ (1 | 2)) = session {
        return invalid(object, "a tunnel's C-Type in the SESSION", c_type.into(), answer);
    }
    if lacks(raw, ObjectClass::LABEL_REQUEST) {
        let cause = Cause::Missing { element: "the LABEL_REQUEST object" };
        return Err(object.error(cause).reported_as(Some(answer)));
    }
    Ok(())
}
