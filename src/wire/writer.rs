//! Writing fields, with lengths filled in afterwards.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::alike::for_each_type;
use super::buffer::{Buffer, build};
use super::cold::cold;
use super::error::{BuildError, fit};

/// A field, or an element's value, that can be written.
///
/// Implement it, with [`Decode`](crate::Decode), for an element of your own. Integers are written
/// big-endian, and a tuple, an array or a slice writes its parts in order.
pub trait Encode {
    /// Writes the fields to `out`.
    ///
    /// Builders may call this twice, to measure and then to write, so it must do the same each time.
    ///
    /// # Errors
    /// If the format cannot hold the value.
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError>;

    /// How many bytes [`encode`](Self::encode) writes.
    ///
    /// # Errors
    /// If the format cannot hold the value.
    #[inline]
    fn encoded_len(&self) -> Result<usize, BuildError> {
        let mut out = Writer::new(&mut []);
        self.write(&mut out)?;
        Ok(out.position())
    }

    /// Writes the value, without a type or length before it, and returns the bytes written.
    ///
    /// # Errors
    /// If the format cannot hold the value or `buffer` is too small; `buffer` is then unchanged.
    fn encode<'b, B: Buffer + ?Sized>(&self, buffer: &'b mut B) -> Result<&'b [u8], BuildError> {
        build(buffer, |out| self.write(out))
    }

    /// Writes each of `items`, which for bytes is one copy.
    #[doc(hidden)]
    #[inline(always)]
    fn write_all(items: &[Self], out: &mut Writer<'_>) -> Result<(), BuildError>
    where
        Self: Sized,
    {
        for item in items {
            item.write(out)?;
        }
        Ok(())
    }
}

/// Where an [`Encode`] implementation puts its fields.
///
/// Running out of room is not its concern: builders measure first, and write only what fits.
#[derive(Debug)]
pub struct Writer<'b> {
    bytes: &'b mut [u8],
    position: usize,
    copies_received: bool,
}

impl<'b> Writer<'b> {
    /// A writer into `bytes`. It counts what does not fit, so with no bytes it only measures.
    #[inline]
    pub(crate) fn new(bytes: &'b mut [u8]) -> Self {
        Self { bytes, position: 0, copies_received: true }
    }

    /// As [`new`](Self::new), for a buffer that may want received lists rebuilt.
    #[inline]
    pub(crate) fn copying(bytes: &'b mut [u8], copies_received: bool) -> Self {
        Self { copies_received, ..Self::new(bytes) }
    }

    /// Whether a received list may be copied, and need not be rebuilt from its fields.
    #[inline]
    pub(crate) const fn copies_received(&self) -> bool {
        self.copies_received
    }

    /// A writer that goes on from here. [`seek`](Self::seek) catches up with it.
    #[inline]
    pub(crate) fn reborrow(&mut self) -> Writer<'_> {
        Writer { bytes: self.bytes, ..*self }
    }

    /// Leaves room for a header that is [patched](Self::patch) in later, and returns its position.
    #[inline]
    pub(crate) const fn skip(&mut self, length: usize) -> usize {
        let start = self.position;
        self.position = start.wrapping_add(length);
        start
    }

    /// How many bytes have been written since `start`.
    #[inline]
    pub(crate) const fn since(&self, start: usize) -> usize {
        self.position.wrapping_sub(start)
    }

    /// Goes on writing at `position`.
    #[inline]
    pub(crate) const fn seek(&mut self, position: usize) {
        self.position = position;
    }

    /// Writes a field, or a tuple of fields.
    ///
    /// # Errors
    /// If the format cannot hold one of them.
    #[inline(always)]
    pub fn put(&mut self, fields: impl Encode) -> Result<(), BuildError> {
        fields.write(self)
    }

    /// Writes `bytes` as they are.
    #[inline(always)]
    pub fn put_bytes(&mut self, bytes: &[u8]) {
        self.patch(self.position, bytes);
        self.position = self.position.wrapping_add(bytes.len());
    }

    /// Writes the first `count` of `bytes`.
    #[inline(always)]
    pub(crate) fn put_leading<const N: usize>(&mut self, bytes: [u8; N], count: usize) {
        // A copy of a fixed size is one store. The room was measured, so if there is enough of it,
        // what follows will overwrite the excess.
        match self.bytes.get_mut(self.position..).and_then(<[u8]>::first_chunk_mut) {
            Some(target) => *target = bytes,
            None => self.patch(self.position, { bytes }.get(..count).unwrap_or_default()),
        }
        self.position = self.position.wrapping_add(count);
    }

    /// How many bytes have been written, by this element and those before it.
    #[inline(always)]
    pub const fn position(&self) -> usize {
        self.position
    }

    /// Writes a `value` of a kind that is rare where it stands; see [`cold`].
    #[inline(always)]
    pub(crate) fn cold<T: Copy>(
        &mut self,
        value: &T,
        write: impl FnOnce(&T, &mut Writer<'_>) -> Result<(), BuildError>,
    ) -> Result<(), BuildError> {
        let mut copy = self.reborrow();
        cold(value, |value| write(value, &mut copy))?;
        self.position = copy.position;
        Ok(())
    }

    /// Writes a field of a kind that is rare where it stands.
    #[inline(always)]
    pub(crate) fn put_cold(&mut self, field: &(impl Encode + Copy)) -> Result<(), BuildError> {
        self.cold(field, |field, out| out.put_outlined(field))
    }

    #[inline(never)]
    fn put_outlined(&mut self, field: &impl Encode) -> Result<(), BuildError> {
        field.write(self)
    }

    /// Overwrites bytes that were written at `position`.
    #[inline(always)]
    pub(crate) fn patch(&mut self, position: usize, bytes: &[u8]) {
        let room = self.bytes.get_mut(position..);
        if let Some(target) = room.and_then(|room| room.get_mut(..bytes.len())) {
            target.copy_from_slice(bytes);
        }
    }

    /// The bytes written since `start`; none while measuring.
    #[inline]
    pub(crate) fn written_since(&self, start: usize) -> &[u8] {
        self.bytes.get(start..self.position).unwrap_or_default()
    }

    /// Writes zeros until a multiple of 4 bytes has been written since `start`.
    #[inline(always)]
    pub(crate) fn pad_from(&mut self, start: usize) {
        let padding = start.wrapping_sub(self.position) % 4;
        // Two stores of a fixed size cost less than a call to fill.
        if padding & 1 != 0 {
            self.put_bytes(&[0]);
        }
        if padding & 2 != 0 {
            self.put_bytes(&[0, 0]);
        }
    }

    /// Leaves room for a length of `N` bytes, to be [filled in](Self::end_length) later.
    #[inline(always)]
    pub(crate) fn begin_length<const N: usize>(&mut self) -> LengthField<N> {
        let position = self.position;
        self.position = position.wrapping_add(N);
        LengthField { position }
    }

    /// Fills in `field` with the number of bytes written after it, plus `extra`.
    #[inline(always)]
    pub(crate) fn end_length<const N: usize>(
        &mut self,
        field: LengthField<N>,
        extra: usize,
        name: &'static str,
    ) -> Result<(), BuildError> {
        let length = self.position.wrapping_sub(field.position + N).wrapping_add(extra);
        let bytes = fit(name, length, u32::MAX >> (32 - 8 * N))?.to_be_bytes();
        self.patch(field.position, bytes.get(4 - N..).unwrap_or_default());
        Ok(())
    }

    /// Writes a length of `N` bytes, then `value`. The length counts `value`, plus `extra`.
    #[inline(always)]
    pub(crate) fn put_with_length<const N: usize>(
        &mut self,
        name: &'static str,
        extra: usize,
        value: impl Encode,
    ) -> Result<(), BuildError> {
        let length = self.begin_length::<N>();
        value.write(self)?;
        self.end_length(length, extra, name)
    }
}

/// The place of a length that is not known yet.
#[must_use]
pub(crate) struct LengthField<const N: usize> {
    position: usize,
}

impl Encode for u8 {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        Self::write_all(&[*self], out)
    }

    #[inline(always)]
    fn write_all(bytes: &[Self], out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put_bytes(bytes);
        Ok(())
    }
}

for_each_type!(This in [u16, u32, u64] {
    impl Encode for This {
        #[inline(always)]
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            u8::write_all(&self.to_be_bytes(), out)
        }
    }
});

for_each_type!(This in [Ipv4Addr, Ipv6Addr] {
    impl Encode for This {
        #[inline(always)]
        fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
            u8::write_all(&self.octets(), out)
        }
    }
});

impl Encode for IpAddr {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        match self {
            Self::V4(address) => address.write(out),
            Self::V6(address) => address.write(out),
        }
    }
}

impl<T: Encode + ?Sized> Encode for &T {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        T::write(self, out)
    }
}

impl<T: Encode> Encode for Option<T> {
    #[inline(always)]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        if let Some(value) = self { value.write(out) } else { Ok(()) }
    }
}

impl<T: Encode> Encode for [T] {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        T::write_all(self, out)
    }
}

impl<T: Encode, const N: usize> Encode for [T; N] {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        self.as_slice().write(out)
    }
}

macro_rules! tuples {
    ($(($($field:ident)+))*) => {$(
        impl<$($field: Encode),+> Encode for ($($field,)+) {
            #[inline(always)]
            #[allow(non_snake_case)]
            fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
                let ($($field,)+) = self;
                $($field.write(out)?;)+
                Ok(())
            }
        }
    )*};
}

tuples! {
    (A B) (A B C) (A B C D) (A B C D E) (A B C D E F) (A B C D E F G) (A B C D E F G H)
    (A B C D E F G H I) (A B C D E F G H I J)
}
