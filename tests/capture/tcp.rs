//! Streams that are whole, however their segments come.

use mpls_wire::capture::NoteKind;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::build::*;
use crate::seen::{before_more_input, ids, noted, notes, property, read};

/// PDUs of one to twenty mappings, with the IDs 1 to 45.
fn varied() -> Vec<u8> {
    let groups = [1..=1, 2..=4, 5..=24, 25..=25, 26..=44, 45..=45];
    groups.into_iter().flat_map(|ids| pdu(&ids.flat_map(mapping).collect::<Vec<_>>())).collect()
}

/// Segments that cover `varied()`, and others that repeat parts of it, in any order.
fn any_segments() -> impl Strategy<Value = (Sender, Vec<Vec<u8>>)> {
    let length = varied().len();
    let initial = prop_oneof![any::<u32>(), u32::MAX - 1500..];
    (initial, vec(1..length, 0..90), vec((0..length, 1..200usize), 0..10)).prop_flat_map(
        move |(initial, mut cuts, repeats)| {
            let (sender, bytes) = (Sender { initial, ..SENDER }, varied());
            cuts.extend([0, length]);
            cuts.sort();
            cuts.dedup();
            let ranges = cuts.windows(2).map(|pair| pair[0]..pair[1]);
            let repeats = repeats.iter().map(|&(start, size)| start..length.min(start + size));
            let segment = |range: std::ops::Range<usize>| {
                let fin = if range.end == length { FIN } else { 0 };
                sender.flagged(range.start, ACK | PSH | fin, &bytes[range])
            };
            let segments: Vec<_> = ranges.chain(repeats).map(segment).collect();
            (Just(sender), Just(segments).prop_shuffle())
        },
    )
}

#[test]
fn no_resegmenting_reordering_or_duplicating_changes_the_messages() {
    property(any_segments(), |(sender, segments)| {
        let file = pcap(&[vec![sender.syn()], segments].concat());
        assert_eq!(noted(&file), (Vec::from_iter(1..=45), vec![]));
        assert_eq!(before_more_input(&file).records.len(), 45);
    });
}

/// Without a SYN nothing says that earlier bytes are to come, so PDUs may overtake one another.
#[test]
fn nor_does_it_without_a_syn() {
    property(any_segments(), |(_, segments)| {
        let mut ids = ids(&pcap(&segments));
        ids.sort();
        assert_eq!(ids, Vec::from_iter(1..=45));
    });
}

#[test]
fn segments_of_any_size_with_or_without_a_syn() {
    for size in (1..40).chain([1460]) {
        let packets = SENDER.connection(&varied(), size);
        assert_eq!(ids(&pcap(&packets)), Vec::from_iter(1..=45));
        assert_eq!(before_more_input(&pcap(&packets[1..])).ids(), Vec::from_iter(1..=45));
    }
}

#[test]
fn the_first_segments_swapped() {
    let packets = SENDER.connection(&stream(1..=3), 30);
    for order in [&[2, 1, 3, 4][..], &[1, 0, 2, 3, 4], &[2, 0, 1, 3, 4], &[0, 0, 1, 0, 2, 3, 4]] {
        let packets: Vec<_> = order.iter().map(|&n| packets[n].clone()).collect();
        assert_eq!(before_more_input(&pcap(&packets)).ids(), [1, 2, 3], "{order:?}");
    }
    let [first, second] = [0, 1].map(|n| SENDER.data(n * PDU, &one(n as u32 + 1)));
    let file = pcap(&[second, first.clone(), first]);
    assert_eq!((before_more_input(&file).ids(), ids(&file)), (vec![2, 1], vec![2, 1]));
}

#[test]
fn a_message_has_the_frame_that_completed_its_pdu() {
    let bytes = stream(1..=3);
    let part = |start: usize, end: usize| SENDER.data(start, &bytes[start..end]);
    let seen = read(&pcap(&[SENDER.syn(), part(0, 20), part(50, 114), part(20, 50)]));
    assert_eq!((seen.ids(), seen.frames()), (vec![1, 2, 3], vec![4, 4, 3]));
    let origin = seen.records[0].origin();
    assert_eq!(origin.to_string(), "frame 4, 22:13:20.003000, 192.0.2.1:40000 > 192.0.2.2:646");
}

#[test]
fn data_on_a_syn_and_on_a_fin_but_not_on_a_reset() {
    let syn = ipv4(6, &tcp((SENDER.port, 646), SENDER.initial, 0, SYN, &one(1)));
    let fin = SENDER.flagged(PDU, ACK | FIN, &one(2));
    let reset = SENDER.flagged(2 * PDU + 1, RST, b"connection refused");
    let last_ack = SENDER.flagged(2 * PDU + 1, ACK, &[]);
    let acknowledged = SENDER.acknowledged(2 * PDU + 1);
    assert_eq!(ids(&pcap(&[syn, fin.clone(), acknowledged, fin, last_ack, reset])), [1, 2]);
}

#[test]
fn keep_alive_probes_are_not_data() {
    let probe = |offset: usize| SENDER.flagged(offset - 1, ACK, &[0xff]);
    let packets = [probe(9), SENDER.acknowledged(9), SENDER.data(9, &one(1)), probe(9 + PDU)];
    assert_eq!(noted(&pcap(&packets)), (vec![1], vec![]));
}

#[test]
fn the_same_ports_used_again() {
    let first = SENDER.connection(&stream(1..=2), 50);
    let [fin, reset] = [ACK | FIN, RST].map(|flags| vec![SENDER.flagged(2 * PDU, flags, &[])]);
    let again = |initial| Sender { initial, ..SENDER }.connection(&stream(3..=4), 50);
    for initial in [5, SENDER.initial - 10, SENDER.initial + 10, 3_000_000_000] {
        for end in [&fin[..], &reset, &[]] {
            assert_eq!(ids(&pcap(&[&first, end, &again(initial)].concat())), [1, 2, 3, 4]);
            assert_eq!(ids(&pcap(&[&first[1..], end, &again(initial)].concat())), [1, 2, 3, 4]);
        }
    }
    assert_eq!(ids(&pcap(&[&first, &fin, &again(SENDER.initial)[..]].concat())), [1, 2, 3, 4]);
    // The second connection's SYN is not in the capture.
    assert_eq!(ids(&pcap(&[&first, &again(3_000_000_000)[1..]].concat())), [1, 2, 3, 4]);
    assert_eq!(ids(&pcap(&[&first, &fin, &again(2_000_000)[1..]].concat())), [1, 2, 3, 4]);
}

#[test]
fn many_streams_interleaved() {
    let connection = |port| Sender { port, ..SENDER }.connection(&one(port.into()), 13);
    let streams: Vec<_> = (1000..2000).map(connection).collect();
    let packets = (0..4).flat_map(|n| streams.iter().map(move |stream| stream[n].clone()));
    assert_eq!(ids(&pcap(&packets.collect::<Vec<_>>())), Vec::from_iter(1000..2000));
}

#[test]
fn an_acknowledgement_may_be_captured_before_its_data() {
    let [first, second] = [0, 1].map(|n| SENDER.data(n * PDU, &one(n as u32 + 1)));
    let acknowledged = |n| SENDER.acknowledged(n * PDU);
    let packets = [SENDER.syn(), acknowledged(0), acknowledged(2), first, second];
    assert_eq!(ids(&pcap(&packets)), [1, 2]);
}

/// `second` after `first`, from `millis` on.
fn then(first: &[Vec<u8>], millis: usize, second: &[Vec<u8>]) -> Vec<u8> {
    let records =
        second.iter().enumerate().map(|(n, packet)| record(millis + n, packet, usize::MAX));
    join!(pcap(first), Vec::from_iter(records).concat())
}

#[test]
fn a_syn_with_the_old_number_begins_a_copy_or_a_new_connection() {
    let connection = |ids: &[u32]| SENDER.connection(&stream(ids.iter().copied()), PDU);
    for end in [
        vec![],
        vec![SENDER.flagged(2 * PDU, ACK | FIN, &[])],
        vec![SENDER.flagged(2 * PDU, RST, &[])],
    ] {
        let first = [connection(&[1, 2]), end].concat();
        for (millis, second, expected) in [
            (9, &[1, 2][..], &[1, 2][..]),
            (9, &[3, 4], &[1, 2, 3, 4]),
            (9, &[1, 4], &[1, 2, 1, 4]),
            (60_000, &[1, 2], &[1, 2, 1, 2]),
        ] {
            assert_eq!(
                noted(&then(&first, millis, &connection(second))),
                (expected.into(), vec![])
            );
        }
    }
}

#[test]
fn in_merged_captures_a_segment_may_follow_its_acknowledgement() {
    let exchange = |lost| {
        let sent = (0..4).filter(move |&n| n != lost).flat_map(|n| {
            [SENDER.data(n * PDU, &one(n as u32 + 1)), SENDER.acknowledged((n + 1) * PDU)]
        });
        Vec::from_iter([SENDER.syn(), SENDER.acknowledged(0)].into_iter().chain(sent))
    };
    for (lost_here, lost_there) in [(0, 1), (1, 2), (2, 0), (3, 1)] {
        for millis in [9, 900] {
            let file = then(&exchange(lost_here), millis, &exchange(lost_there));
            assert_eq!(noted(&file), (vec![1, 2, 3, 4], vec![]));
        }
    }
}

#[test]
fn a_connection_that_goes_on_past_the_old_fin_is_no_copy() {
    let connection = |last| SENDER.connection(&stream(1..=last), PDU);
    let first = [connection(2), vec![SENDER.flagged(2 * PDU, ACK | FIN, &[])]].concat();
    assert_eq!(noted(&then(&first, 9, &connection(4))), (vec![1, 2, 1, 2, 3, 4], vec![]));
}

#[test]
fn other_bytes_under_an_old_number_are_counted_and_blame_nobody() {
    let longer = pdu(&join!(mapping(3), mapping(4)));
    let file = pcap(&[one(1), one(2), longer, one(1)].map(|pdu| SENDER.data(0, &pdu)));
    assert_eq!((ids(&file), notes(&file)), (vec![1], vec![(NoteKind::ConflictingSegment, 2)]));
}

#[test]
fn a_second_connection_between_the_same_ports_is_counted() {
    let other = Sender { initial: 3_000_000, ..SENDER };
    let file = pcap(&[SENDER.syn(), other.syn(), SENDER.data(0, &one(1)), other.data(0, &one(2))]);
    assert_eq!((ids(&file), notes(&file)), (vec![2], vec![(NoteKind::SegmentOutsideStream, 1)]));
}
