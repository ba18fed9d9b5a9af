//! A set of small numbers, which keeps a search for repeats linear without an allocator.

/// Holds the numbers below `64 * WORDS`, and never a larger one.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BitSet<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> BitSet<WORDS> {
    pub(crate) const EMPTY: Self = Self([0; WORDS]);

    #[inline]
    pub(crate) fn has(&self, number: u16) -> bool {
        self.0.get(usize::from(number / 64)).is_some_and(|word| word >> (number % 64) & 1 != 0)
    }

    /// Adds `number`, and tells whether it is new.
    #[inline]
    pub(crate) fn insert(&mut self, number: u16) -> bool {
        let is_new = !self.has(number);
        if let Some(word) = self.0.get_mut(usize::from(number / 64)) {
            *word |= 1 << (number % 64);
        }
        is_new
    }

    #[inline]
    pub(crate) fn remove(&mut self, number: u16) {
        if let Some(word) = self.0.get_mut(usize::from(number / 64)) {
            *word &= !(1 << (number % 64));
        }
    }

    /// Takes out the smallest number.
    #[inline]
    pub(crate) fn pop(&mut self) -> Option<u16> {
        let (word, base) = self.0.iter_mut().zip((0..).step_by(64)).find(|it| *it.0 != 0)?;
        let bit = u16::try_from(word.trailing_zeros()).ok()?;
        *word &= *word - 1;
        Some(base + bit)
    }
}

impl<const WORDS: usize> Default for BitSet<WORDS> {
    #[inline]
    fn default() -> Self {
        Self::EMPTY
    }
}

#[cfg(test)]
mod tests {
    use super::BitSet;

    #[test]
    fn it_holds_what_fits_and_gives_it_back_in_order() {
        let mut set = BitSet::<2>::EMPTY;
        let added = [127, 64, 0, 63, 64, 5, 128].map(|number| set.insert(number));
        assert_eq!(added, [true, true, true, true, false, true, true]);
        set.remove(5);
        assert!(set.has(63) && !set.has(5) && !set.has(128));
        assert!(core::iter::from_fn(|| set.pop()).eq([0, 63, 64, 127]));
    }
}
