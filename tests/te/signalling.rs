//! Sending a request from router to router, in RSVP's hops.

use mpls_wire::rsvp::route::ErHop;
use mpls_wire::te::route::{Error, Expansion, Selector, Step, Trail};
use mpls_wire::te::{Link, Router, Topology};
use mpls_wire::{AsNumber, Prefix};

use crate::network::router;

pub const SYSTEM: AsNumber = AsNumber(64500);

pub fn strict(number: u8) -> ErHop<'static> {
    ErHop::strict(Prefix::host(router(number)))
}

pub fn loose(number: u8) -> ErHop<'static> {
    ErHop::loose(Prefix::host(router(number)))
}

/// `topology` with `members` in the autonomous system [`SYSTEM`].
pub fn with_system(mut topology: Topology, members: impl IntoIterator<Item = u8>) -> Topology {
    for member in members {
        topology.describe(Router::new(router(member)).with_as_number(SYSTEM));
    }
    topology
}

/// A router that chooses only its next hop, and one that expands the route.
pub fn both_kinds(selector: Selector<'_>) -> [Selector<'_>; 2] {
    [selector, selector.expanding()]
}

pub fn ends(links: &[Link]) -> Vec<u8> {
    links.iter().map(|link| link.to.octets()[3]).collect()
}

pub fn expansion(step: Result<Step<ErHop<'_>>, Error>) -> Expansion {
    match step {
        Ok(Step::Forward { expansion: Some(expansion), .. }) => expansion,
        other => panic!("{other:?}"),
    }
}

/// The links that a request from `ingress` takes, when each router knows those that it has crossed.
pub fn signal(
    topology: &Topology,
    ingress: u8,
    route: &[ErHop<'_>],
    configure: impl Fn(Selector<'_>) -> Selector<'_>,
) -> Result<Vec<Link>, Error> {
    let mut step = configure(Selector::new(topology, router(ingress))).originate(route.to_vec())?;
    let mut links = Vec::new();
    while let Step::Forward { link, route, .. } = step {
        links.push(link);
        let trail: Trail = links.iter().map(|link| link.from).collect();
        step = configure(Selector::new(topology, link.to)).avoiding(&trail).receive(route)?;
    }
    Ok(links)
}

/// The routers that it reaches, which must be the same whether or not they expand the route.
pub fn visited(topology: &Topology, ingress: u8, route: &[ErHop<'_>]) -> Result<Vec<u8>, Error> {
    let hop_by_hop = signal(topology, ingress, route, |selector| selector);
    assert_eq!(hop_by_hop, signal(topology, ingress, route, |selector| selector.expanding()));
    hop_by_hop.map(|links| ends(&links))
}

/// Every path without loops that starts at router `from`, as the routers that it leads to.
pub fn all_paths(links: &[Link], from: u8) -> Vec<Vec<u8>> {
    let mut paths = vec![vec![from]];
    let mut done = 0;
    while let Some(path) = paths.get(done).cloned() {
        let onward = links.iter().filter(|link| link.from == router(*path.last().unwrap()));
        let mut next = ends(&onward.copied().collect::<Vec<_>>());
        next.sort();
        next.dedup();
        next.retain(|to| !path.contains(to));
        paths.extend(next.into_iter().map(|to| [&path[..], &[to]].concat()));
        done += 1;
    }
    paths.iter().skip(1).map(|path| path[1..].to_vec()).collect()
}
