//! The tunnels that carry packets with upstream-assigned labels.

use crate::ldp::code::fec_type::FecType;
use crate::ldp::fec::P2mpFec;
#[cfg(feature = "arbitrary")]
use crate::wire::gmpls::UnknownInterfaceId;
use crate::wire::gmpls::{InterfaceId, InterfaceIdType};
use crate::wire::{
    BuildError, Describe, Encode, Fields, IpAddress, Label, Writer, describe_kind, described, next,
    whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The type and the length of a sub-TLV, which the length counts.
const HEADER_LEN: usize = 4;

/// The tunnel by which a receiver knows that a label is upstream-assigned (RFC 6389, section 5). It
/// is a sub-TLV of an Interface ID, and its addresses are of that TLV's family.
///
/// [`HopInterface::tunnels`](super::HopInterface::tunnels) reads it. Appended to a mapping, it is
/// written as a whole Interface ID TLV, with 0 for the hop and the logical interface.
///
/// ```
/// use core::net::Ipv4Addr;
/// use mpls_wire::ldp::tlv::{HopInterface, UpstreamTunnel};
/// use mpls_wire::{Decode, Encode};
///
/// let (source, group) = (Ipv4Addr::new(192, 0, 2, 1), Ipv4Addr::new(233, 252, 0, 1));
/// let (tunnel, mut buffer) = (UpstreamTunnel::Multicast { source, group }, [0; 20]);
/// assert!(HopInterface::decode(tunnel.encode(&mut buffer)?)?.tunnels().eq([tunnel]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum UpstreamTunnel<'a, A> {
    /// Type 28: a point-to-multipoint LSP of RSVP-TE, by the fields of its session.
    RsvpP2mp {
        /// The P2MP ID.
        p2mp_id: u32,
        /// The tunnel ID.
        tunnel_id: u16,
        /// The extended tunnel ID.
        extended_tunnel_id: A,
    },
    /// Type 29: a point-to-multipoint LSP of LDP.
    LdpP2mp(P2mpFec<'a>),
    /// Type 30: an IP multicast tunnel.
    Multicast {
        /// The sender's address.
        source: A,
        /// The tunnel's group.
        group: A,
    },
    /// Type 31: an LSP of one hop on a LAN.
    ContextLabel {
        /// The sender's address.
        source: A,
        /// The label that selects the sender's label space.
        label: Label,
    },
}

impl<'a, A: IpAddress> UpstreamTunnel<'a, A> {
    /// Whether a sub-TLV of this type is a tunnel.
    pub(crate) const fn has_type(code: InterfaceIdType) -> bool {
        matches!(code.0, 28..=31)
    }

    /// The tunnel in `sub_tlv`, if it is one and has its layout.
    pub(crate) fn of(sub_tlv: InterfaceId<'a>) -> Option<Self> {
        let InterfaceId::Unknown(sub_tlv) = sub_tlv else { return None };
        let value = sub_tlv.value;
        match sub_tlv.code.0 {
            28 => match whole(value).ok()? {
                (p2mp_id, 0_u16, tunnel_id, extended_tunnel_id) => {
                    Some(Self::RsvpP2mp { p2mp_id, tunnel_id, extended_tunnel_id })
                }
                _ => None,
            },
            // A sender may count the padding.
            29 => match next::<(_, P2mpFec<'a>)>(value).ok()? {
                ([] | [0] | [0, 0] | [0, 0, 0], (FecType::P2MP, tree))
                    if tree.root.is_ipv4() == (size_of::<A>() == 4) =>
                {
                    Some(Self::LdpP2mp(tree))
                }
                _ => None,
            },
            30 => whole(value).ok().map(|(source, group)| Self::Multicast { source, group }),
            31 => whole(value).ok().map(|(source, label)| Self::ContextLabel { source, label }),
            _ => None,
        }
    }

    const fn code_and_name(&self) -> (InterfaceIdType, &'static str) {
        match self {
            Self::RsvpP2mp { .. } => (InterfaceIdType(28), "RSVP-TE P2MP LSP"),
            Self::LdpP2mp(_) => (InterfaceIdType(29), "LDP P2MP LSP"),
            Self::Multicast { .. } => (InterfaceIdType(30), "IP Multicast Tunnel"),
            Self::ContextLabel { .. } => (InterfaceIdType(31), "MPLS Context Label"),
        }
    }

    fn write_value(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match *self {
            Self::RsvpP2mp { p2mp_id, tunnel_id, extended_tunnel_id } => {
                out.put((p2mp_id, 0_u16, tunnel_id, extended_tunnel_id))
            }
            Self::LdpP2mp(tree) => out.put((FecType::P2MP, tree)),
            Self::Multicast { source, group } => out.put((source, group)),
            Self::ContextLabel { source, label } => out.put((source, label)),
        }
    }

    /// Any tunnel, as a sub-TLV.
    #[cfg(feature = "arbitrary")]
    pub(super) fn generate_sub_tlv(g: &mut Generator<'a, '_>) -> InterfaceId<'a>
    where
        A: Generate<'a>,
    {
        let source = g.any();
        let tunnel = match g.within(0..=3) {
            0 => {
                Self::RsvpP2mp { p2mp_id: g.any(), tunnel_id: g.any(), extended_tunnel_id: source }
            }
            1 => Self::LdpP2mp(P2mpFec::new(
                source,
                g.slice_with(1..=1, |g| crate::ldp::fec::OpaqueValue::GenericLspId(g.any())),
            )),
            2 => Self::Multicast { source, group: g.any() },
            _ => Self::ContextLabel { source, label: g.any() },
        };
        let mut bytes = [0; 64];
        let value =
            crate::wire::build(&mut bytes, |out| tunnel.write_value(out)).unwrap_or_default();
        UnknownInterfaceId::new(tunnel.code_and_name().0, g.keep(value)).into()
    }
}

/// Writes the value of an Interface ID TLV that holds just this tunnel.
impl<A: IpAddress> Encode for UpstreamTunnel<'_, A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(([0_u8; 16].get(..size_of::<A>()), 0_u32))?;
        let start = out.position();
        out.put(self.code_and_name().0)?;
        let length = out.begin_length::<2>();
        self.write_value(out)?;
        out.end_length(length, HEADER_LEN, "an interface ID's length")?;
        out.pad_from(start);
        Ok(())
    }
}

impl<A: IpAddress> Describe for UpstreamTunnel<'_, A> {
    fn describe(&self, out: &mut impl Fields) {
        let (code, name) = self.code_and_name();
        describe_kind(out, code, Some(name));
        match *self {
            Self::RsvpP2mp { p2mp_id, tunnel_id, extended_tunnel_id } => {
                _ = out
                    .field("p2mp_id", p2mp_id)
                    .field("tunnel_id", tunnel_id)
                    .field("extended_tunnel_id", extended_tunnel_id.into())
            }
            Self::LdpP2mp(tree) => tree.describe(out),
            Self::Multicast { source, group } => {
                _ = out.field("source", source.into()).field("group", group.into())
            }
            Self::ContextLabel { source, label } => {
                _ = out.field("source", source.into()).field("label", label)
            }
        }
    }
}

described!([A: IpAddress] UpstreamTunnel<'_, A>);
