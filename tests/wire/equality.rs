//! A framed element is equal by its bytes, wherever it stood.

use std::fmt::Debug;
use std::hash::{BuildHasher, Hash, RandomState};

use mpls_wire::{ldp, rsvp};

/// Of three elements that stood in a row, the first two have the same bytes and the last has not.
#[track_caller]
fn assert_by_bytes<T: Eq + Hash + Debug>(elements: impl Iterator<Item = T>) {
    let [first, same, other] = <[T; 3]>::try_from(elements.collect::<Vec<_>>()).unwrap();
    let state = RandomState::new();
    assert_eq!((&first, state.hash_one(&first)), (&same, state.hash_one(&same)));
    assert!(first != other && state.hash_one(&first) != state.hash_one(&other));
}

#[test]
fn ldp_messages_and_tlvs() {
    let pdu = |lsr: u8| {
        let keepalives = [9, 9, 8].map(|id| [2, 1, 0, 4, 0, 0, 0, id]).concat();
        ldp::OwnedPdu::parse([&[0, 1, 0, 30, 192, 0, 2, lsr, 0, 0], &keepalives[..]].concat())
            .unwrap()
    };
    assert_by_bytes(pdu(1).as_pdu().messages().flatten());
    assert_by_bytes(pdu(1).messages().flatten());
    assert_ne!(pdu(1).messages().next(), pdu(2).messages().next());

    for other in [[1, 3, 0, 1, 8], [1, 4, 0, 1, 7], [0x81, 3, 0, 1, 7]] {
        let tlvs = [[1, 3, 0, 1, 7], [1, 3, 0, 1, 7], other].concat();
        let bytes = [&[2, 1, 0, 19, 0, 0, 0, 9], &tlvs[..]].concat();
        assert_by_bytes(ldp::RawMessage::parse(&bytes).unwrap().tlvs().flatten());
    }
}

#[test]
fn rsvp_messages_and_objects() {
    let header = |message_type, length| [0x10, message_type, 0, 0, 255, 0, 0, length];
    let bundle = [header(12, 32), header(99, 8), header(99, 8), header(98, 8)].concat();
    let messages = || rsvp::RawMessage::parse(&bundle).unwrap().messages().flatten();
    assert_by_bytes(messages());
    assert_by_bytes(messages().map(rsvp::OwnedMessage::from));
    assert!(messages().map(|raw| raw.offset()).eq([8, 16, 24]));

    let period = [0, 8, 5, 1, 0, 0, 0, 7];
    for other in [[0, 8, 5, 1, 0, 0, 0, 8], [0, 8, 5, 2, 0, 0, 0, 7]] {
        let bytes = [header(99, 32), period, period, other].concat();
        assert_by_bytes(rsvp::RawMessage::parse(&bytes).unwrap().objects().flatten());
    }
}
