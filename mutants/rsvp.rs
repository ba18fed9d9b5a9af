//! `wire` and `rsvp`, with the tests of their verdicts.

extern crate alloc;
extern crate self as mpls_wire;

#[path = "../tests/hex/mod.rs"]
mod hex;
#[path = "../src/rsvp/mod.rs"]
mod rsvp;
#[path = "../tests/rsvp/verdicts.rs"]
mod verdicts;
#[path = "../src/wire/mod.rs"]
mod wire;

use hex::hex;
use wire::rule::UnknownRule;
use wire::*;

fn main() {}
