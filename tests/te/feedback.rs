//! Link feedback: what each router adds, and what the ingress makes of it.

use std::collections::HashSet;
use std::net::{Ipv4Addr, Ipv6Addr};

use mpls_wire::ldp::fec::CrLspFec;
use mpls_wire::ldp::message::{KeepAlive, LabelRequest, Notification};
use mpls_wire::ldp::tlv::{FeedbackSubTlv, LinkFeedback, LinkReport, LspId, Status};
use mpls_wire::ldp::{
    Dialect, MaxPduLength, Message, MessageId, MessageType, StatusCode, Tlv, TlvBits, TlvType,
};
use mpls_wire::te::feedback::{Upstream, learn};
use mpls_wire::te::{Constraints, Encoding, Link, LinkId, Path, Topology};
use mpls_wire::{Bandwidth, BuildError, Label, Priority, Unknown};
use proptest::prelude::*;

use crate::network::*;
use crate::wire::*;

const REFUSED: StatusCode = StatusCode::RESOURCE_UNAVAILABLE;

fn lsp_id() -> LspId {
    LspId::new(router(1), 9)
}

/// Router N is asked in message 100 + N, and gives label 1000 + N.
fn upstream(number: u16) -> Upstream<'static> {
    let Message::LabelRequest(request) =
        carry(&LabelRequest::new(u32::from(100 + number), CrLspFec::new()).append(lsp_id()))
    else {
        unreachable!()
    };
    Upstream::from(&request).with_label(Label::from(1000 + number))
}

fn report(a: u8, b: u8, bytes: f32) -> LinkReport {
    link(a, b).id.report([rate(bytes); 8])
}

fn reports(message: &Message<'_>) -> Vec<LinkReport> {
    let all = message.optional().all::<LinkFeedback<'_>>();
    all.map(|feedback| feedback.report().unwrap()).collect()
}

#[test]
fn a_refusal_is_laid_out_as_the_draft_says() {
    let values = [128.0, 64.0, 32.0, 16.0, 8.0, 4.0, 2.0, 1.0].map(rate);
    let refusal = upstream(3).refuse(7, REFUSED, Some(link(3, 4).id.report(values))).unwrap();
    let expected: [&[u8]; 8] = [
        &[0x00, 0x01, 0, 86, 0, 0, 0, 7],
        &[0x43, 0x00, 0, 10, 0x44, 0, 0, 5, 0, 0, 0, 103, 0x04, 0x01],
        &[0x08, 0x21, 0, 8, 0, 0, 0, 9, 192, 0, 2, 1],
        &[0xC8, 0x44, 0, 52],
        &[0, 1, 0, 4, 10, 0, 3, 4, 0, 2, 0, 4, 10, 0, 4, 3],
        &[0, 5, 0, 32],
        &[0x43, 0, 0, 0, 0x42, 0x80, 0, 0, 0x42, 0, 0, 0, 0x41, 0x80, 0, 0],
        &[0x41, 0, 0, 0, 0x40, 0x80, 0, 0, 0x40, 0, 0, 0, 0x3F, 0x80, 0, 0],
    ];
    assert_eq!(refusal.as_bytes(), expected.concat());
}

#[test]
fn a_refusal_gathers_each_link_on_its_way_back() {
    let blocked = carry(&upstream(3).refuse(1, REFUSED, Some(report(3, 4, 5.0))).unwrap());
    let relayed = carry(&upstream(2).relay(8, &blocked, Some(report(2, 3, 60.0))).unwrap());
    assert_eq!(reports(&relayed), [report(3, 4, 5.0), report(2, 3, 60.0)]);
    let Message::Notification(notification) = relayed else { panic!("{relayed}") };
    let status = Status::new(REFUSED).about(MessageId(102), MessageType::LABEL_REQUEST);
    assert_eq!((notification.id, notification.status), (MessageId(8), status));
    assert_eq!(notification.lsp_id(), Some(lsp_id()));
}

#[test]
fn the_egress_adds_nothing_and_the_router_before_adds_the_last_link() {
    let accepted = carry(&upstream(4).accept(1).unwrap());
    assert_eq!(reports(&accepted), []);
    let relayed = carry(&upstream(3).relay(2, &accepted, Some(report(3, 4, 40.0))).unwrap());
    assert_eq!(reports(&relayed), [report(3, 4, 40.0)]);
    let Message::LabelMapping(mapping) = relayed else { panic!("{relayed}") };
    assert_eq!(mapping.label.generic(), Some(Label::from(1003_u16)));
    assert_eq!(mapping.label_request_id().unwrap().message_id, MessageId(103));
}

#[test]
fn a_dead_link_reports_zeros() {
    let withdrawn = carry(&upstream(3).link_down(1, link(3, 4).id).unwrap());
    let relayed = carry(&upstream(2).relay(2, &withdrawn, Some(report(2, 3, 70.0))).unwrap());
    assert_eq!(reports(&relayed), [report(3, 4, 0.0), report(2, 3, 70.0)]);
    let Message::LabelWithdraw(withdraw) = relayed else { panic!("{relayed}") };
    assert_eq!(withdraw.label().unwrap().generic(), Some(Label::from(1002_u16)));

    let unanswered = carry(&Upstream::new(5, CrLspFec::new()).link_down(1, link(3, 4).id).unwrap());
    assert!(matches!(unanswered, Message::Notification(_)));
    assert_eq!(reports(&unanswered), [report(3, 4, 0.0)]);
}

#[test]
fn a_relay_obeys_the_u_and_f_bits_and_ends_no_session() {
    let unknown = |code, bits| Tlv::new(Unknown::new(TlvType(code), &[1, 2])).with_bits(bits);
    let tlvs = [unknown(0x0A01, TlvBits::U), unknown(0x0A02, TlvBits::new(true, true))];
    let received = carry(&Notification::new(1, StatusCode::INTERNAL_ERROR).with_optional(&tlvs));
    let relayed = carry(&upstream(2).relay(2, &received, None).unwrap());
    assert!(relayed.optional().iter().eq([tlvs[1]]));
    assert!(matches!(relayed, Message::Notification(it) if !it.status.fatal));
}

#[test]
fn a_full_message_goes_on_without_more_feedback() {
    let small = upstream(2).with_encoding(Encoding::new(Dialect::new(), MaxPduLength(300)));
    let mut message = carry(&small.refuse(1, REFUSED, Some(report(3, 4, 5.0))).unwrap());
    for _ in 0..10 {
        message = carry(&small.relay(2, &message, Some(report(2, 3, 6.0))).unwrap());
    }
    assert_eq!(reports(&message).len(), 4);
    assert_eq!(reports(&message)[0], report(3, 4, 5.0));
}

#[test]
fn what_cannot_be_sent_is_an_error() {
    let unlabelled = Upstream::new(5, CrLspFec::new());
    let mapping = carry(&upstream(4).accept(1).unwrap());
    for result in [
        unlabelled.accept(1),
        unlabelled.relay(1, &mapping, None),
        upstream(2).relay(1, &KeepAlive::new(1).into(), None),
    ] {
        assert!(matches!(result, Err(BuildError::Forbidden { .. })), "{result:?}");
    }
}

#[test]
fn both_forms_and_both_families_are_learned() {
    let address = |last| Ipv6Addr::new(0x2001, 0xDB8, 0, 0, 0, 0, 0, last);
    let flat = Dialect::new().with_flat_feedback(true);
    for (id, dialect, tlv_type) in [
        (link(1, 2).id, Dialect::new(), 0x0844),
        (link(1, 2).id, flat, 0x0830),
        (LinkId::new(address(1), address(2)), Dialect::new(), 0x0844),
        (LinkId::new(address(1), address(2)), flat, 0x0831),
    ] {
        let mut topology = both_ways([Link::new(router(1), router(2), id)]);
        let sender = upstream(2).with_encoding(Encoding::new(dialect, MaxPduLength::DEFAULT));
        let refusal = sender.refuse(1, REFUSED, Some(id.report([rate(5.0); 8]))).unwrap();
        let refusal = carry_in(dialect, &refusal);
        assert_eq!(refusal.optional().iter().last().unwrap().tlv_type(), TlvType(tlv_type));
        assert_eq!(learn(&mut topology, &refusal), 1);
        assert!(topology.path(router(1), router(2), needing(5.0)).is_some());
        assert!(topology.path(router(2), router(1), needing(5.0)).is_none());
    }
}

#[test]
fn a_link_is_found_by_any_of_its_addresses_and_junk_is_passed_over() {
    let mut topology = network(&[(1, 2)]);
    let local = [Ipv4Addr::new(10, 9, 9, 9), Ipv4Addr::new(10, 0, 1, 2)];
    let remote = [Ipv4Addr::new(10, 8, 8, 8), Ipv4Addr::new(10, 0, 2, 1)];
    let parts = [
        FeedbackSubTlv::LocalIpv4((&local).into()),
        FeedbackSubTlv::RemoteIpv4((&remote).into()),
        FeedbackSubTlv::Unreserved(rate(5.0).into()),
    ];
    let message = Notification::new(1, REFUSED)
        .append([LinkFeedback::WITHHELD, LinkFeedback::new(&parts), LinkFeedback::new(&parts[..2])])
        .append([report(7, 8, 1.0), report(1, 2, f32::NAN), report(1, 2, f32::INFINITY)]);
    assert_eq!(learn(&mut topology, &carry(&message)), 1);
    assert!(topology.path(router(1), router(2), needing(5.0)).is_some());
    assert!(topology.path(router(1), router(2), needing(6.0)).is_none());
}

/// What comes back to the ingress from a request along `path`, through the `real` network.
fn attempt(real: &Topology, path: &Path, wanted: Constraints) -> Message<'static> {
    let truth = |link: &Link| link.id.report(real.flooded(link.id).unwrap().unreserved);
    let has_room = |link: &&Link| {
        let room = truth(link).unreserved.at(wanted.setup_priority);
        room.bytes_per_second() >= wanted.bandwidth.bytes_per_second()
    };
    let crossed = path.links().iter().take_while(has_room).count();
    let answer = match path.links().get(crossed) {
        Some(blocking) => upstream(0).refuse(1, REFUSED, Some(truth(blocking))),
        None => upstream(0).accept(1),
    };
    path.links()[..crossed].iter().rev().fold(carry(&answer.unwrap()), |answer, link| {
        carry(&upstream(0).relay(1, &answer, Some(truth(link))).unwrap())
    })
}

/// Never more at a lower priority than at a higher one.
fn any_unreserved() -> impl Strategy<Value = [Bandwidth; 8]> {
    prop::array::uniform8(0..=100_u8).prop_map(|mut values| {
        values.sort_by(|a, b| b.cmp(a));
        values.map(|value| rate(value.into()))
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn retrying_ends_and_finds_a_path_if_the_database_was_only_optimistic(
        links in random_links(8, 50),
        truths in prop::collection::vec(any_unreserved(), 50),
        bytes in 1..80_u8,
        priority in prop::sample::select(&Priority::ALL[..]),
    ) {
        let mut believed: Topology = links.iter().copied().collect();
        let real: Topology =
            links.iter().zip(truths).map(|(link, truth)| link.with_unreserved(truth)).collect();
        let wanted = Constraints::new(rate(bytes.into()), priority);

        let mut blocking_links = HashSet::new();
        let found = loop {
            let Some(path) = believed.path(router(0), router(1), wanted) else { break None };
            let answer = attempt(&real, &path, wanted);
            learn(&mut believed, &answer);
            if matches!(answer, Message::LabelMapping(_)) {
                break Some(path);
            }
            prop_assert!(!believed.admits(&path, wanted));
            prop_assert!(blocking_links.insert(reports(&answer)[0].local), "the same mistake twice");
        };
        prop_assert_eq!(found.is_some(), real.path(router(0), router(1), wanted).is_some());
        prop_assert!(found.is_none_or(|path| real.admits(&path, wanted)));
    }
}
