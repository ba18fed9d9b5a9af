//! Address families and autonomous system numbers.

use core::net::IpAddr;

use super::{code_points, numbers};

code_points! {
    /// An IANA address family number.
    pub struct AddressFamily(u16) {
        IPV4 = 1, "IPv4";
        IPV6 = 2, "IPv6";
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
