//! The mutator.

use std::collections::BTreeSet;

use mpls_wire::fuzz::Steering;
use mpls_wire::{ldp, rsvp};

use crate::PLAIN;

#[test]
fn it_inserts_drops_repeats_swaps_and_changes_and_mends_the_lengths() {
    let (fec, label): (&[u8], &[u8]) = (&[1, 0, 0, 5, 2, 0, 1, 8, 10], &[2, 0, 0, 4, 0, 0, 0, 16]);
    let input = [&[0, 1, 0, 31, 192, 0, 2, 1, 0, 0, 4, 0, 0, 21, 0, 0, 0, 7], fec, label].concat();
    let (generator, mut seen) = (Steering::new(PLAIN).valid().unwrap(), BTreeSet::new());
    for seed in 0..600 {
        let mut data = [input.clone(), vec![0; 200]].concat();
        let size = generator.mutate(&mut data, input.len(), 120, seed);
        assert!(size <= 120 && data[..size] != input);
        let Ok(pdu) = ldp::Pdu::parse(&data[..size]) else {
            assert_ne!(data[..2], [0, 1], "only the version can be wrong");
            continue;
        };
        let messages = Vec::from_iter(pdu.messages().map(Result::unwrap));
        let tlvs = Vec::from_iter(messages[0].tlvs().map(|tlv| tlv.unwrap().as_bytes()));
        seen.insert(match tlvs[..] {
            _ if messages.len() > 1 => "another message",
            [_] => "dropped",
            [a, b] if [a, b] == [label, fec] => "swapped",
            [a, b] if a == fec && b.len() != label.len() && b[..2] == label[..2] => "resized",
            [_, _] => "changed",
            [a, b, c] if [a, b, c].iter().all(|it| [fec, label].contains(it)) => "repeated",
            _ => "inserted",
        });
    }
    assert_eq!(seen.len(), 7, "{seen:?}");
}

#[test]
fn an_rsvp_message_keeps_a_right_length_and_checksum_however_often_it_is_changed() {
    let generator = Steering::new(rsvp::Receiver::new()).valid().unwrap();
    let (mut data, mut size, mut framed) = ([0; 600], 0, 0);
    for seed in 0..400 {
        size = generator.mutate(&mut data, if seed % 40 == 0 { 0 } else { size }, usize::MAX, seed);
        if data[0] >> 4 == 1 && size > 0 {
            assert_eq!(
                rsvp::RawMessage::parse(&data[..size]).unwrap().checksum(),
                rsvp::Checksum::Valid
            );
            framed += 1;
        }
    }
    assert!(framed > 300, "{framed}");
}

#[test]
fn any_sizes_are_kept_to() {
    let generator = Steering::new(PLAIN).valid().unwrap();
    for (room, size, max_size) in
        [(0, 0, 0), (0, 9, 9), (30, 30, 5), (30, 99, 99), (99, 3, 20), (99, 18, 18)]
    {
        for seed in 0..20 {
            assert!(
                generator.mutate(&mut vec![0xFF; room], size, max_size, seed) <= max_size.min(room)
            );
        }
    }
}
