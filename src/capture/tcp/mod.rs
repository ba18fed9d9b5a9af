//! TCP: from segments in any order to the PDUs of each stream.
//!
//! A segment is only stored when it arrives. What it releases is worked off a piece a step, so that
//! a long-awaited segment never turns a whole backlog into PDUs at once.

mod backlog;
mod framer;
mod run;
mod search;
mod segment;
mod stream;

use alloc::boxed::Box;
use alloc::collections::VecDeque;

pub(super) use self::segment::Segment;
use self::stream::Stream;
use super::found::Found;
use super::origin::{Flow, Stamp};
use super::table::Table;
use super::{Limit, Limits, Origin};

#[derive(Debug, Default)]
pub(super) struct Streams {
    idle: Table<Flow, Stream>,
    /// The streams that have work to do.
    busy: VecDeque<Box<Stream>>,
}

impl Streams {
    pub fn segment(&mut self, flow: Flow, segment: &Segment<'_>, limits: &Limits) {
        if (segment.acknowledgement.is_some() || segment.reset)
            && let Some(mut peer) = self.take(flow.reversed())
        {
            peer.hear_from_peer(segment);
            self.busy.push_back(peer);
        }
        let mut stream = self.take(flow);
        if let Some(mut old) = stream.take_if(|stream| stream.is_superseded_by(segment)) {
            old.close(false);
            self.busy.push_back(old);
        }
        if stream.is_none() && !segment.reset && (segment.syn || segment.length() > 0) {
            stream = Some(Box::new(Stream::new(flow, segment)));
        }
        if let Some(mut stream) = stream {
            stream.receive(segment, limits.reassembly_timeout);
            self.busy.push_back(stream);
        }
    }

    fn take(&mut self, flow: Flow) -> Option<Box<Stream>> {
        let busy = self.busy.iter().position(|stream| stream.flow() == flow && !stream.is_closed());
        busy.map_or_else(|| self.idle.take(&flow), |index| self.busy.remove(index))
    }

    /// Works off one piece. False if there is nothing to do.
    pub fn step(&mut self, found: &mut Found) -> bool {
        let Some(stream) = self.busy.front_mut() else { return false };
        if !stream.step(found)
            && let Some(stream) = self.busy.pop_front().filter(|stream| !stream.is_closed())
        {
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
        if self.idle.len() > limits.streams {
            if self.idle.oldest().is_some_and(|stream| !stream.has_ended()) {
                found.limit(Origin::at_frame(now), Limit::Streams, limits.streams);
            }
            return self.close_one(false);
        }
        if self.idle.cost() > limits.buffered_bytes.saturating_sub(reserved)
            && let Some(mut stream) = self.idle.take_costliest()
        {
            found.limit(Origin::at_frame(now), Limit::BufferedBytes, limits.buffered_bytes);
            stream.shed(found);
            self.busy.push_back(stream);
            return true;
        }
        false
    }

    /// Ends the stream that has been idle longest. False if there is none.
    pub fn close_one(&mut self, cut_short: bool) -> bool {
        let Some(mut stream) = self.idle.take_oldest() else { return false };
        stream.close(cut_short);
        self.busy.push_back(stream);
        true
    }
}
