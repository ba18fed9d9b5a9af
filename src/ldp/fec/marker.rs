//! The FEC elements that are a type and nothing more.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Parse, Parsed, ValueError, Writer, described,
    for_each_type, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// Every FEC, in a Label Withdraw or a Label Release (RFC 5036, section 3.4.1).
///
/// In any other message it breaks the rule `ldp-wildcard-misplaced`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct WildcardFec;

/// The opaque FEC of a constraint-based LSP (RFC 3212, section 4.10).
///
/// Its request needs an LSPID (rule `ldp-cr-lspid-missing`), and its mapping the request's ID
/// (`ldp-cr-request-id-missing`).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct CrLspFec;

for_each_type!(This in [WildcardFec, CrLspFec] {
    impl This {
        /// The element.
        pub const fn new() -> Self {
            Self
        }
    }

    impl<'a> Parse<'a> for This {
        fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
            Ok((input, Self))
        }
    }

    impl Decode<'_> for This {
        fn decode(value: &[u8]) -> Result<Self, ValueError> {
            whole(value)
        }
    }

    impl Encode for This {
        fn write(&self, _: &mut Writer<'_>) -> Result<(), BuildError> {
            Ok(())
        }
    }

    impl Describe for This {
        fn describe(&self, _: &mut impl Fields) {}
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This {
        fn generate(_: &mut Generator<'a, '_>) -> Self {
            Self
        }
    }

    described!(This);
});
