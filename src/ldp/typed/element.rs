//! The trait that every TLV implements, and what the rest of a message needs to know of one.

use core::net::{Ipv4Addr, Ipv6Addr};

use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::tlv::traffic::TrafficSet;
use crate::ldp::tlv::{
    CrTlv, ExplicitRoute, LinkFeedback, LinkReport, ServiceClass, Traffic, UpstreamLabel,
    UpstreamTunnel,
};
use crate::wire::gmpls::GeneralizedLabel;
use crate::wire::{Decode, Encode, ValueError, invalid};

/// A value that is sent as a TLV of one type.
///
/// Implement it, with [`Encode`] and [`Decode`], for a TLV of your own. Then `append` adds it to any
/// message, and [`RawTlv::decode_as`](crate::ldp::RawTlv::decode_as) reads it.
///
/// ```
/// use mpls_wire::ldp::{EncodeTlvs, TlvBits, TlvElement, TlvType};
/// use mpls_wire::{BuildError, Encode, Writer};
///
/// struct Colour(u16);
///
/// impl Encode for Colour {
///     fn write(&self, out: &mut Writer<'_>) -> Result<(), BuildError> {
///         out.put(self.0)
///     }
/// }
///
/// impl TlvElement for Colour {
///     const TYPE: TlvType = TlvType(0x0A01);
///
///     fn bits(&self) -> TlvBits {
///         TlvBits::U
///     }
/// }
///
/// assert_eq!(Colour(7).encode_tlvs(&mut [0; 8])?, [0x8A, 0x01, 0, 2, 0, 7]);
/// # Ok::<(), BuildError>(())
/// ```
pub trait TlvElement: Encode {
    /// Its type in the default dialect.
    const TYPE: TlvType;

    /// Whether that type is one of ICCP's, and means something else outside its messages.
    #[doc(hidden)]
    const IS_ICC: bool = false;

    /// The U and F bits that it is sent with.
    fn bits(&self) -> TlvBits {
        TlvBits::NONE
    }

    /// Whether a TLV of its type with this value is its to decode. A private TLV checks its Vendor
    /// or Experiment ID here.
    fn recognizes(_value: &[u8]) -> bool {
        true
    }

    /// Its type in `dialect`, if that has it.
    fn type_in(_dialect: &Dialect) -> Option<TlvType> {
        Some(Self::TYPE)
    }

    #[doc(hidden)]
    #[inline(always)]
    fn facts(&self) -> Facts {
        Facts::NONE
    }
}

/// An element's own `bits`, but that Status has U clear where it is the point of its message.
#[inline(always)]
pub(crate) fn default_bits(
    tlv_type: TlvType,
    bits: TlvBits,
    message: Option<MessageType>,
) -> TlvBits {
    if tlv_type == TlvType::STATUS && message == Some(MessageType::NOTIFICATION) {
        return TlvBits::new(false, bits.f());
    }
    bits
}

impl LinkReport {
    #[inline]
    pub(crate) const fn code(&self) -> TlvType {
        Self::TYPE
    }
}

impl TlvElement for LinkReport {
    const TYPE: TlvType = LinkFeedback::TYPE;

    fn bits(&self) -> TlvBits {
        LinkFeedback::WITHHELD.bits()
    }

    fn type_in(dialect: &Dialect) -> Option<TlvType> {
        LinkFeedback::type_in(dialect)
    }
}

impl TlvElement for UpstreamTunnel<'_, Ipv4Addr> {
    const TYPE: TlvType = TlvType::IPV4_HOP_INTERFACE;
}

impl TlvElement for UpstreamTunnel<'_, Ipv6Addr> {
    const TYPE: TlvType = TlvType::IPV6_HOP_INTERFACE;
}

/// What a TLV says that bears on the rest of its message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Facts {
    /// It has an empty hop or label, which only the query messages allow.
    withholds: bool,
    pub(crate) service_class: Option<ServiceClass>,
    pub(crate) traffic: Option<TrafficSet>,
}

impl Facts {
    pub(crate) const NONE: Self = Self { withholds: false, service_class: None, traffic: None };

    pub(crate) fn of_route(route: &ExplicitRoute<'_>) -> Self {
        Self { withholds: route.withholds(), ..Self::NONE }
    }

    #[inline]
    pub(crate) const fn of_label(label: &GeneralizedLabel<'_>) -> Self {
        Self { withholds: label.is_withheld(), ..Self::NONE }
    }

    pub(crate) const fn of_upstream_label(upstream: &UpstreamLabel<'_>) -> Self {
        Self::of_label(&upstream.label)
    }

    pub(crate) const fn of_cr_tlv(route: &CrTlv<'_>) -> Self {
        Self { service_class: Some(route.service_class), ..Self::NONE }
    }

    pub(crate) fn of_traffic(traffic: &Traffic<'_>) -> Self {
        Self { traffic: Some(traffic.set()), ..Self::NONE }
    }

    #[inline]
    pub(crate) fn may_appear_in(self, message: Option<MessageType>, dialect: &Dialect) -> bool {
        !self.withholds || may_withhold(message, dialect)
    }

    /// Refuses a received `value` with these facts, unless it may appear in such a message.
    #[inline]
    pub(crate) fn check(
        self,
        value: &[u8],
        message: Option<MessageType>,
        dialect: &Dialect,
    ) -> Result<(), ValueError> {
        if self.may_appear_in(message, dialect) { Ok(()) } else { Err(invalid(value, WITHHELD, 0)) }
    }
}

/// Nothing says what a message of an unknown type may hold.
fn may_withhold(message: Option<MessageType>, dialect: &Dialect) -> bool {
    let constant = message.and_then(|message| dialect.message_constant(message));
    constant.is_none_or(|constant| constant.is_query() || !constant.is_typed())
}

/// What is expected of an empty hop or label.
pub(crate) const WITHHELD: &str = "a length above 0 outside a query";

/// Decodes the `value` of a `T` in a message of this type.
#[inline(always)]
pub(crate) fn decode_element<'a, T: TlvElement + Decode<'a>>(
    value: &'a [u8],
    message: Option<MessageType>,
    dialect: &Dialect,
) -> Result<T, ValueError> {
    let element = T::decode(value)?;
    element.facts().check(value, message, dialect).map(|()| element)
}
