//! LDP's framing as nom parsers.

use nom::{Err, IResult, Needed};

use super::{Error, Pdu, RawMessage, RawTlv};
use crate::wire::Cause;

/// Frames the LDP PDU at the front of a stream.
///
/// # Errors
/// `Incomplete` if the input is only short so far, and `Error` if it is wrong.
pub fn pdu(input: &[u8]) -> IResult<&[u8], Pdu<'_>, Error> {
    streaming(Pdu::split(input))
}

/// Frames the LDP message at the front of `input`.
///
/// # Errors
/// `Incomplete` if the input is only short so far, and `Error` if it is wrong.
pub fn message(input: &[u8]) -> IResult<&[u8], RawMessage<'_>, Error> {
    streaming(RawMessage::split_at_offset(input, 0))
}

/// Frames the LDP TLV at the front of `input`.
///
/// # Errors
/// `Incomplete` if the input is only short so far.
pub fn tlv(input: &[u8]) -> IResult<&[u8], RawTlv<'_>, Error> {
    streaming(RawTlv::split_at_offset(input, 0, None))
}

fn streaming<T>(split: Result<(T, &[u8]), Error>) -> IResult<&[u8], T, Error> {
    split.map(|(element, rest)| (rest, element)).map_err(|error| match error.cause() {
        Cause::Incomplete { needed } => Err::Incomplete(Needed::new(needed)),
        Cause::Truncated { needed, available } => Err::Incomplete(Needed::new(needed - available)),
        _ => Err::Error(error),
    })
}

/// Lets nom's combinators run these parsers. A combinator's own failure has no place in a PDU, and
/// reads as Internal Error.
impl nom::error::ParseError<&[u8]> for Error {
    fn from_error_kind(_: &[u8], _: nom::error::ErrorKind) -> Self {
        let cause = Cause::Missing { element: "what a nom combinator asked for" };
        Self::new(super::StatusCode::INTERNAL_ERROR, super::Element::Pdu, 0, cause)
    }

    fn append(_: &[u8], _: nom::error::ErrorKind, other: Self) -> Self {
        other
    }
}
