//! Printing and serializing a message as it arrived, whatever is wrong with it.

use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::private::owner_key;
use crate::ldp::frame::error::Error;
use crate::ldp::frame::message::{RawMessage, RawTlvs};
use crate::ldp::frame::pdu::Pdu;
use crate::ldp::frame::tlv::{RawTlv, describe_tlv_header};
use crate::ldp::typed::table::TlvValue;
#[cfg(feature = "serde")]
use crate::wire::serialize;
use crate::wire::{
    Describe, Described, Fields, Octets, Text, describe_kind, describe_raw, described,
};

/// A received message in its dialect, ready to print or serialize; see [`RawMessage::dissect`].
///
/// It shows every TLV in wire order, a malformed or unknown one as hex, and then the message's
/// error if it has one. `{}` prints a line and `{:#}` a tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dissection<'a> {
    message: RawMessage<'a>,
    dialect: Dialect,
}

impl<'a> RawMessage<'a> {
    /// The message for printing or serializing, in the default dialect.
    pub const fn dissect(&self) -> Dissection<'a> {
        self.dissect_with(Dialect::new())
    }

    /// The message for printing or serializing, in `dialect`.
    pub const fn dissect_with(&self, dialect: Dialect) -> Dissection<'a> {
        Dissection { message: *self, dialect }
    }
}

impl Dissection<'_> {
    /// What is wrong with the message, if anything is.
    pub fn error(&self) -> Option<Error> {
        self.message.decode_with(self.dialect).err()
    }
}

impl Describe for Dissection<'_> {
    fn describe(&self, out: &mut impl Fields) {
        let Self { message, dialect } = self;
        let message_type = message.message_type();
        let kind = dialect.message_kind(message_type);
        describe_kind(out, message_type, dialect.message_name(message_type));
        out.field("id", message.id()).flag("u", message.u_bit());
        out.optional(owner_key(message_type.0), message.owner());

        // Nothing says that the body of an unknown message is a run of TLVs.
        let is_opaque = kind.is_none() && message.tlvs().any(|tlv| tlv.is_err());
        let tlvs = if is_opaque { RawTlvs::default() } else { message.tlvs() };
        out.optional("raw", is_opaque.then_some(Octets(message.tlv_bytes())))
            .children(
                "tlvs",
                tlvs.map_while(Result::ok).map(|tlv| Described(TlvInDialect { tlv, dialect })),
            )
            .optional("error", self.error());
    }
}

impl Describe for RawMessage<'_> {
    fn describe(&self, out: &mut impl Fields) {
        self.dissect().describe(out);
    }
}

struct TlvInDialect<'a, 'd> {
    tlv: RawTlv<'a>,
    dialect: &'d Dialect,
}

impl Describe for TlvInDialect<'_, '_> {
    fn describe(&self, out: &mut impl Fields) {
        let (tlv, dialect) = (self.tlv, self.dialect.within(self.tlv.message_type()));
        let name = dialect.tlvs.name(tlv.tlv_type());
        describe_tlv_header(out, tlv.tlv_type(), name, tlv.bits());
        match tlv.decode_in(dialect).as_ref().map(|tlv| &tlv.value) {
            Ok(TlvValue::Unknown(_)) | Err(_) => describe_raw(out, tlv.value()),
            Ok(TlvValue::Status(status)) => _ = out.nested("value", &status.named_in(dialect)),
            Ok(value) => _ = out.nested("value", value),
        }
    }
}

impl Describe for RawTlv<'_> {
    fn describe(&self, out: &mut impl Fields) {
        TlvInDialect { tlv: *self, dialect: &Dialect::new() }.describe(out);
    }
}

impl Describe for Error {
    fn describe(&self, out: &mut impl Fields) {
        out.field("offset", self.offset())
            .field("message", Text(self))
            .field("status", self.status())
            .flag("fatal", self.is_fatal());
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Error {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize(self, serializer)
    }
}

described!(Dissection<'_>, RawMessage<'_>, RawTlv<'_>);

impl Describe for Pdu<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.heading(format_args!("LDP {}", self.ldp_id()))
            .data("lsr_id", self.ldp_id().lsr_id)
            .data("label_space", self.ldp_id().label_space)
            .children("messages", self.messages().flatten())
            .optional("error", self.messages().find_map(Result::err));
    }
}

described!(Pdu<'_>);
