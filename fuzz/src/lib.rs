//! What the fuzz targets assert.

pub mod ldp;
pub mod rsvp;

use std::fmt::Display;

use mpls_wire::BuildError;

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
