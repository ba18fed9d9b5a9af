//! A typed message's optional elements: checked wire bytes, or a slice of the caller's.

use core::fmt;
use core::hash::{Hash, Hasher};

/// The most mandatory elements that any message has.
pub(crate) const MAX_MANDATORY: usize = 4;

/// How far from its message's end an element starts; 0 if there is no such element.
pub(crate) type Place = u16;

/// The place of the element at the front of `rest`, which runs to its message's end.
#[inline]
pub(crate) const fn place_of(rest: &[u8]) -> Place {
    // A message's length has 16 bits.
    let [.., high, low] = rest.len().to_be_bytes();
    Place::from_be_bytes([high, low])
}

/// The elements in `bytes` from the one at `place` on.
#[inline]
pub(crate) const fn from_place(bytes: &[u8], place: Place) -> &[u8] {
    match bytes.split_at_checked(bytes.len().wrapping_sub(place as usize)) {
        Some((_, rest)) => rest,
        None => &[],
    }
}

/// A decoded TLV or object.
pub(crate) trait Listed<'a>: Copy {
    /// What precedes its value, but for the length.
    type Header: Copy;
    /// What a list of received ones keeps besides their bytes.
    type Context: Copy;

    /// Frames the one at the front of `bytes`, whose lengths have been checked.
    fn split(bytes: &'a [u8]) -> Option<(&'a [u8], Unread<'a, Self::Header>)>;

    /// Decodes one. What a receiver passed over was never checked, and stays raw if it is malformed.
    fn received(header: Self::Header, value: &'a [u8], context: &Self::Context) -> Self;
}

/// A position among elements, received or given, that are decoded only on demand.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Cursor<'a, E> {
    Items(&'a [E]),
    Wire(&'a [u8]),
}

/// What a [`Cursor`] yields.
#[derive(Clone, Copy)]
pub(crate) enum Entry<'a, E: Listed<'a>> {
    Item(&'a E),
    Wire(E::Header, &'a [u8]),
}

impl<'a, E: Listed<'a>> Iterator for Cursor<'a, E> {
    type Item = Entry<'a, E>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match self {
            Self::Items(items) => items.split_off_first().map(Entry::Item),
            Self::Wire(bytes) => {
                let (rest, (header, value)) = E::split(bytes)?;
                *bytes = rest;
                Some(Entry::Wire(header, value))
            }
        }
    }
}

/// The inside of `ldp::Tlvs` and `rsvp::Objects`, and their iterator.
///
/// `C` is `E::Context`, but a field of that type would make the messages invariant in `'a`.
#[derive(Clone, Copy)]
pub(crate) struct Optional<'a, E, C> {
    pub(crate) cursor: Cursor<'a, E>,
    /// Where the mandatory elements are, if they are among the received bytes.
    pub(crate) mandatory: [Place; MAX_MANDATORY],
    pub(crate) context: C,
}

impl<'a, E: Listed<'a, Context = C>, C: Copy> Optional<'a, E, C> {
    #[inline]
    pub(crate) const fn given(items: &'a [E], context: C) -> Self {
        Self { cursor: Cursor::Items(items), mandatory: [0; MAX_MANDATORY], context }
    }

    /// The next element, and its index if it is a mandatory one.
    #[inline]
    pub(crate) fn next_of_all(&mut self) -> Option<(Entry<'a, E>, Option<usize>)> {
        let index = match self.cursor {
            Cursor::Wire(bytes) if self.mandatory[0] != 0 => {
                self.mandatory.iter().position(|&place| place == place_of(bytes))
            }
            _ => None,
        };
        Some((self.cursor.next()?, index))
    }

    /// The next optional element.
    #[inline]
    pub(crate) fn next_entry(&mut self) -> Option<Entry<'a, E>> {
        loop {
            if let (entry, None) = self.next_of_all()? {
                return Some(entry);
            }
        }
    }

    /// What `read` makes of each optional element, where it makes something.
    #[inline]
    pub(crate) fn each<T, F>(mut self, read: F) -> impl Iterator<Item = T> + Clone
    where
        F: Fn(Entry<'a, E>, &C) -> Option<T> + Clone,
    {
        core::iter::from_fn(
            #[inline(always)]
            move || {
                loop {
                    if let Some(found) = read(self.next_entry()?, &self.context) {
                        return Some(found);
                    }
                }
            },
        )
    }
}

impl<'a, E: Listed<'a, Context = C>, C: Copy> Iterator for Optional<'a, E, C> {
    type Item = E;

    #[inline]
    fn next(&mut self) -> Option<E> {
        Some(match self.next_entry()? {
            Entry::Item(item) => *item,
            Entry::Wire(header, value) => E::received(header, value, &self.context),
        })
    }
}

impl<'a, E: Listed<'a, Context = C> + PartialEq, C: Copy> PartialEq for Optional<'a, E, C> {
    fn eq(&self, other: &Self) -> bool {
        Iterator::eq(*self, *other)
    }
}

impl<'a, E: Listed<'a, Context = C> + Eq, C: Copy> Eq for Optional<'a, E, C> {}

impl<'a, E: Listed<'a, Context = C> + Hash, C: Copy> Hash for Optional<'a, E, C> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.count().hash(state);
        self.for_each(|element| element.hash(state));
    }
}

impl<'a, E: Listed<'a, Context = C> + fmt::Debug, C: Copy> fmt::Debug for Optional<'a, E, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(*self).finish()
    }
}

/// A header, and the bytes of its value.
pub type Unread<'a, H> = (H, &'a [u8]);
