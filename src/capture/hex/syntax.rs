//! The bytes that a line of hex text spells, plainly or as part of a dump.

use alloc::vec::Vec;

use super::lines::Line;

/// The most bytes that a `*` in a dump may stand for: more than the longest PDU.
const MOST_REPEATED: usize = 1 << 17;

/// What a line must be told by those before it.
#[derive(Debug, Default)]
pub struct Syntax {
    dump: Option<Dump>,
    /// The first digit of a byte that the last line broke off.
    half_byte: Option<u8>,
    in_comment: bool,
}

#[derive(Debug, Default)]
struct Dump {
    /// The offset that the next line should have.
    offset: usize,
    last_row: Vec<u8>,
    repeating: bool,
}

/// What is wrong with a line.
pub type Reason = &'static str;

pub const ODD_DIGITS: Reason = "it has an odd number of hex digits";

impl Syntax {
    /// Appends the bytes of `line` to `out`. It helps to know if they continue a message.
    pub fn read(
        &mut self,
        line: &Line<'_>,
        mid_message: bool,
        out: &mut Vec<u8>,
    ) -> Result<(), Reason> {
        self.in_comment &= !line.is_start;
        let text = line.text.trim_ascii();
        if self.in_comment || text.is_empty() {
            return Ok(());
        }
        if line.is_start && line.is_end {
            if let Some(dump) = self.dump.as_mut().filter(|_| text == b"*") {
                dump.repeating = true;
                return Ok(());
            }
            if let Some(row) = Row::parse(text).filter(|row| self.is_dump(row, mid_message)) {
                return self.dump_row(&row, out);
            }
        }
        let comment = (0..text.len()).find(|&at| match text.get(at..) {
            Some([b'#', ..] | [b'/', b'/', ..]) => true,
            Some([b'/', b'*', inside @ .., b'*', b'/']) => {
                !inside.windows(2).any(|end| end == b"*/")
            }
            _ => false,
        });
        self.in_comment = comment.is_some();
        let text = without_declaration(comment.and_then(|at| text.get(..at)).unwrap_or(text));
        if !text.is_empty() {
            self.dump = None;
        }
        self.plain(text, out).inspect_err(|_| self.in_comment = true)
    }

    /// Whether the text so far ends between two digits of a byte.
    pub const fn is_mid_byte(&self) -> bool {
        self.half_byte.is_some()
    }

    /// Forgets a digit that turns out to have no partner.
    pub const fn drop_half_byte(&mut self) {
        self.half_byte = None;
    }

    fn is_dump(&self, row: &Row<'_>, mid_message: bool) -> bool {
        // No message begins with two zero bytes, and plain hex does not change its grouping.
        let bytewise = words(row.rest).take(4).filter(|word| word.len() == 2).count() == 4;
        let is_first = row.offset == 0 && !row.rest.is_empty() && (bytewise || !mid_message);
        let is_next = self.dump.as_ref().is_some_and(|dump| {
            dump.offset == row.offset || dump.repeating || (bytewise && row.digits > 2)
        });
        row.has_colon || row.rest.ends_with(b"|") || is_first || is_next
    }

    fn dump_row(&mut self, row: &Row<'_>, out: &mut Vec<u8>) -> Result<(), Reason> {
        if row.digits == 7 && !row.has_colon && words(row.rest).next().is_some_and(|w| w.len() > 2)
        {
            return Err("this dump swaps its bytes: make it with hexdump -C or xxd");
        }
        let before = self.dump.take().filter(|_| row.offset != 0);
        let bytes = row.bytes()?;
        let offset = row.offset.saturating_add(bytes.len());
        self.dump = Some(Dump { offset, last_row: bytes.clone(), repeating: false });
        if let Some(before) = before.filter(|before| before.offset != row.offset) {
            let gap = row.offset.checked_sub(before.offset).filter(|&gap| {
                let whole_rows = gap.checked_rem(before.last_row.len()) == Some(0);
                before.repeating && whole_rows && gap <= MOST_REPEATED
            });
            let gap = gap.ok_or("its offset does not follow from the line before")?;
            out.extend(before.last_row.iter().cycle().take(gap));
        }
        out.extend(bytes);
        Ok(())
    }

    fn plain(&mut self, text: &[u8], out: &mut Vec<u8>) -> Result<(), Reason> {
        let is_separator = |character: &u8| b" \t,:;.-\\\"'[]{}()".contains(character);
        let mut words = text.split(is_separator).filter(|word| !word.is_empty()).peekable();
        let mut is_first = true;
        while let Some(word) = words.next() {
            let digits = without_prefix(word);
            // Only a line of nothing but digits can have been folded inside a byte.
            let is_alone = core::mem::take(&mut is_first) && words.peek().is_none();
            if digits.len() == 1 && word.len() > 1 && self.half_byte.is_none() {
                self.half_byte = Some(0);
            }
            for &character in digits {
                let low = digit(character).ok_or("it has a character that is no hex digit")?;
                match self.half_byte.take() {
                    Some(high) => out.push(high << 4 | low),
                    None => self.half_byte = Some(low),
                }
            }
            if self.half_byte.is_some() && !is_alone {
                return Err(ODD_DIGITS);
            }
        }
        Ok(())
    }
}

/// A line that begins with what could be an offset.
struct Row<'a> {
    offset: usize,
    digits: usize,
    has_colon: bool,
    rest: &'a [u8],
}

impl<'a> Row<'a> {
    fn parse(text: &'a [u8]) -> Option<Self> {
        let word = words(text).next()?;
        let rest = text.get(word.len()..)?.trim_ascii();
        let digits = without_prefix(word.strip_suffix(b":").unwrap_or(word));
        let offset = usize::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()?;
        let has_colon = word.ends_with(b":") && !rest.is_empty();
        (digits.len() >= 4).then_some(Self { offset, digits: digits.len(), has_colon, rest })
    }

    /// The bytes, without the text column, which can look like hex itself.
    fn bytes(&self) -> Result<Vec<u8>, Reason> {
        let gap: &[u8] = if self.has_colon { b"  " } else { b"   " };
        let column = (0..self.rest.len()).find(|&at| {
            let rest = self.rest.get(at..).unwrap_or_default();
            // Some dumps have a wider gap in the middle of a row.
            let is_middle =
                at == 23 && self.rest.get(2) == Some(&b' ') && !rest.starts_with(b"   ");
            (rest.starts_with(gap) && !is_middle) || matches!(rest, [b'|' | b'>', ..])
        });
        let end = column.unwrap_or(self.rest.len());
        let mut rest = self.rest.get(..end).unwrap_or_default();
        let mut bytes = Vec::new();
        while let Some(word) = words(rest).next() {
            // Where pasting has squeezed the spaces out, only its content gives the column away.
            if is_text_of(self.rest.get(end - rest.len()..).unwrap_or_default(), &bytes) {
                break;
            }
            for pair in word.chunks(2) {
                let &[high, low] = pair else { return Err(ODD_DIGITS) };
                let digits = digit(high).zip(digit(low));
                let (high, low) = digits.ok_or("it has a character that is no hex digit")?;
                bytes.push(high << 4 | low);
            }
            rest = rest.trim_ascii_start().get(word.len()..).unwrap_or_default();
        }
        Ok(bytes)
    }
}

/// Whether `text` is how a dump shows `bytes`, spaces aside.
fn is_text_of(text: &[u8], bytes: &[u8]) -> bool {
    let shown = bytes.iter().filter(|&&byte| byte != b' ');
    let shown = shown.map(|&byte| if byte.is_ascii_graphic() { byte } else { b'.' });
    bytes.len() <= 256 && shown.eq(text.iter().copied().filter(|&character| character != b' '))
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

fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

/// Drops `0x`, or what is left of `\x` once the backslash has separated two words.
fn without_prefix(word: &[u8]) -> &[u8] {
    match word {
        [b'0', b'x' | b'X', digits @ ..] | [b'x', digits @ ..] if !digits.is_empty() => digits,
        _ => word,
    }
}

fn digit(character: u8) -> Option<u8> {
    char::from(character).to_digit(16).and_then(|digit| u8::try_from(digit).ok())
}
