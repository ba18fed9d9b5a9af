//! The tree that Dijkstra's algorithm grows, over vertices that are numbered densely.
//!
//! The caller drives it, so that a step can depend on the way that led to it.

use core::cmp::Reverse;
use core::iter::successors;
use std::collections::BinaryHeap;
use std::vec::Vec;

use super::topology::Place;

/// How a vertex is reached.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    pub(super) parent: usize,
    pub(super) link: Place,
}

pub(super) struct Tree<C> {
    costs: Vec<Option<C>>,
    branches: Vec<Option<Branch>>,
    frontier: BinaryHeap<Reverse<(C, usize)>>,
}

impl<C: Copy + Ord + Default> Tree<C> {
    pub(super) fn new(vertices: usize, root: usize) -> Self {
        Self {
            costs: (0..vertices).map(|vertex| (vertex == root).then(C::default)).collect(),
            branches: std::vec![None; vertices],
            frontier: BinaryHeap::from([Reverse((C::default(), root))]),
        }
    }

    /// Takes `branch` to `vertex`, if no way so far is as cheap.
    #[inline]
    pub(super) fn offer(&mut self, vertex: usize, cost: C, branch: Branch) {
        if let Some((known, way)) = self.costs.get_mut(vertex).zip(self.branches.get_mut(vertex))
            && known.is_none_or(|known| cost < known)
        {
            (*known, *way) = (Some(cost), Some(branch));
            self.frontier.push(Reverse((cost, vertex)));
        }
    }

    /// The cheapest vertex that it has not returned yet. The way to it is final.
    #[inline]
    pub(super) fn settle(&mut self) -> Option<(usize, C)> {
        loop {
            let Reverse((cost, vertex)) = self.frontier.pop()?;
            if self.cost(vertex) == Some(cost) {
                return Some((vertex, cost));
            }
        }
    }

    pub(super) fn cost(&self, vertex: usize) -> Option<C> {
        *self.costs.get(vertex)?
    }

    /// The branches from `vertex` back to the root.
    pub(super) fn back_from(&self, vertex: usize) -> impl Iterator<Item = Branch> {
        let branch_to = |vertex: usize| *self.branches.get(vertex)?;
        successors(branch_to(vertex), move |branch| branch_to(branch.parent))
    }
}
