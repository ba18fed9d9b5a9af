//! One CR-LDP router. It knows the others only by their floods and by the bytes that they send.

use std::collections::HashMap;
use std::net::Ipv4Addr;
use std::time::Duration;

use mpls_wire::ldp::fec::CrLspFec;
use mpls_wire::ldp::message::{LabelRelease, LabelRequest};
use mpls_wire::ldp::tlv::{
    ErHop, ExplicitRoute, LinkReport, LspId, Preemption, QueryFlags, TrafficParameters,
};
use mpls_wire::ldp::{Message, MessageId, Pdu, StatusCode};
use mpls_wire::te::demand::{Demand, Policy};
use mpls_wire::te::feedback::Upstream;
use mpls_wire::te::query::{Action, Agent, Lsr, QueryId};
use mpls_wire::te::route::{Selector, Step};
use mpls_wire::te::{Constraints, Link, LinkId};
use mpls_wire::{Bandwidth, BurstSize, Label};

use crate::Result;
use crate::algorithm::Algorithm;
use crate::hearsay::RouteKey;
use crate::network::router_id;
use crate::node::{Node, PRIORITY, reports};
use crate::outcome::Verdict;
use crate::workload::Request;

const MTU: u32 = 1500;

pub struct Router {
    pub node: Node,
    /// The requests that it has decided, for the simulation to collect.
    pub decided: Vec<(LspId, Request, Verdict)>,
    algorithm: Algorithm,
    agent: Agent,
    lsps: HashMap<LspId, Lsp>,
    setups: HashMap<LspId, Setup>,
    queries: HashMap<QueryId, LspId>,
    requests: u16,
    labels: u32,
}

/// An LSP that starts at, crosses or ends at this router.
#[derive(Clone, Copy)]
struct Lsp {
    upstream: Option<Requester>,
    /// The link that it leaves by, and its route from there.
    downstream: Option<(LinkId, RouteKey)>,
    bandwidth: Bandwidth,
}

/// The neighbour that asked for an LSP. It is smaller than an `Upstream`, and there are millions.
#[derive(Clone, Copy)]
struct Requester {
    router: Ipv4Addr,
    request_id: MessageId,
    label: Label,
}

impl Requester {
    fn of(self, lsp_id: LspId) -> Upstream<'static> {
        Upstream::new(self.request_id, CrLspFec::new()).with_lsp_id(lsp_id).with_label(self.label)
    }
}

/// A request that this router has not decided yet.
struct Setup {
    request: Request,
    attempts: u32,
    /// The answers to this attempt that must come before the next.
    awaited: usize,
    /// The links that have refused it.
    refusals: Vec<LinkReport>,
}

impl Router {
    pub fn new(node: Node, algorithm: Algorithm) -> Self {
        Self {
            node,
            decided: Vec::new(),
            algorithm,
            agent: Agent::default(),
            lsps: HashMap::new(),
            setups: HashMap::new(),
            queries: HashMap::new(),
            requests: 0,
            labels: Label::FIRST_UNRESERVED.get(),
        }
    }

    /// Starts to set up an LSP from here.
    pub fn request(&mut self, request: Request) -> Result {
        self.requests = self.requests.checked_add(1).ok_or("out of LSP IDs")?;
        let lsp_id = LspId::new(self.node.id(), self.requests);
        self.setups
            .insert(lsp_id, Setup { request, attempts: 0, awaited: 0, refusals: Vec::new() });
        self.attempt(lsp_id, request.time)
    }

    /// Takes down an LSP that ends here.
    pub fn withdraw(&mut self, lsp_id: LspId) -> Result {
        let lsp = self.lsps.remove(&lsp_id).and_then(|lsp| lsp.upstream);
        let requester = lsp.ok_or("no such LSP ends here")?;
        let withdraw = requester.of(lsp_id).withdraw(self.node.next_message_id(), None)?;
        self.node.send(requester.router, &withdraw)
    }

    pub fn receive(&mut self, bytes: &[u8], now: Duration) -> Result {
        let pdu = Pdu::parse(bytes)?;
        let from = pdu.ldp_id().lsr_id;
        for raw in pdu.messages() {
            let message = raw?.decode()?;
            self.node.learn(&message);
            match (&message, message.optional().get::<LspId>()) {
                (Message::LabelRequest(request), Some(lsp_id)) => {
                    self.on_request(from, lsp_id, request)?;
                }
                (Message::LabelRelease(_), _) => {}
                (_, Some(lsp_id)) => self.on_answer(from, lsp_id, &message, now)?,
                (_, None) => self.on_query_or_reply(from, &message, now)?,
            }
        }
        Ok(())
    }

    pub fn is_idle(&self) -> bool {
        self.setups.is_empty() && self.agent.next_deadline().is_none()
    }

    fn attempt(&mut self, lsp_id: LspId, now: Duration) -> Result {
        let setup = self.setups.get_mut(&lsp_id).ok_or("no such set-up")?;
        let count = self.algorithm.paths(setup.attempts);
        // A router that answers a query from hearsay may contradict a refusal, again and again.
        for refusal in &setup.refusals {
            self.node
                .topology
                .learn(LinkId::new(refusal.local, refusal.remote), refusal.unreserved);
        }
        let (egress, bandwidth) = (router_id(setup.request.egress), setup.request.bandwidth);
        let constraints = Constraints::new(bandwidth, PRIORITY);
        let paths = self.node.topology().paths(self.node.id(), egress, constraints, count);
        let Some((best, next_best)) = paths.split_first() else {
            self.decide(lsp_id, None, now);
            return Ok(());
        };
        setup.attempts += 1;
        setup.awaited = if self.algorithm.waits_for_replies() { paths.len() } else { 1 };

        let link = best.links()[0];
        if !self.node.reserve(link.id, constraints) {
            return Err("a router misjudged its own link".into());
        }
        self.forward(
            lsp_id,
            Lsp { upstream: None, downstream: None, bandwidth },
            link,
            &best.route(),
        )?;
        for path in next_best {
            let (id, query) =
                self.agent.query_path(&mut self.node, path, QueryFlags::BANDWIDTH, now)?;
            self.queries.insert(id, lsp_id);
            self.node.send(id.to, &query)?;
        }
        Ok(())
    }

    fn on_request(&mut self, from: Ipv4Addr, lsp_id: LspId, request: &LabelRequest<'_>) -> Result {
        let route = request.explicit_route().ok_or("a request without a route")?;
        let constraints = Demand::read(request, Policy::new(MTU))?.constraints;
        let label = Label::new(self.labels)?;
        self.labels += 1;
        let requester = Requester { router: from, request_id: request.id, label };
        let upstream = requester.of(lsp_id);
        let lsp =
            Lsp { upstream: Some(requester), downstream: None, bandwidth: constraints.bandwidth };

        let answer =
            match Selector::new(self.node.topology(), self.node.id()).receive(route.hops)? {
                Step::Forward { link, route, .. } if self.node.reserve(link.id, constraints) => {
                    return self.forward(lsp_id, lsp, link, &route);
                }
                Step::Forward { link, .. } => {
                    let report = self.report(link.id);
                    upstream.refuse(
                        self.node.next_message_id(),
                        StatusCode::RESOURCE_UNAVAILABLE,
                        report,
                    )?
                }
                _ => {
                    self.lsps.insert(lsp_id, lsp);
                    upstream.accept(self.node.next_message_id())?
                }
            };
        self.node.send(from, &answer)
    }

    fn forward(&mut self, lsp_id: LspId, lsp: Lsp, link: Link, route: &[ErHop<'_>]) -> Result {
        self.lsps.insert(lsp_id, Lsp { downstream: Some((link.id, RouteKey::of(route))), ..lsp });
        let (rate, burst) = (lsp.bandwidth, BurstSize::ZERO);
        let request = LabelRequest::new(self.node.next_message_id(), CrLspFec::new())
            .append(lsp_id)
            .append(ExplicitRoute::new(route))
            .append(TrafficParameters::new(rate, burst, rate, burst)?)
            .append(Preemption::new(PRIORITY, PRIORITY));
        self.node.send(link.to, &request)
    }

    /// A Label Mapping, a Notification or a Label Withdraw from downstream.
    fn on_answer(
        &mut self,
        from: Ipv4Addr,
        lsp_id: LspId,
        message: &Message<'_>,
        now: Duration,
    ) -> Result {
        let lsp = *self.lsps.get(&lsp_id).ok_or("an answer about no LSP")?;
        let (link, route) = lsp.downstream.ok_or("an answer at the egress")?;
        if !matches!(message, Message::LabelMapping(_)) {
            self.lsps.remove(&lsp_id);
            self.node.free(link, lsp.bandwidth);
        }
        match (&mut self.node.hearsay, message) {
            (Some(hearsay), Message::LabelMapping(_)) => hearsay.add_lsp(route),
            (Some(hearsay), Message::LabelWithdraw(_)) => hearsay.remove_lsp(route),
            _ => {}
        }
        if let Message::LabelWithdraw(withdraw) = message {
            let release = LabelRelease::new(self.node.next_message_id(), withdraw.fec);
            self.node.send(from, &release.append(withdraw.label()).append(lsp_id))?;
        }
        match (lsp.upstream, message) {
            (Some(requester), _) => {
                let id = self.node.next_message_id();
                let relayed = requester.of(lsp_id).relay(id, message, self.report(link))?;
                self.node.send(requester.router, &relayed)?;
            }
            (None, Message::LabelMapping(_)) => self.decide(lsp_id, Some(route), now),
            (None, Message::Notification(_)) => {
                let setup = self.setups.get_mut(&lsp_id).ok_or("a refusal of no set-up")?;
                setup.refusals.extend(reports(message).next().filter(|_| self.algorithm.queries()));
                self.retry_once_answered(lsp_id, now)?;
            }
            (None, _) => {}
        }
        Ok(())
    }

    fn on_query_or_reply(
        &mut self,
        from: Ipv4Addr,
        message: &Message<'_>,
        now: Duration,
    ) -> Result {
        for action in self.agent.receive(&mut self.node, from, message, now) {
            match action {
                Action::Send { to, message, .. } => self.node.send(to, &message)?,
                Action::Answered { query, .. } => {
                    let lsp_id = self.queries.remove(&query).ok_or("a reply to no query")?;
                    if self.algorithm.waits_for_replies() {
                        self.retry_once_answered(lsp_id, now)?;
                    }
                }
                other => return Err(format!("a query ended in {other:?}").into()),
            }
        }
        Ok(())
    }

    fn retry_once_answered(&mut self, lsp_id: LspId, now: Duration) -> Result {
        let Some(setup) = self.setups.get_mut(&lsp_id) else { return Ok(()) };
        setup.awaited -= 1;
        if setup.awaited == 0 { self.attempt(lsp_id, now) } else { Ok(()) }
    }

    fn decide(&mut self, lsp_id: LspId, route: Option<RouteKey>, now: Duration) {
        if let Some(Setup { request, attempts, .. }) = self.setups.remove(&lsp_id) {
            let (arrival, setup_time) = (request.time, now - request.time);
            let verdict = Verdict { number: request.number, arrival, setup_time, attempts, route };
            self.decided.push((lsp_id, request, verdict));
        }
    }

    fn report(&self, link: LinkId) -> Option<LinkReport> {
        (self.algorithm != Algorithm::Flooding).then(|| link.report(self.node.unreserved(link)))
    }
}
