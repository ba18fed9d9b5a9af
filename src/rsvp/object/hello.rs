//! The objects of a Hello message.

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, flags, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The HELLO object (RFC 3209, section 5.2).
///
/// The source instance is never 0 (`rsvp-hello-instance-zero`).
///
/// ```text
/// | source instance 32 | destination instance 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct HelloInstances {
    /// Whether it is an answer (C-Type 2), and not a request (C-Type 1).
    pub is_ack: bool,
    /// The sender's instance, which changes when it restarts or loses the neighbour.
    pub source: u32,
    /// The last instance that it heard from the neighbour, or 0.
    pub destination: u32,
}

impl HelloInstances {
    /// A HELLO REQUEST.
    pub const fn request(source: u32, destination: u32) -> Self {
        Self { is_ack: false, source, destination }
    }

    /// A HELLO ACK.
    pub const fn ack(source: u32, destination: u32) -> Self {
        Self { is_ack: true, source, destination }
    }
}

impl Forms for HelloInstances {
    fn form(&self) -> u8 {
        if self.is_ack { 2 } else { 1 }
    }
}

impl DecodeObject<'_> for HelloInstances {
    #[inline]
    fn decode_c_type(c_type: u8, value: &[u8]) -> Result<Self, ValueError> {
        let (1 | 2) = c_type else { return unknown_form(c_type, value) };
        whole(value).map(|(source, destination)| Self { is_ack: c_type == 2, source, destination })
    }
}

impl Encode for HelloInstances {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.source, self.destination))
    }
}

impl Describe for HelloInstances {
    fn describe(&self, out: &mut impl Fields) {
        out.flag("ack", self.is_ack)
            .field("source", self.source)
            .field("destination", self.destination);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for HelloInstances {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { is_ack: g.any(), source: g.within(1..=u32::MAX), destination: g.any() }
    }
}

/// The RESTART_CAP object: the sender keeps forwarding while it restarts (RFC 3473, section 9.1).
///
/// ```text
/// | restart time 32 | recovery time 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct RestartCap {
    /// How long it takes to restart, in milliseconds; `u32::MAX` if it may take any time.
    pub restart_ms: u32,
    /// How long it then wants for resynchronizing, in milliseconds; 0 if it lost its forwarding state.
    pub recovery_ms: u32,
}

impl RestartCap {
    /// These times, in milliseconds.
    pub const fn new(restart_ms: u32, recovery_ms: u32) -> Self {
        Self { restart_ms, recovery_ms }
    }
}

impl Decode<'_> for RestartCap {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(restart_ms, recovery_ms)| Self { restart_ms, recovery_ms })
    }
}

impl Encode for RestartCap {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.restart_ms, self.recovery_ms))
    }
}

impl Describe for RestartCap {
    fn describe(&self, out: &mut impl Fields) {
        out.measure("restart_time", self.restart_ms, "ms").measure(
            "recovery_time",
            self.recovery_ms,
            "ms",
        );
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for RestartCap {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.any())
    }
}

flags! {
    /// The CAPABILITY object (RFC 5063, section 4.2; RFC 8370).
    pub struct Capability(u32) {
        /// S: the sender takes Srefresh messages in place of RecoveryPath messages.
        RECOVERY_PATH_SREFRESH = 0x01, "recovery_path_srefresh";
        /// R: it wants RecoveryPath messages.
        RECOVERY_PATH_DESIRED = 0x02, "recovery_path_desired";
        /// T: it sends RecoveryPath messages.
        RECOVERY_PATH_TRANSMIT = 0x04, "recovery_path_transmit";
        /// I: its state does not depend on the refresh interval.
        REFRESH_INTERVAL_INDEPENDENT = 0x08, "refresh_interval_independent";
        /// F: it has flow control for each peer.
        FLOW_CONTROL = 0x10, "flow_control";
    }
}

impl Decode<'_> for Capability {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value)
    }
}

described!(HelloInstances, RestartCap);
