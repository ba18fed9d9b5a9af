//! The RSVP races: a typical RSVP-TE Path and its Resv.

mod hand_written;
mod hand_written_sending;
mod lsp;
mod ours;
mod ours_sending;

use std::hint::black_box;
use std::net::Ipv4Addr;

use mpls_wire::rsvp::EncodeMessage;
use mpls_wire::rsvp::intserv::TokenBucket;
use mpls_wire::rsvp::message::Resv;
use mpls_wire::rsvp::object::*;
use mpls_wire::rsvp::route::{LabelFlags, RecordFlags, RecordedHop};
use mpls_wire::{Bandwidth, Label};
use packet_dissector_core::field::{Field, FieldValue};
use packet_dissector_rsvp::RsvpDissector;

use crate::packet_dissector::{number, side};
use crate::race::{Race, decoder, encoder};
use lsp::{Lsp, TRANSIT};

pub fn races() -> [Race<'static>; 3] {
    let (messages @ [path, _], lsp) = (messages(), &*Box::leak(Box::new(lsp::lsp())));
    let build =
        |build: fn(&Lsp, &mut [u8]) -> _| encoder(move |buffer| build(black_box(lsp), buffer));
    let relay = |relay: fn(&[u8], _, &mut [u8]) -> _| {
        encoder(move |buffer| relay(black_box(path), black_box(TRANSIT), buffer))
    };
    [
        Race::new("rsvp_decode", 2)
            .side("ours", decoder!(ours::path_and_resv, messages))
            .side("hand_written", decoder!(hand_written::path_and_resv, messages))
            .side("packet_dissector", side(RsvpDissector, messages.to_vec(), read_field, |_| {})),
        Race::new("rsvp_build", 1)
            .side("ours", build(ours_sending::build))
            .side("hand_written", build(hand_written_sending::build)),
        Race::new("rsvp_relay", 1)
            .side("ours", relay(ours_sending::relay))
            .side("hand_written", relay(hand_written_sending::relay)),
    ]
}

/// A Path with a route of four hops, and a Resv that has recorded two hops and their labels.
fn messages() -> [&'static [u8]; 2] {
    let router = |number| Ipv4Addr::new(192, 0, 2, number);
    let (session, refresh) = (LspTunnel::new(router(9), 41, router(1)), TimeValues::new(30_000));
    let (sender, bucket) =
        (TunnelSender::new(router(1), 13), TokenBucket::new(Bandwidth::from_bits_per_second(1e8)));

    let recorded = [(2, 1001), (9, 3)].map(|(number, label)| {
        [
            RecordedHop::address(router(number), RecordFlags::empty()),
            RecordedHop::label(Label::from(label), LabelFlags::from_bits_retain(1)),
        ]
    });
    let resv = Resv::new(
        session,
        RsvpHop::new(router(2), 5),
        refresh,
        Style::new(ReservationStyle::SHARED_EXPLICIT),
    )
    .append(Flowspec::controlled_load(bucket))
    .append(FilterSpec::from(sender))
    .append(Label::from(1001))
    .append(RecordRoute::new(recorded.as_flattened()));

    let (mut path_bytes, mut resv_bytes) = (vec![0; 256], Vec::new());
    let length = ours_sending::build(&lsp::lsp(), &mut path_bytes).expect("the Path is valid");
    path_bytes.truncate(length);
    resv.encode(&mut resv_bytes).expect("the Resv is valid");
    [path_bytes.leak(), resv_bytes.leak()]
}

fn read_field(field: &Field<'_>, values: &mut Vec<u32>) {
    match (field.name(), &field.value) {
        ("session_name", FieldValue::Bytes(name)) => {
            values.extend(name.iter().copied().map(u32::from))
        }
        (
            "send_ttl"
            | "address"
            | "tunnel_id"
            | "extended_tunnel_id"
            | "lih"
            | "refresh_period"
            | "loose"
            | "prefix_length"
            | "l3pid"
            | "setup_priority"
            | "holding_priority"
            | "session_attribute_flags"
            | "lsp_id"
            | "token_bucket_rate"
            | "token_bucket_size"
            | "peak_data_rate"
            | "min_policed_unit"
            | "max_packet_size"
            | "option_vector"
            | "label",
            _,
        ) => values.push(number(field)),
        _ => {}
    }
}
