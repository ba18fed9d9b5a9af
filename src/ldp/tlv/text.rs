//! The TLVs that are text for people.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Escaped, Fields, Octets, ValueError, Writer, described,
    for_each_type,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// What a [switching point](super::SwitchingPoint) calls itself (RFC 6073, section 7.4.1): UTF-8 of
/// at most 80 characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct SwitchingPointDescription<'a>(&'a [u8]);

/// The host name of an ICCP message's sender (RFC 7275, section 6.2.1): UTF-8 of at most 80 bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct IccSenderName<'a>(&'a [u8]);

for_each_type!(This<'a> in [SwitchingPointDescription<'a>, IccSenderName<'a>] {
    impl<'a> This<'a> {
        /// One that holds `text`. One that is too long breaks a rule.
        #[inline]
        pub const fn new(text: &'a str) -> Self {
            Self(text.as_bytes())
        }

        /// Its text, unless the sender failed to make it UTF-8.
        #[inline]
        pub fn as_str(&self) -> Option<&'a str> {
            str::from_utf8(self.0).ok()
        }

        /// Its bytes.
        #[inline]
        pub const fn as_bytes(&self) -> &'a [u8] {
            self.0
        }
    }

    impl<'a> From<&'a str> for This<'a> {
        #[inline]
        fn from(text: &'a str) -> Self {
            Self::new(text)
        }
    }

    impl<'a> Decode<'a> for This<'a> {
        #[inline]
        fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
            Ok(Self(value))
        }
    }

    impl Encode for This<'_> {
        #[inline]
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(Octets(self.0))
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            out.bare("text", Escaped(self.0));
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This<'a> {
        #[inline]
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self(g.slice_with(1..=16, |g| g.within(b'a'..=b'z')))
        }
    }

    described!(This<'_>);
});
