//! The framing of both protocols as [nom](https://docs.rs/nom/8) 8 parsers, to combine with your
//! own. nom appears nowhere else in this crate's API, but that both errors have its error traits.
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
//!
//! A fault is nom's `Error`, at which `many0` and `alt` stop in silence: wrap a parser in `cut` to
//! hear of it. A combinator's own mismatch, as of `verify` or `complete`, has no place and names
//! its `context` as missing. It is not fatal: in LDP it reads as Missing Message Parameters, and in
//! RSVP it has no error value.
//!
//! ```
//! use mpls_wire::{ldp::MessageType, nom8::ldp::message};
//! use nom::{Finish, Parser, combinator::verify, error::context};
//!
//! let hello = verify(message, |raw| raw.message_type() == MessageType::HELLO);
//! let mut decoded = context("a Hello", hello).map_res(|raw| raw.decode());
//! let error = decoded.parse(&[2, 1, 0, 4, 0, 0, 0, 1]).finish().unwrap_err();
//! assert!(error.to_string().ends_with("missing a Hello") && !error.is_fatal());
//!
//! let mut label = nom::number::be_u32::<_, mpls_wire::ldp::Error>().map_res(mpls_wire::Label::new);
//! let error = label.parse(&[0, 16, 0, 0][..]).finish().unwrap_err();
//! assert!(error.to_string().ends_with("expected a label, found 1048576"));
//! ```

use nom::error::{ContextError, ErrorKind, FromExternalError, ParseError};
use nom::{Err, IResult, Needed};

use crate::wire::{BuildError, Cause, ValueError, for_each_type};

/// LDP's PDUs, messages and TLVs.
pub mod ldp {
    use nom::IResult;

    use super::streaming;
    use crate::ldp::{Element, Error, Pdu, RawMessage, RawTlv, StatusCode};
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

    impl super::Mismatch for Error {
        fn because(cause: Cause) -> Self {
            Self::new(StatusCode::MISSING_MESSAGE_PARAMETERS, Element::Pdu, 0, cause)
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
    use crate::rsvp::{Element, Error, RawMessage, RawObject};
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

    impl super::Mismatch for Error {
        fn because(cause: Cause) -> Self {
            Self::new(None, Element::Message, 0, cause)
        }
    }
}

/// An error that a combinator makes, and not a parser of ours.
trait Mismatch {
    fn because(cause: Cause) -> Self;
}

const UNNAMED: Cause = Cause::Missing { element: "what a nom combinator asked for" };

for_each_type!(This in [crate::ldp::Error, crate::rsvp::Error] {
    impl ParseError<&[u8]> for This {
        fn from_error_kind(_: &[u8], _: ErrorKind) -> Self {
            Self::because(UNNAMED)
        }

        fn append(_: &[u8], _: ErrorKind, other: Self) -> Self {
            other
        }

        /// A fault in the input says more than a branch that did not match.
        fn or(self, other: Self) -> Self {
            if other.cause() == UNNAMED { self } else { other }
        }
    }

    impl ContextError<&[u8]> for This {
        fn add_context(_: &[u8], element: &'static str, other: Self) -> Self {
            if other.cause() == UNNAMED { Self::because(Cause::Missing { element }) } else { other }
        }
    }

    impl FromExternalError<&[u8], This> for This {
        fn from_external_error(_: &[u8], _: ErrorKind, error: Self) -> Self {
            error
        }
    }

    impl FromExternalError<&[u8], BuildError> for This {
        fn from_external_error(_: &[u8], _: ErrorKind, error: BuildError) -> Self {
            Self::because(match error {
                BuildError::TooLarge { field, value, .. } => Cause::Invalid { expected: field, found: value },
                BuildError::Forbidden { rule } => Cause::Missing { element: rule },
                BuildError::BufferTooSmall { needed, available } => Cause::Truncated { needed, available },
            })
        }
    }

    impl FromExternalError<&[u8], ValueError> for This {
        fn from_external_error(_: &[u8], _: ErrorKind, error: ValueError) -> Self {
            Self::because(error.cause())
        }
    }
});

/// Turns a framing result into nom's, where input that is only short is `Incomplete`.
fn streaming<T, E>(split: Result<(T, &[u8]), E>, cause: fn(&E) -> Cause) -> IResult<&[u8], T, E> {
    split.map(|(element, rest)| (rest, element)).map_err(|error| match cause(&error) {
        Cause::Incomplete { needed } => Err::Incomplete(Needed::new(needed)),
        Cause::Truncated { needed, available } => Err::Incomplete(Needed::new(needed - available)),
        _ => Err::Error(error),
    })
}
