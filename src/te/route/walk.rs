//! The cheapest way along a route: to its next hop and, if that is a group, on through it.
//!
//! Where a group is entered decides whether the hop after it can be reached. So the search goes on
//! to the first hop that names one router, over pairs of a router and the number of hops reached.

use core::iter::once;
use std::vec::Vec;

use super::goal::{Goal, Held, Leg};
use crate::te::edge::{Edge, Room};
use crate::te::topology::NodeIndex;
use crate::te::tree::{Branch, Tree};
use crate::te::{LinkId, Path, Topology};

/// Where the way to the next hop may run.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    /// Over the link whose far end is the hop's address.
    NamedLink,
    Adjacent,
    InsideGroup,
    Anywhere,
    /// Also across members of the next hop, which only a route of strict hops can be made to do.
    PastMembers,
}

#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub(super) scope: Scope,
    /// The room needed up to the next hop.
    pub(super) own: Room,
    /// The room needed beyond it.
    pub(super) onward: Room,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost {
    /// Groups entered at a router in maintenance, and routers that a later hop leads back to.
    pub(super) faults: usize,
    /// Steps that the route would rather avoid.
    pub(super) avoided: usize,
    weight: u128,
}

pub(super) struct Plan {
    pub(super) path: Path,
    /// How many of its links lead to the next hop.
    pub(super) own_links: usize,
    /// How many of the hops that were looked for it does not reach.
    pub(super) unreached: usize,
    pub(super) cost: Cost,
    pub(super) rules: Rules,
}

impl Plan {
    pub(super) fn is_flawless(&self) -> bool {
        (self.unreached, self.cost.faults, self.cost.avoided) == (0, 0, 0)
    }
}

/// A bit for each leg, the next one lowest.
#[derive(Clone, Copy, Default)]
struct Legs(u32);

impl Legs {
    fn those(legs: &[&Leg], is_meant: impl Fn(&Leg) -> bool) -> Self {
        Self(legs.iter().rev().fold(0, |bits, leg| (bits << 1) | u32::from(is_meant(leg))))
    }

    /// Those after the first `reached`.
    fn after(self, reached: usize) -> u32 {
        u32::try_from(reached).map_or(0, |reached| self.0.unbounded_shr(reached))
    }
}

/// The network as one goal's searches see it.
pub(super) struct Map<'a> {
    topology: &'a Topology,
    goal: &'a Goal,
    start: NodeIndex,
    legs: Vec<&'a Leg>,
    /// How many legs a search is to reach.
    depth: usize,
    /// For each router, the legs that it is part of.
    memberships: Vec<Legs>,
    /// The legs that name one router.
    named: Legs,
}

impl<'a> Map<'a> {
    pub(super) fn new(topology: &'a Topology, goal: &'a Goal) -> Option<Self> {
        let start = topology.index(goal.from)?;
        let legs: Vec<_> = once(&goal.next).chain(&goal.later).collect();
        let named = Legs::those(&legs, |leg| leg.node.is_one_router());
        let depth = legs.len().min(named.0.trailing_zeros() as usize + 1);
        let memberships = (0..topology.router_count())
            .map(|router| Legs::those(&legs, |leg| topology.is_member(NodeIndex(router), leg.node)))
            .collect();
        Some(Self { topology, goal, start, legs, depth, memberships, named })
    }

    pub(super) fn looks_ahead(&self) -> bool {
        self.depth > 1
    }

    /// The cheapest way without loops that starts with the links `along`, among those that reach
    /// the most legs.
    pub(super) fn walk(&self, rules: Rules, along: &[LinkId], held: Held<'_>) -> Option<Plan> {
        let routers = self.topology.router_count();
        let mut tree = Tree::<Cost>::new(routers * (self.depth + 1), self.start.0);
        let (mut farthest, mut most_reached) = (None, 0);
        while let Some((vertex, cost)) = tree.settle() {
            let (reached, at) = (vertex / routers, NodeIndex(vertex % routers));
            if reached > most_reached {
                (farthest, most_reached) = (Some((vertex, cost)), reached);
            }
            if reached == self.depth {
                break;
            }
            // A way can cross itself only after it has met a leg; before, it is a shortest path.
            let crossed: Vec<_> = match reached > 0 || !along.is_empty() {
                true => tree.back_from(vertex).map(|branch| branch.link.0).collect(),
                false => Vec::new(),
            };
            let (room, held, required) = match reached {
                0 => (rules.own, held.own, along.get(crossed.len())),
                _ => (rules.onward, held.onward, None),
            };
            for (link, edge) in self.topology.placed_edges(at) {
                let to = edge.state.to;
                let is_open = edge.has(room, self.goal.constraints, held)
                    && required.is_none_or(|required| *required == edge.link.id)
                    && to != at
                    && !crossed.contains(&to)
                    && !self.goal.trail.has(self.topology, to);
                for then in self.reached_over(edge, reached, rules.scope).filter(|_| is_open) {
                    if let Some(cost) = self.cost_over(edge, reached, then, cost) {
                        let branch = Branch { parent: vertex, link };
                        tree.offer(then.min(self.depth) * routers + to.0, cost, branch);
                    }
                }
            }
        }
        let (end, cost) = farthest?;
        Some(Plan {
            path: self.topology.path_back(tree.back_from(end).map(|branch| branch.link)),
            own_links: tree.back_from(end).filter(|branch| branch.parent < routers).count(),
            unreached: self.depth - most_reached,
            cost,
            rules,
        })
    }

    /// How many legs can be reached after `edge`, when `reached` were before it.
    fn reached_over(
        &self,
        edge: Edge<'_>,
        reached: usize,
        scope: Scope,
    ) -> impl Iterator<Item = usize> + use<> {
        let (to, legs) = (edge.state.to, self.legs_of(edge));
        let met = legs.after(reached).trailing_ones() as usize;
        let is_in_group = || self.goal.through.is_some_and(|it| self.topology.is_member(to, it));
        let (arrives, passes) = match (reached.checked_sub(1), scope) {
            (None, Scope::NamedLink) => (self.goal.next.node.is(edge.link.id.remote), false),
            (None, Scope::Adjacent) => (true, false),
            (None, Scope::InsideGroup) => (true, met == 0 && is_in_group()),
            (None, Scope::Anywhere) => (true, met == 0),
            (None, Scope::PastMembers) => (true, true),
            (Some(last), _) => {
                let is_loose = self.legs.get(reached).is_some_and(|leg| leg.is_loose);
                (true, met == 0 && (is_loose || legs.after(last) & 1 == 1))
            }
        };
        (arrives && met > 0).then_some(reached + met).into_iter().chain(passes.then_some(reached))
    }

    /// `cost` with `edge`, which takes the legs reached from `before` to `after`, if it may be used.
    fn cost_over(&self, edge: Edge<'_>, before: usize, after: usize, cost: Cost) -> Option<Cost> {
        let exclusions = &self.legs.get(before)?.exclusions;
        let naming = Legs(self.legs_of(edge).0 & self.named.0);
        let is_named_later = naming.after(after) != 0;
        let is_named_now = naming.after(before).count_ones() > naming.after(after).count_ones();
        let is_unwanted = self.topology.is_in_maintenance(edge.state.to) && !is_named_now;
        if exclusions.bar(self.topology, edge) || (is_unwanted && after == before) {
            return None;
        }
        Some(Cost {
            faults: cost.faults + usize::from(is_unwanted) + usize::from(is_named_later),
            avoided: cost.avoided + usize::from(exclusions.avoid(self.topology, edge)),
            weight: cost.weight + edge.state.weight(),
        })
    }

    fn legs_of(&self, edge: Edge<'_>) -> Legs {
        self.memberships.get(edge.state.to.0).copied().unwrap_or_default()
    }
}
