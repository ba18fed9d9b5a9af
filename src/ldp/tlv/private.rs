//! Vendor-private and experimental TLVs.

use crate::ldp::code::identifier::OwnerId;
use crate::ldp::code::private::{owner_key, require_private};
use crate::ldp::code::tlv_type::TlvType;
use crate::wire::{
    BuildError, Describe, Encode, Fields, Octets, ValueError, Writer, described, next,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A vendor-private (0x3E00 to 0x3EFF) or experimental (0x3F00 to 0x3FFF) TLV (RFC 5036,
/// section 3.6). It is sent with U set, so that other vendors' routers pass over it.
///
/// ```text
/// | Vendor or Experiment ID 32 | data ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PrivateTlv<'a> {
    /// Its type, which means what its owner says.
    pub code: TlvType,
    /// Its Vendor or Experiment ID.
    pub owner: OwnerId,
    /// The bytes after that.
    pub data: &'a [u8],
}

impl<'a> PrivateTlv<'a> {
    #[inline]
    pub(crate) const fn code(&self) -> TlvType {
        self.code
    }

    /// A TLV of `owner`'s type `code`.
    pub const fn new(code: TlvType, owner: OwnerId, data: &'a [u8]) -> Self {
        Self { code, owner, data }
    }

    pub(crate) fn decode(code: TlvType, value: &'a [u8]) -> Result<Self, ValueError> {
        let (data, owner) = next(value)?;
        Ok(Self { code, owner, data })
    }
}

impl Encode for PrivateTlv<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        require_private(self.code.0)?;
        out.put((self.owner, Octets(self.data)))
    }
}

impl Describe for PrivateTlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field(owner_key(self.code.0), self.owner).field("data", Octets(self.data));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PrivateTlv<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(TlvType(g.within(0x3E00..=0x3FFF)), g.any(), g.slice(0..=7))
    }
}

described!(PrivateTlv<'_>);
