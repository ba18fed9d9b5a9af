//! Routers, and the links and paths between them.

use core::fmt;
use core::net::{IpAddr, Ipv4Addr};
use std::vec::Vec;

use crate::AsNumber;
use crate::ldp::tlv::UnreservedBandwidth;

/// One direction of a link, named by the interface addresses at its ends.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct LinkId {
    /// The interface that sends.
    pub local: IpAddr,
    /// The interface that receives.
    pub remote: IpAddr,
}

impl LinkId {
    /// The direction from `local` to `remote`.
    pub fn new(local: impl Into<IpAddr>, remote: impl Into<IpAddr>) -> Self {
        Self { local: local.into(), remote: remote.into() }
    }

    /// The other direction.
    #[must_use]
    pub const fn reversed(self) -> Self {
        Self { local: self.remote, remote: self.local }
    }
}

impl fmt::Display for LinkId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} -> {}", self.local, self.remote)
    }
}

/// One direction of a link, as the IGP floods it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Link {
    /// Its interface addresses.
    pub id: LinkId,
    /// The ID of the router that sends.
    pub from: Ipv4Addr,
    /// The ID of the router that receives.
    pub to: Ipv4Addr,
    /// Its cost. 0 counts as 1, since a free link would let equal-cost next hops form a loop.
    pub metric: u32,
    /// What can still be reserved at each setup priority. An unusable value counts as none.
    pub unreserved: UnreservedBandwidth,
}

impl Link {
    /// A link with a metric of 1 and no bandwidth to reserve.
    pub fn new(from: impl Into<Ipv4Addr>, to: impl Into<Ipv4Addr>, id: LinkId) -> Self {
        Self {
            id,
            from: from.into(),
            to: to.into(),
            metric: 1,
            unreserved: UnreservedBandwidth::ZERO,
        }
    }

    /// The same link at another cost.
    #[must_use]
    pub const fn with_metric(self, metric: u32) -> Self {
        Self { metric, ..self }
    }

    /// The same link with other bandwidths.
    #[must_use]
    pub fn with_unreserved(self, unreserved: impl Into<UnreservedBandwidth>) -> Self {
        Self { unreserved: unreserved.into(), ..self }
    }

    /// The other direction, with the same metric and bandwidths.
    #[must_use]
    pub const fn reversed(self) -> Self {
        Self { id: self.id.reversed(), from: self.to, to: self.from, ..self }
    }

    pub(super) fn cost(&self) -> u64 {
        self.metric.max(1).into()
    }
}

/// What explicit routes can know a router by, beside its ID and its links' addresses.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Router {
    /// Its router ID.
    pub id: Ipv4Addr,
    /// Further addresses, such as an IPv6 loopback.
    pub addresses: Vec<IpAddr>,
    /// The autonomous system that it is in.
    pub as_number: Option<AsNumber>,
}

impl Router {
    /// A router that is known by its ID alone.
    pub fn new(id: impl Into<Ipv4Addr>) -> Self {
        Self { id: id.into(), addresses: Vec::new(), as_number: None }
    }

    /// The same router with one more address.
    #[must_use]
    pub fn with_address(mut self, address: impl Into<IpAddr>) -> Self {
        self.addresses.push(address.into());
        self
    }

    /// The same router in an autonomous system.
    #[must_use]
    pub fn with_as_number(self, as_number: AsNumber) -> Self {
        Self { as_number: Some(as_number), ..self }
    }
}

/// A path without loops that a [`Topology`](super::Topology) found.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Path {
    pub(super) links: Vec<Link>,
}

impl Path {
    /// Its links in order, as they were flooded. A path from a router to itself has none.
    pub fn links(&self) -> &[Link] {
        &self.links
    }

    /// The sum of its links' metrics.
    pub fn cost(&self) -> u64 {
        self.links.iter().map(Link::cost).sum()
    }
}
