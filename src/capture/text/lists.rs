//! Lists of numbers, as source code and debuggers write bytes.

use alloc::vec::Vec;

use crate::capture::bare::shape;

const CASTS: [&[u8]; 7] =
    [b"(byte)", b"(char)", b"(unsigned char)", b"(uint8_t)", b"(u_char)", b"(u8)", b" as u8"];
/// How many brackets of a declaration are tried as the list's own.
const MOST_BRACKETS: usize = 16;

#[derive(Debug, Default)]
pub struct Lists {
    open: Option<Open>,
}

/// A list that the last line left open.
#[derive(Debug, Clone, Copy)]
struct Open {
    /// The base of its numbers that have no prefix, once one has shown it.
    base: Option<u32>,
}

impl Lists {
    /// Appends the bytes of the lists in `text`, which has no comments. False if it has none.
    pub fn read(&mut self, text: &[u8], out: &mut Vec<u8>) -> bool {
        let open = self.open.take();
        if open.is_none() && !text.iter().any(|character| b",[{(".contains(character)) {
            return false;
        }
        let text = without_casts(text);
        let (mut rest, before) = (&text[..], out.len());
        if let Some(open) = open
            && let Some(after) = self.numbers(rest, open, out, |_, _| true)
        {
            rest = after;
        } else if rest.contains(&b',') {
            let is_list = |bytes: &[u8], _| shape::begins_anything(bytes);
            rest = self.numbers(rest, Open { base: None }, out, is_list).unwrap_or(rest);
        }
        let mut misses = 0;
        while misses < MOST_BRACKETS
            && let Some(bracket) = rest.iter().position(|character| b"[{(".contains(character))
        {
            rest = rest.get(bracket + 1..).unwrap_or_default();
            // Prose has short lists too.
            let is_list = |bytes: &[u8], is_open| {
                is_open
                    || shape::begins_anything(bytes)
                    || (bytes.len() > 1 && rest.trim_ascii_start().starts_with(b"0x"))
            };
            match self.numbers(rest, Open { base: None }, out, is_list) {
                Some(after) => rest = after,
                None => misses += 1,
            }
        }
        out.len() > before
    }

    /// Appends the numbers that `text` begins with, if they run to a closing bracket or to its end,
    /// and `is_list` takes them. Gives what follows.
    fn numbers<'a>(
        &mut self,
        text: &'a [u8],
        open: Open,
        out: &mut Vec<u8>,
        is_list: impl Fn(&[u8], bool) -> bool,
    ) -> Option<&'a [u8]> {
        let end = text.iter().position(|character| b"]})".contains(character));
        let (inside, rest) = text.split_at_checked(end.unwrap_or(text.len()))?;
        let is_separator = |character: char| character == ',' || character.is_ascii_whitespace();
        let words =
            str::from_utf8(inside).ok()?.split(is_separator).filter(|word| !word.is_empty());
        let base = match (open.base, words.clone().next()) {
            // Debuggers put each number on a line of its own, with no other to show the base.
            (None, _) if matches!(text.trim_ascii(), [b'1'..=b'9', b'0'..=b'9', b',']) => Some(10),
            (None, Some(_)) => Some(base_of(words.clone())?),
            (base, _) => base,
        };
        let bytes: Vec<u8> = words.map(|word| number(word, base?)).collect::<Option<_>>()?;
        if !is_list(&bytes, end.is_none()) {
            return None;
        }
        out.extend(bytes);
        self.open = end.is_none().then_some(Open { base });
        Some(rest)
    }
}

/// The base of a list's numbers that have no prefix. `None` if they are plain hex.
fn base_of<'a>(words: impl Iterator<Item = &'a str> + Clone) -> Option<u32> {
    let has = |test: fn(&str) -> bool| words.clone().any(test);
    // These are the first byte of RSVP or IP in decimal, and begin neither in hex.
    let begins_packet = matches!(words.clone().next(), Some("16" | "17" | "69" | "70" | "96"));
    if has(|word| word.starts_with("0x") || word.starts_with("0X") || word.starts_with("0b0")) {
        Some(10)
    } else if has(|word| word.len() > 3 && word.bytes().all(|c| c.is_ascii_hexdigit()))
        || !(begins_packet || has(|word| word.len() != 2))
    {
        None
    } else if has(|word| word.len() <= 2 && word.bytes().any(|c| c.is_ascii_alphabetic())) {
        Some(16)
    } else {
        Some(10)
    }
}

/// A byte, which Java writes with a sign.
fn number(word: &str, base: u32) -> Option<u8> {
    let (is_negative, word) = word.strip_prefix('-').map_or((false, word), |word| (true, word));
    let word = ["u8", "i8", "u", "U"].iter().find_map(|s| word.strip_suffix(s)).unwrap_or(word);
    let word = word.trim_end_matches('_');
    let (digits, base) = match word.split_at_checked(2) {
        _ if base == 16 => (word, base),
        Some(("0x" | "0X", digits)) => (digits, 16),
        Some(("0o", digits)) => (digits, 8),
        Some(("0b", digits)) => (digits, 2),
        _ if word.starts_with('0') => (word, 8),
        _ => (word, base),
    };
    let value = u8::from_str_radix(&digits.replace('_', ""), base).ok()?;
    if is_negative { (value <= 128).then(|| value.wrapping_neg()) } else { Some(value) }
}

fn without_casts(mut text: &[u8]) -> Vec<u8> {
    let mut kept = Vec::new();
    while let Some((&first, rest)) = text.split_first() {
        let after_cast = CASTS.iter().find_map(|cast| text.strip_prefix(*cast));
        kept.push(if after_cast.is_some() { b' ' } else { first });
        text = after_cast.unwrap_or(rest);
    }
    kept
}
