//! How many requests a run has, and the request size that follows from that.

use std::time::Duration;

use crate::Result;
use crate::algorithm::Algorithm;
use crate::network::{Kind, Network};
use crate::simulation::Simulation;
use crate::workload::Workload;

const SMALL_WINDOW: Duration = Duration::from_secs(10);
const SMALL_LONGEST_RAMP_UP: Duration = Duration::from_secs(1800);
/// The thesis's window is 100 time units (section 5.4). That one request comes in each is ours.
const THESIS_WINDOW: u32 = 100;
/// Ramp-up's share of a run whose other two phases each last a third as long.
const RAMP_UP_SHARE: f64 = 3.0 / 5.0;
/// Its share if steady state is to end with the last request.
const LARGEST_RAMP_UP_SHARE: f64 = 3.0 / 4.0;
/// The number of requests that a trial ramp-up aims at, at most.
const LARGEST_TRIAL: f64 = 60_000.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    /// A link holds a few LSPs, and a run takes seconds.
    Small,
    /// As many requests as the thesis made.
    Thesis,
}

impl Scale {
    pub const ALL: [Self; 2] = [Self::Small, Self::Thesis];

    pub fn name(self) -> &'static str {
        match self {
            Self::Small => "small",
            Self::Thesis => "thesis",
        }
    }

    /// The workload, with the longest ramp-up that it may have. `window` is in requests.
    pub fn workload(
        self,
        network: &Network,
        kind: Kind,
        seed: u64,
        window: Option<u32>,
    ) -> Result<Workload> {
        let time_of =
            |requests: f64| Duration::from_secs_f64(requests / kind.requests_per_second());
        let window = window.or((self == Self::Thesis).then_some(THESIS_WINDOW));
        let window = window.map_or(SMALL_WINDOW, |requests| time_of(requests.into()));
        let mut workload =
            Workload { kind, seed, size: 1.0, window, ramp_up: SMALL_LONGEST_RAMP_UP, total: None };
        if self == Self::Small {
            return Ok(workload);
        }

        // The thesis gives no sizes, but only one size fills a network in its number of requests.
        // Two trial ramp-ups find it: the time to fill is about inverse to the size.
        let total = thesis_requests(kind);
        let wanted = total as f64 * RAMP_UP_SHARE;
        (workload.ramp_up, workload.total) =
            (time_of(total as f64 * LARGEST_RAMP_UP_SHARE), Some(total));
        for aim in [wanted.min(LARGEST_TRIAL), wanted] {
            let taken = Simulation::new(network, Algorithm::Feedback, window).saturate(workload)?;
            workload.size *= taken.unwrap_or(workload.ramp_up).div_duration_f32(time_of(aim));
        }
        Ok(workload)
    }
}

/// Tables 5.4.2.1 and 5.4.2.2.
fn thesis_requests(kind: Kind) -> usize {
    match kind {
        Kind::Random => 930_561,
        Kind::Hierarchical => 44_542,
    }
}
