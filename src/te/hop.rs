//! Each protocol's hops and error codes, as route selection sees them.

use core::net::IpAddr;

use super::route::{Error, Hop};
use super::topology::AbstractNode;
use crate::Prefix;
use crate::ldp::StatusCode;
use crate::ldp::tlv::{CrHop, CrNode, ErHop, ErNode};
use crate::rsvp::{ErrorValue, route};

#[derive(Debug, PartialEq)]
pub enum Meaning {
    Node(AbstractNode),
    Tunnel,
    Unknown,
}

/// What route selection needs of a [`Hop`].
pub trait Sealed {
    /// Whether a route may arrive with a loose first hop that is still ahead.
    const FORWARDS_TO_LOOSE_FIRST_HOP: bool;

    /// Whether a hop of an unknown kind stops a route even while it is still ahead.
    const REFUSES_UNKNOWN_HOP_AHEAD: bool;

    fn meaning(&self) -> Meaning;

    fn is_loose_hop(&self) -> bool;

    fn strict_hop(address: IpAddr) -> Self;
}

impl Hop for CrHop<'_> {}

impl Sealed for CrHop<'_> {
    const FORWARDS_TO_LOOSE_FIRST_HOP: bool = true;
    const REFUSES_UNKNOWN_HOP_AHEAD: bool = false;

    fn meaning(&self) -> Meaning {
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

    fn meaning(&self) -> Meaning {
        match self.node {
            ErNode::Prefix(prefix) => Meaning::Node(AbstractNode::Prefix(prefix)),
            ErNode::AsNumber(number) => Meaning::Node(AbstractNode::AutonomousSystem(number)),
            ErNode::Lsp { .. } => Meaning::Tunnel,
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

    fn meaning(&self) -> Meaning {
        match self.node {
            route::ErNode::Prefix(prefix) => Meaning::Node(AbstractNode::Prefix(prefix)),
            route::ErNode::AsNumber(number) => {
                Meaning::Node(AbstractNode::AutonomousSystem(number))
            }
            route::ErNode::Unnumbered(interface) => {
                Meaning::Node(AbstractNode::Prefix(Prefix::host(interface.router_id)))
            }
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

impl Error {
    /// The status of the Notification that reports it, in either CR-LDP.
    pub const fn status_code(&self) -> StatusCode {
        match self {
            Self::Empty => StatusCode::BAD_EXPLICIT_ROUTING_TLV,
            Self::UnknownHop { .. } => StatusCode::NO_ROUTE,
            Self::BadInitialHop => StatusCode::BAD_INITIAL_ER_HOP,
            Self::BadStrictNode { .. } => StatusCode::BAD_STRICT_NODE,
            Self::BadLooseNode { .. } => StatusCode::BAD_LOOSE_NODE,
        }
    }

    /// The error of the PathErr that reports it, in RSVP-TE.
    pub const fn error_value(&self) -> ErrorValue {
        match self {
            Self::Empty | Self::UnknownHop { .. } => ErrorValue::BAD_EXPLICIT_ROUTE,
            Self::BadInitialHop => ErrorValue::BAD_INITIAL_SUBOBJECT,
            Self::BadStrictNode { .. } => ErrorValue::BAD_STRICT_NODE,
            Self::BadLooseNode { .. } => ErrorValue::BAD_LOOSE_NODE,
        }
    }
}
