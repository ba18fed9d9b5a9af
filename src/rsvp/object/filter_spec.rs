//! FILTER_SPEC: whose traffic a reservation is for.

use core::net::IpAddr;

use super::sender::{LspId, SenderTemplate};
use crate::rsvp::frame::element::{DecodeObject, Forms, ObjectElement};
use crate::wire::{BuildError, Describe, Encode, Fields, ValueError, Writer, described};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The FILTER_SPEC object: the sender that a reservation is for (RFC 2205, appendix A.9).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct FilterSpec {
    /// What it holds.
    pub sender: SenderTemplate,
}

impl FilterSpec {
    /// One that holds `sender`.
    #[inline]
    pub fn new(sender: impl Into<SenderTemplate>) -> Self {
        Self { sender: sender.into() }
    }

    /// The sender's address; see [`SenderTemplate::address`].
    #[inline]
    pub const fn address(&self) -> Option<IpAddr> {
        self.sender.address()
    }

    /// The sender's LSP; see [`SenderTemplate::lsp_id`].
    #[inline]
    pub const fn lsp_id(&self) -> Option<LspId> {
        self.sender.lsp_id()
    }
}

impl Forms for FilterSpec {
    #[inline]
    fn form(&self) -> u8 {
        self.sender.c_type()
    }
}

impl<'a> DecodeObject<'a> for FilterSpec {
    #[inline(always)]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        DecodeObject::decode_c_type(c_type, value).map(|sender| Self { sender })
    }
}

impl Encode for FilterSpec {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put(self.sender)
    }
}

impl Describe for FilterSpec {
    fn describe(&self, out: &mut impl Fields) {
        self.sender.describe(out);
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for FilterSpec {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self { sender: g.any() }
    }
}

described!(FilterSpec);

impl<T: Into<SenderTemplate>> From<T> for FilterSpec {
    fn from(sender: T) -> Self {
        Self::new(sender)
    }
}
