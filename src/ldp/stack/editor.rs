//! Changing a message, and keeping all the rest of it.

use alloc::vec::Vec;

use super::owned::OwnedMessage;
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::{TlvHeader, TlvType};
use crate::ldp::frame::tlv::{RawTlv, TLV_HEADER_LEN, split_tlv};
use crate::ldp::message::encode::EncodeMessage;
use crate::ldp::tlv::AnyLabel;
use crate::ldp::typed::element::TlvElement;
use crate::ldp::typed::writer::{EncodeTlvs, Ldp, MessageHeader, TlvWriter};
use crate::wire::pieces::{Code, Pieces};
use crate::wire::{BuildError, Decode, WriteMessage, build, next};

/// A message that can be changed, for tests and proxies. Unlike a [`Relay`](crate::ldp::Relay) it drops
/// nothing: what you do not change keeps its bytes and its place, even if it is malformed.
///
/// Needs the feature `alloc`.
///
/// ```
/// use mpls_wire::ldp::tlv::{HopCount, Mtu};
/// use mpls_wire::ldp::{Editor, OwnedMessage, TlvType, message::LabelMapping};
/// use mpls_wire::{Label, Prefix};
///
/// let prefix: Prefix = "198.51.100.0/24".parse()?;
/// let mapping = LabelMapping::new(7, prefix, Label::new(16)?).append(HopCount::new(1)).append(Mtu::new(1500));
/// # let hides_mtu = true;
///
/// let mut editor = Editor::new(OwnedMessage::new(mapping)?);
/// editor.set(Label::new(17)?)?;
/// editor.edit(|hops: HopCount| HopCount::new(hops.count + 1))?;
/// if hides_mtu {
///     editor.remove(TlvType::MTU);
/// }
/// assert_eq!(
///     OwnedMessage::new(editor)?.to_string(),
///     "Label Mapping: id 7, [FEC: 198.51.100.0/24; Generic Label: 17; Hop Count: 2]",
/// );
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
///
/// Each change is made at once, and one that fails changes nothing.
#[derive(Debug, Clone)]
pub struct Editor {
    header: MessageHeader,
    dialect: Dialect,
    tlvs: Pieces<TlvType>,
}

impl Code for TlvType {
    fn frame(bytes: &[u8]) -> Option<(Self, Option<usize>)> {
        let length = split_tlv(bytes).ok().map(|(_, (_, value))| TLV_HEADER_LEN + value.len());
        next(bytes).ok().map(|(_, word)| (TlvHeader(word).tlv_type(), length))
    }
}

impl Editor {
    /// Starts from a [`RawMessage`](crate::ldp::RawMessage), or from an [`OwnedMessage`] and in its
    /// [dialect](OwnedMessage::dialect).
    pub fn new(message: impl Into<OwnedMessage>) -> Self {
        let message: OwnedMessage = message.into();
        let raw = message.as_raw();
        let owner = raw.parameters().strip_suffix(raw.tlv_bytes()).unwrap_or_default();
        let tlvs = Pieces::of(raw.tlv_bytes()).after(owner);
        Self { header: raw.header(), dialect: message.dialect(), tlvs }
    }

    /// Gives it this message ID.
    pub fn set_id(&mut self, id: impl Into<MessageId>) {
        self.header.id = id.into();
    }

    /// Puts `tlv` in place of the first of its type, or else adds it at the end. A label takes the
    /// place of a label of any type.
    ///
    /// # Errors
    /// If the format cannot hold `tlv`.
    pub fn set(&mut self, tlv: impl EncodeTlvs) -> Result<(), BuildError> {
        let is_like = |a, b| a == b || (AnyLabel::has_type(a) && AnyLabel::has_type(b));
        if let Some(new) = self.tlvs.replace(self.written(&tlv)?, is_like) {
            self.tlvs.insert(usize::MAX, new);
        }
        Ok(())
    }

    /// Adds `tlvs` at the end.
    ///
    /// # Errors
    /// If the format cannot hold them.
    pub fn append(&mut self, tlvs: impl EncodeTlvs) -> Result<(), BuildError> {
        self.tlvs.insert(usize::MAX, self.written(&tlvs)?);
        Ok(())
    }

    /// Adds `tlvs` before the first TLV of this type. A moved type can be named by its constant.
    ///
    /// # Errors
    /// If it has no such TLV, or the format cannot hold `tlvs`.
    pub fn insert_before(
        &mut self,
        tlv_type: TlvType,
        tlvs: impl EncodeTlvs,
    ) -> Result<(), BuildError> {
        self.tlvs.insert_before(self.dialect.tlv_type(tlv_type), self.written(&tlvs)?)
    }

    /// Drops each TLV of this type. A moved type can be named by its constant.
    #[inline]
    pub fn remove(&mut self, tlv_type: TlvType) {
        self.tlvs.remove(self.dialect.tlv_type(tlv_type));
    }

    /// Puts what `change` makes of each `T` in its place, which is nothing for `None`, and tells how
    /// many there were. It is called once for each, in order.
    ///
    /// # Errors
    /// If a `T` is malformed, or the format cannot hold what `change` gives.
    pub fn edit<'e, T, U>(&'e mut self, mut change: impl FnMut(T) -> U) -> Result<usize, BuildError>
    where
        T: TlvElement + Decode<'e>,
        U: EncodeTlvs,
    {
        let Self { header, dialect, tlvs } = self;
        tlvs.edit(|_, bytes| {
            if TlvType::frame(bytes).map(|(code, _)| code) != T::type_in(dialect) {
                return Ok(None);
            }
            let decoded = RawTlv::parse(bytes).and_then(|tlv| tlv.decode_as_with(*dialect));
            let rule = "an edited TLV must be well formed";
            let tlv = decoded.map_err(|_| BuildError::Forbidden { rule })?;
            tlv.map(|tlv| write(&change(tlv), header.message_type, dialect)).transpose()
        })
    }

    fn written(&self, tlvs: &impl EncodeTlvs) -> Result<Pieces<TlvType>, BuildError> {
        Ok(Pieces::of(&write(tlvs, self.header.message_type, &self.dialect)?))
    }
}

/// The bytes of `tlvs` in a message of this type.
fn write(
    tlvs: &impl EncodeTlvs,
    message_type: MessageType,
    dialect: &Dialect,
) -> Result<Vec<u8>, BuildError> {
    let mut bytes = Vec::new();
    build(&mut bytes, |out| {
        TlvWriter::run(out, dialect, Some(message_type), |out| {
            out.follow_received();
            out.put(tlvs)
        })
    })?;
    Ok(bytes)
}

impl EncodeMessage for Editor {}

impl WriteMessage<Ldp> for Editor {
    #[inline]
    fn header(&self) -> MessageHeader {
        self.header
    }

    #[inline]
    fn write_body(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        self.tlvs.as_slice().iter().for_each(|tlv| out.put_received(&tlv.bytes));
        Ok(())
    }
}
