//! The topology database: what was flooded, and the feedback that overrides it.

use core::net::{IpAddr, Ipv4Addr};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::vec::Vec;

use super::edge::{Edge, EdgeState, Room};
use super::{Constraints, Link, LinkId, Path, Router};
use crate::ldp::tlv::UnreservedBandwidth;
use crate::{AsNumber, Prefix};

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
/// assert_eq!(topology.flooded(short.id).unwrap().unreserved, gigabit.into());
/// ```
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Topology {
    nodes: Vec<Node>,
    node_indices: HashMap<Ipv4Addr, NodeIndex>,
    places: HashMap<LinkId, Place>,
    in_maintenance: BTreeSet<NodeIndex>,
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

    /// Whether it is `address` and no other.
    pub(super) fn is(self, address: IpAddr) -> bool {
        self == Self::Prefix(Prefix::host(address))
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
    links: Vec<Link>,
    /// One for each of `links`.
    states: Vec<EdgeState>,
}

impl Node {
    fn addresses(&self) -> impl Iterator<Item = IpAddr> {
        let others = self.interfaces.iter().chain(&self.router.addresses);
        others.copied().chain([self.router.id.into()])
    }
}

impl Topology {
    /// An empty database.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds or updates one direction of a link, which ends any feedback's override of it.
    pub fn flood(&mut self, link: Link) {
        self.extend([link]);
    }

    /// Updates `link` where it is kept, if that is at `place` or elsewhere with its sender.
    fn update(&mut self, Place(from, likely): Place, link: &Link) -> Option<Place> {
        let Node { links, states, .. } = self.nodes.get_mut(from.0)?;
        let is_same = |known: &Link| (known.to, known.id) == (link.to, link.id);
        let position = match links.get(likely) {
            Some(known) if is_same(known) => likely,
            _ => links.iter().position(is_same)?,
        };
        *links.get_mut(position)? = *link;
        states.get_mut(position)?.flood(link);
        Some(Place(from, position))
    }

    fn add(&mut self, from: NodeIndex, link: Link) {
        self.remove(link.id);
        let to = self.intern(link.to);
        if let Some(receiver) = self.nodes.get_mut(to.0) {
            receiver.interfaces.push(link.id.remote);
        }
        if let Some(sender) = self.nodes.get_mut(from.0) {
            self.places.insert(link.id, Place(from, sender.links.len()));
            let is_parallel = sender.states.iter().any(|state| state.to == to);
            sender.interfaces.push(link.id.local);
            sender.links.push(link);
            sender.states.push(EdgeState::new(&link, to, is_parallel));
        }
    }

    /// Removes one direction of a link, and returns it as it was flooded.
    pub fn remove(&mut self, id: LinkId) -> Option<Link> {
        let Place(from, position) = self.places.remove(&id)?;
        let Node { links, states, .. } = self.nodes.get_mut(from.0)?;
        let (removed, to) = (links.remove(position), states.remove(position).to);
        let mut neighbours = HashSet::new();
        for (position, (link, state)) in links.iter().zip(states).enumerate() {
            state.is_parallel = !neighbours.insert(state.to);
            self.places.insert(link.id, Place(from, position));
        }
        for (end, address) in [(from, id.local), (to, id.remote)] {
            let interfaces = &mut self.nodes.get_mut(end.0)?.interfaces;
            interfaces.swap_remove(interfaces.iter().position(|known| *known == address)?);
        }
        Some(removed)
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
    pub fn learn(&mut self, id: LinkId, unreserved: impl Into<UnreservedBandwidth>) -> bool {
        self.state_mut(id).is_some_and(|state| state.learn(unreserved.into()))
    }

    /// Keeps constrained paths off `resource`, or lets them use it again. Floods do not change it.
    ///
    /// A path may still start at a router in maintenance, or end at one that is named. A group of
    /// routers is entered at one only if there is no other way.
    pub fn set_maintenance(&mut self, resource: Resource, in_maintenance: bool) {
        match resource {
            Resource::Link(id) => {
                for direction in [id, id.reversed()] {
                    if let Some(state) = self.state_mut(direction) {
                        state.in_maintenance = in_maintenance;
                    }
                }
            }
            Resource::Router(id) if in_maintenance => self.in_maintenance.extend(self.index(id)),
            Resource::Router(id) => {
                let index = self.index(id);
                self.in_maintenance.retain(|other| Some(*other) != index);
            }
        }
    }

    /// One direction of a link as it was last flooded, whatever was fed back since.
    pub fn flooded(&self, id: LinkId) -> Option<Link> {
        self.edge(id).map(|edge| *edge.link)
    }

    /// Every link as it was last flooded, whatever was fed back since.
    pub fn flooded_links(&self) -> impl Iterator<Item = Link> {
        self.nodes.iter().flat_map(|node| &node.links).copied()
    }

    /// Whether every link of `path` still meets `constraints`.
    ///
    /// If it does after the path was refused, the feedback did not explain the refusal, and a retry
    /// could take the same path again.
    pub fn admits(&self, path: &Path, constraints: Constraints) -> bool {
        self.has(Room::ByBumping, path, constraints, &[])
    }

    /// Whether `path` has `room` for an LSP that has its bandwidth on the `held` links already.
    pub(super) fn has(
        &self,
        room: Room,
        path: &Path,
        constraints: Constraints,
        held: &[Link],
    ) -> bool {
        let crosses_maintenance =
            |link: &Link| self.index(link.from).is_some_and(|index| self.is_in_maintenance(index));
        let fits =
            |link: &Link| self.edge(link.id).is_some_and(|edge| edge.has(room, constraints, held));
        path.links.iter().all(fits) && !path.links.iter().skip(1).any(crosses_maintenance)
    }

    pub(super) fn has_link(&self, id: LinkId) -> bool {
        self.places.contains_key(&id)
    }

    pub(super) fn is_in_maintenance(&self, index: NodeIndex) -> bool {
        self.in_maintenance.contains(&index)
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

    pub(super) fn addresses(&self, index: NodeIndex) -> impl Iterator<Item = IpAddr> {
        self.nodes.get(index.0).into_iter().flat_map(Node::addresses)
    }

    pub(super) fn router_count(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn index(&self, router: Ipv4Addr) -> Option<NodeIndex> {
        self.node_indices.get(&router).copied()
    }

    pub(super) fn router_ids(&self) -> impl Iterator<Item = Ipv4Addr> {
        self.nodes.iter().map(|node| node.router.id)
    }

    pub(super) fn edges(&self, from: NodeIndex) -> impl Iterator<Item = Edge<'_>> {
        let node = self.nodes.get(from.0);
        let (links, states) = node.map(|node| (&*node.links, &*node.states)).unwrap_or_default();
        links.iter().zip(states).map(|(link, state)| Edge { link, state })
    }

    pub(super) fn placed_edges(&self, from: NodeIndex) -> impl Iterator<Item = (Place, Edge<'_>)> {
        self.edges(from).enumerate().map(move |(position, edge)| (Place(from, position), edge))
    }

    pub(super) fn edge_at(&self, Place(from, position): Place) -> Option<Edge<'_>> {
        let node = self.nodes.get(from.0)?;
        Some(Edge { link: node.links.get(position)?, state: node.states.get(position)? })
    }

    fn edge(&self, id: LinkId) -> Option<Edge<'_>> {
        self.edge_at(*self.places.get(&id)?)
    }

    fn state_mut(&mut self, id: LinkId) -> Option<&mut EdgeState> {
        let Place(from, position) = *self.places.get(&id)?;
        self.nodes.get_mut(from.0)?.states.get_mut(position)
    }

    fn intern(&mut self, id: Ipv4Addr) -> NodeIndex {
        *self.node_indices.entry(id).or_insert_with(|| {
            self.nodes.push(Node {
                router: Router::new(id),
                interfaces: Vec::new(),
                links: Vec::new(),
                states: Vec::new(),
            });
            NodeIndex(self.nodes.len() - 1)
        })
    }
}

/// Floods each link.
impl Extend<Link> for Topology {
    fn extend<I: IntoIterator<Item = Link>>(&mut self, links: I) {
        // A router floods its links together and in the same order, so each is likely to be kept
        // just after the last.
        let mut last = None;
        for link in links {
            let likely = match last {
                Some((sender, Place(from, position))) if sender == link.from => {
                    Place(from, position + 1)
                }
                _ => Place(self.intern(link.from), 0),
            };
            last = self.update(likely, &link).map(|place| (link.from, place));
            if last.is_none() {
                self.add(likely.0, link);
            }
        }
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
