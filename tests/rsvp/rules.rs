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

#[test]
fn each_error_has_its_rule_and_its_answer() {
    let table = include_str!("../../testdata/rules-rsvp.tsv");
    for row in table.lines().skip(1) {
        let [rule, breaks, keeps] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let rule: Rule = rule.parse().unwrap();
        assert_eq!(outcome(ALL, RawMessage::parse(&hex(keeps)).unwrap()), "-", "{rule}");
        let Ok(raw) = RawMessage::parse(hex(breaks).leak()) else { continue };
        if rule.level() == mpls_wire::Level::Error {
            let first = raw.violations().next().unwrap();
            assert_eq!((first.rule(), first.answer()), (rule, rule.answer()));
            let answer = rule.answer().map(|it| format!("{}/{}", it.code.0, it.value));
            assert_eq!(outcome(ALL, raw), answer.unwrap_or("drop".into()), "{rule}");
        }
    }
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
