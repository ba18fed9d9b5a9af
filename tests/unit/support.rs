//! The checks that every element's vector and generator go through.

use core::fmt::{Debug, Display};
use std::collections::BTreeSet;
use std::format;
use std::vec::Vec;

use bumpalo::Bump;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::wire::Generator;

/// The bytes of hex digits, which may have white space between them.
pub(crate) fn hex(text: &str) -> Vec<u8> {
    let digits: Vec<u32> = text
        .chars()
        .filter(|c| !c.is_whitespace())
        .map(|c| c.to_digit(16).expect("a hex digit"))
        .collect();
    assert!(digits.len().is_multiple_of(2), "odd number of digits in {text}");
    digits.chunks(2).map(|pair| (pair[0] * 16 + pair[1]) as u8).collect()
}

/// `bytes` cut at every length, with every bit flipped, and with every byte a little off.
pub(crate) fn damaged(bytes: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let cuts = (0..bytes.len()).map(|length| bytes[..length].to_vec());
    let changes = (0..bytes.len()).flat_map(move |index| {
        let flips = (0..8).map(move |bit| bytes[index] ^ (1 << bit));
        let nudges = [-4, -3, -2, -1, 1, 2, 3, 4].map(|by| bytes[index].wrapping_add_signed(by));
        flips.chain(nudges).chain([0, 0xFF]).map(move |byte| {
            let mut changed = bytes.to_vec();
            changed[index] = byte;
            changed
        })
    });
    cuts.chain(changes)
}

/// Prints and serializes `value`, and checks that no control character but a tree's newlines leaks.
pub(crate) fn show(value: &(impl Display + serde::Serialize)) {
    let (line, tree) = (format!("{value}"), format!("{value:#}"));
    assert!(!line.contains(char::is_control), "{line:?}");
    assert!(!tree.contains(|c: char| c.is_control() && c != '\n'), "{tree:?}");
    serde_json::to_vec(value).expect("serializes");
}

/// What `value` serializes to, read back as a user's test would read it.
pub(crate) fn json_of(value: &impl serde::Serialize) -> serde_json::Value {
    serde_json::from_slice(&serde_json::to_vec(value).unwrap()).unwrap()
}

/// Runs `property` on `cases` generators, always from the same seed.
pub(crate) fn for_generated(cases: u32, property: impl Fn(&mut Generator<'_, '_>)) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(646),
        failure_persistence: None,
        ..Config::default()
    };
    let choices = prop::collection::vec(any::<u8>(), 0..400);
    let outcome = TestRunner::new(config).run(&choices, |choices| {
        property(&mut Generator::new(&Bump::new(), &choices));
        Ok(())
    });
    outcome.unwrap();
}

/// Fails, naming them, if any of a table's rows are not among `seen`.
#[track_caller]
pub(crate) fn assert_covers<K: Ord + Debug>(table: &[K], seen: impl IntoIterator<Item = K>) {
    let seen: BTreeSet<K> = seen.into_iter().collect();
    let missing: Vec<&K> = table.iter().filter(|kind| !seen.contains(kind)).collect();
    assert!(missing.is_empty(), "not covered: {missing:?}");
}
