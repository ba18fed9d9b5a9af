//! FAST_REROUTE and DETOUR: local repair (RFC 4090).

use core::net::{Ipv4Addr, Ipv6Addr};

use super::session_attribute::Affinities;
use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::wire::{
    Bandwidth, BuildError, Describe, Encode, Fields, List, Parse, Parsed, Priority, Shown,
    ValueError, Writer, described, flags, next, require, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The FAST_REROUTE object: what the ingress asks of backup paths (RFC 4090, section 4.1).
///
/// Its Path must ask for label recording too (`rsvp-frr-label-recording`).
///
/// ```text
/// | setup 8 | holding 8 | hop limit 8 | flags 8 | bandwidth 32 | include any 32 | exclude any 32 | include all 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FastReroute {
    /// A backup's priority in taking resources.
    pub setup_priority: Priority,
    /// Its priority in keeping them.
    pub holding_priority: Priority,
    /// How many nodes it may have between the point of repair and the merge point.
    pub hop_limit: u8,
    /// The method that is asked for. The legacy form has this byte reserved.
    pub flags: FastRerouteFlags,
    /// Its bandwidth.
    pub bandwidth: Bandwidth,
    /// The links that it may use.
    pub affinities: Affinities,
    /// Whether it is of the legacy C-Type 7, which has no include-all, and not of C-Type 1.
    pub is_legacy: bool,
}

flags! {
    /// The flags of a [`FastReroute`].
    pub struct FastRerouteFlags(u8) {
        /// A detour for this LSP alone.
        ONE_TO_ONE_BACKUP_DESIRED = 0x01, "one_to_one_backup_desired";
        /// A bypass tunnel that LSPs share.
        FACILITY_BACKUP_DESIRED = 0x02, "facility_backup_desired";
    }
}

impl FastReroute {
    /// An object of C-Type 1, with no flags and no affinities.
    pub fn new(
        setup_priority: Priority,
        holding_priority: Priority,
        hop_limit: u8,
        bandwidth: Bandwidth,
    ) -> Self {
        let (flags, affinities) = Default::default();
        Self {
            setup_priority,
            holding_priority,
            hop_limit,
            flags,
            bandwidth,
            affinities,
            is_legacy: false,
        }
    }
}

impl Forms for FastReroute {
    fn form(&self) -> u8 {
        if self.is_legacy { 7 } else { 1 }
    }
}

impl DecodeObject<'_> for FastReroute {
    #[inline]
    fn decode_c_type(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        let (fields, include_all) = match c_type {
            1 => whole(value)?,
            7 => (whole(value)?, 0),
            _ => return unknown_form(c_type, value),
        };
        let (
            setup_priority,
            holding_priority,
            hop_limit,
            flags,
            bandwidth,
            include_any,
            exclude_any,
        ) = fields;
        let affinities = Affinities { exclude_any, include_any, include_all };
        Ok(Self {
            setup_priority,
            holding_priority,
            hop_limit,
            flags,
            bandwidth,
            affinities,
            is_legacy: c_type == 7,
        })
    }
}

impl Encode for FastReroute {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let Affinities { exclude_any, include_any, include_all } = self.affinities;
        require(!self.is_legacy || include_all == 0, "the legacy FAST_REROUTE has no include-all")?;
        out.put((
            self.setup_priority,
            self.holding_priority,
            self.hop_limit,
            self.flags,
            self.bandwidth,
        ))?;
        out.put((include_any, exclude_any, (!self.is_legacy).then_some(include_all)))
    }
}

impl Describe for FastReroute {
    fn describe(&self, out: &mut impl Fields) {
        out.field("setup_priority", self.setup_priority)
            .field("holding_priority", self.holding_priority);
        out.field("hop_limit", self.hop_limit)
            .nested("flags", &self.flags)
            .field("bandwidth", self.bandwidth);
        if self.is_legacy {
            let Affinities { exclude_any, include_any, include_all } = self.affinities;
            out.field("exclude_any", exclude_any).field("include_any", include_any);
            out.data("include_all", include_all);
        } else {
            self.affinities.describe(out);
        }
        out.flag("legacy", self.is_legacy);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for FastReroute {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let (bare, is_legacy) = (Self::new(g.any(), g.any(), g.any(), g.any()), g.any());
        let (flags, include_all) = if is_legacy { Default::default() } else { (g.any(), g.any()) };
        let affinities = Affinities { exclude_any: g.any(), include_any: g.any(), include_all };
        Self { flags, affinities, is_legacy, ..bare }
    }
}

/// The DETOUR object: marks a Path as that of one or more merged detours (RFC 4090, section 4.2).
///
/// It needs a pair (`rsvp-detour-empty`), and rules out FAST_REROUTE (`rsvp-detour-fast-reroute`).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Detour<'a> {
    /// C-Type 7.
    Ipv4(List<'a, DetourPair<Ipv4Addr>>),
    /// C-Type 8.
    Ipv6(List<'a, DetourPair<Ipv6Addr>>),
}

/// One detour of a [`Detour`]. `A` is `Ipv4Addr` or `Ipv6Addr`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct DetourPair<A> {
    /// The point of local repair, where it starts.
    pub plr: A,
    /// The node that it avoids.
    pub avoid_node: A,
}

impl<A> DetourPair<A> {
    /// One with these fields.
    pub const fn new(plr: A, avoid_node: A) -> Self {
        Self { plr, avoid_node }
    }
}

impl<'a, A: Parse<'a>> Parse<'a> for DetourPair<A> {
    const SIZE: Option<usize> = <(A, A)>::SIZE;

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        next(input).map(|(rest, (plr, avoid_node))| (rest, Self { plr, avoid_node }))
    }
}

impl<A: Encode> Encode for DetourPair<A> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((&self.plr, &self.avoid_node))
    }
}

impl<A: Copy + Shown> Describe for DetourPair<A> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("plr", self.plr).field("avoid_node", self.avoid_node);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a, A: Generate<'a>> Generate<'a> for DetourPair<A> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { plr: g.any(), avoid_node: g.any() }
    }
}

described!(DetourPair<Ipv4Addr>, DetourPair<Ipv6Addr>);

impl Forms for Detour<'_> {
    fn form(&self) -> u8 {
        match self {
            Self::Ipv4(_) => 7,
            Self::Ipv6(_) => 8,
        }
    }
}

impl<'a> DecodeObject<'a> for Detour<'a> {
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        match c_type {
            7 => List::decode(value).map(Self::Ipv4),
            8 => List::decode(value).map(Self::Ipv6),
            _ => unknown_form(c_type, value),
        }
    }
}

impl Encode for Detour<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::Ipv4(pairs) => out.put(pairs),
            Self::Ipv6(pairs) => out.put(pairs),
        }
    }
}

impl Describe for Detour<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Ipv4(pairs) => out.children("pairs", pairs.iter()),
            Self::Ipv6(pairs) => out.children("pairs", pairs.iter()),
        };
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Detour<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() { Self::Ipv6(g.list(1..=2)) } else { Self::Ipv4(g.list(1..=2)) }
    }
}

described!(FastReroute, Detour<'_>);
