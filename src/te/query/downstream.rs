//! What goes toward the egress: starting a query, and passing one on.

use core::net::Ipv4Addr;
use core::time::Duration;
use std::vec::Vec;

use super::agent::{Own, Relayed};
use super::upstream::{Asker, Contribution, on_top, travels};
use super::{Action, Agent, Binding, Forwarding, LspName, Lsr, QueryId};
use crate::ldp::message::{PathQuery, Query};
use crate::ldp::tlv::{
    ErHop, ExplicitRoute, Fec, HopCount, QueryFlags, QueryLabel, QueryPayload, StackedLabel,
};
use crate::ldp::{MessageId, MessageType, StatusCode, Tlv, TlvValue, Tlvs};
use crate::te::outgoing::Passed;
use crate::te::route::{Selector, Step, Trail};
use crate::te::{Link, Outgoing, Path};
use crate::{BuildError, Label};

/// The labels that many LSPs share, so that none of them names one.
const NULL_LABELS: [Label; 3] =
    [Label::IMPLICIT_NULL, Label::IPV4_EXPLICIT_NULL, Label::IPV6_EXPLICIT_NULL];

/// How a queried LSP leaves, and the labels that stay beneath the one that is swapped.
type Onward<'q> = (Forwarding, Vec<StackedLabel<'q>>);

impl Agent {
    /// Starts a query of the LSP that leaves this router as `lsp` says. `payload` is a sample of
    /// its traffic, for routers that have equal-cost next hops.
    ///
    /// # Errors
    /// If the query does not fit a PDU.
    pub fn query_lsp(
        &mut self,
        lsr: &mut impl Lsr,
        lsp: &Forwarding,
        flags: QueryFlags,
        payload: Option<QueryPayload<'_>>,
        now: Duration,
    ) -> Result<(QueryId, Outgoing), BuildError> {
        let lists_hops = flags.contains(QueryFlags::HOPS) && self.policy.can_list_hops();
        let route = lists_hops.then(|| Tlv::new(ExplicitRoute::new(&[])));
        let tlvs: Vec<_> = route.into_iter().chain(payload.map(Tlv::new)).collect();
        let hop_count = HopCount::new(self.policy.hop_count);
        let blank = Query::new(0, QueryLabel::new(&[]), flags, hop_count).with_optional(&tlvs);
        let id = lsr.next_message_id();
        let message = self.write_query(id, &blank, hop_count, lsp, &[])?;
        Ok((self.await_own(lsp.link, id, MessageType::QUERY, now), message))
    }

    /// Starts a query along `path`, which starts at this router.
    ///
    /// # Errors
    /// If the path has no links, the query does not fit a PDU, or the dialect is draft-00.
    pub fn query_path(
        &mut self,
        lsr: &mut impl Lsr,
        path: &Path,
        flags: QueryFlags,
        now: Duration,
    ) -> Result<(QueryId, Outgoing), BuildError> {
        let rule = "a path query needs a path with a link";
        let link = *path.links().first().ok_or(BuildError::Forbidden { rule })?;
        let (id, route) = (lsr.next_message_id(), path.route());
        let query = PathQuery::new(id, flags, HopCount::new(self.policy.hop_count));
        let message = self.policy.encoding.write(&query.append(ExplicitRoute::new(&route)))?;
        Ok((self.await_own(link, id, MessageType::PATH_QUERY, now), message))
    }

    pub(super) fn on_query(
        &mut self,
        lsr: &mut impl Lsr,
        from: Ipv4Addr,
        query: &Query<'_>,
        now: Duration,
    ) -> Vec<Action> {
        let (policy, parameters, query_type) = (self.policy, query.query, MessageType::QUERY);
        let asker = Asker { neighbour: from, query_id: query.id, query_type, parameters };
        let found = spend(query.hop_count).and_then(|left| Ok((left, look_up(lsr, from, query)?)));
        let (hop_count, lsp, beneath) = match found {
            Ok((hop_count, Some((lsp, beneath)))) => (hop_count, lsp, beneath),
            Ok((_, None)) => {
                let own = Contribution {
                    link: None,
                    label: Some(Label::IMPLICIT_NULL),
                    merges: Some(false),
                };
                return Vec::from_iter(asker.reply(lsr, &policy, own, false, Tlvs::default(), &[]));
            }
            Err(status) => return Vec::from_iter(asker.refuse(lsr, &policy, status)),
        };
        // Inside a tunnel, the queried LSP's label is the one at the bottom.
        let label = beneath.last().map_or(Some(lsp.label), StackedLabel::label);
        let own = Contribution { link: Some(lsp.link.id), label, merges: Some(lsp.merges) };
        let mut actions = Vec::new();
        if policy.partial_replies && parameters.flags.contains(QueryFlags::PARTIAL_REPLIES) {
            actions.extend(asker.reply(lsr, &policy, own, true, Tlvs::default(), &[]));
        }
        if lsr.is_up(lsp.link.id) && self.has_room(now) {
            let id = lsr.next_message_id();
            actions.extend(match self.write_query(id, query, hop_count, &lsp, &beneath) {
                Ok(message) => Some(self.await_relayed(lsp.link, id, message, asker, own, now)),
                Err(_) => asker.refuse(lsr, &policy, StatusCode::MESSAGE_SPACE_EXHAUSTED),
            });
        }
        actions
    }

    pub(super) fn on_path_query(
        &mut self,
        lsr: &mut impl Lsr,
        from: Ipv4Addr,
        query: &PathQuery<'_>,
        now: Duration,
    ) -> Option<Action> {
        let (policy, parameters, query_type) = (self.policy, query.query, MessageType::PATH_QUERY);
        let asker = Asker { neighbour: from, query_id: query.id, query_type, parameters };
        let hop_count = match spend(query.hop_count) {
            Ok(hop_count) => hop_count,
            Err(status) => return asker.refuse(lsr, &policy, status),
        };
        let stop = |lsr: &mut _, own, status| match policy.partial_replies {
            true => asker.reply(lsr, &policy, own, true, Tlvs::default(), &[]),
            false => asker.refuse(lsr, &policy, status),
        };
        let hops = query.explicit_route().map(|route| route.hops).unwrap_or_default();
        let mut own = Contribution::default();
        let trail = Trail::from_iter([from]);
        let step = Selector::new(lsr.topology(), lsr.id()).avoiding(&trail).receive(hops);
        let (link, route) = match step {
            Ok(Step::Forward { link, route, .. }) => (link, route),
            Ok(Step::End | Step::Exit { .. }) => {
                return asker.reply(lsr, &policy, own, false, Tlvs::default(), &[]);
            }
            Ok(Step::Tunnel { .. }) => return stop(lsr, own, StatusCode::NO_ROUTE),
            Err(error) => return stop(lsr, own, error.status_code()),
        };
        own.link = Some(link.id);
        if !lsr.is_up(link.id) || !self.has_room(now) {
            return stop(lsr, own, StatusCode::RESOURCE_UNAVAILABLE);
        }
        if let Some(known) = lsr.known_links(&route).filter(|_| policy.partial_replies) {
            return asker.reply(lsr, &policy, own, true, Tlvs::default(), &known);
        }
        let id = lsr.next_message_id();
        let kept: Vec<_> = query.optional.iter().filter(travels).map(Passed::Received).collect();
        let onward = PathQuery::new(id, parameters, hop_count).append(ExplicitRoute::new(&route));
        match policy.encoding.write(&onward.append(&kept[..])) {
            Ok(message) => Some(self.await_relayed(link, id, message, asker, own, now)),
            Err(_) => stop(lsr, own, StatusCode::MESSAGE_SPACE_EXHAUSTED),
        }
    }

    /// `query` as it leaves along `lsp`.
    fn write_query(
        &self,
        id: MessageId,
        query: &Query<'_>,
        hop_count: HopCount,
        lsp: &Forwarding,
        beneath: &[StackedLabel<'_>],
    ) -> Result<Outgoing, BuildError> {
        let swapped = lsp.tunnels.iter().chain([&lsp.label]).map(|label| (*label).into());
        let stack: Vec<_> = swapped.chain(beneath.iter().copied()).collect();
        let hops: Option<Vec<ErHop<'_>>> = query
            .explicit_route()
            .map(|route| on_top(self.policy.hop(lsp.link.id.local), Some(route.hops)));
        let is_ambiguous =
            beneath.is_empty() && NULL_LABELS.contains(&lsp.label) && !is_named(query);
        let name = lsp.name.filter(|_| is_ambiguous).map(|name| match name {
            LspName::Prefix(prefix) => Tlv::new(Fec::from(prefix)),
            LspName::CrLsp(lsp_id) => Tlv::new(lsp_id),
        });
        let kept = query.optional.iter().filter(|tlv| {
            use TlvValue::{Fec, LspId, QueryPayload};
            travels(tlv) || matches!(tlv.value, Fec(_) | LspId(_) | QueryPayload(_))
        });
        let route = hops.as_deref().map(|hops| Tlv::new(ExplicitRoute::new(hops)));
        let tlvs: Vec<_> =
            route.into_iter().chain(name).chain(kept).map(Passed::Received).collect();
        let onward = Query::new(id, QueryLabel::new(&stack), query.query, hop_count);
        self.policy.encoding.write(&onward.append(&tlvs[..]))
    }

    fn await_own(
        &mut self,
        link: Link,
        message_id: MessageId,
        query_type: MessageType,
        now: Duration,
    ) -> QueryId {
        let query = QueryId { to: link.to, message_id };
        self.own
            .insert(query, Own { query_type, deadline: now.saturating_add(self.policy.timeout) });
        query
    }

    fn await_relayed(
        &mut self,
        link: Link,
        message_id: MessageId,
        message: Outgoing,
        asker: Asker,
        contribution: Contribution,
        now: Duration,
    ) -> Action {
        let deadline = now.saturating_add(self.policy.timeout);
        let query = QueryId { to: link.to, message_id };
        self.relayed.insert(query, Relayed { asker, contribution, deadline });
        Action::Send { to: link.to, message }
    }
}

/// The hop count after this router's share.
fn spend(received: HopCount) -> Result<HopCount, StatusCode> {
    match received.count {
        0 | 1 => Err(StatusCode::LOOP_DETECTED),
        count => Ok(HopCount::new(count - 1)),
    }
}

/// Follows the stack down through the tunnels that end here. `None` means that the LSP does too.
fn look_up<'q>(
    lsr: &impl Lsr,
    from: Ipv4Addr,
    query: &Query<'q>,
) -> Result<Option<Onward<'q>>, StatusCode> {
    let mut stack = query.labels.stack;
    loop {
        let (top, beneath) = stack.split_first().ok_or(StatusCode::NO_LSP_TO_QUERY)?;
        let label = top.label().ok_or(StatusCode::NO_LSP_TO_QUERY)?;
        let binding = match NULL_LABELS.contains(&label) {
            true if !beneath.is_empty() => Binding::Egress,
            true if !is_named(query) => return Err(StatusCode::AMBIGUOUS_LABEL_VALUE),
            _ => lsr.binding(from, label, query),
        };
        match binding {
            Binding::Egress if beneath.is_empty() => return Ok(None),
            Binding::Egress => stack = beneath,
            Binding::Forward(lsp) => return Ok(Some((lsp, beneath.iter().collect()))),
            Binding::NeedsPayload => return Err(StatusCode::PAYLOAD_QUERY_TLV_REQUIRED),
            Binding::Unknown => return Err(StatusCode::NO_LSP_TO_QUERY),
        }
    }
}

fn is_named(query: &Query<'_>) -> bool {
    query.fec().is_some() || query.lsp_id().is_some()
}
