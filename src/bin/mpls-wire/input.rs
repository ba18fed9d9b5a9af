//! Opens each file, and reports on standard error what cannot be read.

use std::fmt::{self, Display, Write};
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use mpls_wire::capture::{Error, Note, NoteKind, Origin, Reader, Record};
use mpls_wire::ldp::Dialect;

use crate::arguments::Inputs;
use crate::output::{Output, Status};

/// A file named on the command line. It prints escaped, so its name cannot drive a terminal.
#[derive(Debug, Clone, Copy)]
pub struct Source<'a>(pub &'a Path);

impl Display for Source<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_standard_input() {
            return f.write_str("standard input");
        }
        for chunk in self.0.as_os_str().as_encoded_bytes().utf8_chunks() {
            // Quotes are harmless, and a backslash may be a path's separator.
            for part in chunk.valid().split_inclusive(['\\', '\'', '"']) {
                let text = part.trim_end_matches(['\\', '\'', '"']);
                text.escape_debug()
                    .chain(part[text.len()..].chars())
                    .try_for_each(|c| f.write_char(c))?;
            }
            chunk.invalid().escape_ascii().fmt(f)?;
        }
        Ok(())
    }
}

impl Source<'_> {
    fn is_standard_input(self) -> bool {
        self.0 == Path::new("-")
    }

    /// Its name as a JSON value, without the controls that JSON would pass to a terminal.
    pub fn json_name(self) -> String {
        self.0.to_string_lossy().replace(|c| ('\u{7f}'..='\u{9f}').contains(&c), "\u{fffd}")
    }

    /// Its length, if it has one before it is read.
    pub fn length(self) -> Option<u64> {
        let metadata = self.0.metadata().ok().filter(|_| !self.is_standard_input())?;
        metadata.is_file().then_some(metadata.len())
    }

    fn open(self) -> io::Result<Box<dyn Read>> {
        Ok(if self.is_standard_input() {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(self.0)?)
        })
    }
}

/// The files that are read as one capture: a single one, unless they are joined.
#[derive(Debug, Clone, Copy)]
pub struct Capture<'a> {
    files: &'a [PathBuf],
    dialect: Dialect,
    ports: &'a [u16],
}

/// What is left to say when a capture has been read.
#[derive(Debug, Default)]
pub struct Summary {
    pub notes: Vec<Note>,
    /// How many of its files could not be read, in whole or in part.
    pub unreadable: u64,
}

impl<'a> Capture<'a> {
    pub fn all(inputs: &'a Inputs, dialect: Dialect) -> impl Iterator<Item = Self> {
        let size = if inputs.join { inputs.files.len().max(1) } else { 1 };
        inputs.files.chunks(size).map(move |files| Self { files, dialect, ports: &inputs.ports })
    }

    /// The file that `origin` is in.
    pub fn source(&self, origin: &Origin) -> Source<'a> {
        Source(&self.files[origin.input as usize])
    }

    /// Calls `print` with each message and each piece of damage. Fails only if the output does.
    pub fn read(
        &self,
        output: &Output,
        mut print: impl FnMut(&Result<Record, Error>) -> io::Result<()>,
    ) -> io::Result<Summary> {
        let watched = |path| Watched { source: Source(path), input: None, output };
        let mut inputs = self.files.iter().map(PathBuf::as_path).map(watched);
        let Some(first) = inputs.next() else { return Ok(Summary::default()) };
        let reader = inputs.fold(Reader::new(first), Reader::join).with_dialect(self.dialect);
        let mut reader = self.ports.iter().copied().fold(reader, Reader::with_port);
        let (mut is_empty, mut unreadable, mut last_unreadable) = (true, 0, None);
        // An item is large, and a `for` loop would copy it.
        while let Some(item) = &reader.next() {
            is_empty = false;
            match item {
                Err(error) if error.is_unreadable() => {
                    output.flush()?;
                    output.warn(format_args!("{}: {error}", self.source(error.origin())));
                    output.worsen(Status::Failed);
                    let input = Some(error.origin().input);
                    unreadable +=
                        u64::from(std::mem::replace(&mut last_unreadable, input) != input);
                }
                _ => print(item)?,
            }
        }
        if is_empty {
            output.flush()?;
            let others = if self.files.len() > 1 { " and the files joined to it" } else { "" };
            let first = self.source(&Origin::default());
            output.warn(format_args!("{first}{others}: no LDP or RSVP found"));
        }
        Ok(Summary { notes: reader.notes().to_vec(), unreadable })
    }
}

/// `note` in words, with the option that helps if there is one.
pub fn with_remedy(note: &Note) -> String {
    match note.kind {
        NoteKind::LdpOnOtherPort { port, .. } => format!("{note}; read it with --port {port}"),
        _ => note.to_string(),
    }
}

/// An input that shows all that is known so far before it waits, and counts towards the progress.
/// It is opened only when its turn comes, since a ring buffer may have thousands of files.
struct Watched<'a> {
    source: Source<'a>,
    input: Option<Box<dyn Read>>,
    output: &'a Output,
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.output.flush()?;
        let input = match &mut self.input {
            Some(input) => input,
            None => self.input.insert(self.source.open()?),
        };
        let count = input.read(buffer)?;
        self.output.advance(count);
        Ok(count)
    }
}
