//! The Common Session Parameters TLV.

use crate::ldp::code::identifier::LdpId;
use crate::ldp::code::max_length::MaxPduLength;
use crate::ldp::frame::pdu::VERSION;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, flags, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// The flags of [`SessionParameters`].
    pub struct SessionFlags(u8) {
        /// A: labels are advertised on demand, not unsolicited.
        DOWNSTREAM_ON_DEMAND = 0x80, "downstream_on_demand";
        /// D: path vectors detect loops.
        LOOP_DETECTION = 0x40, "loop_detection";
    }
}

/// What every session negotiates (RFC 5036, section 3.5.3).
///
/// ```text
/// | version 16 | KeepAlive time 16 | A 1 | D 1 | reserved 6 | path vector limit 8 |
/// | max PDU length 16 | receiver's LDP identifier 48 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct SessionParameters {
    /// The protocol version.
    pub version: u16,
    /// The most seconds that may pass between two PDUs.
    pub keepalive_secs: u16,
    /// The flags.
    pub flags: SessionFlags,
    /// The longest path vector that is not taken for a loop; 0 without loop detection.
    pub path_vector_limit: u8,
    /// The longest PDU.
    pub max_pdu_length: MaxPduLength,
    /// The label space that the session is for.
    pub receiver: LdpId,
}

impl SessionParameters {
    /// Version 1, unsolicited advertisement, no loop detection and the default PDU length.
    ///
    /// A `keepalive_secs` of 0 breaks the rule `ldp-keepalive-zero`.
    pub const fn new(keepalive_secs: u16, receiver: LdpId) -> Self {
        let (flags, max_pdu_length) = (SessionFlags::empty(), MaxPduLength::DEFAULT);
        Self {
            version: VERSION,
            keepalive_secs,
            flags,
            path_vector_limit: 0,
            max_pdu_length,
            receiver,
        }
    }

    /// With labels advertised on demand.
    #[must_use]
    pub const fn with_downstream_on_demand(self) -> Self {
        Self { flags: self.flags.union(SessionFlags::DOWNSTREAM_ON_DEMAND), ..self }
    }

    /// With loop detection, up to this path vector length.
    #[must_use]
    pub const fn with_loop_detection(self, path_vector_limit: u8) -> Self {
        Self { flags: self.flags.union(SessionFlags::LOOP_DETECTION), path_vector_limit, ..self }
    }

    /// With this maximum PDU length.
    #[must_use]
    pub const fn with_max_pdu_length(self, max_pdu_length: MaxPduLength) -> Self {
        Self { max_pdu_length, ..self }
    }
}

impl Decode<'_> for SessionParameters {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        let (version, keepalive_secs, flags, path_vector_limit, max_pdu_length, receiver) =
            whole(value)?;
        Ok(Self { version, keepalive_secs, flags, path_vector_limit, max_pdu_length, receiver })
    }
}

impl Encode for SessionParameters {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.version, self.keepalive_secs, self.flags, self.path_vector_limit))?;
        out.put((self.max_pdu_length, self.receiver))
    }
}

impl Describe for SessionParameters {
    fn describe(&self, out: &mut impl Fields) {
        out.field("version", self.version).measure("keepalive_time", self.keepalive_secs, "s");
        self.flags.describe(out);
        out.field("path_vector_limit", self.path_vector_limit)
            .field("max_pdu_length", self.max_pdu_length)
            .field("receiver", self.receiver);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SessionParameters {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let flags: SessionFlags = g.any();
        let path_vector_limit =
            if flags.contains(SessionFlags::LOOP_DETECTION) { g.any() } else { 0 };
        let plain = Self::new(g.within(1..=u16::MAX), g.any());
        Self { flags, path_vector_limit, max_pdu_length: MaxPduLength(g.any()), ..plain }
    }
}

described!(SessionParameters);
