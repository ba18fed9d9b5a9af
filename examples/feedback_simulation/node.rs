//! What a router has beneath its signalling: its links, its database and its outgoing PDUs.

use std::net::Ipv4Addr;

use mpls_wire::ldp::tlv::{ErHop, LinkFeedback, LinkReport, UnreservedBandwidth};
use mpls_wire::ldp::{EncodeMessage, LdpId, Message, MessageId, PduBuilder};
use mpls_wire::te::bumping::{self, Reservation};
use mpls_wire::te::query::Lsr;
use mpls_wire::te::{Constraints, Link, LinkId, Topology, feedback};
use mpls_wire::{Bandwidth, Priority};

use crate::Result;
use crate::hearsay::Hearsay;

/// Every LSP has the same priority, so none is ever bumped.
pub const PRIORITY: Priority = Priority::LOWEST;

pub struct Node {
    pub topology: Topology,
    /// Kept only by a router that answers path queries.
    pub hearsay: Option<Hearsay>,
    /// PDUs and the links that they take, for the simulation to deliver.
    pub outbox: Vec<(Link, Vec<u8>)>,
    id: Ipv4Addr,
    ports: Vec<Port>,
    messages: u32,
}

struct Port {
    /// With what it has left now.
    link: Link,
    capacity: Bandwidth,
    /// In bytes a second. Sums of the requests' rates are exact in this type.
    reserved: f64,
}

impl Port {
    /// With one priority, thousands of LSPs can count as one.
    fn held(&self) -> [Reservation; 1] {
        [Reservation::new(Bandwidth::from_bytes_per_second(self.reserved as f32), PRIORITY)]
    }
}

impl Node {
    /// The router `id` in an empty network.
    pub fn new(id: Ipv4Addr, topology: Topology, hearsay: Option<Hearsay>) -> Self {
        let own = topology.flooded_links().filter(|link| link.from == id);
        let ports = own.map(|link| Port {
            link,
            capacity: link.unreserved.at(Priority::HIGHEST),
            reserved: 0.0,
        });
        Self { id, ports: ports.collect(), topology, hearsay, outbox: Vec::new(), messages: 0 }
    }

    /// Its own links as they are now.
    pub fn links(&self) -> impl Iterator<Item = Link> {
        self.ports.iter().map(|port| port.link)
    }

    /// What is reserved on its links, in bytes a second.
    pub fn reserved(&self) -> f64 {
        self.ports.iter().map(|port| port.reserved).sum()
    }

    pub fn flood(&mut self, links: &[Link]) {
        self.topology.extend(links.iter().copied());
        if let Some(hearsay) = &mut self.hearsay {
            links.iter().for_each(|link| hearsay.hear(link.id.report(link.unreserved)));
        }
    }

    pub fn learn(&mut self, message: &Message<'_>) {
        if feedback::learn(&mut self.topology, message) > 0
            && let Some(hearsay) = &mut self.hearsay
        {
            reports(message).for_each(|report| hearsay.hear(report));
        }
    }

    pub fn reserve(&mut self, link: LinkId, request: Constraints) -> bool {
        let port = &self.ports[self.port(link)];
        let fits = bumping::admit(port.capacity, &port.held(), request).is_some();
        if fits {
            self.change(link, request.bandwidth.bytes_per_second());
        }
        fits
    }

    pub fn free(&mut self, link: LinkId, bandwidth: Bandwidth) {
        self.change(link, -bandwidth.bytes_per_second());
    }

    pub fn send(&mut self, to: Ipv4Addr, message: &impl EncodeMessage) -> Result {
        let link = self.links().find(|link| link.to == to).ok_or("no such neighbour")?;
        let mut pdu = Vec::new();
        PduBuilder::new(&mut pdu, LdpId::new(self.id, 0)).push(message)?;
        self.outbox.push((link, pdu));
        Ok(())
    }

    /// A router always knows its own links, whenever it last flooded them.
    fn change(&mut self, link: LinkId, bytes_per_second: f32) {
        let position = self.port(link);
        let port = &mut self.ports[position];
        port.reserved += f64::from(bytes_per_second);
        port.link.unreserved = bumping::unreserved(port.capacity, &port.held());
        self.topology.flood(port.link);
    }

    fn port(&self, link: LinkId) -> usize {
        self.links().position(|own| own.id == link).expect("a router uses only its own links")
    }
}

impl Lsr for Node {
    fn id(&self) -> Ipv4Addr {
        self.id
    }

    fn topology(&self) -> &Topology {
        &self.topology
    }

    fn unreserved(&self, link: LinkId) -> UnreservedBandwidth {
        self.ports[self.port(link)].link.unreserved
    }

    fn next_message_id(&mut self) -> MessageId {
        self.messages += 1;
        MessageId(self.messages)
    }

    fn known_links(&self, route: &[ErHop<'_>]) -> Option<Vec<LinkReport>> {
        self.hearsay.as_ref()?.along(route)
    }
}

pub fn reports(message: &Message<'_>) -> impl Iterator<Item = LinkReport> {
    message.optional().all::<LinkFeedback<'_>>().filter_map(|feedback| feedback.report())
}
