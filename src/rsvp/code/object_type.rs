//! An object's class and C-Type (RFC 2205, section 3.1.2).

use core::fmt;

use crate::wire::newtype;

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
    /// Whether it is for vendors, who start its objects with their enterprise number (RFC 3936,
    /// section 2.2).
    #[inline]
    pub const fn is_private(self) -> bool {
        matches!(self.0, 124..=127 | 188..=191 | 252..=255)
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
