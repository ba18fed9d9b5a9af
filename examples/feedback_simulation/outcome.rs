//! What a run measures.

use std::time::Duration;

use crate::hearsay::RouteKey;
use crate::workload::Workload;

/// A curve joins windows until it has no more points than this.
const MOST_POINTS: usize = 100;

/// What became of one request.
#[derive(Debug, Clone, Copy)]
pub struct Verdict {
    pub number: usize,
    pub arrival: Duration,
    /// Until the ingress had its label, or knew that it would get none.
    pub setup_time: Duration,
    /// The Label Requests that the ingress sent.
    pub attempts: u32,
    /// The route that it got, unless it was blocked.
    pub route: Option<RouteKey>,
}

impl Verdict {
    pub fn is_blocked(&self) -> bool {
        self.route.is_none()
    }

    /// Whether its first Label Request was refused.
    pub fn was_refused(&self) -> bool {
        self.attempts > u32::from(!self.is_blocked())
    }

    pub fn milliseconds(&self) -> f64 {
        self.setup_time.as_secs_f64() * 1e3
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Load {
    /// The share of all links' capacity that is reserved.
    pub share: f64,
    /// The sum of the established LSPs' rates, in bytes a second.
    pub carried: f64,
}

#[derive(Debug, Clone, Default)]
pub struct Outcome {
    /// In the order of arrival, once the run is over.
    pub verdicts: Vec<Verdict>,
    /// At the start of each window.
    pub loads: Vec<Load>,
    /// The blocked requests for which the real network had room when the ingress gave up.
    pub blocked_with_path: usize,
    /// LDP messages, counted once for each link that they cross.
    pub messages: u64,
}

/// A run's figures. Times are in milliseconds, and means are over its requests.
pub struct Summary {
    pub requests: usize,
    pub duration: Duration,
    pub blocking: f64,
    /// Among the requests that arrived in each phase.
    pub blocking_by_phase: [f64; 3],
    /// As a share of the blocked requests.
    pub blocked_with_path: f64,
    pub attempts: f64,
    /// How many requests took 0 attempts, how many 1, and so on.
    pub attempt_counts: Vec<usize>,
    pub setup_time: f64,
    pub setup_time_if_refused: f64,
    pub messages: f64,
    pub peak_load: f64,
    pub peak_carried_gigabits: f64,
    pub curve: Vec<Point>,
}

pub struct Point {
    /// In seconds.
    pub time: f64,
    pub blocking: f64,
    pub load: f64,
}

impl Outcome {
    pub fn summary(&self, workload: Workload) -> Summary {
        let all = || self.verdicts.iter();
        let mut attempt_counts = Vec::new();
        for attempts in all().map(|verdict| verdict.attempts as usize) {
            attempt_counts.resize(attempt_counts.len().max(attempts + 1), 0);
            attempt_counts[attempts] += 1;
        }
        let [ramp_up, steady, end] = workload.phase_ends();
        let phases = [(Duration::ZERO, ramp_up), (ramp_up, steady), (steady, end)];
        let peak = |measure: fn(&Load) -> f64| self.loads.iter().map(measure).fold(0.0, f64::max);
        let blocked = all().filter(|verdict| verdict.is_blocked()).count();
        Summary {
            requests: self.verdicts.len(),
            duration: self.verdicts.last().map_or(Duration::ZERO, |last| last.arrival),
            blocking: share(blocked, self.verdicts.len()),
            blocking_by_phase: phases.map(|(start, end)| self.blocking_between(start, end)),
            blocked_with_path: share(self.blocked_with_path, blocked),
            attempts: mean(all().map(|verdict| verdict.attempts.into())),
            attempt_counts,
            setup_time: mean(all().map(Verdict::milliseconds)),
            setup_time_if_refused: mean(
                all().filter(|it| it.was_refused()).map(Verdict::milliseconds),
            ),
            messages: share(self.messages as usize, self.verdicts.len()),
            peak_load: peak(|load| load.share),
            peak_carried_gigabits: peak(|load| load.carried) * 8e-9,
            curve: self.curve(workload.window),
        }
    }

    fn curve(&self, window: Duration) -> Vec<Point> {
        let windows = self.loads.len().div_ceil(MOST_POINTS).max(1);
        let span = window * windows as u32;
        // A point spans the time between two samples of the load.
        let samples = self.loads.iter().step_by(windows).map(|load| load.share);
        let points =
            samples.clone().zip(samples.skip(1)).zip(0..).map(|((first, last), nth)| Point {
                time: span.as_secs_f64() * (f64::from(nth) + 0.5),
                blocking: self.blocking_between(span * nth, span * (nth + 1)),
                load: (first + last) / 2.0,
            });
        points.collect()
    }

    fn blocking_between(&self, start: Duration, end: Duration) -> f64 {
        let position = |time| self.verdicts.partition_point(|verdict| verdict.arrival < time);
        mean(self.verdicts[position(start)..position(end)].iter().map(|it| it.is_blocked().into()))
    }
}

pub fn share(part: usize, whole: usize) -> f64 {
    part as f64 / whole.max(1) as f64
}

pub fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0), |(sum, count), value| (sum + value, count + 1));
    sum / f64::from(count.max(1))
}
