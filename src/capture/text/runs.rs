//! The runs of hex that stand among words.

use alloc::vec::Vec;

use super::plain;
use crate::capture::bare::shape;

/// Less hex than this among words is an address or a number.
pub const FEWEST_SKIPPED: usize = 17;

/// Whether a run may start at `at`: a hex digit that is inside no word or dotted number.
pub fn starts_at(text: &[u8], at: usize) -> bool {
    let before = at.checked_sub(1).and_then(|before| text.get(before));
    text.get(at).is_some_and(u8::is_ascii_hexdigit)
        && before.is_none_or(|&c| !c.is_ascii_alphanumeric() && c != b'.')
}

/// The bytes of each run in `text`.
fn all(text: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let mut next = 0;
    core::iter::from_fn(move || {
        let at = (next..text.len()).find(|&at| starts_at(text, at))?;
        let (bytes, rest) = plain::leading(text.get(at..)?);
        next = (text.len() - rest.len()).max(at + 1);
        Some(bytes)
    })
}

/// Appends the runs of `text` that begin something, and counts the bytes of the other long ones.
pub fn read(text: &[u8], out: &mut Vec<u8>) -> usize {
    let mut skipped = 0;
    for bytes in all(text) {
        if shape::begins_anything(&bytes) {
            out.extend(bytes);
        } else if bytes.len() >= FEWEST_SKIPPED {
            skipped += bytes.len();
        }
    }
    skipped
}

/// Counts the bytes of the PDUs and messages in a comment, which may be a prompt's command.
pub fn in_comment(text: &[u8]) -> usize {
    all(text).filter(|bytes| shape::by_version_and_type(bytes).is_some()).map(|it| it.len()).sum()
}
