//! Why a route cannot be followed, and each protocol's code for that.

use crate::ldp::StatusCode;
use crate::rsvp::ErrorValue;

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
    /// The request has been here before, has crossed too many routers, or is to go back to one.
    #[error("the request runs in a loop")]
    Loop,
    /// A label does not follow a strict hop that names a link out, or is the second for its
    /// direction.
    #[error("the label at hop {position} of the explicit route is for no link")]
    #[non_exhaustive]
    BadLabel {
        /// The hop, counted from 0.
        position: usize,
    },
    /// The route excludes this router from the way to its next hop.
    #[error("the explicit route excludes this router")]
    LocalNodeExcluded,
    /// Every way to a hop crosses something that the route excludes.
    #[error("exclusions block every way to hop {position} of the explicit route")]
    #[non_exhaustive]
    BlockedByExclusion {
        /// The hop, counted from 0.
        position: usize,
    },
    /// The route excludes more than 64 things before one hop, or one that a
    /// [`Topology`](crate::te::Topology) cannot tell, such as a shared risk link group.
    #[error("the exclusions at hop {position} of the explicit route cannot be honoured")]
    #[non_exhaustive]
    UnsupportedExclusion {
        /// The hop, counted from 0.
        position: usize,
    },
}

impl Error {
    /// The status of the Notification that reports it, in either CR-LDP.
    pub const fn status_code(&self) -> StatusCode {
        match self {
            Self::Empty | Self::BadLabel { .. } => StatusCode::BAD_EXPLICIT_ROUTING_TLV,
            Self::UnknownHop { .. }
            | Self::LocalNodeExcluded
            | Self::BlockedByExclusion { .. }
            | Self::UnsupportedExclusion { .. } => StatusCode::NO_ROUTE,
            Self::Loop => StatusCode::LOOP_DETECTED,
            Self::BadInitialHop => StatusCode::BAD_INITIAL_ER_HOP,
            Self::BadStrictNode { .. } => StatusCode::BAD_STRICT_NODE,
            Self::BadLooseNode { .. } => StatusCode::BAD_LOOSE_NODE,
        }
    }

    /// The error of the PathErr that reports it, in RSVP-TE.
    pub const fn error_value(&self) -> ErrorValue {
        match self {
            Self::Empty | Self::UnknownHop { .. } | Self::BadLabel { .. } => {
                ErrorValue::BAD_EXPLICIT_ROUTE
            }
            Self::Loop => ErrorValue::ROUTING_LOOP,
            Self::LocalNodeExcluded => ErrorValue::LOCAL_NODE_EXCLUDED,
            Self::BlockedByExclusion { .. } => ErrorValue::ROUTE_BLOCKED_BY_EXCLUSION,
            Self::UnsupportedExclusion { .. } => ErrorValue::EXRS_TOO_COMPLEX,
            Self::BadInitialHop => ErrorValue::BAD_INITIAL_SUBOBJECT,
            Self::BadStrictNode { .. } => ErrorValue::BAD_STRICT_NODE,
            Self::BadLooseNode { .. } => ErrorValue::BAD_LOOSE_NODE,
        }
    }
}
