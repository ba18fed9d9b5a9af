//! The checksum of a message (RFC 2205, section 3.1.1).

use core::fmt;

use crate::wire::serialized_as_text;

/// What a received message's checksum says. None of these stops it from being decoded.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Checksum {
    /// It matches the message.
    Valid,
    /// It does not match the message.
    Invalid,
    /// It is 0: the sender computed none.
    Absent,
}

impl fmt::Display for Checksum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Valid => "valid",
            Self::Invalid => "invalid",
            Self::Absent => "absent",
        })
    }
}

serialized_as_text!(Checksum);

/// A one's complement sum, with its carries not yet folded in. Such a sum is the same in either byte
/// order, so it is kept little-endian, which most machines need not swap.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Sum(u64);

impl Sum {
    /// Adds `bytes`, which start at an even offset of a message.
    #[inline]
    pub(crate) fn with(self, bytes: &[u8]) -> Self {
        let (words, tail) = bytes.as_chunks();
        let last = tail.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
        Self(
            self.0
                + last
                + words.iter().map(|&word| u64::from(u32::from_le_bytes(word))).sum::<u64>(),
        )
    }

    /// The sum of the first `length` of `bytes`, after which they are all 0. Going on into the
    /// zeros spares it the odd bytes at the end.
    #[inline]
    pub(crate) fn of_padded(bytes: &[u8], length: usize) -> Self {
        let mut lanes = [0; 4];
        for block in bytes.as_chunks::<32>().0.iter().take(length.div_ceil(32)) {
            for (lane, &pair) in lanes.iter_mut().zip(block.as_chunks().0) {
                let pair = u64::from_le_bytes(pair);
                *lane += (pair >> 32) + (pair & 0xFFFF_FFFF);
            }
        }
        Self(lanes.iter().sum())
    }

    /// Whether a message with this sum, checksum included, is intact.
    #[inline]
    pub(crate) const fn is_intact(self) -> bool {
        self.0.is_multiple_of(0xFFFF)
    }

    /// The checksum of a message that has this sum without one. It is never 0, which would mean
    /// absent: 0xFFFF is the same number in one's complement.
    #[inline]
    pub(crate) const fn checksum(self) -> [u8; 2] {
        let [first, second, ..] = (0xFFFF - self.0 % 0xFFFF).to_le_bytes();
        [first, second]
    }
}
