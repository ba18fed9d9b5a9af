//! Finding a typed message's mandatory TLVs, and checking all of its others.

use core::fmt;

use super::optional::{MAX_MANDATORY, Tlvs};
use super::raw::HEADER_LEN;
use super::table::MessageKind;
use crate::ldp::dialect::TlvDialect;
use crate::ldp::tlv::header::split_tlv;
use crate::ldp::tlv::private::private_name;
use crate::ldp::tlv::table::is_valid_anywhere;
use crate::ldp::{Dialect, EncodeMessage, Error, RawMessage, RawTlv, StatusCode, TypedTlv};
use crate::wire::*;

newtype! {
    /// The 15-bit type of a message, without its U bit.
    ///
    /// The constants and names are those of the default dialect; see
    /// [`Dialect::message_type`] for the others.
    pub struct MessageType(u16)
}

impl MessageType {
    /// The largest type that 15 bits hold.
    pub(crate) const MAX: u16 = 0x7FFF;

    /// Its name, if this crate knows one.
    pub fn name(self) -> Option<&'static str> {
        MessageKind::of(self).map(MessageKind::name).or(self.private_name())
    }

    pub(crate) const fn private_name(self) -> Option<&'static str> {
        private_name(self.0)
    }
}

impl fmt::Display for MessageType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#06x}", self.0)
    }
}

/// One of the messages in [`ldp::message`](crate::ldp::message) that has a type of its own. Sealed.
pub trait TypedMessage<'a>: EncodeMessage + DecodeMessage<'a> {
    /// Its type in the default dialect.
    const TYPE: MessageType;
}

/// How a [`TypedMessage`] is read.
pub trait DecodeMessage<'a>: Sized {
    /// Reads a message of its type.
    fn decode(raw: &RawMessage<'a>, dialect: &Dialect) -> Result<Self, Error>;
}

/// Says whether a TLV counts or is passed over, or why its message is refused.
pub(crate) type Judge<'j> = &'j dyn Fn(&RawTlv<'_>) -> Result<bool, Error>;

/// A message in the usual layout: its mandatory TLVs first, in order, with their default bits.
///
/// Anything else, right or wrong, gives `None` and is left to [`AnyLayout`].
pub(crate) struct UsualLayout<'a, 'd> {
    rest: &'a [u8],
    dialect: &'d Dialect,
    message_type: MessageType,
}

impl<'a, 'd> UsualLayout<'a, 'd> {
    #[inline(always)]
    pub(crate) fn new(
        raw: &RawMessage<'a>,
        message_type: MessageType,
        dialect: &'d Dialect,
    ) -> Self {
        Self { rest: raw.parameters(), dialect, message_type }
    }

    #[inline(always)]
    pub(crate) fn mandatory<T: TypedTlv<'a>>(&mut self) -> Option<T> {
        let (rest, (header, value)) = split_tlv(self.rest).ok()?;
        let tlv = T::read(header.tlv_type(), value, &self.dialect.tlvs)?.ok()?;
        self.rest = rest;
        let is_usual = header.bits() == tlv.default_bits(self.message_type);
        (is_usual && !tlv.withholds()).then_some(tlv)
    }

    #[inline(always)]
    pub(crate) fn optional(self) -> Option<Tlvs<'a>> {
        Self::optional_in(self.rest, self.dialect)
    }

    /// The TLVs that follow the mandatory ones.
    #[inline(always)]
    pub(crate) fn optional_in(bytes: &'a [u8], dialect: &Dialect) -> Option<Tlvs<'a>> {
        if bytes.is_empty() {
            return Some(Tlvs::default());
        }
        cold(&dialect.tlvs, |dialect| are_valid(bytes, dialect)).then_some(Tlvs::received(
            bytes,
            dialect,
            [0; MAX_MANDATORY],
        ))
    }
}

/// Whether `tlvs` would be valid in any message.
#[inline(never)]
fn are_valid(mut tlvs: &[u8], dialect: &TlvDialect) -> bool {
    while let Ok((rest, (header, value))) = split_tlv(tlvs) {
        if !is_valid_anywhere(header.tlv_type(), value, dialect) {
            return false;
        }
        tlvs = rest;
    }
    tlvs.is_empty()
}

/// A message whose TLVs have all been judged, with its mandatory ones anywhere among them.
pub(crate) struct AnyLayout<'a, 'd> {
    raw: RawMessage<'a>,
    dialect: &'d Dialect,
    judge: Judge<'d>,
    /// How far from the message's end each mandatory TLV starts; 0 until it is found.
    places: [u16; MAX_MANDATORY],
}

impl<'a, 'd> AnyLayout<'a, 'd> {
    pub(crate) fn new(
        raw: &RawMessage<'a>,
        dialect: &'d Dialect,
        judge: Judge<'d>,
    ) -> Result<Self, Error> {
        raw.tlvs().try_for_each(|tlv| judge(&tlv?).map(drop))?;
        Ok(Self { raw: *raw, dialect, judge, places: [0; MAX_MANDATORY] })
    }

    /// The first TLV that is a `T` and counts.
    pub(crate) fn mandatory<T: TypedTlv<'a>>(&mut self) -> Result<T, Error> {
        for tlv in self.raw.tlvs().flatten() {
            if let Some(Ok(found)) = T::read(tlv.tlv_type(), tlv.value(), &self.dialect.tlvs)
                && self.claim(&tlv)
            {
                return Ok(found);
            }
        }
        Err(self
            .raw
            .error(StatusCode::MISSING_MESSAGE_PARAMETERS, Cause::Missing { element: T::NAME }))
    }

    fn claim(&mut self, tlv: &RawTlv<'_>) -> bool {
        let counts = (self.judge)(tlv) == Ok(true);
        if counts && let Some(free) = self.places.iter_mut().find(|place| **place == 0) {
            let end = self.raw.offset() + HEADER_LEN + self.raw.parameters().len();
            *free = (end - tlv.offset()).try_into().unwrap_or(0);
        }
        counts
    }

    pub(crate) fn optional(self) -> Tlvs<'a> {
        Tlvs::received(self.raw.parameters(), self.dialect, self.places)
    }
}

/// Counts every TLV, and refuses a malformed one.
pub(crate) fn judge_by_format(dialect: &Dialect) -> impl Fn(&RawTlv<'_>) -> Result<bool, Error> {
    |tlv| tlv.decode_in(dialect).map(|_| true)
}
