//! Small networks for the tests. Router N has the ID 192.0.2.N.

use std::net::Ipv4Addr;

use mpls_wire::te::{Constraints, Link, LinkId, Path, Topology};
use mpls_wire::{Bandwidth, Priority};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub fn router(number: u8) -> Ipv4Addr {
    Ipv4Addr::new(192, 0, 2, number)
}

pub fn rate(bytes_per_second: f32) -> Bandwidth {
    Bandwidth::from_bytes_per_second(bytes_per_second)
}

pub fn needing(bytes_per_second: f32) -> Constraints {
    Constraints::new(rate(bytes_per_second), Priority::LOWEST)
}

/// A link with 100 bytes a second free. The interface of `a` towards `b` is 10.0.a.b.
pub fn link(a: u8, b: u8) -> Link {
    parallel_link(0, a, b)
}

/// As [`link`], with the interfaces 10.strand.a.b and 10.strand.b.a.
pub fn parallel_link(strand: u8, a: u8, b: u8) -> Link {
    let id = LinkId::new([10, strand, a, b], [10, strand, b, a]);
    Link::new(router(a), router(b), id).with_unreserved([rate(100.0); 8])
}

pub fn both_ways(links: impl IntoIterator<Item = Link>) -> Topology {
    links.into_iter().flat_map(|link| [link, link.reversed()]).collect()
}

/// Joins each pair by a link of metric 10.
pub fn network(pairs: &[(u8, u8)]) -> Topology {
    both_ways(pairs.iter().map(|&(a, b)| link(a, b).with_metric(10)))
}

/// The numbers of the routers that `path` leads to.
pub fn visits(path: &Path) -> Vec<u8> {
    path.links().iter().map(|link| link.to.octets()[3]).collect()
}

/// Random one-way links among the routers 0 to `routers - 1`, parallel ones and ties included.
pub fn random_links(routers: u8, most: usize) -> impl Strategy<Value = Vec<Link>> {
    prop::collection::vec((0..routers, 1..routers, 0..4_u32), 0..most).prop_map(move |links| {
        let numbered = links.into_iter().zip(0..);
        numbered
            .map(|((a, step, metric), strand)| {
                parallel_link(strand, a, (a + step) % routers).with_metric(metric)
            })
            .collect()
    })
}

pub fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(3906), failure_persistence: None, ..Config::default() }
}
