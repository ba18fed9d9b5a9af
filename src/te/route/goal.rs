//! Which way to a route's next hop is the best.

use core::net::Ipv4Addr;
use std::boxed::Box;
use std::vec::Vec;

use super::Trail;
use super::exclusions::Exclusions;
use super::walk::{Map, Plan, Rules, Scope};
use crate::te::edge::{Edge, Room};
use crate::te::topology::AbstractNode;
use crate::te::{Constraints, Link, LinkId, Path, Topology};

/// How many hops of a route a search looks at: one for each bit of a router's memberships.
pub(super) const MOST_LEGS: usize = u32::BITS as usize;

/// The room needed up to the next hop and beyond it, best first. The links beyond are other
/// routers' to choose and to admit, so a way on that looks full still beats none.
const ROOMS: [(Room, Room); 6] = [
    (Room::Free, Room::Free),
    (Room::Free, Room::ByBumping),
    (Room::ByBumping, Room::ByBumping),
    (Room::Free, Room::Any),
    (Room::ByBumping, Room::Any),
    (Room::Any, Room::Any),
];

/// The path that a router computed to a loose hop, or into or through a group of routers.
///
/// A [`MidPoint`](crate::te::loose::MidPoint) keeps it, to look for a better one later.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Expansion {
    pub(in crate::te) goal: Box<Goal>,
    pub(in crate::te) path: Path,
    /// The links by which the LSP is expected to go on through a group.
    pub(in crate::te) onward: Vec<Link>,
}

impl Expansion {
    /// The path.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The way that an LSP on this one should move to, if there is one.
    pub(in crate::te) fn improve(&self, topology: &Topology) -> Option<Self> {
        self.goal.improve(topology, self.held())
    }

    pub(super) fn held(&self) -> Held<'_> {
        Held { own: &self.path.links, onward: &self.onward }
    }

    /// Whether it can still be taken without any last resort.
    pub(super) fn is_clear(&self, topology: &Topology, held: Held<'_>) -> bool {
        let end = self.path.links.last().and_then(|link| topology.index(link.to));
        let is_named = self.goal.next.node.is_one_router();
        let onward = Path { links: self.onward.clone() };
        topology.has(Room::Free, &self.path, self.goal.constraints, held.own)
            && topology.has(Room::Any, &onward, self.goal.constraints, held.onward)
            && (is_named || !end.is_some_and(|end| topology.is_in_maintenance(end)))
    }
}

/// The links on which an LSP has its bandwidth already.
#[derive(Clone, Copy, Default)]
pub(super) struct Held<'a> {
    /// Up to the next hop.
    pub(super) own: &'a [Link],
    /// Beyond it, as far as this router can tell.
    pub(super) onward: &'a [Link],
}

/// A hop of a route, and what the way to it must keep off.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Leg {
    pub(super) node: AbstractNode,
    pub(super) is_loose: bool,
    pub(super) exclusions: Exclusions,
}

/// The question that an [`Expansion`] answers.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(in crate::te) struct Goal {
    pub(super) from: Ipv4Addr,
    /// The group that the path stays in until it reaches the next hop, if it can.
    pub(super) through: Option<AbstractNode>,
    pub(super) next: Leg,
    pub(super) later: Vec<Leg>,
    /// The link that the route gives labels for.
    pub(super) first_link: Option<LinkId>,
    pub(super) trail: Trail,
    pub(super) constraints: Constraints,
    pub(super) expands: bool,
}

impl Goal {
    /// Whether the route leaves this router a choice of routers to cross.
    pub(super) fn has_choice(&self, topology: &Topology) -> bool {
        self.next.is_loose
            || !self.next.node.is_one_router()
            || (self.through.is_some() && self.named_link(topology).is_none())
    }

    /// Steps 4 and 5.
    pub(super) fn choose(&self, topology: &Topology, held: Held<'_>) -> Option<Expansion> {
        let plan = self.has_choice(topology).then(|| self.best(&Map::new(topology, self)?, held));
        match plan.flatten() {
            Some(plan) => Some(self.expansion(plan)),
            None if self.next.is_loose => None,
            None => {
                let path = Path { links: std::vec![self.adjacent(topology, held)?] };
                Some(Expansion { goal: Box::new(self.clone()), path, onward: Vec::new() })
            }
        }
    }

    /// The best way, if it beats going on over the links that the LSP has up to its next hop.
    pub(super) fn improve(&self, topology: &Topology, held: Held<'_>) -> Option<Expansion> {
        let map = Map::new(topology, self)?;
        let best = self.best(&map, held).filter(|plan| plan.rules.own != Room::Any)?;
        let in_use: Vec<_> = held.own.iter().map(|link| link.id).collect();
        // Its own bandwidth may be what fills the links ahead, so they count as free.
        let rules = Rules { scope: self.scopes().last()?, own: Room::Any, onward: Room::Any };
        let present = map.walk(rules, &in_use, held);
        let merit = |plan: &Plan| (plan.unreached, plan.cost.faults, plan.path.cost());
        let is_same = best.path.links.iter().map(|link| link.id).take(in_use.len()).eq(in_use);
        let is_better = present.is_none_or(|present| merit(&best) < merit(&present));
        (is_better && !is_same).then(|| self.expansion(best))
    }

    /// Of the cheapest ways under each of the rules, the one that gives up least.
    fn best(&self, map: &Map<'_>, held: Held<'_>) -> Option<Plan> {
        let shortfall = |plan: &Plan| {
            let Rules { own, onward, .. } = plan.rules;
            (plan.unreached, own == Room::Any, plan.cost.faults, onward, own, plan.cost.avoided)
        };
        let mut best: Option<Plan> = None;
        for (own, onward) in ROOMS {
            let is_repeat = ([own, onward].contains(&Room::ByBumping)
                && !self.constraints.may_bump())
                || (own != onward && !map.looks_ahead());
            // Only an adjacent strict hop is asked for what it seems not to have.
            let is_allowed = |scope: &Scope| {
                own != Room::Any || (*scope == Scope::Adjacent && !self.next.is_loose)
            };
            for scope in self.scopes().filter(is_allowed).filter(|_| !is_repeat) {
                let plan = map.walk(Rules { scope, own, onward }, self.first_link.as_slice(), held);
                best = best.into_iter().chain(plan).min_by_key(shortfall);
                if best.as_ref().is_some_and(Plan::is_flawless) {
                    return best;
                }
            }
        }
        best
    }

    /// Where the way to the next hop may run, narrowest first.
    fn scopes(&self) -> impl Iterator<Item = Scope> {
        let Leg { node, is_loose, .. } = self.next;
        // An expansion takes the cheapest way even to a neighbour, as its re-evaluation will.
        let takes_neighbour = !(is_loose && self.expands);
        let scopes = [
            (Scope::NamedLink, takes_neighbour && node.is_one_router()),
            (Scope::Adjacent, takes_neighbour),
            (Scope::InsideGroup, self.through.is_some()),
            (Scope::Anywhere, is_loose),
            (Scope::PastMembers, is_loose && self.expands && !node.is_one_router()),
        ];
        scopes.into_iter().filter_map(|(scope, applies)| applies.then_some(scope))
    }

    /// The best link to a strict next hop, whatever its state.
    fn adjacent(&self, topology: &Topology, held: Held<'_>) -> Option<Link> {
        let is_allowed = |edge: &Edge<'_>| {
            self.first_link.is_none_or(|first| first == edge.link.id)
                && !self.trail.has(topology, edge.state.to)
                && !self.next.exclusions.bar(topology, *edge)
        };
        if let Some(named) = self.named_link(topology) {
            return is_allowed(&named).then_some(*named.link);
        }
        let lacks = |edge: &Edge<'_>, room| !edge.has(room, self.constraints, held.own);
        let best = (topology.edges(topology.index(self.from)?))
            .filter(|edge| topology.is_member(edge.state.to, self.next.node) && is_allowed(edge))
            .min_by_key(|edge| {
                let lacks = [Room::Any, Room::ByBumping, Room::Free].map(|room| lacks(edge, room));
                (lacks, self.next.exclusions.avoid(topology, *edge), edge.link.cost())
            });
        best.map(|edge| *edge.link)
    }

    /// This router's link whose far end is the next hop's address.
    fn named_link<'t>(&self, topology: &'t Topology) -> Option<Edge<'t>> {
        let mut edges = topology.edges(topology.index(self.from)?);
        edges.find(|edge| self.next.node.is(edge.link.id.remote))
    }

    fn expansion(&self, Plan { mut path, own_links, .. }: Plan) -> Expansion {
        let onward = path.links.split_off(own_links);
        Expansion { goal: Box::new(self.clone()), path, onward }
    }
}
