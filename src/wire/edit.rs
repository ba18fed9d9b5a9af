//! The changes that a relay makes to a received message, as a chain of types.

use core::fmt;
use core::marker::PhantomData;

use super::error::BuildError;
use super::protocol::{Protocol, WriteElements};

/// A chain of changes. Sealed.
pub trait Edits<'a, P: Protocol> {
    /// Whether it adds elements after the received ones.
    const APPENDS: bool = false;

    /// Writes what takes the place of `element`, if a change concerns it, and says whether one did.
    #[inline]
    fn stand_in(
        &self,
        _element: &P::Raw<'a>,
        _out: &mut P::Writer<'_>,
    ) -> Result<bool, BuildError> {
        Ok(false)
    }

    /// Writes what is added to the received elements.
    #[inline]
    fn finish(&self, _out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        Ok(())
    }
}

impl<P: Protocol> Edits<'_, P> for () {}

/// The later change has the last word on an element.
impl<'a, P: Protocol, A: Edits<'a, P>, B: Edits<'a, P>> Edits<'a, P> for (A, B) {
    const APPENDS: bool = A::APPENDS || B::APPENDS;

    #[inline]
    fn stand_in(&self, element: &P::Raw<'a>, out: &mut P::Writer<'_>) -> Result<bool, BuildError> {
        Ok(self.1.stand_in(element, out)? || self.0.stand_in(element, out)?)
    }

    #[inline]
    fn finish(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        self.0.finish(out)?;
        self.1.finish(out)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Replace<T>(pub(crate) T);

impl<'a, P: Protocol, T: WriteElements<P>> Edits<'a, P> for Replace<T> {
    #[inline]
    fn stand_in(&self, element: &P::Raw<'a>, out: &mut P::Writer<'_>) -> Result<bool, BuildError> {
        P::write_in_place_of(element, &self.0, out)
    }
}

/// What an [`Edit`] can take.
pub trait Editable<'a, P: Protocol>: Sized {
    /// Decodes `element`, if it is one.
    fn from_raw(element: &P::Raw<'a>, out: &P::Writer<'_>) -> Result<Option<Self>, BuildError>;
}

#[derive(Clone, Copy)]
pub struct Edit<T, F>(F, PhantomData<fn(T)>);

impl<T, F> Edit<T, F> {
    pub(crate) const fn new(change: F) -> Self {
        Self(change, PhantomData)
    }
}

impl<T, F> fmt::Debug for Edit<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Edit").finish_non_exhaustive()
    }
}

impl<'a, P, T, U, F> Edits<'a, P> for Edit<T, F>
where
    P: Protocol,
    T: Editable<'a, P>,
    U: WriteElements<P>,
    F: Fn(T) -> U,
{
    #[inline]
    fn stand_in(&self, element: &P::Raw<'a>, out: &mut P::Writer<'_>) -> Result<bool, BuildError> {
        let Some(received) = T::from_raw(element, out)? else { return Ok(false) };
        (self.0)(received).write_elements(out).map(|()| true)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Remove<C>(pub(crate) C);

impl<'a, P: Protocol> Edits<'a, P> for Remove<P::Code> {
    #[inline]
    fn stand_in(&self, element: &P::Raw<'a>, _: &mut P::Writer<'_>) -> Result<bool, BuildError> {
        Ok(P::code(element) == self.0)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Append<T>(pub(crate) T);

impl<P: Protocol, T: WriteElements<P>> Edits<'_, P> for Append<T> {
    const APPENDS: bool = true;

    #[inline]
    fn finish(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        self.0.write_elements(out)
    }
}
