//! Building and relaying with the public API, as its manual shows.

use std::hint::black_box;
use std::net::Ipv4Addr;

use mpls_wire::rsvp::intserv::TokenBucket;
use mpls_wire::rsvp::message::Path;
use mpls_wire::rsvp::object::{
    ExplicitRoute, L3Pid, LabelRequest, LspTunnel, RsvpHop, SenderTemplate, SenderTspec,
    SessionAttribute, TimeValues, TunnelSender,
};
use mpls_wire::rsvp::route::ErHop;
use mpls_wire::rsvp::{EncodeMessage, RawMessage, Receiver};
use mpls_wire::{Bandwidth, Prefix, Priority};

use super::lsp::{Lsp, MAX_HOPS};

#[inline(never)]
pub fn build(lsp: &Lsp, buffer: &mut [u8]) -> Option<usize> {
    let mut hops = [ErHop::strict(Prefix::host(lsp.egress)); MAX_HOPS];
    let hops = hops.get_mut(..lsp.route.len())?;
    for (hop, &address) in hops.iter_mut().zip(&lsp.route) {
        *hop = ErHop::strict(Prefix::host(address));
    }
    let [setup, holding] = lsp.priorities.map(Priority::new);
    let rate = Bandwidth::from_bytes_per_second(lsp.bytes_per_second);
    let path = Path::new(
        LspTunnel::new(lsp.egress, lsp.tunnel_id, lsp.ingress),
        RsvpHop::new(lsp.interface.0, lsp.interface.1),
        TimeValues::new(lsp.refresh_ms),
    )
    .append(ExplicitRoute::new(hops))
    .append(LabelRequest::new(L3Pid::IPV4))
    .append(SessionAttribute::new(setup.ok()?, holding.ok()?, &lsp.name))
    .append(SenderTemplate::from(TunnelSender::new(lsp.ingress, lsp.lsp_id)))
    .append(SenderTspec::new(TokenBucket::new(rate)));
    Some(path.encode(buffer).ok()?.len())
}

#[inline(never)]
pub fn relay(path: &[u8], hop: (Ipv4Addr, u32), buffer: &mut [u8]) -> Option<usize> {
    let relay = black_box(&const { Receiver::new() })
        .relay(RawMessage::parse(path).ok()?)
        .replace(RsvpHop::new(hop.0, hop.1))
        .edit(|route: ExplicitRoute<'_>| Some(ExplicitRoute::from(route.hops.split_first()?.1)));
    Some(relay.encode(buffer).ok()?.len())
}
