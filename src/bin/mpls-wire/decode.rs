//! `mpls-wire decode`.

use std::io;

use mpls_wire::capture::{Error, Origin, Record};

use crate::arguments::{DecodeOptions, Inputs};
use crate::brief::Brief;
use crate::input::{Capture, Source, with_remedy};
use crate::json::JsonLines;
use crate::output::{Output, Status};
use crate::select;
use crate::tree::Tree;

/// One of the forms that messages are printed in.
pub trait Printer {
    /// Called before the first item of a file, and whenever the file changes.
    fn begin_file(&mut self, out: &mut Vec<u8>, source: Source<'_>) -> io::Result<()>;

    fn record(&mut self, out: &mut Vec<u8>, record: &Record, is_malformed: bool) -> io::Result<()>;

    fn error(&mut self, out: &mut Vec<u8>, error: &Error) -> io::Result<()>;
}

pub fn run(inputs: &Inputs, options: &DecodeOptions, output: &Output) -> io::Result<()> {
    let (dialect, styles, names_files) = (inputs.dialect(), output.styles, inputs.files.len() > 1);
    Capture::all(inputs, dialect).try_for_each(|capture| {
        if options.json {
            decode(capture, JsonLines::new(dialect, options.bytes), options, output)
        } else if options.brief {
            decode(capture, Brief::new(styles, dialect, names_files), options, output)
        } else {
            decode(capture, Tree::new(styles, dialect, names_files, options.bytes), options, output)
        }
    })
}

fn decode(
    capture: Capture<'_>,
    mut printer: impl Printer,
    options: &DecodeOptions,
    output: &Output,
) -> io::Result<()> {
    let first = Origin::default();
    output.print(|out| printer.begin_file(out, capture.source(&first)))?;
    let (mut input, mut hidden) = (first.input, 0u64);
    let summary = capture.read(output, |item| {
        let is_malformed = item.as_ref().is_ok_and(Record::is_malformed);
        if is_malformed || item.is_err() {
            output.worsen(Status::Malformed);
        }
        if item.as_ref().is_ok_and(|record| !select::keeps(&options.messages, record)) {
            hidden += u64::from(is_malformed);
            return Ok(());
        }
        let origin = item.as_ref().map_or_else(Error::origin, Record::origin);
        output.print(|out| {
            if std::mem::replace(&mut input, origin.input) != origin.input {
                printer.begin_file(out, capture.source(origin))?;
            }
            match item {
                Ok(record) => printer.record(out, record, is_malformed),
                Err(error) => printer.error(out, error),
            }
        })
    })?;
    output.flush()?;
    for note in &summary.notes {
        output.warn(format_args!("{}: {}", capture.source(&note.first), with_remedy(note)));
    }
    if hidden > 0 {
        let source = capture.source(&first);
        output.warn(format_args!("{source}: --message leaves out malformed messages: {hidden}"));
    }
    Ok(())
}
