//! The Multi-Topology capability.

use super::capability::{Announcement, CapabilityState};
use crate::ldp::fec::FecElement;
#[cfg(feature = "arbitrary")]
use crate::ldp::fec::{TopologyId, TypedWildcardFec};
#[cfg(feature = "arbitrary")]
use crate::wire::AddressFamily;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, described, next,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The sender takes [prefixes in topologies](crate::ldp::fec::MtPrefixFec) (RFC 7307, section 3.5.1).
///
/// ```text
/// | S 1 | reserved 7 | typed wildcard FEC elements ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct MultiTopologyCapability<'a> {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
    /// A [typed wildcard](crate::ldp::fec::TypedWildcardFec::topology) of any topology, for each family.
    pub wildcards: List<'a, FecElement<'a>>,
}

impl<'a> MultiTopologyCapability<'a> {
    /// Announces the capability or, in a Capability message, withdraws it.
    #[inline]
    pub const fn new(announced: bool, wildcards: &'a [FecElement<'a>]) -> Self {
        Self { announced, state: CapabilityState::NEW, wildcards: List::new(wildcards) }
    }
}

impl Announcement for MultiTopologyCapability<'_> {
    #[inline]
    fn imply(&mut self) {
        self.state.imply(&mut self.announced);
    }
}

impl<'a> Decode<'a> for MultiTopologyCapability<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, first) = next(value)?;
        let (announced, state) = CapabilityState::split(first);
        Ok(Self { announced, state, wildcards: List::decode(rest)? })
    }
}

impl Encode for MultiTopologyCapability<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.state.byte(self.announced), self.wildcards))
    }
}

impl Describe for MultiTopologyCapability<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.state.describe(self.announced, out);
        out.children("wildcards", self.wildcards.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MultiTopologyCapability<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let [ipv4, ipv6] = [AddressFamily::MT_IPV4, AddressFamily::MT_IPV6]
            .map(|family| TypedWildcardFec::topology(family, TopologyId::WILDCARD).into());
        let wildcards = g.one_of::<&[_], 3>([&[ipv4], &[ipv6], &[ipv4, ipv6]]).to_vec();
        Self::new(true, g.keep(&wildcards))
    }
}

described!(MultiTopologyCapability<'_>);
