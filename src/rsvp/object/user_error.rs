//! USER_ERROR_SPEC: an organization's own errors (RFC 5284).

#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_text;
use crate::rsvp::frame::field::{Padding, padding_len};
use crate::wire::{
    BuildError, Decode, Describe, Encode, Escaped, Fields, List, Octets, Parse, Parsed, ValueError,
    Writer, described, fit, next, split_subobject, take, write_subobject,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The USER_ERROR_SPEC object (RFC 5284, section 3).
///
/// ```text
/// | enterprise 32 | sub-organization 8 | description length 8 | value 16 | padded description ... | subobjects ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct UserErrorSpec<'a> {
    /// The organization's IANA enterprise number.
    pub enterprise: u32,
    /// A part of the organization that has error values of its own, or 0.
    pub sub_organization: u8,
    /// The error.
    pub value: u16,
    /// Text for people, of 255 bytes at most. It should be UTF-8, and is escaped when printed.
    pub description: &'a [u8],
    /// The organization's details.
    pub subobjects: List<'a, UserSubobject<'a>>,
    padding: Padding<'a>,
}

impl<'a> UserErrorSpec<'a> {
    /// The error `value` of `enterprise`, with no subobjects.
    pub fn new(enterprise: u32, value: u16, description: &'a (impl AsRef<[u8]> + ?Sized)) -> Self {
        let (description, subobjects) = (description.as_ref(), List::default());
        Self {
            enterprise,
            sub_organization: 0,
            value,
            description,
            subobjects,
            padding: Padding::USUAL,
        }
    }
}

impl<'a> Decode<'a> for UserErrorSpec<'a> {
    fn decode(bytes: &'a [u8]) -> Result<Self, ValueError> {
        let (rest, (enterprise, sub_organization, length, value)) = next::<(_, _, u8, _)>(bytes)?;
        let (rest, description) = take(rest, length.into())?;
        let (rest, padding) = take(rest, padding_len(description.len()))?;
        let (subobjects, padding) = (List::decode(rest)?, Padding::received(padding));
        Ok(Self { enterprise, sub_organization, value, description, subobjects, padding })
    }
}

impl Encode for UserErrorSpec<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let length = fit("an error description's length", self.description.len(), u8::MAX)?;
        out.put((self.enterprise, self.sub_organization, length, self.value))?;
        self.padding.write_after(self.description, out)?;
        out.put(self.subobjects)
    }
}

impl Describe for UserErrorSpec<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let description = Escaped(self.description);
        out.field("enterprise", self.enterprise).field("sub_organization", self.sub_organization);
        out.field("value", self.value)
            .remark(format_args!("\"{description}\""))
            .data("description", description);
        out.children("subobjects", self.subobjects.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for UserErrorSpec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let subobjects =
            List::new(g.slice_with(0..=2, |g| UserSubobject::new(g.any(), g.slice(6..=6))));
        Self {
            sub_organization: g.any(),
            subobjects,
            ..Self::new(g.any(), g.any(), generate_text(g))
        }
    }
}

/// A detail of a [`UserErrorSpec`], which means what its organization says.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UserSubobject<'a> {
    /// Its type.
    pub code: u8,
    /// The bytes after its type and length: 2 more than a multiple of 4.
    pub data: &'a [u8],
}

impl<'a> UserSubobject<'a> {
    /// A subobject of type `code` that holds `data`.
    pub const fn new(code: u8, data: &'a [u8]) -> Self {
        Self { code, data }
    }
}

impl<'a> Parse<'a> for UserSubobject<'a> {
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        split_subobject(input).map(|(rest, (code, data))| (rest, Self { code, data }))
    }
}

impl Encode for UserSubobject<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        write_subobject(out, self.code, Octets(self.data))
    }
}

impl Describe for UserSubobject<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("type", self.code).field("data", Octets(self.data));
    }
}

described!(UserErrorSpec<'_>, UserSubobject<'_>);
