//! FECs (RFC 5036, section 3.4.1): the elements that a stack does not support, and where each may stand.

use super::context::Context;
use super::refusal::{Refusal, Warnings, invalid};
use super::table::Rule;
use super::{cr_ldp, ipv6, multipoint, p2mp_pseudowire, pseudowire, topology};
use crate::ldp::code::fec_type::{FecType, is_ip_family};
use crate::ldp::fec::list::Fec;
use crate::ldp::fec::topology::is_topology_family;
use crate::ldp::fec::{FecElement, TypedWildcardFec, WildcardScope};
use crate::ldp::message::table::MessageKind;
use crate::wire::{AddressFamily, Cause, Prefix, Support};

/// Whether a stack that supports just what the crate decodes is sure to support `element`.
#[inline(always)]
pub(crate) const fn is_plain(element: &FecElement<'_>) -> bool {
    !matches!(element, FecElement::TypedWildcard(_) | FecElement::Unknown(_))
}

pub(crate) fn check_family(
    family: AddressFamily,
    may_name_topology: bool,
    families: &Support<'_, AddressFamily>,
) -> Result<(), Refusal> {
    let is_decoded = is_ip_family(family) || (may_name_topology && is_topology_family(family));
    if families.includes(is_decoded, |&listed| listed == family) {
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
        if !supports(element.code(), element.code().is_decoded()) {
            return unknown(element.code());
        }
        // RFC 7307, section 3.3, has topologies for prefixes alone.
        let is_prefix = wildcard.map_or(element.code(), |it| it.fec_type) == FecType::PREFIX;
        element.family().map_or(Ok(()), |family| check_family(family, is_prefix, families))
    })
}

/// A type that the crate does not decode may have one in its own specification, and a hub-and-spoke
/// LSP that of the other multipoint ones.
fn may_have_wildcard(code: FecType) -> bool {
    code.has_known_wildcard() || code.is_multipoint() || (!code.is_decoded() && code.is_assigned())
}

fn unknown(code: FecType) -> Result<(), Refusal> {
    Err((Rule::UNKNOWN_FEC, Cause::UnknownType { found: code.0.into() }))
}

/// Section 3.4.1, and each element's own rules.
pub(super) fn elements(message: &Context<'_>, fec: &Fec<'_>, out: &mut impl Warnings) {
    let is_mapping = message.is(MessageKind::LabelMapping);
    if fec.lone().is_none() {
        // Whatever is beside it is ignored (RFC 5918, section 4).
        if let Some(wildcard) = fec.typed_wildcard() {
            out.require(Rule::TYPED_WILDCARD_ALONE, false);
            return typed_wildcard(message, &wildcard, out);
        }
        let rule = if cr_ldp::is_request(message) {
            Rule::CR_FEC_ONE_ELEMENT
        } else {
            Rule::FEC_ONE_ELEMENT
        };
        out.require(rule, is_mapping);
    }
    for element in fec {
        match element {
            FecElement::Wildcard(_) => {
                // RFC 3212, section 4.10, lets it stand for the FEC of a CR-LSP.
                let is_cr_ldp = cr_ldp::is_request(message) || cr_ldp::is_mapping(message);
                out.require(Rule::WILDCARD_MISPLACED, message.unbinds() || is_cr_ldp);
            }
            FecElement::Prefix(it) if is_mapping => {
                out.require(Rule::IPV6_BINDING, ipv6::can_be_bound(it.prefix));
            }
            FecElement::Host(it) if is_mapping => {
                out.require(Rule::IPV6_BINDING, ipv6::can_be_bound(Prefix::host(it.address)));
            }
            FecElement::TypedWildcard(it) => typed_wildcard(message, &it, out),
            FecElement::MtPrefix(it) => {
                out.require(Rule::IPV6_BINDING, !is_mapping || ipv6::can_be_bound(it.prefix));
                topology::id(it.topology, out);
            }
            FecElement::P2mpPwUpstream(it) => {
                p2mp_pseudowire::element(message, element.code(), it.pw_type, it.root(), out)
            }
            FecElement::P2pPwDownstream(it) => {
                p2mp_pseudowire::element(message, element.code(), it.pw_type, it.root(), out)
            }
            FecElement::PwId(it) => pseudowire::pw_id(message, &it, out),
            FecElement::GeneralizedPwId(it) => pseudowire::generalized(message, &it, out),
            _ => multipoint::tree(&element, out),
        }
    }
}

/// RFC 5918, sections 4 and 6, and the scopes of other FEC types.
fn typed_wildcard(message: &Context<'_>, wildcard: &TypedWildcardFec<'_>, out: &mut impl Warnings) {
    let has_scope = wildcard.scope != WildcardScope::All;
    match wildcard.fec_type {
        // RFC 6667, section 3, allows these in any message that has a FEC.
        code if pseudowire::FECS.contains(&code) => {
            return pseudowire::wildcard(message, wildcard, out);
        }
        code if multipoint::FECS.contains(&code) => out.require(Rule::MP_WILDCARD_SCOPE, has_scope),
        FecType::PREFIX => match wildcard.scope {
            WildcardScope::Topology(_, id) => topology::id(id, out),
            WildcardScope::Family(family) => {
                out.require(Rule::MT_WILDCARD_TOPOLOGY, !is_topology_family(family))
            }
            _ => out.require(Rule::TYPED_WILDCARD_FAMILY, has_scope),
        },
        _ => {}
    }
    out.require(Rule::TYPED_WILDCARD_MAPPING, !message.is(MessageKind::LabelMapping));
}
