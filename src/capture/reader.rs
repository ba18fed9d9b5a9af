//! The iterator over an input's messages.

use alloc::boxed::Box;
use alloc::collections::VecDeque;
use core::fmt;
use core::iter::FusedIterator;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::bare::{Binary, Sink};
use super::file::{Capture, Format, Input, Next};
use super::found::Found;
use super::net::Network;
use super::origin::Stamp;
use super::records::Records;
use super::text::Text;
use super::{Error, ErrorKind, Limit, Limits, Note, Origin, Record};
use crate::ldp::Dialect;

/// Iterates over the LDP and RSVP messages in a capture, in hex text or in a file of bare messages.
///
/// The format is told from the content. The input needs no buffering, and is read no further than
/// the next item calls for, so a live pipe works. An [`Error`] does not end the iteration unless
/// nothing more can be read. What it could not look into is in its [`notes`](Self::notes).
pub struct Reader<R> {
    input: Input<R>,
    /// How many inputs came before this one.
    index: u32,
    later_inputs: VecDeque<R>,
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
    Text(Box<Text>),
    Binary(Box<Binary>),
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
        let (later_inputs, network, found, dialect) = Default::default();
        let (input, stage) = (Input::new(input), Stage::Unopened);
        Self {
            input,
            index: 0,
            later_inputs,
            stage,
            frames: 0,
            network,
            found,
            records: None,
            dialect,
        }
    }

    /// Reads `next` after the inputs so far, as more of the same capture, so that streams and
    /// fragments go on from one file of a ring buffer into the next.
    ///
    /// Each input has its own format and frame numbers; [`Origin::input`] tells them apart. A fault
    /// that ends one does not keep the next from being read.
    #[must_use]
    pub fn join(mut self, next: R) -> Self {
        self.later_inputs.push_back(next);
        self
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
        self.network.ports.add(port);
        self
    }

    /// Replaces the default limits.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.network.limits = limits;
        self
    }

    /// What has been passed over so far that could hold LDP or RSVP, counted by cause.
    ///
    /// A reader that gave no error has still read everything only if this is empty.
    ///
    /// ```
    /// let mut reader = mpls_wire::capture::Reader::open("testdata/inputs/link-l2tpv3-ip.pcap")?;
    /// assert_eq!(reader.by_ref().count(), 0);
    /// let said = "6 frames not looked into (first at frame 1): L2TPv3 is not supported";
    /// assert_eq!(reader.notes()[0].to_string(), said);
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn notes(&self) -> &[Note] {
        self.found.notes()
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
        let mut sink = Sink { network: &mut self.network, found: &mut self.found };
        let more = match &mut self.stage {
            Stage::Unopened => self.open_input().map(|()| true),
            Stage::Text(text) => text.step(&mut self.input, &mut sink),
            Stage::Binary(binary) => binary.step(&mut self.input, &mut sink),
            Stage::Frames(capture) => {
                capture.next(&mut self.input, sink.network.limits.frame_bytes).map(|next| {
                    self.frames += u64::from(matches!(next, Next::Frame(_) | Next::Skipped(_)));
                    let stamp = |time| Stamp::frame(self.index, self.frames, time);
                    match next {
                        Next::Frame(frame) => {
                            sink.network.frame(&frame, stamp(frame.time), sink.found)
                        }
                        Next::Skipped(Some(kind)) => {
                            sink.found
                                .fault(Error::new(Origin::at(stamp(None)), kind).in_file(offset));
                        }
                        Next::Skipped(None) | Next::Other => {}
                        Next::End => return false,
                    }
                    true
                })
            }
            Stage::Draining { fault } => {
                let is_cut_short =
                    fault.as_ref().is_some_and(|fault| fault.origin().frame.is_some());
                return self.network.finish(is_cut_short, &mut self.found)
                    || fault.take().map(|fault| self.found.fault(fault)).is_some();
            }
        };
        if more != Ok(true) {
            self.close_input(more.err().map(|kind| self.last_fault(kind, offset)));
        }
        true
    }

    fn open_input(&mut self) -> Result<(), ErrorKind> {
        self.stage = match Format::open(&mut self.input, &self.network.limits)? {
            Format::Capture(capture) => Stage::Frames(capture),
            Format::Other => match Text::new(self.input.buffered(), self.index) {
                Some(text) => Stage::Text(Box::new(text)),
                None => Stage::Binary(Box::new(Binary::new(self.index))),
            },
        };
        Ok(())
    }

    fn close_input(&mut self, fault: Option<Error>) {
        let Some(next) = self.later_inputs.pop_front() else {
            self.stage = Stage::Draining { fault };
            return;
        };
        fault.into_iter().for_each(|fault| self.found.fault(fault));
        (self.input, self.stage, self.frames) = (Input::new(next), Stage::Unopened, 0);
        self.index = self.index.saturating_add(1);
    }

    /// The fault that ends the input, in the record at `offset`.
    fn last_fault(&self, kind: ErrorKind, offset: u64) -> Error {
        let origin = match self.stage {
            Stage::Frames(_) => Origin::at(Stamp::frame(self.index, self.frames + 1, None)),
            _ => Origin::in_input(self.index),
        };
        let kind = match (kind, self.input.is_compressed()) {
            (ErrorKind::Io { kind: io::ErrorKind::UnexpectedEof, .. }, _) => {
                ErrorKind::FileCutShort
            }
            (ErrorKind::Io { kind: io::ErrorKind::InvalidInput, .. }, true) => {
                ErrorKind::CorruptFile { reason: "its compressed data is damaged" }
            }
            (ErrorKind::Io { kind: io::ErrorKind::OutOfMemory, .. }, true) => {
                let value = self.network.limits.compression_window_bytes;
                ErrorKind::LimitExceeded { limit: Limit::CompressionWindowBytes, value }
            }
            (other, _) => other,
        };
        Error::new(origin, kind).in_file(offset)
    }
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
