//! Hex in logs and in tools' reports, where times, numbers and remarks could pass for bytes.

use mpls_wire::capture::{ErrorKind, NoteKind};

use crate::build::*;
use crate::hex::{plain, spelled};
use crate::pasted::assert_reads;
use crate::seen::{ids, notes, read};

fn long(id: u32) -> Vec<u8> {
    pdu(&mapping(id))
}

fn rows(bytes: &[u8], prefix: impl Fn(usize) -> String) -> String {
    let row = |(index, row)| format!("{}{}\n", prefix(index), spelled(row, "", " "));
    bytes.chunks(16).enumerate().map(row).collect()
}

#[test]
fn a_time_before_each_row_is_not_read() {
    let bytes = join!(long(1), long(2), rsvp_hello(3));
    for time in [
        "2024-01-02 10:00:00 ",
        "2024-01-02 10:00:00,123 ",
        "2024-01-02T10:00:00Z ",
        "2024-01-02T10:00:00.5+01:00 ",
        "[10:00:00] ",
        "Jan 12 10:00:00.123456   ",
        "Dec 24 00:01:00 r1 ldpd[646]: ",
        "1700000000.123456 ",
    ] {
        assert_reads(&rows(&bytes, |_| time.into()), &[1, 2, 3]);
        assert_reads(&rows(&bytes, |index| format!("{}: {time}", 98 + index)), &[1, 2, 3]);
    }
}

#[test]
fn a_frame_number_before_a_payload_is_not_read() {
    let (first, second, third) = (plain(&long(1)), plain(&long(2)), plain(&rsvp_hello(3)));
    let (start, end) = second.split_at(40);
    let text = format!("9\t\n27\t{first}\n30\t\n35\t{start}\n36\t\n100\t{end}\n1001\t{third}\n");
    assert_reads(&text, &[1, 2, 3]);
}

#[test]
fn a_title_of_numbers_is_not_read() {
    for title in [
        "12:30",
        "--- 12 ---",
        "(38)",
        "aabb.cc00.0100 > aabb.cc00.0200",
        "2001:db8::1 > 2001:db8::2",
        "2024-01-02T10:00:00Z",
        "Thu Dec 24 09:25:28 2026",
        "  2  0.495949 00:50:56:8e:74:1f > ff:ff:ff:ff:ff:ff RARP 60 Who is 00:50:56:8e:74:1f? Tell 00:50:56:8e:74:1f",
    ] {
        assert_reads(
            &format!("{title}\n{}\n{title}\n{}\n", plain(&one(1)), plain(&one(2))),
            &[1, 2],
        );
    }
}

#[test]
fn every_message_on_a_line_is_read() {
    let (first, second) = (plain(&one(1)), plain(&rsvp_hello(2)));
    for text in [
        format!("[bytes.fromhex('{first}'), bytes.fromhex('{second}')]"),
        format!(r#"[{{"hex": "{first}"}}, {{"hex": "{second}"}}]"#),
        format!("sent {first} got {second}"),
    ] {
        assert_reads(&text, &[1, 2]);
    }
    let text = format!("sent {first} with key {}", "77".repeat(20));
    assert_eq!(
        (ids(text.as_bytes()), notes(text.as_bytes())),
        (vec![1], vec![(NoteKind::SkippedBytes, 20)])
    );
}

#[test]
fn fields_with_remarks_are_read_and_a_message_in_a_comment_is_counted() {
    let fields = "00 01 00 0e   version, length\nc0 00 02 01 00 00   LDP id\n02 01 00 04\tKeepAlive\n00 00 00 07   id\n";
    assert_reads(fields, &[7]);
    let text = format!("# echo {} | mpls-wire decode -\n{}\n", plain(&one(1)), plain(&one(2)));
    assert_eq!(
        (ids(text.as_bytes()), notes(text.as_bytes())),
        (vec![2], vec![(NoteKind::SkippedBytes, one(1).len() as u64)])
    );
}

#[test]
fn each_direction_of_a_followed_stream_is_kept_apart_without_offsets() {
    let (whole, other) = (long(2), one(1));
    let (start, end) = whole.split_at(20);
    let raw = [plain(start), format!("\t{}", plain(&other)), plain(end)].join("\n");
    assert_reads(&format!("====\nFollow: tcp,raw\nNode 1: 10.0.0.2:646\n{raw}\n====\n"), &[1, 2]);
    let array = |(name, bytes)| format!("char {name}[] = {{\n{} }};\n", spelled(bytes, "0x", ", "));
    let turns = [("peer0_0", start), ("peer1_0", &other[..]), ("peer0_1", end)];
    assert_reads(&turns.map(array).concat(), &[1, 2]);
}

#[test]
fn what_tcpdump_shows_again_of_one_element_is_not_read() {
    let field = "\tKeepalive Message (0x0201)\n\t  0x0000:  0201 0004 0000 0009\n";
    assert_reads(&format!("{field}{}\n", plain(&one(1))), &[1]);
}

#[test]
fn what_rust_and_debuggers_print() {
    assert_reads(r#"b"\0\x01\0\x0e\xc0\0\x02\x01\0\0\x02\x01\0\x04\0\0\01""#, &[0x31]);
    assert_reads(&format!("[src/main.rs:12:5] buffer = {:#?}", datagram(7)), &[7]);
    let k12 = spelled(&ethernet(0x0800, &datagram(7)), "", "|");
    assert_reads(&format!("+-----+---+\n22:01:22,743,190   ETHER\n|0   |{k12}|\n"), &[7]);
}

#[test]
fn a_lone_message_may_take_several_lines_of_a_log() {
    let text = rows(&mapping(7), |_| "*Mar  1 00:10:11.123: ldp:   ".into());
    assert_eq!(
        (ids(text.as_bytes()), notes(text.as_bytes())),
        (vec![7], vec![(NoteKind::NoPduHeader, 1)])
    );
}

#[test]
fn a_form_that_would_be_misread_is_named() {
    for (text, form) in [
        ("[\n  {\n    \"_index\": \"packets-2015-12-18\",\n", "tshark's JSON"),
        ("000000 0100 0e00 00c0 0102 0000 0102 0400 0000\n000010 0700\n", "swaps its bytes"),
        ("00000000: 0e000100 010200c0 01020000 00000400  ................\n", "swaps its bytes"),
    ] {
        let faults = read(text.as_bytes()).faults();
        let is_named =
            matches!(faults[..], [(_, ErrorKind::BadHex { reason, .. })] if reason.contains(form));
        assert!(is_named, "{faults:?}");
    }
}
