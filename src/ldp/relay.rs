//! Passing a received message on, with changes.

use core::fmt;
use core::marker::PhantomData;

use super::message::encode::{MessageHeader, WriteMessage};
use super::tlv::encode::{TlvWriter, WriteTlvs};
use super::{
    Dialect, EncodeMessage, EncodeTlvs, MessageId, RawMessage, RawTlv, Receiver, TlvElement,
    TlvType,
};
use crate::wire::*;

/// A received message on its way to the next LSR; see [`Receiver::relay`].
///
/// Whatever is not changed is copied as it came. Write it in the dialect that it was received in.
///
/// `E` records the changes, and has no name that you can write: pass a relay on as
/// `impl EncodeMessage`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[must_use]
pub struct Relay<'a, E = ()> {
    message: RawMessage<'a>,
    receiver: Receiver<'a>,
    id: MessageId,
    edits: E,
}

impl<'s> Receiver<'s> {
    /// Prepares `message` for sending on. Of the TLVs that the stack does not support, those with
    /// both U and F set are kept and the others are dropped (RFC 5036, section 3.3).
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
    pub fn relay<'a>(&self, message: RawMessage<'a>) -> Relay<'a>
    where
        's: 'a,
    {
        Relay { message, receiver: *self, id: message.id(), edits: () }
    }
}

impl<'a, E: Edits<'a>> Relay<'a, E> {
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
        self.then(Edit(change, PhantomData))
    }

    /// Drops each TLV of this type. A moved type can be named by its constant.
    pub fn remove(self, tlv_type: TlvType) -> Relay<'a, (E, Remove)> {
        let on_wire = self.receiver.dialect.tlv_type(tlv_type);
        self.then(Remove(on_wire))
    }

    /// Adds `tlvs` at the end.
    pub fn append<T: EncodeTlvs>(self, tlvs: T) -> Relay<'a, (E, Append<T>)> {
        self.then(Append(tlvs))
    }

    fn then<T>(self, edit: T) -> Relay<'a, (E, T)> {
        let Self { message, receiver, id, edits } = self;
        Relay { message, receiver, id, edits: (edits, edit) }
    }
}

impl<'a, E: Edits<'a>> EncodeMessage for Relay<'a, E> {}

impl<'a, E: Edits<'a>> WriteMessage for Relay<'a, E> {
    fn header(&self, dialect: &Dialect) -> MessageHeader {
        MessageHeader { id: self.id, ..self.message.header(dialect) }
    }

    fn write_parameters(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        out.out.put(self.message.owner())?;
        for tlv in self.message.tlvs() {
            let rule = "a relayed message has TLVs of the right length";
            let tlv = tlv.map_err(|_| BuildError::Forbidden { rule })?;
            let travels = (tlv.bits().u() && tlv.bits().f()) || self.receiver.supports(&tlv);
            if !self.edits.stand_in(&tlv, out)? && travels {
                tlv.write_tlvs(out)?;
            }
        }
        self.edits.finish(out)
    }
}

/// The changes that a [`Relay`] makes. Sealed.
pub trait Edits<'a> {
    /// Writes what takes the place of `tlv`, if an edit concerns it, and says whether one did.
    fn stand_in(
        &self,
        _tlv: &RawTlv<'a>,
        _out: &mut TlvWriter<'_, '_>,
    ) -> Result<bool, BuildError> {
        Ok(false)
    }

    /// Writes what follows the received TLVs.
    fn finish(&self, _out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        Ok(())
    }
}

impl Edits<'_> for () {}

/// The later edit has the last word on a TLV.
impl<'a, A: Edits<'a>, B: Edits<'a>> Edits<'a> for (A, B) {
    fn stand_in(&self, tlv: &RawTlv<'a>, out: &mut TlvWriter<'_, '_>) -> Result<bool, BuildError> {
        Ok(self.1.stand_in(tlv, out)? || self.0.stand_in(tlv, out)?)
    }

    fn finish(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        self.0.finish(out)?;
        self.1.finish(out)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Replace<T>(T);

impl<T: EncodeTlvs> Edits<'_> for Replace<T> {
    fn stand_in(&self, tlv: &RawTlv<'_>, out: &mut TlvWriter<'_, '_>) -> Result<bool, BuildError> {
        out.in_place_of(tlv.tlv_type(), None, &self.0)
    }
}

#[derive(Clone, Copy)]
pub struct Edit<T, F>(F, PhantomData<fn(T)>);

impl<T, F> fmt::Debug for Edit<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Edit").finish_non_exhaustive()
    }
}

impl<'a, T: TlvElement + Decode<'a>, U: EncodeTlvs, F: Fn(T) -> U> Edits<'a> for Edit<T, F> {
    fn stand_in(&self, tlv: &RawTlv<'a>, out: &mut TlvWriter<'_, '_>) -> Result<bool, BuildError> {
        let rule = "an edited TLV is well formed";
        let received =
            tlv.decode_as_with(*out.dialect).map_err(|_| BuildError::Forbidden { rule })?;
        let changed = received.map(&self.0);
        changed.write_tlvs(out).map(|()| changed.is_some())
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Remove(TlvType);

impl Edits<'_> for Remove {
    fn stand_in(&self, tlv: &RawTlv<'_>, _: &mut TlvWriter<'_, '_>) -> Result<bool, BuildError> {
        Ok(tlv.tlv_type() == self.0)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Append<T>(T);

impl<T: EncodeTlvs> Edits<'_> for Append<T> {
    fn finish(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        self.0.write_tlvs(out)
    }
}
