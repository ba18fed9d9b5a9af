//! Passing a received message on, with changes.

use super::receive::{Receiver, supports};
use crate::ldp::code::dialect::TlvDialect;
use crate::ldp::code::identifier::{MessageId, OwnerId};
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::tlv::RawTlv;
use crate::ldp::message::encode::EncodeMessage;
use crate::ldp::message::ignored::{Ignored, may_be_ignored};
use crate::ldp::typed::element::TlvElement;
use crate::ldp::typed::writer::{EncodeTlvs, Ldp, MessageHeader, TlvWriter};
use crate::wire::{
    Append, BuildError, Decode, Edit, Edits, Remove, Replace, Support, WriteMessage,
};

/// A received message on its way to the next LSR; see [`Receiver::relay`].
///
/// Whatever is not changed is copied as it came. Write it in the dialect that it was received in.
///
/// `E` records the changes, and has no name that you can write: pass a relay on as
/// `impl EncodeMessage`.
///
/// Each change sees the TLV as it was received, and of two changes to one only the later counts.
/// For changes that add up, one under a condition, or a closure that runs once, give the relay to an
/// `Editor`: `Editor::new(OwnedMessage::new_with(relay, dialect)?)`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct Relay<'a, E = ()> {
    message: RawMessage<'a>,
    dialect: TlvDialect,
    supported: (Support<'a, TlvType>, Support<'a, OwnerId>),
    id: MessageId,
    edits: E,
}

impl<'s> Receiver<'s> {
    /// Prepares `message` for sending on. Of the TLVs that the stack does not support, those with
    /// both U and F set are kept and the others are dropped (RFC 5036, section 3.3). So are a MAC
    /// List, and what a receiver is to ignore, such as a second Diff-Serv TLV.
    ///
    /// ```
    /// use mpls_wire::Label;
    /// use mpls_wire::ldp::tlv::{GenericLabel, HopCount};
    /// use mpls_wire::ldp::{EncodeMessage, RawMessage, Receiver};
    ///
    /// let received = RawMessage::parse(&[
    ///     0x04, 0x00, 0, 25, 0, 0, 0, 7, // Label Mapping 7
    ///     0x01, 0x00, 0, 1, 4, // FEC
    ///     0x02, 0x00, 0, 4, 0, 0, 0, 16, // label 16
    ///     0x8A, 0xAA, 0, 0, // unknown, U
    ///     0xCB, 0xBB, 0, 0, // unknown, U and F
    /// ])?;
    /// let relay = Receiver::new()
    ///     .relay(received)
    ///     .with_id(8)
    ///     .replace(GenericLabel::new(Label::new(17)?))
    ///     .append(HopCount::new(2));
    /// assert_eq!(
    ///     RawMessage::parse(relay.encode(&mut [0; 64])?)?.to_string(),
    ///     "Label Mapping: id 8, [FEC: CR-LSP; Generic Label: 17; type 0x0bbb (U, F); Hop Count: 2]",
    /// );
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn relay<'a>(&self, message: RawMessage<'a>) -> Relay<'a>
    where
        's: 'a,
    {
        let (dialect, supported) =
            (self.dialect.within(Some(message.message_type())).tlvs, (self.tlvs, self.owners));
        Relay { message, dialect, supported, id: message.id(), edits: () }
    }
}

impl<'a, E: Edits<'a, Ldp>> Relay<'a, E> {
    /// Sends it under this message ID, not the one that it came with.
    pub fn with_id(self, id: impl Into<MessageId>) -> Self {
        Self { id: id.into(), ..self }
    }

    /// Writes `tlv` in place of each TLV of its type; a label replaces a label of any type.
    ///
    /// If the message has none, nothing is added.
    pub fn replace<T: EncodeTlvs>(self, tlv: T) -> Relay<'a, (E, Replace<T>)> {
        self.then(Replace(tlv))
    }

    /// Writes what `change` makes of each received `T` in its place, which is nothing for `None`.
    ///
    /// `change` is called more than once for a TLV, and must give the same each time.
    pub fn edit<T, U, F>(self, change: F) -> Relay<'a, (E, Edit<T, F>)>
    where
        T: TlvElement + Decode<'a>,
        U: EncodeTlvs,
        F: Fn(T) -> U,
    {
        self.then(Edit::new(change))
    }

    /// Drops each TLV of this type. A moved type can be named by its constant.
    pub fn remove(self, tlv_type: TlvType) -> Relay<'a, (E, Remove<TlvType>)> {
        let on_wire = self.dialect.on_wire(tlv_type);
        self.then(Remove(on_wire))
    }

    /// Adds `tlvs` at the end.
    pub fn append<T: EncodeTlvs>(self, tlvs: T) -> Relay<'a, (E, Append<T>)> {
        self.then(Append(tlvs))
    }

    #[inline]
    fn travels(&self, tlv: &RawTlv<'_>) -> bool {
        // RFC 4762, section 6.2.1.
        tlv.tlv_type() != TlvType::MAC_LIST && (tlv.bits() == TlvBits::UF || self.supports(tlv))
    }

    /// Whether `tlv` is as good as absent, to the edits too.
    #[inline(always)]
    fn ignores(&self, tlv: &RawTlv<'_>, ignored: &Ignored) -> bool {
        may_be_ignored(tlv.tlv_type())
            && ignored.includes(&self.message, (tlv.header, tlv.value()))
            && self.supports(tlv)
    }

    #[inline(always)]
    fn supports(&self, tlv: &RawTlv<'_>) -> bool {
        let (tlvs, owners) = &self.supported;
        supports(tlvs, owners, (tlv.header, tlv.value()), self.dialect.kind(tlv.tlv_type()))
    }

    fn then<T>(self, edit: T) -> Relay<'a, (E, T)> {
        let Self { message, dialect, supported, id, edits } = self;
        Relay { message, dialect, supported, id, edits: (edits, edit) }
    }
}

impl<'a, E: Edits<'a, Ldp>> EncodeMessage for Relay<'a, E> {}

impl<'a, E: Edits<'a, Ldp>> WriteMessage<Ldp> for Relay<'a, E> {
    #[inline]
    fn header(&self) -> MessageHeader {
        MessageHeader { id: self.id, ..self.message.header() }
    }

    #[inline]
    fn write_body(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        out.put_fields(self.message.owner())?;
        let ignored = Ignored::default();
        for tlv in self.message.tlvs() {
            let rule = "a relayed message has TLVs of the right length";
            let tlv = tlv.map_err(|_| BuildError::Forbidden { rule })?;
            if !self.ignores(&tlv, &ignored)
                && !self.edits.stand_in(&tlv, out)?
                && self.travels(&tlv)
            {
                out.put_received(tlv.as_bytes());
            }
        }
        self.edits.finish(out)
    }

    #[inline]
    fn is_slow_to_measure(&self) -> bool {
        true
    }
}
