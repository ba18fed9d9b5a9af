#![no_main]

use std::sync::LazyLock;

use mpls_wire::fuzz::{Generator, Outcome, Steering};
use mpls_wire::ldp::{Receiver, Rule};

static BROKEN: LazyLock<Generator<Receiver>> =
    LazyLock::new(|| Steering::new(Receiver::new()).breaking(Rule::ALL).unwrap());

libfuzzer_sys::fuzz_target!(|choices: &[u8]| {
    let sample = BROKEN.sample(choices);
    let sent = mpls_wire_fuzz::your_stack(sample.as_bytes());
    match sample.outcome() {
        Outcome::Answer(status) => assert_eq!(sent, Some(status), "{sample:?}"),
        Outcome::Process | Outcome::Ignore => assert_eq!(sent, None, "{sample:?}"),
    }
});
