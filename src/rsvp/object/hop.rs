//! RSVP_HOP and LSP_TUNNEL_INTERFACE_ID: the interfaces that messages and tunnels use.

use core::net::{IpAddr, Ipv4Addr};

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::rsvp::frame::field::{addressed, form_for, next_address};
use crate::wire::gmpls::InterfaceId;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, ValueError, Writer, described, next,
    whole,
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
/// section 8.1.1).
///
/// ```text
/// | address 32 or 128 | logical interface handle 32 | TLVs, in the IF_ID forms ...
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
}

impl<'a> RsvpHop<'a> {
    /// The interface at `address`.
    pub fn new(address: impl Into<IpAddr>, logical_interface: u32) -> Self {
        Self { address: address.into(), logical_interface, interfaces: None }
    }

    /// In the IF_ID form, with these data interfaces.
    #[must_use]
    pub const fn with_interfaces(self, interfaces: &'a [InterfaceId<'a>]) -> Self {
        Self { interfaces: Some(List::new(interfaces)), ..self }
    }
}

impl Forms for RsvpHop<'_> {
    #[inline]
    fn form(&self) -> u8 {
        form_with_interfaces(self.address, self.interfaces)
    }
}

impl<'a> DecodeObject<'a> for RsvpHop<'a> {
    #[inline]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        let (address, logical_interface, interfaces) = with_interfaces(c_type, value)?;
        Ok(Self { address, logical_interface, interfaces })
    }
}

impl Encode for RsvpHop<'_> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.address, self.logical_interface, self.interfaces))
    }
}

impl Describe for RsvpHop<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_interfaces(
            out.bare("address", self.address).field("logical_interface", self.logical_interface),
            self.interfaces,
        );
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for RsvpHop<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self {
            address: g.any(),
            logical_interface: g.any(),
            interfaces: g.any::<bool>().then(|| g.list(1..=2)),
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
