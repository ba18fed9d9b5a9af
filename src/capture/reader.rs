//! The iterator over an input's messages.

use alloc::boxed::Box;
use core::fmt;
use core::iter::FusedIterator;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::file::{Capture, Input, Next};
use super::found::Found;
use super::hex::Hex;
use super::net::Network;
use super::origin::Stamp;
use super::records::Records;
use super::{Error, ErrorKind, Limits, Origin, Record};
use crate::ldp::Dialect;

/// Iterates over the LDP and RSVP messages in a capture or in hex text.
///
/// The format is told from the content. The input needs no buffering, and is read no further than
/// the next item calls for, so a live pipe works. An [`Error`] does not end the iteration unless
/// nothing more can be read.
pub struct Reader<R> {
    input: Input<R>,
    stage: Stage,
    frames: u64,
    network: Network,
    found: Found,
    records: Option<Records>,
    dialect: Dialect,
}

#[derive(Debug)]
enum Stage {
    Unopened,
    Frames(Capture),
    Text(Box<Hex>),
    /// The input has ended, and streams are being closed.
    Draining {
        fault: Option<Error>,
    },
}

impl Reader<File> {
    /// Opens the file at `path`.
    ///
    /// # Errors
    /// If it cannot be opened. Any fault in its content is an item of the iteration.
    pub fn open(path: impl AsRef<Path>) -> io::Result<Self> {
        File::open(path).map(Self::new)
    }
}

impl<R: Read> Reader<R> {
    /// Reads from `input`, which may be a file, a pipe or a byte slice.
    pub fn new(input: R) -> Self {
        let (network, found, dialect) = Default::default();
        let (input, stage) = (Input::new(input), Stage::Unopened);
        Self { input, stage, frames: 0, network, found, records: None, dialect }
    }

    /// Decodes LDP in `dialect`.
    #[must_use]
    pub fn with_dialect(mut self, dialect: Dialect) -> Self {
        self.dialect = dialect;
        self
    }

    /// Takes TCP and UDP `port` for LDP, as well as 646 and any given before.
    #[must_use]
    pub fn with_port(mut self, port: u16) -> Self {
        self.network.ports.insert(port);
        self
    }

    /// Replaces the default limits.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.network.limits = limits;
        self
    }

    fn next_after_pdu(&mut self) -> Option<Result<Record, Error>> {
        loop {
            if let Some(item) = self.records.as_mut().and_then(Records::next) {
                return Some(item);
            }
            self.records = None;
            match self.found.pop() {
                Some(Ok(unit)) => self.records = Some(Records::new(unit, self.dialect)),
                Some(Err(error)) => return Some(Err(error)),
                None if self.step() => {}
                None => return None,
            }
        }
    }

    /// Does a bounded amount of work. False when all is done.
    fn step(&mut self) -> bool {
        if self.network.step(&mut self.found) {
            return true;
        }
        let offset = self.input.position();
        let more = match &mut self.stage {
            Stage::Unopened => Capture::open(&mut self.input).map(|capture| {
                let text = || Stage::Text(Box::new(Hex::new(self.input.buffered())));
                self.stage = capture.map_or_else(text, Stage::Frames);
                true
            }),
            Stage::Text(hex) => hex.step(&mut self.input, &mut self.found),
            Stage::Frames(capture) => {
                capture.next(&mut self.input, self.network.limits.frame_bytes).map(|next| {
                    self.frames += u64::from(matches!(next, Next::Frame(_) | Next::Skipped(_)));
                    match next {
                        Next::Frame(frame) => {
                            self.network.frame(&frame, self.frames, &mut self.found)
                        }
                        Next::Skipped(Some(kind)) => {
                            self.found
                                .fault(Error::new(at_frame(self.frames), kind).in_file(offset));
                        }
                        Next::Skipped(None) | Next::Other => {}
                        Next::End => return false,
                    }
                    true
                })
            }
            Stage::Draining { fault } => {
                return self.network.finish(fault.is_some(), &mut self.found)
                    || fault.take().map(|fault| self.found.fault(fault)).is_some();
            }
        };
        if more != Ok(true) {
            self.stage =
                Stage::Draining { fault: more.err().map(|kind| self.last_fault(kind, offset)) };
        }
        true
    }

    /// The fault that ends the input, in the record at `offset`.
    fn last_fault(&self, kind: ErrorKind, offset: u64) -> Error {
        let in_frames = matches!(self.stage, Stage::Frames(_));
        let origin = if in_frames { at_frame(self.frames + 1) } else { Origin::default() };
        let kind = match kind {
            ErrorKind::Io { kind: io::ErrorKind::UnexpectedEof, .. } => ErrorKind::FileCutShort,
            ErrorKind::Io { kind: io::ErrorKind::InvalidInput, .. }
                if self.input.is_compressed() =>
            {
                ErrorKind::CorruptFile { reason: "its gzip data is damaged" }
            }
            other => other,
        };
        Error::new(origin, kind).in_file(offset)
    }
}

fn at_frame(frame: u64) -> Origin {
    Origin::at_frame(Stamp { frame, time: None })
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Record, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match &mut self.records {
            Some(records) if records.is_in_pdu() => Some(records.ldp_message()),
            _ => self.next_after_pdu(),
        }
    }
}

impl<R: Read> FusedIterator for Reader<R> {}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut reader = f.debug_struct("Reader");
        reader.field("frames", &self.frames).field("limits", &self.network.limits);
        reader.finish_non_exhaustive()
    }
}
