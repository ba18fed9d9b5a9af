//! How many planted faults each source of inputs finds.

use arbitrary::Unstructured;
use mpls_wire::fuzz::{Outcome, Steering};
use mpls_wire::ldp::{ArbitraryPdu, Dialect, Rule};
use rand::{RngCore, SeedableRng};

use crate::PLAIN;
use crate::plain_stack::{FAULTS, Stack, Stop};

const INPUTS: usize = 2000;

fn random_bytes(length: impl Fn(usize) -> usize) -> impl Iterator<Item = Vec<u8>> {
    let mut random = rand_pcg::Pcg32::seed_from_u64(646);
    (0..INPUTS).map(move |index| {
        let mut bytes = vec![0; length(index)];
        random.fill_bytes(&mut bytes);
        bytes
    })
}

/// How many faults `inputs` reach, which is what a fuzzer that knew every right answer would find,
/// and how many of those are crashes, which need no such knowledge.
fn reached(inputs: &[Vec<u8>]) -> (usize, usize) {
    let shows = |is_it: fn(Result<(), Stop>, Result<(), Stop>) -> bool| {
        let is_shown = |&&fault: &&_| {
            inputs.iter().any(|it| is_it(Stack(Some(fault)).receive(it), Stack(None).receive(it)))
        };
        FAULTS.iter().filter(is_shown).count()
    };
    (shows(|planted, right| planted != right), shows(|planted, _| planted == Err(Stop::Crash)))
}

#[test]
fn the_steered_generators_find_all_ten_and_the_manual_has_the_counts() {
    let steering = Steering::new(PLAIN).with_specs(&["5036"]);
    let (valid, broken) = (steering.valid().unwrap(), steering.breaking(Rule::ALL).unwrap());
    let samples = Vec::from_iter(
        valid.samples(646).zip(broken.samples(646)).flat_map(<[_; 2]>::from).take(INPUTS),
    );
    let differs = |stack: &Stack, sample: &mpls_wire::fuzz::Sample<_>| {
        let expected = match sample.outcome() {
            Outcome::Process => Ok(()),
            Outcome::Ignore => Err(Stop::Drop),
            Outcome::<mpls_wire::ldp::StatusCode>::Answer(status) => Err(Stop::Notify(status.0)),
        };
        stack.receive(sample.as_bytes()) != expected
    };
    let false_alarm = samples.iter().find(|sample| differs(&Stack(None), sample));
    assert!(
        false_alarm.is_none(),
        "{false_alarm:?} {:?}",
        Stack(None).receive(false_alarm.unwrap().as_bytes())
    );
    for fault in FAULTS {
        assert!(samples.iter().any(|sample| differs(&Stack(Some(fault)), sample)), "{fault:?}");
    }

    let unsteered = random_bytes(|_| 512).map(|choices| {
        ArbitraryPdu::in_dialect(&mut Unstructured::new(&choices), Dialect::new())
            .unwrap()
            .as_bytes()
            .to_vec()
    });
    let sources = [
        ("random bytes", Vec::from_iter(random_bytes(|index| index % 128))),
        ("`ArbitraryPdu`, which is not steered", unsteered.collect()),
        (
            "`valid` and `breaking`, in turns",
            samples.iter().map(|it| it.as_bytes().to_vec()).collect(),
        ),
    ];
    let rows = sources
        .map(|(name, inputs)| (name, reached(&inputs)))
        .map(|(name, (all, crashes))| format!("| {name} | {crashes} | {all} |\n"));
    assert!(include_str!("../../docs/fuzzing.md").contains(&rows.concat()), "{}", rows.concat());
}
