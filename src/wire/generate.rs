//! Making valid values from a fuzzer's bytes.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use core::ops::RangeInclusive;

use alloc::vec::Vec;
use arbitrary::Unstructured;
use arbitrary::unstructured::Int;
use bumpalo::Bump;

use super::alike::for_each_type;
use super::list::List;

/// A value that can be made up, as a conforming sender would build it.
pub(crate) trait Generate<'a>: Sized {
    fn generate(g: &mut Generator<'a, '_>) -> Self;
}

/// A source of choices, and an arena for the slices that generated elements borrow.
///
/// It never fails: once the bytes run out, each choice is its first.
pub(crate) struct Generator<'a, 'u> {
    arena: &'a Bump,
    choices: Unstructured<'u>,
}

impl<'a, 'u> Generator<'a, 'u> {
    pub(crate) fn new(arena: &'a Bump, choices: &'u [u8]) -> Self {
        Self { arena, choices: Unstructured::new(choices) }
    }

    pub(crate) fn any<T: Generate<'a>>(&mut self) -> T {
        T::generate(self)
    }

    pub(crate) fn within<T: Int>(&mut self, range: RangeInclusive<T>) -> T {
        let first = *range.start();
        self.choices.int_in_range(range).unwrap_or(first)
    }

    pub(crate) fn pick<T: Copy>(&mut self, options: &[T]) -> Option<T> {
        self.choices.choose(options).ok().copied()
    }

    pub(crate) fn one_of<T: Copy, const N: usize>(&mut self, options: [T; N]) -> T {
        const { assert!(N > 0) };
        #[allow(clippy::indexing_slicing, reason = "the index is below N")]
        options[self.within(0..=N - 1)]
    }

    /// `count` items, each from `item`.
    pub(crate) fn slice_with<T: Copy>(
        &mut self,
        count: RangeInclusive<usize>,
        mut item: impl FnMut(&mut Self) -> T,
    ) -> &'a [T] {
        let items: Vec<T> = (0..self.within(count)).map(|_| item(self)).collect();
        self.keep(&items)
    }

    pub(crate) fn slice<T: Generate<'a> + Copy>(
        &mut self,
        count: RangeInclusive<usize>,
    ) -> &'a [T] {
        self.slice_with(count, Self::any)
    }

    pub(crate) fn list<T: Generate<'a> + Copy>(
        &mut self,
        count: RangeInclusive<usize>,
    ) -> List<'a, T> {
        List::new(self.slice(count))
    }

    /// Copies `items` to where they live as long as the generated value.
    pub(crate) fn keep<T: Copy>(&self, items: &[T]) -> &'a [T] {
        self.arena.alloc_slice_copy(items)
    }
}

/// Runs `make` on a generator that draws its choices from `input`.
pub(crate) fn with_generator<T>(
    input: &mut Unstructured<'_>,
    make: impl FnOnce(&mut Generator<'_, '_>) -> arbitrary::Result<T>,
) -> arbitrary::Result<T> {
    let arena = Bump::new();
    let mut generator = Generator::new(&arena, input.peek_bytes(input.len()).unwrap_or_default());
    let made = make(&mut generator);
    input.bytes(input.len() - generator.choices.len())?;
    made
}

for_each_type!(This in [bool, u8, u16, u32, u64, u128] {
    impl<'a> Generate<'a> for This {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            g.choices.arbitrary().unwrap_or_default()
        }
    }
});

impl<'a> Generate<'a> for Ipv4Addr {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::from_bits(g.any())
    }
}

impl<'a> Generate<'a> for Ipv6Addr {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::from_bits(g.any())
    }
}

impl<'a> Generate<'a> for IpAddr {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() { Self::V6(g.any()) } else { Self::V4(g.any()) }
    }
}

impl<'a, T: Generate<'a>> Generate<'a> for Option<T> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        g.any::<bool>().then(|| g.any())
    }
}

impl<'a, T: Generate<'a>, const N: usize> Generate<'a> for [T; N] {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        core::array::from_fn(|_| g.any())
    }
}
