//! What a warning may know of the message around its TLV.

use super::capability;
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::fec_type::FecType;
use crate::ldp::code::identifier::LdpId;
use crate::ldp::code::status::StatusCode;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::tlv::{Framed, split_tlv};
use crate::ldp::message::table::MessageKind;
use crate::ldp::tlv::Status;
use crate::ldp::typed::table::{TlvKind, TypedTlv};
use crate::wire::Decode;

/// A set of rows of the table of TLVs.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Kinds(u128);

const _: () = assert!(TlvKind::ALL.len() <= u128::BITS as usize);

impl Kinds {
    #[inline]
    pub(crate) const fn insert(&mut self, kind: TlvKind) {
        self.0 |= 1 << kind as u8;
    }

    #[inline]
    pub(super) const fn has(self, kind: TlvKind) -> bool {
        self.0 >> kind as u8 & 1 != 0
    }

    #[inline]
    pub(super) fn has_any(self, kinds: &[TlvKind]) -> bool {
        kinds.iter().any(|&kind| self.has(kind))
    }
}

/// A message that has a row.
#[derive(Debug, Clone)]
pub(crate) struct Context<'a> {
    pub(crate) raw: RawMessage<'a>,
    pub(crate) kind: MessageKind,
    pub(crate) dialect: Dialect,
    /// Who sent it, if its PDU is at hand.
    pub(super) sender: Option<LdpId>,
    /// All of its TLVs.
    pub(super) present: Kinds,
    /// Those before the one that is being tried.
    pub(crate) seen: Kinds,
    pub(super) has_untyped_tlv: bool,
    /// The first TLV that repeats a capability which has no row.
    pub(crate) unknown_repeat: Option<Framed<'a>>,
    /// The value of its first FEC TLV, or nothing.
    pub(super) fec: &'a [u8],
    /// That of its first Status TLV.
    pub(super) status: Option<StatusCode>,
}

impl<'a> Context<'a> {
    #[inline]
    pub(crate) fn new(
        raw: RawMessage<'a>,
        kind: MessageKind,
        dialect: Dialect,
        sender: Option<LdpId>,
    ) -> Self {
        let (mut present, mut has_untyped_tlv) = (Kinds::default(), false);
        let (mut fec, mut status) = (None, None);
        for (header, value) in framed(raw.parameters()) {
            let Some(kind) = dialect.tlvs.kind(header.tlv_type()) else {
                has_untyped_tlv = true;
                continue;
            };
            present.insert(kind);
            match kind {
                TlvKind::Fec => fec = fec.or(Some(value)),
                TlvKind::Status => status = status.or(Some(value)),
                _ => {}
            }
        }
        let status = status.and_then(|value| Some(Status::decode(value).ok()?.code));
        let (fec, seen) = (fec.unwrap_or_default(), Kinds::default());
        let may_repeat = has_untyped_tlv
            && matches!(kind, MessageKind::Initialization | MessageKind::Capability);
        let unknown_repeat = may_repeat
            .then(|| capability::unknown_repeat(kind, raw.parameters(), &dialect))
            .flatten();
        Self {
            raw,
            kind,
            dialect,
            sender,
            present,
            seen,
            has_untyped_tlv,
            unknown_repeat,
            fec,
            status,
        }
    }

    #[inline]
    pub(super) fn is(&self, kind: MessageKind) -> bool {
        self.kind == kind
    }

    /// Whether it is a Notification with this `status`.
    #[inline]
    pub(super) fn notifies(&self, status: StatusCode) -> bool {
        self.is(MessageKind::Notification) && self.status == Some(status)
    }

    /// Whether it is a Label Withdraw or a Label Release.
    #[inline]
    pub(super) const fn unbinds(&self) -> bool {
        matches!(self.kind, MessageKind::LabelWithdraw | MessageKind::LabelRelease)
    }

    /// Whether it is a query or a reply to one.
    #[inline]
    pub(super) const fn is_query(&self) -> bool {
        self.kind.code().is_query()
    }

    /// Whether its labels are platform-wide (RFC 5036, section 2.2.2), as far as can be told.
    #[inline]
    pub(super) fn is_platform_wide(&self) -> bool {
        self.sender.is_none_or(|sender| sender.label_space.0 == 0)
    }

    /// The type of its first FEC element or, for a typed wildcard, the type that it stands for.
    #[inline]
    pub(super) const fn fec_type(&self) -> Option<FecType> {
        match *self.fec {
            [_, code, ..] if self.has_typed_wildcard() => Some(FecType(code)),
            [code, ..] => Some(FecType(code)),
            [] => None,
        }
    }

    #[inline]
    pub(super) const fn has_typed_wildcard(&self) -> bool {
        matches!(*self.fec, [code, ..] if code == FecType::TYPED_WILDCARD.0)
    }

    /// Whether its FEC has one of `types`, or one whose own specification may say the same of it.
    #[inline]
    pub(super) fn fec_may_be(&self, types: &[FecType]) -> bool {
        self.fec_type().is_some_and(|code| types.contains(&code) || !code.is_decoded())
    }

    /// Each `T` that decodes. This searches the message, so no rule may call it for each TLV.
    pub(super) fn all<T: TypedTlv<'a>>(&self) -> impl Iterator<Item = T> {
        framed(self.raw.parameters())
            .filter(|(header, _)| T::has_type(header.tlv_type(), &self.dialect.tlvs))
            .filter_map(|(header, value)| T::read(header.tlv_type(), value).ok())
    }
}

/// The TLVs in `bytes`, up to a wrong length.
#[inline]
pub(super) fn framed(mut bytes: &[u8]) -> impl Iterator<Item = Framed<'_>> {
    core::iter::from_fn(move || {
        let tlv;
        (bytes, tlv) = split_tlv(bytes).ok()?;
        Some(tlv)
    })
}
