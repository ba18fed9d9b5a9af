//! Writing a list with some of its items changed, and nothing copied.

use core::ops::{Bound, RangeBounds};

use super::error::{BuildError, require};
use super::list::{List, ListItem};
use super::writer::{Encode, Writer};

/// Writes the items of an iterator.
pub(crate) struct Each<I>(pub(crate) I);

impl<I: Iterator<Item: Encode> + Clone> Encode for Each<I> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        self.0.clone().try_for_each(|item| out.put(item))
    }
}

/// An element `R` that ends with a list, and has `new` items in place of a range of its own.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Spliced<'a, R, T: ListItem<'a>, N> {
    /// The element, with its list empty.
    pub(crate) bare: R,
    items: List<'a, T>,
    range: (Bound<usize>, Bound<usize>),
    new: N,
}

impl<'a, R, T: ListItem<'a>, N> Spliced<'a, R, T, N> {
    /// `element`, whose list `items_of` gives.
    pub(crate) fn new(
        mut element: R,
        items_of: fn(&mut R) -> &mut List<'a, T>,
        range: impl RangeBounds<usize>,
        new: N,
    ) -> Self {
        let items = core::mem::take(items_of(&mut element));
        let range = (range.start_bound().cloned(), range.end_bound().cloned());
        Self { bare: element, items, range, new }
    }
}

impl<'a, R: Encode, T: ListItem<'a> + Encode, N: AsRef<[T]>> Encode for Spliced<'a, R, T, N> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let (items, count) = (self.items.iter(), self.items.len());
        let start = match self.range.0 {
            Bound::Included(index) => index,
            Bound::Excluded(index) => index.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match self.range.1 {
            Bound::Included(index) => index.saturating_add(1),
            Bound::Excluded(index) => index,
            Bound::Unbounded => count,
        };
        require(
            start <= end && end <= count,
            "the range of hops to replace must lie within the route",
        )?;
        out.put((
            &self.bare,
            Each(items.clone().take(start)),
            self.new.as_ref(),
            Each(items.skip(end)),
        ))
    }
}
