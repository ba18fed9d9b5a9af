//! What a log or a tool puts before the bytes of each line: a time, or a packet's number.

use super::plain::words;

/// How many words a log's prefix may have, up to its time.
const MOST_WORDS: usize = 8;
/// A longer run of hex digits is no part of a prefix.
const LONGEST_NUMBER: usize = 16;

/// How many bytes at the start of `line` are such a prefix. It would otherwise read as hex.
pub fn length(line: &[u8]) -> usize {
    number(line).or_else(|| through_time(line)).unwrap_or(0)
}

/// The first of `tshark -T fields`, before a payload or none.
fn number(line: &[u8]) -> Option<usize> {
    let tab = line.iter().position(|&character| character == b'\t')?;
    let (number, rest) = line.split_at_checked(tab)?;
    let is_payload = |word: &[u8]| word.len() > number.len().max(8);
    let is_number = matches!(number, [b'1'..=b'9', ..]) && is_decimal(number) && number.len() < 7;
    let mut fields = words(rest);
    (is_number && fields.next().is_none_or(is_payload) && fields.next().is_none()).then_some(tab)
}

fn through_time(line: &[u8]) -> Option<usize> {
    let is_short =
        |word: &&[u8]| word.len() <= LONGEST_NUMBER || !word.iter().all(u8::is_ascii_hexdigit);
    let time = words(line).take(MOST_WORDS).take_while(is_short).find(|word| is_time(word))?;
    let end = time.as_ptr().addr() - line.as_ptr().addr() + time.len();
    // Three bytes with colons between them may end a message.
    (time.len() > 8 || line.trim_ascii() != time).then_some(end)
}

/// Whether it is a time of day, alone or after an ISO date, or seconds since 1970.
pub fn is_time(word: &[u8]) -> bool {
    let word = word.strip_prefix(b"[").unwrap_or(word);
    let word = word.strip_suffix(b":").unwrap_or(word);
    let word = word.strip_suffix(b"]").unwrap_or(word);
    let (has_date, time) = match word {
        [b'1' | b'2', _, _, _, b'-', _, _, b'-', _, _, b'T', time @ ..] => (true, time),
        _ => (false, word),
    };
    match *time {
        [
            h @ b'0'..=b'2',
            hh,
            b':',
            m @ b'0'..=b'5',
            mm,
            b':',
            s @ b'0'..=b'6',
            ss,
            ref rest @ ..,
        ] => {
            is_decimal(&[h, hh, m, mm, s, ss])
                && (has_date || matches!(rest, [] | [b'.' | b',', ..]))
        }
        [b'1' | b'2', _, _, _, _, _, _, _, _, _, b'.', ref fraction @ ..] => {
            time.get(..10).is_some_and(is_decimal) && is_decimal(fraction)
        }
        _ => false,
    }
}

fn is_decimal(digits: &[u8]) -> bool {
    digits.iter().all(u8::is_ascii_digit)
}
