//! Dumps: which lines are their rows, and how their offsets follow one another.

use alloc::vec::Vec;

use super::plain::Reason;
use super::row::{Offsets, Row};
use crate::capture::bare::{Mark, shape};

/// The most bytes that a `*` in a dump may stand for: more than the longest PDU.
const MOST_REPEATED: u64 = 1 << 17;

/// One of the two directions of a conversation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Side {
    #[default]
    First,
    Second,
}

/// The dumps that a row may continue. Follow Stream has two, whose rows take turns.
#[derive(Debug, Default)]
pub struct Dumps {
    current: Option<Dump>,
    other: Option<Dump>,
    /// Whether one has begun at an offset other than 0.
    pub has_excerpt: bool,
}

#[derive(Debug)]
struct Dump {
    side: Side,
    indent: usize,
    /// The last row's offset, in the bases that have held so far.
    offsets: Offsets,
    last_row: Vec<u8>,
    is_first_row: bool,
    repeating: bool,
}

impl Dump {
    /// If `row` follows the last one: its offset in the bases in which it does, and how many bytes
    /// a `*` between them stands for.
    fn step_to(&self, row: &Row<'_>) -> Option<(Offsets, usize)> {
        let length = self.last_row.len() as u64;
        let (mut offsets, mut repeated) = (Offsets::default(), None);
        for ((kept, last), new) in offsets.iter_mut().zip(self.offsets).zip(row.offsets) {
            let Some(step) = last.zip(new).and_then(|(last, new)| new.checked_sub(last)) else {
                continue;
            };
            let is_repeat = self.repeating && step.checked_rem(length) == Some(0);
            let gap = match step.checked_sub(length) {
                Some(gap @ 0) => gap,
                Some(gap @ ..=MOST_REPEATED) if is_repeat => gap,
                // A router's dump of its memory may start in mid-row.
                Some(_) if self.is_first_row && step == 16 => 0,
                _ => continue,
            };
            if *repeated.get_or_insert(gap) == gap {
                *kept = new;
            }
        }
        Some((offsets, usize::try_from(repeated?).ok()?))
    }
}

impl Dumps {
    pub fn side(&self) -> Side {
        self.current.as_ref().map_or(Side::First, |dump| dump.side)
    }

    /// Takes in a `*`. False if there is no row for it to repeat.
    pub fn repeat(&mut self) -> bool {
        self.current.as_mut().map(|dump| dump.repeating = true).is_some()
    }

    /// Forgets the offsets, since bytes have come that had none.
    pub fn end(&mut self) {
        self.current.iter_mut().for_each(|dump| dump.offsets = Offsets::default());
        self.other = None;
    }

    fn is_open(&self) -> bool {
        self.current.as_ref().is_some_and(|dump| dump.offsets != Offsets::default())
    }

    pub fn is_continued_by(&self, row: &Row<'_>) -> bool {
        self.current.iter().chain(&self.other).any(|dump| dump.step_to(row).is_some())
    }

    /// Whether `row` is a dump's, and not plain hex. `mid_message` is false after a title.
    pub fn takes(&self, row: &Row<'_>, mid_message: bool) -> bool {
        let bytewise = row.is_bytewise();
        if self.is_continued_by(row) || row.has_colon {
            return true;
        } else if row.digits < 4 {
            // So short an offset could be a byte, unless it has an odd number of digits.
            return row.digits % 2 == 1 && row.gap > 1 && bytewise;
        }
        let has_column = row.rest.ends_with(b"|") || (!mid_message && row.shown().is_some());
        // No message begins with two zero bytes, and plain hex does not change its grouping.
        let is_first = row.is_at_zero() && !row.rest.is_empty() && (bytewise || !mid_message);
        let is_excerpt = !mid_message
            && (bytewise || row.stands_apart())
            && row.bytes().is_ok_and(|bytes| shape::claim(&bytes).is_some() || !row.begins_pdu());
        has_column || is_first || is_excerpt || (self.is_open() && bytewise)
    }

    /// Appends the bytes of `row`. If the line before is `mid_message`, a jump in the offsets is a
    /// row that was lost.
    pub fn read(
        &mut self,
        row: &Row<'_>,
        mid_message: bool,
        out: &mut Vec<u8>,
    ) -> Result<Mark, Reason> {
        row.check_form()?;
        let bytes = row.bytes()?;
        let fit = |dump: &Option<Dump>| {
            let dump = dump.as_ref()?;
            // Where pasting has lost the indentation, a short row hints at the end of a turn.
            dump.step_to(row).map(|_| (dump.indent == row.indent, dump.last_row.len() >= 16))
        };
        if fit(&self.other) > fit(&self.current) {
            core::mem::swap(&mut self.current, &mut self.other);
        }
        if let Some(dump) = &mut self.current
            && let Some((offsets, repeated)) = dump.step_to(row)
        {
            out.extend(dump.last_row.iter().cycle().take(repeated).chain(&bytes));
            let (side, indent) = (dump.side, row.indent);
            *dump = Dump {
                side,
                indent,
                offsets,
                last_row: bytes,
                is_first_row: false,
                repeating: false,
            };
            return Ok(Mark::Row);
        }
        let is_beside = self.current.as_ref().is_some_and(|dump| dump.indent != row.indent);
        let is_jump = mid_message && self.is_open() && !is_beside && !row.is_at_zero();
        let side = match (self.side(), is_beside && self.is_open()) {
            (Side::First, true) => Side::Second,
            (Side::Second, true) => Side::First,
            (side, false) => side,
        };
        out.extend(&bytes);
        let (indent, offsets) = (row.indent, row.offsets);
        let dump =
            Dump { side, indent, offsets, last_row: bytes, is_first_row: true, repeating: false };
        self.other = self.current.replace(dump);
        if is_jump {
            return Err("its offset does not follow from the line before");
        }
        self.has_excerpt |= !row.is_at_zero();
        Ok(Mark::Dump)
    }
}
