//! The subobjects of explicit, recorded and excluded routes.
//!
//! Each is written with its type and length. One of an unknown type, or a label of an unknown C-Type,
//! is kept as it came.

pub(crate) mod excluded;
pub(crate) mod explicit;
pub(crate) mod recorded;

pub use excluded::{Excluded, Exclusion, ExclusionAttribute, ExclusionType};
pub use explicit::{ErHop, ErHopType, ErNode};
pub use recorded::{LabelFlags, RecordFlags, Recorded, RecordedHop, RecordedHopType};

use super::object::AnyLabel;
use super::{DecodeObject, ObjectElement};
use crate::wire::*;

/// The L bit, which shares a byte with the type.
const L_BIT: u8 = 0x80;

/// The first byte of a subobject that has an L bit.
fn first_byte(l_bit: bool, code: u8) -> Result<u8, BuildError> {
    Ok(fit("a subobject's type", code, !L_BIT)? | if l_bit { L_BIT } else { 0 })
}

/// The length of an IPv4 prefix subobject, and of one with a plain label.
const USUAL_LEN: u8 = 8;

/// Reads a subobject of the usual length: its first byte and its contents.
#[inline(always)]
fn split_usual(input: &[u8]) -> Usual<'_, (u8, &[u8; 6])> {
    let ([first, USUAL_LEN, contents @ ..], rest) = input.split_first_chunk::<8>()? else {
        return None;
    };
    Some((rest, (*first, contents)))
}

/// As [`ipv4_prefix_contents`], with no error to build.
#[inline(always)]
fn usual_prefix(contents: &[u8; 6]) -> Option<(Prefix, u8)> {
    let [address @ .., length, last] = contents;
    Some((Prefix::new(*address, *length).ok()?, *last))
}

/// Decodes the contents of a label subobject, its first byte and its label, if its C-Type is known.
#[inline(always)]
fn label_contents(contents: &[u8]) -> Result<Option<(u8, AnyLabel<'_>)>, ValueError> {
    let (value, [first, c_type]) = next(contents)?;
    if !AnyLabel::recognizes(c_type, value) {
        return Ok(None);
    }
    Ok(Some((first, AnyLabel::decode_c_type(c_type, value)?)))
}

/// Describes a subobject's type. The text leaves a known one to its fields.
fn describe_type<C: Shown>(out: &mut impl Fields, code: C, name: Option<&'static str>) {
    match name {
        Some(name) => _ = out.data("type", code).data("name", name),
        None => describe_kind(out, code, None),
    }
}

fn describe_label(out: &mut impl Fields, label: &AnyLabel<'_>) {
    out.heading("label").data("c_type", label.c_type());
    label.describe(out);
}

fn describe_as_number(out: &mut impl Fields, number: AsNumber) {
    out.remark(format_args!("AS {number}")).data("as_number", number);
}
