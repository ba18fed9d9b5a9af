//! The sub-TLVs of link feedback.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::feedback::UnreservedBandwidth;
use crate::wire::{
    BuildError, Describe, Encode, Fields, List, Octets, Parse, Parsed, Writer, code_points,
    describe_kind, describe_raw, described, next, take, whole,
};

code_points! {
    /// The type of a [`FeedbackSubTlv`]. It has no U or F bit; 32768 and above are private.
    pub struct FeedbackSubTlvType(u16) {
        LOCAL_IPV4 = 1, "Local IPv4";
        REMOTE_IPV4 = 2, "Remote IPv4";
        LOCAL_IPV6 = 3, "Local IPv6";
        REMOTE_IPV6 = 4, "Remote IPv6";
        UNRESERVED = 5, "Unreserved";
    }
}

/// One part of a [`LinkFeedback`](super::LinkFeedback) TLV.
///
/// ```text
/// | type 16 | length of the value 16 | value ... | zeros up to a multiple of 4 bytes |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FeedbackSubTlv<'a> {
    /// The IPv4 addresses of the link's near end.
    LocalIpv4(List<'a, Ipv4Addr>),
    /// The IPv4 addresses of its far end.
    RemoteIpv4(List<'a, Ipv4Addr>),
    /// The IPv6 addresses of its near end.
    LocalIpv6(List<'a, Ipv6Addr>),
    /// The IPv6 addresses of its far end.
    RemoteIpv6(List<'a, Ipv6Addr>),
    /// What is free from the near end towards the far one.
    Unreserved(UnreservedBandwidth),
    /// A private sub-TLV, or one of any other type, which a receiver ignores.
    Unknown(UnknownSubTlv<'a>),
}

/// A [`FeedbackSubTlv`] of a type that this crate does not decode, with the padding it came with.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct UnknownSubTlv<'a> {
    code: FeedbackSubTlvType,
    value: &'a [u8],
    padding: &'a [u8],
}

impl<'a> UnknownSubTlv<'a> {
    /// A sub-TLV of type `code` that holds `value`.
    pub fn new(code: FeedbackSubTlvType, value: &'a [u8]) -> Self {
        Self { code, value, padding: [0; 3].get(..padding_after(value)).unwrap_or_default() }
    }

    /// Its type.
    pub const fn code(&self) -> FeedbackSubTlvType {
        self.code
    }

    /// Its value, without padding.
    pub const fn value(&self) -> &'a [u8] {
        self.value
    }
}

#[inline]
const fn padding_after(value: &[u8]) -> usize {
    value.len().wrapping_neg() % 4
}

impl<'a> FeedbackSubTlv<'a> {
    /// Its type.
    pub const fn code(&self) -> FeedbackSubTlvType {
        match self {
            Self::LocalIpv4(_) => FeedbackSubTlvType::LOCAL_IPV4,
            Self::RemoteIpv4(_) => FeedbackSubTlvType::REMOTE_IPV4,
            Self::LocalIpv6(_) => FeedbackSubTlvType::LOCAL_IPV6,
            Self::RemoteIpv6(_) => FeedbackSubTlvType::REMOTE_IPV6,
            Self::Unreserved(_) => FeedbackSubTlvType::UNRESERVED,
            Self::Unknown(unknown) => unknown.code,
        }
    }

    /// The addresses that it gives the `local` end, or the remote one.
    #[inline]
    pub(super) fn addresses(self, local: bool) -> impl Iterator<Item = IpAddr> + Clone + use<'a> {
        let (ipv4, ipv6) = match (self, local) {
            (Self::LocalIpv4(list), true) | (Self::RemoteIpv4(list), false) => {
                (list, List::default())
            }
            (Self::LocalIpv6(list), true) | (Self::RemoteIpv6(list), false) => {
                (List::default(), list)
            }
            _ => Default::default(),
        };
        ipv4.iter().map(IpAddr::V4).chain(ipv6.iter().map(IpAddr::V6))
    }
}

impl<'a> Parse<'a> for FeedbackSubTlv<'a> {
    #[inline(always)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, length)) = next::<(_, u16)>(input)?;
        let (rest, value) = take(rest, length.into())?;
        Ok(match code {
            FeedbackSubTlvType::LOCAL_IPV4 => (rest, Self::LocalIpv4(List::decode(value)?)),
            FeedbackSubTlvType::REMOTE_IPV4 => (rest, Self::RemoteIpv4(List::decode(value)?)),
            FeedbackSubTlvType::LOCAL_IPV6 => (rest, Self::LocalIpv6(List::decode(value)?)),
            FeedbackSubTlvType::REMOTE_IPV6 => (rest, Self::RemoteIpv6(List::decode(value)?)),
            FeedbackSubTlvType::UNRESERVED => (rest, Self::Unreserved(whole(value)?)),
            _ => {
                // The last sub-TLV may lack its padding.
                let (rest, padding) = take(rest, padding_after(value).min(rest.len()))?;
                (rest, Self::Unknown(UnknownSubTlv { code, value, padding }))
            }
        })
    }
}

pub(super) fn write_sub_tlv(
    out: &mut Writer<'_>,
    code: FeedbackSubTlvType,
    value: impl Encode,
) -> Result<(), BuildError> {
    out.put(code)?;
    out.put_with_length::<2>("a sub-TLV's length", 0, value)
}

impl Encode for FeedbackSubTlv<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let code = self.code();
        match self {
            Self::LocalIpv4(list) | Self::RemoteIpv4(list) => write_sub_tlv(out, code, list),
            Self::LocalIpv6(list) | Self::RemoteIpv6(list) => write_sub_tlv(out, code, list),
            Self::Unreserved(unreserved) => write_sub_tlv(out, code, unreserved),
            Self::Unknown(unknown) => {
                write_sub_tlv(out, code, Octets(unknown.value))?;
                out.put(Octets(unknown.padding))
            }
        }
    }
}

impl Describe for FeedbackSubTlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.code().name());
        match self {
            Self::LocalIpv4(list) | Self::RemoteIpv4(list) => _ = out.bare("addresses", list),
            Self::LocalIpv6(list) | Self::RemoteIpv6(list) => _ = out.bare("addresses", list),
            Self::Unreserved(unreserved) => _ = out.bare("unreserved", unreserved),
            Self::Unknown(unknown) => describe_raw(out, unknown.value),
        }
    }
}

described!(FeedbackSubTlv<'_>);
