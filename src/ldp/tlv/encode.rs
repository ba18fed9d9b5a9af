//! Writing TLVs into a message, and the trait that every TLV implements.

use super::header::write_tlv;
use super::traffic::TrafficSet;
use super::{AnyLabel, ServiceClass};
use crate::ldp::message::table::MessageKind;
use crate::ldp::{Dialect, MessageType, TlvBits, TlvType};
use crate::wire::*;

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

/// Anything that can be written as TLVs: a [`TlvElement`], a [`Tlv`](crate::ldp::Tlv), a
/// [`RawTlv`](crate::ldp::RawTlv), or an `Option`, an array or a slice of them. Sealed.
pub trait EncodeTlvs: WriteTlvs {
    /// Writes the TLVs with their headers, outside any message, in the default dialect, and returns
    /// the bytes written.
    ///
    /// # Errors
    /// If the format cannot hold them or `buffer` is too small; `buffer` is then unchanged.
    fn encode_tlvs<'b, B: Buffer + ?Sized>(
        &self,
        buffer: &'b mut B,
    ) -> Result<&'b [u8], BuildError> {
        self.encode_tlvs_with(buffer, Dialect::new())
    }

    /// As [`encode_tlvs`](Self::encode_tlvs), in `dialect`.
    ///
    /// # Errors
    /// If the format cannot hold them or `buffer` is too small; `buffer` is then unchanged.
    fn encode_tlvs_with<'b, B: Buffer + ?Sized>(
        &self,
        buffer: &'b mut B,
        dialect: Dialect,
    ) -> Result<&'b [u8], BuildError> {
        build(buffer, |out| self.write_tlvs(&mut TlvWriter::new(out, &dialect, None)))
    }
}

/// How an [`EncodeTlvs`] is written.
pub trait WriteTlvs {
    /// Writes each TLV to `out`.
    fn write_tlvs(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError>;
}

impl<T: TlvElement> EncodeTlvs for T {}

impl<T: TlvElement> WriteTlvs for T {
    #[inline(always)]
    fn write_tlvs(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
        let bits = default_bits(T::TYPE, self.bits(), out.message_type);
        out.put(T::type_in(out.dialect), bits, self.facts(), self)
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

macro_rules! collections {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        impl<T: EncodeTlvs, $($generics)*> EncodeTlvs for $type {}

        impl<T: EncodeTlvs, $($generics)*> WriteTlvs for $type {
            #[inline]
            fn write_tlvs(&self, out: &mut TlvWriter<'_, '_>) -> Result<(), BuildError> {
                self.iter().try_for_each(|tlvs| tlvs.write_tlvs(out))
            }
        }
    )*};
}

collections! {
    [] Option<T>;
    [] &[T];
    [const N: usize] [T; N];
    [const N: usize] &[T; N];
}

#[cfg(feature = "alloc")]
collections! {
    [] alloc::vec::Vec<T>;
    [] &alloc::vec::Vec<T>;
}

/// What a TLV says that bears on the rest of its message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Facts {
    /// It has an empty hop or label, which only the query messages allow.
    pub(crate) withholds: bool,
    pub(crate) service_class: Option<ServiceClass>,
    pub(crate) traffic: Option<TrafficSet>,
}

impl Facts {
    pub(crate) const NONE: Self = Self { withholds: false, service_class: None, traffic: None };

    #[inline(always)]
    pub(crate) fn may_appear_in(self, message: Option<MessageType>, dialect: &Dialect) -> bool {
        use MessageKind::*;
        let is_query = |kind| {
            matches!(
                kind,
                Query
                    | QueryReply
                    | PartialQueryReply
                    | PathQuery
                    | PathQueryReply
                    | PartialPathQueryReply
            )
        };
        !self.withholds
            || message.and_then(|message| dialect.message_kind(message)).is_none_or(is_query)
    }
}

/// Writes one message's TLVs in a dialect, and checks that they go together.
#[derive(Debug)]
pub struct TlvWriter<'w, 'b> {
    pub(crate) out: &'w mut Writer<'b>,
    pub(crate) dialect: &'w Dialect,
    message_type: Option<MessageType>,
    /// While set, only TLVs that can take the place of this type are written, with these bits.
    place: Option<(TlvType, Option<TlvBits>)>,
    facts: Facts,
    /// What was received is passed on unjudged, or it could not encode to the bytes it came from.
    has_received: bool,
    in_received: bool,
}

impl<'w, 'b> TlvWriter<'w, 'b> {
    #[inline(always)]
    pub(crate) fn new(
        out: &'w mut Writer<'b>,
        dialect: &'w Dialect,
        message_type: Option<MessageType>,
    ) -> Self {
        Self {
            out,
            dialect,
            message_type,
            place: None,
            facts: Facts::NONE,
            has_received: false,
            in_received: false,
        }
    }

    /// Writes one TLV, whose type is `None` if the dialect lacks it.
    #[inline(always)]
    pub(crate) fn put(
        &mut self,
        tlv_type: Option<TlvType>,
        mut bits: TlvBits,
        facts: Facts,
        value: impl Encode,
    ) -> Result<(), BuildError> {
        let rule = "a TLV whose number has two meanings needs the dialect that has it";
        let tlv_type = tlv_type.ok_or(BuildError::Forbidden { rule })?;
        if let Some((place, received_bits)) = self.place {
            if place != tlv_type && !(AnyLabel::has_type(place) && AnyLabel::has_type(tlv_type)) {
                return Ok(());
            }
            bits = received_bits.unwrap_or(bits);
        }
        let allowed = self.in_received || facts.may_appear_in(self.message_type, self.dialect);
        require(allowed, "only the query messages may withhold a hop or a label")?;
        self.facts.service_class = self.facts.service_class.or(facts.service_class);
        self.facts.traffic = self.facts.traffic.or(facts.traffic);
        write_tlv(self.out, tlv_type, bits, value)
    }

    /// Runs `write`, which is not inlined, on a copy of this writer; see [`cold`].
    #[inline(always)]
    pub(crate) fn detached<T>(&mut self, write: impl FnOnce(&mut TlvWriter<'_, '_>) -> T) -> T {
        let Self { out, dialect, message_type, place, facts, has_received, in_received } = self;
        out.detached(
            #[inline(always)]
            |out| {
                let dialect = &{ **dialect };
                let (message_type, place, in_received) = (*message_type, *place, *in_received);
                let mut copy = TlvWriter {
                    out,
                    dialect,
                    message_type,
                    place,
                    facts: *facts,
                    has_received: *has_received,
                    in_received,
                };
                let written = write(&mut copy);
                (*facts, *has_received) = (copy.facts, copy.has_received);
                written
            },
        )
    }

    /// Copies parameters that were received.
    pub(crate) fn put_received(&mut self, bytes: &[u8]) {
        self.has_received |= !bytes.is_empty();
        self.out.put_bytes(bytes);
    }

    /// Writes a TLV that was received.
    pub(crate) fn as_received(&mut self, tlv: &impl WriteTlvs) -> Result<(), BuildError> {
        (self.has_received, self.in_received) = (true, true);
        let written = tlv.write_tlvs(self);
        self.in_received = false;
        written
    }

    /// Writes those of `tlvs` that can take the place of a `tlv_type`, and says whether any could.
    pub(crate) fn in_place_of(
        &mut self,
        tlv_type: TlvType,
        bits: Option<TlvBits>,
        tlvs: &dyn WriteTlvs,
    ) -> Result<bool, BuildError> {
        let start = self.out.position();
        self.place = Some((tlv_type, bits));
        tlvs.write_tlvs(self)?;
        self.place = None;
        Ok(self.out.position() != start)
    }

    #[inline(always)]
    pub(crate) fn finish(self) -> Result<(), BuildError> {
        let is_request = self.message_type == Some(MessageType::LABEL_REQUEST);
        match (self.facts.service_class, self.facts.traffic) {
            (Some(class), traffic) if !self.has_received && (is_request || traffic.is_some()) => {
                traffic.unwrap_or_default().check_against(class)
            }
            _ => Ok(()),
        }
    }
}
