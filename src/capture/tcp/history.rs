//! What streams have lately sent, to tell a copy from other bytes under the same numbers.

use alloc::boxed::Box;
use core::time::Duration;

use super::Segment;
use super::stream::Stream;
use crate::capture::Limits;
use crate::capture::origin::{Flow, Stamp};
use crate::capture::pieces::{Pieces, after};
use crate::capture::table::Table;

/// What one stream's history may cost.
const MOST: usize = 128 << 10;
/// Of a longer segment, only this much is remembered.
const KEPT_OF_SEGMENT: usize = 1500;
/// What a history costs before it has any bytes.
const OVERHEAD: usize = 512;
/// A SYN that comes later than this after the stream's last data is no copy of the first.
const COPY_DELAY: Duration = Duration::from_secs(3);

#[derive(Debug, Default)]
pub struct Histories {
    /// The one that was used last, since it tends to be used next.
    latest: Option<(Flow, Box<History>)>,
    others: Table<Flow, History>,
}

#[derive(Debug, Default)]
struct History {
    sent: Pieces,
    last_data: Stamp,
    reopening: Option<Reopening>,
}

/// A SYN with the old number has come after data. Either the connection was captured twice, or the
/// sender has restarted and chosen the same ports and number, as emulated routers do.
#[derive(Debug)]
struct Reopening {
    is_late: bool,
    /// What has come since, all of it the same as before.
    repeated: Pieces,
}

/// What a segment is to its stream.
#[derive(Debug)]
pub enum Verdict {
    /// It is new, or a copy.
    Fits,
    /// It has other bytes than were seen under its numbers.
    Conflict,
    /// It lies before the stream's start.
    Outside,
    /// It belongs to this stream instead.
    NewConnection(Box<Stream>),
}

impl Histories {
    pub fn forget(&mut self, flow: Flow) {
        self.latest.take_if(|latest| latest.0 == flow);
        self.others.take(&flow);
    }

    /// Judges `segment` before `stream` receives it, and remembers it within a quarter of `limits`.
    pub fn judge(&mut self, stream: &Stream, segment: &Segment<'_>, limits: &Limits) -> Verdict {
        let reopens = stream.is_reopened_by(segment);
        if segment.reset || segment.may_be_probe() || (segment.length() == 0 && !reopens) {
            return Verdict::Fits;
        }
        let budget = limits.buffered_bytes / 4;
        let (flow, most) = (stream.flow(), MOST.min(budget / 2));
        if let Some((other, history)) = self.latest.take_if(|latest| latest.0 != flow) {
            let cost = OVERHEAD + history.cost();
            self.others.put(other, history, cost);
        }
        let (_, history) =
            self.latest.get_or_insert_with(|| (flow, self.others.take(&flow).unwrap_or_default()));
        while self.others.cost() > budget - most || self.others.len() > limits.streams / 4 {
            self.others.take_oldest();
        }
        if reopens {
            let is_late = segment.stamp.is_past(history.last_data, COPY_DELAY);
            history.reopening = Some(Reopening { is_late, repeated: Pieces::default() });
        }
        if segment.length() == 0 {
            return Verdict::Fits;
        }
        let verdict = history.judge(stream, segment);
        history.trim(most);
        verdict
    }
}

impl History {
    fn cost(&self) -> usize {
        self.sent.cost() + self.reopening.as_ref().map_or(0, |reopening| reopening.repeated.cost())
    }

    fn trim(&mut self, most: usize) {
        // So long a run of the same bytes is a copy.
        self.reopening.take_if(|reopening| reopening.repeated.cost() > most / 2);
        while self.cost() > most && self.sent.pop_first().is_some() {}
    }

    fn judge(&mut self, stream: &Stream, segment: &Segment<'_>) -> Verdict {
        let Segment { data, cut, stamp, .. } = *segment;
        let position = stream.position(segment.sequence);
        let repeats = stream.is_repeated_by(segment);
        let differs = repeats && self.sent.contradict(position, data);
        self.last_data = stamp;
        let mut verdict = if differs { Verdict::Conflict } else { Verdict::Fits };
        if stream.is_preceded_by(segment) && !differs {
            return Verdict::Outside;
        }
        let outruns = stream.is_outrun_by(segment);
        if let Some(mut reopening) = self.reopening.take().filter(|_| repeats || outruns) {
            let is_forgotten = stream.has_read_start_of(segment)
                && !self.sent.overlap(position, after(position, segment.length()));
            if differs || outruns || reopening.is_late || is_forgotten {
                self.sent = Pieces::default();
                self.sent.merge(&reopening.repeated, 0);
                verdict = Verdict::NewConnection(Box::new(stream.again(reopening.repeated, stamp)));
            } else {
                reopening.repeated.insert(position, data, cut, stamp);
                self.reopening = Some(reopening);
            }
        }
        if !matches!(verdict, Verdict::Conflict) {
            self.sent.insert(position, data.get(..KEPT_OF_SEGMENT).unwrap_or(data), 0, stamp);
        }
        verdict
    }
}
