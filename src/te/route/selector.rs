//! The steps by which a router chooses its next hop.

use core::net::Ipv4Addr;
use core::time::Duration;
use std::vec::Vec;

use super::exclusions::Exclusions;
use super::goal::{Goal, Held};
use super::hop::Meaning;
use super::stretch::{Reading, Stretch};
use super::{Error, Expansion, Hop, Step, Trail};
use crate::te::loose::MidPoint;
use crate::te::topology::{AbstractNode, NodeIndex};
use crate::te::{Constraints, Link, Topology};

/// One router's way of choosing next hops for one LSP.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Selector<'a> {
    topology: &'a Topology,
    router: Ipv4Addr,
    constraints: Constraints,
    expands: bool,
    replaced: Option<(&'a MidPoint, Duration)>,
    trail: Option<&'a Trail>,
}

impl<'a> Selector<'a> {
    /// Chooses for `router`, from what it knows of the network.
    pub fn new(topology: &'a Topology, router: Ipv4Addr) -> Self {
        Self {
            topology,
            router,
            constraints: Constraints::default(),
            expands: false,
            replaced: None,
            trail: None,
        }
    }

    /// Searches only paths that meet `constraints`.
    ///
    /// The link to an adjacent strict hop is chosen even if it has no room, when there is no other
    /// way: refusing is admission's job, which answers with feedback.
    #[must_use]
    pub const fn with_constraints(self, constraints: Constraints) -> Self {
        Self { constraints, ..self }
    }

    /// Writes the whole path to the next hop of the route into it, as strict hops (section 4.8.2;
    /// loose-path-reopt-01, section 3). Otherwise each router on the way chooses for itself.
    #[must_use]
    pub const fn expanding(self) -> Self {
        Self { expands: true, ..self }
    }

    /// Routes the LSP that replaces `old` by make-before-break.
    ///
    /// Under the same constraints, it shares `old`'s bandwidth on the links that `old` uses, and
    /// takes `old`'s [cached](MidPoint::cached) path without a search if that still serves.
    #[must_use]
    pub const fn replacing(self, old: &'a MidPoint, now: Duration) -> Self {
        Self { replaced: Some((old, now)), ..self }
    }

    /// Keeps the request away from the routers that it has crossed. Without this, the best way to a
    /// loose hop may lead back upstream.
    #[must_use]
    pub const fn avoiding(self, trail: &'a Trail) -> Self {
        Self { trail: Some(trail), ..self }
    }

    /// Starts `route` at the ingress, which need not be part of its first hop.
    ///
    /// # Errors
    /// If the route is empty or its next hop cannot be reached.
    pub fn originate<H: Hop>(&self, route: impl IntoIterator<Item = H>) -> Result<Step<H>, Error> {
        self.advance(&Vec::from_iter(route), self.held())
    }

    /// Processes a `route` that came from upstream.
    ///
    /// # Errors
    /// Each of the specifications' outcomes, with the code that answers it.
    pub fn receive<H: Hop>(&self, route: impl IntoIterator<Item = H>) -> Result<Step<H>, Error> {
        if self.trail.is_some_and(|trail| self.is_on(trail)) {
            return Err(Error::Loop);
        }
        let route: Vec<H> = route.into_iter().collect();
        let first = route.first().ok_or(Error::Empty)?;
        let may_be_ahead = first.is_loose_hop() && H::FORWARDS_TO_LOOSE_FIRST_HOP;
        match first.meaning() {
            Meaning::Node(node) if !self.is_part_of(node) && !may_be_ahead => {
                Err(Error::BadInitialHop)
            }
            Meaning::Exclusions(_) => Err(Error::BadInitialHop),
            Meaning::Label { .. } => Err(Error::BadStrictNode { position: 0 }),
            _ => self.advance(&route, self.held()),
        }
    }

    /// After routing has changed: the new step for an established CR-LSP, or `None` if it stays
    /// (cr-ldp-00, section 4.1; RFC 3212, section 2.4).
    ///
    /// `route` is what this router received or originated. `in_use` is what it chose: the links of
    /// its [`Expansion`], or else its one link. A pinned LSP moves only when one of those is gone
    /// from the database. Any other also moves to a cheaper way, or off one in maintenance.
    ///
    /// # Errors
    /// If a link is gone, and the route cannot be followed without it.
    pub fn reroute<H: Hop>(
        &self,
        route: impl IntoIterator<Item = H>,
        in_use: &[Link],
        is_pinned: bool,
    ) -> Result<Option<Step<H>>, Error> {
        let (route, held) = (Vec::from_iter(route), Held { own: in_use, onward: &[] });
        let is_gone = |link: &Link| !self.topology.has_link(link.id);
        if in_use.is_empty() || in_use.iter().any(is_gone) {
            return self.advance(&route, held).map(Some);
        }
        if is_pinned {
            return Ok(None);
        }
        let Reading::Onward(stretch) = self.read(&route)? else { return Ok(None) };
        let goal = self.goal(&stretch);
        let better = goal.has_choice(self.topology).then(|| goal.improve(self.topology, held));
        better.flatten().map(|better| stretch.forward(self.topology, better)).transpose()
    }

    /// Steps 2 to 6.
    fn advance<H: Hop>(&self, route: &[H], held: Held<'_>) -> Result<Step<H>, Error> {
        let stretch = match self.read(route)? {
            Reading::Done(step) => return Ok(step),
            Reading::Onward(stretch) => stretch,
        };
        if self.here().is_some_and(|here| stretch.exclusions.bar_router(self.topology, here)) {
            return Err(Error::LocalNodeExcluded);
        }
        let goal = self.goal(&stretch);
        match self.cached(&goal).or_else(|| goal.choose(self.topology, held)) {
            Some(way) => stretch.forward(self.topology, way),
            None => Err(self.obstacle(&stretch, goal, held)),
        }
    }

    fn read<'r, H: Hop>(&self, route: &'r [H]) -> Result<Reading<'r, H>, Error> {
        Reading::of(route, |node| self.is_part_of(node))
    }

    fn goal<H: Hop>(&self, stretch: &Stretch<'_, H>) -> Goal {
        let labelled_link = stretch.labelled().zip(self.here()).and_then(|(interface, here)| {
            self.topology.edges(here).map(|edge| edge.link.id).find(|id| interface.is(id.local))
        });
        Goal {
            from: self.router,
            through: stretch.group(),
            next: stretch.next_leg(),
            later: stretch.later_legs(),
            first_link: labelled_link,
            trail: self.trail.cloned().unwrap_or_default(),
            constraints: self.constraints,
            expands: self.expands,
        }
    }

    /// Why there is no way to `goal`.
    fn obstacle<H: Hop>(&self, stretch: &Stretch<'_, H>, mut goal: Goal, held: Held<'_>) -> Error {
        let (topology, position, target) = (self.topology, stretch.position, goal.next.node);
        let is_behind = |node| topology.is_member(node, target) && goal.trail.has(topology, node);
        if target.is_one_router() && (0..topology.router_count()).map(NodeIndex).any(is_behind) {
            return Error::Loop;
        }
        if let Some(position) = goal.first_link.take().and(stretch.first_label())
            && goal.choose(topology, held).is_some()
        {
            return Error::BadLabel { position };
        }
        if core::mem::take(&mut goal.next.exclusions) != Exclusions::default()
            && goal.choose(topology, held).is_some()
        {
            return Error::BlockedByExclusion { position };
        }
        match goal.next.is_loose {
            true => Error::BadLooseNode { position },
            false => Error::BadStrictNode { position },
        }
    }

    fn cached(&self, goal: &Goal) -> Option<Expansion> {
        let (old, now) = self.replaced?;
        let cached = old.cached(now).filter(|cached| *cached.goal == *goal)?;
        cached.is_clear(self.topology, self.held()).then(|| cached.clone())
    }

    fn held(&self) -> Held<'a> {
        match self.replaced {
            Some((old, _)) if old.current.goal.constraints == self.constraints => {
                old.current.held()
            }
            _ => Held::default(),
        }
    }

    fn here(&self) -> Option<NodeIndex> {
        self.topology.index(self.router)
    }

    fn is_on(&self, trail: &Trail) -> bool {
        trail.has_address(self.router.into())
            || self.here().is_some_and(|here| trail.has(self.topology, here))
    }

    fn is_part_of(&self, node: AbstractNode) -> bool {
        match (self.here(), node) {
            (Some(here), _) => self.topology.is_member(here, node),
            (None, AbstractNode::Prefix(prefix)) => prefix.contains(self.router.into()),
            (None, AbstractNode::AutonomousSystem(_)) => false,
        }
    }
}
