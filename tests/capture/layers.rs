//! A frame for each link and tunnel, laid out from its format. The fuzz target's seeds are these too.

use crate::build::*;

pub const LABELS: [u8; 8] = [0, 1, 0, 64, 0, 1, 0x11, 64];

/// A frame that holds one message, whose ID is 7.
pub struct Layered {
    pub name: &'static str,
    pub link_type: u32,
    pub frame: Vec<u8>,
}

/// `packet` with the right IPv4 header checksum.
pub fn summed(mut packet: Vec<u8>) -> Vec<u8> {
    packet[10..12].fill(0);
    let words = packet[..20].chunks(2).map(|word| usize::from(word[0]) << 8 | usize::from(word[1]));
    let sum: usize = words.sum();
    packet[10..12].copy_from_slice(&be16(0xffff - sum % 0xffff));
    packet
}

pub fn udp_to(port: usize, payload: &[u8]) -> Vec<u8> {
    ipv4(17, &join!([0xc0, 0], be16(port), udp(payload)[4..]))
}

fn rows(rows: Vec<(&'static str, u32, Vec<u8>)>) -> Vec<Layered> {
    rows.into_iter().map(|(name, link_type, frame)| Layered { name, link_type, frame }).collect()
}

/// Every one of them, around `ip`, whose EtherType is `ether_type`.
pub fn around(ip: &[u8], ether_type: usize) -> Vec<Layered> {
    let groups = [juniper, hosts, atm, tags, pseudowires, tunnels];
    groups.into_iter().flat_map(|group| group(ip, ether_type)).collect()
}

pub fn all() -> Vec<Layered> {
    let (v4, v6) = (summed(datagram(7)), ipv6(17, &udp(&one(7))));
    [around(&v4, 0x0800), around(&v6, 0x86dd), payloads()].into_iter().flatten().collect()
}

fn juniper(ip: &[u8], ether_type: usize) -> Vec<Layered> {
    let (ppp, nlpid, protocol) =
        if ether_type == 0x0800 { (0x21, 0xcc, 2) } else { (0x57, 0x8e, 6) };
    let plain = b"MGC\x01";
    let extended = |flags: u8| join!(b"MGC", [0x80 | flags, 0, 9], [3, 1, 1], [4, 4, 69, 0, 0, 0]);
    let (frame, snap) =
        (ethernet(ether_type, ip), join!([0xaa, 0xaa, 3, 0, 0, 0], be16(ether_type)));
    rows(vec![
        ("Juniper Ethernet", 178, join!(plain, frame)),
        ("Juniper Ethernet, extensions", 178, join!(extended(0), frame)),
        ("Juniper, stripped", 178, join!(extended(3), [protocol, 0, 0, 0], ip)),
        ("Juniper, stripped, no extensions", 179, join!(b"MGC\x03", [protocol, 0, 0, 0], ip)),
        ("Juniper, stripped, label popped", 178, join!(extended(3), [protocol + 1, 0, 0, 0], ip)),
        ("Juniper, stripped, labels", 178, join!(extended(3), [5, 0, 0, 0], LABELS, ip)),
        ("Juniper, stripped, big-endian", 178, join!(extended(3), [0, 0, 0, protocol], ip)),
        ("Juniper PPP", 179, join!(extended(1), [0xff, 3, 0, ppp], ip)),
        ("Juniper Frame Relay", 180, join!(extended(1), [0x4c, 1, 3, nlpid], ip)),
        ("Juniper Cisco HDLC", 181, join!(extended(1), [0x0f, 0], be16(ether_type), ip)),
        ("Juniper PPPoE", 167, join!(plain, ethernet(0x8864, &pppoe(ppp, ip)))),
        ("Juniper PPPoE over ATM", 168, join!(plain, [0x88, 0x64], pppoe(ppp, ip))),
        ("Juniper ATM1", 137, join!(plain, [0, 0, 0, 1], snap, ip)),
        ("Juniper ATM2", 135, join!(plain, [0; 8], snap, ip)),
        ("Juniper ATM2, no LLC", 135, join!(plain, [0; 8], ip)),
        ("Juniper multilink PPP", 130, join!(plain, [0x54, 1, 0, 0], [0, ppp], ip)),
        ("Juniper services", 136, join!(plain, [0; 16], ip)),
    ])
}

fn pppoe(protocol: u8, ip: &[u8]) -> Vec<u8> {
    join!([0x11, 0, 0, 1], be16(ip.len() + 2), [0, protocol], ip)
}

fn hosts(ip: &[u8], ether_type: usize) -> Vec<Layered> {
    let family = if ether_type == 0x0800 { 2 } else { 10 };
    let nflog = |family: u8, number: fn(u16) -> [u8; 2]| {
        let attribute = |kind: u16, value: &[u8]| {
            let padding = &[0; 3][..value.len().wrapping_neg() % 4];
            join!(number(4 + value.len() as u16), number(kind), value, padding)
        };
        let header = attribute(1, &join!(be16(ether_type), [1, 0]));
        join!([family, 0, 0, 1], header, attribute(10, b"ldp: \0"), attribute(9, ip))
    };
    let pktap = |link_type| join!(words(false, &[108, 1, link_type]), b"en0", [0; 93]);
    let name: &[u8] = if ether_type == 0x0800 { b"ip\0\0" } else { b"ipv6" };
    rows(vec![
        ("NFLOG", 239, nflog(family, u16::to_le_bytes)),
        ("NFLOG, big-endian", 239, nflog(family, u16::to_be_bytes)),
        ("NFLOG, bridge", 239, nflog(7, u16::to_le_bytes)),
        ("PKTAP", 258, join!(pktap(1), ethernet(ether_type, ip))),
        ("PKTAP, raw IP", 258, join!(pktap(12), ip)),
        ("PKTAP, Apple's number", 149, join!(pktap(1), ethernet(ether_type, ip))),
        ("exported IP", 252, join!(element(12, name), [0; 4], ip)),
        (
            "exported Ethernet",
            252,
            join!(element(12, b"eth_withoutfcs\0\0"), [0; 4], ethernet(ether_type, ip)),
        ),
    ])
}

fn atm(ip: &[u8], ether_type: usize) -> Vec<Layered> {
    let routed = join!([0xaa, 0xaa, 3, 0, 0, 0], be16(ether_type), ip);
    let bridged = join!([0xaa, 0xaa, 3, 0, 0x80, 0xc2, 0, 7, 0, 0], ethernet(ether_type, ip));
    rows(vec![
        ("RFC 1483, routed", 100, routed.clone()),
        ("RFC 1483, bridged", 100, bridged),
        ("RFC 1483, no LLC", 100, ip.to_vec()),
        ("classical IP over ATM", 106, routed.clone()),
        ("SunATM", 123, join!([2, 0, 0, 32], routed)),
    ])
}

fn tags(ip: &[u8], ether_type: usize) -> Vec<Layered> {
    let (typed, icv) = (join!(be16(ether_type), ip), [0xcc; 16]);
    let backbone = join!([0, 9, 0x88, 0xe7, 0, 0, 1, 0], ethernet(ether_type, ip));
    rows(vec![
        ("MACsec", 1, ethernet(0x88e5, &join!([0, 0, 0, 0, 0, 1], typed, icv))),
        ("MACsec with SCI", 1, ethernet(0x88e5, &join!([0x20, 0, 0, 0, 0, 1], [2; 8], typed, icv))),
        ("Cisco metadata", 1, ethernet(0x8909, &join!([1, 1, 0, 1, 0, 9], typed))),
        ("VN-Tag", 1, ethernet(0x8926, &join!([0x80, 1, 0, 2], typed))),
        ("PBB", 1, ethernet(0x88a8, &backbone)),
    ])
}

fn pseudowires(ip: &[u8], ether_type: usize) -> Vec<Layered> {
    let labelled = |payload: Vec<u8>| ethernet(0x8847, &join!(LABELS, payload));
    let to = |mac: [u8; 6]| join!(mac, [0, 0x50, 0x56, 46, 0, 1], be16(ether_type), ip);
    let tagged = join!([0x44; 12], [0x81, 0, 0, 9], be16(ether_type), ip);
    let channel = if ether_type == 0x0800 { 0x21 } else { 0x57 };
    rows(vec![
        ("no control word, like one", 1, labelled(to([0, 0x1b, 0x0d, 0, 0, 2]))),
        ("no control word, like a channel", 1, labelled(to([0x10, 0, 0, 0x21, 0, 2]))),
        ("no control word, like IPv4", 1, labelled(to([0x45, 0, 0, 60, 0, 2]))),
        ("no control word, like IPv6", 1, labelled(to([0x60, 0, 0, 0, 0, 40]))),
        ("no control word, like nothing", 1, labelled(to([0xa8, 1, 2, 3, 4, 5]))),
        ("no control word, tagged", 1, labelled(tagged)),
        ("associated channel", 1, labelled(join!([0x10, 0, 0, channel], ip))),
    ])
}

fn tunnels(ip: &[u8], ether_type: usize) -> Vec<Layered> {
    let frame = ethernet(ether_type, ip);
    let geneve = |words: u8, protocol| join!([words, 0], be16(protocol), [0, 0, 1, 0]);
    let gpe = |next: u8| [0x0c, 0, 0, next, 0, 0, 1, 0];
    let srh = |next: u8| join!([next, 2, 4, 0, 0, 0, 0, 0], [0x20; 16]);
    let eoip = join!([0x20, 1, 0x64, 0], be16(frame.len()), [9, 0]);
    rows(vec![
        ("TZSP", RAW_IP, udp_to(37008, &join!([1, 0, 0, 1, 1], frame))),
        ("TZSP with tags", RAW_IP, udp_to(37008, &join!([1, 0, 0, 1, 0, 41, 2, 1, 1, 1], frame))),
        ("EoIP", RAW_IP, ipv4(47, &join!(eoip, frame))),
        ("EoIPv6", RAW_IP, ipv6(97, &join!([0x03, 9], frame))),
        ("EtherIP", RAW_IP, ipv4(97, &join!([0x30, 0], frame))),
        ("Geneve", RAW_IP, udp_to(6081, &join!(geneve(0, 0x6558), frame))),
        (
            "Geneve, options",
            RAW_IP,
            udp_to(6081, &join!(geneve(2, ether_type), [0xff, 0xff, 1, 1], [9; 4], ip)),
        ),
        (
            "VXLAN-GPE, IP",
            RAW_IP,
            udp_to(4790, &join!(gpe(if ether_type == 0x0800 { 1 } else { 2 }), ip)),
        ),
        ("VXLAN-GPE, Ethernet", RAW_IP, udp_to(4790, &join!(gpe(3), frame))),
        ("VXLAN-GPE, labels", RAW_IP, udp_to(4790, &join!(gpe(5), LABELS, ip))),
        ("GRE in UDP", RAW_IP, udp_to(4754, &join!([0, 0], be16(ether_type), ip))),
        ("SRv6", RAW_IP, ipv6(43, &join!(srh(143), frame))),
        ("SRv6, no next header", RAW_IP, ipv6(43, &join!(srh(59), frame))),
    ])
}

/// Those that carry a message with no IP header of its own.
fn payloads() -> Vec<Layered> {
    let word = |number| words(true, &[number]);
    let ends = |transport| {
        let ports = join!(element(25, &word(40_000)), element(26, &word(646)));
        join!(element(20, &A), element(21, &B), element(24, &word(transport)), ports)
    };
    let by_port = |table: &[u8], transport| {
        join!(element(14, table), ends(transport), element(32, &word(646)))
    };
    let tcp_info = element(34, &join!([0, 1], word(1), word(39), word(1), [0, 0, 0x18, 0, 0]));
    rows(vec![
        ("RSVP in UDP, 1698", RAW_IP, udp_to(1698, &rsvp_hello(7))),
        ("RSVP in UDP, 1699", RAW_IP, udp_to(1699, &rsvp_hello(7))),
        ("RSVP in UDP, 3455", RAW_IP, udp_to(3455, &rsvp_hello(7))),
        ("RSVP-E2E-IGNORE", RAW_IP, ipv4(134, &rsvp_hello(7))),
        ("exported LDP", 252, join!(element(12, b"ldp\0"), ends(3), [0; 4], one(7))),
        ("exported RSVP", 252, join!(element(12, b"rsvp"), [0; 4], rsvp_hello(7))),
        ("exported UDP", 252, join!(by_port(b"udp.port", 3), [0; 4], one(7))),
        ("exported TCP", 252, join!(by_port(b"tcp.port", 2), tcp_info, [0; 4], one(7))),
    ])
}
