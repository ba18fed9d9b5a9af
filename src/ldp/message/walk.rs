//! The one walk over a message's TLVs. `decode` and `receive` differ only in their [`Judge`].

use super::ignored::Ignored;
use super::optional::Tlvs;
use super::table::Message;
use crate::ldp::code::dialect::{Dialect, TlvDialect};
use crate::ldp::code::status::StatusCode;
use crate::ldp::code::tlv_type::{TlvHeader, TlvType};
use crate::ldp::frame::error::Error;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::tlv::{Framed, split_tlv};
use crate::ldp::tlv::FtCork;
use crate::ldp::typed::element::default_bits;
use crate::ldp::typed::table::{TlvKind, TlvValue, TypedTlv};
use crate::wire::{Cause, MAX_MANDATORY, Place, ValueError, place_of};

/// Decides, as a [`Walk`] goes, what counts and what refuses the message.
pub trait Judge<'a> {
    /// What comes of a message.
    type Outcome;

    /// The outcome for a message that has been read.
    fn accept(message: Message<'a>) -> Self::Outcome;

    /// The outcome for `raw`, which has a fault or lacks one of its `fields`.
    fn refuse(self, raw: &RawMessage<'a>, fields: &[Mandatory]) -> Self::Outcome;

    /// The dialect to read in.
    fn dialect(&self) -> &Dialect;

    /// Whether a TLV of this type, which has a row, can be one of a message's fields.
    #[inline]
    fn counts(&self, _tlv_type: TlvType) -> bool {
        true
    }

    /// Whether `tlv`, which has no row, can be a message's label.
    fn takes_as_label(&self, tlv: Framed<'_>) -> bool;

    /// Looks at `tlv` of `raw`, which has decoded to `value`.
    fn judge(
        &mut self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        value: Result<&TlvValue<'a>, &ValueError>,
    ) -> Result<(), Error>;
}

/// The judge of `decode`, which refuses only what cannot be read.
pub(crate) struct Lenient<'d> {
    dialect: &'d Dialect,
    ignored: Ignored,
}

impl<'a> Judge<'a> for Lenient<'_> {
    type Outcome = Result<Message<'a>, Error>;

    #[inline(always)]
    fn accept(message: Message<'a>) -> Self::Outcome {
        Ok(message)
    }

    #[cold]
    fn refuse(mut self, raw: &RawMessage<'a>, fields: &[Mandatory]) -> Self::Outcome {
        Err(first_fault(raw, &mut self, fields))
    }

    #[inline]
    fn dialect(&self) -> &Dialect {
        self.dialect
    }

    /// With U set, a receiver that does not know it passes over it, and misses the label.
    fn takes_as_label(&self, (header, _): Framed<'_>) -> bool {
        !header.bits().u()
    }

    #[inline(always)]
    fn judge(
        &mut self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        value: Result<&TlvValue<'a>, &ValueError>,
    ) -> Result<(), Error> {
        match value {
            Ok(_) => Ok(()),
            Err(error) => self.judge_malformed(raw, tlv, *error),
        }
    }
}

impl<'d> Lenient<'d> {
    #[inline(always)]
    pub(crate) fn new(dialect: &'d Dialect) -> Self {
        Self { dialect, ignored: Ignored::default() }
    }

    #[cold]
    #[inline(never)]
    fn judge_malformed<'a>(
        &self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        error: ValueError,
    ) -> Result<(), Error> {
        // Only its owner reads a private TLV with U set (RFC 5036, section 3.6.1.1).
        let is_foreign = tlv.0.bits().u() && self.dialect.tlvs.kind(tlv.0.tlv_type()).is_none();
        if is_foreign || self.ignored.excuses(raw, tlv, &self.dialect.tlvs) {
            return Ok(());
        }
        Err(raw.malformed(tlv, self.dialect, error))
    }
}

/// A TLV that is a message's field.
#[derive(Debug)]
pub struct Mandatory {
    name: &'static str,
    pub(crate) has_type: fn(TlvType, &TlvDialect) -> bool,
    pub(crate) may_be_untyped: bool,
}

impl Mandatory {
    pub(crate) const fn of<'a, T: TypedTlv<'a>>() -> Self {
        Self { name: T::NAME, has_type: T::has_own_type, may_be_untyped: T::MAY_BE_UNTYPED }
    }
}

/// Goes through a message's TLVs, decodes each, and shows it to the judge.
///
/// A typed message has it [find](Self::find) each of its fields, [judge](Self::judge_others) the other
/// TLVs, and then [decode](Self::decode) the fields: last, so that they go straight into the message.
/// A walk only fails, and [`first_fault`] says why.
pub(crate) struct Walk<'a, 'w, J> {
    raw: &'w RawMessage<'a>,
    judge: &'w mut J,
    /// What follows the fields so far, if they came first and in order.
    rest: Option<&'a [u8]>,
    has_default_bits: bool,
}

impl<'a, 'w, J: Judge<'a>> Walk<'a, 'w, J> {
    #[inline(always)]
    pub(crate) fn new(raw: &'w RawMessage<'a>, judge: &'w mut J) -> Self {
        Self { raw, judge, rest: Some(raw.parameters()), has_default_bits: true }
    }

    /// The next field: the first `T` that counts.
    #[inline(always)]
    pub(crate) fn find<T: TypedTlv<'a>>(&mut self) -> Option<Framed<'a>> {
        match split_tlv(self.rest.take().unwrap_or_default()) {
            Ok((rest, tlv)) if is_field(T::has_own_type, tlv.0, self.judge) => {
                self.rest = Some(rest);
                Some(tlv)
            }
            _ => Some(first(self.raw, self.judge, &const { Mandatory::of::<T>() })?.0),
        }
    }

    /// Judges what follows the fields or, if they are out of order, all TLVs.
    #[inline(always)]
    pub(crate) fn judge_others(&mut self) -> Option<()> {
        match self.rest.unwrap_or(self.raw.parameters()) {
            [] => Some(()),
            tlvs => judge_all(self.raw, self.judge, tlvs).ok(),
        }
    }

    /// Decodes a field, and judges it unless that has been done.
    #[inline(always)]
    pub(crate) fn decode<T: TypedTlv<'a>>(
        &mut self,
        tlv @ (header, value): Framed<'a>,
    ) -> Option<T> {
        let (field, message) =
            (T::read(header.tlv_type(), value).ok()?, Some(self.raw.message_type()));
        let (bits, facts) = field.bits_and_facts();
        facts.check(value, message, self.judge.dialect()).ok()?;
        if self.rest.is_some() {
            self.judge.judge(self.raw, tlv, Ok(&field.into())).ok()?;
        }
        self.has_default_bits &= header.bits() == default_bits(header.tlv_type(), bits, message);
        Some(field)
    }

    /// All TLVs but the `fields`. They keep the layout, unless it is the one that builders write.
    #[inline(always)]
    pub(crate) fn optional(self, fields: &[Mandatory]) -> Tlvs<'a> {
        let (bytes, places) = match self.rest {
            Some(rest) if self.has_default_bits => (rest, [0; MAX_MANDATORY]),
            _ => (self.raw.parameters(), places(self.raw, self.judge, fields)),
        };
        Tlvs::received(bytes, self.judge.dialect().tlvs, places)
    }
}

/// The first fault of `raw` in wire order, or else the first of its `fields` that it lacks.
#[cold]
#[inline(never)]
pub(crate) fn first_fault<'a>(
    raw: &RawMessage<'a>,
    judge: &mut impl Judge<'a>,
    fields: &[Mandatory],
) -> Error {
    judge_all(raw, judge, raw.parameters()).err().unwrap_or_else(|| {
        let element = first_missing(raw, judge, fields).unwrap_or("a TLV");
        raw.error(StatusCode::MISSING_MESSAGE_PARAMETERS, Cause::Missing { element })
    })
}

/// The name of the first of its `fields` that `raw` lacks.
#[inline(always)]
pub(crate) fn first_missing<'a>(
    raw: &RawMessage<'a>,
    judge: &impl Judge<'a>,
    fields: &[Mandatory],
) -> Option<&'static str> {
    fields.iter().find(|field| first(raw, judge, field).is_none()).map(|field| field.name)
}

/// Decodes and judges `tlvs`, which run to the end of `raw`.
#[inline(never)]
pub(crate) fn judge_all<'a>(
    raw: &RawMessage<'a>,
    judge: &mut impl Judge<'a>,
    mut tlvs: &'a [u8],
) -> Result<(), Error> {
    let mut slot = TlvValue::FtCork(FtCork::new());
    while !tlvs.is_empty() {
        let tlv;
        (tlvs, tlv) = raw.split_tlv(tlvs)?;
        let decoded = slot.decode(tlv, Some(raw.message_type()), judge.dialect());
        judge.judge(raw, tlv, decoded.as_ref().map(|()| &slot))?;
    }
    Ok(())
}

#[inline(always)]
fn is_field<'a>(
    has_type: impl Fn(TlvType, &TlvDialect) -> bool,
    header: TlvHeader,
    judge: &impl Judge<'a>,
) -> bool {
    has_type(header.tlv_type(), &judge.dialect().tlvs) && judge.counts(header.tlv_type())
}

/// The first TLV of `raw` that is `field`, or else one that stands in for it, and its place.
#[cold]
#[inline(never)]
fn first<'a>(
    raw: &RawMessage<'a>,
    judge: &impl Judge<'a>,
    field: &Mandatory,
) -> Option<(Framed<'a>, Place)> {
    let (mut tlvs, mut follows_fec) = (raw.parameters(), false);
    let (mut upstream, mut untyped) = (None, None);
    while let Ok((rest, tlv)) = split_tlv(tlvs) {
        if is_field(field.has_type, tlv.0, judge) {
            return Some((tlv, place_of(tlvs)));
        }
        let tlv_type = tlv.0.tlv_type();
        if field.may_be_untyped {
            let here = Some((tlv, place_of(tlvs)));
            match judge.dialect().tlvs.kind(tlv_type) {
                // RFC 6389, section 4.1.
                Some(TlvKind::UpstreamAssignedLabel) if judge.counts(tlv_type) => {
                    upstream = upstream.or(here)
                }
                None if follows_fec && judge.takes_as_label(tlv) => untyped = untyped.or(here),
                _ => {}
            }
        }
        (tlvs, follows_fec) = (rest, tlv_type == TlvType::FEC);
    }
    upstream.or(untyped)
}

#[cold]
#[inline(never)]
fn places<'a>(
    raw: &RawMessage<'a>,
    judge: &impl Judge<'a>,
    fields: &[Mandatory],
) -> [Place; MAX_MANDATORY] {
    let place = |index| Some(first(raw, judge, fields.get(index)?)?.1);
    core::array::from_fn(|index: usize| place(index).unwrap_or(0))
}
