//! Multipoint LSPs (RFC 6388), and in-band signalling over them (RFC 6826 and RFC 7246).

use super::context::Context;
use super::label;
use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::fec::{OpaqueValue, OpaqueValueType};
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{MakeBeforeBreak, MpStatus, MpStatusElement};
use crate::ldp::typed::table::TlvKind;
use crate::wire::List;

pub(super) const FECS: [FecType; 3] =
    [FecType::P2MP, FecType::MP2MP_DOWNSTREAM, FecType::MP2MP_UPSTREAM];

/// Sections 2.2 and 2.3. A transit LSR does not read these, so one that is malformed decodes, as unknown.
pub(super) fn opaque_values(
    values: List<'_, OpaqueValue<'_>>,
    is_p2mp: bool,
    out: &mut impl Warnings,
) {
    use OpaqueValueType as Type;

    out.require(Rule::MP_OPAQUE_EMPTY, !values.is_empty());
    for value in values {
        let (layout, tree) = match value.code() {
            Type::GENERIC_LSP_ID => (Rule::MP_LSP_ID_LENGTH, None),
            Type::IPV4_SOURCE | Type::IPV6_SOURCE => (Rule::IN_BAND_LAYOUT, None),
            Type::IPV4_BIDIR | Type::IPV6_BIDIR => {
                (Rule::IN_BAND_LAYOUT, Some((Rule::IN_BAND_BIDIR_MP2MP, !is_p2mp)))
            }
            Type::VPNV4_SOURCE | Type::VPNV6_SOURCE => {
                (Rule::VPN_IN_BAND_LAYOUT, Some((Rule::VPN_IN_BAND_TREE, is_p2mp)))
            }
            Type::VPNV4_BIDIR | Type::VPNV6_BIDIR => {
                (Rule::VPN_IN_BAND_LAYOUT, Some((Rule::VPN_IN_BAND_TREE, !is_p2mp)))
            }
            _ => continue,
        };
        out.require(layout, !matches!(value, OpaqueValue::Unknown(_)));
        if let Some((rule, is_on_its_tree)) = tree {
            out.require(rule, is_on_its_tree);
        }
    }
}

/// Sections 5 and 8.4.1.
pub(super) fn status(message: &Context<'_>, status: &MpStatus<'_>, out: &mut impl Warnings) {
    out.require(Rule::MP_STATUS_EMPTY, !status.elements.is_empty());
    let (expected, fecs): (_, &[_]) = match message.kind {
        MessageKind::LabelMapping => {
            (MakeBeforeBreak::REQUEST, &[FecType::P2MP, FecType::MP2MP_DOWNSTREAM])
        }
        MessageKind::Notification => (MakeBeforeBreak::ACK, &FECS),
        _ => return,
    };
    for element in status.elements {
        if let MpStatusElement::MakeBeforeBreak(code) = element {
            out.require(Rule::MBB_CODE, code == expected);
            let may_have_label = label::is_present(message) || message.has_untyped_tlv;
            out.require(Rule::MBB_LSP, message.fec_may_be(fecs) && may_have_label);
        }
    }
}

/// Sections 2.4, 3.3 and 5.2.1.
pub(super) fn of_message(message: &Context<'_>, out: &mut impl Warnings) {
    match (message.kind, message.status) {
        (MessageKind::LabelMapping, _)
            if message.fec_type().is_some_and(|it| FECS.contains(&it)) =>
        {
            out.require(Rule::MP_LABEL_SPACE, message.is_platform_wide());
        }
        (MessageKind::Notification, Some(code)) => {
            let has_tlv = message.present.has(TlvKind::MpStatus);
            out.require(Rule::MP_STATUS_NOTIFICATION, has_tlv == (code == StatusCode::MP_STATUS));
        }
        _ => {}
    }
}
