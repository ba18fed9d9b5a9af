//! The status of a multipoint LSP.

use crate::ldp::fec::opaque::counted;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Unknown, ValueError, Writer,
    code_points, describe_kind, described, elements, next, numbers, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// More about a multipoint LSP, in a Label Mapping or a Notification (RFC 6388, section 5).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct MpStatus<'a> {
    /// What it says.
    pub elements: List<'a, MpStatusElement<'a>>,
}

impl<'a> MpStatus<'a> {
    /// One that holds `elements`.
    #[inline]
    pub fn new(elements: impl Into<List<'a, MpStatusElement<'a>>>) -> Self {
        Self { elements: elements.into() }
    }
}

impl<'a> Decode<'a> for MpStatus<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|elements| Self { elements })
    }
}

impl Encode for MpStatus<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.elements)
    }
}

impl Describe for MpStatus<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("elements", self.elements.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MpStatus<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { elements: g.list(1..=3) }
    }
}

described!(MpStatus<'_>);

numbers! {
    /// The type of an [`MpStatusElement`].
    pub struct MpStatusType(u8);
}

elements! {
    /// One element of an [`MpStatus`].
    ///
    /// ```text
    /// | type 8 | length 16 | value ...
    /// ```
    pub enum MpStatusElement<'a>, codes MpStatusType, kinds MpStatusKind, read by decode {
        MakeBeforeBreak(MakeBeforeBreak) = MAKE_BEFORE_BREAK(1), "Make Before Break", "RFC 6388";
    } else {
        /// An element of any other type.
        Unknown(Unknown<'a, MpStatusType>);
    }
}

impl<'a> Parse<'a> for MpStatusElement<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, code) = next(input)?;
        let (rest, value) = counted(rest)?;
        let typed = MpStatusKind::of(code).map(|kind| Self::decode_kind(kind, value));
        Ok((rest, typed.unwrap_or(Ok(Unknown::new(code, value).into()))?))
    }
}

impl Encode for MpStatusElement<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.code())?;
        let length = out.begin_length::<2>();
        self.write_value(out)?;
        out.end_length(length, 0, "a status element's length")
    }
}

impl Describe for MpStatusElement<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.kind().map(MpStatusKind::name));
        self.describe_value(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for MpStatusElement<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::generate_kind(g.pick(MpStatusKind::ALL).unwrap_or(MpStatusKind::MakeBeforeBreak), g)
    }
}

described!(MpStatusElement<'_>);

code_points! {
    /// A step in moving a multipoint LSP without loss (RFC 6388, section 8.2).
    pub struct MakeBeforeBreak(u8) {
        REQUEST = 1, "request";
        ACK = 2, "ack";
    }
}

impl Decode<'_> for MakeBeforeBreak {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value)
    }
}

impl Describe for MakeBeforeBreak {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("code", *self);
    }
}
