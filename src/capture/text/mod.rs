//! Text, as people paste it. This module finds the bytes in it; `bare` finds what they are.

mod dump;
mod lines;
mod lists;
mod plain;
mod prose;
mod row;
mod runs;
mod stamp;
mod strings;
mod syntax;
mod turns;

use alloc::vec::Vec;
use std::io::Read;

use self::dump::Side;
use self::lines::{Line, Lines};
use self::plain::Reason;
use self::syntax::{Content, Syntax};
use super::bare::{Binary, Context, Mark, Sink, Splitter, shape};
use super::file::Input;
use super::found::Found;
use super::origin::Stamp;
use super::{Error, ErrorKind, NoteKind, Origin};

/// More control characters than this in a line show that the input is not text.
const STRAY_CONTROLS: usize = 2;

#[derive(Debug, Default)]
pub(super) struct Text {
    lines: Lines,
    syntax: Syntax,
    /// A splitter for each direction, since a PDU may go on after the other side's turn.
    splitters: (Splitter, Splitter),
    context: Context,
    line_bytes: Vec<u8>,
    /// The bytes of a line that ends inside a byte, until the next shows that it was folded there.
    unfinished: Option<(Vec<u8>, u64, Mark)>,
    /// The first line that was prose.
    first_prose: Option<u64>,
    has_summary: bool,
    repeat: Repeat,
    /// Set when no more bytes will join those that a splitter has.
    pause: Option<Pause>,
}

/// Wireshark's dumps repeat, under a title, what it has reassembled from the frames.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
enum Repeat {
    #[default]
    No,
    Announced,
    Begun,
}

#[derive(Debug)]
enum Pause {
    BadLine(Error),
    End,
}

impl Text {
    /// For the text whose first bytes are `start`. `None` if they are not text.
    pub fn new(start: &[u8], input: u32) -> Option<Self> {
        let context = Context { input, ..Context::default() };
        Some(Self { lines: Lines::new(start)?, context, ..Self::default() })
    }

    /// Does a bounded amount of work. False at the end of the text.
    pub fn step(
        &mut self,
        input: &mut Input<impl Read>,
        sink: &mut Sink<'_>,
    ) -> Result<bool, ErrorKind> {
        let (first, second) = &mut self.splitters;
        let (current, other) = match self.syntax.side() {
            Side::First => (first, second),
            Side::Second => (second, first),
        };
        let (is_paused, has_ended) = (self.pause.is_some(), matches!(self.pause, Some(Pause::End)));
        if (has_ended && other.step(true, &mut self.context, sink))
            || current.step(is_paused, &mut self.context, sink)
        {
            return Ok(true);
        }
        match self.pause.take() {
            None => self.read_line(input, sink.found)?,
            Some(Pause::End) => return self.conclude(sink.found).map(|()| false),
            Some(Pause::BadLine(error)) => {
                sink.found.fault(error);
                self.context.has_found = true;
                current.resume();
            }
        }
        Ok(true)
    }

    fn splitter(&mut self) -> &mut Splitter {
        match self.syntax.side() {
            Side::First => &mut self.splitters.0,
            Side::Second => &mut self.splitters.1,
        }
    }

    fn read_line(
        &mut self,
        input: &mut Input<impl Read>,
        found: &mut Found,
    ) -> Result<(), ErrorKind> {
        let is_mid_byte = self.syntax.is_mid_byte();
        let mid_message = is_mid_byte || self.splitter().is_mid_message();
        let follows_number = self.is_unfinished_a_number();
        let Some(line) = self.lines.next(input)? else {
            self.pause = Some(Pause::End);
            self.drop_unfinished();
            return Ok(());
        };
        if is_mid_byte && begins_afresh(&line, follows_number) {
            self.lines.give_again();
            self.drop_unfinished();
            return Ok(());
        }
        let (number, is_end) = (line.number, line.is_end);
        let is_untouched = !self.context.has_found && !mid_message;
        if is_untouched
            && line.text.iter().filter(|&&c| lines::is_foreign(c)).count() > STRAY_CONTROLS
        {
            return Err(Binary::UNKNOWN);
        }
        self.line_bytes.clear();
        let content = self.syntax.read(&line, mid_message, &mut self.line_bytes);
        if matches!(content, Ok(Content::Prose | Content::Nothing)) && line.is_start {
            self.has_summary |= prose::is_packet_summary(line.text);
            if self.context.has_frames && prose::announces_repeat(line.text) {
                self.repeat = Repeat::Announced;
            } else if matches!(content, Ok(Content::Prose)) && !line.text.contains(&b'{') {
                self.repeat = Repeat::No;
            }
        }
        self.context.is_excerpt |= self.syntax.has_excerpt()
            || matches!(content, Ok(Content::Prose | Content::LabelledBytes(_)));
        if let skipped @ 1.. = self.syntax.skipped() {
            let origin = Origin::at(Stamp::line(self.context.input, number));
            found.note(NoteKind::SkippedBytes, origin, skipped);
        }
        match content {
            Ok(Content::Bytes(mark) | Content::LabelledBytes(mark)) => {
                self.take(number, mark, is_end)
            }
            Ok(Content::Nothing) if is_end && !is_mid_byte => {
                self.splitter().push(&[], number, Mark::Line, true);
            }
            Ok(Content::Nothing) => {}
            Ok(Content::Prose) => {
                self.first_prose.get_or_insert(number);
                self.drop_unfinished();
            }
            // The rest of the text is in the same form.
            Err(reason @ (prose::BASE64 | prose::JSON_EXPORT | row::SWAPPED | row::NOT_IN_HEX))
                if is_untouched =>
            {
                return Err(ErrorKind::BadHex { line: number, reason });
            }
            Err(reason) => self.bad_line(number, reason),
        }
        Ok(())
    }

    /// Hands on the bytes that line `number` has spelled.
    fn take(&mut self, number: u64, mark: Mark, is_end: bool) {
        self.repeat = match self.repeat {
            Repeat::Announced => Repeat::Begun,
            Repeat::Begun if mark < Mark::Paragraph => Repeat::Begun,
            _ => Repeat::No,
        };
        if self.repeat == Repeat::Begun {
            return;
        }
        if let Some((bytes, line, mark)) = self.unfinished.take() {
            self.splitter().push(&bytes, line, mark, false);
        }
        let bytes = core::mem::take(&mut self.line_bytes);
        if self.syntax.is_mid_byte() {
            self.unfinished = Some((bytes, number, mark));
        } else {
            self.splitter().push(&bytes, number, mark, is_end);
            self.line_bytes = bytes;
        }
    }

    /// Whether the line that ended inside a byte may be the number of the packet that follows.
    fn is_unfinished_a_number(&mut self) -> bool {
        self.unfinished.as_ref().is_some_and(|(bytes, ..)| bytes.len() <= 1)
            && !self.splitter().is_mid_message()
    }

    /// Deals with a line that ended inside a byte, once it is clear that it was not folded there.
    fn drop_unfinished(&mut self) {
        let is_number = self.is_unfinished_a_number();
        let Some((_, line, _)) = self.unfinished.take() else { return };
        if !is_number {
            return self.bad_line(line, plain::ODD_DIGITS);
        }

        self.syntax.drop_half_byte();
        self.first_prose.get_or_insert(line);
        self.context.is_excerpt = true;
    }

    fn bad_line(&mut self, line: u64, reason: Reason) {
        self.syntax.drop_half_byte();
        self.unfinished = None;
        self.splitter().interrupt();
        let origin = Origin::in_input(self.context.input);
        self.pause = Some(Pause::BadLine(Error::new(origin, ErrorKind::BadHex { line, reason })));
    }

    /// Says what the text was, if nothing came of it or of a part that should have been read.
    fn conclude(&self, found: &mut Found) -> Result<(), ErrorKind> {
        let Context { has_found, is_excerpt, first_unknown, .. } = self.context;
        let refuse = |reason| Err(ErrorKind::UnknownFormat { reason });
        match (first_unknown, self.first_prose) {
            _ if has_found && is_excerpt => {}
            (_, Some(_)) if self.has_summary => {
                return refuse(
                    "it has a summary of packets without their bytes: print them with -x",
                );
            }
            (Some(_), Some(line)) => {
                let reason = "it is prose, and the hex in the text begins no PDU, message or frame";
                return Err(ErrorKind::BadHex { line, reason });
            }
            (Some(origin), None) => found.fault(Error::new(origin, ErrorKind::UnknownProtocol)),
            (None, Some(line)) => {
                return Err(ErrorKind::BadHex {
                    line,
                    reason: "it is prose, and no line has a message",
                });
            }
            (None, None) if has_found => {}
            (None, None) => return refuse("it has no hex digits"),
        }
        Ok(())
    }
}

/// Whether `line`, read by itself, begins a dump, a frame, a PDU or an RSVP message.
fn begins_afresh(line: &Line<'_>, follows_number: bool) -> bool {
    let mut bytes = Vec::new();
    let content = Syntax::default()
        .read(line, false, &mut bytes)
        .ok()
        .filter(|_| line.is_start && line.is_end);
    let Some(Content::Bytes(mark) | Content::LabelledBytes(mark)) = content else { return false };
    mark == Mark::Dump
        || shape::claim(&bytes).is_some_and(|(_, length)| length == bytes.len())
        || (follows_number && shape::begins_well(&bytes))
        || shape::Frame::begins(&bytes, follows_number)
}
