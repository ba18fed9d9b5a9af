//! What the subobjects of the three kinds of route share.

use crate::rsvp::frame::element::{DecodeObject, ObjectElement};
use crate::rsvp::object::AnyLabel;
use crate::wire::{
    AsNumber, BuildError, Describe, Fields, Shown, ValueError, describe_kind, fit, next,
};

/// The L bit, which shares a byte with the type.
pub(crate) const L_BIT: u8 = 0x80;

/// The first byte of a subobject that has an L bit.
#[inline]
pub(super) fn first_byte(l_bit: bool, code: u8) -> Result<u8, BuildError> {
    Ok(fit("a subobject's type", code, !L_BIT)? | if l_bit { L_BIT } else { 0 })
}

/// Decodes the contents of a label subobject, its first byte and its label, if its C-Type is known.
#[inline]
pub(super) fn label_contents(contents: &[u8]) -> Result<Option<(u8, AnyLabel<'_>)>, ValueError> {
    let (value, [first, c_type]) = next(contents)?;
    if !AnyLabel::recognizes(c_type, value) {
        return Ok(None);
    }
    Ok(Some((first, AnyLabel::decode_c_type(c_type, value)?)))
}

/// Describes a subobject's type. The text leaves a decoded one to its fields.
pub(super) fn describe_type<C: Shown>(
    out: &mut impl Fields,
    code: C,
    name: Option<&'static str>,
    is_raw: bool,
) {
    match name {
        Some(name) if !is_raw => _ = out.data("type", code).data("name", name),
        _ => describe_kind(out, code, name),
    }
}

pub(super) fn describe_label(out: &mut impl Fields, label: &AnyLabel<'_>) {
    out.heading("label").data("c_type", label.c_type());
    label.describe(out);
}

pub(super) fn describe_as_number(out: &mut impl Fields, number: AsNumber) {
    out.remark(format_args!("AS {number}")).data("as_number", number);
}

/// The first byte and the contents of a subobject of 8 bytes.
type Short<'a> = (u8, &'a [u8; 6]);

/// Reads a subobject of 8 bytes, as an IPv4 prefix and a plain label are.
#[inline]
pub(super) fn split_short(input: &[u8]) -> Option<(&[u8], Short<'_>)> {
    let ([first, 8, contents @ ..], rest) = input.split_first_chunk::<8>()? else { return None };
    Some((rest, (*first, contents)))
}
