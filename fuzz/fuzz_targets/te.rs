//! Every `te` step that takes a received message, on the input itself and on valid messages made
//! from it. The network is fitted to each message, so that the steps get past their look-ups.

#![no_main]

use std::net::{IpAddr, Ipv4Addr};
use std::time::Duration;

use libfuzzer_sys::arbitrary::{Arbitrary, Unstructured};
use libfuzzer_sys::fuzz_target;
use mpls_wire::ldp::message::{LabelRequest, PathQuery, Query};
use mpls_wire::ldp::tlv::{
    CrNode, CrTlv, ErHop, ErNode, ExplicitRoute, HopCount, LinkFeedback, QueryFlags, QueryLabel,
    UnreservedBandwidth,
};
use mpls_wire::ldp::{
    self, CrLdp, Dialect, LdpId, MaxPduLength, Message, MessageId, Pdu, PduBuilder,
};
use mpls_wire::rsvp::message::PathErr;
use mpls_wire::rsvp::object::SessionAttributeFlags;
use mpls_wire::rsvp::{self, EncodeMessage, ErrorValue};
use mpls_wire::te::demand::{self, Demand};
use mpls_wire::te::feedback::{self, Downstream, Upstream};
use mpls_wire::te::loose::{HeadEnd, MidPoint, Notice, RateLimit, Reaction};
use mpls_wire::te::query::{Action, Agent, Binding, Forwarding, Lsr, Policy};
use mpls_wire::te::route::{Hop, LoopDetection, Selector, Step, Trail};
use mpls_wire::te::{Constraints, Encoding, Link, LinkId, Outgoing, Resource, Router, Topology};
use mpls_wire::{Bandwidth, Label, Prefix, Priority};

const ROUTERS: u8 = 6;
const UPSTREAM: Ipv4Addr = router(0);
const HERE: Ipv4Addr = router(1);
const DOWNSTREAM: Ipv4Addr = router(2);
const CAPACITY: UnreservedBandwidth =
    UnreservedBandwidth([Bandwidth::from_bytes_per_second(1e6); 8]);
const NOW: Duration = Duration::from_secs(1);

fuzz_target!(|data: &[u8]| {
    let choices = data.last().copied().unwrap_or(0);
    ldp_pdu(data, Dialect::new(), choices);
    if let Ok(pdu) = ldp::ArbitraryPdu::arbitrary(&mut Unstructured::new(data)) {
        ldp_pdu(pdu.as_bytes(), pdu.dialect(), choices);
    }
    rsvp_message(data);
    if let Ok(message) = rsvp::ArbitraryMessage::arbitrary(&mut Unstructured::new(data)) {
        rsvp_message(message.as_bytes());
    }
});

const fn router(number: u8) -> Ipv4Addr {
    Ipv4Addr::new(192, 0, 2, number)
}

fn link(a: u8, b: u8) -> Link {
    let id = LinkId::new([10, 0, a, b], [10, 0, b, a]);
    Link::new(router(a), router(b), id).with_unreserved(CAPACITY)
}

/// A ring in which this router, and every second one after it, has the next of `addresses`.
fn ring(addresses: impl IntoIterator<Item = IpAddr>) -> Topology {
    let links = (0..ROUTERS).map(|a| link(a, (a + 1) % ROUTERS));
    let mut topology: Topology = links.flat_map(|link| [link, link.reversed()]).collect();
    for (address, number) in addresses.into_iter().zip([1, 2, 4]) {
        topology.describe(Router::new(router(number)).with_address(address));
    }
    topology
}

/// Whatever this router sends on is a route that its neighbour accepts, and never goes upstream.
fn follow<H: Hop>(
    hops: impl Iterator<Item = H> + Clone,
    address: fn(H) -> Option<IpAddr>,
    trail: &Trail,
) {
    let topology = ring(hops.clone().filter_map(address));
    let (plain, upstream) = (Selector::new(&topology, HERE), Trail::from_iter([UPSTREAM]));
    for selector in [plain, plain.expanding(), plain.avoiding(trail), plain.avoiding(&upstream)] {
        let moved = selector.reroute(hops.clone(), &[link(1, 2)], false).ok().flatten();
        let steps =
            [selector.receive(hops.clone()).ok(), selector.originate(hops.clone()).ok(), moved];
        for step in steps.into_iter().flatten() {
            if let Step::Forward { link, route, labels, .. } = step {
                assert_eq!((link.from, topology.flooded(link.id)), (HERE, Some(link)));
                assert!(link.to != UPSTREAM || selector != plain.avoiding(&upstream));
                assert!(labels.len() <= 2);
                let alone = Selector::new(&topology, link.to).receive([route[0]]);
                assert!(matches!(alone, Ok(Step::End)), "the next router is in the first hop");
            }
        }
        assert!(matches!(selector.reroute(hops.clone(), &[link(1, 2)], true), Ok(None)));
    }
}

/// A demand has no negative rate, and a request that this router has passed is a loop here.
fn admit(request: &LabelRequest<'_>) {
    if let Ok(demand) = Demand::read(request, demand::Policy::new(1500)) {
        let committed = demand.constraints.bandwidth.bytes_per_second();
        assert!(0.0 <= committed && committed <= demand.peak_rate.bytes_per_second());
        assert_eq!(demand.token_bucket.is_some(), committed > 0.0);
    }
    let detection = LoopDetection::new(HERE);
    if let Ok(onward) = detection.receive(request) {
        let tlvs = [onward.hop_count().into(), onward.path_vector().into()];
        assert!(
            detection.receive(&LabelRequest::new(1, request.fec).with_optional(&tlvs)).is_err()
        );
    }
}

fn er_address(hop: ErHop<'_>) -> Option<IpAddr> {
    if let ErNode::Prefix(prefix) = hop.node { Some(prefix.address()) } else { None }
}

fn ldp_pdu(bytes: &[u8], dialect: Dialect, choices: u8) {
    let Ok(pdu) = Pdu::parse(bytes) else { return };
    let encoding = Encoding::new(dialect, MaxPduLength(if choices & 0x80 == 0 { 0 } else { 256 }));
    for message in pdu.messages().flatten().filter_map(|raw| raw.decode_with(dialect).ok()) {
        let mut trail = Trail::default();
        if let Message::LabelRequest(request) = &message {
            trail = Trail::of_request(UPSTREAM, request);
            admit(request);
        }
        if let Some(route) = message.optional().get::<ExplicitRoute<'_>>() {
            follow(route.hops.iter(), er_address, &trail);
        }
        if let Some(route) = message.optional().get::<CrTlv<'_>>() {
            follow(
                route.hops.iter(),
                |hop| match hop.node {
                    CrNode::Prefix(prefix) => Some(prefix.address()),
                    _ => None,
                },
                &trail,
            );
        }
        learn(&message);
        answer(&message, encoding);
        let cr_ldp = if choices & 0x40 == 0 { CrLdp::Rfc3212 } else { CrLdp::Draft00 };
        let unlike = Dialect::new().with_cr_ldp(cr_ldp).with_flat_feedback(choices & 0x20 != 0);
        answer(&message, Encoding::new(unlike, encoding.max_length));
        query(&message, encoding, choices);
    }
}

/// `message` fits a PDU and decodes.
fn sendable(message: &Outgoing, encoding: Encoding) -> Message<'_> {
    let mut bytes = Vec::new();
    let builder = PduBuilder::new(&mut bytes, LdpId::new(HERE, 0)).with_dialect(encoding.dialect);
    builder.with_max_length(encoding.max_length).push(message).unwrap();
    assert!(bytes.ends_with(message.as_bytes()));
    ldp::RawMessage::parse(message.as_bytes()).unwrap().decode_with(encoding.dialect).unwrap()
}

/// Feedback changes nothing that is flooded, never gives a link endless room, and yields to a flood.
fn learn(message: &Message<'_>) {
    let reports = message.optional().all::<LinkFeedback<'_>>().filter_map(|it| it.report());
    let ids = reports.take(8).map(|report| LinkId::new(report.local, report.remote));
    let flooded: Topology =
        ids.map(|id| Link::new(HERE, DOWNSTREAM, id).with_unreserved(CAPACITY)).collect();
    let mut topology = flooded.clone();
    let taken = feedback::learn(&mut topology, message);
    assert!(taken > 0 || topology == flooded);
    assert!(topology.flooded_links().eq(flooded.flooded_links()));
    let endless = Constraints::new(Bandwidth::INFINITE, Priority::HIGHEST);
    assert_eq!(topology.path(HERE, DOWNSTREAM, endless), None);
    // NaN is unequal to itself.
    assert_eq!(topology, topology.clone());
    topology.extend(flooded.flooded_links());
    assert_eq!(topology, flooded);
}

fn answer(message: &Message<'_>, encoding: Encoding) {
    let upstream = match message {
        Message::LabelRequest(request) => Upstream::from(request),
        _ => Upstream::new(7, ldp::fec::CrLspFec::new()),
    };
    let upstream = upstream.with_label(Label::MAX).with_encoding(encoding);
    let (link, status) = (link(1, 2).id, ldp::StatusCode::RESOURCE_UNAVAILABLE);
    let report = Some(link.report(CAPACITY));
    sendable(&upstream.refuse(1, status, report).unwrap(), encoding);
    for answer in [upstream.accept(1), upstream.link_down(1, link)].iter().flatten() {
        sendable(answer, encoding);
    }
    let relayed = match message {
        Message::LabelRelease(release) => {
            let downstream = Downstream::new(release.fec, Label::MAX).with_encoding(encoding);
            downstream.relay(1, release, report)
        }
        _ => upstream.relay(1, message, report),
    };
    assert!(relayed.is_ok() || !matches!(message, Message::Notification(_)), "a refusal goes on");
    if let Ok(relayed) = relayed {
        let sent = sendable(&relayed, encoding);
        assert_eq!(sent.message_type(), message.message_type());
        assert!(reports(&sent) + relayed.left_out() > reports(message), "every report is counted");
    }
}

fn reports(message: &Message<'_>) -> usize {
    use ldp::TlvValue::{FlatFeedbackIpv4, FlatFeedbackIpv6, LinkFeedback};
    let values = message.optional().iter().map(|tlv| tlv.value);
    values
        .filter(|it| matches!(it, LinkFeedback(_) | FlatFeedbackIpv4(_) | FlatFeedbackIpv6(_)))
        .count()
}

struct Transit {
    topology: Topology,
    /// The ID of everything that it sends, so that the message under test can refer to it.
    message_id: MessageId,
}

impl Lsr for Transit {
    fn id(&self) -> Ipv4Addr {
        HERE
    }

    fn topology(&self) -> &Topology {
        &self.topology
    }

    fn unreserved(&self, _: LinkId) -> UnreservedBandwidth {
        CAPACITY
    }

    fn next_message_id(&mut self) -> MessageId {
        self.message_id
    }

    fn binding(&self, _: Ipv4Addr, label: Label, _: &Query<'_>) -> Binding {
        let onward = Forwarding::new(link(1, 2), Label::MAX);
        match label.get() % 5 {
            0 => onward.into(),
            1 => onward.with_tunnel(Label::FIRST_UNRESERVED).into(),
            2 => Binding::Egress,
            3 => Binding::NeedsPayload,
            _ => Binding::Unknown,
        }
    }
}

/// Gives `message` to a router that has just passed on a query of either kind.
fn query(message: &Message<'_>, encoding: Encoding, choices: u8) {
    let message_id = match message {
        Message::QueryReply(reply) => reply.query_id.message_id,
        Message::PartialQueryReply(reply) => reply.query_id.message_id,
        Message::PathQueryReply(reply) => reply.query_id.message_id,
        Message::PartialPathQueryReply(reply) => reply.query_id.message_id,
        Message::Notification(notification) => notification.status.message_id,
        _ => MessageId(1),
    };
    let route = message.optional().get::<ExplicitRoute<'_>>().map(|route| route.hops);
    let topology = ring(route.into_iter().flatten().filter_map(er_address));
    let mut lsr = Transit { topology, message_id };
    let mut policy = Policy::default();
    (policy.encoding, policy.withheld) = (encoding, QueryFlags::from_bits_truncate(choices));

    let (flags, hop_count) = (QueryFlags::all(), HopCount::new(9));
    let stack = [Label::from(20_u16).into()];
    let hops = [HERE, DOWNSTREAM].map(|id| ErHop::strict(Prefix::host(id)));
    let route = [ExplicitRoute::new(&hops).into()];
    let earlier: [Message<'_>; 2] = [
        Query::new(5, QueryLabel::new(&stack), flags, hop_count).into(),
        PathQuery::new(5, flags, hop_count).with_optional(&route).into(),
    ];
    for earlier in earlier {
        let mut agent = Agent::new(policy);
        agent.receive(&mut lsr, UPSTREAM, &earlier, NOW);
        let actions = agent.receive(&mut lsr, DOWNSTREAM, message, NOW);
        assert!(actions.len() <= 2);
        for action in actions {
            let Action::Send { message: sent, .. } = action else { panic!("it asked nothing") };
            match (sendable(&sent, encoding), message) {
                (Message::Query(sent), Message::Query(received)) => {
                    assert_eq!(sent.hop_count.count, received.hop_count.count - 1);
                }
                (Message::PathQuery(sent), Message::PathQuery(received)) => {
                    assert_eq!(sent.hop_count.count, received.hop_count.count - 1);
                }
                (sent, _) => assert!(!matches!(sent, Message::Query(_) | Message::PathQuery(_))),
            }
        }
        assert_eq!(agent.expire(NOW + policy.timeout), []);
        assert_eq!(agent.next_deadline(), None);
    }
}

fn rsvp_message(bytes: &[u8]) {
    let Ok(Ok(message)) = rsvp::RawMessage::parse(bytes).map(|raw| raw.decode()) else { return };
    let mut topology = ring([]);
    let target = rsvp::route::ErHop::loose(Prefix::host(router(3)));
    let step = Selector::new(&topology, HERE).expanding().originate([target]);
    let Ok(Step::Forward { expansion: Some(expansion), .. }) = step else { unreachable!() };
    let mut mid_point = MidPoint::new(HERE, expansion);

    match message {
        rsvp::Message::Path(path) => {
            if let Some(route) = path.explicit_route() {
                follow(
                    route.hops.iter(),
                    |hop| Some(hop.prefix()?.address()),
                    &Trail::of_path(&path),
                );
            }
            topology.flood(link(1, 3));
            let request = SessionAttributeFlags::PATH_REEVALUATION_REQUEST;
            let asks = path.session_attribute().is_some_and(|it| it.flags.contains(request));
            let answer = mid_point.on_path(&topology, &path, &mut RateLimit::new(1, NOW), NOW);
            assert_eq!(answer.notice.is_some(), asks);
            assert!(answer.session_attribute.is_none_or(|it| !it.flags.contains(request)));
            let maintenance = Notice::maintenance(&path, Resource::Router(HERE));
            for notice in answer.notice.into_iter().chain([maintenance]) {
                let mut bytes = Vec::new();
                let raw = rsvp::RawMessage::parse(notice.encode(&mut bytes).unwrap()).unwrap();
                let path_err: PathErr<'_> = raw.decode_as().unwrap().unwrap();
                assert_eq!(path_err.session, path.session);
                assert!(HeadEnd::new().on_path_err(&path_err, NOW).is_some());
            }
        }
        rsvp::Message::PathErr(path_err) => {
            topology.describe(Router::new(DOWNSTREAM).with_address(path_err.error_spec.node));
            let before = topology.clone();
            let registered = mid_point.on_path_err(&mut topology, &path_err);
            let reaction = HeadEnd::new().on_path_err(&path_err, NOW);
            assert_eq!(registered.is_some(), reaction == Some(Reaction::MustReoptimize));
            let concealed = Notice::concealing(&path_err, HERE);
            assert_eq!(concealed.is_some(), reaction.is_some());
            assert!(concealed.is_none_or(|notice| notice.encode(&mut Vec::new()).is_ok()));
            assert_eq!(registered.is_none(), topology == before);
            let is_preferable = path_err.error_spec.error == ErrorValue::PREFERABLE_PATH_EXISTS;
            assert_eq!(is_preferable, reaction == Some(Reaction::MayReoptimize));
        }
        _ => {}
    }
}
