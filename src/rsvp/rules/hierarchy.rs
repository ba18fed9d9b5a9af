//! The links that LSPs form (RFC 6107).

use super::context::Context;
use super::refusal::Broken;
use super::reserved::{are_padded_with_zeros, is_clear};
use super::table::Rule;
use crate::rsvp::object::{
    LinkActions, TargetTlv, TargetTlvType, TargetValue, TargetedInterface, TunnelLink,
    UnnumberedInterface,
};

/// How many interfaces are compared, which keeps the work linear.
const MAX_COMPARED: usize = 16;

/// Sections 3.1.2 and 3.3.
#[inline]
pub(super) fn interface(
    message: &Context<'_>,
    it: &TargetedInterface<'_>,
    bytes: &[u8],
    out: &mut Broken,
) {
    let start = match it.link {
        TunnelLink::Numbered(address) => {
            if address.is_ipv4() {
                4
            } else {
                16
            }
        }
        TunnelLink::Unnumbered(link) => {
            out.require(Rule::UNNUMBERED_ID_ZERO, link.interface_id != 0);
            8
        }
    };
    let Some((actions, tlvs)) = bytes.get(start..).and_then(|rest| rest.split_at_checked(4)) else {
        return;
    };
    out.require(
        Rule::TUNNEL_INTERFACE_RESERVED,
        is_clear(actions, &[0xE0, 0xFF, 0xFF, 0xFF]) && are_padded_with_zeros(tlvs),
    );
    let is_component = |tlv: &TargetTlv<'_>| {
        matches!(tlv.value, TargetValue::Component(_) | TargetValue::UnnumberedComponent(_))
    };
    let components = it.tlvs.iter().filter(is_component).count();
    if !message.is_path() {
        // Its actions are ignored, so only the Path tells whether it needs one.
        out.require(Rule::TUNNEL_INTERFACE_COMPONENT, components <= 1);
    } else if it.actions.contains(LinkActions::BUNDLE) {
        out.require(Rule::TUNNEL_INTERFACE_COMPONENT, components == 1);
    }
    let is_raw_instance = |tlv: TargetTlv<'_>| matches!(tlv.value, TargetValue::Unknown(it) if it.code == TargetTlvType::IGP_INSTANCE);
    out.require(Rule::TUNNEL_INTERFACE_INSTANCE_LENGTH, !it.tlvs.iter().any(is_raw_instance));
}

/// Section 3.4. A Resv leaves its instances out (section 3.2).
#[inline]
pub(super) fn path(message: &Context<'_>, out: &mut Broken) {
    let plain = message.all::<UnnumberedInterface>().take(1).map(|_| None);
    let instances = plain.chain(message.all().map(|it: TargetedInterface<'_>| it.igp_instance()));
    let mut earlier = [None; MAX_COMPARED];
    for (index, instance) in instances.enumerate() {
        out.require(Rule::TUNNEL_INTERFACE_INSTANCE, !earlier.contains(&Some(instance)));
        if let Some(oldest) = earlier.get_mut(index % MAX_COMPARED) {
            *oldest = Some(instance);
        }
    }
}
