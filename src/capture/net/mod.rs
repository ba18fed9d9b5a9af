//! From frames to LDP and RSVP: links, IP, tunnels and transports.

mod exported;
mod fragments;
mod ip;
mod link;
mod ports;

use alloc::collections::BTreeSet;

use etherparse::IpNumber;

use self::exported::{Content, Exported};
use self::fragments::Fragments;
use self::ip::Packet;
pub(super) use self::link::{Evidence, Layer, Stop};
use self::ports::Ports;
use super::file::Frame;
use super::found::Found;
use super::origin::Stamp;
use super::outline::be16;
use super::tcp::{Segment, Streams};
use super::{Error, ErrorKind, Limit, Limits, NoteKind, Origin, Protocol, Transport};
use crate::ldp;

/// All that is kept from one frame to the next.
#[derive(Debug, Default)]
pub(super) struct Network {
    pub limits: Limits,
    pub ports: Ports,
    unsupported_links: BTreeSet<u16>,
    fragments: Fragments,
    streams: Streams,
    now: Stamp,
}

impl Network {
    /// Takes in a frame. [`step`](Self::step) must then run until it has nothing to do.
    pub fn frame(&mut self, frame: &Frame<'_>, stamp: Stamp, found: &mut Found) {
        self.now = stamp;
        while let Some((datagram, limit)) = self.fragments.expire(stamp, &self.limits) {
            if self.follow(datagram.packet(), 0, found)
                && let Some((limit, value)) = limit
            {
                found.limit(Origin::at(stamp), limit, value);
            }
        }
        let Frame { link_type, bytes, cut, .. } = *frame;
        if let Some(layer) = Layer::of_link_type(link_type, bytes) {
            self.link(layer, bytes, cut, found);
        } else if link_type == exported::LINK_TYPE {
            if let Err(stop) = self.exported(bytes, cut, found) {
                note(stop, Origin::at(stamp), cut, found);
            }
        } else if self.unsupported_links.insert(link_type) {
            let kind = ErrorKind::UnsupportedLinkType { link_type };
            found.fault(Error::new(Origin::at(stamp), kind));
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
            self.follow(datagram.packet(), 0, found);
            return true;
        }
        self.streams.close_one(cut_short)
    }

    fn link(&mut self, layer: Layer, bytes: &[u8], cut: usize, found: &mut Found) {
        match inner_packet(layer, bytes, cut, self.now) {
            Ok(packet) => _ = self.follow(packet, 0, found),
            Err(stop) => note(stop, Origin::at(self.now), cut, found),
        }
    }

    fn exported(&mut self, bytes: &[u8], cut: usize, found: &mut Found) -> Result<(), Stop> {
        let exported = Exported::parse(bytes, self.now).ok_or(Stop::Short)?;
        let Exported { origin, payload, sequence, .. } = exported;
        let protocol = match (exported.content()?, origin.transport.zip(exported.flow())) {
            (Content::Link(layer), _) => {
                self.link(layer, payload, cut, found);
                return Ok(());
            }
            (Content::Signalling(protocol), _) => protocol,
            // What a tunnel holds is exported again on its own, so tunnels are not followed.
            (Content::Transported, Some((transport, flow))) => {
                match self.ports.protocol(transport, flow, payload, cut) {
                    Some(protocol) => protocol,
                    None if link::on_udp_port(flow.dst.port(), payload).is_some() => return Ok(()),
                    None => return Err(self.ports.suspect(transport, flow, payload, cut)),
                }
            }
            (Content::Transported, None) => {
                return Err(Stop::unsupported("a payload exported without its endpoints"));
            }
        };
        match (protocol, sequence.zip(exported.flow())) {
            (Protocol::Ldp, Some((sequence, flow))) => {
                let segment = Segment::of_data(sequence, payload, cut, self.now);
                self.streams.segment(flow, &segment, &self.limits, found);
            }
            _ => datagram(origin, protocol, payload, cut_short(cut), found),
        }
        Ok(())
    }

    /// Follows `packet`, which lies in `depth` tunnels. Tells whether it was LDP or RSVP.
    fn follow(&mut self, packet: Packet<'_>, depth: usize, found: &mut Found) -> bool {
        let Err(stop) = self.packet(packet, depth, found) else { return true };
        let origin = Origin::between(packet.stamp, packet.src, packet.dst);
        match stop {
            Stop::Short if packet.lacks_fragments => {
                found.note(NoteKind::FirstFragmentMissing, origin, 1);
            }
            _ => note(stop, origin, packet.cut, found),
        }
        false
    }

    fn packet(&mut self, packet: Packet<'_>, depth: usize, found: &mut Found) -> Result<(), Stop> {
        let packet = packet.past_extensions()?;
        let (layer, bytes) = match (packet.fragment, packet.protocol) {
            (Some(fragment), _) => {
                let datagram = self.fragments.add(&packet, fragment).ok_or(Stop::Unrelated)?;
                // A fragment of a fragment counts as a tunnel, so that the nesting has an end.
                let inner = datagram.packet();
                let is_fragment = inner.past_extensions().is_ok_and(|p| p.fragment.is_some());
                return self.nested(inner, depth + usize::from(is_fragment), found);
            }
            (_, IpNumber::RSVP | IpNumber::RSVP_E2E_IGNORE) => {
                let origin = Origin::between(packet.stamp, packet.src, packet.dst);
                datagram(origin, Protocol::Rsvp, packet.payload, lack(&packet, packet.cut), found);
                return Ok(());
            }
            (_, IpNumber::TCP) => return self.tcp(&packet, found),
            (_, IpNumber::UDP) => {
                let flow = packet.flow().ok_or(Stop::Short)?;
                let (payload, cut) = udp_payload(&packet);
                if let Some(protocol) = self.ports.protocol(Transport::Udp, flow, payload, cut) {
                    if !payload.is_empty() || cut > 0 {
                        let origin = Origin::on_flow(packet.stamp, Transport::Udp, flow);
                        datagram(origin, protocol, payload, lack(&packet, cut), found);
                    }
                    return Ok(());
                }
                let other = || Err(self.ports.suspect(Transport::Udp, flow, payload, cut));
                (link::on_udp_port(flow.dst.port(), payload).unwrap_or_else(other)?, payload)
            }
            _ => (packet.tunnel()?, packet.payload),
        };
        let inner = inner_packet(layer, bytes, packet.cut, packet.stamp)?;
        self.nested(Packet { lacks_fragments: packet.lacks_fragments, ..inner }, depth + 1, found)
    }

    /// Whatever is to be said of `packet` is said here, so its carrier has nothing to add.
    fn nested(&mut self, packet: Packet<'_>, depth: usize, found: &mut Found) -> Result<(), Stop> {
        // Each level takes stack, so no setting may allow the thousands that fit in a frame.
        let limit = self.limits.tunnel_depth.min(64);
        if depth > limit {
            found.limit(Origin::at(packet.stamp), Limit::TunnelDepth, limit);
        } else if self.follow(packet, depth, found) {
            return Ok(());
        }
        Err(Stop::Unrelated)
    }

    fn tcp(&mut self, packet: &Packet<'_>, found: &mut Found) -> Result<(), Stop> {
        let flow = packet.flow().ok_or(Stop::Short)?;
        let segment = Segment::parse(packet.payload, packet.cut, packet.stamp);
        if self.ports.protocol(Transport::Tcp, flow, &[], 0).is_none() {
            let data = segment.map_or(&[][..], |segment| segment.data);
            return Err(self.ports.suspect(Transport::Tcp, flow, data, packet.cut));
        }
        match segment {
            Some(segment) => {
                let segment = if packet.lacks_fragments { segment.unfinished() } else { segment };
                self.streams.segment(flow, &segment, &self.limits, found);
            }
            None if packet.cut > 0 => {
                let origin = Origin::on_flow(packet.stamp, Transport::Tcp, flow);
                datagram(origin, Protocol::Ldp, &[], lack(packet, packet.cut), found);
            }
            None => return Err(Stop::Unread(NoteKind::BadHeader)),
        }
        Ok(())
    }
}

/// Counts a frame that was followed no further, if it could have held LDP or RSVP.
fn note(stop: Stop, origin: Origin, cut: usize, found: &mut Found) {
    match stop {
        Stop::Unread(kind) => found.note(kind, origin, 1),
        Stop::Short if cut > 0 => found.note(NoteKind::CutBeforePorts, origin, 1),
        Stop::Short | Stop::Unrelated => {}
    }
}

fn inner_packet(layer: Layer, bytes: &[u8], cut: usize, stamp: Stamp) -> Result<Packet<'_>, Stop> {
    Packet::parse(layer.ip_packet(bytes, cut)?, cut, stamp)
}

/// What follows the UDP header, and how many bytes that lacks.
fn udp_payload<'a>(packet: &Packet<'a>) -> (&'a [u8], usize) {
    let length = be16(packet.payload, 4).map(usize::from).filter(|&length| length >= 8);
    match length.and_then(|length| packet.payload.get(8..length)) {
        Some(payload) => (payload, 0),
        None => (packet.payload.get(8..).unwrap_or_default(), packet.cut),
    }
}

fn cut_short(missing: usize) -> Option<ErrorKind> {
    (missing > 0).then_some(ErrorKind::FrameCutShort { missing })
}

/// Why `packet` lacks `cut` bytes, if it lacks any.
fn lack(packet: &Packet<'_>, cut: usize) -> Option<ErrorKind> {
    cut_short(cut).map(|cut| if packet.lacks_fragments { ErrorKind::MissingFragment } else { cut })
}

/// Hands on a datagram's `payload`; if there is a `lack`, the PDUs that are whole and that fault.
fn datagram(
    origin: Origin,
    protocol: Protocol,
    mut payload: &[u8],
    lack: Option<ErrorKind>,
    found: &mut Found,
) {
    let Some(kind) = lack else { return found.unit(origin, protocol, payload) };
    while protocol == Protocol::Ldp
        && let Ok((whole, rest)) = ldp::Pdu::split(payload)
    {
        found.unit(origin, protocol, whole.as_bytes());
        payload = rest;
    }
    found.fault(Error::new(origin, kind).within(protocol, payload.len()));
}
