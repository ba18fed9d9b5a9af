//! A decoded TLV, and finding TLVs by their Rust type.

use super::PrivateTlv;
use super::encode::{TlvWriter, WriteTlvs, default_bits};
use crate::ldp::dialect::TlvDialect;
use crate::ldp::{EncodeTlvs, MessageType, TlvBits, TlvType, TlvValue};
use crate::wire::*;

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

impl EncodeTlvs for Tlv<'_> {}

impl WriteTlvs for Tlv<'_> {
    fn write_tlvs(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        let tlv_type = match self.value.kind() {
            Some(kind) => out.dialect.tlvs.wire_type(kind),
            None => Some(self.value.code()),
        };
        out.put(tlv_type, self.bits, self.value.facts(), self.value)
    }
}

impl EncodeTlvs for PrivateTlv<'_> {}

impl WriteTlvs for PrivateTlv<'_> {
    fn write_tlvs(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        Tlv::new(*self).write_tlvs(out)
    }
}

impl Describe for Tlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let name = match self.value {
            TlvValue::Private(private) => private.code.private_name(),
            value => value.kind().map(|kind| kind.name()),
        };
        describe_tlv_header(out, self.tlv_type(), name, self.bits);
        match &self.value {
            TlvValue::Unknown(unknown) => unknown.describe(out),
            value => _ = out.nested("value", value),
        }
    }
}

pub(crate) fn describe_tlv_header(
    out: &mut impl Fields,
    tlv_type: TlvType,
    name: Option<&'static str>,
    bits: TlvBits,
) {
    let marks = match (bits.u(), bits.f()) {
        (false, false) => "",
        (true, false) => " (U)",
        (false, true) => " (F)",
        (true, true) => " (U, F)",
    };
    match name {
        Some(name) => out.heading(format_args!("{name}{marks}")),
        None => out.heading(format_args!("type {tlv_type}{marks}")),
    };
    out.data("type", tlv_type)
        .data("name", name.unwrap_or("Unknown"))
        .data("u", bits.u())
        .data("f", bits.f());
}

impl<'a> TlvValue<'a> {
    /// Decodes the `value` of a TLV that arrived as `tlv_type`.
    pub(crate) fn decode(
        tlv_type: TlvType,
        value: &'a [u8],
        dialect: &TlvDialect,
    ) -> Result<Self, ValueError> {
        match dialect.kind(tlv_type) {
            Some(kind) => Self::decode_kind(kind, value),
            None if tlv_type.private_name().is_some() => {
                PrivateTlv::decode(tlv_type, value).map(Self::Private)
            }
            None => Ok(Unknown::new(tlv_type, value).into()),
        }
    }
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

described!(Tlv<'_>, TlvValue<'_>);

/// One of this crate's own TLVs, or [`AnyLabel`](super::AnyLabel): what
/// [`Tlvs::get`](crate::ldp::Tlvs::get) can look for. Sealed.
pub trait TypedTlv<'a>: EncodeTlvs + Into<TlvValue<'a>> + FindTlv<'a> {}

/// How a [`TypedTlv`] is told from other TLVs.
pub trait FindTlv<'a>: Sized {
    /// What to call it when it is missing.
    const NAME: &'static str;

    /// Decodes `value`, if `tlv_type` is its type in `dialect`.
    fn read(
        tlv_type: TlvType,
        value: &'a [u8],
        dialect: &TlvDialect,
    ) -> Option<Result<Self, ValueError>>;

    /// Itself, if `value` is one.
    fn from_value(value: &TlvValue<'a>) -> Option<Self>;

    /// The bits that it is sent with in a message of this type.
    fn default_bits(&self, message_type: MessageType) -> TlvBits;

    /// Whether it has an empty hop or label.
    fn withholds(&self) -> bool;
}
