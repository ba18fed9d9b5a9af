//! The opaque values that hold the FEC element of another tree.

use super::element::FecElement;
use super::opaque::{OpaqueValueType, counted, split_opaque};
#[cfg(feature = "arbitrary")]
use super::{GenericLspId, Mp2mpDownstreamFec, OpaqueValue, P2mpFec};
use crate::ldp::code::fec_type::{FecType, is_assigned_family, is_ip_family};
use crate::wire::{
    AddressFamily, BuildError, Decode, Describe, Encode, Fields, Octets, RouteDistinguisher,
    ValueError, Writer, described, invalid, next, require, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// How many recursive values may stand one within another. Comparing, hashing and printing go down
/// them all, so the sender must not choose how far that is.
const MAX_DEPTH: u8 = 8;

/// A tree that is carried across a core which has no route to its root (RFC 6512, section 2.1).
///
/// ```text
/// | a multipoint FEC element, with its type ...
/// ```
///
/// Where more than 8 recursive values stand one within another, the outermost is not decoded.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RecursiveValue<'a> {
    /// The tree. Writing any but a multipoint element is an error.
    pub element: FecElement<'a>,
}

impl<'a> RecursiveValue<'a> {
    /// One that holds `element`.
    #[inline]
    pub fn new(element: impl Into<FecElement<'a>>) -> Self {
        Self { element: element.into() }
    }
}

impl<'a> Decode<'a> for RecursiveValue<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        match value.first() {
            Some(&code) if !FecType(code).is_multipoint() => {
                Err(invalid(value, "a multipoint FEC element", code))
            }
            _ if !nests_within(value, MAX_DEPTH) => {
                Err(invalid(value, "at most 8 recursive values, one within another", MAX_DEPTH + 1))
            }
            _ => whole(value).map(|element| Self { element }),
        }
    }
}

impl Encode for RecursiveValue<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        require(
            self.element.tree().is_some(),
            "a recursive opaque value holds a multipoint element",
        )?;
        out.put(self.element)
    }
}

impl Describe for RecursiveValue<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("element", self.element);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for RecursiveValue<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let opaque = g.slice_with(1..=2, |g| match g.any() {
            true => OpaqueValue::Ipv4Source(g.any()),
            false => g.any::<GenericLspId>().into(),
        });
        let root = g.any::<core::net::IpAddr>();
        if g.any() {
            Self::new(P2mpFec::new(root, opaque))
        } else {
            Self::new(Mp2mpDownstreamFec::new(root, opaque))
        }
    }
}

described!(RecursiveValue<'_>);

/// A [`RecursiveValue`] whose root is in a VPN (RFC 6512, section 3.1).
///
/// ```text
/// | route distinguisher 64 | a multipoint FEC element, with its type ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct VpnRecursiveValue<'a> {
    /// The VPN of the tree's root.
    pub route_distinguisher: RouteDistinguisher,
    /// The tree. Writing any but a multipoint element is an error.
    pub element: FecElement<'a>,
}

impl<'a> VpnRecursiveValue<'a> {
    /// One that holds `element`, in the VPN of `route_distinguisher`.
    #[inline]
    pub fn new(
        route_distinguisher: RouteDistinguisher,
        element: impl Into<FecElement<'a>>,
    ) -> Self {
        Self { route_distinguisher, element: element.into() }
    }
}

impl<'a> Decode<'a> for VpnRecursiveValue<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, route_distinguisher) = next(value)?;
        RecursiveValue::decode(rest).map(|inner| Self::new(route_distinguisher, inner.element))
    }
}

impl Encode for VpnRecursiveValue<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.route_distinguisher, RecursiveValue::new(self.element)))
    }
}

impl Describe for VpnRecursiveValue<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("route_distinguisher", Octets(&self.route_distinguisher.0.to_be_bytes()))
            .bare("element", self.element);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for VpnRecursiveValue<'a> {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any::<RecursiveValue<'_>>().element)
    }
}

described!(VpnRecursiveValue<'_>);

/// The bytes of the element in a recursive `value`.
#[inline]
fn element_in(code: OpaqueValueType, value: &[u8]) -> Option<&[u8]> {
    match code {
        OpaqueValueType::RECURSIVE => Some(value),
        OpaqueValueType::VPN_RECURSIVE => value.get(size_of::<RouteDistinguisher>()..),
        _ => None,
    }
}

/// Whether a recursive `value` holds just one multipoint element, however deep that goes.
#[inline]
pub(crate) fn has_its_layout(code: OpaqueValueType, value: &[u8]) -> bool {
    element_in(code, value).is_some_and(|bytes| {
        whole::<FecElement<'_>>(bytes).is_ok_and(|it| it.tree().is_some()) || has_other_root(bytes)
    })
}

/// Whether `element` is a multipoint one whose root is of an assigned family that is not decoded.
#[inline]
pub(crate) fn has_other_root(element: &[u8]) -> bool {
    next::<(FecType, AddressFamily)>(element).is_ok_and(|(_, (code, family))| {
        code.is_multipoint() && is_assigned_family(family) && !is_ip_family(family)
    })
}

/// Whether fewer than `depth` recursive values stand one within another in a multipoint `element`.
#[inline]
fn nests_within(element: &[u8], depth: u8) -> bool {
    let Some(depth) = depth.checked_sub(1) else { return false };
    let [_, _, _, root_length, root @ ..] = element else { return true };
    let opaque = root.get(usize::from(*root_length)..).and_then(|rest| counted(rest).ok());
    let mut values = opaque.map_or(&[][..], |(_, values)| values);
    while let Ok((rest, (code, value))) = split_opaque(values) {
        if element_in(code, value).is_some_and(|inner| !nests_within(inner, depth)) {
            return false;
        }
        values = rest;
    }
    true
}
