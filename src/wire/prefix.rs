//! IP prefixes.

use core::fmt;
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use core::str::FromStr;

use super::{AddressFamily, BuildError, ValueError, invalid, serialized_as_text};

/// An IPv4 or IPv6 prefix, with any host bits that it came with.
///
/// ```
/// use mpls_wire::Prefix;
///
/// let prefix: Prefix = "192.0.2.9/31".parse()?;
/// assert_eq!(prefix.network().to_string(), "192.0.2.8/31");
/// assert!(prefix.contains([192, 0, 2, 8].into()));
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prefix {
    address: IpAddr,
    length: u8,
}

impl Prefix {
    /// The first `length` bits of `address`.
    ///
    /// # Errors
    /// If the address has fewer bits than that.
    #[inline]
    pub fn new(address: impl Into<IpAddr>, length: u8) -> Result<Self, BuildError> {
        let host = Self::host(address);
        Ok(Self { length: super::fit("a prefix length", length, host.length)?, ..host })
    }

    /// The prefix that holds `address` alone.
    #[inline]
    pub fn host(address: impl Into<IpAddr>) -> Self {
        let address = address.into();
        Self { address, length: if address.is_ipv4() { 32 } else { 128 } }
    }

    /// As [`new`](Self::new), for a length that was read at the start of `at`.
    #[inline(always)]
    pub(crate) fn received(
        at: &[u8],
        address: impl Into<IpAddr>,
        length: u8,
    ) -> Result<Self, ValueError> {
        Self::new(address, length)
            .map_err(|_| invalid(at, "a prefix length that the address can hold", length))
    }

    /// Its address, host bits included.
    #[inline]
    pub const fn address(&self) -> IpAddr {
        self.address
    }

    /// Its length in bits.
    #[inline]
    pub const fn length(&self) -> u8 {
        self.length
    }

    /// Its address family.
    #[inline]
    pub const fn family(&self) -> AddressFamily {
        AddressFamily::of(self.address)
    }

    /// The same prefix with its host bits cleared.
    #[must_use]
    pub fn network(&self) -> Self {
        let length = u32::from(self.length);
        let address = match self.address {
            IpAddr::V4(address) => {
                (address & Ipv4Addr::from_bits(!u32::MAX.unbounded_shr(length))).into()
            }
            IpAddr::V6(address) => {
                (address & Ipv6Addr::from_bits(!u128::MAX.unbounded_shr(length))).into()
            }
        };
        Self { address, ..*self }
    }

    /// Whether `address` lies within it.
    pub fn contains(&self, address: IpAddr) -> bool {
        Self { address, ..*self }.network() == self.network()
    }
}

impl FromStr for Prefix {
    type Err = BuildError;

    fn from_str(text: &str) -> Result<Self, BuildError> {
        let parts = text.split_once('/').and_then(|(address, length)| {
            Some((address.parse::<IpAddr>().ok()?, length.parse().ok()?))
        });
        let rule = "a prefix is written ADDRESS/LENGTH";
        let (address, length) = parts.ok_or(BuildError::Forbidden { rule })?;
        Self::new(address, length)
    }
}

impl fmt::Display for Prefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.address, self.length)
    }
}

impl fmt::Debug for Prefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

serialized_as_text!(Prefix);

#[cfg(feature = "arbitrary")]
impl<'a> super::Generate<'a> for Prefix {
    /// A network of at least one bit, since routes allow no less.
    fn generate(g: &mut super::Generator<'a, '_>) -> Self {
        let host = Self::host(g.any::<IpAddr>());
        Self { length: g.within(1..=host.length), ..host }.network()
    }
}
