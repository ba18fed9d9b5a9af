//! The protection that an LSP asks of its links.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, fit, flags, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const SECONDARY: u32 = 0x8000_0000;
const LINK_FLAGS: u8 = 0x3F;

/// An LSP's role, and the link protection that it needs (RFC 3471, section 7).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct Protection {
    /// Whether the LSP is a backup, whose resources others may use until it is needed.
    pub secondary: bool,
    /// The kinds of link that will do. Empty means any.
    pub link_flags: LinkProtection,
    reserved: u32,
}

impl Protection {
    /// A primary LSP over links of these kinds.
    pub const fn new(link_flags: LinkProtection) -> Self {
        Self { secondary: false, link_flags, reserved: 0 }
    }
}

impl Decode<'_> for Protection {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let word: u32 = whole(value)?;
        let [.., last] = word.to_be_bytes();
        Ok(Self {
            secondary: word & SECONDARY != 0,
            link_flags: LinkProtection::from_bits_retain(last & LINK_FLAGS),
            reserved: word & !(SECONDARY | u32::from(LINK_FLAGS)),
        })
    }
}

impl Encode for Protection {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let link_flags = fit("the link flags", self.link_flags.bits(), LINK_FLAGS)?;
        let secondary = if self.secondary { SECONDARY } else { 0 };
        out.put(secondary | self.reserved | u32::from(link_flags))
    }
}

impl Describe for Protection {
    fn describe(&self, out: &mut impl Fields) {
        out.flag("secondary", self.secondary).nested("link_flags", &self.link_flags);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Protection {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { secondary: g.any(), ..Self::new(g.any()) }
    }
}

described!(Protection);

flags! {
    /// Kinds of link protection, in 6 bits (RFC 3471, section 7.1).
    pub struct LinkProtection(u8) {
        /// More reliable than dedicated 1+1.
        ENHANCED = 0x20, "enhanced";
        /// Dedicated 1+1.
        DEDICATED_1_PLUS_1 = 0x10, "dedicated_1_plus_1";
        /// Dedicated 1:1.
        DEDICATED_1_TO_1 = 0x08, "dedicated_1_to_1";
        /// Shared, such as 1:N.
        SHARED = 0x04, "shared";
        /// None.
        UNPROTECTED = 0x02, "unprotected";
        /// A link that protects others, and is taken away when they fail.
        EXTRA_TRAFFIC = 0x01, "extra_traffic";
    }
}
