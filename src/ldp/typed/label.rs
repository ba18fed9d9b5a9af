//! A label of any type, as if it were one TLV.

use super::element::Facts;
use super::table::{FindTlv, TlvValue, TypedTlv};
use super::tlv::Tlv;
use super::writer::{Ldp, TlvWriter};
use crate::ldp::code::dialect::TlvDialect;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::tlv::{AnyLabel, GenericLabel, UpstreamAssignedLabel};
use crate::wire::{BuildError, Decode, Label, Unknown, ValueError, WriteElements, rarely};

impl AnyLabel<'_> {
    #[inline]
    pub(crate) const fn has_type(tlv_type: TlvType) -> bool {
        matches!(
            tlv_type,
            TlvType::GENERIC_LABEL
                | TlvType::ATM_LABEL
                | TlvType::FRAME_RELAY_LABEL
                | TlvType::GENERALIZED_LABEL
                | TlvType::WAVEBAND_LABEL
        )
    }

    /// As `has_type`, or the type of an upstream-assigned label, which a dialect may take.
    #[inline]
    pub(crate) fn has_type_in(tlv_type: TlvType, dialect: &TlvDialect) -> bool {
        Self::has_type(tlv_type) || UpstreamAssignedLabel::has_type(tlv_type, dialect)
    }
}

impl<'a> From<AnyLabel<'a>> for TlvValue<'a> {
    #[inline]
    fn from(label: AnyLabel<'a>) -> Self {
        match label {
            AnyLabel::Generic(label) => label.into(),
            AnyLabel::Atm(label) => label.into(),
            AnyLabel::FrameRelay(label) => label.into(),
            AnyLabel::Generalized(label) => label.into(),
            AnyLabel::Waveband(label) => label.into(),
            AnyLabel::UpstreamAssigned(label) => label.into(),
            AnyLabel::Unknown(label) => label.into(),
        }
    }
}

impl WriteElements<Ldp> for AnyLabel<'_> {
    #[inline(always)]
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        if let Self::Generic(label) = self {
            return out.put(label);
        }
        out.cold(self, |this, out| match this {
            Self::Generic(label) => out.put(label),
            Self::Atm(label) => out.put(label),
            Self::FrameRelay(label) => out.put(label),
            Self::Generalized(label) => out.put(label),
            Self::Waveband(label) => out.put(label),
            Self::UpstreamAssigned(label) => out.put(label),
            Self::Unknown(label) => out.put(&Tlv::new(*label)),
        })
    }
}

impl WriteElements<Ldp> for Label {
    #[inline]
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        out.put(&GenericLabel::new(*self))
    }
}

impl<'a> TypedTlv<'a> for AnyLabel<'a> {}

impl<'a> FindTlv<'a> for AnyLabel<'a> {
    const NAME: &'static str = "a label TLV";
    const MAY_BE_UNTYPED: bool = true;

    #[inline(always)]
    fn has_type(tlv_type: TlvType, dialect: &TlvDialect) -> bool {
        Self::has_type_in(tlv_type, dialect)
    }

    #[inline(always)]
    fn has_own_type(tlv_type: TlvType, _: &TlvDialect) -> bool {
        Self::has_type(tlv_type)
    }

    #[inline(always)]
    fn read(tlv_type: TlvType, value: &'a [u8]) -> Result<Self, ValueError> {
        if tlv_type == TlvType::GENERIC_LABEL {
            return Decode::decode(value).map(Self::Generic);
        }
        rarely();
        match tlv_type {
            TlvType::ATM_LABEL => Decode::decode(value).map(Self::Atm),
            TlvType::FRAME_RELAY_LABEL => Decode::decode(value).map(Self::FrameRelay),
            TlvType::GENERALIZED_LABEL => Decode::decode(value).map(Self::Generalized),
            TlvType::WAVEBAND_LABEL => Decode::decode(value).map(Self::Waveband),
            TlvType::UPSTREAM_ASSIGNED_LABEL => Decode::decode(value).map(Self::UpstreamAssigned),
            _ => Ok(Self::Unknown(Unknown::new(tlv_type, value))),
        }
    }

    #[inline(always)]
    fn bits_and_facts(&self) -> (TlvBits, Facts) {
        let facts =
            if let Self::Generalized(label) = self { Facts::of_label(label) } else { Facts::NONE };
        (TlvBits::NONE, facts)
    }

    #[inline(always)]
    fn from_value(value: &TlvValue<'a>) -> Option<Self> {
        Some(match *value {
            TlvValue::GenericLabel(label) => label.into(),
            TlvValue::AtmLabel(label) => label.into(),
            TlvValue::FrameRelayLabel(label) => label.into(),
            TlvValue::GeneralizedLabel(label) => label.into(),
            TlvValue::WavebandLabel(label) => label.into(),
            TlvValue::UpstreamAssignedLabel(label) => label.into(),
            _ => return None,
        })
    }
}
