//! Which warnings and notes a TLV or a message is tried for. Only the rule check runs these.

use super::context::Context;
use super::refusal::Warnings;
use super::table::Rule;
use super::{
    bits, capability, cr_ldp, diffserv, draft_00, fault_tolerance, fec, feedback, gmpls, grammar,
    iccp, ipv6, label, multipoint, pseudowire, query, session, status, switching_point, topology,
};
use crate::ldp::fec::FecElement;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::shortcut::prefix_mapping;
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::{AcceptableLabelSet, InterfaceStatus};
use crate::ldp::typed::table::{TlvKind, TlvValue};

/// Whether `raw` is the mapping that makes up nearly all of a session, and breaks no rule.
#[inline(always)]
pub(crate) fn is_sound_mapping(raw: &RawMessage<'_>) -> bool {
    prefix_mapping(raw).is_some_and(|mapping| {
        mapping.label.generic().is_some_and(label::can_be_bound)
            && matches!(mapping.fec.first(), FecElement::Prefix(it) if ipv6::can_be_bound(it.prefix))
    })
}

/// Tries any TLV, whether or not its value decodes. It has the row `kind`, if any.
pub(crate) fn of_header(
    message: &Context<'_>,
    kind: Option<TlvKind>,
    tlv: Framed<'_>,
    out: &mut impl Warnings,
) {
    capability::bits(message, kind, tlv, out);
    if let Some(kind) = kind {
        bits::of_header(kind, tlv.0.bits(), out);
        grammar::place(message, kind, out);
        grammar::once(message, kind, out);
    }
}

/// Tries a TLV that has decoded to `value`.
pub(crate) fn of_value(
    message: &Context<'_>,
    (header, bytes): Framed<'_>,
    value: &TlvValue<'_>,
    out: &mut impl Warnings,
) {
    if let Some(kind) = value.kind() {
        bits::of_value(kind, bytes, out);
    }
    match value {
        TlvValue::Fec(fec) => fec::elements(message, fec, out),
        TlvValue::AddressList(list) => ipv6::addresses(message, list, out),
        TlvValue::PathVector(vector) => label::path_vector(message, vector, out),
        TlvValue::GenericLabel(generic) if message.is(MessageKind::LabelMapping) => {
            out.require(Rule::LABEL_RESERVED, label::can_be_bound(generic.label));
        }
        TlvValue::UpstreamAssignedLabel(upstream) if message.is(MessageKind::LabelMapping) => {
            out.require(Rule::LABEL_RESERVED, label::can_be_bound(upstream.label));
        }
        TlvValue::AtmLabel(atm) => label::atm(atm, out),
        TlvValue::FrameRelayLabel(frame_relay) => label::frame_relay(frame_relay, out),
        TlvValue::Status(status) => status::of_tlv(message, status, header.bits(), out),
        TlvValue::ReturnedPdu(pdu) => out.require(Rule::RETURNED_HEADER, pdu.data.len() >= 10),
        TlvValue::ReturnedMessage(it) => out.require(Rule::RETURNED_HEADER, it.data.len() >= 4),
        TlvValue::SessionParameters(proposed) => session::proposal(proposed, out),
        TlvValue::AtmSessionParameters(atm) => session::atm_ranges(atm, bytes, out),
        TlvValue::FrameRelaySessionParameters(offer) => {
            session::frame_relay_ranges(offer, bytes, out)
        }

        TlvValue::ReturnedTlvs(returned) => capability::returned(message, returned, out),
        TlvValue::StateAdvertisementControl(control) => {
            capability::state_control(message, control, out)
        }
        TlvValue::Ipv6TransportAddress(_) => ipv6::lsr_id(message, out),
        TlvValue::DualStack(dual_stack) => {
            ipv6::lsr_id(message, out);
            ipv6::dual_stack(*dual_stack, bytes, out);
        }
        TlvValue::FtSession(session) => fault_tolerance::flags(session, out),

        TlvValue::PwInterfaceParameters(tlv) => {
            pseudowire::parameters(message, tlv.parameters, out)
        }
        TlvValue::PwGroup(_) => pseudowire::group(message, out),
        TlvValue::MacList(list) => pseudowire::mac_list(message, list, out),
        TlvValue::MpStatus(status) => multipoint::status(message, status, out),
        TlvValue::MacFlush(flush) => pseudowire::mac_flush(flush, out),
        TlvValue::SwitchingPoint(point) => switching_point::details(point, out),
        TlvValue::MultiTopologyCapability(it) => topology::capability(it, out),
        TlvValue::TargetedApplicationCapability(it) => {
            capability::targeted_applications(message, it, out)
        }

        TlvValue::RedundancyGroup(group) => out.require(Rule::ICCP_GROUP_ZERO, group.id.0 != 0),
        TlvValue::IccSenderName(name) => iccp::sender_name(name, out),
        TlvValue::DisconnectCode(reason) => iccp::disconnect_code(*reason, out),
        TlvValue::Nak(nak) => iccp::nak(nak, out),

        TlvValue::ExplicitRoute(_) => cr_ldp::hops(bytes, out),
        TlvValue::TrafficParameters(traffic) => {
            out.require(Rule::CR_FREQUENCY, traffic.frequency.name().is_some());
        }
        TlvValue::CrTlv(route) => draft_00::route(route, out),
        TlvValue::Traffic(traffic) => draft_00::traffic(traffic, out),
        TlvValue::DiffServ(diffserv) => diffserv::fields(message, diffserv, bytes, out),

        TlvValue::GeneralizedLabelRequest(request) => gmpls::request(request, out),
        TlvValue::SuggestedLabel(_) => out.require(Rule::SUGGESTED_LABEL_EMPTY, !bytes.is_empty()),
        TlvValue::LabelSet(set) | TlvValue::AcceptableLabelSet(AcceptableLabelSet { set, .. }) => {
            gmpls::label_set(set, out);
        }
        TlvValue::Ipv4HopInterface(hop) => {
            gmpls::interfaces(hop.interfaces, out);
            label::tunnels(message, hop, out);
        }
        TlvValue::Ipv6HopInterface(hop) => {
            gmpls::interfaces(hop.interfaces, out);
            label::tunnels(message, hop, out);
        }
        TlvValue::Ipv4InterfaceStatus(InterfaceStatus {
            code, fatal, forward, interfaces, ..
        })
        | TlvValue::Ipv6InterfaceStatus(InterfaceStatus {
            code, fatal, forward, interfaces, ..
        }) => {
            status::bits(message, *code, (*fatal, *forward), out);
            gmpls::interfaces(*interfaces, out);
        }

        TlvValue::LinkFeedback(feedback) => feedback::sub_tlvs(message, feedback, bytes, out),
        TlvValue::Query(query) => query::answered(message, *query, out),
        TlvValue::QueryLabel(labels) if message.is(MessageKind::Query) => {
            out.require(Rule::QUERY_LABEL_EMPTY, !labels.stack.is_empty());
        }
        TlvValue::QueryMergeFlags(flags) => {
            out.require(Rule::QUERY_MERGE_FLAG, flags.iter().all(|flag| flag.name().is_some()));
        }
        TlvValue::QueryPayload(payload) => query::payload(payload, out),
        _ => {}
    }
}

/// Tries a message whose TLVs could all be framed.
pub(crate) fn of_message(message: &Context<'_>, has_its_fields: bool, out: &mut impl Warnings) {
    bits::of_message(message, out);
    if has_its_fields {
        grammar::order(message, out);
    }
    pseudowire::of_message(message, out);
    multipoint::of_message(message, out);
    cr_ldp::of_message(message, out);
    match message.kind {
        MessageKind::Initialization => fault_tolerance::of_initialization(message, out),
        MessageKind::Capability => capability::of_message(message, out),
        kind if kind.is_iccp() => iccp::of_message(message, out),
        MessageKind::LabelRelease => diffserv::of_release(message, out),
        MessageKind::LabelRequest => {
            gmpls::of_request(message, out);
            draft_00::of_request(message, out);
        }
        _ => {}
    }
}
