//! What a TCP or UDP payload is, by its ports and by its looks.

use alloc::collections::BTreeSet;

use etherparse::IpNumber;

use super::ip::Packet;
use super::link::{Evidence, Stop};
use crate::capture::origin::{Flow, Stamp};
use crate::capture::outline::{Header, Outline, Walk, be16};
use crate::capture::{NoteKind, Protocol, Transport};
use crate::ldp;

/// RFC 2205's two, and the one that IANA lists for RSVP.
const RSVP_PORTS: [u16; 3] = [1698, 1699, 3455];
/// Room for a tunnel's header and the link header after it.
const TUNNEL_WINDOW: usize = 64;

/// LDP's ports, besides its own.
#[derive(Debug, Default)]
pub struct Ports(BTreeSet<u16>);

impl Ports {
    pub fn add(&mut self, port: u16) {
        self.0.insert(port);
    }

    fn has(&self, port: u16) -> bool {
        port == ldp::PORT || self.0.contains(&port)
    }

    /// The protocol of `payload`, which lacks its last `cut` bytes.
    pub fn protocol(
        &self,
        transport: Transport,
        flow: Flow,
        payload: &[u8],
        cut: usize,
    ) -> Option<Protocol> {
        let (src, dst) = (flow.src.port(), flow.dst.port());
        if self.has(src) || self.has(dst) {
            return Some(Protocol::Ldp);
        }
        // Any program may be given one of RSVP's ports as its own, so one port needs some support.
        let has_version = payload.first().map_or(cut > 0, |first| first >> 4 == 1);
        let length_agrees = be16(payload, 6).map(usize::from) == payload.len().checked_add(cut);
        let is_rsvp = match (RSVP_PORTS.contains(&src), RSVP_PORTS.contains(&dst)) {
            (true, true) => true,
            (false, true) => (has_version && src >= 1024) || length_agrees,
            (true, false) => has_version && length_agrees,
            (false, false) => false,
        };
        (is_rsvp && transport == Transport::Udp).then_some(Protocol::Rsvp)
    }

    /// What is to be said of a payload on ports that mean nothing to the reader.
    pub fn suspect(&self, transport: Transport, flow: Flow, payload: &[u8], cut: usize) -> Stop {
        let (src, dst) = (flow.src.port(), flow.dst.port());
        if looks_like_ldp(payload) {
            // Of TCP's two, the lower is likelier to be the listener's.
            let port = if transport == Transport::Tcp { src.min(dst) } else { dst };
            Stop::Unread(NoteKind::LdpOnOtherPort { port })
        } else if transport == Transport::Udp && self.holds_signalling(payload, cut) {
            Stop::Unread(NoteKind::UnknownUdpTunnel { port: dst })
        } else {
            Stop::Unrelated
        }
    }

    fn holds_signalling(&self, payload: &[u8], cut: usize) -> bool {
        let start = Evidence::find_ip(payload, cut, TUNNEL_WINDOW).and_then(|at| payload.get(at..));
        let packet = start.and_then(|start| Packet::parse(start, cut, Stamp::default()).ok());
        packet.and_then(|packet| packet.past_extensions().ok()).is_some_and(|packet| {
            let is_ldp = |flow: Flow| self.has(flow.src.port()) || self.has(flow.dst.port());
            match packet.protocol {
                IpNumber::TCP | IpNumber::UDP => packet.flow().is_some_and(is_ldp),
                protocol => protocol == IpNumber::RSVP,
            }
        })
    }
}

/// Whether it begins with a PDU whose lengths nest: all of them, or those of a long start.
fn looks_like_ldp(payload: &[u8]) -> bool {
    const LONG_START: usize = 64;
    Header::read(payload).filter(Header::is_plausible).is_some_and(|header| {
        let mut walk = Walk::default();
        match walk.tlvs(payload, &header) {
            Outline::Whole => true,
            Outline::Short => walk.offset().min(payload.len()) >= LONG_START,
            Outline::Broken | Outline::Overlong => false,
        }
    })
}
