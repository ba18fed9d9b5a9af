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
pub trait Generate<'a>: Sized {
    /// Makes one.
    fn generate(g: &mut Generator<'a, '_>) -> Self;
}

/// A source of choices, and an arena for the slices that generated elements borrow.
///
/// It never fails: once the bytes run out, each choice is its first, unless it is
/// [lifelike](Self::lifelike).
#[derive(Debug)]
pub struct Generator<'a, 'u> {
    arena: &'a Bump,
    choices: Unstructured<'u>,
    /// Where a lifelike generator's choices come from once the bytes run out.
    random: Option<Random>,
}

/// SplitMix64. It is written out so that a seed gives the same whatever versions a build resolves.
#[derive(Debug, Clone)]
pub(crate) struct Random(pub(crate) u64);

impl Random {
    pub(crate) const fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }
}

impl<'a, 'u> Generator<'a, 'u> {
    pub(crate) fn new(arena: &'a Bump, choices: &'u [u8]) -> Self {
        Self { arena, choices: Unstructured::new(choices), random: None }
    }

    /// One whose numbers favour their edges, and whose choices go on from `seed` after the bytes.
    pub(crate) fn lifelike(arena: &'a Bump, choices: &'u [u8], seed: u64) -> Self {
        let stir = |seed, &byte: &u8| Random(seed ^ u64::from(byte)).next();
        Self { random: Some(Random(choices.iter().fold(seed, stir))), ..Self::new(arena, choices) }
    }

    pub(crate) fn any<T: Generate<'a>>(&mut self) -> T {
        T::generate(self)
    }

    /// A number in `range`. A range of more than 32 is that of a value, which has edges.
    pub(crate) fn within<T: Int + TryInto<u128>>(&mut self, range: RangeInclusive<T>) -> T {
        let ends = [*range.start(), *range.end()];
        let [first, last] = ends.map(|end| end.try_into().unwrap_or(0));
        match (last.saturating_sub(first) >= 32).then(|| self.edge()).flatten() {
            Some(false) => *range.start(),
            Some(true) => *range.end(),
            None => self.evenly(range),
        }
    }

    /// For a lifelike generator, one time in four: whether to take the upper edge.
    pub(crate) fn edge(&mut self) -> Option<bool> {
        let choice = self.random.is_some().then(|| self.evenly(0..=7_u8))?;
        (choice >= 6).then_some(choice == 7)
    }

    /// A number in `range`, each as likely as any other.
    pub(crate) fn evenly<T: Int>(&mut self, range: RangeInclusive<T>) -> T {
        let first = *range.start();
        match &mut self.random {
            Some(random) if self.choices.is_empty() => {
                let bytes =
                    (u128::from(random.next()) << 64 | u128::from(random.next())).to_be_bytes();
                Unstructured::new(&bytes).int_in_range(range)
            }
            _ => self.choices.int_in_range(range),
        }
        .unwrap_or(first)
    }

    /// True one time in `count`.
    pub(crate) fn one_in(&mut self, count: u8) -> bool {
        self.evenly(1..=count) == count
    }

    pub(crate) fn pick<T: Clone>(&mut self, options: &[T]) -> Option<T> {
        options.get(self.index(options.len())?).cloned()
    }

    /// A number below `count`.
    pub(crate) fn index(&mut self, count: usize) -> Option<usize> {
        // Two bytes, so that no index of a long list is much likelier than another.
        usize::from(self.evenly(0..=u16::MAX)).checked_rem(count)
    }

    pub(crate) fn one_of<T: Copy, const N: usize>(&mut self, options: [T; N]) -> T {
        const { assert!(N > 0) };
        #[allow(clippy::indexing_slicing, reason = "the index is below N")]
        options[self.evenly(0..=N - 1)]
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
    draw_from(input, None, make)
}

/// As [`with_generator`], with a [lifelike](Generator::lifelike) one.
pub(crate) fn with_lifelike_generator<T>(
    input: &mut Unstructured<'_>,
    make: impl FnOnce(&mut Generator<'_, '_>) -> arbitrary::Result<T>,
) -> arbitrary::Result<T> {
    draw_from(input, Some(Random(0)), make)
}

fn draw_from<T>(
    input: &mut Unstructured<'_>,
    random: Option<Random>,
    make: impl FnOnce(&mut Generator<'_, '_>) -> arbitrary::Result<T>,
) -> arbitrary::Result<T> {
    let (arena, choices) = (Bump::new(), input.peek_bytes(input.len()).unwrap_or_default());
    let mut generator = Generator { random, ..Generator::new(&arena, choices) };
    let made = make(&mut generator);
    input.bytes(input.len() - generator.choices.len())?;
    made
}

impl<'a> Generate<'a> for bool {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        g.one_in(2)
    }
}

for_each_type!(This in [u8, u16, u32, u64, u128] {
    impl<'a> Generate<'a> for This {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            g.within(0..=Self::MAX)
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
