//! IGP shortcuts, with the examples of igp-shortcut-01.

use std::net::Ipv4Addr;

use mpls_wire::te::Topology;
use mpls_wire::te::shortcut::{Metric, NextHop, Policy, Preference, Table, Tunnel};
use proptest::prelude::*;

use crate::network::*;

const A: u8 = 1;
const B: u8 = 2;
const C: u8 = 3;
const D: u8 = 4;
const E: u8 = 5;

fn native(to: u8) -> NextHop {
    NextHop::Native(link(A, to).id)
}

fn tunnel(to: u8, metric: Metric) -> Tunnel {
    Tunnel::new(router(to)).with_metric(metric)
}

/// Section 5.
fn square(tunnel: Tunnel, policy: Policy) -> Table {
    Table::new(&network(&[(A, B), (B, C), (B, D), (C, E), (D, E)]), router(A), &[tunnel], policy)
}

/// Section 6.2.
fn chain(tunnels: &[Tunnel], policy: Policy) -> Table {
    Table::new(&network(&[(A, B), (B, C), (C, D), (D, E)]), router(A), tunnels, policy)
}

fn next_hops(table: &Table, to: u8) -> Vec<NextHop> {
    table.route(router(to)).unwrap().next_hops
}

/// The metrics of the prefixes X, Y and Z.
fn metrics(table: &Table) -> [u64; 3] {
    [C, D, E].map(|by| table.route_to_prefix(&[(router(by), 0)]).unwrap().metric)
}

#[test]
fn traffic_to_rtr_e_is_balanced_over_the_native_path_and_the_tunnel() {
    let table = square(Tunnel::new(router(D)), Policy::default());
    assert_eq!(next_hops(&table, B), [native(B)]);
    assert_eq!(next_hops(&table, C), [native(B)]);
    assert_eq!(next_hops(&table, D), [NextHop::Tunnel(0)]);
    assert_eq!(next_hops(&table, E), [native(B), NextHop::Tunnel(0)]);
    assert_eq!(table.native_route(router(D)).unwrap().next_hops, [native(B)]);
}

#[test]
fn a_preference_chooses_only_where_both_kinds_exist() {
    for (preference, to_e) in
        [(Preference::Tunnels, NextHop::Tunnel(0)), (Preference::Native, native(B))]
    {
        let table = square(Tunnel::new(router(D)), Policy::default().with_preference(preference));
        let chosen = [C, D, E].map(|to| next_hops(&table, to));
        assert_eq!(chosen, [[native(B)], [NextHop::Tunnel(0)], [to_e]]);
    }
}

#[test]
fn a_metric_tips_the_balance() {
    let to_e = |metric| next_hops(&square(tunnel(D, metric), Policy::default()), E);
    assert_eq!(to_e(Metric::Relative(-1)), [NextHop::Tunnel(0)]);
    assert_eq!(to_e(Metric::Absolute(20)), [native(B), NextHop::Tunnel(0)]);
    assert_eq!(to_e(Metric::Absolute(21)), [native(B)]);
}

#[test]
fn the_metrics_of_section_6_2() {
    let with = |metric| metrics(&chain(&[tunnel(C, metric)], Policy::default()));
    assert_eq!(metrics(&chain(&[], Policy::default())), [20, 30, 40]);
    assert_eq!(with(Metric::Relative(0)), [20, 30, 40]);
    assert_eq!(with(Metric::Relative(-5)), [15, 25, 35]);
    assert_eq!(with(Metric::Absolute(5)), [5, 15, 25]);
}

#[test]
fn metrics_stay_within_their_bounds() {
    let with = |metric, policy| metrics(&chain(&[tunnel(C, metric)], policy));
    let narrow = Policy::default().with_metric_bounds(8, 12);
    assert_eq!(with(Metric::Relative(i32::MIN), Policy::default()), [1, 11, 21]);
    assert_eq!(with(Metric::Absolute(0), Policy::default()), [1, 11, 21]);
    assert_eq!(with(Metric::Relative(-15), narrow), [8, 18, 28]);
    assert_eq!(with(Metric::Absolute(u32::MAX), narrow), [12, 22, 32]);
}

#[test]
fn a_positive_relative_metric_disables_the_tunnel() {
    let policy = Policy::default().with_metric_bounds(1, 12);
    assert_eq!(next_hops(&chain(&[tunnel(C, Metric::Relative(1))], policy), C), [native(B)]);
}

#[test]
fn the_closest_tail_end_wins_unless_another_is_cheaper() {
    let to_e = |metric| {
        let tunnels = [tunnel(C, metric), Tunnel::new(router(D)), Tunnel::new(router(D))];
        next_hops(&chain(&tunnels, Policy::default()), E)
    };
    assert_eq!(to_e(Metric::Relative(0)), [NextHop::Tunnel(1), NextHop::Tunnel(2)]);
    assert_eq!(to_e(Metric::Absolute(1)), [NextHop::Tunnel(0)]);
}

#[test]
fn tunnels_to_nowhere_are_ignored() {
    let table = chain(&[Tunnel::new(router(A)), Tunnel::new(router(99))], Policy::default());
    assert_eq!(next_hops(&table, A), []);
    assert_eq!(next_hops(&table, B), [native(B)]);
    assert_eq!(table.route(router(99)), None);
}

#[test]
fn a_cheap_tunnel_draws_a_shared_prefix_only_if_its_tail_end_is_closer() {
    let topology = network(&[(A, 9), (9, 8), (A, B), (B, C), (C, D), (D, E)]);
    let advertisers = [(router(8), 20), (router(E), 19)];
    let via = |tail_end| {
        let tunnels = [tunnel(tail_end, Metric::Absolute(1))];
        let table = Table::new(&topology, router(A), &tunnels, Policy::default());
        let route = table.route_to_prefix(&advertisers).unwrap();
        (route.metric, route.next_hops)
    };
    assert_eq!(via(D), (30, vec![NextHop::Tunnel(0)]));
    assert_eq!(via(B), (40, vec![native(9)]));
}

const ROUTERS: u8 = 7;

fn any_tunnel() -> impl Strategy<Value = Tunnel> {
    let metric =
        prop_oneof![(-6..2).prop_map(Metric::Relative), (0..8_u32).prop_map(Metric::Absolute)];
    (0..ROUTERS, metric).prop_map(|(to, metric)| tunnel(to, metric))
}

fn any_router() -> impl Strategy<Value = (Vec<Tunnel>, Preference)> {
    let preferences = vec![Preference::Both, Preference::Tunnels, Preference::Native];
    (prop::collection::vec(any_tunnel(), 0..4), prop::sample::select(preferences))
}

proptest! {
    #![proptest_config(seeded())]

    /// Every router has its own tunnels and policy, and a packet may take any next hop.
    #[test]
    fn shortcuts_make_no_loop(
        links in random_links(ROUTERS, 30),
        routers in prop::collection::vec(any_router(), usize::from(ROUTERS)),
        advertisers in prop::collection::vec(((0..ROUTERS).prop_map(router), 0..5_u32), 1..4),
    ) {
        let topology: Topology = links.into_iter().collect();
        let successors: Vec<Option<Vec<Ipv4Addr>>> = (0..ROUTERS).zip(&routers)
            .map(|(at, (tunnels, preference))| {
                let policy = Policy::default().with_preference(*preference);
                let table = Table::new(&topology, router(at), tunnels, policy);
                let next = |hop| match hop {
                    NextHop::Native(id) => topology.flooded(id).unwrap().to,
                    NextHop::Tunnel(position) => tunnels[position].tail_end,
                    _ => unreachable!(),
                };
                Some(table.route_to_prefix(&advertisers)?.next_hops.into_iter().map(next).collect())
            })
            .collect();

        for start in (0..ROUTERS).map(router) {
            let reaches = |(to, _): &(Ipv4Addr, u32)| {
                start == *to || topology.path(start, *to, needing(0.0)).is_some()
            };
            let onward = |at: Ipv4Addr| successors[usize::from(at.octets()[3])].clone();
            prop_assert_eq!(onward(start).is_some(), advertisers.iter().any(reaches));
            let mut packets = onward(start).unwrap_or_default();
            for _ in 0..ROUTERS {
                packets = packets.into_iter().flat_map(|at| onward(at).unwrap()).collect();
                packets.sort();
                packets.dedup();
            }
            prop_assert!(packets.is_empty(), "packets from {start} still travel");
        }
    }
}
