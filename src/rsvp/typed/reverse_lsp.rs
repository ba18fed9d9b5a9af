//! REVERSE_LSP, the one object that holds others. That puts it beside their table.

use super::object::Object;
use super::table::{ObjectValue, TypedObject};
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::frame::object::{split_object, write_object};
#[cfg(feature = "arbitrary")]
use crate::rsvp::object::{SenderTspec, SessionAttribute};

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Unknown, ValueError, Writer,
    described, fail, invalid, next, require,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The REVERSE_LSP object: what the egress is to put in the Path of the LSP that it sets up in
/// return (RFC 7551, section 4.4).
///
/// It comes with a single-sided association (`rsvp-reverse-lsp-association`). A REVERSE_LSP within it
/// stays [`Unknown`](ObjectValue::Unknown).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct ReverseLsp<'a> {
    /// The objects that take the place of the forward LSP's.
    pub objects: List<'a, Object<'a>>,
}

impl<'a> ReverseLsp<'a> {
    /// One that holds `objects`.
    #[inline]
    pub const fn new(objects: &'a [Object<'a>]) -> Self {
        Self { objects: List::new(objects) }
    }

    /// The first of its objects that is a `T`.
    pub fn get<T: TypedObject<'a>>(&self) -> Option<T> {
        self.objects.iter().find_map(|object| T::from_value(&object.value))
    }
}

impl<'a> Decode<'a> for ReverseLsp<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        List::decode(value).map(|objects| Self { objects })
    }
}

impl Encode for ReverseLsp<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        self.objects.iter().try_for_each(|object| {
            let is_nested = matches!(object.value, ObjectValue::ReverseLsp(_));
            require(!is_nested, "a REVERSE_LSP within another is raw")?;
            write_object(out, object.object_type(), object.value)
        })
    }
}

impl Describe for ReverseLsp<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.children("objects", self.objects.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ReverseLsp<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let attribute = g.any::<Option<SessionAttribute<'_>>>().map(Object::from);
        let tspec = g.any::<Option<SenderTspec<'_>>>().map(Object::from);
        Self::new(g.keep(&alloc::vec::Vec::from_iter(attribute.into_iter().chain(tspec))))
    }
}

described!(ReverseLsp<'_>);

/// Reads a subobject of a [`ReverseLsp`].
impl<'a> Parse<'a> for Object<'a> {
    #[inline(never)]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        let Some((rest, (object_type, value))) = split_object(input) else {
            let (_, (length, _)) = next::<(u16, u16)>(input)?;
            return fail(invalid(input, "the length of an object that fits", length));
        };
        let mut object = Self::new(Unknown::new(object_type, value));
        // This keeps the nesting one level deep.
        if object_type.class != ObjectClass::REVERSE_LSP {
            object.value.decode((object_type, value))?;
        }
        Ok((rest, object))
    }
}
