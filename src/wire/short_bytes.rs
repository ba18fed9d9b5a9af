//! Bytes that are owned, and need no allocator while they are few.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;
use core::cmp::Ordering;

use super::equality::equal_by;
use super::writer::{Encode, Writer};

/// The most bytes that are held in place.
pub(crate) const SHORT: usize = 54;

#[derive(Clone)]
pub(crate) enum ShortBytes {
    InPlace([u8; SHORT], u8),
    #[cfg(feature = "alloc")]
    Boxed(Box<[u8]>),
}

impl ShortBytes {
    /// What `fields` write, unless they cannot be written or held.
    pub(crate) fn of(fields: impl Encode) -> Option<Self> {
        let mut bytes = [0; SHORT];
        let mut out = Writer::new(&mut bytes);
        fields.write(&mut out).ok()?;
        match out.position() {
            length @ ..=SHORT => Some(Self::InPlace(bytes, length.try_into().ok()?)),
            #[cfg(feature = "alloc")]
            _ => Some(Self::Boxed(fields.encode(&mut alloc::vec::Vec::new()).ok()?.into())),
            #[cfg(not(feature = "alloc"))]
            _ => None,
        }
    }

    pub(crate) fn as_slice(&self) -> &[u8] {
        match self {
            Self::InPlace(bytes, length) => bytes.get(..usize::from(*length)).unwrap_or_default(),
            #[cfg(feature = "alloc")]
            Self::Boxed(bytes) => bytes,
        }
    }
}

equal_by!(ShortBytes, |bytes| bytes.as_slice());

impl Ord for ShortBytes {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_slice().cmp(other.as_slice())
    }
}

impl PartialOrd for ShortBytes {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
