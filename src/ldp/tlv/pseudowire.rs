//! The TLVs of pseudowires and VPLS.

use core::fmt;

use super::capability::{Announcement, CapabilityState};
use crate::ldp::fec::{InterfaceParameter, PwGroupId};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, ValueError, Writer, described, flags,
    one_field, serialized_as_text, whole, wire_field,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// A pseudowire's faults, and its role among redundant ones (RFC 8077, section 6.3.2, and
    /// RFC 6870). With no flag set, it is forwarding.
    pub struct PwStatus(u32) or "forwarding" {
        /// It is not forwarding, for a reason that no other flag gives.
        NOT_FORWARDING = 0x01, "not_forwarding";
        /// The attachment circuit cannot receive.
        ATTACHMENT_RECEIVE_FAULT = 0x02, "attachment_receive_fault";
        /// The attachment circuit cannot transmit.
        ATTACHMENT_TRANSMIT_FAULT = 0x04, "attachment_transmit_fault";
        /// The side that faces the packet network cannot receive.
        NETWORK_RECEIVE_FAULT = 0x08, "network_receive_fault";
        /// The side that faces the packet network cannot transmit.
        NETWORK_TRANSMIT_FAULT = 0x10, "network_transmit_fault";
        /// It is on standby, not active.
        STANDBY = 0x20, "standby";
        /// The sender asks to switch over to it.
        REQUEST_SWITCHOVER = 0x40, "request_switchover";
    }
}

impl Decode<'_> for PwStatus {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value)
    }
}

/// The group of a FEC 129 pseudowire (RFC 8077, section 6.2.2.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PwGroup {
    /// Its ID.
    pub group_id: PwGroupId,
}

one_field!(PwGroup.group_id: PwGroupId);

/// The interface parameters of a FEC 129 pseudowire (RFC 8077, section 6.2.2.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PwInterfaceParameters<'a> {
    /// The parameters. A receiver ignores those that it does not know.
    pub parameters: List<'a, InterfaceParameter<'a>>,
}

impl<'a> PwInterfaceParameters<'a> {
    /// One that holds `parameters`.
    #[inline]
    pub fn new(parameters: impl Into<List<'a, InterfaceParameter<'a>>>) -> Self {
        Self { parameters: parameters.into() }
    }
}

impl<'a> Decode<'a> for PwInterfaceParameters<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|parameters| Self { parameters })
    }
}

impl Encode for PwInterfaceParameters<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.parameters)
    }
}

impl Describe for PwInterfaceParameters<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("parameters", self.parameters.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PwInterfaceParameters<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { parameters: g.list(1..=3) }
    }
}

described!(PwInterfaceParameters<'_>);

/// The addresses that a VPLS is to unlearn (RFC 4762, section 6.2.1).
///
/// It goes in an Address Withdraw, after an empty Address List and the FEC of the VPLS.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MacList<'a> {
    /// The addresses. None means all but those that were learnt from the sender.
    pub addresses: List<'a, MacAddress>,
}

impl<'a> MacList<'a> {
    /// One that holds `addresses`.
    #[inline]
    pub fn new(addresses: impl Into<List<'a, MacAddress>>) -> Self {
        Self { addresses: addresses.into() }
    }
}

impl<'a> Decode<'a> for MacList<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|addresses| Self { addresses })
    }
}

impl Encode for MacList<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.addresses)
    }
}

impl Describe for MacList<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("addresses", self.addresses.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MacList<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { addresses: g.list(1..=3) }
    }
}

described!(MacList<'_>);

impl PwInterfaceParameters<'_> {
    /// The interface MTU among them.
    pub fn mtu(&self) -> Option<u16> {
        self.parameters.iter().find_map(InterfaceParameter::mtu)
    }
}

/// The sender sets up point-to-multipoint pseudowires (RFC 8338, section 4).
///
/// ```text
/// | S 1 | reserved 15 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct P2mpPwCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
    reserved: u8,
}

impl P2mpPwCapability {
    /// Announces the capability or, in a Capability message, withdraws it.
    #[inline]
    pub const fn new(announced: bool) -> Self {
        Self { announced, state: CapabilityState::NEW, reserved: 0 }
    }
}

impl Announcement for P2mpPwCapability {
    #[inline]
    fn imply(&mut self) {
        self.state.imply(&mut self.announced);
    }
}

impl Decode<'_> for P2mpPwCapability {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (first, reserved) = whole(value)?;
        let (announced, state) = CapabilityState::split(first);
        Ok(Self { announced, state, reserved })
    }
}

impl Encode for P2mpPwCapability {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.state.byte(self.announced), self.reserved))
    }
}

impl Describe for P2mpPwCapability {
    fn describe(&self, out: &mut impl Fields) {
        self.state.describe(self.announced, out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for P2mpPwCapability {
    #[inline]
    fn generate(_: &mut Generator<'a, '_>) -> Self {
        Self::new(true)
    }
}

described!(P2mpPwCapability);

/// An IEEE 802 address.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MacAddress(pub [u8; 6]);

wire_field!(MacAddress([u8; 6]));
serialized_as_text!(MacAddress);

impl fmt::Display for MacAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [first, others @ ..] = self.0;
        write!(f, "{first:02x}")?;
        others.iter().try_for_each(|byte| write!(f, ":{byte:02x}"))
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MacAddress {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self(g.any())
    }
}
