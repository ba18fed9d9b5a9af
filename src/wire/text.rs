//! Reading values from the text that they print, as configuration files have them.

use core::str::FromStr;

use super::error::BuildError;
use super::writer::{Encode, Writer};

/// The words of `text` that stand where `pattern` has `_`, if its other words are the same.
pub(crate) fn blanks<'t, const N: usize>(text: &'t str, pattern: &str) -> Option<[&'t str; N]> {
    let (mut words, mut found) = (text.split_whitespace(), [""; N]);
    let mut slots = found.iter_mut();
    for expected in pattern.split(' ') {
        match words.next()? {
            word if expected == "_" => *slots.next()? = word,
            word if word == expected => {}
            _ => return None,
        }
    }
    words.next().is_none().then_some(found)
}

/// `word` as a `T`.
pub(crate) fn parsed<T: FromStr>(word: &str) -> Option<T> {
    word.parse().ok()
}

/// What was read, or an error that gives the `form` which the text should have had.
pub(crate) fn written_as<T>(read: Option<T>, form: &'static str) -> Result<T, BuildError> {
    read.ok_or(BuildError::Forbidden { rule: form })
}

/// Deserializes a string, and parses it.
#[cfg(feature = "serde")]
pub(crate) fn deserialize_text<'de, T, D>(deserializer: D) -> Result<T, D::Error>
where
    T: FromStr<Err: core::fmt::Display>,
    D: serde::Deserializer<'de>,
{
    struct Parsing<T>(core::marker::PhantomData<T>);

    impl<T: FromStr<Err: core::fmt::Display>> serde::de::Visitor<'_> for Parsing<T> {
        type Value = T;

        fn expecting(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
            f.write_str("a string")
        }

        fn visit_str<E: serde::de::Error>(self, text: &str) -> Result<T, E> {
            text.parse().map_err(|error| E::custom(format_args!("{text:?}: {error}")))
        }
    }

    deserializer.deserialize_str(Parsing(core::marker::PhantomData))
}

/// Writes the bytes that this hex spells.
pub(crate) struct Hex<'t>(pub(crate) &'t str);

impl Encode for Hex<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let digit = |byte: &u8| u8::try_from(char::from(*byte).to_digit(16)?).ok();
        self.0.as_bytes().chunks(2).try_for_each(|pair| {
            let byte = pair.first().and_then(digit).zip(pair.get(1).and_then(digit));
            out.put(written_as(
                byte.map(|(high, low)| high << 4 | low),
                "hex has two digits a byte",
            )?)
        })
    }
}
