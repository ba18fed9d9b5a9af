//! RFC 3212's explicit route.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::constraints::LocalLspId;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::frame::tlv::{split_tlv, write_tlv};
use crate::wire::gmpls::GeneralizedLabel;
use crate::wire::{
    AsNumber, BuildError, Decode, Describe, Encode, Fields, IpAddress, List, Octets, Parse, Parsed,
    Prefix, Unknown, ValueError, Writer, code_points, described, invalid, next, require,
    variants_from, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The U bit of a label hop.
const UPSTREAM: u16 = 0x4000;

/// The path that an LSP is to take, or that a query has taken (RFC 3212, section 4.1).
///
/// ```
/// use mpls_wire::ldp::tlv::{ErHop, ExplicitRoute};
/// use mpls_wire::{AsNumber, Prefix};
///
/// let hops = [ErHop::strict(Prefix::host([198, 51, 100, 2])), ErHop::loose(AsNumber(64500))];
/// assert_eq!(ExplicitRoute::new(&hops).to_string(), "[198.51.100.2/32; AS 64500, loose]");
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ExplicitRoute<'a> {
    /// Its hops, in order.
    pub hops: List<'a, ErHop<'a>>,
}

impl<'a> ExplicitRoute<'a> {
    /// A route through `hops`.
    ///
    /// In a request it needs a hop (rule `ldp-er-empty`) and an LSPID (`ldp-cr-lspid-missing`).
    pub const fn new(hops: &'a [ErHop<'a>]) -> Self {
        Self { hops: List::new(hops) }
    }

    /// Whether it has an empty hop or label.
    pub(crate) fn withholds(&self) -> bool {
        self.hops.iter().any(|hop| match hop.node {
            ErNode::Label { label, .. } => label.is_withheld(),
            node => matches!(node, ErNode::Withheld(_)),
        })
    }
}

impl<'a> From<List<'a, ErHop<'a>>> for ExplicitRoute<'a> {
    fn from(hops: List<'a, ErHop<'a>>) -> Self {
        Self { hops }
    }
}

impl<'a> Decode<'a> for ExplicitRoute<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(Self::from)
    }
}

impl Encode for ExplicitRoute<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.hops)
    }
}

impl Describe for ExplicitRoute<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("hops", self.hops.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ExplicitRoute<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.slice(1..=4))
    }
}

code_points! {
    /// The 14-bit type of an [`ErHop`].
    pub struct ErHopType(u16) {
        IPV4_PREFIX = 0x0801, "IPv4 Prefix";
        IPV6_PREFIX = 0x0802, "IPv6 Prefix";
        AS_NUMBER = 0x0803, "AS Number";
        LSP_ID = 0x0804, "LSPID Hop";
        LABEL = 0x0829, "Label Hop";
    }
}

/// The node, or group of nodes, that an [`ErHop`] names (RFC 3212, section 4.7).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErNode<'a> {
    /// The nodes with an address in a prefix of at least one bit.
    Prefix(Prefix),
    /// The nodes of an autonomous system.
    AsNumber(AsNumber),
    /// An LSP that exists already.
    Lsp {
        /// Its ingress LSR.
        ingress: Ipv4Addr,
        /// Its ID there.
        local_id: LocalLspId,
    },
    /// The label to use on the link of the hop before (RFC 3472, section 5).
    Label {
        /// U: it is for the reverse direction of a bidirectional LSP.
        upstream: bool,
        /// The label.
        label: GeneralizedLabel<'a>,
    },
    /// An empty hop: an LSR withholds its address from a query.
    Withheld(ErHopType),
    /// A hop of any other type. Its value starts with the L bit.
    Unknown(Unknown<'a, ErHopType>),
}

variants_from!(ErNode<'a> { Prefix(Prefix), AsNumber(AsNumber), Unknown(Unknown<'a, ErHopType>) });

/// One hop of an [`ExplicitRoute`]: a nested TLV (RFC 3212, section 4.2).
///
/// ```text
/// prefix:    | L 1 | reserved 23 | length 8 | address 32 or 128 |
/// AS number: | L 1 | reserved 15 | AS number 16 |
/// LSPID:     | L 1 | reserved 15 | local LSP ID 16 | ingress LSR 32 |
/// label:     | L 1 | U 1 | reserved 14 | label ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ErHop<'a> {
    /// Whether other nodes may lie before it. A withheld hop has no such bit, and an unknown one
    /// has it in its value: for those, writing goes by the node alone.
    pub loose: bool,
    /// What it names.
    pub node: ErNode<'a>,
    bits: TlvBits,
    reserved: (u16, u8),
}

impl<'a> ErHop<'a> {
    /// What an LSR puts in a query or a reply to withhold its address.
    pub const WITHHELD: Self = Self {
        loose: false,
        node: ErNode::Withheld(ErHopType::IPV4_PREFIX),
        bits: TlvBits::NONE,
        reserved: (0, 0),
    };

    /// A hop that follows the one before it directly.
    pub fn strict(node: impl Into<ErNode<'a>>) -> Self {
        Self { node: node.into(), ..Self::WITHHELD }
    }

    /// A hop that other nodes may lie before.
    pub fn loose(node: impl Into<ErNode<'a>>) -> Self {
        Self { loose: true, ..Self::strict(node) }
    }

    /// Its type.
    pub const fn code(&self) -> ErHopType {
        match self.node {
            ErNode::Prefix(prefix) if prefix.address().is_ipv4() => ErHopType::IPV4_PREFIX,
            ErNode::Prefix(_) => ErHopType::IPV6_PREFIX,
            ErNode::AsNumber(_) => ErHopType::AS_NUMBER,
            ErNode::Lsp { .. } => ErHopType::LSP_ID,
            ErNode::Label { .. } => ErHopType::LABEL,
            ErNode::Withheld(code) | ErNode::Unknown(Unknown { code, .. }) => code,
        }
    }
}

/// A prefix hop's node and reserved bits.
fn prefix_hop<A: IpAddress>(value: &[u8]) -> Result<(ErNode<'static>, (u16, u8)), ValueError> {
    let (high, low, length, address): (_, _, _, A) = whole(value)?;
    let at = value.get(3..).unwrap_or_default();
    let prefix = nonempty_prefix(at, Prefix::received(at, address, length)?)?;
    Ok((prefix.into(), (high, low)))
}

/// Both CR-LDPs want at least one bit in the prefix of a hop, whose length starts `at`.
pub(super) fn nonempty_prefix(at: &[u8], prefix: Prefix) -> Result<Prefix, ValueError> {
    if prefix.length() == 0 { Err(invalid(at, "a prefix length above 0", 0)) } else { Ok(prefix) }
}

pub(super) fn prefix_fields(prefix: Prefix) -> Result<(IpAddr, u8), BuildError> {
    require(prefix.length() > 0, "a hop's prefix has at least one bit")?;
    Ok((prefix.address(), prefix.length()))
}

impl<'a> Parse<'a> for ErHop<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (header, value)) = split_tlv(input)?;
        let code = ErHopType(header.tlv_type().0);
        let (node, (high, low)) = match code {
            _ if value.is_empty() && code.name().is_some() => (ErNode::Withheld(code), (0, 0)),
            ErHopType::IPV4_PREFIX => prefix_hop::<Ipv4Addr>(value)?,
            ErHopType::IPV6_PREFIX => prefix_hop::<Ipv6Addr>(value)?,
            ErHopType::AS_NUMBER => {
                whole(value).map(|(high, number)| (ErNode::AsNumber(number), (high, 0)))?
            }
            ErHopType::LSP_ID => {
                let (high, local_id, ingress) = whole(value)?;
                (ErNode::Lsp { ingress, local_id }, (high, 0))
            }
            ErHopType::LABEL => {
                let (label, high) = next::<u16>(value)?;
                let (upstream, label) = (high & UPSTREAM != 0, GeneralizedLabel::new(label));
                (ErNode::Label { upstream, label }, (high & !UPSTREAM, 0))
            }
            _ => (Unknown::new(code, value).into(), (0, 0)),
        };
        let loose = value.first().is_some_and(|first| first & 0x80 != 0);
        Ok((rest, Self { loose, node, bits: header.bits(), reserved: (high & 0x7FFF, low) }))
    }
}

impl Encode for ErHop<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let (code, bits) = (TlvType(self.code().0), self.bits);
        let high = u16::from(self.loose) << 15 | self.reserved.0;
        match self.node {
            ErNode::Prefix(prefix) => {
                let (address, length) = prefix_fields(prefix)?;
                write_tlv(out, code, bits, (high, self.reserved.1, length, address))
            }
            ErNode::AsNumber(number) => write_tlv(out, code, bits, (high, number)),
            ErNode::Lsp { ingress, local_id } => {
                write_tlv(out, code, bits, (high, local_id, ingress))
            }
            ErNode::Label { upstream, label } => {
                let direction = if upstream { UPSTREAM } else { 0 };
                write_tlv(out, code, bits, (high & !UPSTREAM | direction, label))
            }
            ErNode::Withheld(_) => write_tlv(out, code, bits, Octets(&[])),
            ErNode::Unknown(unknown) => write_tlv(out, code, bits, unknown),
        }
    }
}

impl Describe for ErHop<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let code = self.code();
        // Hops are numbered as TLVs: these two are of RFC 7392 and RFC 3480.
        let raw_name = || TlvType(code.0).raw_name().filter(|_| matches!(code.0, 0x0805 | 0x0837));
        out.data("type", code).data("name", code.name().or_else(raw_name).unwrap_or("Unknown"));
        match self.node {
            ErNode::Prefix(prefix) => out.bare("prefix", prefix),
            ErNode::AsNumber(number) => {
                out.remark(format_args!("AS {number}")).data("as_number", number)
            }
            ErNode::Lsp { ingress, local_id } => {
                out.field("ingress", ingress).field("local_id", local_id)
            }
            ErNode::Label { upstream, label } => {
                label.describe(out.remark("label"));
                out.flag("upstream", upstream)
            }
            ErNode::Withheld(_) => out.flag("withheld", true),
            ErNode::Unknown(unknown) => out
                .heading(format_args!("type {:#06x}", code.0))
                .field("raw", Octets(unknown.value)),
        };
        out.flag("loose", self.loose);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ErHop<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let node = match g.within(0..=4) {
            4 => return Self::strict(ErNode::Label { upstream: g.any(), label: g.any() }),
            2 => ErNode::AsNumber(g.any()),
            3 => ErNode::Lsp { ingress: g.any(), local_id: g.any() },
            _ => ErNode::Prefix(g.any()),
        };
        Self { loose: g.any(), ..Self::strict(node) }
    }
}

described!(ExplicitRoute<'_>, ErHop<'_>);
