//! Damage is reported once, with its frame, and all else is delivered.

use mpls_wire::capture::ErrorKind;
use mpls_wire::ldp::StatusCode;
use proptest::prelude::*;

use crate::build::*;
use crate::seen::{before_more_input, property, read, status};

/// The IDs in `stream(1..=count)` of the PDUs that have no byte in `lost`.
fn untouched(count: u32, lost: std::ops::Range<usize>) -> Vec<u32> {
    let end = |id| id as usize * PDU;
    (1..=count).filter(|&id| end(id) <= lost.start || end(id) - PDU >= lost.end).collect()
}

#[test]
fn a_capture_that_starts_at_any_byte_of_a_pdu() {
    let first = pdu(&(100..125).flat_map(mapping).collect::<Vec<_>>());
    let bytes = join!(first, stream(1..=20));
    for start in 1..first.len() {
        for size in [7, 1460] {
            let seen = read(&pcap(&SENDER.segments(&bytes[start..], size)));
            assert_eq!(seen.ids(), Vec::from_iter(1..=20), "from byte {start}");
            let skipped = first.len() - start;
            assert_eq!(seen.faults(), [(1, ErrorKind::StartsInsidePdu { skipped })]);
        }
    }
}

#[test]
fn a_pdu_inside_a_tlv_is_not_a_message() {
    let decoy = element(0xbf01, &join!([0; 20], one(666), [7; 20]));
    let outer = pdu(&element(0x0201, &join!([0, 0, 0, 1], decoy)));
    let bytes = join!(outer, one(2));
    assert_eq!(read(&pcap(&[SENDER.data(0, &bytes[25..])])).ids(), [2]);
    let around_a_hole = [SENDER.syn(), SENDER.data(0, &bytes[..30]), SENDER.data(42, &bytes[42..])];
    assert_eq!(read(&pcap(&around_a_hole)).ids(), [2]);
}

#[test]
fn a_false_start_does_not_hold_back_the_next_segment() {
    let false_start = join!([0, 1, 0xff, 0], B, [0, 0, 0x3e, 0, 0xf0, 0], [0; 9]);
    let packets = [SENDER.data(0, &false_start), SENDER.data(false_start.len(), &one(1))];
    assert_eq!(before_more_input(&pcap(&packets)).ids(), [1]);
}

#[test]
fn any_lost_segment() {
    property((1..100usize, any::<prop::sample::Index>(), any::<bool>()), |(size, lost, syn)| {
        let mut packets = SENDER.connection(&stream(1..=12), size);
        // Without a SYN, the first header shows that the stream began with a PDU.
        let first = if syn { 0 } else { 18usize.div_ceil(size) };
        let lost = first + lost.index(packets.len() - 2 - first);
        packets.remove(1 + lost);
        let seen = read(&pcap(&packets[usize::from(!syn)..]));
        assert_eq!(seen.ids(), untouched(12, lost * size..(lost + 1) * size));
        let frame = (lost + 1 + usize::from(syn)) as u64;
        assert_eq!(seen.faults(), [(frame, ErrorKind::MissingSegment { missing: size })]);
    });
}

#[test]
fn a_hole_is_waited_on_until_it_is_acknowledged_reset_or_old() {
    let start = [SENDER.syn(), SENDER.data(0, &one(1)), SENDER.data(2 * PDU, &one(3))];
    let then = |millis, packet: Vec<u8>| {
        let seen = before_more_input(&join!(pcap(&start), record(millis, &packet, usize::MAX)));
        (seen.ids(), seen.frames(), seen.faults())
    };
    let waiting = (vec![1], vec![2], vec![]);
    let hole = vec![(3, ErrorKind::MissingSegment { missing: PDU })];
    assert_eq!(then(9, SENDER.acknowledged(PDU)), waiting);
    assert_eq!(then(100_000, SENDER.data(3 * PDU, &one(4))), waiting);
    assert_eq!(then(9, SENDER.acknowledged(3 * PDU)), waiting);
    let acknowledged = pcap(&[&start[..], &[SENDER.acknowledged(3 * PDU)]].concat());
    let seen = before_more_input(&join!(acknowledged, record(1100, &datagram(9), usize::MAX)));
    assert_eq!((seen.ids(), seen.faults()), (vec![1, 9, 3], hole.clone()));
    assert_eq!(then(9, SENDER.flagged(3 * PDU, RST, &[])), (vec![1, 3], vec![2, 3], hole.clone()));
    assert_eq!(then(130_000, SENDER.data(3 * PDU, &one(4))), (vec![1, 3, 4], vec![2, 3, 4], hole));
}

#[test]
fn a_lost_last_segment_shows_in_the_fin_or_the_acknowledgement() {
    for evidence in [SENDER.flagged(2 * PDU, ACK | FIN, &[]), SENDER.acknowledged(2 * PDU)] {
        let seen = read(&pcap(&[SENDER.data(0, &one(1)), SENDER.acknowledged(PDU), evidence]));
        assert_eq!(seen.ids(), [1]);
        assert_eq!(seen.faults(), [(3, ErrorKind::MissingSegment { missing: PDU })]);
    }
}

#[test]
fn a_stream_that_ends_inside_a_pdu() {
    for kept in 1..PDU {
        let packets = SENDER.connection(&stream(1..=2)[..PDU + kept], 1460);
        let closed = [packets.clone(), vec![SENDER.flagged(PDU + kept, ACK | FIN, &[])]].concat();
        for seen in [read(&pcap(&packets)), before_more_input(&pcap(&closed)), read(&pcap(&closed))]
        {
            assert_eq!((seen.ids(), seen.faults()), (vec![1], vec![(2, ErrorKind::UnfinishedPdu)]));
            assert_eq!(seen.errors[0].offset(), kept as u64);
        }
    }
    let only_a_start = read(&pcap(&[SENDER.data(0, &one(1)[..30])]));
    assert_eq!(only_a_start.faults(), [(1, ErrorKind::UnfinishedPdu)]);
}

#[test]
fn a_segment_cut_by_the_snap_length() {
    let packets = SENDER.connection(&stream(1..=8), 100);
    let headers = packets[1].len() - 100;
    for kept in headers - 10..headers + 100 {
        let file = pcap_with_cut(&packets, 2, kept);
        let missing = 100 - kept.saturating_sub(headers);
        for seen in [read(&file), before_more_input(&file)] {
            assert_eq!(seen.ids(), untouched(8, 200 - missing..200));
            assert_eq!(seen.faults(), [(3, ErrorKind::FrameCutShort { missing })]);
        }
    }
    let seen = read(&pcap_with_cut(&packets[1..], 0, headers + 30));
    assert_eq!(seen.ids(), untouched(8, 30..100));
    assert_eq!(seen.faults(), [(1, ErrorKind::FrameCutShort { missing: 70 })]);
    assert_eq!(read(&pcap_with_cut(&packets, 0, headers - 4)).faults(), []);
}

#[test]
fn a_datagram_cut_by_the_snap_length() {
    for (packet, whole) in [(ipv4(17, &udp(&stream(1..=2))), 1), (ipv4(46, &rsvp_hello(1)), 0)] {
        let kept = packet.len() - 5;
        let seen = read(&pcap_with_cut(&[packet, datagram(9)], 0, kept));
        assert_eq!(seen.ids(), [&[1][..whole], &[9]].concat());
        assert_eq!(seen.faults(), [(1, ErrorKind::FrameCutShort { missing: 5 })]);
    }
    let padded = join!(datagram(1), [0; 4]);
    assert_eq!(read(&pcap_with_cut(&[padded], 0, datagram(1).len())).faults(), []);
}

#[test]
fn a_corrupt_pdu_has_its_real_error_wherever_it_stands() {
    for (at, value, expected) in [
        (1, 2, StatusCode::BAD_PROTOCOL_VERSION),
        (3, 2, StatusCode::BAD_PDU_LENGTH),
        (2, 0x70, StatusCode::BAD_PDU_LENGTH),
        (3, 34 + 38, StatusCode::BAD_PDU_LENGTH),
        (3, 20, StatusCode::BAD_MESSAGE_LENGTH),
        (13, 200, StatusCode::BAD_MESSAGE_LENGTH),
        (13, 0, StatusCode::BAD_MESSAGE_LENGTH),
    ] {
        for (victim, size) in [(0, 1), (0, PDU), (0, 1460), (2, 1), (2, PDU), (2, 1460)] {
            let mut bytes = stream(1..=5);
            bytes[victim * PDU + at] = value;
            let seen = before_more_input(&pcap(&SENDER.connection(&bytes, size)));
            let case = format!("byte {at} of PDU {victim} is {value}, in segments of {size}");
            assert_eq!(seen.ids(), untouched(5, victim * PDU..victim * PDU + 1), "{case}");
            assert_eq!(Vec::from_iter(seen.errors.iter().map(status)), [Some(expected)], "{case}");
        }
    }
}

#[test]
fn each_of_several_corrupt_pdus_is_reported() {
    let mut bytes = stream(1..=5);
    bytes[PDU + 1] = 9;
    bytes[2 * PDU + 13] = 200;
    bytes[3 * PDU + 1] = 9;
    let seen = read(&pcap(&SENDER.connection(&bytes, PDU)));
    assert_eq!(seen.ids(), [1, 5]);
    assert_eq!(Vec::from_iter(seen.faults().iter().map(|fault| fault.0)), [3, 4, 5]);
}

#[test]
fn a_malformed_first_pdu_needs_no_syn_if_it_fills_its_segment() {
    let seen = read(&pcap(&[SENDER.data(0, &pdu(&join!(mapping(1), mapping(2)[..20])))]));
    assert_eq!(seen.ids(), [1]);
    assert_eq!(status(&seen.errors[0]), Some(StatusCode::BAD_MESSAGE_LENGTH));
}

#[test]
fn garbage_between_pdus() {
    property(prop::collection::vec(any::<u8>(), 1..300), |garbage| {
        let bytes = join!(one(1), garbage, one(2), garbage, one(3));
        let seen = read(&pcap(&SENDER.connection(&bytes, 64)));
        assert_eq!((seen.ids(), seen.errors.len()), (vec![1, 2, 3], 2));
    });
}
