//! Session parameters (RFC 5036).

use super::bits::entries_are_clear;
use super::refusal::{Refusal, Warnings, invalid, missing};
use super::table::Rule;
use crate::ldp::frame::pdu::VERSION;
use crate::ldp::tlv::{
    AtmSessionParameters, FrameRelaySessionParameters, SessionFlags, SessionParameters,
};

/// Sections 2.5.3 and 3.5.1.2.1: the proposed version is the one that there is.
#[inline]
pub(super) fn version(proposed: &SessionParameters) -> Result<(), Refusal> {
    match proposed.version {
        VERSION => Ok(()),
        found => invalid(Rule::SESSION_VERSION, "version 1", found.into()),
    }
}

/// VPIs do not count, since a receiver on a virtual path ignores them.
#[inline(never)]
pub(super) fn atm_labels(atm: &AtmSessionParameters<'_>) -> Result<(), Refusal> {
    offers(atm.ranges.iter().any(|range| range.min_vci <= range.max_vci))
}

#[inline(never)]
pub(super) fn frame_relay_labels(offer: &FrameRelaySessionParameters<'_>) -> Result<(), Refusal> {
    offers(offer.ranges.iter().any(|range| range.min_dlci <= range.max_dlci))
}

/// Section 3.5.3: without a label, the intersection with any receiver's range is empty.
fn offers(has_label: bool) -> Result<(), Refusal> {
    if has_label {
        return Ok(());
    }
    missing(Rule::LABEL_RANGE_EMPTY, "a range with a label in it")
}

/// Section 3.5.3.
pub(super) fn proposal(proposed: &SessionParameters, out: &mut impl Warnings) {
    out.require(Rule::KEEPALIVE_ZERO, proposed.keepalive_secs != 0);
    let detects_loops = proposed.flags.contains(SessionFlags::LOOP_DETECTION);
    out.require(Rule::PATH_VECTOR_LIMIT, detects_loops || proposed.path_vector_limit == 0);
}

pub(super) fn atm_ranges(atm: &AtmSessionParameters<'_>, value: &[u8], out: &mut impl Warnings) {
    out.require(Rule::SESSION_RESERVED, entries_are_clear(value, [0xF0, 0, 0, 0]));
    let are_ordered =
        atm.ranges.iter().all(|it| it.min_vpi <= it.max_vpi && it.min_vci <= it.max_vci);
    out.require(Rule::LABEL_RANGE_BOUNDS, are_ordered || atm_labels(atm).is_err());
}

pub(super) fn frame_relay_ranges(
    offer: &FrameRelaySessionParameters<'_>,
    value: &[u8],
    out: &mut impl Warnings,
) {
    out.require(
        Rule::SESSION_RESERVED,
        entries_are_clear(value, [0xFE, 0, 0, 0, 0xFF, 0x80, 0, 0]),
    );
    let are_ordered = offer.ranges.iter().all(|range| range.min_dlci <= range.max_dlci);
    out.require(Rule::LABEL_RANGE_BOUNDS, are_ordered || frame_relay_labels(offer).is_err());
    let has_lengths = offer.ranges.iter().all(|range| range.dlci_length.name().is_some());
    out.require(Rule::FRAME_RELAY_SESSION_VALUES, offer.merge.name().is_some() && has_lengths);
}
