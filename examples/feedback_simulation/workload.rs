//! The requests and departures that every algorithm meets.

use std::ops::RangeInclusive;
use std::time::Duration;

use mpls_wire::Bandwidth;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use crate::network::Kind;

const MEGABITS: RangeInclusive<u8> = 10..=40;

#[derive(Debug, Clone, Copy)]
pub struct Request {
    /// Its place in the order of arrival.
    pub number: usize,
    pub time: Duration,
    pub ingress: usize,
    pub egress: usize,
    pub bandwidth: Bandwidth,
    /// The LSPs that leave as it arrives, each as a draw among those that are up.
    pub departures: [Option<u32>; 2],
}

#[derive(Debug, Clone, Copy)]
pub struct Workload {
    pub kind: Kind,
    pub seed: u64,
    /// Each request's size is multiplied by this.
    pub size: f32,
    /// Blocking is judged over this long.
    pub window: Duration,
    /// Steady state follows it, for a third as long.
    pub ramp_up: Duration,
    /// Ramp-down lasts until this many requests have come, or else as long as steady state.
    pub total: Option<usize>,
}

impl Workload {
    pub fn phase_ends(self) -> [Duration; 3] {
        let [ramp_up, steady, ramp_down] = [3, 4, 5].map(|thirds| self.ramp_up * thirds / 3);
        [ramp_up, steady, if self.total.is_some() { Duration::MAX } else { ramp_down }]
    }

    pub fn mean_megabits(self) -> f64 {
        f64::from(MEGABITS.start() + MEGABITS.end()) / 2.0 * f64::from(self.size)
    }

    /// Poisson arrivals. The phases change only the departures: none, one, then two for each
    /// arrival.
    pub fn requests(self) -> impl Iterator<Item = Request> {
        let mut random = Pcg64::seed_from_u64(!self.seed);
        let (mut time, ends) = (Duration::ZERO, self.phase_ends());
        (0..self.total.unwrap_or(usize::MAX)).map_while(move |number| {
            let gap = -(1.0 - random.random::<f64>()).ln() / self.kind.requests_per_second();
            time += Duration::from_micros((gap * 1e6) as u64);
            let leaving = ends.iter().position(|end| time < *end)?;
            let (ingress, egress) = self.kind.end_points(&mut random);
            let megabits = f32::from(random.random_range(MEGABITS)) * self.size;
            let departures = [0, 1].map(|nth| Some(random.random()).filter(|_| nth < leaving));
            let bandwidth = Bandwidth::from_bits_per_second(megabits * 1e6);
            Some(Request { number, time, ingress, egress, bandwidth, departures })
        })
    }
}
