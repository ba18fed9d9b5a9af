//! The routers that a request has crossed.

use core::net::{IpAddr, Ipv4Addr};
use std::vec::Vec;

use crate::ldp::message::LabelRequest;
use crate::rsvp::message::Path;
use crate::rsvp::route::Recorded;
use crate::te::Topology;
use crate::te::topology::NodeIndex;

/// The routers that a request has crossed, for [`Selector::avoiding`](super::Selector::avoiding).
///
/// It can also be collected from addresses. Any address of a router stands for it.
///
/// ```
/// use core::net::Ipv4Addr;
/// use mpls_wire::Prefix;
/// use mpls_wire::ldp::tlv::ErHop;
/// use mpls_wire::te::route::{Selector, Step, Trail};
/// use mpls_wire::te::{Link, LinkId, Topology};
///
/// let router = |n| Ipv4Addr::new(192, 0, 2, n);
/// let link = |a, b| Link::new(router(a), router(b), LinkId::new([10, 0, a, b], [10, 0, b, a]));
/// let topology = Topology::from_iter([link(2, 1), link(1, 4), link(2, 3), link(3, 4).with_metric(9)]);
///
/// // The cheapest way from 2 to 4 leads back through 1.
/// let trail = Trail::from_iter([router(1)]);
/// let selector = Selector::new(&topology, router(2)).avoiding(&trail);
/// let step = selector.receive([ErHop::loose(Prefix::host(router(4)))])?;
/// assert!(matches!(step, Step::Forward { link, .. } if link.to == router(3)));
/// # Ok::<(), mpls_wire::te::route::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Trail {
    /// Sorted.
    addresses: Vec<IpAddr>,
}

impl Trail {
    /// The neighbour that `request` came `from`, and the routers in its Path Vector.
    pub fn of_request(from: Ipv4Addr, request: &LabelRequest<'_>) -> Self {
        let listed = request.path_vector().into_iter().flat_map(|vector| vector.lsr_ids);
        listed.chain([from]).collect()
    }

    /// The previous hop of an RSVP `path`, and the routers in its RECORD_ROUTE.
    pub fn of_path(path: &Path<'_>) -> Self {
        let recorded = path.record_route().into_iter().flat_map(|route| route.hops);
        let addresses = recorded.filter_map(|hop| match hop.value {
            Recorded::Address { prefix, .. } => Some(prefix.address()),
            Recorded::Unnumbered { interface, .. } => Some(interface.router_id.into()),
            _ => None,
        });
        addresses.chain([path.hop.address]).collect()
    }

    pub(super) fn has(&self, topology: &Topology, router: NodeIndex) -> bool {
        !self.addresses.is_empty() && topology.addresses(router).any(|own| self.has_address(own))
    }

    pub(super) fn has_address(&self, address: IpAddr) -> bool {
        self.addresses.binary_search(&address).is_ok()
    }
}

impl<A: Into<IpAddr>> FromIterator<A> for Trail {
    fn from_iter<I: IntoIterator<Item = A>>(addresses: I) -> Self {
        let mut addresses: Vec<_> = addresses.into_iter().map(Into::into).collect();
        addresses.sort_unstable();
        addresses.dedup();
        Self { addresses }
    }
}
