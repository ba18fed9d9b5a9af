//! The TLVs of fault tolerance and graceful restart.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, flags, newtype,
    one_field, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// The flags of an [`FtSession`].
    pub struct FtFlags(u16) {
        /// R: the sender has kept the state of the last session.
        RECONNECT = 0x8000, "reconnect";
        /// S: labels may be protected by sequence numbers.
        SAVE_STATE = 0x0008, "save_state";
        /// A: every label is.
        ALL_LABELS = 0x0004, "all_labels";
        /// C: check-pointing is in use.
        CHECKPOINTING = 0x0002, "checkpointing";
        /// L: state is learnt again from the network, which is graceful restart (RFC 3478).
        LEARN_FROM_NETWORK = 0x0001, "learn_from_network";
    }
}

/// Offers fault tolerance (RFC 3479, section 8.2) or graceful restart (RFC 3478, section 2).
///
/// ```text
/// | flags 16 | reserved 16 | reconnect timeout 32 | recovery time 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FtSession {
    /// Which procedures are offered.
    pub flags: FtFlags,
    /// For how many milliseconds state is kept after the session fails. 0 means for ever in fault
    /// tolerance, and not at all in graceful restart.
    pub reconnect_ms: u32,
    /// For how many milliseconds a restarted sender keeps its forwarding state.
    pub recovery_ms: u32,
    reserved: u16,
}

impl FtSession {
    /// An offer with these fields.
    ///
    /// Few sets of `flags` are valid (rules `ldp-ft-session-flags` and `ldp-ft-reconnect-ack`).
    pub const fn new(flags: FtFlags, reconnect_ms: u32, recovery_ms: u32) -> Self {
        Self { flags, reconnect_ms, recovery_ms, reserved: 0 }
    }
}

impl Decode<'_> for FtSession {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (flags, reserved, reconnect_ms, recovery_ms) = whole(value)?;
        Ok(Self { flags, reconnect_ms, recovery_ms, reserved })
    }
}

impl Encode for FtSession {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.flags, self.reserved, self.reconnect_ms, self.recovery_ms))
    }
}

impl Describe for FtSession {
    fn describe(&self, out: &mut impl Fields) {
        self.flags.describe(out);
        out.measure("reconnect_timeout", self.reconnect_ms, "ms");
        out.measure("recovery_time", self.recovery_ms, "ms");
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for FtSession {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let flags = g.one_of([
            FtFlags::LEARN_FROM_NETWORK,
            FtFlags::CHECKPOINTING,
            FtFlags::SAVE_STATE,
            FtFlags::SAVE_STATE | FtFlags::ALL_LABELS,
        ]);
        Self::new(flags, g.any(), g.any())
    }
}

described!(FtSession);

newtype! {
    /// The number of a protected operation. It runs from 1 and wraps to 1; 0 acknowledges nothing.
    pub struct FtSequenceNumber(u32)
}

impl core::fmt::Display for FtSequenceNumber {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.0.fmt(f)
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for FtSequenceNumber {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self(g.within(1..=u32::MAX))
    }
}

/// Marks its message as a protected operation (RFC 3479, section 8.3).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FtProtection {
    /// The operation's number.
    pub sequence_number: FtSequenceNumber,
}

one_field!(FtProtection.sequence_number: FtSequenceNumber);

/// Acknowledges protected operations (RFC 3479, section 8.4).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FtAck {
    /// The last one that the sender has secured.
    pub sequence_number: FtSequenceNumber,
}

one_field!(FtAck.sequence_number: FtSequenceNumber);
