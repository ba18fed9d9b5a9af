//! The protection subobject of secondary routes.

use crate::rsvp::frame::element::{DecodeObject, ObjectElement};
use crate::rsvp::object::{AnyProtection, EgressProtection};
use crate::wire::{
    BuildError, Describe, Encode, Fields, ValueError, Writer, described, next, variants_from,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The contents of a protection subobject, in a secondary route (RFC 4873, section 4.1.1).
///
/// ```text
/// | reserved 8 | C-Type 8 | the value of a PROTECTION object ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SegmentProtection<'a> {
    /// The PROTECTION of the recovery LSP.
    Lsp(AnyProtection),
    /// The segment leads to a backup egress (RFC 8400).
    Egress(EgressProtection<'a>),
}

variants_from!(SegmentProtection<'a> { Lsp(AnyProtection), Egress(EgressProtection<'a>) });

impl<'a> SegmentProtection<'a> {
    /// Decodes `contents` if their C-Type is known, and gives their reserved byte.
    #[inline]
    pub(super) fn decode(contents: &'a [u8]) -> Result<Option<(Self, u8)>, ValueError> {
        let (value, [reserved, c_type]) = next(contents)?;
        let protection = if AnyProtection::recognizes(c_type, value) {
            AnyProtection::decode_c_type(c_type, value)?.into()
        } else if EgressProtection::recognizes(c_type, value) {
            EgressProtection::decode_c_type(c_type, value)?.into()
        } else {
            return Ok(None);
        };
        Ok(Some((protection, reserved)))
    }
}

/// Writes its C-Type and its value.
impl Encode for SegmentProtection<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::Lsp(it) => out.put((it.c_type(), it)),
            Self::Egress(it) => out.put((it.c_type(), it)),
        }
    }
}

impl Describe for SegmentProtection<'_> {
    fn describe(&self, out: &mut impl Fields) {
        match self {
            Self::Lsp(it) => it.describe(out.data("c_type", it.c_type())),
            Self::Egress(it) => it.describe(out.data("c_type", it.c_type())),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for SegmentProtection<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        if g.any() { Self::Egress(g.any()) } else { Self::Lsp(g.any()) }
    }
}

described!(SegmentProtection<'_>);
