//! The FEC elements that are addresses.

use core::net::IpAddr;

use crate::wire::{
    AddressFamily, BuildError, Describe, Encode, Fields, Parse, Parsed, Prefix, Writer, described,
    fail, next, require, take, unsupported_family, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// An address prefix (RFC 5036, section 3.4.1).
///
/// ```text
/// | address family 16 | length in bits 8 | as many bytes as the length needs ...
/// ```
///
/// Host bits within its last byte are kept. Writing a prefix with host bits beyond that byte is an
/// error; [`Prefix::network`] clears them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PrefixFec {
    /// The prefix.
    pub prefix: Prefix,
}

impl PrefixFec {
    /// The element for `prefix`.
    #[inline]
    pub const fn new(prefix: Prefix) -> Self {
        Self { prefix }
    }
}

impl<'a> Parse<'a> for PrefixFec {
    #[inline(always)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (family, length)) = next(input)?;
        let at = input.get(2..).unwrap_or_default();
        match family {
            AddressFamily::IPV4 => prefix::<4>(at, rest, length),
            AddressFamily::IPV6 => prefix::<16>(at, rest, length),
            _ => fail(unsupported_family(input, family)),
        }
    }
}

/// Reads the bytes of a prefix whose `length` was at the start of `at`.
#[inline]
fn prefix<'a, const N: usize>(at: &[u8], input: &'a [u8], length: u8) -> Parsed<'a, PrefixFec>
where
    IpAddr: From<[u8; N]>,
{
    Prefix::received(at, [0; N], length)?;
    let (rest, bytes) = take(input, length.div_ceil(8).into())?;
    let octets: [u8; N] = core::array::from_fn(|index| bytes.get(index).copied().unwrap_or(0));
    Ok((rest, PrefixFec::new(Prefix::received(at, octets, length)?)))
}

impl Encode for PrefixFec {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.prefix.family(), self.prefix.length()))?;
        self.write_address(out)
    }
}

impl PrefixFec {
    /// Writes as many bytes as the length needs.
    #[inline(always)]
    pub(super) fn write_address(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let length = self.prefix.length();
        let size = usize::from(length).div_ceil(8);
        let rule = "a prefix FEC has no host bits past its last byte";
        match self.prefix.address() {
            IpAddr::V4(address) => {
                out.put_leading(address.octets(), size);
                require(u64::from(address.to_bits()) << 32 << (8 * size) == 0, rule)
            }
            IpAddr::V6(address) => {
                out.put_leading(address.octets(), size);
                require(address.octets().iter().skip(size).all(|&byte| byte == 0), rule)
            }
        }
    }
}

impl Describe for PrefixFec {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("prefix", self.prefix);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for PrefixFec {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let host = Prefix::host(g.any::<IpAddr>());
        Self::new(
            Prefix::new(host.address(), g.within(0..=host.length())).unwrap_or(host).network(),
        )
    }
}

/// One host's address (RFC 3036, section 3.4.1), which RFC 5036 dropped.
///
/// ```text
/// | address family 16 | length in bytes 8 | address ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct HostFec {
    /// The address.
    pub address: IpAddr,
}

impl HostFec {
    /// The element for `address`.
    pub fn new(address: impl Into<IpAddr>) -> Self {
        Self { address: address.into() }
    }
}

impl<'a> Parse<'a> for HostFec {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (family, length)) = next::<(_, u8)>(input)?;
        let (rest, bytes) = take(rest, length.into())?;
        match family {
            AddressFamily::IPV4 => Ok((rest, Self::new(whole::<[u8; 4]>(bytes)?))),
            AddressFamily::IPV6 => Ok((rest, Self::new(whole::<[u8; 16]>(bytes)?))),
            _ => fail(unsupported_family(input, family)),
        }
    }
}

impl Encode for HostFec {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(AddressFamily::of(self.address))?;
        out.put_with_length::<1>("an address's length", 0, self.address)
    }
}

impl Describe for HostFec {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for HostFec {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { address: g.any() }
    }
}

described!(PrefixFec, HostFec);
