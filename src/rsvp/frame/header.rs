//! The common header (RFC 2205, section 3.1.1).

use core::fmt;
use core::hash::{Hash, Hasher};

use super::checksum::Sum;
use crate::rsvp::code::message_type::{MessageFlags, MessageType};
use crate::wire::{BuildError, Describe, Encode, Fields, Writer, describe_kind, fit};

/// The only version of RSVP.
pub(crate) const VERSION: u8 = 1;
pub(crate) const HEADER_LEN: usize = 8;
pub(crate) const CHECKSUM_OFFSET: usize = 2;
const RESERVED_OFFSET: usize = 5;
pub(crate) const LENGTH_OFFSET: usize = 6;
/// The flags share a byte with the version.
pub(crate) const FLAGS_MASK: u8 = 0x0F;

/// A message's header, and what decides its checksum.
#[derive(Debug, Clone, Copy)]
pub struct MessageHeader<'a> {
    pub(crate) message_type: MessageType,
    pub(crate) flags: MessageFlags,
    pub(crate) send_ttl: u8,
    pub(crate) origin: Origin<'a>,
}

impl MessageHeader<'_> {
    /// With no flags, and the Send_TTL that messages of this type usually start with.
    #[inline]
    pub(crate) const fn new(message_type: MessageType) -> Self {
        // A Hello is for the next node alone (RFC 3209, section 5.1).
        let send_ttl = if matches!(message_type, MessageType::HELLO) { 1 } else { u8::MAX };
        Self { message_type, flags: MessageFlags::empty(), send_ttl, origin: Origin::Built }
    }
}

/// All but the length, with a checksum of 0.
impl Encode for MessageHeader<'_> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let first = VERSION << 4 | fit("a message's flags", self.flags.bits(), FLAGS_MASK)?;
        out.put((first, self.message_type, 0_u16, self.send_ttl, self.origin.reserved()))
    }
}

impl Describe for MessageHeader<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.message_type, self.message_type.name());
        out.field("send_ttl", self.send_ttl).nested("flags", &self.flags);
    }
}

/// Where a message came from, which decides its checksum. Equality ignores it.
#[derive(Clone, Copy)]
pub(crate) enum Origin<'a> {
    Built,
    BuiltWithoutChecksum,
    /// The whole message as it arrived.
    Received(&'a [u8]),
}

impl Origin<'_> {
    #[inline]
    fn reserved(self) -> u8 {
        match self {
            Self::Received(bytes) => bytes.get(RESERVED_OFFSET).copied().unwrap_or(0),
            _ => 0,
        }
    }

    /// The checksum for the message `written`, which has none yet, and whose `sum` it may need.
    #[inline]
    pub(crate) fn checksum(self, written: &[u8], sum: impl FnOnce() -> Sum) -> [u8; 2] {
        match (self, written) {
            (Self::BuiltWithoutChecksum, _) => [0; 2],
            (Self::Received([a, b, high, low, received @ ..]), [c, d, _, _, rest @ ..])
                if (a, b, received) == (c, d, rest) =>
            {
                [*high, *low]
            }
            _ => sum().checksum(),
        }
    }
}

impl PartialEq for Origin<'_> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Origin<'_> {}

impl Hash for Origin<'_> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl fmt::Debug for Origin<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Built => "Built",
            Self::BuiltWithoutChecksum => "BuiltWithoutChecksum",
            Self::Received(_) => "Received",
        })
    }
}
