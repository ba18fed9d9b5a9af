//! Times the public typed API beside packet-dissector and beside hand-written loops.
//!
//! The last lines are `NAME RATIO`: our time over the other's. To profile one side, pass
//! `--repeat NAME/SIDE COUNT`, for example `--repeat ldp_decode/ours 1000`.

mod ldp;
mod packet_dissector;
mod race;
mod rsvp;
mod sink;

fn main() {
    race::run(ldp::races().into_iter().chain(rsvp::races()).collect());
}
