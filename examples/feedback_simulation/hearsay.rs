//! What lets a router answer a path query for the routers after it (the thesis, A.1.2, step 3).
//!
//! `Topology` gives no fed-back value out again, so that none is flooded. This is a copy for
//! replies alone.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::net::IpAddr;

use mpls_wire::Bandwidth;
use mpls_wire::ldp::tlv::{ErHop, ErNode, LinkReport};

use crate::network::{Network, link_into, link_number};
use crate::node::PRIORITY;

/// Stands for a route, in less room.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RouteKey(u64);

impl RouteKey {
    pub fn of(route: &[ErHop<'_>]) -> Self {
        let mut hasher = DefaultHasher::new();
        interfaces(route).for_each(|interface| link_number(interface).hash(&mut hasher));
        Self(hasher.finish())
    }
}

pub struct Hearsay {
    /// The latest flood or feedback for each link, by its number.
    unreserved: Vec<Bandwidth>,
    /// How many established LSPs leave this router along each route.
    lsps: HashMap<RouteKey, u32>,
}

impl Hearsay {
    pub fn new(network: &Network) -> Self {
        let unreserved = network.links.iter().map(|link| link.unreserved.at(PRIORITY)).collect();
        Self { unreserved, lsps: HashMap::new() }
    }

    pub fn hear(&mut self, report: LinkReport) {
        self.unreserved[link_number(report.local)] = report.unreserved.at(PRIORITY);
    }

    pub fn add_lsp(&mut self, route: RouteKey) {
        *self.lsps.entry(route).or_default() += 1;
    }

    pub fn remove_lsp(&mut self, route: RouteKey) {
        if let Entry::Occupied(mut count) = self.lsps.entry(route) {
            *count.get_mut() -= 1;
            if *count.get() == 0 {
                count.remove();
            }
        }
    }

    /// The links of `route` after this router's own, farthest first, if an LSP follows it.
    pub fn along(&self, route: &[ErHop<'_>]) -> Option<Vec<LinkReport>> {
        let beyond = interfaces(route.get(1..)?).rev().map(link_into);
        let reports = beyond.map(|link| link.report(self.unreserved[link_number(link.local)]));
        self.lsps.contains_key(&RouteKey::of(route)).then(|| reports.collect())
    }
}

/// Every hop here is strict, and names the far end of a link.
fn interfaces(route: &[ErHop<'_>]) -> impl DoubleEndedIterator<Item = IpAddr> {
    route.iter().filter_map(|hop| match hop.node {
        ErNode::Prefix(prefix) => Some(prefix.address()),
        _ => None,
    })
}
