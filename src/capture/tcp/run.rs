//! Feeds a framer the bytes of a stream in order, and tells it of those that will never come.

use super::framer::Framer;
use crate::capture::ErrorKind;
use crate::capture::found::Found;
use crate::capture::origin::Stamp;
use crate::capture::pieces::{Pieces, after, span};

#[derive(Debug)]
pub struct Run {
    pub framer: Framer,
    /// What the framer has not had yet.
    pub waiting: Pieces,
    /// Bytes before this position are not waited for.
    pub lost_before: u64,
}

impl Run {
    pub const fn new(framer: Framer, waiting: Pieces) -> Self {
        Self { framer, waiting, lost_before: 0 }
    }

    /// Where the bytes that wait behind a hole begin.
    pub fn hole_end(&self) -> Option<u64> {
        self.waiting.first().map(|(start, _)| start).filter(|&start| start > self.framer.end())
    }

    /// Feeds one piece. False if there is none, or a hole is still waited on.
    pub fn step(&mut self, found: &mut Found) -> bool {
        if self.hole_end().is_some_and(|end| end > self.lost_before) {
            return false;
        }
        let Some((start, piece)) = self.waiting.pop_first() else { return false };
        self.lose_up_to(start, piece.stamp, found);
        let new = piece.bytes.get(span(start, self.framer.end())..).unwrap_or_default();
        self.framer.push(new, piece.stamp, found);
        let end = after(start, piece.bytes.len().saturating_add(piece.cut));
        let end = self.waiting.first().map_or(end, |(next, _)| next.min(end));
        let missing = span(self.framer.end(), end);
        if missing > 0 {
            self.framer.lose(missing, ErrorKind::FrameCutShort { missing }, piece.stamp, found);
        }
        true
    }

    /// Reports the hole before `end`, if there is one, at the frame that shows it.
    pub fn lose_up_to(&mut self, end: u64, stamp: Stamp, found: &mut Found) {
        let missing = span(self.framer.end(), end);
        if missing > 0 {
            self.framer.lose(missing, ErrorKind::MissingSegment { missing }, stamp, found);
        }
    }
}
