//! The example speaker, and so the public API, in a live session with FRR's ldpd.

#![cfg(target_os = "linux")]

#[cfg(feature = "arbitrary")]
mod generated;
#[path = "../hex/mod.rs"]
mod hex;
mod lab;
#[allow(dead_code, reason = "only what breaks a rule is sent")]
#[path = "../ldp/rule_inputs.rs"]
mod rule_inputs;
mod rules;
#[path = "../../examples/ldp_speaker/session.rs"]
mod session;

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Write};
use std::net::Ipv6Addr;
use std::process::{Command, Stdio};
use std::{env, thread, time::Duration};

use mpls_wire::ldp::fec::TypedWildcardFec;
use mpls_wire::ldp::message::{
    Address, CustomMessage, KeepAlive, LabelMapping, LabelRequest, Notification, Query,
};
use mpls_wire::ldp::tlv::*;
use mpls_wire::ldp::*;
use mpls_wire::{AddressFamily, Bandwidth, Label, List, Prefix};

use hex::hex;
use lab::{FRR, Frr, LINK, Process, ROUTES, US, beside_frr, wait_until};
use session::{Neighbour, Session};

/// Dual stack makes FRR take IPv6 mappings, of which the documentation ranges have enough.
fn discover() -> Neighbour {
    let neighbour = session::discover(US, Some(DualStack::new(TransportPreference::IPV4))).unwrap();
    assert_eq!(neighbour.ldp_id, LdpId::new(FRR, 0));
    neighbour
}

/// FRR refuses a connection until it has heard a Hello and has cleared the last session away.
fn open(neighbour: Neighbour) -> Session {
    let mut session = None;
    wait_until("FRR accepts a session", || {
        session = Session::open(US, neighbour).ok();
        session.is_some()
    });
    session.unwrap()
}

fn packed(message: &impl EncodeMessage) -> Vec<u8> {
    let mut bytes = Vec::new();
    PduBuilder::new(&mut bytes, LdpId::new(US, 0)).push(message).unwrap();
    bytes
}

struct Reaction {
    /// FRR's complaints.
    answers: Vec<Status>,
    is_closed: bool,
}

/// Sends `bytes`, and sees what FRR does.
///
/// A message that FRR must answer follows them, so silence is seen and not waited for.
fn reaction_to(session: &mut Session, bytes: &[u8]) -> Reaction {
    let marker = CustomMessage::new(MessageType(0x0AAA), 0xFFFF_FFFF);
    session.stream.write_all(&[bytes, &packed(&marker)].concat()).unwrap();
    let (mut answers, mut is_closed) = (Vec::new(), false);
    wait_until("FRR answers", || {
        let polled = session.poll(|message| {
            if let Message::Notification(notification) = message {
                answers.push(notification.status);
            }
        });
        is_closed = polled.is_err() || answers.iter().any(|status| status.fatal);
        let is_done = is_closed || answers.iter().any(|status| status.message_id == marker.id);
        if !is_done && !answers.is_empty() {
            // After some faults FRR leaves the rest unread until more arrives.
            _ = session.send(&[KeepAlive::new(0)]);
        }
        is_done
    });
    answers.retain(|it| it.message_id != marker.id);
    Reaction { answers, is_closed }
}

/// FRR's complaint about `bytes`, which leave the session up.
fn answer_to(session: &mut Session, bytes: &[u8]) -> Option<Status> {
    let Reaction { answers, is_closed } = reaction_to(session, bytes);
    assert!(!is_closed, "FRR closed the session, with {answers:?}");
    answers.first().copied()
}

/// The labels that FRR lists under `key`, by prefix.
fn bindings(frr: &Frr, key: &str) -> BTreeMap<Prefix, Label> {
    let shown = frr.show("binding");
    let rows = shown["bindings"].as_array().into_iter().flatten();
    rows.filter_map(|row| {
        let label = match row[key].as_str()? {
            "imp-null" => Label::IMPLICIT_NULL,
            number => Label::new(number.parse().ok()?).unwrap(),
        };
        Some((row["prefix"].as_str()?.parse().unwrap(), label))
    })
    .collect()
}

#[test]
#[ignore = "needs root, iproute2 and FRR"]
fn ten_thousand_mappings_reach_frr_and_its_own_reach_us() {
    beside_frr(|frr| {
        let mut session = open(discover());
        wait_until("FRR has bound its routes", || bindings(frr, "localLabel").len() > ROUTES.len());
        let request = LabelRequest::new(100, TypedWildcardFec::prefixes(AddressFamily::IPV4));
        session.send(&[request]).unwrap();
        let mut theirs = BTreeMap::new();
        wait_until("FRR has answered with each of its mappings", || {
            let polled = session.poll(|message| {
                if let Message::LabelMapping(mapping) = message
                    && mapping.label_request_id() == Some(request.id.into())
                {
                    let label = mapping.label.generic().unwrap();
                    theirs.extend(mapping.fec.prefixes().map(|prefix| (prefix, label)));
                }
            });
            polled.unwrap();
            theirs.len() > ROUTES.len()
        });
        assert!(ROUTES.iter().all(|route| theirs.contains_key(&route.parse().unwrap())));
        assert_eq!(theirs, bindings(frr, "localLabel"));
        let neighbour = &frr.show("neighbor")["neighbors"][0];
        assert_eq!(neighbour["neighborId"], US.to_string());
        assert_eq!(neighbour["state"], "OPERATIONAL");

        let ours: BTreeMap<Prefix, Label> = (0..10_000)
            .map(|n| {
                let prefix = Prefix::new(
                    Ipv6Addr::new(0x2001, 0xdb8, n, 0, 0, 0, 0, 0),
                    48 + (n % 81) as u8,
                );
                (prefix.unwrap(), Label::new(100_000 + 7 * u32::from(n)).unwrap())
            })
            .collect();
        let mapping = |(&prefix, &label): (&Prefix, &Label)| {
            LabelMapping::new(session.next_id(), prefix, label)
        };
        let mappings: Vec<_> = ours.iter().map(mapping).collect();
        session.send(&mappings).unwrap();
        let ipv6 = Fec::from(TypedWildcardFec::prefixes(AddressFamily::IPV6));
        let end_of_lib = Notification::new(session.next_id(), StatusCode::END_OF_LIB).append(ipv6);
        assert_eq!(answer_to(&mut session, &packed(&end_of_lib)), None);
        wait_until("FRR lists our mappings", || {
            session.poll(|_| {}).unwrap();
            bindings(frr, "remoteLabel") == ours
        });
    });
}

/// With `MPLS_WIRE_RECORD=FILE` this records `testdata/frr-peering.pcap`.
#[test]
#[ignore = "needs root, iproute2 and FRR"]
fn frr_accepts_link_feedback_and_does_not_know_queries() {
    beside_frr(|frr| {
        let recorder = env::var("MPLS_WIRE_RECORD").ok().map(|file| record(&file));
        let mut session = open(discover());
        let id = session.next_id();
        session.send(&[Address::new(id, AddressList::ipv4(&[US]))]).unwrap();

        let (prefix, label) = ("203.0.113.0/28".parse::<Prefix>().unwrap(), Label::from(1001));
        let sub_tlvs = [
            FeedbackSubTlv::LocalIpv4(List::new(&[US])),
            FeedbackSubTlv::RemoteIpv4(List::new(&[FRR])),
            FeedbackSubTlv::Unreserved([Bandwidth::from_bits_per_second(1e9); 8].into()),
        ];
        let mapping = LabelMapping::new(100, prefix, label).append(LinkFeedback::new(&sub_tlvs));
        assert_eq!(answer_to(&mut session, &packed(&mapping)), None);
        wait_until("FRR lists the mapping", || {
            bindings(frr, "remoteLabel").get(&prefix) == Some(&label)
        });

        let stack = [label.into()];
        let query = Query::new(101, QueryLabel::new(&stack), QueryFlags::HOPS, HopCount::new(255));
        let unknown =
            Status::new(StatusCode::UNKNOWN_MESSAGE_TYPE).about(query.id, MessageType::QUERY);
        assert_eq!(answer_to(&mut session, &packed(&query)), Some(unknown));

        session.send(&[Notification::new(102, StatusCode::SHUTDOWN)]).unwrap();
        wait_until("FRR closes the session", || session.poll(|_| {}).is_err());
        if recorder.is_some() {
            thread::sleep(Duration::from_millis(500));
        }
    });
}

fn record(file: &str) -> Process {
    let arguments = ["-i", LINK, "-Z", "root", "--immediate-mode", "-U", "-w", file, "port 646"];
    let mut tcpdump =
        Process::start(Command::new("tcpdump").args(arguments).stderr(Stdio::piped()));
    let mut first_line = String::new();
    BufReader::new(tcpdump.0.stderr.as_mut().unwrap()).read_line(&mut first_line).unwrap();
    assert!(first_line.contains("listening"), "{first_line}");
    tcpdump
}
