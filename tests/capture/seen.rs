//! What a reader gives, in the forms that tests compare.

use std::io::{self, Read};

use mpls_wire::capture::{Error, ErrorKind, NoteKind, Reader, Record};
use mpls_wire::ldp::StatusCode;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

#[derive(Debug, Default)]
pub struct Seen {
    pub records: Vec<Record>,
    pub errors: Vec<Error>,
}

impl<I: Iterator<Item = Result<Record, Error>>> From<I> for Seen {
    fn from(items: I) -> Self {
        let mut seen = Self::default();
        for item in items {
            match item {
                Ok(record) => seen.records.push(record),
                Err(error) => seen.errors.push(error),
            }
        }
        seen
    }
}

impl Seen {
    /// Each LDP message's ID, and the first word of each RSVP message's first object.
    pub fn ids(&self) -> Vec<u32> {
        let id = |record: &Record| match record.ldp() {
            Some(message) => message.id().0,
            None => u32::from_be_bytes(record.as_bytes()[12..16].try_into().unwrap()),
        };
        self.records.iter().map(id).collect()
    }

    pub fn frames(&self) -> Vec<u64> {
        self.records.iter().map(|record| record.origin().frame.unwrap()).collect()
    }

    /// Each error with its frame, or 0 if it has none.
    pub fn faults(&self) -> Vec<(u64, ErrorKind)> {
        let fault = |error: &Error| (error.origin().frame.unwrap_or(0), error.kind().clone());
        self.errors.iter().map(fault).collect()
    }
}

pub fn read(file: &[u8]) -> Seen {
    Reader::new(file).into()
}

/// The IDs of a file's messages, and its notes in words. It must have no fault.
#[track_caller]
pub fn noted(file: &[u8]) -> (Vec<u32>, Vec<String>) {
    let mut reader = Reader::new(file);
    let seen = Seen::from(&mut reader);
    assert_eq!(seen.faults(), []);
    (seen.ids(), reader.notes().iter().map(ToString::to_string).collect())
}

/// The kind and the count of each of a file's notes.
pub fn notes(file: &[u8]) -> Vec<(NoteKind, u64)> {
    let mut reader = Reader::new(file);
    reader.by_ref().for_each(drop);
    reader.notes().iter().map(|note| (note.kind, note.count)).collect()
}

/// The messages of a file that must have no fault.
#[track_caller]
pub fn ids(file: &[u8]) -> Vec<u32> {
    let seen = read(file);
    assert_eq!(seen.faults(), []);
    seen.ids()
}

/// What a reader gives before it would wait, if `file` were what a live pipe has had so far.
pub fn before_more_input(file: &[u8]) -> Seen {
    struct Waits<'a>(&'a std::cell::Cell<bool>);

    impl Read for Waits<'_> {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            self.0.set(true);
            Ok(0)
        }
    }

    let waited = false.into();
    Reader::new(file.chain(Waits(&waited))).take_while(|_| !waited.get()).into()
}

pub fn status(error: &Error) -> Option<StatusCode> {
    match error.kind() {
        ErrorKind::Ldp(error) => Some(error.status()),
        _ => None,
    }
}

/// Runs `test` on values of `strategy`, always from the same seed. `PROPTEST_CASES` sets how many.
pub fn property<S: Strategy>(strategy: S, test: impl Fn(S::Value)) {
    let rng_seed = RngSeed::Fixed(646);
    let config = Config { rng_seed, failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        test(value);
        Ok(())
    });
    outcome.unwrap();
}
