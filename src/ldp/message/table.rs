//! The table of messages.
//!
//! A row lists the mandatory TLVs in order, which become fields, and then those that may appear
//! once or any number of times, which become methods and are what the generator draws from.

use core::net::{Ipv4Addr, Ipv6Addr};

use super::custom::{CustomMessage, PrivateMessage};
use super::declare::ldp_message;
use super::encode::{Appended, EncodeMessage};
#[cfg(feature = "arbitrary")]
use super::generate::{fit_field, with_optional};
use super::optional::Tlvs;
use super::walk::{Judge, Mandatory, Walk};
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::status::StatusCode;
use crate::ldp::fec::list::Fec;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::tlv::{
    AcceptableLabelSet, AddressList, AnyLabel, AtmSessionParameters, ConfigurationSequence, CrTlv,
    DiffServ, DisconnectCode, DualStack, DynamicCapability, EntropyLabelCapability, ExplicitRoute,
    ExtendedStatus, FlatFeedback, FrameRelaySessionParameters, FtAck, FtCork, FtProtection,
    FtSession, HelloParameters, HopCount, HopInterface, HsmpCapability, IccSenderName,
    IccpCapability, InterfaceStatus, LabelRequestId, LinkFeedback, LspId, MacFlush, MacList,
    MakeBeforeBreakCapability, Mp2mpCapability, MpStatus, Mtu, MultiTopologyCapability, Nak,
    NodeProtectionCapability, P2mpCapability, P2mpPwCapability, PathVector, Preemption, PwGroup,
    PwInterfaceParameters, PwStatus, QueryLabel, QueryMergeFlags, QueryParameters, QueryPayload,
    QueueRequest, RedundancyGroup, RequestedVersion, ResourceClass, ReturnedMessage, ReturnedPdu,
    ReturnedTlvs, RoutePinning, SessionParameters, StateAdvertisementControl, Status,
    SuggestedLabel, SwitchingPoint, TargetedApplicationCapability, Traffic, TrafficParameters,
    TransportAddress, TypedWildcardCapability, UnrecognizedNotificationCapability,
    UpstreamAssignedRequest, UpstreamAssignmentCapability, UpstreamLabel,
};
use crate::ldp::typed::tlv::{InMessage, Tlv};
use crate::ldp::typed::writer::{EncodeTlvs, Ldp, MessageHeader};
#[cfg(feature = "arbitrary")]
use crate::wire::Generator;
use crate::wire::gmpls::{AdminStatus, GeneralizedLabelRequest, LabelSet, Protection};
use crate::wire::{Describe, Fields, WriteMessage, describe_kind, messages};

messages! {
    protocol Ldp, framed by ldp_message!, with Tlvs, generated for Dialect,
    besides {
        /// A vendor-private or experimental message.
        Private(PrivateMessage<'a>),
        /// A message of any other type.
        Unknown(CustomMessage<'a>),
    }

    /// Reports an error or an event (RFC 5036, section 3.5.1).
    ///
    /// For a status code that a dialect has moved, use [`new_with`](Self::new_with).
    Notification = NOTIFICATION(0x0001), "Notification", "RFC 5036" => {
        /// What happened.
        status: Status,
    }
    optional {
        extended_status: ExtendedStatus,
        returned_pdu: ReturnedPdu<'a>,
        returned_message: ReturnedMessage<'a>,
        fec: Fec<'a>,
        label_request_id: LabelRequestId,
        lsp_id: LspId,
        returned_tlvs: ReturnedTlvs<'a>,
        pw_status: PwStatus,
        pw_group: PwGroup,
        switching_point: SwitchingPoint<'a>,
        mp_status: MpStatus<'a>,
        label: AnyLabel<'a>,
        diffserv: DiffServ<'a>,
        admin_status: AdminStatus,
        ft_protection: FtProtection,
        ft_ack: FtAck,
    }
    repeated {
        link_feedback: LinkFeedback<'a>,
        flat_feedback_ipv4: FlatFeedback<Ipv4Addr>,
        flat_feedback_ipv6: FlatFeedback<Ipv6Addr>,
        acceptable_label_sets: AcceptableLabelSet<'a>,
    }

    /// Announces an LSR to its neighbours, over UDP (RFC 5036, section 3.5.2).
    Hello = HELLO(0x0100), "Hello", "RFC 5036" => {
        /// The hold time and the kind of Hello.
        parameters: HelloParameters,
    }
    optional {
        ipv4_transport_address: TransportAddress<Ipv4Addr>,
        configuration_sequence: ConfigurationSequence,
        ipv6_transport_address: TransportAddress<Ipv6Addr>,
        dual_stack: DualStack,
    }
    repeated {}

    /// Proposes the parameters of a session (RFC 5036, section 3.5.3).
    Initialization = INITIALIZATION(0x0200), "Initialization", "RFC 5036" => {
        /// What the sender proposes.
        parameters: SessionParameters,
    }
    optional {
        atm_parameters: AtmSessionParameters<'a>,
        frame_relay_parameters: FrameRelaySessionParameters<'a>,
        ft_session: FtSession,
        ft_ack: FtAck,
        dynamic_capability: DynamicCapability,
        typed_wildcard: TypedWildcardCapability,
        unrecognized_notification: UnrecognizedNotificationCapability,
        p2mp: P2mpCapability,
        mp2mp: Mp2mpCapability,
        make_before_break: MakeBeforeBreakCapability,
        state_advertisement_control: StateAdvertisementControl<'a>,
        upstream_assignment: UpstreamAssignmentCapability,
        multi_topology: MultiTopologyCapability<'a>,
        hsmp: HsmpCapability<'a>,
        node_protection: NodeProtectionCapability,
        targeted_applications: TargetedApplicationCapability<'a>,
        p2mp_pw: P2mpPwCapability,
        iccp: IccpCapability,
    }
    repeated {}

    /// Shows that a quiet session is alive (RFC 5036, section 3.5.4).
    KeepAlive = KEEPALIVE(0x0201), "KeepAlive", "RFC 5036" => {}
    optional {
        ft_protection: FtProtection,
        ft_ack: FtAck,
        ft_cork: FtCork,
    }
    repeated {}

    /// Announces or withdraws capabilities during a session (RFC 5561, section 4).
    Capability = CAPABILITY(0x0202), "Capability", "RFC 5561" => {}
    optional {
        p2mp: P2mpCapability,
        mp2mp: Mp2mpCapability,
        make_before_break: MakeBeforeBreakCapability,
        state_advertisement_control: StateAdvertisementControl<'a>,
        unrecognized_notification: UnrecognizedNotificationCapability,
        multi_topology: MultiTopologyCapability<'a>,
        hsmp: HsmpCapability<'a>,
        node_protection: NodeProtectionCapability,
        targeted_applications: TargetedApplicationCapability<'a>,
        p2mp_pw: P2mpPwCapability,
        iccp: IccpCapability,
        ft_ack: FtAck,
    }
    repeated {}

    /// Advertises the sender's interface addresses (RFC 5036, section 3.5.5).
    Address = ADDRESS(0x0300), "Address", "RFC 5036" => {
        /// The addresses.
        addresses: AddressList<'a>,
    }
    optional {
        ft_protection: FtProtection,
        ft_ack: FtAck,
    }
    repeated {}

    /// Takes back advertised addresses (RFC 5036, section 3.5.6), or a VPLS's MAC addresses.
    AddressWithdraw = ADDRESS_WITHDRAW(0x0301), "Address Withdraw", "RFC 5036" => {
        /// The addresses.
        addresses: AddressList<'a>,
    }
    optional {
        fec: Fec<'a>,
        mac_list: MacList<'a>,
        mac_flush: MacFlush<'a>,
        ft_protection: FtProtection,
        ft_ack: FtAck,
    }
    repeated {}

    /// Binds a label to a FEC (RFC 5036, section 3.5.7).
    LabelMapping = LABEL_MAPPING(0x0400), "Label Mapping", "RFC 5036" => {
        /// The FEC.
        fec: Fec<'a>,
        /// Its label.
        label: AnyLabel<'a>,
    }
    optional {
        label_request_id: LabelRequestId,
        hop_count: HopCount,
        path_vector: PathVector<'a>,
        lsp_id: LspId,
        traffic_parameters: TrafficParameters,
        pw_status: PwStatus,
        pw_interface_parameters: PwInterfaceParameters<'a>,
        pw_group: PwGroup,
        mp_status: MpStatus<'a>,
        entropy_label_capability: EntropyLabelCapability,
        mtu: Mtu,
        diffserv: DiffServ<'a>,
        admin_status: AdminStatus,
        ft_protection: FtProtection,
        ft_ack: FtAck,
    }
    repeated {
        link_feedback: LinkFeedback<'a>,
        flat_feedback_ipv4: FlatFeedback<Ipv4Addr>,
        flat_feedback_ipv6: FlatFeedback<Ipv6Addr>,
        switching_points: SwitchingPoint<'a>,
        ipv4_hop_interfaces: HopInterface<'a, Ipv4Addr>,
        ipv6_hop_interfaces: HopInterface<'a, Ipv6Addr>,
    }

    /// Asks for a label (RFC 5036, section 3.5.8), along a constrained route in CR-LDP.
    LabelRequest = LABEL_REQUEST(0x0401), "Label Request", "RFC 5036" => {
        /// The FEC that needs a label.
        fec: Fec<'a>,
    }
    optional {
        hop_count: HopCount,
        path_vector: PathVector<'a>,
        lsp_id: LspId,
        explicit_route: ExplicitRoute<'a>,
        traffic_parameters: TrafficParameters,
        route_pinning: RoutePinning,
        resource_class: ResourceClass,
        preemption: Preemption,
        cr_tlv: CrTlv<'a>,
        traffic: Traffic<'a>,
        diffserv: DiffServ<'a>,
        generalized_label_request: GeneralizedLabelRequest,
        suggested_label: SuggestedLabel<'a>,
        upstream_label: UpstreamLabel<'a>,
        protection: Protection,
        upstream_assigned_request: UpstreamAssignedRequest,
        queue_request: QueueRequest,
        admin_status: AdminStatus,
        ft_protection: FtProtection,
        ft_ack: FtAck,
    }
    repeated {
        label_sets: LabelSet<'a>,
        ipv4_hop_interfaces: HopInterface<'a, Ipv4Addr>,
        ipv6_hop_interfaces: HopInterface<'a, Ipv6Addr>,
    }

    /// Takes back a mapping; without a label, all of the FEC's (RFC 5036, section 3.5.10).
    LabelWithdraw = LABEL_WITHDRAW(0x0402), "Label Withdraw", "RFC 5036" => {
        /// The FEC.
        fec: Fec<'a>,
    }
    optional {
        label: AnyLabel<'a>,
        lsp_id: LspId,
        status: Status,
        pw_group: PwGroup,
        ipv4_interface_status: InterfaceStatus<'a, Ipv4Addr>,
        ipv6_interface_status: InterfaceStatus<'a, Ipv6Addr>,
        ft_protection: FtProtection,
        ft_ack: FtAck,
    }
    repeated {
        link_feedback: LinkFeedback<'a>,
        flat_feedback_ipv4: FlatFeedback<Ipv4Addr>,
        flat_feedback_ipv6: FlatFeedback<Ipv6Addr>,
    }

    /// Gives back a mapping; without a label, all of the FEC's (RFC 5036, section 3.5.11).
    LabelRelease = LABEL_RELEASE(0x0403), "Label Release", "RFC 5036" => {
        /// The FEC.
        fec: Fec<'a>,
    }
    optional {
        label: AnyLabel<'a>,
        lsp_id: LspId,
        status: Status,
        pw_group: PwGroup,
        ipv4_interface_status: InterfaceStatus<'a, Ipv4Addr>,
        ipv6_interface_status: InterfaceStatus<'a, Ipv6Addr>,
        ft_protection: FtProtection,
        ft_ack: FtAck,
    }
    repeated {
        link_feedback: LinkFeedback<'a>,
        flat_feedback_ipv4: FlatFeedback<Ipv4Addr>,
        flat_feedback_ipv6: FlatFeedback<Ipv6Addr>,
    }

    /// Calls off a Label Request (RFC 5036, section 3.5.9).
    LabelAbortRequest = LABEL_ABORT_REQUEST(0x0404), "Label Abort Request", "RFC 5036" => {
        /// The request's FEC.
        fec: Fec<'a>,
        /// The request's message ID.
        label_request_id: LabelRequestId,
    }
    optional {
        lsp_id: LspId,
        ft_protection: FtProtection,
        ft_ack: FtAck,
    }
    repeated {}

    /// Joins a redundancy group, and may connect one application (RFC 7275, section 6.2).
    RgConnect = RG_CONNECT(0x0700), "RG Connect", "RFC 7275" => {
        /// The redundancy group.
        group: RedundancyGroup,
        /// The sender's host name.
        sender_name: IccSenderName<'a>,
    }
    optional {}
    repeated {}

    /// Leaves a redundancy group, or disconnects one application (RFC 7275, section 6.3).
    RgDisconnect = RG_DISCONNECT(0x0701), "RG Disconnect", "RFC 7275" => {
        /// The redundancy group.
        group: RedundancyGroup,
        /// Which of the two.
        reason: DisconnectCode,
    }
    optional {}
    repeated {}

    /// Rejects a connection, a message or some of its TLVs (RFC 7275, section 6.4).
    ///
    /// Append the sender's name and then the [`Nak`] (rule `ldp-iccp-nak-missing`).
    RgNotification = RG_NOTIFICATION(0x0702), "RG Notification", "RFC 7275" => {
        /// The redundancy group.
        group: RedundancyGroup,
    }
    optional {
        sender_name: IccSenderName<'a>,
        nak: Nak<'a>,
        requested_version: RequestedVersion,
    }
    repeated {}

    /// Carries the TLVs of one application, which stay raw (RFC 7275, section 6.5).
    RgApplicationData = RG_APPLICATION_DATA(0x0703), "RG Application Data", "RFC 7275" => {
        /// The redundancy group.
        group: RedundancyGroup,
    }
    optional {}
    repeated {}

    /// Asks the LSRs along an LSP about it (draft-ietf-mpls-lsp-query-09).
    Query = QUERY(0x0409), "Query", "draft-ietf-mpls-lsp-query-09" => {
        /// The labels that lead to the LSP.
        labels: QueryLabel<'a>,
        /// What is asked for.
        query: QueryParameters,
        /// How many more LSRs may handle it; it starts at 255.
        hop_count: HopCount,
    }
    optional {
        explicit_route: ExplicitRoute<'a>,
        lsp_id: LspId,
        fec: Fec<'a>,
        payload: QueryPayload<'a>,
    }
    repeated {
        link_feedback: LinkFeedback<'a>,
        flat_feedback_ipv4: FlatFeedback<Ipv4Addr>,
        flat_feedback_ipv6: FlatFeedback<Ipv6Addr>,
    }

    /// Asks the LSRs along a route that has no LSP yet (Gario's thesis of 2003, appendix A).
    PathQuery = PATH_QUERY(0x0412), "Path Query", "Gario, 2003" => {
        /// What is asked for.
        query: QueryParameters,
        /// How many more LSRs may handle it; it starts at 255.
        hop_count: HopCount,
    }
    optional {
        explicit_route: ExplicitRoute<'a>,
    }
    repeated {
        link_feedback: LinkFeedback<'a>,
        flat_feedback_ipv4: FlatFeedback<Ipv4Addr>,
        flat_feedback_ipv6: FlatFeedback<Ipv6Addr>,
    }

    /// Answers a [`Query`], from the LSP's egress. Its lists have the newest entry first.
    QueryReply = QUERY_REPLY(0x0410), "Query-Reply", "draft-ietf-mpls-lsp-query-09" |
    /// Answers a [`Query`], from an LSR on the way to the egress.
    PartialQueryReply = PARTIAL_QUERY_REPLY(0x0411), "Partial Query-Reply", "draft-ietf-mpls-lsp-query-09" |
    /// Answers a [`PathQuery`], from the route's end.
    PathQueryReply = PATH_QUERY_REPLY(0x0413), "Path Query-Reply", "Gario, 2003" |
    /// Answers a [`PathQuery`], from an LSR on the way to the route's end.
    PartialPathQueryReply = PARTIAL_PATH_QUERY_REPLY(0x0414), "Partial Path Query-Reply", "Gario, 2003" => {
        /// The query's own Query TLV.
        query: QueryParameters,
        /// The query's message ID.
        query_id: LabelRequestId,
    }
    optional {
        explicit_route: ExplicitRoute<'a>,
        labels: QueryLabel<'a>,
        merge_flags: QueryMergeFlags<'a>,
    }
    repeated {
        link_feedback: LinkFeedback<'a>,
        flat_feedback_ipv4: FlatFeedback<Ipv4Addr>,
        flat_feedback_ipv6: FlatFeedback<Ipv6Addr>,
    }
}

impl Notification<'_> {
    /// As [`new`](Self::new), with the number that `dialect` gives the constant `code`. `new` writes
    /// the drafts' status codes under their default numbers in any dialect.
    #[inline]
    pub fn new_with(id: impl Into<MessageId>, code: StatusCode, dialect: Dialect) -> Self {
        Self::new(id, Status::new_with(code, dialect))
    }
}

impl Message<'_> {
    /// Its message ID.
    #[inline]
    pub fn id(&self) -> MessageId {
        self.header().id
    }

    /// Adds `tlvs` at the end: one TLV, an `Option` of one, or a slice of them.
    #[inline]
    pub const fn append<U: EncodeTlvs>(self, tlvs: U) -> Appended<Self, U> {
        Appended { message: self, tlvs }
    }
}

/// One of the messages in [`ldp::message`](crate::ldp::message) that has a type of its own. Sealed.
pub trait TypedMessage<'a>: EncodeMessage + ReadMessage<'a> {
    /// Its type in the default dialect.
    const TYPE: MessageType;
}

/// How a [`TypedMessage`] is read.
pub trait ReadMessage<'a>: Sized {
    /// Its mandatory elements.
    const FIELDS: &'static [Mandatory];

    /// Walks a message of its type. Why that fails is for [`Judge::refuse`] to find out.
    fn read(raw: &RawMessage<'a>, judge: &mut impl Judge<'a>) -> Option<Self>;

    /// Itself, if `message` is one.
    fn from_message(message: Message<'a>) -> Option<Self>;
}

impl MessageKind {
    /// Whether it is one of ICCP's, whose TLVs are read in [`Dialect::ICC`].
    #[inline(always)]
    pub(crate) const fn is_iccp(self) -> bool {
        matches!(
            self,
            Self::RgConnect | Self::RgDisconnect | Self::RgNotification | Self::RgApplicationData
        )
    }
}

impl MessageType {
    /// Its name, if it is assigned, private or one of the drafts'. Not all that have one are decoded.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        Dialect::new().message_name(self)
    }

    /// Whether this is the constant of a row.
    pub(crate) fn is_typed(self) -> bool {
        MessageKind::of(self).is_some()
    }
}

impl Dialect {
    /// The name of the message that arrived as `message_type`, whether or not it has a row.
    #[inline]
    pub(crate) fn message_name(&self, message_type: MessageType) -> Option<&'static str> {
        self.message_kind(message_type).map(MessageKind::name).or_else(|| message_type.raw_name())
    }

    /// The row of the message that arrived as `message_type`.
    #[inline(always)]
    pub(crate) fn message_kind(&self, message_type: MessageType) -> Option<MessageKind> {
        MessageKind::of(self.message_constant(message_type)?)
    }
}
