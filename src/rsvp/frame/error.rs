//! A fault in received RSVP.

use core::fmt;

use crate::rsvp::code::error_code::ErrorValue;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::code::object_type::ObjectType;
use crate::wire::Cause;

/// A fault in received RSVP: where it is, in what, and the error code that reports it, if any does.
///
/// ```
/// use mpls_wire::rsvp::RawMessage;
///
/// let hello = RawMessage::parse(&[0x10, 20, 0, 0, 1, 0, 0, 12, 0, 0, 22, 1])?;
/// assert_eq!(
///     hello.decode().unwrap_err().to_string(),
///     "Bad input at offset 8, in the HELLO object of the Hello message: \
///      expected a length of at least 4 and a multiple of 4, found 0",
/// );
/// # Ok::<(), mpls_wire::rsvp::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Error {
    cause: Cause,
    offset: u32,
    element: Element,
    error_value: Option<ErrorValue>,
    message_type: Option<MessageType>,
}

/// What an [`Error`] is in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Element {
    /// A message's header, or its make-up.
    Message,
    /// An object of this type.
    Object(ObjectType),
}

impl Error {
    #[inline]
    pub(crate) fn new(
        message_type: Option<MessageType>,
        element: Element,
        offset: usize,
        cause: Cause,
    ) -> Self {
        let offset = offset.try_into().unwrap_or(u32::MAX);
        Self { cause, offset, element, error_value: None, message_type }
    }

    #[inline]
    pub(crate) const fn reported_as(self, error_value: Option<ErrorValue>) -> Self {
        Self { error_value, ..self }
    }

    /// What was expected against what was found.
    pub const fn cause(&self) -> Cause {
        self.cause
    }

    /// Where the fault is, in bytes from the start of the outermost message, or of an object parsed
    /// on its own.
    pub const fn offset(&self) -> usize {
        self.offset as usize
    }

    /// What the fault is in.
    pub const fn element(&self) -> Element {
        self.element
    }

    /// The ERROR_SPEC code and value that report it. Most faults of format have none, and are only
    /// logged (RFC 2205, appendix B).
    pub const fn error_value(&self) -> Option<ErrorValue> {
        self.error_value
    }

    /// Whether the input ends before the message does, and is right so far.
    pub const fn is_incomplete(&self) -> bool {
        matches!(self.cause, Cause::Incomplete { .. })
    }

    /// The type of the offending message, if its header could be read.
    pub const fn message_type(&self) -> Option<MessageType> {
        self.message_type
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} at offset {}, in {}: {}",
            Summary(self),
            self.offset,
            Whereabouts(self),
            self.cause
        )
    }
}

impl core::error::Error for Error {}

struct Summary<'e>(&'e Error);

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.error_value {
            Some(error) => error.code.fmt(f),
            None if self.0.is_incomplete() => f.write_str("Short input"),
            None => f.write_str("Bad input"),
        }
    }
}

/// Prints the element and the message that an error is in.
pub(crate) struct Whereabouts<'e>(pub(crate) &'e Error);

impl fmt::Display for Whereabouts<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Element::Object(object_type) = self.0.element {
            match object_type.class.name() {
                Some(name) => write!(f, "the {name} object")?,
                None => write!(f, "an object of class {}", object_type.class)?,
            }
            if self.0.message_type.is_none() {
                return Ok(());
            }
            f.write_str(" of ")?;
        }
        match self.0.message_type.map(|code| (code, code.name())) {
            Some((_, Some(name))) => write!(f, "the {name} message"),
            Some((code, None)) => write!(f, "a message of type {code}"),
            None => f.write_str("a message"),
        }
    }
}
