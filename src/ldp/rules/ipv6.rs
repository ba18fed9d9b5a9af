//! LDP over IPv6 (RFC 7552).

use core::net::{IpAddr, Ipv6Addr};

use super::bits::is_clear;
use super::context::Context;
use super::refusal::{Refusal, Warnings, invalid};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{AddressList, DualStack, TransportPreference};
use crate::wire::Prefix;

/// Section 6.1: an `address` that is not global unicast is not for a Targeted Hello.
pub(super) fn local_address(address: Ipv6Addr, survey: &Survey) -> Result<(), Refusal> {
    // Which of two families counts depends on the packet, which only the stack has seen.
    if !survey.is_targeted || survey.has_ipv4_transport_address {
        return Ok(());
    }
    let [found, ..] = address.segments();
    let expected = "the first 16 bits of a global unicast address";
    invalid(Rule::TARGETED_HELLO_ADDRESS, expected, found.into())
}

/// Section 6.1.1: the preference is one that can be recognized. The status is for a session that
/// is already up.
#[inline]
pub(super) fn preference(dual_stack: DualStack) -> Result<(), Refusal> {
    match dual_stack.preference {
        TransportPreference::IPV4 | TransportPreference::IPV6 => Ok(()),
        TransportPreference(found) => {
            let expected = "a transport preference of 4 or 6";
            invalid(Rule::DUAL_STACK_PREFERENCE, expected, found.into())
        }
    }
}

/// Section 4, for a TLV that only an LSR which speaks IPv6 sends.
pub(super) fn lsr_id(message: &Context<'_>, out: &mut impl Warnings) {
    out.require(Rule::IPV6_LSR_ID, message.sender.is_none_or(|it| !it.lsr_id.is_unspecified()));
}

/// Section 6.1.1.
pub(super) fn dual_stack(dual_stack: DualStack, value: &[u8], out: &mut impl Warnings) {
    out.require(Rule::DUAL_STACK_PLACEMENT, !dual_stack.cisco_placement);
    let last = if dual_stack.cisco_placement { 0xF0 } else { 0xFF };
    out.require(Rule::DUAL_STACK_RESERVED, is_clear(value, &[0x0F, 0xFF, 0xFF, last]));
}

/// Section 7.1.
pub(super) fn addresses(message: &Context<'_>, list: &AddressList<'_>, out: &mut impl Warnings) {
    if let (MessageKind::Address, AddressList::Ipv6(list)) = (message.kind, list) {
        out.require(Rule::IPV4_MAPPED_ADDRESS, list.iter().all(|it| it.to_ipv4_mapped().is_none()));
    }
}

/// Section 7.2: whether `prefix` is neither link-local nor IPv4-mapped.
#[inline]
pub(super) const fn can_be_bound(prefix: Prefix) -> bool {
    let IpAddr::V6(address) = prefix.address() else { return true };
    !(address.is_unicast_link_local() && prefix.length() >= 10
        || address.to_ipv4_mapped().is_some() && prefix.length() >= 96)
}
