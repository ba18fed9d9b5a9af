//! Each rule of `testdata/rules-ldp.tsv`, on an input that breaks it and one that just keeps it.

use std::collections::BTreeSet;

use mpls_wire::ldp::{CrLdp, Dialect, Error, MaxPduLength, Pdu, Receiver, StatusCode, Verdict};

use crate::{hex, sender};

struct Rule {
    name: &'static str,
    level: &'static str,
    answer: &'static str,
    breaks: &'static str,
    keeps: &'static str,
    dialect: Dialect,
}

fn rules() -> impl Iterator<Item = Rule> {
    include_str!("../../testdata/rules-ldp.tsv").lines().skip(1).map(|line| {
        let columns: Vec<_> = line.split('\t').collect();
        let [name, level, spec, answer, text, breaks, keeps, dialect] = columns[..] else {
            panic!("{line}")
        };
        assert!(![spec, answer, text, breaks, keeps].contains(&""), "{name}");
        let dialect = match dialect {
            "" => Dialect::new(),
            "draft-00" => Dialect::new().with_cr_ldp(CrLdp::Draft00),
            "flat-feedback" => Dialect::new().with_flat_feedback(true),
            _ => panic!("{name}: {dialect}"),
        };
        Rule { name, level, answer, breaks, keeps, dialect }
    })
}

#[derive(Debug, PartialEq)]
enum Outcome {
    Accepted,
    Dropped,
    Answered(StatusCode),
}

impl Rule {
    /// What a stack does with `input`, on a session with the smallest maximum PDU length.
    fn outcome(&self, input: &str) -> Outcome {
        let (bytes, receiver) = (hex(input), Receiver::new().with_dialect(self.dialect));
        let receive = || -> Result<Outcome, Error> {
            let pdu = Pdu::parse(&bytes)?;
            let peer = if self.name == "ldp-identifier" { sender() } else { pdu.ldp_id() };
            receiver.check_pdu(pdu, peer, MaxPduLength(256))?;
            for raw in pdu.messages() {
                match receiver.receive(raw?) {
                    Verdict::Process(_) => {}
                    Verdict::Ignore(_) => return Ok(Outcome::Dropped),
                    Verdict::Notify(error) => return Err(error),
                }
            }
            Ok(Outcome::Accepted)
        };
        receive().unwrap_or_else(|error| Outcome::Answered(error.status()))
    }

    fn refusal(&self) -> Outcome {
        macro_rules! status {
            ($($constant:ident)+) => {
                match self.answer {
                    "drop" => Outcome::Dropped,
                    $(stringify!($constant) => Outcome::Answered(StatusCode::$constant),)+
                    other => panic!("{}: {other}", self.name),
                }
            };
        }
        status!(
            BAD_EXPLICIT_ROUTING_TLV BAD_LDP_IDENTIFIER BAD_MESSAGE_LENGTH BAD_PDU_LENGTH
            BAD_PROTOCOL_VERSION BAD_STRICT_NODE BAD_TLV_LENGTH DRAFT_00_BAD_CR_TLV
            INVALID_EXP_PHB_MAPPING LOOP_DETECTED MALFORMED_TLV_VALUE MISSING_MESSAGE_PARAMETERS
            SESSION_REJECTED_LABEL_RANGE TRAFFIC_PARAMETERS_UNAVAILABLE UNEXPECTED_DIFFSERV_TLV
            UNEXPECTED_FT_CORK UNKNOWN_FEC UNSUPPORTED_ADDRESS_FAMILY ZERO_FT_SEQUENCE_NUMBER
        )
    }

    #[cfg(feature = "capture")]
    fn is_fault(&self, input: &str) -> bool {
        let line = input.replace(' ', "");
        let reader = mpls_wire::capture::Reader::new(line.as_bytes()).with_dialect(self.dialect);
        let records: Vec<_> = reader.collect();
        assert!(!records.is_empty(), "{}", self.name);
        records.iter().any(|record| !record.as_ref().is_ok_and(|record| record.check().is_empty()))
    }
}

/// Fails with the name of every rule that is not `right`.
#[track_caller]
fn assert_each(right: impl Fn(&Rule) -> bool) {
    let wrong: Vec<_> = rules()
        .filter(|rule| !right(rule))
        .map(|rule| (rule.name, rule.outcome(rule.breaks), rule.outcome(rule.keeps)))
        .collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn each_rule_has_its_own_name_and_only_an_error_has_an_answer() {
    let names: BTreeSet<_> = rules().map(|rule| rule.name).collect();
    assert_eq!(names.len(), rules().count());
    assert_each(|rule| match rule.level {
        "error" => rule.answer != "-",
        level => matches!(level, "warning" | "note") && rule.answer == "-",
    });
}

#[test]
fn what_keeps_a_rule_is_accepted() {
    assert_each(|rule| rule.outcome(rule.keeps) == Outcome::Accepted);
}

#[test]
fn an_error_is_refused_with_its_answer() {
    assert_each(|rule| rule.level != "error" || rule.outcome(rule.breaks) == rule.refusal());
}

#[test]
fn a_warning_is_not_refused() {
    assert_each(|rule| rule.level != "warning" || rule.outcome(rule.breaks) == Outcome::Accepted);
}

#[cfg(feature = "capture")]
#[test]
fn what_keeps_a_rule_is_no_fault() {
    assert_each(|rule| !rule.is_fault(rule.keeps));
}

#[cfg(feature = "capture")]
#[test]
fn an_error_is_a_fault_and_a_note_is_none() {
    let needs_session = ["ldp-pdu-max-length", "ldp-identifier"];
    assert_each(|rule| match rule.level {
        "error" => rule.is_fault(rule.breaks) != needs_session.contains(&rule.name),
        "note" => !rule.is_fault(rule.breaks),
        _ => true,
    });
}
