//! The clock and the wires.

use std::collections::BTreeMap;
use std::time::Duration;

use mpls_wire::ldp::tlv::LspId;
use mpls_wire::te::{self, Link, Topology};
use pathfinding::directed::bfs::bfs_reach;

use crate::Result;
use crate::algorithm::Algorithm;
use crate::floods::Floods;
use crate::hearsay::Hearsay;
use crate::network::{Network, ROUTERS, delay, router_id, router_number};
use crate::node::{Node, PRIORITY};
use crate::outcome::{Load, Outcome};
use crate::pcap::Recorder;
use crate::router::Router;
use crate::workload::{Request, Workload};

/// Ramp-up ends with the first window that blocks this much (the thesis, section 5.3).
const SATURATION_PERCENT: usize = 95;

pub struct Simulation<'a> {
    routers: Vec<Router>,
    /// PDUs and their receivers, by time of arrival and then in the order sent.
    in_flight: BTreeMap<(Duration, u64), (usize, Vec<u8>)>,
    floods: Floods,
    /// The LSPs that are up.
    established: Vec<(LspId, Request)>,
    /// The sums over those LSPs and over all links, in bytes a second.
    carried: f64,
    capacity: f64,
    window: Duration,
    offered: usize,
    outcome: Outcome,
    recorder: Option<&'a mut Recorder>,
}

impl<'a> Simulation<'a> {
    pub fn new(network: &Network, algorithm: Algorithm, window: Duration) -> Self {
        // With the routers in the order in which they flood, updates run through memory in order.
        let mut topology = Topology::new();
        (0..ROUTERS).for_each(|number| topology.describe(te::Router::new(router_id(number))));
        topology.extend(network.links.iter().copied());
        let router = |number| {
            let hearsay = algorithm.queries().then(|| Hearsay::new(network));
            Router::new(Node::new(router_id(number), topology.clone(), hearsay), algorithm)
        };
        Self {
            routers: (0..ROUTERS).map(router).collect(),
            in_flight: BTreeMap::new(),
            floods: Floods::new(),
            established: Vec::new(),
            carried: 0.0,
            capacity: network.links.iter().map(|link| f64::from(room(link))).sum(),
            window,
            offered: 0,
            outcome: Outcome::default(),
            recorder: None,
        }
    }

    pub fn recording(self, recorder: &'a mut Recorder) -> Self {
        Self { recorder: Some(recorder), ..self }
    }

    /// Offers requests until a window is saturated, and returns its end. `None` if the workload's
    /// own ramp-up ends first.
    pub fn saturate(&mut self, workload: Workload) -> Result<Option<Duration>> {
        let (mut end, mut judged) = (self.window, 0);
        for request in workload.requests().take_while(|it| it.time < workload.ramp_up) {
            while end <= request.time {
                self.deliver_until(end)?;
                let decided = &self.outcome.verdicts[judged..];
                let blocked = decided.iter().filter(|verdict| verdict.is_blocked()).count();
                if blocked > 0 && blocked * 100 >= decided.len() * SATURATION_PERCENT {
                    return Ok(Some(end));
                }
                (end, judged) = (end + self.window, self.outcome.verdicts.len());
            }
            self.offer(request)?;
        }
        Ok(None)
    }

    /// Offers the requests of `workload` that it has not met yet, and waits for every answer.
    pub fn finish(mut self, workload: Workload) -> Result<Outcome> {
        workload.requests().skip(self.offered).try_for_each(|request| self.offer(request))?;
        self.deliver_until(Duration::MAX)?;
        if !self.routers.iter().all(Router::is_idle) || self.outcome.verdicts.len() != self.offered
        {
            return Err("a request or a query was never answered".into());
        }
        self.outcome.verdicts.sort_unstable_by_key(|verdict| verdict.number);
        Ok(self.outcome)
    }

    fn offer(&mut self, request: Request) -> Result {
        self.offered += 1;
        self.deliver_until(request.time)?;
        while self.window * self.outcome.loads.len() as u32 <= request.time {
            let reserved: f64 = self.routers.iter().map(|router| router.node.reserved()).sum();
            self.outcome
                .loads
                .push(Load { share: reserved / self.capacity, carried: self.carried });
        }
        for draw in request.departures.into_iter().flatten() {
            if let Some(position) = (draw as usize).checked_rem(self.established.len()) {
                let (lsp_id, leaving) = self.established.swap_remove(position);
                self.carried -= f64::from(leaving.bandwidth.bytes_per_second());
                self.step(leaving.egress, request.time, |router| router.withdraw(lsp_id))?;
            }
        }
        self.step(request.ingress, request.time, |router| router.request(request))
    }

    fn deliver_until(&mut self, end: Duration) -> Result {
        while let Some(next) = self.in_flight.first_entry().filter(|next| next.key().0 <= end) {
            let ((now, _), (to, pdu)) = next.remove_entry();
            self.step(to, now, |router| router.receive(&pdu, now))?;
        }
        Ok(())
    }

    /// Lets one router act at `now`, after the floods that are due, and collects what it puts out.
    fn step(
        &mut self,
        number: usize,
        now: Duration,
        act: impl FnOnce(&mut Router) -> Result,
    ) -> Result {
        self.floods.send_until(now, |sender| self.routers[sender].node.links().collect());
        let router = &mut self.routers[number];
        self.floods.take_news(number).for_each(|links| router.node.flood(links));
        act(router)?;
        for (link, pdu) in router.node.outbox.drain(..) {
            if let Some(recorder) = &mut self.recorder {
                recorder.record(now, link.from, link.to, &pdu);
            }
            self.outcome.messages += 1;
            let arrival = (now + delay(&link), self.outcome.messages);
            self.in_flight.insert(arrival, (router_number(link.to), pdu));
        }
        for (lsp_id, request, verdict) in std::mem::take(&mut router.decided) {
            if verdict.is_blocked() {
                self.outcome.blocked_with_path += usize::from(self.has_path(request));
            } else {
                self.established.push((lsp_id, request));
                self.carried += f64::from(request.bandwidth.bytes_per_second());
            }
            self.outcome.verdicts.push(verdict);
        }
        Ok(())
    }

    /// Whether the real network, which no router sees, has room for `request` now.
    fn has_path(&self, request: Request) -> bool {
        let neighbours = |&at: &usize| {
            let links = self.routers[at].node.links();
            let usable = links.filter(|link| room(link) >= request.bandwidth.bytes_per_second());
            usable.map(|link| router_number(link.to))
        };
        bfs_reach(request.ingress, neighbours).any(|router| router == request.egress)
    }
}

fn room(link: &Link) -> f32 {
    link.unreserved.at(PRIORITY).bytes_per_second()
}
