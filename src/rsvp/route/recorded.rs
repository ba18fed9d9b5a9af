//! The subobjects of a recorded route.

use core::net::IpAddr;

use super::protection::SegmentProtection;
use super::reference::{BypassAssignment, PathKey};
use super::subobject::{describe_label, describe_type, label_contents, split_short};
use crate::rsvp::frame::element::ObjectElement;
#[cfg(feature = "arbitrary")]
use crate::rsvp::object::AttributeTlv;
use crate::rsvp::object::{AnyLabel, AttributeFlags, LspAttributes, UnnumberedInterface};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Octets, Parse, Parsed, Prefix, Unknown,
    ValueError, Writer, cold, described, flags, ipv4_prefix_contents, ipv6_prefix_contents, kinds,
    next, numbers, require, split_subobject, truncated, whole, write_subobject,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The D bit of recorded SRLGs.
const UPSTREAM_SRLGS: u8 = 0x80;

numbers! {
    /// The type of a [`RecordedHop`].
    pub struct RecordedHopType(u8);
}

kinds!(RecordedHopKind for RecordedHopType {
    Ipv4 = IPV4_ADDRESS(1), "IPv4 Address", "RFC 3209";
    Ipv6 = IPV6_ADDRESS(2), "IPv6 Address", "RFC 3209";
    Label = LABEL(3), "Label", "RFC 3209";
    Unnumbered = UNNUMBERED(4), "Unnumbered Interface", "RFC 3477";
    Attributes = ATTRIBUTES(5), "Attributes", "RFC 5420";
    Srlgs = SRLGS(34), "SRLG", "RFC 8001";
    HopAttributes = HOP_ATTRIBUTES(35), "Hop Attributes", "RFC 7570";
    Protection = PROTECTION(37), "Protection", "RFC 4873";
    Ipv4Bypass = IPV4_BYPASS_ASSIGNMENT(38), "IPv4 Bypass Assignment", "RFC 8271";
    Ipv6Bypass = IPV6_BYPASS_ASSIGNMENT(39), "IPv6 Bypass Assignment", "RFC 8271";
    Ipv4PathKey = IPV4_PATH_KEY(64), "IPv4 Path Key", "RFC 5553";
    Ipv6PathKey = IPV6_PATH_KEY(65), "IPv6 Path Key", "RFC 5553";
});

impl RecordedHopType {
    /// Its name, if it is assigned, whether this crate decodes it or not.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        Some(match self.0 {
            36 => "SR-RRO",
            40 => "SRv6-RRO",
            _ => return RecordedHopKind::of(self).map(RecordedHopKind::name),
        })
    }
}

flags! {
    /// What a node records about an address or an interface of its own.
    pub struct RecordFlags(u8) {
        /// The link downstream has a backup.
        LOCAL_PROTECTION_AVAILABLE = 0x01, "local_protection_available";
        /// The backup is carrying the LSP.
        LOCAL_PROTECTION_IN_USE = 0x02, "local_protection_in_use";
        /// The backup has the LSP's bandwidth (RFC 4090).
        BANDWIDTH_PROTECTION = 0x04, "bandwidth_protection";
        /// The backup bypasses the next node (RFC 4090).
        NODE_PROTECTION = 0x08, "node_protection";
        /// The address is the node's ID, not an interface's (RFC 4561).
        NODE_ID = 0x20, "node_id";
    }

    /// What a node records about a label.
    pub struct LabelFlags(u8) {
        /// The label holds on any of its interfaces.
        GLOBAL = 0x01, "global";
        /// The label is that of a TE link, which LSPs share (RFC 8577).
        TE_LINK = 0x02, "te_link";
        /// The label has its node push more of the stack (RFC 8577).
        DELEGATION = 0x04, "delegation";
        /// The label is for the reverse direction (RFC 3473).
        UPSTREAM = 0x80, "upstream";
    }
}

/// What a [`RecordedHop`] holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Recorded<'a> {
    /// A node's address.
    Address {
        /// The address, whose prefix length should be that of a host.
        prefix: Prefix,
        /// Its flags.
        flags: RecordFlags,
    },
    /// The label of the node that is recorded before it.
    Label {
        /// The label.
        label: AnyLabel<'a>,
        /// Its flags.
        flags: LabelFlags,
    },
    /// An unnumbered link (RFC 3477, section 5).
    Unnumbered {
        /// The link.
        interface: UnnumberedInterface,
        /// Its flags.
        flags: RecordFlags,
    },
    /// The attributes that the node recorded before it has honoured (RFC 5420, section 7.2).
    Attributes(AttributeFlags<'a>),
    /// The shared risk link groups of the link recorded before it (RFC 8001, section 4.2).
    Srlgs {
        /// Whether they are those of the reverse direction.
        upstream: bool,
        /// Their IDs.
        groups: List<'a, u32>,
    },
    /// The attributes of the hop recorded before it (RFC 7570, section 3).
    HopAttributes(LspAttributes<'a>),
    /// How the segment of a secondary route is protected.
    Protection(SegmentProtection<'a>),
    /// The bypass tunnel of the node recorded before it.
    BypassAssignment(BypassAssignment),
    /// A part of the route that is kept confidential.
    PathKey(PathKey),
    /// Any other subobject.
    Unknown(Unknown<'a, RecordedHopType>),
}

/// One subobject of a recorded route (RFC 3209, section 4.4.1).
///
/// ```text
/// | type 8 | length 8 | contents ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RecordedHop<'a> {
    /// What it holds.
    pub value: Recorded<'a>,
    reserved: [u8; 2],
}

impl<'a> RecordedHop<'a> {
    /// A subobject that holds `value`.
    #[inline]
    pub const fn new(value: Recorded<'a>) -> Self {
        Self { value, reserved: [0; 2] }
    }

    /// Records a node's `address`.
    pub fn address(address: impl Into<IpAddr>, flags: RecordFlags) -> Self {
        Self::new(Recorded::Address { prefix: Prefix::host(address), flags })
    }

    /// Records a node's `label`.
    pub fn label(label: impl Into<AnyLabel<'a>>, flags: LabelFlags) -> Self {
        Self::new(Recorded::Label { label: label.into(), flags })
    }

    /// Its type.
    pub const fn code(&self) -> RecordedHopType {
        match self.value {
            Recorded::Address { prefix, .. } if prefix.address().is_ipv4() => {
                RecordedHopType::IPV4_ADDRESS
            }
            Recorded::Address { .. } => RecordedHopType::IPV6_ADDRESS,
            Recorded::Label { .. } => RecordedHopType::LABEL,
            Recorded::Unnumbered { .. } => RecordedHopType::UNNUMBERED,
            Recorded::Attributes(_) => RecordedHopType::ATTRIBUTES,
            Recorded::Srlgs { .. } => RecordedHopType::SRLGS,
            Recorded::HopAttributes(_) => RecordedHopType::HOP_ATTRIBUTES,
            Recorded::Protection(_) => RecordedHopType::PROTECTION,
            Recorded::BypassAssignment(it) if it.destination.is_ipv4() => {
                RecordedHopType::IPV4_BYPASS_ASSIGNMENT
            }
            Recorded::BypassAssignment(_) => RecordedHopType::IPV6_BYPASS_ASSIGNMENT,
            Recorded::PathKey(key) if key.pce.is_ipv4() => RecordedHopType::IPV4_PATH_KEY,
            Recorded::PathKey(_) => RecordedHopType::IPV6_PATH_KEY,
            Recorded::Unknown(unknown) => unknown.code,
        }
    }

    #[inline]
    const fn received_address((prefix, flags): (Prefix, u8)) -> Self {
        Self::new(Recorded::Address { prefix, flags: RecordFlags::from_bits_retain(flags) })
    }

    #[inline]
    const fn received_label((flags, label): (u8, AnyLabel<'a>)) -> Self {
        Self::new(Recorded::Label { label, flags: LabelFlags::from_bits_retain(flags) })
    }

    #[inline(never)]
    pub(crate) fn parse_any(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (code, contents)) = split_subobject(input)?;
        Ok((rest, Self::decode_contents(RecordedHopType(code), contents)?))
    }

    fn decode_contents(code: RecordedHopType, contents: &'a [u8]) -> Result<Self, ValueError> {
        let unknown = Self::new(Recorded::Unknown(Unknown::new(code, contents)));
        match code {
            RecordedHopType::IPV4_ADDRESS => {
                ipv4_prefix_contents(contents).map(Self::received_address)
            }
            RecordedHopType::LABEL => {
                Ok(label_contents(contents)?.map_or(unknown, Self::received_label))
            }
            RecordedHopType::IPV6_ADDRESS => {
                ipv6_prefix_contents(contents).map(Self::received_address)
            }
            RecordedHopType::UNNUMBERED => {
                let (flags, reserved, router_id, interface_id) = whole(contents)?;
                let interface = UnnumberedInterface { router_id, interface_id };
                Ok(Self {
                    value: Recorded::Unnumbered { interface, flags },
                    reserved: [0, reserved],
                })
            }
            RecordedHopType::ATTRIBUTES => match next(contents)? {
                ([], _) => Err(truncated(contents, 6)),
                (flags, reserved) => {
                    Ok(Self { value: Recorded::Attributes(AttributeFlags::new(flags)), reserved })
                }
            },
            RecordedHopType::SRLGS => {
                let (groups, [high, low]) = next(contents)?;
                let (upstream, groups) = (high & UPSTREAM_SRLGS != 0, List::decode(groups)?);
                Ok(Self {
                    value: Recorded::Srlgs { upstream, groups },
                    reserved: [high & !UPSTREAM_SRLGS, low],
                })
            }
            RecordedHopType::HOP_ATTRIBUTES => {
                let (tlvs, reserved) = next(contents)?;
                Ok(Self { value: Recorded::HopAttributes(Decode::decode(tlvs)?), reserved })
            }
            RecordedHopType::PROTECTION => Ok(match SegmentProtection::decode(contents)? {
                Some((it, reserved)) => {
                    Self { value: Recorded::Protection(it), reserved: [reserved, 0] }
                }
                None => unknown,
            }),
            RecordedHopType::IPV4_BYPASS_ASSIGNMENT | RecordedHopType::IPV6_BYPASS_ASSIGNMENT => {
                let is_ipv6 = code == RecordedHopType::IPV6_BYPASS_ASSIGNMENT;
                BypassAssignment::decode(is_ipv6, contents)
                    .map(Recorded::BypassAssignment)
                    .map(Self::new)
            }
            RecordedHopType::IPV4_PATH_KEY | RecordedHopType::IPV6_PATH_KEY => {
                let is_ipv6 = code == RecordedHopType::IPV6_PATH_KEY;
                PathKey::decode(is_ipv6, contents).map(Recorded::PathKey).map(Self::new)
            }
            _ => Ok(unknown),
        }
    }

    #[cfg(feature = "arbitrary")]
    pub(crate) fn generate_address(g: &mut Generator<'a, '_>) -> Self {
        Self::address(g.any::<IpAddr>(), g.any())
    }
}

impl<'a> Parse<'a> for RecordedHop<'a> {
    /// Nearly all are IPv4 addresses and plain labels, which are read in the caller's loop.
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        if let Some((rest, (code, contents))) = split_short(input) {
            match (RecordedHopType(code), contents) {
                (RecordedHopType::IPV4_ADDRESS, _) => {
                    return Ok((rest, Self::received_address(ipv4_prefix_contents(contents)?)));
                }
                (RecordedHopType::LABEL, [flags, 1, label @ ..]) => {
                    let label = AnyLabel::Plain(u32::from_be_bytes(*label));
                    return Ok((rest, Self::received_label((*flags, label))));
                }
                _ => {}
            }
        }
        cold(&input, |input| Self::parse_any(input))
    }
}

impl Encode for RecordedHop<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let code = self.code().0;
        match self.value {
            Recorded::Address { prefix, flags } => {
                write_subobject(out, code, (prefix.address(), prefix.length(), flags))
            }
            Recorded::Label { label, flags } => {
                write_subobject(out, code, (flags, label.c_type(), label))
            }
            Recorded::Unnumbered { interface, flags } => {
                write_subobject(out, code, (flags, self.reserved[1], interface))
            }
            Recorded::Attributes(flags) => {
                require(
                    !flags.as_bytes().is_empty(),
                    "recorded attributes have at least 32 flags",
                )?;
                write_subobject(out, code, (self.reserved, Octets(flags.as_bytes())))
            }
            Recorded::Srlgs { upstream, groups } => {
                let high =
                    self.reserved[0] & !UPSTREAM_SRLGS | (u8::from(upstream) * UPSTREAM_SRLGS);
                write_subobject(out, code, (high, self.reserved[1], groups))
            }
            Recorded::HopAttributes(it) => write_subobject(out, code, (self.reserved, it)),
            Recorded::Protection(it) => write_subobject(out, code, (self.reserved[0], it)),
            Recorded::BypassAssignment(it) => write_subobject(out, code, it),
            Recorded::PathKey(key) => write_subobject(out, code, key),
            Recorded::Unknown(unknown) => write_subobject(out, code, unknown),
        }
    }
}

impl Describe for RecordedHop<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_type(
            out,
            self.code(),
            self.code().name(),
            matches!(self.value, Recorded::Unknown(_)),
        );
        match self.value {
            Recorded::Address { prefix, flags } => {
                _ = out.bare("prefix", prefix).nested("flags", &flags)
            }
            Recorded::Label { label, flags } => {
                describe_label(out, &label);
                out.nested("flags", &flags);
            }
            Recorded::Unnumbered { interface, flags } => {
                interface.describe(out);
                out.nested("flags", &flags);
            }
            Recorded::Attributes(flags) => flags.describe(out.heading("attributes")),
            Recorded::Srlgs { upstream, groups } => {
                _ = out.field("srlgs", groups).flag("upstream", upstream)
            }
            Recorded::HopAttributes(it) => it.describe(out.heading("hop attributes")),
            Recorded::Protection(it) => it.describe(out.heading("protection")),
            Recorded::BypassAssignment(it) => it.describe(out.heading("bypass")),
            Recorded::PathKey(key) => key.describe(out),
            Recorded::Unknown(unknown) => unknown.describe(out),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for RecordedHop<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(match g.pick(RecordedHopKind::ALL) {
            // Protection is for the secondary routes, which add it.
            None
            | Some(RecordedHopKind::Ipv4 | RecordedHopKind::Ipv6 | RecordedHopKind::Protection) => {
                return Self::generate_address(g);
            }
            Some(RecordedHopKind::Label) => Recorded::Label { label: g.any(), flags: g.any() },
            Some(RecordedHopKind::Unnumbered) => {
                Recorded::Unnumbered { interface: g.any(), flags: g.any() }
            }
            Some(RecordedHopKind::Attributes) => Recorded::Attributes(g.any()),
            Some(RecordedHopKind::Srlgs) => {
                Recorded::Srlgs { upstream: g.any(), groups: g.list(1..=3) }
            }
            Some(RecordedHopKind::HopAttributes) if g.any() => Recorded::HopAttributes(g.any()),
            Some(RecordedHopKind::HopAttributes) => {
                let depth = AttributeTlv::from_etld(g.within(1..=u8::MAX));
                Recorded::HopAttributes(LspAttributes::new(g.keep(&[depth])))
            }
            Some(RecordedHopKind::Ipv4Bypass | RecordedHopKind::Ipv6Bypass) => {
                Recorded::BypassAssignment(g.any())
            }
            Some(RecordedHopKind::Ipv4PathKey | RecordedHopKind::Ipv6PathKey) => {
                Recorded::PathKey(g.any())
            }
        })
    }
}

described!(RecordedHop<'_>);
