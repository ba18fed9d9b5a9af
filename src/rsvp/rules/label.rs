//! A Resv's labels and a Path's label sets (RFC 3473, section 2).

use super::refusal::{Refusal, invalid};
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::AnyLabel;
use crate::wire::gmpls::{LabelSet, LabelSetAction};

/// The kinds of LABEL that a message has had so far.
#[derive(Debug, Clone, Copy)]
pub(super) struct LabelKinds(u8);

impl LabelKinds {
    pub(super) const NONE: Self = Self(0);
    const PLAIN: u8 = 1;
    const GENERALIZED: u8 = 2;

    pub(super) const fn are_mixed(self) -> bool {
        self.0 == Self::PLAIN | Self::GENERALIZED
    }

    /// A Resv with both kinds is malformed (section 2.3.1). A waveband is generalized (section 2.4).
    #[inline(always)]
    pub(super) fn check<'a>(
        &mut self,
        raw: &RawMessage<'a>,
        framed: Framed<'a>,
        label: &AnyLabel<'a>,
    ) -> Result<(), Refusal> {
        self.0 |= if matches!(label, AnyLabel::Plain(_)) { Self::PLAIN } else { Self::GENERALIZED };
        if self.are_mixed() && raw.message_type() == MessageType::RESV {
            let expected = "a C-Type of the same kind as the labels before, plain or generalized";
            return invalid(
                Rule::LABEL_KINDS_MIXED,
                &raw.placed(framed),
                expected,
                framed.0.c_type.into(),
            );
        }
        Ok(())
    }
}

/// A set that cannot be parsed ends the request (section 2.6.1; RFC 3471, section 3.5.1).
#[inline(never)]
pub(super) fn check_set<'a>(
    raw: &RawMessage<'a>,
    framed: Framed<'a>,
    set: &LabelSet<'a>,
) -> Result<(), Refusal> {
    let refuse = |rule, expected, found| invalid(rule, &raw.placed(framed), expected, found);
    let words = u16::try_from(set.subchannels.len()).unwrap_or(u16::MAX);
    match set.action {
        LabelSetAction::INCLUSIVE_LIST | LabelSetAction::EXCLUSIVE_LIST if words == 0 => {
            refuse(Rule::LABEL_SET_SIZE, "at least one label", words)
        }
        LabelSetAction::INCLUSIVE_LIST | LabelSetAction::EXCLUSIVE_LIST => Ok(()),
        LabelSetAction::INCLUSIVE_RANGE | LabelSetAction::EXCLUSIVE_RANGE => {
            // Only a plain label is known to be one word long.
            let is_pair =
                words == 2 || (set.label_type != 1 && words > 0 && words.is_multiple_of(2));
            if is_pair {
                Ok(())
            } else {
                refuse(Rule::LABEL_SET_SIZE, "the words of two labels for a range", words)
            }
        }
        action => refuse(Rule::LABEL_SET_ACTION, "an action from 0 to 3", action.0.into()),
    }
}
