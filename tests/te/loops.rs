//! Keeping a request out of loops, and detecting those that it runs into.

use std::net::Ipv4Addr;

use mpls_wire::ldp::fec::CrLspFec;
use mpls_wire::ldp::message::LabelRequest;
use mpls_wire::ldp::tlv::{HopCount, PathVector};
use mpls_wire::ldp::{Message, StatusCode};
use mpls_wire::rsvp::message::Path;
use mpls_wire::rsvp::object::{LspTunnel, RecordRoute, RsvpHop, TimeValues, UnnumberedInterface};
use mpls_wire::rsvp::route::{ErHop, RecordFlags, Recorded, RecordedHop};
use mpls_wire::rsvp::{ErrorValue, Object};
use mpls_wire::te::Topology;
use mpls_wire::te::loose::MidPoint;
use mpls_wire::te::route::{Error, LoopDetection, Selector, Step, Trail};
use proptest::prelude::*;

use crate::network::*;
use crate::signalling::*;
use crate::wire::carry;

/// The cheapest way from 2 to 4 leads through 1.
fn square() -> Topology {
    both_ways([link(1, 2), link(1, 4), link(2, 3).with_metric(5), link(3, 4).with_metric(5)])
}

fn request(count: Option<u8>, crossed: &[Ipv4Addr]) -> LabelRequest<'static> {
    let vector = (!crossed.is_empty()).then(|| PathVector::new(crossed));
    let request = LabelRequest::new(1, CrLspFec::new()).append(count.map(HopCount::new));
    let Message::LabelRequest(request) = carry(&request.append(vector)) else { unreachable!() };
    request
}

fn path<'a>(from: impl Into<std::net::IpAddr>, objects: &'a [Object<'a>]) -> Path<'a> {
    let session = LspTunnel::new(router(4), 1, router(1));
    Path::new(session, RsvpHop::new(from, 0), TimeValues::new(30_000)).with_optional(objects)
}

#[test]
fn the_previous_hop_a_path_vector_and_a_recorded_route_are_each_avoided() {
    let (interface, flags) = (UnnumberedInterface::new(router(1), 7), RecordFlags::empty());
    let recorded = |hop| Trail::of_path(&path(router(7), &[Object::new(RecordRoute::new(&[hop]))]));
    let topology = square();
    for trail in [
        Trail::of_request(router(1), &request(None, &[])),
        Trail::of_request(router(7), &request(None, &[router(7), router(1)])),
        Trail::of_path(&path(link(1, 2).id.local, &[])),
        recorded(RecordedHop::address(link(1, 4).id.local, flags)),
        recorded(RecordedHop::new(Recorded::Unnumbered { interface, flags })),
    ] {
        for selector in both_kinds(Selector::new(&topology, router(2)).avoiding(&trail)) {
            let step = selector.receive([strict(2), loose(4)]);
            assert!(
                matches!(step, Ok(Step::Forward { link, .. }) if link.to == router(3)),
                "{trail:?}"
            );
        }
    }
}

#[test]
fn a_reevaluation_does_not_lead_back_either() {
    let (topology, trail) = (square(), Trail::from_iter([router(1)]));
    let selector = Selector::new(&topology, router(2)).expanding().avoiding(&trail);
    let mut lsp = MidPoint::new(router(2), expansion(selector.receive([strict(2), loose(4)])));
    assert_eq!(lsp.reevaluate(&topology, &path(router(1), &[]), Default::default()), None);
}

#[test]
fn a_request_that_has_been_here_or_must_go_back_is_a_loop() {
    let topology = with_system(square(), [1]);
    let error = |crossed: Ipv4Addr, hop| {
        let trail = Trail::from_iter([crossed]);
        Selector::new(&topology, router(2)).avoiding(&trail).receive([strict(2), hop]).unwrap_err()
    };
    assert_eq!(error(Ipv4Addr::new(10, 0, 2, 3), strict(3)), Error::Loop);
    assert_eq!([strict(1), loose(1)].map(|hop| error(router(1), hop)), [Error::Loop; 2]);
    assert!(matches!(error(router(1), ErHop::strict(SYSTEM)), Error::BadStrictNode { .. }));
    assert_eq!(Error::Loop.status_code(), StatusCode::LOOP_DETECTED);
    assert_eq!(Error::Loop.error_value(), ErrorValue::ROUTING_LOOP);
}

#[test]
fn each_router_counts_itself_until_one_meets_its_own_id() {
    let mut sent = LoopDetection::new(router(1)).originate();
    let mut pass = |number| {
        let crossed: Vec<_> = sent.path_vector().lsr_ids.iter().collect();
        sent = LoopDetection::new(router(number))
            .receive(&request(Some(sent.hop_count().count), &crossed))?;
        Ok((sent.hop_count().count, sent.path_vector().lsr_ids.iter().collect::<Vec<_>>()))
    };
    assert_eq!(pass(2), Ok((2, [2, 1].map(router).to_vec())));
    assert_eq!(pass(3), Ok((3, [3, 2, 1].map(router).to_vec())));
    assert_eq!(pass(2), Err(Error::Loop));
}

#[test]
fn a_limit_may_be_reached_and_not_exceeded_and_an_unknown_count_stays_unknown() {
    let mut detection = LoopDetection::new(router(9));
    let count = |detection: LoopDetection, count, crossed: &[_]| {
        detection.receive(&request(count, crossed)).map(|onward| onward.hop_count().count)
    };
    assert_eq!([None, Some(0), Some(255)].map(|it| count(detection, it, &[])), [0, 0, 255].map(Ok));
    (detection.max_hop_count, detection.path_vector_limit) = (5, 2);
    assert_eq!(count(detection, Some(5), &[1, 2].map(router)), Ok(6));
    assert_eq!(count(detection, Some(6), &[]), Err(Error::Loop));
    assert_eq!(count(detection, None, &[1, 2, 3].map(router)), Err(Error::Loop));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_loose_hop_is_reached_whenever_a_path_avoids_the_routers_behind(links in random_links(7, 22)) {
        let first = parallel_link(99, 0, 1);
        let links = [&links[..], &[first, first.reversed()]].concat();
        let topology: Topology = links.iter().copied().collect();
        let paths = all_paths(&links, 0);
        let ways: Vec<_> = paths.iter().filter(|path| matches!(path[..], [1, .., 2])).collect();
        let route = [strict(1), loose(2)];
        for taken in [signal(&topology, 0, &route, |it| it), signal(&topology, 0, &route, |it| it.expanding())] {
            prop_assert_eq!(taken.is_ok_and(|links| ways.contains(&&ends(&links))), !ways.is_empty());
        }
    }
}
