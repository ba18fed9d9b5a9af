//! Owning what has no row of its own.

use super::table::{FindTlv, TlvKind, TlvValue};
use super::tlv::Tlv;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::fec::FecElement;
use crate::ldp::tlv::{AnyLabel, PrivateTlv};
use crate::wire::owned::{Ownable, Stored, ownable};
use crate::wire::{BuildError, Unknown, Writer};

ownable!(FecElement<'a>);

/// Which variant a [`TlvValue`] is. Its type alone would not tell without a dialect.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Variant {
    kind: Option<TlvKind>,
    code: TlvType,
    is_private: bool,
}

impl Stored for Tlv<'_> {
    type Tag = (TlvBits, Variant);

    #[inline]
    fn tag(&self) -> Self::Tag {
        let is_private = matches!(self.value, TlvValue::Private(_));
        (self.bits, Variant { kind: self.value.row(), code: self.tlv_type(), is_private })
    }

    #[inline]
    fn store(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        self.value.write_value(out)
    }
}

impl Ownable for Tlv<'_> {
    type View<'a> = Tlv<'a>;

    #[inline]
    fn view(
        (bits, Variant { kind, code, is_private }): Self::Tag,
        value: &[u8],
    ) -> Option<Tlv<'_>> {
        let value = match kind {
            Some(kind) => TlvValue::decode_kind(kind, value).ok()?,
            None if is_private => PrivateTlv::decode(code, value).ok()?.into(),
            None => Unknown::new(code, value).into(),
        };
        Some(Tlv { bits, value })
    }
}

impl Stored for AnyLabel<'_> {
    type Tag = TlvType;

    #[inline]
    fn tag(&self) -> TlvType {
        TlvValue::from(*self).code()
    }

    #[inline]
    fn store(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        TlvValue::from(*self).write_value(out)
    }
}

impl Ownable for AnyLabel<'_> {
    type View<'a> = AnyLabel<'a>;

    #[inline]
    fn view(tlv_type: TlvType, value: &[u8]) -> Option<AnyLabel<'_>> {
        AnyLabel::read(tlv_type, value).ok()
    }
}
