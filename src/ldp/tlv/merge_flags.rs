//! The Query Merge Flags TLV.

use core::fmt;
use core::hash::{Hash, Hasher};

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Sequence, ValueError, Writer, code_points,
    described, fit, next, wrong_length,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

code_points! {
    /// Whether one LSR merges the LSP that was queried. The value 3 is reserved.
    pub struct MergeFlag(u8) {
        WITHHELD = 0, "withheld";
        DOES_NOT_MERGE = 1, "does not merge";
        MERGES = 2, "merges";
    }
}

/// Which LSRs merge the LSP that was queried, newest first (draft-ietf-mpls-lsp-query-09).
///
/// ```text
/// | count 32 | 2 bits an LSR, from the first byte's top bits on, up to a whole byte ...
/// ```
#[derive(Clone, Copy)]
pub struct QueryMergeFlags<'a> {
    count: usize,
    /// The flags as received, four a byte; else empty.
    packed: &'a [u8],
    /// The caller's flags; else empty.
    items: &'a [MergeFlag],
}

impl<'a> QueryMergeFlags<'a> {
    /// One that holds `flags`.
    pub const fn new(flags: &'a [MergeFlag]) -> Self {
        Self { count: flags.len(), packed: &[], items: flags }
    }

    /// How many LSRs it has a flag for.
    pub const fn len(&self) -> usize {
        self.count
    }

    /// Whether it has none.
    pub const fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// The flags.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = MergeFlag> + Clone + use<'a> {
        let flags = *self;
        (0..self.count).map(move |index| flags.slot(index))
    }

    /// The two bits at `index`; past the count, the padding.
    fn slot(&self, index: usize) -> MergeFlag {
        match self.packed.get(index / 4) {
            Some(byte) => MergeFlag(byte << (index % 4 * 2) >> 6),
            None => self.items.get(index).copied().unwrap_or(MergeFlag(0)),
        }
    }
}

impl<'a> Decode<'a> for QueryMergeFlags<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (packed, count) = next::<u32>(value)?;
        let count = usize::try_from(count).unwrap_or(usize::MAX);
        if packed.len() != count.div_ceil(4) {
            return Err(wrong_length(value, 4 + count.div_ceil(4)));
        }
        Ok(Self { count, packed, items: &[] })
    }
}

impl Encode for QueryMergeFlags<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(fit("the number of merge flags", self.count, u32::MAX)?)?;
        (0..self.count).step_by(4).try_for_each(|first| {
            let pack =
                |byte: u8, index| Ok(byte << 2 | fit("a merge flag", self.slot(index).0, 3_u8)?);
            out.put((first..first + 4).try_fold(0, pack)?)
        })
    }
}

impl PartialEq for QueryMergeFlags<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for QueryMergeFlags<'_> {}

impl Hash for QueryMergeFlags<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.count.hash(state);
        self.iter().for_each(|flag| flag.hash(state));
    }
}

impl fmt::Debug for QueryMergeFlags<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl Describe for QueryMergeFlags<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("merge_flags", Sequence(self.iter()));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for QueryMergeFlags<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.slice(1..=9))
    }
}

described!(QueryMergeFlags<'_>);
