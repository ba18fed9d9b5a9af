//! Inputs that break one rule.

use std::collections::{BTreeMap, BTreeSet};

use mpls_wire::fuzz::{Outcome, Steering};
use mpls_wire::ldp::{self, CrLdp, Dialect, LdpId, MessageType, Pdu};
use mpls_wire::{Level, rsvp};

use crate::{PLAIN, ldp_messages};

#[test]
fn every_ldp_rule_can_be_broken_alone() {
    let mut left = BTreeSet::from_iter(ldp::Rule::ALL.iter().copied());
    let default = Dialect::new();
    for dialect in [default, default.with_cr_ldp(CrLdp::Draft00), default.with_flat_feedback(true)]
    {
        let steering = Steering::new(ldp::Receiver::new().with_dialect(dialect));
        let generator = steering.breaking(&Vec::from_iter(left.clone())).unwrap();
        for sample in generator.samples(1).take(12 * generator.rules().count()) {
            let rule = sample.rule().unwrap();
            left.remove(&rule);
            let Ok(pdu) = Pdu::parse(sample.as_bytes()) else {
                assert_eq!(sample.outcome(), Outcome::Answer(rule.answer().unwrap()), "{sample:?}");
                continue;
            };
            let violations = Vec::from_iter(pdu.violations_with(dialect));
            assert!(violations.iter().all(|it| it.rule() == rule), "{sample:?}");
            let expected = match violations.iter().find(|it| it.error().is_some()) {
                Some(refusal) => refusal.answer().map_or(Outcome::Ignore, Outcome::Answer),
                None => Outcome::Process,
            };
            assert!(!violations.is_empty() && sample.outcome() == expected, "{sample:?}");
        }
    }
    assert_eq!(left, BTreeSet::new());
}

#[test]
fn every_rsvp_rule_can_be_broken_alone() {
    let mut left = BTreeSet::from_iter(rsvp::Rule::ALL.iter().copied());
    let generator = Steering::new(rsvp::Receiver::new()).breaking(rsvp::Rule::ALL).unwrap();
    for sample in generator.samples(1).take(10 * left.len()) {
        let rule = sample.rule().unwrap();
        left.remove(&rule);
        let violations = Vec::from_iter(
            rsvp::RawMessage::parse(sample.as_bytes()).iter().flat_map(|raw| raw.violations()),
        );
        assert!(violations.iter().all(|it| it.rule() == rule), "{sample:?}");
        match (violations.iter().find_map(|it| it.answer()), rule.level()) {
            (Some(answer), _) => {
                assert_eq!(sample.outcome(), Outcome::Answer(answer), "{sample:?}")
            }
            (None, Level::Error) => assert_eq!(sample.outcome(), Outcome::Ignore, "{sample:?}"),
            (None, Level::Warning) => assert_eq!(sample.outcome(), Outcome::Process, "{sample:?}"),
            (None, Level::Note) => {
                assert!(!matches!(sample.outcome(), Outcome::Answer(_)), "{sample:?}")
            }
        }
    }
    assert_eq!(left, BTreeSet::new());
}

#[test]
fn a_rule_is_broken_in_each_message_that_can_and_in_many_ways() {
    let id = LdpId::new([203, 0, 113, 7], 0);
    let generator =
        Steering::new(PLAIN).with_ldp_id(id).breaking(&[ldp::Rule::LABEL_20_BITS]).unwrap();
    let mut inputs = BTreeMap::<_, BTreeSet<_>>::new();
    for sample in generator.samples(2).take(200) {
        assert_eq!(Pdu::parse(sample.as_bytes()).unwrap().ldp_id(), id);
        inputs
            .entry(ldp_messages(sample.as_bytes())[0].message_type())
            .or_default()
            .insert(sample.as_bytes().to_vec());
    }
    for message in
        [MessageType::LABEL_MAPPING, MessageType::LABEL_WITHDRAW, MessageType::LABEL_RELEASE]
    {
        assert!(inputs[&message].len() >= 5, "{message}");
    }
}

#[test]
fn steering_leaves_out_the_rules_and_messages_that_a_stack_lacks() {
    let releases = Steering::new(PLAIN).with_messages(&[MessageType::LABEL_RELEASE]);
    let generator = releases.breaking(ldp::Rule::ALL).unwrap();
    let rules = BTreeSet::from_iter(generator.rules());
    for rule in
        [ldp::Rule::VERSION, ldp::Rule::TLV_LENGTH, ldp::Rule::TLV_MISSING, ldp::Rule::UNKNOWN_TLV]
    {
        assert!(rules.contains(&rule), "{rule}");
    }
    assert!(!rules.contains(&ldp::Rule::KEEPALIVE_ZERO) && !rules.contains(&ldp::Rule::PW_ID_ZERO));
    assert!(
        generator
            .samples(3)
            .take(200)
            .all(|sample| sample.as_bytes()[10..12] == [4, 3] || sample.as_bytes()[10] > 0x7F)
    );
}
