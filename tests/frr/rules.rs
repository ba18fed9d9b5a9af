//! Our receive rules and FRR's, on the same unknown or malformed input.

use std::fs;

use mpls_wire::Support;
use mpls_wire::ldp::fec::FecType;
use mpls_wire::ldp::tlv::Status;
use mpls_wire::ldp::*;

use crate::lab::{US, beside_frr};
use crate::{answer_to, discover, open};

/// A stack that, like FRR, has no queries, CR-LDP or multipoint LSPs.
const LIKE_FRR: Receiver = Receiver::new()
    .with_messages(Support::decoded().without(&[MessageType::QUERY]))
    .with_tlvs(Support::decoded().without(&[TlvType::P2MP_CAPABILITY]))
    .with_fecs(Support::only(&[
        FecType::WILDCARD,
        FecType::PREFIX,
        FecType::TYPED_WILDCARD,
        FecType::PW_ID,
    ]));

fn hex(text: &str) -> Vec<u8> {
    let digits = text.replace(' ', "");
    (0..digits.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap())
        .collect()
}

/// A PDU of ours around one message, with ID 9.
fn message(message_type: &str, tlvs: &str) -> Vec<u8> {
    let length = 4 + hex(tlvs).len();
    hex(&format!(
        "0001 {:04x} c0000202 0000 {message_type} {length:04x} 00000009 {tlvs}",
        10 + length
    ))
}

#[rustfmt::skip]
fn inputs() -> Vec<(&'static str, Vec<u8>)> {
    let (fec, label) = ("0100 0007 02 0001 18 cb0071", "0200 0004 000003e9");
    let mapping = |tlvs: String| message("0400", &tlvs);
    vec![
        ("version 2", hex("0002 000e c0000202 0000 0201 0004 00000009")),
        ("PDU length below 14", hex("0001 0006 c0000202 0000")),
        ("PDU length above the maximum", message("8aaa", &"00".repeat(4083))),
        ("another LSR's ID", hex("0001 000e c0000263 0000 0201 0004 00000009")),
        ("another label space", hex("0001 000e c0000202 0001 0201 0004 00000009")),
        ("message longer than its PDU", hex("0001 000e c0000202 0000 0201 0008 00000009")),
        ("message length below 4", hex("0001 000e c0000202 0000 0201 0002 00000009")),
        ("unknown message, U clear", message("0aaa", "")),
        ("unknown message, U set", message("8aaa", "")),
        ("vendor-private message, U clear", message("3e01", "0000000c")),
        ("unknown TLV, U clear", mapping(format!("{fec} {label} 0aaa 0001 ff"))),
        ("unknown TLV, U set", mapping(format!("{fec} {label} 8aaa 0001 ff"))),
        ("TLV longer than its message", mapping(format!("{fec} {label} 8aaa 0009 ff"))),
        ("mapping without a FEC", mapping(label.into())),
        ("mapping without a label", mapping(fec.into())),
        ("Address without a list", message("0300", "8aaa 0002 0001")),
        ("label of 21 bits", mapping(format!("{fec} 0200 0004 00100000"))),
        ("label TLV of 5 bytes", mapping(format!("{fec} 0200 0005 000003e900"))),
        ("IPv4 prefix of 33 bits", mapping(format!("0100 0009 02 0001 21 cb00710000 {label}"))),
        ("unknown FEC element", mapping(format!("0100 0001 63 {label}"))),
        ("P2MP FEC, not supported", mapping(format!("0100 0011 06 0001 04 c0000202 0007 01 0004 00000001 {label}"))),
        ("prefix of an unknown family", mapping(format!("0100 0005 02 0063 08 0a {label}"))),
        ("addresses of an unknown family", message("0300", "0101 0006 0063 c0000202")),
        ("wildcard beside a prefix", message("0402", "0100 0008 01 02 0001 18 cb0071")),
        ("typed wildcard for wildcards", message("0402", "0100 0003 05 01 00")),
        ("unsupported capability, U clear", message("0202", "0508 0001 80")),
        ("unsupported capability, U set", message("0202", "8508 0001 80")),
        ("one capability twice", message("0202", "850b 0001 80 850b 0001 80")),
    ]
}

fn ours(mut bytes: &[u8]) -> Option<Status> {
    let mut framer = Framer::new();
    let mut judge = || {
        let pdu = framer.next_pdu(&mut bytes)?.expect("a whole PDU");
        LIKE_FRR.check_pdu(pdu, LdpId::new(US, 0), MaxPduLength::DEFAULT)?;
        pdu.messages().try_for_each(|raw| match LIKE_FRR.receive(raw?) {
            Verdict::Notify(error) => Err(error),
            _ => Ok(()),
        })
    };
    judge().err().map(|error: Error| error.notification(1).status)
}

fn cell(answer: Option<Status>) -> String {
    match answer {
        Some(status) => format!("{}{}", status.code, if status.fatal { ", fatal" } else { "" }),
        None => "none".into(),
    }
}

/// The expected answers are the manual's table: input, ours, FRR's, and why if the two differ.
fn table() -> Vec<[String; 4]> {
    let page = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/stack.md")).unwrap();
    let rows = page.lines().skip_while(|line| !line.starts_with("| input |")).skip(2);
    rows.take_while(|line| line.starts_with('|'))
        .map(|line| {
            let mut cells = line.split('|').skip(1).map(|cell| cell.trim().to_owned());
            std::array::from_fn(|_| cells.next().unwrap())
        })
        .collect()
}

#[test]
fn our_answers_are_those_in_the_manual() {
    let found: Vec<_> =
        inputs().into_iter().map(|(name, bytes)| (name.to_owned(), cell(ours(&bytes)))).collect();
    let listed: Vec<_> = table().into_iter().map(|[name, ours, ..]| (name, ours)).collect();
    assert_eq!(found, listed);
}

#[test]
#[ignore = "needs root, iproute2 and FRR"]
fn frr_answers_as_we_do_or_an_rfc_decides() {
    beside_frr(|_| {
        let (neighbour, table) = (discover(), table());
        let mut found = Vec::new();
        for (name, bytes) in inputs() {
            let (ours, theirs) =
                (cell(ours(&bytes)), cell(answer_to(&mut open(neighbour), &bytes)));
            println!("| {name} | {ours} | {theirs} |");
            found.push((name, if theirs == ours { "the same".into() } else { theirs }));
        }
        assert_eq!(found.len(), table.len());
        for ((name, theirs), [_, _, listed, why]) in found.iter().zip(&table) {
            assert_eq!(theirs, listed, "{name}");
            assert!(theirs == "the same" || why.contains("RFC"), "{name}: which RFC decides?");
        }
        assert!(found.iter().filter(|(_, theirs)| theirs == "the same").count() >= 10);
    });
}
