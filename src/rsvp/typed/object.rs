//! A decoded object.

use super::table::{ObjectValue, TypedObject};
use super::writer::{ObjectWriter, Rsvp};
use crate::rsvp::code::object_type::{ObjectClass, ObjectType};
use crate::rsvp::object::{AnyLabel, PrivateObject};
#[cfg(feature = "alloc")]
use crate::wire::owned::{Ownable, Stored};
use crate::wire::{BuildError, Describe, Fields, Label, Unknown, WriteElements, described};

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

    /// Its enterprise number and the rest, if it is of a vendor-private class.
    #[inline]
    pub fn private(&self) -> Option<PrivateObject<'a>> {
        if let ObjectValue::Unknown(unknown) = self.value {
            PrivateObject::of(unknown)
        } else {
            None
        }
    }

    /// A received object, which stays raw if it is malformed.
    pub(crate) fn received(object_type: ObjectType, value: &'a [u8]) -> Self {
        let mut object = Self::new(Unknown::new(object_type, value));
        _ = object.value.decode((object_type, value));
        object
    }
}

impl WriteElements<Rsvp> for Object<'_> {
    fn write_elements(&self, out: &mut ObjectWriter<'_>) -> Result<(), BuildError> {
        #[expect(clippy::needless_borrows_for_generic_args, reason = "the value is large")]
        out.put_object(self.object_type(), &self.value)
    }
}

impl Describe for Object<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let ObjectType { class, c_type } = self.object_type();
        let is_raw = matches!(self.value, ObjectValue::Unknown(_));
        let vendor = self.private();
        let name = self.value.name().or(class.name()).or(vendor.map(|_| "VENDOR_PRIVATE"));
        let is_malformed = is_raw && class.is_decoded() && self.object_type().is_decoded();
        let form = self.object_type().name().filter(|_| is_raw && !is_malformed);
        match (name, form) {
            (Some(name), _) if vendor.is_some() => {
                out.heading(format_args!("{name}, class {class}, C-Type {c_type}"))
            }
            (Some(name), Some(form)) => {
                out.heading(format_args!("{name}, C-Type {c_type} ({form})"))
            }
            (Some(name), None) if is_raw => out.heading(format_args!("{name}, C-Type {c_type}")),
            (Some(name), _) => out.heading(name),
            (None, _) => out.heading(format_args!("class {class}, C-Type {c_type}")),
        };
        out.data("class", class).data("c_type", c_type).data("name", name.unwrap_or("Unknown"));
        if let Some(form) = form {
            out.data("c_type_name", form);
        }
        match (&self.value, vendor) {
            (_, Some(vendor)) => _ = out.nested("value", &vendor),
            (ObjectValue::Unknown(unknown), _) => unknown.describe(out),
            (value, _) => _ = out.nested("value", value),
        }
    }
}

described!(Object<'_>, ObjectValue<'_>);

impl<'a, T: TypedObject<'a>> From<T> for Object<'a> {
    #[inline]
    fn from(value: T) -> Self {
        Self::new(value)
    }
}

/// A LABEL of C-Type 1.
impl From<Label> for Object<'_> {
    #[inline]
    fn from(label: Label) -> Self {
        Self::new(AnyLabel::from(label))
    }
}

#[cfg(feature = "alloc")]
impl Stored for Object<'_> {
    type Tag = ObjectType;

    #[inline]
    fn tag(&self) -> ObjectType {
        self.object_type()
    }

    #[inline]
    fn store(&self, out: &mut crate::wire::Writer<'_>) -> Result<(), BuildError> {
        out.put(self.value)
    }
}

#[cfg(feature = "alloc")]
impl Ownable for Object<'_> {
    type View<'a> = Object<'a>;

    #[inline]
    fn view(object_type: ObjectType, value: &[u8]) -> Option<Object<'_>> {
        Some(Object::received(object_type, value))
    }
}
