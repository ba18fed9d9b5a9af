//! Times the public typed API beside packet-dissector and beside hand-written loops.
//!
//! The last lines are `NAME RATIO`: our time over the other's. To profile one side, pass
//! `--repeat NAME/SIDE COUNT`, for example `--repeat ldp_decode/ours 1000`.

mod hand_written;
mod inputs;
mod ours;
mod packet_dissector;
mod race;
mod sink;

use std::hint::black_box;

use race::{Race, decoder};

fn main() {
    let (mappings, hello, feedback) = (inputs::mappings(), inputs::hello(), inputs::feedback());
    let routes = inputs::routes();

    let races = vec![
        Race::new("ldp_decode", inputs::MAPPINGS)
            .side("ours", decoder!(ours::mappings, &mappings))
            .side("hand_written", decoder!(hand_written::mappings, &mappings))
            .side("packet_dissector", packet_dissector::ldp(&mappings)),
        Race::new("ldp_encode", inputs::MAPPINGS)
            .side("ours", race::encoder(|buffer| ours::encode(black_box(&routes), buffer)))
            .side(
                "hand_written",
                race::encoder(|buffer| hand_written::encode(black_box(&routes), buffer)),
            ),
        Race::new("ldp_hello", 1)
            .side("ours", decoder!(ours::hello, &hello))
            .side("hand_written", decoder!(hand_written::hello, &hello))
            .side("packet_dissector", packet_dissector::ldp(&hello)),
        Race::new("ldp_feedback", 1)
            .side("ours", decoder!(ours::feedback, &feedback))
            .side("hand_written", decoder!(hand_written::feedback, &feedback))
            .side("packet_dissector", packet_dissector::ldp_with_feedback(&feedback)),
    ];
    race::run(races);
}
