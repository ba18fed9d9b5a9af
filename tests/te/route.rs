//! Explicit routes, with the examples of cr-ldp-00's appendix A.

use std::fmt::Debug;
use std::net::Ipv6Addr;

use mpls_wire::ldp::StatusCode;
use mpls_wire::ldp::tlv::{CrHop, CrHopType, ErHop, ErHopType, ErNode, LocalLspId};
use mpls_wire::rsvp::object::UnnumberedInterface;
use mpls_wire::rsvp::{self, ErrorValue};
use mpls_wire::te::route::{Error, Hop, Selector, Step};
use mpls_wire::te::{Router, Topology};
use mpls_wire::{AsNumber, Prefix, Unknown};

use crate::network::*;

/// Lets one test serve every protocol.
trait TestHop: Hop + PartialEq + Debug {
    fn prefix(prefix: Prefix, loose: bool) -> Self;
    fn system(number: AsNumber) -> Self;

    fn strict(number: u8) -> Self {
        Self::prefix(Prefix::host(router(number)), false)
    }

    fn loose(number: u8) -> Self {
        Self::prefix(Prefix::host(router(number)), true)
    }

    /// The routers `first` to `first + 15`.
    fn group(first: u8) -> Self {
        Self::prefix(Prefix::new(router(first), 28).unwrap(), false)
    }

    /// The far end of the link from `a` to `b`.
    fn across(a: u8, b: u8) -> Self {
        Self::prefix(Prefix::host(link(a, b).id.remote), false)
    }
}

macro_rules! for_each_protocol {
    ($($protocol:ident: $hop:ty;)* => $tests:tt) => {$(
        impl TestHop for $hop {
            fn prefix(prefix: Prefix, loose: bool) -> Self {
                if loose { <$hop>::loose(prefix) } else { <$hop>::strict(prefix) }
            }

            fn system(number: AsNumber) -> Self {
                <$hop>::strict(number)
            }
        }

        for_each_protocol!(@tests $protocol $hop $tests);
    )*};
    (@tests $protocol:ident $hop:ty [$($test:ident),* $(,)?]) => {
        mod $protocol {
            use super::*;

            $(#[test]
            fn $test() {
                super::$test::<$hop>();
            })*
        }
    };
}

for_each_protocol! {
    draft_00: CrHop<'static>;
    rfc_3212: ErHop<'static>;
    rsvp_te: rsvp::route::ErHop<'static>;
    => [
        the_strict_route_of_a_1,
        the_node_groups_of_a_2,
        hops_that_name_this_router_are_dropped,
        a_loose_hop_is_approached_hop_by_hop,
        a_group_is_not_left_for_a_strict_hop,
        expansion_keeps_a_group,
        an_interface_address_chooses_among_parallel_links,
        only_searches_obey_the_constraints,
        routers_are_known_by_system_and_ipv6_address,
        every_error_outcome,
    ]
}

fn forwarded<H: TestHop>(step: Result<Step<H>, Error>) -> Option<(u8, Vec<H>)> {
    match step.unwrap() {
        Step::Forward { link, route, .. } => Some((link.to.octets()[3], route)),
        Step::End => None,
        other => panic!("{other:?}"),
    }
}

/// Each router that the request reaches, and the route that it receives.
fn follow<H: TestHop>(topology: &Topology, ingress: u8, route: &[H]) -> Vec<(u8, Vec<H>)> {
    let first = forwarded(Selector::new(topology, router(ingress)).originate(route.to_vec()));
    let next = |(at, route): &(u8, Vec<H>)| {
        forwarded(Selector::new(topology, router(*at)).receive(route.clone()))
    };
    std::iter::successors(first, next).take(20).collect()
}

fn line() -> Topology {
    network(&[(1, 2), (2, 3), (3, 4)])
}

fn the_strict_route_of_a_1<H: TestHop>() {
    let [a, b, c] = [2, 3, 4].map(H::strict);
    let expected = [(2, vec![a, b, c]), (3, vec![b, c]), (4, vec![c])];
    assert_eq!(follow(&line(), 1, &[a, b, c]), expected);
}

/// Router 18 is the nearest of group 1, but not on the way to A.
fn the_node_groups_of_a_2<H: TestHop>() {
    let mut topology = network(&[(1, 16), (16, 17), (17, 2), (2, 32), (32, 3)]);
    topology.extend([link(1, 18), link(18, 1)]);
    let (group_1, a, group_2, b) = (H::group(16), H::strict(2), H::group(32), H::strict(3));
    let expected = [
        (16, vec![group_1, a, group_2, b]),
        (17, vec![group_1, a, group_2, b]),
        (2, vec![a, group_2, b]),
        (32, vec![group_2, b]),
        (3, vec![b]),
    ];
    assert_eq!(follow(&topology, 1, &[group_1, a, group_2, b]), expected);
}

fn hops_that_name_this_router_are_dropped<H: TestHop>() {
    let route = [H::across(1, 2), H::strict(2), H::group(0), H::strict(3)];
    let step = Selector::new(&line(), router(2)).receive(route);
    assert_eq!(forwarded(step), Some((3, vec![H::strict(3)])));
}

fn a_loose_hop_is_approached_hop_by_hop<H: TestHop>() {
    let end = H::loose(4);
    let expected =
        [(2, vec![H::across(1, 2), end]), (3, vec![H::across(2, 3), end]), (4, vec![end])];
    assert_eq!(follow(&line(), 1, &[end]), expected);
}

fn a_group_is_not_left_for_a_strict_hop<H: TestHop>() {
    let inside = [(16, 17), (17, 18), (18, 2)];
    let outside = [(16, 5), (5, 2)];
    let next = |links: &[_], hop| {
        let step = Selector::new(&network(links), router(16)).receive([H::group(16), hop]);
        step.map(|step| forwarded(Ok(step)).unwrap().0).map_err(|error| error.status_code())
    };
    let both = [&inside[..], &outside].concat();
    assert_eq!(next(&both, H::strict(2)), Ok(17));
    assert_eq!(next(&both, H::loose(2)), Ok(17));
    assert_eq!(next(&outside, H::strict(2)), Err(StatusCode::BAD_STRICT_NODE));
    assert_eq!(next(&outside, H::loose(2)), Ok(5));
}

fn expansion_keeps_a_group<H: TestHop>() {
    let topology = network(&[(1, 2), (2, 16), (16, 17), (17, 3)]);
    let group = H::prefix(Prefix::new(router(16), 28).unwrap(), true);
    let expand = |at| Selector::new(&topology, router(at)).expanding();
    let to_group = vec![H::across(1, 2), H::across(2, 16), group, H::strict(3)];
    assert_eq!(forwarded(expand(1).originate([group, H::strict(3)])), Some((2, to_group.clone())));
    let through_group = vec![H::across(16, 17), H::across(17, 3)];
    assert_eq!(forwarded(expand(16).receive(to_group[1..].to_vec())), Some((17, through_group)));
}

fn an_interface_address_chooses_among_parallel_links<H: TestHop>() {
    let (cheap, dear) = (parallel_link(1, 1, 2), parallel_link(2, 1, 2).with_metric(9));
    let topology = both_ways([cheap, dear]);
    let chosen = |hop| match Selector::new(&topology, router(1)).originate([hop]) {
        Ok(Step::Forward { link, .. }) => link,
        other => panic!("{other:?}"),
    };
    assert_eq!(chosen(H::strict(2)), cheap);
    assert_eq!(chosen(H::prefix(Prefix::host(dear.id.remote), false)), dear);
}

fn only_searches_obey_the_constraints<H: TestHop>() {
    let mut topology = network(&[(1, 2), (1, 3), (3, 2)]);
    topology.learn(link(1, 2).id, [rate(1.0); 8]);
    let selector = Selector::new(&topology, router(1)).with_constraints(needing(50.0));
    assert_eq!(forwarded(selector.originate([H::strict(2)])).unwrap().0, 2);
    assert_eq!(forwarded(selector.originate([H::loose(2)])).unwrap().0, 3);
    let too_much = selector.with_constraints(needing(101.0)).originate([H::loose(2)]);
    assert!(matches!(too_much, Err(Error::BadLooseNode { position: 0, .. })));
}

fn routers_are_known_by_system_and_ipv6_address<H: TestHop>() {
    let (system, loopback) = (AsNumber(64500), Ipv6Addr::new(0x2001, 0xDB8, 0, 0, 0, 0, 0, 4));
    let mut topology = line();
    topology.describe(Router::new(router(2)).with_as_number(system));
    topology.describe(Router::new(router(3)).with_as_number(system));
    topology.describe(Router::new(router(4)).with_address(loopback));
    let route = [H::system(system), H::prefix(Prefix::host(loopback), false)];
    let expected = [(2, route.to_vec()), (3, route.to_vec()), (4, vec![route[1]])];
    assert_eq!(follow(&topology, 1, &route), expected);
}

fn every_error_outcome<H: TestHop>() {
    let outcome = |route: &[H]| {
        let error = Selector::new(&line(), router(2)).receive(route.to_vec()).unwrap_err();
        (error.status_code().0, error.error_value(), error.to_string())
    };
    let expected = [
        (vec![], 1, ErrorValue::BAD_EXPLICIT_ROUTE, "is empty"),
        (vec![H::strict(2), H::strict(4)], 2, ErrorValue::BAD_STRICT_NODE, "strict hop 1"),
        (vec![H::strict(2), H::loose(9)], 3, ErrorValue::BAD_LOOSE_NODE, "loose hop 1"),
        (vec![H::strict(3), H::strict(4)], 4, ErrorValue::BAD_INITIAL_SUBOBJECT, "first hop"),
    ];
    for (route, status, value, words) in expected {
        let (found_status, found_value, text) = outcome(&route);
        assert_eq!((found_status, found_value), (0x0400_0000 + status, value));
        assert!(text.contains(words), "{text}");
    }
    assert_eq!(Selector::new(&line(), router(2)).originate::<H>([]), Err(Error::Empty));
}

#[test]
fn only_cr_ldp_forwards_toward_a_loose_first_hop() {
    fn receive<H: TestHop>() -> Result<u8, Error> {
        let step = Selector::new(&line(), router(2)).receive([H::loose(4)])?;
        Ok(forwarded(Ok(step)).unwrap().0)
    }
    assert_eq!(receive::<CrHop<'_>>(), Ok(3));
    assert_eq!(receive::<ErHop<'_>>(), Ok(3));
    assert_eq!(receive::<rsvp::route::ErHop<'_>>(), Err(Error::BadInitialHop));
}

#[test]
fn only_rfc_3212_refuses_an_unknown_hop_that_is_still_ahead() {
    fn refusals<H: TestHop>(unknown: H) -> [bool; 2] {
        [vec![H::strict(2), unknown], vec![H::strict(2), H::strict(3), unknown]].map(|route| {
            let Err(error) = Selector::new(&line(), router(2)).receive(route) else { return false };
            assert_eq!(error.status_code(), StatusCode::NO_ROUTE);
            assert_eq!(error.error_value(), ErrorValue::BAD_EXPLICIT_ROUTE);
            true
        })
    }
    assert_eq!(refusals(ErHop::strict(Unknown::new(ErHopType(0x0899), &[0; 4]))), [true, true]);
    assert_eq!(refusals(CrHop::strict(Unknown::new(CrHopType(99), &[0; 2]))), [true, false]);
    let unknown = Unknown::new(rsvp::route::ErHopType(99), &[0; 2]);
    assert_eq!(refusals(rsvp::route::ErHop::strict(unknown)), [true, false]);
}

#[test]
fn an_lspid_hop_hands_the_rest_to_the_tunnel() {
    let tunnel = ErHop::strict(ErNode::Lsp { ingress: router(2), local_id: LocalLspId(7) });
    let [here, end] = [2, 4].map(<ErHop<'_> as TestHop>::strict);
    let step = Selector::new(&line(), router(2)).receive([here, tunnel, end]);
    let Ok(Step::Tunnel { hop, route, .. }) = step else { panic!("{step:?}") };
    assert_eq!((hop, route), (tunnel, vec![end]));
}

#[test]
fn an_unnumbered_interface_stands_for_its_router() {
    let hops = [2, 3].map(|n| rsvp::route::ErHop::strict(UnnumberedInterface::new(router(n), 7)));
    let step = Selector::new(&line(), router(2)).receive(hops);
    assert_eq!(forwarded(step), Some((3, vec![hops[1]])));
}
