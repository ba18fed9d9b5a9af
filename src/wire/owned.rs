//! An element that owns its bytes.

use alloc::vec::Vec;
use core::fmt;
use core::hash::{Hash, Hasher};

use bytes::Bytes;

use super::error::BuildError;
use super::protocol::{Protocol, WriteElements};
use super::writer::{Encode, Writer};

/// An element that outlives the message it came in. It holds the element's bytes, lends the same
/// type that was received, and is cheap to clone.
///
/// Needs the feature `alloc`.
///
/// ```
/// use mpls_wire::Owned;
/// use mpls_wire::rsvp::{message::Path, object::{ExplicitRoute, SenderTspec}};
///
/// struct PathState {
///     route: Option<Owned<ExplicitRoute<'static>>>,
///     tspec: Option<Owned<SenderTspec<'static>>>,
/// }
///
/// fn store(path: &Path) -> PathState {
///     PathState { route: path.optional.keep::<ExplicitRoute>(), tspec: path.optional.keep::<SenderTspec>() }
/// }
///
/// fn hops(state: &PathState) -> usize {
///     state.route.as_ref().map_or(0, |route| route.get().hops.len())
/// }
/// ```
///
/// `keep`, on [`Tlvs`](crate::ldp::Tlvs::keep) and [`Objects`](crate::rsvp::Objects::keep), owns one
/// of a message's optional elements, and [`new`](Self::new) owns any. An element without a lifetime
/// needs no owner. Two are equal when their bytes are.
pub struct Owned<T: Ownable> {
    tag: T::Tag,
    value: Bytes,
}

/// What an [`Owned`] can hold: each typed TLV and object, a [`Tlv`](crate::ldp::Tlv), an
/// [`Object`](crate::rsvp::Object), a FEC element, or an LDP label of any type. Sealed.
pub trait Ownable: Stored {
    /// The same type, borrowing for `'a`.
    type View<'a>;

    /// Reads what [`Stored`] has written.
    #[doc(hidden)]
    fn view(tag: Self::Tag, value: &[u8]) -> Option<Self::View<'_>>;
}

/// How an [`Ownable`] is stored.
pub trait Stored {
    /// What its value does not tell, such as its C-Type.
    type Tag: Copy + Eq + Hash;

    /// Its tag.
    fn tag(&self) -> Self::Tag;

    /// Writes its value.
    fn store(&self, out: &mut Writer<'_>) -> Result<(), BuildError>;
}

struct Storing<'e, E>(&'e E);

impl<E: Stored> Encode for Storing<'_, E> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        self.0.store(out)
    }
}

impl<T: Ownable> Owned<T> {
    /// Copies `element`.
    ///
    /// # Errors
    /// Never for one that was received; for one that you built, if the format cannot hold it.
    pub fn new<E>(element: E) -> Result<Self, BuildError>
    where
        E: Ownable<View<'static> = T, Tag = T::Tag>,
    {
        let mut value = Vec::new();
        Storing(&element).encode(&mut value)?;
        let rule = "an owned element must decode as its type";
        T::view(element.tag(), &value).ok_or(BuildError::Forbidden { rule })?;
        Ok(Self { tag: element.tag(), value: value.into() })
    }

    /// The element, borrowing from this.
    pub fn get(&self) -> T::View<'_> {
        #[expect(clippy::unreachable, reason = "`new` has read the same bytes in the same way")]
        T::view(self.tag, &self.value).unwrap_or_else(|| unreachable!())
    }
}

impl<P: Protocol, T: Ownable> WriteElements<P> for &Owned<T>
where
    for<'a> T::View<'a>: WriteElements<P>,
{
    fn write_elements(&self, out: &mut P::Writer<'_>) -> Result<(), BuildError> {
        self.get().write_elements(out)
    }
}

impl<T: Ownable> Clone for Owned<T> {
    fn clone(&self) -> Self {
        Self { tag: self.tag, value: self.value.clone() }
    }
}

impl<T: Ownable> PartialEq for Owned<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.tag, &self.value) == (other.tag, &other.value)
    }
}

impl<T: Ownable> Eq for Owned<T> {}

impl<T: Ownable> Hash for Owned<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.tag, &self.value).hash(state);
    }
}

impl<T: Ownable> fmt::Debug for Owned<T>
where
    for<'a> T::View<'a>: fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(f)
    }
}

impl<T: Ownable> fmt::Display for Owned<T>
where
    for<'a> T::View<'a>: fmt::Display,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(f)
    }
}

#[cfg(feature = "serde")]
impl<T: Ownable> serde::Serialize for Owned<T>
where
    for<'a> T::View<'a>: serde::Serialize,
{
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.get().serialize(serializer)
    }
}

/// Makes an element [`Ownable`], from its tag and how it is read. Its lifetime is called `'a`.
macro_rules! ownable {
    ($type:ty) => {
        $crate::wire::owned::ownable!($type, (), |_| (), |(), value| $crate::wire::Decode::decode(
            value
        )
        .ok());
    };
    ($type:ty, $tag:ty, |$this:pat_param| $tag_of:expr, |$read:pat_param, $value:ident| $view:expr) => {
        const _: () = {
            type This<'a> = $type;

            impl $crate::wire::owned::Stored for This<'_> {
                type Tag = $tag;

                #[inline]
                fn tag(&self) -> $tag {
                    let $this = self;
                    $tag_of
                }

                #[inline]
                fn store(
                    &self,
                    out: &mut $crate::wire::Writer<'_>,
                ) -> Result<(), $crate::wire::BuildError> {
                    out.put(self)
                }
            }

            impl $crate::wire::owned::Ownable for This<'_> {
                type View<'v> = This<'v>;

                #[inline]
                fn view($read: $tag, $value: &[u8]) -> Option<This<'_>> {
                    $view
                }
            }
        };
    };
}
pub(crate) use ownable;
