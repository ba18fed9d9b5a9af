//! The hops of an explicit route.

use core::net::IpAddr;

use super::domain::Domain;
use super::excluded::Exclusion;
use super::protection::SegmentProtection;
use super::reference::PathKey;
use super::subobject::{
    L_BIT, describe_as_number, describe_label, describe_type, first_byte, label_contents,
    split_short,
};
use crate::rsvp::frame::element::ObjectElement;
use crate::rsvp::object::{AnyLabel, LspAttributes, UnnumberedInterface};
use crate::wire::{
    AsNumber, BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Prefix, Unknown,
    ValueError, Writer, cold, described, ipv4_prefix_contents, ipv6_prefix_contents, kinds, next,
    numbers, split_subobject, variants_from, whole, write_subobject,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

pub(crate) const UPSTREAM: u8 = 0x80;

/// The R bit of hop attributes.
const REQUIRED: u8 = 0x01;

numbers! {
    /// The 7-bit type of an [`ErHop`].
    pub struct ErHopType(u8);
}

kinds!(ErHopKind for ErHopType {
    Ipv4 = IPV4_PREFIX(1), "IPv4 Prefix", "RFC 3209";
    Ipv6 = IPV6_PREFIX(2), "IPv6 Prefix", "RFC 3209";
    Label = LABEL(3), "Label", "RFC 3473";
    Unnumbered = UNNUMBERED(4), "Unnumbered Interface", "RFC 3477";
    AsNumber32 = AS_NUMBER_32(5), "4-Byte AS Number", "RFC 7898";
    OspfArea = OSPF_AREA(6), "OSPF Area", "RFC 7898";
    IsisArea = ISIS_AREA(7), "IS-IS Area", "RFC 7898";
    AsNumber = AS_NUMBER(32), "AS Number", "RFC 3209";
    Exclusions = EXCLUSIONS(33), "Explicit Exclusion Route", "RFC 4874";
    HopAttributes = HOP_ATTRIBUTES(35), "Hop Attributes", "RFC 7570";
    Protection = PROTECTION(37), "Protection", "RFC 4873";
    Ipv4PathKey = IPV4_PATH_KEY(64), "IPv4 Path Key", "RFC 5553";
    Ipv6PathKey = IPV6_PATH_KEY(65), "IPv6 Path Key", "RFC 5553";
});

impl ErHopType {
    /// Its name, if it is assigned, whether this crate decodes it or not.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        Some(match self.0 {
            36 => "SR-ERO",
            38 => "IPv4 Diversity",
            39 => "IPv6 Diversity",
            40 => "SRv6-ERO",
            _ => return ErHopKind::of(self).map(ErHopKind::name),
        })
    }
}

/// What an [`ErHop`] names.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErNode<'a> {
    /// The nodes that have an address in this prefix.
    Prefix(Prefix),
    /// The label to use on the link that the hop before names (RFC 3473, section 5.1).
    Label {
        /// Whether it is for the reverse direction.
        upstream: bool,
        /// The label.
        label: AnyLabel<'a>,
    },
    /// An unnumbered link (RFC 3477, section 4).
    Unnumbered(UnnumberedInterface),
    /// The nodes of an autonomous system.
    AsNumber(AsNumber),
    /// What to stay away from between the hops on either side (RFC 4874, section 4.1).
    Exclusions(List<'a, Exclusion<'a>>),
    /// The nodes of an autonomous system with a 32-bit number, or of an area (RFC 7898).
    Domain(Domain<'a>),
    /// What the hop before is asked for (RFC 7570, section 2).
    HopAttributes {
        /// Whether it must refuse what it does not support.
        required: bool,
        /// The attributes.
        attributes: LspAttributes<'a>,
    },
    /// How the segment of a secondary route is protected.
    Protection(SegmentProtection<'a>),
    /// A part of the route that is kept confidential.
    PathKey(PathKey),
    /// Any other subobject.
    Unknown(Unknown<'a, ErHopType>),
}

variants_from!(ErNode<'a> { Prefix(Prefix), Unnumbered(UnnumberedInterface), AsNumber(AsNumber), Domain(Domain<'a>), Protection(SegmentProtection<'a>), PathKey(PathKey), Unknown(Unknown<'a, ErHopType>) });

/// One subobject of an explicit route (RFC 3209, section 4.3.3).
///
/// ```text
/// | L 1 | type 7 | length 8 | contents ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ErHop<'a> {
    /// Whether other nodes may come between the hop before and this one.
    pub loose: bool,
    /// What it names.
    pub node: ErNode<'a>,
    reserved: [u8; 2],
}

impl<'a> ErHop<'a> {
    /// A hop that follows the one before directly.
    #[inline]
    pub fn strict(node: impl Into<ErNode<'a>>) -> Self {
        Self { loose: false, node: node.into(), reserved: [0; 2] }
    }

    /// A hop that is reached by any way.
    pub fn loose(node: impl Into<ErNode<'a>>) -> Self {
        Self { loose: true, ..Self::strict(node) }
    }

    /// Its type.
    pub const fn code(&self) -> ErHopType {
        match self.node {
            ErNode::Prefix(prefix) if prefix.address().is_ipv4() => ErHopType::IPV4_PREFIX,
            ErNode::Prefix(_) => ErHopType::IPV6_PREFIX,
            ErNode::Label { .. } => ErHopType::LABEL,
            ErNode::Unnumbered(_) => ErHopType::UNNUMBERED,
            ErNode::AsNumber(_) => ErHopType::AS_NUMBER,
            ErNode::Exclusions(_) => ErHopType::EXCLUSIONS,
            ErNode::Domain(domain) => ErHopType(domain.code()),
            ErNode::HopAttributes { .. } => ErHopType::HOP_ATTRIBUTES,
            ErNode::Protection(_) => ErHopType::PROTECTION,
            ErNode::PathKey(key) if key.pce.is_ipv4() => ErHopType::IPV4_PATH_KEY,
            ErNode::PathKey(_) => ErHopType::IPV6_PATH_KEY,
            ErNode::Unknown(unknown) => unknown.code,
        }
    }

    /// Its prefix, if it is one.
    #[inline]
    pub const fn prefix(&self) -> Option<Prefix> {
        if let ErNode::Prefix(prefix) = self.node { Some(prefix) } else { None }
    }

    #[inline(never)]
    pub(crate) fn parse_any(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (first, contents)) = split_subobject(input)?;
        let (node, reserved) = Self::decode_contents(ErHopType(first & !L_BIT), contents)?;
        Ok((rest, Self { loose: first & L_BIT != 0, node, reserved }))
    }

    /// What a hop of type `code` names, and its reserved bits.
    fn decode_contents(
        code: ErHopType,
        contents: &'a [u8],
    ) -> Result<(ErNode<'a>, [u8; 2]), ValueError> {
        Ok(match code {
            ErHopType::IPV4_PREFIX => {
                ipv4_prefix_contents(contents).map(|(prefix, last)| (prefix.into(), [last, 0]))?
            }
            ErHopType::IPV6_PREFIX => {
                ipv6_prefix_contents(contents).map(|(prefix, last)| (prefix.into(), [last, 0]))?
            }
            ErHopType::LABEL => match label_contents(contents)? {
                Some((first, label)) => (
                    ErNode::Label { upstream: first & UPSTREAM != 0, label },
                    [first & !UPSTREAM, 0],
                ),
                None => (Unknown::new(code, contents).into(), [0; 2]),
            },
            ErHopType::UNNUMBERED => {
                let (reserved, router_id, interface_id) = whole(contents)?;
                (UnnumberedInterface { router_id, interface_id }.into(), reserved)
            }
            ErHopType::AS_NUMBER => (ErNode::AsNumber(whole(contents)?), [0; 2]),
            ErHopType::EXCLUSIONS => {
                let (exclusions, reserved) = next(contents)?;
                (ErNode::Exclusions(List::decode(exclusions)?), reserved)
            }
            ErHopType::AS_NUMBER_32 | ErHopType::OSPF_AREA | ErHopType::ISIS_AREA => {
                Domain::decode(code.0, contents)
                    .map(|(domain, reserved)| (domain.into(), reserved))?
            }
            ErHopType::HOP_ATTRIBUTES => {
                let (tlvs, [high, low]) = next(contents)?;
                let (required, attributes) = (low & REQUIRED != 0, Decode::decode(tlvs)?);
                (ErNode::HopAttributes { required, attributes }, [high, low & !REQUIRED])
            }
            ErHopType::PROTECTION => match SegmentProtection::decode(contents)? {
                Some((protection, reserved)) => (protection.into(), [reserved, 0]),
                None => (Unknown::new(code, contents).into(), [0; 2]),
            },
            // One with no PCE ID at all stays raw, as release 0.1.0 has it. A receiver refuses it.
            ErHopType::IPV4_PATH_KEY | ErHopType::IPV6_PATH_KEY if contents.len() > 2 => {
                (PathKey::decode(code == ErHopType::IPV6_PATH_KEY, contents)?.into(), [0; 2])
            }
            _ => (Unknown::new(code, contents).into(), [0; 2]),
        })
    }

    #[cfg(feature = "arbitrary")]
    pub(crate) fn generate_address(g: &mut Generator<'a, '_>) -> Self {
        Self { loose: g.any(), ..Self::strict(g.any::<Prefix>()) }
    }
}

impl<'a> Parse<'a> for ErHop<'a> {
    /// Nearly all are IPv4 prefixes, which are read in the caller's loop.
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        if let Some((rest, (first, contents))) = split_short(input)
            && ErHopType(first & !L_BIT) == ErHopType::IPV4_PREFIX
            && let Ok((prefix, last)) = ipv4_prefix_contents(contents)
        {
            return Ok((
                rest,
                Self { loose: first & L_BIT != 0, node: prefix.into(), reserved: [last, 0] },
            ));
        }
        cold(&input, |input| Self::parse_any(input))
    }
}

impl Encode for ErHop<'_> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        if let ErNode::Prefix(prefix) = self.node
            && let IpAddr::V4(address) = prefix.address()
        {
            let (first, [a, b, c, d]) =
                (first_byte(self.loose, ErHopType::IPV4_PREFIX.0)?, address.octets());
            return out.put([first, 8, a, b, c, d, prefix.length(), self.reserved[0]]);
        }
        out.cold(&self, |this, out| this.write_any(out))
    }
}

impl ErHop<'_> {
    #[inline(never)]
    fn write_any(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let (first, reserved) = (first_byte(self.loose, self.code().0)?, self.reserved);
        match self.node {
            ErNode::Prefix(prefix) => {
                write_subobject(out, first, (prefix.address(), prefix.length(), reserved[0]))
            }
            ErNode::Label { upstream, label } => {
                let bits = if upstream { reserved[0] | UPSTREAM } else { reserved[0] & !UPSTREAM };
                write_subobject(out, first, (bits, label.c_type(), label))
            }
            ErNode::Unnumbered(interface) => write_subobject(out, first, (reserved, interface)),
            ErNode::AsNumber(number) => write_subobject(out, first, number),
            ErNode::Exclusions(exclusions) => write_subobject(out, first, (reserved, exclusions)),
            ErNode::Domain(domain) => write_subobject(out, first, domain.contents(reserved)),
            ErNode::HopAttributes { required, attributes } => {
                let low = reserved[1] & !REQUIRED | u8::from(required);
                write_subobject(out, first, (reserved[0], low, attributes))
            }
            ErNode::Protection(protection) => {
                write_subobject(out, first, (reserved[0], protection))
            }
            ErNode::PathKey(key) => write_subobject(out, first, key),
            ErNode::Unknown(unknown) => write_subobject(out, first, unknown),
        }
    }
}

impl Describe for ErHop<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_type(
            out,
            self.code(),
            self.code().name(),
            matches!(self.node, ErNode::Unknown(_)),
        );
        match self.node {
            ErNode::Prefix(prefix) => _ = out.bare("prefix", prefix),
            ErNode::Label { upstream, label } => {
                describe_label(out, &label);
                out.flag("upstream", upstream);
            }
            ErNode::Unnumbered(interface) => interface.describe(out),
            ErNode::AsNumber(number) => describe_as_number(out, number),
            ErNode::Exclusions(exclusions) => _ = out.field("exclusions", exclusions),
            ErNode::Domain(domain) => domain.describe(out),
            ErNode::HopAttributes { required, attributes } => {
                attributes.describe(out.heading("hop attributes").flag("required", required))
            }
            ErNode::Protection(protection) => protection.describe(out.heading("protection")),
            ErNode::PathKey(key) => key.describe(out),
            ErNode::Unknown(unknown) => unknown.describe(out),
        }
        out.flag("loose", self.loose);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ErHop<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        match g.pick(ErHopKind::ALL) {
            // Protection is for the secondary routes, which add it.
            None | Some(ErHopKind::Ipv4 | ErHopKind::Ipv6 | ErHopKind::Protection) => {
                Self::generate_address(g)
            }
            Some(ErHopKind::Label) => {
                Self::strict(ErNode::Label { upstream: g.any(), label: g.any() })
            }
            Some(ErHopKind::Unnumbered) => Self::strict(ErNode::Unnumbered(g.any())),
            Some(ErHopKind::AsNumber) => Self::loose(ErNode::AsNumber(g.any())),
            Some(ErHopKind::Exclusions) => Self::strict(ErNode::Exclusions(g.list(1..=2))),
            Some(ErHopKind::AsNumber32 | ErHopKind::OspfArea | ErHopKind::IsisArea) => {
                Self::loose(ErNode::Domain(g.any()))
            }
            Some(ErHopKind::HopAttributes) => {
                Self::strict(ErNode::HopAttributes { required: g.any(), attributes: g.any() })
            }
            Some(ErHopKind::Ipv4PathKey | ErHopKind::Ipv6PathKey) => {
                Self::strict(ErNode::PathKey(g.any()))
            }
        }
    }
}

described!(ErHop<'_>);
