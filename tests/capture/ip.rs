//! IP options, extension headers and fragments; UDP; RSVP over IP.

use mpls_wire::capture::{ErrorKind, Protocol, Reader};
use proptest::prelude::*;

use crate::build::*;
use crate::seen::{Seen, ids, property, read};

const OPTIONS: u8 = 60;

fn extension(next_header: u8) -> [u8; 8] {
    [next_header, 0, 1, 4, 0, 0, 0, 0]
}

/// `payload` in IPv4 fragments of `size` bytes.
fn fragments(protocol: u8, payload: &[u8], size: usize) -> Vec<Vec<u8>> {
    let more = |n| (n + 1) * size < payload.len();
    let parts = payload.chunks(size).enumerate();
    parts.map(|(n, data)| ipv4_fragment(protocol, 9, n * size, more(n), data)).collect()
}

fn fragments_v6(next_header: u8, payload: &[u8], size: usize) -> Vec<Vec<u8>> {
    let place = |n| be16((n * size) | usize::from((n + 1) * size < payload.len()));
    let header = |n| join!(extension(44), [next_header, 0], place(n), [0, 0, 0, 9]);
    payload.chunks(size).enumerate().map(|(n, data)| ipv6(0, &join!(header(n), data))).collect()
}

#[test]
fn options_and_extension_headers() {
    let mut with_option = ipv4(46, &join!([0x94, 4, 0, 0], rsvp_hello(1)));
    with_option[0] = 0x46;
    let authentication = join!([17, 1], [0; 10]);
    let atomic_fragment = [51, 0, 0, 0, 0, 0, 0, 1];
    let chain = join!(extension(43), extension(OPTIONS), extension(44), atomic_fragment);
    let seen = read(&pcap(&[
        with_option,
        ipv6(0, &join!(extension(46), rsvp_hello(2))),
        ipv6(0, &join!(chain, authentication, udp(&one(3)))),
        ipv4(51, &join!(authentication, udp(&one(4)))),
    ]));
    assert_eq!((seen.ids(), seen.faults()), (vec![1, 2, 3, 4], vec![]));
    let origin = seen.records[0].origin();
    assert_eq!((origin.src, origin.dst, origin.src_port), (Some(A.into()), Some(B.into()), None));
    assert_eq!(seen.records[0].protocol(), Protocol::Rsvp);
}

#[test]
fn a_length_that_offloading_left_zero() {
    let (mut v4, mut v6) = (SENDER.data(0, &one(1)), ipv6(6, &SENDER.data(0, &one(2))[20..]));
    v4[2..4].fill(0);
    v6[4..6].fill(0);
    assert_eq!(ids(&pcap(&[v4, v6])), [1, 2]);
}

#[test]
fn a_datagram_holds_several_pdus_and_ends_at_its_length() {
    assert_eq!(ids(&pcap(&[ipv4(17, &join!(udp(&stream(1..=2)), one(3)))])), [1, 2]);
}

#[test]
fn other_ports_on_request() {
    let on_port = |id| ipv4(17, &join!([0xc0, 0], be16(1646), udp(&one(id))[4..]));
    let file = pcap(&[on_port(1), datagram(2), ipv4(6, &tcp((1646, 9), 1, 1, ACK, &one(3)))]);
    assert_eq!(ids(&file), [2]);
    assert_eq!(Seen::from(Reader::new(&file[..]).with_port(1646)).ids(), [1, 2, 3]);
}

#[test]
fn fragments_in_any_order_with_duplicates_and_overlap() {
    let payload = udp(&stream(1..=3));
    let sets = [
        [fragments(17, &payload, 24), fragments(17, &payload, 40)[1..].to_vec()].concat(),
        fragments_v6(OPTIONS, &join!(extension(17), payload), 24),
        fragments(6, &SENDER.data(0, &stream(1..=3))[20..], 16),
    ];
    for mut set in sets {
        set.push(set[1].clone());
        property(Just(set).prop_shuffle(), |packets| assert_eq!(ids(&pcap(&packets)), [1, 2, 3]));
    }
}

#[test]
fn the_last_fragment_to_come_is_the_frame() {
    let mut packets = fragments(46, &rsvp_hello(1), 8);
    packets.reverse();
    assert_eq!(read(&pcap(&packets)).frames(), [3]);
}

#[test]
fn a_lost_fragment_is_reported_once() {
    for (protocol, payload, lost) in [(46, rsvp_hello(1), 0..3), (17, udp(&one(1)), 1..6)] {
        for lost in lost {
            let mut packets = fragments(protocol, &payload, 8);
            packets.remove(lost);
            let last = packets.len() as u64;
            packets.push(datagram(2));
            let seen = read(&pcap(&packets));
            assert_eq!(seen.ids(), [2]);
            assert_eq!(seen.faults(), [(last, ErrorKind::MissingFragment)]);
        }
    }
}

#[test]
fn a_segment_that_lost_a_fragment_may_be_sent_again() {
    let segment = SENDER.data(0, &stream(1..=2));
    let start = fragments(6, &segment[20..], 40).remove(0);
    assert_eq!(ids(&pcap(&[SENDER.syn(), start.clone(), segment])), [1, 2]);
    let faults = read(&pcap(&[SENDER.syn(), start])).faults();
    assert!(matches!(faults[..], [(2, ErrorKind::MissingSegment { .. })]), "{faults:?}");
}

#[test]
fn two_datagrams_with_one_identification_are_not_mixed() {
    let (old, new) = (fragments(17, &udp(&one(1)), 32), fragments(17, &udp(&one(2)), 32));
    assert_eq!(ids(&pcap(&[old.clone(), new.clone()].concat())), [1, 2]);

    let seen = read(&pcap(&[old[0].clone(), new[0].clone(), new[1].clone()]));
    assert_eq!((seen.ids(), seen.faults()), (vec![2], vec![(1, ErrorKind::MissingFragment)]));

    let later = |frame| record(200_000, frame, usize::MAX);
    let seen = read(&join!(pcap(&old[..1]), later(&new[1]), later(&new[0])));
    assert_eq!((seen.ids(), seen.faults()), (vec![2], vec![(1, ErrorKind::MissingFragment)]));
}
