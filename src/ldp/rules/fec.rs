//! The FEC elements and address families that a stack does not support (RFC 5036, section 3.4.1.1).

use super::refusal::{Refusal, invalid};
use super::table::Rule;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::fec::FecElement;
use crate::ldp::fec::list::Fec;
use crate::wire::{AddressFamily, Cause, Support};

/// Whether a stack that supports just what the crate decodes is sure to support `element`.
#[inline(always)]
pub(crate) const fn is_plain(element: &FecElement<'_>) -> bool {
    !matches!(element, FecElement::TypedWildcard(_) | FecElement::Unknown(_))
}

pub(crate) fn check_family(
    family: AddressFamily,
    families: &Support<'_, AddressFamily>,
) -> Result<(), Refusal> {
    if families.includes(family.name().is_some(), |&listed| listed == family) {
        return Ok(());
    }
    Err((Rule::UNKNOWN_ADDRESS_FAMILY, Cause::UnsupportedFamily { found: family }))
}

pub(crate) fn check_fec(
    fec: &Fec<'_>,
    fecs: &Support<'_, FecType>,
    families: &Support<'_, AddressFamily>,
) -> Result<(), Refusal> {
    if fecs.is_plain() && families.is_plain() && fec.lone().is_some_and(is_plain) {
        return Ok(());
    }
    let supports = |code: FecType, decoded| fecs.includes(decoded, |&listed| listed == code);
    // A typed wildcard counts alone, and needs the type that it stands for (RFC 5918, section 4).
    let wildcard = fec.typed_wildcard();
    if let Some(code) = wildcard.map(|wildcard| wildcard.fec_type)
        && !supports(code, code.has_known_wildcard())
    {
        return if may_have_wildcard(code) {
            unknown(code)
        } else {
            let rule = match code {
                FecType::WILDCARD | FecType::HOST | FecType::TYPED_WILDCARD => {
                    Rule::TYPED_WILDCARD_TYPE
                }
                _ => Rule::TYPED_WILDCARD_UNSUPPORTED,
            };
            invalid(rule, "a FEC type that has a wildcard", code.0.into())
        };
    }
    wildcard.map_or(*fec, Fec::from).iter().try_for_each(|element| {
        if !supports(element.code(), element.code().name().is_some()) {
            return unknown(element.code());
        }
        element.family().map_or(Ok(()), |family| check_family(family, families))
    })
}

/// A type that the crate does not decode may have one in its own specification.
fn may_have_wildcard(code: FecType) -> bool {
    code.has_known_wildcard() || (code.name().is_none() && code.is_assigned())
}

fn unknown(code: FecType) -> Result<(), Refusal> {
    Err((Rule::UNKNOWN_FEC, Cause::UnknownType { found: code.0.into() }))
}
