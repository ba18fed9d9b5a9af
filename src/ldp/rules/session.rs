//! The session parameters that no receiver can accept (RFC 5036).

use super::refusal::{Refusal, invalid, missing};
use super::table::Rule;
use crate::ldp::frame::pdu::VERSION;
use crate::ldp::tlv::{AtmSessionParameters, FrameRelaySessionParameters, SessionParameters};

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
