//! Generators as proptest strategies.

use mpls_wire::fuzz::{Generator, Sample, Steering, Target};
use mpls_wire::{ldp, rsvp};
use proptest::test_runner::{Config, RngAlgorithm, TestCaseError, TestError, TestRng, TestRunner};

use crate::ldp_messages;

/// The sample that proptest reports for a stack that fails on what `is_fatal` picks out.
fn least<R: Target>(
    generator: &Generator<R>,
    seed: u8,
    is_fatal: impl Fn(&[u8]) -> bool,
) -> Sample<R> {
    let config = Config { failure_persistence: None, cases: 2000, ..Config::default() };
    let run = |sample: Sample<R>| {
        if is_fatal(sample.as_bytes()) { Err(TestCaseError::fail("fatal")) } else { Ok(()) }
    };
    match TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]))
        .run(generator, run)
    {
        Err(TestError::Fail(_, sample)) => sample,
        other => panic!("{other:?}"),
    }
}

fn tlv_types(bytes: &[u8]) -> Vec<Vec<u16>> {
    let types =
        |raw: &ldp::RawMessage| Vec::from_iter(raw.tlvs().map(|tlv| tlv.unwrap().tlv_type().0));
    ldp_messages(bytes).iter().map(types).collect()
}

#[test]
fn a_failure_shrinks_to_one_message_with_no_needless_element_and_prints_as_a_tree() {
    let generator =
        Steering::new(ldp::Receiver::new()).with_specs(&["5036", "3988"]).valid().unwrap();
    for seed in 0..10 {
        let sample = least(&generator, seed, |bytes| {
            tlv_types(bytes).iter().any(|it| it.contains(&0x601) && it.contains(&0x200))
        });
        // The mapping of a CR-LSP needs the ID of its request.
        let needed: &[u16] = match format!("{sample:?}").contains("FEC: CR-LSP") {
            true => &[0x100, 0x200, 0x600, 0x601],
            false => &[0x100, 0x200, 0x601],
        };
        assert_eq!(tlv_types(sample.as_bytes()), [needed], "{sample:?}");
        let hex = String::from_iter(sample.as_bytes().iter().map(|byte| format!("{byte:02x}")));
        let printed = format!("{sample:?}");
        assert!(
            printed.starts_with(&format!("valid; expected: Process\n{hex}\nLabel Mapping")),
            "{printed}"
        );
        assert!(printed.contains("\n  MTU"), "{printed}");
    }
}

#[test]
fn a_broken_sample_shrinks_and_stays_broken() {
    let generator =
        Steering::new(rsvp::Receiver::new()).breaking(&[rsvp::Rule::CLASS_TYPE_ZERO]).unwrap();
    let classes = |bytes: &[u8]| {
        Vec::from_iter(
            rsvp::RawMessage::parse(bytes).unwrap().objects().map(|it| it.unwrap().class().0),
        )
    };
    let sample = least(&generator, 0, |bytes| classes(bytes).contains(&21));
    let mut found = classes(sample.as_bytes());
    found.sort_unstable();
    assert_eq!(
        (sample.rule(), found),
        (Some(rsvp::Rule::CLASS_TYPE_ZERO), vec![1, 3, 5, 19, 21, 66])
    );
}
