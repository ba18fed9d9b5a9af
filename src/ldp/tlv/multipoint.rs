//! The status of a multipoint LSP.

use super::shapes::{lists, table_items};
use crate::ldp::fec::opaque::counted;
use crate::wire::*;

lists! {
    /// More about a multipoint LSP, in a Label Mapping or a Notification (RFC 6388, section 5).
    pub struct MpStatus<'a> {
        /// What it says.
        pub elements: List<'a, MpStatusElement<'a>>,
    }
}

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

table_items!(MpStatusElement, MpStatusKind::MakeBeforeBreak);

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
