//! IP prefixes.

use core::fmt;
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use core::str::FromStr;

use super::address::AddressFamily;
use super::error::{BuildError, ValueError, invalid};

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
    // Aligned words stay in registers, where the bytes of an `IpAddr` would not.
    is_ipv6: bool,
    words: [u32; 4],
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
        match address.into() {
            IpAddr::V4(address) => {
                Self { is_ipv6: false, words: [address.to_bits(), 0, 0, 0], length: 32 }
            }
            IpAddr::V6(address) => {
                let [a, b, c, d, e, f, g, h] = address.segments().map(u32::from);
                let words = [a << 16 | b, c << 16 | d, e << 16 | f, g << 16 | h];
                Self { is_ipv6: true, words, length: 128 }
            }
        }
    }

    /// As [`new`](Self::new), for a length that was read at the start of `at`.
    #[inline]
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
        let [a, b, c, d] = self.words;
        if self.is_ipv6 {
            let bits = (a as u128) << 96 | (b as u128) << 64 | (c as u128) << 32 | d as u128;
            IpAddr::V6(Ipv6Addr::from_bits(bits))
        } else {
            IpAddr::V4(Ipv4Addr::from_bits(a))
        }
    }

    /// Its length in bits.
    #[inline]
    pub const fn length(&self) -> u8 {
        self.length
    }

    /// Its address family.
    #[inline]
    pub const fn family(&self) -> AddressFamily {
        if self.is_ipv6 { AddressFamily::IPV6 } else { AddressFamily::IPV4 }
    }

    /// The same prefix with its host bits cleared.
    #[must_use]
    pub fn network(&self) -> Self {
        let mut bits = u32::from(self.length);
        let words = self.words.map(|word| {
            let mask = !u32::MAX.unbounded_shr(bits);
            bits = bits.saturating_sub(32);
            word & mask
        });
        Self { words, ..*self }
    }

    /// Whether `address` lies within it.
    pub fn contains(&self, address: IpAddr) -> bool {
        Self { length: self.length, ..Self::host(address) }.network() == self.network()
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
        write!(f, "{}/{}", self.address(), self.length)
    }
}

impl fmt::Debug for Prefix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A capture can hold millions of prefixes, and `Display` would take a fifth of the time.
#[cfg(feature = "serde")]
impl serde::Serialize for Prefix {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let IpAddr::V4(address) = self.address() else { return serializer.collect_str(self) };
        let ([a, b, c, d], mut text) = (address.octets(), [0; 19]);
        let mut out = super::Writer::new(&mut text);
        for (number, after) in [(a, b'.'), (b, b'.'), (c, b'.'), (d, b'/'), (self.length, 0)] {
            if number >= 100 {
                out.put_bytes(&[b'0' + number / 100]);
            }
            if number >= 10 {
                out.put_bytes(&[b'0' + number / 10 % 10]);
            }
            out.put_bytes(&[b'0' + number % 10, after]);
        }
        let text = out.written_since(0).split_last().map(|(_, text)| str::from_utf8(text));
        serializer.serialize_str(text.and_then(Result::ok).unwrap_or_default())
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Prefix {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        crate::wire::text::deserialize_text(deserializer)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> super::Generate<'a> for Prefix {
    /// A network of at least one bit, since routes allow no less.
    fn generate(g: &mut super::Generator<'a, '_>) -> Self {
        let host = Self::host(g.any::<IpAddr>());
        Self { length: g.within(0..=host.length).max(1), ..host }.network()
    }
}
