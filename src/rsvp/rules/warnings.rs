//! Which warnings and notes an object or a message is tried for. Only the rule check runs these.

use super::context::Context;
use super::refusal::Broken;
use super::reserved::is_clear;
use super::table::Rule;
use super::{
    association, attributes, call, diffserv, egress, error_spec, exclusion, explicit_route,
    fast_reroute, gmpls, hello, hierarchy, intserv, label, p2mp, primary_route, recorded_route,
    recovery, refresh, requests, session, style, traffic, tunnel, user_error,
};
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::{
    AnyLabel, AnyProtection, Challenge, Integrity, SecondaryExplicitRoute, Session,
};
use crate::rsvp::typed::table::ObjectValue;

/// Tries an object that has decoded to `value`, and that is neither ignored nor returned.
#[inline]
pub(crate) fn of_object<'a>(
    message: &Context<'a>,
    object: Framed<'a>,
    value: &ObjectValue<'a>,
    out: &mut Broken,
) {
    let bytes = object.1;
    match value {
        ObjectValue::Session(it) => session::session(*it, bytes, out),
        ObjectValue::SenderTemplate(it) => session::sender(message, *it, bytes, out),
        ObjectValue::FilterSpec(it) => session::sender(message, it.sender, bytes, out),
        ObjectValue::Scope(it) => session::scope(it, out),
        ObjectValue::RsvpHop(it) => {
            session::hop(it.address, out);
            gmpls::data_channel(message, it, out);
            gmpls::interface_padding(object, out);
        }
        ObjectValue::ErrorSpec(it) => {
            error_spec::code_and_flags(message, it, out);
            error_spec::crankback(it, out);
            gmpls::interface_padding(object, out);
        }
        ObjectValue::UserErrorSpec(it) => user_error::description(it, bytes, out),
        ObjectValue::Integrity(_) => {
            out.require(Rule::INTEGRITY_RESERVED, is_clear(bytes, &[0x7F, 0xFF]))
        }
        ObjectValue::Challenge(_) => {
            out.require(Rule::CHALLENGE_RESERVED, bytes.starts_with(&[0, 0]))
        }
        ObjectValue::SenderTspec(it) => match it.gmpls() {
            Some(it) => traffic::parameters(&it, bytes, out),
            None => intserv::tspec(message, it, out),
        },
        ObjectValue::Flowspec(it) => match it.gmpls() {
            Some(it) => traffic::flowspec(&it, bytes, out),
            None => intserv::flowspec(message, it, out),
        },
        ObjectValue::Dclass(_) => out.require(Rule::DCLASS_EMPTY, !bytes.is_empty()),
        ObjectValue::GeneralizedUni(_) => out.require(Rule::UNI_EMPTY, bytes.len() > 4),
        ObjectValue::Adspec(it) => intserv::adspec(it, out),
        ObjectValue::MessageIdAck(it) => refresh::ack(*it, out),
        ObjectValue::MessageIdList(it) => refresh::list(it, bytes, out),
        ObjectValue::Hello(it) => out.require(Rule::HELLO_INSTANCE_ZERO, it.source != 0),
        ObjectValue::Capability(it) => {
            out.require(Rule::CAPABILITY_RESERVED, hello::ASSIGNED.contains(*it))
        }
        ObjectValue::SessionAttribute(it) => tunnel::session_name(it, bytes, out),
        ObjectValue::Label(AnyLabel::Plain(it)) => {
            label::range(*it, out);
            out.require(Rule::LABEL_RESERVED, !matches!(it, 1 | 4..=15));
        }
        ObjectValue::LabelRequest(it) => label::request(*it, bytes, out),
        ObjectValue::LabelSet(it) => label::set_header(it, bytes, out),
        ObjectValue::AcceptableLabelSet(it) => {
            label::set_header(&it.set, bytes, out);
            let is_sound = label::check_set(&message.raw, object, &it.set).is_ok();
            out.require(Rule::ACCEPTABLE_LABEL_SET, is_sound);
        }
        ObjectValue::ExplicitRoute(it) => explicit_route::hops(it, bytes, false, out),
        ObjectValue::SecondaryExplicitRoute(it) => {
            explicit_route::hops(&it.route, bytes, true, out);
            if it.is_p2mp {
                out.require(Rule::P2MP_SERO_EMPTY, !bytes.is_empty());
                let first = it.route.hops.iter().next();
                out.require(Rule::P2MP_SERO_FIRST_HOP, first.is_none_or(recovery::is_node));
            } else {
                recovery::segment(&it.route, out);
            }
        }
        ObjectValue::RecordRoute(it) => recorded_route::hops(message, it, bytes, out),
        ObjectValue::SecondaryRecordRoute(it) => {
            recorded_route::secondary_hops(&it.route, bytes, out)
        }
        ObjectValue::PrimaryPathRoute(it) => primary_route::hops(it, out),
        ObjectValue::ExcludeRoute(it) => exclusion::subobjects(it.exclusions, bytes, out),
        ObjectValue::TunnelInterface(it) => {
            out.require(Rule::UNNUMBERED_ID_ZERO, it.interface_id != 0)
        }
        ObjectValue::TargetedInterface(it) => hierarchy::interface(message, it, bytes, out),
        ObjectValue::EgressProtection(it) => egress::reserved(it, bytes, out),
        ObjectValue::Association(it) => association::summary_frr(it, out),
        ObjectValue::ReverseLsp(it) => association::reverse_lsp(it, out),

        ObjectValue::DiffServ(it) => diffserv::format(it, bytes, out),
        ObjectValue::ClassType(_) => {
            out.require(Rule::CLASS_TYPE_RESERVED, matches!(bytes, [0, 0, 0, ..8]))
        }
        ObjectValue::AdminStatus(it) => gmpls::admin_status(message, *it, out),
        ObjectValue::Protection(AnyProtection::Link(_)) => {
            out.require(Rule::LINK_PROTECTION_RESERVED, is_clear(bytes, &recovery::LINK_RESERVED));
        }
        ObjectValue::Protection(AnyProtection::Recovery(it)) => {
            recovery::protection(message, *it, bytes, out)
        }
        ObjectValue::Detour(_) => out.require(Rule::DETOUR_EMPTY, !bytes.is_empty()),
        ObjectValue::S2lSubLsp(_) => {
            let is_p2mp = matches!(message.session, None | Some(Session::P2mp(_)));
            out.require(Rule::S2L_NOT_P2MP, is_p2mp);
        }
        ObjectValue::LspAttributes(it) => attributes::tlvs(it, bytes, false, out),
        ObjectValue::LspRequiredAttributes(it) => {
            attributes::tlvs(&it.attributes, bytes, true, out)
        }
        _ => {}
    }
}

/// Tries a message whose objects could all be framed.
#[inline]
pub(crate) fn of_message(message: &Context<'_>, out: &mut Broken) {
    match message.raw.message_type() {
        MessageType::PATH | MessageType::RECOVERY_PATH => {
            session::sender_descriptor(message, out);
            tunnel::path(message, out);
            traffic::path(message, out);
            fast_reroute::path(message, out);
            recovery::path(message, out);
            primary_route::path(message, out);
            association::path(message, out);
            egress::path(message, out);
            hierarchy::path(message, out);
            requests::path(message, out);
            let has_branches = message.all().any(|it: SecondaryExplicitRoute<'_>| it.is_p2mp);
            let has_route = message.has(ObjectClass::EXPLICIT_ROUTE);
            out.require(Rule::P2MP_SERO_NO_ERO, has_route || !has_branches);
        }
        MessageType::PATH_ERR => error_spec::path_err(message, out),
        MessageType::PATH_TEAR => session::sender_descriptor(message, out),
        MessageType::RESV => {
            style::flows(message, out);
            tunnel::resv(message, out);
            p2mp::labels(message, out);
        }
        MessageType::RESV_ERR | MessageType::RESV_TEAR | MessageType::RESV_CONF => {
            style::flows(message, out)
        }
        MessageType::SREFRESH => refresh::srefresh(message, out),
        MessageType::HELLO => hello::capabilities(message, out),
        MessageType::INTEGRITY_RESPONSE => {
            if let (Some(Integrity { key_id, .. }), Some(challenge)) =
                (message.get(), message.get::<Challenge>())
            {
                out.require(Rule::HANDSHAKE_KEY, key_id == challenge.key_id);
            }
        }
        MessageType::NOTIFY => {
            gmpls::notify(message, out);
            call::notify(message, out);
            recovery::notify(message, out);
        }
        _ => {}
    }
}
