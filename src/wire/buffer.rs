//! The buffers that builders write into.

#[cfg(feature = "alloc")]
use super::alike::for_each_type;
use super::error::BuildError;
use super::writer::Writer;

/// A buffer that builders can write into. Sealed.
///
/// A slice or an array is written from its start. A `Vec<u8>` or a `bytes::BytesMut` (feature
/// `alloc`) is appended to, and grows as needed.
pub trait Buffer: Storage {}

/// What builders need of a [`Buffer`].
pub trait Storage {
    /// Whether a received list is copied into it, and not rebuilt from its fields.
    #[inline]
    fn copies_received(&self) -> bool {
        true
    }

    /// Where new output begins.
    #[inline]
    fn start(&self) -> usize {
        0
    }

    /// Makes the bytes up to `end` writable, if the buffer can grow.
    #[inline]
    fn grow_to(&mut self, _end: usize) {}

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
    let copies = buffer.copies_received();
    let mut measure = Writer::copying(&mut [], copies);
    write(&mut measure)?;
    let bytes = buffer.claim(buffer.start(), measure.position())?;
    write(&mut Writer::copying(bytes, copies))?;
    Ok(bytes)
}

impl Buffer for [u8] {}

impl Storage for [u8] {
    #[inline]
    fn bytes_mut(&mut self) -> &mut [u8] {
        self
    }
}

impl<const N: usize> Buffer for [u8; N] {}

impl<const N: usize> Storage for [u8; N] {
    #[inline]
    fn bytes_mut(&mut self) -> &mut [u8] {
        self
    }
}

#[cfg(feature = "alloc")]
for_each_type!(This in [alloc::vec::Vec<u8>, bytes::BytesMut] {
    impl Buffer for This {}

    impl Storage for This {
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
});

/// A buffer into which every received list is rebuilt from its fields, where any other gets a copy.
///
/// A round trip that copies proves nothing, so this crate's tests, fuzz targets and `check` write
/// into one of these. It is not part of the API.
#[doc(hidden)]
#[derive(Debug, Default)]
pub struct Rebuilding<B>(pub B);

impl<B: Buffer> Buffer for Rebuilding<B> {}

impl<B: Buffer> Storage for Rebuilding<B> {
    fn copies_received(&self) -> bool {
        false
    }

    fn start(&self) -> usize {
        self.0.start()
    }

    fn grow_to(&mut self, end: usize) {
        self.0.grow_to(end);
    }

    fn bytes_mut(&mut self) -> &mut [u8] {
        self.0.bytes_mut()
    }
}
