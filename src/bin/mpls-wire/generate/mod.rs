//! `mpls-wire generate`.

mod protocol;
mod sink;

use std::io;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use mpls_wire::fuzz::{Generator, Sample, Steering};
use mpls_wire::{ldp, rsvp};

use crate::output::{Output, Status};
use protocol::Protocol;
use sink::Sink;

pub const EXAMPLES: &str = "\
Examples:
  mpls-wire generate ldp --spec 5036 --count 1000 --corpus seeds
  mpls-wire generate rsvp --spec 3209 --message path --pcap paths.pcap
  mpls-wire generate ldp --break any --json";

#[derive(Debug, Args)]
pub struct Options {
    protocol: Name,

    /// The same seed gives the same inputs, within a release
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,

    /// How many PDUs or messages to make
    #[arg(long, value_name = "N", default_value_t = 100)]
    count: usize,

    /// Only this message, by the name that decode prints, in any case; may be repeated
    #[arg(long = "message", value_name = "NAME")]
    messages: Vec<String>,

    /// Only the elements of this RFC or draft, and of the base protocol; may be repeated
    #[arg(long = "spec", value_name = "NUMBER")]
    specs: Vec<String>,

    /// Make each valid but for this rule, or for one of any
    #[arg(long = "break", value_name = "RULE|any")]
    broken: Option<String>,

    /// Print one JSON object a line, with what a conforming receiver does
    #[arg(long, group = "form")]
    json: bool,

    /// Write a capture
    #[arg(long, value_name = "FILE", group = "form")]
    pcap: Option<PathBuf>,

    /// Write a binary file for each into this directory, which is made if need be
    #[arg(long, value_name = "DIR", group = "form")]
    corpus: Option<PathBuf>,
}

#[derive(Debug, Clone, Copy, ValueEnum)]
enum Name {
    Ldp,
    Rsvp,
}

pub fn run(options: &Options, output: &Output) -> io::Result<()> {
    match options.protocol {
        Name::Ldp => generate::<ldp::Receiver<'_>>(options, output),
        Name::Rsvp => generate::<rsvp::Receiver<'_>>(options, output),
    }
}

fn generate<P: Protocol>(options: &Options, output: &Output) -> io::Result<()> {
    let sources = match sources::<P>(options) {
        Ok(sources) => sources,
        Err(cause) => {
            output.warn(cause);
            output.worsen(Status::Failed);
            return Ok(());
        }
    };
    let mut sink = Sink::open(options, output)?;
    let shares: Vec<_> =
        sources.iter().map(|source| source.generator.rules().count().max(1)).collect();
    let mut streams: Vec<_> =
        sources.iter().map(|source| source.generator.samples(options.seed)).collect();
    let turns =
        shares.iter().enumerate().flat_map(|(index, &share)| std::iter::repeat_n(index, share));
    for index in turns.cycle().take(options.count) {
        let sample: Option<Sample<P>> = streams[index].next();
        sample.iter().try_for_each(|sample| sink.write(sample, sources[index].options))?;
    }
    sink.finish()
}

/// A generator, and the arguments that its dialect needs.
struct Source<P: Protocol> {
    generator: Generator<P>,
    options: &'static [&'static str],
}

/// A source in the first dialect that has one, and for any rule in JSON, in each that adds rules.
fn sources<P: Protocol>(options: &Options) -> Result<Vec<Source<P>>, String> {
    let messages =
        options.messages.iter().map(|name| message::<P>(name)).collect::<Result<Vec<_>, _>>()?;
    let mut rules = options.broken.as_deref().map(rules::<P>).transpose()?;
    let (mut sources, mut first_error) = (Vec::new(), None);
    for (receiver, arguments) in P::dialects() {
        let mut steering = Steering::new(receiver).with_specs(&options.specs);
        if !messages.is_empty() {
            steering = steering.with_messages(&messages);
        }
        match rules.as_ref().map_or_else(|| steering.valid(), |rules| steering.breaking(rules)) {
            Ok(generator) => {
                rules
                    .iter_mut()
                    .for_each(|rules| rules.retain(|&it| generator.rules().all(|own| own != it)));
                sources.push(Source { generator, options: arguments });
            }
            Err(error) => _ = first_error.get_or_insert(error),
        }
        // Only a line of JSON can say which dialect it is in.
        if !sources.is_empty() && (!options.json || rules.as_ref().is_none_or(Vec::is_empty)) {
            break;
        }
    }
    match first_error {
        Some(error) if sources.is_empty() => Err(format!("nothing to generate: {error}")),
        _ => Ok(sources),
    }
}

fn message<P: Protocol>(name: &str) -> Result<P::MessageType, String> {
    let letters = |name: &str| name.replace([' ', '-', '_'], "").to_lowercase();
    let known = P::named_messages();
    let found = known.iter().find(|(_, known)| letters(known) == letters(name));
    found.map(|&(code, _)| code).ok_or_else(|| {
        let names: Vec<_> = known.iter().map(|&(_, name)| name).collect();
        format!("no {} message is called {name:?}; there are {}", P::NAME, names.join(", "))
    })
}

fn rules<P: Protocol>(name: &str) -> Result<Vec<P::Rule>, String> {
    let named = P::RULES.iter().copied().filter(|rule| name == "any" || rule.to_string() == name);
    Some(Vec::from_iter(named)).filter(|rules| !rules.is_empty()).ok_or_else(|| {
        format!("no {} rule is called {name:?}; `mpls-wire rules` lists them", P::NAME)
    })
}
