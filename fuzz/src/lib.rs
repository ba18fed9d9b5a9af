//! What the fuzz targets assert.

pub mod ldp;
pub mod rsvp;

use std::fmt::Display;

use mpls_wire::BuildError;
use mpls_wire::fuzz::Generator;
use mpls_wire::ldp::{Pdu, Receiver, StatusCode, Verdict};

/// Stands in for a user's stack: the status that it answers `pdu` with.
pub fn your_stack(pdu: &[u8]) -> Option<StatusCode> {
    let receive = || {
        Pdu::parse(pdu)?.messages().try_for_each(|raw| match Receiver::new().receive(raw?) {
            Verdict::Notify(error) => Err(error),
            Verdict::Process(_) | Verdict::Ignore(_) => Ok(()),
        })
    };
    receive().err().map(|error| error.status())
}

/// Changes an input element by element, and every other time byte by byte.
pub fn mutate(
    generator: &Generator<impl mpls_wire::fuzz::Target>,
    data: &mut [u8],
    size: usize,
    max_size: usize,
    seed: u32,
) -> usize {
    match seed % 2 {
        0 => generator.mutate(data, size, max_size, seed),
        _ => libfuzzer_sys::fuzzer_mutate(data, size, max_size),
    }
}

/// Prints and serializes `value`, which must not let the sender's bytes drive a terminal.
pub fn show(value: &(impl Display + serde::Serialize)) {
    assert!(!format!("{value}").contains(char::is_control));
    assert!(!format!("{value:#}").contains(|c: char| c.is_control() && c != '\n'));
    serde_json::to_writer(std::io::sink(), value).expect("serializes");
}

/// Runs `build` on a buffer of `size` bytes: it writes `expected` and no more, or fails for lack of
/// room and writes nothing.
pub fn all_or_nothing(
    size: usize,
    expected: &[u8],
    build: impl FnOnce(&mut [u8]) -> Result<usize, BuildError>,
) {
    let mut buffer = vec![0xA5; size];
    let written = match build(&mut buffer) {
        Ok(written) => written,
        Err(error) => {
            assert!(
                matches!(error, BuildError::BufferTooSmall { .. }) && size < expected.len(),
                "{error}"
            );
            0
        }
    };
    assert!(written == 0 || buffer[..written] == *expected);
    assert!(buffer[written..].iter().all(|&byte| byte == 0xA5));
}
