//! The TLVs of pseudowires and VPLS.

use core::fmt;

use super::shapes::lists;
use crate::ldp::fec::{InterfaceParameter, PwGroupId};
use crate::wire::*;

flags! {
    /// A pseudowire's faults, and its role among redundant ones (RFC 8077, section 6.3.2, and
    /// RFC 6870). With no flag set, it is forwarding.
    pub struct PwStatus(u32) {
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

single_fields! {
    /// The group of a FEC 129 pseudowire (RFC 8077, section 6.2.2.2).
    pub struct PwGroup {
        /// Its ID.
        pub group_id: PwGroupId,
    }
}

lists! {
    /// The interface parameters of a FEC 129 pseudowire (RFC 8077, section 6.2.2.1).
    pub struct PwInterfaceParameters<'a> {
        /// The parameters. A receiver ignores those that it does not know.
        pub parameters: List<'a, InterfaceParameter<'a>>,
    }

    /// The addresses that a VPLS is to unlearn (RFC 4762, section 6.2.1).
    ///
    /// It goes in an Address Withdraw, after an empty Address List and the FEC of the VPLS.
    pub struct MacList<'a> {
        /// The addresses. None means all but those that were learnt from the sender.
        pub addresses: List<'a, MacAddress>,
    }
}

impl PwInterfaceParameters<'_> {
    /// The interface MTU among them.
    pub fn mtu(&self) -> Option<u16> {
        self.parameters.iter().find_map(InterfaceParameter::mtu)
    }
}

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
