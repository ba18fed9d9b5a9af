//! What an RSVP route excludes between two of its hops (RFC 4874, section 4).

use std::vec::Vec;

use crate::Prefix;
use crate::rsvp::route::{Excluded, Exclusion, ExclusionAttribute};
use crate::te::Topology;
use crate::te::edge::Edge;
use crate::te::topology::{AbstractNode, NodeIndex};

/// A search tests each link against each of them.
const MOST: usize = 64;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(in crate::te) struct Exclusions {
    barred: Vec<Resource>,
    avoided: Vec<Resource>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Resource {
    Routers(AbstractNode),
    /// The links that have either end in this prefix.
    Links(Prefix),
}

impl Exclusions {
    /// Adds `exclusions`, and says whether a search can honour all that are mandatory.
    pub(super) fn add<'a>(&mut self, exclusions: impl IntoIterator<Item = Exclusion<'a>>) -> bool {
        exclusions.into_iter().all(|exclusion| {
            let Some(resource) = Resource::of(exclusion.resource) else { return exclusion.avoid };
            let list = if exclusion.avoid { &mut self.avoided } else { &mut self.barred };
            list.push(resource);
            self.barred.len() + self.avoided.len() <= MOST
        })
    }

    pub(super) fn bar_router(&self, topology: &Topology, router: NodeIndex) -> bool {
        self.barred.iter().any(|resource| match resource {
            Resource::Routers(group) => topology.is_member(router, *group),
            Resource::Links(_) => false,
        })
    }

    /// Whether they forbid `edge` or the router that it leads to.
    pub(super) fn bar(&self, topology: &Topology, edge: Edge<'_>) -> bool {
        self.barred.iter().any(|resource| resource.is_met_by(topology, edge))
    }

    /// Whether they would rather do without `edge` or the router that it leads to.
    pub(super) fn avoid(&self, topology: &Topology, edge: Edge<'_>) -> bool {
        self.avoided.iter().any(|resource| resource.is_met_by(topology, edge))
    }
}

impl Resource {
    /// `None` for what the database does not hold: risk groups and interface numbers.
    fn of(excluded: Excluded<'_>) -> Option<Self> {
        Some(match excluded {
            Excluded::Prefix(prefix, ExclusionAttribute::INTERFACE) => Self::Links(prefix),
            Excluded::Prefix(prefix, ExclusionAttribute::NODE) => {
                Self::Routers(AbstractNode::Prefix(prefix))
            }
            Excluded::Unnumbered(interface, ExclusionAttribute::NODE) => {
                Self::Routers(AbstractNode::Prefix(Prefix::host(interface.router_id)))
            }
            Excluded::AsNumber(number) => Self::Routers(AbstractNode::AutonomousSystem(number)),
            _ => return None,
        })
    }

    fn is_met_by(self, topology: &Topology, edge: Edge<'_>) -> bool {
        match self {
            Self::Routers(group) => topology.is_member(edge.state.to, group),
            Self::Links(prefix) => {
                prefix.contains(edge.link.id.local) || prefix.contains(edge.link.id.remote)
            }
        }
    }
}
