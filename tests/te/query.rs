//! LSP queries and path queries.

use std::net::IpAddr;
use std::time::Duration;

use mpls_wire::ldp::message::{Notification, PathQuery, PathQueryReply, Query, QueryReply};
use mpls_wire::ldp::tlv::{
    ErHop, ExplicitRoute, HopCount, LabelRequestId, LinkFeedback, LinkReport, LspId, MergeFlag,
    QueryFlags, QueryLabel, QueryMergeFlags, QueryPayload, Status,
};
use mpls_wire::ldp::{
    CodePoint, CrLdp, Dialect, MaxPduLength, Message, MessageId, MessageType, StatusCode, Tlv,
    TlvBits, TlvType,
};
use mpls_wire::te::feedback::learn;
use mpls_wire::te::query::{Action, Binding, Forwarding, LspName};
use mpls_wire::{Decode, Label, Prefix, Unknown};

use crate::network::*;
use crate::query_network::*;
use crate::wire::carry;

const EVERYTHING: QueryFlags = QueryFlags::all().difference(QueryFlags::PARTIAL_REPLIES);
const SECOND: Duration = Duration::from_secs(1);

type Outcomes = Vec<(Action, Message<'static>)>;

fn only_reply(outcomes: Outcomes) -> Message<'static> {
    match outcomes[..] {
        [(Action::Answered { is_last: true, .. }, reply)] => reply,
        _ => panic!("{outcomes:?}"),
    }
}

fn refusal(outcomes: Outcomes) -> StatusCode {
    match outcomes[..] {
        [(Action::Refused { status, .. }, _)] => status,
        _ => panic!("{outcomes:?}"),
    }
}

fn hop(address: impl Into<IpAddr>) -> ErHop<'static> {
    ErHop::strict(Prefix::host(address))
}

/// Router N's interface toward the next.
fn leaving(number: u8) -> ErHop<'static> {
    hop(link(number, number + 1).id.local)
}

fn report(number: u8) -> Option<LinkReport> {
    Some(link(number, number + 1).id.report([rate(number.into()); 8]))
}

fn hops<'a>(message: &Message<'a>) -> Vec<ErHop<'a>> {
    message.optional().get::<ExplicitRoute<'_>>().unwrap().hops.iter().collect()
}

fn numbers(labels: QueryLabel<'_>) -> Vec<Option<u32>> {
    labels.stack.iter().map(|label| label.label().map(Label::get)).collect()
}

fn labels(message: &Message<'_>) -> Vec<Option<u32>> {
    numbers(message.optional().get().unwrap())
}

fn merge_flags(message: &Message<'_>) -> Vec<MergeFlag> {
    message.optional().get::<QueryMergeFlags<'_>>().unwrap().iter().collect()
}

fn reports(message: &Message<'_>) -> Vec<Option<LinkReport>> {
    message.optional().all::<LinkFeedback<'_>>().map(|feedback| feedback.report()).collect()
}

#[test]
fn each_router_swaps_the_label_counts_down_and_adds_its_address() {
    let mut line = Line::new(4);
    line.query_lsp(QueryFlags::HOPS);
    let last = line.query_at(4);
    assert_eq!((last.id, last.hop_count.count), (MessageId(301), 253));
    assert_eq!(numbers(last.labels), [Some(1004)]);
    assert_eq!(hops(&last.into()), [3, 2, 1].map(leaving));
}

#[test]
fn the_reply_lists_every_router_newest_first() {
    let mut line = Line::new(4);
    line.bind(3, label(3), onward(3).with_merging(true));
    let reply = only_reply(line.query_lsp(EVERYTHING));
    assert!(matches!(reply, Message::QueryReply(it) if it.query.flags == EVERYTHING));
    assert_eq!(hops(&reply), [leaving(2), leaving(3), hop(router(4))]);
    assert_eq!(labels(&reply), [1003, 1004, 3].map(Some));
    assert_eq!(merge_flags(&reply), [1, 2, 1].map(MergeFlag));
    assert_eq!(reports(&reply), [3, 2].map(report));
    assert!(line.waits_on_nothing());
}

#[test]
fn only_what_is_asked_for_is_told() {
    for (flag, tlv_type) in [
        (QueryFlags::BANDWIDTH, TlvType::LINK_FEEDBACK),
        (QueryFlags::LABELS, TlvType::QUERY_LABEL),
        (QueryFlags::HOPS, TlvType::EXPLICIT_ROUTE),
        (QueryFlags::MERGE_POINTS, TlvType::QUERY_MERGE_FLAGS),
    ] {
        let mut line = Line::new(3);
        let reply = only_reply(line.query_lsp(flag));
        assert!(reply.optional().iter().map(|tlv| tlv.tlv_type()).eq([tlv_type]), "{reply}");
        assert_eq!(line.query_at(3).explicit_route().is_some(), flag == QueryFlags::HOPS);
    }
}

#[test]
fn withheld_data_leaves_an_empty_place() {
    for withheld in EVERYTHING.iter().chain([EVERYTHING]) {
        let mut line = Line::new(4);
        line.configure(3, |policy| policy.withheld = withheld);
        let reply = only_reply(line.query_lsp(EVERYTHING));
        let is_empty = [
            (QueryFlags::HOPS, hops(&line.query_at(4).into())[0] == ErHop::WITHHELD),
            (QueryFlags::HOPS, hops(&reply) == [leaving(2), ErHop::WITHHELD, hop(router(4))]),
            (QueryFlags::LABELS, labels(&reply) == [Some(1003), None, Some(3)]),
            (QueryFlags::MERGE_POINTS, merge_flags(&reply) == [1, 0, 1].map(MergeFlag)),
            (QueryFlags::BANDWIDTH, reports(&reply) == [None, report(2)]),
        ];
        for (flag, is_empty) in is_empty {
            assert_eq!(is_empty, withheld.contains(flag), "{flag:?} in {reply}");
        }
    }
}

#[test]
fn partial_replies_come_from_the_routers_that_give_them() {
    let mut line = Line::new(5);
    line.configure(3, |policy| policy.partial_replies = false);
    let outcomes = line.query_lsp(QueryFlags::LABELS | QueryFlags::PARTIAL_REPLIES);
    let seen = outcomes.iter().map(|(action, reply)| {
        let is_last = matches!(action, Action::Answered { is_last: true, .. });
        (reply.message_type(), is_last, labels(reply).len())
    });
    let (partial, whole) = (MessageType::PARTIAL_QUERY_REPLY, MessageType::QUERY_REPLY);
    assert!(seen.eq([(partial, false, 1), (partial, false, 3), (whole, true, 4)]));
    assert!(line.waits_on_nothing());
}

#[test]
fn a_broken_lsp_is_traced_up_to_the_break_and_then_times_out() {
    let mut line = Line::new(4);
    line.router(3).is_up = false;
    line.now = SECOND;
    let (id, query) = line.start_lsp_query(QueryFlags::BANDWIDTH | QueryFlags::PARTIAL_REPLIES);
    let outcomes = line.run((id, query));
    let dead = link(3, 4).id.report([rate(0.0); 8]);
    assert_eq!(reports(&outcomes.last().unwrap().1), [Some(dead), report(2)]);

    assert_eq!(line.agent(1).next_deadline(), Some(6 * SECOND));
    assert_eq!(line.agent(1).expire(6 * SECOND - Duration::from_nanos(1)), []);
    assert_eq!(line.agent(1).expire(6 * SECOND), [id]);
    assert_eq!(line.agent(2).expire(6 * SECOND), []);
    assert!(line.waits_on_nothing());
}

#[test]
fn the_hop_count_ends_a_loop() {
    let mut line = Line::new(4);
    line.bind(3, label(3), Forwarding::new(link(3, 2), label(2)));
    assert_eq!(refusal(line.query_lsp(QueryFlags::LABELS)), StatusCode::LOOP_DETECTED);
    assert_eq!(line.sent.len(), 2 * 255);
    assert!(line.waits_on_nothing());

    let mut line = Line::with_policy(4, |policy| policy.hop_count = 3);
    assert_eq!(refusal(line.query_path(EVERYTHING)), StatusCode::LOOP_DETECTED);
    only_reply(Line::with_policy(4, |policy| policy.hop_count = 4).query_path(EVERYTHING));
    let mut line = Line::with_policy(4, |policy| policy.hop_count = 0);
    assert_eq!(refusal(line.query_lsp(EVERYTHING)), StatusCode::LOOP_DETECTED);
}

#[test]
fn an_unknown_label_is_fatal_for_one_session_only() {
    let mut line = Line::new(4);
    line.router(3).bindings.clear();
    assert_eq!(refusal(line.query_lsp(EVERYTHING)), StatusCode::NO_LSP_TO_QUERY);
    let notices = line.sent.iter().filter_map(|sent| match sent {
        (to, Message::Notification(it)) => Some((*to, it.status.message_id.0, it.status.fatal)),
        _ => None,
    });
    assert!(notices.eq([(2, 201, true), (1, 101, false)]));
}

#[test]
fn a_tunnel_pushes_at_its_head_and_pops_at_its_tail() {
    for last_tunnel_label in [Label::from(2004_u16), Label::IMPLICIT_NULL] {
        let mut line = Line::new(5);
        let tunnel_label = Label::from(2003_u16);
        line.bind(2, label(2), Forwarding::new(link(2, 3), label(4)).with_tunnel(tunnel_label));
        line.bind(3, tunnel_label, Forwarding::new(link(3, 4), last_tunnel_label));
        line.bind(4, Label::from(2004_u16), Binding::Egress);
        let reply = only_reply(line.query_lsp(QueryFlags::LABELS));
        assert_eq!(numbers(line.query_at(3).labels), [2003, 1004].map(Some));
        assert_eq!(numbers(line.query_at(4).labels), [last_tunnel_label.get(), 1004].map(Some));
        assert_eq!(numbers(line.query_at(5).labels), [Some(1005)]);
        assert_eq!(labels(&reply), [1004, 1004, 1005, 3].map(Some));
    }
}

#[test]
fn a_popped_label_needs_the_lsps_name() {
    let popping = Forwarding::new(link(2, 3), Label::IMPLICIT_NULL);
    let with = |forwarding: Forwarding| {
        let mut line = Line::new(3);
        line.bind(2, label(2), forwarding);
        line.bind(3, Label::IMPLICIT_NULL, Binding::Egress);
        (line.query_lsp(QueryFlags::LABELS), line.query_at(3))
    };
    assert_eq!(refusal(with(popping.clone()).0), StatusCode::AMBIGUOUS_LABEL_VALUE);

    let (prefix, lsp_id) = (Prefix::host(router(3)), LspId::new(router(1), 9));
    let (outcomes, query) = with(popping.clone().with_name(LspName::Prefix(prefix)));
    assert_eq!((labels(&only_reply(outcomes)).len(), query.fec()), (2, Some(prefix.into())));
    let (outcomes, query) = with(popping.with_name(LspName::CrLsp(lsp_id)));
    assert_eq!((labels(&only_reply(outcomes)).len(), query.lsp_id()), (2, Some(lsp_id)));
}

#[test]
fn equal_cost_next_hops_need_a_payload() {
    let mut line = Line::new(4);
    line.bind(3, label(3), Binding::NeedsPayload);
    assert_eq!(refusal(line.query_lsp(EVERYTHING)), StatusCode::PAYLOAD_QUERY_TLV_REQUIRED);

    let payload = QueryPayload::decode(&[0, 1, 0, 0, 0x00, 0x3E, 0x91, 0x40]).unwrap();
    let (lsr, agent) = line.ingress();
    let query = agent.query_lsp(lsr, &onward(1), EVERYTHING, Some(payload), SECOND).unwrap();
    only_reply(line.run(query));
    assert_eq!(line.query_at(4).payload(), Some(payload));
}

#[test]
fn a_message_that_outgrows_the_pdu_is_refused() {
    for (length, flags) in [(8, QueryFlags::BANDWIDTH), (30, QueryFlags::HOPS)] {
        let mut line = Line::with_policy(length, |it| it.encoding.max_length = MaxPduLength(256));
        assert_eq!(refusal(line.query_lsp(flags)), StatusCode::MESSAGE_SPACE_EXHAUSTED);
        assert!(line.waits_on_nothing());
    }
    let mut line = Line::with_policy(8, |policy| {
        (policy.encoding.max_length, policy.partial_replies) = (MaxPduLength(256), false);
    });
    assert_eq!(refusal(line.query_path(EVERYTHING)), StatusCode::MESSAGE_SPACE_EXHAUSTED);
}

#[test]
fn only_the_right_answer_from_the_right_neighbour_matches_and_only_once() {
    let mut line = Line::new(3);
    let (id, _) = line.start_lsp_query(EVERYTHING);
    let reply = |about| carry(&QueryReply::new(1, EVERYTHING, LabelRequestId::new(about)));
    let wrong_kind = PathQueryReply::new(1, EVERYTHING, LabelRequestId::new(id.message_id));
    let about_a_request =
        Status::new(StatusCode::NO_ROUTE).about(id.message_id, MessageType::LABEL_REQUEST);
    assert_eq!(line.deliver(3, 1, &reply(id.message_id)), []);
    assert_eq!(line.deliver(2, 1, &reply(MessageId(7))), []);
    assert_eq!(line.deliver(2, 1, &wrong_kind.into()), []);
    assert_eq!(line.deliver(2, 1, &Notification::new(1, about_a_request).into()), []);
    assert_eq!(line.deliver(2, 1, &reply(id.message_id)).len(), 1);
    assert_eq!(line.deliver(2, 1, &reply(id.message_id)), []);
}

#[test]
fn a_router_waits_on_no_more_than_its_limit() {
    let mut line = Line::with_policy(3, |policy| policy.max_pending = 2);
    let forwarded = |line: &mut Line| {
        let (_, query) = line.start_lsp_query(EVERYTHING);
        line.deliver(1, 2, &carry(&query)).len()
    };
    assert_eq!([(); 4].map(|()| forwarded(&mut line)), [1, 1, 0, 0]);
    let reply = only_reply(line.query_path(QueryFlags::BANDWIDTH));
    assert_eq!(reply.message_type(), MessageType::PARTIAL_PATH_QUERY_REPLY);
    line.now = 5 * SECOND;
    assert_eq!([(); 3].map(|()| forwarded(&mut line)), [1, 1, 0]);
}

#[test]
fn unknown_tlvs_travel_only_with_u_and_f() {
    let unknown = |code, bits| Tlv::new(Unknown::new(TlvType(code), &[1, 2])).with_bits(bits);
    let tlvs = [unknown(0x0A01, TlvBits::U), unknown(0x0A02, TlvBits::new(true, true))];
    let stack = [label(2).into()];
    let query = Query::new(1, QueryLabel::new(&stack), EVERYTHING, HopCount::new(9));
    let actions = Line::new(3).deliver(1, 2, &carry(&query.with_optional(&tlvs)));
    let [Action::Send { message, .. }] = &actions[..] else { panic!("{actions:?}") };
    assert!(carry(message).optional().iter().eq([tlvs[1]]));
}

#[test]
fn queries_work_under_other_code_points() {
    let moved = [
        (CodePoint::QueryMessage, 0x0A01),
        (CodePoint::QueryReplyMessage, 0x0A02),
        (CodePoint::LinkFeedbackTlv, 0x0A03),
        (CodePoint::NoLspToQueryStatus, 0x0A04),
    ];
    let dialect = Dialect::new().with_code_points(&moved).unwrap();
    let mut line = Line::with_policy(4, |policy| policy.encoding.dialect = dialect);
    assert_eq!(reports(&only_reply(line.query_lsp(EVERYTHING))), [3, 2].map(report));
    line.router(4).bindings.clear();
    assert_eq!(refusal(line.query_lsp(EVERYTHING)), StatusCode(0x0A04));
}

#[test]
fn draft_00_tells_all_but_the_hops() {
    let dialect = Dialect::new().with_cr_ldp(CrLdp::Draft00);
    let mut line = Line::with_policy(3, |policy| policy.encoding.dialect = dialect);
    let reply = only_reply(line.query_lsp(EVERYTHING));
    assert_eq!((labels(&reply).len(), reply.optional().iter().count()), (2, 3));
}

#[test]
fn a_path_query_teaches_the_ingress_each_link() {
    let mut line = Line::new(4);
    let reply = only_reply(line.query_path(EVERYTHING));
    assert_eq!(reply.message_type(), MessageType::PATH_QUERY_REPLY);
    assert_eq!(reports(&reply), [3, 2].map(report));
    assert_eq!(hops(&reply), [leaving(2), leaving(3), hop(router(4))]);
    assert_eq!((labels(&reply), merge_flags(&reply)), (vec![None; 3], vec![MergeFlag(0); 3]));
    assert!(line.waits_on_nothing());

    let topology = &mut line.router(1).topology;
    assert_eq!(learn(topology, &reply), 2);
    assert!(topology.path(router(1), router(4), needing(2.0)).is_some());
    assert!(topology.path(router(1), router(4), needing(3.0)).is_none());
}

#[test]
fn a_path_query_that_cannot_go_on_is_answered_in_part() {
    let mut line = Line::new(5);
    line.router(3).is_up = false;
    let reply = only_reply(line.query_path(QueryFlags::BANDWIDTH));
    assert_eq!(reply.message_type(), MessageType::PARTIAL_PATH_QUERY_REPLY);
    assert_eq!(reports(&reply), [Some(link(3, 4).id.report([rate(0.0); 8])), report(2)]);

    line.router(3).topology.remove(link(3, 4).id);
    assert_eq!(reports(&only_reply(line.query_path(QueryFlags::BANDWIDTH))), [report(2)]);
    line.configure(3, |policy| policy.partial_replies = false);
    assert_eq!(refusal(line.query_path(QueryFlags::BANDWIDTH)), StatusCode::BAD_STRICT_NODE);
    assert!(line.waits_on_nothing());

    let routeless = PathQuery::new(1, QueryFlags::BANDWIDTH, HopCount::new(9));
    let actions = line.deliver(1, 2, &routeless.into());
    let [Action::Send { message, .. }] = &actions[..] else { panic!("{actions:?}") };
    assert_eq!(carry(message).message_type(), MessageType::PARTIAL_PATH_QUERY_REPLY);
}

#[test]
fn a_router_with_an_lsp_along_the_path_answers_for_the_rest() {
    let mut line = Line::new(5);
    line.router(3).known_links = Some(vec![report(4).unwrap()]);
    let reply = only_reply(line.query_path(QueryFlags::BANDWIDTH));
    assert_eq!(reply.message_type(), MessageType::PARTIAL_PATH_QUERY_REPLY);
    assert_eq!(reports(&reply), [4, 3, 2].map(report));
    assert!(line.sent.iter().all(|(to, _)| *to <= 3));
}

#[test]
fn a_path_query_whose_reply_outgrows_the_pdu_is_answered_for_the_nearest_routers() {
    for (length, max_length) in (6..18).flat_map(|length| [(length, 256), (length, 300)]) {
        let mut line =
            Line::with_policy(length, |it| it.encoding.max_length = MaxPduLength(max_length));
        let reply = only_reply(line.query_path(EVERYTHING));
        assert_eq!(reply.message_type(), MessageType::PARTIAL_PATH_QUERY_REPLY);
        let told = 2..2 + hops(&reply).len() as u8;
        assert!(told.len() >= 2 && labels(&reply).len() == told.len());
        assert!(
            told.clone().map(leaving).eq(hops(&reply))
                && told.rev().map(report).eq(reports(&reply))
        );
        assert!(!line.sent.iter().any(|(_, sent)| matches!(sent, Message::Notification(_))));
        assert!(line.waits_on_nothing());
    }
}

#[test]
fn an_lsp_query_that_takes_partial_replies_gets_them_in_place_of_one_too_long() {
    let mut line = Line::with_policy(8, |it| it.encoding.max_length = MaxPduLength(256));
    let outcomes = line.query_lsp(QueryFlags::BANDWIDTH | QueryFlags::PARTIAL_REPLIES);
    assert!(outcomes.iter().all(|(it, _)| matches!(it, Action::Answered { is_last: false, .. })));
    assert_eq!(reports(&outcomes.last().unwrap().1), [4, 3, 2].map(report));
}

#[test]
fn what_a_router_knows_of_the_rest_is_cut_to_fit_too() {
    let mut line = Line::with_policy(4, |it| it.encoding.max_length = MaxPduLength(256));
    line.router(2).known_links = (3..50).rev().map(report).collect();
    assert_eq!(reports(&only_reply(line.query_path(QueryFlags::BANDWIDTH))), [4, 3, 2].map(report));
}

#[test]
fn a_path_query_is_not_sent_back() {
    let mut line = Line::new(4);
    line.router(2).topology.extend([link(1, 4), link(2, 3).with_metric(9)]);
    let route = [hop(router(2)), ErHop::loose(Prefix::host(router(4)))];
    let query = PathQuery::new(1, EVERYTHING, HopCount::new(9)).append(ExplicitRoute::new(&route));
    let actions = line.deliver(1, 2, &carry(&query));
    assert!(matches!(actions[..], [Action::Send { to, .. }] if to == router(3)));
}
