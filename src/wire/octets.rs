//! Bytes that have no structure of their own: opaque data and padding.

use core::fmt;

use super::describe::serialized_as_text;
use super::error::BuildError;
use super::writer::{Encode, Writer};

/// Opaque bytes: written as they are, shown in hex.
#[derive(Clone, Copy)]
pub(crate) struct Octets<'a>(pub(crate) &'a [u8]);

impl Encode for Octets<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put_bytes(self.0);
        Ok(())
    }
}

impl fmt::Display for Octets<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|byte| write!(f, "{byte:02x}"))
    }
}

/// Text from the network, not surely UTF-8. It prints escaped, so it cannot drive a terminal.
#[derive(Clone, Copy)]
pub(crate) struct Escaped<'a>(pub(crate) &'a [u8]);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.utf8_chunks().try_for_each(|chunk| {
            write!(f, "{}{}", chunk.valid().escape_debug(), chunk.invalid().escape_ascii())
        })
    }
}

serialized_as_text!(Octets<'_>);

/// A format has escapes of its own, so it gets the text itself.
#[cfg(feature = "serde")]
impl serde::Serialize for Escaped<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&Lossy(self.0))
    }
}

/// Text with U+FFFD for what is not UTF-8, and for the controls that JSON would pass to a terminal.
#[cfg(feature = "serde")]
struct Lossy<'a>(&'a [u8]);

#[cfg(feature = "serde")]
impl fmt::Display for Lossy<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let characters = self.0.utf8_chunks().flat_map(|chunk| {
            chunk
                .valid()
                .chars()
                .chain(chunk.invalid().first().map(|_| char::REPLACEMENT_CHARACTER))
        });
        characters
            .map(|c| if matches!(c, '\x7f'..='\u{9f}') { char::REPLACEMENT_CHARACTER } else { c })
            .try_for_each(|c| fmt::Write::write_char(f, c))
    }
}
