//! The topology database and its paths.

use std::collections::HashSet;
use std::net::Ipv4Addr;

use mpls_wire::te::{Constraints, Link, Resource, Topology};
use mpls_wire::{Bandwidth, Priority};
use proptest::prelude::*;

use crate::network::*;

/// A short way from 1 to 3 through 2, and a long one through 4 and 5.
fn ring() -> Topology {
    network(&[(1, 2), (2, 3), (1, 4), (4, 5), (5, 3)])
}

fn way(topology: &Topology, from: u8, to: u8, constraints: Constraints) -> Option<Vec<u8>> {
    topology.path(router(from), router(to), constraints).as_ref().map(visits)
}

#[test]
fn feedback_overrides_one_direction() {
    let mut topology = ring();
    assert!(topology.learn(link(2, 3).id, [rate(9.0); 8]));
    assert_eq!(way(&topology, 1, 3, needing(9.0)).unwrap(), [2, 3]);
    assert_eq!(way(&topology, 1, 3, needing(10.0)).unwrap(), [4, 5, 3]);
    assert_eq!(way(&topology, 3, 1, needing(10.0)).unwrap(), [2, 1]);
}

#[test]
fn feedback_overrides_each_priority_apart() {
    let mut topology = network(&[(1, 2)]);
    let values = [80.0, 70.0, 60.0, 50.0, 40.0, 30.0, 20.0, 10.0];
    topology.learn(link(1, 2).id, values.map(rate));
    for (priority, value) in Priority::ALL.into_iter().zip(values) {
        let fits = |bytes| way(&topology, 1, 2, Constraints::new(rate(bytes), priority)).is_some();
        assert!(fits(value) && !fits(value + 1.0), "priority {priority}");
    }
}

#[test]
fn the_latest_update_wins() {
    let mut topology = network(&[(1, 2)]);
    let fits = |topology: &Topology, bytes| way(topology, 1, 2, needing(bytes)).is_some();
    topology.learn(link(1, 2).id, [rate(5.0); 8]);
    assert!(!fits(&topology, 6.0));
    topology.learn(link(1, 2).id, [rate(500.0); 8]);
    assert!(fits(&topology, 500.0));
    topology.flood(link(1, 2));
    assert!(fits(&topology, 100.0) && !fits(&topology, 101.0));
}

#[test]
fn fed_back_values_are_never_handed_out() {
    let mut topology = ring();
    let before: Vec<Link> = topology.flooded_links().collect();
    assert_eq!(before.len(), 10);
    for link in &before {
        topology.learn(link.id, [rate(7.0); 8]);
        assert_eq!(topology.flooded(link.id), Some(*link));
    }
    assert!(topology.flooded_links().eq(before));
    let path = topology.path(router(1), router(3), needing(7.0)).unwrap();
    assert!(path.links().iter().all(|link| link.unreserved == rate(100.0).into()));
    assert_eq!(topology.remove(link(1, 2).id).unwrap().unreserved, rate(100.0).into());
}

#[test]
fn unusable_feedback_changes_nothing() {
    for poison in [f32::NAN, -f32::NAN, f32::INFINITY, f32::NEG_INFINITY, -1.0] {
        let mut topology = ring();
        assert!(!topology.learn(link(1, 2).id, [rate(poison); 8]));
        assert_eq!(topology, ring());

        let mut mixed = [rate(20.0); 8];
        mixed[7] = rate(poison);
        assert!(topology.learn(link(1, 2).id, mixed));
        assert_eq!(way(&topology, 1, 2, needing(100.0)).unwrap(), [2]);
        assert_eq!(way(&topology, 1, 2, needing(101.0)), None);
        let urgent = Constraints::new(rate(21.0), Priority::HIGHEST);
        assert_eq!(way(&topology, 1, 2, urgent).unwrap(), [4, 5, 3, 2]);
    }
}

#[test]
fn unusable_floods_and_requests_find_no_room() {
    for poison in [f32::NAN, f32::INFINITY, -1.0] {
        assert_eq!(way(&ring(), 1, 2, needing(poison)), None);
        let topology = both_ways([link(1, 2).with_unreserved([rate(poison); 8])]);
        assert_eq!(way(&topology, 1, 2, needing(1.0)), None);
    }
}

#[test]
fn feedback_on_unknown_links_is_not_kept() {
    let mut topology = ring();
    assert!(!topology.learn(link(8, 9).id, [rate(1.0); 8]));
    assert_eq!(topology, ring());
}

#[test]
fn a_dead_link_takes_not_even_best_effort() {
    let mut topology = ring();
    let best_effort = Constraints::default();
    let first = topology.path(router(1), router(3), best_effort).unwrap();
    topology.learn(link(2, 3).id, [Bandwidth::ZERO; 8]);
    assert!(!topology.admits(&first, best_effort));
    assert_eq!(way(&topology, 1, 3, best_effort).unwrap(), [4, 5, 3]);
    topology.flood(link(2, 3).with_unreserved([Bandwidth::ZERO; 8]));
    assert!(topology.admits(&first, best_effort));
}

#[test]
fn bumping_is_the_last_resort() {
    let mut topology = ring();
    let mut only_by_bumping = [rate(100.0); 8];
    only_by_bumping[4..].fill(Bandwidth::ZERO);
    let urgent = Constraints::new(rate(50.0), Priority::ALL[3]);
    topology.learn(link(2, 3).id, only_by_bumping);
    assert_eq!(way(&topology, 1, 3, urgent).unwrap(), [4, 5, 3]);
    topology.learn(link(4, 5).id, only_by_bumping);
    assert_eq!(way(&topology, 1, 3, urgent).unwrap(), [2, 3]);
}

#[test]
fn maintenance_outlasts_floods() {
    for resource in [Resource::Router(router(2)), Resource::Link(link(3, 2).id)] {
        let mut topology = ring();
        let short = topology.path(router(1), router(3), needing(1.0)).unwrap();
        topology.set_maintenance(resource, true);
        topology.extend(ring().flooded_links());
        assert!(!topology.admits(&short, needing(1.0)));
        assert_eq!(way(&topology, 1, 3, needing(1.0)).unwrap(), [4, 5, 3]);
        assert_eq!(way(&topology, 1, 2, needing(1.0)).unwrap(), [2]);
        topology.set_maintenance(resource, false);
        assert_eq!(topology, ring());
    }
}

#[test]
fn a_link_can_move_to_another_router() {
    let mut topology = network(&[(1, 2)]);
    topology.flood(Link::new(router(1), router(3), link(1, 2).id));
    assert_eq!(way(&topology, 1, 2, Constraints::default()), None);
    assert_eq!(way(&topology, 1, 3, Constraints::default()).unwrap(), [3]);
}

#[test]
fn paths_at_the_edges() {
    let topology = both_ways([link(1, 2), link(2, 3)].map(|link| link.with_metric(u32::MAX)));
    let cost = |to| topology.path(router(1), router(to), needing(1.0)).map(|path| path.cost());
    assert_eq!([1, 3, 9].map(cost), [Some(0), Some(2 * u64::from(u32::MAX)), None]);
    assert_eq!(topology.paths(router(1), router(3), needing(1.0), 0), []);
    assert_eq!(topology.paths(router(1), router(1), needing(1.0), 5).len(), 1);
}

/// The cost of every path without loops, found by trying them all.
fn all_costs(links: &[Link], visited: &[Ipv4Addr], to: Ipv4Addr) -> Vec<u64> {
    let at = *visited.last().unwrap();
    if at == to {
        return vec![0];
    }
    let onward = links.iter().filter(|link| link.from == at && !visited.contains(&link.to));
    onward
        .flat_map(|link| {
            let rest = all_costs(links, &[visited, &[link.to]].concat(), to);
            rest.into_iter().map(|cost| cost + u64::from(link.metric.max(1)))
        })
        .collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_next_best_paths_are_the_cheapest(
        mut links in random_links(6, 30),
        removals in 0..4_usize,
        count in 1..12_usize,
    ) {
        let mut topology: Topology = links.iter().copied().collect();
        for link in links.drain(..removals.min(links.len())) {
            prop_assert_eq!(topology.remove(link.id), Some(link));
        }
        let mut expected = all_costs(&links, &[router(0)], router(1));
        expected.sort();
        expected.truncate(count);

        let paths = topology.paths(router(0), router(1), needing(1.0), count);
        prop_assert_eq!(paths.iter().map(|path| path.cost()).collect::<Vec<_>>(), expected);
        prop_assert_eq!(paths.iter().collect::<HashSet<_>>().len(), paths.len());
        prop_assert_eq!(paths.first().cloned(), topology.path(router(0), router(1), needing(1.0)));
        for path in &paths {
            let end = path.links().iter().try_fold(router(0), |at, link| {
                (link.from == at && links.contains(link)).then_some(link.to)
            });
            prop_assert_eq!(end, Some(router(1)));
        }
    }
}
