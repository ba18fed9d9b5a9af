//! PROTECTION of C-Type 3: a backup for an LSP's egress (RFC 8400).

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

use super::session::{LspTunnel, Session};
use crate::rsvp::frame::element::DecodeObject;
use crate::rsvp::frame::field::form_for;
#[cfg(feature = "arbitrary")]
use crate::rsvp::frame::field::generate_like;
use crate::wire::{
    BuildError, Decode, Describe, Encode, Fields, List, Parse, Parsed, Unknown, ValueError, Writer,
    code_points, describe_kind, described, flags, next, split_subobject, whole, write_subobject,
};
#[cfg(feature = "arbitrary")]
use crate::wire::{Generate, Generator};

/// Asks a branch node to protect the egress (RFC 8400, section 4.1). It is the second hop of a
/// secondary explicit route, as a [`SegmentProtection`](crate::rsvp::route::SegmentProtection).
///
/// ```text
/// | reserved 28 | flags 4 | subobjects ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub struct EgressProtection<'a> {
    /// Its flags, and the reserved bits.
    pub flags: EgressFlags,
    /// The egress, or the backup LSP.
    pub subobjects: List<'a, EgressSubobject<'a>>,
}

flags! {
    /// The flags of an [`EgressProtection`].
    pub struct EgressFlags(u32) {
        /// The egress is to be protected locally.
        LOCAL_PROTECTION = 0x01, "local_protection";
        /// The backup is to be a branch of the point-to-multipoint LSP.
        SUB_LSP_BACKUP = 0x02, "sub_lsp_backup";
    }
}

impl<'a> EgressProtection<'a> {
    /// One with these fields.
    #[inline]
    pub const fn new(flags: EgressFlags, subobjects: &'a [EgressSubobject<'a>]) -> Self {
        Self { flags, subobjects: List::new(subobjects) }
    }
}

impl<'a> Decode<'a> for EgressProtection<'a> {
    #[inline]
    fn decode(value: &'a [u8]) -> Result<Self, ValueError> {
        let (subobjects, flags) = next(value)?;
        Ok(Self { flags, subobjects: List::decode(subobjects)? })
    }
}

impl Encode for EgressProtection<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        out.put((self.flags, self.subobjects))
    }
}

impl Describe for EgressProtection<'_> {
    fn describe(&self, out: &mut impl Fields) {
        out.nested("flags", &self.flags).children("subobjects", self.subobjects.iter());
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for EgressProtection<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        Self::new(g.any(), g.slice(0..=2))
    }
}

code_points! {
    /// The type of an [`EgressSubobject`].
    pub struct EgressSubobjectType(u8) {
        IPV4_PRIMARY_EGRESS = 1, "IPv4 Primary Egress";
        IPV6_PRIMARY_EGRESS = 2, "IPv6 Primary Egress";
        IPV4_BACKUP_LSP = 3, "IPv4 P2P LSP ID";
        IPV6_BACKUP_LSP = 4, "IPv6 P2P LSP ID";
    }
}

/// What an [`EgressSubobject`] holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EgressValue<'a> {
    /// The egress that is protected.
    PrimaryEgress(IpAddr),
    /// The LSP to the backup egress.
    BackupLsp(LspTunnel),
    /// Any other type, with the bytes after its reserved field.
    Unknown(Unknown<'a, EgressSubobjectType>),
}

/// One subobject of an [`EgressProtection`]. Its length counts all of it.
///
/// ```text
/// | type 8 | length 8 | reserved 16 | body ...
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct EgressSubobject<'a> {
    /// What it holds.
    pub value: EgressValue<'a>,
    reserved: u16,
}

impl<'a> EgressSubobject<'a> {
    /// A subobject that holds `value`.
    #[inline]
    pub const fn new(value: EgressValue<'a>) -> Self {
        Self { value, reserved: 0 }
    }

    /// Its type.
    #[inline]
    pub fn code(&self) -> EgressSubobjectType {
        match self.value {
            EgressValue::PrimaryEgress(address) => EgressSubobjectType(form_for(address, 1)),
            EgressValue::BackupLsp(lsp) => EgressSubobjectType(form_for(lsp.endpoint, 3)),
            EgressValue::Unknown(unknown) => unknown.code,
        }
    }
}

impl<'a> Parse<'a> for EgressSubobject<'a> {
    #[inline]
    fn parse(input: &'a [u8]) -> Parsed<'a, Self> {
        use EgressSubobjectType as Type;
        let (rest, (code, contents)) = split_subobject(input)?;
        let (body, reserved) = next(contents)?;
        let unknown = EgressValue::Unknown(Unknown::new(Type(code), body));
        // The LSP is laid out as a tunnel's SESSION is.
        let lsp = |c_type| {
            Session::decode_c_type(c_type, body).map(|session| match session {
                Session::LspTunnel(lsp) => EgressValue::BackupLsp(lsp),
                _ => unknown,
            })
        };
        let value = match Type(code) {
            Type::IPV4_PRIMARY_EGRESS => {
                EgressValue::PrimaryEgress(whole::<Ipv4Addr>(body)?.into())
            }
            Type::IPV6_PRIMARY_EGRESS => {
                EgressValue::PrimaryEgress(whole::<Ipv6Addr>(body)?.into())
            }
            Type::IPV4_BACKUP_LSP => lsp(7)?,
            Type::IPV6_BACKUP_LSP => lsp(8)?,
            _ => unknown,
        };
        Ok((rest, Self { value, reserved }))
    }
}

impl Encode for EgressSubobject<'_> {
    #[inline]
    fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
        let (code, reserved) = (self.code().0, self.reserved);
        match self.value {
            EgressValue::PrimaryEgress(address) => write_subobject(out, code, (reserved, address)),
            EgressValue::BackupLsp(lsp) => {
                write_subobject(out, code, (reserved, Session::from(lsp)))
            }
            EgressValue::Unknown(unknown) => write_subobject(out, code, (reserved, unknown)),
        }
    }
}

impl Describe for EgressSubobject<'_> {
    fn describe(&self, out: &mut impl Fields) {
        describe_kind(out, self.code(), self.code().name());
        match self.value {
            EgressValue::PrimaryEgress(address) => _ = out.bare("address", address),
            EgressValue::BackupLsp(lsp) => lsp.describe(out),
            EgressValue::Unknown(unknown) => unknown.describe(out),
        }
    }
}

#[cfg(feature = "arbitrary")]
impl<'a> Generate<'a> for EgressSubobject<'a> {
    fn generate(g: &mut Generator<'a, '_>) -> Self {
        let address: IpAddr = g.any();
        Self::new(if g.any() {
            EgressValue::BackupLsp(LspTunnel::new(
                address,
                g.any::<u16>(),
                generate_like(address, g),
            ))
        } else {
            EgressValue::PrimaryEgress(address)
        })
    }
}

described!(EgressProtection<'_>, EgressSubobject<'_>);
