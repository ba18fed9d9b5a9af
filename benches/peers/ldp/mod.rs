//! The LDP races.

mod hand_written;
mod inputs;
mod ours;
mod peer;

use std::hint::black_box;

use crate::race::{Race, decoder, encoder};

pub fn races() -> Vec<Race<'static>> {
    let (mappings, hello, feedback) =
        (&*inputs::mappings().leak(), &*inputs::hello().leak(), &*inputs::feedback().leak());
    let (routes, ipv6_mappings) = (&*inputs::routes().leak(), &*inputs::ipv6_mappings().leak());

    vec![
        Race::new("ldp_decode", inputs::MAPPINGS)
            .side("ours", decoder!(ours::mappings, mappings))
            .side("hand_written", decoder!(hand_written::mappings, mappings))
            .side("packet_dissector", peer::ldp(mappings)),
        Race::new("ldp_receive_ipv4", inputs::MAPPINGS)
            .side("ours", decoder!(ours::receive::<false>, mappings))
            .side("hand_written", decoder!(hand_written::mappings, mappings)),
        Race::new("ldp_receive_ipv6", inputs::IPV6_MAPPINGS.into())
            .side("ours", decoder!(ours::receive::<true>, ipv6_mappings))
            .side("hand_written", decoder!(hand_written::ipv6_mappings, ipv6_mappings)),
        Race::new("ldp_encode", inputs::MAPPINGS)
            .side("ours", encoder(move |buffer| ours::encode(black_box(routes), buffer)))
            .side(
                "hand_written",
                encoder(move |buffer| hand_written::encode(black_box(routes), buffer)),
            ),
        Race::new("ldp_hello", 1)
            .side("ours", decoder!(ours::hello, hello))
            .side("hand_written", decoder!(hand_written::hello, hello))
            .side("packet_dissector", peer::ldp(hello)),
        Race::new("ldp_feedback", 1)
            .side("ours", decoder!(ours::feedback, feedback))
            .side("hand_written", decoder!(hand_written::feedback, feedback))
            .side("packet_dissector", peer::ldp_with_feedback(feedback)),
    ]
}
