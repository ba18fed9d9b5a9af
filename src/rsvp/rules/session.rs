//! Sessions, senders, hops and scopes (RFC 2205, section 3 and appendix A).

use core::net::IpAddr;

use super::context::Context;
use super::refusal::Broken;
use super::reserved::is_clear;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::{Scope, SenderTemplate, Session};

#[inline]
pub(super) fn session(session: Session, bytes: &[u8], out: &mut Broken) {
    match session {
        Session::Ip(it) => {
            out.require(Rule::SESSION_ZERO, !it.destination.is_unspecified() && it.protocol != 0);
        }
        // Its two reserved bytes have become a Call ID (RFC 4974, section 5.2.3).
        Session::LspTunnel(_) => {}
        Session::P2mp(_) => {
            out.require(Rule::P2MP_SESSION_RESERVED, is_clear(bytes, &[0, 0, 0, 0, 0xFF, 0xFF]));
        }
    }
}

/// Tries a SENDER_TEMPLATE or a FILTER_SPEC.
#[inline]
pub(super) fn sender(
    message: &Context<'_>,
    sender: SenderTemplate,
    bytes: &[u8],
    out: &mut Broken,
) {
    match sender {
        SenderTemplate::Ip(it) => {
            let is_portless = matches!(message.session, Some(Session::Ip(it)) if it.port == 0);
            out.require(Rule::SOURCE_PORT, !is_portless || it.port == 0);
            out.require(Rule::SENDER_ZERO, !it.address.is_unspecified());
        }
        SenderTemplate::FlowLabel(it) => {
            out.require(Rule::SENDER_ZERO, !it.address.is_unspecified())
        }
        SenderTemplate::LspTunnel(_) => {
            out.require(Rule::TUNNEL_SENDER_RESERVED, matches!(bytes, [.., 0, 0, _, _]));
        }
        SenderTemplate::P2mp(_) => {}
    }
    if let Some(session) = message.session {
        let is_p2mp = matches!(sender, SenderTemplate::P2mp(_));
        out.require(Rule::P2MP_SENDER_KIND, is_p2mp == matches!(session, Session::P2mp(_)));
    }
}

#[inline]
pub(super) fn hop(address: IpAddr, out: &mut Broken) {
    let is_broadcast = matches!(address, IpAddr::V4(it) if it.is_broadcast());
    let is_illegal = address.is_unspecified() || address.is_multicast() || is_broadcast;
    out.require(Rule::HOP_ADDRESS, !is_illegal);
}

#[inline]
pub(super) fn scope(scope: &Scope<'_>, out: &mut Broken) {
    out.require(Rule::SCOPE_ORDER, scope.senders().is_sorted());
    out.require(Rule::SCOPE_EMPTY, scope.senders().next().is_some());
}

/// A PathTear needs no SENDER_TSPEC (section 3.1.5), nor does a DS-TE Path (RFC 4124, section 6.1.1).
#[inline]
pub(super) fn sender_descriptor(message: &Context<'_>, out: &mut Broken) {
    let is_tear = message.is(MessageType::PATH_TEAR);
    let holds = if message.has(ObjectClass::SENDER_TEMPLATE) {
        is_tear || message.has(ObjectClass::SENDER_TSPEC) || message.has(ObjectClass::CLASS_TYPE)
    } else {
        !message.has(ObjectClass::SENDER_TSPEC) && !message.has(ObjectClass::ADSPEC)
    };
    out.require(Rule::SENDER_DESCRIPTOR, holds);
}
