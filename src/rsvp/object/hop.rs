//! RSVP_HOP and LSP_TUNNEL_INTERFACE_ID: the interfaces that messages and tunnels use.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::vpn::InVpn;
use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_like;
use crate::rsvp::frame::field::{Address, addressed, form_for, next_address, require_one_family};
use crate::wire::gmpls::InterfaceId;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, RouteDistinguisher, ValueError,
    Writer, cold, described, next, require, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The TLVs that the IF_ID forms add to RSVP_HOP and to ERROR_SPEC (RFC 3473, section 8).
pub(super) type Interfaces<'a> = Option<List<'a, InterfaceId<'a>>>;

/// Reads an address and `T`, with TLVs after them in C-Types 3 and 4.
#[inline]
pub(super) fn with_interfaces<'a, T: Parse<'a>>(
    c_type: u8,
    value: &'a [u8],
) -> Result<(IpAddr, T, Interfaces<'a>), ValueError> {
    match c_type {
        1 | 2 => addressed(c_type == 2, value).map(|(address, fields)| (address, fields, None)),
        3 | 4 => {
            let (rest, address) = next_address(c_type == 4, value)?;
            let (rest, fields) = next(rest)?;
            Ok((address, fields, Some(List::decode(rest)?)))
        }
        _ => unknown_form(c_type, value),
    }
}

#[inline]
pub(super) fn form_with_interfaces(address: IpAddr, interfaces: Interfaces<'_>) -> u8 {
    form_for(address, if interfaces.is_some() { 3 } else { 1 })
}

pub(super) fn describe_interfaces(out: &mut impl Fields, interfaces: Interfaces<'_>) {
    if let Some(interfaces) = interfaces {
        out.children("interfaces", interfaces.iter());
    }
}

/// The RSVP_HOP object: the interface that sent the message (RFC 2205, appendix A.2; RFC 3473,
/// section 8.1.1; RFC 6016, section 8.4).
///
/// ```text
/// | address 32 or 128 | logical interface handle 32 | TLVs, in the IF_ID forms ...
/// | address 32 or 128 | route distinguisher 64 | VPN address 32 or 128 | handle 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RsvpHop<'a> {
    /// Its address.
    pub address: IpAddr,
    /// The logical interface handle, which a Resv echoes; 0 for none.
    pub logical_interface: u32,
    /// The data interfaces, where they differ from the control channel. With these it is C-Type 3
    /// or 4, and without them 1 or 2.
    pub interfaces: Option<List<'a, InterfaceId<'a>>>,
    /// The family of its VPN address, if it has one.
    vpn_family: Option<Family>,
    /// The route distinguisher and the address. Every message moves its hop, and whole words move
    /// several times faster than an `IpAddr`.
    vpn_words: [u64; 3],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Family {
    Ipv4,
    Ipv6,
}

impl<'a> RsvpHop<'a> {
    /// The interface at `address`.
    pub fn new(address: impl Into<IpAddr>, logical_interface: u32) -> Self {
        Self {
            address: address.into(),
            logical_interface,
            interfaces: None,
            vpn_family: None,
            vpn_words: [0; 3],
        }
    }

    /// In the IF_ID form, with these data interfaces.
    #[must_use]
    pub const fn with_interfaces(self, interfaces: &'a [InterfaceId<'a>]) -> Self {
        Self { interfaces: Some(List::new(interfaces)), ..self }
    }

    /// In the VPN form, reached at `address` in the VPN of `route_distinguisher`. That form has no
    /// data interfaces, and its two addresses are of one family.
    #[must_use]
    pub fn with_vpn_address(
        self,
        address: impl Into<IpAddr>,
        route_distinguisher: impl Into<RouteDistinguisher>,
    ) -> Self {
        let (family, high, low) = match address.into() {
            IpAddr::V4(address) => (Family::Ipv4, 0, address.to_bits().into()),
            IpAddr::V6(address) => {
                let [a, b, c, d, e, f, g, h, low @ ..] = address.octets();
                (
                    Family::Ipv6,
                    u64::from_be_bytes([a, b, c, d, e, f, g, h]),
                    u64::from_be_bytes(low),
                )
            }
        };
        let vpn_words = [route_distinguisher.into().0, high, low];
        Self { vpn_family: Some(family), vpn_words, ..self }
    }

    /// Where a neighbour reaches it through a VPN, if it is of C-Type 5 or 6.
    #[inline]
    pub fn vpn_address(&self) -> Option<InVpn<IpAddr>> {
        let [route_distinguisher, high, low] = self.vpn_words;
        let address = match self.vpn_family? {
            Family::Ipv4 => Ipv4Addr::from_bits(low.try_into().ok()?).into(),
            Family::Ipv6 => Ipv6Addr::from_bits(u128::from(high) << 64 | u128::from(low)).into(),
        };
        Some(InVpn::new(address, route_distinguisher))
    }

    #[inline(never)]
    fn decode_in_vpn<A: Address<'a>>(value: &'a [u8]) -> Result<Self, ValueError> {
        let (address, vpn, in_vpn, handle): (A, RouteDistinguisher, A, _) = whole(value)?;
        Ok(Self::new(address, handle).with_vpn_address(in_vpn, vpn))
    }
}

/// Writes a hop with its VPN address, out of the way of the usual forms.
#[derive(Clone, Copy)]
struct VpnForm<'a>(RsvpHop<'a>);

impl Encode for VpnForm<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let Self(hop) = self;
        let Some(vpn) = hop.vpn_address() else { return Ok(()) };
        require(hop.interfaces.is_none(), "an RSVP_HOP has data interfaces or a VPN address")?;
        require_one_family(hop.address, vpn.plain)?;
        out.put((hop.address, vpn.route_distinguisher, vpn.plain, hop.logical_interface))
    }
}

impl Forms for RsvpHop<'_> {
    #[inline]
    fn form(&self) -> u8 {
        match self.vpn_family {
            None => form_with_interfaces(self.address, self.interfaces),
            Some(_) => form_for(self.address, 5),
        }
    }
}

impl<'a> DecodeObject<'a> for RsvpHop<'a> {
    #[inline(always)]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        match c_type {
            // An `IpAddr` that may be of either family is put together in memory, which stalls.
            1 => whole(value).map(|(address, handle): (Ipv4Addr, _)| Self::new(address, handle)),
            5 => cold(&value, |value| Self::decode_in_vpn::<Ipv4Addr>(value)),
            6 => cold(&value, |value| Self::decode_in_vpn::<Ipv6Addr>(value)),
            _ => {
                let (address, logical_interface, interfaces) = with_interfaces(c_type, value)?;
                Ok(Self { interfaces, ..Self::new(address, logical_interface) })
            }
        }
    }
}

impl Encode for RsvpHop<'_> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self.vpn_family {
            None => out.put((self.address, self.logical_interface, self.interfaces)),
            Some(_) => out.put_cold(&VpnForm(*self)),
        }
    }
}

impl Describe for RsvpHop<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_interfaces(
            out.bare("address", self.address).field("logical_interface", self.logical_interface),
            self.interfaces,
        );
        if let Some(vpn) = self.vpn_address() {
            vpn.describe_vpn(out.field("vpn_address", vpn.plain));
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for RsvpHop<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let hop = Self::new(g.any::<IpAddr>(), g.any());
        match g.within(0..=7) {
            0..=3 => hop,
            4..=6 => hop.with_interfaces(g.slice(1..=2)),
            _ => {
                let vpn = InVpn::generate(generate_like(hop.address, g), g);
                hop.with_vpn_address(vpn.plain, vpn.route_distinguisher)
            }
        }
    }
}

/// An unnumbered interface (RFC 3477). As the LSP_TUNNEL_INTERFACE_ID object, it is the one that a
/// tunnel forms at the sender's end.
///
/// ```text
/// | router ID 32 | interface ID 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UnnumberedInterface {
    /// The router.
    pub router_id: Ipv4Addr,
    /// Its number for the interface.
    pub interface_id: u32,
}

impl UnnumberedInterface {
    /// The interface `interface_id` of a router.
    pub fn new(router_id: impl Into<Ipv4Addr>, interface_id: u32) -> Self {
        Self { router_id: router_id.into(), interface_id }
    }
}

impl Decode<'_> for UnnumberedInterface {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(router_id, interface_id)| Self { router_id, interface_id })
    }
}

impl Encode for UnnumberedInterface {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.router_id, self.interface_id))
    }
}

impl Describe for UnnumberedInterface {
    fn describe(&self, out: &mut impl Fields) {
        out.field("router_id", self.router_id).field("interface_id", self.interface_id);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for UnnumberedInterface {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { router_id: g.any(), interface_id: g.within(1..=u32::MAX) }
    }
}

described!(RsvpHop<'_>, UnnumberedInterface);
