//! What a mapping says about the packets that its LSP can carry.

use super::shapes::markers;
use crate::wire::*;

markers! {
    /// The LSP's egress can process entropy labels (RFC 6790, section 5.1).
    pub struct EntropyLabelCapability;
}

single_fields! {
    /// The largest packet that the LSP carries from the sender to its egress (RFC 3988, section 2.4).
    pub struct Mtu {
        /// In bytes.
        pub mtu: u16,
    }
}
