//! The session and the GENERALIZED_UNI object of the optical user-network interface (RFC 3476).

use core::net::{IpAddr, Ipv4Addr};

use super::session::TunnelId;
use crate::rsvp::frame::field::form_for;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Octets, Parse, Parsed, ValueError, Writer,
    code_points, describe_kind, describe_raw, described, fail, invalid, next, take, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

const HEADER_LEN: usize = 4;

/// A connection across the user-network interface (RFC 3476, section 3.2).
///
/// ```text
/// | end point 32 | reserved 16 | tunnel ID 16 | extended address 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UniSession {
    /// The node where it ends.
    pub endpoint: Ipv4Addr,
    /// Its number.
    pub tunnel_id: TunnelId,
    /// The Extended IPv4 Address, which stands where a tunnel has its ingress.
    pub extended_tunnel_id: Ipv4Addr,
    reserved: u16,
}

impl UniSession {
    /// The connection `tunnel_id` to `endpoint`.
    pub fn new(
        endpoint: impl Into<Ipv4Addr>,
        tunnel_id: impl Into<TunnelId>,
        extended_tunnel_id: impl Into<Ipv4Addr>,
    ) -> Self {
        let (endpoint, extended_tunnel_id) = (endpoint.into(), extended_tunnel_id.into());
        Self { endpoint, tunnel_id: tunnel_id.into(), extended_tunnel_id, reserved: 0 }
    }

    #[inline]
    pub(super) fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (endpoint, reserved, tunnel_id, extended_tunnel_id) = whole(value)?;
        Ok(Self { endpoint, tunnel_id, extended_tunnel_id, reserved })
    }

    #[inline]
    pub(super) fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.endpoint, self.reserved, self.tunnel_id, self.extended_tunnel_id))
    }
}

impl Describe for UniSession {
    fn describe(&self, out: &mut impl Fields) {
        out.remark("UNI").field("endpoint", self.endpoint).field("tunnel_id", self.tunnel_id);
        out.field("extended_tunnel_id", self.extended_tunnel_id);
    }
}

/// The GENERALIZED_UNI object: what a client asks of the transport network (RFC 3476, section 3.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct GeneralizedUni<'a> {
    /// One or more (`rsvp-uni-empty`).
    pub subobjects: List<'a, UniSubobject<'a>>,
}

impl<'a> GeneralizedUni<'a> {
    /// An object that holds `subobjects`.
    #[inline]
    pub const fn new(subobjects: &'a [UniSubobject<'a>]) -> Self {
        Self { subobjects: List::new(subobjects) }
    }
}

impl<'a> Decode<'a> for GeneralizedUni<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|subobjects| Self { subobjects })
    }
}

impl Encode for GeneralizedUni<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.subobjects)
    }
}

impl Describe for GeneralizedUni<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("subobjects", self.subobjects.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for GeneralizedUni<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let ends = [UniSubobject::Destination(g.any()), UniSubobject::Source(g.any())];
        Self::new(g.keep(&ends))
    }
}

code_points! {
    /// The type of a [`UniSubobject`].
    pub struct UniSubobjectType(u8) {
        SOURCE_TNA = 1, "Source TNA";
        DESTINATION_TNA = 2, "Destination TNA";
        DIVERSITY = 3, "Diversity";
        EGRESS_LABEL = 4, "Egress Label";
        SERVICE_LEVEL = 5, "Service Level";
    }
}

/// A part of a [`GeneralizedUni`]. Its length counts its header.
///
/// ```text
/// | length 16 | type 8 | sub-type 8 | value ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UniSubobject<'a> {
    /// The IP address that the transport network has assigned to the calling client.
    Source(IpAddr),
    /// The same for the called client.
    Destination(IpAddr),
    /// Any other. The RFC leaves their layouts to the Optical Internetworking Forum.
    Unknown(UnknownUniSubobject<'a>),
}

impl UniSubobject<'_> {
    /// Its type.
    #[inline]
    pub const fn code(&self) -> UniSubobjectType {
        match self {
            Self::Source(_) => UniSubobjectType::SOURCE_TNA,
            Self::Destination(_) => UniSubobjectType::DESTINATION_TNA,
            Self::Unknown(other) => other.code,
        }
    }

    /// Its sub-type: for an address, 1 is IPv4, 2 is IPv6 and 3 is an NSAP.
    #[inline]
    pub fn sub_type(&self) -> u8 {
        match *self {
            Self::Source(address) | Self::Destination(address) => form_for(address, 1),
            Self::Unknown(other) => other.sub_type,
        }
    }
}

impl<'a> Parse<'a> for UniSubobject<'a> {
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (length, code, sub_type)) = next::<(u16, _, _)>(input)?;
        let Some(length) = usize::from(length).checked_sub(HEADER_LEN) else {
            return fail(invalid(input, "a length that counts the 4 bytes of header", length));
        };
        let (rest, value) = take(rest, length)?;
        let address = match sub_type {
            1 => whole(value).ok().map(IpAddr::V4),
            2 => whole(value).ok().map(IpAddr::V6),
            _ => None,
        };
        let subobject = match (code, address) {
            (UniSubobjectType::SOURCE_TNA, Some(address)) => Self::Source(address),
            (UniSubobjectType::DESTINATION_TNA, Some(address)) => Self::Destination(address),
            _ => Self::Unknown(UnknownUniSubobject { code, sub_type, value }),
        };
        Ok((rest, subobject))
    }
}

impl Encode for UniSubobject<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let length = out.begin_length::<2>();
        out.put((self.code(), self.sub_type()))?;
        match self {
            Self::Source(address) | Self::Destination(address) => out.put(address)?,
            Self::Unknown(other) => out.put(Octets(other.value))?,
        }
        out.end_length(length, 2, "a UNI subobject's length")
    }
}

impl Describe for UniSubobject<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.code().name());
        match self {
            Self::Source(address) | Self::Destination(address) => {
                out.data("sub_type", self.sub_type()).bare("address", address);
            }
            Self::Unknown(other) => {
                describe_raw(out.field("sub_type", other.sub_type), other.value)
            }
        }
    }
}

/// A [`UniSubobject`] that this crate does not decode, kept as it came.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UnknownUniSubobject<'a> {
    /// Its type.
    pub code: UniSubobjectType,
    /// Its sub-type.
    pub sub_type: u8,
    /// The bytes after its header.
    pub value: &'a [u8],
}

impl<'a> UnknownUniSubobject<'a> {
    /// A subobject of this type and sub-type that holds `value`.
    #[inline]
    pub const fn new(code: UniSubobjectType, sub_type: u8, value: &'a [u8]) -> Self {
        Self { code, sub_type, value }
    }
}

described!(UniSession, GeneralizedUni<'_>, UniSubobject<'_>);
