//! IGP routes over TE tunnels (igp-shortcut-01, sections 4 to 6; RFC 3906).
//!
//! ```
//! use core::net::Ipv4Addr;
//! use mpls_wire::te::shortcut::{Metric, NextHop, Policy, Table, Tunnel};
//! use mpls_wire::te::{Link, LinkId, Topology};
//!
//! // A chain of routers 1 to 4, and a tunnel from the first to the third.
//! let router = |n| Ipv4Addr::new(192, 0, 2, n);
//! let link = |n| Link::new(router(n), router(n + 1), LinkId::new([10, 0, n, 1], [10, 0, n, 2]));
//! let topology: Topology = (1..4).map(|n| link(n).with_metric(10)).collect();
//! let tunnels = [Tunnel::new(router(3)).with_metric(Metric::Relative(-5))];
//!
//! let table = Table::new(&topology, router(1), &tunnels, Policy::default());
//! let route = table.route(router(4)).unwrap();
//! assert_eq!((route.metric, route.next_hops), (25, vec![NextHop::Tunnel(0)]));
//! ```

use core::cmp::Ordering;
use core::net::Ipv4Addr;
use std::collections::HashMap;
use std::vec::Vec;

use pathfinding::directed::dijkstra::dijkstra_reach;

use super::topology::NodeIndex;
use super::{LinkId, Topology};

/// A tunnel that starts at the computing router and is up.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Tunnel {
    /// The ID of the router at which it ends.
    pub tail_end: Ipv4Addr,
    /// What it costs to reach that router through it.
    pub metric: Metric,
}

impl Tunnel {
    /// A tunnel that costs what the IGP's path to `tail_end` does.
    pub fn new(tail_end: impl Into<Ipv4Addr>) -> Self {
        Self { tail_end: tail_end.into(), metric: Metric::Relative(0) }
    }

    /// The same tunnel at another cost.
    #[must_use]
    pub const fn with_metric(self, metric: Metric) -> Self {
        Self { metric, ..self }
    }

    /// Its cost when the IGP's is `distance`, unless that disables it.
    fn cost(&self, distance: u64, policy: Policy) -> Option<u64> {
        let cost = match self.metric {
            Metric::Relative(0) => return Some(distance),
            Metric::Relative(1..) => return None,
            Metric::Relative(change) => distance.saturating_add_signed(change.into()),
            Metric::Absolute(cost) => cost.into(),
        };
        Some(cost.min(policy.max_metric.into()).max(policy.min_metric.into()))
    }
}

/// The cost of a [`Tunnel`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Metric {
    /// The IGP's cost plus this. A positive value disables the tunnel.
    Relative(i32),
    /// This, whatever the topology.
    Absolute(u32),
}

/// What to use when native and tunnel next hops cost the same.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Preference {
    /// Share the load among all.
    #[default]
    Both,
    /// Only the tunnels.
    Tunnels,
    /// Only the native ones.
    Native,
}

/// The administrator's choices.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Policy {
    /// The choice among next hops of equal cost.
    pub preference: Preference,
    /// The least that an adjusted tunnel costs; 1 by default. It wins over a lower maximum.
    pub min_metric: u32,
    /// The most that an adjusted tunnel costs; `u32::MAX` by default.
    pub max_metric: u32,
}

impl Policy {
    /// The same policy with another preference.
    #[must_use]
    pub const fn with_preference(self, preference: Preference) -> Self {
        Self { preference, ..self }
    }

    /// The same policy with other bounds on a tunnel's cost.
    #[must_use]
    pub const fn with_metric_bounds(self, min_metric: u32, max_metric: u32) -> Self {
        Self { min_metric, max_metric, ..self }
    }
}

impl Default for Policy {
    fn default() -> Self {
        Self { preference: Preference::Both, min_metric: 1, max_metric: u32::MAX }
    }
}

/// Where the computing router sends a packet.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum NextHop {
    /// Over one of its links.
    Native(LinkId),
    /// Into the tunnel at this position among those given to [`Table::new`].
    Tunnel(usize),
}

/// The best way to a destination.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Route {
    /// Its cost.
    pub metric: u64,
    /// Its next hops of equal cost, in order. The computing router's own destinations have none.
    pub next_hops: Vec<NextHop>,
}

impl Route {
    /// Keeps the cheaper of `best` and this offer, or the next hops of both if they cost the same.
    fn offer(best: &mut Option<Self>, metric: u64, next_hops: &[NextHop]) {
        match best.as_mut().map(|route| (metric.cmp(&route.metric), route)) {
            Some((Ordering::Greater, _)) => {}
            Some((Ordering::Equal, route)) => {
                route.next_hops.extend(next_hops);
                route.next_hops.sort();
                route.next_hops.dedup();
            }
            _ => *best = Some(Self { metric, next_hops: next_hops.to_vec() }),
        }
    }
}

/// One router's routes to all others.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Table {
    root: Ipv4Addr,
    entries: HashMap<Ipv4Addr, Entry>,
    tunnels: Vec<Tunnel>,
    preference: Preference,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
struct Entry {
    native: Option<Route>,
    with_tunnels: Option<Route>,
}

impl Table {
    /// Computes the routes of `root` over every flooded link, whatever its bandwidth.
    pub fn new(topology: &Topology, root: Ipv4Addr, tunnels: &[Tunnel], policy: Policy) -> Self {
        let mut ending_at = HashMap::<_, Vec<_>>::new();
        for (position, tunnel) in tunnels.iter().enumerate() {
            ending_at.entry(topology.index(tunnel.tail_end)).or_default().push((position, tunnel));
        }
        let mut entries = std::vec![Entry::default(); topology.router_count()];
        let (order, distances) = shortest_distances(topology, topology.index(root));
        for (node, distance) in order {
            let mut entry = entries.get_mut(node.0).map(core::mem::take).unwrap_or_default();
            let is_root = distance == 0;
            let mut own = None;
            for (position, tunnel) in ending_at.get(&Some(node)).into_iter().flatten() {
                if let Some(cost) = tunnel.cost(distance, policy).filter(|_| !is_root) {
                    Route::offer(&mut own, cost, &[NextHop::Tunnel(*position)]);
                }
            }
            // On a tie, the tunnel that ends here replaces what the parents passed down.
            entry.with_tunnels =
                own.into_iter().chain(entry.with_tunnels).min_by_key(|route| route.metric);

            for edge in topology.edges(node) {
                let cost = edge.state.cost();
                let is_shortest = distances.get(edge.state.to.0) == Some(&(distance + cost));
                let Some(child) = entries.get_mut(edge.state.to.0).filter(|_| is_shortest) else {
                    continue;
                };
                for (inherited, parent) in [
                    (&mut child.native, &entry.native),
                    (&mut child.with_tunnels, &entry.with_tunnels),
                ] {
                    match parent {
                        Some(via) => Route::offer(inherited, via.metric + cost, &via.next_hops),
                        None => Route::offer(inherited, cost, &[NextHop::Native(edge.link.id)]),
                    }
                }
            }
            if let Some(slot) = entries.get_mut(node.0) {
                *slot = entry;
            }
        }
        let entries = topology.router_ids().zip(entries).collect();
        Self { root, entries, tunnels: tunnels.to_vec(), preference: policy.preference }
    }

    /// The route to a router, unless it cannot be reached.
    pub fn route(&self, router: Ipv4Addr) -> Option<Route> {
        self.route_to_prefix(&[(router, 0)])
    }

    /// The route to a router as if there were no tunnels, for multicast's reverse path checks.
    pub fn native_route(&self, router: Ipv4Addr) -> Option<Route> {
        if router == self.root {
            return Some(Route { metric: 0, next_hops: Vec::new() });
        }
        self.entries.get(&router)?.native.clone()
    }

    /// The route to a prefix, given each router that advertises it and the metric that it adds.
    ///
    /// However cheap a tunnel is, it is used only if its tail-end is closer to the prefix than the
    /// computing router is; otherwise the tail-end could send the packet back.
    pub fn route_to_prefix(&self, advertisers: &[(Ipv4Addr, u32)]) -> Option<Route> {
        if let Some((_, added)) = advertisers.iter().filter(|(by, _)| *by == self.root).min() {
            return Some(Route { metric: (*added).into(), next_hops: Vec::new() });
        }
        let offers = advertisers.iter().filter_map(|&(router, added)| {
            let route = self.entries.get(&router)?.with_tunnels.as_ref()?;
            let added = u64::from(added);
            Some((self.distance(router)? + added, route.metric + added, &route.next_hops))
        });
        let nearest = offers.clone().map(|(distance, ..)| distance).min()?;
        let mut best = None;
        for (distance, metric, next_hops) in offers {
            let leads_closer = |hop: &NextHop| match hop {
                NextHop::Native(_) => distance == nearest,
                NextHop::Tunnel(position) => (self.tunnels.get(*position))
                    .and_then(|tunnel| self.distance(tunnel.tail_end))
                    .is_some_and(|covered| distance < nearest + covered),
            };
            let safe: Vec<_> = next_hops.iter().copied().filter(leads_closer).collect();
            if !safe.is_empty() {
                Route::offer(&mut best, metric, &safe);
            }
        }
        let mut route = best?;
        let is_preferred = |hop: &NextHop| match hop {
            NextHop::Native(_) => self.preference != Preference::Tunnels,
            NextHop::Tunnel(_) => self.preference != Preference::Native,
        };
        if route.next_hops.iter().any(is_preferred) {
            route.next_hops.retain(is_preferred);
        }
        Some(route)
    }

    fn distance(&self, router: Ipv4Addr) -> Option<u64> {
        Some(self.entries.get(&router)?.native.as_ref()?.metric)
    }
}

/// The routers that `root` reaches with their distances, nearest first; and the distances by index.
fn shortest_distances(
    topology: &Topology,
    root: Option<NodeIndex>,
) -> (Vec<(NodeIndex, u64)>, Vec<u64>) {
    let neighbours =
        |node: &NodeIndex| topology.edges(*node).map(|edge| (edge.state.to, edge.state.cost()));
    let reached = root.iter().flat_map(|root| dijkstra_reach(root, neighbours));
    let order: Vec<_> = reached.map(|item| (item.node, item.total_cost)).collect();
    let mut distances = std::vec![u64::MAX; topology.router_count()];
    for (node, distance) in &order {
        if let Some(slot) = distances.get_mut(node.0) {
            *slot = *distance;
        }
    }
    (order, distances)
}
