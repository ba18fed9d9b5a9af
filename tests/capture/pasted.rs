//! What people paste: frames, excerpts of dumps, source code, and the words around them.

use mpls_wire::capture::{ErrorKind, NoteKind};

use crate::build::*;
use crate::hex::{dump, encodings, folded, forms, halves, hexdump, lines, plain, spelled, xxd};
use crate::layers::{self, LABELS, summed};
use crate::seen::{before_more_input, ids, noted, notes, read};

/// Checks that `text` gives the messages `expected` and nothing else, however it is saved.
#[track_caller]
pub fn assert_reads(text: &str, expected: &[u32]) {
    for file in encodings(text) {
        let seen = read(&file);
        assert_eq!(
            (seen.ids(), seen.faults(), notes(&file)),
            (expected.into(), vec![], vec![]),
            "\n{text}"
        );
    }
}

fn wireshark(bytes: &[u8], start: usize) -> String {
    dump(bytes, |at, row, text| {
        format!("{:04x}   {:47}   {text}\n", start + at, spelled(row, "", " "))
    })
}

fn tcpdump(bytes: &[u8]) -> String {
    let summary =
        "22:13:20.000000 IP 192.0.2.1.646 > 192.0.2.2.646: LDP, length 38, options [1, 2]\n";
    let groups = |row: &[u8]| Vec::from_iter(row.chunks(2).map(plain)).join(" ");
    summary.to_owned() + &dump(bytes, |at, row, _| format!("\t{at:#06x}:  {}\n", groups(row)))
}

#[test]
fn a_frame_or_a_packet_in_any_form() {
    let v6 = ipv6(17, &udp(&one(7)));
    let sll = join!([0, 0, 0, 1, 0, 6], [2; 8], [8, 0]);
    for frame in [
        datagram(7),
        v6.clone(),
        ethernet(0x0800, &datagram(7)),
        ethernet(0x86dd, &v6),
        join!(ethernet(0x0800, &ipv4(46, &rsvp_hello(7))), [0; 6], [0xde, 0xad, 0xbe, 0xef]),
        ethernet(0x8847, &join!(LABELS, summed(SENDER.data(0, &one(7))))),
        join!(LABELS, summed(datagram(7))),
        join!(sll, datagram(7)),
    ] {
        for text in forms(&frame).into_iter().chain([tcpdump(&frame)]) {
            assert_reads(&text, &[7]);
        }
    }
}

#[test]
fn any_layer_over_ethernet_or_ip_as_a_line_or_a_dump() {
    for layered in layers::all().iter().filter(|it| matches!(it.link_type, ETHERNET | RAW_IP)) {
        for text in [plain(&layered.frame), wireshark(&layered.frame, 0)] {
            assert_eq!(noted(text.as_bytes()), (vec![7], vec![]), "{}", layered.name);
        }
    }
}

#[test]
fn no_mac_address_is_taken_for_a_header() {
    for start in [[0, 1, 0, 14], [0, 1, 0xff, 0], [0x10, 1, 0, 0], [0x18, 42, 0, 0], [2, 1, 0, 4]] {
        for packet in [datagram(7), summed(datagram(7))] {
            let frame = join!(start, [0, 2, 0, 12, 0x29, 0, 2, 1, 8, 0], packet);
            assert_reads(&plain(&frame), &[7]);
            assert_reads(&wireshark(&frame, 0), &[7]);
        }
    }
}

#[test]
fn pasted_frames_are_reassembled_and_other_protocols_passed_over() {
    let arp = join!([0, 1, 8, 0, 6, 4, 0, 1], [2; 6], A, [0; 6], B);
    let packets = SENDER.connection(&stream(1..=3), 50);
    let frames =
        packets.iter().flat_map(|packet| [ethernet(0x0806, &arp), ethernet(0x0800, packet)]);
    let repeat = format!("Reassembled TCP (38 bytes):\n{}", wireshark(&one(3), 0));
    assert_reads(
        &(String::from_iter(frames.clone().map(|it| wireshark(&it, 0) + "\n")) + &repeat),
        &[1, 2, 3],
    );
    assert_reads(&String::from_iter(frames.map(|frame| plain(&frame) + "\n")), &[1, 2, 3]);
    let text =
        String::from_iter(packets.iter().flat_map(|packet| [tcpdump(&arp), tcpdump(packet)]));
    assert_reads(&text, &[1, 2, 3]);
    assert_eq!(before_more_input(text.as_bytes()).ids(), [1, 2, 3]);
    assert_reads(&repeat, &[3]);
    let origin = *read(text.as_bytes()).records[0].origin();
    assert_eq!(origin.to_string(), "line 12, 192.0.2.1:40000 > 192.0.2.2:646");
}

#[test]
fn a_frame_that_is_cut_short_does_not_take_the_next_with_it() {
    let frame = |id| ethernet(0x0800, &datagram(id));
    let cut = &frame(1)[..60];
    for text in [lines(&[cut, &frame(2)]), (wireshark(cut, 0) + &wireshark(&frame(2), 0)).into()] {
        let seen = read(&text);
        assert_eq!(
            (seen.ids(), seen.faults()),
            (vec![2], vec![(0, ErrorKind::FrameCutShort { missing: 20 })])
        );
    }
}

#[test]
fn a_message_without_its_pdu_header_says_so() {
    let status = element(0x0300, &[0, 0, 0, 10, 0, 0, 0, 0, 0, 0]);
    let notification = element(0x0001, &join!([0, 0, 0, 3], status));
    let messages = [mapping(1), element(0x0201, &[0, 0, 0, 2]), notification];
    for text in [lines(&messages.each_ref().map(|it| &it[..])), xxd(&messages.concat()).into()] {
        assert_eq!((ids(&text), notes(&text)), (vec![1, 2, 3], vec![(NoteKind::NoPduHeader, 3)]));
        for (record, message) in read(&text).records.iter().zip(&messages) {
            assert_eq!(
                (record.ldp_pdu(), record.as_bytes(), record.check()),
                (None, &message[..], vec![])
            );
            assert!(record.to_string().contains("without a PDU header"));
        }
    }
}

#[test]
fn words_around_the_hex_are_passed_over() {
    let titles = [
        "Label Mapping from R1:",
        "R1#show mpls ldp",
        "CE12#",
        "ce1>",
        "```",
        "```text",
        "Add:",
        "Bad",
        "1",
        "1.",
        "[2]",
        "=====",
        "-----",
        "2024-01-01 12:00:00",
        "10.10.10.10",
        " Length    : 34",
        "1 record",
        "2024: a capture",
        "it's \"quoted\" (1, 2)",
        "Пакет 1",
        "0000 00.. = Codepoint: 0",
        "Offset 00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F",
        "10: eth0: <BROADCAST> mtu 1500",
    ];
    let forms: [fn(&[u8]) -> String; 4] =
        [|b| plain(b) + "\n", |b| folded(&spelled(b, "", " "), 48), xxd, hexdump];
    for (title, form) in titles.into_iter().flat_map(|title| forms.map(|form| (title, form))) {
        let (first, second) = (form(&one(1)), form(&rsvp_hello(2)));
        assert_reads(&format!("\u{feff}{title}\n{first}{title}\n{second}{title}\n"), &[1, 2]);
    }
}

#[test]
fn hex_after_a_label() {
    let (hex, bytes) = (plain(&one(1)), stream(1..=2));
    let prefixed =
        |prefix, text: String| String::from_iter(text.lines().map(|it| format!("{prefix}{it}\n")));
    for text in [
        format!("Payload: {hex} (38 bytes)"),
        format!("me@host:~# echo {hex} | mpls-wire decode -"),
        format!(r#"{{"frame": 12, "hex": "{hex}", "ok": true}}"#),
        format!("12\t192.0.2.1\t{hex}"),
        format!("pdu = bytes.fromhex(\n  \"{}\"\n  \"{}\")", &hex[..20], &hex[20..]),
        format!("hex.DecodeString(\"{}\" +\n\"{}\")", &hex[..8], &hex[8..]),
        format!("b'{hex}'"),
        one(1).escape_ascii().to_string(),
    ] {
        assert_reads(&text, &[1]);
    }
    for text in [xxd(&bytes), wireshark(&bytes, 0), folded(&spelled(&bytes, "", " "), 48)] {
        assert_reads(&prefixed("Jan  1 12:00:00.123 r1 ldpd[12]: ", text.clone()), &[1, 2]);
        assert_reads(&prefixed("> ", text), &[1, 2]);
    }
    let long = format!("{{\"hex\": \"{}\", \"ok\": true}}", plain(&stream(1..=200)));
    assert_reads(&long, &Vec::from_iter(1..=200));
}

#[test]
fn dumps_start_at_any_offset_in_any_base() {
    let bytes = stream(1..=5);
    let offsets: [fn(usize) -> String; 9] = [
        |at| format!("{at:04x}  "),
        |at| format!("{at:06x} "),
        |at| format!("{at:07o} "),
        |at| format!("{at:07} "),
        |at| format!("{at:08}: "),
        |at| format!("{at:3}: "),
        |at| format!("{at:04X} - "),
        |at| format!("{at:#x} <pdu+{at}>:\t"),
        |at| format!("[{at:#010x}] "),
    ];
    for (offset, start) in
        offsets.into_iter().flat_map(|it| [0, 54, 0x1000, 0x10000].map(|at| (it, at)))
    {
        let rows = |column: bool| {
            dump(&bytes, |at, row, text| {
                format!(
                    "{}{:48}  {}\n",
                    offset(start + at),
                    halves(row),
                    if column { &text } else { "" }
                )
            })
        };
        assert_reads(&rows(true), &[1, 2, 3, 4, 5]);
        assert_reads(&rows(false), &[1, 2, 3, 4, 5]);
    }
    let octal = |row: &[u8]| String::from_iter(row.iter().map(|byte| format!(" {byte:03o}")));
    let decimal = |row: &[u8]| String::from_iter(row.iter().map(|byte| format!("{byte:4}")));
    for text in [
        dump(&bytes, |at, row, _| format!("{at:07o}{}\n", octal(row))),
        dump(&bytes, |at, row, _| format!("{at:07o}{}\n", decimal(row))),
        dump(&bytes, |at, row, _| format!("{at:<5}{}\n", halves(row))),
        dump(&bytes, |_, row, text| format!("{:48}  {text}\n", halves(row))),
    ] {
        assert_reads(&text, &[1, 2, 3, 4, 5]);
    }
}

#[test]
fn rows_from_inside_a_frame_give_its_pdus_and_count_the_rest() {
    let frame = ethernet(0x0800, &SENDER.data(0, &stream(1..=2)));
    for start in [16, 32, 48] {
        let said = format!(
            "{} bytes skipped (first at line 1): no frame, PDU or message begins there",
            58 - start
        );
        assert_eq!(noted(wireshark(&frame[start..], start).as_bytes()), (vec![1, 2], vec![said]));
    }
}

#[test]
fn each_direction_of_a_followed_stream_has_its_own_offsets() {
    let (there, back) = (stream(1..=2), stream(3..=4));
    for indent in ["    ", "\t"] {
        let turn = |indent: &str, bytes: &[u8], from: usize, to: usize| {
            dump(&bytes[from..to], |at, row, text| {
                format!("{indent}{:08X}  {:49}  {text}\n", from + at, halves(row))
            })
        };
        let turns = [
            turn("", &there, 0, 50),
            turn(indent, &back, 0, 50),
            turn("", &there, 50, 76),
            turn(indent, &back, 50, 76),
        ];
        assert_reads(&turns.concat(), &[1, 3, 2, 4]);
    }
}

#[test]
fn byte_literals() {
    let every_byte = element(0xbf01, &Vec::from_iter(0..=u8::MAX).repeat(8));
    let long = pdu(&element(0x0201, &join!([0, 0, 0, 1], every_byte)));
    for bytes in [one(1), rsvp_hello(1), long, ethernet(0x0800, &datagram(1))] {
        let listed = |form: fn(u8) -> String, width: usize| {
            let line = |row: &[u8]| Vec::from_iter(row.iter().map(|&byte| form(byte))).join(", ");
            Vec::from_iter(bytes.chunks(width).map(line)).join(",\n    ")
        };
        let pieces =
            String::from_iter(bytes.chunks(9).map(|it| format!("    b'{}'\n", it.escape_ascii())));
        for text in [
            format!("b'{}'", bytes.escape_ascii()),
            format!(">>> bytes(p)\nbytearray(b\"{}\")  # it's long", bytes.escape_ascii()),
            format!("pdu = (\n{pieces})"),
            format!(
                "char *p = \"{}\";",
                String::from_iter(bytes.iter().map(|b| format!("\\{b:o}")))
            ),
            format!("let pdu: [u8; 38] = {bytes:?};"),
            format!("{bytes:#?}"),
            format!("{bytes:02x?}"),
            format!("let pdu = vec![\n    {},\n];", listed(|b| format!("{b:#04x}u8"), 8)),
            format!("pdu := []byte{{{}}}", listed(|b| format!("{b:#x}"), 12)),
            format!("[{}]", listed(|b| b.to_string(), 9999).replace(',', "")),
            format!("pdu = bytes([{}])", listed(|b| b.to_string(), 4)),
            format!(
                "byte[] pdu = new byte[] {{ {} }};",
                listed(|b| format!("(byte) {b:#04X}"), 9999)
            ),
            format!("byte[] pdu = {{{}}};", listed(|b| b.cast_signed().to_string(), 10)),
            format!(
                "static const uint8_t pkt1[38] = {{ /* \"\\x */\n{} // 1, 2\n}};",
                listed(|b| format!("{b:#04x}"), 8)
            ),
        ] {
            assert_reads(&text, &[1]);
            assert!(bytes.ends_with(read(text.as_bytes()).records[0].as_bytes()), "{text}");
        }
    }
}

#[test]
fn bytes_that_are_passed_over_are_counted() {
    let (hex, junk) = (plain(&one(1)), [0x77; 20]);
    for text in [format!("key: {}\n{hex}", plain(&junk)), format!("key:\n{}{hex}", xxd(&junk))] {
        let text = text.as_bytes();
        assert_eq!((ids(text), notes(text)), (vec![1], vec![(NoteKind::SkippedBytes, 20)]));
    }
    let slip = format!("Payload: {}", spelled(&one(1), "", " ").replace("0a", "oa"));
    assert!(matches!(read(slip.as_bytes()).faults()[..], [(0, ErrorKind::BadHex { line: 1, .. })]));
}

#[test]
fn a_wrong_version_is_the_senders_fault_among_words_too() {
    for (mut bytes, at) in [(one(1), 1), (rsvp_hello(1), 0)] {
        bytes[at] = 0x20;
        let alone = read(plain(&bytes).as_bytes()).faults();
        assert!(matches!(alone[..], [(0, ErrorKind::Ldp(_) | ErrorKind::Rsvp(_))]));
        for text in [
            format!("Got: {}", plain(&bytes)),
            format!("{bytes:?}"),
            format!("Got:\n{}", xxd(&bytes)),
        ] {
            assert_eq!(read(text.as_bytes()).faults(), alone, "{text}");
        }
    }
}
