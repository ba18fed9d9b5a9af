//! The signals of SONET and SDH (RFC 4606, section 2.1) and of G.709 (RFC 4328, section 3.2).

use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::object::{
    G709Signal, G709Traffic, SonetConcatenation, SonetSignal, SonetTraffic, SonetTransparency,
};
use crate::wire::gmpls::{GeneralizedLabelRequest, LspEncoding};

/// The flags of transparency that are defined. A receiver ignores the others.
const ALL_OVERHEAD: SonetTransparency = SonetTransparency::SECTION.union(SonetTransparency::LINE);

#[inline]
pub(super) fn sonet(traffic: &SonetTraffic, out: &mut Broken) {
    let SonetTraffic { signal_type, concatenation, contiguous_components, .. } = *traffic;
    out.require(
        Rule::SONET_CONCATENATION_RESERVED,
        SonetConcatenation::STANDARD.contains(concatenation),
    );
    out.require(Rule::SONET_COMPONENTS, concatenation.is_empty() == (contiguous_components == 0));
    let is_concatenated = !concatenation.is_empty() && contiguous_components != 0;
    let is_transparent = traffic.transparency.intersects(ALL_OVERHEAD);
    if signal_type.is_frame() {
        out.require(Rule::SONET_TRANSPARENCY, is_transparent);
        out.require(Rule::SONET_FULLY_TRANSPARENT, !traffic.transparency.contains(ALL_OVERHEAD));
        out.require(Rule::SONET_FRAME_VIRTUAL, traffic.virtual_components == 0);
        // A multiplier of 0 has a rule of its own.
        let is_single = contiguous_components == 1 && traffic.multiplier <= 1;
        out.require(Rule::SONET_FRAME_SINGLE, !is_concatenated || is_single);
    } else if signal_type.name().is_some() {
        out.require(Rule::SONET_TRANSPARENCY, !is_transparent);
        let is_sts_3c = signal_type == SonetSignal::VC_3 && contiguous_components % 3 == 0;
        out.require(Rule::SONET_STS_3C, !(is_concatenated && is_sts_3c));
    }
}

#[inline]
pub(super) fn g709(traffic: &G709Traffic, out: &mut Broken) {
    if traffic.signal_type.is_optical_channel() {
        out.require(Rule::G709_CHANNEL_MULTIPLEXED, traffic.multiplexed_components == 0);
        out.require(Rule::G709_CHANNEL_VIRTUAL, traffic.virtual_components == 0);
    }
}

#[inline]
pub(super) fn g709_layer(
    traffic: &G709Traffic,
    request: Option<GeneralizedLabelRequest>,
    out: &mut Broken,
) {
    let (signal, encoding) = (traffic.signal_type, request.map(|request| request.encoding));
    if encoding == Some(LspEncoding::G709_OPTICAL_CHANNEL) && !signal.is_optical_channel() {
        out.require(Rule::G709_CHANNEL_VIRTUAL, traffic.virtual_components == 0);
    }
    let suits = match encoding {
        Some(LspEncoding::G709_ODU) => signal.is_digital_path(),
        Some(LspEncoding::G709_OPTICAL_CHANNEL) => signal.is_optical_channel(),
        Some(LspEncoding::LAMBDA | LspEncoding::DIGITAL_WRAPPER) => {
            signal == G709Signal::NOT_SIGNIFICANT
        }
        _ => true,
    };
    // Later RFCs have added signals, so only those of RFC 4328 are tried.
    out.require(Rule::G709_SIGNAL_ENCODING, suits || signal.name().is_none());
}
