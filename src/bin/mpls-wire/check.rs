//! `mpls-wire check`.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io;

use mpls_wire::capture::{Error, Protocol, Record};

use crate::arguments::Inputs;
use crate::input::Source;
use crate::output::{Output, Status};

pub fn run(inputs: &Inputs, output: &Output) -> io::Result<()> {
    let dialect = inputs.dialect();
    let sources = inputs.files.iter().map(|path| Source(path));
    let mut report = Report { output, counts: BTreeMap::new(), faults: 0 };
    output.start_progress(sources.clone().map(Source::length).sum());
    let read = sources.into_iter().try_for_each(|source| {
        source.read(dialect, &inputs.ports, output, |item| match item {
            Ok(record) => report.record(source, record),
            Err(error) => report.error(source, error),
        })
    });
    output.end_progress();
    read.and_then(|()| report.summary())
}

struct Report<'a> {
    output: &'a Output,
    /// Messages, by their type's protocol, number and name.
    counts: BTreeMap<(Protocol, u16, Option<&'static str>), u64>,
    faults: u64,
}

impl Report<'_> {
    fn record(&mut self, source: Source<'_>, record: &Record) -> io::Result<()> {
        let (protocol, name) = (record.protocol(), record.name());
        *self.counts.entry((protocol, record.message_type(), name)).or_default() += 1;
        record.check().iter().try_for_each(|finding| {
            let (origin, name) = (record.origin(), name.unwrap_or("message"));
            self.fault(source, format_args!("{origin}: {protocol} {name}: {finding}"))
        })
    }

    fn error(&mut self, source: Source<'_>, error: &Error) -> io::Result<()> {
        match error.finding() {
            Some(finding) => self.fault(source, format_args!("{}: {finding}", error.origin())),
            None => self.fault(source, error),
        }
    }

    fn fault(&mut self, source: Source<'_>, text: impl Display) -> io::Result<()> {
        self.faults += 1;
        self.output.worsen(Status::Malformed);
        let style = self.output.styles.fault;
        self.output.line(format_args!("{style}{source}:{style:#} {text}"))
    }

    fn summary(&self) -> io::Result<()> {
        for (&(protocol, number, name), count) in &self.counts {
            match name {
                Some(name) => self.output.line(format_args!("{count:9}  {protocol:4} {name}"))?,
                None => {
                    self.output.line(format_args!("{count:9}  {protocol:4} type {number:#06x}"))?
                }
            }
        }
        let styles = self.output.styles;
        let style = if self.faults == 0 { styles.name } else { styles.fault };
        let messages = counted(self.counts.values().sum(), "message");
        self.output
            .line(format_args!("{style}{messages}, {}{style:#}", counted(self.faults, "fault")))
    }
}

fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
