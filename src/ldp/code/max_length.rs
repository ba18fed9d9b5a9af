//! The maximum length of a PDU.

use core::cmp::Ordering;
use core::fmt;

use crate::wire::newtype;

newtype! {
    /// A maximum PDU length as Initialization carries it, where 255 or less means 4096.
    ///
    /// ```
    /// use mpls_wire::ldp::MaxPduLength;
    ///
    /// assert_eq!(MaxPduLength(0).effective(), 4096);
    /// assert_eq!(MaxPduLength(0).negotiate(MaxPduLength(1500)).effective(), 1500);
    /// ```
    #[derive(Default)]
    pub struct MaxPduLength(u16), unordered
}

impl MaxPduLength {
    /// 4096 bytes, which also holds until a session has negotiated its own.
    pub const DEFAULT: Self = Self(0);
    /// The most that the field can say.
    pub const MAX: Self = Self(u16::MAX);

    /// The length that it stands for, in bytes.
    #[inline]
    pub const fn effective(self) -> u16 {
        if self.0 <= 255 { 4096 } else { self.0 }
    }

    /// The maximum of a session in which one side proposed this and the other `other`.
    #[must_use]
    pub fn negotiate(self, other: Self) -> Self {
        Self(self.effective().min(other.effective()))
    }
}

impl fmt::Display for MaxPduLength {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.effective().fmt(f)
    }
}

/// By the length that it stands for, so the default is above 1500.
impl Ord for MaxPduLength {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.effective(), self.0).cmp(&(other.effective(), other.0))
    }
}

impl PartialOrd for MaxPduLength {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
