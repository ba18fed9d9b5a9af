//! A stream's bytes that are in order but not yet a PDU, and the frames that they came in.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use crate::capture::origin::Stamp;
use crate::capture::pieces::{after, span};

#[derive(Debug, Default)]
pub struct Backlog {
    buffer: Vec<u8>,
    /// How much of `buffer` is consumed.
    head: usize,
    position: u64,
    /// Where each segment that has bytes here ends.
    segments: VecDeque<(u64, Stamp)>,
    mid_segment: bool,
}

impl Backlog {
    pub fn at(position: u64) -> Self {
        Self { position, ..Self::default() }
    }

    pub fn bytes(&self) -> &[u8] {
        self.buffer.get(self.head..).unwrap_or_default()
    }

    /// The position of the first byte in the stream.
    pub const fn position(&self) -> u64 {
        self.position
    }

    pub fn end(&self) -> u64 {
        after(self.position, self.bytes().len())
    }

    /// The length of the segment that the first byte begins, if it begins one.
    pub fn whole_segment(&self) -> Option<usize> {
        let &(end, _) = self.segments.front().filter(|_| !self.mid_segment)?;
        Some(span(self.position, end))
    }

    pub fn push(&mut self, bytes: &[u8], stamp: Stamp) {
        if self.head >= self.bytes().len() {
            self.buffer.drain(..core::mem::take(&mut self.head));
        }
        self.buffer.extend_from_slice(bytes);
        self.segments.push_back((self.end(), stamp));
    }

    /// The latest of the frames that hold the first `length` bytes.
    pub fn completed_by(&self, length: usize) -> Stamp {
        let end = after(self.position, length);
        let count = self.segments.partition_point(|segment| segment.0 < end) + 1;
        self.segments.iter().take(count).map(|segment| segment.1).max().unwrap_or_default()
    }

    pub fn advance(&mut self, length: usize) {
        if length >= self.bytes().len() {
            *self = Self::at(self.end());
        } else if length > 0 {
            self.head += length;
            self.position = after(self.position, length);
            self.mid_segment = true;
            while let Some(&(end, _)) = self.segments.front().filter(|s| s.0 <= self.position) {
                self.mid_segment = end < self.position;
                self.segments.pop_front();
            }
        }
    }

    /// The memory that it holds.
    pub fn cost(&self) -> usize {
        self.buffer.capacity() + self.segments.capacity() * size_of::<(u64, Stamp)>()
    }
}
