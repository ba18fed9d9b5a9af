//! LSP_TUNNEL_INTERFACE_ID of C-Types 2 to 4: what kind of link an LSP is to form (RFC 6107).

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::hop::UnnumberedInterface;
use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::rsvp::frame::field::{Padding, form_for, next_address, split_tlv, write_tlv};
use crate::wire::{
    BuildError, Describe, Encode, Fields, List, Parse, Parsed, Unknown, ValueError, Writer,
    code_points, describe_kind, described, flags, next, variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The interface that an LSP forms at the sender's end, and its use (RFC 6107, section 3.1).
/// C-Type 1 is an [`UnnumberedInterface`].
///
/// ```text
/// | address 32 or 128, or router ID 32 and interface ID 32 | actions 8 | reserved 24 | TLVs ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TargetedInterface<'a> {
    /// The interface, or the bundle that it is a component of.
    pub link: TunnelLink,
    /// How the LSP is to be used. They mean nothing in a Resv.
    pub actions: LinkActions,
    /// The IGP instance and the component link.
    pub tlvs: List<'a, TargetTlv<'a>>,
    reserved: [u8; 3],
}

/// What names a [`TargetedInterface`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TunnelLink {
    /// Its address: C-Type 2 or 3.
    Numbered(IpAddr),
    /// Its router and number: C-Type 4.
    Unnumbered(UnnumberedInterface),
}

variants_from!(TunnelLink { Numbered(IpAddr), Unnumbered(UnnumberedInterface) });

flags! {
    /// How a [`TargetedInterface`] is used. With none, it is a forwarding adjacency.
    pub struct LinkActions(u8) {
        /// P: it is not advertised.
        PRIVATE = 0x01, "private";
        /// T: it is no TE link.
        NOT_TE_LINK = 0x02, "not_te_link";
        /// R: it forms a routing adjacency.
        ROUTING_ADJACENCY = 0x04, "routing_adjacency";
        /// B: it is part of a bundle, and needs a component link (`rsvp-tunnel-interface-component`).
        BUNDLE = 0x08, "bundle";
        /// H: it is a stitching segment, and not a hierarchical LSP.
        STITCHING = 0x10, "stitching";
    }
}

impl<'a> TargetedInterface<'a> {
    /// One with these fields.
    pub fn new(
        link: impl Into<TunnelLink>,
        actions: LinkActions,
        tlvs: &'a [TargetTlv<'a>],
    ) -> Self {
        Self { link: link.into(), actions, tlvs: List::new(tlvs), reserved: [0; 3] }
    }

    /// The IGP instance that it is for, unless that is the one of the links which the LSP crosses.
    #[inline]
    pub fn igp_instance(&self) -> Option<u32> {
        let instance = self.tlvs.iter().find_map(|tlv| match tlv.value {
            TargetValue::IgpInstance(instance) => Some(instance),
            _ => None,
        });
        instance.filter(|&instance| instance != u32::MAX)
    }
}

impl Forms for TargetedInterface<'_> {
    #[inline]
    fn form(&self) -> u8 {
        match self.link {
            TunnelLink::Numbered(address) => form_for(address, 2),
            TunnelLink::Unnumbered(_) => 4,
        }
    }
}

impl<'a> DecodeObject<'a> for TargetedInterface<'a> {
    #[inline]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, link) = match c_type {
            2 | 3 => next_address(c_type == 3, value).map(|(rest, it)| (rest, it.into()))?,
            4 => {
                let (rest, (router_id, interface_id)) = next(value)?;
                (rest, UnnumberedInterface { router_id, interface_id }.into())
            }
            _ => return unknown_form(c_type, value),
        };
        let (tlvs, (actions, reserved)) = next(rest)?;
        Ok(Self { link, actions, tlvs: List::decode(tlvs)?, reserved })
    }
}

impl Encode for TargetedInterface<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self.link {
            TunnelLink::Numbered(address) => out.put(address)?,
            TunnelLink::Unnumbered(interface) => out.put(interface)?,
        }
        out.put((self.actions, self.reserved, self.tlvs))
    }
}

impl Describe for TargetedInterface<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self.link {
            TunnelLink::Numbered(address) => _ = out.bare("address", address),
            TunnelLink::Unnumbered(interface) => interface.describe(out),
        }
        out.nested("actions", &self.actions).children("tlvs", self.tlvs.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for TargetedInterface<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let link =
            if g.any() { TunnelLink::Unnumbered(g.any()) } else { TunnelLink::Numbered(g.any()) };
        let (actions, mut tlvs) = (g.any::<LinkActions>(), alloc::vec::Vec::new());
        tlvs.extend(g.any::<Option<u32>>().map(TargetValue::IgpInstance).map(TargetTlv::new));
        if actions.contains(LinkActions::BUNDLE) {
            let unnumbered = TargetValue::UnnumberedComponent(g.any());
            tlvs.push(TargetTlv::new(
                g.any::<Option<_>>().map_or(unnumbered, TargetValue::Component),
            ));
        }
        Self::new(link, actions, g.keep(&tlvs))
    }
}

code_points! {
    /// The type of a [`TargetTlv`].
    pub struct TargetTlvType(u16) {
        IGP_INSTANCE = 1, "IGP Instance";
        UNNUMBERED_COMPONENT = 2, "Unnumbered Component Link";
        IPV4_COMPONENT = 3, "IPv4 Component Link";
        IPV6_COMPONENT = 4, "IPv6 Component Link";
    }
}

/// What a [`TargetTlv`] holds (RFC 6107, sections 3.2 and 3.3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TargetValue<'a> {
    /// The IGP instance that is to advertise the link.
    IgpInstance(u32),
    /// The LSP's number within its bundle.
    UnnumberedComponent(u32),
    /// The LSP's address within its bundle.
    Component(IpAddr),
    /// Any other type.
    Unknown(Unknown<'a, TargetTlvType>),
}

/// One TLV of a [`TargetedInterface`]. Its length counts its header, and not its padding.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TargetTlv<'a> {
    /// What it holds.
    pub value: TargetValue<'a>,
    padding: Padding<'a>,
}

impl<'a> TargetTlv<'a> {
    /// A TLV that holds `value`.
    #[inline]
    pub const fn new(value: TargetValue<'a>) -> Self {
        Self { value, padding: Padding::USUAL }
    }

    /// Its type.
    #[inline]
    pub const fn code(&self) -> TargetTlvType {
        match self.value {
            TargetValue::IgpInstance(_) => TargetTlvType::IGP_INSTANCE,
            TargetValue::UnnumberedComponent(_) => TargetTlvType::UNNUMBERED_COMPONENT,
            TargetValue::Component(IpAddr::V4(_)) => TargetTlvType::IPV4_COMPONENT,
            TargetValue::Component(IpAddr::V6(_)) => TargetTlvType::IPV6_COMPONENT,
            TargetValue::Unknown(unknown) => unknown.code,
        }
    }
}

impl<'a> Parse<'a> for TargetTlv<'a> {
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, bytes, padding)) = split_tlv(input)?;
        let value = match TargetTlvType(code) {
            // It is ignored in a Resv, whatever it holds (RFC 6107, section 3.2).
            TargetTlvType::IGP_INSTANCE if bytes.len() == 4 => {
                TargetValue::IgpInstance(whole(bytes)?)
            }
            TargetTlvType::UNNUMBERED_COMPONENT => TargetValue::UnnumberedComponent(whole(bytes)?),
            TargetTlvType::IPV4_COMPONENT => {
                TargetValue::Component(whole::<Ipv4Addr>(bytes)?.into())
            }
            TargetTlvType::IPV6_COMPONENT => {
                TargetValue::Component(whole::<Ipv6Addr>(bytes)?.into())
            }
            code => TargetValue::Unknown(Unknown::new(code, bytes)),
        };
        Ok((rest, Self { value, padding }))
    }
}

impl Encode for TargetTlv<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let (code, padding) = (self.code().0, self.padding);
        match self.value {
            TargetValue::IgpInstance(number) | TargetValue::UnnumberedComponent(number) => {
                write_tlv(out, code, number, padding)
            }
            TargetValue::Component(address) => write_tlv(out, code, address, padding),
            TargetValue::Unknown(unknown) => write_tlv(out, code, unknown, padding),
        }
    }
}

impl Describe for TargetTlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.code().name());
        match self.value {
            TargetValue::IgpInstance(instance) => _ = out.bare("igp_instance", instance),
            TargetValue::UnnumberedComponent(id) => _ = out.bare("component_id", id),
            TargetValue::Component(address) => _ = out.bare("address", address),
            TargetValue::Unknown(unknown) => unknown.describe(out),
        }
    }
}

described!(TargetedInterface<'_>, TargetTlv<'_>);
