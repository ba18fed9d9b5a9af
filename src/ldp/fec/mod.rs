//! The elements of a [`Fec`](super::tlv::Fec) TLV (RFC 5036, section 3.4.1).
//!
//! An element has a type of 8 bits and no length, so one of an unknown type cannot be skipped. If
//! its type and its address family are assigned or private, it is a [`FecElement::Unknown`] that
//! holds the rest of the TLV. Any other makes the TLV fail.

pub(crate) mod element;
pub(crate) mod in_band;
pub(crate) mod interface_parameter;
mod key;
pub(crate) mod list;
pub(crate) mod marker;
pub(crate) mod multipoint;
pub(crate) mod opaque;
mod others;
pub(crate) mod prefix;
pub(crate) mod pseudowire;
pub(crate) mod typed_wildcard;

pub use super::code::fec_type::FecType;
pub use crate::wire::address::RouteDistinguisher;
pub use element::FecElement;
pub use in_band::{InVpn, TransitBidir, TransitSource};
pub use interface_parameter::{
    CepOptions, FcsRetention, FlowLabel, Fragmentation, FrameRelayDlciLength, InterfaceDescription,
    InterfaceMtu, InterfaceParameter, InterfaceParameterType, MaxAtmCells, PayloadBytes,
    RequestedVlan, TdmBitRate, TdmOptions, Vccv, VccvChannels, VccvChecks,
};
pub use key::FecKey;
pub use marker::{CrLspFec, WildcardFec};
pub use multipoint::{Mp2mpDownstreamFec, Mp2mpUpstreamFec, P2mpFec};
pub use opaque::{
    ExtendedOpaqueType, ExtendedOpaqueValue, GenericLspId, OpaqueValue, OpaqueValueType,
};
pub use prefix::{HostFec, PrefixFec};
pub use pseudowire::{
    AttachmentId, AttachmentIdType, GeneralizedPwIdFec, PwGroupId, PwId, PwIdFec, PwType,
};
pub use typed_wildcard::{TypedWildcardFec, WildcardScope};
