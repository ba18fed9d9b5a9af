//! Each row of `testdata/rules-rsvp.tsv`, and the edges of the rules that relate two objects.

use mpls_wire::Support;

use crate::*;

const ALL: Receiver = Receiver::new();
const REQUEST: &str = "0008 1301 00000800";

/// What comes of `raw`, in the words of the table: `-`, `drop` or `CODE/VALUE`.
fn outcome(receiver: Receiver<'_>, raw: RawMessage<'_>) -> String {
    let answer = |error: Error| match error.error_value() {
        Some(error) => format!("{}/{}", error.code.0, error.value),
        None => "drop".into(),
    };
    match receiver.receive(raw) {
        Verdict::Process(Message::Bundle(bundle)) => {
            let mut outcomes = bundle.messages().map(|raw| outcome(receiver, raw));
            outcomes.find(|outcome| outcome != "-").unwrap_or("-".into())
        }
        Verdict::Process(_) => {
            receiver.refused_flows(raw).next().map_or("-".into(), |flow| answer(flow.error()))
        }
        Verdict::Ignore(_) => "drop".into(),
        Verdict::Notify(error) => {
            encoded(&error.reply(raw, RsvpHop::new([192, 0, 2, 4], 0)).unwrap());
            answer(error)
        }
    }
}

/// Whether `Record::check` finds a fault in `raw`, if it is built in.
fn is_fault(raw: RawMessage<'_>) -> Option<bool> {
    #[cfg(feature = "capture")]
    return Some(!findings(raw).is_empty());
    #[cfg(not(feature = "capture"))]
    {
        let _ = raw;
        None
    }
}

#[test]
fn each_rule_has_its_verdict() {
    let table = concat!(env!("CARGO_MANIFEST_DIR"), "/testdata/rules-rsvp.tsv");
    let table = std::fs::read_to_string(table).unwrap();
    let (mut names, mut wrong) = (std::collections::HashSet::new(), Vec::new());
    for row in table.lines().skip(1) {
        let columns: Vec<_> = row.split('\t').collect();
        let [rule, level, _, answer, _, breaks, keeps] = columns[..] else { panic!("{row}") };
        assert!(names.insert(rule), "{rule}");
        let mut expect = |what, raw, receiver, answer: &str, fault: Option<bool>| {
            let found = (outcome(receiver, raw), is_fault(raw));
            if found.0 != answer || found.1.zip(fault).is_some_and(|(found, it)| found != it) {
                wrong.push(format!("{rule}, {what}: {found:?}"));
            }
        };
        let keeps = RawMessage::parse(hex(keeps).leak()).unwrap();
        expect("keeps", keeps, ALL, "-", Some(false));
        let Ok(breaks) = RawMessage::parse(hex(breaks).leak()) else {
            assert_eq!((level, answer), ("error", "drop"), "{rule}");
            continue;
        };
        match level {
            "error" => expect("breaks", breaks, ALL, answer, Some(true)),
            "warning" => expect("breaks", breaks, ALL, "-", None),
            // Its answer is that of a stack that does not know the element.
            "note" => {
                let stack = ALL.with_required_attributes(&[AttributeTlvType::FLAGS], &[3]);
                expect("breaks", breaks, stack, answer, Some(false));
            }
            _ => panic!("{row}"),
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn object(object_type: &str, parts: &[&str]) -> String {
    format!("{:04x} {object_type} {}", 4 + hex(&parts.concat()).len(), parts.concat())
}

#[test]
fn a_path_err_returns_the_route_from_the_bad_label() {
    let (link, label) = ("0108 c0000202 2000", "0308 0002 00000011");
    let (attributes, unknown_label) = ("2304 0000", "0308 0063 00000012");
    let good = object("1401", &[link, attributes, label, link, label]);
    assert_eq!(outcome(ALL, path(&[&good])), "-");

    let raw = path(&[&object("1401", &[link, label, unknown_label, link])]);
    let Verdict::Notify(error) = ALL.receive(raw) else { panic!() };
    let reply = encoded(&error.reply(raw, RsvpHop::new([192, 0, 2, 4], 0)).unwrap());
    assert!(reply.body().ends_with(&hex(&object("1401", &[unknown_label, link]))));
}

#[test]
fn an_exclusion_blocks_only_a_hop_that_lies_within_it() {
    for (hop, exclusion, expected) in [
        ("0108 c0000202 2000", "0108 c0000200 1801", "24/67"),
        ("0108 c0000202 2000", "8108 c0000200 1801", "-"),
        ("0108 c0000202 2000", "0108 c0000202 2002", "-"),
        ("8108 c0000200 1800", "0108 c0000200 2001", "-"),
        ("0108 c0000202 2000", "040c 0001 c0000202 00000001", "24/67"),
        ("040c 0000 c0000202 00000002", "040c 0000 c0000202 00000001", "-"),
        ("a004 0001", "2004 0001", "24/67"),
    ] {
        let raw = path(&[&object("e801", &[exclusion]), &object("1401", &[hop])]);
        assert_eq!(outcome(ALL, raw), expected, "{hop} against {exclusion}");
    }
}

#[test]
fn a_stack_is_not_held_to_the_rules_of_a_class_that_it_lacks() {
    const LACKING: &[ObjectClass] = &[ObjectClass::USER_ERROR_SPEC, ObjectClass::EXCLUDE_ROUTE];
    for raw in [
        message(3, &[SESSION, "000c 0601 c0000204 00210000"]),
        path(&["000c c201 00000001 00000000"]),
        path(&["0008 1401 2004 0001", "0008 e801 2004 0001"]),
    ] {
        assert_ne!(outcome(ALL, raw), "-");
        assert_eq!(outcome(ALL.with_classes(Support::decoded().without(LACKING)), raw), "-");
    }
}

#[test]
fn mixed_labels_refuse_even_the_good_flows() {
    let (generalized, bad) = ("0008 1002 00000011", "0004 1001");
    let raw = resv(&[FF, FLOWSPEC, FILTER, LABEL, FILTER, generalized, FILTER, bad]);
    assert!(matches!(ALL.receive(raw), Verdict::Ignore(_)));
}

#[test]
#[cfg(feature = "capture")]
fn check_looks_past_what_is_unknown_and_at_each_refused_flow() {
    assert_eq!(findings(path(&[REQUEST, "0004 7f02", "0008 4201 00000000"])).len(), 1);
    let bad = "0004 0902";
    assert_eq!(findings(resv(&[FF, FLOWSPEC, FILTER, bad, FILTER, FILTER, bad, FILTER])).len(), 2);
}

#[test]
fn a_class_type_needs_a_label_request_anywhere_in_its_path() {
    assert_eq!(outcome(ALL, path(&["0008 4201 00000001", REQUEST])), "-");
    assert_eq!(outcome(ALL, path(&["0008 4201 00000001"])), "28/1");
    assert_eq!(outcome(ALL, path(&["0008 4201 00000001", "0000 0000", REQUEST])), "drop");
}
