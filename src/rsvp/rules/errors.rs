//! Which errors an object that has decoded is tried for. `Receiver` and the rule check both run these.

use super::ipsec::IpsecKinds;
use super::label::LabelKinds;
use super::refusal::{Refusal, Refusals};
use super::{
    diffserv, exclusion, explicit_route, label, primary_route, style, traffic, user_error,
};
use crate::rsvp::code::error_code::ErrorCode;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::typed::table::ObjectValue;
use crate::wire::cold;

/// The rules, with what they remember of one message.
///
/// Those that search the message do so once: by what is kept here, or because the caller leaves
/// out the [repeats](crate::rsvp::message::ignored::Repeats).
#[derive(Debug, Clone, Copy)]
pub(crate) struct Rules {
    labels: LabelKinds,
    ipsec: IpsecKinds,
    has_seen_traffic: bool,
    has_seen_exclusions: bool,
    has_sought_user_error: bool,
    has_sought_protection: bool,
}

impl Rules {
    pub(crate) const NEW: Self = Self {
        labels: LabelKinds::NONE,
        ipsec: IpsecKinds::NONE,
        has_seen_traffic: false,
        has_seen_exclusions: false,
        has_sought_user_error: false,
        has_sought_protection: false,
    };

    /// Whether a rule that is broken within a flow has the whole message refused.
    pub(crate) const fn refuses_all_flows(self) -> bool {
        self.labels.are_mixed() || self.ipsec.are_mixed()
    }

    /// Judges an object of `raw`, which has decoded to `value`.
    #[inline(always)]
    pub(crate) fn check<'a>(
        &mut self,
        raw: &RawMessage<'a>,
        framed: Framed<'a>,
        value: &ObjectValue<'a>,
        knows_user_errors: impl FnOnce() -> bool,
        out: &mut impl Refusals,
    ) -> Result<(), Refusal> {
        let is_path = || raw.message_type() == MessageType::PATH;
        match value {
            ObjectValue::Style(it) if !it.style.is_defined() => {
                style::unknown(raw, framed, it.style)
            }
            ObjectValue::Label(it) => self.labels.check(raw, framed, it),
            ObjectValue::ExplicitRoute(_) if !explicit_route::is_usual(framed.1) && is_path() => {
                explicit_route::check(raw, framed, out)
            }
            ObjectValue::ExcludeRoute(it) if !self.has_seen_exclusions && is_path() => {
                self.has_seen_exclusions = true;
                exclusion::check(raw, framed, it)
            }
            ObjectValue::LabelSet(it) if is_path() => label::check_set(raw, framed, it),
            ObjectValue::DiffServ(it) if is_path() => diffserv::check(raw, framed, it, out),
            ObjectValue::ClassType(it) if is_path() => {
                diffserv::check_class_type(raw, framed, *it, out)
            }
            ObjectValue::PrimaryPathRoute(_) if is_path() => {
                let has_sought = core::mem::replace(&mut self.has_sought_protection, true);
                primary_route::check(raw, framed, has_sought, out)
            }
            ObjectValue::Session(it) => self.ipsec.check_session(raw, framed, it),
            ObjectValue::FilterSpec(it) => self.ipsec.check_filter(raw, framed, it),
            ObjectValue::SenderTspec(it)
                if it.gmpls().is_some() && !self.has_seen_traffic && is_path() =>
            {
                self.has_seen_traffic = true;
                cold(&framed, |&framed| traffic::check(raw, framed))
            }
            ObjectValue::UserErrorSpec(_) => user_error::check_place(raw, framed),
            ObjectValue::ErrorSpec(it)
                if it.error.code == ErrorCode::USER_ERROR_SPEC
                    && !self.has_sought_user_error
                    && knows_user_errors() =>
            {
                self.has_sought_user_error = true;
                user_error::check_presence(raw, framed)
            }
            _ => Ok(()),
        }
    }
}
