//! The opaque values of multipoint FECs.

use core::net::{Ipv4Addr, Ipv6Addr};

use super::in_band::{InVpn, TransitBidir, TransitSource};
use super::recursive::{RecursiveValue, VpnRecursiveValue};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Octets, Parse, Parsed, Unknown, ValueError,
    Writer, describe_kind, describe_raw, described, elements, next, numbers, one_field, require,
    take, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

numbers! {
    /// The basic type of an [`OpaqueValue`].
    pub struct OpaqueValueType(u8);

    /// The extended type of an [`ExtendedOpaqueValue`].
    pub struct ExtendedOpaqueType(u16);
}

elements! {
    /// A part of a multipoint LSP's name, which only its root and leaves interpret (RFC 6388,
    /// section 2.3).
    ///
    /// ```text
    /// | type 8 | length 16 | value ...
    /// ```
    pub enum OpaqueValue<'a>, codes OpaqueValueType, kinds OpaqueValueKind, read by decode {
        GenericLspId(GenericLspId) = GENERIC_LSP_ID(1), "Generic LSP Identifier", "RFC 6388";
        Ipv4Source(TransitSource<Ipv4Addr>) = IPV4_SOURCE(3), "Transit IPv4 Source", "RFC 6826";
        Ipv6Source(TransitSource<Ipv6Addr>) = IPV6_SOURCE(4), "Transit IPv6 Source", "RFC 6826";
        Ipv4Bidir(TransitBidir<Ipv4Addr>) = IPV4_BIDIR(5), "Transit IPv4 Bidir", "RFC 6826";
        Ipv6Bidir(TransitBidir<Ipv6Addr>) = IPV6_BIDIR(6), "Transit IPv6 Bidir", "RFC 6826";
        Recursive(RecursiveValue<'a>) = RECURSIVE(7), "Recursive", "RFC 6512";
        VpnRecursive(VpnRecursiveValue<'a>) = VPN_RECURSIVE(8), "VPN-Recursive", "RFC 6512";
        Vpnv4Bidir(InVpn<TransitBidir<Ipv4Addr>>) = VPNV4_BIDIR(9), "Transit VPNv4 Bidir", "RFC 7246";
        Vpnv6Bidir(InVpn<TransitBidir<Ipv6Addr>>) = VPNV6_BIDIR(10), "Transit VPNv6 Bidir", "RFC 7246";
        L2vpnMulticast(L2vpnMulticast) = L2VPN_MULTICAST(13), "L2VPN-MCAST Application", "RFC 8338";
        Vpnv4Source(InVpn<TransitSource<Ipv4Addr>>) = VPNV4_SOURCE(250), "Transit VPNv4 Source", "RFC 7246";
        Vpnv6Source(InVpn<TransitSource<Ipv6Addr>>) = VPNV6_SOURCE(251), "Transit VPNv6 Source", "RFC 7246";
        Extended(ExtendedOpaqueValue<'a>) = EXTENDED(255), "Extended", "RFC 6388";
    } else {
        /// A value of any other type, or one that lacks the layout of its type: a transit LSR
        /// carries either unread.
        Unknown(Unknown<'a, OpaqueValueType>);
    }
}

impl OpaqueValueType {
    /// Its name, if it is assigned. Not all that have one are decoded.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        OpaqueValueKind::of(self).map(OpaqueValueKind::name).or(self.raw_name())
    }

    /// Its name, if it is assigned and has no row.
    #[inline]
    const fn raw_name(self) -> Option<&'static str> {
        Some(match self.0 {
            11 => "Transit IPv4 Shared Tree",
            12 => "Transit IPv6 Shared Tree",
            _ => return None,
        })
    }
}

/// Takes a length of 16 bits and the bytes that it counts.
#[inline]
pub(crate) fn counted(input: &[u8]) -> Parsed<'_, &[u8]> {
    let (rest, length) = next::<u16>(input)?;
    take(rest, length.into())
}

/// Reads an opaque value's basic type, and the bytes after its length.
#[inline(always)]
pub(super) fn split_opaque(input: &[u8]) -> Parsed<'_, (OpaqueValueType, &[u8])> {
    let (mut rest, code) = next(input)?;
    if let OpaqueValueType::EXTENDED = code {
        (rest, _) = next::<ExtendedOpaqueType>(rest)?;
    }
    counted(rest).map(|(rest, value)| (rest, (code, value)))
}

const LENGTH: &str = "an opaque value's length";

impl<'a> Parse<'a> for OpaqueValue<'a> {
    /// Any bytes are a value, as a transit LSR does not read them.
    #[inline]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        Ok(split_opaque(input)?.0)
    }

    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, code) = next(input)?;
        if code == OpaqueValueType::EXTENDED {
            return next(rest).map(|(rest, extended)| (rest, Self::Extended(extended)));
        }
        let (rest, value) = counted(rest)?;
        let typed = OpaqueValueKind::of(code).and_then(|kind| Self::decode_kind(kind, value).ok());
        Ok((rest, typed.unwrap_or(Unknown::new(code, value).into())))
    }
}

impl Encode for OpaqueValue<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code())?;
        if let Self::Extended(extended) = self {
            return out.put(extended);
        }
        require(self.code() != OpaqueValueType::EXTENDED, "type 255 has an extended type")?;
        let length = out.begin_length::<2>();
        self.write_value(out)?;
        out.end_length(length, 0, LENGTH)
    }
}

impl Describe for OpaqueValue<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let name = self.kind().map(OpaqueValueKind::name).or(self.code().raw_name());
        describe_kind(out, self.code(), name);
        self.describe_value(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for OpaqueValue<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::generate_kind(
            g.pick(OpaqueValueKind::ALL).unwrap_or(OpaqueValueKind::GenericLspId),
            g,
        )
    }
}

described!(OpaqueValue<'_>);

/// A number for a tree whose traffic is agreed on outside LDP (RFC 6388, section 2.3.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct GenericLspId {
    /// The number, which is unique at the root.
    pub id: u32,
}

one_field!(GenericLspId.id: u32);

/// The tree that carries point-to-multipoint pseudowires (RFC 8338, section 7.3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct L2vpnMulticast {
    /// Its number, which is unique at the root.
    pub id: u32,
}

one_field!(L2vpnMulticast.id: u32);

/// An opaque value of basic type 255.
///
/// ```text
/// | extended type 16 | length 16 | value ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ExtendedOpaqueValue<'a> {
    /// Its extended type.
    pub code: ExtendedOpaqueType,
    /// The bytes after its length.
    pub value: &'a [u8],
}

impl<'a> ExtendedOpaqueValue<'a> {
    /// A value of the extended type `code`.
    pub const fn new(code: ExtendedOpaqueType, value: &'a [u8]) -> Self {
        Self { code, value }
    }
}

impl<'a> Parse<'a> for ExtendedOpaqueValue<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, code) = next(input)?;
        counted(rest).map(|(rest, value)| (rest, Self { code, value }))
    }
}

impl<'a> Decode<'a> for ExtendedOpaqueValue<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        whole(value)
    }
}

impl Encode for ExtendedOpaqueValue<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code)?;
        out.put_with_length::<2>(LENGTH, 0, Octets(self.value))
    }
}

impl Describe for ExtendedOpaqueValue<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_raw(out.field("extended_type", self.code), self.value);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ExtendedOpaqueValue<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.slice(0..=6))
    }
}

described!(ExtendedOpaqueValue<'_>);
