//! Constrained shortest paths.

use core::net::Ipv4Addr;
use std::vec::Vec;

use pathfinding::directed::yen::yen;

use super::edge::Edge;
use super::topology::{NodeIndex, Place};
use super::{Link, Path, Topology};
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
        Search { topology: self, from, constraints, held: &[] }.run(
            |node| node == to,
            |_, _| true,
            count,
        )
    }
}

/// A search from one router.
pub(super) struct Search<'a> {
    pub(super) topology: &'a Topology,
    pub(super) from: NodeIndex,
    pub(super) constraints: Constraints,
    /// Links on which the LSP has its bandwidth already.
    pub(super) held: &'a [Link],
}

/// `yen` knows a path by its vertices, so each further link between two routers is a vertex too.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Vertex {
    Router(NodeIndex),
    ParallelLink(Place),
}

impl Search<'_> {
    /// The `count` cheapest paths to a goal, by steps from router to router that `may_step` allows.
    pub(super) fn run(
        &self,
        is_goal: impl Fn(NodeIndex) -> bool,
        may_step: impl Fn(NodeIndex, NodeIndex) -> bool,
        count: usize,
    ) -> Vec<Path> {
        let with_room_for = |strictest: Constraints| {
            let is_usable = |from: NodeIndex, edge: Edge<'_>| {
                edge.fits(strictest, self.held)
                    && (strictest == self.constraints || edge.fits(self.constraints, self.held))
                    && (!self.topology.is_in_maintenance(edge.state.to) || is_goal(edge.state.to))
                    && may_step(from, edge.state.to)
            };
            yen(
                &Vertex::Router(self.from),
                |vertex| self.successors(*vertex, &is_usable),
                |vertex| matches!(*vertex, Vertex::Router(node) if is_goal(node)),
                count,
            )
        };
        let without_bumping = Constraints { setup_priority: Priority::LOWEST, ..self.constraints };
        let mut found = with_room_for(without_bumping);
        if found.is_empty() && without_bumping != self.constraints {
            found = with_room_for(self.constraints);
        }
        found.iter().map(|(vertices, _)| self.path_through(vertices)).collect()
    }

    fn successors(
        &self,
        vertex: Vertex,
        is_usable: &impl Fn(NodeIndex, Edge<'_>) -> bool,
    ) -> impl Iterator<Item = (Vertex, u128)> {
        let (from, count, far_end) = match vertex {
            Vertex::Router(from) => (from, usize::MAX, None),
            Vertex::ParallelLink(place) => (place.0, 0, self.topology.edge_at(place)),
        };
        let edges = self.topology.edges(from).take(count).enumerate();
        let usable = edges.filter(move |(_, edge)| is_usable(from, *edge));
        let onward = usable.map(move |(position, edge)| match edge.state.is_parallel {
            true => (Vertex::ParallelLink(Place(from, position)), edge.state.weight()),
            false => (Vertex::Router(edge.state.to), edge.state.weight()),
        });
        onward.chain(far_end.map(|edge| (Vertex::Router(edge.state.to), 0)))
    }

    fn path_through(&self, vertices: &[Vertex]) -> Path {
        let edges = vertices.iter().zip(vertices.iter().skip(1)).filter_map(|step| match step {
            (Vertex::Router(from), Vertex::Router(to)) => {
                self.topology.edges(*from).find(|edge| edge.state.to == *to)
            }
            (_, Vertex::ParallelLink(place)) => self.topology.edge_at(*place),
            (Vertex::ParallelLink(_), _) => None,
        });
        Path { links: edges.map(|edge| *edge.link).collect() }
    }
}
