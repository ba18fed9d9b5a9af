//! The table of TLVs.

use core::net::{Ipv4Addr, Ipv6Addr};

use super::element::{Facts, TlvElement, decode_element};
use super::writer::EncodeTlvs;
use crate::ldp::code::dialect::{Dialect, TlvDialect};
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::fec::list::Fec;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::tlv::capability::Announcement;
use crate::ldp::tlv::{
    AcceptableLabelSet, AddressList, AtmLabel, AtmSessionParameters, ConfigurationSequence, CrTlv,
    DiffServ, DisconnectCode, DualStack, DynamicCapability, EntropyLabelCapability, ExplicitRoute,
    ExtendedStatus, FlatFeedback, FrameRelayLabel, FrameRelaySessionParameters, FtAck, FtCork,
    FtProtection, FtSession, GenericLabel, HelloParameters, HopCount, HopInterface, HsmpCapability,
    IccSenderName, IccpCapability, InterfaceStatus, LabelRequestId, LinkFeedback, LinkReport,
    LspId, MacFlush, MacList, MakeBeforeBreakCapability, Mp2mpCapability, MpStatus, Mtu,
    MultiTopologyCapability, Nak, NodeProtectionCapability, P2mpCapability, P2mpPwCapability,
    PathVector, Preemption, PrivateTlv, PwGroup, PwInterfaceParameters, PwStatus, QueryLabel,
    QueryMergeFlags, QueryParameters, QueryPayload, QueueRequest, RedundancyGroup,
    RequestedVersion, ResourceClass, ReturnedMessage, ReturnedPdu, ReturnedTlvs, RoutePinning,
    SessionParameters, StateAdvertisementControl, Status, SuggestedLabel, SwitchingPoint,
    TargetedApplicationCapability, Traffic, TrafficParameters, TransportAddress,
    TypedWildcardCapability, UnrecognizedNotificationCapability, UpstreamAssignedLabel,
    UpstreamAssignedRequest, UpstreamAssignmentCapability, UpstreamLabel,
};
use crate::wire::gmpls::{
    AdminStatus, GeneralizedLabel, GeneralizedLabelRequest, LabelSet, Protection, WavebandLabel,
};
use crate::wire::{Decode, Unknown, ValueError, elements};

/// Declares the TLVs. After its specification, a row has its default U and F bits (and a function
/// that adjusts them, if they depend on the value), `as Announcement` if it is a capability, and then
/// the function that gives its [`Facts`], if it has any.
macro_rules! tlvs {
    ($(
        $variant:ident($type:ty) = $constant:ident($value:literal), $text:literal, $spec:literal,
        $bits:ident $(as $capability:ident)? $(by $adjust:path)? $(, $facts:path)?;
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
            /// Whether it is a capability parameter of RFC 5561, with an S bit.
            #[inline]
            pub(crate) const fn is_capability(self) -> bool {
                match self {
                    $(Self::$variant => const { !concat!($(stringify!($capability))?).is_empty() },)+
                }
            }

            /// What decodes a TLV of this row.
            #[cfg(feature = "std")]
            #[inline]
            fn decoder<'a>(self) -> Decoder<'a> {
                match self {
                    $(Self::$variant => decode_typed::<$type>,)+
                }
            }

            /// Decodes a TLV of this row into `slot`. Without `std`, size counts for more than speed,
            /// and a table of functions would take a relocation for each row.
            #[cfg(not(feature = "std"))]
            #[inline(never)]
            fn decode<'a>(
                slot: &mut TlvValue<'a>,
                value: &'a [u8],
                message: Option<MessageType>,
                dialect: &Dialect,
                kind: Self,
            ) -> Result<(), ValueError> {
                match kind {
                    $(Self::$variant => decode_typed::<$type>(slot, value, message, dialect),)+
                }
            }
        }

        impl TlvValue<'_> {
            /// Becomes what it means in an Initialization, where S is ignored (RFC 5561, section 6).
            #[inline]
            pub(crate) fn read_in_initialization(&mut self) {
                match self {
                    $($(Self::$variant(value) => $capability::imply(value),)?)+
                    _ => {}
                }
            }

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
                const IS_ICC: bool = TlvKind::$variant.is_icc();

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
                        && (!<Self as TlvElement>::IS_ICC || dialect.is_icc())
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
    DynamicCapability(DynamicCapability) = DYNAMIC_CAPABILITY(0x0506), "Dynamic Capability Announcement", "RFC 5561", U as Announcement;
    P2mpCapability(P2mpCapability) = P2MP_CAPABILITY(0x0508), "P2MP Capability", "RFC 6388", U as Announcement;
    Mp2mpCapability(Mp2mpCapability) = MP2MP_CAPABILITY(0x0509), "MP2MP Capability", "RFC 6388", U as Announcement;
    MakeBeforeBreakCapability(MakeBeforeBreakCapability) = MAKE_BEFORE_BREAK_CAPABILITY(0x050A), "MBB Capability", "RFC 6388", U as Announcement;
    TypedWildcardCapability(TypedWildcardCapability) = TYPED_WILDCARD_CAPABILITY(0x050B), "Typed Wildcard FEC Capability", "RFC 5918", U as Announcement;
    StateAdvertisementControl(StateAdvertisementControl<'a>) = STATE_ADVERTISEMENT_CONTROL(0x050D), "State Advertisement Control", "RFC 7473", U as Announcement;
    UnrecognizedNotificationCapability(UnrecognizedNotificationCapability) = UNRECOGNIZED_NOTIFICATION_CAPABILITY(0x0603), "Unrecognized Notification Capability", "RFC 5919", U as Announcement;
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

    MultiTopologyCapability(MultiTopologyCapability<'a>) = MULTI_TOPOLOGY_CAPABILITY(0x050C), "Multi-Topology Capability", "RFC 7307", U as Announcement;
    UpstreamAssignedLabel(UpstreamAssignedLabel) = UPSTREAM_ASSIGNED_LABEL(0x0204), "Upstream-Assigned Label", "RFC 6389", NONE;
    UpstreamAssignedRequest(UpstreamAssignedRequest) = UPSTREAM_ASSIGNED_REQUEST(0x0205), "Upstream-Assigned Label Request", "RFC 6389", NONE;
    UpstreamAssignmentCapability(UpstreamAssignmentCapability) = UPSTREAM_ASSIGNMENT_CAPABILITY(0x0507), "Upstream Label Assignment Capability", "RFC 6389", U as Announcement;
    HsmpCapability(HsmpCapability<'a>) = HSMP_CAPABILITY(0x0902), "HSMP LSP Capability", "RFC 7140", U as Announcement;
    NodeProtectionCapability(NodeProtectionCapability) = NODE_PROTECTION_CAPABILITY(0x0972), "MP Node Protection Capability", "RFC 7715", U as Announcement;
    TargetedApplicationCapability(TargetedApplicationCapability<'a>) = TARGETED_APPLICATION_CAPABILITY(0x050F), "Targeted Application Capability", "RFC 8223", U as Announcement;
    QueueRequest(QueueRequest) = QUEUE_REQUEST(0x0971), "Queue Request", "RFC 7032", U;
    SwitchingPoint(SwitchingPoint<'a>) = SWITCHING_POINT(0x096D), "PW Switching Point PE", "RFC 6073", U;
    MacFlush(MacFlush<'a>) = MAC_FLUSH(0x0406), "MAC Flush Parameters", "RFC 7361", UF;
    P2mpPwCapability(P2mpPwCapability) = P2MP_PW_CAPABILITY(0x0703), "P2MP PW Capability", "RFC 8338", U as Announcement;
    IccpCapability(IccpCapability) = ICCP_CAPABILITY(0x0700), "ICCP Capability", "RFC 7275", U as Announcement;

    // These have their numbers only within ICCP's messages.
    IccSenderName(IccSenderName<'a>) = ICC_SENDER_NAME(0x0001), "ICC Sender Name", "RFC 7275", NONE;
    Nak(Nak<'a>) = ICC_NAK(0x0002), "NAK", "RFC 7275", NONE;
    RequestedVersion(RequestedVersion) = ICC_REQUESTED_VERSION(0x0003), "Requested Protocol Version", "RFC 7275", NONE;
    DisconnectCode(DisconnectCode) = ICC_DISCONNECT_CODE(0x0004), "Disconnect Code", "RFC 7275", NONE;
    RedundancyGroup(RedundancyGroup) = ICC_RG_ID(0x0005), "ICC RG ID", "RFC 7275", NONE;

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

    /// Whether a TLV of that type is a message's field even where another stands in for it.
    #[inline(always)]
    fn has_own_type(tlv_type: TlvType, dialect: &TlvDialect) -> bool {
        Self::has_type(tlv_type, dialect)
    }

    /// Decodes the `value` of a TLV that has its type.
    fn read(tlv_type: TlvType, value: &'a [u8]) -> Result<Self, ValueError>;

    /// As [`TlvElement`] gives them.
    fn bits_and_facts(&self) -> (TlvBits, Facts);

    /// Itself, if `value` is one.
    fn from_value(value: &TlvValue<'a>) -> Option<Self>;
}

impl TlvKind {
    /// Whether it is a parameter of ICCP's messages, and is numbered among those.
    #[inline]
    pub(crate) const fn is_icc(self) -> bool {
        matches!(
            self,
            Self::IccSenderName
                | Self::Nak
                | Self::RequestedVersion
                | Self::DisconnectCode
                | Self::RedundancyGroup
        )
    }
}

#[cfg(feature = "std")]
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
            #[cfg(feature = "std")]
            Some(kind) => kind.decoder()(self, value, message, dialect),
            #[cfg(not(feature = "std"))]
            Some(kind) => TlvKind::decode(self, value, message, dialect, kind),
            None => self.decode_untyped(header.tlv_type(), value, dialect),
        }
    }

    #[inline(never)]
    fn decode_untyped(
        &mut self,
        tlv_type: TlvType,
        value: &'a [u8],
        dialect: &Dialect,
    ) -> Result<(), ValueError> {
        *self = match tlv_type.private_name().filter(|_| !dialect.tlvs.is_icc()) {
            Some(_) => PrivateTlv::decode(tlv_type, value)?.into(),
            None => Unknown::new(tlv_type, value).into(),
        };
        Ok(())
    }
}

#[inline(never)]
fn decode_typed<'a, T: TlvElement + Decode<'a> + Into<TlvValue<'a>>>(
    slot: &mut TlvValue<'a>,
    value: &'a [u8],
    message: Option<MessageType>,
    dialect: &Dialect,
) -> Result<(), ValueError> {
    *slot = decode_element::<T>(value, message, dialect)?.into();
    Ok(())
}
