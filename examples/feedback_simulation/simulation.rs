//! The clock, the wires and the IGP's floods.

use std::collections::BTreeMap;
use std::time::Duration;

use mpls_wire::ldp::tlv::LspId;
use mpls_wire::te::{Link, Topology};

use crate::Result;
use crate::network::{Kind, Network, ROUTERS, delay, router_id, router_number};
use crate::node::Node;
use crate::outcome::Outcome;
use crate::pcap::Recorder;
use crate::router::{Algorithm, Router};
use crate::workload::{self, Phases, Request, WINDOW};

/// Each router floods its links this often, one router after another.
const FLOOD_INTERVAL: Duration = Duration::from_secs(30);
/// Ramp-up ends with the first window that blocks this much (the thesis, section 5.3).
const SATURATION: f64 = 0.95;
const LONGEST_RAMP_UP: Duration = Duration::from_secs(1800);

pub fn run(
    network: &Network,
    algorithm: Algorithm,
    requests: impl Iterator<Item = Request>,
    recorder: Option<&mut Recorder>,
) -> Result<Outcome> {
    Simulation::new(network, algorithm, recorder).finish(requests)
}

/// The run with feedback, which also finds how long ramp-up is for every algorithm.
pub fn run_finding_phases(network: &Network, kind: Kind, seed: u64) -> Result<(Outcome, Phases)> {
    let mut simulation = Simulation::new(network, Algorithm::Feedback, None);
    let (mut offered, mut window) = (0, 0);
    for request in workload::requests(kind, seed, Phases { ramp_up: LONGEST_RAMP_UP }) {
        if request.time >= WINDOW * (window + 1) {
            let is_saturated = simulation.outcome.blocking_in_window(window) >= SATURATION;
            if is_saturated || request.time >= LONGEST_RAMP_UP {
                break;
            }
            window += 1;
        }
        simulation.offer(request)?;
        offered += 1;
    }
    let phases = Phases { ramp_up: WINDOW * (window + 1) };
    Ok((simulation.finish(workload::requests(kind, seed, phases).skip(offered))?, phases))
}

struct Simulation<'a> {
    routers: Vec<Router>,
    /// PDUs and their receivers, by time of arrival and then in the order sent.
    in_flight: BTreeMap<(Duration, u64), (usize, Vec<u8>)>,
    floods: u32,
    /// The LSPs that are up, and their egresses.
    established: Vec<(LspId, usize)>,
    outcome: Outcome,
    recorder: Option<&'a mut Recorder>,
}

impl<'a> Simulation<'a> {
    fn new(network: &Network, algorithm: Algorithm, recorder: Option<&'a mut Recorder>) -> Self {
        let topology: Topology = network.links.iter().copied().collect();
        let router =
            |number| Router::new(Node::new(router_id(number), topology.clone()), algorithm);
        Self {
            routers: (0..ROUTERS).map(router).collect(),
            in_flight: BTreeMap::new(),
            floods: 0,
            established: Vec::new(),
            outcome: Outcome::default(),
            recorder,
        }
    }

    fn offer(&mut self, request: Request) -> Result {
        self.deliver_until(request.time)?;
        for draw in request.departures.into_iter().flatten() {
            if let Some(position) = (draw as usize).checked_rem(self.established.len()) {
                let (lsp_id, egress) = self.established.swap_remove(position);
                self.step(egress, request.time, |router| router.withdraw(lsp_id))?;
            }
        }
        self.step(request.ingress, request.time, |router| router.request(request))
    }

    fn finish(mut self, mut requests: impl Iterator<Item = Request>) -> Result<Outcome> {
        requests.try_for_each(|request| self.offer(request))?;
        self.deliver_until(Duration::MAX)?;
        if !self.routers.iter().all(Router::is_idle) {
            return Err("a request or a query was never answered".into());
        }
        Ok(self.outcome)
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
        self.flood_until(now);
        let router = &mut self.routers[number];
        act(router)?;
        for (link, pdu) in router.node.outbox.drain(..) {
            if let Some(recorder) = &mut self.recorder {
                recorder.record(now, link.from, link.to, &pdu);
            }
            self.outcome.messages += 1;
            let arrival = (now + delay(&link), self.outcome.messages);
            self.in_flight.insert(arrival, (router_number(link.to), pdu));
        }
        for (lsp_id, request, verdict) in router.decided.drain(..) {
            self.established.extend((!verdict.is_blocked).then_some((lsp_id, request.egress)));
            self.outcome.verdicts.push(verdict);
        }
        Ok(())
    }

    /// A flood reaches every router at once.
    fn flood_until(&mut self, now: Duration) {
        while FLOOD_INTERVAL * self.floods / ROUTERS as u32 <= now {
            let links: Vec<Link> =
                self.routers[self.floods as usize % ROUTERS].node.links().collect();
            for router in &mut self.routers {
                router.node.topology.extend(links.iter().copied());
            }
            self.floods += 1;
        }
    }
}
