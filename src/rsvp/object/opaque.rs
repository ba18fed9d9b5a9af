//! NULL and POLICY_DATA: the objects whose contents mean nothing to RSVP.

use crate::rsvp::frame::element::{DecodeObject, Forms};
#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_words;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Octets, ValueError, Writer, described,
    for_each_type,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// NULL's C-Type is ignored, so any will do.
pub(crate) const EVERY_C_TYPE: [u8; 256] = {
    let mut all = [0; 256];
    let (mut rest, mut c_type): (&mut [u8], u8) = (&mut all, 0);
    while let [first, others @ ..] = rest {
        (*first, c_type) = (c_type, c_type.wrapping_add(1));
        rest = others;
    }
    all
};

/// The NULL object, which may stand anywhere and is ignored (RFC 2205, section 3.1.2).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct Null<'a> {
    /// Its C-Type, which means nothing.
    pub c_type: u8,
    /// Its contents, a multiple of 4 bytes.
    pub data: &'a [u8],
}

impl<'a> Null<'a> {
    /// An object of C-Type 0 that holds `data`.
    pub const fn new(data: &'a [u8]) -> Self {
        Self { c_type: 0, data }
    }
}

impl Forms for Null<'_> {
    fn form(&self) -> u8 {
        self.c_type
    }
}

impl<'a> DecodeObject<'a> for Null<'a> {
    #[inline]
    fn decode_c_type(c_type: u8, data: &'a [u8]) -> Result<Self, ValueError> {
        Ok(Self { c_type, data })
    }
}

/// The POLICY_DATA object, which is for policy control to read (RFC 2205, appendix A.13).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PolicyData<'a> {
    /// Its contents, a multiple of 4 bytes.
    pub data: &'a [u8],
}

impl<'a> PolicyData<'a> {
    /// An object that holds `data`.
    pub const fn new(data: &'a [u8]) -> Self {
        Self { data }
    }
}

impl<'a> Decode<'a> for PolicyData<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        Ok(Self::new(value))
    }
}

for_each_type!(This<'a> in [Null<'a>, PolicyData<'a>] {
    impl Encode for This<'_> {
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            out.put(Octets(self.data))
        }
    }

    impl Describe for This<'_> {
        fn describe(&self, out: &mut impl Fields) {
            out.field("data", Octets(self.data));
        }
    }

    #[cfg(feature = "arbitrary")]
    impl<'a> Generate<'a> for This<'a> {
        fn generate(g: &mut Generator<'a, '_>) -> Self {
            Self::new(generate_words(g, 0, 3))
        }
    }

    described!(This<'_>);
});
