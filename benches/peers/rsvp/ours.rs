//! The public typed API, used as its manual shows.

use std::net::IpAddr;

use mpls_wire::Prefix;
use mpls_wire::rsvp::intserv::TokenBucket;
use mpls_wire::rsvp::message::{Path, Reservation, Resv};
use mpls_wire::rsvp::object::{RsvpHop, Session, TimeValues};
use mpls_wire::rsvp::route::{ErNode, Recorded};
use mpls_wire::rsvp::{Message, RawMessage};

use crate::sink::Sink;

#[inline(always)]
fn address(address: IpAddr, sink: &mut impl Sink) -> Option<()> {
    let IpAddr::V4(address) = address else { return None };
    sink.put(address);
    Some(())
}

#[inline(always)]
fn prefix(prefix: Prefix, sink: &mut impl Sink) -> Option<()> {
    address(prefix.address(), sink)?;
    sink.put(prefix.length());
    Some(())
}

#[inline(always)]
fn start(
    session: &Session,
    hop: &RsvpHop<'_>,
    time_values: TimeValues,
    sink: &mut impl Sink,
) -> Option<()> {
    let Session::LspTunnel(tunnel) = session else { return None };
    address(tunnel.endpoint, sink)?;
    sink.put(tunnel.tunnel_id.0);
    address(tunnel.extended_tunnel_id, sink)?;
    address(hop.address, sink)?;
    sink.put(hop.logical_interface);
    sink.put(time_values.refresh_ms);
    Some(())
}

#[inline(always)]
fn bucket(bucket: TokenBucket, sink: &mut impl Sink) {
    sink.put(bucket.rate.bytes_per_second().to_bits());
    sink.put(bucket.size.bytes().to_bits());
    sink.put(bucket.peak_rate.bytes_per_second().to_bits());
    sink.put(bucket.min_policed_unit);
    sink.put(bucket.max_packet_size);
}

#[inline(always)]
fn path(path: &Path<'_>, sink: &mut impl Sink) -> Option<()> {
    sink.put(path.send_ttl);
    start(&path.session, &path.hop, path.time_values, sink)?;
    for hop in path.explicit_route()?.hops {
        let ErNode::Prefix(node) = hop.node else { return None };
        sink.put(hop.loose);
        prefix(node, sink)?;
    }
    sink.put(path.label_request()?.l3pid()?.0);
    let attribute = path.session_attribute()?;
    sink.put(attribute.setup_priority.get());
    sink.put(attribute.holding_priority.get());
    sink.put(attribute.flags.bits());
    attribute.name.iter().for_each(|&byte| sink.put(byte));
    let sender = path.sender_template()?;
    address(sender.address()?, sink)?;
    sink.put(sender.lsp_id()?.0);
    bucket(path.sender_tspec()?.token_bucket()?, sink);
    Some(())
}

#[inline(always)]
fn resv(resv: &Resv<'_>, sink: &mut impl Sink) -> Option<()> {
    sink.put(resv.send_ttl);
    start(&resv.session, &resv.hop, resv.time_values, sink)?;
    sink.put(resv.style.style.0);
    let Reservation::SharedExplicit { flowspec, senders } = resv.reservation() else { return None };
    bucket(flowspec?.token_bucket()?, sink);
    for sender in senders {
        address(sender.filter_spec.address()?, sink)?;
        sink.put(sender.filter_spec.lsp_id()?.0);
        sink.put(sender.label?.generic()?);
        for hop in sender.record_route?.hops {
            match hop.value {
                Recorded::Address { prefix: node, .. } => prefix(node, sink)?,
                Recorded::Label { label, .. } => sink.put(label.generic()?),
                _ => return None,
            }
        }
    }
    Some(())
}

#[inline(never)]
pub fn path_and_resv(messages: [&[u8]; 2], sink: &mut impl Sink) -> Option<()> {
    for bytes in messages {
        match &RawMessage::parse(bytes).ok()?.decode() {
            Ok(Message::Path(message)) => path(message, sink)?,
            Ok(Message::Resv(message)) => resv(message, sink)?,
            _ => return None,
        }
    }
    Some(())
}
