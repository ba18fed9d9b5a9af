//! Hex digits, with whatever separates them.

use alloc::vec::Vec;

/// What is wrong with a line.
pub type Reason = &'static str;

pub const ODD_DIGITS: Reason = "it has an odd number of hex digits";
pub const NOT_A_DIGIT: Reason = "it has a character that is no hex digit";

/// Appends the bytes of `text`, which is nothing but hex. `half_byte` is the first digit of a byte
/// that a line broke off.
pub fn read(text: &[u8], half_byte: &mut Option<u8>, out: &mut Vec<u8>) -> Result<(), Reason> {
    let is_separator = |character: &u8| b" \t,:;.-+\\\"'`[]{}()<>|".contains(character);
    let mut words = text.split(is_separator).filter(|word| !word.is_empty()).peekable();
    let mut is_first = true;
    while let Some(word) = words.next() {
        let digits = without_prefix(word);
        // Only a line of nothing but digits can have been folded inside a byte.
        let is_alone = core::mem::take(&mut is_first) && words.peek().is_none();
        if digits.len() == 1 && word.len() > 1 && half_byte.is_none() {
            *half_byte = Some(0);
        }
        for &character in digits {
            let low = digit(character).ok_or(NOT_A_DIGIT)?;
            match half_byte.take() {
                Some(high) => out.push(high << 4 | low),
                None => *half_byte = Some(low),
            }
        }
        if half_byte.is_some() && !is_alone {
            return Err(ODD_DIGITS);
        }
    }
    Ok(())
}

/// The bytes of the hex words that `text` begins with, and what follows them.
pub fn leading(text: &[u8]) -> (Vec<u8>, &[u8]) {
    let (mut bytes, mut rest) = (Vec::new(), text);
    loop {
        let start = rest.iter().take_while(|character| b" \t,:-".contains(character)).count();
        let from_word = rest.get(start..).unwrap_or_default();
        let length = from_word.iter().take_while(|c| c.is_ascii_alphanumeric()).count();
        let (word, after) = from_word.split_at_checked(length).unwrap_or_default();
        let (kept, mut half_byte) = (bytes.len(), None);
        if word.is_empty() || read(word, &mut half_byte, &mut bytes).is_err() || half_byte.is_some()
        {
            bytes.truncate(kept);
            return (bytes, rest);
        }
        rest = after;
    }
}

pub fn words(text: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

/// Drops `0x`, or what is left of `\x` once the backslash has separated two words.
pub fn without_prefix(word: &[u8]) -> &[u8] {
    match word {
        [b'0', b'x' | b'X', digits @ ..] | [b'x', digits @ ..] if !digits.is_empty() => digits,
        _ => word,
    }
}

pub fn digit(character: u8) -> Option<u8> {
    char::from(character).to_digit(16).and_then(|digit| u8::try_from(digit).ok())
}

/// Where `pattern` first stands in `text`.
pub fn find(text: &[u8], pattern: &[u8]) -> Option<usize> {
    text.windows(pattern.len()).position(|window| window == pattern)
}
