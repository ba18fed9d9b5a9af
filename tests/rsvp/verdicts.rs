//! Each rule's own inputs, and the cases in `testdata/edges-rsvp.tsv`.
//!
//! `mutants/` runs this file too, so it uses no feature of the crate.

use mpls_wire::rsvp::object::{AttributeBit, AttributeTlvType, RsvpHop};
use mpls_wire::rsvp::{
    EncodeMessage, Error, Message, ObjectClass, RawMessage, Receiver, Rule, Verdict,
};
use mpls_wire::{Level, Support};

use crate::hex;

/// A message with this body, and no checksum.
pub(crate) fn framed(message_type: u8, body: &[u8]) -> RawMessage<'static> {
    let [high, low] = u16::try_from(8 + body.len()).unwrap().to_be_bytes();
    RawMessage::parse([&[0x10, message_type, 0, 0, 255, 0, high, low], body].concat().leak())
        .unwrap()
}

/// What comes of `raw`, in the words of the table: `-`, `drop` or `CODE/VALUE`.
pub(crate) fn outcome(receiver: Receiver<'_>, raw: RawMessage<'_>) -> String {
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
            let reply = error.reply(raw, RsvpHop::new([192, 0, 2, 4], 0)).unwrap();
            RawMessage::parse(reply.encode(&mut [0; 4096]).unwrap()).unwrap();
            answer(error)
        }
    }
}

/// Each rule, with a message that breaks it and one that just keeps it.
pub(crate) fn inputs() -> impl Iterator<Item = (Rule, Vec<u8>, Vec<u8>)> {
    include_str!("../../testdata/rules-rsvp.tsv").lines().skip(1).map(|row| {
        let [rule, breaks, keeps] = Vec::from_iter(row.split('\t'))[..] else { panic!("{row}") };
        (
            rule.parse().unwrap_or_else(|_| panic!("no rule is named {rule}")),
            hex(breaks),
            hex(keeps),
        )
    })
}

pub(crate) fn broken(raw: RawMessage<'_>) -> Vec<Rule> {
    raw.violations().map(|violation| violation.rule()).collect()
}

#[test]
fn each_rule_has_its_inputs() {
    assert_eq!(Vec::from_iter(inputs().map(|(rule, ..)| rule)), Rule::ALL);
}

#[test]
fn an_input_breaks_just_its_rule_and_its_twin_none() {
    let mut wrong = Vec::new();
    for (rule, breaks, keeps) in inputs() {
        // A wrong header is met within a Bundle.
        let raw = RawMessage::parse(&breaks).unwrap_or_else(|_| framed(12, &breaks));
        let found = (broken(raw), broken(RawMessage::parse(&keeps).unwrap()));
        if found != (vec![rule], vec![]) {
            wrong.push(format!("{rule}: {found:?}"));
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_receiver_refuses_an_error_with_its_answer_and_accepts_a_warning() {
    let stack =
        Receiver::new().with_required_attributes(&[AttributeTlvType::FLAGS], &[AttributeBit(3)]);
    for (rule, breaks, keeps) in inputs() {
        assert_eq!(outcome(stack, RawMessage::parse(&keeps).unwrap()), "-", "{rule}");
        let raw = RawMessage::parse(&breaks).unwrap_or_else(|_| framed(12, &breaks));
        let (found, violation) = (outcome(stack, raw), raw.violations().next().unwrap());
        match (rule.level(), rule.answer()) {
            (Level::Error, answer) => {
                let expected = answer.map(|it| format!("{}/{}", it.code.0, it.value));
                assert_eq!(found, expected.unwrap_or("drop".into()), "{rule}");
                assert_eq!(violation.answer(), answer, "{rule}");
            }
            (Level::Note, Some(it)) => {
                assert!(found.starts_with(&format!("{}/", it.code.0)), "{rule}")
            }
            _ if rule == Rule::UNKNOWN_MESSAGE => assert_eq!(found, "drop"),
            (_, answer) => {
                assert_eq!((&*found, answer, violation.answer()), ("-", None, None), "{rule}")
            }
        }
    }
}

/// The table's last three columns for a message, and a stack that lacks some classes.
pub(crate) fn verdicts(bytes: &[u8], lacks: &[ObjectClass]) -> [String; 3] {
    let raw = RawMessage::parse(bytes).unwrap();
    let sound = |message: Message<'_>| {
        assert_eq!(message.encode(&mut [0; 1024]).unwrap(), bytes);
        "ok".to_owned()
    };
    let broken = raw.violations().map(|it| {
        format!("{}@{}{}", it.rule(), it.offset(), it.answer().map_or("", |_| "+answer"))
    });
    let stack = Receiver::new().with_classes(Support::decoded().without(lacks));
    [
        Vec::from_iter(broken).join(" "),
        raw.decode().map_or_else(|error| format!("fault@{}", error.offset()), sound),
        match (stack.receive(raw), outcome(stack, raw)) {
            (Verdict::Process(message), outcome) if outcome == "-" => sound(message),
            (Verdict::Process(_), outcome) => format!("in part: {outcome}"),
            (Verdict::Ignore(error) | Verdict::Notify(error), outcome) => {
                format!("{outcome}@{}", error.offset())
            }
        },
    ]
}

#[test]
fn each_case_has_its_verdicts() {
    let rows = include_str!("../../testdata/edges-rsvp.tsv").lines().skip(1);
    let wrong = Vec::from_iter(rows.filter_map(|row| {
        let [case, message, lacks, ref expected @ ..] = Vec::from_iter(row.split('\t'))[..] else {
            panic!("{row}")
        };
        let lacks = lacks.split_whitespace().map(|it| ObjectClass(it.parse().unwrap()));
        let found = verdicts(&hex(message), &Vec::from_iter(lacks));
        (found != expected).then(|| format!("{case}: {found:?}"))
    }));
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_bundle_that_is_dropped_whole_gets_no_answer() {
    let (_, refused, _) = inputs().find(|(rule, ..)| *rule == Rule::ERO_EMPTY).unwrap();
    let answers = |messages: &[u8]| {
        Vec::from_iter(framed(12, messages).violations().map(|it| (it.rule(), it.answer())))
    };
    assert_eq!(answers(&refused), [(Rule::ERO_EMPTY, Rule::ERO_EMPTY.answer())]);
    // The second message says that it is shorter than its header.
    let with_runt = [refused, hex("10010000ff000004")].concat();
    assert_eq!(answers(&with_runt), [(Rule::ERO_EMPTY, None), (Rule::MESSAGE_LENGTH, None)]);
}
