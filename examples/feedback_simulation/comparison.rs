//! Every algorithm on one network, with the same requests.

use rand::SeedableRng;
use rand_pcg::Pcg64;

use crate::Result;
use crate::algorithm::Algorithm;
use crate::network::{Kind, Network};
use crate::options::Options;
use crate::outcome::{Outcome, Summary};
use crate::pairs::Pairing;
use crate::pcap::Recorder;
use crate::scale::Scale;
use crate::simulation::Simulation;
use crate::workload::Workload;

pub struct Comparison {
    pub scale: Scale,
    pub workload: Workload,
    /// Whether blocking ended ramp-up, and not the limit on its time.
    pub is_saturated: bool,
    /// In the order of [`Algorithm::ALL`].
    pub summaries: [Summary; 4],
    /// In the same order: how those that query fare against feedback alone.
    pub pairings: [Option<Pairing>; 4],
}

impl Comparison {
    pub fn run(kind: Kind, seed: u64, options: &Options, recorder: &mut Recorder) -> Result<Self> {
        let network = Network::generate(kind, &mut Pcg64::seed_from_u64(seed));
        let mut workload = options.scale.workload(&network, kind, seed, options.window)?;
        let window = workload.window;
        let simulation = |algorithm| Simulation::new(&network, algorithm, window);

        // The run with feedback finds how long ramp-up is for all.
        let mut first = simulation(Algorithm::Feedback);
        let saturation = first.saturate(workload)?;
        workload.ramp_up = saturation.unwrap_or(workload.ramp_up);
        let feedback = first.finish(workload)?;
        let flooding = simulation(Algorithm::Flooding).finish(workload)?;
        let waiting = simulation(Algorithm::Query).recording(recorder).finish(workload)?;
        let not_waiting = simulation(Algorithm::QueryNoWait).finish(workload)?;

        let pairing = |query: &Outcome| Some(Pairing::of(&feedback, query));
        Ok(Self {
            scale: options.scale,
            workload,
            is_saturated: saturation.is_some(),
            pairings: [None, None, pairing(&waiting), pairing(&not_waiting)],
            summaries: [flooding, feedback, waiting, not_waiting].map(|it| it.summary(workload)),
        })
    }
}
