//! Frames that could hold LDP or RSVP, and were not looked into.

use mpls_wire::capture::NoteKind;

use crate::build::*;
use crate::layers::{LABELS, summed, udp_to};
use crate::seen::{noted, notes};

#[test]
fn each_cause_is_named_and_counted() {
    let (inner, ip) = (ethernet(0x0800, &datagram(1)), |packet: Vec<u8>| ethernet(0x0800, &packet));
    for (frame, cause) in [
        (ethernet(0x894f, &inner), "unknown EtherType 0x894f"),
        (ip(ipv4(253, &inner)), "unknown IP protocol 253"),
        (ip(ipv4(115, &join!([0, 0, 0, 9], inner))), "L2TPv3 is not supported"),
        (ip(udp_to(1701, &join!([0, 2, 0, 1, 0, 1], inner))), "L2TP is not supported"),
        (ip(udp_to(9999, &join!([0; 8], inner))), "an unknown tunnel on UDP port 9999"),
        (ip(ipv4(50, &[9; 60])), "encrypted with IPsec ESP"),
        (ip(udp_to(4500, &[9; 60])), "encrypted with IPsec ESP"),
        (ethernet(0x88e5, &join!([0x2c, 0, 0, 0, 0, 1], [9; 60])), "encrypted with MACsec"),
        (
            ethernet(0x8847, &join!(LABELS, [0x99; 60])),
            "a payload under MPLS labels that is neither IP nor Ethernet is not supported",
        ),
        (
            ethernet(
                200,
                &join!([0xaa, 0xaa, 3, 0, 0, 12], [0; 6], ethernet(0x0800, &summed(datagram(1)))),
            ),
            "IP after this kind of LLC header is not supported",
        ),
        (ethernet(0x0800, &[0x99; 60]), "an IP or TCP header cannot be read"),
        (ip(udp_to(1646, &one(1))), "traffic on port 1646 looks like LDP"),
        (
            ip(ipv4(6, &tcp((1646, 50_000), 1, 1, ACK, &one(1)))),
            "traffic on port 1646 looks like LDP",
        ),
    ] {
        let file = pcap_of(ETHERNET, &[inner.clone(), frame.clone(), frame]);
        let said = format!("2 frames not looked into (first at frame 2): {cause}");
        assert_eq!(noted(&file), (vec![1], vec![said]));
    }
}

#[test]
fn ip_straight_after_a_control_word_is_read() {
    for packet in [summed(datagram(1)), ipv6(17, &udp(&one(1)))] {
        let file = pcap_of(ETHERNET, &[ethernet(0x8847, &join!(LABELS, [0; 4], packet))]);
        assert_eq!(noted(&file), (vec![1], vec![]));
    }
}

#[test]
fn a_cut_counts_unless_the_protocol_shows_before_it() {
    let cut = |packet, kept| notes(&pcap_with_cut(&[packet], 0, kept));
    assert_eq!(cut(datagram(1), 22), [(NoteKind::CutBeforePorts, 1)]);
    assert_eq!(cut(ipv4(89, &[0; 44]), 12), []);
    assert_eq!(cut(udp_to(53, &[0; 44]), 26), []);
}

#[test]
fn a_datagram_without_its_first_fragment() {
    let file = pcap(&[ipv4_fragment(17, 1, 16, false, &[0; 16])]);
    assert_eq!(notes(&file), [(NoteKind::FirstFragmentMissing, 1)]);
}

#[test]
fn causes_are_bounded_and_no_frame_goes_uncounted() {
    let frames = Vec::from_iter((0x7000..0x8000).map(|ether_type| ethernet(ether_type, &[0; 46])));
    let notes = notes(&pcap_of(ETHERNET, &frames));
    assert_eq!((notes.len(), notes.last()), (65, Some(&(NoteKind::OtherCauses, 0x1000 - 64))));
}
