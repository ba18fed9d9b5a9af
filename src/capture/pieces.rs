//! Bytes that arrive in any order, kept by their position.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;

use super::origin::Stamp;

/// What a piece costs beyond its bytes: its share of a half-full tree node, and its allocation.
const OVERHEAD: usize = 160;

/// A run of bytes from one frame.
#[derive(Debug)]
pub(super) struct Piece {
    pub bytes: Box<[u8]>,
    /// How many more bytes were on the wire after these, but not captured.
    pub cut: usize,
    pub stamp: Stamp,
}

/// Pieces that do not overlap. Of two copies of a byte, the first stays.
#[derive(Debug, Default)]
pub(super) struct Pieces {
    by_start: BTreeMap<u64, Piece>,
    bytes: usize,
}

/// The position `length` bytes after `start`.
pub(super) const fn after(start: u64, length: usize) -> u64 {
    start.saturating_add(length as u64)
}

/// How many bytes lie from `start` up to `end`; none if `end` comes first.
pub(super) fn span(start: u64, end: u64) -> usize {
    usize::try_from(end.saturating_sub(start)).unwrap_or(usize::MAX)
}

impl Pieces {
    /// Adds those of `bytes`, which begin at `start`, that are not here yet.
    pub fn insert(&mut self, start: u64, bytes: &[u8], cut: usize, stamp: Stamp) {
        let end = after(start, bytes.len());
        let mut from = self.covering(start).map_or(start, |(at, held)| after(at, held.len()));
        if bytes.is_empty() && cut > 0 && from == start {
            self.by_start.insert(start, Piece { bytes: Box::default(), cut, stamp });
        }
        while from < end {
            let next = self.by_start.range(from..end).next();
            let (to, length) = next.map_or((end, 0), |(&at, piece)| (at, piece.bytes.len()));
            if to < end && length == 0 {
                self.by_start.remove(&to);
                continue;
            }
            if from < to {
                let part = bytes.get(span(start, from)..span(start, to)).unwrap_or_default();
                let cut = if to == end { cut } else { 0 };
                self.bytes += part.len();
                self.by_start.insert(from, Piece { bytes: part.into(), cut, stamp });
            }
            from = after(to, length);
        }
    }

    fn covering(&self, position: u64) -> Option<(u64, &[u8])> {
        let (&start, piece) = self.by_start.range(..=position).next_back()?;
        (after(start, piece.bytes.len()) > position).then_some((start, &piece.bytes))
    }

    /// Whether `bytes`, at `start`, differ from any that are here.
    pub fn contradict(&self, start: u64, bytes: &[u8]) -> bool {
        let first = self.covering(start).map_or(start, |(at, _)| at);
        self.by_start.range(first..after(start, bytes.len())).any(|(&at, piece)| {
            let held = piece.bytes.iter().skip(span(at, start));
            held.zip(bytes.iter().skip(span(start, at))).any(|(held, new)| held != new)
        })
    }

    /// Whether any byte from `start` up to `end` is here.
    pub fn overlap(&self, start: u64, end: u64) -> bool {
        self.covering(start).is_some() || self.by_start.range(start..end).next().is_some()
    }

    /// Adds all of `other` that lies at or after `from`.
    pub fn merge(&mut self, other: &Self, from: u64) {
        for (&start, piece) in other.by_start.range(from..) {
            self.insert(start, &piece.bytes, piece.cut, piece.stamp);
        }
    }

    /// Drops all that lies at or after `end`.
    pub fn truncate(&mut self, end: u64) {
        let dropped = self.by_start.split_off(&end);
        self.bytes -= dropped.values().map(|piece| piece.bytes.len()).sum::<usize>();
        if let Some((&start, last)) = self.by_start.iter_mut().next_back()
            && let Some(kept) = last.bytes.get(..span(start, end))
        {
            self.bytes -= last.bytes.len() - kept.len();
            (last.bytes, last.cut) = (kept.into(), 0);
        }
    }

    pub fn first(&self) -> Option<(u64, &Piece)> {
        self.by_start.first_key_value().map(|(&start, piece)| (start, piece))
    }

    pub fn pop_first(&mut self) -> Option<(u64, Piece)> {
        let (start, piece) = self.by_start.pop_first()?;
        self.bytes -= piece.bytes.len();
        if self.by_start.is_empty() {
            // An emptied tree keeps its root node, which `cost` does not count.
            self.by_start = BTreeMap::new();
        }
        Some((start, piece))
    }

    pub fn count(&self) -> usize {
        self.by_start.len()
    }

    pub const fn bytes(&self) -> usize {
        self.bytes
    }

    /// The memory that they take. A tree's first node has room for several pieces.
    pub fn cost(&self) -> usize {
        if self.by_start.is_empty() { 0 } else { self.bytes + OVERHEAD * (self.count() + 4) }
    }
}
