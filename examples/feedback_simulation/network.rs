//! The two kinds of network, of 248 routers each.

use std::net::{IpAddr, Ipv4Addr};
use std::ops::{Range, RangeInclusive};
use std::time::Duration;

use mpls_wire::Bandwidth;
use mpls_wire::te::{Link, LinkId};
use pathfinding::directed::bfs::bfs_reach;
use rand::Rng;
use rand::seq::IteratorRandom;

pub const ROUTERS: usize = 248;
const FLAT_EDGE_PROBABILITY: f64 = 0.033;
const CORE_ROUTERS: usize = 8;
const CORE_EDGE_PROBABILITY: f64 = 0.6;
const DOMAIN_ROUTERS: usize = (ROUTERS - CORE_ROUTERS) / CORE_ROUTERS;
const DOMAIN_EDGE_PROBABILITY: f64 = 0.15;
const UPLINKS_PER_DOMAIN: usize = 3;
const OC_3: Bandwidth = Bandwidth::from_bits_per_second(155e6);
const OC_12: Bandwidth = Bandwidth::from_bits_per_second(622e6);
/// A link's metric is also its delay in milliseconds.
const METRICS: RangeInclusive<u32> = 1..=10;
const FIRST_ROUTER_ID: Ipv4Addr = Ipv4Addr::new(172, 16, 0, 1);
const FIRST_INTERFACE: Ipv4Addr = Ipv4Addr::new(10, 0, 0, 0);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Random,
    Hierarchical,
}

impl Kind {
    pub const ALL: [Self; 2] = [Self::Random, Self::Hierarchical];

    pub fn name(self) -> &'static str {
        match self {
            Self::Random => "random",
            Self::Hierarchical => "hierarchical",
        }
    }

    /// The hierarchical network holds far fewer LSPs, so its requests come more slowly.
    pub fn requests_per_second(self) -> f64 {
        match self {
            Self::Random => 40.0,
            Self::Hierarchical => 8.0,
        }
    }

    /// The two ends of a request. In the hierarchical network it crosses the core.
    pub fn end_points(self, random: &mut impl Rng) -> (usize, usize) {
        let (first, group_size) = match self {
            Self::Random => (0, 1),
            Self::Hierarchical => (CORE_ROUTERS, DOMAIN_ROUTERS),
        };
        loop {
            let [a, b] = [(); 2].map(|()| random.random_range(first..ROUTERS));
            if (a - first) / group_size != (b - first) / group_size {
                return (a, b);
            }
        }
    }
}

/// Every link in both directions, with its whole capacity unreserved.
pub struct Network {
    pub links: Vec<Link>,
}

impl Network {
    pub fn generate(kind: Kind, random: &mut impl Rng) -> Self {
        let mut network = Self { links: Vec::new() };
        match kind {
            Kind::Random => network.mesh(0..ROUTERS, FLAT_EDGE_PROBABILITY, OC_3, random),
            Kind::Hierarchical => {
                network.mesh(0..CORE_ROUTERS, CORE_EDGE_PROBABILITY, OC_12, random);
                for core in 0..CORE_ROUTERS {
                    let first = CORE_ROUTERS + core * DOMAIN_ROUTERS;
                    let domain = first..first + DOMAIN_ROUTERS;
                    network.mesh(domain.clone(), DOMAIN_EDGE_PROBABILITY, OC_3, random);
                    let mut gateways = [0; UPLINKS_PER_DOMAIN];
                    domain.choose_multiple_fill(random, &mut gateways);
                    for gateway in gateways {
                        network.join(core, gateway, OC_12, random);
                    }
                }
            }
        }
        network
    }

    /// Joins each pair of `routers` with `probability`, drawing again until all are connected.
    fn mesh(
        &mut self,
        routers: Range<usize>,
        probability: f64,
        capacity: Bandwidth,
        random: &mut impl Rng,
    ) {
        loop {
            let pairs = routers.clone().flat_map(|a| (a + 1..routers.end).map(move |b| (a, b)));
            let edges: Vec<_> = pairs.filter(|_| random.random_bool(probability)).collect();
            let neighbours = |&at: &usize| {
                let touching = edges.iter().filter(move |(a, b)| *a == at || *b == at);
                touching.map(move |(a, b)| a + b - at)
            };
            if bfs_reach(routers.start, neighbours).count() == routers.len() {
                return edges.into_iter().for_each(|(a, b)| self.join(a, b, capacity, random));
            }
        }
    }

    /// Each link is a /31.
    fn join(&mut self, a: usize, b: usize, capacity: Bandwidth, random: &mut impl Rng) {
        let [local, remote] = [0, 1].map(|end| offset(FIRST_INTERFACE, self.links.len() + end));
        let link = Link::new(router_id(a), router_id(b), LinkId::new(local, remote))
            .with_metric(random.random_range(METRICS))
            .with_unreserved([capacity; 8]);
        self.links.extend([link, link.reversed()]);
    }
}

pub fn router_id(number: usize) -> Ipv4Addr {
    offset(FIRST_ROUTER_ID, number)
}

pub fn router_number(id: Ipv4Addr) -> usize {
    (id.to_bits() - FIRST_ROUTER_ID.to_bits()) as usize
}

/// The position in [`Network::links`] of the link that leaves `interface`.
pub fn link_number(interface: IpAddr) -> usize {
    let IpAddr::V4(interface) = interface else { unreachable!("every interface is IPv4") };
    (interface.to_bits() - FIRST_INTERFACE.to_bits()) as usize
}

/// The link that arrives at `interface`.
pub fn link_into(interface: IpAddr) -> LinkId {
    LinkId::new(offset(FIRST_INTERFACE, link_number(interface) ^ 1), interface)
}

pub fn delay(link: &Link) -> Duration {
    Duration::from_millis(link.metric.into())
}

fn offset(base: Ipv4Addr, by: usize) -> Ipv4Addr {
    Ipv4Addr::from_bits(base.to_bits() + by as u32)
}
