//! SENDER_TEMPLATE: where the traffic comes from.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::aggregate::AggregateSender;
use super::ipsec::IpsecSender;
#[cfg(feature = "arbitrary")]
use super::session::Session;
use super::vpn::InVpn;
use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_like;
use crate::rsvp::frame::field::{Address, U24, addressed, form_for, require_one_family};
use crate::wire::{
    BuildError, Describe, Encode, Fields, ValueError, Writer, cold, described, numbers,
    variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The SENDER_TEMPLATE object: one sender of a session.
///
/// Two are equal when every bit of them is, the reserved ones too. To look one up, or to match it
/// with a FILTER_SPEC, use its [`key`](Self::key).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
// With its tag hidden in an address, the compiler loses track of the variant.
#[repr(u8)]
pub enum SenderTemplate {
    /// An address and a port: C-Types 1 and 2.
    Ip(IpSender),
    /// An IPv6 address and a flow label: C-Type 3.
    FlowLabel(FlowLabelSender),
    /// One LSP of a tunnel: C-Types 7 and 8.
    LspTunnel(TunnelSender),
    /// One LSP of a point-to-multipoint tunnel: C-Types 12 and 13.
    P2mp(P2mpSender),
    /// An address and a security parameter index: C-Types 4 and 5.
    Ipsec(IpsecSender),
    /// An aggregator: C-Types 9 and 10.
    Aggregate(AggregateSender),
    /// An address and a port in a VPN: C-Types 14 and 15.
    Vpn(InVpn<IpSender>),
    /// An aggregator in a VPN: C-Types 16 and 17.
    VpnAggregate(InVpn<AggregateSender>),
}

impl SenderTemplate {
    /// The sender's address, which each form that this crate decodes today has.
    #[inline]
    pub const fn address(&self) -> Option<IpAddr> {
        Some(match self {
            Self::Ip(sender) => sender.address,
            Self::FlowLabel(sender) => IpAddr::V6(sender.address),
            Self::LspTunnel(sender) => sender.address,
            Self::P2mp(sender) => sender.address,
            Self::Ipsec(sender) => sender.address,
            Self::Aggregate(sender) => sender.address,
            Self::Vpn(sender) => sender.plain.address,
            Self::VpnAggregate(sender) => sender.plain.address,
        })
    }

    /// Its LSP ID, if it is an LSP.
    #[inline]
    pub const fn lsp_id(&self) -> Option<LspId> {
        match self {
            Self::LspTunnel(sender) => Some(sender.lsp_id),
            Self::P2mp(sender) => Some(sender.lsp_id),
            _ => None,
        }
    }

    /// Reads the forms that RSVP-TE's routers seldom meet, out of the way of the others.
    #[inline(never)]
    fn decode_rare(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        Ok(match c_type {
            4 | 5 => {
                let (address, spi) = addressed(c_type == 5, value)?;
                IpsecSender { address, spi }.into()
            }
            9 | 10 => AggregateSender::from_fields(addressed(c_type == 10, value)?).into(),
            14 | 15 => InVpn::decode(c_type == 15, value, IpSender::from_fields)?.into(),
            16 | 17 => InVpn::decode(c_type == 17, value, AggregateSender::from_fields)?.into(),
            _ => return unknown_form(c_type, value),
        })
    }
}

numbers! {
    /// The number of one LSP of a tunnel. A new one lets the next LSP share the old one's resources.
    pub struct LspId(u16);
}

/// The source of an IP flow (RFC 2205, appendix A.9).
///
/// ```text
/// | address 32 or 128 | reserved 16 | port 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct IpSender {
    /// Its address.
    pub address: IpAddr,
    /// Its port, or 0 for none.
    pub port: u16,
    reserved: u16,
}

impl IpSender {
    /// The sender at `address` and `port`.
    pub fn new(address: impl Into<IpAddr>, port: u16) -> Self {
        Self { address: address.into(), port, reserved: 0 }
    }

    #[inline]
    const fn from_fields((address, (reserved, port)): (IpAddr, (u16, u16))) -> Self {
        Self { address, port, reserved }
    }

    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.address, self.reserved, self.port))
    }
}

/// The source of an IPv6 flow that is known by its flow label (RFC 2205, appendix A.9).
///
/// ```text
/// | address 128 | reserved 8 | flow label 24 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FlowLabelSender {
    /// Its address.
    pub address: Ipv6Addr,
    /// Its flow label, in 24 bits.
    pub flow_label: u32,
    reserved: u8,
}

impl FlowLabelSender {
    /// The sender at `address` of the flow `flow_label`.
    pub const fn new(address: Ipv6Addr, flow_label: u32) -> Self {
        Self { address, flow_label, reserved: 0 }
    }
}

/// One LSP of a tunnel (RFC 3209, section 4.6.2).
///
/// ```text
/// | address 32 or 128 | reserved 16 | LSP ID 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TunnelSender {
    /// The ingress.
    pub address: IpAddr,
    /// The LSP's number.
    pub lsp_id: LspId,
    reserved: u16,
}

impl TunnelSender {
    /// The LSP `lsp_id` from `address`.
    pub fn new(address: impl Into<IpAddr>, lsp_id: impl Into<LspId>) -> Self {
        Self { address: address.into(), lsp_id: lsp_id.into(), reserved: 0 }
    }

    #[inline(always)]
    fn decode<'a, A: Address<'a>>(value: &'a [u8]) -> Result<SenderTemplate, ValueError> {
        let (address, reserved, lsp_id): (A, _, _) = whole(value)?;
        Ok(Self { address: address.into(), lsp_id, reserved }.into())
    }
}

/// One LSP of a point-to-multipoint tunnel, and a group of its leaves (RFC 4875, section 19.2).
///
/// ```text
/// | address 32 or 128 | reserved 16 | LSP ID 16 | originator 32 or 128 | reserved 16 | sub-group ID 16 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct P2mpSender {
    /// The ingress.
    pub address: IpAddr,
    /// The LSP's number.
    pub lsp_id: LspId,
    /// The node that made this group of leaves; of the ingress's family.
    pub sub_group_originator: IpAddr,
    /// That node's number for the group.
    pub sub_group_id: u16,
    reserved: [u16; 2],
}

impl P2mpSender {
    /// A group of leaves of the LSP `lsp_id` from `address`.
    pub fn new(
        address: impl Into<IpAddr>,
        lsp_id: impl Into<LspId>,
        sub_group_originator: impl Into<IpAddr>,
        sub_group_id: u16,
    ) -> Self {
        let (address, sub_group_originator) = (address.into(), sub_group_originator.into());
        Self {
            address,
            lsp_id: lsp_id.into(),
            sub_group_originator,
            sub_group_id,
            reserved: [0; 2],
        }
    }

    #[inline]
    fn decode<'a, A: Address<'a>>(value: &'a [u8]) -> Result<SenderTemplate, ValueError> {
        let (address, first, lsp_id, originator, second, group): (A, _, LspId, A, _, _) =
            whole(value)?;
        Ok(Self { reserved: [first, second], ..Self::new(address, lsp_id, originator, group) }
            .into())
    }
}

variants_from!(SenderTemplate {
    Ip(IpSender), FlowLabel(FlowLabelSender), LspTunnel(TunnelSender), P2mp(P2mpSender),
    Ipsec(IpsecSender), Aggregate(AggregateSender), Vpn(InVpn<IpSender>),
    VpnAggregate(InVpn<AggregateSender>)
});
described!(SenderTemplate);

impl Describe for SenderTemplate {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Ip(form) => form.describe(out),
            Self::FlowLabel(form) => form.describe(out),
            Self::LspTunnel(form) => form.describe(out),
            Self::P2mp(form) => form.describe(out),
            Self::Ipsec(form) => form.describe(out),
            Self::Aggregate(form) => form.describe(out),
            Self::Vpn(form) => form.describe(out),
            Self::VpnAggregate(form) => form.describe(out),
        }
    }
}

impl Forms for SenderTemplate {
    #[inline(always)]
    fn form(&self) -> u8 {
        match self {
            Self::Ip(sender) => form_for(sender.address, 1),
            Self::FlowLabel(_) => 3,
            Self::LspTunnel(sender) => form_for(sender.address, 7),
            Self::P2mp(sender) => form_for(sender.address, 12),
            Self::Ipsec(sender) => form_for(sender.address, 4),
            Self::Aggregate(sender) => form_for(sender.address, 9),
            Self::Vpn(sender) => form_for(sender.plain.address, 14),
            Self::VpnAggregate(sender) => form_for(sender.plain.address, 16),
        }
    }
}

impl DecodeObject<'_> for SenderTemplate {
    #[inline(always)]
    fn decode_c_type(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        match c_type {
            1 | 2 => Ok(IpSender::from_fields(addressed(c_type == 2, value)?).into()),
            3 => {
                let (address, reserved, label) = whole(value)?;
                Ok(FlowLabelSender { address, flow_label: U24::value(label), reserved }.into())
            }
            7 => TunnelSender::decode::<Ipv4Addr>(value),
            8 => TunnelSender::decode::<Ipv6Addr>(value),
            12 => P2mpSender::decode::<Ipv4Addr>(value),
            13 => P2mpSender::decode::<Ipv6Addr>(value),
            _ => cold(&value, |value| Self::decode_rare(c_type, value)),
        }
    }
}

impl Encode for SenderTemplate {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::Ip(sender) => sender.write(out),
            Self::FlowLabel(sender) => {
                out.put((sender.address, sender.reserved, U24("a flow label", sender.flow_label)))
            }
            Self::LspTunnel(sender) => out.put((sender.address, sender.reserved, sender.lsp_id)),
            Self::P2mp(sender) => {
                require_one_family(sender.address, sender.sub_group_originator)?;
                out.put((sender.address, sender.reserved[0], sender.lsp_id))?;
                out.put((sender.sub_group_originator, sender.reserved[1], sender.sub_group_id))
            }
            _ => out.put_cold(&Rare(*self)),
        }
    }
}

/// Writes what [`SenderTemplate::decode_rare`] reads.
#[derive(Clone, Copy)]
struct Rare(SenderTemplate);

impl Encode for Rare {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        use SenderTemplate as Sender;
        match &self.0 {
            Sender::Ipsec(it) => out.put((it.address, it.spi)),
            Sender::Aggregate(it) => out.put(it.address),
            Sender::Vpn(it) => it.write(out, IpSender::write),
            Sender::VpnAggregate(it) => out.put((it.route_distinguisher, it.plain.address)),
            Sender::Ip(_) | Sender::FlowLabel(_) | Sender::LspTunnel(_) | Sender::P2mp(_) => Ok(()),
        }
    }
}

impl Describe for IpSender {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address).field("port", self.port);
    }
}

impl Describe for FlowLabelSender {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address).field("flow_label", self.flow_label);
    }
}

impl Describe for TunnelSender {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address).field("lsp_id", self.lsp_id);
    }
}

impl Describe for P2mpSender {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("address", self.address).field("lsp_id", self.lsp_id);
        out.field("sub_group_originator", self.sub_group_originator)
            .field("sub_group_id", self.sub_group_id);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SenderTemplate {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::generate_for(g.any(), g)
    }
}

#[cfg(feature = "arbitrary")]
impl SenderTemplate {
    /// A sender of the kind that `session` has.
    pub(crate) fn generate_for(session: Session, g: &mut Generator<'_, '_>) -> Self {
        let (address, id): (IpAddr, u16) = (g.any(), g.any());
        match session {
            Session::LspTunnel(_) | Session::Uni(_) => TunnelSender::new(address, id).into(),
            Session::P2mp(_) => {
                P2mpSender::new(address, id, generate_like(address, g), g.any()).into()
            }
            Session::Ip(_) if g.any() => IpSender::new(address, id).into(),
            Session::Ip(_) => FlowLabelSender::new(g.any(), g.within(0..=U24::MAX)).into(),
            Session::Ipsec(_) => IpsecSender::new(address, g.any()).into(),
            Session::Aggregate(_) => AggregateSender::new(address).into(),
            Session::Vpn(_) => InVpn::generate(IpSender::new(address, id), g).into(),
            Session::VpnAggregate(_) | Session::VpnGenericAggregate(_) => {
                InVpn::generate(AggregateSender::new(address), g).into()
            }
        }
    }
}

described!(IpSender, FlowLabelSender, TunnelSender, P2mpSender);
