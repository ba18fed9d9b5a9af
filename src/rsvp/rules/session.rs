//! Sessions, senders, hops and scopes (RFC 2205, section 3 and appendix A).

use core::net::IpAddr;

use super::context::Context;
use super::refusal::Broken;
use super::reserved::is_clear;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::object::{InVpn, Scope, SenderTemplate, Session};

#[inline]
pub(super) fn session(session: Session, bytes: &[u8], out: &mut Broken) {
    match session {
        Session::Ip(it) | Session::Vpn(InVpn { plain: it, .. }) => {
            out.require(Rule::SESSION_ZERO, !it.destination.is_unspecified() && it.protocol != 0);
        }
        // Its two reserved bytes have become a Call ID (RFC 4974, section 5.2.3).
        Session::LspTunnel(_) => {}
        Session::P2mp(_) => {
            out.require(Rule::P2MP_SESSION_RESERVED, is_clear(bytes, &[0, 0, 0, 0, 0xFF, 0xFF]));
        }
        Session::Ipsec(it) => {
            out.require(Rule::SESSION_ZERO, !it.destination.is_unspecified() && it.protocol != 0);
            out.require(Rule::IPSEC_PORT_ZERO, it.virtual_port != 0);
        }
        // RFC 3175 asks nothing of its unused bits.
        Session::Aggregate(_) => {}
        Session::Uni(_) => {
            out.require(Rule::UNI_SESSION_RESERVED, matches!(bytes, [_, _, _, _, 0, 0, ..]))
        }
        Session::VpnAggregate(_) => {
            out.require(Rule::VPN_SESSION_RESERVED, matches!(bytes, [.., 0, _, 0, ..64]));
        }
        Session::VpnGenericAggregate(_) => {
            let reserved = bytes.last_chunk::<12>();
            out.require(
                Rule::VPN_SESSION_RESERVED,
                matches!(reserved, Some([0, _, _, _, 0, 0, ..])),
            );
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
        SenderTemplate::Ip(it) | SenderTemplate::Vpn(InVpn { plain: it, .. }) => {
            let is_portless = matches!(
                message.session,
                Some(Session::Ip(it) | Session::Vpn(InVpn { plain: it, .. })) if it.port == 0
            );
            out.require(Rule::SOURCE_PORT, !is_portless || it.port == 0);
            out.require(Rule::SENDER_ZERO, !it.address.is_unspecified());
        }
        SenderTemplate::FlowLabel(it) => {
            out.require(Rule::SENDER_ZERO, !it.address.is_unspecified())
        }
        SenderTemplate::LspTunnel(_) => {
            out.require(Rule::TUNNEL_SENDER_RESERVED, matches!(bytes, [.., 0, 0, _, _]));
        }
        SenderTemplate::Ipsec(it) => out.require(Rule::SENDER_ZERO, !it.address.is_unspecified()),
        // Any other message only repeats what a Path has said.
        SenderTemplate::P2mp(it) => {
            out.require(
                Rule::P2MP_ORIGINATOR,
                !message.is_path() || is_unicast(it.sub_group_originator),
            );
        }
        SenderTemplate::Aggregate(_) | SenderTemplate::VpnAggregate(_) => {}
    }
    if let SenderTemplate::Vpn(_) = sender {
        out.require(Rule::VPN_SENDER_RESERVED, matches!(bytes, [.., 0, 0, _, _]));
    }
    if let Some(session) = message.session {
        kinds(message, session, sender, out);
    }
}

/// An extension's sessions and its senders go only with each other.
#[inline]
fn kinds(message: &Context<'_>, session: Session, sender: SenderTemplate, out: &mut Broken) {
    use SenderTemplate as Sender;
    let is_p2mp = matches!(sender, Sender::P2mp(_));
    out.require(Rule::P2MP_SENDER_KIND, is_p2mp == matches!(session, Session::P2mp(_)));

    let is_ipsec = matches!(sender, Sender::Ipsec(_));
    // That has a rule of its own, by which it is refused.
    let is_refused = is_ipsec && message.is(MessageType::RESV);
    out.require(
        Rule::IPSEC_SENDER_KIND,
        is_refused || is_ipsec == matches!(session, Session::Ipsec(_)),
    );

    let is_vpn_aggregate =
        matches!(session, Session::VpnAggregate(_) | Session::VpnGenericAggregate(_));
    let is_aggregate = is_vpn_aggregate || matches!(session, Session::Aggregate(_));
    let is_aggregator = matches!(sender, Sender::Aggregate(_) | Sender::VpnAggregate(_));
    out.require(Rule::AGGREGATE_SENDER_KIND, is_aggregate == is_aggregator);

    let is_vpn = is_vpn_aggregate || matches!(session, Session::Vpn(_));
    out.require(
        Rule::VPN_SENDER_KIND,
        is_vpn == matches!(sender, Sender::Vpn(_) | Sender::VpnAggregate(_)),
    );
}

#[inline]
pub(super) fn hop(address: IpAddr, out: &mut Broken) {
    out.require(Rule::HOP_ADDRESS, is_unicast(address));
}

/// Whether `address` can be that of one node.
#[inline]
pub(super) fn is_unicast(address: IpAddr) -> bool {
    let is_broadcast = matches!(address, IpAddr::V4(it) if it.is_broadcast());
    !(address.is_unspecified() || address.is_multicast() || is_broadcast)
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
