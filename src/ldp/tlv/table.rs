//! The table of TLVs.

use core::net::{Ipv4Addr, Ipv6Addr};

use super::encode::{Facts, default_bits};
use super::typed::FindTlv;
use super::*;
use crate::ldp::dialect::TlvDialect;
use crate::ldp::{Dialect, MessageType, TlvBits, TlvElement, TlvType, TypedTlv};
use crate::wire::gmpls::{
    AdminStatus, GeneralizedLabel, GeneralizedLabelRequest, LabelSet, Protection, WavebandLabel,
};
use crate::wire::*;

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
                /// A TLV of any other type.
                Unknown(Unknown<'a, TlvType>);
            }
        }

        impl TlvValue<'_> {
            pub(crate) fn default_bits(&self) -> TlvBits {
                match self {
                    $(Self::$variant(value) => TlvElement::bits(value),)+
                    Self::Private(_) => TlvBits::U,
                    Self::Unknown(_) => TlvBits::NONE,
                }
            }

            #[inline]
            pub(crate) fn facts(&self) -> Facts {
                match self {
                    $(Self::$variant(value) => TlvElement::facts(value),)+
                    Self::Private(_) | Self::Unknown(_) => Facts::NONE,
                }
            }
        }

        /// Whether a TLV decodes and withholds nothing. Cheaper than decoding it, as nothing is kept.
        #[inline]
        pub(crate) fn is_valid_anywhere<'a>(tlv_type: TlvType, value: &'a [u8], dialect: &TlvDialect) -> bool {
            match dialect.kind(tlv_type) {
                $(Some(TlvKind::$variant) => <$type as Decode<'a>>::decode(value).is_ok_and(|tlv| !tlv.withholds()),)+
                None => tlv_type.private_name().is_none() || PrivateTlv::decode(tlv_type, value).is_ok(),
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

            impl<'a> FindTlv<'a> for $type {
                const NAME: &'static str = concat!("the ", $text, " TLV");

                #[inline(always)]
                fn read(tlv_type: TlvType, value: &'a [u8], dialect: &TlvDialect) -> Option<Result<Self, ValueError>> {
                    if dialect.wire_type(TlvKind::$variant) != Some(tlv_type) {
                        return None;
                    }
                    Some(Decode::decode(value))
                }

                #[inline]
                fn from_value(value: &TlvValue<'a>) -> Option<Self> {
                    if let TlvValue::$variant(value) = value { Some(*value) } else { None }
                }

                #[inline(always)]
                fn default_bits(&self, message_type: MessageType) -> TlvBits {
                    default_bits(Self::TYPE, TlvElement::bits(self), Some(message_type))
                }

                #[inline(always)]
                fn withholds(&self) -> bool {
                    TlvElement::facts(self).withholds
                }
            }

            impl<'a> From<$type> for crate::ldp::Tlv<'a> {
                fn from(value: $type) -> Self {
                    Self::new(value)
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

    ExplicitRoute(ExplicitRoute<'a>) = EXPLICIT_ROUTE(0x0800), "Explicit Route", "RFC 3212", NONE, ExplicitRoute::withholding;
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
    GeneralizedLabel(GeneralizedLabel<'a>) = GENERALIZED_LABEL(0x0825), "Generalized Label", "RFC 3472", NONE, label::withholding;
    UpstreamLabel(UpstreamLabel<'a>) = UPSTREAM_LABEL(0x0826), "Upstream Label", "RFC 3472", NONE, UpstreamLabel::withholding;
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
    CrTlv(CrTlv<'a>) = CR_TLV(0x0800), "Constraint-Based Route", "draft-ietf-mpls-cr-ldp-00", NONE, CrTlv::class_fact;
    Traffic(Traffic<'a>) = TRAFFIC(0x0810), "Traffic", "draft-ietf-mpls-cr-ldp-00", NONE, Traffic::traffic_fact;
    FlatFeedbackIpv4(FlatFeedback<Ipv4Addr>) = FLAT_FEEDBACK_IPV4(0x0830), "Flat IPv4 Feedback", "draft-ietf-mpls-te-feed-03", UF;
    FlatFeedbackIpv6(FlatFeedback<Ipv6Addr>) = FLAT_FEEDBACK_IPV6(0x0831), "Flat IPv6 Feedback", "draft-ietf-mpls-te-feed-03", UF;
}
