//! A FEC element's type, and which types and address families exist.

use core::fmt;

use crate::wire::{AddressFamily, newtype};

newtype! {
    /// The type of a FEC element.
    pub struct FecType(u8)
}

impl FecType {
    /// Whether IANA has assigned it, or keeps it for private use.
    pub(crate) const fn is_assigned(self) -> bool {
        matches!(self.0, 1..=10 | 128..=132 | 192..)
    }
}

/// Whether `family` is in one of the two ranges that IANA assigns from.
pub(crate) const fn is_assigned_family(family: AddressFamily) -> bool {
    matches!(family.0, 1..=31 | 16384..=16400)
}

/// Whether `family` is IPv4 or IPv6, which every element with an address decodes.
#[inline]
pub(crate) const fn is_ip_family(family: AddressFamily) -> bool {
    matches!(family, AddressFamily::IPV4 | AddressFamily::IPV6)
}

impl fmt::Display for FecType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
