//! The fields that several objects share: addresses of either family, 24-bit numbers, padding.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

#[cfg(feature = "arbitrary")]
use crate::wire::Generator;
use crate::wire::{
    BuildError, Encode, Parse, Parsed, ValueError, Writer, fail, fit, invalid, next, require, take,
    whole,
};

/// An address of one family.
pub(crate) trait Address<'a>: Parse<'a> + Into<IpAddr> {}

impl Address<'_> for Ipv4Addr {}

impl Address<'_> for Ipv6Addr {}

/// The C-Type for `address`, where that of IPv6 follows that of `ipv4`, as it does in every class.
#[inline]
pub(crate) fn form_for(address: IpAddr, ipv4: u8) -> u8 {
    ipv4 + u8::from(address.is_ipv6())
}

/// Reads `value` as exactly an address and then `T`.
#[inline]
pub(crate) fn addressed<'a, T: Parse<'a>>(
    is_ipv6: bool,
    value: &'a [u8],
) -> Result<(IpAddr, T), ValueError> {
    if is_ipv6 {
        whole(value).map(|(address, rest)| (IpAddr::V6(address), rest))
    } else {
        whole(value).map(|(address, rest)| (IpAddr::V4(address), rest))
    }
}

/// Reads the next address.
#[inline]
pub(crate) fn next_address(is_ipv6: bool, input: &[u8]) -> Parsed<'_, IpAddr> {
    if is_ipv6 {
        next(input).map(|(rest, address)| (rest, IpAddr::V6(address)))
    } else {
        next(input).map(|(rest, address)| (rest, IpAddr::V4(address)))
    }
}

/// Refuses an object whose two addresses differ in family.
#[inline]
pub(crate) const fn require_one_family(first: IpAddr, second: IpAddr) -> Result<(), BuildError> {
    require(first.is_ipv4() == second.is_ipv4(), "an object's addresses are of one family")
}

/// An address of the same family as `other`.
#[cfg(feature = "arbitrary")]
pub(crate) fn generate_like(other: IpAddr, g: &mut Generator<'_, '_>) -> IpAddr {
    if other.is_ipv4() { IpAddr::V4(g.any()) } else { IpAddr::V6(g.any()) }
}

/// A number of 24 bits, with its field's name for when it is too large.
#[derive(Clone, Copy)]
pub(crate) struct U24(pub(crate) &'static str, pub(crate) u32);

impl U24 {
    pub(crate) const MAX: u32 = 0xFF_FFFF;

    #[inline]
    pub(crate) const fn value([high, middle, low]: [u8; 3]) -> u32 {
        u32::from_be_bytes([0, high, middle, low])
    }
}

impl Encode for U24 {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let [_, bytes @ ..] = fit(self.0, self.1, Self::MAX)?.to_be_bytes();
        out.put(bytes)
    }
}

/// How many bytes of padding follow `length` bytes.
#[inline]
pub(crate) const fn padding_len(length: usize) -> usize {
    length.wrapping_neg() % 4
}

/// The bytes that followed a field, if they were not the usual zeros up to a multiple of 4.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) struct Padding<'a> {
    unusual: &'a [u8],
}

impl<'a> Padding<'a> {
    pub(crate) const USUAL: Self = Self { unusual: &[] };

    #[inline]
    pub(crate) const fn received(bytes: &'a [u8]) -> Self {
        match bytes {
            [] | [0] | [0, 0] | [0, 0, 0] => Self::USUAL,
            unusual => Self { unusual },
        }
    }

    /// What follows `length` bytes: this, or zeros if the field has changed so that this does not fit.
    #[inline]
    pub(crate) fn after(self, length: usize) -> &'a [u8] {
        match padding_len(length + self.unusual.len()) {
            0 => self.unusual,
            _ => [0; 3].get(..padding_len(length)).unwrap_or_default(),
        }
    }

    /// Writes `field` and then this, or zeros if the field has changed so that this does not fit.
    #[inline(always)]
    pub(crate) fn write_after(self, field: &[u8], out: &mut Writer<'_>) -> Result<(), BuildError> {
        let start = out.position();
        out.put_bytes(field);
        if padding_len(field.len() + self.unusual.len()) == 0 {
            out.put_bytes(self.unusual);
        }
        out.pad_from(start);
        Ok(())
    }
}

const TLV_HEADER_LEN: usize = 4;

/// Reads a TLV whose length counts its header and not its padding: its type, value and padding.
#[inline]
pub(crate) fn split_tlv(input: &[u8]) -> Parsed<'_, (u16, &[u8], Padding<'_>)> {
    let (_, (code, length)) = next::<(_, u16)>(input)?;
    let (rest, tlv) = take(input, length.into())?;
    let Some(value) = tlv.get(TLV_HEADER_LEN..) else {
        return fail(invalid(input, "a length that counts the 4 bytes of header", length));
    };
    let (rest, padding) = take(rest, padding_len(value.len()))?;
    Ok((rest, (code, value, Padding::received(padding))))
}

/// Writes such a TLV.
pub(crate) fn write_tlv(
    out: &mut Writer<'_>,
    code: u16,
    value: impl Encode,
    padding: Padding<'_>,
) -> Result<(), BuildError> {
    let start = out.position();
    out.put(code)?;
    out.put_with_length::<2>("a TLV's length", TLV_HEADER_LEN, value)?;
    out.put_bytes(padding.after(out.since(start)));
    Ok(())
}

/// From `least` to `most` words of any bytes.
#[cfg(feature = "arbitrary")]
pub(crate) fn generate_words<'a>(g: &mut Generator<'a, '_>, least: usize, most: usize) -> &'a [u8] {
    g.slice::<[u8; 4]>(least..=most).as_flattened()
}

/// Printable ASCII.
#[cfg(feature = "arbitrary")]
pub(crate) fn generate_text<'a>(g: &mut Generator<'a, '_>) -> &'a [u8] {
    g.slice_with(0..=12, |g| g.within(b' '..=b'~'))
}
