//! The sessions and the sender of a reservation that carries many others (RFC 3175; RFC 6016).

use core::net::IpAddr;

use super::dclass::Dscp;
use super::session::SessionFlags;
use crate::wire::diffserv::PhbId;
use crate::wire::{BuildError, Describe, Fields, Writer, described};

/// All the flows of one DSCP that leave a region by one router (RFC 3175, section 3.3).
///
/// ```text
/// | destination 32 or 128 | reserved 8 | flags 8 | reserved 10 | DSCP 6 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AggregateSession {
    /// The deaggregator, or the flows' multicast address.
    pub destination: IpAddr,
    /// Its flags.
    pub flags: SessionFlags,
    /// What its packets are marked with; the lowest, if there are several.
    pub dscp: Dscp,
    reserved: [u8; 3],
}

impl AggregateSession {
    /// An aggregate with no flags.
    pub fn new(destination: impl Into<IpAddr>, dscp: impl Into<Dscp>) -> Self {
        let (destination, flags) = (destination.into(), SessionFlags::empty());
        Self { destination, flags, dscp: dscp.into(), reserved: [0; 3] }
    }

    #[inline]
    pub(super) fn from_fields(
        (destination, (first, flags, second, last)): (IpAddr, (u8, SessionFlags, u8, u8)),
    ) -> Self {
        let reserved = [first, second, last & !Dscp::MAX];
        Self { destination, flags, dscp: Dscp(last & Dscp::MAX), reserved }
    }

    #[inline]
    pub(super) fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let [first, second, last] = self.reserved;
        out.put((self.destination, first, self.flags, second, last | self.dscp.checked()?))
    }
}

impl Describe for AggregateSession {
    fn describe(&self, out: &mut impl Fields) {
        out.field("destination", self.destination).field("dscp", self.dscp);
        out.nested("flags", &self.flags);
    }
}

/// One of several aggregates of one behaviour between two routers. This crate has it only
/// [in a VPN](super::InVpn) (RFC 6016, section 8.5).
///
/// ```text
/// | destination 32 or 128 | reserved 8 | flags 8 | PHB ID 16 |
/// | reserved 16 | virtual port 16 | extended virtual port 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct GenericAggregateSession {
    /// The deaggregator.
    pub destination: IpAddr,
    /// Its flags.
    pub flags: SessionFlags,
    /// How its packets are forwarded.
    pub phb: PhbId,
    /// What tells it from the others.
    pub virtual_port: u16,
    /// More of that.
    pub extended_virtual_port: u32,
    reserved: [u8; 3],
}

type GenericFields = (u8, SessionFlags, PhbId, [u8; 2], u16, u32);

impl GenericAggregateSession {
    /// An aggregate with no flags.
    pub fn new(
        destination: impl Into<IpAddr>,
        phb: PhbId,
        virtual_port: u16,
        extended_virtual_port: u32,
    ) -> Self {
        let (destination, flags) = (destination.into(), SessionFlags::empty());
        Self { destination, flags, phb, virtual_port, extended_virtual_port, reserved: [0; 3] }
    }

    #[inline]
    pub(super) fn from_fields((destination, fields): (IpAddr, GenericFields)) -> Self {
        let (first, flags, phb, [second, third], virtual_port, extended_virtual_port) = fields;
        let reserved = [first, second, third];
        Self { destination, flags, phb, virtual_port, extended_virtual_port, reserved }
    }

    #[inline]
    pub(super) fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let [first, others @ ..] = self.reserved;
        out.put((self.destination, first, self.flags, self.phb))?;
        out.put((others, self.virtual_port, self.extended_virtual_port))
    }
}

impl Describe for GenericAggregateSession {
    fn describe(&self, out: &mut impl Fields) {
        out.field("destination", self.destination).field("phb", self.phb);
        out.field("virtual_port", self.virtual_port)
            .field("extended_virtual_port", self.extended_virtual_port)
            .nested("flags", &self.flags);
    }
}

/// The router where an aggregate starts (RFC 3175, section 3.4).
///
/// ```text
/// | address 32 or 128 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AggregateSender {
    /// Its address.
    pub address: IpAddr,
}

impl AggregateSender {
    /// The aggregator at `address`.
    pub fn new(address: impl Into<IpAddr>) -> Self {
        Self { address: address.into() }
    }

    #[inline]
    pub(super) const fn from_fields((address, []): (IpAddr, [u8; 0])) -> Self {
        Self { address }
    }
}

impl Describe for AggregateSender {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address);
    }
}

described!(AggregateSession, GenericAggregateSession, AggregateSender);
