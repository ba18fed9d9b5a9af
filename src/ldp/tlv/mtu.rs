//! The MTU TLV.

use crate::wire::one_field;

/// The largest packet that the LSP carries from the sender to its egress (RFC 3988, section 2.4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Mtu {
    /// In bytes.
    pub mtu: u16,
}

one_field!(Mtu.mtu: u16);
