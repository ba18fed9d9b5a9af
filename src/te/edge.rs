//! A link inside the database.

use core::net::IpAddr;

use super::topology::NodeIndex;
use super::{Constraints, Link, LinkId};
use crate::ldp::tlv::UnreservedBandwidth;
use crate::{Bandwidth, Priority};

/// A flooded link and its state.
#[derive(Clone, Copy)]
pub(super) struct Edge<'a> {
    pub(super) link: &'a Link,
    pub(super) state: &'a EdgeState,
}

/// All that a search reads of a link. It is kept apart from the link, to touch less memory.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct EdgeState {
    pub(super) to: NodeIndex,
    /// Whether an earlier edge joins the same two routers.
    pub(super) is_parallel: bool,
    pub(super) in_maintenance: bool,
    reported_down: bool,
    cost: u32,
    tie_break: u32,
    /// The latest usable value at each priority, in bytes per second, flooded or fed back.
    available: [f32; 8],
}

/// How much room a link in service must have for an LSP.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Room {
    /// Enough without bumping.
    Free,
    /// Enough at its setup priority.
    ByBumping,
    /// None.
    Any,
}

impl Edge<'_> {
    /// Whether it has `room` for an LSP that has its bandwidth on the `held` links already.
    #[inline]
    pub(super) fn has(self, room: Room, constraints: Constraints, held: &[Link]) -> bool {
        let EdgeState { available, reported_down, in_maintenance, .. } = self.state;
        let is_enough_at = |priority: Priority| {
            let available = available.get(usize::from(priority.get()));
            constraints.bandwidth.usable().zip(available).is_some_and(|(need, have)| need <= *have)
        };
        let has_room = match room {
            Room::Free => {
                is_enough_at(Priority::LOWEST) && is_enough_at(constraints.setup_priority)
            }
            Room::ByBumping => is_enough_at(constraints.setup_priority),
            Room::Any => true,
        };
        !reported_down
            && !in_maintenance
            && (has_room || held.iter().any(|link| link.id == self.link.id))
    }
}

impl EdgeState {
    pub(super) fn new(link: &Link, to: NodeIndex, is_parallel: bool) -> Self {
        let mut state = Self {
            to,
            is_parallel,
            in_maintenance: false,
            reported_down: false,
            cost: 0,
            tie_break: scatter(link.id),
            available: [0.0; 8],
        };
        state.flood(link);
        state
    }

    pub(super) fn flood(&mut self, link: &Link) {
        self.reported_down = false;
        self.cost = link.metric.max(1);
        self.available = link.unreserved.0.map(|value| value.usable().unwrap_or(0.0));
    }

    /// Says whether any value was usable.
    pub(super) fn learn(&mut self, unreserved: UnreservedBandwidth) -> bool {
        let values = unreserved.0.map(Bandwidth::usable);
        for (available, value) in self.available.iter_mut().zip(values) {
            *available = value.unwrap_or(*available);
        }
        self.reported_down =
            values == [Some(0.0); 8] || (self.reported_down && self.available == [0.0; 8]);
        values != [None; 8]
    }

    pub(super) fn cost(&self) -> u64 {
        self.cost.into()
    }

    /// Its cost, above the bits that break ties.
    ///
    /// `yen` accepts candidates of equal cost all at once, and can then pass over a cheaper path
    /// that branches from one of them. Without ties it cannot.
    pub(super) fn weight(&self) -> u128 {
        (u128::from(self.cost) << 64) | u128::from(self.tie_break)
    }
}

/// A hash that is the same on every router and in every release.
fn scatter(id: LinkId) -> u32 {
    let fold = |address: IpAddr| match address {
        IpAddr::V4(address) => u64::from(address.to_bits()),
        IpAddr::V6(address) => {
            address.segments().into_iter().fold(0, |sum, part| mix(sum ^ u64::from(part)))
        }
    };
    (mix(mix(fold(id.local).rotate_left(32) ^ fold(id.remote))) >> 32) as u32
}

fn mix(value: u64) -> u64 {
    const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
    (value ^ (value >> 29)).wrapping_mul(GOLDEN_RATIO)
}
