//! What LDP and RSVP have to say of themselves, so that what they do alike is written once.
//!
//! An *element* is a TLV in LDP and an object in RSVP.

use super::error::BuildError;

/// LDP or RSVP.
pub trait Protocol: Sized {
    /// A framed element.
    type Raw<'a>;
    /// What tells the elements that a relay removes.
    type Code: PartialEq;
    /// A message's header, but for its length.
    type Header<'a>;
    /// Writes the elements of one message.
    type Writer<'b>;

    /// The code of `element`.
    fn code(element: &Self::Raw<'_>) -> Self::Code;

    /// Writes those of `elements` that can take the place of `received`, and says whether any could.
    fn write_in_place_of(
        received: &Self::Raw<'_>,
        elements: &impl WriteElements<Self>,
        out: &mut Self::Writer<'_>,
    ) -> Result<bool, BuildError>;
}

/// Anything that can be written as one message.
pub trait WriteMessage<P: Protocol> {
    /// Its header.
    fn header(&self) -> P::Header<'_>;

    /// Writes all that follows the header.
    fn write_body(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError>;

    /// Whether measuring it is about as much work as writing it. For a message of a known type, the
    /// compiler reduces that to a sum.
    #[inline]
    fn is_slow_to_measure(&self) -> bool {
        false
    }

    /// Changes the `bytes` that were written for it, if it is to be wrong on purpose.
    #[inline(always)]
    fn spoil(&self, _bytes: &mut [u8]) {}
}

impl<P: Protocol, M: WriteMessage<P>> WriteMessage<P> for &M {
    #[inline]
    fn header(&self) -> P::Header<'_> {
        M::header(self)
    }

    #[inline]
    fn write_body(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        M::write_body(self, out)
    }

    #[inline]
    fn is_slow_to_measure(&self) -> bool {
        M::is_slow_to_measure(self)
    }

    #[inline(always)]
    fn spoil(&self, bytes: &mut [u8]) {
        M::spoil(self, bytes);
    }
}

/// Anything that can be written as elements, with their headers.
pub trait WriteElements<P: Protocol> {
    /// Writes each element to `out`.
    fn write_elements(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError>;
}

#[inline]
fn write_each<P: Protocol>(
    items: &[impl WriteElements<P>],
    out: &mut P::Writer<'_>,
) -> Result<(), BuildError> {
    items.iter().try_for_each(|item| item.write_elements(out))
}

impl<P: Protocol, T: WriteElements<P>> WriteElements<P> for Option<T> {
    #[inline]
    fn write_elements(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        write_each::<P>(self.as_slice(), out)
    }
}

impl<P: Protocol, A: WriteElements<P>, B: WriteElements<P>> WriteElements<P> for (A, B) {
    #[inline]
    fn write_elements(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        self.0.write_elements(out)?;
        self.1.write_elements(out)
    }
}

impl<P: Protocol, T: WriteElements<P>> WriteElements<P> for &[T] {
    #[inline]
    fn write_elements(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        write_each::<P>(self, out)
    }
}

impl<P: Protocol, T: WriteElements<P>, const N: usize> WriteElements<P> for [T; N] {
    #[inline]
    fn write_elements(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        write_each::<P>(self, out)
    }
}

impl<P: Protocol, T: WriteElements<P>, const N: usize> WriteElements<P> for &[T; N] {
    #[inline]
    fn write_elements(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        write_each::<P>(self.as_slice(), out)
    }
}

#[cfg(feature = "alloc")]
impl<P: Protocol, T: WriteElements<P>> WriteElements<P> for alloc::vec::Vec<T> {
    #[inline]
    fn write_elements(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        write_each::<P>(self, out)
    }
}

#[cfg(feature = "alloc")]
impl<P: Protocol, T: WriteElements<P>> WriteElements<P> for &alloc::vec::Vec<T> {
    #[inline]
    fn write_elements(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        write_each::<P>(self, out)
    }
}

/// A message that `spoil` changes once it is written.
pub(crate) struct Spoilt<M, F> {
    pub(crate) message: M,
    pub(crate) spoil: F,
}

impl<P: Protocol, M: WriteMessage<P>, F: Fn(&mut [u8])> WriteMessage<P> for Spoilt<M, F> {
    fn header(&self) -> P::Header<'_> {
        self.message.header()
    }

    fn write_body(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        self.message.write_body(out)
    }

    fn spoil(&self, bytes: &mut [u8]) {
        self.message.spoil(bytes);
        (self.spoil)(bytes);
    }
}
