//! Acknowledgements and summary refresh (RFC 2961), with the RecoveryPath flag of RFC 5063.

use super::context::Context;
use super::refusal::Broken;
use super::table::Rule;
use crate::rsvp::object::{MessageIdAck, MessageIdFlags, MessageIdList, MessageIds};

#[inline]
pub(super) fn ack(ack: MessageIdAck, out: &mut Broken) {
    out.require(Rule::ACK_FLAGS, MessageIdFlags::RECOVERY_PATH.contains(ack.message.flags));
}

#[inline]
pub(super) fn list(list: &MessageIdList<'_>, bytes: &[u8], out: &mut Broken) {
    out.require(Rule::MESSAGE_ID_LIST_FLAGS, MessageIdFlags::RECOVERY_PATH.contains(list.flags));
    out.require(Rule::MESSAGE_ID_LIST_EMPTY, bytes.len() > 4);
}

#[inline]
pub(super) fn srefresh(message: &Context<'_>, out: &mut Broken) {
    let mut have_sources = message.all().map(|list: MessageIdList<'_>| {
        matches!(list.ids, MessageIds::Ipv4Source(_) | MessageIds::Ipv6Source(_))
    });
    let first = have_sources.next();
    out.require(Rule::SREFRESH_MIXED_LISTS, have_sources.all(|it| Some(it) == first));
}
