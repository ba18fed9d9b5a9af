//! The session and the sender of a flow whose ports IPsec hides (RFC 2207).

use core::net::IpAddr;

use super::session::SessionFlags;
use crate::wire::{Describe, Fields, described};

/// A flow of ESP or AH: the GPI form of SESSION (RFC 2207, section 3.1).
///
/// ```text
/// | destination 32 or 128 | protocol 8 | flags 8 | virtual port 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct IpsecSession {
    /// Its unicast or multicast destination.
    pub destination: IpAddr,
    /// Its IP protocol: 50 for ESP, 51 for AH.
    pub protocol: u8,
    /// Its flags.
    pub flags: SessionFlags,
    /// What tells it from other sessions to that destination. No packet has it, and it is not 0
    /// (`rsvp-ipsec-port-zero`).
    pub virtual_port: u16,
}

impl IpsecSession {
    /// A flow with no flags.
    pub fn new(destination: impl Into<IpAddr>, protocol: u8, virtual_port: u16) -> Self {
        let (destination, flags) = (destination.into(), SessionFlags::empty());
        Self { destination, protocol, flags, virtual_port }
    }
}

impl Describe for IpsecSession {
    fn describe(&self, out: &mut impl Fields) {
        out.field("destination", self.destination).field("protocol", self.protocol);
        out.field("virtual_port", self.virtual_port).nested("flags", &self.flags);
    }
}

/// The source of an [`IpsecSession`] (RFC 2207, section 3.2).
///
/// ```text
/// | address 32 or 128 | generalized port identifier 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct IpsecSender {
    /// Its address.
    pub address: IpAddr,
    /// The generalized port identifier, which for IPsec is the security parameter index.
    pub spi: u32,
}

impl IpsecSender {
    /// The sender at `address` whose packets have `spi`.
    pub fn new(address: impl Into<IpAddr>, spi: u32) -> Self {
        Self { address: address.into(), spi }
    }
}

impl Describe for IpsecSender {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address).field("spi", self.spi);
    }
}

described!(IpsecSession, IpsecSender);
