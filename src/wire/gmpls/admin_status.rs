//! An LSP's administrative status.

use crate::wire::{Decode, ValueError, flags, whole};

flags! {
    /// The administrative state of an LSP, or a request to change it (RFC 3471, section 8).
    ///
    /// The lockout, inhibit and call flags are RSVP's alone (RFC 4872, section 13).
    pub struct AdminStatus(u32) or "no flags" {
        /// R: the edge node should send it back.
        REFLECT = 0x8000_0000, "reflect";
        /// L: the recovery LSP may carry no traffic for now.
        LOCKOUT = 0x20, "lockout";
        /// I: alarms are not to be communicated.
        INHIBIT_ALARMS = 0x10, "inhibit_alarms";
        /// C: the message controls a call.
        CALL_CONTROL = 0x08, "call_control";
        /// T: the LSP is under test.
        TESTING = 0x04, "testing";
        /// A: the LSP is administratively down.
        ADMINISTRATIVELY_DOWN = 0x02, "administratively_down";
        /// D: the LSP is being torn down.
        DELETION_IN_PROGRESS = 0x01, "deletion_in_progress";
    }
}

impl Decode<'_> for AdminStatus {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value)
    }
}
