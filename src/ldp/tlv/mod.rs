//! The typed TLVs.
//!
//! Each type here is a TLV's value. [`Decode`](crate::Decode) reads it and [`Encode`](crate::Encode)
//! writes it; [`TlvElement`](super::TlvElement) gives its type and its default U and F bits. The
//! figures give each field's width in bits.
//!
//! The TLVs whose values RSVP shares, such as a label set, are in [`gmpls`](crate::gmpls).

pub(crate) mod address;
pub(crate) mod capability;
pub(crate) mod constraint_route;
pub(crate) mod constraints;
pub(crate) mod diffserv;
pub(crate) mod dual_stack;
pub(crate) mod explicit_route;
pub(crate) mod fault_tolerance;
pub(crate) mod feedback;
pub(crate) mod feedback_sub_tlv;
pub(crate) mod flat_feedback;
pub(crate) mod gmpls;
pub(crate) mod hello;
pub(crate) mod hub_and_spoke;
pub(crate) mod iccp;
pub(crate) mod label;
pub(crate) mod label_range;
pub(crate) mod loop_detection;
pub(crate) mod mac_flush;
pub(crate) mod marker;
pub(crate) mod merge_flags;
pub(crate) mod mtu;
pub(crate) mod multipoint;
pub(crate) mod node_protection;
pub(crate) mod notification;
pub(crate) mod private;
pub(crate) mod pseudowire;
pub(crate) mod query;
pub(crate) mod query_payload;
pub(crate) mod returned;
pub(crate) mod session;
pub(crate) mod state_control;
pub(crate) mod switching_point;
pub(crate) mod targeted_application;
pub(crate) mod text;
pub(crate) mod topology;
pub(crate) mod traffic;
pub(crate) mod upstream;
pub(crate) mod upstream_tunnel;

pub use super::fec::list::{Fec, FecIter};
pub use address::AddressList;
pub use capability::{
    DynamicCapability, MakeBeforeBreakCapability, Mp2mpCapability, P2mpCapability,
    TypedWildcardCapability, UnrecognizedNotificationCapability, UpstreamAssignmentCapability,
};
pub use constraint_route::{CrHop, CrHopType, CrNode, CrTlv, ServiceClass};
pub use constraints::{
    Frequency, LocalLspId, LspAction, LspId, Negotiable, Preemption, ResourceClass, RoutePinning,
    TrafficParameters,
};
pub use diffserv::DiffServ;
pub use dual_stack::{DualStack, TransportPreference};
pub use explicit_route::{ErHop, ErHopType, ErNode, ExplicitRoute};
pub use fault_tolerance::{FtAck, FtFlags, FtProtection, FtSequenceNumber, FtSession};
pub use feedback::{LinkFeedback, LinkReport, UnreservedBandwidth};
pub use feedback_sub_tlv::{FeedbackSubTlv, FeedbackSubTlvType, UnknownSubTlv};
pub use flat_feedback::FlatFeedback;
pub use gmpls::{AcceptableLabelSet, HopInterface, InterfaceStatus, SuggestedLabel, UpstreamLabel};
pub use hello::{ConfigurationSequence, HelloFlags, HelloParameters, TransportAddress};
pub use hub_and_spoke::HsmpCapability;
pub use iccp::{
    DisconnectCode, IccpCapability, Nak, NakDetail, RedundancyGroup, RequestedVersion, RgId,
};
pub use label::{
    AnyLabel, AtmLabel, AtmSignificance, FrameRelayLabel, GenericLabel, LabelRequestId,
};
pub use label_range::{
    AtmLabelRange, AtmMerge, AtmSessionParameters, FrameRelayLabelRange, FrameRelayMerge,
    FrameRelaySessionParameters,
};
pub use loop_detection::{HopCount, PathVector};
pub use mac_flush::{
    BackboneMacs, BackboneServices, MacFlush, MacFlushFlags, MacFlushScope, MacFlushScopeType,
    ServiceInstanceId,
};
pub use marker::{EntropyLabelCapability, FtCork, QueueRequest};
pub use merge_flags::{MergeFlag, QueryMergeFlags};
pub use mtu::Mtu;
pub use multipoint::{MakeBeforeBreak, MpStatus, MpStatusElement, MpStatusType};
pub use node_protection::{
    NodeProtectionCapability, PlrEntry, PlrStatus, ProtectedNode, ProtectionRoles,
};
pub use notification::{ExtendedStatus, ReturnedMessage, ReturnedPdu, Status};
pub use private::PrivateTlv;
pub use pseudowire::{
    MacAddress, MacList, P2mpPwCapability, PwGroup, PwInterfaceParameters, PwStatus,
};
pub use query::{QueryFlags, QueryLabel, QueryParameters, StackedLabel};
pub use query_payload::{LabelStackEntry, PayloadContents, QueryPayload};
pub use returned::{ReturnedTlv, ReturnedTlvs};
pub use session::{SessionFlags, SessionParameters};
pub use state_control::{LdpApplication, StateAdvertisementControl, StateControl};
pub use switching_point::{
    L2PwAddress, LocalSwitchingAddress, RemoteSwitchingAddress, SegmentFec, SegmentPwId,
    SwitchingDetail, SwitchingDetailType, SwitchingPoint,
};
pub use targeted_application::{
    TargetedApplication, TargetedApplicationCapability, TargetedApplicationId,
};
pub use text::{IccSenderName, SwitchingPointDescription};
pub use topology::MultiTopologyCapability;
pub use traffic::{Traffic, TrafficParameter, TrafficParameterType};
pub use upstream::{UpstreamAssignedLabel, UpstreamAssignedRequest};
pub use upstream_tunnel::UpstreamTunnel;
