//! What bytes are when no file format says: PDUs, RSVP messages, lone LDP messages or frames.
//!
//! They come from text, or from a binary file that has no container.

mod landmarks;
pub(super) mod shape;
mod splitter;
mod tape;

use std::io::Read;

pub(super) use self::splitter::Splitter;
pub(super) use self::tape::Mark;
use super::file::Input;
use super::found::Found;
use super::net::Network;
use super::origin::Stamp;
use super::{ErrorKind, Origin};

/// Where a splitter hands what it has cut.
pub(super) struct Sink<'a> {
    pub network: &'a mut Network,
    pub found: &'a mut Found,
}

/// What is known of the input as a whole.
#[derive(Debug, Default)]
pub(super) struct Context {
    pub input: u32,
    /// In a binary file, how many units have been cut. `None` in text, which has lines instead.
    pub units: Option<u64>,
    /// Whether the bytes stand among other things, so that odd ones are likelier to be something
    /// else than to be damage.
    pub is_excerpt: bool,
    pub has_frames: bool,
    /// Whether anything has been handed on, be it a fault.
    pub has_found: bool,
    /// The first bytes that were skipped as unknown without a fault.
    pub first_unknown: Option<Origin>,
}

impl Context {
    /// The place of what is cut next, which in text begins on `line`.
    fn stamp(&self, line: u64) -> Stamp {
        match self.units {
            Some(units) => Stamp::frame(self.input, units + 1, None),
            None => Stamp::line(self.input, line),
        }
    }

    fn count_found(&mut self) {
        self.has_found = true;
        self.units = self.units.map(|units| units + 1);
    }
}

/// A file of messages with nothing around them.
#[derive(Debug)]
pub(super) struct Binary {
    splitter: Splitter,
    context: Context,
    has_ended: bool,
}

impl Binary {
    pub const UNKNOWN: ErrorKind =
        ErrorKind::UnknownFormat { reason: "it is binary, and begins no PDU, message or frame" };

    pub fn new(input: u32) -> Self {
        let context = Context { input, units: Some(0), ..Context::default() };
        Self { splitter: Splitter::default(), context, has_ended: false }
    }

    /// Does a bounded amount of work. False at the end of the file.
    pub fn step(
        &mut self,
        input: &mut Input<impl Read>,
        sink: &mut Sink<'_>,
    ) -> Result<bool, ErrorKind> {
        if self.splitter.step(self.has_ended, &mut self.context, sink) {
            let is_foreign = self.context.first_unknown.is_some() && !self.context.has_found;
            return if is_foreign { Err(Self::UNKNOWN) } else { Ok(true) };
        }
        if self.has_ended {
            return Ok(false);
        }
        let length = input.fill(1)?.len();
        self.has_ended = length == 0;
        self.splitter.push(input.take(length), 1, Mark::Line, true);
        Ok(true)
    }
}
