//! The TLVs of a Notification.

use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::TlvBits;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Octets, ValueError, Writer, described,
    for_each_type, one_field, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// An event, and the message that it concerns (RFC 5036, section 3.4.6).
///
/// ```text
/// | E 1 | F 1 | status data 30 | message ID 32 | message type 16 |
/// ```
///
/// The TLV's own F bit follows [`forward`](Self::forward), and its U bit is set except where it is
/// a Notification's own.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Status {
    /// What happened, by its number on the wire.
    pub code: StatusCode,
    /// E: the session ends.
    pub fatal: bool,
    /// F: the notification is passed on along the LSP.
    pub forward: bool,
    /// The ID of the message that it concerns, or 0.
    pub message_id: MessageId,
    /// The type of that message, or 0.
    pub message_type: MessageType,
}

impl Status {
    /// A status about no message, with the E and F bits that the specification of `code` gives it.
    ///
    /// Some need other TLVs: see the rules `ldp-end-of-lib-fec`, `ldp-aborted-request-id`,
    /// `ldp-pw-status-notification` and `ldp-mp-status-notification`.
    pub const fn new(code: StatusCode) -> Self {
        let (fatal, forward) = code.default_bits();
        Self { code, fatal, forward, message_id: MessageId(0), message_type: MessageType(0) }
    }

    /// As [`new`](Self::new), with the number that `dialect` gives the constant `code`.
    pub fn new_with(code: StatusCode, dialect: Dialect) -> Self {
        Self { code: dialect.status_code(code), ..Self::new(code) }
    }

    /// About this message.
    #[must_use]
    pub const fn about(self, message_id: MessageId, message_type: MessageType) -> Self {
        Self { message_id, message_type, ..self }
    }

    /// With the F bit set or clear.
    #[must_use]
    pub const fn with_forward(self, forward: bool) -> Self {
        Self { forward, ..self }
    }

    pub(crate) const fn tlv_bits(&self, bits: TlvBits) -> TlvBits {
        TlvBits::new(bits.u(), self.forward)
    }

    /// Itself, under the name that its code has in `dialect`.
    pub(crate) fn named_in(&self, dialect: &Dialect) -> impl Describe + use<> {
        Named(*self, dialect.status_name(self.code))
    }
}

impl From<StatusCode> for Status {
    fn from(code: StatusCode) -> Self {
        Self::new(code)
    }
}

impl Decode<'_> for Status {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (word, message_id, message_type) = whole(value)?;
        let (code, fatal, forward) = StatusCode::from_word(word);
        Ok(Self { code, fatal, forward, message_id, message_type })
    }
}

impl Encode for Status {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.code.to_word(self.fatal, self.forward)?, self.message_id, self.message_type))
    }
}

struct Named(Status, Option<&'static str>);

impl Describe for Named {
    fn describe(&self, out: &mut impl Fields) {
        let Self(status, name) = *self;
        out.data("code", status.code).data("name", name.unwrap_or("Unknown"));
        match name {
            Some(name) => out.remark(name),
            None => out.remark(format_args!("code {:#x}", status.code.0)),
        };
        out.flag("fatal", status.fatal).flag("forward", status.forward);
        if status.message_id.0 == 0 && status.message_type.0 == 0 {
            out.data("message_id", status.message_id).data("message_type", status.message_type);
        } else {
            out.field("message_id", status.message_id).field("message_type", status.message_type);
        }
    }
}

impl Describe for Status {
    fn describe(&self, out: &mut impl Fields) {
        Named(*self, self.code.name()).describe(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Status {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any()).about(g.any(), MessageType(g.within(0..=MessageType::MAX)))
    }
}

described!(Status);

/// More about a status (RFC 5036, section 3.5.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ExtendedStatus {
    /// The extended status code.
    pub code: u32,
}

one_field!(ExtendedStatus.code: u32);

/// The start of the PDU that a Notification is about (RFC 5036, section 3.5.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ReturnedPdu<'a> {
    /// Its header, and as much of the rest as the sender saw fit.
    pub data: &'a [u8],
}

/// The start of the message that a Notification is about (RFC 5036, section 3.5.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ReturnedMessage<'a> {
    /// Its header, and as much of the rest as the sender saw fit.
    pub data: &'a [u8],
}

for_each_type!(This<'a> in [ReturnedPdu<'a>, ReturnedMessage<'a>] {
    impl<'a> This<'a> {
        /// One that holds `data`.
        pub const fn new(data: &'a [u8]) -> Self {
            Self { data }
        }
    }

    impl<'a> Decode<'a> for This<'a> {
        fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
            Ok(Self::new(value))
        }
    }

    impl Encode for This<'_> {
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(Octets(self.data))
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            out.bare("data", Octets(self.data));
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This<'a> {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self::new(g.slice(10..=18))
        }
    }

    described!(This<'_>);
});
