//! A message's type.

use core::fmt;

use super::private::private_name;
use crate::wire::newtype;

newtype! {
    /// The 15-bit type of a message, without its U bit.
    ///
    /// The constants and names are those of the default dialect; see
    /// [`Dialect::message_type`](crate::ldp::Dialect::message_type) for the others.
    pub struct MessageType(u16)
}

impl MessageType {
    /// The largest type that 15 bits hold.
    pub(crate) const MAX: u16 = 0x7FFF;

    /// Whether this is the constant of one of the query messages.
    pub(crate) const fn is_query(self) -> bool {
        matches!(
            self,
            Self::QUERY
                | Self::QUERY_REPLY
                | Self::PARTIAL_QUERY_REPLY
                | Self::PATH_QUERY
                | Self::PATH_QUERY_REPLY
                | Self::PARTIAL_PATH_QUERY_REPLY
        )
    }

    /// Whether this is in ICCP's range (RFC 7275, section 6.1).
    #[inline(always)]
    pub(crate) const fn is_iccp(self) -> bool {
        matches!(self.0, 0x0700..=0x070F)
    }

    pub(crate) const fn private_name(self) -> Option<&'static str> {
        private_name(self.0)
    }
}

impl fmt::Display for MessageType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#06x}", self.0)
    }
}
