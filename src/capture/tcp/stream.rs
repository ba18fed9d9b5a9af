//! One direction of a connection: where it begins and ends, and when a hole is given up.

use alloc::boxed::Box;
use core::time::Duration;

use super::Segment;
use super::framer::Framer;
use super::run::Run;
use crate::capture::found::Found;
use crate::capture::origin::{Flow, Stamp};
use crate::capture::pieces::{Pieces, after, span};

/// A segment further than this from where its stream has got to is of another connection.
const WINDOW: u64 = 1 << 26;
/// While the start of a stream is within both, reading it again costs little.
const REWIND_PIECES: usize = 64;
const REWIND_BYTES: usize = 256 << 10;

/// Positions are sequence numbers that do not wrap.
#[derive(Debug)]
pub struct Stream {
    run: Run,
    /// The position of the earliest byte that has been read.
    start: u64,
    /// Without a SYN, earlier bytes may yet come. Until they cannot, this keeps all that lies
    /// before the first PDU.
    opening: Option<Pieces>,
    /// Reads what turned up before the first PDU, up to that PDU's position.
    late: Option<Box<(Run, u64)>>,
    /// Whether that has been done before, so that only what lies before `start` is still unread.
    caught_up: bool,
    /// How far the sender is seen to have got, and the frame that shows it.
    sent: (u64, Stamp),
    /// The same, by the peer's acknowledgements.
    acknowledged: Option<(u64, Stamp)>,
    /// An acknowledgement that covers a hole, and the frame from which its grace is counted.
    overdue: Option<(u64, Stamp)>,
    /// The last frame at which no hole was waited on, or one was partly filled.
    progress: Stamp,
    fin: Option<u64>,
    reset: bool,
    /// Whether it began with what may be a keep-alive probe, whose one byte is not data.
    probed: bool,
    state: State,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    Open,
    Closing { cut_short: bool },
    Closed,
}

impl Stream {
    pub fn new(flow: Flow, first: &Segment<'_>) -> Self {
        // Leaves room below for earlier segments.
        let start = (1 << 40) + u64::from(first.sequence);
        let framer = match first.syn {
            true => Framer::at_boundary(flow, start),
            false => Framer::anywhere(flow, start),
        };
        Self {
            run: Run::new(framer, Pieces::default()),
            start,
            opening: (!first.syn).then(Pieces::default),
            late: None,
            caught_up: false,
            sent: (start, first.stamp),
            acknowledged: None,
            overdue: None,
            progress: first.stamp,
            fin: None,
            reset: false,
            probed: first.may_be_probe(),
            state: State::Open,
        }
    }

    /// The next connection on the same ports, with the same first number, and its bytes `so_far`.
    pub fn again(&self, so_far: Pieces, stamp: Stamp) -> Self {
        let syn = Segment::of_data(0, &[], 0, stamp);
        let mut stream = Self::new(self.flow(), &Segment { syn: true, ..syn });
        (stream.run.framer, stream.run.waiting) =
            (Framer::at_boundary(self.flow(), self.start), so_far);
        (stream.start, stream.sent.0) = (self.start, self.start);
        stream
    }

    pub const fn flow(&self) -> Flow {
        self.run.framer.flow()
    }

    pub fn is_closed(&self) -> bool {
        self.state != State::Open
    }

    /// Whether its connection is over, so that forgetting it loses nothing.
    pub fn has_ended(&self) -> bool {
        self.reset || self.fin.is_some_and(|fin| self.run.framer.end() >= fin)
    }

    /// The memory that it holds, beyond its fixed size.
    pub fn cost(&self) -> usize {
        let opening = self.opening.as_ref().map_or(0, Pieces::cost);
        self.run.waiting.cost() + self.run.framer.cost() + opening
    }

    pub fn position(&self, sequence: u32) -> u64 {
        let near = self.run.framer.end();
        let [.., a, b, c, d] = near.to_be_bytes();
        let distance = sequence.wrapping_sub(u32::from_be_bytes([a, b, c, d])).cast_signed();
        near.saturating_add_signed(distance.into())
    }

    /// Whether `segment` belongs to a new connection between the same ports.
    pub fn is_superseded_by(&self, segment: &Segment<'_>) -> bool {
        let position = self.position(segment.sequence);
        if segment.syn {
            // A SYN that was overtaken by its own data is the exception.
            let just_before = position <= self.start && span(position, self.start) <= REWIND_BYTES;
            let overtaken = just_before && self.is_searching();
            // One with the old number may be a copy, which only the data after it will show.
            return !overtaken && position != self.start;
        }
        let far = position.abs_diff(self.run.framer.end()) > WINDOW;
        let outside = self.fin.is_some_and(|fin| position > fin)
            || (self.has_ended() && self.opening.is_none() && position < self.start);
        segment.length() > 0 && !segment.reset && (far || outside)
    }

    /// Whether `segment` is a SYN with the number that this stream began with, after data.
    pub fn is_reopened_by(&self, segment: &Segment<'_>) -> bool {
        segment.syn
            && self.position(segment.sequence) == self.start
            && self.sent.0 > self.start
            && !self.is_searching()
    }

    /// Whether `segment` has data beyond this stream's FIN.
    pub fn is_outrun_by(&self, segment: &Segment<'_>) -> bool {
        self.fin.is_some_and(|fin| after(self.position(segment.sequence), segment.length()) > fin)
    }

    /// Whether `segment` begins where this stream does, and that part has been read.
    pub fn has_read_start_of(&self, segment: &Segment<'_>) -> bool {
        self.position(segment.sequence) == self.start && self.run.framer.end() > self.start
    }

    /// Whether `segment` begins among the bytes that the sender is known to have sent.
    pub fn is_repeated_by(&self, segment: &Segment<'_>) -> bool {
        self.position(segment.sequence) < self.sent.0
    }

    /// Whether `segment` has bytes from before the start, too late for them to be read.
    pub fn is_preceded_by(&self, segment: &Segment<'_>) -> bool {
        self.opening.is_none() && self.position(segment.sequence) < self.start
    }

    /// Whether what `segment` has beyond the bytes so far would be taken for a PDU, and is none.
    pub fn is_derailed_by(&self, segment: &Segment<'_>) -> bool {
        let framer = &self.run.framer;
        let new = segment.data.get(span(self.position(segment.sequence), framer.end())..);
        framer.is_between_pdus()
            && new.is_some_and(|new| !new.is_empty() && !framer.recognizes(new))
    }

    /// Starts the grace of a hole that the peer has acknowledged, if there is one without.
    pub fn start_grace(&mut self) -> Option<Stamp> {
        let (acknowledged, stamp) = self.acknowledged.filter(|_| self.overdue.is_none())?;
        self.run.hole_end().filter(|&end| end <= acknowledged)?;
        self.overdue = Some((acknowledged, stamp.max(self.sent.1)));
        self.overdue.map(|(_, since)| since)
    }

    /// Ends the grace that began at `since`. What the peer has acknowledged will not be sent again.
    pub fn end_grace(&mut self, since: Stamp) {
        if let Some((acknowledged, _)) = self.overdue.take_if(|overdue| overdue.1 == since) {
            self.run.lost_before = self.run.lost_before.max(acknowledged);
        }
    }

    fn first_pdu(&self) -> Option<u64> {
        if self.caught_up { Some(self.start) } else { self.run.framer.first_pdu() }
    }

    /// Whether its start is open, and no PDU has been found yet.
    fn is_searching(&self) -> bool {
        self.opening.is_some() && self.run.framer.first_pdu().is_none()
    }

    pub fn receive(&mut self, segment: &Segment<'_>, timeout: Duration) {
        if segment.reset {
            return self.stop_waiting_for_reset();
        }
        let Segment { data, cut, stamp, .. } = *segment;
        let position = self.position(segment.sequence);
        let end = after(position, segment.length());
        if position.abs_diff(self.run.framer.end()) > WINDOW {
            return;
        }
        let waiting = self.run.hole_end().is_some() || self.opening.is_some();
        if !waiting || (segment.length() > 0 && end < self.sent.0) {
            self.progress = stamp;
        }
        if end > self.sent.0 && (segment.length() > 0 || segment.fin) {
            self.sent = (end, stamp);
        }
        if segment.fin {
            self.fin = Some(end);
        }
        if end > self.run.framer.end() {
            self.run.waiting.insert(position, data, cut, stamp);
        }
        self.keep_opening(position, segment);
        if stamp.is_past(self.progress, timeout) {
            // A hole that this segment itself opens has not been waited on yet.
            let newest = self.run.hole_end() == Some(position);
            self.progress = stamp;
            self.settle();
            if !newest {
                self.run.lost_before = self.sent.0;
            }
        }
    }

    /// Keeps what `segment` holds of the stream's start, and reads it now if that is safe.
    fn keep_opening(&mut self, position: u64, segment: &Segment<'_>) {
        let first_pdu = self.first_pdu();
        let Some(opening) = &mut self.opening else { return };
        if first_pdu.is_none_or(|first| position < first) {
            opening.insert(position, segment.data, segment.cut, segment.stamp);
        }
        let small = opening.count() <= REWIND_PIECES && opening.bytes() <= REWIND_BYTES;
        let is_earliest = position < self.start && opening.first().is_some_and(|p| p.0 == position);
        if first_pdu.is_none() && segment.syn {
            self.rewind(Framer::at_boundary(self.flow(), position));
            self.opening = None;
        } else if first_pdu.is_none() && is_earliest && small {
            self.rewind(Framer::anywhere(self.flow(), position));
        } else if is_earliest
            && after(position, segment.data.len()) >= self.start
            && self.run.framer.recognizes(segment.data)
            && self.late.is_none()
        {
            self.read_late();
        } else if first_pdu.is_none() && span(self.start, self.run.framer.end()) > REWIND_BYTES {
            self.settle();
        }
    }

    /// Reads the opening again with `framer`. Nothing has come of it so far, so nothing repeats.
    fn rewind(&mut self, framer: Framer) {
        if let Some(opening) = &self.opening {
            self.start = framer.end();
            self.run.waiting.merge(opening, self.start);
            self.run.framer = framer;
        }
    }

    /// Starts to read the part of the opening that lies before the first PDU.
    fn read_late(&mut self) {
        let Some(first_pdu) = self.first_pdu() else { return };
        let Some(opening) = &mut self.opening else { return };
        let mut pieces = core::mem::take(opening);
        pieces.truncate(first_pdu);
        let Some((start, _)) = pieces.first() else { return };
        if start == self.start {
            // The framer has seen all of this, and found no PDU in it.
            return self.run.framer.report_opening(self.probed);
        }
        let mut run = Run::new(self.run.framer.before(start), pieces);
        run.lost_before = first_pdu;
        run.framer.report_opening(self.probed);
        self.late = Some(Box::new((run, first_pdu)));
        (self.start, self.caught_up) = (start, true);
    }

    /// Stops expecting anything earlier than what has come.
    fn settle(&mut self) {
        if self.is_searching() {
            let earliest = self.opening.as_ref().and_then(Pieces::first).map(|(start, _)| start);
            if let Some(earliest) = earliest.filter(|&earliest| earliest < self.start) {
                self.rewind(Framer::anywhere(self.flow(), earliest));
            }
            self.run.framer.report_opening(self.probed);
        } else {
            self.read_late();
        }
        self.opening = None;
    }

    /// Takes in a segment that went the other way.
    pub fn hear_from_peer(&mut self, segment: &Segment<'_>) {
        if segment.reset {
            return self.stop_waiting_for_reset();
        }
        let Some(position) = segment.acknowledgement.map(|number| self.position(number)) else {
            return;
        };
        // Numbers are trusted only once one of them has matched the data.
        let credible = match self.acknowledged {
            None => (self.start..=self.sent.0 + 1).contains(&position),
            Some((known, _)) => position > known && position - known < WINDOW,
        };
        if credible && (!segment.syn || position == self.start) {
            self.acknowledged = Some((position, segment.stamp));
            self.settle();
        }
    }

    fn stop_waiting_for_reset(&mut self) {
        self.reset = true;
        self.settle();
        self.run.lost_before = self.sent.0;
    }

    /// Gives up the dearest thing that it holds: its opening, its holes, or its unfinished PDU.
    pub fn shed(&mut self, found: &mut Found) {
        if self.opening.is_some() {
            self.settle();
        } else if self.run.hole_end().is_some() {
            self.run.lost_before = u64::MAX;
        } else {
            self.run.framer.abandon(false, found);
        }
    }

    /// Delivers what it can, after which it is to be forgotten.
    pub fn close(&mut self, cut_short: bool) {
        self.settle();
        self.run.lost_before = u64::MAX;
        self.state = State::Closing { cut_short };
    }

    /// Works off one piece. False if there is nothing to do.
    pub fn step(&mut self, found: &mut Found) -> bool {
        if let Some((run, end)) = self.late.as_deref_mut() {
            if !run.step(found) {
                run.lose_up_to(*end, run.framer.latest(), found);
                run.framer.abandon(false, found);
                self.late = None;
            }
            return true;
        }
        if self.run.framer.first_pdu().is_some() {
            self.run.framer.close_opening(found);
        }
        if self.opening.is_some() && self.run.waiting.first().is_some_and(|(_, p)| p.cut > 0) {
            // The fault that is about to be reported must not be found again by a rewind.
            self.settle();
            return true;
        }
        if self.run.step(found) {
            return true;
        }
        self.run.lost_before = 0;
        if let State::Closing { cut_short } = self.state {
            self.report_lost_end(found);
            self.run.framer.abandon(cut_short, found);
            self.state = State::Closed;
        } else if self.opening.is_none() && self.fin == Some(self.run.framer.end()) {
            self.run.framer.abandon(false, found);
        }
        false
    }

    fn report_lost_end(&mut self, found: &mut Found) {
        // An acknowledgement may count a FIN that the capture lacks.
        let acknowledged = self.acknowledged.filter(|&(end, _)| end > self.sent.0 + 1);
        let (end, stamp) = acknowledged.filter(|_| self.fin.is_none()).unwrap_or(self.sent);
        self.run.lose_up_to(end, stamp, found);
    }
}
