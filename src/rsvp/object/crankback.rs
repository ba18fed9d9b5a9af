//! The TLVs of an ERROR_SPEC that tell where the setup of an LSP was blocked (RFC 4920).

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::error_spec::ErrorSpec;
use super::route::ExplicitRoute;
use crate::rsvp::frame::field::{Padding, write_tlv};
#[cfg(feature = "arbitrary")]
use crate::rsvp::route::ErHop;
use crate::rsvp::route::{AsNumber32, Domain, IsisArea};
use crate::wire::gmpls::{GeneralizedLabel, InterfaceId, InterfaceIdType, InterfaceIndex};
use crate::wire::{
    Buffer, BuildError, Decode, Describe, Described, Encode, Fields, List, Octets, ValueError,
    Writer, describe_kind, describe_raw, described, kinds, next, require, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

kinds!(CrankbackKind for InterfaceIdType {
    DownstreamLabel = DOWNSTREAM_LABEL(6), "Downstream Label", "RFC 4920";
    UpstreamLabel = UPSTREAM_LABEL(7), "Upstream Label", "RFC 4920";
    NodeId = NODE_ID(8), "Node ID", "RFC 4920";
    OspfArea = OSPF_AREA(9), "OSPF Area", "RFC 4920";
    IsisArea = ISIS_AREA(10), "IS-IS Area", "RFC 4920";
    AutonomousSystem = AUTONOMOUS_SYSTEM(11), "Autonomous System", "RFC 4920";
    EroContext = ERO_CONTEXT(12), "ERO Context", "RFC 4920";
    EroNextContext = ERO_NEXT_CONTEXT(13), "ERO Next Context", "RFC 4920";
    PreviousHopIpv4 = PREVIOUS_HOP_IPV4(14), "IPv4 Previous Hop", "RFC 4920";
    PreviousHopIpv6 = PREVIOUS_HOP_IPV6(15), "IPv6 Previous Hop", "RFC 4920";
    IncomingIpv4 = INCOMING_IPV4(16), "IPv4 Incoming Interface", "RFC 4920";
    IncomingIpv6 = INCOMING_IPV6(17), "IPv6 Incoming Interface", "RFC 4920";
    IncomingIndex = INCOMING_INDEX(18), "Incoming Interface Index", "RFC 4920";
    IncomingDownstreamLabel = INCOMING_DOWNSTREAM_LABEL(19), "Incoming Downstream Label", "RFC 4920";
    IncomingUpstreamLabel = INCOMING_UPSTREAM_LABEL(20), "Incoming Upstream Label", "RFC 4920";
    ReportingNodeId = REPORTING_NODE_ID(21), "Reporting Node ID", "RFC 4920";
    ReportingOspfArea = REPORTING_OSPF_AREA(22), "Reporting OSPF Area", "RFC 4920";
    ReportingIsisArea = REPORTING_ISIS_AREA(23), "Reporting IS-IS Area", "RFC 4920";
    ReportingAs = REPORTING_AS(24), "Reporting AS", "RFC 4920";
    ProposedEro = PROPOSED_ERO(25), "Proposed ERO", "RFC 4920";
    NodeExclusions = NODE_EXCLUSIONS(26), "Node Exclusions", "RFC 4920";
    LinkExclusions = LINK_EXCLUSIONS(27), "Link Exclusions", "RFC 4920";
});

/// One TLV of crankback information (RFC 4920, section 6.2).
///
/// LDP shares [`InterfaceId`] and has none of these, so there they are `Unknown`. Read them with
/// [`ErrorSpec::crankback`], and add them with [`ErrorSpec::with_crankback`]:
///
/// ```
/// use mpls_wire::gmpls::InterfaceIdType;
/// use mpls_wire::rsvp::{ErrorValue, object::*};
///
/// let node = Crankback::new(InterfaceIdType::NODE_ID, CrankbackValue::Address([192, 0, 2, 3].into()));
/// let mut tlvs = [0; 8];
/// let error = ErrorSpec::new([192, 0, 2, 3], ErrorValue::NO_ROUTE).with_crankback(&[node], &mut tlvs)?;
/// assert!(error.crankback().eq([node]));
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Crankback<'a> {
    /// What it tells: a type from 6 to 27.
    pub code: InterfaceIdType,
    /// Its value, of the kind that its type calls for.
    pub value: CrankbackValue<'a>,
}

/// What a [`Crankback`] TLV holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CrankbackValue<'a> {
    /// A label.
    Label(GeneralizedLabel<'a>),
    /// A node's ID, a previous hop or an incoming interface.
    Address(IpAddr),
    /// An incoming interface that is unnumbered.
    Index(InterfaceIndex),
    /// An area or an autonomous system.
    Domain(Domain<'a>),
    /// Hops of an explicit route.
    Route(ExplicitRoute<'a>),
    /// The nodes or the links that have been tried. [`Crankback::of`] reads a node ID among them.
    Exclusions(List<'a, InterfaceId<'a>>),
}

impl<'a> Crankback<'a> {
    /// A TLV of type `code` that holds `value`.
    #[inline]
    pub const fn new(code: InterfaceIdType, value: CrankbackValue<'a>) -> Self {
        Self { code, value }
    }

    /// What `tlv` is, if it has one of these types and the layout of that.
    #[inline]
    pub fn of(tlv: InterfaceId<'a>) -> Option<Self> {
        let InterfaceId::Unknown(tlv) = tlv else { return None };
        Some(Self::new(tlv.code, CrankbackKind::of(tlv.code)?.decode(tlv.value).ok()?))
    }
}

impl CrankbackKind {
    #[inline]
    fn decode(self, bytes: &[u8]) -> Result<CrankbackValue<'_>, ValueError> {
        use CrankbackValue as Value;
        Ok(match self.layout() {
            Layout::Label => Value::Label(Decode::decode(bytes)?),
            Layout::Ipv4 => Value::Address(whole::<Ipv4Addr>(bytes)?.into()),
            Layout::Ipv6 => Value::Address(whole::<Ipv6Addr>(bytes)?.into()),
            Layout::Index => Value::Index(Decode::decode(bytes)?),
            Layout::OspfArea => Value::Domain(Domain::OspfArea(whole(bytes)?)),
            Layout::IsisArea => {
                let (padded, length) = next(bytes)?;
                Value::Domain(IsisArea::new(IsisArea::decode(bytes, length, padded)?.id()).into())
            }
            Layout::AsNumber => Value::Domain(whole::<AsNumber32>(bytes)?.into()),
            Layout::Route => Value::Route(Decode::decode(bytes)?),
            Layout::Exclusions => Value::Exclusions(List::decode(bytes)?),
        })
    }

    #[inline]
    const fn layout(self) -> Layout {
        match self {
            Self::DownstreamLabel | Self::UpstreamLabel => Layout::Label,
            Self::IncomingDownstreamLabel | Self::IncomingUpstreamLabel => Layout::Label,
            Self::NodeId | Self::ReportingNodeId => Layout::Ipv4,
            Self::PreviousHopIpv4 | Self::IncomingIpv4 => Layout::Ipv4,
            Self::PreviousHopIpv6 | Self::IncomingIpv6 => Layout::Ipv6,
            Self::IncomingIndex => Layout::Index,
            Self::OspfArea | Self::ReportingOspfArea => Layout::OspfArea,
            Self::IsisArea | Self::ReportingIsisArea => Layout::IsisArea,
            Self::AutonomousSystem | Self::ReportingAs => Layout::AsNumber,
            Self::EroContext | Self::EroNextContext | Self::ProposedEro => Layout::Route,
            Self::NodeExclusions | Self::LinkExclusions => Layout::Exclusions,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    Label,
    Ipv4,
    Ipv6,
    Index,
    OspfArea,
    IsisArea,
    AsNumber,
    Route,
    Exclusions,
}

impl Crankback<'_> {
    fn put(
        &self,
        layout: Layout,
        value: impl Encode,
        out: &mut Writer<'_>,
    ) -> Result<(), BuildError> {
        let is_its_own = CrankbackKind::of(self.code).is_some_and(|it| it.layout() == layout);
        require(is_its_own, "a crankback TLV holds what its type calls for")?;
        write_tlv(out, self.code.0, value, Padding::USUAL)
    }
}

impl Encode for Crankback<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        use CrankbackValue as Value;
        match self.value {
            Value::Label(label) => self.put(Layout::Label, label, out),
            Value::Address(IpAddr::V4(address)) => self.put(Layout::Ipv4, address, out),
            Value::Address(IpAddr::V6(address)) => self.put(Layout::Ipv6, address, out),
            Value::Index(index) => self.put(Layout::Index, index, out),
            Value::Domain(Domain::OspfArea(area)) => self.put(Layout::OspfArea, area, out),
            // The figure has the padding within the value.
            Value::Domain(Domain::IsisArea(area)) => {
                let padding = Padding::USUAL.after(1 + area.id().len());
                self.put(
                    Layout::IsisArea,
                    (area.length()?, Octets(area.id()), Octets(padding)),
                    out,
                )
            }
            Value::Domain(Domain::AsNumber(number)) => self.put(Layout::AsNumber, number, out),
            Value::Route(route) => self.put(Layout::Route, route, out),
            Value::Exclusions(tlvs) => self.put(Layout::Exclusions, tlvs, out),
        }
    }
}

impl Describe for Crankback<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code, name(self.code));
        match self.value {
            CrankbackValue::Label(label) => label.describe(out),
            CrankbackValue::Address(address) => _ = out.bare("address", address),
            CrankbackValue::Index(index) => index.describe(out),
            CrankbackValue::Domain(domain) => domain.describe(out),
            CrankbackValue::Route(route) => route.describe(out),
            CrankbackValue::Exclusions(tlvs) => {
                let shown = tlvs.iter().map(|tlv| Described(ErrorTlv { tlv, is_nested: true }));
                out.children("exclusions", shown);
            }
        }
    }
}

described!(Crankback<'_>);

/// The name of a TLV that only an ERROR_SPEC has: those of crankback, and of alarms (RFC 4783).
#[inline]
fn name(code: InterfaceIdType) -> Option<&'static str> {
    Some(match code.0 {
        512 => "Reference Count",
        513 => "Severity",
        514 => "Global Timestamp",
        515 => "Local Timestamp",
        516 => "Error String",
        _ => CrankbackKind::of(code)?.name(),
    })
}

/// Any TLV of an ERROR_SPEC, for printing.
pub(super) struct ErrorTlv<'a> {
    pub(super) tlv: InterfaceId<'a>,
    /// Whether it is within a list of exclusions, where another such list stays raw.
    pub(super) is_nested: bool,
}

impl Describe for ErrorTlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let is_shown = |it: &Crankback<'_>| {
            !self.is_nested || !matches!(it.value, CrankbackValue::Exclusions(_))
        };
        match (Crankback::of(self.tlv).filter(is_shown), self.tlv, name(self.tlv.code())) {
            (Some(crankback), ..) => crankback.describe(out),
            (None, InterfaceId::Unknown(tlv), name @ Some(_)) => {
                describe_kind(out, tlv.code, name);
                describe_raw(out, tlv.value);
            }
            _ => self.tlv.describe(out),
        }
    }
}

impl<'a> ErrorSpec<'a> {
    /// The crankback information among its [`interfaces`](Self::interfaces).
    #[inline]
    pub fn crankback(&self) -> impl Iterator<Item = Crankback<'a>> + Clone + use<'a> {
        self.interfaces.unwrap_or_default().iter().filter_map(Crankback::of)
    }

    /// In the IF_ID form, with `tlvs` after any that it has. They are all written to `buffer`.
    ///
    /// # Errors
    /// If a TLV's value does not suit its type, or `buffer` is too small.
    pub fn with_crankback<B: Buffer + ?Sized>(
        self,
        tlvs: &[Crankback<'_>],
        buffer: &'a mut B,
    ) -> Result<Self, BuildError> {
        let all = List::decode((self.interfaces, tlvs).encode(buffer)?);
        let rule = "an interface TLV has the layout of its type";
        Ok(Self { interfaces: Some(all.map_err(|_| BuildError::Forbidden { rule })?), ..self })
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Crankback<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        use CrankbackValue as Value;
        let kind = g.pick(CrankbackKind::ALL).unwrap_or(CrankbackKind::NodeId);
        let value = match kind.layout() {
            Layout::Label => Value::Label(g.any::<u32>().into()),
            Layout::Ipv4 => Value::Address(IpAddr::V4(g.any())),
            Layout::Ipv6 => Value::Address(IpAddr::V6(g.any())),
            Layout::Index => Value::Index(g.any()),
            Layout::OspfArea => Value::Domain(Domain::OspfArea(g.any())),
            Layout::IsisArea => Value::Domain(IsisArea::new(g.slice(2..=11)).into()),
            Layout::AsNumber => Value::Domain(Domain::AsNumber(g.any())),
            Layout::Route => {
                Value::Route(ExplicitRoute::new(g.slice_with(1..=2, ErHop::generate_address)))
            }
            Layout::Exclusions => {
                Value::Exclusions(List::new(g.slice_with(1..=2, |g| match g.any() {
                    true => InterfaceId::Ipv6(g.any()),
                    false => InterfaceId::Ipv4(g.any()),
                })))
            }
        };
        Self::new(kind.code(), value)
    }
}
