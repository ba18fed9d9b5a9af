//! Writing TLVs into a message.

use super::element::{Facts, TlvElement, default_bits};
use crate::ldp::code::dialect::{Dialect, TlvDialect};
use crate::ldp::code::identifier::MessageId;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::code::tlv_type::{TlvBits, TlvType};
use crate::ldp::frame::tlv::{RawTlv, write_tlv};
use crate::ldp::tlv::AnyLabel;
use crate::wire::{
    Buffer, BuildError, Encode, Protocol, WriteElements, Writer, build, cold, require,
};

/// Anything that can be written as TLVs: a [`TlvElement`], a [`Tlv`](crate::ldp::Tlv), a
/// [`RawTlv`], which is copied as it came, a [`Label`](crate::Label), which is written as a
/// generic one, a reference to an `Owned` one, or an `Option`, a pair, an array or a slice of them. Sealed.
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
        build(buffer, |out| TlvWriter::run(out, &dialect, None, |tlvs| self.write_elements(tlvs)))
    }

    /// One TLV with `length` in its header, whatever its true length, to test a receiver.
    fn with_wrong_tlv_length(self, length: u16) -> impl EncodeTlvs
    where
        Self: Sized,
    {
        WrongLength(self, length)
    }
}

impl<T: WriteTlvs> EncodeTlvs for T {}

/// What seals an [`EncodeTlvs`]. cargo-semver-checks takes a change of its name for a break.
pub trait WriteTlvs: WriteElements<Ldp> {}

impl<T: WriteElements<Ldp>> WriteTlvs for T {}

struct WrongLength<T>(T, u16);

impl<T: EncodeTlvs> WriteElements<Ldp> for WrongLength<T> {
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        let start = out.out.position();
        out.put(&self.0)?;
        if out.out.position() != start {
            out.out.patch(start + 2, &self.1.to_be_bytes());
        }
        Ok(())
    }
}

impl<T: TlvElement> WriteElements<Ldp> for T {
    #[inline(always)]
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        let bits = default_bits(T::TYPE, self.bits(), out.message_type);
        out.put_tlv(T::type_in(out.dialect), bits, self.facts(), self)
    }
}

impl WriteElements<Ldp> for RawTlv<'_> {
    #[inline]
    fn write_elements(&self, out: &mut TlvWriter<'_>) -> Result<(), BuildError> {
        out.state.has_received = true;
        out.put_tlv(Some(self.tlv_type()), self.bits(), Facts::NONE, self.value())
    }
}

/// LDP, to the code that it shares with RSVP.
#[derive(Debug)]
pub enum Ldp {}

impl Protocol for Ldp {
    type Raw<'a> = RawTlv<'a>;
    type Code = TlvType;
    type Header<'a> = MessageHeader;
    type Writer<'b> = TlvWriter<'b>;

    #[inline]
    fn code(tlv: &RawTlv<'_>) -> TlvType {
        tlv.tlv_type()
    }

    #[inline]
    fn write_in_place_of(
        received: &RawTlv<'_>,
        tlvs: &impl WriteElements<Self>,
        out: &mut TlvWriter<'_>,
    ) -> Result<bool, BuildError> {
        out.put_in_place_of(received.tlv_type(), None, tlvs)
    }
}

/// A message's header, but for its length.
#[derive(Debug, Clone, Copy)]
pub struct MessageHeader {
    pub(crate) message_type: MessageType,
    /// Whether the type is a constant, which the dialect may move, and not a number on the wire.
    pub(crate) is_constant: bool,
    pub(crate) u_bit: bool,
    pub(crate) id: MessageId,
}

impl MessageHeader {
    #[inline]
    pub(crate) const fn on_wire(message_type: MessageType, u_bit: bool, id: MessageId) -> Self {
        Self { message_type, is_constant: false, u_bit, id }
    }

    /// With the type that it has on the wire in `dialect`.
    #[inline(always)]
    pub(crate) fn in_dialect(self, dialect: &Dialect) -> Self {
        if !self.is_constant {
            return self;
        }
        Self::on_wire(dialect.message_type(self.message_type), self.u_bit, self.id)
    }
}

/// Writes one message's TLVs in a dialect, and checks that they go together.
#[derive(Debug)]
pub struct TlvWriter<'b> {
    out: Writer<'b>,
    pub(crate) dialect: &'b Dialect,
    message_type: Option<MessageType>,
    state: State,
}

#[derive(Debug, Clone, Copy)]
struct State {
    /// While set, only TLVs that can take the place of this type are written, with these bits.
    place: Option<(TlvType, Option<TlvBits>)>,
    facts: Facts,
    /// What was received is passed on unjudged, or it could not encode to the bytes it came from.
    has_received: bool,
    in_received: bool,
}

impl TlvWriter<'_> {
    /// Lets `write` write the TLVs of a message of this type, or of none.
    #[inline(always)]
    pub(crate) fn run(
        out: &mut Writer<'_>,
        dialect: &Dialect,
        message_type: Option<MessageType>,
        write: impl FnOnce(&mut TlvWriter<'_>) -> Result<(), BuildError>,
    ) -> Result<(), BuildError> {
        let state =
            State { place: None, facts: Facts::NONE, has_received: false, in_received: false };
        let mut tlvs = TlvWriter { out: out.reborrow(), dialect, message_type, state };
        write(&mut tlvs)?;
        tlvs.check_traffic()?;
        let end = tlvs.out.position();
        out.seek(end);
        Ok(())
    }

    /// Writes `tlvs`.
    #[inline(always)]
    pub(crate) fn put(
        &mut self,
        tlvs: &(impl WriteElements<Ldp> + ?Sized),
    ) -> Result<(), BuildError> {
        tlvs.write_elements(self)
    }

    /// Writes fields that are no TLV.
    #[inline]
    pub(crate) fn put_fields(&mut self, fields: impl Encode) -> Result<(), BuildError> {
        self.out.put(fields)
    }

    /// Writes one TLV, whose type is `None` if the dialect lacks it.
    #[inline(always)]
    pub(crate) fn put_tlv(
        &mut self,
        tlv_type: Option<TlvType>,
        mut bits: TlvBits,
        facts: Facts,
        value: impl Encode,
    ) -> Result<(), BuildError> {
        let rule = "a TLV whose number has two meanings needs the dialect that has it";
        let tlv_type = tlv_type.ok_or(BuildError::Forbidden { rule })?;
        let state = &mut self.state;
        if let Some((place, received_bits)) = state.place {
            let is_label = |tlv_type| AnyLabel::has_type_in(tlv_type, &self.dialect.tlvs);
            if place != tlv_type && !(is_label(tlv_type) && is_label(place)) {
                return Ok(());
            }
            bits = received_bits.unwrap_or(bits);
        }
        let allowed = state.in_received || facts.may_appear_in(self.message_type, self.dialect);
        require(allowed, "only the query messages may withhold a hop or a label")?;
        state.facts.service_class = state.facts.service_class.or(facts.service_class);
        state.facts.traffic = state.facts.traffic.or(facts.traffic);
        write_tlv(&mut self.out, tlv_type, bits, value)
    }

    /// Copies parameters that were received.
    #[inline]
    pub(crate) fn put_received(&mut self, bytes: &[u8]) {
        self.state.has_received |= !bytes.is_empty();
        self.out.put_bytes(bytes);
    }

    /// Notes that other TLVs of the message were received, so that these are not all of it.
    #[cfg(feature = "alloc")]
    pub(crate) const fn follow_received(&mut self) {
        self.state.has_received = true;
    }

    /// Whether TLVs that were received in `dialect` can be [copied](Self::put_received).
    #[inline]
    pub(crate) fn copies_from(&self, dialect: &TlvDialect) -> bool {
        self.out.copies_received() && self.state.place.is_none() && self.dialect.tlvs == *dialect
    }

    /// Writes a TLV that was received, from its fields.
    pub(crate) fn rebuild(&mut self, tlv: &impl WriteElements<Ldp>) -> Result<(), BuildError> {
        (self.state.has_received, self.state.in_received) = (true, true);
        let written = tlv.write_elements(self);
        self.state.in_received = false;
        written
    }

    /// Writes those of `tlvs` that can take the place of a `tlv_type`, and says whether any could.
    #[inline]
    pub(crate) fn put_in_place_of(
        &mut self,
        tlv_type: TlvType,
        bits: Option<TlvBits>,
        tlvs: &(impl WriteElements<Ldp> + ?Sized),
    ) -> Result<bool, BuildError> {
        let start = self.out.position();
        self.state.place = Some((tlv_type, bits));
        tlvs.write_elements(self)?;
        self.state.place = None;
        Ok(self.out.position() != start)
    }

    /// Writes a `value` of a kind that is rare where it stands; see [`cold`].
    #[inline(always)]
    pub(crate) fn cold<T: Copy>(
        &mut self,
        value: &T,
        write: impl FnOnce(&T, &mut TlvWriter<'_>) -> Result<(), BuildError>,
    ) -> Result<(), BuildError> {
        let mut copy = TlvWriter { out: self.out.reborrow(), dialect: &{ *self.dialect }, ..*self };
        cold(value, |value| write(value, &mut copy))?;
        let end = copy.out.position();
        self.state = copy.state;
        self.out.seek(end);
        Ok(())
    }

    #[inline]
    fn check_traffic(&self) -> Result<(), BuildError> {
        let State { facts, has_received, .. } = self.state;
        let is_request = self.message_type == Some(MessageType::LABEL_REQUEST);
        match (facts.service_class, facts.traffic) {
            (Some(class), traffic) if !has_received && (is_request || traffic.is_some()) => {
                traffic.unwrap_or_default().check_against(class)
            }
            _ => Ok(()),
        }
    }
}
