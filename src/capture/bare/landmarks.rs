//! Places further on where something is known to begin. What lies before one can be judged at once,
//! so that on a live pipe it holds nothing back.

use alloc::collections::{BTreeSet, VecDeque};

use super::shape::{Frame, claim, message_length};
use super::tape::{Mark, ROW, Tape};
use crate::capture::pieces::{after, span};

/// How many unfinished units are watched. It keeps the work linear.
const MOST_WATCHED: usize = 8;

/// Each set has positions in the tape.
#[derive(Debug, Default)]
pub struct Landmarks {
    all: BTreeSet<u64>,
    /// Those that end even a PDU that is right so far.
    firm: BTreeSet<u64>,
    /// Those that end a frame.
    sections: BTreeSet<u64>,
    /// The starts and ends of lines that begin like a unit, and are not whole yet.
    watched: VecDeque<(u64, u64)>,
}

impl Landmarks {
    /// Looks at the line that has just been added to `tape`, at `offset`.
    pub fn add_line(&mut self, tape: &Tape, offset: usize, mark: Mark) {
        let (bytes, position) = (tape.from(offset), after(tape.position(), offset));
        let is_frame = mark > Mark::Row && Frame::begins(bytes, mark >= Mark::Paragraph);
        if is_frame || mark == Mark::Dump {
            self.all.insert(position);
            self.sections.insert(position);
        }
        if is_frame {
            self.firm.insert(position);
        } else if let Some((_, length)) = claim(bytes) {
            if mark > Mark::Row && length > ROW {
                if self.watched.len() == MOST_WATCHED {
                    self.watched.pop_front();
                }
                self.watched.push_back((position, after(position, length)));
            }
        } else if mark > Mark::Row && message_length(bytes) == Some(bytes.len()) {
            // The rest of a damaged PDU may have a line for each message.
            self.all.extend((mark >= Mark::Paragraph).then_some(position));
        }
    }

    /// Looks at the watched units that `tape` now has whole.
    pub fn update(&mut self, tape: &Tape) {
        let tape_end = after(tape.position(), tape.len());
        self.watched.retain(|&(start, end)| {
            let offset = span(tape.position(), start);
            let whole = claim(tape.from(offset)).filter(|_| end <= tape_end);
            if let Some(claim) = whole.filter(|_| start >= tape.position()) {
                let (is_sound, is_line) =
                    (tape.is_sound(offset, claim), tape.is_one_line(offset, claim.1));
                if is_sound || is_line {
                    self.all.insert(start);
                }
                if is_sound && (is_line || tape.mark(offset) >= Some(Mark::Paragraph)) {
                    self.firm.insert(start);
                }
            }
            end > tape_end
        });
        for set in [&mut self.all, &mut self.firm, &mut self.sections] {
            while set.first().is_some_and(|&first| first < tape.position()) {
                set.pop_first();
            }
        }
    }

    /// The offset of the first landmark from `offset` on.
    pub fn any(&self, tape: &Tape, offset: usize) -> Option<usize> {
        first(&self.all, tape, offset)
    }

    pub fn firm(&self, tape: &Tape) -> Option<usize> {
        first(&self.firm, tape, 1)
    }

    pub fn section(&self, tape: &Tape) -> Option<usize> {
        first(&self.sections, tape, 1)
    }
}

fn first(set: &BTreeSet<u64>, tape: &Tape, offset: usize) -> Option<usize> {
    let position = set.range(after(tape.position(), offset)..).next()?;
    Some(span(tape.position(), *position))
}
