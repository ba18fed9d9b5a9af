//! RSVP's framing as nom parsers.

use nom::{Err, IResult, Needed};

use super::{Error, RawMessage, RawObject};
use crate::wire::Cause;

/// Frames the RSVP message at the front of `input`.
///
/// # Errors
/// `Incomplete` if the input is only short so far, and `Error` if it is wrong.
pub fn message(input: &[u8]) -> IResult<&[u8], RawMessage<'_>, Error> {
    streaming(RawMessage::split(input))
}

/// Frames the RSVP object at the front of `input`.
///
/// # Errors
/// `Incomplete` if the input is only short so far, and `Error` if it is wrong.
pub fn object(input: &[u8]) -> IResult<&[u8], RawObject<'_>, Error> {
    streaming(RawObject::split_at_offset(input, 0, None))
}

fn streaming<T>(split: Result<(T, &[u8]), Error>) -> IResult<&[u8], T, Error> {
    split.map(|(element, rest)| (rest, element)).map_err(|error| match error.cause() {
        Cause::Incomplete { needed } => Err::Incomplete(Needed::new(needed)),
        Cause::Truncated { needed, available } => Err::Incomplete(Needed::new(needed - available)),
        _ => Err::Error(error),
    })
}

/// Lets nom's combinators run these parsers. A combinator's own failure has no place in a message,
/// and no error value.
impl nom::error::ParseError<&[u8]> for Error {
    fn from_error_kind(_: &[u8], _: nom::error::ErrorKind) -> Self {
        let cause = Cause::Missing { element: "what a nom combinator asked for" };
        Self::new(None, super::Element::Message, 0, cause)
    }

    fn append(_: &[u8], _: nom::error::ErrorKind, other: Self) -> Self {
        other
    }
}
