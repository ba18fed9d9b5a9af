//! Labels, label requests and label sets (RFC 3473, section 2).

use super::refusal::{Broken, Refusal, invalid};
use super::reserved::is_clear;
use super::table::Rule;
use crate::rsvp::code::message_type::MessageType;
use crate::rsvp::frame::message::RawMessage;
use crate::rsvp::frame::object::Framed;
use crate::rsvp::object::{AnyLabel, LabelRange, LabelRequest};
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
                Rule::GENERALIZED_LABEL_MIXED,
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

/// Tries a plain `label`. The widest is an ATM label, whose VPI has 12 bits.
#[inline]
pub(super) fn range(label: u32, out: &mut Broken) {
    out.require(Rule::LABEL_RANGE, label >> 28 == 0);
}

/// RFC 3209, section 4.2; RFC 3471, section 12.
#[inline]
pub(super) fn request(request: LabelRequest, bytes: &[u8], out: &mut Broken) {
    let reserved: &[u8] = match request {
        LabelRequest::Generalized(it) => {
            return out.require(
                Rule::GENERALIZED_REQUEST_ZERO,
                it.encoding.0 != 0 && it.switching_type.0 != 0,
            );
        }
        LabelRequest::Mpls(it) => match it.range {
            None => &[0xFF, 0xFF],
            Some(LabelRange::Atm(_)) => &[0xFF, 0xFF, 0, 0, 0x70, 0, 0, 0, 0xF0],
            Some(LabelRange::FrameRelay(range)) => {
                let (length, largest) = (range.dlci_length.0, range.min_dlci.max(range.max_dlci));
                out.require(
                    Rule::LABEL_REQUEST_DLCI,
                    matches!((length, largest), (0, ..1024) | (2, _)),
                );
                &[0xFF, 0xFF, 0, 0, 0xFE, 0, 0, 0, 0xFF, 0x80]
            }
        },
    };
    out.require(Rule::LABEL_REQUEST_RESERVED, is_clear(bytes, reserved));
}

/// Tries the first word of a LABEL_SET or an ACCEPTABLE_LABEL_SET.
#[inline]
pub(super) fn set_header(set: &LabelSet<'_>, bytes: &[u8], out: &mut Broken) {
    out.require(Rule::LABEL_SET_RESERVED, is_clear(bytes, &[0, 0xFF, 0xC0]));
    out.require(Rule::LABEL_SET_TYPE, set.label_type <= 0xFF);
}
