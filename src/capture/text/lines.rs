//! Text in UTF-8 or UTF-16, a line at a time.

use alloc::vec::Vec;
use std::io::{self, Read};

use crate::capture::file::{Input, TELLING};

/// A longer line is given in parts. No dump's line is as long.
const LONGEST: usize = 4096;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
enum Encoding {
    #[default]
    Utf8,
    Utf16 {
        big_endian: bool,
    },
}

#[derive(Debug, Default)]
pub struct Lines {
    encoding: Encoding,
    text: Vec<u8>,
    /// How much of `text` the last part gave.
    given: usize,
    number: u64,
    in_line: bool,
    after_carriage_return: bool,
    again: bool,
}

/// A line without its end, or a part of a long one. Only its ASCII characters are as they were.
#[derive(Debug, Clone, Copy)]
pub struct Line<'a> {
    pub text: &'a [u8],
    pub number: u64,
    pub is_start: bool,
    pub is_end: bool,
}

impl Lines {
    /// For the text that begins with `start`. `None` if that is not text.
    pub fn new(start: &[u8]) -> Option<Self> {
        // Without a byte-order mark, UTF-16 shows in the zero halves of its ASCII characters.
        let encoding = match start {
            [0xff, 0xfe, ..] | [1..=255, 0, _, 0, ..] => Encoding::Utf16 { big_endian: false },
            [0xfe, 0xff, ..] | [0, 1..=255, 0, ..] => Encoding::Utf16 { big_endian: true },
            _ => Encoding::Utf8,
        };
        let width = if encoding == Encoding::Utf8 { 1 } else { 2 };
        let mut characters = start.get(..TELLING).unwrap_or(start).chunks_exact(width);
        let is_binary = characters.any(|unit| match (encoding, unit) {
            (Encoding::Utf8, &[byte])
            | (Encoding::Utf16 { big_endian: true }, &[0, byte])
            | (Encoding::Utf16 { big_endian: false }, &[byte, 0]) => is_foreign(byte),
            _ => false,
        });
        (!is_binary).then(|| Self { encoding, ..Self::default() })
    }

    pub fn next(&mut self, input: &mut Input<impl Read>) -> io::Result<Option<Line<'_>>> {
        if core::mem::take(&mut self.again) {
            let (text, number) = (&self.text, self.number);
            return Ok(Some(Line { text, number, is_start: true, is_end: true }));
        }
        self.text.drain(..core::mem::take(&mut self.given));
        let is_start = !self.in_line;
        let is_end = loop {
            let Some(character) = self.character(input)? else {
                if self.text.is_empty() && is_start {
                    return Ok(None);
                }
                break true;
            };
            match (
                core::mem::replace(&mut self.after_carriage_return, character == '\r'),
                character,
            ) {
                (true, '\n') => {}
                (_, '\n' | '\r') => break true,
                (_, '\x1b') => self.skip_colour(input)?,
                // Byte-order marks, zero-width spaces, and DOS's end of file.
                (_, '\u{feff}' | '\u{200b}' | '\x1a') => {}
                (_, space) if space.is_whitespace() && space != '\t' => self.text.push(b' '),
                (_, '\u{2018}' | '\u{2019}' | '\u{201c}' | '\u{201d}') => self.text.push(b'"'),
                (_, other) => self.text.push(u8::try_from(other).unwrap_or(u8::MAX)),
            }
            if self.text.len() >= LONGEST {
                break false;
            }
        };
        self.number += u64::from(is_start);
        self.in_line = !is_end;
        self.given = if is_end { self.text.len() } else { break_in(&self.text) };
        let text = self.text.get(..self.given).unwrap_or_default();
        Ok(Some(Line { text, number: self.number, is_start, is_end }))
    }

    /// Has the next call give the last line again. It must have been a whole one.
    pub const fn give_again(&mut self) {
        self.again = true;
    }

    /// Passes over a terminal's colour code, after its escape character. Any other code spoils its line.
    fn skip_colour(&mut self, input: &mut Input<impl Read>) -> io::Result<()> {
        loop {
            match self.character(input)? {
                Some('[' | '0'..='9' | ';') => {}
                Some('m' | 'K') | None => return Ok(()),
                Some(_) => {
                    self.text.push(0x1b);
                    return Ok(());
                }
            }
        }
    }

    fn character(&self, input: &mut Input<impl Read>) -> io::Result<Option<char>> {
        let Some(&first) = input.fill(1)?.first() else { return Ok(None) };
        let (character, length) = match self.encoding {
            Encoding::Utf8 if first.is_ascii() => (Some(char::from(first)), 1),
            Encoding::Utf8 => {
                let length = first.leading_ones() as usize;
                let text = input.fill(length)?.get(..length).and_then(|b| str::from_utf8(b).ok());
                // What is not UTF-8 is taken for Latin-1.
                text.map_or((Some(char::from(first)), 1), |text| (text.chars().next(), length))
            }
            Encoding::Utf16 { big_endian } => {
                let read = if big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
                let unit = input.fill(2)?.first_chunk().copied().map(read);
                (unit.and_then(|unit| char::from_u32(unit.into())), 2)
            }
        };
        input.take(length);
        Ok(Some(character.unwrap_or(char::REPLACEMENT_CHARACTER)))
    }
}

/// Whether it is a control character that not even a terminal's log has.
pub const fn is_foreign(character: u8) -> bool {
    matches!(character, 0..=6 | 0x0e..=0x19 | 0x1c..=0x1f)
}

/// Where to break a long line: before an escape, between two words, or else between two bytes of
/// the only one.
fn break_in(text: &[u8]) -> usize {
    let last = |test: fn(&u8) -> bool| text.iter().rposition(test);
    let escape =
        text.windows(2).rposition(|pair| matches!(pair, [before, b'\\'] if *before != b'\\'));
    let separator = last(|character| !character.is_ascii_alphanumeric());
    let places = [escape.map(|at| at + 1), last(|&c| c == b','), last(|&c| c == b' '), separator];
    places.into_iter().flatten().find(|&at| at > 0).unwrap_or_else(|| {
        let word = text.len() - separator.map_or(0, |at| at + 1);
        text.len() - word % 2
    })
}
