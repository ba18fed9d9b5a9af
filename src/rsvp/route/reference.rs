//! The subobjects that refer to a path which another node keeps: path keys and bypass tunnels.

use core::net::IpAddr;

use crate::rsvp::frame::field::next_address;
use crate::rsvp::object::TunnelId;
use crate::wire::{
    BuildError, Describe, Encode, Fields, ValueError, Writer, described, next, wrong_length,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// Stands for a confidential part of a route (RFC 5553, section 3; RFC 5520). It is its own key.
///
/// It is not the first hop of a Path (`rsvp-ero-path-key-first`).
///
/// ```text
/// | path key 16 | PCE ID 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct PathKey {
    /// The PCE's number for that part.
    pub key: u16,
    /// The path computation element that can expand it.
    pub pce: IpAddr,
}

impl PathKey {
    /// The path `key` of `pce`.
    pub fn new(key: u16, pce: impl Into<IpAddr>) -> Self {
        Self { key, pce: pce.into() }
    }

    #[inline]
    pub(super) fn decode(is_ipv6: bool, contents: &[u8]) -> Result<Self, ValueError> {
        number_and_address(is_ipv6, contents).map(|(key, pce)| Self { key, pce })
    }
}

impl Encode for PathKey {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.key, self.pce))
    }
}

impl Describe for PathKey {
    fn describe(&self, out: &mut impl Fields) {
        out.field("path_key", self.key).field("pce", self.pce);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PathKey {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { key: g.any(), pce: g.any() }
    }
}

/// The bidirectional bypass tunnel that a node has chosen (RFC 8271, section 7.1).
///
/// In a Path's route it follows the node's ID (`rsvp-bypass-no-node-id`), which is the tunnel's
/// source. With that, it is the tunnel's key.
///
/// ```text
/// | tunnel ID 16 | destination 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct BypassAssignment {
    /// The tunnel's number.
    pub tunnel_id: TunnelId,
    /// Where it merges with the LSP.
    pub destination: IpAddr,
}

impl BypassAssignment {
    /// The tunnel `tunnel_id` to `destination`.
    pub fn new(tunnel_id: impl Into<TunnelId>, destination: impl Into<IpAddr>) -> Self {
        Self { tunnel_id: tunnel_id.into(), destination: destination.into() }
    }

    #[inline]
    pub(super) fn decode(is_ipv6: bool, contents: &[u8]) -> Result<Self, ValueError> {
        number_and_address(is_ipv6, contents).map(|(id, address)| Self::new(id, address))
    }
}

impl Encode for BypassAssignment {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.tunnel_id, self.destination))
    }
}

impl Describe for BypassAssignment {
    fn describe(&self, out: &mut impl Fields) {
        out.field("tunnel_id", self.tunnel_id).field("destination", self.destination);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for BypassAssignment {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { tunnel_id: g.any(), destination: g.any() }
    }
}

described!(PathKey, BypassAssignment);

#[inline]
fn number_and_address(is_ipv6: bool, contents: &[u8]) -> Result<(u16, IpAddr), ValueError> {
    let (rest, number) = next(contents)?;
    match next_address(is_ipv6, rest)? {
        ([], address) => Ok((number, address)),
        (rest, _) => Err(wrong_length(contents, contents.len() - rest.len())),
    }
}
