//! A Query and its reply, under other code points than the default.

use std::error::Error;

use mpls_wire::ldp::message::{Query, QueryReply};
use mpls_wire::ldp::tlv::{HopCount, LinkReport, QueryFlags, QueryLabel};
use mpls_wire::ldp::{CodePoint, Dialect, EncodeMessage, Message, RawMessage};
use mpls_wire::{Bandwidth, Label};

fn main() -> Result<(), Box<dyn Error>> {
    let dialect = Dialect::new().with_code_points(&[
        (CodePoint::QueryMessage, 0x0A01),
        (CodePoint::QueryReplyMessage, 0x0A02),
        (CodePoint::LinkFeedbackTlv, 0x0A03),
    ])?;

    // The ingress asks for the free bandwidth along the LSP that label 2002 leads to.
    let labels = [Label::new(2002)?.into()];
    let query = Query::new(11, QueryLabel::new(&labels), QueryFlags::BANDWIDTH, HopCount::new(255));
    let mut sent = [0; 64];
    let received = RawMessage::parse(query.encode_with(&mut sent, dialect)?)?;
    println!("{:#}", received.dissect_with(dialect));

    // The egress answers.
    let Message::Query(query) = received.decode_with(dialect)? else {
        return Err("not a query".into());
    };
    let link =
        LinkReport::new([198, 51, 100, 1], [198, 51, 100, 2], Bandwidth::from_bits_per_second(4e9));
    let reply = QueryReply::new(12, query.query, query.id).append(link);
    let mut sent = [0; 128];
    let received = RawMessage::parse(reply.encode_with(&mut sent, dialect)?)?;
    println!("{:#}", received.dissect_with(dialect));

    assert!(
        matches!(received.decode()?, Message::Unknown(_)),
        "it is unknown in the default dialect"
    );
    Ok(())
}
