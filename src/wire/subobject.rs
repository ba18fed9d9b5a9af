//! The framing of RSVP's route subobjects, which CR-LDP draft-00's hops share.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::error::{BuildError, ValueError, invalid, require};
use super::parse::{Parsed, fail, next, take, whole};
use super::prefix::Prefix;
use super::writer::{Encode, Writer};

/// Reads a subobject's first byte and its contents. The length counts the 2 bytes of header.
#[inline]
pub(crate) fn split_subobject(input: &[u8]) -> Parsed<'_, (u8, &[u8])> {
    let (_, [first, length]) = next(input)?;
    if length < 4 || length % 4 != 0 {
        return fail(invalid(input, "a length of at least 4 and a multiple of 4", length));
    }
    let (rest, subobject) = take(input, length.into())?;
    Ok((rest, (first, subobject.get(2..).unwrap_or_default())))
}

/// Writes a subobject's first byte, its length and its `contents`.
pub(crate) fn write_subobject(
    out: &mut Writer<'_>,
    first: u8,
    contents: impl Encode,
) -> Result<(), BuildError> {
    let start = out.position();
    out.put(first)?;
    out.put_with_length::<1>("a subobject's length", 2, contents)?;
    require((out.position() - start).is_multiple_of(4), "a subobject's length is a multiple of 4")
}

/// Decodes the contents of an IPv4 prefix subobject: the prefix, and the byte after it.
#[inline]
pub(crate) fn ipv4_prefix_contents(contents: &[u8]) -> Result<(Prefix, u8), ValueError> {
    let (address, length, last): (Ipv4Addr, _, _) = whole(contents)?;
    Ok((prefix_before_last(contents, address.into(), length)?, last))
}

/// Decodes the contents of an IPv6 prefix subobject: the prefix, and the byte after it.
#[inline]
pub(crate) fn ipv6_prefix_contents(contents: &[u8]) -> Result<(Prefix, u8), ValueError> {
    let (address, length, last): (Ipv6Addr, _, _) = whole(contents)?;
    Ok((prefix_before_last(contents, address.into(), length)?, last))
}

#[inline]
fn prefix_before_last(contents: &[u8], address: IpAddr, length: u8) -> Result<Prefix, ValueError> {
    let at = contents.last_chunk::<2>().map_or(contents, |tail| tail);
    Prefix::received(at, address, length)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::{Cause, build};

    #[test]
    fn a_length_is_at_least_4_and_a_multiple_of_4() {
        for length in 0..=8 {
            let bytes = [9, length, 1, 2, 3, 4, 5, 6];
            let split = split_subobject(&bytes).map_err(|fault| ValueError::from(fault).cause());
            let expected = "a length of at least 4 and a multiple of 4";
            match usize::from(length) {
                end @ (4 | 8) => assert_eq!(split, Ok((&bytes[end..], (9, &bytes[2..end])))),
                _ => assert_eq!(split, Err(Cause::Invalid { expected, found: length.into() })),
            }
        }
    }

    #[test]
    fn only_its_own_bytes_count_towards_the_multiple() {
        let after_a_byte = |contents: &[u8]| {
            let write = |out: &mut Writer<'_>| out.put(7_u8).and(write_subobject(out, 9, contents));
            build(&mut [0; 8], write).map(<[u8]>::to_vec)
        };
        assert_eq!(after_a_byte(&[1, 2]).unwrap(), [7, 9, 4, 1, 2]);
        assert!(after_a_byte(&[]).is_err() && after_a_byte(&[1]).is_err());
    }
}
