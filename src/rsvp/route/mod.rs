//! The subobjects of explicit, recorded and excluded routes.
//!
//! Each is written with its type and length. One of an unknown type, or a label of an unknown C-Type,
//! is kept as it came.

mod domain;
pub(crate) mod excluded;
pub(crate) mod explicit;
mod primary;
mod protection;
pub(crate) mod recorded;
mod reference;
pub(crate) mod subobject;

pub use domain::{AsNumber32, Domain, IsisArea};
pub use excluded::{Excluded, Exclusion, ExclusionAttribute, ExclusionType};
pub use explicit::{ErHop, ErHopType, ErNode};
pub use primary::PrimaryHop;
pub use protection::SegmentProtection;
pub use recorded::{LabelFlags, RecordFlags, Recorded, RecordedHop, RecordedHopType};
pub use reference::{BypassAssignment, PathKey};
