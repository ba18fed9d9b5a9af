//! What an established CR-LSP does when routing changes.

use mpls_wire::rsvp::route::ErHop;
use mpls_wire::te::route::{Error, Selector, Step};
use mpls_wire::te::{Link, Resource, Topology};
use proptest::prelude::*;

use crate::network::*;
use crate::signalling::*;

/// What a router keeps of its choice.
fn in_use(step: Step<ErHop<'_>>) -> Vec<Link> {
    match step {
        Step::Forward { expansion: Some(expansion), .. } => expansion.path().links().to_vec(),
        Step::Forward { link, .. } => vec![link],
        other => panic!("{other:?}"),
    }
}

fn selectors(topology: &Topology) -> [Selector<'_>; 2] {
    both_kinds(Selector::new(topology, router(1)).with_constraints(needing(60.0)))
}

/// Where an LSP on 1-2-4 goes next after `change`: if it is not pinned, and if it is.
fn moves(change: impl FnOnce(&mut Topology)) -> [Result<Option<u8>, Error>; 2] {
    let mut topology =
        both_ways([link(1, 2), link(2, 4).with_metric(5), link(1, 3), link(3, 4).with_metric(9)]);
    let taken = selectors(&topology).map(|it| in_use(it.originate([loose(4)]).unwrap()));
    topology.extend(
        [link(1, 2), link(2, 4).with_metric(5)].map(|it| it.with_unreserved([rate(40.0); 8])),
    );
    change(&mut topology);
    [false, true].map(|is_pinned| {
        let [hop_by_hop, expanding] = [0, 1].map(|kind| {
            let step = selectors(&topology)[kind].reroute([loose(4)], &taken[kind], is_pinned)?;
            Ok(step.map(|step| ends(&in_use(step))[0]))
        });
        assert_eq!(hop_by_hop, expanding);
        hop_by_hop
    })
}

#[test]
fn an_lsp_is_not_moved_by_its_own_bandwidth() {
    assert_eq!(moves(|_| {}), [Ok(None), Ok(None)]);
}

#[test]
fn only_an_lsp_that_is_not_pinned_follows_routing() {
    assert_eq!(moves(|topology| topology.flood(link(3, 4))), [Ok(Some(3)), Ok(None)]);
    let maintenance = |it: &mut Topology| it.set_maintenance(Resource::Router(router(2)), true);
    assert_eq!(moves(maintenance), [Ok(Some(3)), Ok(None)]);
}

#[test]
fn any_lsp_moves_when_its_adjacency_is_lost() {
    assert_eq!(moves(|topology| _ = topology.remove(link(1, 2).id)), [Ok(Some(3)), Ok(Some(3))]);
    let cut_off = moves(|topology| _ = [2, 3].map(|to| topology.remove(link(1, to).id)));
    assert!(cut_off.iter().all(|it| matches!(it, Err(Error::BadLooseNode { .. }))));
}

#[test]
fn a_strict_hop_is_no_loose_segment() {
    let dear = link(1, 2).with_metric(9);
    let topology = both_ways([dear, parallel_link(1, 1, 2)]);
    assert_eq!(selectors(&topology)[0].reroute([strict(2)], &[dear], false), Ok(None));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn an_lsp_settles_after_one_move_and_a_pinned_one_stays(links in random_links(6, 30)) {
        let before: Topology = links.iter().copied().take(links.len() / 2).collect();
        let after: Topology = links.iter().copied().collect();
        for (old, new) in selectors(&before).into_iter().zip(selectors(&after)) {
            let Ok(taken) = old.originate([loose(2)]).map(in_use) else { continue };
            prop_assert_eq!(new.reroute([loose(2)], &taken, true), Ok(None));
            let taken = new.reroute([loose(2)], &taken, false).unwrap().map_or(taken, in_use);
            prop_assert_eq!(new.reroute([loose(2)], &taken, false), Ok(None));
            if new == new.expanding() {
                let cheapest = after.path(router(1), router(2), needing(60.0)).unwrap().cost();
                prop_assert_eq!(taken.iter().map(|link| u64::from(link.metric.max(1))).sum::<u64>(), cheapest);
            }
        }
    }
}
