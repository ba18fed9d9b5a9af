//! Loose path reoptimization, on the network of loose-path-reopt-01's section 3.

use std::net::IpAddr;
use std::time::Duration;

use mpls_wire::rsvp::intserv::TokenBucket;
use mpls_wire::rsvp::message::{Path, PathErr};
use mpls_wire::rsvp::object::{
    ErrorSpec, ExplicitRoute, LspTunnel, RecordRoute, RsvpHop, SenderTemplate, SenderTspec,
    SessionAttribute, SessionAttributeFlags, TimeValues, TunnelSender,
};
use mpls_wire::rsvp::route::{ErHop, ErNode, RecordFlags, RecordedHop};
use mpls_wire::rsvp::{EncodeMessage, ErrorValue, RawMessage, TypedMessage};
use mpls_wire::te::loose::{HeadEnd, MidPoint, Notice, RateLimit, Reaction};
use mpls_wire::te::route::{Selector, Step};
use mpls_wire::te::{Resource, Topology};
use mpls_wire::{Prefix, Priority};

use crate::network::*;
use crate::signalling::loose;

const SECOND: Duration = Duration::from_secs(1);
const NOW: Duration = Duration::from_secs(100);
const REQUEST: SessionAttributeFlags = SessionAttributeFlags::from_bits_retain(0x20);
const SHARED_EXPLICIT: SessionAttributeFlags = SessionAttributeFlags::from_bits_retain(0x04);

const AREA_1: &[(u8, u8)] = &[(1, 2), (2, 3), (1, 4), (4, 5), (3, 5)];
const AREA_0: &[(u8, u8)] = &[(3, 6), (6, 7), (3, 5), (5, 7), (7, 8), (7, 9), (8, 9)];
const AREA_2: &[(u8, u8)] = &[(8, 9), (8, 10), (8, 11), (10, 11), (9, 11)];

/// What a router sees of the network. The draft gives no metrics; R3-R5 costs more here, so that
/// R3-R6-R7-R8, which the draft takes, does not tie with R3-R5-R7-R8.
fn view(areas: &[&[(u8, u8)]]) -> Topology {
    let mut topology = network(&areas.concat());
    if topology.flooded(link(3, 5).id).is_some() {
        topology.extend([link(3, 5), link(5, 3)].map(|link| link.with_metric(11)));
    }
    topology
}

fn add_r6_r8(topology: &mut Topology) {
    topology.extend(network(&[(6, 8)]).flooded_links());
}

fn carry<M: TypedMessage<'static>>(message: &impl EncodeMessage) -> M {
    let mut bytes = Vec::new();
    message.encode(&mut bytes).unwrap();
    RawMessage::parse(bytes.leak()).unwrap().decode_as().unwrap().unwrap()
}

fn attribute(flags: SessionAttributeFlags) -> SessionAttribute<'static> {
    SessionAttribute::new(Priority::LOWEST, Priority::LOWEST, "T1")
        .with_flags(SHARED_EXPLICIT | flags)
}

fn path_with(attribute: SessionAttribute<'_>) -> Path<'static> {
    let session = LspTunnel::new(router(11), 1, router(1));
    let path = Path::new(session, RsvpHop::new(router(2), 0), TimeValues::new(30_000))
        .append(attribute)
        .append(SenderTemplate::from(TunnelSender::new(router(1), 13)))
        .append(SenderTspec::new(TokenBucket::new(rate(60.0))));
    carry(&path)
}

fn refresh() -> Path<'static> {
    path_with(attribute(SessionAttributeFlags::empty()))
}

fn request() -> Path<'static> {
    path_with(attribute(REQUEST))
}

/// A route as the draft writes it. A router's ID and its interfaces have its number last or third.
fn written(route: &[ErHop<'_>]) -> String {
    let name = |hop: &ErHop<'_>| {
        let ErNode::Prefix(prefix) = hop.node else { panic!("{hop}") };
        let IpAddr::V4(address) = prefix.address() else { panic!("{hop}") };
        let ([192, _, _, number] | [_, _, number, _]) = address.octets();
        format!("R{number}({})", if hop.loose { 'L' } else { 'S' })
    };
    route.iter().map(name).collect::<Vec<_>>().join("-")
}

fn selector(topology: &Topology, number: u8) -> Selector<'_> {
    Selector::new(topology, router(number)).with_constraints(needing(60.0)).expanding()
}

fn expand(selector: Selector<'_>) -> (String, MidPoint) {
    let received = [ErHop::strict(Prefix::host(router(3))), loose(8), loose(11)];
    match selector.receive(received) {
        Ok(Step::Forward { route, expansion: Some(expansion), .. }) => {
            (written(&route), MidPoint::new(router(3), expansion))
        }
        other => panic!("{other:?}"),
    }
}

/// R3 with T1 up, which leaves too little for a second T1 on the links that it takes.
fn r3() -> (Topology, MidPoint) {
    let mut topology = view(&[AREA_1, AREA_0]);
    let (_, mid_point) = expand(selector(&topology, 3));
    for (a, b) in [(3, 6), (6, 7), (7, 8)] {
        topology.flood(link(a, b).with_metric(10).with_unreserved([rate(40.0); 8]));
    }
    (topology, mid_point)
}

fn no_limit() -> RateLimit {
    RateLimit::new(u32::MAX, SECOND)
}

#[test]
fn t1_is_expanded_area_by_area() {
    let view_of = |number| match number {
        1 | 2 => view(&[AREA_1]),
        3 => view(&[AREA_1, AREA_0]),
        6 | 7 => view(&[AREA_0]),
        8 => view(&[AREA_0, AREA_2]),
        _ => view(&[AREA_2]),
    };
    let mut step = selector(&view_of(1), 1).originate([3, 8, 11].map(loose)).unwrap();
    let mut sent = Vec::new();
    while let Step::Forward { link, route, .. } = step {
        sent.push(written(&route));
        let next = link.to.octets()[3];
        step = selector(&view_of(next), next).receive(route).unwrap();
    }
    let expected = [
        "R2(S)-R3(S)-R8(L)-R11(L)",
        "R3(S)-R8(L)-R11(L)",
        "R6(S)-R7(S)-R8(S)-R11(L)",
        "R7(S)-R8(S)-R11(L)",
        "R8(S)-R11(L)",
        "R11(S)",
    ];
    assert_eq!(sent, expected);
}

#[test]
fn a_request_finds_r3_r6_r8_once_the_link_appears() {
    let (mut topology, mut mid_point) = r3();
    let mut head_end = HeadEnd::new();
    head_end.trigger(NOW);
    let path =
        path_with(head_end.session_attribute(attribute(SessionAttributeFlags::empty()), NOW));

    let before = mid_point.on_path(&topology, &path, &mut no_limit(), NOW);
    assert_eq!((before.notice, before.session_attribute), (None, Some(attribute(REQUEST))));

    add_r6_r8(&mut topology);
    let after = mid_point.on_path(&topology, &path, &mut no_limit(), NOW);
    assert_eq!(after.session_attribute, refresh().session_attribute());
    let path_err: PathErr<'_> = carry(&after.notice.unwrap());
    assert_eq!(path_err.error_spec, ErrorSpec::new(router(3), ErrorValue::PREFERABLE_PATH_EXISTS));
    assert_eq!(
        (path_err.session, path_err.sender_template(), path_err.sender_tspec()),
        (path.session, path.sender_template(), path.sender_tspec()),
    );
    assert_eq!(head_end.on_path_err(&path_err, NOW), Some(Reaction::MayReoptimize));

    let (route, mut moved) = expand(selector(&topology, 3).replacing(&mid_point, NOW + SECOND));
    assert_eq!(route, "R6(S)-R8(S)-R11(L)");
    assert_eq!(moved.reevaluate(&topology, &path, NOW + SECOND), None);
}

#[test]
fn a_refresh_asks_for_nothing_but_the_mid_point_may_look_by_itself() {
    let (mut topology, mut mid_point) = r3();
    add_r6_r8(&mut topology);
    let answer = mid_point.on_path(&topology, &refresh(), &mut no_limit(), NOW);
    assert_eq!((answer.notice, answer.session_attribute), (None, refresh().session_attribute()));
    assert!(mid_point.reevaluate(&topology, &refresh(), NOW).is_some());
}

#[test]
fn only_a_lower_cost_by_todays_metrics_is_preferable() {
    let (mut topology, mut mid_point) = r3();
    let mut is_notified = |change| {
        topology.flood(change);
        mid_point.reevaluate(&topology, &refresh(), NOW).is_some()
    };
    assert!(!is_notified(link(3, 5).with_metric(10)));
    assert!(!is_notified(link(6, 8).with_metric(1).with_unreserved([rate(59.0); 8])));
    assert!(is_notified(link(6, 7).with_metric(11)));
}

#[test]
fn any_path_is_preferable_to_a_broken_one() {
    let (mut topology, mut mid_point) = r3();
    topology.remove(link(6, 7).id);
    assert!(mid_point.reevaluate(&topology, &refresh(), NOW).is_some());
    assert_eq!(visits(mid_point.cached(NOW).unwrap().path()), [5, 7, 8]);
}

#[test]
fn the_better_path_is_cached_for_five_seconds() {
    let (mut topology, mut mid_point) = r3();
    add_r6_r8(&mut topology);
    mid_point.reevaluate(&topology, &refresh(), NOW).unwrap();
    // A search would now find a still better one.
    topology.flood(link(3, 8));
    let route_at =
        |topology: &Topology, now| expand(selector(topology, 3).replacing(&mid_point, now)).0;
    assert_eq!(
        route_at(&topology, NOW + 5 * SECOND - Duration::from_nanos(1)),
        "R6(S)-R8(S)-R11(L)"
    );
    assert_eq!(route_at(&topology, NOW + 5 * SECOND), "R8(S)-R11(L)");
    topology.remove(link(6, 8).id);
    assert_eq!(route_at(&topology, NOW), "R8(S)-R11(L)");

    let mut forgetful = mid_point.with_cache_lifetime(Duration::ZERO);
    forgetful.reevaluate(&topology, &refresh(), NOW).unwrap();
    assert_eq!(forgetful.cached(NOW), None);
}

#[test]
fn requests_beyond_the_limit_are_passed_on_unanswered() {
    let (mut topology, mut mid_point) = r3();
    add_r6_r8(&mut topology);
    let mut is_answered = |limit: &mut RateLimit, path, seconds| {
        let answer = mid_point.on_path(&topology, &path, limit, NOW + SECOND * seconds);
        assert!(answer.notice.is_some() || answer.session_attribute == path.session_attribute());
        answer.notice.is_some()
    };
    let mut limit = RateLimit::new(2, 10 * SECOND);
    assert!(!is_answered(&mut limit, refresh(), 0));
    let answered = [0, 1, 2, 9, 10].map(|seconds| is_answered(&mut limit, request(), seconds));
    assert_eq!(answered, [true, true, false, false, true]);
    assert!(!is_answered(&mut RateLimit::new(0, SECOND), request(), 0));
}

#[test]
fn maintenance_is_registered_by_the_router_that_expanded_that_part() {
    for (resource, value) in [(Resource::Link(link(6, 7).id), 7), (Resource::Router(router(6)), 8)]
    {
        let (mut topology, mid_point) = r3();
        let path_err: PathErr<'_> = carry(&Notice::maintenance(&refresh(), resource));
        assert_eq!(
            path_err.error_spec.error,
            ErrorValue::new(mpls_wire::rsvp::ErrorCode(25), value)
        );
        assert_eq!(mid_point.on_path_err(&mut topology, &path_err), Some(resource));
        assert_eq!(HeadEnd::new().on_path_err(&path_err, NOW), Some(Reaction::MustReoptimize));
        let (route, _) = expand(selector(&topology, 3).replacing(&mid_point, NOW));
        assert_eq!(route, "R5(S)-R7(S)-R8(S)-R11(L)");
    }
}

#[test]
fn a_link_is_recognized_by_either_end_or_by_its_router() {
    let meant = |node: IpAddr, value| {
        let (mut topology, mid_point) = r3();
        let path_err = PathErr::new(refresh().session, ErrorSpec::new(node, value));
        let resource = mid_point.on_path_err(&mut topology, &path_err);
        assert_eq!(topology == r3().0, resource.is_none());
        resource
    };
    let (id, value) = (link(6, 7).id, ErrorValue::LOCAL_LINK_MAINTENANCE_REQUIRED);
    for node in [id.local, id.remote, router(6).into()] {
        assert_eq!(meant(node, value), Some(Resource::Link(id)));
    }
    assert_eq!(meant(link(8, 11).id.local, value), None);
    assert_eq!(meant(router(9).into(), ErrorValue::LOCAL_NODE_MAINTENANCE_REQUIRED), None);
    assert_eq!(meant(id.local, ErrorValue::PREFERABLE_PATH_EXISTS), None);
}

#[test]
fn a_boundary_router_signs_a_notice_in_place_of_the_router_inside() {
    let inner = link(10, 11).id.local;
    let (recorded, explicit) = ([RecordedHop::address(inner, RecordFlags::empty())], [loose(10)]);
    for value in [6, 7, 8].map(|value| ErrorValue::new(mpls_wire::rsvp::ErrorCode(25), value)) {
        let bare = |node| PathErr::new(refresh().session, ErrorSpec::new(node, value));
        let (template, tspec) = (refresh().sender_template(), refresh().sender_tspec());
        let received = bare(inner).append(ExplicitRoute::new(&explicit)).append(template);
        let received = carry(&received.append(tspec).append(RecordRoute::new(&recorded)));
        let sent: PathErr<'_> = carry(&Notice::concealing(&received, router(8)).unwrap());
        assert_eq!(sent, carry(&bare(router(8).into()).append(template).append(tspec)));
    }
    let other = PathErr::new(refresh().session, ErrorSpec::new(inner, ErrorValue::ROUTING_LOOP));
    assert_eq!(Notice::concealing(&other, router(8)), None);
}

#[test]
fn the_head_end_asks_once_each_interval_and_later_after_a_notice() {
    let mut head_end = HeadEnd::with_timer(60 * SECOND, NOW);
    let asks = [0, 59, 60, 61, 120].map(|seconds| {
        let sent = head_end.session_attribute(attribute(REQUEST), NOW + SECOND * seconds);
        assert!(sent.flags.contains(SHARED_EXPLICIT));
        sent.flags.contains(REQUEST)
    });
    assert_eq!(asks, [false, false, true, false, true]);

    let path_err = |value| PathErr::new(refresh().session, ErrorSpec::new(router(3), value));
    let later = NOW + 150 * SECOND;
    assert_eq!(head_end.on_path_err(&path_err(ErrorValue::ROUTING_LOOP), later), None);
    assert_eq!(head_end.next_request(), Some(NOW + 180 * SECOND));
    head_end.on_path_err(&path_err(ErrorValue::PREFERABLE_PATH_EXISTS), later);
    assert_eq!(head_end.next_request(), Some(NOW + 210 * SECOND));
}
