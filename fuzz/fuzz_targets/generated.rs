//! Generated messages: they parse, are accepted, and build again in a buffer of any size.

#![no_main]

use mpls_wire::ldp::{self, ArbitraryPdu, Pdu, PduBuilder};
use mpls_wire::rsvp::{self, ArbitraryMessage, EncodeMessage};
use mpls_wire_fuzz::all_or_nothing;

fn check_ldp(generated: &ArbitraryPdu, size: usize) {
    let (bytes, dialect) = (generated.as_bytes(), generated.dialect());
    let pdu = Pdu::parse(bytes).expect("frames");
    let mut rebuilt = Vec::new();
    let mut whole = PduBuilder::new(&mut rebuilt, pdu.ldp_id()).with_dialect(dialect);
    for raw in pdu.messages().map(|raw| raw.expect("frames")) {
        mpls_wire_fuzz::ldp::check_message(raw, dialect, bytes.len());
        let message = raw.decode_with(dialect).expect("decodes");
        assert!(!matches!(
            ldp::Receiver::new().with_dialect(dialect).receive(raw),
            ldp::Verdict::Notify(_)
        ));
        whole.push(&message).expect("fits");

        let length = u16::try_from(6 + raw.as_bytes().len()).expect("fits").to_be_bytes();
        let alone = [&bytes[..2], &length, &bytes[4..10], raw.as_bytes()].concat();
        all_or_nothing(size % (alone.len() + 8), &alone, |buffer| {
            let mut builder = PduBuilder::new(buffer, pdu.ldp_id()).with_dialect(dialect);
            builder.push(&message).map(|()| builder.finish().len())
        });
    }
    assert_eq!(whole.finish(), bytes);
}

fn check_rsvp(bytes: &[u8], size: usize) {
    let raw = rsvp::RawMessage::parse(bytes).expect("frames");
    mpls_wire_fuzz::rsvp::check_message(raw, bytes.len());
    assert_eq!(raw.checksum(), rsvp::Checksum::Valid);
    let rsvp::Verdict::Process(message) = rsvp::Receiver::new().receive(raw) else {
        panic!("{raw} is refused")
    };
    all_or_nothing(size % (bytes.len() + 8), bytes, |buffer| {
        message.encode(buffer).map(<[u8]>::len)
    });
}

#[derive(Debug, arbitrary::Arbitrary)]
enum Generated {
    Ldp(ArbitraryPdu),
    Rsvp(ArbitraryMessage),
}

libfuzzer_sys::fuzz_target!(|input: (u16, Generated)| match input {
    (size, Generated::Ldp(pdu)) => check_ldp(&pdu, size.into()),
    (size, Generated::Rsvp(message)) => check_rsvp(message.as_bytes(), size.into()),
});
