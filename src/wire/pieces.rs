//! A message's body as a list of whole elements, for the editors.

use alloc::vec::Vec;

use super::error::BuildError;

/// An element with its header, or bytes that are none.
#[derive(Debug, Clone)]
pub(crate) struct Piece<C> {
    pub(crate) code: Option<C>,
    pub(crate) bytes: Vec<u8>,
    /// Whether it is an element of the right length.
    pub(crate) is_whole: bool,
}

/// What tells a protocol's elements apart.
pub(crate) trait Code: Copy + PartialEq {
    /// The code of the element at the front of `bytes`, and its whole length if that is right.
    fn frame(bytes: &[u8]) -> Option<(Self, Option<usize>)>;
}

#[derive(Debug, Clone)]
pub(crate) struct Pieces<C> {
    pieces: Vec<Piece<C>>,
    /// The pieces as they were before the last edit, whose closure borrows from them.
    lent: Vec<Piece<C>>,
}

impl<C: Code> Pieces<C> {
    /// Cuts `bytes` into elements. One of a wrong length holds all the rest.
    pub(crate) fn of(mut bytes: &[u8]) -> Self {
        let mut pieces = Vec::new();
        while !bytes.is_empty() {
            let framed = C::frame(bytes);
            let split = framed.and_then(|(_, length)| bytes.split_at_checked(length?));
            let (piece, rest) = split.unwrap_or((bytes, &[]));
            let code = framed.map(|(code, _)| code);
            pieces.push(Piece { code, bytes: piece.to_vec(), is_whole: split.is_some() });
            bytes = rest;
        }
        Self { pieces, lent: Vec::new() }
    }

    /// With `bytes` at its front, which no edit touches.
    pub(crate) fn after(mut self, bytes: &[u8]) -> Self {
        self.pieces.insert(0, Piece { code: None, bytes: bytes.to_vec(), is_whole: false });
        self
    }

    pub(crate) fn as_slice(&self) -> &[Piece<C>] {
        &self.pieces
    }

    /// Where the first element is whose code `is_it` picks out.
    pub(crate) fn position(&self, is_it: impl Fn(C) -> bool) -> Option<usize> {
        self.pieces.iter().position(|piece| piece.code.is_some_and(&is_it))
    }

    /// Puts `new` in place of the first element that `is_like` its first, or else hands it back.
    pub(crate) fn replace(&mut self, new: Self, is_like: fn(C, C) -> bool) -> Option<Self> {
        let code = new.pieces.first()?.code?;
        let Some(index) = self.position(|other| is_like(code, other)) else { return Some(new) };
        self.pieces.splice(index..=index, new.pieces);
        None
    }

    pub(crate) fn insert_before(&mut self, code: C, new: Self) -> Result<(), BuildError> {
        let rule = "the message must have the element to insert before";
        let index = self.position(|other| other == code).ok_or(BuildError::Forbidden { rule })?;
        self.insert(index, new);
        Ok(())
    }

    /// Inserts `new` at `index`, or at the end if that is nearer.
    pub(crate) fn insert(&mut self, index: usize, new: Self) {
        let index = index.min(self.pieces.len());
        self.pieces.splice(index..index, new.pieces);
    }

    pub(crate) fn remove(&mut self, code: C) {
        self.pieces.retain(|piece| piece.code != Some(code));
    }

    /// Puts the bytes that `change` gives for an element and its index in its place, and counts
    /// those that it gives any for. Changes nothing if it fails for one.
    pub(crate) fn edit<'e>(
        &'e mut self,
        mut change: impl FnMut(usize, &'e [u8]) -> Result<Option<Vec<u8>>, BuildError>,
    ) -> Result<usize, BuildError> {
        let Self { pieces, lent } = self;
        lent.clone_from(pieces);
        let (mut edited, mut count) = (Vec::new(), 0);
        for (index, piece) in lent.iter().enumerate() {
            match piece.code.map(|_| change(index, &piece.bytes)).transpose()?.flatten() {
                Some(bytes) => {
                    edited.extend(Self::of(&bytes).pieces);
                    count += 1;
                }
                None => edited.push(piece.clone()),
            }
        }
        *pieces = edited;
        Ok(count)
    }
}
