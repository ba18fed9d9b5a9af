//! Cuts the bytes of hex text into PDUs and RSVP messages.
//!
//! Lengths decide. Line ends count only where a length is wrong, so that a damaged line does not
//! take the next one with it.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use crate::capture::found::Found;
use crate::capture::outline::{HEADER, Header, Outline, Sender, Walk, adds_up, be16};
use crate::capture::{Error, ErrorKind, Origin, Protocol};

/// Enough to see the longest PDU, and the longest that could begin inside it.
const LOOKAHEAD: usize = 2 * 65_540 + HEADER;

#[derive(Debug, Default)]
pub struct Splitter {
    buffer: Vec<u8>,
    /// How much of `buffer` is consumed.
    head: usize,
    /// Where in `buffer` each line begins, and its number.
    lines: VecDeque<(usize, u64)>,
    /// Whether the bytes end where a line does.
    at_line_end: bool,
    sender: Option<Sender>,
    /// Whether the bytes at `head` are the remains of a fault that has been reported.
    skipping: bool,
    /// Whether the unit at `head` cannot be judged before `LOOKAHEAD` bytes are there.
    looking_ahead: bool,
    /// Whether the bytes end at a line that is not hex, which is the fault of a unit that it cuts.
    interrupted: bool,
}

/// The protocol and the length that a plausible header at the start of `bytes` gives.
pub fn claim(bytes: &[u8]) -> Option<(Protocol, usize)> {
    match *bytes {
        [0, 1, high, low, ..] => {
            let length = 4 + usize::from(u16::from_be_bytes([high, low]));
            (length >= HEADER).then_some((Protocol::Ldp, length))
        }
        [0x10..=0x1f, _, _, _, _, _, high, low, ..] => {
            let length = usize::from(u16::from_be_bytes([high, low]));
            (length >= 8 && length % 4 == 0).then_some((Protocol::Rsvp, length))
        }
        _ => None,
    }
}

impl Splitter {
    fn bytes_from(&self, at: usize) -> &[u8] {
        self.buffer.get(at..).unwrap_or_default()
    }

    /// Whether bytes are waiting for the rest of their message.
    pub fn is_mid_message(&self) -> bool {
        self.head < self.buffer.len()
    }

    pub fn push(&mut self, bytes: &[u8], line: u64, at_line_end: bool) {
        if self.head >= self.buffer.len() - self.head {
            let head = core::mem::take(&mut self.head);
            self.buffer.drain(..head);
            self.lines.iter_mut().for_each(|(start, _)| *start = start.saturating_sub(head));
        }
        if !bytes.is_empty() && self.lines.back().is_none_or(|&(_, last)| last != line) {
            self.lines.push_back((self.buffer.len(), line));
        }
        self.buffer.extend_from_slice(bytes);
        self.at_line_end = at_line_end;
        self.advance(0);
    }

    /// Notes that the next bytes are lost. All before them must be worked off before `resume`.
    pub const fn interrupt(&mut self) {
        self.interrupted = true;
    }

    /// Goes on at the next unit after the bytes that were lost.
    pub fn resume(&mut self) {
        *self = Self { sender: self.sender, skipping: true, ..Self::default() };
    }

    /// Hands on one unit or fault. False if more bytes must come first, or none is left at the end.
    pub fn step(&mut self, is_final: bool, found: &mut Found) -> bool {
        let available = self.buffer.len() - self.head;
        let sees_all = is_final || available >= LOOKAHEAD;
        if available == 0 || (self.looking_ahead && !sees_all) {
            return false;
        }
        self.looking_ahead = false;
        if self.skipping {
            self.skipping = !self.begins_unit(self.head);
            self.looking_ahead = self.skipping && !sees_all;
            if self.skipping && sees_all {
                self.advance(1);
            }
            return true;
        }
        let bytes = self.bytes_from(self.head);
        let claim = claim(bytes);
        let length = claim.map_or(0, |(_, length)| length);
        let is_settled = claim.is_some() && self.ends_well(self.head + length);
        if !sees_all && !is_settled && available < length + HEADER {
            return false;
        }
        if let Some((protocol, length)) =
            claim.filter(|&claim| self.is_sound(self.head, claim) && !self.swallows_line(claim))
        {
            self.sender =
                Header::read(bytes).filter(|_| protocol == Protocol::Ldp).map(|h| h.sender);
            self.deliver(Some(protocol), length, found);
        } else if sees_all {
            self.cut_damaged(claim, found);
        } else {
            self.looking_ahead = true;
        }
        true
    }

    fn advance(&mut self, length: usize) {
        self.head += length;
        while self.lines.get(1).is_some_and(|&(start, _)| start <= self.head) {
            self.lines.pop_front();
        }
    }

    fn deliver(&mut self, protocol: Option<Protocol>, length: usize, found: &mut Found) {
        let origin = Origin::at_line(self.lines.front().map_or(1, |&(_, line)| line));
        let bytes = self.bytes_from(self.head).get(..length).unwrap_or_default();
        match protocol {
            Some(protocol) => found.unit(origin, protocol, bytes),
            None => found.fault(Error::new(origin, ErrorKind::UnknownProtocol)),
        }
        self.advance(length);
    }

    fn is_line_boundary(&self, at: usize) -> bool {
        (at == self.buffer.len() && self.at_line_end)
            || self.lines.binary_search_by_key(&at, |&(start, _)| start).is_ok()
    }

    /// Whether a unit that ends at `end` is followed by a line end or by another unit.
    fn ends_well(&self, end: usize) -> bool {
        self.is_line_boundary(end) || claim(self.bytes_from(end)).is_some()
    }

    /// Whether the unit at `at` ends well, and the lengths of its messages or objects add up.
    fn is_sound(&self, at: usize, (protocol, length): (Protocol, usize)) -> bool {
        let unit = self.bytes_from(at).get(..length).filter(|_| self.ends_well(at + length));
        unit.is_some_and(|unit| adds_up(protocol, unit))
    }

    /// Whether the unit at `head` adds up only by taking in a line that is a whole unit by itself.
    fn swallows_line(&self, (protocol, length): (Protocol, usize)) -> bool {
        let end = self.head + length;
        let starts = self.lines.iter().skip(1).map(|&(start, _)| start);
        let is_unit = |start| {
            claim(self.bytes_from(start)).is_some_and(|claim| {
                self.is_next_line(start, start + claim.1) && self.is_sound(start, claim)
            })
        };
        // A Bundle's messages and a Returned PDU may well have lines of their own.
        let holds_it_rightly = || {
            let unit = self.buffer.get(self.head..end).unwrap_or_default();
            let tlvs = |header| Walk::default().tlvs(unit, &header) == Outline::Whole;
            self.is_line_boundary(end)
                && (protocol != Protocol::Ldp || Header::read(unit).is_some_and(tlvs))
        };
        starts.take_while(|&start| start < end).any(is_unit) && !holds_it_rightly()
    }

    /// Whether there is good reason to think that a unit begins at `at`.
    fn begins_unit(&self, at: usize) -> bool {
        let bytes = self.bytes_from(at);
        claim(bytes).is_some_and(|(protocol, length)| {
            let sender = Header::read(bytes).map(|header| header.sender);
            (protocol == Protocol::Ldp && sender.is_some() && sender == self.sender)
                || (self.is_line_boundary(at)
                    && (self.is_next_line(at, at + length)
                        || self.is_sound(at, (protocol, length))))
        })
    }

    /// Whether the bytes from `start` to `end` are exactly one line, too long for a dump's row.
    fn is_next_line(&self, start: usize, end: usize) -> bool {
        let next = self.lines.partition_point(|&(line_start, _)| line_start <= start);
        end - start > 16 && self.lines.get(next).map_or(self.buffer.len(), |line| line.0) == end
    }

    /// Hands on the unit at `head`, whose header or lengths are wrong, up to the next one.
    fn cut_damaged(&mut self, claim: Option<(Protocol, usize)>, found: &mut Found) {
        let bytes = self.bytes_from(self.head);
        let field = |at: usize| be16(bytes, at).map(usize::from);
        let by_length = [(Protocol::Ldp, field(2).map(|n| n + 4)), (Protocol::Rsvp, field(6))]
            .into_iter()
            .filter_map(|(protocol, length)| Some((protocol, length?)))
            .find(|&(_, length)| length >= 8 && self.ends_well(self.head + length));
        let by_version = match bytes.first() {
            Some(0) => Some(Protocol::Ldp),
            Some(0x10..=0x1f) => Some(Protocol::Rsvp),
            _ => None,
        };
        let protocol = by_version.or(by_length.map(|(protocol, _)| protocol));
        let claimed = claim.or(by_length.filter(|claim| Some(claim.0) == protocol));
        let most = claimed.map_or(65_540, |(_, length)| length).min(bytes.len());
        if claim.is_some_and(|(protocol, _)| protocol == Protocol::Ldp) {
            self.sender = Header::read(bytes).map(|header| header.sender);
        }
        let next = (1..most).find(|&offset| self.begins_unit(self.head + offset));
        let length = next.unwrap_or(most);
        let available = self.bytes_from(self.head).len();
        if self.interrupted && next.is_none() && claim.is_some_and(|claim| claim.1 > available) {
            return self.advance(length);
        }
        // Bytes left over after a unit that is right in itself are a fault of their own.
        let is_right = claim.is_some_and(|(protocol, _)| {
            adds_up(protocol, self.bytes_from(self.head).get(..length).unwrap_or_default())
        });
        self.skipping = next.is_none() && !is_right && !self.ends_well(self.head + length);
        self.deliver(protocol, length, found);
    }
}
