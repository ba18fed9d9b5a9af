//! The status of a multipoint LSP.

use super::node_protection::{PlrStatus, ProtectedNode};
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
        Plr(PlrStatus<'a>) = PLR(2), "PLR Status", "RFC 7715";
        ProtectedNode(ProtectedNode) = PROTECTED_NODE(3), "Protected Node Status", "RFC 7715";
    } else {
        /// An element of any other type, or one of RFC 7715 that has another family or lacks its layout.
        Unknown(Unknown<'a, MpStatusType>);
    }
}

impl<'a> Parse<'a> for MpStatusElement<'a> {
    #[inline]
    fn skip(input: &'a [u8]) -> Result<&'a [u8], ValueError> {
        let (rest, code) = next(input)?;
        let (rest, value) = counted(rest)?;
        match code {
            MpStatusType::MAKE_BEFORE_BREAK => MakeBeforeBreak::decode(value).map(|_| rest),
            _ => Ok(rest),
        }
    }

    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let rest = Self::skip(input)?;
        let (framed, code) = next(input)?;
        let (_, value) = counted(framed)?;
        let typed = MpStatusKind::of(code).and_then(|kind| Self::decode_kind(kind, value).ok());
        Ok((rest, typed.unwrap_or(Unknown::new(code, value).into())))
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
