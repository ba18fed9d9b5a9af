//! Prefixes within one of several routing topologies.

use core::net::IpAddr;

use super::prefix::PrefixFec;
use crate::wire::{
    AddressFamily, BuildError, Describe, Encode, Fields, Parse, Parsed, Prefix, Writer,
    code_points, described, fail, next, take, unsupported_family,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

code_points! {
    /// The MT-ID of a routing topology (RFC 7307, section 9).
    pub struct TopologyId(u16) {
        DEFAULT = 0, "default";
        IPV4_MANAGEMENT = 1, "IPv4 in-band management";
        IPV6_ROUTING = 2, "IPv6 routing";
        IPV4_MULTICAST = 3, "IPv4 multicast";
        IPV6_MULTICAST = 4, "IPv6 multicast";
        IPV6_MANAGEMENT = 5, "IPv6 in-band management";
        WILDCARD = 0xFFFF, "any";
    }
}

/// Whether `family` is MT IPv4 or MT IPv6.
#[inline]
pub(crate) const fn is_topology_family(family: AddressFamily) -> bool {
    matches!(family, AddressFamily::MT_IPV4 | AddressFamily::MT_IPV6)
}

/// An address prefix in one topology (RFC 7307, section 3.3). It has the type of a [`PrefixFec`], and
/// the family MT IPv4 or MT IPv6.
///
/// ```text
/// | address family 16 | length in bits 8 | as many bytes as the length needs ... | reserved 16 | MT-ID 16 |
/// ```
///
/// One that ends its FEC is also read with a whole address, as section 3.2 draws it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct MtPrefixFec {
    /// The prefix.
    pub prefix: Prefix,
    /// Its topology. A receiver ignores the default one (section 3.2).
    pub topology: TopologyId,
    reserved: u16,
    /// It arrived with zeros up to a whole address, and is written so again.
    is_padded: bool,
}

impl MtPrefixFec {
    /// The element for `prefix` in `topology`.
    #[inline]
    pub const fn new(prefix: Prefix, topology: TopologyId) -> Self {
        Self { prefix, topology, reserved: 0, is_padded: false }
    }

    /// MT IPv4 or MT IPv6.
    #[inline]
    pub const fn family(&self) -> AddressFamily {
        match self.prefix.address() {
            IpAddr::V4(_) => AddressFamily::MT_IPV4,
            IpAddr::V6(_) => AddressFamily::MT_IPV6,
        }
    }
}

/// The bytes of its address that `prefix` does not need.
#[inline]
fn unused_bytes(prefix: Prefix) -> usize {
    let size: usize = if prefix.family() == AddressFamily::IPV4 { 4 } else { 16 };
    size.saturating_sub(prefix.length().div_ceil(8).into())
}

impl<'a> Parse<'a> for MtPrefixFec {
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (family, length)) = next::<(_, u8)>(input)?;
        let (rest, bytes) = take(rest, length.div_ceil(8).into())?;
        let mut octets = [0; 16];
        octets.iter_mut().zip(bytes).for_each(|(octet, byte)| *octet = *byte);
        let address = match (family, octets) {
            (AddressFamily::MT_IPV4, [a, b, c, d, ..]) => IpAddr::from([a, b, c, d]),
            (AddressFamily::MT_IPV6, _) => octets.into(),
            _ => return fail(unsupported_family(input, family)),
        };
        let prefix = Prefix::received(input.get(2..).unwrap_or_default(), address, length)?;
        // What the other reading leaves over of these bytes is no element of an assigned type.
        let unused = unused_bytes(prefix);
        let is_padded = unused > 0
            && rest.len() == unused + 4
            && rest.iter().take(unused + 2).all(|&byte| byte == 0);
        let rest = rest.get(if is_padded { unused } else { 0 }..).unwrap_or_default();
        let (rest, (reserved, topology)) = next(rest)?;
        Ok((rest, Self { prefix, topology, reserved, is_padded }))
    }
}

impl Encode for MtPrefixFec {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.family(), self.prefix.length()))?;
        PrefixFec::new(self.prefix).write_address(out)?;
        let padding = [0_u8; 16].get(..unused_bytes(self.prefix)).filter(|_| self.is_padded);
        out.put((padding, self.reserved, self.topology))
    }
}

impl Describe for MtPrefixFec {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("prefix", self.prefix).field("topology", self.topology);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MtPrefixFec {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let topology = if g.any() { g.within(1..=5) } else { g.within(3996..=4095) };
        Self::new(g.any::<PrefixFec>().prefix, TopologyId(topology))
    }
}

described!(MtPrefixFec);
