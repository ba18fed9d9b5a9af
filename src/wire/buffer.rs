//! The buffers that builders write into.

use super::{BuildError, Writer};

/// A buffer that builders can write into. Sealed.
///
/// A slice or an array is written from its start. A `Vec<u8>` or a `bytes::BytesMut` (feature
/// `alloc`) is appended to, and grows as needed.
pub trait Buffer: Storage {}

/// What builders need of a [`Buffer`].
pub trait Storage {
    /// Where new output begins.
    fn start(&self) -> usize;

    /// Makes the bytes up to `end` writable, if the buffer can grow.
    fn grow_to(&mut self, end: usize);

    /// All of its bytes.
    fn bytes_mut(&mut self) -> &mut [u8];

    /// The `length` bytes from `start` on.
    #[inline(always)]
    fn claim(&mut self, start: usize, length: usize) -> Result<&mut [u8], BuildError> {
        self.grow_to(start.saturating_add(length));
        let room = self.bytes_mut().get_mut(start..).unwrap_or_default();
        let available = room.len();
        room.get_mut(..length).ok_or(BuildError::BufferTooSmall { needed: length, available })
    }
}

/// Runs `write` once to check and measure, and only then again into `buffer`, so that a failure
/// leaves no trace.
#[inline]
pub(crate) fn build<B: Buffer + ?Sized>(
    buffer: &mut B,
    write: impl Fn(&mut Writer<'_>) -> Result<(), BuildError>,
) -> Result<&[u8], BuildError> {
    let mut measure = Writer::measuring();
    write(&mut measure)?;
    let bytes = buffer.claim(buffer.start(), measure.position())?;
    write(&mut Writer::new(bytes))?;
    Ok(bytes)
}

macro_rules! fixed {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<$($generics)*> Buffer for $type {}

        impl<$($generics)*> Storage for $type {
            #[inline(always)]
            fn start(&self) -> usize {
                0
            }

            #[inline(always)]
            fn grow_to(&mut self, _: usize) {}

            #[inline(always)]
            fn bytes_mut(&mut self) -> &mut [u8] {
                self
            }
        }
    )*};
}

fixed! {
    [] [u8];
    [const N: usize] [u8; N];
}

#[cfg(feature = "alloc")]
macro_rules! growing {
    ($($type:ty;)*) => {$(
        impl Buffer for $type {}

        impl Storage for $type {
            #[inline]
            fn start(&self) -> usize {
                self.len()
            }

            #[inline]
            fn grow_to(&mut self, end: usize) {
                self.resize(end.max(self.len()), 0);
            }

            #[inline]
            fn bytes_mut(&mut self) -> &mut [u8] {
                self
            }
        }
    )*};
}

#[cfg(feature = "alloc")]
growing! {
    alloc::vec::Vec<u8>;
    bytes::BytesMut;
}
