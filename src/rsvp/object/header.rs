//! An object's header (RFC 2205, section 3.1.2).

use core::fmt;

use super::table::ObjectKind;
use crate::wire::*;

/// The length, the class and the C-Type.
pub(crate) const HEADER_LEN: usize = 4;

newtype! {
    /// The Class-Num of an object.
    pub struct ObjectClass(u8)
}

/// What a node does with an object whose class it does not know (RFC 2205, section 3.10).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum UnknownClass {
    /// `0bbbbbbb`: it rejects the message.
    Reject,
    /// `10bbbbbb`: it ignores the object.
    Ignore,
    /// `11bbbbbb`: it ignores the object, and passes it on.
    Forward,
}

impl ObjectClass {
    /// Its name, if this crate knows one.
    pub fn name(self) -> Option<&'static str> {
        ObjectKind::of(self).map(ObjectKind::name)
    }

    /// What its top bits tell a node that does not know it.
    pub const fn if_unknown(self) -> UnknownClass {
        match self.0 {
            0x00..0x80 => UnknownClass::Reject,
            0x80..0xC0 => UnknownClass::Ignore,
            0xC0.. => UnknownClass::Forward,
        }
    }
}

impl fmt::Display for ObjectClass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// An object's class and C-Type. It prints as `CLASS/C-TYPE`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ObjectType {
    /// What the object is.
    pub class: ObjectClass,
    /// Which form of its class it has.
    pub c_type: u8,
}

impl ObjectType {
    /// The form `c_type` of `class`.
    #[inline]
    pub const fn new(class: ObjectClass, c_type: u8) -> Self {
        Self { class, c_type }
    }

    /// Whether this crate decodes it.
    pub fn is_decoded(self) -> bool {
        ObjectKind::of(self.class).is_some_and(|kind| kind.c_types().contains(&self.c_type))
    }
}

/// The class and then the C-Type, as error codes 13 and 14 give them in their value.
impl From<ObjectType> for u16 {
    fn from(object_type: ObjectType) -> Self {
        Self::from_be_bytes([object_type.class.0, object_type.c_type])
    }
}

impl From<u16> for ObjectType {
    fn from(value: u16) -> Self {
        let [class, c_type] = value.to_be_bytes();
        Self::new(ObjectClass(class), c_type)
    }
}

impl fmt::Display for ObjectType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.class, self.c_type)
    }
}

/// Reads an object's type and its value.
#[inline(always)]
pub(crate) fn split_object(input: &[u8]) -> Parsed<'_, (ObjectType, &[u8])> {
    let (_, (length, class, c_type)) = next::<(u16, _, _)>(input)?;
    if usize::from(length) < HEADER_LEN || length % 4 != 0 {
        return fail(invalid(input, "a length of at least 4 and a multiple of 4", length));
    }
    let (rest, object) = take(input, length.into())?;
    Ok((rest, (ObjectType { class, c_type }, object.get(HEADER_LEN..).unwrap_or_default())))
}

/// As [`split_object`], but the caller sees to it that the length is a multiple of 4.
#[inline(always)]
pub(crate) fn split_aligned(input: &[u8]) -> Usual<'_, (ObjectType, &[u8])> {
    let [length @ .., class, c_type] = input.first_chunk::<HEADER_LEN>()?;
    let (object, rest) = input.split_at_checked(u16::from_be_bytes(*length).into())?;
    Some((rest, (ObjectType::new(ObjectClass(*class), *c_type), object.get(HEADER_LEN..)?)))
}

/// Writes an object's header and its `value`.
#[inline]
pub(crate) fn write_object(
    out: &mut Writer<'_>,
    object_type: ObjectType,
    value: impl Encode,
) -> Result<(), BuildError> {
    let start = out.position();
    let length = out.begin_length::<2>();
    out.put((object_type.class, object_type.c_type, value))?;
    require((out.position() - start).is_multiple_of(4), "an object's length is a multiple of 4")?;
    out.end_length(length, 2, "an object's length")
}
