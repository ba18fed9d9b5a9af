//! What holds for any received RSVP.

use mpls_wire::Rebuilding;
use mpls_wire::rsvp::object::RsvpHop;
use mpls_wire::rsvp::{
    Checksum, EncodeMessage, EncodeObjects, Error, Message, RawMessage, Receiver, Verdict,
};

#[path = "../../tests/rsvp/agreement.rs"]
mod agreement;

/// The error lies within an input of `length` bytes.
pub fn check_error(error: Error, length: usize) {
    assert!(error.offset() < length.max(1), "{error}");
    crate::show(&error);
}

/// The message, from an input of `length` bytes, is shown, rebuilt, judged and relayed cleanly.
pub fn check_message(raw: RawMessage<'_>, length: usize) {
    crate::show(&raw.dissect());
    agreement::assert_agreement(raw);
    for violation in raw.violations() {
        assert!(violation.offset() < length, "{violation}");
        assert!(!violation.to_string().contains(char::is_control));
    }
    let rebuilds = |message: &Message<'_>| {
        assert_eq!(message.encode(&mut Vec::new()), Ok(raw.as_bytes()));
        assert_eq!(message.encode(&mut Rebuilding(Vec::new())), Ok(raw.as_bytes()));
    };
    let decoded = raw.decode();
    match &decoded {
        Ok(message) => {
            rebuilds(message);
            crate::show(message);
            if let Message::Resv(resv) = message {
                assert_eq!(resv.reservation(), resv.reservation());
            }
        }
        Err(error) => check_error(*error, length),
    }
    for object in raw.objects() {
        match object.and_then(|object| Ok((object, object.decode()?))) {
            Ok((raw, typed)) => assert_eq!(
                typed.encode_objects(&mut Rebuilding(Vec::new())),
                raw.encode_objects(&mut Vec::new())
            ),
            Err(error) => check_error(error, length),
        }
    }

    let (rules, mut buffer) = (Receiver::new(), Vec::new());
    for flow in rules.refused_flows(raw).take(4) {
        check_error(flow.error(), length);
        if let Some(reply) = flow.reply(RsvpHop::new([192, 0, 2, 1], 0)) {
            RawMessage::parse(reply.encode(&mut Vec::new()).expect("encodes")).expect("frames");
        }
    }
    match rules.receive(raw) {
        Verdict::Process(Message::Bundle(_)) => {}
        Verdict::Process(message) => {
            rebuilds(&message);
            let relayed = RawMessage::parse(rules.relay(raw).encode(&mut buffer).expect("relays"))
                .expect("frames");
            assert_ne!(relayed.checksum(), Checksum::Invalid);
            assert!(rules.refused_flows(relayed).next().is_none());
            // These hold for one hop, so relaying takes away what they must have.
            assert!(
                matches!(rules.receive(relayed), Verdict::Process(_))
                    || matches!(message, Message::Ack(_) | Message::IntegrityResponse(_))
            );
        }
        Verdict::Notify(error) => {
            check_error(error, length);
            let reply = error.reply(raw, RsvpHop::new([192, 0, 2, 1], 0)).expect("has a reply");
            let reply =
                RawMessage::parse(reply.encode(&mut buffer).expect("encodes")).expect("frames");
            assert_eq!(reply.checksum(), Checksum::Valid);
        }
        Verdict::Ignore(error) => check_error(error, length),
    }
}
