//! Hex text, as people paste it.

mod lines;
mod splitter;
mod syntax;

use alloc::vec::Vec;
use std::io::Read;

use self::{lines::Lines, splitter::Splitter, syntax::Syntax};
use super::file::Input;
use super::found::Found;
use super::{Error, ErrorKind, Origin};

#[derive(Debug, Default)]
pub(super) struct Hex {
    lines: Lines,
    syntax: Syntax,
    splitter: Splitter,
    line_bytes: Vec<u8>,
    /// The bytes of a line that ends inside a byte, until the next shows that it was folded there.
    unfinished: Vec<u8>,
    /// The last line that had bytes.
    last_line: Option<u64>,
    /// Set when no more bytes will join those that the splitter has.
    pause: Option<Pause>,
}

#[derive(Debug)]
enum Pause {
    BadLine(Error),
    End,
}

impl Hex {
    /// For text whose first bytes are `start`.
    pub fn new(start: &[u8]) -> Self {
        Self { lines: Lines::new(start), ..Self::default() }
    }

    /// Does a bounded amount of work. False at the end of the text.
    pub fn step(
        &mut self,
        input: &mut Input<impl Read>,
        found: &mut Found,
    ) -> Result<bool, ErrorKind> {
        if self.splitter.step(self.pause.is_some(), found) {
            return Ok(true);
        }
        match self.pause.take() {
            None => self.read_line(input)?,
            Some(Pause::End) => return Ok(false),
            Some(Pause::BadLine(error)) => {
                found.fault(error);
                self.splitter.resume();
            }
        }
        Ok(true)
    }

    fn read_line(&mut self, input: &mut Input<impl Read>) -> Result<(), ErrorKind> {
        let Some(line) = self.lines.next(input)? else {
            let no_hex = ErrorKind::UnknownFormat { reason: "it has no hex digits" };
            let last_line = self.last_line.ok_or(no_hex)?;
            self.pause = Some(Pause::End);
            if self.syntax.is_mid_byte() {
                self.bad_line(last_line, syntax::ODD_DIGITS);
            }
            return Ok(());
        };
        self.line_bytes.clear();
        let was_mid_byte = self.syntax.is_mid_byte();
        let number = line.number;
        if let Some(last_line) = self.last_line.filter(|_| was_mid_byte)
            && begins_afresh(&line)
        {
            // The odd digit was a slip in the line before, not a fold.
            self.lines.give_again();
            self.bad_line(last_line, syntax::ODD_DIGITS);
            return Ok(());
        }
        match self.syntax.read(
            &line,
            was_mid_byte || self.splitter.is_mid_message(),
            &mut self.line_bytes,
        ) {
            Ok(())
                if self.line_bytes.is_empty()
                    && self.syntax.is_mid_byte() == was_mid_byte
                    && line.is_start => {}
            Ok(()) => {
                if let Some(last_line) = self.last_line.filter(|_| was_mid_byte) {
                    self.splitter.push(&core::mem::take(&mut self.unfinished), last_line, false);
                }
                if self.syntax.is_mid_byte() {
                    core::mem::swap(&mut self.unfinished, &mut self.line_bytes);
                } else {
                    self.splitter.push(&self.line_bytes, number, line.is_end);
                }
                self.last_line = Some(number);
            }
            Err(_) if self.last_line.is_none() && is_binary(line.text) => {
                return Err(ErrorKind::UnknownFormat {
                    reason: "it is binary, of no known format",
                });
            }
            Err(reason) if self.last_line.is_none() => {
                return Err(ErrorKind::BadHex { line: number, reason });
            }
            Err(reason) => self.bad_line(number, reason),
        }
        Ok(())
    }

    fn bad_line(&mut self, line: u64, reason: &'static str) {
        self.syntax.drop_half_byte();
        self.unfinished.clear();
        self.splitter.interrupt();
        let error = Error::new(Origin::default(), ErrorKind::BadHex { line, reason });
        self.pause = Some(Pause::BadLine(error));
    }
}

/// Whether `line`, read by itself, is exactly one PDU or RSVP message.
fn begins_afresh(line: &lines::Line<'_>) -> bool {
    let mut bytes = Vec::new();
    let is_hex =
        line.is_start && line.is_end && Syntax::default().read(line, false, &mut bytes).is_ok();
    is_hex && splitter::claim(&bytes).is_some_and(|(_, length)| length == bytes.len())
}

fn is_binary(text: &[u8]) -> bool {
    text.iter().any(|&character| character.is_ascii_control() && character != b'\t')
}
