//! Writes `testdata/feedback-query.pcap`: an ingress LSR sets up an LSP, learns from the mapping
//! how much bandwidth the next link has left, and then queries the LSP.
//!
//! Usage: `cargo run --features capture --example write_sample`

use std::error::Error;
use std::io::Write;
use std::net::SocketAddrV4;
use std::time::Duration;

use mpls_wire::capture::Writer;
use mpls_wire::ldp::fec::CrLspFec;
use mpls_wire::ldp::message::{LabelMapping, LabelRequest, Query, QueryReply};
use mpls_wire::ldp::tlv::{
    ErHop, ExplicitRoute, HopCount, LabelRequestId, LinkReport, LspId, QueryFlags, QueryLabel,
};
use mpls_wire::ldp::{self, EncodeMessage, LdpId, MessageId, PduBuilder};
use mpls_wire::{Bandwidth, Label, Prefix};

type Result = std::result::Result<(), Box<dyn Error>>;

/// Writes the capture to `out`.
pub fn write(out: impl Write) -> Result {
    let ingress = SocketAddrV4::new([192, 0, 2, 1].into(), 49_152);
    let transit = SocketAddrV4::new([192, 0, 2, 2].into(), ldp::PORT);
    let mut pcap = Writer::new(out)?;
    pcap.set_time(Duration::from_secs(1_700_000_000));

    let hops = [[192, 0, 2, 2], [198, 51, 100, 2]].map(|hop| ErHop::strict(Prefix::host(hop)));
    let request = LabelRequest::new(1, CrLspFec::new())
        .append(LspId::new(*ingress.ip(), 9))
        .append(ExplicitRoute::new(&hops));
    send(&mut pcap, ingress, transit, &request)?;

    let unreserved = [10e9, 10e9, 8e9, 8e9, 4e9, 4e9, 2e9, 500e6];
    let unreserved = unreserved.map(Bandwidth::from_bits_per_second);
    let link = LinkReport::new([198, 51, 100, 1], [198, 51, 100, 2], unreserved);
    let label = Label::new(1001)?;
    let mapping = LabelMapping::new(41, CrLspFec::new(), label)
        .append(LabelRequestId::new(MessageId(1)))
        .append(link);
    send(&mut pcap, transit, ingress, &mapping)?;

    let (flags, stack) = (QueryFlags::BANDWIDTH | QueryFlags::LABELS, [label.into()]);
    let query = Query::new(2, QueryLabel::new(&stack), flags, HopCount::new(255));
    send(&mut pcap, ingress, transit, &query)?;

    let labels = [label.into(), Label::new(2002)?.into()];
    let reply = QueryReply::new(42, flags, LabelRequestId::new(MessageId(2)))
        .append(QueryLabel::new(&labels))
        .append(link);
    send(&mut pcap, transit, ingress, &reply)?;

    pcap.finish()?;
    Ok(())
}

fn send(
    pcap: &mut Writer<impl Write>,
    from: SocketAddrV4,
    to: SocketAddrV4,
    message: &impl EncodeMessage,
) -> Result {
    let mut buffer = Vec::new();
    let mut pdu = PduBuilder::new(&mut buffer, LdpId::new(*from.ip(), 0));
    pdu.push(message)?;
    Ok(pcap.tcp(from.into(), to.into(), pdu.finish())?)
}

fn main() -> Result {
    write(std::fs::File::create("testdata/feedback-query.pcap")?)
}
