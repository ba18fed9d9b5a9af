//! Following an explicit route: the next hop, and the route to pass on.
//!
//! One [`Selector`] serves cr-ldp-00 and RFC 3212 (sections 4.8.1 and 4.8.2 of each) and RSVP-TE
//! (RFC 3209, section 4.3.4). It takes a protocol's own hops and returns the same kind.
//!
//! ```
//! use core::net::Ipv4Addr;
//! use mpls_wire::Prefix;
//! use mpls_wire::ldp::tlv::ErHop;
//! use mpls_wire::te::route::{Selector, Step};
//! use mpls_wire::te::{Link, LinkId, Topology};
//!
//! let router = |n| Ipv4Addr::new(192, 0, 2, n);
//! let link = |n| Link::new(router(n), router(n + 1), LinkId::new([10, 0, n, 1], [10, 0, n, 2]));
//! let topology: Topology = (1..4).map(link).collect();
//!
//! let received = [2, 3, 4].map(|n| ErHop::strict(Prefix::host(router(n))));
//! let step = Selector::new(&topology, router(2)).receive(received)?;
//! let Step::Forward { link, route, .. } = step else { panic!() };
//! assert_eq!((link.to, &route[..]), (router(3), &received[1..]));
//! # Ok::<(), mpls_wire::te::route::Error>(())
//! ```

use core::net::Ipv4Addr;
use core::time::Duration;
use std::vec::Vec;

use super::edge::Edge;
use super::hop::{Meaning, Sealed};
use super::loose::MidPoint;
use super::search::Search;
use super::topology::{AbstractNode, NodeIndex};
use super::{Constraints, Link, Path, Topology};

/// A hop of an explicit route, in any of the protocols. Sealed.
pub trait Hop: Copy + Sealed {}

/// What to do with a request that carries an explicit route.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Step<H> {
    /// The route ends here, and is removed. If the LSP goes on, [`Selector::originate`] starts
    /// another.
    End,
    /// Send it over `link` with `route`, if admission to that link succeeds.
    #[non_exhaustive]
    Forward {
        /// The link to the next hop.
        link: Link,
        /// The route to send.
        route: Vec<H>,
        /// The path that an [`expanding`](Selector::expanding) selector put into the route.
        expansion: Option<Expansion>,
    },
    /// The next hop names an LSP (RFC 3212, section 4.7.4). Send `route` to that LSP's egress, or
    /// splice the two if `route` is empty.
    #[non_exhaustive]
    Tunnel {
        /// The hop that names the LSP.
        hop: H,
        /// The hops after it.
        route: Vec<H>,
    },
}

/// Why a route cannot be followed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It has no hops.
    #[error("the explicit route is empty")]
    Empty,
    /// This router is not part of its first hop.
    #[error("this router is not part of the explicit route's first hop")]
    BadInitialHop,
    /// A hop is withheld, or of a kind that names no routers. RFC 3212 refuses one anywhere in
    /// the route, and the others when they come to it.
    #[error("hop {position} of the explicit route names no router")]
    #[non_exhaustive]
    UnknownHop {
        /// The hop, counted from 0.
        position: usize,
    },
    /// A strict hop is neither adjacent nor reached through the hop before it.
    #[error("strict hop {position} of the explicit route is not adjacent")]
    #[non_exhaustive]
    BadStrictNode {
        /// The hop, counted from 0.
        position: usize,
    },
    /// No path that meets the constraints reaches a loose hop.
    #[error("no path reaches loose hop {position} of the explicit route")]
    #[non_exhaustive]
    BadLooseNode {
        /// The hop, counted from 0.
        position: usize,
    },
}

/// The path that a router computed to a loose hop, or through a group of routers.
///
/// A [`MidPoint`] keeps it, to look for a better one later.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Expansion {
    pub(super) goal: Goal,
    pub(super) path: Path,
}

impl Expansion {
    /// The path.
    pub fn path(&self) -> &Path {
        &self.path
    }
}

/// The question that an [`Expansion`] answers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Goal {
    from: Ipv4Addr,
    target: AbstractNode,
    /// The group that the path stays in until it reaches the target, if it can.
    through: Option<AbstractNode>,
    may_leave: bool,
    pub(super) constraints: Constraints,
}

impl Goal {
    /// Step 5: inside the current group if possible, and anywhere if the target is loose.
    pub(super) fn search(&self, topology: &Topology, held: &[Link]) -> Option<Path> {
        let from = topology.index(self.from)?;
        let search = Search { topology, from, constraints: self.constraints, held };
        let is_goal = |node| topology.is_member(node, self.target);
        let inside = self.through.and_then(|group| {
            search.run(is_goal, |_, to| topology.is_member(to, group) || is_goal(to), 1).pop()
        });
        inside.or_else(|| self.may_leave.then(|| search.run(is_goal, |_, _| true, 1).pop())?)
    }
}

/// One router's way of choosing next hops for one LSP.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Selector<'a> {
    topology: &'a Topology,
    router: Ipv4Addr,
    constraints: Constraints,
    expands: bool,
    replaced: Option<(&'a MidPoint, Duration)>,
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
        }
    }

    /// Searches only paths that meet `constraints`.
    ///
    /// The link to an adjacent strict hop is chosen even if it has no room: refusing is admission's
    /// job, which answers with feedback.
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

    /// Starts `route` at the ingress, which need not be part of its first hop.
    ///
    /// # Errors
    /// If the route is empty or its next hop cannot be reached.
    pub fn originate<H: Hop>(&self, route: impl IntoIterator<Item = H>) -> Result<Step<H>, Error> {
        let route: Vec<H> = route.into_iter().collect();
        if route.is_empty() { Err(Error::Empty) } else { self.advance(&route) }
    }

    /// Processes a `route` that came from upstream.
    ///
    /// # Errors
    /// Each of the specifications' outcomes, with the code that answers it.
    pub fn receive<H: Hop>(&self, route: impl IntoIterator<Item = H>) -> Result<Step<H>, Error> {
        let route: Vec<H> = route.into_iter().collect();
        let first = route.first().ok_or(Error::Empty)?;
        let may_be_ahead = first.is_loose_hop() && H::FORWARDS_TO_LOOSE_FIRST_HOP;
        match first.meaning() {
            Meaning::Node(node) if !self.is_part_of(node) && !may_be_ahead => {
                Err(Error::BadInitialHop)
            }
            _ => self.advance(&route),
        }
    }

    /// Steps 2 to 6.
    fn advance<H: Hop>(&self, route: &[H]) -> Result<Step<H>, Error> {
        let unknown = route.iter().position(|hop| hop.meaning() == Meaning::Unknown);
        if let Some(position) = unknown.filter(|_| H::REFUSES_UNKNOWN_HOP_AHEAD) {
            return Err(Error::UnknownHop { position });
        }
        let mut current = None;
        for (position, &hop) in route.iter().enumerate() {
            let rest = route.get(position + 1..).unwrap_or_default();
            match hop.meaning() {
                Meaning::Unknown => return Err(Error::UnknownHop { position }),
                Meaning::Tunnel => return Ok(Step::Tunnel { hop, route: rest.to_vec() }),
                Meaning::Node(node) if self.is_part_of(node) => current = Some((hop, node)),
                Meaning::Node(target) => {
                    return self.toward(current, (hop, target), rest).ok_or(
                        match hop.is_loose_hop() {
                            true => Error::BadLooseNode { position },
                            false => Error::BadStrictNode { position },
                        },
                    );
                }
            }
        }
        Ok(Step::End)
    }

    fn toward<H: Hop>(
        &self,
        current: Option<(H, AbstractNode)>,
        (next, target): (H, AbstractNode),
        rest: &[H],
    ) -> Option<Step<H>> {
        let forward = |link, before: &[H], expansion| {
            Some(Step::Forward { link, route: [before, rest].concat(), expansion })
        };
        let is_loose = next.is_loose_hop();
        // An expansion is recorded even for a neighbour, since a cheaper path may appear.
        if !(is_loose && self.expands)
            && let Some(link) = self.adjacent(target, is_loose, rest.first())
        {
            return forward(link, &[next], None);
        }
        let goal = Goal {
            from: self.router,
            target,
            through: current.map(|(_, group)| group).filter(|group| !group.is_one_router()),
            may_leave: is_loose,
            constraints: self.constraints,
        };
        let path = self.cached(goal).or_else(|| goal.search(self.topology, self.held()))?;
        let link = *path.links.first()?;
        if self.expands {
            let mut hops = path.route();
            // A group stays in the route, so that the LSP may go on through its other members.
            hops.extend((!target.is_one_router()).then_some(next));
            return forward(link, &hops, Some(Expansion { goal, path }));
        }
        let neighbour = self.topology.index(link.to)?;
        match current {
            Some((hop, group)) if self.topology.is_member(neighbour, group) => {
                forward(link, &[hop, next], None)
            }
            _ => forward(link, &[H::strict_hop(link.id.remote), next], None),
        }
    }

    /// Step 4: the link to a neighbour in `target`.
    fn adjacent(
        &self,
        target: AbstractNode,
        is_loose: bool,
        following: Option<&impl Hop>,
    ) -> Option<Link> {
        let here = self.here()?;
        let onward = following.filter(|_| !target.is_one_router());
        let onward = onward.and_then(|following| self.link_through(here, target, following));
        let fits = |edge: &Edge<'_>| edge.fits(self.constraints, self.held());
        let is_named = |edge: &Edge<'_>| match target {
            AbstractNode::Prefix(prefix) => {
                target.is_one_router() && prefix.contains(edge.link.id.remote)
            }
            AbstractNode::AutonomousSystem(_) => false,
        };
        let best = (self.topology.edges(here))
            .filter(|edge| {
                self.topology.is_member(edge.state.to, target) && (!is_loose || fits(edge))
            })
            .min_by_key(|edge| (!is_named(edge), !fits(edge), edge.link.cost()));
        onward.or(best.map(|edge| *edge.link))
    }

    /// The link into `group` on the best path through it to the `following` hop (appendix A.2).
    fn link_through(
        &self,
        from: NodeIndex,
        group: AbstractNode,
        following: &impl Hop,
    ) -> Option<Link> {
        let Meaning::Node(following) = following.meaning() else { return None };
        let topology = self.topology;
        let is_goal = |node| node != from && topology.is_member(node, following);
        let may_step = |at, to| topology.is_member(to, group) || (at != from && is_goal(to));
        let search = Search { topology, from, constraints: self.constraints, held: self.held() };
        search.run(is_goal, may_step, 1).pop()?.links.first().copied()
    }

    fn cached(&self, goal: Goal) -> Option<Path> {
        let (old, now) = self.replaced?;
        let cached = &old.cached(now).filter(|cached| cached.goal == goal)?.path;
        self.topology.admits_sharing(cached, self.constraints, self.held()).then(|| cached.clone())
    }

    fn held(&self) -> &[Link] {
        match self.replaced {
            Some((old, _)) if old.current.goal.constraints == self.constraints => {
                &old.current.path.links
            }
            _ => &[],
        }
    }

    fn here(&self) -> Option<NodeIndex> {
        self.topology.index(self.router)
    }

    fn is_part_of(&self, node: AbstractNode) -> bool {
        match (self.here(), node) {
            (Some(here), _) => self.topology.is_member(here, node),
            (None, AbstractNode::Prefix(prefix)) => prefix.contains(self.router.into()),
            (None, AbstractNode::AutonomousSystem(_)) => false,
        }
    }
}

impl Path {
    /// The explicit route that follows it: a strict hop for the far end of each link.
    pub fn route<H: Hop>(&self) -> Vec<H> {
        self.links.iter().map(|link| H::strict_hop(link.id.remote)).collect()
    }
}
