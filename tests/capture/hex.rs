//! Hex text as people paste it.

use mpls_wire::capture::{ErrorKind, Protocol};
use mpls_wire::ldp::StatusCode;

use crate::build::*;
use crate::seen::{before_more_input, ids, read, status};

pub fn spelled(bytes: &[u8], prefix: &str, separator: &str) -> String {
    Vec::from_iter(bytes.iter().map(|byte| format!("{prefix}{byte:02x}"))).join(separator)
}

pub fn plain(bytes: &[u8]) -> String {
    spelled(bytes, "", "")
}

pub fn folded(text: &str, width: usize) -> String {
    text.as_bytes().chunks(width).map(|line| format!("{}\n", line.escape_ascii())).collect()
}

fn text_column(row: &[u8]) -> String {
    row.iter().map(|&byte| if (32..127).contains(&byte) { byte as char } else { '.' }).collect()
}

pub fn dump(bytes: &[u8], line: impl Fn(usize, &[u8], String) -> String) -> String {
    bytes.chunks(16).enumerate().map(|(n, row)| line(16 * n, row, text_column(row))).collect()
}

pub fn xxd(bytes: &[u8]) -> String {
    dump(bytes, |offset, row, text| {
        let groups = Vec::from_iter(row.chunks(2).map(plain)).join(" ");
        format!("{offset:08x}: {groups:39}  {text}\n")
    })
}

pub fn halves(row: &[u8]) -> String {
    Vec::from_iter(row.chunks(8).map(|half| spelled(half, "", " "))).join("  ")
}

pub fn hexdump(bytes: &[u8]) -> String {
    let rows = dump(bytes, |offset, row, text| {
        let is_repeat = |back| offset >= back && bytes[offset - back..][..16] == *row;
        match (is_repeat(16), is_repeat(32)) {
            (true, true) => String::new(),
            (true, false) => "*\n".into(),
            _ => format!("{offset:08x}  {:48}  |{text}|\n", halves(row)),
        }
    });
    format!("{rows}{:08x}\n", bytes.len())
}

/// Four messages. The last has rows that repeat, and rows whose text reads as hex or as a comment.
fn sample() -> Vec<u8> {
    let value = join!([0; 70], b"#|> // ", b"ab cd 12 ".repeat(3), b"0123456789abcdef".repeat(2));
    let last = pdu(&element(0x0201, &join!([0, 0, 0, 4], element(0xbf01, &value))));
    join!(one(1), rsvp_hello(2), one(3), last)
}

pub fn forms(bytes: &[u8]) -> Vec<String> {
    let squeezed = |text: String| {
        text.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" ") + "\n").collect()
    };
    let mut forms = vec![
        plain(bytes),
        plain(bytes).to_uppercase(),
        format!("0x{}", plain(bytes)),
        spelled(bytes, "", " "),
        spelled(bytes, "", ":"),
        spelled(bytes, "\x1b[1;32m", "\x1b[0m "),
        spelled(bytes, "", "-"),
        spelled(bytes, "", "\u{a0}"),
        spelled(bytes, "", "\n"),
        format!("{{ {}, }};", spelled(bytes, "0x", ", ")),
        format!("{bytes:#x?}"),
        format!(
            "char a[4] = {{\n{} /* ab */\n}};\nunsigned int a_len = 12;",
            spelled(bytes, "0x", ", ")
        ),
        format!("\"{}\"", spelled(bytes, "\\x", "")),
        format!("# from the lab\n\n\t{} // the end\n\n", plain(bytes)),
        Vec::from_iter(bytes.chunks(4).map(plain)).chunks(3).map(|w| w.join(" ") + "\n").collect(),
        xxd(bytes),
        squeezed(xxd(bytes)),
        hexdump(bytes),
        squeezed(hexdump(bytes)),
        dump(bytes, |at, row, text| format!("{at:04x}   {:47}   {text}\n", spelled(row, "", " "))),
        dump(bytes, |at, row, text| format!("{at:04x}  {:48}   {text}\n", halves(row))),
        dump(bytes, |at, row, _| format!("{at:06x} {}\n", spelled(row, "", " "))),
    ];
    forms.extend([1, 3, 8, 32, 60, 75].map(|width| folded(&plain(bytes), width)));
    forms
}

pub fn encodings(text: &str) -> [Vec<u8>; 7] {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    [
        text.into(),
        text.replace('\n', "\r").into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
    ]
}

#[test]
fn every_form_in_every_encoding() {
    for text in forms(&sample()) {
        for file in encodings(&text) {
            let seen = read(&file);
            assert_eq!((seen.ids(), seen.faults()), (vec![1, 2, 3, 4], vec![]), "{text}");
            assert!(sample().ends_with(seen.records[3].as_bytes()), "{text}");
        }
    }
}

#[test]
fn one_dump_after_another() {
    let text = [xxd(&one(1)), hexdump(&one(2)), hexdump(&rsvp_hello(3)), plain(&one(4))].concat();
    assert_eq!(ids(text.as_bytes()), [1, 2, 3, 4]);
}

#[test]
fn long_lines() {
    let bytes = stream(1..=200);
    for text in
        [format!(" {}", plain(&bytes)), spelled(&bytes, "0x", ","), spelled(&bytes, "\\x", "")]
    {
        assert_eq!(ids(text.as_bytes()), Vec::from_iter(1..=200));
    }
}

#[test]
fn a_record_has_its_line_and_no_frame() {
    let text = format!("\n{}\n{}", folded(&plain(&one(1)), 40), plain(&rsvp_hello(2)));
    let origins =
        Vec::from_iter(read(text.as_bytes()).records.iter().map(|record| *record.origin()));
    assert_eq!(
        Vec::from_iter(origins.iter().map(|o| (o.line, o.frame))),
        [(Some(2), None), (Some(5), None)]
    );
}

pub fn lines(units: &[&[u8]]) -> Vec<u8> {
    Vec::from_iter(units.iter().map(|unit| plain(unit))).join("\n").into_bytes()
}

#[test]
fn a_line_cut_anywhere_does_not_take_the_next_with_it() {
    for (unit, protocol) in [(one(2), Protocol::Ldp), (rsvp_hello(2), Protocol::Rsvp)] {
        for kept in 1..unit.len() {
            for next in [one(3), rsvp_hello(3)] {
                let seen = read(&lines(&[&one(1), &unit[..kept], &next, &unit[..kept]]));
                assert_eq!(seen.ids(), [1, 3], "{kept} bytes");
                let errors =
                    seen.errors.iter().map(|error| (error.origin().line, error.protocol()));
                let expected = [2, 4].map(|line| (Some(line), Some(protocol)));
                assert_eq!(Vec::from_iter(errors), expected, "{kept} bytes");
            }
        }
    }
}

#[test]
fn on_a_live_pipe_a_malformed_line_holds_nothing_back() {
    let changed = |mut unit: Vec<u8>, at: usize, value| {
        unit[at] = value;
        unit
    };
    let ldp =
        [(1, 2), (3, 2), (2, 0x70), (3, 20), (13, 200)].map(|(at, to)| changed(one(1), at, to));
    let rsvp = [(0, 0x20), (6, 9), (7, 3)].map(|(at, to)| changed(rsvp_hello(1), at, to));
    let cut = (1..PDU).map(|kept| one(1)[..kept].to_vec());
    for bad in ldp.into_iter().chain(rsvp).chain(cut) {
        for next in [one(2), rsvp_hello(2)] {
            let text = join!(lines(&[&bad, &next]), b"\n");
            let (live, whole) = (before_more_input(&text), read(&text));
            assert_eq!((live.ids(), live.errors.len()), (vec![2], 1), "{bad:02x?}");
            assert_eq!(live.errors, whole.errors);
        }
    }
}

#[test]
fn a_corrupt_pdu_has_its_real_error_in_any_form() {
    for (at, value, expected) in [
        (1, 2, StatusCode::BAD_PROTOCOL_VERSION),
        (3, 2, StatusCode::BAD_PDU_LENGTH),
        (2, 0x70, StatusCode::BAD_PDU_LENGTH),
        (3, 20, StatusCode::BAD_MESSAGE_LENGTH),
        (13, 200, StatusCode::BAD_MESSAGE_LENGTH),
    ] {
        let mut bad = one(2);
        bad[at] = value;
        let all = join!(one(1), bad, one(3));
        for text in [lines(&[&one(1), &bad, &one(3)]), plain(&all).into(), xxd(&all).into()] {
            let seen = read(&text);
            assert_eq!(seen.ids(), [1, 3], "byte {at}");
            assert_eq!(Vec::from_iter(seen.errors.iter().map(status)), [Some(expected)]);
        }
        let alone = read(plain(&bad).as_bytes()).errors;
        assert_eq!(Vec::from_iter(alone.iter().map(status)), [Some(expected)]);
    }
}

#[test]
fn a_unit_inside_another_may_have_a_line_of_its_own() {
    let returned = pdu(&element(0x0001, &join!([0, 0, 0, 1], element(0x0302, &one(9)))));
    let (outer, inner) = returned.split_at(returned.len() - PDU);
    assert_eq!(ids(&lines(&[outer, inner, &one(2)])), [1, 2]);
    let bundle = lines(&[&[0x10, 12, 0, 0, 1, 0, 0, 48], &rsvp_hello(1), &rsvp_hello(2)]);
    let seen = read(&bundle);
    assert_eq!(
        (seen.records.len(), seen.records[0].name(), seen.faults()),
        (1, Some("Bundle"), vec![])
    );
}

#[test]
fn bytes_of_neither_protocol() {
    let seen = read(&lines(&[&[0x77; 28], &one(2)]));
    assert_eq!((seen.ids(), seen.faults()), (vec![2], vec![(0, ErrorKind::UnknownProtocol)]));
}

#[test]
fn a_line_that_is_not_hex_is_named_and_nothing_is_guessed() {
    let (first, last) = (plain(&one(1)), plain(&one(3)));
    let missing_row = xxd(&one(2)).lines().step_by(2).collect::<Vec<_>>().join("\n");
    for (middle, line) in [
        (plain(&one(2)).replace("0a", "oa"), 2),
        (plain(&one(2)).replacen("00", "0", 1), 2),
        (plain(&one(2)).replacen("0a", "00a", 1), 2),
        (spelled(&one(2), "", " ").replacen("00", "0", 1), 2),
        ("0000000 0100 2200 00c0".into(), 2),
        (missing_row, 3),
    ] {
        let seen = read(format!("{first}\n{middle}\n{last}\n").as_bytes());
        assert_eq!(seen.ids(), [1, 3], "{middle}");
        let lines = seen.errors.iter().map(|error| match error.kind() {
            ErrorKind::BadHex { line, .. } => Some(*line),
            _ => None,
        });
        assert_eq!(Vec::from_iter(lines), [Some(line)], "{middle}");
    }
}
