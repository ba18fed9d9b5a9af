//! A decoded object, and finding objects by their Rust type.

use super::encode::{ObjectWriter, WriteObjects};
use crate::rsvp::{EncodeObjects, ObjectClass, ObjectElement, ObjectType, ObjectValue};
use crate::wire::*;

/// A decoded object.
///
/// ```
/// use mpls_wire::rsvp::{Object, ObjectValue, RawObject, object::TimeValues};
///
/// let object = RawObject::parse(&[0, 8, 5, 1, 0, 0, 0x75, 0x30])?.decode()?;
/// assert_eq!(object.value, ObjectValue::TimeValues(TimeValues::new(30_000)));
/// assert_eq!(object, Object::new(TimeValues::new(30_000)));
/// # Ok::<(), mpls_wire::rsvp::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Object<'a> {
    /// Its value, which gives its class and C-Type too.
    pub value: ObjectValue<'a>,
}

impl<'a> Object<'a> {
    /// An object that holds `value`.
    #[inline]
    pub fn new(value: impl Into<ObjectValue<'a>>) -> Self {
        Self { value: value.into() }
    }

    /// Its class and C-Type.
    #[inline]
    pub fn object_type(&self) -> ObjectType {
        self.value.code()
    }

    /// Its class.
    #[inline]
    pub fn class(&self) -> ObjectClass {
        self.object_type().class
    }

    /// A received object, which stays raw if it is malformed.
    pub(crate) fn received(object_type: ObjectType, value: &'a [u8]) -> Self {
        let raw = |_| Unknown::new(object_type, value).into();
        Self { value: ObjectValue::decode(object_type, value).unwrap_or_else(raw) }
    }
}

impl EncodeObjects for Object<'_> {}

impl WriteObjects for Object<'_> {
    fn write_objects(&self, out: &mut ObjectWriter<'_, '_>) -> Result<(), BuildError> {
        out.put(self.object_type(), self.value)
    }
}

impl Describe for Object<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let ObjectType { class, c_type } = self.object_type();
        match (class.name(), self.value) {
            (Some(name), ObjectValue::Unknown(_)) => {
                out.heading(format_args!("{name}, C-Type {c_type}"))
            }
            (Some(name), _) => out.heading(name),
            (None, _) => out.heading(format_args!("class {class}, C-Type {c_type}")),
        };
        out.data("class", class)
            .data("c_type", c_type)
            .data("name", class.name().unwrap_or("Unknown"));
        match &self.value {
            ObjectValue::Unknown(unknown) => unknown.describe(out),
            value => _ = out.nested("value", value),
        }
    }
}

described!(Object<'_>, ObjectValue<'_>);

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
    fn decode_c_type(_: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        T::decode(value)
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

/// One of this crate's own objects: what [`Objects::get`](crate::rsvp::Objects::get) can look for.
/// Sealed.
pub trait TypedObject<'a>:
    ObjectElement + DecodeObject<'a> + Into<ObjectValue<'a>> + FindObject<'a>
{
}

/// How a [`TypedObject`] is told from other objects.
pub trait FindObject<'a>: ObjectElement + DecodeObject<'a> {
    /// What to call it when it is missing.
    const NAME: &'static str;

    /// Itself, if `value` is one.
    fn from_value(value: &ObjectValue<'a>) -> Option<Self>;

    /// Reads a whole object from the front of `input`, if it has the usual form of its class.
    #[inline(always)]
    fn split_usual(_input: &'a [u8]) -> Usual<'a, Self> {
        None
    }

    /// Decodes `value`, if `object_type` is one of its own and it is well formed.
    #[inline]
    fn read(object_type: ObjectType, value: &'a [u8]) -> Option<Self> {
        if object_type.class != Self::CLASS || !Self::recognizes(object_type.c_type, value) {
            return None;
        }
        Self::decode_c_type(object_type.c_type, value).ok()
    }
}
