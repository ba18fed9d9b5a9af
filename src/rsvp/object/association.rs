//! ASSOCIATION: ties LSPs together.

use core::net::IpAddr;

use crate::rsvp::frame::element::{DecodeObject, Forms, unknown_form};
#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_words;
use crate::rsvp::frame::field::{form_for, next_address};
use crate::wire::{
    BuildError, Describe, Encode, Fields, Octets, ValueError, Writer, code_points, described, next,
    wrong_length,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The ASSOCIATION object (RFC 4872, section 16.1; RFC 6780, section 4.1).
///
/// ```text
/// | type 16 | ID 16 | source 32 or 128 | in the extended forms: global source 32 | extended ID ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Association<'a> {
    /// What ties them.
    pub association_type: AssociationType,
    /// The source's number for the association.
    pub id: u16,
    /// The node that made it.
    pub source: IpAddr,
    /// With this it is C-Type 3 or 4, and without it 1 or 2.
    pub extended: Option<ExtendedAssociation<'a>>,
}

/// What the extended forms of an [`Association`] add.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ExtendedAssociation<'a> {
    /// The source's operator, such as its AS number; 0 for none.
    pub global_source: u32,
    /// More of the ID, a multiple of 4 bytes.
    pub id: &'a [u8],
}

impl<'a> ExtendedAssociation<'a> {
    /// One with these fields.
    pub const fn new(global_source: u32, id: &'a [u8]) -> Self {
        Self { global_source, id }
    }
}

code_points! {
    /// The type of an [`Association`].
    pub struct AssociationType(u16) {
        RECOVERY = 1, "recovery";
        RESOURCE_SHARING = 2, "resource sharing";
        DOUBLE_SIDED_BIDIRECTIONAL = 3, "double-sided bidirectional";
        SINGLE_SIDED_BIDIRECTIONAL = 4, "single-sided bidirectional";
        SUMMARY_FRR_READY = 5, "summary FRR ready";
        SUMMARY_FRR_ACTIVE = 6, "summary FRR active";
    }
}

impl<'a> Association<'a> {
    /// The association `id` of `source`.
    pub fn new(association_type: AssociationType, id: u16, source: impl Into<IpAddr>) -> Self {
        Self { association_type, id, source: source.into(), extended: None }
    }

    /// In the extended form.
    #[must_use]
    pub const fn with_extension(self, global_source: u32, id: &'a [u8]) -> Self {
        Self { extended: Some(ExtendedAssociation { global_source, id }), ..self }
    }
}

impl Forms for Association<'_> {
    fn form(&self) -> u8 {
        form_for(self.source, if self.extended.is_some() { 3 } else { 1 })
    }
}

impl<'a> DecodeObject<'a> for Association<'a> {
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        let (1..=4) = c_type else { return unknown_form(c_type, value) };
        let (rest, (association_type, id)) = next(value)?;
        let (rest, source) = next_address(matches!(c_type, 2 | 4), rest)?;
        let association = Self::new(association_type, id, source);
        match (c_type, rest) {
            (1 | 2, []) => Ok(association),
            (1 | 2, _) => Err(wrong_length(value, value.len() - rest.len())),
            _ => {
                let (id, global_source) = next(rest)?;
                Ok(association.with_extension(global_source, id))
            }
        }
    }
}

impl Encode for Association<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let extended = self.extended.map(|extended| (extended.global_source, Octets(extended.id)));
        out.put((self.association_type, self.id, self.source, extended))
    }
}

impl Describe for Association<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.field("type", self.association_type).field("id", self.id).field("source", self.source);
        if let Some(name) = self.association_type.name() {
            out.data("type_name", name);
        }
        out.optional("global_source", self.extended.map(|extended| extended.global_source));
        out.optional("extended_id", self.extended.map(|extended| Octets(extended.id)));
        out.optional("summary_frr", self.summary_frr());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for Association<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let plain = Self::new(g.any(), g.any(), g.any::<IpAddr>());
        let any =
            if g.any() { plain.with_extension(g.any(), generate_words(g, 0, 2)) } else { plain };
        any.complete(g)
    }
}

described!(Association<'_>);
