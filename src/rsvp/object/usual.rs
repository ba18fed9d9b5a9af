//! Short readers for the forms that nearly all RSVP-TE messages are made of.
//!
//! The table names one for each common class. It takes a whole object of one type from the front of
//! its input, and runs in the caller's code, where the object stays in registers. Anything else, right
//! or wrong, gives `None` and is left to the class's decoder.

use super::header::{HEADER_LEN, split_aligned};
use crate::rsvp::intserv::spec::TrafficSpec;
use crate::rsvp::{DecodeObject, ObjectType};
use crate::wire::*;

/// The value of an object whose whole header is known.
#[inline(always)]
fn value_of_length(usual: ObjectType, length: u16, input: &[u8]) -> Usual<'_, &[u8]> {
    let (object, rest) = input.split_at_checked(HEADER_LEN + usize::from(length))?;
    let (header, value) = object.split_first_chunk()?;
    let [high, low] = u16::try_from(object.len()).ok()?.to_be_bytes();
    (*header == [high, low, usual.class.0, usual.c_type]).then_some((rest, value))
}

#[inline(always)]
fn value_of(usual: ObjectType, input: &[u8]) -> Usual<'_, &[u8]> {
    let (rest, (object_type, value)) = split_aligned(input)?;
    (object_type == usual && value.len().is_multiple_of(4)).then_some((rest, value))
}

/// The class's decoder, which the compiler cuts down to one C-Type and a value of `N` bytes.
#[inline(always)]
pub(super) fn fixed<'a, const N: u16, T: DecodeObject<'a>>(
    usual: ObjectType,
    input: &'a [u8],
) -> Usual<'a, T> {
    let (rest, value) = value_of_length(usual, N, input)?;
    Some((rest, T::decode_c_type(usual.c_type, value).ok()?))
}

/// The class's decoder, which the compiler cuts down to one C-Type.
#[inline(always)]
pub(super) fn any_length<'a, T: DecodeObject<'a>>(
    usual: ObjectType,
    input: &'a [u8],
) -> Usual<'a, T> {
    let (rest, value) = value_of(usual, input)?;
    Some((rest, T::decode_c_type(usual.c_type, value).ok()?))
}

/// A route of IPv4 prefixes and plain labels.
#[inline(always)]
pub(super) fn ipv4_route<'a, H: Parse<'a> + Copy + 'a, T: From<List<'a, H>>>(
    usual: ObjectType,
    input: &'a [u8],
) -> Usual<'a, T> {
    let (rest, value) = value_of(usual, input)?;
    Some((rest, List::decode_usual(value)?.into()))
}

/// An Integrated Services object that holds a token bucket alone.
#[inline(always)]
pub(super) fn lone_bucket(usual: ObjectType, input: &[u8]) -> Usual<'_, TrafficSpec<'_>> {
    let (rest, value) = value_of_length(usual, 32, input)?;
    Some((rest, TrafficSpec::decode_lone_bucket(value)?))
}
