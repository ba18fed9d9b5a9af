//! A TLV's type, and its U and F bits.

use core::fmt;

use super::private::private_name;
use crate::wire::{BuildError, fit, newtype};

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

    pub(crate) const fn private_name(self) -> Option<&'static str> {
        private_name(self.0)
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
pub struct TlvHeader(pub(crate) u16);

impl TlvHeader {
    #[inline(always)]
    pub(crate) fn new(tlv_type: TlvType, bits: TlvBits) -> Result<Self, BuildError> {
        Ok(Self(u16::from(bits.0) << 14 | fit("a TLV type", tlv_type.0, TlvType::MAX)?))
    }

    #[inline(always)]
    pub(crate) const fn tlv_type(self) -> TlvType {
        TlvType(self.0 & TlvType::MAX)
    }

    #[inline(always)]
    pub(crate) const fn bits(self) -> TlvBits {
        TlvBits(self.0.to_be_bytes()[0] >> 6)
    }
}
