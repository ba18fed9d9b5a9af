//! The objects of the classes that vendors may use as they like.

use crate::rsvp::code::object_type::ObjectType;
use crate::wire::{BuildError, Describe, Encode, Fields, Octets, Unknown, Writer, described, next};

/// An object of a [vendor-private](crate::rsvp::ObjectClass::is_private) class (RFC 3936, section 2.2).
///
/// Only its vendor knows what it means. So it arrives as [`Unknown`](crate::rsvp::ObjectValue::Unknown),
/// and a receiver treats it by its class unless your stack lists that.
///
/// ```
/// use mpls_wire::rsvp::{EncodeObjects, ObjectClass, ObjectType, RawObject, object::PrivateObject};
///
/// let sent = PrivateObject::new(ObjectType::new(ObjectClass(252), 1), 32_473, &[1, 2, 3, 4]);
/// let mut buffer = [0; 12];
/// assert_eq!(RawObject::parse(sent.encode_objects(&mut buffer)?)?.decode()?.private(), Some(sent));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct PrivateObject<'a> {
    /// Its class and C-Type.
    pub object_type: ObjectType,
    /// The vendor's IANA enterprise number.
    pub enterprise: u32,
    /// The rest, a multiple of 4 bytes.
    pub data: &'a [u8],
}

impl<'a> PrivateObject<'a> {
    /// An object of `enterprise` that holds `data`.
    #[inline]
    pub const fn new(object_type: ObjectType, enterprise: u32, data: &'a [u8]) -> Self {
        Self { object_type, enterprise, data }
    }

    #[inline]
    pub(crate) fn of(object: Unknown<'a, ObjectType>) -> Option<Self> {
        let (data, enterprise) = next(object.value).ok()?;
        object.code.class.is_private().then_some(Self::new(object.code, enterprise, data))
    }
}

impl Encode for PrivateObject<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.enterprise, Octets(self.data)))
    }
}

impl Describe for PrivateObject<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("enterprise", self.enterprise).field("data", Octets(self.data));
    }
}

described!(PrivateObject<'_>);
