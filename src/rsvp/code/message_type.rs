//! A message's type and flags.

use core::fmt;

use crate::wire::{flags, newtype};

newtype! {
    /// The type of a message.
    pub struct MessageType(u8)
}

impl fmt::Display for MessageType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

flags! {
    /// The 4 bits of flags in a message's header.
    pub struct MessageFlags(u8) {
        /// The sender takes Bundle, Ack and Srefresh messages (RFC 2961).
        REFRESH_REDUCTION_CAPABLE = 0x01, "refresh_reduction_capable";
    }
}
