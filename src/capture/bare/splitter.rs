//! Cuts bytes into PDUs, RSVP messages, lone LDP messages and frames.
//!
//! Lengths decide. Line ends count only where a length is wrong, so that a damaged line does not
//! take the next one with it.

use super::landmarks::Landmarks;
use super::shape::{self, Frame, claim};
use super::tape::{Mark, ROW, Tape};
use super::{Context, Sink};
use crate::capture::net::Evidence;
use crate::capture::outline::{HEADER, Header, Outline, Sender, Walk, adds_up, be16};
use crate::capture::{Error, ErrorKind, NoteKind, Origin, Protocol, file};
use crate::ldp;

const LONGEST_UNIT: usize = 65_540;
/// Enough to see the longest PDU, and the longest that could begin inside it.
const LOOKAHEAD: usize = 2 * LONGEST_UNIT + HEADER;
/// The most bytes after a frame's IP packet that are taken for its padding and trailer.
const LONGEST_TRAILER: usize = 64;

#[derive(Debug, Default)]
pub struct Splitter {
    tape: Tape,
    landmarks: Landmarks,
    state: State,
    sender: Option<Sender>,
    /// Whether the bytes end at a line that is not hex, which is the fault of a unit that it cuts.
    interrupted: bool,
}

/// What the bytes at the tape's start are.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
enum State {
    #[default]
    Unit,
    /// They follow a lone LDP message, so another may begin anywhere in a line.
    AfterMessage,
    /// They have been found to be no sound unit, and more must come before they can be cut.
    Unsound,
    /// They follow a frame's IP packet, and so many more may still be part of that frame.
    Trailer(usize),
    /// They are the remains of a fault, or begin nothing known.
    Skipped,
}

impl Splitter {
    /// Whether bytes are waiting for the rest of their message.
    pub fn is_mid_message(&self) -> bool {
        self.tape.len() > 0 && !matches!(self.state, State::Trailer(_))
    }

    pub fn push(&mut self, bytes: &[u8], line: u64, mark: Mark, at_line_end: bool) {
        let offset = self.tape.len();
        if self.tape.push(bytes, line, mark, at_line_end) {
            self.landmarks.add_line(&self.tape, offset, mark);
        }
        self.landmarks.update(&self.tape);
    }

    /// Notes that the next bytes are lost. All before them must be worked off before `resume`.
    pub const fn interrupt(&mut self) {
        self.interrupted = true;
    }

    /// Goes on at the next unit after the bytes that were lost.
    pub fn resume(&mut self) {
        *self = Self { sender: self.sender, state: State::Skipped, ..Self::default() };
    }

    /// Hands on one unit, frame or fault, or passes over some bytes. False if more must come first,
    /// or none is left at the end.
    pub fn step(&mut self, is_final: bool, context: &mut Context, sink: &mut Sink<'_>) -> bool {
        let sees_all = is_final || self.tape.len() >= LOOKAHEAD;
        match self.state {
            _ if self.tape.len() == 0 => false,
            State::Skipped => self.skip(sees_all, context, sink),
            State::Trailer(left) => self.skip_trailer(left, sees_all),
            _ => self.cut(sees_all, context, sink),
        }
    }

    fn cut(&mut self, sees_all: bool, context: &mut Context, sink: &mut Sink<'_>) -> bool {
        let ethernet = Frame::ethernet(self.tape.from(0));
        if let Some(frame) = ethernet.filter(|frame| frame.evidence == Evidence::TypedChecksum) {
            return self.cut_frame(frame, sees_all, context, sink);
        }
        if self.state != State::Unsound && self.cut_sound(context, sink) {
            return true;
        }
        let bytes = self.tape.from(0);
        let is_unfinished = shape::is_unfinished(bytes) && !shape::is_arp(bytes);
        let horizon = self.horizon(is_unfinished);
        let is_decided = sees_all || horizon.is_some();
        if is_unfinished && !is_decided {
            return false;
        }
        let length_agrees =
            claim(bytes).is_some_and(|(_, length)| self.tape.is_one_line(0, length));
        let frame = ethernet.filter(|_| !length_agrees).or_else(|| {
            let limit = self.landmarks.any(&self.tape, 1).unwrap_or(usize::MAX);
            shape::by_version_and_type(bytes).map_or_else(|| Frame::ip(bytes, limit), |_| None)
        });
        match frame {
            Some(frame) => return self.cut_frame(frame, sees_all, context, sink),
            None if is_decided => self.cut_damaged(horizon.unwrap_or(bytes.len()), context, sink),
            None => return false,
        }
        true
    }

    /// Hands on the PDU or the message at the start, if it is whole and its lengths add up.
    fn cut_sound(&mut self, context: &mut Context, sink: &mut Sink<'_>) -> bool {
        let bytes = self.tape.from(0);
        let claim = claim(bytes);
        if let Some((protocol, length)) =
            claim.filter(|&claim| self.tape.is_sound(0, claim) && !self.swallows_line(claim))
        {
            self.sender =
                Header::read(bytes).filter(|_| protocol == Protocol::Ldp).map(|h| h.sender);
            self.deliver(protocol, length, context, sink);
            return true;
        }
        let may_be_lone = self.state == State::AfterMessage || self.tape.mark(0) > Some(Mark::Row);
        if let Some(message) = self.lone_message(context.is_excerpt).filter(|_| may_be_lone) {
            sink.found.headless_message(self.origin(context), message);
            context.count_found();
            self.advance(message.len(), State::AfterMessage);
            return true;
        }
        let length = claim.map(|(_, length)| length).or_else(|| shape::message_length(bytes));
        if bytes.len() >= length.unwrap_or(0) + HEADER {
            self.state = State::Unsound;
        }
        false
    }

    /// The LDP message at the start, if there is one without a PDU header.
    fn lone_message(&self, is_excerpt: bool) -> Option<&[u8]> {
        let bytes = self.tape.from(0);
        let (message, rest) = bytes.split_at_checked(shape::message_length(bytes)?)?;
        let ends_well = self.tape.ends_well(message.len()) || shape::message_length(rest).is_some();
        let is_message = if is_excerpt && self.tape.mark(0) == Some(Mark::Dump) {
            // Dissectors dump TLVs among their words, and those have the types of messages.
            ends_well && ldp::RawMessage::parse(message).is_ok_and(|raw| raw.decode().is_ok())
        } else {
            // A line of its own is evidence enough, unless the message could as well be a PDU.
            (self.tape.is_one_line(0, message.len()) && claim(bytes).is_none())
                || (ends_well && shape::is_filled(message))
        };
        is_message.then_some(message)
    }

    /// Where the unit at the start, which is not sound, is known to end at the latest.
    fn horizon(&self, is_unfinished: bool) -> Option<usize> {
        if is_unfinished {
            return self
                .landmarks
                .firm(&self.tape)
                .filter(|_| !shape::may_hold_units(self.tape.from(0)));
        }
        let by_length = self.lengths().map(|(_, length)| length).find(|&length| {
            self.tape.is_one_line(0, length) || shape::begins_well(self.tape.from(length))
        });
        let by_sender = shape::next_pdu_within(self.tape.from(0));
        [self.landmarks.any(&self.tape, 1), by_length, by_sender].into_iter().flatten().min()
    }

    /// What the bytes at the start would claim as either protocol, whatever their version.
    fn lengths(&self) -> impl Iterator<Item = (Protocol, usize)> + use<> {
        let field = |at: usize| be16(self.tape.from(0), at).map(usize::from);
        [(Protocol::Ldp, field(2).map(|length| length + 4)), (Protocol::Rsvp, field(6))]
            .into_iter()
            .filter_map(|(protocol, length)| Some((protocol, length.filter(|&n| n >= 8)?)))
    }

    fn cut_frame(
        &mut self,
        frame: Frame,
        sees_all: bool,
        context: &mut Context,
        sink: &mut Sink<'_>,
    ) -> bool {
        let available = self.tape.len();
        let limit = match frame.end {
            Some(end) if end <= available => Some(end),
            Some(_) => None,
            None => self.landmarks.any(&self.tape, 1),
        };
        let limit = limit.into_iter().chain(self.landmarks.section(&self.tape)).min();
        let Some(mut length) = limit.or(sees_all.then_some(available)) else { return false };
        if frame.end.is_none() {
            let mut lines = self.tape.lines_after(0).take_while(|&(start, _)| start < length);
            length = lines.find(|line| line.1 >= Mark::Paragraph).map_or(length, |line| line.0);
        }
        let bytes = self.tape.from(0).get(frame.offset..length).unwrap_or_default();
        let cut = frame.end.map_or(0, |end| end.saturating_sub(length));
        if !(self.interrupted && cut > 0) {
            let captured = file::Frame { link_type: frame.link_type, time: None, bytes, cut };
            sink.network.frame(&captured, context.stamp(self.tape.line()), sink.found);
        }
        context.count_found();
        (context.has_frames, context.is_excerpt) = (true, true);
        self.advance(length, State::Trailer(LONGEST_TRAILER));
        true
    }

    fn skip_trailer(&mut self, left: usize, sees_all: bool) -> bool {
        let bytes = self.tape.from(0);
        let could_be_trailer = match self.tape.mark(0) {
            Some(Mark::Paragraph | Mark::Dump) => false,
            // Padding, or a check sequence.
            Some(Mark::Line) => bytes.starts_with(&[0, 0]) || self.tape.line_end(0) <= 4,
            Some(Mark::Row) | None => true,
        };
        if left == 0 || !could_be_trailer || Frame::begins(bytes, true) || shape::begins_well(bytes)
        {
            self.state = State::Unit;
        } else if sees_all || bytes.len() > LONGEST_TRAILER || self.has_left_frame() {
            self.advance(1, State::Trailer(left - 1));
        } else {
            return false;
        }
        true
    }

    /// Whether a line has come that is no part of the trailer.
    fn has_left_frame(&self) -> bool {
        self.tape.lines_after(0).any(|(_, mark)| mark >= Mark::Paragraph)
            || self.landmarks.any(&self.tape, 1).is_some()
    }

    /// Passes over bytes up to the next unit, and counts them.
    fn skip(&mut self, sees_all: bool, context: &Context, sink: &mut Sink<'_>) -> bool {
        // Where there are no titles, a blank line may well stand inside a damaged unit.
        let apart = if context.is_excerpt { Mark::Paragraph } else { Mark::Dump };
        let is_apart = |offset| self.tape.mark(offset) >= Some(apart);
        let horizon = self.landmarks.any(&self.tape, 0).or(is_apart(0).then_some(0));
        let Some(limit) = horizon.or(sees_all.then(|| self.tape.len().min(LONGEST_UNIT))) else {
            return false;
        };
        let begins = |&offset: &usize| {
            is_apart(offset) || self.begins_unit(offset) || self.begins_unit_in_line(offset)
        };
        let next = (0..limit).find(begins).or(horizon);
        self.pass_over(next.unwrap_or(limit), context, sink);
        self.state = if next.is_some() { State::Unit } else { State::Skipped };
        true
    }

    fn pass_over(&mut self, length: usize, context: &Context, sink: &mut Sink<'_>) {
        if length > 0 {
            sink.found.note(NoteKind::SkippedBytes, self.origin(context), length);
        }
        self.advance(length, State::Skipped);
    }

    fn advance(&mut self, length: usize, state: State) {
        self.tape.advance(length);
        self.state = state;
    }

    fn origin(&self, context: &Context) -> Origin {
        Origin::at(context.stamp(self.tape.line()))
    }

    fn deliver(
        &mut self,
        protocol: Protocol,
        length: usize,
        context: &mut Context,
        sink: &mut Sink<'_>,
    ) {
        let bytes = self.tape.from(0).get(..length).unwrap_or_default();
        sink.found.unit(self.origin(context), protocol, bytes);
        context.count_found();
        self.advance(length, State::Unit);
    }

    /// Whether the unit at the start adds up only by taking in a line that is a whole unit by itself.
    fn swallows_line(&self, (protocol, length): (Protocol, usize)) -> bool {
        let tape = &self.tape;
        let is_unit = |(start, _)| {
            claim(tape.from(start)).is_some_and(|claim| {
                tape.is_one_line(start, claim.1) && tape.is_sound(start, claim)
            })
        };
        // A Bundle's messages and a Returned PDU may well have lines of their own.
        let holds_it_rightly = || {
            let unit = tape.from(0).get(..length).unwrap_or_default();
            let tlvs = |header| Walk::default().tlvs(unit, &header) == Outline::Whole;
            tape.is_line_boundary(length)
                && (protocol != Protocol::Ldp || Header::read(unit).is_some_and(tlvs))
        };
        tape.lines_after(0).take_while(|&(start, _)| start < length).any(is_unit)
            && !holds_it_rightly()
    }

    /// Whether there is good reason to think that a unit begins at `offset`.
    fn begins_unit(&self, offset: usize) -> bool {
        let (tape, bytes) = (&self.tape, self.tape.from(offset));
        claim(bytes).is_some_and(|(protocol, length)| {
            let sender = Header::read(bytes).map(|header| header.sender);
            (protocol == Protocol::Ldp && sender.is_some() && sender == self.sender)
                || tape.is_one_line(offset, length)
                || (tape.is_line_boundary(offset) && tape.is_sound(offset, (protocol, length)))
        })
    }

    /// The same, by its content alone. It could still lie inside another unit.
    fn begins_unit_in_line(&self, offset: usize) -> bool {
        let bytes = self.tape.from(offset);
        claim(bytes).is_some_and(|(_, length)| self.tape.ends_well(offset + length))
            && shape::begins_well(bytes)
    }

    /// The protocol of which the bytes at the start are a damaged unit, and the length that they
    /// claim. The sender is blamed for them, so it takes evidence; in an excerpt, it takes more.
    fn blame(&self, limit: usize, is_excerpt: bool) -> Option<(Protocol, Option<usize>)> {
        let bytes = self.tape.from(0).get(..limit).filter(|bytes| !shape::is_arp(bytes))?;
        let by_version = match bytes {
            [0] | [0, 1 | 2, ..] => Some(Protocol::Ldp),
            [0x10..=0x1f, ..] => Some(Protocol::Rsvp),
            _ => None,
        };
        let by_length = self.lengths().find(|&(protocol, length)| {
            let nests =
                || length > ROW && bytes.get(..length).is_some_and(|unit| adds_up(protocol, unit));
            let has_version = claim(bytes) == Some((protocol, length));
            self.tape.ends_well(length) && (!is_excerpt || has_version || nests())
        });
        let by_version = by_version.filter(|_| !is_excerpt).or(shape::by_version_and_type(bytes));
        let protocol = by_version.or(by_length.map(|(protocol, _)| protocol))?;
        let claimed = claim(bytes).or(by_length).filter(|claim| claim.0 == protocol);
        Some((protocol, claimed.map(|(_, length)| length)))
    }

    /// Hands on the unit at the start, whose header or lengths are wrong, up to the next one. That
    /// begins at `limit` at the latest.
    fn cut_damaged(&mut self, limit: usize, context: &mut Context, sink: &mut Sink<'_>) {
        let Some((protocol, claimed)) = self.blame(limit, context.is_excerpt) else {
            return self.skip_unknown(limit, context, sink);
        };
        let bytes = self.tape.from(0);
        let claim = claim(bytes);
        if claim.is_some_and(|(protocol, _)| protocol == Protocol::Ldp) {
            self.sender = Header::read(bytes).map(|header| header.sender);
        }
        let most = claimed.unwrap_or(LONGEST_UNIT).min(limit);
        let is_length_doubtful = claimed.is_none_or(|length| !self.tape.ends_well(length));
        let next = (1..most).find(|&offset| {
            self.begins_unit(offset) || (is_length_doubtful && self.begins_unit_in_line(offset))
        });
        let length = next.unwrap_or(most);
        if self.interrupted && length == bytes.len() && claim.is_some_and(|claim| claim.1 > length)
        {
            return self.advance(length, State::Unit);
        }
        // Bytes left over after a unit that is right in itself are a fault of their own.
        let is_right =
            claim.is_some() && adds_up(protocol, bytes.get(..length).unwrap_or_default());
        let leaves_remains = next.is_none() && !is_right && !self.tape.ends_well(length);
        self.deliver(protocol, length, context, sink);
        if leaves_remains {
            self.state = State::Skipped;
        }
    }

    fn skip_unknown(&mut self, limit: usize, context: &mut Context, sink: &mut Sink<'_>) {
        let origin = self.origin(context);
        if shape::is_arp(self.tape.from(0)) {
            (context.has_found, context.is_excerpt) = (true, true);
            return self.advance(limit.min(28), State::Trailer(LONGEST_TRAILER));
        }
        if context.units.is_some() && !context.has_found {
            context.first_unknown = Some(origin);
            return;
        }
        // A dump may be of a frame of any kind; whether it was a fault shows when the text ends.
        if context.is_excerpt || self.tape.mark(0) == Some(Mark::Dump) {
            context.first_unknown.get_or_insert(origin);
        } else {
            sink.found.fault(Error::new(origin, ErrorKind::UnknownProtocol));
            context.has_found = true;
        }
        self.pass_over(1, context, sink);
    }
}
