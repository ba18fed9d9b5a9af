//! What a run measures.

use std::time::Duration;

use crate::workload::WINDOW;

/// What became of one request.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Verdict {
    pub arrival: Duration,
    /// Until the ingress had its label, or knew that it would get none.
    pub setup_time: Duration,
    /// The Label Requests that the ingress sent.
    pub attempts: u32,
    pub is_blocked: bool,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Outcome {
    pub verdicts: Vec<Verdict>,
    /// LDP messages, counted once for each link that they cross.
    pub messages: u64,
}

impl Outcome {
    pub fn blocking(&self) -> f64 {
        blocking(self.verdicts.iter())
    }

    pub fn attempts(&self) -> f64 {
        mean(self.verdicts.iter().map(|verdict| verdict.attempts.into()))
    }

    /// In milliseconds.
    pub fn setup_time(&self) -> f64 {
        setup_time(self.verdicts.iter())
    }

    /// The set-up time of the requests whose first Label Request was refused.
    pub fn setup_time_if_refused(&self) -> f64 {
        let was_refused = |verdict: &&Verdict| verdict.attempts > u32::from(!verdict.is_blocked);
        setup_time(self.verdicts.iter().filter(was_refused))
    }

    pub fn messages_per_request(&self) -> f64 {
        self.messages as f64 / self.verdicts.len() as f64
    }

    /// The blocking of the requests that arrived in the `nth` window.
    pub fn blocking_in_window(&self, nth: u32) -> f64 {
        let window = WINDOW * nth..WINDOW * (nth + 1);
        blocking(self.verdicts.iter().filter(|verdict| window.contains(&verdict.arrival)))
    }
}

fn blocking<'a>(verdicts: impl Iterator<Item = &'a Verdict>) -> f64 {
    mean(verdicts.map(|verdict| verdict.is_blocked.into()))
}

fn setup_time<'a>(verdicts: impl Iterator<Item = &'a Verdict>) -> f64 {
    mean(verdicts.map(|verdict| verdict.setup_time.as_secs_f64() * 1e3))
}

pub fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0), |(sum, count), value| (sum + value, count + 1));
    sum / f64::from(count.max(1))
}
