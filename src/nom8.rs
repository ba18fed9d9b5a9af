//! The framing of both protocols as [nom](https://docs.rs/nom/8) 8 parsers, to combine with your
//! own. nom appears nowhere else in this crate's API, but that both errors are its `ParseError`.
//!
//! ```
//! use nom::Parser;
//!
//! let stream = [0, 1, 0, 14, 192, 0, 2, 1, 0, 0, 2, 1, 0, 4, 0, 0, 0, 1, 0, 1];
//! let (rest, sender) = mpls_wire::nom8::ldp::pdu.map(|pdu| pdu.ldp_id()).parse(&stream)?;
//! assert_eq!(sender.to_string(), "192.0.2.1:0");
//! assert!(mpls_wire::nom8::ldp::pdu(rest).unwrap_err().is_incomplete());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use nom::{Err, IResult, Needed};

use crate::wire::Cause;

/// LDP's PDUs, messages and TLVs.
pub mod ldp {
    use nom::IResult;

    use super::streaming;
    use crate::ldp::{Error, Pdu, RawMessage, RawTlv};
    use crate::wire::Cause;

    /// Frames the LDP PDU at the front of a stream.
    ///
    /// # Errors
    /// `Incomplete` if the input is only short so far, and `Error` if it is wrong.
    pub fn pdu(input: &[u8]) -> IResult<&[u8], Pdu<'_>, Error> {
        streaming(Pdu::split(input), Error::cause)
    }

    /// Frames the LDP message at the front of `input`.
    ///
    /// # Errors
    /// `Incomplete` if the input is only short so far, and `Error` if it is wrong.
    pub fn message(input: &[u8]) -> IResult<&[u8], RawMessage<'_>, Error> {
        streaming(RawMessage::split_at_offset(input, 0), Error::cause)
    }

    /// Frames the LDP TLV at the front of `input`.
    ///
    /// # Errors
    /// `Incomplete` if the input is only short so far.
    pub fn tlv(input: &[u8]) -> IResult<&[u8], RawTlv<'_>, Error> {
        streaming(RawTlv::split_at_offset(input, 0, None), Error::cause)
    }

    /// Lets nom's combinators run these parsers. A combinator's own failure has no place in a PDU, and
    /// reads as Internal Error.
    impl nom::error::ParseError<&[u8]> for Error {
        fn from_error_kind(_: &[u8], _: nom::error::ErrorKind) -> Self {
            let cause = Cause::Missing { element: "what a nom combinator asked for" };
            Self::new(crate::ldp::StatusCode::INTERNAL_ERROR, crate::ldp::Element::Pdu, 0, cause)
        }

        fn append(_: &[u8], _: nom::error::ErrorKind, other: Self) -> Self {
            other
        }
    }
}

/// RSVP's messages and objects.
///
/// ```
/// use nom::{Parser, combinator::complete, multi::many0_count};
///
/// let objects = [0, 8, 5, 1, 0, 0, 0x75, 0x30, 0, 4, 0, 0];
/// assert_eq!(many0_count(complete(mpls_wire::nom8::rsvp::object)).parse(&objects), Ok((&[][..], 2)));
/// ```
pub mod rsvp {
    use nom::IResult;

    use super::streaming;
    use crate::rsvp::{Error, RawMessage, RawObject};
    use crate::wire::Cause;

    /// Frames the RSVP message at the front of `input`.
    ///
    /// # Errors
    /// `Incomplete` if the input is only short so far, and `Error` if it is wrong.
    pub fn message(input: &[u8]) -> IResult<&[u8], RawMessage<'_>, Error> {
        streaming(RawMessage::split(input), Error::cause)
    }

    /// Frames the RSVP object at the front of `input`.
    ///
    /// # Errors
    /// `Incomplete` if the input is only short so far, and `Error` if it is wrong.
    pub fn object(input: &[u8]) -> IResult<&[u8], RawObject<'_>, Error> {
        streaming(RawObject::split_at_offset(input, 0, None), Error::cause)
    }

    /// Lets nom's combinators run these parsers. A combinator's own failure has no place in a message,
    /// and no error value.
    impl nom::error::ParseError<&[u8]> for Error {
        fn from_error_kind(_: &[u8], _: nom::error::ErrorKind) -> Self {
            let cause = Cause::Missing { element: "what a nom combinator asked for" };
            Self::new(None, crate::rsvp::Element::Message, 0, cause)
        }

        fn append(_: &[u8], _: nom::error::ErrorKind, other: Self) -> Self {
            other
        }
    }
}

/// Turns a framing result into nom's, where input that is only short is `Incomplete`.
fn streaming<T, E>(split: Result<(T, &[u8]), E>, cause: fn(&E) -> Cause) -> IResult<&[u8], T, E> {
    split.map(|(element, rest)| (rest, element)).map_err(|error| match cause(&error) {
        Cause::Incomplete { needed } => Err::Incomplete(Needed::new(needed)),
        Cause::Truncated { needed, available } => Err::Incomplete(Needed::new(needed - available)),
        _ => Err::Error(error),
    })
}
