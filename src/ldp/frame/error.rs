//! A fault in received LDP.

use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvType;
use crate::wire::Cause;

/// A fault in received LDP: where it is, in what, and the status code that reports it.
///
/// ```
/// use mpls_wire::ldp::{Pdu, StatusCode};
///
/// let error = Pdu::parse(&[0, 2, 0, 14]).unwrap_err();
/// assert_eq!(error.status(), StatusCode::BAD_PROTOCOL_VERSION);
/// assert_eq!(
///     error.to_string(),
///     "Bad Protocol Version at offset 0, in the PDU: expected version 1, found 2",
/// );
/// assert!(Pdu::parse(&[0, 1, 0, 14]).unwrap_err().is_incomplete());
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Error {
    cause: Cause,
    offset: u32,
    status: StatusCode,
    element: Element,
    /// The row that the TLV had in its dialect, for its name.
    pub(crate) tlv_row: Option<TlvRow>,
    message_type: Option<MessageType>,
    /// 0 without a type.
    message_id: MessageId,
}

/// A place in the table of TLVs, which is smaller than a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct TlvRow(pub(crate) u8);

/// What an [`Error`] is in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Element {
    /// The PDU's header, or its length.
    Pdu,
    /// A message's header, or its make-up.
    Message,
    /// A TLV of this type.
    Tlv(TlvType),
}

impl Error {
    #[inline]
    pub(crate) fn new(status: StatusCode, element: Element, offset: usize, cause: Cause) -> Self {
        let offset = offset.try_into().unwrap_or(u32::MAX);
        Self {
            cause,
            offset,
            status,
            element,
            tlv_row: None,
            message_type: None,
            message_id: MessageId(0),
        }
    }

    #[inline]
    pub(crate) const fn in_message(self, message: Option<(MessageId, MessageType)>) -> Self {
        let Some((message_id, message_type)) = message else { return self };
        Self { message_id, message_type: Some(message_type), ..self }
    }

    /// What was expected against what was found.
    pub const fn cause(&self) -> Cause {
        self.cause
    }

    /// Where the fault is, in bytes from the start of the PDU, or of an element parsed on its own.
    pub const fn offset(&self) -> usize {
        self.offset as usize
    }

    /// What the fault is in.
    pub const fn element(&self) -> Element {
        self.element
    }

    /// The status code that RFC 5036 gives it.
    pub const fn status(&self) -> StatusCode {
        self.status
    }

    /// Whether it ends the session.
    pub const fn is_fatal(&self) -> bool {
        self.status.is_fatal()
    }

    /// Whether the input is only short so far, and may be right once more of it has arrived.
    ///
    /// Where no more can arrive, as in a datagram, [`status`](Self::status) applies.
    pub const fn is_incomplete(&self) -> bool {
        matches!(self.cause, Cause::Incomplete { .. })
    }

    /// The ID of the offending message, if its header could be read.
    pub fn message_id(&self) -> Option<MessageId> {
        self.message_type.map(|_| self.message_id)
    }

    /// The type of the offending message, if its header could be read.
    pub fn message_type(&self) -> Option<MessageType> {
        self.message_type
    }
}
