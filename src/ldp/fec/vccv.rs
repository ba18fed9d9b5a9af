//! How a pseudowire's connectivity is verified.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, flags, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// The control channels on which a router can receive VCCV (RFC 5085, section 8.1.1).
    pub struct VccvChannels(u8) {
        /// Type 1: a control word that starts with the bits 0001.
        CONTROL_WORD = 0x01, "control_word";
        /// Type 2: the Router Alert label.
        ROUTER_ALERT = 0x02, "router_alert";
        /// Type 3: a pseudowire label with a TTL of 1.
        TTL_EXPIRY = 0x04, "ttl_expiry";
        /// Type 4: the GAL after the pseudowire label, in place of a control word (RFC 7708).
        GAL = 0x08, "gal";
    }

    /// The connectivity checks that a router can receive (RFC 5085, section 8.1.2).
    pub struct VccvChecks(u8) {
        /// ICMP ping.
        ICMP_PING = 0x01, "icmp_ping";
        /// LSP ping.
        LSP_PING = 0x02, "lsp_ping";
        /// BFD in IP and UDP, to detect faults (RFC 5885, section 3.3).
        BFD_UDP = 0x04, "bfd_udp";
        /// BFD in IP and UDP, to detect faults and to signal status.
        BFD_UDP_STATUS = 0x08, "bfd_udp_status";
        /// BFD straight after the associated channel header, to detect faults.
        BFD_ACH = 0x10, "bfd_ach";
        /// BFD straight after the associated channel header, to detect faults and to signal status.
        BFD_ACH_STATUS = 0x20, "bfd_ach_status";
        /// Seamless BFD in IP and UDP, to detect faults (RFC 7885).
        SEAMLESS_BFD_UDP = 0x40, "seamless_bfd_udp";
        /// Seamless BFD straight after the associated channel header, to detect faults.
        SEAMLESS_BFD_ACH = 0x80, "seamless_bfd_ach";
    }
}

/// How the sender can verify the pseudowire's connectivity (RFC 5085, section 5.3.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Vccv {
    /// The CC types.
    pub channels: VccvChannels,
    /// The CV types.
    pub checks: VccvChecks,
}

impl Vccv {
    /// These `checks` over these `channels`.
    pub const fn new(channels: VccvChannels, checks: VccvChecks) -> Self {
        Self { channels, checks }
    }
}

impl Decode<'_> for Vccv {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(channels, checks)| Self { channels, checks })
    }
}

impl Encode for Vccv {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.channels, self.checks))
    }
}

impl Describe for Vccv {
    fn describe(&self, out: &mut impl Fields) {
        out.nested("channels", &self.channels).nested("checks", &self.checks);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Vccv {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        // RFC 7708, section 6.
        let rival = g.one_of([VccvChannels::GAL, VccvChannels::CONTROL_WORD]);
        Self::new(g.any::<VccvChannels>() - rival, g.any())
    }
}

described!(Vccv);
