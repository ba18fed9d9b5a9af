//! What holds for any received LDP.

use mpls_wire::ldp::{
    Dialect, Element, EncodeMessage, EncodeTlvs, Error, Message, RawMessage, Receiver, Tlv,
    TlvValue, Verdict,
};
use mpls_wire::{Level, Rebuilding};

/// The error lies within an input of `length` bytes, and its Notification parses.
pub fn check_error(error: Error, length: usize) {
    assert!(error.offset() < length.max(1), "{error}");
    crate::show(&error);
    let mut buffer = [0; 32];
    let bytes = error.notification(1).encode(&mut buffer).expect("encodes");
    let Ok(Message::Notification(answer)) = RawMessage::parse(bytes).and_then(|raw| raw.decode())
    else {
        panic!("the answer to {error} does not parse");
    };
    assert_eq!((answer.status.code, answer.status.fatal), (error.status(), error.is_fatal()));
}

/// The message, from an input of `length` bytes, is shown, rebuilt, judged and relayed cleanly.
pub fn check_message(raw: RawMessage<'_>, dialect: Dialect, length: usize) {
    crate::show(&raw.dissect_with(dialect));
    let rebuilds = |message: &Message<'_>| {
        assert_eq!(message.encode_with(&mut Vec::new(), dialect), Ok(raw.as_bytes()));
        assert_eq!(message.encode_with(&mut Rebuilding(Vec::new()), dialect), Ok(raw.as_bytes()));
    };
    let decoded = raw.decode_with(dialect);
    match &decoded {
        Ok(message) => {
            rebuilds(message);
            crate::show(message);
        }
        Err(error) => check_error(*error, length),
    }
    for tlv in raw.tlvs() {
        match tlv.and_then(|tlv| Ok((tlv, tlv.decode_with(dialect)?))) {
            Ok((raw, typed)) => {
                assert_eq!(
                    typed.encode_tlvs_with(&mut Rebuilding(Vec::new()), dialect),
                    raw.encode_tlvs(&mut Vec::new())
                );
            }
            Err(error) => {
                check_error(error, length);
                // A message stands with a faulty TLV only if it lends that one raw.
                let is_raw = |tlv: Tlv<'_>| {
                    matches!(tlv.value, TlvValue::Unknown(_))
                        && error.element() == Element::Tlv(tlv.tlv_type())
                };
                match &decoded {
                    Err(_) | Ok(Message::Private(_) | Message::Unknown(_)) => {}
                    Ok(message) => assert!(message.optional().iter().any(is_raw), "{error}"),
                }
            }
        }
    }

    let rules = Receiver::new().with_dialect(dialect);
    let verdict = rules.receive(raw);
    check_agreement(verdict, raw, dialect, length);
    match verdict {
        Verdict::Process(message) => {
            rebuilds(&message);
            assert!(decoded.is_err() || decoded == Ok(message));
            let mut buffer = Vec::new();
            let relayed = rules.relay(raw).encode_with(&mut buffer, dialect).expect("relays");
            assert!(matches!(
                rules.receive(RawMessage::parse(relayed).expect("frames")),
                Verdict::Process(_)
            ));
        }
        Verdict::Notify(error) => check_error(error, length),
        Verdict::Ignore(_) => {}
    }
}

/// A receiver refuses `raw` just when the rule check has an error for it, and answers alike.
fn check_agreement(verdict: Verdict<'_>, raw: RawMessage<'_>, dialect: Dialect, length: usize) {
    let refusal = match verdict {
        Verdict::Process(_) => None,
        Verdict::Ignore(error) => Some((error, None)),
        Verdict::Notify(error) => Some((error, Some(error.status()))),
    };
    let mut first = None;
    for violation in raw.violations_with(dialect) {
        assert!(violation.offset() < length, "{violation}");
        assert!(violation.level() != Level::Error || refusal.is_some(), "{violation}");
        first = first.or(violation.error().map(|error| (error, violation.answer())));
    }
    assert_eq!(first, refusal);
}
