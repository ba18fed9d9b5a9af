//! Bits that a sender leaves clear. They are read from the bytes, as the typed elements hide them.

/// Whether the bits of `mask` are clear in the first of `bytes`.
#[inline]
pub(super) fn is_clear(bytes: &[u8], mask: &[u8]) -> bool {
    bytes.iter().zip(mask).all(|(byte, mask)| byte & mask == 0)
}

/// Whether all of `bytes` from `start` on are 0.
#[inline]
pub(super) fn is_zero_from(bytes: &[u8], start: usize) -> bool {
    bytes.iter().skip(start).all(|&byte| byte == 0)
}

/// Whether well-formed `tlvs`, whose lengths count their headers, are padded with zeros.
#[inline]
pub(super) fn are_padded_with_zeros(mut tlvs: &[u8]) -> bool {
    while let Some(&[_, _, high, low]) = tlvs.first_chunk()
        && let length @ 4.. = usize::from(u16::from_be_bytes([high, low]))
        && let Some((tlv, rest)) = tlvs.split_at_checked(length.next_multiple_of(4))
    {
        if !is_zero_from(tlv, length) {
            return false;
        }
        tlvs = rest;
    }
    true
}

/// The bytes of each subobject of a well-formed `route`, header included.
#[inline]
pub(super) fn subobjects(mut route: &[u8]) -> impl Iterator<Item = &[u8]> {
    core::iter::from_fn(move || {
        let subobject;
        (subobject, route) = route.split_at_checked(usize::from(*route.get(1)?).max(1))?;
        Some(subobject)
    })
}
