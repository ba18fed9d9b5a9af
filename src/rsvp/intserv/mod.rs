//! The Integrated Services data in SENDER_TSPEC, FLOWSPEC and ADSPEC (RFC 2210, appendix 1).
//!
//! An object holds a [`Fragment`] for each service, and a fragment holds [`Parameter`]s.

mod bucket;
mod fragment;
pub(crate) mod parameter;
pub(crate) mod spec;

pub use bucket::{Rspec, TokenBucket};
pub use fragment::{Fragment, Service};
pub use parameter::{Parameter, ParameterFlags, ParameterType, ParameterValue};

use crate::wire::*;

/// Reads the header that all three levels have, 2 bytes and a length in words, and what it covers.
#[inline(always)]
fn split_block(input: &[u8]) -> Parsed<'_, ([u8; 2], &[u8])> {
    let (rest, (head, words)) = next::<(_, u16)>(input)?;
    let (rest, contents) = take(rest, 4 * usize::from(words))?;
    Ok((rest, (head, contents)))
}

/// Writes `head`, the length of `contents` in words, and `contents`.
fn write_block(
    out: &mut Writer<'_>,
    head: [u8; 2],
    contents: impl Encode,
) -> Result<(), BuildError> {
    out.put((head, 0_u16))?;
    let start = out.position();
    out.put(contents)?;
    let length = out.position() - start;
    require(length.is_multiple_of(4), "a parameter's length is a multiple of 4")?;
    out.patch(start - 2, &fit("a length in words", length / 4, u16::MAX)?.to_be_bytes());
    Ok(())
}
