//! Whole PDUs in the drafts' formats: each decodes to its values, and is built from them.

use std::net::{IpAddr, Ipv4Addr};

use mpls_wire::ldp::fec::CrLspFec;
use mpls_wire::ldp::message::*;
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::*;

use crate::*;

const NEAR: Ipv4Addr = Ipv4Addr::new(198, 51, 100, 1);
const FAR: Ipv4Addr = Ipv4Addr::new(198, 51, 100, 2);
const DRAFT_00: Dialect = Dialect::new().with_cr_ldp(CrLdp::Draft00);

fn rates() -> [Bandwidth; 8] {
    [1.25e9, 1e9, 7.5e8, 5e8, 2.5e8, 1.25e8, 1e6, 0.0].map(Bandwidth::from_bytes_per_second)
}

fn vector(name: &str) -> &'static [u8] {
    let rows = include_str!("../../testdata/ldp-drafts.tsv")
        .lines()
        .filter_map(|row| row.split_once('\t'));
    hex(rows.into_iter().find(|row| row.0 == name).unwrap().1).leak()
}

fn decode(name: &str, dialect: Dialect) -> Result<Message<'static>, Error> {
    Pdu::parse(vector(name))?.messages().next().unwrap()?.decode_with(dialect)
}

/// Checks that `built` and the decoded message both encode to the vector, and returns the latter.
#[track_caller]
fn both_ways(name: &str, dialect: Dialect, built: impl EncodeMessage) -> Message<'static> {
    let decoded = decode(name, dialect).unwrap();
    assert_eq!(pdu_of(&built, dialect), vector(name));
    assert_eq!(pdu_of(&decoded, dialect), vector(name));
    decoded
}

#[test]
fn mapping_with_feedback() {
    let mut reversed = rates();
    reversed.reverse();
    let ipv6 = |text: &str| text.parse::<IpAddr>().unwrap();
    let reports = [
        LinkReport::new(NEAR, FAR, rates()),
        LinkReport::new(ipv6("2001:db8::1"), ipv6("2001:db8::2"), reversed),
    ];
    let built = LabelMapping::new(7, CrLspFec::new(), label(1001))
        .append(LabelRequestId::new(MessageId(6)))
        .append(reports);
    let Message::LabelMapping(mapping) = both_ways("mapping_with_feedback", Dialect::new(), built)
    else {
        panic!()
    };
    assert_eq!(mapping.label.generic(), Some(label(1001)));
    assert_eq!(mapping.label_request_id().unwrap().message_id, MessageId(6));
    assert!(mapping.link_feedback().map(|feedback| feedback.report().unwrap()).eq(reports));
    let second = mapping.link_feedback().nth(1).unwrap();
    assert!(
        second.local_addresses().eq([reports[1].local])
            && second.remote_addresses().eq([reports[1].remote])
    );
    assert_eq!(second.unreserved().unwrap().at(Priority::ALL[1]).bytes_per_second(), 1e6);
}

#[test]
fn notification_link_down() {
    let local = [NEAR, Ipv4Addr::new(198, 51, 100, 5)];
    let sub_tlvs = [
        FeedbackSubTlv::LocalIpv4(List::new(&local)),
        FeedbackSubTlv::Unknown(UnknownSubTlv::new(FeedbackSubTlvType(0x8001), b"abc")),
        FeedbackSubTlv::RemoteIpv4(List::new(&[FAR])),
        FeedbackSubTlv::Unreserved(UnreservedBandwidth::ZERO),
    ];
    let status = Status::new(StatusCode::RESOURCE_UNAVAILABLE)
        .about(MessageId(6), MessageType::LABEL_REQUEST);
    // The vector's Status TLV has F clear, though RFC 5036 would have it follow the status code's.
    let built = CustomMessage::new(MessageType::NOTIFICATION, 8)
        .append(Tlv::new(status).with_bits(TlvBits::NONE))
        .append(LspId::new([192, 0, 2, 1], 9))
        .append(LinkFeedback::new(&sub_tlvs));
    let Message::Notification(notification) =
        both_ways("notification_link_down", Dialect::new(), built)
    else {
        panic!()
    };
    assert_eq!((notification.status, status.forward, status.fatal), (status, true, false));
    let feedback = notification.link_feedback().next().unwrap();
    assert_eq!(feedback, LinkFeedback::new(&sub_tlvs));
    assert!(feedback.local_addresses().eq(local));
    assert_eq!(feedback.report(), Some(LinkReport::new(NEAR, FAR, Bandwidth::ZERO)));
    let Some(FeedbackSubTlv::Unknown(private)) = feedback.sub_tlvs.iter().nth(1) else { panic!() };
    assert_eq!((private.code().0, private.value()), (0x8001, &b"abc"[..]));
}

#[test]
fn feedback_short_bandwidth() {
    let error = decode("feedback_short_bandwidth", Dialect::new()).unwrap_err();
    assert_eq!(
        error.to_string(),
        "Malformed TLV Value at offset 31, in the Link Feedback TLV of message 9 (type 0x0402): \
         expected a length of 32 bytes, found 28"
    );
    assert!(error.is_fatal());
}

#[test]
fn flat_feedback_ipv4() {
    let flat = FlatFeedback::new(NEAR, FAR, rates());
    let built = LabelWithdraw::new(10, CrLspFec::new()).append(flat);
    let dialect = Dialect::new().with_flat_feedback(true);
    let Message::LabelWithdraw(withdraw) = both_ways("flat_feedback_ipv4", dialect, built) else {
        panic!()
    };
    assert!(withdraw.flat_feedback_ipv4().eq([flat]));
    assert_eq!(flat.report(), LinkReport::new(NEAR, FAR, rates()));
}

#[test]
fn query() {
    let (labels, hops) =
        ([label(2002).into(), label(3003).into()], [ErHop::strict(Prefix::host(NEAR))]);
    let stack = [LabelStackEntry::new(label(4004), true, 64)];
    let payload = QueryPayload::new(&stack, &[]).unwrap();
    let optional = [ExplicitRoute::new(&hops).into(), payload.into()];
    let built = Query::new(
        11,
        QueryLabel::new(&labels),
        QueryFlags::from_bits_retain(0x8F),
        HopCount::new(255),
    )
    .with_optional(&optional);
    let Message::Query(query) = both_ways("query", Dialect::new(), built) else { panic!() };
    assert_eq!(query, built);
    assert!(
        query
            .labels
            .stack
            .iter()
            .map(|entry| entry.label())
            .eq([Some(label(2002)), Some(label(3003))])
    );
    let payload = query.payload().unwrap();
    assert_eq!((payload.contents(), payload.packet()), (PayloadContents::LABEL_STACK, &[][..]));
    assert!(payload.label_stack().iter().eq(stack));
}

#[test]
fn query_reply() {
    let hops = [
        ErHop::strict(Prefix::host(NEAR)),
        ErHop::WITHHELD,
        ErHop::strict(Prefix::host([198, 51, 100, 9])),
    ];
    let labels = [label(2002).into(), StackedLabel::WITHHELD, Label::IMPLICIT_NULL.into()];
    let merges = [MergeFlag::DOES_NOT_MERGE, MergeFlag::WITHHELD, MergeFlag::MERGES];
    let flags =
        QueryFlags::BANDWIDTH | QueryFlags::LABELS | QueryFlags::HOPS | QueryFlags::MERGE_POINTS;
    let built = QueryReply::new(12, flags, MessageId(11))
        .append(ExplicitRoute::new(&hops))
        .append(QueryLabel::new(&labels))
        .append(LinkReport::new(NEAR, FAR, rates()))
        .append(LinkFeedback::WITHHELD)
        .append(QueryMergeFlags::new(&merges));
    let Message::QueryReply(reply) = both_ways("query_reply", Dialect::new(), built) else {
        panic!()
    };
    assert_eq!(reply.query_id.message_id, MessageId(11));
    assert!(reply.explicit_route().unwrap().hops.iter().eq(hops));
    assert!(reply.labels().unwrap().stack.iter().eq(labels));
    assert!(reply.link_feedback().map(|feedback| feedback.is_withheld()).eq([false, true]));
    assert!(reply.merge_flags().unwrap().iter().eq(merges));
}

#[test]
fn query_without_hop_count() {
    let error = decode("query_without_hop_count", Dialect::new()).unwrap_err();
    assert_eq!((error.status(), error.is_fatal()), (StatusCode::MISSING_MESSAGE_PARAMETERS, false));
    assert_eq!(
        error.to_string(),
        "Missing Message Parameters at offset 10, in message 13 (type 0x0409): missing the Hop Count TLV"
    );
}

#[test]
fn path_query() {
    let hops = [ErHop::strict(Prefix::host(FAR)), ErHop::loose(prefix("203.0.113.0/24"))];
    let optional = [ExplicitRoute::new(&hops).into()];
    let built =
        PathQuery::new(14, QueryFlags::BANDWIDTH, HopCount::new(64)).with_optional(&optional);
    assert_eq!(both_ways("path_query", Dialect::new(), built), built.into());
}

#[test]
fn partial_path_query_reply() {
    let report = LinkReport::new(NEAR, FAR, rates());
    let built = PartialPathQueryReply::new(15, QueryFlags::BANDWIDTH, MessageId(14)).append(report);
    let Message::PartialPathQueryReply(reply) =
        both_ways("partial_path_query_reply", Dialect::new(), built)
    else {
        panic!()
    };
    assert_eq!(reply.query_id.message_id, MessageId(14));
    assert!(reply.link_feedback().map(|feedback| feedback.report()).eq([Some(report)]));
}

#[test]
fn rfc3212_request() {
    let (rate, size) = (Bandwidth::from_bytes_per_second, BurstSize::from_bytes);
    let mut traffic =
        TrafficParameters::new(rate(2e6), size(3000.0), rate(1e6), size(1500.0)).unwrap();
    (traffic.negotiable, traffic.ebs) = (Negotiable::PDR | Negotiable::CDR, size(500.0));
    (traffic.frequency, traffic.weight) = (Frequency::FREQUENT, 7);
    let hops = [ErHop::strict(Prefix::host(FAR)), ErHop::loose(AsNumber(64500))];
    let optional = [
        LspId::new([192, 0, 2, 1], 9).into(),
        ExplicitRoute::new(&hops).into(),
        traffic.into(),
        RoutePinning::new(true).into(),
        ResourceClass::new(0x11).into(),
        Preemption::new(Priority::ALL[4], Priority::ALL[3]).into(),
    ];
    let built = LabelRequest::new(6, CrLspFec::new()).with_optional(&optional);
    assert_eq!(both_ways("rfc3212_request", Dialect::new(), built), built.into());
    assert_eq!(built.traffic_parameters(), Some(traffic));
}

#[test]
fn draft00_request() {
    let hops = [CrHop::strict(Prefix::host(FAR)), CrHop::loose(AsNumber(64500))];
    let route = CrTlv::new(ServiceClass::DELAY_SENSITIVE, &hops).with_pinned(true);
    let route = route.with_priorities(Priority::ALL[3], Priority::ALL[1]).unwrap();
    let parameters = [
        TrafficParameter::pdr(2_000_000),
        TrafficParameter::cdr(1_000_000),
        TrafficParameter::cbt(9000),
    ]
    .map(Result::unwrap);
    let built = LabelRequest::new(16, prefix("203.0.113.0/24"))
        .append(route)
        .append(Traffic::new(&parameters));
    let Message::LabelRequest(request) = both_ways("draft00_request", DRAFT_00, built) else {
        panic!()
    };
    assert_eq!(request.cr_tlv(), Some(route));
    assert_eq!((route.setup_priority().get(), route.holding_priority().get()), (3, 1));
    let traffic = request.traffic().unwrap();
    assert_eq!(
        [traffic.pdr(), traffic.cdr(), traffic.cbt()].map(|value| value.unwrap().get()),
        [2_000_000, 1_000_000, 9000]
    );
    assert_eq!(parameters[2].value().get(), 9000);
    assert_eq!((request.explicit_route(), request.traffic_parameters()), (None, None));
    assert!(decode("draft00_request", Dialect::new()).is_err(), "the dialect is never guessed");
}

#[test]
fn draft00_hop_length_zero() {
    let error = decode("draft00_hop_length_zero", DRAFT_00).unwrap_err();
    assert_eq!((error.status(), error.offset()), (StatusCode::MALFORMED_TLV_VALUE, 37));
}
