//! The traffic parameters of Ethernet (RFC 6003).

use super::refusal::Broken;
use super::reserved::are_padded_with_zeros;
use super::table::Rule;
use crate::rsvp::object::{ClassType, EthernetTraffic};
use crate::wire::gmpls::{GeneralizedLabelRequest, GeneralizedPid, LspEncoding, SwitchingType};

/// EVPL, PBB-TE and DCSC, which IANA has assigned to later RFCs for Ethernet services.
const LATER_SWITCHING_TYPES: [SwitchingType; 3] =
    [SwitchingType(30), SwitchingType(40), SwitchingType(125)];

/// That of IEEE 802.3, unless the LSP is known to carry Ethernet v2 (section 4).
#[inline]
pub(super) fn least_mtu(request: Option<GeneralizedLabelRequest>) -> u16 {
    if request.is_some_and(|it| it.payload == GeneralizedPid::ETHERNET_DIX) { 46 } else { 38 }
}

/// Sections 4 and 4.1.
#[inline]
pub(super) fn tlvs(traffic: &EthernetTraffic<'_>, bytes: &[u8], out: &mut Broken) {
    out.require(Rule::ETHERNET_NO_TLV, !traffic.tlvs.is_empty());
    out.require(Rule::ETHERNET_PADDING, are_padded_with_zeros(bytes.get(4..).unwrap_or_default()));
    for it in traffic.profiles() {
        for (rate, burst) in
            [(it.committed_rate, it.committed_burst), (it.excess_rate, it.excess_burst)]
        {
            let rate = rate.bytes_per_second();
            out.require(Rule::ETHERNET_RATE, rate >= 0.0);
            // The largest frame is at least the MTU, whatever its headers are.
            if rate > 0.0 {
                out.require(Rule::ETHERNET_BURST, burst.bytes() >= f32::from(traffic.mtu));
            }
        }
    }
}

/// Sections 4.1 and 7.
#[inline]
pub(super) fn path(
    traffic: &EthernetTraffic<'_>,
    request: Option<GeneralizedLabelRequest>,
    class_type: Option<ClassType>,
    out: &mut Broken,
) {
    if let Some(it) = request.filter(|it| !LATER_SWITCHING_TYPES.contains(&it.switching_type)) {
        let is_ethernet =
            (it.encoding, it.switching_type) == (LspEncoding::ETHERNET, SwitchingType::L2SC);
        out.require(Rule::ETHERNET_LABEL_REQUEST, is_ethernet);
    }
    // 0 is the default, and an index from 8 on names a set that the nodes are configured with.
    for profile in traffic.profiles().filter(|it| (1..8).contains(&it.index)) {
        out.require(
            Rule::ETHERNET_INDEX,
            class_type.is_some_and(|it| it.class_type == profile.index),
        );
    }
}
