//! What a router has beneath its signalling: its links, its database and its outgoing PDUs.

use std::net::Ipv4Addr;

use mpls_wire::ldp::tlv::UnreservedBandwidth;
use mpls_wire::ldp::{EncodeMessage, LdpId, MessageId, PduBuilder};
use mpls_wire::te::bumping::{self, Reservation};
use mpls_wire::te::query::Lsr;
use mpls_wire::te::{Constraints, Link, LinkId, Topology};
use mpls_wire::{Bandwidth, Priority};

use crate::Result;

/// Every LSP has the same priority, so none is ever bumped.
pub const PRIORITY: Priority = Priority::LOWEST;

pub struct Node {
    pub topology: Topology,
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
    held: Vec<Reservation>,
}

impl Node {
    /// The router `id` in an empty network.
    pub fn new(id: Ipv4Addr, topology: Topology) -> Self {
        let own = topology.flooded_links().filter(|link| link.from == id);
        let ports = own.map(|link| Port {
            link,
            capacity: link.unreserved.at(Priority::HIGHEST),
            held: Vec::new(),
        });
        Self { id, ports: ports.collect(), topology, outbox: Vec::new(), messages: 0 }
    }

    /// Its own links as they are now.
    pub fn links(&self) -> impl Iterator<Item = Link> {
        self.ports.iter().map(|port| port.link)
    }

    pub fn reserve(&mut self, link: LinkId, bandwidth: Bandwidth) -> bool {
        let port = &self.ports[self.port(link)];
        let request = Constraints::new(bandwidth, PRIORITY);
        let fits = bumping::admit(port.capacity, &port.held, request).is_some();
        if fits {
            self.change(link, |held| held.push(Reservation::new(bandwidth, PRIORITY)));
        }
        fits
    }

    pub fn free(&mut self, link: LinkId, bandwidth: Bandwidth) {
        self.change(link, |held| {
            let position = held.iter().position(|lsp| lsp.bandwidth == bandwidth);
            held.swap_remove(position.expect("only what was reserved is freed"));
        });
    }

    pub fn send(&mut self, to: Ipv4Addr, message: &impl EncodeMessage) -> Result {
        let link = self.links().find(|link| link.to == to).ok_or("no such neighbour")?;
        let mut pdu = Vec::new();
        PduBuilder::new(&mut pdu, LdpId::new(self.id, 0)).push(message)?;
        self.outbox.push((link, pdu));
        Ok(())
    }

    /// A router always knows its own links, whenever it last flooded them.
    fn change(&mut self, link: LinkId, change: impl FnOnce(&mut Vec<Reservation>)) {
        let position = self.port(link);
        let port = &mut self.ports[position];
        change(&mut port.held);
        port.link.unreserved = bumping::unreserved(port.capacity, &port.held);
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
}
