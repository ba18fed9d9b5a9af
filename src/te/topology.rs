//! The topology database: what was flooded, and the feedback that overrides it.

use core::net::{IpAddr, Ipv4Addr};
use std::collections::{HashMap, HashSet};
use std::vec::Vec;

use super::search::weight;
use super::{Constraints, Link, LinkId, Path, Router};
use crate::{AsNumber, Bandwidth, Prefix};

/// One router's view of the network (te-feed-06, section 5).
///
/// The IGP fills it through [`flood`](Self::flood). Feedback overrides a link's bandwidths for path
/// computation until the next flood or feedback for that link. No method returns a fed-back value,
/// so none can be flooded by mistake. Feedback is kept for flooded links only, one set each, so
/// received messages never make the database grow.
///
/// ```
/// use core::net::Ipv4Addr;
/// use mpls_wire::te::{Constraints, Link, LinkId, Topology};
/// use mpls_wire::{Bandwidth, Priority};
///
/// let (a, b) = (Ipv4Addr::new(192, 0, 2, 1), Ipv4Addr::new(192, 0, 2, 2));
/// let gigabit = Bandwidth::from_bits_per_second(1e9);
/// let short = Link::new(a, b, LinkId::new([10, 0, 0, 1], [10, 0, 0, 2]));
/// let long = Link::new(a, b, LinkId::new([10, 0, 1, 1], [10, 0, 1, 2])).with_metric(5);
/// let mut topology: Topology =
///     [short, long].map(|link| link.with_unreserved([gigabit; 8])).into_iter().collect();
///
/// let wanted = Constraints::new(gigabit, Priority::LOWEST);
/// assert_eq!(topology.path(a, b, wanted).unwrap().cost(), 1);
///
/// topology.learn(short.id, [Bandwidth::ZERO; 8]);
/// assert_eq!(topology.path(a, b, wanted).unwrap().cost(), 5);
/// assert_eq!(topology.flooded(short.id).unwrap().unreserved, [gigabit; 8]);
/// ```
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Topology {
    nodes: Vec<Node>,
    node_indices: HashMap<Ipv4Addr, NodeIndex>,
    places: HashMap<LinkId, Place>,
}

/// A link or a router that can be taken out of service.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Resource {
    /// Both directions of a link.
    Link(LinkId),
    /// The router with this ID.
    Router(Ipv4Addr),
}

/// The routers that one hop of an explicit route stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum AbstractNode {
    Prefix(Prefix),
    AutonomousSystem(AsNumber),
}

impl AbstractNode {
    pub(super) fn is_one_router(self) -> bool {
        matches!(self, Self::Prefix(prefix) if prefix == Prefix::host(prefix.address()))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct NodeIndex(pub(super) usize);

/// Where a link is kept: its sender, and its position among that router's links.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Place(pub(super) NodeIndex, pub(super) usize);

#[derive(Debug, Clone, PartialEq)]
struct Node {
    router: Router,
    /// Its end of every link from or to it, once a link.
    interfaces: Vec<IpAddr>,
    edges: Vec<Edge>,
    in_maintenance: bool,
}

impl Node {
    fn addresses(&self) -> impl Iterator<Item = IpAddr> {
        let others = self.interfaces.iter().chain(&self.router.addresses);
        others.copied().chain([self.router.id.into()])
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Edge {
    pub(super) link: Link,
    pub(super) to: NodeIndex,
    pub(super) weight: u128,
    /// Whether an earlier edge joins the same two routers.
    pub(super) is_parallel: bool,
    /// The latest usable value at each priority, in bytes per second, flooded or fed back.
    available: [f32; 8],
    reported_down: bool,
    in_maintenance: bool,
}

impl Edge {
    /// Whether it can take an LSP that has its bandwidth on the `held` links already.
    pub(super) fn fits(&self, constraints: Constraints, held: &[Link]) -> bool {
        let is_held = || held.iter().any(|link| link.id == self.link.id);
        !self.reported_down && !self.in_maintenance && (self.has_room(constraints) || is_held())
    }

    fn has_room(&self, constraints: Constraints) -> bool {
        let available = self.available.get(usize::from(constraints.setup_priority.get()));
        constraints.bandwidth.usable().zip(available).is_some_and(|(need, have)| need <= *have)
    }
}

impl Topology {
    /// An empty database.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds or updates one direction of a link, which ends any feedback's override of it.
    pub fn flood(&mut self, link: Link) {
        let available = link.unreserved.map(|value| value.usable().unwrap_or(0.0));
        let (from, weight) = (self.intern(link.from), weight(&link));
        // A router floods its links together, so searching them is faster than looking each up.
        let mut edges = self.nodes.get_mut(from.0).into_iter().flat_map(|node| &mut node.edges);
        if let Some(edge) = edges.find(|edge| (edge.link.id, edge.link.to) == (link.id, link.to)) {
            *edge = Edge { link, weight, available, reported_down: false, ..*edge };
            return;
        }
        self.remove(link.id);
        let to = self.intern(link.to);
        if let Some(receiver) = self.nodes.get_mut(to.0) {
            receiver.interfaces.push(link.id.remote);
        }
        if let Some(sender) = self.nodes.get_mut(from.0) {
            self.places.insert(link.id, Place(from, sender.edges.len()));
            sender.interfaces.push(link.id.local);
            sender.edges.push(Edge {
                link,
                to,
                weight,
                is_parallel: sender.edges.iter().any(|edge| edge.to == to),
                available,
                reported_down: false,
                in_maintenance: false,
            });
        }
    }

    /// Removes one direction of a link, and returns it as it was flooded.
    pub fn remove(&mut self, id: LinkId) -> Option<Link> {
        let Place(from, position) = self.places.remove(&id)?;
        let edges = &mut self.nodes.get_mut(from.0)?.edges;
        let removed = edges.remove(position);
        let mut neighbours = HashSet::new();
        for (position, edge) in edges.iter_mut().enumerate() {
            edge.is_parallel = !neighbours.insert(edge.to);
            self.places.insert(edge.link.id, Place(from, position));
        }
        for (end, address) in [(from, id.local), (removed.to, id.remote)] {
            let interfaces = &mut self.nodes.get_mut(end.0)?.interfaces;
            interfaces.swap_remove(interfaces.iter().position(|known| *known == address)?);
        }
        Some(removed.link)
    }

    /// Sets a router's further addresses and its autonomous system.
    pub fn describe(&mut self, router: Router) {
        let index = self.intern(router.id);
        if let Some(node) = self.nodes.get_mut(index.0) {
            node.router = router;
        }
    }

    /// Overrides one direction of a link with fed-back bandwidths, and says whether any was taken.
    ///
    /// A NaN, infinite or negative value leaves its priority as it was. Eight zeros mean that the
    /// link is down, so it then takes not even an LSP without bandwidth.
    /// [`feedback::learn`](super::feedback::learn) does this for a whole message.
    pub fn learn(&mut self, id: LinkId, unreserved: [Bandwidth; 8]) -> bool {
        let values = unreserved.map(Bandwidth::usable);
        let Some(edge) = self.edge_mut(id).filter(|_| values != [None; 8]) else {
            return false;
        };
        for (available, value) in edge.available.iter_mut().zip(values) {
            *available = value.unwrap_or(*available);
        }
        edge.reported_down =
            values == [Some(0.0); 8] || (edge.reported_down && edge.available == [0.0; 8]);
        true
    }

    /// Keeps constrained paths off `resource`, or lets them use it again. Floods do not change it.
    ///
    /// A path may still start or end at a router in maintenance.
    pub fn set_maintenance(&mut self, resource: Resource, in_maintenance: bool) {
        match resource {
            Resource::Link(id) => {
                for direction in [id, id.reversed()] {
                    if let Some(edge) = self.edge_mut(direction) {
                        edge.in_maintenance = in_maintenance;
                    }
                }
            }
            Resource::Router(id) => {
                if let Some(node) = self.index(id).and_then(|index| self.nodes.get_mut(index.0)) {
                    node.in_maintenance = in_maintenance;
                }
            }
        }
    }

    /// One direction of a link as it was last flooded, whatever was fed back since.
    pub fn flooded(&self, id: LinkId) -> Option<Link> {
        self.edge(id).map(|edge| edge.link)
    }

    /// Every link as it was last flooded, whatever was fed back since.
    pub fn flooded_links(&self) -> impl Iterator<Item = Link> {
        self.nodes.iter().flat_map(|node| &node.edges).map(|edge| edge.link)
    }

    /// Whether every link of `path` still meets `constraints`.
    ///
    /// If it does after the path was refused, the feedback did not explain the refusal, and a retry
    /// could take the same path again.
    pub fn admits(&self, path: &Path, constraints: Constraints) -> bool {
        self.admits_sharing(path, constraints, &[])
    }

    /// As [`admits`](Self::admits), for an LSP that has its bandwidth on the `held` links already.
    pub(super) fn admits_sharing(
        &self,
        path: &Path,
        constraints: Constraints,
        held: &[Link],
    ) -> bool {
        let crosses_maintenance =
            |link: &Link| self.index(link.from).is_some_and(|index| self.is_in_maintenance(index));
        let fits =
            |link: &Link| self.edge(link.id).is_some_and(|edge| edge.fits(constraints, held));
        path.links.iter().all(fits) && !path.links.iter().skip(1).any(crosses_maintenance)
    }

    pub(super) fn is_in_maintenance(&self, index: NodeIndex) -> bool {
        self.nodes.get(index.0).is_some_and(|node| node.in_maintenance)
    }

    pub(super) fn is_member(&self, index: NodeIndex, group: AbstractNode) -> bool {
        self.nodes.get(index.0).is_some_and(|node| match group {
            AbstractNode::AutonomousSystem(number) => node.router.as_number == Some(number),
            AbstractNode::Prefix(prefix) if group.is_one_router() => {
                node.addresses().any(|own| own == prefix.address())
            }
            AbstractNode::Prefix(prefix) => node.addresses().any(|own| prefix.contains(own)),
        })
    }

    pub(super) fn index(&self, router: Ipv4Addr) -> Option<NodeIndex> {
        self.node_indices.get(&router).copied()
    }

    pub(super) fn router_ids(&self) -> impl ExactSizeIterator<Item = Ipv4Addr> {
        self.nodes.iter().map(|node| node.router.id)
    }

    pub(super) fn edges(&self, from: NodeIndex) -> &[Edge] {
        self.nodes.get(from.0).map_or(&[], |node| &node.edges)
    }

    pub(super) fn edge_at(&self, Place(from, position): Place) -> Option<&Edge> {
        self.edges(from).get(position)
    }

    fn edge(&self, id: LinkId) -> Option<&Edge> {
        self.edge_at(*self.places.get(&id)?)
    }

    fn edge_mut(&mut self, id: LinkId) -> Option<&mut Edge> {
        let Place(from, position) = *self.places.get(&id)?;
        self.nodes.get_mut(from.0)?.edges.get_mut(position)
    }

    fn intern(&mut self, id: Ipv4Addr) -> NodeIndex {
        *self.node_indices.entry(id).or_insert_with(|| {
            self.nodes.push(Node {
                router: Router::new(id),
                interfaces: Vec::new(),
                edges: Vec::new(),
                in_maintenance: false,
            });
            NodeIndex(self.nodes.len() - 1)
        })
    }
}

/// Floods each link.
impl Extend<Link> for Topology {
    fn extend<I: IntoIterator<Item = Link>>(&mut self, links: I) {
        links.into_iter().for_each(|link| self.flood(link));
    }
}

/// Floods each link into an empty database.
impl FromIterator<Link> for Topology {
    fn from_iter<I: IntoIterator<Item = Link>>(links: I) -> Self {
        let mut topology = Self::new();
        topology.extend(links);
        topology
    }
}
