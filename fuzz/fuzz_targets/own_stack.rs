#![no_main]

use mpls_wire::ldp::{ArbitraryPdu, Pdu, Receiver, Verdict};

libfuzzer_sys::fuzz_target!(|generated: ArbitraryPdu| {
    // Hand `generated.as_bytes()` to your own stack here.
    let rules = Receiver::new().with_dialect(generated.dialect());
    for raw in Pdu::parse(generated.as_bytes()).unwrap().messages() {
        assert!(!matches!(rules.receive(raw.unwrap()), Verdict::Notify(_)));
    }
});
