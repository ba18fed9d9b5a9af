//! What goes back toward the ingress: replies and refusals.

use core::iter::once;
use core::net::{IpAddr, Ipv4Addr};
use std::vec::Vec;

use super::entries::Entries;
use super::{Action, Lsr, Policy};
use crate::ldp::message::{
    Notification, PartialPathQueryReply, PartialQueryReply, PathQueryReply, QueryReply,
};
use crate::ldp::tlv::{
    ErHop, ExplicitRoute, LabelRequestId, LinkFeedback, LinkReport, MergeFlag, QueryFlags,
    QueryLabel, QueryMergeFlags, QueryParameters, StackedLabel, Status, UnreservedBandwidth,
};
use crate::ldp::{CrLdp, Message, MessageId, MessageType, StatusCode, Tlv, Tlvs};
use crate::te::LinkId;
use crate::te::outgoing::{Passed, is_feedback, is_foreign, is_forwarded_blindly};
use crate::{Label, Prefix};

/// A received query, and the neighbour that waits for the answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Asker {
    pub(super) neighbour: Ipv4Addr,
    pub(super) query_id: MessageId,
    pub(super) query_type: MessageType,
    pub(super) parameters: QueryParameters,
}

/// What one router can tell of its part in an LSP or a path.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Contribution {
    pub(super) link: Option<LinkId>,
    pub(super) label: Option<Label>,
    pub(super) merges: Option<bool>,
}

/// Any of the four replies.
pub(super) struct Reply<'a> {
    pub(super) query_id: MessageId,
    pub(super) query_type: MessageType,
    pub(super) is_partial: bool,
    pub(super) tlvs: Tlvs<'a>,
}

impl<'a> Reply<'a> {
    pub(super) fn read(message: &Message<'a>) -> Option<Self> {
        let (query_id, query_type, is_partial) = match message {
            Message::QueryReply(reply) => (reply.query_id, MessageType::QUERY, false),
            Message::PartialQueryReply(reply) => (reply.query_id, MessageType::QUERY, true),
            Message::PathQueryReply(reply) => (reply.query_id, MessageType::PATH_QUERY, false),
            Message::PartialPathQueryReply(reply) => {
                (reply.query_id, MessageType::PATH_QUERY, true)
            }
            _ => return None,
        };
        Some(Self {
            query_id: query_id.message_id,
            query_type,
            is_partial,
            tlvs: message.optional(),
        })
    }
}

impl Policy {
    pub(super) fn shares(&self, data: QueryFlags) -> bool {
        !self.withheld.contains(data)
    }

    pub(super) fn can_list_hops(&self) -> bool {
        self.encoding.dialect.cr_ldp() != CrLdp::Draft00
    }

    pub(super) fn hop(&self, address: IpAddr) -> ErHop<'static> {
        match self.shares(QueryFlags::HOPS) {
            true => ErHop::strict(Prefix::host(address)),
            false => ErHop::WITHHELD,
        }
    }
}

impl Asker {
    /// The reply that puts this router's `own` entries on top of those that it `received`.
    /// `beyond` is what it knows of the links after its own.
    pub(super) fn reply(
        &self,
        lsr: &mut impl Lsr,
        policy: &Policy,
        own: Contribution,
        is_partial: bool,
        received: Tlvs<'_>,
        beyond: &[LinkReport],
    ) -> Option<Action> {
        let asks = |data| self.parameters.flags.contains(data);
        let hop = policy.hop(own.link.map_or(lsr.id().into(), |link| link.local));
        let label = own.label.filter(|_| policy.shares(QueryFlags::LABELS));
        let merge_flag = match own.merges.filter(|_| policy.shares(QueryFlags::MERGE_POINTS)) {
            Some(true) => MergeFlag::MERGES,
            Some(false) => MergeFlag::DOES_NOT_MERGE,
            None => MergeFlag::WITHHELD,
        };
        let mut entries = Entries {
            hops: (asks(QueryFlags::HOPS) && policy.can_list_hops())
                .then(|| on_top(hop, received.get().map(|route: ExplicitRoute<'_>| route.hops))),
            labels: asks(QueryFlags::LABELS).then(|| {
                let label = label.map_or(StackedLabel::WITHHELD, Into::into);
                on_top(label, received.get().map(|labels: QueryLabel<'_>| labels.stack))
            }),
            merge_flags: asks(QueryFlags::MERGE_POINTS).then(|| {
                on_top(merge_flag, received.get().map(|flags: QueryMergeFlags<'_>| flags.iter()))
            }),
            tlvs: received.iter().filter(travels).map(Passed::Received).collect(),
        };
        match own.link.filter(|_| asks(QueryFlags::BANDWIDTH)) {
            Some(link) if policy.shares(QueryFlags::BANDWIDTH) => {
                let is_up = lsr.is_up(link);
                let unreserved =
                    if is_up { lsr.unreserved(link) } else { UnreservedBandwidth::ZERO };
                let reports = beyond.iter().copied().chain([link.report(unreserved)]);
                entries.tlvs.extend(reports.map(Passed::Report));
            }
            Some(_) => entries.tlvs.push(Passed::Received(Tlv::new(LinkFeedback::WITHHELD))),
            None => {}
        }

        let id = lsr.next_message_id();
        let may_shorten = policy.partial_replies
            && (self.query_type == MessageType::PATH_QUERY || asks(QueryFlags::PARTIAL_REPLIES));
        let whole = entries.write(self.bare_reply(id, is_partial), policy.encoding).ok();
        let shortened = || entries.write_nearest(self.bare_reply(id, true), policy.encoding);
        match whole.or_else(|| may_shorten.then(shortened)?) {
            Some(message) => Some(Action::Send { to: self.neighbour, message }),
            None => self.refuse(lsr, policy, StatusCode::MESSAGE_SPACE_EXHAUSTED),
        }
    }

    fn bare_reply(&self, id: MessageId, is_partial: bool) -> Message<'static> {
        let (query, about) = (self.parameters, LabelRequestId::new(self.query_id));
        match (self.query_type == MessageType::PATH_QUERY, is_partial) {
            (false, false) => QueryReply::new(id, query, about).into(),
            (false, true) => PartialQueryReply::new(id, query, about).into(),
            (true, false) => PathQueryReply::new(id, query, about).into(),
            (true, true) => PartialPathQueryReply::new(id, query, about).into(),
        }
    }

    pub(super) fn refuse(
        &self,
        lsr: &mut impl Lsr,
        policy: &Policy,
        code: StatusCode,
    ) -> Option<Action> {
        self.notify(lsr, policy, Status::new_with(code, policy.encoding.dialect))
    }

    pub(super) fn notify(
        &self,
        lsr: &mut impl Lsr,
        policy: &Policy,
        status: Status,
    ) -> Option<Action> {
        let query_type = policy.encoding.dialect.message_type(self.query_type);
        let status = status.about(self.query_id, query_type);
        let message =
            policy.encoding.write(&Notification::new(lsr.next_message_id(), status)).ok()?;
        Some(Action::Send { to: self.neighbour, message })
    }
}

pub(super) fn on_top<T>(newest: T, older: Option<impl IntoIterator<Item = T>>) -> Vec<T> {
    once(newest).chain(older.into_iter().flatten()).collect()
}

/// Whether a TLV goes on as it came, in any query or reply.
pub(super) fn travels(tlv: &Tlv<'_>) -> bool {
    is_feedback(tlv) || (is_foreign(tlv) && is_forwarded_blindly(tlv))
}
