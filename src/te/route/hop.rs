//! Each protocol's hops, as route selection sees them.

use core::net::IpAddr;

use super::Hop;
use crate::Prefix;
use crate::ldp::tlv::{CrHop, CrNode, ErHop, ErNode};
use crate::rsvp::route::{self, Exclusion};
use crate::te::topology::AbstractNode;
use crate::wire::List;

#[derive(Debug, PartialEq)]
pub enum Meaning<'a> {
    Node(AbstractNode),
    Tunnel,
    Label { is_upstream: bool },
    Exclusions(List<'a, Exclusion<'a>>),
    Unknown,
}

/// What route selection needs of a [`Hop`].
pub trait Sealed {
    /// Whether a route may arrive with a loose first hop that is still ahead.
    const FORWARDS_TO_LOOSE_FIRST_HOP: bool;

    /// Whether a hop of an unknown kind stops a route even while it is still ahead.
    const REFUSES_UNKNOWN_HOP_AHEAD: bool;

    fn meaning(&self) -> Meaning<'_>;

    fn is_loose_hop(&self) -> bool;

    fn strict_hop(address: IpAddr) -> Self;
}

impl Hop for CrHop<'_> {}

impl Sealed for CrHop<'_> {
    const FORWARDS_TO_LOOSE_FIRST_HOP: bool = true;
    const REFUSES_UNKNOWN_HOP_AHEAD: bool = false;

    fn meaning(&self) -> Meaning<'_> {
        match self.node {
            CrNode::Prefix(prefix) => Meaning::Node(AbstractNode::Prefix(prefix)),
            CrNode::AsNumber(number) => Meaning::Node(AbstractNode::AutonomousSystem(number)),
            _ => Meaning::Unknown,
        }
    }

    fn is_loose_hop(&self) -> bool {
        self.loose
    }

    fn strict_hop(address: IpAddr) -> Self {
        Self::strict(Prefix::host(address))
    }
}

impl Hop for ErHop<'_> {}

impl Sealed for ErHop<'_> {
    const FORWARDS_TO_LOOSE_FIRST_HOP: bool = true;
    const REFUSES_UNKNOWN_HOP_AHEAD: bool = true;

    fn meaning(&self) -> Meaning<'_> {
        match self.node {
            ErNode::Prefix(prefix) => Meaning::Node(AbstractNode::Prefix(prefix)),
            ErNode::AsNumber(number) => Meaning::Node(AbstractNode::AutonomousSystem(number)),
            ErNode::Lsp { .. } => Meaning::Tunnel,
            ErNode::Label { upstream, .. } => Meaning::Label { is_upstream: upstream },
            _ => Meaning::Unknown,
        }
    }

    fn is_loose_hop(&self) -> bool {
        self.loose
    }

    fn strict_hop(address: IpAddr) -> Self {
        Self::strict(Prefix::host(address))
    }
}

impl Hop for route::ErHop<'_> {}

impl Sealed for route::ErHop<'_> {
    const FORWARDS_TO_LOOSE_FIRST_HOP: bool = false;
    const REFUSES_UNKNOWN_HOP_AHEAD: bool = false;

    fn meaning(&self) -> Meaning<'_> {
        match self.node {
            route::ErNode::Prefix(prefix) => Meaning::Node(AbstractNode::Prefix(prefix)),
            route::ErNode::AsNumber(number) => {
                Meaning::Node(AbstractNode::AutonomousSystem(number))
            }
            route::ErNode::Unnumbered(interface) => {
                Meaning::Node(AbstractNode::Prefix(Prefix::host(interface.router_id)))
            }
            route::ErNode::Label { upstream, .. } => Meaning::Label { is_upstream: upstream },
            route::ErNode::Exclusions(exclusions) => Meaning::Exclusions(exclusions),
            _ => Meaning::Unknown,
        }
    }

    fn is_loose_hop(&self) -> bool {
        self.loose
    }

    fn strict_hop(address: IpAddr) -> Self {
        Self::strict(Prefix::host(address))
    }
}
