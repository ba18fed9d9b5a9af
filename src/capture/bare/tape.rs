//! Bytes that are not cut yet, and the lines that they stood on. Offsets count from the first.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use super::shape::claim;
use crate::capture::Protocol;
use crate::capture::outline::adds_up;
use crate::capture::pieces::{after, span};

/// The most bytes in a dump's usual row. A line that is longer is likelier to be one of its own.
pub const ROW: usize = 16;

/// How a line stands to the one before. The greater, the more it is apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    /// The next row of a dump, which breaks wherever it is full.
    Row,
    Line,
    /// After a blank line or a title.
    Paragraph,
    /// The first row of a dump.
    Dump,
}

#[derive(Debug, Clone, Copy)]
struct Start {
    position: u64,
    line: u64,
    mark: Mark,
}

#[derive(Debug, Default)]
pub struct Tape {
    buffer: Vec<u8>,
    /// How much of `buffer` is consumed.
    head: usize,
    position: u64,
    starts: VecDeque<Start>,
    /// Whether the bytes end where a line does.
    at_line_end: bool,
}

impl Tape {
    pub fn from(&self, offset: usize) -> &[u8] {
        self.buffer.get(self.head.saturating_add(offset)..).unwrap_or_default()
    }

    pub const fn len(&self) -> usize {
        self.buffer.len() - self.head
    }

    /// How many bytes have been consumed.
    pub const fn position(&self) -> u64 {
        self.position
    }

    /// Tells whether the bytes begin a line.
    pub fn push(&mut self, bytes: &[u8], line: u64, mark: Mark, at_line_end: bool) -> bool {
        if self.head >= self.len() {
            self.buffer.drain(..core::mem::take(&mut self.head));
        }
        let is_start = !bytes.is_empty() && self.starts.back().is_none_or(|last| last.line != line);
        if is_start {
            self.starts.push_back(Start { position: after(self.position, self.len()), line, mark });
        }
        self.buffer.extend_from_slice(bytes);
        self.at_line_end = at_line_end;
        self.advance(0);
        is_start
    }

    pub fn advance(&mut self, length: usize) {
        let length = length.min(self.len());
        (self.head, self.position) = (self.head + length, after(self.position, length));
        while self.starts.get(1).is_some_and(|start| start.position <= self.position) {
            self.starts.pop_front();
        }
    }

    /// The line of the first byte.
    pub fn line(&self) -> u64 {
        self.starts.front().map_or(1, |start| start.line)
    }

    /// The mark of the line that begins at `offset`, if one does.
    pub fn mark(&self, offset: usize) -> Option<Mark> {
        let position = after(self.position, offset);
        let index = self.starts.binary_search_by_key(&position, |start| start.position).ok()?;
        self.starts.get(index).map(|start| start.mark)
    }

    /// The lines that begin after `offset`.
    pub fn lines_after(&self, offset: usize) -> impl Iterator<Item = (usize, Mark)> {
        let position = after(self.position, offset);
        let first = self.starts.partition_point(|start| start.position <= position);
        self.starts.range(first..).map(|start| (span(self.position, start.position), start.mark))
    }

    /// Where the line that holds `offset` ends, so far.
    pub fn line_end(&self, offset: usize) -> usize {
        self.lines_after(offset).next().map_or(self.len(), |(start, _)| start)
    }

    pub fn is_line_boundary(&self, offset: usize) -> bool {
        (offset == self.len() && self.at_line_end) || self.mark(offset).is_some()
    }

    /// Whether the `length` bytes at `offset` are exactly one line, too long for a dump's row.
    pub fn is_one_line(&self, offset: usize, length: usize) -> bool {
        let end = offset + length;
        length > ROW
            && self.mark(offset).is_some()
            && self.line_end(offset) == end
            && self.is_line_boundary(end)
    }

    /// Whether a unit that ends at `end` is followed by a line end or by another unit.
    pub fn ends_well(&self, end: usize) -> bool {
        self.is_line_boundary(end) || claim(self.from(end)).is_some()
    }

    /// Whether the unit at `offset` ends well, and the lengths of its messages or objects add up.
    pub fn is_sound(&self, offset: usize, (protocol, length): (Protocol, usize)) -> bool {
        let unit = self.from(offset).get(..length).filter(|_| self.ends_well(offset + length));
        unit.is_some_and(|unit| adds_up(protocol, unit))
    }
}
