//! The command line.

use std::num::NonZeroU64;
use std::path::PathBuf;
use std::str::FromStr;

pub const USAGE: &str = "\
Compares flooding alone, link feedback, and feedback with path queries.

Usage: feedback_simulation [OPTIONS]

  --seed N     the seed of the networks and requests (default 1)
  --runs N     run N seeds, counting up, and print their means (default 1)
  --json       print a line for each seed, network and algorithm
  --plot FILE  write the first seed's blocking against time, as SVG
  --pcap FILE  write the first messages of the first run with queries
  --help       print this";

pub struct Options {
    pub seed: u64,
    pub runs: NonZeroU64,
    pub json: bool,
    pub plot: Option<PathBuf>,
    pub pcap: Option<PathBuf>,
    pub help: bool,
}

impl Options {
    pub fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Self, String> {
        let mut options = Self {
            seed: 1,
            runs: NonZeroU64::MIN,
            json: false,
            plot: None,
            pcap: None,
            help: false,
        };
        while let Some(name) = arguments.next() {
            match name.as_str() {
                "--seed" => options.seed = value(&name, arguments.next())?,
                "--runs" => options.runs = value(&name, arguments.next())?,
                "--plot" => options.plot = Some(value(&name, arguments.next())?),
                "--pcap" => options.pcap = Some(value(&name, arguments.next())?),
                "--json" => options.json = true,
                "--help" | "-h" => options.help = true,
                _ => return Err(format!("unknown option {name}")),
            }
        }
        Ok(options)
    }
}

fn value<T: FromStr<Err: ToString>>(name: &str, text: Option<String>) -> Result<T, String> {
    let text = text.ok_or_else(|| format!("{name} needs a value"))?;
    text.parse().map_err(|error: T::Err| format!("{name} {text}: {}", error.to_string()))
}
