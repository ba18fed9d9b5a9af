//! The subobjects of explicit, recorded and excluded routes.
//!
//! Each is written with its type and length. One of an unknown type, or a label of an unknown C-Type,
//! is kept as it came.

pub(crate) mod excluded;
pub(crate) mod explicit;
pub(crate) mod recorded;
pub(crate) mod subobject;

pub use excluded::{Excluded, Exclusion, ExclusionAttribute, ExclusionType};
pub use explicit::{ErHop, ErHopType, ErNode};
pub use recorded::{LabelFlags, RecordFlags, Recorded, RecordedHop, RecordedHopType};
