//! Generated messages: they parse to the values that they were built from, are accepted, and build
//! in a buffer of any size. Steered ones break no rule.

#![no_main]

use std::sync::LazyLock;

use arbitrary::Unstructured;
use mpls_wire::fuzz::{Generator, Steering};
use mpls_wire::ldp::{self, ArbitraryPdu, Pdu, PduBuilder};
use mpls_wire::rsvp::{self, ArbitraryMessage, BundleBuilder, EncodeMessage};
use mpls_wire_fuzz::all_or_nothing;

fn check_ldp(generated: &ArbitraryPdu, built: &[ldp::Message<'_>], size: usize) {
    let (bytes, dialect) = (generated.as_bytes(), generated.dialect());
    let pdu = Pdu::parse(bytes).expect("frames");
    assert_eq!(pdu.messages().count(), built.len());
    for (raw, message) in pdu.messages().map(|raw| raw.expect("frames")).zip(built) {
        assert_eq!(raw.decode_with(dialect).as_ref(), Ok(message));
        mpls_wire_fuzz::ldp::check_message(raw, dialect, bytes.len());
        let verdict = ldp::Receiver::new().with_dialect(dialect).receive(raw);
        assert!(!matches!(verdict, ldp::Verdict::Notify(_)), "{verdict:?}");

        let length = u16::try_from(6 + raw.as_bytes().len()).expect("fits").to_be_bytes();
        let alone = [&bytes[..2], &length, &bytes[4..10], raw.as_bytes()].concat();
        all_or_nothing(size % (alone.len() + 8), &alone, |buffer| {
            let mut builder = PduBuilder::new(buffer, pdu.ldp_id()).with_dialect(dialect);
            builder.push(message).map(|()| builder.finish().len())
        });
    }
}

fn check_rsvp(bytes: &[u8], built: &[rsvp::Message<'_>], size: usize) {
    let outer = rsvp::RawMessage::parse(bytes).expect("frames");
    mpls_wire_fuzz::rsvp::check_message(outer, bytes.len());
    assert_eq!(outer.checksum(), rsvp::Checksum::Valid);
    let parsed = match rsvp::Receiver::new().receive(outer) {
        rsvp::Verdict::Process(rsvp::Message::Bundle(bundle)) => bundle.messages().collect(),
        _ => vec![outer],
    };
    assert_eq!(parsed.len(), built.len());
    for (raw, message) in parsed.into_iter().zip(built) {
        assert_eq!(rsvp::Receiver::new().receive(raw), rsvp::Verdict::Process(*message));
        all_or_nothing(size % (raw.as_bytes().len() + 8), raw.as_bytes(), |buffer| {
            message.encode(buffer).map(<[u8]>::len)
        });

        let mut bundled = Vec::new();
        BundleBuilder::new(&mut bundled).push(message).expect("fits");
        all_or_nothing(size % (bundled.len() + 8), &bundled, |buffer| {
            let mut builder = BundleBuilder::new(buffer);
            builder.push(message).map(|()| builder.finish().len())
        });
    }
}

fn check(input: &mut Unstructured<'_>) -> arbitrary::Result<()> {
    let size = usize::from(input.arbitrary::<u16>()?);
    if input.arbitrary()? {
        let dialect = input.arbitrary()?;
        ArbitraryPdu::with_messages(input, dialect, |pdu, built| check_ldp(&pdu, built, size))
    } else {
        ArbitraryMessage::with_messages(input, |message, built| {
            check_rsvp(message.as_bytes(), built, size);
        })
    }
}

static LDP: LazyLock<Generator<ldp::Receiver>> =
    LazyLock::new(|| Steering::new(ldp::Receiver::new()).valid().expect("has messages"));
static RSVP: LazyLock<Generator<rsvp::Receiver>> =
    LazyLock::new(|| Steering::new(rsvp::Receiver::new()).valid().expect("has messages"));

fn check_steered(choices: &[u8]) {
    let (pdu, message) = (LDP.sample(choices), RSVP.sample(choices));
    assert_eq!(Pdu::parse(pdu.as_bytes()).expect("frames").violations().next(), None);
    assert_eq!(
        rsvp::RawMessage::parse(message.as_bytes()).expect("frames").violations().next(),
        None
    );
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    if data.len().is_multiple_of(4) {
        check_steered(data);
    }
    check(&mut Unstructured::new(data)).expect("any input yields a message");
});
