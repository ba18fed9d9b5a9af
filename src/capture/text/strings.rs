//! String literals with escapes, as Python, Rust, Go, Java and C write bytes.

use alloc::vec::Vec;

use super::lines::Line;
use super::plain::{Reason, digit, find};
use crate::capture::bare::shape;

/// How many quotes that begin no literal are tried in a line. It keeps the work linear.
const MOST_STRAY_QUOTES: usize = 8;

#[derive(Debug, Default)]
pub struct Strings {
    /// The quote of a literal that the last line, or part of one, left open.
    open: Option<u8>,
    /// Whether the last line had a literal, which the next may go on from without any escape.
    follows_literal: bool,
}

/// A literal's bytes, as far as the line goes.
#[derive(Default)]
struct Literal<'a> {
    bytes: Vec<u8>,
    has_number: bool,
    /// What follows its closing quote. `None` if it has none.
    rest: Option<&'a [u8]>,
}

impl Strings {
    /// Appends the bytes of the literals in `line`. False if it has none.
    pub fn read(
        &mut self,
        line: &Line<'_>,
        mid_message: bool,
        out: &mut Vec<u8>,
    ) -> Result<bool, Reason> {
        let mut is_joined = core::mem::take(&mut self.follows_literal) && mid_message;
        let mut open = self.open.take();
        let digits = octal_digits(line.text);
        let mut rest = if line.is_start { line.text.trim_ascii_start() } else { line.text };
        // No NUL stands in text, so this reads escapes that have lost their quotes to the line's end.
        if open.is_none()
            && rest.starts_with(b"\\x")
            && let Some(literal) =
                Literal::read(rest, 0, digits).filter(|it| shape::begins_well(&it.bytes))
            && !line.text.split(|&character| character == b'\\').all(is_hex_escape)
        {
            out.extend(literal.bytes);
            return Ok(true);
        }
        let continues = !line.is_end || line.text.ends_with(b"\\");
        let mut misses = 0;
        while misses < MOST_STRAY_QUOTES {
            let was_open = open.is_some();
            let Some((quote, text)) = open.take().map(|quote| (quote, rest)).or_else(|| {
                let (gap, quote, text) = next_quote(rest)?;
                is_joined &= gap.iter().all(|character| b"b \t+,(".contains(character));
                Some((quote, text))
            }) else {
                break;
            };
            let literal =
                Literal::read(text, quote, digits).filter(|l| l.rest.is_some() || continues);
            let Some(literal) = literal else {
                (rest, is_joined, misses) = (text, false, misses + 1);
                continue;
            };
            let begins = || text.starts_with(b"\\") || shape::begins_anything(&literal.bytes);
            is_joined |= was_open || (literal.has_number && (mid_message || begins()));
            if is_joined {
                if literal.rest.is_some_and(|rest| rest.trim_ascii_start().starts_with(b"*")) {
                    return Err("it computes some of its bytes: paste what the program prints");
                }
                out.extend(literal.bytes);
                self.follows_literal = true;
                self.open = literal.rest.is_none().then_some(quote);
            }
            rest = literal.rest.unwrap_or_default();
        }
        Ok(self.follows_literal)
    }
}

/// How many digits an octal escape has at most. Rust has only `\0`, so its `\01` is two bytes; it
/// shows by writing hex escapes and a lone `\0` too.
fn octal_digits(line: &[u8]) -> usize {
    let has = |test: fn(&[u8]) -> bool| line.windows(3).any(test);
    let is_rust = has(|it| matches!(it, [b'\\', b'x', _]))
        && has(|it| matches!(it, [b'\\', b'0', b'\\']))
        && !has(|it| matches!(it, [b'\\', b'1'..=b'7', _]));
    if is_rust { 1 } else { 3 }
}

/// Whether it is what follows the backslash of `\x00`, and perhaps a separator.
fn is_hex_escape(text: &[u8]) -> bool {
    matches!(text, [] | [b'x', _, _] | [b'x', _, _, b' ' | b','] | [b'x', _, _, b',', b' '])
}

/// The text before the next quote that is in no comment, that quote, and the text after it.
fn next_quote(text: &[u8]) -> Option<(&[u8], u8, &[u8])> {
    let mut rest = text;
    loop {
        rest = match rest {
            [] | [b'#', ..] | [b'/', b'/', ..] => return None,
            [b'/', b'*', inside @ ..] => inside.get(find(inside, b"*/")? + 2..)?,
            &[quote @ (b'"' | b'\''), ref after @ ..] => {
                return Some((text.get(..text.len() - rest.len())?, quote, after));
            }
            [_, after @ ..] => after,
        };
    }
}

impl<'a> Literal<'a> {
    /// Reads up to `quote`. `None` if it has something that spells no byte.
    fn read(mut text: &'a [u8], quote: u8, octal_digits: usize) -> Option<Self> {
        let mut this = Self::default();
        loop {
            let (byte, rest) = match *text {
                [] | [b'\\'] => return Some(this),
                [first, ref rest @ ..] if first == quote => {
                    return Some(Self { rest: Some(rest), ..this });
                }
                [b'\\', b'x', ref rest @ ..] | [b'\\', b'u', b'0', b'0', ref rest @ ..] => {
                    this.has_number = true;
                    number(rest, 16, 2)?
                }
                [b'\\', b'0'..=b'7', ..] => {
                    this.has_number = true;
                    number(text.get(1..)?, 8, octal_digits)?
                }
                [b'\\', letter, ref rest @ ..] => (escaped(letter)?, rest),
                [character @ 0..0x80, ref rest @ ..] => (character, rest),
                _ => return None,
            };
            this.bytes.push(byte);
            text = rest;
        }
    }
}

/// The byte that up to `most` digits spell, and what follows them.
fn number(text: &[u8], base: u8, most: usize) -> Option<(u8, &[u8])> {
    let digits = text.iter().take(most).map_while(|&c| digit(c).filter(|&digit| digit < base));
    let value =
        digits.clone().try_fold(0u8, |sum, digit| sum.checked_mul(base)?.checked_add(digit));
    Some((value?, text.get(Some(digits.count()).filter(|&count| count > 0)?..)?))
}

const fn escaped(letter: u8) -> Option<u8> {
    Some(match letter {
        b'a' => 0x07,
        b'b' => 0x08,
        b't' => b'\t',
        b'n' => b'\n',
        b'v' => 0x0b,
        b'f' => 0x0c,
        b'r' => b'\r',
        b'e' => 0x1b,
        b'\\' | b'\'' | b'"' | b'?' => letter,
        _ => return None,
    })
}
