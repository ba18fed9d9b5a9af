//! `mpls-wire check`.

use std::fmt::Display;
use std::io;

use mpls_wire::Level;
use mpls_wire::capture::{Error, Finding, Origin, Protocol, Record};
use serde::Serialize;
use serde_json::json;

use crate::arguments::{CheckOptions, Inputs};
use crate::input::{Capture, Source, with_remedy};
use crate::output::{Output, Status};
use crate::serializer::Plain;
use crate::tally::Tally;

pub fn run(inputs: &Inputs, options: &CheckOptions, output: &Output) -> io::Result<()> {
    let dialect = inputs.dialect();
    let mut report = Report { options, output, tally: Tally::default(), serializer: Plain::new() };
    output.start_progress(inputs.files.iter().map(|path| Source(path).length()).sum());
    let read = Capture::all(inputs, dialect).try_for_each(|capture| report.capture(capture));
    output.end_progress();
    read.and_then(|()| if options.json { Ok(()) } else { report.tally.print(output) })
}

struct Report<'a> {
    options: &'a CheckOptions,
    output: &'a Output,
    tally: Tally,
    serializer: Plain,
}

/// Where something was found.
#[derive(Clone, Copy)]
struct Place<'a> {
    source: Source<'a>,
    origin: &'a Origin,
    protocol: Option<Protocol>,
    /// The name of the message, if there is one.
    message: Option<&'static str>,
}

impl Report<'_> {
    fn capture(&mut self, capture: Capture<'_>) -> io::Result<()> {
        let summary = capture.read(self.output, |item| match item {
            Ok(record) => self.record(&capture, record),
            Err(error) => self.error(capture.source(error.origin()), error),
        })?;
        self.tally.unreadable(summary.unreadable);
        summary.notes.iter().try_for_each(|note| {
            let (source, origin) = (capture.source(&note.first), &note.first);
            let place = Place { source, origin, protocol: None, message: None };
            let text = format!("{}: {}", Level::Note, with_remedy(note));
            let keys = json!({ "level": Level::Note, "message": text, "count": note.count });
            // The text names the first place itself.
            let place = if self.options.json {
                place
            } else {
                Place { origin: &Origin::default(), ..place }
            };
            self.tell(place, Level::Note, None, &text, &keys)
        })
    }

    fn record(&mut self, capture: &Capture<'_>, record: &Record) -> io::Result<()> {
        let (protocol, name) = (record.protocol(), record.name());
        self.tally.message(protocol, record.message_type(), name);
        let message = Some(name.unwrap_or("message"));
        record.findings().iter().try_for_each(|finding| {
            let (source, origin) = (capture.source(record.origin()), record.origin());
            self.finding(Place { source, origin, protocol: Some(protocol), message }, finding)
        })
    }

    fn error(&mut self, source: Source<'_>, error: &Error) -> io::Result<()> {
        let place =
            Place { source, origin: error.origin(), protocol: error.protocol(), message: None };
        match error.finding() {
            Some(finding) => self.finding(place, &finding),
            None => self.about_capture(place, Level::Error, error.kind()),
        }
    }

    fn finding(&mut self, place: Place<'_>, finding: &Finding) -> io::Result<()> {
        if finding.rule().is_some_and(|rule| self.options.allowed.contains(&rule)) {
            return Ok(());
        }
        self.tell(place, finding.level(), finding.rule(), finding, finding)
    }

    /// Tells of something that no rule is about.
    fn about_capture(
        &mut self,
        place: Place<'_>,
        level: Level,
        text: impl Display,
    ) -> io::Result<()> {
        let text = format!("{level}: {text}");
        self.tell(place, level, None, &text, &json!({ "level": level, "message": text }))
    }

    fn tell(
        &mut self,
        place: Place<'_>,
        level: Level,
        rule: Option<&'static str>,
        text: &dyn Display,
        keys: &impl Serialize,
    ) -> io::Result<()> {
        if level >= if self.options.strict { Level::Warning } else { Level::Error } {
            self.output.worsen(Status::Malformed);
        }
        let is_shown = self.tally.finding(level, rule);
        match self.options.json {
            true => self.json_line(place, keys),
            false if is_shown => self.text_line(place, level, text),
            false => Ok(()),
        }
    }

    fn text_line(&self, place: Place<'_>, level: Level, text: &dyn Display) -> io::Result<()> {
        let styles = self.output.styles;
        let style = if level == Level::Error { styles.fault } else { styles.place };
        let mut line = format!("{style}{}:{style:#} ", place.source);
        if place.origin.frame.or(place.origin.line).is_some() {
            line += &format!("{}: ", place.origin);
        }
        if let Some((protocol, message)) = place.protocol.zip(place.message) {
            line += &format!("{protocol} {message}: ");
        }
        self.output.line(format_args!("{line}{text}"))
    }

    fn json_line(&mut self, place: Place<'_>, keys: &impl Serialize) -> io::Result<()> {
        let mut whereabouts = json!({ "file": place.source.json_name() });
        if let Some(protocol) = place.protocol {
            whereabouts["protocol"] = json!(protocol);
        }
        let serializer = &mut self.serializer;
        self.output.print(|out| {
            serializer.append(out, keys)?;
            serializer.merge(out, &whereabouts)?;
            serializer.merge(out, place.origin)?;
            out.push(b'\n');
            Ok(())
        })
    }
}
