//! From frames to LDP and RSVP: links, IP, tunnels and transports.

mod fragments;
mod ip;
mod link;

use alloc::collections::BTreeSet;
use core::net::SocketAddr;

use etherparse::IpNumber;

use self::fragments::Fragments;
use self::ip::Packet;
use self::link::Layer;
use super::file::Frame;
use super::found::Found;
use super::origin::{Flow, Stamp};
use super::outline::be16;
use super::tcp::{Segment, Streams};
use super::{Error, ErrorKind, Limit, Limits, Origin, Protocol, Transport};
use crate::ldp;

const VXLAN_PORT: u16 = 4789;
const MPLS_IN_UDP_PORT: u16 = 6635;

/// All that is kept from one frame to the next.
#[derive(Debug, Default)]
pub(super) struct Network {
    pub limits: Limits,
    /// LDP's ports, besides its own.
    pub ports: BTreeSet<u16>,
    unsupported_links: BTreeSet<u16>,
    fragments: Fragments,
    streams: Streams,
    now: Stamp,
}

impl Network {
    /// Takes in a frame. [`step`](Self::step) must then run until it has nothing to do.
    pub fn frame(&mut self, frame: &Frame<'_>, number: u64, found: &mut Found) {
        self.now = Stamp { frame: number, time: frame.time };
        while let Some((datagram, limit)) = self.fragments.expire(self.now, &self.limits) {
            let packet = datagram.packet();
            if self.packet(packet, 0, found)
                && let Some((limit, value)) = limit
            {
                found.limit(Origin::at_frame(self.now), limit, value);
            }
        }
        let link_type = frame.link_type;
        if let Some(layer) = Layer::of_link_type(link_type) {
            if let Some(packet) = inner_packet(layer, frame.bytes, frame.cut, self.now) {
                self.packet(packet, 0, found);
            }
        } else if self.unsupported_links.insert(link_type) {
            let kind = ErrorKind::UnsupportedLinkType { link_type };
            found.fault(Error::new(Origin::at_frame(self.now), kind));
        }
    }

    /// Does a bounded part of the work that the last frame left. False if there is none.
    pub fn step(&mut self, found: &mut Found) -> bool {
        self.streams.step(found)
            || self.streams.enforce(&self.limits, self.fragments.cost(), self.now, found)
    }

    /// As [`step`](Self::step), once the capture has ended. If the file was `cut_short`, PDUs that
    /// are left unfinished are part of that fault.
    pub fn finish(&mut self, cut_short: bool, found: &mut Found) -> bool {
        if let Some(datagram) = self.fragments.drain() {
            self.packet(datagram.packet(), 0, found);
            return true;
        }
        self.streams.close_one(cut_short)
    }

    /// Follows `packet`, which lies in `depth` tunnels. Tells whether it was LDP or RSVP.
    fn packet(&mut self, packet: Packet<'_>, depth: usize, found: &mut Found) -> bool {
        let Some(packet) = packet.past_extensions() else { return false };
        let (layer, bytes) = match (packet.fragment, packet.protocol) {
            (Some(fragment), _) => {
                let Some(datagram) = self.fragments.add(&packet, fragment) else { return false };
                // A fragment of a fragment counts as a tunnel, so that the nesting has an end.
                let inner = datagram.packet().past_extensions();
                let depth = depth + usize::from(inner.is_some_and(|p| p.fragment.is_some()));
                return inner.is_some_and(|inner| self.nested(inner, depth, found));
            }
            (_, IpNumber::RSVP) => {
                let origin = Origin::between(packet.stamp, packet.src, packet.dst);
                datagram(&packet, origin, Protocol::Rsvp, packet.payload, packet.cut, found);
                return true;
            }
            (_, IpNumber::TCP) => return self.tcp(&packet, found),
            (_, IpNumber::UDP) => match (self.ldp_flow(&packet), be16(packet.payload, 2)) {
                (Some(flow), _) => {
                    udp(&packet, flow, found);
                    return true;
                }
                (_, Some(VXLAN_PORT)) => (Layer::Vxlan, packet.payload.get(8..)),
                (_, Some(MPLS_IN_UDP_PORT)) => (Layer::Mpls, packet.payload.get(8..)),
                _ => return false,
            },
            (_, IpNumber::GRE) => (Layer::Gre, Some(packet.payload)),
            (_, IpNumber::IPV4 | IpNumber::IPV6) => (Layer::Ip, Some(packet.payload)),
            (_, IpNumber::MPLS_IN_IP) => (Layer::Mpls, Some(packet.payload)),
            _ => return false,
        };
        let inner = bytes.and_then(|bytes| inner_packet(layer, bytes, packet.cut, packet.stamp));
        inner.is_some_and(|inner| {
            let inner = Packet { lacks_fragments: packet.lacks_fragments, ..inner };
            self.nested(inner, depth + 1, found)
        })
    }

    fn nested(&mut self, packet: Packet<'_>, depth: usize, found: &mut Found) -> bool {
        // Each level takes stack, so no setting may allow the thousands that fit in a frame.
        let limit = self.limits.tunnel_depth.min(64);
        if depth > limit {
            found.limit(Origin::at_frame(packet.stamp), Limit::TunnelDepth, limit);
            return false;
        }
        self.packet(packet, depth, found)
    }

    /// The endpoints of a TCP or UDP packet, if one of its ports is LDP's.
    fn ldp_flow(&self, packet: &Packet<'_>) -> Option<Flow> {
        let src = SocketAddr::new(packet.src, be16(packet.payload, 0)?);
        let dst = SocketAddr::new(packet.dst, be16(packet.payload, 2)?);
        let is_ldp = |port| port == ldp::PORT || self.ports.contains(&port);
        (is_ldp(src.port()) || is_ldp(dst.port())).then_some(Flow { src, dst })
    }

    fn tcp(&mut self, packet: &Packet<'_>, found: &mut Found) -> bool {
        let Some(flow) = self.ldp_flow(packet) else { return false };
        match Segment::parse(packet.payload, packet.cut, packet.stamp) {
            Some(segment) => {
                let segment = if packet.lacks_fragments { segment.unfinished() } else { segment };
                self.streams.segment(flow, &segment, &self.limits);
            }
            None if packet.cut > 0 => {
                let origin = Origin::on_flow(packet.stamp, Transport::Tcp, flow);
                datagram(packet, origin, Protocol::Ldp, &[], packet.cut, found);
            }
            None => {}
        }
        true
    }
}

fn inner_packet(layer: Layer, bytes: &[u8], cut: usize, stamp: Stamp) -> Option<Packet<'_>> {
    Packet::parse(layer.ip_packet(bytes)?, cut, stamp)
}

fn udp(packet: &Packet<'_>, flow: Flow, found: &mut Found) {
    let length = be16(packet.payload, 4).map(usize::from).filter(|&length| length >= 8);
    let (payload, cut) = match length.and_then(|length| packet.payload.get(8..length)) {
        Some(payload) => (payload, 0),
        None => (packet.payload.get(8..).unwrap_or_default(), packet.cut),
    };
    if !payload.is_empty() || cut > 0 {
        let origin = Origin::on_flow(packet.stamp, Transport::Udp, flow);
        datagram(packet, origin, Protocol::Ldp, payload, cut, found);
    }
}

/// Hands on a datagram's `payload`; if it lacks `cut` bytes, the PDUs that are whole and a fault.
fn datagram(
    packet: &Packet<'_>,
    origin: Origin,
    protocol: Protocol,
    mut payload: &[u8],
    cut: usize,
    found: &mut Found,
) {
    if cut == 0 {
        return found.unit(origin, protocol, payload);
    }
    while protocol == Protocol::Ldp
        && let Ok((whole, rest)) = ldp::Pdu::split(payload)
    {
        found.unit(origin, protocol, whole.as_bytes());
        payload = rest;
    }
    let kind = match packet.lacks_fragments {
        true => ErrorKind::MissingFragment,
        false => ErrorKind::FrameCutShort { missing: cut },
    };
    found.fault(Error::new(origin, kind).within(protocol, payload.len()));
}
