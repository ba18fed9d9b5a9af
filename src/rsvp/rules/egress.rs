//! The protection of an egress (RFC 8400).

use super::context::Context;
use super::refusal::Broken;
use super::reserved::{is_clear, subobjects};
use super::table::Rule;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::{
    EgressFlags, EgressProtection, EgressValue, SecondaryExplicitRoute,
    SessionAttributeFlags as Flags,
};
use crate::rsvp::route::{ErHop, ErNode, SegmentProtection};

/// Section 4.1, for one whose value is `bytes`.
#[inline]
pub(super) fn reserved(protection: &EgressProtection<'_>, bytes: &[u8], out: &mut Broken) {
    let Some((flags, rest)) = bytes.split_at_checked(4) else { return };
    out.require(Rule::EGRESS_PROTECTION_RESERVED, is_clear(flags, &[0xFF, 0xFF, 0xFF, 0xF0]));
    for (subobject, bytes) in protection.subobjects.iter().zip(subobjects(rest)) {
        let in_lsp = match subobject.value {
            EgressValue::BackupLsp(lsp) => bytes.get(if lsp.endpoint.is_ipv4() { 8 } else { 20 }..),
            _ => None,
        };
        let holds = matches!(bytes, [_, _, 0, 0, ..]) && matches!(in_lsp, None | Some([0, 0, ..]));
        out.require(Rule::EGRESS_PROTECTION_RESERVED, holds);
    }
}

/// Section 5.1. A backup LSP, which names the primary egress, and a detour are not the ingress's.
#[inline]
pub(super) fn path(message: &Context<'_>, out: &mut Broken) {
    let is_request = |hop: ErHop<'_>| {
        let ErNode::Protection(SegmentProtection::Egress(it)) = hop.node else { return false };
        it.flags.contains(EgressFlags::LOCAL_PROTECTION)
            && !it.subobjects.iter().any(|it| matches!(it.value, EgressValue::PrimaryEgress(_)))
    };
    if !message.has(ObjectClass::DETOUR)
        && message.all().any(|it: SecondaryExplicitRoute<'_>| it.route.hops.iter().any(is_request))
    {
        let needed = Flags::LABEL_RECORDING_DESIRED | Flags::NODE_PROTECTION_DESIRED;
        out.require(
            Rule::EGRESS_PROTECTION_FLAGS,
            message.session_flags().is_none_or(|it| it.contains(needed)),
        );
    }
}
