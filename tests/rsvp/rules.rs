//! The edges of the rules, above all of those that relate two objects.

use mpls_wire::rsvp::intserv::TokenBucket;
use mpls_wire::{Bandwidth, Priority, Support};

use crate::verdicts::{broken, inputs, outcome};
use crate::*;

const ALL: Receiver = Receiver::new();
const REQUEST: &str = "0008 1301 00000800";

#[test]
fn a_constant_is_named_as_its_rule() {
    let table = include_str!("../../src/rsvp/rules/table.rs");
    for rule in Rule::ALL {
        let constant = rule.name().strip_prefix("rsvp-").unwrap().replace('-', "_").to_uppercase();
        assert!(table.contains(&format!(" {constant} = \"{rule}\"")), "{rule}");
        assert!(rule.spec().starts_with("RFC ") && rule.text().ends_with('.'), "{rule}");
    }
}

#[test]
fn a_reply_breaks_no_rule() {
    let hop = RsvpHop::new([192, 0, 2, 4], 0);
    let replies = Vec::from_iter(inputs().filter_map(|(rule, breaks, _)| {
        let raw = RawMessage::parse(&breaks).ok()?;
        let Verdict::Notify(error) = ALL.receive(raw) else { return None };
        Some((rule, broken(encoded(&error.reply(raw, hop).unwrap()))))
    }));
    assert!(replies.len() > 20 && replies.iter().all(|(_, rules)| rules.is_empty()), "{replies:?}");
}

#[test]
fn the_builders_defaults_break_no_rule() {
    let (ingress, bucket) = ([192, 0, 2, 1], TokenBucket::new(Bandwidth::ZERO));
    let (session, hop) = (LspTunnel::new([192, 0, 2, 9], 41, ingress), RsvpHop::new(ingress, 0));
    let (time, sender) = (TimeValues::new(30_000), TunnelSender::new(ingress, 13));
    let path = Path::new(session, hop, time)
        .append(LabelRequest::new(L3Pid::IPV4))
        .append(SessionAttribute::new(Priority::LOWEST, Priority::LOWEST, "lsp-1"))
        .append(SenderTemplate::from(sender))
        .append(SenderTspec::new(bucket))
        .append(MessageId::new(1, 2));
    let resv = Resv::new(session, hop, time, Style::SHARED_EXPLICIT)
        .append(Flowspec::controlled_load(bucket))
        .append(FilterSpec::from(sender))
        .append(AnyLabel::Plain(3))
        .append(ResvConfirm::new(ingress))
        .append(MessageIdAck::ack(1, 2));
    let (tear, hello) = (PathTear::new(session, hop), Hello::new(HelloInstances::request(7, 0)));
    for raw in [encoded(&path), encoded(&resv), encoded(&tear), encoded(&hello)] {
        assert_eq!(broken(raw), [], "{raw}");
    }
}

#[test]
fn a_violation_prints_its_rule_its_place_and_its_answer() {
    let raw = path(&[REQUEST, "0008 4201 00000008", SENDER, TSPEC, "0004 7f02"]);
    assert_eq!(
        Vec::from_iter(raw.violations().map(|violation| violation.to_string())),
        [
            "error rsvp-class-type-zero (RFC 4124 6.3): Diffserv-aware TE error at offset 52, in the \
             CLASSTYPE object of the Path message: expected a Class-Type from 1 to 7, found 0; a \
             receiver sends PathErr 28/3, Diffserv-aware TE error (invalid Class-Type value)",
            "warning rsvp-class-type-reserved (RFC 4124 6.2.1): at offset 52, in the CLASSTYPE object \
             of the Path message: breaks \"The reserved bits of CLASSTYPE are zero\"",
            "note rsvp-unknown-class (RFC 2205 3.10): Unknown object class at offset 108, in an object \
             of class 127 of the Path message: unknown type 0x7f02; a receiver sends PathErr \
             13/32514, Unknown object class (value 32514)",
        ]
    );
}

#[test]
fn an_invalid_checksum_hides_no_rule_but_every_answer() {
    let damaged = |raw: RawMessage<'_>| {
        let bytes = [&raw.as_bytes()[..2], &[0x12, 0x34], &raw.as_bytes()[4..]].concat();
        RawMessage::parse(bytes.leak()).unwrap()
    };
    let told =
        |raw: RawMessage<'_>| Vec::from_iter(raw.violations().map(|it| (it.rule(), it.answer())));
    let raw = path(&["0004 1401", REQUEST, SENDER, TSPEC]);
    let unanswered = [(Rule::CHECKSUM, None), (Rule::ERO_EMPTY, None)];
    assert_eq!(told(damaged(raw)), unanswered);
    assert_eq!(told(damaged(bundle(&[raw]))), unanswered);
    let answered = (Rule::ERO_EMPTY, Some(ErrorValue::BAD_EXPLICIT_ROUTE));
    assert_eq!(told(bundle(&[damaged(raw), raw])), [unanswered[0], unanswered[1], answered]);
}

#[test]
fn what_is_unknown_is_a_note_and_is_not_missing() {
    let session = message(1, &["0008 0163 00000000", HOP, TIME, SENDER, TSPEC]);
    let label = resv(&[FF, "0004 0963", "0004 0a63", "0004 1063"]);
    assert_eq!(broken(session), [Rule::UNKNOWN_C_TYPE]);
    assert_eq!(broken(label), [Rule::UNKNOWN_C_TYPE; 3]);
}

#[test]
fn an_error_message_is_not_blamed_for_what_it_returns() {
    let (error, no_unit) = ("000c 0601 c0000204 00150004", TSPEC.replace("00000014", "00000000"));
    assert_eq!(broken(message(3, &[SESSION, error, "0004 1401", SENDER, &no_unit])), []);
    assert_eq!(broken(message(4, &[SESSION, HOP, error, FF, LABEL, "0004 0902", FILTER])), []);
}

#[test]
fn what_a_later_rfc_allows_breaks_no_rule() {
    let (interface, null) = ("000c c101 c0000201 00000007", "0004 0000");
    let (notify, attributes) = ("0008 c301 c0000201", "000c c501 0001 0008 00400000");
    let (call, no_unit) = ("0008 c401 80000008", TSPEC.replace("00000014", "00000000"));
    for raw in [
        resv(&[
            notify, notify, SE, FLOWSPEC, FILTER, interface, null, LABEL, attributes, attributes,
        ]),
        path(&["0008 1304 01010800", SENDER, &no_unit]),
        message(5, &[&SESSION.replace("00000029", "00070029"), HOP, SENDER]),
        message(6, &[SESSION, HOP, SE, FILTER, FILTER]),
        message(
            21,
            &[
                "000c 1701 01000001 00000002",
                "000c 0601 c0000204 00000000",
                SESSION,
                call,
                SESSION,
                call,
            ],
        ),
    ] {
        assert_eq!(broken(raw), [], "{raw}");
    }
}

#[test]
fn each_refused_flow_is_answered() {
    let bad = "0004 0902";
    let raw = resv(&[FF, FLOWSPEC, FILTER, LABEL, bad, FILTER, LABEL, bad, FILTER, LABEL]);
    let answers = Vec::from_iter(raw.violations().map(|violation| violation.answer()));
    assert_eq!(answers, [Some(ErrorValue::BAD_FLOWSPEC); 2]);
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
        ("040c 0000 c0000202 00000002", "0108 c0000200 1801", "24/67"),
        ("040c 0000 c0000202 00000002", "0108 c0000202 2000", "-"),
        ("040c 0000 c0000202 00000002", "0108 c0000203 2001", "-"),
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
fn a_class_type_needs_a_label_request_anywhere_in_its_path() {
    assert_eq!(outcome(ALL, path(&["0008 4201 00000001", REQUEST])), "-");
    assert_eq!(outcome(ALL, path(&["0008 4201 00000001"])), "28/1");
    assert_eq!(outcome(ALL, path(&["0008 4201 00000001", "0000 0000", REQUEST])), "drop");
}

#[test]
fn only_a_first_hop_has_to_be_of_an_assigned_or_private_type() {
    let link = "0108 c0000202 2000";
    let with = |hops: &[&str]| path(&[&object("1401", hops), REQUEST, SENDER, TSPEC]);
    for hop in ["0804 0000", "6304 0000", "e304 0000", "7b04 0000"] {
        assert_eq!(broken(with(&[hop, link])), [Rule::ERO_FIRST_HOP_UNASSIGNED]);
        assert_eq!(outcome(ALL, with(&[hop, link])), "24/1");
        assert_eq!(outcome(ALL, with(&[link, hop])), "-");
    }
    for hop in ["2408 0000 00000000", "7c08 0000 00007ed9"] {
        assert_eq!(outcome(ALL, with(&[hop, link])), "-");
    }
}

#[test]
fn a_pair_of_lsps_has_an_association_for_recovery() {
    let with = |it: &[&str]| {
        broken(path(&[REQUEST, "000c 2502 40100000 00000000", &it.concat(), SENDER, TSPEC]))
    };
    let (sharing, recovery) = ("000c c701 0002000e c0000201", "000c c701 0001000e c0000201");
    assert_eq!(with(&[sharing]), [Rule::PROTECTION_NO_ASSOCIATION]);
    assert_eq!(with(&[sharing, "000c c701 0001000e c0000206", recovery]), []);
    assert_eq!(with(&[sharing, "0004 c763"]), [Rule::UNKNOWN_C_TYPE]);
}

const IP_SESSION: &str = "000c 0101 c0000209 11001388";

#[test]
fn each_session_of_a_notify_has_one_kind_of_descriptor() {
    let with = |it: &[&str]| broken(message(21, &["000c 0601 c0000204 00190001", &it.concat()]));
    for objects in [
        &[SENDER, TSPEC, SESSION, SENDER, TSPEC][..],
        &[SESSION, FLOWSPEC],
        &[SESSION, SENDER, TSPEC, SENDER, TSPEC],
        &[SESSION, SENDER, TSPEC, FLOWSPEC, FILTER],
    ] {
        assert_eq!(with(objects), [Rule::NOTIFY_DESCRIPTOR], "{objects:?}");
    }
    assert_eq!(with(&[SESSION, SENDER, TSPEC, SESSION, FLOWSPEC, FILTER, FILTER]), []);
    assert_eq!(with(&[IP_SESSION, FLOWSPEC]), []);
}

#[test]
fn an_error_message_has_one_descriptor_unless_that_is_the_error() {
    for (error, is_excused) in
        [("010002", false), ("0e1363", false), ("0e0a63", true), ("170000", true)]
    {
        let error = &format!("000c 0601 c0000204 00{error}");
        let (wildcard, one_flow) = ("0008 0801 00000011", Rule::RESV_ERR_ONE_FLOW);
        for (raw, rule) in [
            (message(3, &[SESSION, error, SENDER, TSPEC, SENDER]), Rule::PATH_ERR_ONE_SENDER),
            (message(4, &[IP_SESSION, HOP, error, wildcard, FLOWSPEC, FILTER]), one_flow),
            (message(4, &[SESSION, HOP, error, SE, FLOWSPEC, FILTER, FLOWSPEC, FILTER]), one_flow),
        ] {
            assert_eq!(broken(raw), Vec::from_iter((!is_excused).then_some(rule)), "{raw}");
        }
    }
}

#[test]
fn what_a_route_records_is_held_to_its_own_rules() {
    let node = "0108 c0000201 2000";
    for (hop, rule) in [
        ("0508 0000 00000001", Rule::ATTRIBUTE_BIT_UNASSIGNED),
        ("0108 e0000001 2000", Rule::RRO_HOST_ADDRESS),
        ("0308 0101 ffffffff", Rule::LABEL_RANGE),
    ] {
        assert_eq!(broken(path(&[REQUEST, SENDER, TSPEC, &object("1501", &[node, hop])])), [rule]);
    }
}

#[test]
fn an_error_message_may_return_any_object_of_its_path_or_resv() {
    let error = "000c 0601 c0000204 00180005";
    let of_both = ["2502", "c301", "c701", "c101"];
    let of_path = ["1301", "2401", "4101", "4201", "cd01"];
    for (message_type, start, own) in [
        (3, [SESSION, error, SENDER].concat(), &[&of_path[..], &["cf07", "c401"]].concat()),
        (4, [SESSION, HOP, error, FF].concat(), &vec!["0f01", "c401"]),
        (21, [error, SESSION, SENDER].concat(), &[&of_path[..], &["0f01", "0801"]].concat()),
    ] {
        for object_type in own.iter().chain(&of_both) {
            let raw = message(message_type, &[&start, "0004", object_type]);
            assert_eq!((broken(raw), &*outcome(ALL, raw)), (vec![], "-"), "{raw}");
            assert_eq!(encoded(&raw.decode().unwrap()).body(), raw.body());
        }
    }
    assert_eq!(broken(message(3, &[SESSION, error, "000c e801 0108 c000020b 2100"])), []);
    assert_eq!(broken(message(3, &[SESSION, error, "0004 0501"])), [Rule::OBJECT_MISPLACED]);
    assert_eq!(outcome(ALL, message(21, &[error, SESSION, "0004 c401", SENDER])), "drop");
    assert_eq!(outcome(ALL, message(4, &[SESSION, "0004 0301", error, FF])), "drop");
}
