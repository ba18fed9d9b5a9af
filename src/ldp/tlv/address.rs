//! The Address List TLV.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use crate::ldp::code::fec_type::is_assigned_family;
use crate::wire::{
    AddressFamily, BuildError, Decode, Describe, Encode, Fields, List, Sequence, Unknown,
    ValueError, Writer, described, next, unsupported_family,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// Interface addresses of one family (RFC 5036, section 3.4.3).
///
/// ```text
/// | address family 16 | addresses ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AddressList<'a> {
    /// IPv4 addresses.
    Ipv4(List<'a, Ipv4Addr>),
    /// IPv6 addresses.
    Ipv6(List<'a, Ipv6Addr>),
    /// The addresses of another family. Only an assigned one decodes.
    Unknown(Unknown<'a, AddressFamily>),
}

impl<'a> AddressList<'a> {
    /// A list of IPv4 `addresses`.
    pub const fn ipv4(addresses: &'a [Ipv4Addr]) -> Self {
        Self::Ipv4(List::new(addresses))
    }

    /// A list of IPv6 `addresses`.
    pub const fn ipv6(addresses: &'a [Ipv6Addr]) -> Self {
        Self::Ipv6(List::new(addresses))
    }

    /// Their family.
    pub const fn family(&self) -> AddressFamily {
        match self {
            Self::Ipv4(_) => AddressFamily::IPV4,
            Self::Ipv6(_) => AddressFamily::IPV6,
            Self::Unknown(unknown) => unknown.code,
        }
    }

    /// The addresses, if they are IPv4 or IPv6.
    pub fn iter(&self) -> impl Iterator<Item = IpAddr> + Clone + use<'a> {
        let (ipv4, ipv6) = match *self {
            Self::Ipv4(list) => (list, List::default()),
            Self::Ipv6(list) => (List::default(), list),
            Self::Unknown(_) => (List::default(), List::default()),
        };
        ipv4.iter().map(IpAddr::V4).chain(ipv6.iter().map(IpAddr::V6))
    }
}

impl<'a> Decode<'a> for AddressList<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        match next(value)? {
            (rest, AddressFamily::IPV4) => List::decode(rest).map(Self::Ipv4),
            (rest, AddressFamily::IPV6) => List::decode(rest).map(Self::Ipv6),
            (rest, family) if is_assigned_family(family) => {
                Ok(Self::Unknown(Unknown::new(family, rest)))
            }
            (_, family) => Err(unsupported_family(value, family)),
        }
    }
}

impl Encode for AddressList<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::Ipv4(addresses) => out.put((AddressFamily::IPV4, addresses)),
            Self::Ipv6(addresses) => out.put((AddressFamily::IPV6, addresses)),
            Self::Unknown(unknown) => out.put((unknown.code, unknown)),
        }
    }
}

impl Describe for AddressList<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("family", self.family());
        match self {
            Self::Unknown(unknown) => unknown.describe(out),
            _ => _ = out.bare("addresses", Sequence(self.iter())),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for AddressList<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() { Self::Ipv6(g.list(1..=3)) } else { Self::Ipv4(g.list(1..=5)) }
    }
}

described!(AddressList<'_>);
