//! Labels and exclusions among the hops of a route.

use std::collections::HashSet;
use std::net::IpAddr;

use mpls_wire::ldp::tlv as ldp;
use mpls_wire::rsvp::ErrorValue;
use mpls_wire::rsvp::object::{AnyLabel, UnnumberedInterface};
use mpls_wire::rsvp::route::{ErHop, ErNode, Excluded, Exclusion, ExclusionAttribute};
use mpls_wire::te::route::{Error, Selector, Step};
use mpls_wire::te::{Link, Topology};
use mpls_wire::{Label, Prefix};
use proptest::prelude::*;

use crate::network::*;
use crate::signalling::*;

fn label(upstream: bool) -> ErHop<'static> {
    ErHop::strict(ErNode::Label { upstream, label: AnyLabel::Plain(500) })
}

fn interface(address: IpAddr) -> ErHop<'static> {
    ErHop::strict(Prefix::host(address))
}

/// A line from 1 to 4, with a dearer second link from 2 to 3.
fn line() -> (Topology, Link) {
    let dear = parallel_link(1, 2, 3).with_metric(9);
    (both_ways([link(1, 2), link(2, 3), dear, link(3, 4)]), dear)
}

#[test]
fn labels_are_taken_by_the_router_whose_link_they_are_for() {
    let (topology, dear) = line();
    let (down, up) = (label(false), label(true));
    let (near, far) = (interface(dear.id.local), interface(dear.id.remote));
    let unnumbered = ErHop::strict(UnnumberedInterface::new(router(2), 7));
    for (received, expected) in [
        (vec![near, down, up, strict(3)], (dear, vec![strict(3)], vec![down, up])),
        (vec![strict(2), far, down, strict(4)], (dear, vec![far, strict(4)], vec![down])),
        (vec![unnumbered, down, strict(3)], (link(2, 3), vec![strict(3)], vec![down])),
        (vec![strict(2), strict(3), down], (link(2, 3), vec![strict(3), down], vec![])),
        (vec![near, down, loose(4)], (dear, vec![far, loose(4)], vec![down])),
    ] {
        let step = Selector::new(&topology, router(2)).receive(received);
        let Ok(Step::Forward { link, route, labels, .. }) = step else { panic!("{step:?}") };
        assert_eq!((link, route, labels), expected);
    }
}

#[test]
fn labels_at_the_end_are_handed_to_the_egress() {
    let step = Selector::new(&line().0, router(4)).receive([strict(4), label(false)]);
    let Ok(Step::Exit { hop, labels, .. }) = step else { panic!("{step:?}") };
    assert_eq!((hop, labels), (strict(4), vec![label(false)]));
}

#[test]
fn an_expansion_leaves_labels_with_their_hop() {
    let topology = with_system(line().0, [1, 2]);
    let route = [ErHop::strict(SYSTEM), strict(3), label(false), strict(4)];
    let step = Selector::new(&topology, router(1)).expanding().receive(route);
    assert!(matches!(step, Ok(Step::Forward { route: sent, .. }) if sent.ends_with(&route[1..])));
}

#[test]
fn a_label_for_no_link_is_refused() {
    let topology = with_system(line().0, [2]);
    let refusal = |route: &[ErHop<'_>]| {
        let [error, same] = both_kinds(Selector::new(&topology, router(2)))
            .map(|selector| selector.receive(route.to_vec()).unwrap_err());
        assert_eq!(error, same);
        error
    };
    let (down, inbound) = (label(false), interface(link(2, 1).id.local));
    for (route, at) in [
        (&[loose(2), down, strict(3)][..], 1),
        (&[strict(2), loose(4), down], 2),
        (&[ErHop::strict(SYSTEM), down, strict(3)], 1),
        (&[strict(2), down, down, strict(3)], 2),
        (&[strict(2), down, interface(link(2, 3).id.remote), down], 3),
        (&[inbound, down, strict(3)], 1),
    ] {
        assert!(matches!(refusal(route), Error::BadLabel { position, .. } if position == at));
        assert_eq!(refusal(route).error_value(), ErrorValue::BAD_EXPLICIT_ROUTE);
    }
    assert_eq!(refusal(&[down, strict(2)]).error_value(), ErrorValue::BAD_STRICT_NODE);
}

#[test]
fn cr_ldp_has_labels_in_its_routes_too() {
    let [here, next] = [2, 3].map(|number| ldp::ErHop::strict(Prefix::host(router(number))));
    let label = Label::FIRST_UNRESERVED.into();
    let label = ldp::ErHop::strict(ldp::ErNode::Label { upstream: false, label });
    let step = Selector::new(&line().0, router(2)).receive([here, label, next]);
    let Ok(Step::Forward { route, labels, .. }) = step else { panic!("{step:?}") };
    assert_eq!((route, labels), (vec![next], vec![label]));
}

fn excluding<'a>(exclusions: &'a [Exclusion<'a>]) -> ErHop<'a> {
    ErHop::strict(ErNode::Exclusions(exclusions.into()))
}

fn node(number: u8) -> Excluded<'static> {
    Excluded::Prefix(Prefix::host(router(number)), ExclusionAttribute::NODE)
}

/// From 1 through 2, and then to 5 by 3 or, at more cost, by 4. Router 3 is a system of its own.
fn fork() -> Topology {
    let links = [link(1, 2), link(2, 3), link(3, 5), link(2, 4), link(4, 5).with_metric(9)];
    with_system(both_ways(links), [3])
}

fn to_5_without(exclusions: &[Exclusion<'_>]) -> Result<Vec<u8>, Error> {
    visited(&fork(), 1, &[strict(1), excluding(exclusions), loose(5)])
}

#[test]
fn an_exclusion_holds_all_the_way_to_the_next_hop() {
    let end = |address| Excluded::Prefix(Prefix::host(address), ExclusionAttribute::INTERFACE);
    for resource in [
        node(3),
        Excluded::AsNumber(SYSTEM),
        Excluded::Unnumbered(UnnumberedInterface::new(router(3), 7), ExclusionAttribute::NODE),
        end(link(3, 5).id.local),
        end(link(3, 5).id.remote),
    ] {
        for exclusion in [Exclusion::exclude(resource), Exclusion::avoid(resource)] {
            assert_eq!(to_5_without(&[exclusion]), Ok(vec![2, 4, 5]), "{exclusion}");
        }
    }
}

#[test]
fn an_exclusion_ends_at_the_next_hop() {
    let exclusions = [Exclusion::exclude(node(3))];
    let route = [excluding(&exclusions), loose(2), loose(5)];
    assert_eq!(visited(&fork(), 1, &route), Ok(vec![2, 3, 5]));
}

#[test]
fn only_a_mandatory_exclusion_stops_a_request() {
    let srlg = Excluded::Srlg(7);
    for (resource, value) in [
        (node(2), ErrorValue::ROUTE_BLOCKED_BY_EXCLUSION),
        (node(5), ErrorValue::ROUTE_BLOCKED_BY_EXCLUSION),
        (node(1), ErrorValue::LOCAL_NODE_EXCLUDED),
        (srlg, ErrorValue::EXRS_TOO_COMPLEX),
    ] {
        let error = to_5_without(&[Exclusion::exclude(resource)]).unwrap_err();
        assert_eq!(error.error_value(), value);
        assert_eq!(to_5_without(&[Exclusion::avoid(resource)]), Ok(vec![2, 3, 5]));
    }
    let exclusions = [Exclusion::exclude(node(2))];
    let contradicted = visited(&fork(), 1, &[excluding(&exclusions), strict(2)]);
    assert!(matches!(contradicted, Err(Error::BlockedByExclusion { position: 1, .. })));
}

#[test]
fn exclusions_that_are_too_many_or_lead_to_no_hop_are_refused() {
    let many = [Exclusion::exclude(node(3)); 65];
    assert_eq!(to_5_without(&many[1..]), Ok(vec![2, 4, 5]));
    assert!(matches!(to_5_without(&many), Err(Error::UnsupportedExclusion { position: 1, .. })));
    let trailing = visited(&fork(), 1, &[strict(2), excluding(&many[..1])]);
    assert!(matches!(trailing, Err(Error::UnknownHop { position: 1, .. })));
}

fn any_hop() -> impl Strategy<Value = ErHop<'static>> {
    (0..9, 0..7_u8, any::<bool>()).prop_map(|(kind, number, flag)| {
        let exclusion = if flag { Exclusion::avoid } else { Exclusion::exclude };
        let mut hop = match kind {
            0 => label(flag),
            1 => excluding(vec![exclusion(node(number))].leak()),
            2 => ErHop::strict(SYSTEM),
            3 => ErHop::strict(Prefix::new(router(number), 31).unwrap()),
            _ => strict(number),
        };
        hop.loose = flag;
        hop
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_route_is_refused_or_followed_in_order_without_a_loop(
        links in random_links(7, 60),
        route in prop::collection::vec(any_hop(), 1..5),
    ) {
        let topology = with_system(links.iter().copied().collect(), [2, 3, 5]);
        let is_in = |number: u8, hop: &ErHop<'_>| match hop.node {
            ErNode::Prefix(prefix) => prefix.contains(router(number).into()),
            ErNode::AsNumber(_) => [2, 3, 5].contains(&number),
            _ => true,
        };
        for taken in [signal(&topology, 0, &route, |it| it), signal(&topology, 0, &route, |it| it.expanding())] {
            let Ok(taken) = taken else { continue };
            let crossed = [vec![0], ends(&taken)].concat();
            prop_assert_eq!(crossed.iter().collect::<HashSet<_>>().len(), crossed.len());
            let mut ahead = route.iter().peekable();
            for number in crossed {
                while ahead.next_if(|hop| is_in(number, hop)).is_some() {}
            }
            prop_assert_eq!(ahead.next(), None);
        }
    }

    #[test]
    fn a_route_is_followed_whenever_a_path_keeps_off_its_exclusions(
        links in random_links(7, 26),
        excluded in prop::sample::subsequence(vec![2, 3, 4, 5, 6], 1..3),
    ) {
        let topology: Topology = links.iter().copied().collect();
        let exclusions: Vec<_> = excluded.iter().map(|it| Exclusion::exclude(node(*it))).collect();
        let is_clear = |path: &Vec<u8>| path.ends_with(&[1]) && !path.iter().any(|it| excluded.contains(it));
        let exists = all_paths(&links, 0).iter().any(is_clear);
        let route = [excluding(&exclusions), loose(1)];
        for taken in [signal(&topology, 0, &route, |it| it), signal(&topology, 0, &route, |it| it.expanding())] {
            prop_assert_eq!(taken.ok().map(|links| is_clear(&ends(&links))), exists.then_some(true));
        }
    }
}
