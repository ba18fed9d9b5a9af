//! Capability parameters.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Parse, Parsed, ValueError, Writer, described,
    for_each_type, next, whole,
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

/// The first byte of a capability that has more.
///
/// ```text
/// | S 1 | reserved 7 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct CapabilityState {
    bits: u8,
    /// S arrived clear where that is ignored, and is written so again.
    is_implied: bool,
}

impl CapabilityState {
    #[inline]
    pub(super) const fn new(announced: bool) -> Self {
        Self { bits: if announced { ANNOUNCED } else { 0 }, is_implied: false }
    }

    #[inline]
    pub(super) const fn is_announced(self) -> bool {
        self.bits & ANNOUNCED != 0 || self.is_implied
    }

    #[inline]
    pub(super) const fn imply(&mut self) {
        self.is_implied = self.bits & ANNOUNCED == 0;
    }
}

impl<'a> Parse<'a> for CapabilityState {
    const SIZE: Option<usize> = Some(1);

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        next(input).map(|(rest, bits)| (rest, Self { bits, is_implied: false }))
    }
}

impl Encode for CapabilityState {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.bits)
    }
}

impl Describe for CapabilityState {
    fn describe(&self, out: &mut impl Fields) {
        describe_state(out, self.is_announced(), self.is_implied);
    }
}

fn describe_state(out: &mut impl Fields, announced: bool, is_implied: bool) {
    out.remark(if announced { "announced" } else { "withdrawn" }).data("announced", announced);
    if is_implied {
        out.flag("s_clear", true);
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
    reserved: u8,
    /// S arrived clear where that is ignored, and is written so again.
    is_implied: bool,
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
    reserved: u8,
    /// S arrived clear where that is ignored, and is written so again.
    is_implied: bool,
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
    reserved: u8,
    /// S arrived clear where that is ignored, and is written so again.
    is_implied: bool,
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
    reserved: u8,
    /// S arrived clear where that is ignored, and is written so again.
    is_implied: bool,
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
    reserved: u8,
    /// S arrived clear where that is ignored, and is written so again.
    is_implied: bool,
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
    reserved: u8,
    /// S arrived clear where that is ignored, and is written so again.
    is_implied: bool,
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
    reserved: u8,
    /// S arrived clear where that is ignored, and is written so again.
    is_implied: bool,
}

for_each_type!(This in [DynamicCapability, TypedWildcardCapability, UnrecognizedNotificationCapability, P2mpCapability, Mp2mpCapability, MakeBeforeBreakCapability, UpstreamAssignmentCapability] {
    impl This {
        /// Announces the capability or, in a Capability message, withdraws it.
        pub const fn new(announced: bool) -> Self {
            Self { announced, reserved: 0, is_implied: false }
        }
    }

    impl Announcement for This {
        #[inline]
        fn imply(&mut self) {
            self.is_implied |= !self.announced;
            self.announced = true;
        }
    }

    impl Decode<'_> for This {
        fn decode(value: &[u8]) -> Result<Self, ValueError> {
            let state: u8 = whole(value)?;
            Ok(Self { announced: state & ANNOUNCED != 0, reserved: state & !ANNOUNCED, is_implied: false })
        }
    }

    impl Encode for This {
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(u8::from(self.announced && !self.is_implied) << 7 | self.reserved)
        }
    }

    impl Describe for This {
        fn describe(&self, out: &mut impl Fields) {
            describe_state(out, self.announced, self.is_implied);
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
