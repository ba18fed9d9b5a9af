//! Upstream-assigned labels.

use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, Label, ValueError, Writer, described, whole,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// A label that the sender has chosen for the packets that it sends itself (RFC 6389, section 4).
/// It takes the place of a message's label.
///
/// ```text
/// | reserved 32 | label 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct UpstreamAssignedLabel {
    /// The label.
    pub label: Label,
    reserved: u32,
}

impl UpstreamAssignedLabel {
    /// One that holds `label`.
    #[inline]
    pub const fn new(label: Label) -> Self {
        Self { label, reserved: 0 }
    }
}

impl Decode<'_> for UpstreamAssignedLabel {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|(reserved, label)| Self { label, reserved })
    }
}

impl Encode for UpstreamAssignedLabel {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.reserved, self.label))
    }
}

impl Describe for UpstreamAssignedLabel {
    fn describe(&self, out: &mut impl Fields) {
        out.bare("label", self.label);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for UpstreamAssignedLabel {
    #[inline]
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any())
    }
}

described!(UpstreamAssignedLabel);

/// Asks, in a Label Request, for an [`UpstreamAssignedLabel`] (RFC 6389, section 4).
///
/// ```text
/// | reserved 32 |
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct UpstreamAssignedRequest {
    reserved: u32,
}

impl UpstreamAssignedRequest {
    /// The request.
    #[inline]
    pub const fn new() -> Self {
        Self { reserved: 0 }
    }
}

impl Decode<'_> for UpstreamAssignedRequest {
    #[inline]
    fn decode(value: &[u8]) -> Result<Self, ValueError> {
        whole(value).map(|reserved| Self { reserved })
    }
}

impl Encode for UpstreamAssignedRequest {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.reserved)
    }
}

impl Describe for UpstreamAssignedRequest {
    fn describe(&self, _: &mut impl Fields) {}
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for UpstreamAssignedRequest {
    #[inline]
    fn generate(_: &mut Generator<'a, '_>) -> Self {
        Self::new()
    }
}

described!(UpstreamAssignedRequest);
