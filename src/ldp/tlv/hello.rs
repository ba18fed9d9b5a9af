//! The TLVs of a Hello.

use core::net::Ipv6Addr;
use core::time::Duration;

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, IpAddress, ValueError, Writer, described, flags,
    one_field, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// The flags of [`HelloParameters`].
    pub struct HelloFlags(u16) {
        /// T: this is a Targeted Hello, not a Link Hello.
        TARGETED = 0x8000, "targeted";
        /// R: the sender asks for Targeted Hellos in return.
        REQUEST_TARGETED = 0x4000, "request_targeted";
        /// G: in a Link Hello, the sender protects sessions by their TTL (RFC 6720).
        GTSM = 0x2000, "gtsm";
    }
}

/// The Common Hello Parameters (RFC 5036, section 3.5.2).
///
/// ```text
/// | hold time 16 | T 1 | R 1 | G 1 | reserved 13 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct HelloParameters {
    /// The hold time in seconds, as sent; see [`effective_hold_time`](Self::effective_hold_time).
    pub hold_secs: u16,
    /// The flags.
    pub flags: HelloFlags,
}

impl HelloParameters {
    /// Parameters with these fields.
    pub const fn new(hold_secs: u16, flags: HelloFlags) -> Self {
        Self { hold_secs, flags }
    }

    /// What the hold time means: 0 is 15 s, or 45 s if targeted, and 0xFFFF is for ever (`None`).
    pub const fn effective_hold_time(&self) -> Option<Duration> {
        Some(Duration::from_secs(match self.hold_secs {
            u16::MAX => return None,
            0 if self.flags.contains(HelloFlags::TARGETED) => 45,
            0 => 15,
            seconds => seconds as u64,
        }))
    }
}

impl Decode<'_> for HelloParameters {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(hold_secs, flags)| Self { hold_secs, flags })
    }
}

impl Encode for HelloParameters {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.hold_secs, self.flags))
    }
}

impl Describe for HelloParameters {
    fn describe(&self, out: &mut impl Fields) {
        self.flags.describe(out.measure("hold_time", self.hold_secs, "s"));
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for HelloParameters {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any())
    }
}

/// The address that the sender opens or accepts the session's connection on (RFC 5036,
/// section 3.5.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TransportAddress<A> {
    /// The address.
    pub address: A,
}

impl<A: IpAddress> TransportAddress<A> {
    /// One that holds `address`.
    pub const fn new(address: A) -> Self {
        Self { address }
    }
}

impl TransportAddress<Ipv6Addr> {
    /// Whether it is global unicast, which an IPv4-mapped, link-local or site-local address is not.
    ///
    /// A unique-local one is accepted on purpose: its scope is global (RFC 4291, section 2.4), and
    /// a network may number its routers from it.
    #[inline]
    pub(crate) const fn is_global(&self) -> bool {
        match self.address.segments() {
            [0, 0, 0, 0, 0, 0xFFFF, ..] => false,
            [0, ..] => self.address.to_bits() > 1,
            [0xFE80..=0xFFFF, ..] => false,
            _ => true,
        }
    }
}

impl<A: IpAddress> Decode<'_> for TransportAddress<A> {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(Self::new)
    }
}

impl<A: IpAddress> Encode for TransportAddress<A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.address)
    }
}

impl<A: IpAddress> Describe for TransportAddress<A> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address.into());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: IpAddress + Generate<'a>> Generate<'a> for TransportAddress<A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any())
    }
}

/// A number that the sender changes with its configuration (RFC 5036, section 3.5.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ConfigurationSequence {
    /// The number.
    pub number: u32,
}

one_field!(ConfigurationSequence.number: u32);

described!(HelloParameters);
described!([A: IpAddress] TransportAddress<A>);
