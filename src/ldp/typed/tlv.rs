//! A decoded TLV.

use super::element::{TlvElement, default_bits};
use super::table::{TlvKind, TlvValue, TypedTlv};
use super::writer::{Ldp, TlvWriter};
use crate::ldp::code::dialect::{Dialect, TlvDialect};
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::{TlvBits, TlvHeader, TlvType};
use crate::ldp::frame::tlv::{describe_tlv_header, split_tlv};
use crate::ldp::tlv::{AnyLabel, GenericLabel, LinkReport, PrivateTlv};
use crate::wire::{
    BuildError, Describe, Encode, Fields, Label, Listed, Unknown, WriteElements, Writer, described,
    for_each_type,
};

/// A decoded TLV: its value, and the U and F bits that it came with or is to be sent with.
///
/// ```
/// use mpls_wire::ldp::{RawTlv, Tlv, TlvBits, TlvValue, tlv::HopCount};
///
/// let tlv = RawTlv::parse(&[0x81, 0x03, 0, 1, 7])?.decode()?;
/// assert_eq!(tlv.value, TlvValue::HopCount(HopCount::new(7)));
/// assert_eq!(tlv, Tlv::new(HopCount::new(7)).with_bits(TlvBits::U));
/// # Ok::<(), mpls_wire::ldp::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Tlv<'a> {
    /// Its U and F bits.
    pub bits: TlvBits,
    /// Its value.
    pub value: TlvValue<'a>,
}

impl<'a> Tlv<'a> {
    /// A TLV with the bits that its specification gives it.
    pub fn new(value: impl Into<TlvValue<'a>>) -> Self {
        let value = value.into();
        Self { bits: value.default_bits(), value }
    }

    /// With these U and F bits.
    #[must_use]
    pub const fn with_bits(self, bits: TlvBits) -> Self {
        Self { bits, ..self }
    }

    /// Its type; for a typed value, the constant, whatever the dialect.
    pub const fn tlv_type(&self) -> TlvType {
        self.value.code()
    }

    pub(crate) fn in_message(value: impl Into<TlvValue<'a>>, message_type: MessageType) -> Self {
        let tlv = Self::new(value);
        tlv.with_bits(default_bits(tlv.tlv_type(), tlv.bits, Some(message_type)))
    }
}

impl WriteElements<Ldp> for Tlv<'_> {
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        let tlv_type = match self.value.row() {
            Some(kind) => out.dialect.tlvs.wire_type(kind),
            None => Some(self.value.code()),
        };
        #[expect(clippy::needless_borrows_for_generic_args, reason = "the value is large")]
        out.put_tlv(tlv_type, self.bits, self.value.facts(), &self.value)
    }
}

impl WriteElements<Ldp> for PrivateTlv<'_> {
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        out.put(&Tlv::new(*self))
    }
}

impl Describe for Tlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        InMessage(*self, None).describe(out);
    }
}

/// A TLV in a message of this type, on which the name of a raw one depends.
pub(crate) struct InMessage<'a>(pub(crate) Tlv<'a>, pub(crate) Option<MessageType>);

impl Describe for InMessage<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let Self(tlv, message) = self;
        let raw_name = || Dialect::new().within(*message).tlvs.raw_name(tlv.tlv_type());
        let name = tlv.value.row().map(TlvKind::name).or_else(raw_name);
        describe_tlv_header(out, tlv.tlv_type(), name, tlv.bits);
        match &tlv.value {
            TlvValue::Unknown(unknown) => unknown.describe(out),
            value => _ = out.nested("value", value),
        }
    }
}

impl TlvValue<'_> {
    /// The row that it is written as.
    #[inline]
    pub(crate) const fn row(&self) -> Option<TlvKind> {
        if let Self::LinkReport(_) = self { Some(TlvKind::LinkFeedback) } else { self.kind() }
    }
}

/// What a list of received TLVs needs to know of its message.
#[derive(Clone, Copy)]
pub(crate) struct Setting {
    pub(crate) dialect: TlvDialect,
    pub(crate) is_initialization: bool,
}

impl Encode for TlvValue<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        self.write_value(out)
    }
}

impl Describe for TlvValue<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.describe_value(out);
    }
}

described!(Tlv<'_>, InMessage<'_>, TlvValue<'_>);

impl<'a> Listed<'a> for Tlv<'a> {
    type Header = TlvHeader;
    type Context = Setting;

    #[inline]
    fn split(bytes: &'a [u8]) -> Option<(&'a [u8], (TlvHeader, &'a [u8]))> {
        split_tlv(bytes).ok()
    }

    fn received(header: TlvHeader, value: &'a [u8], setting: &Setting) -> Self {
        let mut tlv =
            Self { bits: header.bits(), value: Unknown::new(header.tlv_type(), value).into() };
        _ = tlv.value.decode((header, value), None, &Dialect::for_tlvs(setting.dialect));
        if setting.is_initialization {
            tlv.value.read_in_initialization();
        }
        tlv
    }
}

impl<'a, T: TypedTlv<'a> + TlvElement> From<T> for Tlv<'a> {
    #[inline]
    fn from(value: T) -> Self {
        Self::new(value)
    }
}

/// A Generic Label.
impl From<Label> for TlvValue<'_> {
    #[inline]
    fn from(label: Label) -> Self {
        GenericLabel::new(label).into()
    }
}

for_each_type!(This<'a> in [Label, AnyLabel<'a>, LinkReport, PrivateTlv<'a>] {
    impl<'a> From<This<'a>> for Tlv<'a> {
        #[inline]
        fn from(value: This<'a>) -> Self {
            Self::new(value)
        }
    }
});
