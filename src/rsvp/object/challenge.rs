//! CHALLENGE: the cookie of an integrity handshake.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Octets, ValueError, Writer, described, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The CHALLENGE object (RFC 2747, section 4.3).
///
/// ```text
/// | reserved 16 | key ID 48 | cookie 64 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Challenge {
    /// Names the key that is to sign the response.
    pub key_id: [u8; 6],
    /// What the response returns. Nobody else may be able to guess it.
    pub cookie: u64,
    reserved: u16,
}

impl Challenge {
    /// A challenge to the holder of the key `key_id`.
    #[inline]
    pub const fn new(key_id: [u8; 6], cookie: u64) -> Self {
        Self { key_id, cookie, reserved: 0 }
    }
}

impl Decode<'_> for Challenge {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(reserved, key_id, cookie)| Self { key_id, cookie, reserved })
    }
}

impl Encode for Challenge {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.reserved, self.key_id, self.cookie))
    }
}

impl Describe for Challenge {
    fn describe(&self, out: &mut impl Fields) {
        out.field("key_id", Octets(&self.key_id)).field("cookie", self.cookie);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Challenge {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any())
    }
}

described!(Challenge);
