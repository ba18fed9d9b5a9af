//! Link layers and tunnels.

use mpls_wire::capture::{ErrorKind, Limit};

use crate::build::*;
use crate::layers::{self, LABELS, Layered, summed, udp_to};
use crate::seen::{Seen, ids, noted, notes, read};

#[test]
fn every_link_gives_the_same_message() {
    let mac = [2; 12];
    for (ip, ether_type, ppp, nlpid, family) in [
        (datagram(7), be16(0x0800), 0x21, 0xcc, 2),
        (ipv6(17, &udp(&one(7))), be16(0x86dd), 0x57, 0x8e, 30),
    ] {
        let sll = |hardware| join!([0, 0], be16(hardware), [0, 6], [2; 8], ether_type);
        let sll2 = |hardware| join!(ether_type, [0, 0, 0, 0, 0, 1], be16(hardware), [0, 6], [2; 8]);
        let vlan = [0x81, 0, 0, 10];
        let headers = [
            ("Ethernet", 1, join!(mac, ether_type)),
            ("Ethernet, FCS bits in the link type", 0x2400_0001, join!(mac, ether_type)),
            ("VLAN", 1, join!(mac, vlan, ether_type)),
            ("QinQ", 1, join!(mac, [0x88, 0xa8, 0, 20], vlan, ether_type)),
            ("old QinQ", 1, join!(mac, [0x91, 0, 0, 20], vlan, ether_type)),
            ("SNAP", 1, join!(mac, [0, 99, 0xaa, 0xaa, 3, 0, 0, 0], ether_type)),
            ("labels", 1, join!(mac, vlan, [0x88, 0x47], LABELS)),
            ("pseudowire", 1, join!(mac, [0x88, 0x47], LABELS, [0; 4], mac, ether_type)),
            ("PPPoE", 1, join!(mac, [0x88, 0x64, 0x11, 0, 0, 1, 0, 99, 0, ppp])),
            ("SLL", 113, sll(1)),
            ("SLL loopback", 113, sll(772)),
            ("SLL2", 276, sll2(1)),
            ("SLL2 loopback", 276, sll2(772)),
            ("null, little-endian", 0, vec![family, 0, 0, 0]),
            ("null, big-endian", 0, vec![0, 0, 0, family]),
            ("loop", 108, vec![0, 0, 0, family]),
            ("raw IP", 101, vec![]),
            ("raw IP by version", if family == 2 { 228 } else { 229 }, vec![]),
            ("PPP", 9, vec![0, ppp]),
            ("PPP, compressed", 9, vec![ppp]),
            ("PPP in HDLC", 50, vec![0xff, 3, 0, ppp]),
            ("PPP with labels", 9, join!([0xff, 3, 2, 0x81], LABELS)),
            ("Cisco HDLC", 104, join!([0x0f, 0], ether_type)),
            ("Cisco HDLC as PPP", 50, join!([0x8f, 0], ether_type)),
            ("Cisco HDLC with labels", 104, join!([0x0f, 0, 0x88, 0x47], LABELS)),
            ("Frame Relay, Cisco", 107, join!([0x4c, 1], ether_type)),
            ("Frame Relay, NLPID", 107, vec![0x4c, 1, 3, nlpid]),
            ("Frame Relay, SNAP", 107, join!([0x4c, 0, 0, 1, 3, 0, 0x80, 0, 0, 0], ether_type)),
            ("bare labels", 219, LABELS.to_vec()),
        ];
        for (name, link_type, header) in headers {
            for trailer in [&[][..], &[0; 6], &one(8)] {
                let seen = read(&pcap_of(link_type, &[join!(header, ip, trailer)]));
                assert_eq!((seen.ids(), seen.faults()), (vec![7], vec![]), "{name}");
            }
        }
    }
}

#[test]
fn every_layer_gives_its_message_and_nothing_else() {
    // Offloading leaves checksums wrong, so they cannot be the only evidence.
    let unsummed = layers::around(&datagram(7), 0x0800);
    for Layered { name, link_type, frame } in layers::all().into_iter().chain(unsummed) {
        assert_eq!(noted(&pcap_of(link_type, &[frame])), (vec![7], vec![]), "{name}");
    }
}

#[test]
fn no_layer_is_cut_in_silence_or_to_the_senders_blame() {
    for Layered { name, link_type, frame } in layers::all() {
        for kept in 0..frame.len() {
            let file = join!(pcap_header(link_type), record(0, &frame, kept));
            let Seen { records, errors } = read(&file);
            assert!(errors.iter().all(|error| error.finding().is_none()), "{name}, {kept}");
            assert!(records.len() + errors.len() + notes(&file).len() > 0, "{name}, {kept} bytes");
        }
    }
}

#[test]
fn addresses_in_a_pseudowire_are_not_taken_for_ip() {
    let ping = summed(ipv4(1, &[8; 64]));
    for first in 0..=u8::MAX {
        // Read as IPv4, the addresses have a length that fits and RSVP's protocol number.
        let macs = [first, 0, 0, 60, 0, 0, 0, 0, 46, 46, 0, 1];
        for inner in [join!([8, 0], ping), join!([8, 6, 0, 1, 8, 0, 6, 4], [0; 40])] {
            let frame = ethernet(0x8847, &join!(LABELS, macs, inner));
            assert_eq!(noted(&pcap_of(ETHERNET, &[frame])), (vec![], vec![]), "{first:#x}");
        }
    }
}

#[test]
fn ip_under_labels_is_not_taken_for_ethernet() {
    for source in [[8, 0, 0x45, 0], [0x88, 0x47, 0, 1], [0x81, 0, 0, 1], [8, 6, 0, 1]] {
        let mut packet = datagram(7);
        packet[12..16].copy_from_slice(&source);
        let frame = ethernet(0x8847, &join!(LABELS, summed(packet), [0; 4]));
        assert_eq!(ids(&pcap_of(ETHERNET, &[frame])), [7]);
    }
}

#[test]
fn a_program_that_happens_to_have_an_rsvp_port_is_left_alone() {
    let answer = ipv4(17, &join!(be16(53), be16(1698), udp(&[0x12; 40])[4..]));
    assert_eq!(noted(&pcap(&[answer])), (vec![], vec![]));
}

#[test]
fn padding_is_not_stream_data() {
    let frames = SENDER.connection(&stream(1..=2), 1);
    let padded: Vec<_> = frames.iter().map(|ip| join!(ethernet(0x0800, ip), [0; 5])).collect();
    assert_eq!(ids(&pcap_of(ETHERNET, &padded)), [1, 2]);
}

#[test]
fn tunnels_give_the_inner_message_and_addresses() {
    let ip = ipv6(17, &udp(&one(7)));
    let bridged = ethernet(0x86dd, &ip);
    let in_udp = |port, payload: &[u8]| udp_to(port, payload).split_off(20);
    for (name, protocol, payload) in [
        ("GRE", 47, join!([0, 0, 0x86, 0xdd], ip)),
        ("GRE with every option", 47, join!([0xb0, 0, 0x86, 0xdd], [9; 12], ip)),
        ("GRE with labels", 47, join!([0x20, 0, 0x88, 0x47], [9; 4], LABELS, ip)),
        ("GRE with Ethernet", 47, join!([0, 0, 0x65, 0x58], bridged)),
        ("ERSPAN I", 47, join!([0, 0, 0x88, 0xbe], bridged)),
        ("ERSPAN II", 47, join!([0x10, 0, 0x88, 0xbe], [0x10; 12], bridged)),
        ("ERSPAN III", 47, join!([0x10, 0, 0x22, 0xeb], [0x20; 16], bridged)),
        ("ERSPAN III, subheader", 47, join!([0, 0, 0x22, 0xeb], [0x21; 20], bridged)),
        ("IP in IP", 41, ip.clone()),
        ("MPLS in IP", 137, join!(LABELS, ip)),
        ("MPLS in UDP", 17, in_udp(6635, &join!(LABELS, ip))),
        ("VXLAN", 17, in_udp(4789, &join!([8, 0, 0, 0, 0, 0, 1, 0], bridged))),
    ] {
        let seen = read(&pcap(&[ipv4(protocol, &payload)]));
        assert_eq!(seen.ids(), [7], "{name}");
        assert_eq!(seen.records[0].origin().src, "2001:db8::1".parse().ok(), "{name}");
    }
}

#[test]
fn tunnels_nest_up_to_the_limit() {
    let nested = |depth, id| (0..depth).fold(datagram(id), |inner, _| ipv4(4, &inner));
    let seen = read(&pcap(&[nested(8, 1), nested(9, 2), nested(1000, 3), nested(0, 4)]));
    assert_eq!(seen.ids(), [1, 4]);
    let limit = ErrorKind::LimitExceeded { limit: Limit::TunnelDepth, value: 8 };
    assert_eq!(seen.faults(), [(2, limit)]);
}

#[test]
fn an_unsupported_link_is_named_once() {
    let seen = read(&pcap_of(105, &[datagram(1), datagram(2)]));
    assert_eq!(seen.faults(), [(1, ErrorKind::UnsupportedLinkType { link_type: 105 })]);
    assert!(seen.errors[0].is_unreadable() && seen.records.is_empty());
}

#[test]
fn other_traffic_is_passed_over() {
    let dns = join!([0, 53, 0, 53], udp(&[1; 38])[4..]);
    let icmp_quoting_ldp = join!([3, 3, 0, 0, 0, 0, 0, 0], datagram(2));
    let frames = [
        ethernet(0x0806, &datagram(3)),
        ethernet(0x0800, &ipv4(17, &dns)),
        ethernet(0x0800, &ipv4(1, &icmp_quoting_ldp)),
        ethernet(0x0800, &ipv4(89, &[2; 44])),
        ethernet(0x88cc, &[2; 46]),
        ethernet(0x8809, &[1; 46]),
        ethernet(46, &join!([0xfe, 0xfe, 3, 0x83], [0; 42])),
        ethernet(0x8847, &join!(LABELS, [0x10, 0, 0, 7], [0x20; 24])),
        vec![],
    ];
    assert_eq!(noted(&pcap_of(ETHERNET, &frames)), (vec![], vec![]));
}
