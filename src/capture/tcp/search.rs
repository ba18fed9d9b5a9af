//! Finding the next PDU in a stream whose boundaries are lost.

use super::backlog::Backlog;
use crate::capture::outline::{HEADER, Header, Outline, Sender, Walk};
use crate::capture::pieces::span;

/// Bytes of candidates that have been walked, less an allowance for each byte that was passed over.
///
/// Hostile bytes can hold a long candidate every few bytes. Passing over candidates while the debt is
/// high keeps a stream's searches linear.
#[derive(Debug, Default)]
pub struct Debt(usize);

impl Debt {
    const FORGIVEN_A_BYTE: usize = 16;
    const MOST: usize = 1 << 18;
}

#[derive(Debug)]
pub struct Search {
    /// Where a PDU most likely begins.
    pub expected: u64,
    /// Whether all before `expected` is known to lie inside a PDU.
    pub skip_to_expected: bool,
    /// Whether what was at `expected` was a PDU as far as it went, but had to be given up.
    pub began_well: bool,
    walk: Walk,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Yes,
    No,
    NotYet,
}

impl Search {
    pub fn new(expected: u64, skip_to_expected: bool) -> Self {
        let walk = Walk::default();
        Self { expected, skip_to_expected, began_well: false, walk }
    }

    /// Advances `backlog` to the next PDU. False if more bytes must come first. A candidate that
    /// begins before `last_chance` gets no more bytes.
    pub fn run(
        &mut self,
        backlog: &mut Backlog,
        sender: Option<Sender>,
        last_chance: u64,
        debt: &mut Debt,
    ) -> bool {
        if self.skip_to_expected {
            backlog.advance(span(backlog.position(), self.expected));
        }
        while !backlog.bytes().is_empty() {
            let is_final = backlog.position() < last_chance;
            let walked = self.walk.offset();
            let verdict = self.judge(backlog, sender, is_final, debt);
            if verdict != Verdict::Yes {
                debt.0 += self.walk.offset() - walked;
            }
            match verdict {
                Verdict::Yes => return true,
                Verdict::NotYet if !is_final => return false,
                Verdict::NotYet => {
                    let header = Header::read(backlog.bytes());
                    self.began_well |= backlog.position() == self.expected
                        && header.is_some_and(|header| !header.has_odd_sender());
                }
                Verdict::No => {}
            }
            self.walk = Walk::default();
            debt.0 = debt.0.saturating_sub(Debt::FORGIVEN_A_BYTE);
            backlog.advance(1);
        }
        false
    }

    /// Whether a PDU begins at the start of `backlog`.
    fn judge(
        &mut self,
        backlog: &Backlog,
        sender: Option<Sender>,
        is_final: bool,
        debt: &Debt,
    ) -> Verdict {
        let bytes = backlog.bytes();
        let Some(header) = Header::read(bytes) else { return Verdict::NotYet };
        let is_expected = backlog.position() == self.expected;
        let is_known = sender == Some(header.sender);
        if is_known && is_expected {
            return Verdict::Yes;
        }
        let is_stranger = sender.is_some() && !is_known;
        if !header.is_plausible() || (is_stranger && backlog.whole_segment().is_none()) {
            return Verdict::No;
        }
        let is_doubtful = is_stranger || (!is_known && header.has_odd_sender());
        let following = bytes.get(header.length..).unwrap_or_default();
        let agrees = header.could_precede(following);
        let is_confirmed = agrees && following.len() >= HEADER;
        let fills_segment = backlog.whole_segment() == Some(header.length);
        if is_expected && (is_confirmed || (fills_segment && !is_doubtful)) {
            // Sure enough to say what is wrong inside it.
            return Verdict::Yes;
        }
        if debt.0 > Debt::MOST && self.walk.offset() == HEADER {
            return Verdict::No;
        }
        let walk = if is_known { Walk::messages } else { Walk::tlvs };
        match walk(&mut self.walk, bytes, &header) {
            Outline::Broken | Outline::Overlong => Verdict::No,
            Outline::Short => Verdict::NotYet,
            Outline::Whole if is_known || (is_expected && !is_doubtful) => Verdict::Yes,
            Outline::Whole if !agrees => Verdict::No,
            Outline::Whole if is_confirmed || is_final || !is_doubtful => Verdict::Yes,
            Outline::Whole => Verdict::NotYet,
        }
    }
}
