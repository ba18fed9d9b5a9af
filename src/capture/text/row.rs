//! One row of a dump: an offset, bytes, and perhaps the same bytes as text.

use alloc::vec::Vec;

use super::plain::{NOT_A_DIGIT, ODD_DIGITS, Reason, digit, without_prefix, words};
use crate::capture::bare::shape;

pub const SWAPPED: Reason = "this dump swaps its bytes: make it with hexdump -C or xxd";
pub const NOT_IN_HEX: Reason = "this dump shows bits or characters: make it with hexdump -C or xxd";

/// The most bytes in a row whose text column is told by its content.
const LONGEST_ROW: usize = 256;
const BASES: [u32; 3] = [16, 10, 8];

/// An offset as each of `BASES` would have it.
pub type Offsets = [Option<u64>; BASES.len()];

/// Appends the bytes of a word.
type Read = fn(&[u8], &mut Vec<u8>) -> Result<(), Reason>;

/// A line that begins with what could be an offset.
pub struct Row<'a> {
    pub indent: usize,
    pub offsets: Offsets,
    pub digits: usize,
    pub has_colon: bool,
    /// How much white space follows the offset.
    pub gap: usize,
    pub rest: &'a [u8],
}

impl<'a> Row<'a> {
    pub fn parse(line: &'a [u8]) -> Option<Self> {
        let text = line.trim_ascii_start();
        let word = words(text).next()?;
        let after_word = text.get(word.len()..)?;
        let (rest, has_dash) = match after_word.trim_ascii() {
            [b'-' | b':' | b'|', b' ', rest @ ..] => (rest.trim_ascii(), true),
            // A debugger names the address: `<buffer+8>:`.
            rest @ [b'<', ..] if words(rest).next().is_some_and(|name| name.ends_with(b">:")) => {
                (rest.get(words(rest).next()?.len()..)?.trim_ascii(), true)
            }
            rest => (rest, false),
        };
        let number = word.strip_suffix(b":").unwrap_or(word);
        let number = number.strip_prefix(b"[").and_then(|n| n.strip_suffix(b"]")).unwrap_or(number);
        let digits = without_prefix(number.strip_suffix(b"h").unwrap_or(number));
        let is_set_off = has_dash || word.ends_with(b":") || word.starts_with(b"[");
        let has_colon = is_set_off && !rest.is_empty();
        // Octal 20 follows 0 as hex 10 does, and must not hide that a row of xxd or hexdump is lost.
        let has_no_octal = digits.len() < number.len()
            || (digits.len() == 8 && (has_colon || rest.ends_with(b"|")));
        let in_base = |base| {
            let offset = u64::from_str_radix(str::from_utf8(digits).ok()?, base).ok();
            offset.filter(|_| base != 8 || !has_no_octal)
        };
        let row = Self {
            indent: line.len() - text.len(),
            offsets: BASES.map(in_base),
            digits: digits.len(),
            has_colon,
            gap: after_word.len() - after_word.trim_ascii_start().len(),
            rest,
        };
        let is_grouped = words(rest).next().is_some_and(|w| w.len() <= 8 && digits_only(w));
        let is_offset = digits.len() >= 4 || is_grouped;
        (is_offset && digits_only(digits) && in_base(16).is_some()).then_some(row)
    }

    pub fn is_at_zero(&self) -> bool {
        self.offsets.contains(&Some(0))
    }

    /// Whether it has a word a byte: two hex digits, or the three octal ones of `od -b`.
    pub fn is_bytewise(&self) -> bool {
        let has_width = |width| words(self.rest).take(4).filter(|w| w.len() == width).count() == 4;
        has_width(2) || has_width(3) || self.decimal().is_some_and(|bytes| bytes.len() >= 4)
    }

    /// The bytes, if they are in decimal, each at the right of four columns as `od -tu1` has them.
    fn decimal(&self) -> Option<Vec<u8>> {
        let first = words(self.rest)
            .next()
            .filter(|first| matches!(self.digits, 6 | 7) && self.gap + first.len() == 4)?;
        let cells = self.rest.get(first.len()..).filter(|others| others.len() % 4 == 0)?.chunks(4);
        let number = |cell: &[u8]| match cell.trim_ascii_start() {
            [b'0', _, ..] => None,
            digits => str::from_utf8(digits).ok()?.parse().ok(),
        };
        [first].into_iter().chain(cells).map(number).collect()
    }

    /// Refuses the dumps that would be misread.
    pub fn check_form(&self) -> Result<(), Reason> {
        let bits = |word: &[u8], out: &mut Vec<u8>| {
            let byte = str::from_utf8(word).ok().and_then(|word| u8::from_str_radix(word, 2).ok());
            byte.filter(|_| word.len() == 8).map(|byte| out.push(byte)).ok_or(NOT_A_DIGIT)
        };
        let is_od = self.digits == 7 && !self.has_colon;
        if self.begins_swapped() {
            Err(SWAPPED)
        } else if self.shown().is_some() {
            Ok(())
        } else if before_column(self.rest, bits).is_some() || (is_od && self.rest.contains(&b'\\'))
        {
            Err(NOT_IN_HEX)
        } else if before_column(self.rest, swapped).is_some()
            || (is_od && words(self.rest).next().is_some_and(|word| word.len() > 3))
        {
            Err(SWAPPED)
        } else {
            Ok(())
        }
    }

    /// Whether it is the first row of `od -Ax -x` or `xxd -e`, and makes sense only when swapped.
    fn begins_swapped(&self) -> bool {
        let bytes = |read: Read| {
            let mut bytes = Vec::new();
            _ = words(self.rest).try_for_each(|word| read(word, &mut bytes));
            bytes
        };
        let is_telling = || match (self.digits, self.has_colon, words(self.rest).next()) {
            (6, false, _) => shape::begins_anything(&bytes(swapped)),
            (8, true, Some([_, _, _, _, _, _, _, _])) => {
                shape::by_version_and_type(&bytes(swapped)).is_some()
            }
            _ => false,
        };
        self.is_at_zero() && is_telling() && !shape::begins_anything(&bytes(group))
    }

    /// Whether the offset is further from the first word than that is from the second.
    pub fn stands_apart(&self) -> bool {
        let after_first = words(self.rest).next().and_then(|first| self.rest.get(first.len()..));
        self.gap > 1 && matches!(after_first, Some([b' ', next, ..]) if *next != b' ')
    }

    /// Whether the offset, read as bytes, would be a PDU's or an RSVP message's first.
    pub fn begins_pdu(&self) -> bool {
        let [Some(offset), ..] = self.offsets else { return false };
        let first_two = offset >> (4 * self.digits.saturating_sub(4)).min(63);
        self.digits.is_multiple_of(2)
            && matches!(first_two, 1 | 0x1001..=0x100f | 0x1014 | 0x1101..=0x1114)
    }

    /// The bytes, if a text column that shows just them follows. It can look like hex itself.
    pub fn shown(&self) -> Option<Vec<u8>> {
        before_column(self.rest, group)
    }

    /// The bytes, without the text column.
    pub fn bytes(&self) -> Result<Vec<u8>, Reason> {
        let all = |text| {
            let mut bytes = Vec::new();
            words(text).try_for_each(|word| group(word, &mut bytes)).map(|()| bytes)
        };
        let gap: &[u8] = if self.has_colon { b"  " } else { b"   " };
        let column = (0..self.rest.len()).find(|&at| {
            let rest = self.rest.get(at..).unwrap_or_default();
            // Some dumps have wider gaps between groups of bytes.
            let is_inner = matches!(at, 11 | 23 | 24 | 37)
                && self.rest.get(2) == Some(&b' ')
                && !rest.starts_with(b"   ")
                && words(rest).next().is_some_and(|word| word.len() == 2 && digits_only(word));
            // tcpdump may go on with its summary after a comma.
            let is_words = matches!(rest, [b',', b' ', next, ..] if !next.is_ascii_hexdigit());
            (rest.starts_with(gap) && !is_inner) || is_words || matches!(rest, [b'|' | b'>', ..])
        });
        let hex = column.and_then(|end| self.rest.get(..end)).unwrap_or(self.rest);
        self.shown()
            .or_else(|| self.decimal())
            .map_or_else(|| all(self.rest).or_else(|_| all(hex)), Ok)
    }
}

/// The bytes of a row that has no offset, if it has a text column that is not hex itself.
pub fn without_offset(text: &[u8]) -> Option<Vec<u8>> {
    before_column(text, group).filter(|_| !words(text).all(digits_only))
}

/// The bytes that `read` makes of the first words of `text`, if the rest shows just those.
fn before_column(mut text: &[u8], read: Read) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    while let Some(word) = words(text).next().filter(|_| bytes.len() <= LONGEST_ROW) {
        if !bytes.is_empty() && is_text_of(text, &bytes) {
            return Some(bytes);
        }
        read(word, &mut bytes).ok()?;
        text = text.get(word.len()..)?.trim_ascii_start();
    }
    None
}

fn digits_only(word: &[u8]) -> bool {
    word.iter().all(u8::is_ascii_hexdigit)
}

/// Appends the bytes of one word of a row.
fn group(word: &[u8], out: &mut Vec<u8>) -> Result<(), Reason> {
    if let &[high @ b'0'..=b'3', middle @ b'0'..=b'7', low @ b'0'..=b'7'] = word {
        out.push((high & 3) << 6 | (middle & 7) << 3 | (low & 7));
        return Ok(());
    }
    // A dash may mark the middle of the row.
    for pair in without_prefix(word).split(|&c| c == b'-').flat_map(|part| part.chunks(2)) {
        let &[high, low] = pair else { return Err(ODD_DIGITS) };
        let (high, low) = digit(high).zip(digit(low)).ok_or(NOT_A_DIGIT)?;
        out.push(high << 4 | low);
    }
    Ok(())
}

/// The same, with the word's last byte first.
fn swapped(word: &[u8], out: &mut Vec<u8>) -> Result<(), Reason> {
    let mut bytes = Vec::new();
    group(word, &mut bytes).map(|()| out.extend(bytes.iter().rev()))
}

/// Whether `text` is how a dump shows `bytes`, spaces aside. Some drop each byte's high bit.
fn is_text_of(text: &[u8], bytes: &[u8]) -> bool {
    let shows = |text: &[u8], mask: u8| {
        let mut characters = text.iter().filter(|&&character| character != b' ');
        let mut shown = bytes.iter().map(|byte| byte & mask).filter(|&byte| byte != b' ');
        let agrees = |byte: u8, &character: &u8| match byte.is_ascii_graphic() {
            true => character == byte,
            false => character == b'.' || !character.is_ascii(),
        };
        shown.all(|byte| characters.next().is_some_and(|character| agrees(byte, character)))
            && characters.next().is_none()
    };
    let unframed = match text {
        [b'|', inside @ .., b'|'] | [b'>', inside @ .., b'<'] | [b'|' | b';', inside @ ..] => {
            inside
        }
        _ => text,
    };
    [text, unframed].into_iter().any(|text| shows(text, 0xff) || shows(text, 0x7f))
}
