//! The command line.

use std::num::NonZeroU64;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::str::FromStr;

use crate::network::Kind;
use crate::scale::Scale;

const WINDOWS: RangeInclusive<u32> = 1..=10_000;

pub const USAGE: &str = "\
Compares flooding alone, link feedback, and feedback with path queries.

Usage: feedback_simulation [OPTIONS]

  --seed N        the seed of the networks and requests (default 1)
  --runs N        run N seeds, counting up, and print their means (default 1)
  --scale NAME    small (default), or thesis: its request counts, in minutes a seed
  --window N      judge blocking over the time that N requests take, 1 to 10000
                  (default: 10 s, or 100 requests at the thesis's scale)
  --network NAME  only random, or only hierarchical
  --json          print a line for each seed, network and algorithm
  --plot FILE     write the first seed's blocking and load against time, as SVG
  --pcap FILE     write the first messages of the first run with queries
  --help          print this";

pub struct Options {
    pub seed: u64,
    pub runs: NonZeroU64,
    pub scale: Scale,
    pub window: Option<u32>,
    pub networks: Vec<Kind>,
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
            scale: Scale::Small,
            window: None,
            networks: Kind::ALL.to_vec(),
            json: false,
            plot: None,
            pcap: None,
            help: false,
        };
        while let Some(name) = arguments.next() {
            match name.as_str() {
                "--seed" => options.seed = value(&name, arguments.next())?,
                "--runs" => options.runs = value(&name, arguments.next())?,
                "--scale" => {
                    options.scale = choice(&name, arguments.next(), Scale::ALL, Scale::name)?;
                }
                "--network" => {
                    options.networks =
                        vec![choice(&name, arguments.next(), Kind::ALL, Kind::name)?];
                }
                "--window" => match value(&name, arguments.next())? {
                    requests if WINDOWS.contains(&requests) => options.window = Some(requests),
                    requests => return Err(format!("{name} {requests}: out of range")),
                },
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

fn choice<T: Copy>(
    name: &str,
    text: Option<String>,
    all: [T; 2],
    name_of: fn(T) -> &'static str,
) -> Result<T, String> {
    let text: String = value(name, text)?;
    let chosen = all.into_iter().find(|one| name_of(*one) == text);
    chosen.ok_or_else(|| format!("{name} {text}: expected {}", all.map(name_of).join(" or ")))
}
