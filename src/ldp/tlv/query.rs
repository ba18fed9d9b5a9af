//! The Query and Query Label TLVs.

use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::frame::tlv::{split_tlv, write_tlv};
use crate::wire::gmpls::GeneralizedLabel;
use crate::wire::{
    BuildError, Cause, Decode, Describe, Encode, Fields, Label, List, Parse, Parsed, ValueError,
    Writer, described, fail, flags, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

flags! {
    /// What a query asks of each LSR.
    pub struct QueryFlags(u8) {
        /// Its outgoing link's free bandwidth.
        BANDWIDTH = 0x01, "bandwidth";
        /// Its label.
        LABELS = 0x02, "labels";
        /// Its address.
        HOPS = 0x04, "hops";
        /// Whether it merges the LSP.
        MERGE_POINTS = 0x08, "merge_points";
        /// A partial reply of its own.
        PARTIAL_REPLIES = 0x80, "partial_replies";
    }
}

/// The Query TLV: what a query asks for (draft-ietf-mpls-lsp-query-09).
///
/// ```text
/// | flags 8 | reserved 24 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct QueryParameters {
    /// What it asks for.
    pub flags: QueryFlags,
    reserved: [u8; 3],
}

impl QueryParameters {
    /// One that asks for `flags`.
    ///
    /// `QueryFlags::all()` has the reserved bits too, and breaks the rule `ldp-query-reserved`.
    pub const fn new(flags: QueryFlags) -> Self {
        Self { flags, reserved: [0; 3] }
    }
}

impl From<QueryFlags> for QueryParameters {
    fn from(flags: QueryFlags) -> Self {
        Self::new(flags)
    }
}

impl Decode<'_> for QueryParameters {
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(flags, reserved)| Self { flags, reserved })
    }
}

impl Encode for QueryParameters {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.flags, self.reserved))
    }
}

impl Describe for QueryParameters {
    fn describe(&self, out: &mut impl Fields) {
        self.flags.describe(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for QueryParameters {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any())
    }
}

/// A query's label stack, top first, or a reply's labels, newest first
/// (draft-ietf-mpls-lsp-query-09).
///
/// ```
/// use mpls_wire::Label;
/// use mpls_wire::ldp::tlv::{QueryLabel, StackedLabel};
///
/// let labels = [Label::new(2002)?.into(), StackedLabel::WITHHELD];
/// assert_eq!(QueryLabel::new(&labels).to_string(), "[2002; withheld]");
/// # Ok::<(), mpls_wire::BuildError>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct QueryLabel<'a> {
    /// The labels.
    pub stack: List<'a, StackedLabel<'a>>,
}

impl<'a> QueryLabel<'a> {
    /// One that holds `stack`.
    pub const fn new(stack: &'a [StackedLabel<'a>]) -> Self {
        Self { stack: List::new(stack) }
    }
}

impl<'a> Decode<'a> for QueryLabel<'a> {
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|stack| Self { stack })
    }
}

impl Encode for QueryLabel<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.stack)
    }
}

impl Describe for QueryLabel<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("labels", self.stack);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for QueryLabel<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.slice_with(1..=3, |g| g.any::<GeneralizedLabel<'_>>().into()))
    }
}

/// One label of a [`QueryLabel`]: a nested Generalized Label TLV. It converts from a [`Label`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct StackedLabel<'a> {
    /// The label.
    pub value: GeneralizedLabel<'a>,
    bits: TlvBits,
}

impl<'a> StackedLabel<'a> {
    /// What an LSR puts in a reply to withhold its label.
    pub const WITHHELD: Self = Self::new(GeneralizedLabel::WITHHELD);

    /// One that holds `value`.
    pub const fn new(value: GeneralizedLabel<'a>) -> Self {
        Self { value, bits: TlvBits::NONE }
    }

    /// The MPLS label that it holds, if it can be one.
    pub fn label(&self) -> Option<Label> {
        self.value.label()
    }
}

impl<'a, T: Into<GeneralizedLabel<'a>>> From<T> for StackedLabel<'a> {
    fn from(label: T) -> Self {
        Self::new(label.into())
    }
}

impl<'a> Parse<'a> for StackedLabel<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let (rest, (header, value)) = split_tlv(input)?;
        if header.tlv_type() != TlvType::GENERALIZED_LABEL {
            return fail(ValueError::new(
                input,
                Cause::UnknownType { found: header.tlv_type().0.into() },
            ));
        }
        Ok((rest, Self { value: GeneralizedLabel::new(value), bits: header.bits() }))
    }
}

impl Encode for StackedLabel<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        write_tlv(out, TlvType::GENERALIZED_LABEL, self.bits, self.value)
    }
}

impl Describe for StackedLabel<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.value.describe(out);
    }
}

described!(QueryParameters, QueryLabel<'_>, StackedLabel<'_>);
