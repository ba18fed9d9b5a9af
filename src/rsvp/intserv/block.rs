//! The header that an object, a fragment and a parameter all have.

use crate::wire::{BuildError, Encode, Parsed, Writer, fit, next, require, take};

/// Reads the header that all three levels have, 2 bytes and a length in words, and what it covers.
#[inline]
pub(super) fn split_block(input: &[u8]) -> Parsed<'_, ([u8; 2], &[u8])> {
    let (rest, (head, words)) = next::<(_, u16)>(input)?;
    let (rest, contents) = take(rest, 4 * usize::from(words))?;
    Ok((rest, (head, contents)))
}

/// Two bytes and what follows their length, to be written.
pub(crate) struct Block<T>(pub(crate) [u8; 2], pub(crate) T);

impl<T: Encode> Encode for Block<T> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let Self([first, second], contents) = self;
        let start = out.skip(4);
        out.put(contents)?;
        let length = out.since(start) - 4;
        require(length.is_multiple_of(4), "a parameter's length is a multiple of 4")?;
        let [high, low] = fit("a length in words", length / 4, u16::MAX)?.to_be_bytes();
        out.patch(start, &[*first, *second, high, low]);
        Ok(())
    }
}
