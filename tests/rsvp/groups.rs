//! Flow descriptors, sub-LSPs and notified sessions.

use mpls_wire::rsvp::intserv::{Rspec, Service};

use crate::*;

const SECOND_FILTER: &str = "000c 0a07 c0000201 0000000e";
const GUARANTEED: &str = "0030 0902 0000000a 02000009 7f000005 47f42400 447a0000 7f800000 00000014
                          000005dc 82000002 48742400 0000004d";
const ROUTE: &str = "000c 1501 0108 c0000202 2000";

/// Each sender's LSP ID, service and label, and whether it has a route; 0 for what is absent.
fn summary(senders: FlowDescriptors<'_>) -> Vec<(u16, u8, u32, bool)> {
    let row = |flow: FlowDescriptor<'_>| {
        let service = flow.flowspec.map_or(0, |flowspec| flowspec.service().unwrap().0);
        let label = flow.label.map_or(0, |label| label.generic().unwrap().get());
        (flow.filter_spec.lsp_id().unwrap().0, service, label, flow.record_route.is_some())
    };
    senders.map(row).collect()
}

#[test]
fn a_fixed_filter_inherits_the_flowspec_before_it() {
    let raw = resv(&[FF, FLOWSPEC, FILTER, LABEL, SECOND_FILTER, ROUTE, GUARANTEED, FILTER]);
    let Reservation::FixedFilter { senders } = typed::<Resv>(raw).reservation() else { panic!() };
    assert_eq!(summary(senders), [(13, 5, 1001, false), (14, 5, 0, true), (13, 2, 0, false)]);
}

#[test]
fn a_senders_own_label_wins_over_a_stray_one_before_it() {
    let stray = "0008 1001 00000003";
    let of = |objects: &[&str]| summary(typed::<Resv>(resv(objects)).flow_descriptors());
    assert_eq!(of(&[FF, FLOWSPEC, stray, FILTER, LABEL]), [(13, 5, 1001, false)]);
    assert_eq!(
        of(&[FF, FLOWSPEC, stray, ROUTE, FILTER, SECOND_FILTER]),
        [(13, 5, 3, true), (14, 5, 0, false)]
    );
}

#[test]
fn the_shared_styles_have_one_flowspec() {
    let raw = resv(&[SE, GUARANTEED, FILTER, SECOND_FILTER, LABEL, "0008 1001 00000003"]);
    let Reservation::SharedExplicit { flowspec, senders } = typed::<Resv>(raw).reservation() else {
        panic!()
    };
    assert!(matches!(flowspec.unwrap().rspec(), Some(Rspec { slack_us: 77, .. })));
    assert_eq!(summary(senders), [(13, 2, 0, false), (14, 2, 1001, false)]);

    let wildcard: Resv = typed(resv(&["0008 0801 00000011", FLOWSPEC]));
    let Reservation::WildcardFilter { flowspec } = wildcard.reservation() else { panic!() };
    assert_eq!(flowspec.unwrap().service(), Some(Service::CONTROLLED_LOAD));
    assert_eq!(typed::<Resv>(resv(&["0008 0801 00000003"])).reservation(), Reservation::Unknown);
}

#[test]
fn parts_may_be_reordered_absent_or_unknown() {
    let flows = |objects: &[&str]| summary(typed::<Resv>(resv(objects)).flow_descriptors());
    assert_eq!(flows(&[LABEL, FILTER, FLOWSPEC, FF]), [(13, 5, 1001, false)]);
    assert_eq!(flows(&[FF, FLOWSPEC, "0004 0a63", LABEL, SECOND_FILTER]), [(14, 5, 0, false)]);
    assert_eq!(
        flows(&[FF, "0004 0907", FILTER, FLOWSPEC, SECOND_FILTER]),
        [(13, 0, 0, false), (14, 5, 0, false)]
    );
    let tear: ResvTear = typed(message(6, &[SESSION, HOP, SE, FILTER]));
    assert_eq!(summary(tear.flow_descriptors()), [(13, 0, 0, false)]);
    assert!(typed::<Path>(path(&["0004 0c07", TSPEC])).sender_tspec().is_some());
}

#[test]
fn built_and_received_messages_group_alike() {
    let received: Resv = typed(resv(&[SE, FLOWSPEC, FILTER, LABEL, SECOND_FILTER]));
    let objects: Vec<Object> = received.optional.iter().collect();
    assert_eq!(received.with_optional(&objects).reservation(), received.reservation());
    assert_ne!(received.with_optional(&objects[..3]).reservation(), received.reservation());
}

#[test]
fn a_secondary_route_belongs_to_the_leaf_before_it() {
    let (first, second) = ("0008 3201 c0000203", "0008 3201 c0000204");
    let expected =
        [(S2lSubLsp::new([192, 0, 2, 3]), false), (S2lSubLsp::new([192, 0, 2, 4]), true)];
    let path: Path = typed(path(&[first, second, "000c c802 0108 c0000204 2000"]));
    assert!(path.sub_lsps().map(|sub| (sub.leaf, sub.route.is_some())).eq(expected));

    let route = "000c c902 0108 c0000204 2000";
    let resv: Resv =
        typed(resv(&[SE, FLOWSPEC, FILTER, first, second, route, SECOND_FILTER, LABEL, first]));
    let flows: Vec<_> = resv.flow_descriptors().collect();
    assert!(flows[0].sub_lsps().map(|sub| (sub.leaf, sub.route.is_some())).eq(expected));
    assert_eq!(flows[1].sub_lsps().count(), 1);
    assert_eq!([flows[0].get(), flows[1].get()], [None, Some(AnyLabel::Plain(1001))]);
}

#[test]
fn a_notify_lists_sessions() {
    let error = "000c 0601 c0000203 00190009";
    let notify: Notify =
        typed(message(21, &[error, SESSION, SENDER, SESSION, FLOWSPEC, FILTER, SECOND_FILTER]));
    let counts = |session: NotifySession<'_>| {
        (session.get::<SenderTemplate>().is_some(), session.all::<FilterSpec>().count())
    };
    assert!(notify.sessions().map(counts).eq([(true, 0), (false, 2)]));
}
