//! How a receiver judges each TLV.

use super::receive::{Receiver, Verdict, refusal, supports};
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::tlv_type::{TlvHeader, TlvType};
use crate::ldp::frame::error::Error;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::table::{Message, MessageKind};
use crate::ldp::message::walk::{Judge, Mandatory, first_fault};
use crate::ldp::rules::capability::is_capability;
use crate::ldp::rules::errors::Rules;
use crate::ldp::rules::fec::{check_family, check_fec, is_plain};
use crate::ldp::rules::refusal::{Refusal, Refusals};
use crate::ldp::rules::table::Rule;
use crate::ldp::rules::{diffserv, query};
use crate::ldp::typed::table::TlvValue;
use crate::wire::{Cause, FirstOnly, ValueError, cold};

pub(super) struct Receiving<'r> {
    receiver: &'r Receiver<'r>,
    kind: MessageKind,
    rules: Rules,
}

impl<'a> Judge<'a> for Receiving<'_> {
    type Outcome = Verdict<'a>;

    #[inline(always)]
    fn accept(message: Message<'a>) -> Verdict<'a> {
        Verdict::Process(message)
    }

    #[cold]
    fn refuse(self, raw: &RawMessage<'a>, fields: &[Mandatory]) -> Verdict<'a> {
        refusal(raw, first_fault(raw, &mut Self::new(self.receiver, self.kind), fields))
    }

    #[inline]
    fn dialect(&self) -> &Dialect {
        &self.receiver.dialect
    }

    #[inline]
    fn counts(&self, tlv_type: TlvType) -> bool {
        self.receiver.tlvs.is_plain()
            || supports(
                &self.receiver.tlvs,
                &self.receiver.owners,
                (TlvHeader(tlv_type.0), &[]),
                self.dialect().tlvs.kind(tlv_type),
            )
    }

    fn takes_as_label(&self, tlv: Framed<'_>) -> bool {
        supports(&self.receiver.tlvs, &self.receiver.owners, tlv, None)
    }

    #[inline(always)]
    fn judge(
        &mut self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        value: Result<&TlvValue<'a>, &ValueError>,
    ) -> Result<(), Error> {
        match value {
            Ok(value)
                if self.receiver.tlvs.is_plain()
                    && !matches!(value, TlvValue::Unknown(_) | TlvValue::Private(_)) =>
            {
                self.inspect(raw, tlv, value)
            }
            _ => cold(&value.copied().map_err(|error| *error), |value| {
                self.judge_by_lists(raw, tlv, value.as_ref())
            }),
        }
    }
}

impl<'r> Receiving<'r> {
    #[inline(always)]
    pub(super) fn new(receiver: &'r Receiver<'r>, kind: MessageKind) -> Self {
        Self { receiver, kind, rules: Rules::default() }
    }

    #[inline(never)]
    fn judge_by_lists<'a>(
        &self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        value: Result<&TlvValue<'a>, &ValueError>,
    ) -> Result<(), Error> {
        let Self { receiver, kind, ref rules } = *self;
        let row = receiver.dialect.tlvs.kind(tlv.0.tlv_type());
        let judged = match value {
            _ if !supports(&receiver.tlvs, &receiver.owners, tlv, row) => {
                receiver.unsupported(raw, kind, tlv, rules)
            }
            Ok(value) => return self.inspect(raw, tlv, value),
            Err(_) if rules.ignored.excuses(raw, tlv, &receiver.dialect.tlvs) => Ok(()),
            Err(error) => match diffserv::count(kind, tlv) {
                Ok(()) => return Err(raw.malformed(tlv, &receiver.dialect, *error)),
                refusal => refusal,
            },
        };
        judged.map_err(|refusal| receiver.error(raw, tlv, refusal))
    }

    /// Most TLVs have no rule of their own.
    #[inline(always)]
    fn inspect<'a>(
        &self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        value: &TlvValue<'_>,
    ) -> Result<(), Error> {
        let receiver = self.receiver;
        match value {
            TlvValue::Fec(fec)
                if receiver.fecs.is_plain()
                    && receiver.families.is_plain()
                    && fec.lone().is_some_and(is_plain) =>
            {
                Ok(())
            }
            TlvValue::GenericLabel(_) if self.rules.labels.admits_plain() => Ok(()),
            TlvValue::HopCount(hops) if !query::may_be_spent(self.kind, *hops) => Ok(()),
            TlvValue::PwStatus(_) | TlvValue::HelloParameters(_) | TlvValue::Status(_) => Ok(()),
            _ => cold(value, |value| self.inspect_any(raw, tlv, value)),
        }
    }

    #[inline(never)]
    fn inspect_any<'a>(
        &self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        value: &TlvValue<'_>,
    ) -> Result<(), Error> {
        let Self { receiver, kind, ref rules } = *self;
        let judged = receiver.supported(raw, kind, (tlv, value), rules, &mut FirstOnly);
        judged.map_err(|refusal| receiver.error(raw, tlv, refusal))
    }
}

/// What `receive` and the rule check share.
impl Receiver<'_> {
    /// Judges a TLV of `raw` that the stack supports, and that has decoded to `value`.
    #[inline(always)]
    pub(super) fn supported(
        &self,
        raw: &RawMessage<'_>,
        kind: MessageKind,
        (tlv, value): (Framed<'_>, &TlvValue<'_>),
        rules: &Rules,
        out: &mut impl Refusals,
    ) -> Result<(), Refusal> {
        match value {
            TlvValue::AddressList(list) => check_family(list.family(), false, &self.families),
            TlvValue::Fec(fec) => check_fec(fec, &self.fecs, &self.families),
            _ => rules.check(raw, kind, tlv, value, out),
        }
    }

    /// Judges a TLV of `raw` that the stack does not support.
    pub(super) fn unsupported(
        &self,
        raw: &RawMessage<'_>,
        kind: MessageKind,
        tlv: Framed<'_>,
        rules: &Rules,
    ) -> Result<(), Refusal> {
        // The other rules to ignore a TLV bind only a stack that knows it.
        if tlv.0.bits().u() || (kind == MessageKind::Capability && rules.ignored.includes(raw, tlv))
        {
            return Ok(());
        }
        let is_capability = is_capability(kind, tlv, &self.dialect) && self.supports_capabilities();
        let rule = if is_capability { Rule::UNSUPPORTED_CAPABILITY } else { Rule::UNKNOWN_TLV };
        Err((rule, Cause::UnknownType { found: tlv.0.tlv_type().0.into() }))
    }

    #[cold]
    pub(super) fn error<'a>(
        &self,
        raw: &RawMessage<'a>,
        tlv: Framed<'a>,
        (rule, cause): Refusal,
    ) -> Error {
        raw.placed(tlv).error(&self.dialect, rule.status(), cause)
    }
}
