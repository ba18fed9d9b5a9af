//! The FEC elements that are a type and nothing more.

use crate::wire::*;

macro_rules! markers {
    ($($(#[$meta:meta])* pub struct $name:ident;)+) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
        #[non_exhaustive]
        pub struct $name;

        impl $name {
            /// The element.
            pub const fn new() -> Self {
                Self
            }
        }

        impl<'a> Parse<'a> for $name {
            fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
                Ok((input, Self))
            }
        }

        impl Encode for $name {
            fn write(&self, _: &mut Writer<'_>) -> Result<(), BuildError> {
                Ok(())
            }
        }

        impl Describe for $name {
            fn describe(&self, _: &mut impl Fields) {}
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> Generate<'a> for $name {
            fn generate(_: &mut Generator<'a, '_>) -> Self {
                Self
            }
        }

        described!($name);
    )+};
}

markers! {
    /// Every FEC, in a Label Withdraw or a Label Release (RFC 5036, section 3.4.1).
    pub struct WildcardFec;

    /// The opaque FEC of a constraint-based LSP (RFC 3212, section 4.10).
    pub struct CrLspFec;
}
