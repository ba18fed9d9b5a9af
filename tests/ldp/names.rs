//! Every assigned number has a name, and a name is no more than that.

use std::fs;

use mpls_wire::ldp::fec::{FecType, InterfaceParameterType, OpaqueValueType, PwType};
use mpls_wire::ldp::tlv::{SwitchingDetailType, TargetedApplicationId};
use mpls_wire::ldp::{MessageType, Receiver, StatusCode, TlvType};

use crate::{FEC, LABEL, assert_sound, message, refusal};

#[test]
fn what_is_named_and_raw_is_shown_by_its_name_and_is_not_supported() {
    for (message_type, tlvs, name, answer) in [
        ("0500", String::new(), "Call Setup", StatusCode::UNKNOWN_MESSAGE_TYPE),
        ("0400", format!("{FEC} {LABEL} 096e 0001 aa"), "Bandwidth", StatusCode::UNKNOWN_TLV),
        ("0401", format!("{FEC} 0831 0001 aa"), "Op-Sp Call ID", StatusCode::UNKNOWN_TLV),
        (
            "0703",
            "0005 0004 00000007 0035 0001 aa".into(),
            "mLACP Port State",
            StatusCode::UNKNOWN_TLV,
        ),
        ("0201", "0001 0004 00000007".into(), "Sequence Number", StatusCode::UNKNOWN_TLV),
        ("0402", "0100 0002 83 aa".into(), "Protection", StatusCode::UNKNOWN_FEC),
    ] {
        let raw = message(message_type, &tlvs);
        assert_sound(raw);
        assert!(raw.to_string().contains(name), "{raw}");
        assert_eq!(raw.decode().unwrap().to_string(), raw.to_string());
        assert_eq!(refusal(Receiver::new(), raw), Some(answer));
    }
}

#[test]
fn what_is_nested_and_raw_is_shown_by_its_name() {
    for (fec, shown) in [
        ("0100 0010 80 001f 08 00000000 00000064 1604 0001", "Stack Capability: raw 0001"),
        ("0100 000e 06 0001 04 c0000201 0004 0b 0001 aa", "Transit IPv4 Shared Tree: raw aa"),
    ] {
        let text = message("0401", fec).to_string();
        assert!(text.contains(shown), "{text}");
    }
}

/// The number, the name and the other columns of each assignment in one of IANA's registries.
fn assigned(file: &str, registry: &str) -> Vec<(u32, String, String)> {
    let path = format!("{}/../shared/specs/iana/{file}.tsv", env!("CARGO_MANIFEST_DIR"));
    let text = fs::read_to_string(&path).expect(&path);
    let rows = text.lines().filter_map(|line| {
        let [title, value, name, other, ..] = Vec::from_iter(line.split('\t'))[..] else {
            return None;
        };
        let number = match value.strip_prefix("0x") {
            Some(digits) => u32::from_str_radix(digits, 16),
            None => value.parse(),
        };
        let is_assigned =
            title.starts_with(registry) && !["Reserved", "Unassigned"].contains(&name);
        Some((number.ok().filter(|_| is_assigned)?, name.into(), other.into()))
    });
    let rows = Vec::from_iter(rows);
    assert!(!rows.is_empty(), "{registry}");
    rows
}

/// Our names are shorter than IANA's, so this asks only that the two start a word alike.
fn share_a_word(ours: &str, theirs: &str) -> bool {
    let words = |name: &str| {
        let name = name.to_lowercase();
        let words = name.split(|it: char| !it.is_alphanumeric()).filter(|word| word.len() > 1);
        Vec::from_iter(words.map(|word| String::from_iter(word.chars().take(3))))
    };
    words(ours).iter().any(|word| words(theirs).contains(word))
}

#[test]
#[ignore = "needs ../shared/specs/iana"]
fn every_assigned_number_has_its_name() {
    type Name = fn(u32) -> Option<&'static str>;
    let (ldp, pw) = ("ldp-namespaces", "pwe3-parameters");
    let tables: &[(&str, &str, Name)] = &[
        (ldp, "Message Type", |it| MessageType(it as u16).name()),
        (ldp, "TLV Type", |it| TlvType(it as u16).name()),
        (ldp, "Forwarding Equivalence", |it| FecType(it as u8).name()),
        (ldp, "Status Code", |it| StatusCode(it).name()),
        (ldp, "LDP MP Opaque Value Element basic", |it| OpaqueValueType(it as u8).name()),
        (ldp, "LDP Targeted Application", |it| TargetedApplicationId(it as u16).name()),
        (pw, "Pseudowire Switching Point", |it| SwitchingDetailType(it as u8).name()),
        (pw, "ICC RG Parameter", |it| TlvType(it as u16).icc_name()),
        (pw, "MPLS Pseudowire Types", |it| PwType(it as u16).name()),
        (pw, "Pseudowire Interface", |it| InterfaceParameterType(it as u8).name()),
    ];
    let mut wrong = Vec::new();
    for (file, registry, name) in tables {
        for (number, theirs, _) in assigned(file, registry) {
            let is_its =
                |ours| share_a_word(ours, &theirs) || (ours, &*theirs) == ("any", "Wildcard");
            if !name(number).is_some_and(is_its) {
                wrong.push(format!("{number:#x} is {theirs}, not {:?}", name(number)));
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
#[ignore = "needs ../shared/specs/iana"]
fn every_status_code_has_its_e_bit() {
    for (number, name, other) in assigned("ldp-namespaces", "Status Code") {
        assert_eq!(StatusCode(number).is_fatal(), other.contains("e=1"), "{name}");
    }
}
