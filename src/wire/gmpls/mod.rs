//! The GMPLS formats of RFC 3471, which CR-LDP and RSVP-TE both carry.

mod admin_status;
pub(crate) mod interface;
mod label;
mod label_request;
mod label_set;
mod protection;
mod waveband;

pub use admin_status::AdminStatus;
pub use interface::{
    DownstreamComponent, InterfaceId, InterfaceIdType, InterfaceIndex, Ipv4Interface,
    Ipv6Interface, UnknownInterfaceId, UpstreamComponent,
};
pub use label::GeneralizedLabel;
pub use label_request::{GeneralizedLabelRequest, GeneralizedPid, LspEncoding, SwitchingType};
pub use label_set::{LabelSet, LabelSetAction};
pub use protection::{LinkProtection, Protection};
pub use waveband::WavebandLabel;
