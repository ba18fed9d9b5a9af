//! Writes what serde_json would, without looking at each string for something to escape.
//!
//! Nearly every string is a key, a name or an address. So all are copied as they are, and the text
//! is checked once as a whole, many bytes at a time. The rare value that needed an escape, is very
//! long or has a shape which no record has, is written again by serde_json.

use std::fmt::Display;
use std::io::{self, Write};

use serde::ser::{
    self, Impossible, Serialize, SerializeMap, SerializeSeq, SerializeTuple, Serializer,
};

/// The longest text that is written here. A power of two, so that wrapping round is a mask.
const CAPACITY: usize = 1 << 14;
/// The longest piece that is written at once.
const PIECE: usize = 64;
/// How many bytes are checked at a time.
const BLOCK: usize = 32;

/// The three digits of each number below 1000.
static DIGITS: [[u8; 3]; 1000] = {
    let (mut digits, mut n) = ([[0; 3]; 1000], 0);
    while n < 1000 {
        digits[n] = [b'0' + (n / 100) as u8, b'0' + (n / 10 % 10) as u8, b'0' + (n % 10) as u8];
        n += 1;
    }
    digits
};

/// A serializer, with the buffer that it uses again for each value.
#[derive(Debug)]
pub struct Plain {
    /// Writing wraps round and may run into the slack at the end, so it needs no test for room.
    buffer: [u8; CAPACITY + PIECE],
    /// How much was written. The text is lost if that is over the capacity.
    len: usize,
    /// How many stand around strings. Any more are inside one.
    quotes: usize,
}

/// The value is one for serde_json, which also reports it if it cannot be written at all.
#[derive(Debug, thiserror::Error)]
#[error("not plain JSON")]
pub struct NotPlain;

impl ser::Error for NotPlain {
    fn custom<T: Display>(_: T) -> Self {
        Self
    }
}

impl Plain {
    pub const fn new() -> Self {
        Self { buffer: [0; CAPACITY + PIECE], len: 0, quotes: 0 }
    }

    /// Appends `value` as compact JSON.
    pub fn append(&mut self, out: &mut Vec<u8>, value: &impl Serialize) -> io::Result<()> {
        match self.text(value) {
            Some(text) => out.write_all(text),
            None => Ok(serde_json::to_writer(out, value)?),
        }
    }

    /// Adds the keys of `value` to the object that `out` ends with, which has some.
    pub fn merge(&mut self, out: &mut Vec<u8>, value: &impl Serialize) -> io::Result<()> {
        out.pop();
        let brace = out.len();
        self.append(out, value)?;
        match out[brace..] {
            [b'{', b'}'] => _ = out.remove(brace),
            _ => out[brace] = b',',
        }
        Ok(())
    }

    fn text(&mut self, value: &impl Serialize) -> Option<&[u8]> {
        (self.len, self.quotes) = (0, 0);
        value.serialize(&mut *self).ok()?;
        let len = Some(self.len).filter(|&len| len <= CAPACITY)?;
        // Spaces fill the last block, whose bytes would otherwise be counted one by one.
        self.buffer[len..len + BLOCK].fill(b' ');
        let special = count_special(&self.buffer[..len.next_multiple_of(BLOCK)]);
        (special == self.quotes).then(|| &self.buffer[..len])
    }

    /// The place of the next `length` bytes, which are no more than a piece.
    #[inline]
    fn advance(&mut self, length: usize) -> &mut [u8] {
        let at = self.len % CAPACITY;
        self.len += length;
        &mut self.buffer[at..at + length]
    }

    #[inline]
    fn put<const N: usize>(&mut self, bytes: &[u8; N]) {
        self.advance(N).copy_from_slice(bytes);
    }

    fn put_long(&mut self, bytes: &[u8]) {
        bytes.chunks(PIECE).for_each(|piece| self.advance(piece.len()).copy_from_slice(piece));
    }

    #[cold]
    fn put_long_string(&mut self, text: &str) {
        self.put(b"\"");
        self.put_long(text.as_bytes());
        self.put(b"\"");
    }

    #[inline]
    fn put_number(&mut self, number: u64) {
        let [hundreds, tens, ones] = DIGITS[(number % 1000) as usize];
        match number {
            ..10 => self.put(&[ones]),
            10..100 => self.put(&[tens, ones]),
            100..1000 => self.put(&[hundreds, tens, ones]),
            1000.. => self.put_large_number(number),
        }
    }

    fn put_large_number(&mut self, number: u64) {
        self.put_number(number / 1000);
        self.put(&DIGITS[(number % 1000) as usize]);
    }

    /// Every item is followed by a comma, so that none has to ask if it is the first.
    #[inline]
    fn close(&mut self, bracket: &[u8; 1]) {
        self.len -= usize::from(self.buffer[(self.len - 1) % CAPACITY] == b',');
        self.put(bracket);
    }

    fn by_serde_json(&mut self, value: impl Serialize) -> Result<(), NotPlain> {
        serde_json::to_writer(self, &value).map_err(|_| NotPlain)
    }
}

impl Write for Plain {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.put_long(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// Counts the bytes that a JSON string cannot hold as they are.
fn count_special(text: &[u8]) -> usize {
    // The compiler turns a sum into vector instructions if it is as narrow as its terms.
    let special = |&byte: &u8| u8::from((byte < b' ') | (byte == b'"') | (byte == b'\\'));
    text.chunks(7 * BLOCK).map(|chunk| usize::from(chunk.iter().map(special).sum::<u8>())).sum()
}

/// Writes methods of `Serializer` that give up.
macro_rules! not_plain {
    ($($method:ident$(<$value:ident>)?($($argument:ty),*) -> $output:ty;)+) => {$(
        fn $method$(<$value: Serialize + ?Sized>)?(self, $(_: $argument),*) -> Result<$output, NotPlain> {
            Err(NotPlain)
        }
    )+};
}

type Never = Impossible<(), NotPlain>;

impl Serializer for &mut Plain {
    type Ok = ();
    type Error = NotPlain;
    type SerializeSeq = Self;
    type SerializeMap = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeStruct = Never;
    type SerializeStructVariant = Never;

    #[inline]
    fn serialize_bool(self, value: bool) -> Result<(), NotPlain> {
        match value {
            true => self.put(b"true"),
            false => self.put(b"false"),
        }
        Ok(())
    }

    #[inline]
    fn serialize_u8(self, value: u8) -> Result<(), NotPlain> {
        self.serialize_u64(value.into())
    }

    #[inline]
    fn serialize_u16(self, value: u16) -> Result<(), NotPlain> {
        self.serialize_u64(value.into())
    }

    #[inline]
    fn serialize_u32(self, value: u32) -> Result<(), NotPlain> {
        self.serialize_u64(value.into())
    }

    #[inline]
    fn serialize_u64(self, value: u64) -> Result<(), NotPlain> {
        self.put_number(value);
        Ok(())
    }

    fn serialize_f32(self, value: f32) -> Result<(), NotPlain> {
        self.by_serde_json(value)
    }

    fn serialize_f64(self, value: f64) -> Result<(), NotPlain> {
        self.by_serde_json(value)
    }

    #[inline(always)]
    fn serialize_str(self, value: &str) -> Result<(), NotPlain> {
        self.quotes += 2;
        if value.len() <= PIECE - 2
            && let [open, text @ .., close] = self.advance(value.len() + 2)
        {
            (*open, *close) = (b'"', b'"');
            text.copy_from_slice(value.as_bytes());
        } else {
            self.put_long_string(value);
        }
        Ok(())
    }

    fn collect_str<T: Display + ?Sized>(self, value: &T) -> Result<(), NotPlain> {
        self.quotes += 2;
        write!(self, "\"{value}\"").map_err(|_| NotPlain)
    }

    fn serialize_none(self) -> Result<(), NotPlain> {
        self.by_serde_json(())
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<(), NotPlain> {
        value.serialize(self)
    }

    #[inline]
    fn serialize_seq(self, _: Option<usize>) -> Result<Self, NotPlain> {
        self.put(b"[");
        Ok(self)
    }

    fn serialize_tuple(self, _: usize) -> Result<Self, NotPlain> {
        self.serialize_seq(None)
    }

    #[inline]
    fn serialize_map(self, _: Option<usize>) -> Result<Self, NotPlain> {
        self.put(b"{");
        Ok(self)
    }

    not_plain! {
        serialize_i8(i8) -> ();
        serialize_i16(i16) -> ();
        serialize_i32(i32) -> ();
        serialize_i64(i64) -> ();
        serialize_char(char) -> ();
        serialize_bytes(&[u8]) -> ();
        serialize_unit() -> ();
        serialize_unit_struct(&'static str) -> ();
        serialize_unit_variant(&'static str, u32, &'static str) -> ();
        serialize_newtype_struct<T>(&'static str, &T) -> ();
        serialize_newtype_variant<T>(&'static str, u32, &'static str, &T) -> ();
        serialize_tuple_struct(&'static str, usize) -> Never;
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> Never;
        serialize_struct(&'static str, usize) -> Never;
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> Never;
    }
}

impl SerializeSeq for &mut Plain {
    type Ok = ();
    type Error = NotPlain;

    #[inline]
    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), NotPlain> {
        value.serialize(&mut **self)?;
        self.put(b",");
        Ok(())
    }

    #[inline]
    fn end(self) -> Result<(), NotPlain> {
        self.close(b"]");
        Ok(())
    }
}

impl SerializeTuple for &mut Plain {
    type Ok = ();
    type Error = NotPlain;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), NotPlain> {
        SerializeSeq::serialize_element(self, value)
    }

    fn end(self) -> Result<(), NotPlain> {
        SerializeSeq::end(self)
    }
}

impl SerializeMap for &mut Plain {
    type Ok = ();
    type Error = NotPlain;

    /// In line, the key is a constant and takes a store or two.
    #[inline(always)]
    fn serialize_entry<K, V>(&mut self, key: &K, value: &V) -> Result<(), NotPlain>
    where
        K: Serialize + ?Sized,
        V: Serialize + ?Sized,
    {
        self.serialize_key(key)?;
        self.serialize_value(value)
    }

    #[inline(always)]
    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), NotPlain> {
        let start = self.len % CAPACITY;
        key.serialize(&mut **self)?;
        let is_string = self.buffer[start] == b'"';
        self.put(b":");
        if is_string { Ok(()) } else { Err(NotPlain) }
    }

    #[inline]
    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), NotPlain> {
        value.serialize(&mut **self)?;
        self.put(b",");
        Ok(())
    }

    #[inline]
    fn end(self) -> Result<(), NotPlain> {
        self.close(b"}");
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;
    use std::net::Ipv6Addr;

    use mpls_wire::capture::Reader;
    use serde::Serialize;
    use serde_json::{Value, json};

    use super::{CAPACITY, PIECE, Plain};

    /// Fails unless `value` is written as serde_json writes it. True if it needed no help.
    #[track_caller]
    fn is_plain(plain: &mut Plain, value: &impl Serialize) -> bool {
        let mut out = b"kept".to_vec();
        plain.append(&mut out, value).unwrap();
        let expected = format!("kept{}", serde_json::to_string(value).unwrap());
        assert_eq!(String::from_utf8(out).unwrap(), expected);
        plain.text(value).is_some()
    }

    #[test]
    fn usual_values_are_plain() {
        let plain = &mut Plain::new();
        let numbers = (0..20).flat_map(|power| [10_u64.pow(power) - 1, 10_u64.pow(power)]);
        assert!(is_plain(plain, &Vec::from_iter(numbers.chain(0..2000).chain([u64::MAX]))));
        assert!(is_plain(
            plain,
            &json!({"": [], "a,": [{}, [","], true, false, 0.1], "é": "\x7f"})
        ));
        assert!(is_plain(plain, &vec![Some(0.1_f32), Some(1e30), Some(f32::NAN), None]));
        assert!(is_plain(plain, &Ipv6Addr::LOCALHOST) && is_plain(plain, &format_args!("{}", 1)));
    }

    #[test]
    fn other_shapes_are_left_to_serde_json() {
        let plain = &mut Plain::new();
        assert!(!is_plain(plain, &json!([1, -1])) && !is_plain(plain, &(1_u8, 'a')));
        assert!(!is_plain(plain, &BTreeMap::from([(1_u8, 2_u8)])));
    }

    #[test]
    fn an_escape_is_found_in_any_place() {
        let plain = &mut Plain::new();
        for character in (0..=u8::MAX).map(char::from) {
            for before in (0..2 * PIECE).chain(215..230) {
                let text = format!("{}{character}", "a".repeat(before));
                let is_special = matches!(character, ..' ' | '"' | '\\');
                assert_eq!(is_plain(plain, &text), !is_special);
                assert_eq!(is_plain(plain, &format_args!("{text}")), !is_special);
                assert_eq!(is_plain(plain, &BTreeMap::from([(text, true)])), !is_special);
            }
        }
        assert!(!is_plain(plain, &"\"".repeat(512)));
    }

    #[test]
    fn text_may_fill_or_overflow_the_buffer() {
        let plain = &mut Plain::new();
        for length in (CAPACITY - 2 * PIECE..CAPACITY + PIECE).chain([3 * CAPACITY]) {
            let value = json!([",".repeat(length), {"key": [12345]}, []]);
            assert_eq!(is_plain(plain, &value), value.to_string().len() <= CAPACITY);
        }
    }

    #[test]
    fn every_vector_is_plain_unless_it_has_an_escape() {
        let plain = &mut Plain::new();
        let rows = std::fs::read_to_string("testdata/release-0.1.0.jsonl").unwrap();
        for row in rows.lines().map(|row| row.parse::<Value>().unwrap()) {
            let capture = || std::fs::read(row["name"].as_str().unwrap()).unwrap();
            let input = row["hex"].as_str().map_or_else(capture, Vec::from);
            for record in Reader::new(&input[..]).flatten() {
                let has_escape = serde_json::to_string(&record).unwrap().contains('\\');
                assert_eq!(is_plain(plain, &record), !has_escape, "{record}");
            }
        }
    }
}
