//! The elements of a [`Fec`](super::tlv::Fec) TLV (RFC 5036, section 3.4.1).
//!
//! An element has a type of 8 bits and no length, so one of an unknown type cannot be skipped. If
//! its type and its address family are assigned or private, it is a [`FecElement::Unknown`] that
//! holds the rest of the TLV. Any other makes the TLV fail.

pub(crate) mod attachment;
pub(crate) mod element;
pub(crate) mod in_band;
pub(crate) mod interface_parameter;
mod key;
pub(crate) mod list;
pub(crate) mod marker;
pub(crate) mod multipoint;
pub(crate) mod opaque;
mod others;
mod p2mp_pseudowire;
pub(crate) mod prefix;
pub(crate) mod pseudowire;
pub(crate) mod recursive;
mod selective_tree;
pub(crate) mod topology;
pub(crate) mod typed_wildcard;
mod vccv;

pub use super::code::fec_type::FecType;
pub use crate::wire::address::RouteDistinguisher;
pub use attachment::{AggregateAii, AttachmentCircuitId, AttachmentId, AttachmentIdType, GlobalId};
pub use element::FecElement;
pub use in_band::{InVpn, TransitBidir, TransitSource};
pub use interface_parameter::{
    CepOptions, FcsRetention, FlowLabel, Fragmentation, FrameRelayDlciLength, InterfaceDescription,
    InterfaceMtu, InterfaceParameter, InterfaceParameterType, MaxAtmCells, PayloadBytes,
    RequestedVlan, TdmBitRate, TdmOptions,
};
pub use key::FecKey;
pub use marker::{CrLspFec, WildcardFec};
pub use multipoint::{
    HsmpDownstreamFec, HsmpUpstreamFec, Mp2mpDownstreamFec, Mp2mpUpstreamFec, P2mpFec,
};
pub use opaque::{
    ExtendedOpaqueType, ExtendedOpaqueValue, GenericLspId, L2vpnMulticast, OpaqueValue,
    OpaqueValueType,
};
pub use p2mp_pseudowire::{
    P2mpPwUpstreamFec, P2pPwDownstreamFec, PmsiTunnelType, PwRoot, TransportLsp,
};
pub use prefix::{HostFec, PrefixFec};
pub use pseudowire::{GeneralizedPwIdFec, PwGroupId, PwId, PwIdFec, PwType};
pub use recursive::{RecursiveValue, VpnRecursiveValue};
pub use selective_tree::SelectiveTree;
pub use topology::{MtPrefixFec, TopologyId};
pub use typed_wildcard::{TypedWildcardFec, WildcardScope};
pub use vccv::{Vccv, VccvChannels, VccvChecks};
