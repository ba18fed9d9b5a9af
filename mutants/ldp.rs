//! `wire` and `ldp`, with the tests of their verdicts.

extern crate alloc;
extern crate self as mpls_wire;

#[path = "../tests/hex/mod.rs"]
mod hex;
#[path = "../src/ldp/mod.rs"]
mod ldp;
#[path = "../tests/ldp/rule_inputs.rs"]
mod rule_inputs;
#[path = "../tests/ldp/verdicts.rs"]
mod verdicts;
#[path = "../src/wire/mod.rs"]
mod wire;

use hex::hex;
use wire::rule::UnknownRule;
use wire::*;

fn main() {}
