//! The rule check: every rule that a PDU or a message breaks.

use core::iter::FusedIterator;

use super::receive::Receiver;
use super::violation::Violation;
use crate::ldp::code::dialect::Dialect;
use crate::ldp::code::identifier::LdpId;
use crate::ldp::code::message_type::MessageType;
use crate::ldp::frame::error::Error;
use crate::ldp::frame::message::RawMessage;
use crate::ldp::frame::pdu::Pdu;
use crate::ldp::frame::tlv::Framed;
use crate::ldp::message::walk::{Lenient, first_missing};
use crate::ldp::rules::context::Context;
use crate::ldp::rules::errors::Rules;
use crate::ldp::rules::refusal::Broken;
use crate::ldp::rules::table::Rule;
use crate::ldp::rules::{diffserv, malformed, warnings};
use crate::ldp::tlv::FtCork;
use crate::ldp::typed::table::TlvValue;
use crate::wire::Cause;
use crate::wire::rule::Refusals;

impl<'a> Pdu<'a> {
    /// Every rule that its messages break, in the default dialect: errors, warnings and notes.
    ///
    /// ```
    /// use mpls_wire::Prefix;
    /// use mpls_wire::ldp::{fec::FecElement, tlv::Fec};
    /// use mpls_wire::ldp::{LdpId, Pdu, PduBuilder, Rule, message::LabelWithdraw};
    ///
    /// let prefixes: [Prefix; 2] = ["198.51.100.0/24".parse()?, "203.0.113.0/24".parse()?];
    /// let (elements, mut buffer) = (prefixes.map(FecElement::from), [0; 64]);
    /// let mut pdu = PduBuilder::new(&mut buffer, LdpId::new([192, 0, 2, 1], 0));
    /// pdu.push(&LabelWithdraw::new(7, Fec::new(&elements)?))?;
    ///
    /// let broken = Pdu::parse(pdu.finish())?.violations().map(|violation| violation.rule());
    /// assert!(broken.eq([Rule::FEC_ONE_ELEMENT]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// A message gives those of each TLV in wire order, a rule once for each TLV that breaks it, and
    /// then its own. A wrong length hides what follows it.
    #[inline]
    pub fn violations(&self) -> impl Iterator<Item = Violation> + Clone + use<'a> {
        self.violations_with(Dialect::new())
    }

    /// As [`violations`](Self::violations), in `dialect`.
    #[inline]
    pub fn violations_with(
        &self,
        dialect: Dialect,
    ) -> impl Iterator<Item = Violation> + Clone + use<'a> {
        let sender = Some(self.ldp_id());
        self.messages().flat_map(move |framed| {
            let broken = framed.ok().map(|message| Violations::new(message, dialect, sender));
            broken.into_iter().flatten().chain(framed.err().map(Violation::in_framing))
        })
    }
}

impl<'a> RawMessage<'a> {
    /// As [`Pdu::violations`], but for the few rules that need the PDU's LDP identifier.
    #[inline]
    pub fn violations(&self) -> impl Iterator<Item = Violation> + Clone + use<'a> {
        self.violations_with(Dialect::new())
    }

    /// As [`violations`](Self::violations), in `dialect`.
    #[inline]
    pub fn violations_with(
        &self,
        dialect: Dialect,
    ) -> impl Iterator<Item = Violation> + Clone + use<'a> {
        Violations::new(*self, dialect, None)
    }
}

/// Tries one TLV at a time, and then the message.
#[derive(Debug, Clone)]
pub(crate) struct Violations<'a> {
    raw: RawMessage<'a>,
    dialect: Dialect,
    /// There is none for a message that has no row.
    context: Option<Context<'a>>,
    rules: Rules,
    /// The TLVs that are still to be tried; `None` once the message itself has been.
    rest: Option<&'a [u8]>,
    /// What was tried last, if that is a TLV, and what is left to tell of it.
    tlv: Option<Framed<'a>>,
    broken: Broken,
    /// Why it could not be read, which is told first.
    unread: Option<(Rule, Error)>,
}

impl<'a> Violations<'a> {
    #[inline]
    pub(crate) fn new(raw: RawMessage<'a>, dialect: Dialect, sender: Option<LdpId>) -> Self {
        let rest = (!warnings::is_sound_mapping(&raw)).then(|| raw.parameters());
        let kind = rest.and_then(|_| dialect.message_kind(raw.message_type()));
        let dialect = *dialect.within(Some(raw.message_type()));
        let context = kind.map(|kind| Context::new(raw, kind, dialect, sender));
        let rules = Rules::default();
        Self { raw, dialect, context, rules, rest, tlv: None, broken: Broken::NONE, unread: None }
    }

    /// Tries the first of `tlvs`, or the message if there is none.
    #[inline]
    fn advance(&mut self, tlvs: &'a [u8]) {
        let Self { raw, rules, broken, .. } = self;
        self.tlv = None;
        let Some(context) = &mut self.context else { return untyped(raw, broken) };
        if tlvs.is_empty() {
            return whole(context, broken);
        }
        match raw.split_tlv(tlvs) {
            Ok((rest, tlv)) => {
                (self.rest, self.tlv) = (Some(rest), Some(tlv));
                self.unread = one_tlv(context, rules, tlv, broken);
            }
            Err(error) => self.unread = Some((Rule::TLV_LENGTH, error)),
        }
    }

    fn is_answered(&self, rule: Rule) -> bool {
        match rule {
            Rule::UNKNOWN_MESSAGE => !self.raw.u_bit(),
            _ => self.raw.message_type() != MessageType::HELLO,
        }
    }

    #[cold]
    fn violation(&self, rule: Rule, cause: Option<Cause>) -> Violation {
        let (status, any_cause) = (rule.status(), cause.unwrap_or(Cause::Missing { element: "" }));
        let error = match self.tlv {
            Some(tlv) => self.raw.placed(tlv).error(&self.dialect, status, any_cause),
            None => self.raw.error(status, any_cause),
        };
        match cause {
            Some(_) => Violation::refusal(rule, error, self.is_answered(rule)),
            None => Violation::at(rule, error, self.is_answered(rule)),
        }
    }
}

impl Iterator for Violations<'_> {
    type Item = Violation;

    #[inline]
    fn next(&mut self) -> Option<Violation> {
        loop {
            if let Some((rule, error)) = self.unread.take() {
                return Some(Violation::refusal(rule, error, self.is_answered(rule)));
            }
            if let Some((rule, cause)) = self.broken.pop() {
                return Some(self.violation(rule, cause));
            }
            let tlvs = self.rest.take()?;
            self.advance(tlvs);
        }
    }
}

impl FusedIterator for Violations<'_> {}

/// Tries `tlv`, and returns its fault if that is why it does not decode.
#[inline]
fn one_tlv<'a>(
    message: &mut Context<'a>,
    rules: &Rules,
    tlv: Framed<'a>,
    out: &mut Broken,
) -> Option<(Rule, Error)> {
    let Context { raw, kind, dialect, .. } = &*message;
    let receiver = Receiver::new().with_dialect(*dialect);
    let mut value = TlvValue::FtCork(FtCork::new());
    let decoded = value.decode(tlv, Some(raw.message_type()), dialect);
    let row = dialect.tlvs.kind(tlv.0.tlv_type());
    let mut unread = None;
    match (row, decoded) {
        (None, _) => {
            let judged = receiver.unsupported(raw, *kind, tlv, rules);
            _ = out.take(judged);
            // Only a private TLV can fail to decode without a row.
            out.require(Rule::PRIVATE_OWNER, decoded.is_ok());
            // The warning for a repeated capability says that it is unknown.
            let is_told =
                message.unknown_repeat.is_some_and(|(it, _)| it.tlv_type() == tlv.0.tlv_type());
            out.require(Rule::UNKNOWN_TLV, judged.is_err() || decoded.is_err() || is_told);
        }
        (Some(_), Ok(())) => {
            let judged = receiver.supported(raw, *kind, (tlv, &value), rules, out);
            _ = out.take(judged);
            warnings::of_value(message, tlv, &value, out);
        }
        (Some(row), Err(_)) if rules.ignored.excuses(raw, tlv, &dialect.tlvs) => {
            out.insert(malformed::ignored(row));
        }
        (Some(row), Err(fault)) => match diffserv::count(*kind, tlv) {
            Ok(()) => {
                let error = raw.malformed(tlv, dialect, fault);
                unread = Some((malformed::in_value(row, tlv.1, fault, error.status()), error));
            }
            Err(refusal) => out.refuse(refusal),
        },
    }
    warnings::of_header(message, row, tlv, out);
    if let Some(row) = row {
        message.seen.insert(row);
    }
    unread
}

#[inline]
fn whole(message: &Context<'_>, out: &mut Broken) {
    let Context { raw, kind, dialect, .. } = message;
    let missing = first_missing(raw, &Lenient::new(dialect), kind.fields());
    if let Some(element) = missing {
        out.refuse((Rule::TLV_MISSING, Cause::Missing { element }));
    }
    warnings::of_message(message, missing.is_none(), out);
}

/// Tries a message that has no row.
#[inline]
fn untyped(raw: &RawMessage<'_>, out: &mut Broken) {
    out.refuse((Rule::UNKNOWN_MESSAGE, Cause::UnknownType { found: raw.message_type().0.into() }));
    let is_private = raw.message_type().private_name().is_some();
    out.require(Rule::PRIVATE_OWNER, !is_private || raw.owner().is_some());
}
