//! The Hellos that are discarded (RFC 7552).

use core::net::Ipv6Addr;

use super::refusal::{Refusal, invalid};
use super::survey::Survey;
use super::table::Rule;
use crate::ldp::tlv::{DualStack, TransportPreference};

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
