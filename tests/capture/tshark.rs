//! The layers against tshark, and the text that the real tools print.

use std::process::Command;

use crate::build::*;
use crate::layers::{self, Layered, summed};
use crate::seen::read;

/// What `script` prints, with `file` as its `$1`.
fn printed(script: &str, file: &[u8]) -> Vec<u8> {
    let path = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&path, file).unwrap();
    let output = Command::new("sh").args(["-c", script, "sh"]).arg(path.path()).output().unwrap();
    assert!(output.status.success(), "{script}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

/// The layers in which tshark 4.0 does not find the message.
const BEYOND_TSHARK: &[&str] = &[
    "Juniper, stripped, big-endian",
    "Juniper PPPoE over ATM",
    // It takes the byte order from the file, which here is little-endian.
    "NFLOG, big-endian",
    "RFC 1483, no LLC",
    "classical IP over ATM",
    "no control word, like a channel",
    "no control word, like IPv4",
    "no control word, like IPv6",
    "no control word, like nothing",
    "no control word, tagged",
    "SRv6, no next header",
    // It has no dissectors under these names.
    "exported LDP",
    "exported RSVP",
];

#[test]
#[ignore = "needs tshark"]
fn tshark_finds_the_same_message_in_each_layer() {
    let layers = layers::all();
    // A pcapng file with an interface for each, so that tshark starts only once.
    let block = |kind, body: Vec<u8>| {
        let padded = join!(body, [0; 3][..body.len().wrapping_neg() % 4]);
        let length = words(false, &[padded.len() as u32 + 12]);
        join!(words(false, &[kind]), length, padded, length)
    };
    let mut file = block(0x0a0d_0d0a, words(false, &[0x1a2b_3c4d, 1, u32::MAX, u32::MAX]));
    for (interface, Layered { link_type, frame, .. }) in (0..).zip(&layers) {
        let length = frame.len() as u32;
        file.extend(block(1, words(false, &[*link_type, 0])));
        file.extend(block(6, join!(words(false, &[interface, 0, 0, length, length]), frame)));
    }
    let script = "tshark -r $1 -d udp.port==1698-1699,rsvp -T fields -e ldp.msg.id -e rsvp.hello.source_instance";
    let text = String::from_utf8(printed(script, &file)).unwrap();
    assert_eq!(text.lines().count(), layers.len());
    let missed = layers.iter().zip(text.lines()).filter(|(_, line)| line.trim() != "0x00000007");
    let unexpected =
        missed.map(|(layered, _)| layered.name).filter(|name| !BEYOND_TSHARK.contains(name));
    assert_eq!(Vec::from_iter(unexpected), [""; 0]);
}

#[test]
#[ignore = "needs tshark and tcpdump"]
fn what_the_tools_print_and_export_reads_as_the_capture_does() {
    let arp = ethernet(0x0806, &join!([0, 1, 8, 0, 6, 4, 0, 1], [2; 6], A, [0; 6], B, [0; 18]));
    let packets =
        [vec![datagram(1)], SENDER.connection(&stream(2..=4), 50), vec![ipv4(46, &rsvp_hello(5))]];
    let frames = packets.concat().into_iter().map(|packet| ethernet(0x0800, &summed(packet)));
    let file = pcap_of(ETHERNET, &Vec::from_iter([arp].into_iter().chain(frames)));
    for (script, expected) in [
        ("tshark -r $1 -x", 1..=5),
        ("tshark -r $1 -P -x", 1..=5),
        ("tshark -r $1 -V -x", 1..=5),
        ("tcpdump -nr - -x < $1", 1..=5),
        ("tcpdump -nr - -e -xx < $1", 1..=5),
        ("tcpdump -nr - -X < $1", 1..=5),
        ("tcpdump -nr - -vvv -XX < $1", 1..=5),
        ("tshark -r $1 -q -z follow,tcp,hex,0", 2..=4),
        ("tshark -r $1 -q -z follow,tcp,raw,0", 2..=4),
        ("tshark -r $1 -U 'OSI layer 4' -w -", 1..=4),
    ] {
        let output = printed(script, &file);
        let seen = read(&output);
        let text = String::from_utf8_lossy(&output);
        assert_eq!((seen.ids(), seen.faults()), (expected.collect(), vec![]), "{script}\n{text}");
    }
}
