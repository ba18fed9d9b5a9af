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

mod error;
mod exclusions;
mod goal;
mod hop;
mod loops;
mod selector;
mod stretch;
mod trail;
mod walk;

use std::vec::Vec;

use super::{Link, Path};
use hop::Sealed;

pub use error::Error;
pub use goal::Expansion;
pub use loops::{LoopDetection, Traversal};
pub use selector::Selector;
pub use trail::Trail;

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
        /// The hops that give the labels to use on `link`, at most one for each direction. They
        /// are no longer in `route` (RFC 3473, section 5.1.1; RFC 3472, section 5.1).
        labels: Vec<H>,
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
    /// As [`End`](Self::End), but the route also gives the labels under which the LSP leaves.
    #[non_exhaustive]
    Exit {
        /// The hop that names this router, or its interface that the labels are for.
        hop: H,
        /// The hops that give the labels.
        labels: Vec<H>,
    },
}

impl Path {
    /// The explicit route that follows it: a strict hop for the far end of each link.
    pub fn route<H: Hop>(&self) -> Vec<H> {
        self.links.iter().map(|link| H::strict_hop(link.id.remote)).collect()
    }
}
