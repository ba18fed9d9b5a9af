//! Where a route enters a group of routers, and when it bumps.

use std::time::Duration;

use mpls_wire::rsvp::ErrorValue;
use mpls_wire::rsvp::message::{Path, PathErr};
use mpls_wire::rsvp::object::{ErrorSpec, LspTunnel, RsvpHop, TimeValues};
use mpls_wire::rsvp::route::ErHop;
use mpls_wire::te::loose::MidPoint;
use mpls_wire::te::route::{Error, Selector, Step};
use mpls_wire::te::{Constraints, Link, Resource, Topology};
use mpls_wire::{Bandwidth, Prefix, Priority};
use proptest::prelude::*;

use crate::network::*;
use crate::signalling::*;

const NOW: Duration = Duration::from_secs(100);

fn path() -> Path<'static> {
    let session = LspTunnel::new(router(9), 1, router(1));
    Path::new(session, RsvpHop::new(router(1), 0), TimeValues::new(30_000))
}

fn expanding(topology: &Topology, number: u8) -> Selector<'_> {
    Selector::new(topology, router(number)).with_constraints(needing(60.0)).expanding()
}

fn urgent() -> Constraints {
    Constraints::new(rate(50.0), Priority::HIGHEST)
}

/// `link` with room for an urgent LSP only if it bumps another.
fn crowded(link: Link) -> Link {
    let mut unreserved = [Bandwidth::ZERO; 8];
    unreserved[0] = rate(100.0);
    link.with_unreserved(unreserved)
}

fn full(link: Link) -> Link {
    link.with_unreserved([rate(1.0); 8])
}

#[test]
fn a_replacement_enters_a_system_away_from_its_maintenance() {
    let links = [link(2, 3), link(3, 8), link(3, 9).with_metric(5), link(8, 9)];
    let mut topology = with_system(both_ways(links), [8, 9]);
    let route = [strict(2), ErHop::loose(SYSTEM)];
    let first = expansion(expanding(&topology, 2).receive(route));
    assert_eq!(visits(first.path()), [3, 8]);

    let mut mid_point = MidPoint::new(router(2), first);
    let notice = ErrorSpec::new(router(8), ErrorValue::LOCAL_NODE_MAINTENANCE_REQUIRED);
    mid_point.on_path_err(&mut topology, &PathErr::new(path().session, notice)).unwrap();
    let second = expansion(expanding(&topology, 2).replacing(&mid_point, NOW).receive(route));
    assert_eq!(visits(second.path()), [3, 9]);
    assert!(mid_point.reevaluate(&topology, &path(), NOW).is_some());
    assert_eq!(visited(&topology, 3, &[ErHop::strict(SYSTEM)]), Ok(vec![9]));
    assert_eq!(visited(&topology, 2, &[route[1], strict(8)]), Ok(vec![3, 8]));

    // With no other way in, the LSP stays, and the head-end is not told to move it.
    topology.remove(link(3, 9).id);
    assert_eq!(visited(&topology, 2, &route), Ok(vec![3, 8]));
    assert!(mid_point.reevaluate(&topology, &path(), NOW).is_none());
}

#[test]
fn maintenance_deeper_in_a_group_changes_where_it_is_entered() {
    for (node, value) in [
        (router(6).into(), ErrorValue::LOCAL_NODE_MAINTENANCE_REQUIRED),
        (link(4, 6).id.local, ErrorValue::LOCAL_LINK_MAINTENANCE_REQUIRED),
    ] {
        let links = [link(1, 4), link(4, 6), link(6, 9), link(1, 5).with_metric(9), link(5, 9)];
        let mut topology = with_system(both_ways(links), [4, 5, 6]);
        let route = [ErHop::loose(SYSTEM), strict(9)];
        let old = MidPoint::new(router(1), expansion(expanding(&topology, 1).originate(route)));
        assert_eq!(visited(&topology, 1, &route), Ok(vec![4, 6, 9]));
        old.on_path_err(&mut topology, &PathErr::new(path().session, ErrorSpec::new(node, value)));
        assert_eq!(visited(&topology, 1, &route), Ok(vec![5, 9]));
    }
}

#[test]
fn a_cached_path_is_not_taken_into_maintenance() {
    let mut topology = with_system(network(&[(2, 3), (3, 9)]), [8, 9]);
    let route = [strict(2), ErHop::loose(SYSTEM)];
    let mut old = MidPoint::new(router(2), expansion(expanding(&topology, 2).receive(route)));
    topology.flood(link(2, 8));
    old.reevaluate(&topology, &path(), NOW).unwrap();
    topology.set_maintenance(Resource::Router(router(8)), true);
    let new = expansion(expanding(&topology, 2).replacing(&old, NOW).receive(route));
    assert_eq!(visits(new.path()), [3, 9]);
}

#[test]
fn a_cached_path_is_not_taken_toward_maintenance_deeper_in_its_group() {
    let links =
        [link(1, 2), link(2, 4), link(4, 6), link(6, 9), link(1, 5).with_metric(9), link(5, 9)];
    let mut topology = with_system(both_ways(links), [4, 5, 6]);
    let route = [ErHop::loose(SYSTEM), strict(9)];
    let mut old = MidPoint::new(router(1), expansion(expanding(&topology, 1).originate(route)));
    topology.flood(link(1, 4));
    old.reevaluate(&topology, &path(), NOW).unwrap();
    topology.set_maintenance(Resource::Router(router(6)), true);
    let new = expansion(expanding(&topology, 1).replacing(&old, NOW).originate(route));
    assert_eq!(visits(new.path()), [5]);
}

#[test]
fn bumping_beyond_a_group_is_no_reason_to_bump_on_the_way_to_it() {
    let links = [crowded(link(1, 4)), link(1, 3), link(3, 4), crowded(link(4, 9))];
    let topology = with_system(both_ways(links), [4]);
    for selector in both_kinds(Selector::new(&topology, router(1)).with_constraints(urgent())) {
        let step = selector.originate([ErHop::loose(SYSTEM), strict(9)]);
        assert!(matches!(step, Ok(Step::Forward { link: it, .. }) if it == link(1, 3)), "{step:?}");
    }
}

/// Routers 4 and 5 are a system. 4 is the nearer, and only 5 leads on.
fn two_entries() -> Topology {
    with_system(network(&[(1, 4), (1, 2), (2, 5), (5, 9)]), [4, 5])
}

#[test]
fn a_group_is_entered_where_the_route_can_go_on() {
    let mut topology = two_entries();
    let group = ErHop::loose(SYSTEM);
    assert_eq!(visited(&topology, 1, &[group, strict(9)]), Ok(vec![2, 5, 9]));
    assert_eq!(visited(&topology, 1, &[group, loose(9)]), Ok(vec![2, 5, 9]));

    // Both entries lead to a second group, and only one of them through it.
    let second = ErHop::strict(Prefix::new(router(16), 28).unwrap());
    topology.extend(network(&[(4, 16), (5, 17), (17, 7)]).flooded_links());
    assert_eq!(visited(&topology, 1, &[group, second, strict(7)]), Ok(vec![2, 5, 17, 7]));
}

#[test]
fn a_hop_beyond_the_database_leaves_the_nearest_entry() {
    let step = expanding(&two_entries(), 1).originate([ErHop::loose(SYSTEM), strict(77)]);
    assert_eq!(visits(expansion(step).path()), [4]);
}

#[test]
fn a_way_on_that_looks_full_beats_none() {
    let mut topology = two_entries();
    topology.flood(full(link(5, 9)));
    let step = expanding(&topology, 1).originate([ErHop::loose(SYSTEM), strict(9)]);
    assert_eq!(visits(expansion(step).path()), [2, 5]);
}

#[test]
fn an_lsp_that_fills_its_way_through_a_group_is_not_moved_for_that() {
    let mut topology = two_entries();
    topology.flood(link(4, 9).with_metric(50));
    let route = [ErHop::loose(SYSTEM), strict(9)];
    let mut lsp = MidPoint::new(router(1), expansion(expanding(&topology, 1).originate(route)));
    topology.extend([(1, 2), (2, 5), (5, 9)].map(|(a, b)| full(link(a, b).with_metric(10))));
    assert!(lsp.reevaluate(&topology, &path(), NOW).is_none());
    topology.flood(link(1, 5));
    assert!(lsp.reevaluate(&topology, &path(), NOW).is_some());
    assert_eq!(visits(lsp.cached(NOW).unwrap().path()), [5]);
}

#[test]
fn a_loose_hop_is_not_reached_through_a_later_hop() {
    let topology = network(&[(1, 4), (4, 3), (1, 2), (2, 5), (5, 3)]);
    assert_eq!(visited(&topology, 1, &[loose(3), strict(4)]), Ok(vec![2, 5, 3, 4]));
}

#[test]
fn an_adjacent_strict_group_is_expanded_and_reevaluated() {
    for group in [ErHop::strict(SYSTEM), ErHop::strict(Prefix::new(router(8), 31).unwrap())] {
        let mut topology = with_system(network(&[(3, 8)]), [8, 9]);
        let step = expanding(&topology, 3).receive([strict(3), group]);
        let far_end = ErHop::strict(Prefix::host(link(3, 8).id.remote));
        assert!(matches!(&step, Ok(Step::Forward { route, .. }) if *route == [far_end, group]));

        let mut lsp = MidPoint::new(router(3), expansion(step));
        assert!(lsp.reevaluate(&topology, &path(), NOW).is_none());
        topology.flood(link(3, 9));
        assert!(lsp.reevaluate(&topology, &path(), NOW).is_some());
        let step = expanding(&topology, 3).replacing(&lsp, NOW).receive([strict(3), group]);
        assert_eq!(visits(expansion(step).path()), [9]);
    }
}

#[test]
fn wherever_the_route_leaves_a_choice_bumping_is_the_last_resort() {
    let (direct, spare) = (crowded(link(1, 2)), parallel_link(1, 1, 2).with_metric(9));
    let (group, strict_group) = (ErHop::loose(SYSTEM), ErHop::strict(SYSTEM));
    let detour = [link(1, 3), link(3, 2)];
    let cases: [(&[Link], &[u8], &[ErHop<'_>]); 6] = [
        (&detour, &[], &[loose(2)]),
        (&detour, &[2], &[group]),
        (&[spare], &[], &[strict(2)]),
        (&[link(1, 3).with_metric(9)], &[2, 3], &[strict_group]),
        (&detour, &[1, 3], &[strict_group, strict(2)]),
        (&detour, &[1], &[strict_group, loose(2)]),
    ];
    for (free, members, route) in cases {
        let mut topology = with_system(both_ways([direct]), members.to_vec());
        for expected in [direct, free[0]] {
            for selector in
                both_kinds(Selector::new(&topology, router(1)).with_constraints(urgent()))
            {
                let step = selector.originate(route.to_vec());
                assert!(
                    matches!(step, Ok(Step::Forward { link, .. }) if link == expected),
                    "{step:?}"
                );
            }
            topology.extend(free.to_vec());
        }
    }
}

#[test]
fn a_strict_hop_that_names_a_link_gets_it_whatever_that_bumps() {
    let direct = crowded(link(1, 2));
    let topology = with_system(both_ways([direct, parallel_link(1, 1, 2)]), [1]);
    let route = [ErHop::strict(SYSTEM), ErHop::strict(Prefix::host(direct.id.remote))];
    assert_eq!(signal(&topology, 1, &route, |it| it.with_constraints(urgent())), Ok(vec![direct]));
}

fn any_members() -> impl Strategy<Value = Vec<u8>> {
    prop::sample::subsequence(vec![2, 3, 4, 5, 6], 1..4)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_loose_group_and_a_strict_hop_are_followed_whenever_a_path_does(
        links in random_links(7, 22),
        members in any_members(),
    ) {
        let topology = with_system(links.iter().copied().collect(), members.clone());
        let is_member = |number: &u8| members.contains(number);
        let paths = all_paths(&links, 0);
        let through_group =
            || paths.iter().filter(|path| matches!(path[..], [.., last, 1] if is_member(&last)));
        // A router that gets the group as its first hop must stay inside it.
        let stays = |path: &Vec<u8>| path.iter().skip_while(|it| !is_member(it)).all(|it| is_member(it) || *it == 1);

        let route = [ErHop::loose(SYSTEM), strict(1)];
        let expanded = signal(&topology, 0, &route, |selector| selector.expanding());
        prop_assert_eq!(expanded.is_ok(), through_group().next().is_some());
        let hop_by_hop = signal(&topology, 0, &route, |selector| selector);
        prop_assert_eq!(hop_by_hop.is_ok(), through_group().any(stays));
        for links in expanded.iter().chain(&hop_by_hop) {
            prop_assert!(through_group().any(|path| *path == ends(links)));
        }
    }

    #[test]
    fn a_group_is_entered_in_maintenance_only_if_there_is_no_other_way(
        links in random_links(7, 22),
        members in any_members(),
    ) {
        let mut topology = with_system(links.iter().copied().collect(), members.clone());
        topology.set_maintenance(Resource::Router(router(members[0])), true);
        let is_clear = |path: &Vec<u8>| members.contains(path.last().unwrap()) && !path.contains(&members[0]);
        let route = [ErHop::loose(SYSTEM)];
        for taken in [signal(&topology, 0, &route, |it| it), signal(&topology, 0, &route, |it| it.expanding())] {
            prop_assert_eq!(taken.is_ok_and(|links| is_clear(&ends(&links))), all_paths(&links, 0).iter().any(is_clear));
        }
    }

    #[test]
    fn a_loose_hop_bumps_only_if_no_free_path_exists(
        links in random_links(6, 24),
        are_crowded in prop::collection::vec(any::<bool>(), 24),
    ) {
        let links = links.iter().zip(are_crowded).map(|(link, is)| if is { crowded(*link) } else { *link });
        let topology: Topology = links.collect();
        let exists = |wanted| topology.path(router(0), router(1), wanted).is_some();
        let is_free = |link: &Link| *link != crowded(*link);
        for taken in [
            signal(&topology, 0, &[loose(1)], |it| it.with_constraints(urgent())),
            signal(&topology, 0, &[loose(1)], |it| it.with_constraints(urgent()).expanding()),
        ] {
            prop_assert_eq!(taken.is_ok(), exists(urgent()));
            prop_assert_eq!(taken.is_ok_and(|links| links.iter().all(is_free)), exists(needing(50.0)));
        }
    }

    #[test]
    fn every_way_into_a_group_is_an_expansion_that_has_nothing_to_improve(
        links in random_links(7, 22),
        members in any_members(),
        is_loose in any::<bool>(),
        following in prop::option::of(prop::sample::select(vec![strict(1), loose(1)])),
    ) {
        let topology = with_system(links.into_iter().collect(), members);
        let group = if is_loose { ErHop::loose(SYSTEM) } else { ErHop::strict(SYSTEM) };
        match expanding(&topology, 0).originate([group].into_iter().chain(following)) {
            Err(Error::BadLooseNode { .. } | Error::BadStrictNode { .. }) => {}
            step => {
                let mut lsp = MidPoint::new(router(0), expansion(step));
                prop_assert!(lsp.reevaluate(&topology, &path(), NOW).is_none());
            }
        }
    }
}
