//! Leaf parsers, and the glue between them, nom's combinators and the public [`Decode`].
//!
//! The leaves are built on `split_first_chunk`, since nom's own `be_u16` and `take` cost several
//! times as much in a build without LTO.

use core::net::{Ipv4Addr, Ipv6Addr};

use nom::Parser;
use nom::error::{ErrorKind, ParseError};

use super::alike::for_each_type;
use super::error::{Cause, ValueError, invalid, truncated, wrong_length};

/// An element that can be read from its value: the bytes after its type and length.
///
/// Implement it, with [`Encode`](crate::Encode), for an element of your own.
pub trait Decode<'a>: Sized {
    /// Reads and checks all of `value`.
    ///
    /// # Errors
    /// If `value` is not exactly one well-formed value.
    fn decode(value: &'a [u8]) -> Result<Self, ValueError>;

    /// Reads an RSVP object of the C-Type `form`. An object that was released with one C-Type, and
    /// so as `Decode`, gains others here: it cannot implement `DecodeObject` itself.
    #[doc(hidden)]
    #[inline(always)]
    fn decode_form(_form: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        Self::decode(value)
    }
}

/// A [`ValueError`] as nom's error type, which keeps nom's traits off the public one.
#[derive(Debug)]
pub struct Fault(ValueError);

impl ParseError<&[u8]> for Fault {
    #[inline]
    fn from_error_kind(input: &[u8], _: ErrorKind) -> Self {
        Self(invalid(input, "another value", input.first().copied().unwrap_or(0)))
    }

    #[inline]
    fn append(_: &[u8], _: ErrorKind, other: Self) -> Self {
        other
    }
}

/// The rest of the input and what was read, or a fault.
pub type Parsed<'a, T> = nom::IResult<&'a [u8], T, Fault>;

/// Fails a parser with `error`.
#[inline]
pub(crate) fn fail<'a, T>(error: ValueError) -> Parsed<'a, T> {
    Err(nom::Err::Error(Fault(error)))
}

#[doc(hidden)]
impl From<ValueError> for nom::Err<Fault> {
    #[inline]
    fn from(error: ValueError) -> Self {
        Self::Error(Fault(error))
    }
}

#[doc(hidden)]
impl From<nom::Err<Fault>> for ValueError {
    #[inline]
    fn from(error: nom::Err<Fault>) -> Self {
        match error {
            nom::Err::Error(fault) | nom::Err::Failure(fault) => fault.0,
            // The leaves take whole values, and never ask for more.
            nom::Err::Incomplete(_) => Self::new(&[], Cause::Incomplete { needed: 1 }),
        }
    }
}

/// A field or a list's item: something that finds its own end. Sealed.
pub trait Parse<'a>: Sized {
    /// Its length in bytes, if that never varies.
    #[doc(hidden)]
    const SIZE: Option<usize> = None;

    /// Whether any bytes of that length are a valid one.
    #[doc(hidden)]
    const IS_PLAIN: bool = false;

    /// Reads one from the front of `input`, and takes at least one byte.
    #[doc(hidden)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self>;

    /// Checks the one at the front of `input` as [`parse`](Self::parse) does, and gives what follows.
    #[doc(hidden)]
    #[inline(always)]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        Ok(Self::parse(input)?.0)
    }
}

/// Reads the next field, or a tuple of fields, of the type that the caller needs.
#[inline(always)]
pub(crate) fn next<'a, T: Parse<'a>>(input: &'a [u8]) -> Parsed<'a, T> {
    T::parse(input)
}

/// Reads `value` as exactly one field, or one tuple of fields.
#[inline(always)]
pub(crate) fn whole<'a, T: Parse<'a>>(value: &'a [u8]) -> Result<T, ValueError> {
    if let Some(size) = T::SIZE
        && size != value.len()
    {
        return Err(wrong_length(value, size));
    }
    let (rest, fields) = T::parse(value)?;
    if rest.is_empty() { Ok(fields) } else { Err(wrong_length(value, value.len() - rest.len())) }
}

/// Takes the next `count` bytes.
#[inline(always)]
pub(crate) fn take(input: &[u8], count: usize) -> Parsed<'_, &[u8]> {
    match input.split_at_checked(count) {
        Some((taken, rest)) => Ok((rest, taken)),
        None => fail(truncated(input, count)),
    }
}

impl<'a, const N: usize> Parse<'a> for [u8; N] {
    const SIZE: Option<usize> = Some(N);

    #[inline(always)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        match input.split_first_chunk() {
            Some((bytes, rest)) => Ok((rest, *bytes)),
            None => fail(truncated(input, N)),
        }
    }
}

for_each_type!(This in [u8, u16, u32, u64] {
    impl<'a> Parse<'a> for This {
        const SIZE: Option<usize> = Some(size_of::<Self>());
        const IS_PLAIN: bool = true;

        #[inline(always)]
        fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
            let (rest, bytes) = next(input)?;
            Ok((rest, Self::from_be_bytes(bytes)))
        }
    }
});

for_each_type!(This in [Ipv4Addr, Ipv6Addr] {
    impl<'a> Parse<'a> for This {
        const SIZE: Option<usize> = Some(Self::BITS as usize / 8);
        const IS_PLAIN: bool = true;

        #[inline(always)]
        fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
            let (rest, octets) = next::<[u8; This::BITS as usize / 8]>(input)?;
            Ok((rest, octets.into()))
        }
    }
});

/// The length of fields in a row, if each has a fixed one.
pub(crate) const fn total_size(mut sizes: &[Option<usize>]) -> Option<usize> {
    let mut total = 0;
    while let [first, rest @ ..] = sizes {
        let Some(size) = first else { return None };
        total += *size;
        sizes = rest;
    }
    Some(total)
}

macro_rules! tuples {
    ($(($($field:ident)+))*) => {$(
        impl<'a, $($field: Parse<'a>),+> Parse<'a> for ($($field,)+) {
            const SIZE: Option<usize> = total_size(&[$($field::SIZE),+]);

            #[inline(always)]
            fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
                // One length check for the row lets the compiler drop those of its fields.
                if let Some(size) = Self::SIZE && input.len() < size {
                    return fail(truncated(input, size));
                }
                ($($field::parse,)+).parse(input)
            }
        }
    )*};
}

tuples! {
    (A B) (A B C) (A B C D) (A B C D E) (A B C D E F) (A B C D E F G) (A B C D E F G H)
    (A B C D E F G H I) (A B C D E F G H I J)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A length, and then that many bytes.
    #[derive(Debug, PartialEq)]
    struct Counted<'a>(&'a [u8]);

    impl<'a> Parse<'a> for Counted<'a> {
        fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
            let (rest, count) = next::<u8>(input)?;
            take(rest, count.into()).map(|(rest, bytes)| (rest, Self(bytes)))
        }
    }

    fn cause<'a, T: Parse<'a> + core::fmt::Debug>(value: &'a [u8]) -> Cause {
        whole::<T>(value).unwrap_err().cause()
    }

    #[test]
    fn a_row_of_fixed_fields_is_measured_as_one() {
        assert_eq!(whole(&[1, 2, 3]), Ok((1_u8, 0x0203_u16)));
        assert_eq!(cause::<(u8, u16)>(&[1, 2]), Cause::Length { expected: 3, found: 2 });
    }

    #[test]
    fn bytes_after_a_field_of_varying_length_are_a_wrong_length() {
        assert_eq!(whole(&[9, 1, 7]), Ok((9_u8, Counted(&[7]))));
        let too_long = cause::<(u8, Counted<'_>)>(&[9, 1, 7, 0, 0]);
        assert_eq!(too_long, Cause::Length { expected: 3, found: 5 });
    }
}
