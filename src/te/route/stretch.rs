//! Reading a route as far as the next hop, and rewriting it for the next router.

use std::vec::Vec;

use super::exclusions::Exclusions;
use super::goal::{Leg, MOST_LEGS};
use super::hop::Meaning;
use super::{Error, Expansion, Hop, Step};
use crate::te::Topology;
use crate::te::topology::AbstractNode;

/// What is left to do once the hops that name this router are passed (steps 2 and 3).
pub(super) enum Reading<'r, H> {
    Done(Step<H>),
    Onward(Stretch<'r, H>),
}

/// The part of a route from this router to the first hop that it is not part of.
pub(super) struct Stretch<'r, H> {
    route: &'r [H],
    /// The last hop that this router is part of, and its position.
    current: Option<(usize, H)>,
    /// The positions of the labels that follow this router's hops.
    labels: Vec<usize>,
    pub(super) exclusions: Exclusions,
    /// The position of `next`.
    pub(super) position: usize,
    next: H,
    target: AbstractNode,
}

impl<'r, H: Hop> Reading<'r, H> {
    pub(super) fn of(
        route: &'r [H],
        is_here: impl Fn(AbstractNode) -> bool,
    ) -> Result<Self, Error> {
        let unknown = route.iter().position(|hop| hop.meaning() == Meaning::Unknown);
        if let Some(position) = unknown.filter(|_| H::REFUSES_UNKNOWN_HOP_AHEAD) {
            return Err(Error::UnknownHop { position });
        }
        let (mut current, mut labels) = (None, Vec::new());
        let (mut exclusions, mut first_exclusion) = (Exclusions::default(), None);
        for (position, &hop) in route.iter().enumerate() {
            match hop.meaning() {
                Meaning::Unknown => return Err(Error::UnknownHop { position }),
                Meaning::Label { .. } => add_label(route, position, &mut labels)?,
                Meaning::Exclusions(more) => {
                    first_exclusion.get_or_insert(position);
                    if !exclusions.add(more) {
                        return Err(Error::UnsupportedExclusion { position });
                    }
                }
                Meaning::Tunnel => {
                    let route = after(route, position).to_vec();
                    return match labels.first() {
                        Some(&position) => Err(Error::BadLabel { position }),
                        None => Ok(Self::Done(Step::Tunnel { hop, route })),
                    };
                }
                Meaning::Node(node) if is_here(node) => {
                    current = Some((position, hop));
                    (exclusions, first_exclusion) = (Exclusions::default(), None);
                }
                Meaning::Node(target) => {
                    let next = hop;
                    let stretch =
                        Stretch { route, current, labels, exclusions, position, next, target };
                    return Ok(Self::Onward(stretch));
                }
            }
        }
        // Exclusions hold until the next hop, so at the end they would be lost.
        if let Some(position) = first_exclusion {
            return Err(Error::UnknownHop { position });
        }
        current.ok_or(Error::Empty)?;
        Ok(Self::Done(match labels.first().and_then(|first| labelled_hop(route, *first)) {
            Some(&hop) => Step::Exit { hop, labels: hops_at(route, &labels) },
            None => Step::End,
        }))
    }
}

impl<H: Hop> Stretch<'_, H> {
    /// The group that this router is in, by the last hop that it is part of.
    pub(super) fn group(&self) -> Option<AbstractNode> {
        node(&self.current?.1).filter(|group| !group.is_one_router())
    }

    pub(super) fn first_label(&self) -> Option<usize> {
        self.labels.first().copied()
    }

    /// The address of this router that its labels follow.
    pub(super) fn labelled(&self) -> Option<AbstractNode> {
        node(labelled_hop(self.route, self.first_label()?)?)
    }

    pub(super) fn next_leg(&self) -> Leg {
        let exclusions = self.exclusions.clone();
        Leg { node: self.target, is_loose: self.next.is_loose_hop(), exclusions }
    }

    /// The legs after the next, as far as they can bear on it and this router can read them.
    pub(super) fn later_legs(&self) -> Vec<Leg> {
        let (mut legs, mut exclusions) = (Vec::new(), Exclusions::default());
        if self.target.is_one_router() && !self.next.is_loose_hop() && self.group().is_none() {
            return legs;
        }
        for hop in after(self.route, self.position) {
            match hop.meaning() {
                Meaning::Node(node) if legs.len() + 1 < MOST_LEGS => {
                    let exclusions = core::mem::take(&mut exclusions);
                    legs.push(Leg { node, is_loose: hop.is_loose_hop(), exclusions });
                }
                Meaning::Exclusions(more) if exclusions.add(more) => {}
                Meaning::Label { .. } => {}
                _ => break,
            }
        }
        legs
    }

    /// Step 6 and section 4.8.2: the step that sends the request along `way`.
    pub(super) fn forward(&self, topology: &Topology, way: Expansion) -> Result<Step<H>, Error> {
        let links = way.path.links();
        let unreachable = Error::BadStrictNode { position: self.position };
        let (&link, last) = links.first().zip(links.last()).ok_or(unreachable)?;
        let (arrives, ends_on_named_link) = (links.len() == 1, self.target.is(last.id.remote));

        // Labels after the far end of this router's own link are for that link.
        let mut rest = after(self.route, self.position);
        let is_label = |hop: &&H| matches!(hop.meaning(), Meaning::Label { .. });
        let labels_ahead = rest.iter().take_while(is_label).count();
        let takes_labels = arrives && ends_on_named_link;
        let mut labels = if takes_labels { self.labels.clone() } else { Vec::new() };
        for position in (self.position + 1..).take(labels_ahead) {
            add_label(self.route, position, &mut labels)?;
        }
        if takes_labels {
            rest = rest.get(labels_ahead..).unwrap_or_default();
        }
        let labels = hops_at(self.route, if takes_labels { &labels } else { &self.labels });

        let expands = way.goal.expands && way.goal.has_choice(topology);
        let mut route = Vec::with_capacity(links.len() + rest.len() + 1);
        if expands {
            route.extend(way.path.route::<H>());
            // A group stays, so that the LSP may go on through its other members.
            let stays = !self.target.is_one_router() || (labels_ahead > 0 && !ends_on_named_link);
            route.extend(stays.then_some(self.next));
        } else if arrives {
            route.push(self.next);
        } else {
            let is_in_group = (self.group().zip(topology.index(link.to)))
                .is_some_and(|(group, neighbour)| topology.is_member(neighbour, group));
            let kept = self.current.filter(|_| is_in_group).map(|(_, hop)| hop);
            route.push(kept.unwrap_or(H::strict_hop(link.id.remote)));
            route.extend(self.exclusion_hops().chain([self.next]));
        }
        route.extend(rest);
        Ok(Step::Forward { link, route, expansion: expands.then_some(way), labels })
    }

    fn exclusion_hops(&self) -> impl Iterator<Item = H> {
        let start = self.current.map_or(0, |(position, _)| position);
        let between = self.route.get(start..self.position).unwrap_or_default();
        between.iter().filter(|hop| matches!(hop.meaning(), Meaning::Exclusions(_))).copied()
    }
}

/// Adds the label at `position` to those for one link, if RFC 3473's section 5.1.1 allows it.
fn add_label<H: Hop>(route: &[H], position: usize, labels: &mut Vec<usize>) -> Result<(), Error> {
    let direction = |position: usize| route.get(position).map(H::meaning);
    let is_repeat = labels.iter().any(|earlier| direction(*earlier) == direction(position));
    let names_link =
        |hop: &H| !hop.is_loose_hop() && node(hop).is_some_and(AbstractNode::is_one_router);
    if is_repeat || !labelled_hop(route, position).is_some_and(names_link) {
        return Err(Error::BadLabel { position });
    }
    labels.push(position);
    Ok(())
}

/// The hop that the label at `position` follows.
fn labelled_hop<H: Hop>(route: &[H], position: usize) -> Option<&H> {
    route.get(..position)?.iter().rfind(|hop| !matches!(hop.meaning(), Meaning::Label { .. }))
}

fn hops_at<H: Hop>(route: &[H], positions: &[usize]) -> Vec<H> {
    positions.iter().filter_map(|position| route.get(*position)).copied().collect()
}

fn after<H>(route: &[H], position: usize) -> &[H] {
    route.get(position + 1..).unwrap_or_default()
}

fn node(hop: &impl Hop) -> Option<AbstractNode> {
    if let Meaning::Node(node) = hop.meaning() { Some(node) } else { None }
}
