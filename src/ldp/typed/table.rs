//! The table of TLVs.

use core::net::{Ipv4Addr, Ipv6Addr};

use super::element::{Facts, TlvElement, decode_element};
use super::writer::EncodeTlvs;
use crate::ldp::code::dialect::{CrLdp, Dialect, TlvDialect};
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::fec::list::Fec;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::tlv::{
    AcceptableLabelSet, AddressList, AtmLabel, AtmSessionParameters, ConfigurationSequence, CrTlv,
    DiffServ, DualStack, DynamicCapability, EntropyLabelCapability, ErHopType, ExplicitRoute,
    ExtendedStatus, FlatFeedback, FrameRelayLabel, FrameRelaySessionParameters, FtAck, FtCork,
    FtProtection, FtSession, GenericLabel, HelloParameters, HopCount, HopInterface,
    InterfaceStatus, LabelRequestId, LinkFeedback, LinkReport, LspId, MacList,
    MakeBeforeBreakCapability, Mp2mpCapability, MpStatus, Mtu, P2mpCapability, PathVector,
    Preemption, PrivateTlv, PwGroup, PwInterfaceParameters, PwStatus, QueryLabel, QueryMergeFlags,
    QueryParameters, QueryPayload, ResourceClass, ReturnedMessage, ReturnedPdu, ReturnedTlvs,
    RoutePinning, SessionParameters, StateAdvertisementControl, Status, SuggestedLabel, Traffic,
    TrafficParameterType, TrafficParameters, TransportAddress, TypedWildcardCapability,
    UnrecognizedNotificationCapability, UpstreamLabel,
};
use crate::wire::gmpls::{
    AdminStatus, GeneralizedLabel, GeneralizedLabelRequest, LabelSet, Protection, WavebandLabel,
};
use crate::wire::{Decode, Unknown, ValueError, elements};

/// Declares the TLVs. After its specification, a row has its default U and F bits (and a function
/// that adjusts them, if they depend on the value), and then the function that gives its [`Facts`],
/// if it has any.
macro_rules! tlvs {
    ($(
        $variant:ident($type:ty) = $constant:ident($value:literal), $text:literal, $spec:literal,
        $bits:ident $(by $adjust:path)? $(, $facts:path)?;
    )+) => {
        elements! {
            /// The value of a decoded TLV.
            ///
            /// A type that is [`Unknown`](Self::Unknown) today may have a variant in a later release.
            pub enum TlvValue<'a>, codes TlvType, kinds TlvKind, read by decode {
                $($variant($type) = $constant($value), $text, $spec;)+
            } else {
                /// A vendor-private or experimental TLV.
                Private(PrivateTlv<'a>);
                /// Link feedback to send. Received, it is a [`LinkFeedback`](Self::LinkFeedback).
                LinkReport(LinkReport);
                /// A TLV of any other type.
                Unknown(Unknown<'a, TlvType>);
            }
        }

        impl TlvKind {
            /// What decodes a TLV of this row.
            #[inline]
            fn decoder<'a>(self) -> Decoder<'a> {
                match self {
                    $(Self::$variant => decode_typed::<$type>,)+
                }
            }
        }

        impl TlvValue<'_> {
            pub(crate) fn default_bits(&self) -> TlvBits {
                match self {
                    $(Self::$variant(value) => TlvElement::bits(value),)+
                    Self::Private(_) => TlvBits::U,
                    Self::LinkReport(report) => report.bits(),
                    Self::Unknown(_) => TlvBits::NONE,
                }
            }

            #[inline]
            pub(crate) fn facts(&self) -> Facts {
                match self {
                    $(Self::$variant(value) => TlvElement::facts(value),)+
                    Self::Private(_) | Self::LinkReport(_) | Self::Unknown(_) => Facts::NONE,
                }
            }
        }

        $(
            #[allow(clippy::extra_unused_lifetimes)]
            impl<'a> TlvElement for $type {
                const TYPE: TlvType = TlvType::$constant;

                #[inline(always)]
                fn bits(&self) -> TlvBits {
                    let bits = TlvBits::$bits;
                    $(let bits = $adjust(self, bits);)?
                    bits
                }

                #[inline(always)]
                fn type_in(dialect: &Dialect) -> Option<TlvType> {
                    dialect.tlvs.wire_type(TlvKind::$variant)
                }

                $(
                    #[inline(always)]
                    fn facts(&self) -> Facts {
                        $facts(self)
                    }
                )?
            }

            impl<'a> TypedTlv<'a> for $type {}

            #[cfg(feature = "alloc")]
            crate::wire::owned::ownable!($type);

            impl<'a> FindTlv<'a> for $type {
                const NAME: &'static str = concat!("the ", $text, " TLV");
                const IS_CAPABILITY: bool = TlvKind::$variant.is_capability();

                #[inline(always)]
                fn has_type(tlv_type: TlvType, dialect: &TlvDialect) -> bool {
                    dialect.wire_type(TlvKind::$variant) == Some(tlv_type)
                }

                #[inline(always)]
                fn read(_: TlvType, value: &'a [u8]) -> Result<Self, ValueError> {
                    Decode::decode(value)
                }

                #[inline(always)]
                fn bits_and_facts(&self) -> (TlvBits, Facts) {
                    (TlvElement::bits(self), TlvElement::facts(self))
                }

                #[inline(always)]
                fn from_value(value: &TlvValue<'a>) -> Option<Self> {
                    if let TlvValue::$variant(value) = value { Some(*value) } else { None }
                }
            }
        )+
    };
}

tlvs! {
    Fec(Fec<'a>) = FEC(0x0100), "FEC", "RFC 5036", NONE;
    AddressList(AddressList<'a>) = ADDRESS_LIST(0x0101), "Address List", "RFC 5036", NONE;
    HopCount(HopCount) = HOP_COUNT(0x0103), "Hop Count", "RFC 5036", NONE;
    PathVector(PathVector<'a>) = PATH_VECTOR(0x0104), "Path Vector", "RFC 5036", NONE;
    GenericLabel(GenericLabel) = GENERIC_LABEL(0x0200), "Generic Label", "RFC 5036", NONE;
    AtmLabel(AtmLabel) = ATM_LABEL(0x0201), "ATM Label", "RFC 5036", NONE;
    FrameRelayLabel(FrameRelayLabel) = FRAME_RELAY_LABEL(0x0202), "Frame Relay Label", "RFC 5036", NONE;
    Status(Status) = STATUS(0x0300), "Status", "RFC 5036", U by Status::tlv_bits;
    ExtendedStatus(ExtendedStatus) = EXTENDED_STATUS(0x0301), "Extended Status", "RFC 5036", NONE;
    ReturnedPdu(ReturnedPdu<'a>) = RETURNED_PDU(0x0302), "Returned PDU", "RFC 5036", NONE;
    ReturnedMessage(ReturnedMessage<'a>) = RETURNED_MESSAGE(0x0303), "Returned Message", "RFC 5036", NONE;
    HelloParameters(HelloParameters) = HELLO_PARAMETERS(0x0400), "Common Hello Parameters", "RFC 5036", NONE;
    Ipv4TransportAddress(TransportAddress<Ipv4Addr>) = IPV4_TRANSPORT_ADDRESS(0x0401), "IPv4 Transport Address", "RFC 5036", NONE;
    ConfigurationSequence(ConfigurationSequence) = CONFIGURATION_SEQUENCE(0x0402), "Configuration Sequence Number", "RFC 5036", NONE;
    Ipv6TransportAddress(TransportAddress<Ipv6Addr>) = IPV6_TRANSPORT_ADDRESS(0x0403), "IPv6 Transport Address", "RFC 5036", NONE;
    SessionParameters(SessionParameters) = SESSION_PARAMETERS(0x0500), "Common Session Parameters", "RFC 5036", NONE;
    AtmSessionParameters(AtmSessionParameters<'a>) = ATM_SESSION_PARAMETERS(0x0501), "ATM Session Parameters", "RFC 5036", NONE;
    FrameRelaySessionParameters(FrameRelaySessionParameters<'a>) = FRAME_RELAY_SESSION_PARAMETERS(0x0502), "Frame Relay Session Parameters", "RFC 5036", NONE;
    LabelRequestId(LabelRequestId) = LABEL_REQUEST_ID(0x0600), "Label Request Message ID", "RFC 5036", NONE;

    ExplicitRoute(ExplicitRoute<'a>) = EXPLICIT_ROUTE(0x0800), "Explicit Route", "RFC 3212", NONE, Facts::of_route;
    TrafficParameters(TrafficParameters) = TRAFFIC_PARAMETERS(0x0810), "Traffic Parameters", "RFC 3212", NONE;
    Preemption(Preemption) = PREEMPTION(0x0820), "Preemption", "RFC 3212", NONE;
    LspId(LspId) = LSP_ID(0x0821), "LSPID", "RFC 3212", NONE;
    ResourceClass(ResourceClass) = RESOURCE_CLASS(0x0822), "Resource Class", "RFC 3212", NONE;
    RoutePinning(RoutePinning) = ROUTE_PINNING(0x0823), "Route Pinning", "RFC 3212", NONE;

    ReturnedTlvs(ReturnedTlvs<'a>) = RETURNED_TLVS(0x0304), "Returned TLVs", "RFC 5561", U;
    DynamicCapability(DynamicCapability) = DYNAMIC_CAPABILITY(0x0506), "Dynamic Capability Announcement", "RFC 5561", U;
    P2mpCapability(P2mpCapability) = P2MP_CAPABILITY(0x0508), "P2MP Capability", "RFC 6388", U;
    Mp2mpCapability(Mp2mpCapability) = MP2MP_CAPABILITY(0x0509), "MP2MP Capability", "RFC 6388", U;
    MakeBeforeBreakCapability(MakeBeforeBreakCapability) = MAKE_BEFORE_BREAK_CAPABILITY(0x050A), "MBB Capability", "RFC 6388", U;
    TypedWildcardCapability(TypedWildcardCapability) = TYPED_WILDCARD_CAPABILITY(0x050B), "Typed Wildcard FEC Capability", "RFC 5918", U;
    StateAdvertisementControl(StateAdvertisementControl<'a>) = STATE_ADVERTISEMENT_CONTROL(0x050D), "State Advertisement Control", "RFC 7473", U;
    UnrecognizedNotificationCapability(UnrecognizedNotificationCapability) = UNRECOGNIZED_NOTIFICATION_CAPABILITY(0x0603), "Unrecognized Notification Capability", "RFC 5919", U;
    DualStack(DualStack) = DUAL_STACK(0x0701), "Dual-Stack Capability", "RFC 7552", U;

    FtProtection(FtProtection) = FT_PROTECTION(0x0203), "FT Protection", "RFC 3479", NONE;
    FtSession(FtSession) = FT_SESSION(0x0503), "FT Session", "RFC 3479", U;
    FtAck(FtAck) = FT_ACK(0x0504), "FT ACK", "RFC 3479", NONE;
    FtCork(FtCork) = FT_CORK(0x0505), "FT Cork", "RFC 3479", NONE;

    MacList(MacList<'a>) = MAC_LIST(0x0404), "MAC List", "RFC 4762", U;
    PwStatus(PwStatus) = PW_STATUS(0x096A), "PW Status", "RFC 8077", U;
    PwInterfaceParameters(PwInterfaceParameters<'a>) = PW_INTERFACE_PARAMETERS(0x096B), "PW Interface Parameters", "RFC 8077", NONE;
    PwGroup(PwGroup) = PW_GROUP(0x096C), "PW Group ID", "RFC 8077", NONE;
    MpStatus(MpStatus<'a>) = MP_STATUS(0x096F), "LDP MP Status", "RFC 6388", U;

    EntropyLabelCapability(EntropyLabelCapability) = ENTROPY_LABEL_CAPABILITY(0x0206), "Entropy Label Capability", "RFC 6790", UF;
    Mtu(Mtu) = MTU(0x0601), "MTU", "RFC 3988", UF;
    DiffServ(DiffServ<'a>) = DIFFSERV(0x0901), "Diff-Serv", "RFC 3270", NONE;

    GeneralizedLabelRequest(GeneralizedLabelRequest) = GENERALIZED_LABEL_REQUEST(0x0824), "Generalized Label Request", "RFC 3472", NONE;
    GeneralizedLabel(GeneralizedLabel<'a>) = GENERALIZED_LABEL(0x0825), "Generalized Label", "RFC 3472", NONE, Facts::of_label;
    UpstreamLabel(UpstreamLabel<'a>) = UPSTREAM_LABEL(0x0826), "Upstream Label", "RFC 3472", NONE, Facts::of_upstream_label;
    LabelSet(LabelSet<'a>) = LABEL_SET(0x0827), "Label Set", "RFC 3472", NONE;
    WavebandLabel(WavebandLabel) = WAVEBAND_LABEL(0x0828), "Waveband Label", "RFC 3472", NONE;
    AcceptableLabelSet(AcceptableLabelSet<'a>) = ACCEPTABLE_LABEL_SET(0x082A), "Acceptable Label Set", "RFC 3472", NONE;
    AdminStatus(AdminStatus) = ADMIN_STATUS(0x082B), "Admin Status", "RFC 3472", NONE;
    Ipv4HopInterface(HopInterface<'a, Ipv4Addr>) = IPV4_HOP_INTERFACE(0x082D), "IPv4 Interface ID", "RFC 3472", NONE;
    Ipv6HopInterface(HopInterface<'a, Ipv6Addr>) = IPV6_HOP_INTERFACE(0x082E), "IPv6 Interface ID", "RFC 3472", NONE;
    Ipv4InterfaceStatus(InterfaceStatus<'a, Ipv4Addr>) = IPV4_INTERFACE_STATUS(0x082F), "IPv4 IF_ID Status", "RFC 3472", U by InterfaceStatus::tlv_bits;
    Ipv6InterfaceStatus(InterfaceStatus<'a, Ipv6Addr>) = IPV6_INTERFACE_STATUS(0x0830), "IPv6 IF_ID Status", "RFC 3472", U by InterfaceStatus::tlv_bits;
    Protection(Protection) = PROTECTION(0x0835), "Protection", "RFC 3472", NONE;
    SuggestedLabel(SuggestedLabel<'a>) = SUGGESTED_LABEL(0x0904), "Suggested Label", "RFC 3472", NONE;

    Query(QueryParameters) = QUERY(0x0840), "Query", "draft-ietf-mpls-lsp-query-09", NONE;
    QueryLabel(QueryLabel<'a>) = QUERY_LABEL(0x0841), "Query Label", "draft-ietf-mpls-lsp-query-09", NONE;
    QueryMergeFlags(QueryMergeFlags<'a>) = QUERY_MERGE_FLAGS(0x0842), "Query Merge Flags", "draft-ietf-mpls-lsp-query-09", NONE;
    QueryPayload(QueryPayload<'a>) = QUERY_PAYLOAD(0x0843), "Query Payload", "draft-ietf-mpls-lsp-query-09", NONE;
    LinkFeedback(LinkFeedback<'a>) = LINK_FEEDBACK(0x0844), "Link Feedback", "draft-ietf-mpls-te-feed-06", UF;

    // These reuse numbers, and exist only in a dialect that asks for them.
    CrTlv(CrTlv<'a>) = CR_TLV(0x0800), "Constraint-Based Route", "draft-ietf-mpls-cr-ldp-00", NONE, Facts::of_cr_tlv;
    Traffic(Traffic<'a>) = TRAFFIC(0x0810), "Traffic", "draft-ietf-mpls-cr-ldp-00", NONE, Facts::of_traffic;
    FlatFeedbackIpv4(FlatFeedback<Ipv4Addr>) = FLAT_FEEDBACK_IPV4(0x0830), "Flat IPv4 Feedback", "draft-ietf-mpls-te-feed-03", UF;
    FlatFeedbackIpv6(FlatFeedback<Ipv6Addr>) = FLAT_FEEDBACK_IPV6(0x0831), "Flat IPv6 Feedback", "draft-ietf-mpls-te-feed-03", UF;
}

/// One of this crate's own TLVs, or [`AnyLabel`](crate::ldp::tlv::AnyLabel): what
/// [`Tlvs::get`](crate::ldp::Tlvs::get) can look for. Sealed.
pub trait TypedTlv<'a>: EncodeTlvs + Into<TlvValue<'a>> + FindTlv<'a> {}

/// How a [`TypedTlv`] is told from other TLVs.
pub trait FindTlv<'a>: Copy {
    /// What to call it when it is missing.
    const NAME: &'static str;

    /// Whether a TLV that has no row can stand in for it.
    const MAY_BE_UNTYPED: bool = false;

    /// Whether it is a capability parameter.
    const IS_CAPABILITY: bool = false;

    /// Whether `tlv_type` is its type in `dialect`.
    fn has_type(tlv_type: TlvType, dialect: &TlvDialect) -> bool;

    /// Decodes the `value` of a TLV that has its type.
    fn read(tlv_type: TlvType, value: &'a [u8]) -> Result<Self, ValueError>;

    /// As [`TlvElement`] gives them.
    fn bits_and_facts(&self) -> (TlvBits, Facts);

    /// Itself, if `value` is one.
    fn from_value(value: &TlvValue<'a>) -> Option<Self>;
}

impl TlvKind {
    /// Whether it is a capability parameter of RFC 5561, with an S bit.
    const fn is_capability(self) -> bool {
        matches!(
            self,
            Self::DynamicCapability
                | Self::P2mpCapability
                | Self::Mp2mpCapability
                | Self::MakeBeforeBreakCapability
                | Self::TypedWildcardCapability
                | Self::StateAdvertisementControl
                | Self::UnrecognizedNotificationCapability
        )
    }
}

impl TlvType {
    /// Its name, if it is assigned, private or one of the drafts'. Not all that have one are decoded.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        Dialect::new().tlvs.name(self)
    }

    /// Its name, if it is a type that only appears inside another TLV.
    pub(crate) fn nested_name(self) -> Option<&'static str> {
        ErHopType(self.0).name().or(TrafficParameterType(self.0).name())
    }
}

/// No type below that of the FEC is assigned.
const LOWEST: u16 = TlvType::FEC.0;

/// The row of each type from [`LOWEST`] on, in the default dialect. A type beyond its end fails the build.
#[allow(clippy::indexing_slicing, reason = "it runs at compile time")]
static DEFAULT_KINDS: [Option<TlvKind>; 0x0880] = {
    let (mut kinds, mut rows) = ([None; 0x0880], TlvKind::ALL);
    while let [kind, others @ ..] = rows {
        if Dialect::new().tlvs.admits(*kind) {
            kinds[(kind.code().0 - LOWEST) as usize] = Some(*kind);
        }
        rows = others;
    }
    kinds
};

#[inline]
fn default_kind(tlv_type: TlvType) -> Option<TlvKind> {
    *DEFAULT_KINDS.get(usize::from(tlv_type.0).wrapping_sub(LOWEST.into()))?
}

impl TlvDialect {
    /// The row of the TLV that arrived as `tlv_type`.
    #[inline(always)]
    pub(crate) fn kind(&self, tlv_type: TlvType) -> Option<TlvKind> {
        if !self.is_default() {
            return self.kind_by_search(tlv_type);
        }
        default_kind(tlv_type)
    }

    /// The name of the TLV that arrived as `tlv_type`, whether or not it has a row.
    #[inline]
    pub(crate) fn name(&self, tlv_type: TlvType) -> Option<&'static str> {
        self.kind(tlv_type).map(TlvKind::name).or_else(|| tlv_type.raw_name())
    }

    #[inline(never)]
    fn kind_by_search(&self, tlv_type: TlvType) -> Option<TlvKind> {
        let constant = self.constant(tlv_type)?;
        let is_it = |kind: &TlvKind| kind.code() == constant && self.admits(*kind);
        default_kind(constant).into_iter().chain(TlvKind::ALL.iter().copied()).find(is_it)
    }

    /// The number on the wire of a row, if this dialect has it.
    #[inline(always)]
    pub(crate) fn wire_type(&self, kind: TlvKind) -> Option<TlvType> {
        self.admits(kind).then_some(self.on_wire(kind.code()))
    }

    #[inline(always)]
    const fn admits(&self, kind: TlvKind) -> bool {
        match kind {
            TlvKind::ExplicitRoute | TlvKind::TrafficParameters => {
                matches!(self.cr_ldp, CrLdp::Rfc3212)
            }
            TlvKind::CrTlv | TlvKind::Traffic => matches!(self.cr_ldp, CrLdp::Draft00),
            TlvKind::FlatFeedbackIpv4 | TlvKind::FlatFeedbackIpv6 => self.flat_feedback,
            TlvKind::Ipv6InterfaceStatus => !self.flat_feedback,
            _ => true,
        }
    }
}

type Decoder<'a> =
    fn(&mut TlvValue<'a>, &'a [u8], Option<MessageType>, &Dialect) -> Result<(), ValueError>;

impl<'a> TlvValue<'a> {
    /// Becomes what a TLV in a message of this type decodes to, or stays as it is if that fails.
    /// Decoding in place spares a large value its copies.
    #[inline(always)]
    pub(crate) fn decode(
        &mut self,
        (header, value): Framed<'a>,
        message: Option<MessageType>,
        dialect: &Dialect,
    ) -> Result<(), ValueError> {
        match dialect.tlvs.kind(header.tlv_type()) {
            Some(kind) => kind.decoder()(self, value, message, dialect),
            None => self.decode_untyped(header.tlv_type(), value),
        }
    }

    #[inline(never)]
    fn decode_untyped(&mut self, tlv_type: TlvType, value: &'a [u8]) -> Result<(), ValueError> {
        *self = match tlv_type.private_name() {
            Some(_) => PrivateTlv::decode(tlv_type, value)?.into(),
            None => Unknown::new(tlv_type, value).into(),
        };
        Ok(())
    }
}

fn decode_typed<'a, T: TlvElement + Decode<'a> + Into<TlvValue<'a>>>(
    slot: &mut TlvValue<'a>,
    value: &'a [u8],
    message: Option<MessageType>,
    dialect: &Dialect,
) -> Result<(), ValueError> {
    *slot = decode_element::<T>(value, message, dialect)?.into();
    Ok(())
}
