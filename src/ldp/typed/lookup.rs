//! Which row, and which name, the type of a TLV has in a dialect.

use super::table::TlvKind;
use crate::ldp::code::dialect::{CrLdp, Dialect, TlvDialect, TlvSpace};
use crate::ldp::code::tlv_type::TlvType;
use crate::ldp::tlv::{ErHopType, TrafficParameterType};

impl TlvType {
    /// Its name, if it is assigned, private or one of the drafts'. Not all that have one are decoded.
    #[inline]
    pub fn name(self) -> Option<&'static str> {
        Dialect::new().tlvs.name(self)
    }

    /// Its name within an ICCP message, whose parameters are numbered on their own (RFC 7275,
    /// section 6.1.2). Those of ICCP's applications have a name and stay raw.
    #[inline]
    pub fn icc_name(self) -> Option<&'static str> {
        Dialect::ICC.tlvs.name(self)
    }

    /// Its name, if it is a type that only appears inside another TLV.
    pub(crate) fn nested_name(self) -> Option<&'static str> {
        ErHopType(self.0).name().or(TrafficParameterType(self.0).name())
    }
}

/// Where a type is in [`DEFAULT_KINDS`]. No row has bit 7 set, which halves the table where size
/// counts for more than speed.
#[inline]
const fn slot(TlvType(code): TlvType) -> usize {
    if cfg!(feature = "std") {
        return code as usize;
    }
    let [high, low] = code.to_be_bytes();
    if low < 0x80 { (high as usize) << 7 | low as usize } else { usize::MAX }
}

const SLOTS: usize = slot(TlvType(0x0A00));

/// The row of each type in the default dialect. A type that has no slot fails the build.
#[allow(clippy::indexing_slicing, reason = "it runs at compile time")]
static DEFAULT_KINDS: [Option<TlvKind>; SLOTS] = {
    let (mut kinds, mut rows) = ([None; SLOTS], TlvKind::ALL);
    while let [kind, others @ ..] = rows {
        if Dialect::new().tlvs.admits(*kind) {
            kinds[slot(kind.code())] = Some(*kind);
        }
        rows = others;
    }
    kinds
};

#[inline]
fn default_kind(tlv_type: TlvType) -> Option<TlvKind> {
    *DEFAULT_KINDS.get(slot(tlv_type))?
}

impl TlvDialect {
    /// The row of the TLV that arrived as `tlv_type`.
    #[inline(always)]
    pub(crate) fn kind(&self, tlv_type: TlvType) -> Option<TlvKind> {
        if !self.is_default() {
            return self.kind_by_search(tlv_type);
        }
        default_kind(tlv_type)
    }

    /// As [`kind`](Self::kind), or else the row that it has in ICCP's messages.
    #[cfg(feature = "arbitrary")]
    #[inline]
    pub(crate) fn kind_anywhere(&self, tlv_type: TlvType) -> Option<TlvKind> {
        self.kind(tlv_type).or_else(|| Dialect::ICC.tlvs.kind(tlv_type))
    }

    /// The name of the TLV that arrived as `tlv_type`, whether or not it has a row.
    #[inline]
    pub(crate) fn name(&self, tlv_type: TlvType) -> Option<&'static str> {
        self.kind(tlv_type).map(TlvKind::name).or_else(|| self.raw_name(tlv_type))
    }

    /// Its name, if it has no row.
    #[inline]
    pub(crate) const fn raw_name(&self, tlv_type: TlvType) -> Option<&'static str> {
        if self.is_icc() { tlv_type.raw_icc_name() } else { tlv_type.raw_name() }
    }

    #[inline(never)]
    fn kind_by_search(&self, tlv_type: TlvType) -> Option<TlvKind> {
        let constant = self.constant(tlv_type)?;
        let is_it = |kind: &TlvKind| kind.code() == constant && self.admits(*kind);
        default_kind(constant).into_iter().chain(TlvKind::ALL.iter().copied()).find(is_it)
    }

    /// The number on the wire of a row, if this dialect can write it. Any message can be given
    /// ICCP's parameters, and ICCP's messages any TLV.
    #[inline(always)]
    pub(crate) fn wire_type(&self, kind: TlvKind) -> Option<TlvType> {
        let is_free = kind.is_icc() || (self.chooses(kind) && !self.displaces(kind.code()));
        is_free.then_some(if kind.is_icc() { kind.code() } else { self.on_wire(kind.code()) })
    }

    /// Whether it reads a row.
    #[inline(always)]
    const fn admits(&self, kind: TlvKind) -> bool {
        kind.is_icc() == self.is_icc() && self.chooses(kind)
    }

    /// Whether, of two rows with one number, it has this one.
    #[inline(always)]
    const fn chooses(&self, kind: TlvKind) -> bool {
        let flat_feedback = matches!(self.space, TlvSpace::FlatFeedback);
        match kind {
            TlvKind::ExplicitRoute | TlvKind::TrafficParameters => {
                matches!(self.cr_ldp, CrLdp::Rfc3212)
            }
            TlvKind::CrTlv | TlvKind::Traffic => matches!(self.cr_ldp, CrLdp::Draft00),
            TlvKind::FlatFeedbackIpv4 | TlvKind::FlatFeedbackIpv6 => flat_feedback,
            TlvKind::Ipv6InterfaceStatus => !flat_feedback,
            _ => true,
        }
    }
}
