//! Capability parameters.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, for_each_type,
    whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The S bit, in the byte that every capability starts with.
pub(super) const ANNOUNCED: u8 = 0x80;

/// A capability parameter (RFC 5561, section 3).
pub(crate) trait Announcement {
    /// Counts S as set, as it is in an Initialization.
    fn imply(&mut self);
}

/// What a capability keeps of its first byte, beside whether it is announced.
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct CapabilityState {
    reserved: u8,
    /// S arrived clear where that is ignored, and is written so again.
    is_implied: bool,
}

impl CapabilityState {
    pub(super) const NEW: Self = Self { reserved: 0, is_implied: false };

    /// Whether `byte` announces the capability, and the rest of it.
    #[inline]
    pub(super) const fn split(byte: u8) -> (bool, Self) {
        (byte & ANNOUNCED != 0, Self { reserved: byte & !ANNOUNCED, is_implied: false })
    }

    #[inline]
    pub(super) fn byte(self, announced: bool) -> u8 {
        u8::from(announced && !self.is_implied) << 7 | self.reserved
    }

    #[inline]
    pub(super) const fn imply(&mut self, announced: &mut bool) {
        self.is_implied |= !*announced;
        *announced = true;
    }

    pub(super) fn describe(self, announced: bool, out: &mut impl Fields) {
        out.remark(if announced { "announced" } else { "withdrawn" }).data("announced", announced);
        if self.is_implied {
            out.flag("s_clear", true);
        }
    }
}

/// The sender takes Capability messages (RFC 5561, section 9). It cannot be withdrawn.
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct DynamicCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
}

/// The sender takes [typed wildcards](crate::ldp::fec::TypedWildcardFec) (RFC 5918, section 5).
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct TypedWildcardCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
}

/// The sender ignores advisory status codes that it does not know, so it may be sent End-of-LIB
/// (RFC 5919, section 3).
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct UnrecognizedNotificationCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
}

/// The sender sets up point-to-multipoint LSPs (RFC 6388, section 2.1).
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct P2mpCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
}

/// The sender sets up multipoint-to-multipoint LSPs (RFC 6388, section 3.1).
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Mp2mpCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
}

/// The sender moves multipoint LSPs with make before break (RFC 6388, section 8.3).
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct MakeBeforeBreakCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
}

/// The sender gives and takes upstream-assigned labels (RFC 6389, section 3). It cannot be withdrawn.
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct UpstreamAssignmentCapability {
    /// S: it is announced, not withdrawn. In an Initialization it counts as set, and reads so.
    pub announced: bool,
    state: CapabilityState,
}

for_each_type!(This in [DynamicCapability, TypedWildcardCapability, UnrecognizedNotificationCapability, P2mpCapability, Mp2mpCapability, MakeBeforeBreakCapability, UpstreamAssignmentCapability] {
    impl This {
        /// Announces the capability or, in a Capability message, withdraws it.
        pub const fn new(announced: bool) -> Self {
            Self { announced, state: CapabilityState::NEW }
        }
    }

    impl Announcement for This {
        #[inline]
        fn imply(&mut self) {
            self.state.imply(&mut self.announced);
        }
    }

    impl Decode<'_> for This {
        fn decode(value: &[u8]) -> Result<Self, ValueError> {
            let (announced, state) = CapabilityState::split(whole(value)?);
            Ok(Self { announced, state })
        }
    }

    impl Encode for This {
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(self.state.byte(self.announced))
        }
    }

    impl Describe for This {
        fn describe(&self, out: &mut impl Fields) {
            self.state.describe(self.announced, out);
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This {
        /// Announced, which suits every message that can carry it.
        fn generate(_: &mut Generator<'a, '_>) -> Self {
            Self::new(true)
        }
    }

    described!(This);
});
