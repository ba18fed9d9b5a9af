//! Point-to-multipoint LSPs (RFC 4875).

use super::context::Context;
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::code::object_type::ObjectClass;
use crate::rsvp::message::flow::{Flow, Flows};
use crate::rsvp::object::{FilterSpec, P2mpSender, SenderTemplate};
use crate::rsvp::typed::table::FindObject;

/// How many earlier flows each is compared with, which keeps the work linear.
const MAX_COMPARED: usize = 16;

/// Flows have the same label just if they are of the same LSP (sections 6.1 and 6.2).
#[inline]
pub(super) fn labels(message: &Context<'_>, out: &mut Broken) {
    let mut earlier = [None; MAX_COMPARED];
    for (index, (sender, label)) in Flows::new(message.raw.body()).filter_map(labelled).enumerate()
    {
        let lsp = (sender.address, sender.lsp_id);
        for &(other_lsp, other_label) in earlier.iter().flatten() {
            if lsp == other_lsp {
                out.require(Rule::P2MP_LABELS_DIFFER, label == other_label);
            } else {
                out.require(Rule::P2MP_LABEL_SHARED, label != other_label);
            }
        }
        if let Some(oldest) = earlier.get_mut(index % MAX_COMPARED) {
            *oldest = Some((lsp, label));
        }
    }
}

#[inline]
fn labelled(flow: Flow<'_>) -> Option<(P2mpSender, &[u8])> {
    let mut parts = flow.parts();
    let (object_type, filter) = parts.next()?;
    let SenderTemplate::P2mp(sender) = FilterSpec::read(object_type.c_type, filter)?.sender else {
        return None;
    };
    Some((sender, parts.find(|part| part.0.class == ObjectClass::LABEL)?.1))
}
