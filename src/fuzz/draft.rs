//! A message as bytes that can be rearranged.

use alloc::vec::Vec;

use super::target::Protocol;
use crate::wire::Generator as Dice;
use crate::wire::pieces::{Code, Pieces};

/// One message, as it would be if it were alone in its input.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Draft {
    /// Its headers, in which lengths and checksums do not count.
    pub(super) head: Vec<u8>,
    /// Its elements. The last may have a wrong length.
    pub(super) elements: Vec<Vec<u8>>,
    /// Whether it goes in a container even when alone.
    pub(super) is_contained: bool,
}

impl Draft {
    pub(super) fn new<C: Code>(head: Vec<u8>, body: &[u8]) -> Self {
        let elements = Pieces::<C>::of(body).as_slice().iter().map(|it| it.bytes.clone()).collect();
        Self { head, elements, is_contained: false }
    }

    /// The element that holds `offset` of its own input.
    pub(super) fn element_at(&self, offset: usize) -> Option<usize> {
        let mut rest = offset.checked_sub(self.head.len())?;
        self.elements
            .iter()
            .position(|it| rest.checked_sub(it.len()).map(|left| rest = left).is_none())
    }

    /// Where its first element with the code of `like` is.
    pub(super) fn find<P: Protocol>(&self, like: &[u8]) -> Option<usize> {
        self.elements.iter().position(|element| P::code(element) == P::code(like))
    }

    /// With `new` in place of the `count` elements from `index` on.
    pub(super) fn spliced(&self, index: usize, count: usize, new: Option<&[u8]>) -> Self {
        let (before, after) =
            (self.elements.iter().take(index), self.elements.iter().skip(index + count));
        let elements =
            before.cloned().chain(new.map(<[u8]>::to_vec)).chain(after.cloned()).collect();
        Self { head: self.head.clone(), elements, ..*self }
    }

    /// With `element` in place of the first of its code, or else at the end.
    pub(super) fn with<P: Protocol>(&self, element: &[u8]) -> Self {
        match self.find::<P>(element) {
            Some(index) => self.spliced(index, 1, Some(element)),
            None => self.spliced(self.elements.len(), 0, Some(element)),
        }
    }

    /// With one of the elements of `donor`: in place of its like, or after what it follows there.
    pub(super) fn with_one_of<P: Protocol>(
        &self,
        donor: &Self,
        dice: &mut Dice<'_, '_>,
    ) -> Option<Self> {
        let (before, [element, ..]) =
            donor.elements.split_at_checked(dice.index(donor.elements.len())?)?
        else {
            return None;
        };
        Some(match self.find::<P>(element) {
            Some(index) => self.spliced(index, 1, Some(element)),
            None => {
                let last = before.iter().rev().find_map(|earlier| self.find::<P>(earlier));
                self.spliced(last.map_or(0, |index| index + 1), 0, Some(element))
            }
        })
    }

    /// With one byte changed in the value of an element.
    pub(super) fn jittered(&self, dice: &mut Dice<'_, '_>) -> Option<Self> {
        let mut draft = self.clone();
        let element = draft.elements.get_mut(dice.index(self.elements.len())?)?;
        jitter(element.get_mut(ELEMENT_HEAD_LEN..)?, dice)?;
        Some(draft)
    }
}

/// Both protocols' elements have a header of this length.
pub(super) const ELEMENT_HEAD_LEN: usize = 4;

/// Changes one of `bytes`, if there are any.
pub(super) fn jitter(bytes: &mut [u8], dice: &mut Dice<'_, '_>) -> Option<()> {
    let byte = bytes.get_mut(dice.index(bytes.len())?)?;
    *byte = match dice.evenly(0..=3_u8) {
        0 => *byte ^ 1 << dice.evenly(0..=7_u8),
        1 => byte.wrapping_add(dice.one_of([1, u8::MAX])),
        _ => dice.any(),
    };
    Some(())
}

/// Writes `length` over the two bytes at `offset`, if they are there and can hold it.
pub(super) fn set_length(bytes: &mut [u8], offset: usize, length: usize) {
    let field = bytes.get_mut(offset..).and_then(<[u8]>::first_chunk_mut);
    if let Some((field, length)) = field.zip(u16::try_from(length).ok()) {
        *field = length.to_be_bytes();
    }
}
