//! A TLV's header: its U and F bits, its type and its length.

use core::fmt;

use super::private::private_name;
use super::table::TlvKind;
use super::{ErHopType, TrafficParameterType};
use crate::wire::*;

newtype! {
    /// The 14-bit type of a TLV, without its U and F bits.
    ///
    /// The constants and names are those of the default dialect; see
    /// [`Dialect::tlv_type`](crate::ldp::Dialect::tlv_type) for the others.
    pub struct TlvType(u16)
}

impl TlvType {
    /// The largest type that 14 bits hold.
    pub(crate) const MAX: u16 = 0x3FFF;

    /// Its name, if this crate knows one.
    pub fn name(self) -> Option<&'static str> {
        TlvKind::of(self).map(TlvKind::name).or(self.private_name())
    }

    pub(crate) const fn private_name(self) -> Option<&'static str> {
        private_name(self.0)
    }

    /// Its name, if it is a type that only appears inside another TLV.
    pub(crate) fn nested_name(self) -> Option<&'static str> {
        ErHopType(self.0).name().or(TrafficParameterType(self.0).name())
    }
}

impl fmt::Display for TlvType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#06x}", self.0)
    }
}

/// A TLV's U and F bits: what a receiver does if it does not know the type (RFC 5036, section 3.3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct TlvBits(u8);

impl TlvBits {
    /// Refuse the whole message.
    pub const NONE: Self = Self::new(false, false);
    /// Pass over the TLV, and do not forward it.
    pub const U: Self = Self::new(true, false);
    /// Pass over the TLV, and forward it with its message.
    pub const UF: Self = Self::new(true, true);

    /// These two bits.
    #[inline]
    pub const fn new(u: bool, f: bool) -> Self {
        Self((u as u8) << 1 | f as u8)
    }

    /// The unknown TLV bit.
    #[inline]
    pub const fn u(self) -> bool {
        self.0 & 2 != 0
    }

    /// The forward unknown TLV bit.
    #[inline]
    pub const fn f(self) -> bool {
        self.0 & 1 != 0
    }
}

/// A TLV's first 16 bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct TlvHeader(u16);

impl TlvHeader {
    #[inline(always)]
    pub(crate) const fn tlv_type(self) -> TlvType {
        TlvType(self.0 & TlvType::MAX)
    }

    #[inline(always)]
    pub(crate) const fn bits(self) -> TlvBits {
        TlvBits(self.0.to_be_bytes()[0] >> 6)
    }
}

/// Reads a TLV's header and its value, at the top of a message or nested in another TLV.
#[inline(always)]
pub(crate) fn split_tlv(input: &[u8]) -> Parsed<'_, (TlvHeader, &[u8])> {
    let (rest, [a, b, c, d]) = next(input)?;
    let (word, length) = (u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d]));
    let needed = 4 + usize::from(length);
    let (rest, value) = take(rest, length.into()).map_err(|_| truncated(input, needed))?;
    Ok((rest, (TlvHeader(word), value)))
}

/// Writes a TLV's header and its `value`, at the top of a message or nested in another TLV.
#[inline(always)]
pub(crate) fn write_tlv(
    out: &mut Writer<'_>,
    tlv_type: TlvType,
    bits: TlvBits,
    value: impl Encode,
) -> Result<(), BuildError> {
    out.put(u16::from(bits.0) << 14 | fit("a TLV type", tlv_type.0, TlvType::MAX)?)?;
    out.put_with_length::<2>("a TLV's length", 0, value)
}
