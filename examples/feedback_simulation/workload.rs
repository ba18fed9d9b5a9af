//! The requests and departures that every algorithm meets.

use std::ops::RangeInclusive;
use std::time::Duration;

use mpls_wire::Bandwidth;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use crate::network::Kind;

/// Blocking is measured over windows of this length.
pub const WINDOW: Duration = Duration::from_secs(10);
const MEGABITS: RangeInclusive<u8> = 10..=40;

/// Ramp-up, then steady state and ramp-down, each a third as long.
#[derive(Debug, Clone, Copy)]
pub struct Phases {
    pub ramp_up: Duration,
}

impl Phases {
    /// When each phase ends.
    pub fn ends(self) -> [Duration; 3] {
        [3, 4, 5].map(|thirds| self.ramp_up * thirds / 3)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Request {
    pub time: Duration,
    pub ingress: usize,
    pub egress: usize,
    pub bandwidth: Bandwidth,
    /// The LSPs that leave as it arrives, each as a draw among those that are up.
    pub departures: [Option<u32>; 2],
}

/// Poisson arrivals. The phases change only the departures: none, one, then two for each arrival.
pub fn requests(kind: Kind, seed: u64, phases: Phases) -> impl Iterator<Item = Request> {
    // The hierarchical network holds far fewer LSPs, so its requests come more slowly.
    let per_second = match kind {
        Kind::Random => 40.0,
        Kind::Hierarchical => 8.0,
    };
    let mut random = Pcg64::seed_from_u64(!seed);
    let mut time = Duration::ZERO;
    std::iter::from_fn(move || {
        let gap = -(1.0 - random.random::<f64>()).ln() / per_second;
        time += Duration::from_micros((gap * 1e6) as u64);
        let leaving = phases.ends().iter().position(|end| time < *end)?;
        let (ingress, egress) = kind.end_points(&mut random);
        let megabits = f32::from(random.random_range(MEGABITS));
        let departures = [0, 1].map(|nth| Some(random.random()).filter(|_| nth < leaving));
        let bandwidth = Bandwidth::from_bits_per_second(megabits * 1e6);
        Some(Request { time, ingress, egress, bandwidth, departures })
    })
}
