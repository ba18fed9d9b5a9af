//! Repeats the experiment of Gario's thesis (2003, chapter 5) with real CR-LDP messages.
//!
//! `cargo run --release --features te --example feedback_simulation -- --help`
//!
//! docs/experiment.md gives the model and the results.

mod network;
mod node;
mod options;
mod outcome;
mod pcap;
mod plot;
mod report;
mod router;
mod simulation;
mod workload;

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs, io};

use rand::SeedableRng;
use rand_pcg::Pcg64;

use network::{Kind, Network};
use options::{Options, USAGE};
use outcome::Outcome;
use pcap::Recorder;
use plot::Plot;
use router::Algorithm;
use workload::Phases;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

/// Every algorithm on one network, with the same requests.
struct Comparison {
    kind: Kind,
    seed: u64,
    phases: Phases,
    /// In the order of [`Algorithm::ALL`].
    outcomes: [Outcome; 3],
}

impl Comparison {
    fn run(kind: Kind, seed: u64, recorder: &mut Recorder) -> Result<Self> {
        let network = Network::generate(kind, &mut Pcg64::seed_from_u64(seed));
        let (feedback, phases) = simulation::run_finding_phases(&network, kind, seed)?;
        let requests = || workload::requests(kind, seed, phases);
        let flooding = simulation::run(&network, Algorithm::Flooding, requests(), None)?;
        let query = simulation::run(&network, Algorithm::Query, requests(), Some(recorder))?;
        Ok(Self { kind, seed, phases, outcomes: [flooding, feedback, query] })
    }
}

fn main() -> ExitCode {
    match Options::parse(env::args().skip(1)) {
        Ok(options) if options.help => println!("{USAGE}"),
        Ok(options) => {
            if let Err(error) = run(&options) {
                eprintln!("error: {error}");
                return ExitCode::FAILURE;
            }
        }
        Err(error) => {
            eprintln!("error: {error}\n\n{USAGE}");
            return ExitCode::from(2);
        }
    }
    ExitCode::SUCCESS
}

fn run(options: &Options) -> Result {
    let mut out = io::stdout().lock();
    let mut recorder = Recorder::new();
    let mut comparisons = Vec::new();
    for seed in (0..options.runs.get()).map(|run| options.seed.wrapping_add(run)) {
        for kind in Kind::ALL {
            let comparison = Comparison::run(kind, seed, &mut recorder)?;
            if options.json {
                report::json(&mut out, &comparison)?;
            }
            comparisons.push(comparison);
        }
    }
    if !options.json {
        report::table(&mut out, &comparisons)?;
    }
    if let Some(path) = &options.plot {
        save(path, Plot(&comparisons[..Kind::ALL.len()]).to_string())?;
    }
    if let Some(path) = &options.pcap {
        save(path, recorder.file)?;
    }
    Ok(())
}

fn save(path: &Path, contents: impl AsRef<[u8]>) -> Result {
    fs::write(path, contents).map_err(|error| format!("{}: {error}", path.display()).into())
}
