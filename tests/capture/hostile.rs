//! Limits, and inputs made to exhaust a reader. Each is large enough that quadratic work would
//! not finish.

use std::io::{self, Read};

use mpls_wire::capture::{ErrorKind, Limit, Limits, Reader};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::build::*;
use crate::seen::{Seen, ids, property, read};

const MEBIBYTE: usize = 1 << 20;

pub fn limits(change: impl FnOnce(&mut Limits)) -> Limits {
    let mut limits = Limits::default();
    change(&mut limits);
    limits
}

/// Reads all of `input` within `cap` bytes of heap. Gives the count of messages and the limits hit.
pub fn under_cap(input: impl Read, limits: Limits, cap: usize) -> (usize, Vec<Limit>) {
    let (mut messages, mut hit) = (0, Vec::new());
    let heap = allocation_counter::measure(|| {
        for item in Reader::new(input).with_limits(limits) {
            match item.as_ref().map_err(|error| error.kind()) {
                Ok(_) => messages += 1,
                Err(&ErrorKind::LimitExceeded { limit, .. }) => hit.push(limit),
                Err(_) => {}
            }
        }
    });
    assert!(heap.bytes_max <= cap as u64, "{} bytes of heap", heap.bytes_max);
    (messages, hit)
}

#[test]
fn bytes_behind_holes_are_bounded_over_all_streams() {
    let bytes = stream(1..=1000);
    let behind_a_hole = |port| {
        let sender = Sender { port, ..SENDER };
        [sender.syn(), sender.data(PDU, &bytes)]
    };
    let file = pcap(&(1000..1100).flat_map(behind_a_hole).collect::<Vec<_>>());
    let limits = limits(|limits| limits.buffered_bytes = MEBIBYTE / 2);
    assert_eq!(under_cap(&file[..], limits, MEBIBYTE), (100_000, vec![Limit::BufferedBytes]));
}

#[test]
fn bookkeeping_counts_towards_the_limit() {
    let scattered = (0..20_000).map(|n| SENDER.data(2 * n + 1, &[0]));
    let file = pcap(&[vec![SENDER.syn()], scattered.collect(), vec![datagram(1)]].concat());
    let limits = limits(|limits| limits.buffered_bytes = MEBIBYTE / 2);
    assert_eq!(under_cap(&file[..], limits, MEBIBYTE * 3 / 4), (1, vec![Limit::BufferedBytes]));
}

#[test]
fn unfinished_pdus_are_bounded() {
    let start = &pdu(&element(0x0201, &[0; 60_000]))[..50_000];
    let unfinished = |port| Sender { port, ..SENDER }.connection(start, 50_000);
    let file = pcap(&(1000..1100).flat_map(unfinished).collect::<Vec<_>>());
    let limits = limits(|limits| limits.buffered_bytes = MEBIBYTE / 2);
    assert_eq!(under_cap(&file[..], limits, MEBIBYTE), (0, vec![Limit::BufferedBytes]));
}

#[test]
fn streams_are_bounded_and_those_that_ended_go_quietly() {
    let limits = limits(|limits| limits.streams = 2000);
    for (flags, hit) in [(ACK, vec![Limit::Streams]), (ACK | FIN, vec![])] {
        let segment = |port| Sender { port, ..SENDER }.flagged(0, flags, &one(1));
        let file = pcap(&(1000..6000).map(segment).collect::<Vec<_>>());
        assert_eq!(under_cap(&file[..], limits, 2000 * 2048), (5000, hit));
    }
}

#[test]
fn fragments_are_bounded() {
    let starts = (0..3000).map(|id| ipv4_fragment(46, id, 0, true, &[0; 1000]));
    let file = pcap(&starts.chain([datagram(1)]).collect::<Vec<_>>());
    let few = limits(|limits| limits.fragmented_datagrams = 50);
    assert_eq!(under_cap(&file[..], few, MEBIBYTE / 2), (1, vec![Limit::FragmentedDatagrams]));
    let small = limits(|limits| limits.buffered_bytes = MEBIBYTE / 2);
    assert_eq!(under_cap(&file[..], small, MEBIBYTE / 2), (1, vec![Limit::BufferedBytes]));
}

#[test]
fn a_claimed_length_takes_no_memory() {
    let claim = 32 * MEBIBYTE as u32;
    let start = join!(pcap_header(RAW_IP), words(false, &[0, 0, claim, claim]));
    let end = record(0, &datagram(1), usize::MAX);
    let file = start.chain(io::repeat(0).take(claim.into())).chain(&end[..]);
    assert_eq!(under_cap(file, Limits::default(), MEBIBYTE / 4), (1, vec![Limit::FrameBytes]));
}

#[test]
fn one_endless_line_of_hex_takes_little_memory() {
    let line = crate::hex::plain(&stream(1..=15_000));
    assert_eq!(under_cap(line.as_bytes(), Limits::default(), MEBIBYTE / 4), (15_000, vec![]));
}

#[test]
fn text_that_never_settles_takes_linear_time() {
    let unfinished = join!([0, 1, 0xff, 0], A, [0, 0], element(0x0201, &[0; 4]).repeat(8000));
    let frame = ethernet(0x0800, &ipv4(89, &[0; 60_000]));
    for bytes in [unfinished, frame] {
        let line_a_byte = crate::hex::spelled(&bytes, "", "\n");
        let text = format!("{line_a_byte}\n\n{}", crate::hex::plain(&one(1)));
        assert_eq!(under_cap(text.as_bytes(), Limits::default(), 4 * MEBIBYTE).0, 1);
    }
}

#[test]
fn a_byte_a_segment_in_reverse() {
    let mut packets = SENDER.connection(&stream(1..=800), 1);
    packets[1..].reverse();
    assert_eq!(ids(&pcap(&packets)), Vec::from_iter(1..=800));
    assert_eq!(ids(&pcap(&packets[1..])).len(), 800);
}

/// Every message ends in a PDU's header, from which lengths add up for 60,000 bytes and then fail.
#[test]
fn garbage_that_is_full_of_long_candidates() {
    let header = join!([0, 1], be16(60_001), A, [0, 0]);
    let message = element(0x0201, &join!([0; 4], element(0x0101, &header)));
    let bytes = join!(message.repeat(20_000), [0xff; 70_000], stream(1..=2));
    let seen = read(&pcap(&SENDER.segments(&bytes, 60_000)));
    assert_eq!((seen.ids(), seen.errors.len()), (vec![1, 2], 1));
}

#[test]
fn no_mutation_panics_or_hangs() {
    let fragment = |offset, more| ipv4_fragment(46, 1, offset, more, &rsvp_hello(1)[offset..][..8]);
    let others = vec![fragment(0, true), fragment(8, false), datagram(9), SENDER.acknowledged(60)];
    let capture = pcap(&[SENDER.connection(&stream(1..=4), 30), others].concat());
    let text = crate::hex::xxd(&join!(stream(1..=3), rsvp_hello(1))).into_bytes();
    for file in [capture, text] {
        property(vec((0..file.len(), any::<u8>()), 1..8), |changes| {
            let mut file = file.clone();
            changes.into_iter().for_each(|(at, value)| file[at] = value);
            let seen = Seen::from(Reader::new(&file[..]).take(file.len()));
            assert!(seen.records.len() + seen.errors.len() < file.len());
            assert!(seen.records.iter().all(|record| !format!("{record:#}").is_empty()));
        });
    }
}
