//! The TLVs that are a type and nothing more.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, ValueError, Writer, described, for_each_type,
    whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The LSP's egress can process entropy labels (RFC 6790, section 5.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct EntropyLabelCapability;

/// Asks, in a KeepAlive, to quiesce the session before a restart (RFC 3479, section 8.5).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct FtCork;

/// Asks that a Label Request waits for a route, and is not answered with No Route (RFC 7032,
/// section 5).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct QueueRequest;

for_each_type!(This in [EntropyLabelCapability, FtCork, QueueRequest] {
    impl This {
        /// The element.
        pub const fn new() -> Self {
            Self
        }
    }

    impl Decode<'_> for This {
        fn decode(value: &[u8]) -> Result<Self, ValueError> {
            whole::<[u8; 0]>(value).map(|[]| Self)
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
