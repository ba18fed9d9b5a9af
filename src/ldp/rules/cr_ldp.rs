//! Constraint-based routes and their traffic (RFC 3212).

use super::bits::is_clear;
use super::context::{Context, framed};
use super::pseudowire;
use super::refusal::{Refusal, Warnings, invalid, missing};
use super::table::Rule;
use crate::ldp::code::dialect::CrLdp;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::tlv_type::TlvBits;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{ErHopType, ExplicitRoute, TrafficParameters};
use crate::ldp::typed::table::TlvKind;

/// Sections 4.3.2.1 and 4.3.2.2: the peak rate is at least the committed one.
#[inline(never)]
pub(super) fn peak_rate(traffic: &TrafficParameters) -> Result<(), Refusal> {
    if traffic.is_valid() {
        return Ok(());
    }
    let (expected, found) =
        ("the bits of a PDR of at least the CDR", traffic.pdr.bytes_per_second().to_bits());
    invalid(Rule::CR_PEAK_RATE, expected, found)
}

/// Section 4.8.1: a route has a first hop.
#[inline(never)]
pub(super) fn first_hop(route: &ExplicitRoute<'_>) -> Result<(), Refusal> {
    if route.hops.is_empty() {
        return missing(Rule::ER_EMPTY, "a first hop");
    }
    Ok(())
}

/// Section 3.2: whether `message` is a Label Request for a CR-LSP.
#[inline]
pub(super) fn is_request(message: &Context<'_>) -> bool {
    message.is(MessageKind::LabelRequest) && is_for_cr_lsp(message)
}

/// Section 3.3: whether it is a Label Mapping for one. A pseudowire's may have a route (RFC 7392).
#[inline]
pub(super) fn is_mapping(message: &Context<'_>) -> bool {
    message.is(MessageKind::LabelMapping)
        && is_for_cr_lsp(message)
        && !message.fec_may_be(&pseudowire::FECS)
}

#[inline]
fn is_for_cr_lsp(message: &Context<'_>) -> bool {
    const TLVS: [TlvKind; 6] = [
        TlvKind::LspId,
        TlvKind::ExplicitRoute,
        TlvKind::TrafficParameters,
        TlvKind::RoutePinning,
        TlvKind::ResourceClass,
        TlvKind::Preemption,
    ];
    message.dialect.cr_ldp() == CrLdp::Rfc3212
        && (message.fec == [FecType::CR_LSP.0] || message.present.has_any(&TLVS))
}

/// Sections 3.2 and 3.3.
pub(super) fn of_message(message: &Context<'_>, out: &mut impl Warnings) {
    if is_request(message) {
        out.require(Rule::CR_LSPID_MISSING, message.present.has(TlvKind::LspId));
    } else if is_mapping(message) {
        out.require(Rule::CR_REQUEST_ID_MISSING, message.present.has(TlvKind::LabelRequestId));
    }
}

/// Sections 4.2 and 4.7, and the label hop of RFC 3472, in the `value` of a route.
pub(super) fn hops(value: &[u8], out: &mut impl Warnings) {
    for (header, hop) in framed(value) {
        let has_clear_bits = header.bits() == TlvBits::NONE;
        let reserved: &[u8] = match ErHopType(header.tlv_type().0) {
            ErHopType::IPV4_PREFIX | ErHopType::IPV6_PREFIX => &[0x7F, 0xFF, 0xFF],
            ErHopType::AS_NUMBER | ErHopType::LSP_ID => &[0x7F, 0xFF],
            ErHopType::LABEL => {
                out.require(Rule::ER_LABEL_BITS, has_clear_bits);
                out.require(Rule::ER_LABEL_LOOSE, is_clear(hop, &[0x80]));
                continue;
            }
            _ => {
                out.require(Rule::UNKNOWN_ER_HOP, false);
                &[]
            }
        };
        out.require(Rule::CR_TLV_BITS, has_clear_bits);
        out.require(Rule::CR_RESERVED, is_clear(hop, reserved));
    }
}
