//! `Receiver` and the rule check agree on damaged and on generated messages.

use std::sync::LazyLock;

use proptest::collection::vec;
use proptest::prelude::{any, proptest};
use proptest::sample::Index;

use crate::agreement::assert_agreement;
use crate::*;

static SEEDS: LazyLock<Vec<Vec<u8>>> =
    LazyLock::new(|| verdicts::inputs().flat_map(|(_, breaks, keeps)| [breaks, keeps]).collect());

/// Holds `bytes` to the property, with no checksum to stop a receiver, alone and in a Bundle.
fn try_damaged(mut bytes: Vec<u8>, damage: &[(Index, u8)]) {
    for (at, byte) in damage {
        *at.get_mut(&mut bytes) = *byte;
    }
    bytes[2..4].fill(0);
    assert_agreement(framed(12, &bytes));
    RawMessage::parse(&bytes).into_iter().for_each(assert_agreement);
}

/// The bytes of each object of a seed.
fn objects_of(seed: &[u8]) -> Vec<&[u8]> {
    let objects = RawMessage::parse(seed).into_iter().flat_map(|raw| raw.objects().flatten());
    objects.map(|object| &seed[object.offset()..][..4 + object.value().len()]).collect()
}

#[test]
fn they_agree_on_each_input() {
    SEEDS.iter().flat_map(|seed| RawMessage::parse(seed)).for_each(assert_agreement);
}

proptest! {
    #![proptest_config(proptest::test_runner::Config::with_cases(2000))]

    #[test]
    fn they_agree_on_damaged_inputs(seed: Index, damage in vec(any::<(Index, u8)>(), 1..4)) {
        try_damaged(seed.get(&SEEDS).clone(), &damage);
    }

    /// Most rules need a well-formed object in the wrong company, which damage seldom makes.
    #[test]
    fn they_agree_on_mixed_inputs(seed: Index, added in vec(any::<[Index; 3]>(), 1..6)) {
        let seed = seed.get(&SEEDS);
        let mut objects = objects_of(seed);
        for [other, object, at] in added {
            let others = objects_of(other.get(&SEEDS).as_slice());
            if !others.is_empty() {
                objects.insert(at.index(objects.len() + 1), *object.get(&others));
            }
        }
        assert_agreement(framed(seed[1], &objects.concat()));
    }

    #[test]
    fn they_agree_on_any_fixed_filter_flows(picks in vec(any::<Index>(), 0..8)) {
        let (route, bad_route) = ("000c 1501 0108 c0000202 2000", "0008 1501 0100 0000");
        let parts = [
            FLOWSPEC, "0004 0902", "0004 0963", FILTER, FILTER, FILTER, "0004 0a07", LABEL, "0004 1001",
            "0008 1002 00000011", route, bad_route, "0004 7f02",
        ];
        let flows = String::from_iter(picks.iter().map(|pick| *pick.get(&parts)));
        assert_agreement(resv(&[FF, FLOWSPEC, FILTER, &flows]));
    }

    #[test]
    #[cfg(feature = "arbitrary")]
    fn they_agree_on_generated_messages(
        input in vec(any::<u8>(), 0..1024),
        damage in vec(any::<(Index, u8)>(), 0..3),
    ) {
        let generated: ArbitraryMessage = arbitrary::Unstructured::new(&input).arbitrary().unwrap();
        try_damaged(generated.as_bytes().to_vec(), &damage);
    }
}
