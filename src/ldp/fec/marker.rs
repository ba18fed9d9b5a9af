//! The FEC elements that are a type and nothing more.

use crate::ldp::tlv::shapes::markers;
use crate::wire::*;

markers! {
    /// Every FEC, in a Label Withdraw or a Label Release (RFC 5036, section 3.4.1).
    pub struct WildcardFec;

    /// The opaque FEC of a constraint-based LSP (RFC 3212, section 4.10).
    pub struct CrLspFec;
}
