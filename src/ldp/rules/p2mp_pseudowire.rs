//! Point-to-multipoint pseudowires (RFC 8338).

use super::context::Context;
use super::refusal::Warnings;
use super::table::Rule;
use super::{multipoint, pseudowire};
use crate::ldp::code::fec_type::FecType;
use crate::ldp::fec::recursive::has_other_root;
use crate::ldp::fec::{
    AttachmentIdType, OpaqueValueType, PmsiTunnelType, PwRoot, PwType, TransportLsp,
};
use crate::ldp::message::table::MessageKind;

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
    pseudowire::own_parameters(&root)
        .for_each(|tlv| pseudowire::parameters(message, tlv.parameters, out));
    if !agi.value.is_empty() {
        pseudowire::group_identifier(agi, out);
    }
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
