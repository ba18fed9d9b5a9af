//! Every assigned number has a name, and a name alone supports nothing.

use std::collections::BTreeSet;

use mpls_wire::rsvp::route::{ErHopType, ExclusionType, RecordedHopType};

use crate::verdicts::{broken, outcome};
use crate::*;

/// The registry and the number of each assignment in one of IANA's files.
fn assignments(file: &str) -> Vec<(String, u16)> {
    let path = format!("{}/../shared/specs/iana/{file}.tsv", env!("CARGO_MANIFEST_DIR"));
    let assignment = |row: &str| {
        let [registry, value, name, other, _] = Vec::from_iter(row.split('\t'))[..] else {
            panic!("{row}")
        };
        let name = if name.is_empty() { other.trim_start_matches("type=") } else { name };
        let number = value.parse().ok().filter(|_| !matches!(name, "Reserved" | "Unassigned"))?;
        Some((registry.to_string(), number))
    };
    std::fs::read_to_string(path).unwrap().lines().filter_map(assignment).collect()
}

#[test]
#[ignore = "needs ../shared/specs/iana"]
fn the_named_numbers_are_the_assigned_ones() {
    let rows =
        ["rsvp-parameters", "rsvp-te-parameters", "gmpls-sig-parameters"].map(assignments).concat();
    let check = |is_it: &dyn Fn(&str) -> bool,
                 unlisted: &[u16],
                 name: &dyn Fn(u8) -> Option<&'static str>| {
        let assigned = rows.iter().filter(|row| is_it(&row.0)).map(|row| row.1);
        let named = (0..=u8::MAX).filter(|&number| name(number).is_some()).map(u16::from);
        (BTreeSet::from_iter(named), BTreeSet::from_iter(assigned.chain(unlisted.iter().copied())))
    };
    let whole = |end: &str, unlisted: &[u16], name: &dyn Fn(u8) -> Option<&'static str>| {
        let (named, assigned) = check(&|registry| registry.ends_with(end), unlisted, name);
        assert_eq!(named, assigned, "{end}");
    };
    whole("Message Types", &[], &|it| MessageType(it).name());
    whole("and Class Types", &[], &|it| ObjectClass(it).name());
    whole("Error Value Sub-Codes", &[], &|it| ErrorCode(it).name());
    whole("Association Type", &[], &|it| AssociationType(it.into()).name());
    whole("Attributes TLV Space", &[], &|it| AttributeTlvType(it.into()).name());
    whole("Attribute Flags", &[], &|it| AttributeBit(it.into()).name());
    // Type 37 is listed under the secondary routes, which share the others.
    whole("Type 1 Explicit Route", &[37], &|it| ErHopType(it).name());
    whole("Type 1 Route Record", &[37], &|it| RecordedHopType(it).name());
    whole("EXCLUDE_ROUTE / Subobject types", &[], &|it| ExclusionType(it).name());
    for number in 0..=u8::MAX {
        let under = |registry: &str, kind: &str| {
            registry.rsplit(" / ").next().unwrap().starts_with(&format!("{kind} ‒ {number} "))
        };
        let unlisted: &[u16] = match number {
            34 | 35 | 129 => &[1, 2, 3],
            130 | 200 | 201 | 225 => &[1],
            _ => &[],
        };
        let c_type = |it| ObjectType::new(ObjectClass(number), it).name();
        let (named, assigned) = check(&|it| under(it, "Class Types or C-Types"), unlisted, &c_type);
        assert_eq!(named, assigned, "class {number}");
        let value = |it: u8| ErrorValue::new(ErrorCode(number), it.into()).name();
        let (named, assigned) = check(&|it| under(it, "Sub-Codes"), &[], &value);
        assert_eq!(named, assigned, "code {number}");
    }
}

#[test]
fn whatever_is_decoded_has_a_name() {
    for object_type in (0x0100..=u16::MAX).map(ObjectType::from).filter(|it| it.is_decoded()) {
        assert!(object_type.name().and(object_type.class.name()).is_some(), "{object_type}");
    }
}

#[test]
fn a_name_alone_supports_nothing() {
    let (diagnostic, alarm) = ("0004 1e01", "0004 c603");
    assert_eq!(outcome(Receiver::new(), path(&[diagnostic])), "13/7681");
    assert_eq!(outcome(Receiver::new(), path(&[alarm])), "-");
    assert_eq!(broken(message(5, &[SESSION, HOP, alarm])), [Rule::UNKNOWN_CLASS_SKIPPED]);
    assert_eq!(outcome(Receiver::new(), message(8, &[SESSION])), "drop");
}

#[test]
fn what_stays_raw_shows_its_name() {
    for (object, text) in [
        ("0008 1e01 01020304", "DIAGNOSTIC, C-Type 1 (IPv4): raw 01020304"),
        ("0008 1e09 01020304", "DIAGNOSTIC, C-Type 9: raw 01020304"),
        ("0008 1401 2404 0506", "EXPLICIT_ROUTE: [SR-ERO: raw 0506]"),
        (
            "000c c501 0001 0008 00400001",
            "LSP_ATTRIBUTES: [Attribute Flags: bits [9; 31], [entropy label capability]]",
        ),
    ] {
        assert_eq!(RawObject::parse(&hex(object)).unwrap().to_string(), text);
    }
}
