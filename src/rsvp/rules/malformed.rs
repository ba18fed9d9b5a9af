//! Which rule a fault of framing or decoding breaks.

use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::error::{Element, Error};
use crate::rsvp::frame::object::{OBJECT_HEADER_LEN, RawObject};
use crate::rsvp::route::RecordedHopType;
use crate::wire::Cause;

/// The rule behind an `error` in the header of a message or an object.
#[inline]
pub(crate) fn in_framing(error: &Error) -> Rule {
    match (error.element(), error.message_type(), error.cause()) {
        (Element::Object(_), ..) => Rule::OBJECT_LENGTH,
        (_, None, Cause::Invalid { .. }) => Rule::VERSION,
        // A length is invalid only below 8.
        (_, _, Cause::Invalid { found, .. }) if found == u32::from(MessageType::BUNDLE.0) => {
            Rule::BUNDLE_NESTED
        }
        _ => Rule::MESSAGE_LENGTH,
    }
}

/// The rule behind an `error` in the value of `object`.
#[inline]
pub(crate) fn in_value(object: &RawObject<'_>, error: &Error) -> Rule {
    let within = error.offset().saturating_sub(object.offset() + OBJECT_HEADER_LEN);
    let before = object.value().get(..within).unwrap_or_default();
    match (object.class(), error.cause()) {
        (ObjectClass::SENDER_TSPEC, _) if object.c_type() != 2 => Rule::GMPLS_TSPEC_MALFORMED,
        (ObjectClass::FLOWSPEC, _) if object.c_type() != 2 => Rule::GMPLS_FLOWSPEC_MALFORMED,
        (ObjectClass::SENDER_TSPEC, _) => Rule::TSPEC_MALFORMED,
        (ObjectClass::FLOWSPEC, _) => Rule::FLOWSPEC_MALFORMED,
        (ObjectClass::ADSPEC, _) => Rule::ADSPEC_MALFORMED,
        (ObjectClass::EXPLICIT_ROUTE, _) => Rule::ERO_MALFORMED,
        (ObjectClass::RECORD_ROUTE, Cause::Truncated { needed: 6, .. })
            if before.ends_with(&[RecordedHopType::ATTRIBUTES.0, 4]) =>
        {
            Rule::RRO_ATTRIBUTES_LENGTH
        }
        (ObjectClass::RECORD_ROUTE, _) => Rule::RRO_MALFORMED,
        (ObjectClass::PRIMARY_PATH_ROUTE, _) => Rule::PPRO_MALFORMED,
        (ObjectClass::LABEL_SET, _) => Rule::LABEL_SET_MALFORMED,
        (ObjectClass::DIFFSERV, _) if object.c_type() == 1 => Rule::DIFFSERV_MAP_COUNT,
        (ObjectClass::SESSION_ATTRIBUTE, Cause::Invalid { .. }) => Rule::PRIORITY_RANGE,
        (ObjectClass::SESSION_ATTRIBUTE, _) => Rule::SESSION_NAME_LENGTH,
        (ObjectClass::FAST_REROUTE, Cause::Invalid { .. }) => Rule::FRR_PRIORITY,
        (ObjectClass::ASSOCIATION, _) if object.c_type() > 2 => Rule::ASSOCIATION_EXTENDED_LENGTH,
        (
            ObjectClass::LSP_ATTRIBUTES | ObjectClass::LSP_REQUIRED_ATTRIBUTES,
            Cause::Invalid { found: 4.., .. },
        ) => Rule::ATTRIBUTE_FLAGS_LENGTH,
        (ObjectClass::USER_ERROR_SPEC, _) if has_description(object.value()) => {
            Rule::USER_ERROR_SUBOBJECT
        }
        _ => Rule::OBJECT_VALUE,
    }
}

/// Whether a USER_ERROR_SPEC is whole up to its subobjects.
#[inline]
fn has_description(value: &[u8]) -> bool {
    matches!(value, [_, _, _, _, _, length, _, _, rest @ ..] if rest.len() >= usize::from(*length))
}

/// The rule that a message of this type breaks if it lacks a mandatory object.
#[inline]
pub(crate) const fn when_missing(message_type: MessageType) -> Rule {
    match message_type {
        MessageType::ACK => Rule::ACK_EMPTY,
        MessageType::SREFRESH => Rule::SREFRESH_EMPTY,
        MessageType::HELLO => Rule::HELLO_MISSING,
        _ => Rule::OBJECT_MISSING,
    }
}
