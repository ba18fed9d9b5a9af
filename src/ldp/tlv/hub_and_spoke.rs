//! The capability for hub-and-spoke multipoint LSPs.

use super::capability::{Announcement, CapabilityState};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Octets, ValueError, Writer, described, next,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The sender sets up hub-and-spoke multipoint LSPs (RFC 7140, section 3.1).
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct HsmpCapability<'a> {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
    /// Whatever follows, since a length of 1 is only recommended.
    excess: &'a [u8],
}

impl<'a> HsmpCapability<'a> {
    /// Announces the capability or, in a Capability message, withdraws it.
    #[inline]
    pub const fn new(announced: bool) -> Self {
        Self { announced, state: CapabilityState::NEW, excess: &[] }
    }
}

impl Announcement for HsmpCapability<'_> {
    #[inline]
    fn imply(&mut self) {
        self.state.imply(&mut self.announced);
    }
}

impl<'a> Decode<'a> for HsmpCapability<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (excess, first) = next(value)?;
        let (announced, state) = CapabilityState::split(first);
        Ok(Self { announced, state, excess })
    }
}

impl Encode for HsmpCapability<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.state.byte(self.announced), Octets(self.excess)))
    }
}

impl Describe for HsmpCapability<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.state.describe(self.announced, out);
        out.optional("excess", (!self.excess.is_empty()).then_some(Octets(self.excess)));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for HsmpCapability<'a> {
    #[inline]
    fn generate(_: &mut Generator<'a, '_>) -> Self {
        Self::new(true)
    }
}

described!(HsmpCapability<'_>);
