//! ERROR_SPEC: what went wrong, and where.

use core::net::IpAddr;

use super::crankback::ErrorTlv;
use super::hop::{form_with_interfaces, with_interfaces};
use crate::rsvp::code::error_code::ErrorValue;
use crate::rsvp::frame::element::{DecodeObject, Forms};
use crate::wire::gmpls::InterfaceId;
use crate::wire::{
    BuildError, Describe, Described, Encode, Fields, List, ValueError, Writer, described, flags,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// The ERROR_SPEC object (RFC 2205, appendix A.5; RFC 3473, section 8.2.1).
///
/// ```text
/// | node 32 or 128 | flags 8 | code 8 | value 16 | TLVs, in the IF_ID forms ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ErrorSpec<'a> {
    /// The node, or the interface of it, at which it happened.
    pub node: IpAddr,
    /// Its flags.
    pub flags: ErrorFlags,
    /// The error code and value.
    pub error: ErrorValue,
    /// The data interfaces that it concerns. With these it is C-Type 3 or 4, and without them 1 or 2.
    pub interfaces: Option<List<'a, InterfaceId<'a>>>,
}

flags! {
    /// The flags of an [`ErrorSpec`].
    pub struct ErrorFlags(u8) {
        /// The earlier reservation is still in place at the node.
        IN_PLACE = 0x01, "in_place";
        /// What failed was larger than what this receiver asked for.
        NOT_GUILTY = 0x02, "not_guilty";
        /// The node that sends this PathErr has dropped its path state (RFC 3473).
        PATH_STATE_REMOVED = 0x04, "path_state_removed";
    }
}

impl<'a> ErrorSpec<'a> {
    /// Reports `error` at `node`, with no flags.
    pub fn new(node: impl Into<IpAddr>, error: impl Into<ErrorValue>) -> Self {
        Self {
            node: node.into(),
            flags: ErrorFlags::empty(),
            error: error.into(),
            interfaces: None,
        }
    }

    /// With these flags.
    #[must_use]
    pub const fn with_flags(self, flags: ErrorFlags) -> Self {
        Self { flags, ..self }
    }

    /// In the IF_ID form, with these data interfaces.
    #[must_use]
    pub const fn with_interfaces(self, interfaces: &'a [InterfaceId<'a>]) -> Self {
        Self { interfaces: Some(List::new(interfaces)), ..self }
    }
}

impl Forms for ErrorSpec<'_> {
    fn form(&self) -> u8 {
        form_with_interfaces(self.node, self.interfaces)
    }
}

impl<'a> DecodeObject<'a> for ErrorSpec<'a> {
    #[inline]
    fn decode_c_type(c_type: u8, value: &'a [u8]) -> Result<Self, ValueError> {
        let (node, (flags, code, value), interfaces) = with_interfaces(c_type, value)?;
        Ok(Self { node, flags, error: ErrorValue { code, value }, interfaces })
    }
}

impl Encode for ErrorSpec<'_> {
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.node, self.flags, self.error.code, self.error.value, self.interfaces))
    }
}

impl Describe for ErrorSpec<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.remark(self.error).data("code", self.error.code).data("value", self.error.value);
        if let Some(name) = self.error.code.name() {
            out.data("code_name", name);
        }
        if let Some(name) = self.error.name() {
            out.data("value_name", name);
        }
        out.field("node", self.node).nested("flags", &self.flags);
        if let Some(tlvs) = self.interfaces {
            out.children(
                "interfaces",
                tlvs.iter().map(|tlv| Described(ErrorTlv { tlv, is_nested: false })),
            );
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for ErrorSpec<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let interfaces = g.any::<bool>().then(|| g.list(1..=2));
        let spec = Self { node: g.any(), flags: g.any(), error: g.any(), interfaces };
        if interfaces.is_none() || g.any() {
            return spec;
        }
        let mut tlvs = alloc::vec::Vec::new();
        _ = spec.with_crankback(g.slice(1..=3), &mut tlvs);
        Self { interfaces: List::decode(g.keep(&tlvs)).ok(), ..spec }
    }
}

described!(ErrorSpec<'_>);
