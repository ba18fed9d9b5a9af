//! Finds the bytes in a line of text. It is tried as each form in turn, and is prose if it is none.

use alloc::vec::Vec;

use super::dump::{Dumps, Side};
use super::lines::Line;
use super::lists::Lists;
use super::plain::{self, Reason, find, words};
use super::prose;
use super::row::{self, Row};
use super::strings::Strings;
use super::turns::Turns;
use super::{runs, stamp};
use crate::capture::bare::{Mark, shape};

/// How many words may stand before the bytes on a line.
const LONGEST_LABEL: usize = 48;

/// What a line must be told by those before it.
#[derive(Debug, Default)]
pub struct Syntax {
    dumps: Dumps,
    strings: Strings,
    lists: Lists,
    turns: Turns,
    /// How many bytes of hex in the last line were passed over.
    skipped: usize,
    /// The first digit of a byte that the last line broke off.
    half_byte: Option<u8>,
    /// The column at which the last line had its hex, if it had a label. A log repeats its labels.
    column: Option<usize>,
    /// Whether a blank line or prose has come since the last bytes.
    is_apart: bool,
    /// Whether prose has.
    follows_prose: bool,
    /// Whether the rest of this line is not to be read.
    in_comment: bool,
}

/// What a line has.
#[derive(Debug, Clone, Copy)]
pub enum Content {
    Bytes(Mark),
    /// Bytes among words.
    LabelledBytes(Mark),
    /// Words.
    Prose,
    Nothing,
}

impl Syntax {
    /// Appends the bytes of `line` to `out`. It helps to know if they continue a message.
    pub fn read(
        &mut self,
        line: &Line<'_>,
        mid_message: bool,
        out: &mut Vec<u8>,
    ) -> Result<Content, Reason> {
        self.skipped = 0;
        self.in_comment &= !line.is_start;
        if self.in_comment {
            return Ok(Content::Nothing);
        }
        let text = if line.is_start { unquoted(line.text) } else { line.text };
        if line.is_start {
            self.turns.read(text);
        }
        let line = &Line { text, ..*line };
        let content = self.content(line, mid_message, out);
        self.in_comment |= content.is_err();
        if matches!(content, Ok(Content::Nothing)) {
            self.is_apart |= line.is_start && words(line.text).next().is_none();
        } else {
            self.follows_prose = matches!(content, Ok(Content::Prose));
            self.is_apart = self.follows_prose;
        }
        content
    }

    /// Whether the text so far ends between two digits of a byte.
    pub const fn is_mid_byte(&self) -> bool {
        self.half_byte.is_some()
    }

    /// Forgets a digit that turns out to have no partner.
    pub const fn drop_half_byte(&mut self) {
        self.half_byte = None;
    }

    /// The direction that the last bytes went in.
    pub fn side(&self) -> Side {
        self.turns.side.unwrap_or(self.dumps.side())
    }

    /// How many bytes of hex in the last line were passed over.
    pub const fn skipped(&self) -> usize {
        self.skipped
    }

    /// Whether a dump has lacked its start.
    pub const fn has_excerpt(&self) -> bool {
        self.dumps.has_excerpt
    }

    fn content(
        &mut self,
        line: &Line<'_>,
        mid_message: bool,
        out: &mut Vec<u8>,
    ) -> Result<Content, Reason> {
        let (text, column) = (line.text.trim_ascii(), self.column.take());
        let goes_on = mid_message && !self.follows_prose;
        if line.is_start && line.is_end {
            if text.is_empty() || (text == b"*" && self.dumps.repeat()) {
                return Ok(Content::Nothing);
            }
            if prose::is_json_export(text) {
                return Err(prose::JSON_EXPORT);
            }
            if prose::is_dump_of_field(line.text) || (!goes_on && prose::is_ruler(text)) {
                return Ok(Content::Prose);
            }
            if let Some(mark) = self.row(line.text, goes_on, out)? {
                return Ok(Content::Bytes(mark));
            }
        }
        let mark = if self.is_apart { Mark::Paragraph } else { Mark::Line };
        if let Some(bytes) = row::without_offset(text).filter(|_| line.is_start && line.is_end) {
            out.extend(bytes);
            return Ok(Content::Bytes(mark));
        }
        let (code, has_comment) = without_comments(text, true);
        let is_literal = self.strings.read(line, mid_message, out)?;
        self.in_comment = has_comment && !is_literal;
        if is_literal || self.lists.read(&code, out) {
            self.dumps.end();
            return Ok(Content::Bytes(mark));
        }
        if line.is_start
            && let Some(rest) =
                line.text.get(stamp::length(line.text)..).filter(|it| it.len() < line.text.len())
        {
            return self.stamped(rest, column.filter(|_| mid_message), mark, out);
        }
        let code = without_declaration(code.trim_ascii());
        let mut half_byte = self.half_byte;
        let fault = match plain::read(code, &mut half_byte, out) {
            Ok(()) if out.is_empty() && half_byte == self.half_byte => {
                self.skipped = if has_comment { runs::in_comment(text) } else { 0 };
                return Ok(Content::Nothing);
            }
            Ok(()) if goes_on || !line.is_start || !prose::is_title(code, mid_message) => {
                self.half_byte = half_byte;
                self.dumps.end();
                return Ok(Content::Bytes(mark));
            }
            outcome => outcome.err(),
        };
        out.clear();
        let Some(text) = self.uncommented(text)? else { return Ok(Content::Prose) };
        let column = if line.is_start { column } else { Some(0) }.filter(|_| mid_message);
        match (self.labelled(&text, column, mark, out)?, fault) {
            (Content::Prose, Some(fault)) if prose::is_damaged_hex(code, goes_on) => Err(fault),
            (content, _) => Ok(content),
        }
    }

    /// Reads what follows a line's time or number. Columns count from there.
    fn stamped(
        &mut self,
        text: &[u8],
        column: Option<usize>,
        mark: Mark,
        out: &mut Vec<u8>,
    ) -> Result<Content, Reason> {
        if column.is_some() && text.trim_ascii().is_empty() {
            self.column = column;
            return Ok(Content::Nothing);
        }
        let Some(text) = self.uncommented(text)? else { return Ok(Content::Prose) };
        self.labelled(&text, column, mark, out)
    }

    /// `text` without its comments, if it is words that may have bytes among them.
    fn uncommented(&mut self, text: &[u8]) -> Result<Option<Vec<u8>>, Reason> {
        if prose::has_base64(text) {
            return Err(prose::BASE64);
        } else if prose::is_dissected(text) {
            return Ok(None);
        }
        // A prompt's `#` begins no comment.
        let (text, has_comment) = without_comments(text, false);
        self.in_comment = has_comment;
        Ok(Some(text))
    }

    /// Reads `text` as a row of a dump, if it is one.
    fn row(
        &mut self,
        text: &[u8],
        goes_on: bool,
        out: &mut Vec<u8>,
    ) -> Result<Option<Mark>, Reason> {
        let Some(row) = Row::parse(text).filter(|row| self.dumps.takes(row, goes_on)) else {
            return Ok(None);
        };
        // Words may begin like an offset: "2024: a title".
        let is_words =
            row.check_form().is_ok() && row.bytes().is_err() && !prose::is_damaged_hex(text, false);
        if !self.dumps.is_continued_by(&row) && (is_words || prose::is_bits(text)) {
            return Ok(None);
        }
        self.dumps.read(&row, goes_on, out).map(Some)
    }

    /// Reads the row or the hex that follows some words. Only bytes that begin something count, or
    /// those that go on from the line before: by their offset, or by standing in its `column`.
    fn labelled(
        &mut self,
        text: &[u8],
        column: Option<usize>,
        mark: Mark,
        out: &mut Vec<u8>,
    ) -> Result<Content, Reason> {
        let mut skipped = 0;
        for at in (0..text.len()).filter(|&at| runs::starts_at(text, at)).take(LONGEST_LABEL) {
            let (label, tail) = text.split_at_checked(at).unwrap_or_default();
            if let Some(row) = Row::parse(tail).filter(|row| at > 0 && row.digits >= 4)
                && let Ok(bytes) = row.bytes()
                && !bytes.is_empty()
                && (self.dumps.is_continued_by(&row)
                    || (self.dumps.takes(&row, false) && shape::begins_anything(&bytes)))
            {
                return self.dumps.read(&row, false, out).map(Content::LabelledBytes);
            }
            let (mut bytes, mut rest) = plain::leading(tail);
            let is_quoted = label.ends_with(b"\"") || label.ends_with(b"'");
            let mut all = Vec::new();
            if is_quoted && plain::read(tail, &mut None, &mut all).is_ok() {
                (bytes, rest) = (all, &[]);
            }
            let has_remark =
                at == 0 && bytes.len() >= 4 && matches!(rest, [b' ', b' ', ..] | [b'\t', ..]);
            let begins = shape::begins_anything(&bytes)
                || ((is_quoted || has_remark) && shape::may_begin_header(&bytes));
            let goes_on = column.is_some_and(|column| {
                column == at || (column == 0 && label.trim_ascii().is_empty())
            });
            if !(begins || goes_on) || bytes.is_empty() {
                skipped = skipped.max(bytes.len());
                continue;
            }
            // Hex on either side is the same run, with a slip in it.
            let is_all_hex = |text| words(text).take(2).filter(|w| prose::is_nearly_hex(w)).count();
            let is_cut = rest.trim_ascii_start().first().is_some_and(u8::is_ascii_alphanumeric)
                && (is_all_hex(rest) == 2 || prose::is_damaged_hex(rest, false));
            if is_cut
                || (label.len() >= 16
                    && words(label).all(prose::is_nearly_hex)
                    && prose::is_damaged_hex(label, false))
            {
                return Err(plain::read(text, &mut None, &mut Vec::new())
                    .err()
                    .unwrap_or(plain::ODD_DIGITS));
            }
            out.extend(bytes);
            self.skipped = runs::read(rest, out);
            self.column = Some(at).filter(|&at| at > 0 || has_remark || goes_on);
            self.dumps.end();
            return Ok(Content::LabelledBytes(if goes_on { mark } else { Mark::Paragraph }));
        }
        self.skipped = if skipped >= runs::FEWEST_SKIPPED { skipped } else { 0 };
        Ok(Content::Prose)
    }
}

/// `text` without the marks that quote it in mail, or the one that begins a frame in K12 text.
fn unquoted(mut text: &[u8]) -> &[u8] {
    while let [b'>', b' ', rest @ ..] | [b'>', rest @ ..] = text {
        text = rest;
    }
    text.strip_prefix(b"|0   |").unwrap_or(text)
}

/// `text` without its comments, and whether one runs to the end of the line. A `#` begins one after
/// white space, or `anywhere`.
fn without_comments(mut text: &[u8], anywhere: bool) -> (Vec<u8>, bool) {
    let mut kept = Vec::with_capacity(text.len());
    loop {
        text = match text {
            [] => return (kept, false),
            [b'/', b'/', ..] => return (kept, true),
            [b'#', ..] if anywhere || kept.last().is_none_or(u8::is_ascii_whitespace) => {
                return (kept, true);
            }
            [b'/', b'*', inside @ ..] => match find(inside, b"*/") {
                Some(end) => inside.get(end + 2..).unwrap_or_default(),
                None => return (kept, true),
            },
            [first, rest @ ..] => {
                kept.push(*first);
                rest
            }
        };
    }
}

/// Drops the start of an array's declaration in source code, and the length that `xxd -i` adds.
fn without_declaration(text: &[u8]) -> &[u8] {
    let mut sides = text.splitn(2, |&character| character == b'=').map(<[u8]>::trim_ascii);
    match (sides.next(), sides.next()) {
        (_, Some(array @ [b'{' | b'[', ..])) => array,
        (Some(name), Some(_)) if name.ends_with(b"_len") => &[],
        _ => text,
    }
}
