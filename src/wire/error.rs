//! Why bytes could not be read, or a value could not be written.

use core::error::Error;
use core::fmt;

/// What is wrong with received bytes: what was expected against what was found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// The input is right so far, and more of it may yet arrive.
    Incomplete {
        /// How many more bytes are needed, at least.
        needed: usize,
    },
    /// A field or an element runs past the end of what contains it.
    Truncated {
        /// The bytes that it needs.
        needed: usize,
        /// The bytes that are left.
        available: usize,
    },
    /// The element does not have the length that its content calls for.
    Length {
        /// The right length.
        expected: usize,
        /// The length that it has.
        found: usize,
    },
    /// A field holds a value that its specification rules out.
    Invalid {
        /// What belongs here, for people to read; the wording may change.
        expected: &'static str,
        /// The field's value.
        found: u32,
    },
    /// A mandatory element is absent.
    Missing {
        /// Its name, for people to read; the wording may change.
        element: &'static str,
    },
    /// An element is of a type that the receiver does not know and may not skip.
    UnknownType {
        /// The type's number.
        found: u32,
    },
    /// Addresses are of a family that the receiver does not support.
    UnsupportedFamily {
        /// The family.
        found: super::AddressFamily,
    },
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Incomplete { needed } => write!(f, "incomplete: {needed} more bytes needed"),
            Self::Truncated { needed, available } => {
                write!(f, "expected {needed} bytes, found only {available}")
            }
            Self::Length { expected, found } => {
                write!(f, "expected a length of {expected} bytes, found {found}")
            }
            Self::Invalid { expected, found } => write!(f, "expected {expected}, found {found}"),
            Self::Missing { element } => write!(f, "missing {element}"),
            Self::UnknownType { found } => write!(f, "unknown type {found:#x}"),
            Self::UnsupportedFamily { found } => write!(f, "unsupported address family {found}"),
        }
    }
}

impl Error for Cause {}

/// A fault inside one element's value, as [`Decode`](crate::Decode) reports it.
///
/// Decoding through a message turns this into an [`ldp::Error`](crate::ldp::Error) or its RSVP
/// counterpart, which add the element, the offset and the answer to send.
///
/// Two are equal when their causes are.
#[derive(Clone, Copy)]
pub struct ValueError {
    // An address rather than an offset, so that nested parsers need not pass offsets along.
    address: usize,
    cause: Cause,
    _tag: WordTag,
}

/// Gives a `Result` a whole word to keep its tag in. Left to itself it takes 16 bits of a [`Cause`],
/// and the compiler then fails to drop the values that a check of a list does not use.
#[derive(Clone, Copy)]
#[repr(usize)]
enum WordTag {
    Err = 0,
    #[allow(dead_code, reason = "an enum of one variant takes no room")]
    Unused = 1,
}

impl ValueError {
    /// A fault at the start of `at`, which is a part of the value being decoded.
    #[inline]
    pub fn new(at: &[u8], cause: Cause) -> Self {
        Self { address: at.as_ptr().addr(), cause, _tag: WordTag::Err }
    }

    /// What is wrong.
    #[inline]
    pub const fn cause(&self) -> Cause {
        self.cause
    }

    /// Where it is wrong, counted from the start of the `value` that was decoded.
    #[inline]
    pub fn offset_in(&self, value: &[u8]) -> usize {
        let offset = self.address.wrapping_sub(value.as_ptr().addr());
        if offset <= value.len() { offset } else { 0 }
    }
}

super::equal_by!(ValueError, |error| error.cause);

impl fmt::Display for ValueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.cause)
    }
}

impl Error for ValueError {}

impl fmt::Debug for ValueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ValueError").field(&self.cause).finish()
    }
}

/// The field at the start of `at` holds `found`, where `expected` belongs.
#[inline]
pub(crate) fn invalid(at: &[u8], expected: &'static str, found: impl TryInto<u32>) -> ValueError {
    let found = found.try_into().unwrap_or(u32::MAX);
    ValueError::new(at, Cause::Invalid { expected, found })
}

/// `at` holds fewer than `needed` bytes.
#[inline]
pub(crate) fn truncated(at: &[u8], needed: usize) -> ValueError {
    ValueError::new(at, Cause::Truncated { needed, available: at.len() })
}

/// `value` is not `expected` bytes long.
#[inline]
pub(crate) fn wrong_length(value: &[u8], expected: usize) -> ValueError {
    ValueError::new(value, Cause::Length { expected, found: value.len() })
}

/// Why a value could not be made or written. The buffer is as it was.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BuildError {
    /// The buffer has too little room.
    BufferTooSmall {
        /// The bytes to write.
        needed: usize,
        /// The room that is left.
        available: usize,
    },
    /// A number, a count or a length is more than its field can hold.
    TooLarge {
        /// The field, for people to read; the wording may change.
        field: &'static str,
        /// The value that was given.
        value: u32,
        /// The largest that fits.
        max: u32,
    },
    /// The specification does not allow it.
    Forbidden {
        /// The rule, for people to read; the wording may change.
        rule: &'static str,
    },
}

impl fmt::Display for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BufferTooSmall { needed, available } => {
                write!(f, "{needed} bytes to write, and room for {available}")
            }
            Self::TooLarge { field, value, max } => {
                write!(f, "{field} is {value}, and can be {max} at most")
            }
            Self::Forbidden { rule } => f.write_str(rule),
        }
    }
}

impl Error for BuildError {}

/// Narrows `value` for a field that holds `max` at most.
#[inline]
pub(crate) fn fit<T>(field: &'static str, value: impl TryInto<u64>, max: T) -> Result<T, BuildError>
where
    T: TryFrom<u64> + Into<u32>,
{
    let (value, max) = (value.try_into().unwrap_or(u64::MAX), max.into());
    match T::try_from(value) {
        Ok(narrow) if value <= max.into() => Ok(narrow),
        _ => Err(BuildError::TooLarge { field, value: value.try_into().unwrap_or(u32::MAX), max }),
    }
}

/// Refuses what breaks a specification's `rule`.
#[inline]
pub(crate) const fn require(holds: bool, rule: &'static str) -> Result<(), BuildError> {
    if holds { Ok(()) } else { Err(BuildError::Forbidden { rule }) }
}
