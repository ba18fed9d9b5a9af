//! Multipoint LSPs (RFC 6388), and in-band signalling over them (RFC 6826 and RFC 7246).

use super::context::Context;
use super::label;
use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::code::fec_type::{FecType, is_assigned_family, is_ip_family};
use crate::ldp::code::status::StatusCode;
use crate::ldp::fec::recursive::has_its_layout;
use crate::ldp::fec::{
    FecElement, OpaqueValue, OpaqueValueType, RecursiveValue, VpnRecursiveValue,
};
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{MakeBeforeBreak, MpStatus, MpStatusElement, MpStatusType};
use crate::ldp::typed::table::TlvKind;
use crate::wire::{AddressFamily, next};

pub(super) const FECS: [FecType; 3] =
    [FecType::P2MP, FecType::MP2MP_DOWNSTREAM, FecType::MP2MP_UPSTREAM];

/// Those, and the two of RFC 7140.
const ALL_FECS: [FecType; 5] = [
    FecType::P2MP,
    FecType::MP2MP_DOWNSTREAM,
    FecType::MP2MP_UPSTREAM,
    FecType::HSMP_DOWNSTREAM,
    FecType::HSMP_UPSTREAM,
];

/// Sections 2.2 and 2.3. A transit LSR does not read these, so one that is malformed decodes, as unknown.
pub(super) fn tree(element: &FecElement<'_>, out: &mut impl Warnings) {
    use OpaqueValueType as Type;

    let Some((_, values)) = element.tree() else { return };
    let is_p2mp = element.code() == FecType::P2MP;
    out.require(Rule::MP_OPAQUE_EMPTY, !values.is_empty());
    for value in values {
        match value {
            // They nest only a few deep, or they would be unknown.
            OpaqueValue::Recursive(RecursiveValue { element, .. })
            | OpaqueValue::VpnRecursive(VpnRecursiveValue { element, .. }) => tree(&element, out),
            OpaqueValue::Unknown(it)
                if matches!(it.code, Type::RECURSIVE | Type::VPN_RECURSIVE) =>
            {
                out.require(Rule::RECURSIVE_LAYOUT, has_its_layout(it.code, it.value))
            }
            _ => {}
        }
        let (layout, tree) = match value.code() {
            Type::L2VPN_MULTICAST => (Rule::L2VPN_MULTICAST_LENGTH, None),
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
        // In-band signalling is older than hub-and-spoke LSPs, and says nothing of them.
        if let Some((rule, is_on_its_tree)) = tree.filter(|_| FECS.contains(&element.code())) {
            out.require(rule, is_on_its_tree);
        }
    }
}

/// Sections 5 and 8.4.1.
pub(super) fn status(message: &Context<'_>, status: &MpStatus<'_>, out: &mut impl Warnings) {
    out.require(Rule::MP_STATUS_EMPTY, !status.elements.is_empty());
    let (expected, fecs): (_, &[_]) = match message.kind {
        MessageKind::LabelMapping => (
            MakeBeforeBreak::REQUEST,
            &[FecType::P2MP, FecType::MP2MP_DOWNSTREAM, FecType::HSMP_DOWNSTREAM],
        ),
        MessageKind::Notification => (MakeBeforeBreak::ACK, &ALL_FECS),
        _ => return,
    };
    for element in status.elements {
        if let MpStatusElement::MakeBeforeBreak(code) = element {
            out.require(Rule::MBB_CODE, code == expected);
            let may_have_label = label::is_present(message) || message.has_untyped_tlv;
            out.require(Rule::MBB_LSP, message.fec_may_be(fecs) && may_have_label);
        }
        node_protection(message, element, out);
    }
}

/// RFC 7715, sections 2.3 and 3.
fn node_protection(message: &Context<'_>, element: MpStatusElement<'_>, out: &mut impl Warnings) {
    let is_in = |kind| message.is(kind) && message.fec_may_be(&ALL_FECS);
    match element {
        MpStatusElement::Plr(status) => {
            out.require(Rule::PLR_MISPLACED, is_in(MessageKind::Notification));
            out.require(Rule::PLR_RESERVED, status.iter().all(|entry| entry.reserved == 0));
        }
        MpStatusElement::ProtectedNode(_) => {
            out.require(Rule::PROTECTED_NODE_MISPLACED, is_in(MessageKind::LabelMapping))
        }
        MpStatusElement::Unknown(it)
            if matches!(it.code, MpStatusType::PLR | MpStatusType::PROTECTED_NODE) =>
        {
            let is_of_other_family = next::<AddressFamily>(it.value)
                .is_ok_and(|(_, family)| is_assigned_family(family) && !is_ip_family(family));
            out.require(Rule::NODE_PROTECTION_LAYOUT, is_of_other_family);
        }
        _ => {}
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
        (MessageKind::LabelMapping, _)
            if message.fec_type().is_some_and(FecType::is_multipoint) =>
        {
            out.require(Rule::HSMP_LABEL_SPACE, message.is_platform_wide());
        }
        (MessageKind::Notification, Some(code)) => {
            let has_tlv = message.present.has(TlvKind::MpStatus);
            out.require(Rule::MP_STATUS_NOTIFICATION, has_tlv == (code == StatusCode::MP_STATUS));
        }
        _ => {}
    }
}
