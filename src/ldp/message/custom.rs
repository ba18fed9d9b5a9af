//! Messages whose parameters this crate does not know.

use super::encode::{Appended, EncodeMessage};
use crate::ldp::code::identifier::{MessageId, OwnerId};
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::private::{owner_key, require_private};
use crate::ldp::code::status::StatusCode;
use crate::ldp::frame::error::Error;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::typed::writer::{EncodeTlvs, Ldp, MessageHeader, TlvWriter};
use crate::wire::{
    BuildError, Cause, Describe, Fields, Octets, WriteMessage, describe_kind, describe_raw,
    described, for_each_type,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A message of any type, with its parameters as bytes.
///
/// An unknown message decodes to this. It also builds what the typed messages would not, such as
/// TLVs in an order of your choosing, or a message that lacks a mandatory one:
///
/// ```
/// use mpls_wire::ldp::{EncodeMessage, MessageType, message::CustomMessage, tlv::HopCount};
///
/// let message = CustomMessage::new(MessageType::LABEL_REQUEST, 7).append(HopCount::new(1));
/// assert_eq!(message.encode(&mut [0; 16])?, [4, 1, 0, 9, 0, 0, 0, 7, 1, 3, 0, 1, 1]);
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CustomMessage<'a> {
    /// Its type on the wire, in any dialect.
    pub message_type: MessageType,
    /// Whether a receiver that does not know the type ignores it silently.
    pub u_bit: bool,
    /// Its message ID.
    pub id: MessageId,
    /// The bytes after the message ID.
    pub parameters: &'a [u8],
}

impl<'a> CustomMessage<'a> {
    /// A message with U clear and no parameters.
    pub fn new(message_type: MessageType, id: impl Into<MessageId>) -> Self {
        Self { message_type, u_bit: false, id: id.into(), parameters: &[] }
    }

    /// With the U bit set or clear.
    #[must_use]
    pub const fn with_u_bit(self, u_bit: bool) -> Self {
        Self { u_bit, ..self }
    }

    /// With these bytes after the message ID.
    #[must_use]
    pub const fn with_parameters(self, parameters: &'a [u8]) -> Self {
        Self { parameters, ..self }
    }
}

impl<'a> From<RawMessage<'a>> for CustomMessage<'a> {
    fn from(raw: RawMessage<'a>) -> Self {
        Self::new(raw.message_type(), raw.id())
            .with_u_bit(raw.u_bit())
            .with_parameters(raw.parameters())
    }
}

impl EncodeMessage for CustomMessage<'_> {}

impl WriteMessage<Ldp> for CustomMessage<'_> {
    fn header(&self) -> MessageHeader {
        MessageHeader::on_wire(self.message_type, self.u_bit, self.id)
    }

    fn write_body(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        out.put_received(self.parameters);
        Ok(())
    }
}

impl Describe for CustomMessage<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.message_type, self.message_type.raw_name());
        describe_raw(out.field("id", self.id).flag("u", self.u_bit), self.parameters);
    }
}

/// A vendor-private (0x3E00 to 0x3EFF) or experimental (0x3F00 to 0x3FFF) message (RFC 5036,
/// section 3.6).
///
/// ```text
/// | U 1 | type 15 | length 16 | message ID 32 | Vendor or Experiment ID 32 | parameters ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PrivateMessage<'a> {
    /// Its type, which means what its owner says.
    pub message_type: MessageType,
    /// Whether a receiver that does not know it ignores it silently.
    pub u_bit: bool,
    /// Its message ID.
    pub id: MessageId,
    /// Its Vendor or Experiment ID.
    pub owner: OwnerId,
    /// The bytes after that.
    pub parameters: &'a [u8],
}

impl<'a> PrivateMessage<'a> {
    /// A message with U set, so that other vendors' routers ignore it.
    pub fn new(
        message_type: MessageType,
        id: impl Into<MessageId>,
        owner: OwnerId,
        parameters: &'a [u8],
    ) -> Self {
        Self { message_type, u_bit: true, id: id.into(), owner, parameters }
    }

    pub(crate) fn decode(raw: &RawMessage<'a>) -> Result<Self, Error> {
        let cause = Cause::Truncated { needed: 4, available: raw.parameters().len() };
        let owner = raw.owner().ok_or(raw.error(StatusCode::BAD_MESSAGE_LENGTH, cause))?;
        Ok(Self {
            u_bit: raw.u_bit(),
            ..Self::new(raw.message_type(), raw.id(), owner, raw.tlv_bytes())
        })
    }
}

impl EncodeMessage for PrivateMessage<'_> {}

impl WriteMessage<Ldp> for PrivateMessage<'_> {
    fn header(&self) -> MessageHeader {
        MessageHeader::on_wire(self.message_type, self.u_bit, self.id)
    }

    fn write_body(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        require_private(self.message_type.0)?;
        out.put_fields((self.owner, Octets(self.parameters)))
    }
}

impl Describe for PrivateMessage<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.message_type, self.message_type.private_name());
        out.field("id", self.id)
            .flag("u", self.u_bit)
            .field(owner_key(self.message_type.0), self.owner);
        describe_raw(out, self.parameters);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PrivateMessage<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(MessageType(g.within(0x3E00..=0x3FFF)), g.any::<u32>(), g.any(), &[])
    }
}

for_each_type!(This<'a> in [CustomMessage<'a>, PrivateMessage<'a>] {
    impl This<'_> {
        /// Adds `tlvs` at the end: one TLV, an `Option` of one, or a slice of them.
        #[inline]
        pub const fn append<U: EncodeTlvs>(self, tlvs: U) -> Appended<Self, U> {
            Appended { message: self, tlvs }
        }
    }
});

described!(CustomMessage<'_>, PrivateMessage<'_>);
