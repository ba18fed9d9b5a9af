//! Capability parameters.

use crate::wire::*;

/// The S bit, in the byte that every capability starts with.
pub(super) const ANNOUNCED: u8 = 0x80;

macro_rules! capabilities {
    ($($(#[$meta:meta])* pub struct $name:ident;)+) => {$(
        $(#[$meta])*
        ///
        /// ```text
        /// | S 1 | reserved 7 |
        /// ```
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub struct $name {
            /// S: it is announced, not withdrawn. In an Initialization it counts as set.
            pub announced: bool,
            reserved: u8,
        }

        impl $name {
            /// Announces the capability or, in a Capability message, withdraws it.
            pub const fn new(announced: bool) -> Self {
                Self { announced, reserved: 0 }
            }
        }

        impl Decode<'_> for $name {
            fn decode(value: &[u8]) -> Result<Self, ValueError> {
                let state: u8 = whole(value)?;
                Ok(Self { announced: state & ANNOUNCED != 0, reserved: state & !ANNOUNCED })
            }
        }

        impl Encode for $name {
            fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
                out.put(u8::from(self.announced) << 7 | self.reserved)
            }
        }

        impl Describe for $name {
            fn describe(&self, out: &mut impl Fields) {
                out.remark(if self.announced { "announced" } else { "withdrawn" })
                    .data("announced", self.announced);
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for $name {
            /// Announced, which suits every message that can carry it.
            fn generate(_: &mut Generator<'a, '_>) -> Self {
                Self::new(true)
            }
        }

        described!($name);
    )+};
}

capabilities! {
    /// The sender takes Capability messages (RFC 5561, section 9). It cannot be withdrawn.
    pub struct DynamicCapability;

    /// The sender takes [typed wildcards](crate::ldp::fec::TypedWildcardFec) (RFC 5918, section 5).
    pub struct TypedWildcardCapability;

    /// The sender ignores advisory status codes that it does not know, so it may be sent End-of-LIB
    /// (RFC 5919, section 3).
    pub struct UnrecognizedNotificationCapability;

    /// The sender sets up point-to-multipoint LSPs (RFC 6388, section 2.1).
    pub struct P2mpCapability;

    /// The sender sets up multipoint-to-multipoint LSPs (RFC 6388, section 3.1).
    pub struct Mp2mpCapability;

    /// The sender moves multipoint LSPs with make before break (RFC 6388, section 8.3).
    pub struct MakeBeforeBreakCapability;
}
