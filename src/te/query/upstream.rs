//! What goes back toward the ingress: replies and refusals.

use core::iter::once;
use core::net::{IpAddr, Ipv4Addr};
use std::vec::Vec;

use super::{Action, Lsr, Policy};
use crate::ldp::message::{
    Notification, PartialPathQueryReply, PartialQueryReply, PathQueryReply, QueryReply,
};
use crate::ldp::tlv::{
    ErHop, ExplicitRoute, LabelRequestId, LinkFeedback, LinkReport, MergeFlag, QueryFlags,
    QueryLabel, QueryMergeFlags, QueryParameters, StackedLabel, Status, UnreservedBandwidth,
};
use crate::ldp::{CrLdp, Message, MessageId, MessageType, StatusCode, Tlv, TlvValue, Tlvs};
use crate::te::LinkId;
use crate::te::outgoing::{Reports, is_foreign, is_forwarded_blindly};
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
        let hops = on_top(hop, received.get().map(|route: ExplicitRoute<'_>| route.hops));
        let labels = on_top(
            label.map_or(StackedLabel::WITHHELD, Into::into),
            received.get().map(|labels: QueryLabel<'_>| labels.stack),
        );
        let merge_flags =
            on_top(merge_flag, received.get().map(|flags: QueryMergeFlags<'_>| flags.iter()));

        let lists = [
            (asks(QueryFlags::HOPS) && policy.can_list_hops(), Tlv::new(ExplicitRoute::new(&hops))),
            (asks(QueryFlags::LABELS), Tlv::new(QueryLabel::new(&labels))),
            (asks(QueryFlags::MERGE_POINTS), Tlv::new(QueryMergeFlags::new(&merge_flags))),
        ];
        let lists = lists.into_iter().filter_map(|(is_wanted, tlv)| is_wanted.then_some(tlv));
        let mut tlvs: Vec<_> = lists.chain(received.iter().filter(travels)).collect();
        let mut reports = Vec::new();
        match own.link.filter(|_| asks(QueryFlags::BANDWIDTH)) {
            Some(link) if policy.shares(QueryFlags::BANDWIDTH) => {
                let is_up = lsr.is_up(link);
                let unreserved =
                    if is_up { lsr.unreserved(link) } else { UnreservedBandwidth::ZERO };
                reports.extend(beyond.iter().copied().chain([link.report(unreserved)]));
            }
            Some(_) => tlvs.push(Tlv::new(LinkFeedback::WITHHELD)),
            None => {}
        }

        let reply = self.reply_message(lsr.next_message_id(), is_partial, &tlvs);
        match policy.encoding.write(&reply.append(Reports(&reports))) {
            Ok(message) => Some(Action::Send { to: self.neighbour, message }),
            Err(_) => self.refuse(lsr, policy, StatusCode::MESSAGE_SPACE_EXHAUSTED),
        }
    }

    fn reply_message<'t>(
        &self,
        id: MessageId,
        is_partial: bool,
        tlvs: &'t [Tlv<'t>],
    ) -> Message<'t> {
        let (query, about) = (self.parameters, LabelRequestId::new(self.query_id));
        match (self.query_type == MessageType::PATH_QUERY, is_partial) {
            (false, false) => QueryReply::new(id, query, about).with_optional(tlvs).into(),
            (false, true) => PartialQueryReply::new(id, query, about).with_optional(tlvs).into(),
            (true, false) => PathQueryReply::new(id, query, about).with_optional(tlvs).into(),
            (true, true) => PartialPathQueryReply::new(id, query, about).with_optional(tlvs).into(),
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
    use TlvValue::{FlatFeedbackIpv4, FlatFeedbackIpv6, LinkFeedback};
    matches!(tlv.value, LinkFeedback(_) | FlatFeedbackIpv4(_) | FlatFeedbackIpv6(_))
        || (is_foreign(tlv) && is_forwarded_blindly(tlv))
}
