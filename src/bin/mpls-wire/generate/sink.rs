//! Where generated inputs go.

use std::fs::{self, File};
use std::io::{self, BufWriter};
use std::path::Path;

use mpls_wire::capture::Writer;
use mpls_wire::fuzz::{Outcome, Sample};
use serde_json::json;

use super::Options;
use super::protocol::{Port, Protocol};
use crate::output::Output;

pub enum Sink<'a> {
    Hex(&'a Output),
    Json(&'a Output),
    Capture(&'a Path, Box<Writer<BufWriter<File>>>, Port),
    /// The directory, the seed, and how many files have been written.
    Corpus(&'a Path, u64, usize),
}

impl<'a> Sink<'a> {
    pub fn open(options: &'a Options, output: &'a Output) -> io::Result<Self> {
        Ok(match (&options.pcap, &options.corpus) {
            (Some(path), _) => {
                let file = Writer::create(path).map_err(|error| at(path, &error))?;
                Self::Capture(path, Box::new(file), Port::default())
            }
            (_, Some(folder)) => {
                fs::create_dir_all(folder).map_err(|error| at(folder, &error))?;
                Self::Corpus(folder, options.seed, 0)
            }
            _ if options.json => Self::Json(output),
            _ => Self::Hex(output),
        })
    }

    /// Writes `sample`, whose dialect needs these `arguments`.
    pub fn write<P: Protocol>(&mut self, sample: &Sample<P>, arguments: &[&str]) -> io::Result<()> {
        let hex = || String::from_iter(sample.as_bytes().iter().map(|byte| format!("{byte:02x}")));
        match self {
            Self::Hex(output) => output.line(hex()),
            Self::Json(output) => {
                let mut line = json!({ "hex": hex() });
                if !arguments.is_empty() {
                    line["options"] = json!(arguments);
                }
                if let Some(rule) = sample.rule() {
                    line["rule"] = json!(rule.to_string());
                }
                line["outcome"] = json!(match sample.outcome() {
                    Outcome::Process => "process",
                    Outcome::Ignore => "ignore",
                    Outcome::Answer(answer) => {
                        line["answer"] = P::answer(answer);
                        "answer"
                    }
                });
                output.line(line)
            }
            Self::Capture(path, file, port) => {
                P::capture(file, sample, port).map_err(|error| at(path, &error))
            }
            Self::Corpus(folder, seed, count) => {
                let kind =
                    sample.rule().map_or_else(|| P::NAME.to_lowercase(), |rule| rule.to_string());
                let path = folder.join(format!("{kind}-{seed}-{count:06}"));
                *count += 1;
                fs::write(&path, sample.as_bytes()).map_err(|error| at(&path, &error))
            }
        }
    }

    pub fn finish(self) -> io::Result<()> {
        match self {
            Self::Capture(path, file, _) => {
                file.finish().map(drop).map_err(|error| at(path, &error))
            }
            _ => Ok(()),
        }
    }
}

fn at(path: &Path, error: &io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("{path:?}: {error}"))
}
