//! Address families and autonomous system numbers.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::code_point::{code_points, numbers};
use super::error::{Cause, ValueError};
use super::parse::Parse;
use super::writer::Encode;

code_points! {
    /// An IANA address family number.
    pub struct AddressFamily(u16) {
        IPV4 = 1, "IPv4";
        IPV6 = 2, "IPv6";
        MT_IPV4 = 29, "MT IPv4";
        MT_IPV6 = 30, "MT IPv6";
    }
}

impl AddressFamily {
    /// The family of `address`.
    #[inline]
    pub const fn of(address: IpAddr) -> Self {
        if address.is_ipv4() { Self::IPV4 } else { Self::IPV6 }
    }
}

numbers! {
    /// A 16-bit autonomous system number, as explicit routes carry it.
    pub struct AsNumber(u16);
}

/// [`Ipv4Addr`] or [`Ipv6Addr`], for an element that has a form for each. Sealed.
pub trait IpAddress: Copy + Eq + Into<IpAddr> + Encode + for<'a> Parse<'a> {}

impl IpAddress for Ipv4Addr {}
impl IpAddress for Ipv6Addr {}

/// The family at the start of `at` is neither IPv4 nor IPv6.
#[inline]
pub(crate) fn unsupported_family(at: &[u8], family: AddressFamily) -> ValueError {
    ValueError::new(at, Cause::UnsupportedFamily { found: family })
}

numbers! {
    /// The 8 bytes that tell one VPN's addresses from another's.
    pub struct RouteDistinguisher(u64);
}
