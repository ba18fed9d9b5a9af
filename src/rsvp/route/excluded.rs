//! The subobjects of an excluded route (RFC 4874).

use super::domain::Domain;
use super::subobject::{L_BIT, describe_as_number, describe_type, first_byte};
use crate::rsvp::object::UnnumberedInterface;
use crate::wire::{
    AsNumber, BuildError, Describe, Encode, Fields, Parse, Parsed, Prefix, Unknown, Writer,
    code_points, described, ipv4_prefix_contents, ipv6_prefix_contents, kinds, numbers,
    split_subobject, whole, write_subobject,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

numbers! {
    /// The 7-bit type of an [`Exclusion`].
    pub struct ExclusionType(u8);
}

kinds!(ExclusionKind for ExclusionType {
    Ipv4 = IPV4_PREFIX(1), "IPv4 Prefix", "RFC 4874";
    Ipv6 = IPV6_PREFIX(2), "IPv6 Prefix", "RFC 4874";
    Unnumbered = UNNUMBERED(4), "Unnumbered Interface", "RFC 4874";
    AsNumber32 = AS_NUMBER_32(5), "4-Byte AS Number", "RFC 7898";
    OspfArea = OSPF_AREA(6), "OSPF Area", "RFC 7898";
    IsisArea = ISIS_AREA(7), "IS-IS Area", "RFC 7898";
    AsNumber = AS_NUMBER(32), "AS Number", "RFC 4874";
    Srlg = SRLG(34), "SRLG", "RFC 4874";
});

impl ExclusionType {
    /// Its name, if it is assigned, whether this crate decodes it or not.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        Some(match self.0 {
            3 => "Label",
            33 => "Explicit Exclusion Route",
            35 => "Switching Capability",
            38 => "IPv4 Diversity",
            39 => "IPv6 Diversity",
            _ => return ExclusionKind::of(self).map(ExclusionKind::name),
        })
    }
}

code_points! {
    /// What an excluded interface stands for: itself, its node, or its shared risk link groups.
    pub struct ExclusionAttribute(u8) {
        INTERFACE = 0, "interface";
        NODE = 1, "node";
        SRLG = 2, "SRLG";
    }
}

/// What an [`Exclusion`] names.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Excluded<'a> {
    /// The interfaces that have an address in this prefix.
    Prefix(Prefix, ExclusionAttribute),
    /// An unnumbered interface.
    Unnumbered(UnnumberedInterface, ExclusionAttribute),
    /// The nodes of an autonomous system.
    AsNumber(AsNumber),
    /// The links of a shared risk link group.
    Srlg(u32),
    /// The nodes of an autonomous system with a 32-bit number, or of an area (RFC 7898).
    Domain(Domain<'a>),
    /// Any other subobject.
    Unknown(Unknown<'a, ExclusionType>),
}

/// Something that a route is to stay away from (RFC 4874, section 3.1).
///
/// ```text
/// | L 1 | type 7 | length 8 | contents ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Exclusion<'a> {
    /// Whether the route may use it after all, if there is no other way.
    pub avoid: bool,
    /// What it names.
    pub resource: Excluded<'a>,
    reserved: [u8; 2],
}

impl<'a> Exclusion<'a> {
    /// The route must not use `resource`.
    pub const fn exclude(resource: Excluded<'a>) -> Self {
        Self { avoid: false, resource, reserved: [0; 2] }
    }

    /// The route should not use `resource`.
    pub const fn avoid(resource: Excluded<'a>) -> Self {
        Self { avoid: true, resource, reserved: [0; 2] }
    }

    /// Its type.
    pub const fn code(&self) -> ExclusionType {
        match self.resource {
            Excluded::Prefix(prefix, _) if prefix.address().is_ipv4() => ExclusionType::IPV4_PREFIX,
            Excluded::Prefix(..) => ExclusionType::IPV6_PREFIX,
            Excluded::Unnumbered(..) => ExclusionType::UNNUMBERED,
            Excluded::AsNumber(_) => ExclusionType::AS_NUMBER,
            Excluded::Srlg(_) => ExclusionType::SRLG,
            Excluded::Domain(domain) => ExclusionType(domain.code()),
            Excluded::Unknown(unknown) => unknown.code,
        }
    }

    #[cfg(feature = "arbitrary")]
    pub(crate) fn generate_address(g: &mut Generator<'a, '_>) -> Self {
        Self { avoid: g.any(), ..Self::exclude(Excluded::Prefix(g.any(), g.any())) }
    }
}

impl<'a> Parse<'a> for Exclusion<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (first, contents)) = split_subobject(input)?;
        let prefix =
            |(prefix, attribute)| (Excluded::Prefix(prefix, ExclusionAttribute(attribute)), [0; 2]);
        let (resource, reserved) = match ExclusionType(first & !L_BIT) {
            ExclusionType::IPV4_PREFIX => prefix(ipv4_prefix_contents(contents)?),
            ExclusionType::IPV6_PREFIX => prefix(ipv6_prefix_contents(contents)?),
            ExclusionType::UNNUMBERED => {
                let (reserved, attribute, router_id, interface_id) = whole(contents)?;
                (
                    Excluded::Unnumbered(
                        UnnumberedInterface { router_id, interface_id },
                        attribute,
                    ),
                    [reserved, 0],
                )
            }
            ExclusionType::AS_NUMBER => (Excluded::AsNumber(whole(contents)?), [0; 2]),
            ExclusionType::SRLG => {
                whole(contents).map(|(group, reserved)| (Excluded::Srlg(group), reserved))?
            }
            code @ (ExclusionType::AS_NUMBER_32
            | ExclusionType::OSPF_AREA
            | ExclusionType::ISIS_AREA) => Domain::decode(code.0, contents)
                .map(|(it, reserved)| (Excluded::Domain(it), reserved))?,
            code => (Excluded::Unknown(Unknown::new(code, contents)), [0; 2]),
        };
        Ok((rest, Self { avoid: first & L_BIT != 0, resource, reserved }))
    }
}

impl Encode for Exclusion<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let first = first_byte(self.avoid, self.code().0)?;
        match self.resource {
            Excluded::Prefix(prefix, attribute) => {
                write_subobject(out, first, (prefix.address(), prefix.length(), attribute))
            }
            Excluded::Unnumbered(interface, attribute) => {
                write_subobject(out, first, (self.reserved[0], attribute, interface))
            }
            Excluded::AsNumber(number) => write_subobject(out, first, number),
            Excluded::Srlg(group) => write_subobject(out, first, (group, self.reserved)),
            Excluded::Domain(domain) => write_subobject(out, first, domain.contents(self.reserved)),
            Excluded::Unknown(unknown) => write_subobject(out, first, unknown),
        }
    }
}

impl Describe for Exclusion<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_type(
            out,
            self.code(),
            self.code().name(),
            matches!(self.resource, Excluded::Unknown(_)),
        );
        match self.resource {
            Excluded::Prefix(prefix, attribute) => {
                _ = out.bare("prefix", prefix).bare("attribute", attribute)
            }
            Excluded::Unnumbered(interface, attribute) => {
                interface.describe(out);
                out.bare("attribute", attribute);
            }
            Excluded::AsNumber(number) => describe_as_number(out, number),
            Excluded::Srlg(group) => _ = out.field("srlg", group),
            Excluded::Domain(domain) => domain.describe(out),
            Excluded::Unknown(unknown) => unknown.describe(out),
        }
        out.flag("avoid", self.avoid);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Exclusion<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let resource = match g.pick(ExclusionKind::ALL) {
            None | Some(ExclusionKind::Ipv4 | ExclusionKind::Ipv6) => {
                return Self::generate_address(g);
            }
            Some(ExclusionKind::Unnumbered) => Excluded::Unnumbered(g.any(), g.any()),
            Some(ExclusionKind::AsNumber) => Excluded::AsNumber(g.any()),
            Some(ExclusionKind::Srlg) => Excluded::Srlg(g.any()),
            Some(ExclusionKind::AsNumber32 | ExclusionKind::OspfArea | ExclusionKind::IsisArea) => {
                Excluded::Domain(g.any())
            }
        };
        Self { avoid: g.any(), ..Self::exclude(resource) }
    }
}

described!(Exclusion<'_>);
