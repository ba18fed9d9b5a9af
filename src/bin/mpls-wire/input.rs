//! Opens each file, and reports on standard error what cannot be read.

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use mpls_wire::capture::{Error, Reader, Record};
use mpls_wire::ldp::Dialect;

use crate::output::{Output, Status};

/// A file named on the command line.
#[derive(Debug, Clone, Copy)]
pub struct Source<'a>(pub &'a Path);

impl Display for Source<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_standard_input() {
            f.write_str("standard input")
        } else {
            self.0.display().fmt(f)
        }
    }
}

impl Source<'_> {
    fn is_standard_input(self) -> bool {
        self.0 == Path::new("-")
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

    /// Calls `print` with each message and each piece of damage. Fails only if the output does.
    pub fn read(
        self,
        dialect: Dialect,
        ports: &[u16],
        output: &Output,
        mut print: impl FnMut(&Result<Record, Error>) -> io::Result<()>,
    ) -> io::Result<()> {
        let fail = |error: &dyn Display| {
            output.flush()?;
            output.warn(format_args!("{self}: {error}"));
            output.worsen(Status::Failed);
            Ok(())
        };
        let reader = match self.open() {
            Ok(input) => Reader::new(Watched { input, output }).with_dialect(dialect),
            Err(error) => return fail(&error),
        };
        let mut is_empty = true;
        let mut reader = ports.iter().copied().fold(reader, Reader::with_port);
        // An item is large, and a `for` loop would copy it.
        while let Some(item) = &reader.next() {
            is_empty = false;
            match item {
                Err(error) if error.is_unreadable() => fail(error)?,
                _ => print(item)?,
            }
        }
        if is_empty {
            output.flush()?;
            output.warn(format_args!(
                "{self}: no LDP or RSVP found; for LDP on another port, use --port"
            ));
        }
        Ok(())
    }
}

/// An input that shows all that is known so far before it waits, and counts towards the progress.
struct Watched<'a> {
    input: Box<dyn Read>,
    output: &'a Output,
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.output.flush()?;
        let count = self.input.read(buffer)?;
        self.output.advance(count);
        Ok(count)
    }
}
