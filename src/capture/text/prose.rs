//! Tells words from hex: titles that happen to be digits, hex with a slip in it, and base64.

use core::net::{Ipv4Addr, Ipv6Addr};

use super::plain::{Reason, find, without_prefix, words};
use super::stamp;

pub const BASE64: Reason = "it is base64: decode it first, as with base64 -d";
pub const JSON_EXPORT: Reason = "it is tshark's JSON: print the packets with tshark -x alone";

/// Whether a line that reads as hex is rather a title: a name, a number, a date or an address.
pub fn is_title(text: &[u8], mid_message: bool) -> bool {
    if mid_message
        && words(text).all(|word| word.len() % 2 == 0 && word.iter().all(u8::is_ascii_hexdigit))
    {
        return false;
    }
    let digits = text.iter().filter(|character| character.is_ascii_hexdigit()).count();
    let is_name =
        text.iter().find(|c| c.is_ascii_alphanumeric()).is_some_and(|&c| c > b'9' && c != b'x');
    let is_number =
        digits % 2 == 1 && digits < 4 && digits < text.len() && find(text, b"x").is_none();
    (is_name && digits < 12 && words(text).count() == 1)
        || is_number
        || (!mid_message && is_set_off_number(text))
        || words(text).any(is_date_or_address)
}

/// Whether it is a short number among punctuation, such as `(38)` or `12:30`, that begins nothing.
fn is_set_off_number(text: &[u8]) -> bool {
    let digits = || text.iter().filter(|character| character.is_ascii_alphanumeric());
    let mut first = digits();
    let may_begin = matches!(
        (first.next(), first.next(), first.next()),
        (Some(b'0'), Some(b'0'), _) | (Some(b'1'), Some(b'0' | b'1'), None | Some(b'0' | b'1'))
    );
    let is_set_off = text.iter().any(|character| b"-:()[]<>".contains(character));
    is_set_off && !may_begin && digits().count() <= 4 && digits().all(u8::is_ascii_digit)
}

fn is_date_or_address(word: &[u8]) -> bool {
    let word = word.strip_prefix(b"[").unwrap_or(word);
    let word = word.strip_suffix(b"]").or(word.strip_suffix(b":")).unwrap_or(word);
    let is_decimal = word.iter().all(|character| !character.is_ascii_alphabetic());
    let is_date = matches!(word, [b'1' | b'2', _, _, _, b'-', _, _, b'-', _, _]);
    let is_time =
        matches!(word, [_, _, b':', _, _, b':', _, _] | [_, _, b':', _, _, b':', _, _, b'.', ..]);
    // Eight groups with no gap could as well be bytes.
    let is_ipv6 = |word: &str| word.contains("::") && word.parse::<Ipv6Addr>().is_ok();
    let is_address =
        str::from_utf8(word).is_ok_and(|it| it.parse::<Ipv4Addr>().is_ok() || is_ipv6(it));
    let is_dotted_mac = matches!(word, [_, _, _, _, b'.', _, _, _, _, b'.', _, _, _, _]);
    is_address || is_dotted_mac || stamp::is_time(word) || (is_decimal && (is_date || is_time))
}

/// Whether it numbers a dump's columns.
pub fn is_ruler(text: &[u8]) -> bool {
    let value = |word| u8::from_str_radix(str::from_utf8(word).ok()?, 16).ok();
    words(text).map(value).skip_while(Option::is_none).take(16).eq((0..16).map(Some))
}

/// Whether it is a line of a dissector's tree that has digits: a field's bits, bytes that it has cut
/// off with an ellipsis, or bytes that it has put together from frames.
pub fn is_dissected(text: &[u8]) -> bool {
    let before_ellipsis = text.strip_suffix(b"\xff").or(text.strip_suffix(b"..."));
    let last_digits = before_ellipsis.and_then(<[u8]>::last_chunk::<16>);
    let is_cut_off = last_digits.is_some_and(|digits| digits.iter().all(u8::is_ascii_hexdigit))
        && find(text, b": ").is_some();
    is_bits(text) || is_cut_off || text.starts_with(b"[Reassembled ")
}

/// Whether it is a row in which `tcpdump -vv` shows one element again. The packet's have a tab alone.
pub fn is_dump_of_field(line: &[u8]) -> bool {
    line.starts_with(b"\t ")
        && matches!(line.trim_ascii_start(), [b'0', b'x', _, _, _, _, b':', ..])
}

/// Whether it begins a packet in `tshark -T json`, which shows the same bytes at every layer.
pub fn is_json_export(text: &[u8]) -> bool {
    text.starts_with(b"\"_index\": \"packets-")
}

/// Whether it shows a field's bits: `0100 .... = Version: 4`.
pub fn is_bits(text: &[u8]) -> bool {
    let bits = find(text, b" = ").and_then(|end| text.get(..end));
    bits.is_some_and(|bits| bits.iter().all(|character| b"01. ".contains(character)))
}

/// Whether it is the title under which Wireshark repeats bytes that were in frames.
pub fn announces_repeat(text: &[u8]) -> bool {
    find(text, b"Reassembled ").is_some() && find(text, b" bytes)").is_some()
}

/// Whether `word` is hex but for a slip or two.
pub fn is_nearly_hex(word: &[u8]) -> bool {
    let start = word.iter().position(u8::is_ascii_alphanumeric).unwrap_or(word.len());
    let end = word.iter().rposition(u8::is_ascii_alphanumeric).map_or(start, |last| last + 1);
    let word = without_prefix(word.get(start..end).unwrap_or_default());
    let slips = word.iter().filter(|c| !c.is_ascii_hexdigit() && !b":-,x".contains(c)).count();
    let has_digit = word.iter().any(u8::is_ascii_digit);
    !word.is_empty()
        && !word.contains(&b'.')
        && (slips == 0 || (has_digit && slips <= 1.max(word.len() / 8)))
}

/// Whether a line that cannot be read was meant as hex, so that passing over it would lose bytes.
pub fn is_damaged_hex(text: &[u8], mid_message: bool) -> bool {
    let total: usize = words(text).map(<[u8]>::len).sum();
    let has_words = !words(text).all(is_nearly_hex);
    let is_mac = |word: &[u8]| has_words && word.split(|&c| c == b':').count() == 6;
    let is_hex = |word: &&[u8]| is_nearly_hex(word) && !is_date_or_address(word) && !is_mac(word);
    let hex: usize = words(text).filter(is_hex).map(<[u8]>::len).sum();
    let has_label = words(text).next().is_some_and(|word| word.len() > 2 && !is_nearly_hex(word));
    (hex >= 16 && 4 * hex >= 3 * total && !has_label) || (mid_message && hex >= 4 && hex == total)
}

/// Whether it has base64: a long word of nothing else, or one that begins as our inputs do.
pub fn has_base64(text: &[u8]) -> bool {
    // LDP, RSVP, IPv4, pcap, pcapng and gzip.
    const STARTS: [&[u8]; 8] = [b"AAE", b"EA", b"EB", b"EQ", b"Rc", b"1MOy", b"Cg0N", b"H4sI"];
    let mut words = text.split(|c| !c.is_ascii_alphanumeric() && !b"+/=".contains(c));
    words.any(|word| {
        let others = word.iter().filter(|character| !character.is_ascii_hexdigit()).count();
        let zeros = find(word, b"AA").is_some();
        let is_mixed = word.iter().any(u8::is_ascii_lowercase) && others > word.len() / 8;
        let begins = STARTS.iter().any(|start| word.starts_with(start));
        word.len() >= 16 && word.len() % 4 == 0 && zeros && is_mixed && (begins || word == text)
    })
}

/// Whether it is a capture tool's line about a packet.
pub fn is_packet_summary(text: &[u8]) -> bool {
    let has = |pattern| find(text, pattern).is_some();
    has(b"LDP") && has(b".646") || (has(b"LDP") || has(b"RSVP")) && (has(b" > ") || has(b" \xff "))
}
