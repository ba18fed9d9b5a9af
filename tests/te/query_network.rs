//! A line of routers that pass queries and replies to one another as bytes.

use std::collections::{HashMap, VecDeque};
use std::net::Ipv4Addr;
use std::time::Duration;

use mpls_wire::Label;
use mpls_wire::ldp::message::Query;
use mpls_wire::ldp::tlv::{ErHop, LinkReport, QueryFlags, UnreservedBandwidth};
use mpls_wire::ldp::{Message, MessageId};
use mpls_wire::te::query::{Action, Agent, Binding, Forwarding, Lsr, Policy, QueryId};
use mpls_wire::te::{LinkId, Outgoing, Topology};

use crate::network::*;
use crate::wire::carry_in;

pub struct Router {
    pub number: u8,
    pub topology: Topology,
    pub bindings: HashMap<Label, Binding>,
    pub is_up: bool,
    pub known_links: Option<Vec<LinkReport>>,
    messages: u32,
}

impl Lsr for Router {
    fn id(&self) -> Ipv4Addr {
        router(self.number)
    }

    fn topology(&self) -> &Topology {
        &self.topology
    }

    /// Router N has N bytes a second left.
    fn unreserved(&self, _: LinkId) -> UnreservedBandwidth {
        rate(self.number.into()).into()
    }

    fn next_message_id(&mut self) -> MessageId {
        self.messages += 1;
        MessageId(self.messages)
    }

    fn is_up(&self, _: LinkId) -> bool {
        self.is_up
    }

    fn binding(&self, _: Ipv4Addr, label: Label, query: &Query<'_>) -> Binding {
        match self.bindings.get(&label) {
            Some(Binding::NeedsPayload) if query.payload().is_some() => onward(self.number).into(),
            Some(binding) => binding.clone(),
            None => Binding::Unknown,
        }
    }

    fn known_links(&self, _: &[ErHop<'_>]) -> Option<Vec<LinkReport>> {
        self.known_links.clone()
    }
}

/// The label that router N gives out.
pub fn label(number: u8) -> Label {
    Label::from(1000 + u16::from(number))
}

/// How the LSP leaves router N.
pub fn onward(number: u8) -> Forwarding {
    Forwarding::new(link(number, number + 1), label(number + 1))
}

/// Routers 1 to N, with an LSP from the first to the last.
pub struct Line {
    routers: Vec<(Router, Agent)>,
    policy: Policy,
    pub now: Duration,
    /// Every message that was sent, and the router that it went to.
    pub sent: Vec<(u8, Message<'static>)>,
}

impl Line {
    pub fn new(length: u8) -> Self {
        Self::with_policy(length, |_| {})
    }

    pub fn with_policy(length: u8, change: impl FnOnce(&mut Policy)) -> Self {
        let mut policy = Policy::default();
        change(&mut policy);
        let topology = both_ways((1..length).map(|number| link(number, number + 1)));
        let routers = (1..=length).map(|number| {
            let binding = if number == length { Binding::Egress } else { onward(number).into() };
            let router = Router {
                number,
                topology: topology.clone(),
                bindings: HashMap::from([(label(number), binding)]),
                is_up: true,
                known_links: None,
                messages: u32::from(number) * 100,
            };
            (router, Agent::new(policy))
        });
        Self { routers: routers.collect(), policy, now: Duration::ZERO, sent: Vec::new() }
    }

    pub fn router(&mut self, number: u8) -> &mut Router {
        &mut self.routers[usize::from(number) - 1].0
    }

    pub fn agent(&mut self, number: u8) -> &mut Agent {
        &mut self.routers[usize::from(number) - 1].1
    }

    pub fn configure(&mut self, number: u8, change: impl FnOnce(&mut Policy)) {
        let mut policy = self.policy;
        change(&mut policy);
        *self.agent(number) = Agent::new(policy);
    }

    pub fn bind(&mut self, number: u8, label: Label, binding: impl Into<Binding>) {
        self.router(number).bindings.insert(label, binding.into());
    }

    pub fn ingress(&mut self) -> &mut (Router, Agent) {
        &mut self.routers[0]
    }

    pub fn start_lsp_query(&mut self, flags: QueryFlags) -> (QueryId, Outgoing) {
        let (lsr, agent) = &mut self.routers[0];
        agent.query_lsp(lsr, &onward(1), flags, None, self.now).unwrap()
    }

    pub fn query_lsp(&mut self, flags: QueryFlags) -> Vec<(Action, Message<'static>)> {
        let query = self.start_lsp_query(flags);
        self.run(query)
    }

    pub fn query_path(&mut self, flags: QueryFlags) -> Vec<(Action, Message<'static>)> {
        let last = router(self.routers.len() as u8);
        let (lsr, agent) = &mut self.routers[0];
        let path = lsr.topology.path(router(1), last, needing(0.0)).unwrap();
        let query = agent.query_path(lsr, &path, flags, self.now).unwrap();
        self.run(query)
    }

    pub fn deliver(&mut self, from: u8, to: u8, message: &Message<'_>) -> Vec<Action> {
        let (lsr, agent) = &mut self.routers[usize::from(to) - 1];
        agent.receive(lsr, router(from), message, self.now)
    }

    /// Delivers messages until none is left. Returns what the ingress makes of each that it gets.
    pub fn run(&mut self, (id, query): (QueryId, Outgoing)) -> Vec<(Action, Message<'static>)> {
        let mut in_flight = VecDeque::from([(1, id.to, query)]);
        let mut outcomes = Vec::new();
        while let Some((from, to, message)) = in_flight.pop_front() {
            let (at, message) = (to.octets()[3], carry_in(self.policy.encoding.dialect, &message));
            self.sent.push((at, message));
            for action in self.deliver(from, at, &message) {
                match action {
                    Action::Send { to, message, .. } => in_flight.push_back((at, to, message)),
                    Action::Answered { query, .. } | Action::Refused { query, .. } => {
                        assert_eq!((at, query), (1, id));
                        outcomes.push((action, message));
                    }
                    _ => unreachable!(),
                }
            }
        }
        outcomes
    }

    pub fn waits_on_nothing(&self) -> bool {
        self.routers.iter().all(|(_, agent)| agent.next_deadline().is_none())
    }

    /// The LSP query as it reached a router.
    pub fn query_at(&self, number: u8) -> Query<'static> {
        let found = self.sent.iter().find_map(|sent| match sent {
            (to, Message::Query(query)) if *to == number => Some(*query),
            _ => None,
        });
        found.unwrap()
    }
}
