//! Our receive rules and FRR's, on the input that breaks each rule.

use std::io::{Read, Write};
use std::net::{Ipv4Addr, TcpStream, UdpSocket};
use std::thread;
use std::time::{Duration, Instant};

use mpls_wire::ldp::fec::FecType;
use mpls_wire::ldp::message::Hello;
use mpls_wire::ldp::tlv::{DualStack, HelloFlags, HelloParameters, Status, TransportPreference};
use mpls_wire::ldp::*;
use mpls_wire::{AddressFamily, Support};

use crate::lab::{FRR, US, beside_frr, wait_until};
use crate::session::Session;
use crate::{Reaction, discover, hex, open, packed, reaction_to, rule_inputs};

/// A stack that, like FRR, has no queries, CR-LDP, multipoint LSPs or Generalized PWid element.
const LIKE_FRR: Receiver = Receiver::new()
    .with_messages(Support::decoded().without(&[MessageType::QUERY]))
    .with_tlvs(Support::decoded().without(&[TlvType::P2MP_CAPABILITY]))
    .with_address_families(Support::only(&[AddressFamily::IPV4, AddressFamily::IPV6]))
    .with_fecs(Support::only(&[
        FecType::WILDCARD,
        FecType::PREFIX,
        FecType::TYPED_WILDCARD,
        FecType::PW_ID,
    ]));

/// The RFCs that FRR implements.
const RFCS: [&str; 9] = ["3032", "4446", "5036", "5561", "5918", "5919", "6667", "7552", "8077"];

/// What it lacks of them, as that stands in the names of rules.
const LACKS: [&str; 7] = [
    "atm",
    "frame-relay",
    "label-range",
    "pw-group-fec",
    "pw-parameters-fec",
    "three-identifiers",
    "mac-list",
];

/// The inputs that FRR answers otherwise, by our answer and its own. `docs/ldp-receiver.md` says why ours stands.
#[rustfmt::skip]
const DIFFERENCES: &[(&str, &str, &[&str])] = &[
    ("Malformed TLV Value, fatal", "Bad TLV Length, fatal", &[
        "ldp-dynamic-capability-length", "ldp-typed-wildcard-length",
        "ldp-typed-wildcard-capability-length", "ldp-pw-fec-alone",
        "ldp-pw-info-length", "ldp-pw-wildcard-length",
    ]),
    ("Malformed TLV Value, fatal", "Unknown FEC", &["ldp-fec-empty"]),
    ("Malformed TLV Value, fatal", "none", &[
        "ldp-tlv-value", "ldp-prefix-length",
        "ldp-pw-parameter-length",
    ]),
    ("Missing Message Parameters", "none", &["ldp-tlv-missing"]),
    ("Unsupported Address Family", "Bad TLV Length, fatal", &["ldp-unknown-address-family"]),
    ("none", "Malformed TLV Value, fatal", &[
        "ldp-fec-one-element", "ldp-label-reserved",
        "ldp-pw-generic-label", "ldp-pw-status-notification",
    ]),
    ("none", "Bad TLV Length, fatal", &[
        "ldp-typed-wildcard-alone", "ldp-typed-wildcard-family",
        "ldp-pw-wildcard-scope",
    ]),
    ("none", "Bad Message Length, fatal", &[
        "ldp-tlv-misplaced", "ldp-capability-misplaced",
        "ldp-returned-tlvs-misplaced", "ldp-pw-status-misplaced",
    ]),
    ("none", "Missing Message Parameters", &[
        "ldp-parameter-order", "ldp-end-of-lib-fec",
        "ldp-pw-mapping-names-one",
    ]),
    ("none", "Unknown FEC", &[
        "ldp-wildcard-misplaced", "ldp-typed-wildcard-mapping",
    ]),
    ("none", "Unsupported Capability", &[
        "ldp-dynamic-capability-u-bit", "ldp-typed-wildcard-capability-bits",
        "ldp-unrecognized-notification-bits",
    ]),
    ("none", "Unknown TLV", &["ldp-pw-tlv-bits"]),
    ("none", "Session Rejected/Bad KeepAlive Time, fatal", &["ldp-keepalive-zero"]),
];

/// A PDU of ours around one message, with ID 9.
fn message(message_type: &str, tlvs: &str) -> Vec<u8> {
    let length = 4 + hex(tlvs).len();
    hex(&format!(
        "0001 {:04x} c0000202 0000 {message_type} {length:04x} 00000009 {tlvs}",
        10 + length
    ))
}

/// The inputs of the rules that FRR has the feature for. Nothing answers a Hello, and a stream has
/// no truncated PDU.
fn of_rules() -> impl Iterator<Item = (&'static str, Vec<u8>)> {
    let applies = |inputs: &&rule_inputs::Inputs| {
        RFCS.iter().any(|rfc| inputs.rule.spec().starts_with(&format!("RFC {rfc} ")))
            && !LACKS.iter().any(|it| inputs.rule.name().contains(it))
            && !starts_with(&inputs.breaks, MessageType::HELLO)
            && inputs.rule != Rule::PDU_TRUNCATED
    };
    rule_inputs::inputs().iter().filter(applies).map(|inputs| {
        // They are written from FRR's LSR ID to ours, so the two change places.
        let mut bytes = inputs.breaks.clone();
        for at in 4..=bytes.len() {
            match &mut bytes[at - 4..at] {
                id if *id == FRR.octets() => id.copy_from_slice(&US.octets()),
                id if *id == US.octets() => id.copy_from_slice(&FRR.octets()),
                _ => {}
            }
        }
        (inputs.rule.name(), bytes)
    })
}

/// What needs a session, and the other sides of some rules.
#[rustfmt::skip]
fn others() -> Vec<(&'static str, Vec<u8>)> {
    let (fec, label) = ("0100 0007 02 0001 18 cb0071", "0200 0004 000003e9");
    let mapping = |tlvs: String| message("0400", &tlvs);
    vec![
        ("PDU length above the maximum", message("8aaa", &"00".repeat(4083))),
        ("another LSR's ID", hex("0001 000e c0000263 0000 0201 0004 00000009")),
        ("message length below 4", hex("0001 000e c0000202 0000 0201 0002 00000009")),
        ("unknown message, U set", message("8aaa", "")),
        ("vendor-private message, U clear", message("3e01", "0000000c")),
        ("unknown TLV, U set", mapping(format!("{fec} {label} 8aaa 0001 ff"))),
        ("mapping without a FEC", mapping(label.into())),
        ("Address without a list", message("0300", "8aaa 0002 0001")),
        ("P2MP FEC, not supported", mapping(format!("0100 0011 06 0001 04 c0000202 0007 01 0004 00000001 {label}"))),
        ("prefix of an unknown family", mapping(format!("0100 0005 02 0063 08 0a {label}"))),
        ("unsupported capability, U clear", message("0202", "0508 0001 80")),
        ("unsupported capability, U set", message("0202", "8508 0001 80")),
        ("one capability twice", message("0202", "850b 0001 80 850b 0001 80")),
    ]
}

fn starts_with(pdu: &[u8], message_type: MessageType) -> bool {
    pdu.get(10..12) == Some(&message_type.0.to_be_bytes())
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

/// Opens a session with `initialization`, and returns FRR's complaint about it if it has one.
fn answer_to_opening(initialization: &[u8]) -> Option<Status> {
    let attempt = || {
        let mut stream = TcpStream::connect((FRR, PORT)).ok()?;
        stream.set_read_timeout(Some(Duration::from_secs(5))).ok()?;
        stream.write_all(initialization).ok()?;
        let mut bytes = vec![0; 4];
        stream.read_exact(&mut bytes).ok()?;
        bytes.resize(4 + usize::from(u16::from_be_bytes([bytes[2], bytes[3]])), 0);
        stream.read_exact(&mut bytes[4..]).ok()?;
        match Pdu::parse(&bytes).ok()?.messages().next()?.ok()?.decode().ok()? {
            Message::Notification(notification) => Some(Some(notification.status)),
            _ => Some(None),
        }
    };
    let mut answer = None;
    wait_until("FRR answers an Initialization", || {
        answer = attempt();
        answer.is_some()
    });
    answer.flatten()
}

/// After each session FRR waits for a Hello, so this sends many.
pub fn hurry() {
    let hello = Hello::new(0, HelloParameters::new(15, HelloFlags::empty()))
        .append(DualStack::new(TransportPreference::IPV4));
    let (pdu, socket) = (packed(&hello), UdpSocket::bind((US, 0)).unwrap());
    socket.set_multicast_loop_v4(false).unwrap();
    thread::spawn(move || {
        while socket.send_to(&pdu, (Ipv4Addr::new(224, 0, 0, 2), PORT)).is_ok() {
            thread::sleep(Duration::from_millis(50));
        }
    });
}

#[test]
fn the_manual_names_each_difference_and_our_answers_are_as_listed() {
    let manual = include_str!("../../docs/ldp-receiver.md");
    let inputs = Vec::from_iter(of_rules().chain(others()));
    for &(answer, _, names) in DIFFERENCES {
        for name in names {
            let (_, bytes) = inputs.iter().find(|input| input.0 == *name).expect(name);
            assert_eq!(cell(ours(bytes)), answer, "{name}");
            assert!(manual.contains(&format!("`{name}`")), "{name}");
        }
    }
}

#[test]
#[ignore = "needs root, iproute2 and FRR"]
fn frr_answers_as_we_do_or_the_manual_says_why_not() {
    beside_frr(|_| {
        let (neighbour, mut session) = (discover(), None::<Session>);
        hurry();
        let (mut found, mut sent, start) = (Vec::new(), 0, Instant::now());
        for (name, bytes) in of_rules().chain(others()) {
            let theirs = if starts_with(&bytes, MessageType::INITIALIZATION) {
                session = None;
                cell(answer_to_opening(&bytes))
            } else {
                let react = |mut current| {
                    let reaction = reaction_to(&mut current, &bytes);
                    (reaction, current)
                };
                // An earlier input can end a session late, so a silent close is tried again in a new one.
                let reused = session.take().map(react);
                let (Reaction { answers, is_closed }, current) = reused
                    .filter(|(reaction, _)| !reaction.answers.is_empty() || !reaction.is_closed)
                    .unwrap_or_else(|| react(open(neighbour)));
                session = (!is_closed).then_some(current);
                cell(answers.first().copied())
            };
            let ours = cell(ours(&bytes));
            println!("{:6.1?} {name}: {ours} | {theirs}", start.elapsed());
            if theirs != ours {
                found.push(format!("{name}: {ours} | {theirs}"));
            }
            sent += 1;
        }
        let mut listed = Vec::from_iter(DIFFERENCES.iter().flat_map(|(ours, theirs, names)| {
            names.iter().map(move |name| format!("{name}: {ours} | {theirs}"))
        }));
        found.sort();
        listed.sort();
        assert_eq!(found, listed);
        assert!(sent >= 100, "{sent}");
    });
}
