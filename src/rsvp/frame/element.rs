//! The traits that every object implements.

use crate::rsvp::code::object_type::ObjectClass;
use crate::wire::{Cause, Decode, Encode, ValueError};

/// A value that is sent as an object of one class.
///
/// Implement it, with [`Encode`] and [`Decode`], for an object of your own. Then `append` adds it to
/// any message, and [`RawObject::decode_as`](crate::rsvp::RawObject::decode_as) reads it.
///
/// ```
/// use mpls_wire::rsvp::{EncodeObjects, ObjectClass, ObjectElement};
/// use mpls_wire::{BuildError, Encode, Writer};
///
/// struct Colour(u32);
///
/// impl Encode for Colour {
///     fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
///         out.put(self.0)
///     }
/// }
///
/// impl ObjectElement for Colour {
///     const CLASS: ObjectClass = ObjectClass(250);
///     const C_TYPES: &'static [u8] = &[1];
/// }
///
/// assert_eq!(Colour(7).encode_objects(&mut [0; 8])?, [0, 8, 250, 1, 0, 0, 0, 7]);
/// # Ok::<(), BuildError>(())
/// ```
pub trait ObjectElement: Encode {
    /// Its class.
    const CLASS: ObjectClass;

    /// The C-Types that it can have. With more than one, implement [`c_type`](Self::c_type) too, and
    /// [`DecodeObject`](crate::rsvp::DecodeObject) in place of [`Decode`].
    const C_TYPES: &'static [u8];

    /// The C-Type of this value.
    #[inline]
    fn c_type(&self) -> u8 {
        Self::C_TYPES.first().copied().unwrap_or_default()
    }

    /// Whether an object of its class, with this C-Type and value, is its to decode. A private
    /// object checks its enterprise number here.
    #[inline(always)]
    #[allow(
        clippy::manual_contains,
        reason = "`contains` on bytes is a call, where this folds away"
    )]
    fn recognizes(c_type: u8, _value: &[u8]) -> bool {
        Self::C_TYPES.iter().any(|&known| known == c_type)
    }
}

/// An object that can be read from its value, given its C-Type.
///
/// Whatever is [`Decode`] is this too. Implement it for an object of your own whose layout depends
/// on its C-Type.
pub trait DecodeObject<'a>: Sized {
    /// Reads and checks all of `value`.
    ///
    /// # Errors
    /// If `value` is not exactly one well-formed value of `c_type`.
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError>;
}

impl<'a, T: Decode<'a>> DecodeObject<'a> for T {
    #[inline(always)]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        T::decode_form(c_type, value)
    }
}

/// An object that has several C-Types.
pub(crate) trait Forms {
    /// The C-Type of this value.
    fn form(&self) -> u8;
}

/// `c_type` is none of a class's own.
#[inline]
pub(crate) fn unknown_form<T>(c_type: u8, value: &[u8]) -> Result<T, ValueError> {
    Err(ValueError::new(value, Cause::UnknownType { found: c_type.into() }))
}
