//! The list inside an element, for reading and for writing.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::iter::FusedIterator;

use super::error::{BuildError, ValueError, truncated};
use super::parse::Parse;
use super::writer::{Encode, Writer};

/// A list of items: either checked wire bytes, decoded as you iterate, or a slice of your own.
///
/// Neither form allocates, iterating never fails, and two lists are equal when their items are.
///
/// ```
/// use core::net::Ipv4Addr;
/// use mpls_wire::{Decode, ldp::tlv::PathVector};
///
/// let routers = [Ipv4Addr::new(192, 0, 2, 1), Ipv4Addr::new(192, 0, 2, 2)];
/// let received = PathVector::decode(&[192, 0, 2, 1, 192, 0, 2, 2])?;
/// assert_eq!(received, PathVector::new(&routers));
/// assert!(received.lsr_ids.iter().eq(routers));
/// # Ok::<(), mpls_wire::ValueError>(())
/// ```
pub struct List<'a, T>(Source<'a, T>);

/// What a [`List`] can hold, for the bounds of generic code. Sealed.
pub trait ListItem<'a>: Parse<'a> + Copy {}

impl<'a, T: Parse<'a> + Copy> ListItem<'a> for T {}

enum Source<'a, T> {
    Wire(&'a [u8]),
    Items(&'a [T]),
}

impl<'a, T> List<'a, T> {
    /// A list of `items`.
    #[inline]
    pub const fn new(items: &'a [T]) -> Self {
        Self(Source::Items(items))
    }

    /// Whether it has no items.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        match self.0 {
            Source::Wire(bytes) => bytes.is_empty(),
            Source::Items(items) => items.is_empty(),
        }
    }
}

impl<'a, T: ListItem<'a>> List<'a, T> {
    /// The list in `bytes`, which [`decode`](Self::decode) has accepted before.
    #[inline]
    pub(crate) const fn checked(bytes: &'a [u8]) -> Self {
        Self(Source::Wire(bytes))
    }

    /// Checks that `bytes` are a run of items.
    #[inline(always)]
    pub(crate) fn decode(bytes: &'a [u8]) -> Result<Self, ValueError> {
        let mut rest = match T::SIZE {
            // Only what is left over after the last whole item can be wrong.
            Some(size) if T::IS_PLAIN => bytes.get(bytes.len() / size * size..).unwrap_or_default(),
            _ => bytes,
        };
        while !rest.is_empty() {
            let after = T::skip(rest)?;
            if after.len() >= rest.len() {
                return Err(truncated(rest, rest.len() + 1));
            }
            rest = after;
        }
        Ok(Self(Source::Wire(bytes)))
    }

    /// Its items, in order.
    #[inline]
    pub fn iter(&self) -> ListIter<'a, T> {
        ListIter(*self)
    }

    /// How many items it has. This walks a received list whose items vary in size.
    pub fn len(&self) -> usize {
        match (self.0, T::SIZE) {
            (Source::Items(items), _) => items.len(),
            (Source::Wire(bytes), Some(size)) => bytes.len().checked_div(size).unwrap_or(0),
            (Source::Wire(_), None) => self.iter().count(),
        }
    }

    /// Its first item, unless it is empty.
    #[inline]
    pub fn first(&self) -> Option<T> {
        self.iter().next()
    }

    /// Its item at `index`, if it has so many. This walks the list up to there.
    #[inline]
    pub fn get(&self, index: usize) -> Option<T> {
        self.iter().nth(index)
    }

    /// Its first item and the list of the others, unless it is empty.
    #[inline(always)]
    pub fn split_first(&self) -> Option<(T, Self)> {
        match self.0 {
            Source::Wire([]) => None,
            Source::Wire(bytes) => {
                let (rest, first) = T::parse(bytes).ok()?;
                Some((first, Self(Source::Wire(rest))))
            }
            Source::Items(items) => {
                let (first, rest) = items.split_first()?;
                Some((*first, Self::new(rest)))
            }
        }
    }
}

/// The iterator over a [`List`].
pub struct ListIter<'a, T>(List<'a, T>);

impl<'a, T: ListItem<'a>> Iterator for ListIter<'a, T> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        let (first, rest) = self.0.split_first()?;
        self.0 = rest;
        Some(first)
    }
}

impl<'a, T: ListItem<'a>> FusedIterator for ListIter<'a, T> {}

impl<T> Clone for ListIter<'_, T> {
    fn clone(&self) -> Self {
        Self(self.0)
    }
}

impl<'a, T: ListItem<'a> + fmt::Debug> fmt::Debug for ListIter<'a, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ListIter").field(&self.0).finish()
    }
}

impl<'a, T: ListItem<'a>> IntoIterator for List<'a, T> {
    type Item = T;
    type IntoIter = ListIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T: ListItem<'a>> IntoIterator for &List<'a, T> {
    type Item = T;
    type IntoIter = ListIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T: ListItem<'a> + Encode> Encode for List<'a, T> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self.0 {
            Source::Items(items) => T::write_all(items, out),
            Source::Wire(bytes) if out.copies_received() => out.put(bytes),
            Source::Wire(_) => out.cold(self, Self::rebuild),
        }
    }
}

impl<'a, T: ListItem<'a> + Encode> List<'a, T> {
    #[inline(never)]
    fn rebuild(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        self.iter().try_for_each(|item| item.write(out))
    }
}

impl<T> Clone for Source<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Source<'_, T> {}

impl<T> Clone for List<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for List<'_, T> {}

impl<T> Default for List<'_, T> {
    fn default() -> Self {
        Self::new(&[])
    }
}

impl<'a, T> From<&'a [T]> for List<'a, T> {
    fn from(items: &'a [T]) -> Self {
        Self::new(items)
    }
}

impl<'a, T, const N: usize> From<&'a [T; N]> for List<'a, T> {
    fn from(items: &'a [T; N]) -> Self {
        Self::new(items)
    }
}

#[cfg(feature = "alloc")]
impl<'a, T> From<&'a alloc::vec::Vec<T>> for List<'a, T> {
    fn from(items: &'a alloc::vec::Vec<T>) -> Self {
        Self::new(items)
    }
}

impl<'a, T: ListItem<'a> + PartialEq> PartialEq for List<'a, T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<'a, T: ListItem<'a> + Eq> Eq for List<'a, T> {}

impl<'a, T: ListItem<'a> + Hash> Hash for List<'a, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.len().hash(state);
        self.iter().for_each(|item| item.hash(state));
    }
}

impl<'a, T: ListItem<'a> + fmt::Debug> fmt::Debug for List<'a, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<'a, T: ListItem<'a> + fmt::Display> fmt::Display for List<'a, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::Sequence(self.iter()).fmt(f)
    }
}

#[cfg(feature = "serde")]
impl<'a, T: ListItem<'a> + serde::Serialize> serde::Serialize for List<'a, T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        super::Sequence(self.iter()).serialize(serializer)
    }
}

/// Whether two of these 3-bit keys are the same.
pub(crate) fn has_repeats(mut keys: impl Iterator<Item = u8>) -> bool {
    let add = |seen: u8, key: u8| Some(seen | 1 << (key & 7)).filter(|&more| more != seen);
    keys.try_fold(0, add).is_none()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::{Cause, Label, Parsed};

    /// An item whose parser breaks the rule that it takes at least one byte.
    #[derive(Debug, Clone, Copy)]
    struct Stuck;

    impl<'a> Parse<'a> for Stuck {
        fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
            Ok((input, Self))
        }
    }

    #[test]
    fn an_item_that_takes_no_bytes_is_an_error_and_not_a_hang() {
        let error = List::<Stuck>::decode(&[0; 3]).unwrap_err();
        assert_eq!(error.cause(), Cause::Truncated { needed: 4, available: 3 });
    }

    #[test]
    fn items_of_a_fixed_size_are_each_checked_unless_any_bytes_will_do() {
        let bytes = [0, 0, 0, 16, 0, 16, 0, 0, 0, 0, 0, 17];
        assert_eq!(List::<Label>::decode(&bytes).unwrap_err().offset_in(&bytes), 4);
        assert_eq!(List::<u32>::decode(&bytes).map(|list| list.len()), Ok(3));
    }

    #[test]
    fn a_slice_and_a_clone_have_the_same_items() {
        let list = List::from([7_u8, 8].as_slice());
        assert!(Clone::clone(&list).iter().eq([7, 8]));
    }
}
