//! INTEGRITY: a message's keyed digest.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Octets, ValueError, Writer, described, flags,
    next,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The INTEGRITY object (RFC 2747, section 2.1). This crate neither computes nor verifies a digest.
///
/// ```text
/// | flags 8 | reserved 8 | key ID 48 | sequence number 64 | digest ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Integrity<'a> {
    /// Its flags.
    pub flags: IntegrityFlags,
    /// Names the sender's key.
    pub key_id: [u8; 6],
    /// Grows with each message, so that none can be replayed.
    pub sequence_number: u64,
    /// The keyed digest, a multiple of 4 bytes.
    pub digest: &'a [u8],
    reserved: u8,
}

flags! {
    /// The flags of an [`Integrity`] object.
    pub struct IntegrityFlags(u8) {
        /// The sender answers integrity challenges. It is bit 0 in the RFC's figure, the highest.
        HANDSHAKE = 0x80, "handshake";
    }
}

impl<'a> Integrity<'a> {
    /// An object with no flags.
    pub const fn new(key_id: [u8; 6], sequence_number: u64, digest: &'a [u8]) -> Self {
        Self { flags: IntegrityFlags::empty(), key_id, sequence_number, digest, reserved: 0 }
    }
}

impl<'a> Decode<'a> for Integrity<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (digest, (flags, reserved, key_id, sequence_number)) = next(value)?;
        Ok(Self { flags, key_id, sequence_number, digest, reserved })
    }
}

impl Encode for Integrity<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.flags, self.reserved, self.key_id, self.sequence_number, Octets(self.digest)))
    }
}

impl Describe for Integrity<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("key_id", Octets(&self.key_id)).field("sequence_number", self.sequence_number);
        out.field("digest", Octets(self.digest)).nested("flags", &self.flags);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Integrity<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { flags: g.any(), ..Self::new(g.any(), g.any(), g.slice(16..=16)) }
    }
}

described!(Integrity<'_>);
