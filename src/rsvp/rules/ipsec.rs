//! A Resv's IPsec filters need an IPsec session (RFC 2207, section 4.1).

use super::refusal::{Refusal, invalid};
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::{FilterSpec, SenderTemplate, Session};
use crate::wire::cold;

/// Which of the two halves of that fault a message has shown. Either may be judged first.
#[derive(Debug, Clone, Copy)]
pub(super) struct IpsecKinds {
    has_other_session: bool,
    has_ipsec_filter: bool,
}

impl IpsecKinds {
    pub(super) const NONE: Self = Self { has_other_session: false, has_ipsec_filter: false };

    pub(super) const fn are_mixed(self) -> bool {
        self.has_ipsec_filter && self.has_other_session
    }

    #[inline(always)]
    pub(super) fn check_session<'a>(
        &mut self,
        raw: &RawMessage<'a>,
        framed: Framed<'a>,
        session: &Session,
    ) -> Result<(), Refusal> {
        self.has_other_session = !matches!(session, Session::Ipsec(_));
        if self.are_mixed() { cold(&framed, |&framed| refuse(raw, framed)) } else { Ok(()) }
    }

    #[inline(always)]
    pub(super) fn check_filter<'a>(
        &mut self,
        raw: &RawMessage<'a>,
        framed: Framed<'a>,
        filter: &FilterSpec,
    ) -> Result<(), Refusal> {
        if !matches!(filter.sender, SenderTemplate::Ipsec(_))
            || raw.message_type() != MessageType::RESV
        {
            return Ok(());
        }
        self.has_ipsec_filter = true;
        if self.are_mixed() { cold(&framed, |&framed| refuse(raw, framed)) } else { Ok(()) }
    }
}

#[cold]
#[inline(never)]
fn refuse<'a>(raw: &RawMessage<'a>, framed: Framed<'a>) -> Result<(), Refusal> {
    let expected = "an IPsec SESSION for an IPsec FILTER_SPEC";
    invalid(Rule::IPSEC_FILTER_SESSION, &raw.placed(framed), expected, framed.0.c_type.into())
}
