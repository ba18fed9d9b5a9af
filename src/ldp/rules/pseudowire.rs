//! Pseudowires (RFC 8077), and the MAC withdrawals of a VPLS (RFC 4762).

use super::context::{Context, framed};
use super::label;
use super::refusal::Warnings;
use super::table::Rule;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::fec::{
    AttachmentId, FecElement, FlowLabel, GeneralizedPwIdFec, InterfaceParameter,
    InterfaceParameterType, PmsiTunnelType, PwId, PwIdFec, PwRoot, PwType, TypedWildcardFec,
    VccvChannels, WildcardScope,
};
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::mac_flush::MacFlushScopeKind;
use crate::ldp::tlv::{
    Fec, MacFlush, MacFlushFlags, MacFlushScope, MacList, PwInterfaceParameters,
};
use crate::ldp::typed::table::TlvKind;
use crate::wire::{Decode, List};

pub(super) const FECS: [FecType; 4] = [
    FecType::PW_ID,
    FecType::GENERALIZED_PW_ID,
    FecType::P2MP_PW_UPSTREAM,
    FecType::P2P_PW_DOWNSTREAM,
];

/// Section 6.1.
pub(super) fn pw_id(message: &Context<'_>, fec: &PwIdFec<'_>, out: &mut impl Warnings) {
    out.require(Rule::PW_ID_ZERO, fec.pw_id != Some(PwId(0)));
    any_element(message, fec.pw_type, fec.pw_id.is_none(), out);
    if !fec.parameters.is_empty() {
        parameters(message, fec.parameters, out);
    }
}

/// Section 6.2.2.
pub(super) fn generalized(
    message: &Context<'_>,
    fec: &GeneralizedPwIdFec<'_>,
    out: &mut impl Warnings,
) {
    any_element(message, fec.pw_type, fec.identifiers().is_none(), out);
    let Some([agi, source, target]) = fec.identifiers() else { return whole_group(message, out) };
    group_identifier(agi, out);
    individual_identifier(source, out);
    individual_identifier(target, out);
}

/// Section 6.2.2: an element that has no identifiers.
pub(super) fn whole_group(message: &Context<'_>, out: &mut impl Warnings) {
    if !message.is(MessageKind::LabelMapping) {
        out.require(Rule::PW_GROUP_MISSING, message.present.has(TlvKind::PwGroup));
    }
    let has_parameters = message.present.has(TlvKind::PwInterfaceParameters);
    out.require(Rule::PW_GROUP_PARAMETERS, !has_parameters || message.unbinds());
}

/// RFC 4446, section 3.4.
pub(super) fn group_identifier(agi: AttachmentId<'_>, out: &mut impl Warnings) {
    out.require(Rule::PW_TYPE_ZERO, is_typed_or_unused(agi));
    out.require(Rule::PW_IDENTIFIER_LENGTH, agi.code.0 != 1 || matches!(agi.value.len(), 0 | 8));
}

/// RFC 4446, section 3.4, and RFC 5003, section 3.2. IANA's registry also gives type 2 a length of 8.
pub(super) fn individual_identifier(aii: AttachmentId<'_>, out: &mut impl Warnings) {
    match aii.code.0 {
        1 => out.require(Rule::PW_IDENTIFIER_LENGTH, matches!(aii.value.len(), 0 | 4)),
        2 => out.require(Rule::AGGREGATE_AII_LENGTH, matches!(aii.value.len(), 0 | 8 | 12)),
        _ => out.require(Rule::PW_TYPE_ZERO, is_typed_or_unused(aii)),
    }
}

/// Section 6.2.2: an unused identifier is sent empty, and nothing says with what type.
#[inline]
const fn is_typed_or_unused(identifier: AttachmentId<'_>) -> bool {
    identifier.code.0 != 0 || identifier.value.is_empty()
}

/// What the elements of pseudowires share.
pub(super) fn any_element(
    message: &Context<'_>,
    pw_type: PwType,
    is_group: bool,
    out: &mut impl Warnings,
) {
    of_type(message, pw_type, out);
    if is_group {
        out.require(Rule::PW_MAPPING_NAMES_ONE, !message.is(MessageKind::LabelMapping));
        out.require(Rule::PW_GROUP_LABEL, !(message.unbinds() && label::is_present(message)));
    }
}

fn of_type(message: &Context<'_>, pw_type: PwType, out: &mut impl Warnings) {
    out.require(Rule::PW_TYPE_ZERO, pw_type.0 != 0);
    if message.present.has(TlvKind::MacList) {
        let may_be_ethernet =
            matches!(pw_type, PwType::ETHERNET | PwType::ETHERNET_TAGGED | PwType::WILDCARD);
        out.require(Rule::VPLS_PW_TYPE, may_be_ethernet);
    }
}

/// RFC 6667, section 2.
pub(super) fn wildcard(
    message: &Context<'_>,
    wildcard: &TypedWildcardFec<'_>,
    out: &mut impl Warnings,
) {
    let pw_type = match (wildcard.fec_type, wildcard.scope) {
        (_, WildcardScope::PwType(pw_type)) => pw_type,
        (FecType::PW_ID | FecType::GENERALIZED_PW_ID, _) => {
            return out.require(Rule::PW_WILDCARD_SCOPE, false);
        }
        // RFC 8338, section 3.3.
        (FecType::P2MP_PW_UPSTREAM, WildcardScope::PwTunnel(pw_type, _))
        | (_, WildcardScope::PwTunnel(pw_type, PmsiTunnelType::WILDCARD)) => pw_type,
        _ => return out.require(Rule::P2MP_PW_WILDCARD, false),
    };
    of_type(message, pw_type, out);
    let built = TypedWildcardFec::new(wildcard.fec_type, wildcard.scope);
    out.require(Rule::PW_WILDCARD_RESERVED, *wildcard == built);
}

/// Sections 6.4 and 6.5, in a PWid element or in their own TLV.
pub(super) fn parameters(
    message: &Context<'_>,
    parameters: List<'_, InterfaceParameter<'_>>,
    out: &mut impl Warnings,
) {
    out.require(Rule::PW_WITHDRAW_PARAMETERS, !message.unbinds());
    for parameter in parameters {
        let (rule, holds) = match parameter {
            InterfaceParameter::Description(text) => {
                out.require(Rule::PW_DESCRIPTION_UTF8, text.as_str().is_some());
                (Rule::PW_DESCRIPTION_LENGTH, text.as_bytes().len() <= 80)
            }
            InterfaceParameter::TdmOptions(it) => {
                (Rule::PW_OPTION_LENGTH, matches!(it.data.len(), 2 | 6 | 10))
            }
            InterfaceParameter::Fragmentation(it) => (Rule::PW_OPTION_LENGTH, it.data.len() <= 2),
            InterfaceParameter::FlowLabel(it) => {
                (Rule::FLOW_LABEL_RESERVED, (FlowLabel::TRANSMIT | FlowLabel::RECEIVE).contains(it))
            }
            // RFC 7708, section 6.
            InterfaceParameter::Vccv(it) if parameter.offers_gal() => {
                let has_rival =
                    it.channels.contains(VccvChannels::CONTROL_WORD) || has_control_word(message);
                (Rule::VCCV_GAL, !has_rival)
            }
            InterfaceParameter::Unknown(it)
                if it.code == InterfaceParameterType::SELECTIVE_TREE =>
            {
                (Rule::SELECTIVE_TREE_LAYOUT, false)
            }
            other => (Rule::PW_TYPE_ZERO, other.code().0 != 0),
        };
        out.require(rule, holds);
    }
}

/// Whether its FEC is a pseudowire with C set.
#[inline]
fn has_control_word(message: &Context<'_>) -> bool {
    matches!(*message.fec, [code, 0x80..=0xFF, ..] if FECS.contains(&FecType(code)))
}

/// Sections 6.2.2.1 and 6.2.2.2: these two TLVs are for a Generalized PWid element, or for those of
/// RFC 8338.
pub(super) fn has_generalized_fec(message: &Context<'_>) -> bool {
    message.fec_may_be(&[
        FecType::GENERALIZED_PW_ID,
        FecType::P2MP_PW_UPSTREAM,
        FecType::P2P_PW_DOWNSTREAM,
    ])
}

pub(super) fn group(message: &Context<'_>, out: &mut impl Warnings) {
    let is_for_all =
        message.has_typed_wildcard() && message.fec_type() == Some(FecType::GENERALIZED_PW_ID);
    out.require(Rule::PW_WILDCARD_GROUP, !is_for_all);
}

/// RFC 6667, section 3.
pub(super) fn mac_list(message: &Context<'_>, list: &MacList<'_>, out: &mut impl Warnings) {
    out.require(
        Rule::PW_WILDCARD_MAC_LIST,
        list.addresses.is_empty() || !message.has_typed_wildcard(),
    );
}

/// RFC 7361, section 5.2.
pub(super) fn mac_flush(flush: &MacFlush<'_>, out: &mut impl Warnings) {
    let mut known = flush.scopes.iter().filter(|it| MacFlushScopeKind::of(it.code()).is_some());
    let is_for_customers = flush.flags.contains(MacFlushFlags::CUSTOMER);
    out.require(Rule::MAC_FLUSH_SCOPE, !is_for_customers || known.clone().next().is_some());
    let are_whole = known.all(|scope| match scope {
        MacFlushScope::BackboneMacs(macs) => !macs.addresses.is_empty(),
        other => other.kind().is_some(),
    });
    out.require(Rule::MAC_FLUSH_LISTS, are_whole);
}

/// Sections 4, 6, 6.3.2 and 6.4.
pub(super) fn of_message(message: &Context<'_>, out: &mut impl Warnings) {
    let has_status = message.present.has(TlvKind::PwStatus);
    if message.notifies(StatusCode::PW_STATUS) {
        out.require(Rule::PW_STATUS_NOTIFICATION, has_status && message.fec_may_be(&FECS));
    } else if message.is(MessageKind::Notification) && message.status.is_some() {
        out.require(Rule::PW_STATUS_CODE, !has_status);
    }
    if !message.fec_type().is_some_and(|code| FECS.contains(&code)) {
        return;
    }
    out.require(Rule::PW_GENERIC_LABEL, !label::has_other_than_generic(message));
    if message.is(MessageKind::LabelMapping) {
        out.require(Rule::PW_LABEL_SPACE, message.is_platform_wide());
        out.require(Rule::PW_MTU_MISSING, !lacks_mtu(message));
    }
}

#[inline]
fn lacks_mtu(mapping: &Context<'_>) -> bool {
    let has_none = || mapping.all::<PwInterfaceParameters<'_>>().all(|tlv| tlv.mtu().is_none());
    match Fec::decode(mapping.fec).map(|fec| fec.first()) {
        Ok(FecElement::PwId(fec)) if fec.pw_id.is_some() => {
            carries_packets(fec.pw_type) && fec.mtu().is_none()
        }
        Ok(FecElement::GeneralizedPwId(fec)) if fec.identifiers().is_some() => {
            carries_packets(fec.pw_type) && has_none()
        }
        // RFC 8338, sections 3 and 3.2.1.
        Ok(FecElement::P2mpPwUpstream(fec)) => fec.root().is_some_and(|root| {
            let lacks_own = own_parameters(&root).all(|tlv| tlv.mtu().is_none());
            carries_packets(fec.pw_type) && lacks_own && has_none()
        }),
        _ => false,
    }
}

/// The interface parameters that stand within a point-to-multipoint pseudowire's element.
#[inline]
pub(super) fn own_parameters<'a>(
    root: &PwRoot<'a>,
) -> impl Iterator<Item = PwInterfaceParameters<'a>> {
    framed(root.optional)
        .filter(|(header, _)| header.tlv_type() == TlvType::PW_INTERFACE_PARAMETERS)
        .filter_map(|(_, value)| PwInterfaceParameters::decode(value).ok())
}

/// As opposed to cells or a stream of bits.
#[inline]
const fn carries_packets(pw_type: PwType) -> bool {
    matches!(
        pw_type,
        PwType::FRAME_RELAY_MARTINI
            | PwType::ATM_AAL5_SDU
            | PwType::ETHERNET_TAGGED
            | PwType::ETHERNET
            | PwType::HDLC
            | PwType::PPP
            | PwType::IP_LAYER_2
            | PwType::FRAME_RELAY
    )
}
