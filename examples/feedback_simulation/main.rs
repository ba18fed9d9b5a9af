//! Repeats the experiment of Gario's thesis (2003, chapter 5) with real CR-LDP messages.
//!
//! `cargo run --release --features te --example feedback_simulation -- --help`
//!
//! docs/experiment.md gives the model and the results.

mod algorithm;
mod comparison;
mod floods;
mod hearsay;
mod network;
mod node;
mod options;
mod outcome;
mod pairs;
mod pcap;
mod plot;
mod report;
mod router;
mod scale;
mod simulation;
mod workload;

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs, io};

use comparison::Comparison;
use options::{Options, USAGE};
use pcap::Recorder;
use plot::Plot;

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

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
        for &kind in &options.networks {
            let comparison = Comparison::run(kind, seed, options, &mut recorder)?;
            if options.json {
                report::json(&mut out, &comparison)?;
            }
            comparisons.push(comparison);
        }
    }
    if !options.json {
        report::tables(&mut out, &comparisons)?;
    }
    if let Some(path) = &options.plot {
        save(path, Plot(&comparisons[..options.networks.len()]).to_string())?;
    }
    if let Some(path) = &options.pcap {
        save(path, recorder.file)?;
    }
    Ok(())
}

fn save(path: &Path, contents: impl AsRef<[u8]>) -> Result {
    fs::write(path, contents).map_err(|error| format!("{}: {error}", path.display()).into())
}
