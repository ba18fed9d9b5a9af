//! The switching points of multi-segment pseudowires (RFC 6073).

use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::tlv::switching_point::SwitchingDetailKind;
use crate::ldp::tlv::{SwitchingDetail, SwitchingPoint};

/// Sections 7.4 and 7.4.1.
pub(super) fn details(point: &SwitchingPoint<'_>, out: &mut impl Warnings) {
    out.require(Rule::SWITCHING_POINT_EMPTY, !point.details.is_empty());
    for detail in point.details {
        let (rule, holds) = match detail {
            SwitchingDetail::Description(it) => (
                Rule::SWITCHING_POINT_DESCRIPTION,
                it.as_str().is_some_and(|text| text.chars().count() <= 80),
            ),
            SwitchingDetail::L2Address(it) => {
                (Rule::SWITCHING_POINT_ADDRESS, it.aii.circuit_id().0 == 0)
            }
            SwitchingDetail::Unknown(it) => {
                (Rule::SWITCHING_POINT_LAYOUT, SwitchingDetailKind::of(it.code).is_none())
            }
            _ => continue,
        };
        out.require(rule, holds);
    }
}
