//! TCP: from segments in any order to the PDUs of each stream.
//!
//! A segment is only stored when it arrives. What it releases is worked off a piece a step, so that
//! a long-awaited segment never turns a whole backlog into PDUs at once.

mod backlog;
mod framer;
mod history;
mod run;
mod search;
mod segment;
mod stream;

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use core::time::Duration;

use self::history::{Histories, Verdict};
pub(super) use self::segment::Segment;
use self::stream::Stream;
use super::found::Found;
use super::origin::{Flow, Stamp};
use super::table::Table;
use super::{Limit, Limits, NoteKind, Origin, Transport};

/// How long a segment may come after its acknowledgement, as it does in merged captures.
const GRACE: Duration = Duration::from_secs(1);

#[derive(Debug, Default)]
pub(super) struct Streams {
    idle: Table<Flow, Stream>,
    /// The streams that have work to do.
    busy: VecDeque<Box<Stream>>,
    /// Streams with a hole that has been acknowledged, and since when.
    in_grace: VecDeque<(Flow, Stamp)>,
    histories: Histories,
}

impl Streams {
    pub fn segment(
        &mut self,
        flow: Flow,
        segment: &Segment<'_>,
        limits: &Limits,
        found: &mut Found,
    ) {
        if (segment.acknowledgement.is_some() || segment.reset)
            && let Some(mut peer) = self.take(flow.reversed())
        {
            peer.hear_from_peer(segment);
            self.busy.push_back(peer);
        }
        let mut stream = self.take(flow);
        if let Some(old) = stream.take_if(|stream| stream.is_superseded_by(segment)) {
            self.close(old, false);
        }
        let mut stream = match stream {
            Some(stream) => stream,
            None if !segment.reset && (segment.syn || segment.length() > 0) => {
                self.histories.forget(flow);
                Box::new(Stream::new(flow, segment))
            }
            None => return,
        };
        let verdict = self.histories.judge(&stream, segment, limits);
        let is_derailing = matches!(verdict, Verdict::Conflict) && stream.is_derailed_by(segment);
        let mut note =
            |kind| found.note(kind, Origin::on_flow(segment.stamp, Transport::Tcp, flow), 1);
        match verdict {
            Verdict::Fits => {}
            Verdict::Conflict => note(NoteKind::ConflictingSegment),
            Verdict::Outside => note(NoteKind::SegmentOutsideStream),
            Verdict::NewConnection(new) => self.close(core::mem::replace(&mut stream, new), false),
        }
        if !is_derailing {
            stream.receive(segment, limits.reassembly_timeout);
        }
        self.busy.push_back(stream);
    }

    fn take(&mut self, flow: Flow) -> Option<Box<Stream>> {
        let busy = self.busy.iter().position(|stream| stream.flow() == flow && !stream.is_closed());
        busy.map_or_else(|| self.idle.take(&flow), |index| self.busy.remove(index))
    }

    /// Works off one piece. False if there is nothing to do.
    pub fn step(&mut self, found: &mut Found) -> bool {
        let Some(stream) = self.busy.front_mut() else { return false };
        if !stream.step(found)
            && let Some(mut stream) = self.busy.pop_front().filter(|stream| !stream.is_closed())
        {
            if let Some(since) = stream.start_grace() {
                self.in_grace.push_back((stream.flow(), since));
            }
            let cost = stream.cost();
            self.idle.put(stream.flow(), stream, cost);
        }
        true
    }

    /// Sets one stream to work if that is needed to keep within `limits`, with `reserved` bytes
    /// held elsewhere. False if it is not.
    pub fn enforce(
        &mut self,
        limits: &Limits,
        reserved: usize,
        now: Stamp,
        found: &mut Found,
    ) -> bool {
        // Without a clock there is no grace.
        if let Some(&(flow, since)) = self.in_grace.front()
            && (now.is_past(since, GRACE)
                || now.time.is_none()
                || self.in_grace.len() > limits.streams)
        {
            self.in_grace.pop_front();
            if let Some(mut stream) = self.idle.take(&flow) {
                stream.end_grace(since);
                self.busy.push_back(stream);
            }
            return true;
        }
        if self.idle.len() > limits.streams {
            if self.idle.oldest().is_some_and(|stream| !stream.has_ended()) {
                found.limit(Origin::at(now), Limit::Streams, limits.streams);
            }
            return self.close_one(false);
        }
        if self.idle.cost() > limits.buffered_bytes.saturating_sub(reserved)
            && let Some(mut stream) = self.idle.take_costliest()
        {
            found.limit(Origin::at(now), Limit::BufferedBytes, limits.buffered_bytes);
            stream.shed(found);
            self.busy.push_back(stream);
            return true;
        }
        false
    }

    /// Ends the stream that has been idle longest. False if there is none.
    pub fn close_one(&mut self, cut_short: bool) -> bool {
        self.idle.take_oldest().map(|stream| self.close(stream, cut_short)).is_some()
    }

    fn close(&mut self, mut stream: Box<Stream>, cut_short: bool) {
        stream.close(cut_short);
        self.busy.push_back(stream);
    }
}
