//! Which types a stack supports.

use mpls_wire::Support;
use mpls_wire::ldp::{MessageType, RawMessage, Receiver, Verdict};

const KEEPALIVE: &[MessageType] = &[MessageType::KEEPALIVE];
const OURS: &[MessageType] = &[MessageType(0x0A01)];

/// Whether a KeepAlive, and a message that the crate does not decode, are accepted.
fn accepts(support: Support<'_, MessageType>) -> [bool; 2] {
    [0x02, 0x0A].map(|high| {
        let bytes = [high, 1, 0, 4, 0, 0, 0, 9];
        let raw = RawMessage::parse(&bytes).unwrap();
        matches!(Receiver::new().with_messages(support).receive(raw), Verdict::Process(_))
    })
}

#[test]
fn lists_add_to_and_take_from_what_is_decoded() {
    assert_eq!(accepts(Support::default()), [true, false]);
    assert_eq!(accepts(Support::decoded().with(OURS)), [true, true]);
    assert_eq!(accepts(Support::decoded().without(KEEPALIVE)), [false, false]);
    assert_eq!(accepts(Support::only(OURS)), [false, true]);
    assert_eq!(accepts(Support::only(OURS).with(KEEPALIVE)), [true, true]);
    assert_eq!(accepts(Support::only(OURS).with(KEEPALIVE).without(OURS)), [true, false]);
}
