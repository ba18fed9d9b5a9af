//! The elements of a FEC after its first.

use core::fmt;
use core::hash::{Hash, Hasher};

use super::element::FecElement;
use crate::ldp::code::fec_type::FecType;
use crate::wire::{BuildError, Encode, Unknown, Writer, next};

/// Like a [`List`](crate::List), but received bytes may end in some that do not decode.
#[derive(Clone, Copy)]
pub(super) enum Others<'a> {
    Wire(&'a [u8]),
    Items(&'a [FecElement<'a>]),
}

impl<'a> Others<'a> {
    pub(super) const NONE: Self = Self::Items(&[]);

    #[inline]
    pub(super) const fn is_empty(&self) -> bool {
        match self {
            Self::Wire(bytes) => bytes.is_empty(),
            Self::Items(items) => items.is_empty(),
        }
    }

    /// The first and the rest. Bytes that do not decode are one last, unknown element.
    pub(super) fn split_first(&self) -> Option<(FecElement<'a>, Self)> {
        match *self {
            Self::Items(items) => {
                items.split_first().map(|(first, rest)| (*first, Self::Items(rest)))
            }
            Self::Wire(bytes) => {
                let (&code, value) = bytes.split_first()?;
                Some(match next(bytes) {
                    Ok((rest, first)) => (first, Self::Wire(rest)),
                    Err(_) => (FecElement::Unknown(Unknown::new(FecType(code), value)), Self::NONE),
                })
            }
        }
    }

    pub(super) fn iter(mut self) -> impl Iterator<Item = FecElement<'a>> {
        core::iter::from_fn(move || {
            let first;
            (first, self) = self.split_first()?;
            Some(first)
        })
    }
}

impl Encode for Others<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match *self {
            Self::Wire(bytes) if out.copies_received() => out.put(bytes),
            _ => self.iter().try_for_each(|element| out.put(element)),
        }
    }
}

impl PartialEq for Others<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for Others<'_> {}

impl Hash for Others<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.iter().count().hash(state);
        self.iter().for_each(|element| element.hash(state));
    }
}

impl fmt::Debug for Others<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
