//! The typed objects.
//!
//! Each type here is the value of one class, in all of its C-Types: an IPv6 address, say, makes it
//! the IPv6 form. [`DecodeObject`](super::DecodeObject) reads it and [`Encode`](crate::Encode)
//! writes it; [`ObjectElement`](super::ObjectElement) gives its class and C-Type. ADMIN_STATUS and
//! LABEL_SET are in [`gmpls`](crate::gmpls). REVERSE_LSP, which holds other objects, is
//! [`ReverseLsp`](super::ReverseLsp). The figures give each field's width in bits.

pub(crate) mod address;
mod adspec;
mod aggregate;
pub(crate) mod association;
mod attribute_bits;
pub(crate) mod attributes;
mod challenge;
pub(crate) mod crankback;
mod dclass;
pub(crate) mod diffserv;
mod egress_protection;
pub(crate) mod error_spec;
mod ethernet;
pub(crate) mod fast_reroute;
mod filter_spec;
mod flexi_grid;
mod g709;
mod gmpls_traffic;
pub(crate) mod hello;
pub(crate) mod hop;
pub(crate) mod integrity;
mod ipsec;
mod juniper;
mod key;
pub(crate) mod label;
pub(crate) mod label_request;
pub(crate) mod message_id;
pub(crate) mod opaque;
mod primary_route;
mod private;
pub(crate) mod protection;
pub(crate) mod route;
pub(crate) mod secondary_route;
pub(crate) mod sender;
pub(crate) mod session;
pub(crate) mod session_attribute;
mod sonet;
mod splice;
pub(crate) mod style;
mod summary_frr;
pub(crate) mod time_values;
pub(crate) mod traffic;
mod tunnel_interface;
mod uni;
pub(crate) mod user_error;
mod vpn;

pub use address::{NotifyRequest, ResvConfirm, S2lSubLsp, Scope};
pub use adspec::{Adspec, UsualAdspec};
pub use aggregate::{AggregateSender, AggregateSession, GenericAggregateSession};
pub use association::{Association, AssociationType, ExtendedAssociation};
pub use attribute_bits::AttributeBit;
pub use attributes::{
    AttributeFlags, AttributeTlv, AttributeTlvType, LspAttributes, LspRequiredAttributes,
};
pub use challenge::Challenge;
pub use crankback::{Crankback, CrankbackValue};
pub use dclass::{Dclass, DclassEntry, Dscp};
pub use diffserv::{ClassType, DiffServ};
pub use egress_protection::{
    EgressFlags, EgressProtection, EgressSubobject, EgressSubobjectType, EgressValue,
};
pub use error_spec::{ErrorFlags, ErrorSpec};
pub use ethernet::{
    BandwidthProfile, BandwidthProfileFlags, EthernetTlv, EthernetTlvType, EthernetTraffic,
    SwitchingGranularity, UnknownEthernetTlv,
};
pub use fast_reroute::{Detour, DetourPair, FastReroute, FastRerouteFlags};
pub use filter_spec::FilterSpec;
pub use flexi_grid::FlexiGridTraffic;
pub use g709::{G709Signal, G709Traffic};
pub use gmpls_traffic::GmplsTraffic;
pub use hello::{Capability, HelloInstances, RestartCap};
pub use hop::{RsvpHop, UnnumberedInterface};
pub use integrity::{Integrity, IntegrityFlags};
pub use ipsec::{IpsecSender, IpsecSession};
pub use juniper::{JuniperProperties, JuniperProperty, JuniperPropertyType};
pub use key::{SenderKey, SessionKey};
pub use label::{AcceptableLabelSet, AnyLabel, RecoveryLabel, SuggestedLabel, UpstreamLabel};
pub use label_request::{
    AtmLabelRange, FrameRelayLabelRange, L3Pid, LabelRange, LabelRequest, MplsLabelRequest,
};
pub use message_id::{
    MessageId, MessageIdAck, MessageIdFlags, MessageIdList, MessageIds, MulticastId, SourceId,
};
pub use opaque::{Null, PolicyData};
pub use primary_route::PrimaryPathRoute;
pub use private::PrivateObject;
pub use protection::{AnyProtection, LspProtection, Recovery, RecoveryFlags};
pub use route::{ExcludeRoute, ExplicitRoute, Prepended, RecordRoute};
pub use secondary_route::{SecondaryExplicitRoute, SecondaryRecordRoute};
pub use sender::{FlowLabelSender, IpSender, LspId, P2mpSender, SenderTemplate, TunnelSender};
pub use session::{IpSession, LspTunnel, P2mpTunnel, Session, SessionFlags, ShortCallId, TunnelId};
pub use session_attribute::{Affinities, SessionAttribute, SessionAttributeFlags};
pub use sonet::{SonetConcatenation, SonetProfile, SonetSignal, SonetTraffic, SonetTransparency};
pub use style::{ReservationStyle, Style};
pub use summary_frr::{BypassActive, BypassGroup, BypassReady, SummaryFrr};
pub use time_values::TimeValues;
pub use traffic::{Flowspec, SenderTspec};
pub use tunnel_interface::{
    LinkActions, TargetTlv, TargetTlvType, TargetValue, TargetedInterface, TunnelLink,
};
pub use uni::{GeneralizedUni, UniSession, UniSubobject, UniSubobjectType, UnknownUniSubobject};
pub use user_error::{UserErrorSpec, UserSubobject};
pub use vpn::InVpn;

pub use crate::wire::address::RouteDistinguisher;
