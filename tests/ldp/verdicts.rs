//! Each rule's own inputs, and the cases in `testdata/edges-ldp.tsv`.
//!
//! `mutants/` runs this file too, so it uses no feature of the crate.

use mpls_wire::ldp::fec::FecType;
use mpls_wire::ldp::{
    Dialect, EncodeMessage, Error, Message, Pdu, Receiver, Rule, StatusCode, TlvType, Verdict,
    Violation,
};
use mpls_wire::{AddressFamily, Level, Support};

use crate::hex;
use crate::rule_inputs::{Inputs, inputs, named};

/// The violations of a PDU. A fault in its header has none, as there is no `Pdu` to ask.
pub fn violations(bytes: &[u8], dialect: Dialect) -> Result<Vec<Violation>, Error> {
    Ok(Pdu::parse(bytes)?.violations_with(dialect).collect())
}

pub fn names(violations: impl Iterator<Item = Violation>) -> Vec<&'static str> {
    violations.map(|violation| violation.rule().name()).collect()
}

#[derive(Debug, PartialEq)]
enum Outcome {
    Accepted,
    Dropped,
    Answered(StatusCode),
}

fn outcome(bytes: &[u8], dialect: Dialect) -> Outcome {
    let receive = || -> Result<Outcome, Error> {
        for raw in Pdu::parse(bytes)?.messages() {
            match Receiver::new().with_dialect(dialect).receive(raw?) {
                Verdict::Process(_) => {}
                Verdict::Ignore(_) => return Ok(Outcome::Dropped),
                Verdict::Notify(error) => return Err(error),
            }
        }
        Ok(Outcome::Accepted)
    };
    receive().unwrap_or_else(|error| Outcome::Answered(error.status()))
}

/// Fails with every rule for which `found` is not `expected`.
#[track_caller]
pub fn assert_each<T: PartialEq + std::fmt::Debug>(found_and_expected: impl Fn(&Inputs) -> (T, T)) {
    let wrong: Vec<_> = inputs()
        .iter()
        .map(|inputs| (inputs.rule, found_and_expected(inputs)))
        .filter(|(_, (found, expected))| found != expected)
        .map(|(rule, (found, _))| format!("{rule}: {found:?}"))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn each_rule_has_its_inputs_and_a_name_of_its_own() {
    assert_eq!(Vec::from_iter(inputs().iter().map(|inputs| inputs.rule)), Rule::ALL);
}

#[test]
fn an_input_breaks_just_its_rule() {
    let of_header = [Rule::VERSION, Rule::PDU_LENGTH, Rule::PDU_TRUNCATED];
    assert_each(|Inputs { rule, breaks, dialect, .. }| {
        let found = violations(breaks, *dialect).ok().map(|all| names(all.into_iter()));
        (found, (!of_header.contains(rule)).then(|| vec![rule.name()]))
    });
}

#[test]
fn what_keeps_a_rule_breaks_none_and_is_accepted() {
    assert_each(|Inputs { keeps, dialect, .. }| {
        let broken = names(violations(keeps, *dialect).unwrap().into_iter());
        ((broken, outcome(keeps, *dialect)), (vec![], Outcome::Accepted))
    });
}

#[test]
fn a_receiver_gives_the_answer_of_the_rule_and_accepts_a_warning() {
    assert_each(|Inputs { rule, breaks, dialect, .. }| {
        let expected = match (rule.level(), rule.answer()) {
            (Level::Warning, _) | (Level::Note, None) => Outcome::Accepted,
            (_, None) => Outcome::Dropped,
            (_, Some(status)) => Outcome::Answered(status),
        };
        (outcome(breaks, *dialect), expected)
    });
}

/// The table's last three columns for a PDU of one message, and a stack that lacks some TLVs.
pub fn verdicts(bytes: &[u8], dialect: Dialect, lacks: &[TlvType]) -> [String; 3] {
    let pdu = Pdu::parse(bytes).unwrap();
    let raw = pdu.messages().next().unwrap().unwrap();
    let fault = |error: Error| format!("{}@{}", error.status(), error.offset());
    let sound = |message: Message<'_>| {
        assert_eq!(message.encode_with(&mut [0; 1024], dialect).unwrap(), raw.as_bytes());
        "ok".to_owned()
    };
    let broken = pdu.violations_with(dialect).map(|it| {
        format!("{}@{}{}", it.rule(), it.offset(), it.answer().map_or("", |_| "+answer"))
    });
    let stack = Receiver::new().with_dialect(dialect).with_tlvs(Support::decoded().without(lacks));
    [
        Vec::from_iter(broken).join(" "),
        raw.decode_with(dialect).map_or_else(fault, sound),
        match stack.receive(raw) {
            Verdict::Process(message) => sound(message),
            Verdict::Ignore(error) => format!("drop: {}", fault(error)),
            Verdict::Notify(error) => fault(error),
        },
    ]
}

#[test]
fn each_case_has_its_verdicts() {
    let rows = include_str!("../../testdata/edges-ldp.tsv").lines().skip(1);
    let wrong = Vec::from_iter(rows.filter_map(|row| {
        let [case, pdu, dialect, lacks, ref expected @ ..] = Vec::from_iter(row.split('\t'))[..]
        else {
            panic!("{row}")
        };
        let lacks = Vec::from_iter(
            lacks.split_whitespace().map(|it| TlvType(u16::from_str_radix(it, 16).unwrap())),
        );
        let found = verdicts(&hex(pdu), named(dialect), &lacks);
        (found != expected).then(|| format!("{case}: {found:?}"))
    }));
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_message_on_its_own_breaks_what_it_does_in_its_pdu() {
    let of_wildcard = inputs().iter().find(|it| it.rule == Rule::WILDCARD_ALONE).unwrap();
    let pdu = Pdu::parse(&of_wildcard.breaks).unwrap();
    assert_eq!(names(pdu.violations()), ["ldp-wildcard-alone"]);
    assert!(pdu.messages().next().unwrap().unwrap().violations().eq(pdu.violations()));
}

#[test]
fn a_stack_takes_just_the_fec_types_and_families_that_it_lists() {
    // A Label Request for 192.0.2.0/24.
    let pdu = hex("00010019c00002010000 0401000f00000001 0100000702000118c00002");
    let raw = Pdu::parse(&pdu).unwrap().messages().next().unwrap().unwrap();
    let answer = |fec, family| {
        let (fecs, families) = ([fec], [family]);
        let stack = Receiver::new().with_fecs(Support::only(&fecs));
        match stack.with_address_families(Support::only(&families)).receive(raw) {
            Verdict::Notify(error) => Some(error.status()),
            _ => None,
        }
    };
    assert_eq!(answer(FecType::PREFIX, AddressFamily::IPV4), None);
    assert_eq!(answer(FecType::HOST, AddressFamily::IPV4), Some(StatusCode::UNKNOWN_FEC));
    assert_eq!(
        answer(FecType::PREFIX, AddressFamily::IPV6),
        Some(StatusCode::UNSUPPORTED_ADDRESS_FAMILY)
    );
}
