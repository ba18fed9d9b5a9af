//! Constrained shortest paths.

use core::iter::successors;
use core::net::Ipv4Addr;
use std::vec::Vec;

use pathfinding::directed::yen::yen;

use super::edge::{Edge, Room};
use super::topology::{NodeIndex, Place};
use super::tree::{Branch, Tree};
use super::{Path, Topology};
use crate::{Bandwidth, Priority};

/// What an LSP needs of each link. The default needs nothing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Constraints {
    /// The bandwidth to reserve. No link meets a NaN, infinite or negative one.
    pub bandwidth: Bandwidth,
    /// The priority at which to reserve it.
    pub setup_priority: Priority,
}

impl Constraints {
    /// Room for `bandwidth` at `setup_priority`.
    pub const fn new(bandwidth: Bandwidth, setup_priority: Priority) -> Self {
        Self { bandwidth, setup_priority }
    }

    pub(super) fn may_bump(self) -> bool {
        self.setup_priority != Priority::LOWEST
    }
}

impl Default for Constraints {
    fn default() -> Self {
        Self::new(Bandwidth::ZERO, Priority::LOWEST)
    }
}

impl Topology {
    /// The cheapest path between two routers that meets `constraints`.
    ///
    /// Bumping is the last resort (cr-ldp-00, section 4.1.1): a path with room at the lowest
    /// priority is taken before a cheaper one that has room only at the LSP's own. Ties are broken
    /// by the links' addresses, so routers with the same database agree.
    pub fn path(&self, from: Ipv4Addr, to: Ipv4Addr, constraints: Constraints) -> Option<Path> {
        self.paths(from, to, constraints, 1).pop()
    }

    /// Up to `count` paths, cheapest first: [`path`](Self::path), then the next-best ones, which
    /// are those to send path queries along (the thesis, section 4.2).
    pub fn paths(
        &self,
        from: Ipv4Addr,
        to: Ipv4Addr,
        constraints: Constraints,
        count: usize,
    ) -> Vec<Path> {
        let Some((from, to)) = self.index(from).zip(self.index(to)) else {
            return Vec::new();
        };
        let search = |room| Search { topology: self, from, to, constraints, room }.run(count);
        let free = search(Room::Free);
        if free.is_empty() && constraints.may_bump() { search(Room::ByBumping) } else { free }
    }

    /// The path over `links`, which come last first.
    pub(super) fn path_back(&self, links: impl Iterator<Item = Place>) -> Path {
        let mut links: Vec<_> = links.filter_map(|link| Some(*self.edge_at(link)?.link)).collect();
        links.reverse();
        Path { links }
    }
}

/// A search between two routers.
struct Search<'a> {
    topology: &'a Topology,
    from: NodeIndex,
    to: NodeIndex,
    constraints: Constraints,
    room: Room,
}

/// `yen` knows a path by its vertices, so each further link between two routers is a vertex too.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Vertex {
    Router(NodeIndex),
    ParallelLink(Place),
}

impl Search<'_> {
    fn run(&self, count: usize) -> Vec<Path> {
        if count == 1 { Vec::from_iter(self.cheapest()) } else { self.next_best(count) }
    }

    fn cheapest(&self) -> Option<Path> {
        let mut tree = Tree::<u128>::new(self.topology.router_count(), self.from.0);
        loop {
            let (at, cost) = tree.settle()?;
            if at == self.to.0 {
                return Some(self.topology.path_back(tree.back_from(at).map(|it| it.link)));
            }
            for (link, edge) in self.usable(NodeIndex(at)) {
                tree.offer(
                    edge.state.to.0,
                    cost + edge.state.weight(),
                    Branch { parent: at, link },
                );
            }
        }
    }

    /// Yen's algorithm, backwards, on what each link adds to the cheapest way to its far end. Under
    /// those costs each of its many searches heads straight for the source.
    fn next_best(&self, count: usize) -> Vec<Path> {
        let mut tree = Tree::<u128>::new(self.topology.router_count(), self.from.0);
        let mut incoming = Incoming::new(self.topology.router_count());
        while let Some((at, cost)) = tree.settle() {
            for (link, edge) in self.usable(NodeIndex(at)).filter(|_| at != self.to.0) {
                tree.offer(
                    edge.state.to.0,
                    cost + edge.state.weight(),
                    Branch { parent: at, link },
                );
                incoming.add(edge.state.to, link);
            }
        }
        let step_back = |link: Place| {
            let state = self.topology.edge_at(link)?.state;
            let Place(sender, _) = link;
            let detour = tree.cost(sender.0)? + state.weight() - tree.cost(state.to.0)?;
            match state.is_parallel {
                true => Some((Vertex::ParallelLink(link), detour)),
                false => Some((Vertex::Router(sender), detour)),
            }
        };
        let predecessors = |vertex: &Vertex| {
            let (router, sender) = match *vertex {
                Vertex::Router(router) => (Some(router), None),
                Vertex::ParallelLink(Place(sender, _)) => (None, Some((Vertex::Router(sender), 0))),
            };
            incoming.to(router).filter_map(step_back).chain(sender)
        };
        let is_source = |vertex: &Vertex| *vertex == Vertex::Router(self.from);
        let found = yen(&Vertex::Router(self.to), predecessors, is_source, count);
        found.iter().map(|(vertices, _)| self.path_back_through(vertices)).collect()
    }

    fn usable(&self, from: NodeIndex) -> impl Iterator<Item = (Place, Edge<'_>)> {
        self.topology.placed_edges(from).filter(|(_, edge)| {
            edge.has(self.room, self.constraints, &[])
                && (edge.state.to == self.to || !self.topology.is_in_maintenance(edge.state.to))
        })
    }

    fn path_back_through(&self, vertices: &[Vertex]) -> Path {
        let links = vertices.iter().zip(vertices.iter().skip(1)).filter_map(|step| match step {
            (Vertex::Router(to), Vertex::Router(from)) => {
                let mut edges = self.topology.placed_edges(*from);
                edges.find(|(_, edge)| edge.state.to == *to).map(|(link, _)| link)
            }
            (_, Vertex::ParallelLink(link)) => Some(*link),
            (Vertex::ParallelLink(_), _) => None,
        });
        self.topology.path_back(links)
    }
}

/// The links into each router, as lists that share one allocation.
struct Incoming {
    /// For each router, the position of its newest link.
    newest: Vec<Option<usize>>,
    /// A link, and the position of the one before it into the same router.
    links: Vec<(Place, Option<usize>)>,
}

impl Incoming {
    fn new(routers: usize) -> Self {
        Self { newest: std::vec![None; routers], links: Vec::new() }
    }

    fn add(&mut self, to: NodeIndex, link: Place) {
        if let Some(newest) = self.newest.get_mut(to.0) {
            let older = newest.replace(self.links.len());
            self.links.push((link, older));
        }
    }

    fn to(&self, router: Option<NodeIndex>) -> impl Iterator<Item = Place> {
        let newest = router.and_then(|router| self.links.get((*self.newest.get(router.0)?)?));
        successors(newest, |(_, older)| self.links.get((*older)?)).map(|(link, _)| *link)
    }
}
