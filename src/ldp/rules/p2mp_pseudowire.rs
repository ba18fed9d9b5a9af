//! Point-to-multipoint pseudowires (RFC 8338).

use super::context::Context;
use super::refusal::Warnings;
use super::table::Rule;
use super::{multipoint, pseudowire};
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::fec::recursive::has_other_root;
use crate::ldp::fec::{
    AttachmentIdType, OpaqueValueType, PmsiTunnelType, PwRoot, PwType, TransportLsp,
};
use crate::ldp::frame::tlv::split_tlv;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{PwGroup, PwInterfaceParameters};
use crate::wire::Decode;

/// Sections 3.2.1 and 3.2.2: an element of type `code`.
pub(super) fn element(
    message: &Context<'_>,
    code: FecType,
    pw_type: PwType,
    root: Option<PwRoot<'_>>,
    out: &mut impl Warnings,
) {
    pseudowire::any_element(message, pw_type, root.is_none(), out);
    let Some(root @ PwRoot { agi, source, transport, .. }) = root else {
        return pseudowire::whole_group(message, out);
    };
    out.require(Rule::P2MP_PW_OPTIONAL_LAYOUT, are_whole_tlvs(root.optional));
    pseudowire::own_parameters(&root)
        .for_each(|tlv| pseudowire::parameters(message, tlv.parameters, out));
    pseudowire::group_identifier(agi, out);
    if source.code == AttachmentIdType::AGGREGATE {
        pseudowire::individual_identifier(source, out);
    } else {
        out.require(Rule::P2MP_PW_SOURCE, source.code.0 == 0 && source.value.is_empty());
    }
    let has_its_transport = match code {
        FecType::P2MP_PW_UPSTREAM => transport.is_some() || !message.is(MessageKind::LabelMapping),
        _ => transport.is_none(),
    };
    out.require(Rule::P2MP_PW_TRANSPORT, has_its_transport);
    match transport {
        Some(TransportLsp::Mldp(tree)) => {
            let is_for_l2vpn =
                tree.opaque.iter().any(|it| it.code() == OpaqueValueType::L2VPN_MULTICAST);
            out.require(Rule::P2MP_PW_MLDP, is_for_l2vpn);
            multipoint::tree(&tree.into(), out);
        }
        Some(TransportLsp::Unknown(it)) => {
            let is_mldp = it.code == PmsiTunnelType::MLDP_P2MP;
            out.require(Rule::P2MP_PW_MLDP, !is_mldp || has_other_root(it.value));
        }
        None => {}
    }
}

/// Whether an element's optional parameters are TLVs, and those that section 3.2.1 names decode.
fn are_whole_tlvs(mut optional: &[u8]) -> bool {
    while let Ok((rest, (header, value))) = split_tlv(optional) {
        let decodes = match header.tlv_type() {
            TlvType::PW_INTERFACE_PARAMETERS => PwInterfaceParameters::decode(value).is_ok(),
            TlvType::PW_GROUP => PwGroup::decode(value).is_ok(),
            _ => true,
        };
        if !decodes {
            return false;
        }
        optional = rest;
    }
    optional.is_empty()
}
