//! Admission to one link, and the LSPs that must make room (cr-ldp-00, section 4.1.1).
//!
//! ```
//! use mpls_wire::te::Constraints;
//! use mpls_wire::te::bumping::{Reservation, admit};
//! use mpls_wire::{Bandwidth, Priority};
//!
//! let rate = Bandwidth::from_bytes_per_second;
//! let held = [
//!     Reservation::new(rate(60.0), Priority::new(2)?),
//!     Reservation::new(rate(30.0), Priority::new(4)?),
//! ];
//! let request = |bytes| Constraints::new(rate(bytes), Priority::ALL[2]);
//! assert_eq!(admit(rate(100.0), &held, request(10.0)), Some(vec![]));
//! assert_eq!(admit(rate(100.0), &held, request(40.0)), Some(vec![1]));
//! assert_eq!(admit(rate(100.0), &held, request(41.0)), None);
//! # Ok::<(), mpls_wire::BuildError>(())
//! ```

use std::vec::Vec;

use super::Constraints;
use crate::ldp::tlv::UnreservedBandwidth;
use crate::{Bandwidth, Priority};

/// What one LSP holds on a link.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Reservation {
    /// Its bandwidth. A NaN, infinite or negative one counts as none.
    pub bandwidth: Bandwidth,
    /// The priority at which it holds it.
    pub holding_priority: Priority,
}

impl Reservation {
    /// `bandwidth`, held at `holding_priority`.
    pub const fn new(bandwidth: Bandwidth, holding_priority: Priority) -> Self {
        Self { bandwidth, holding_priority }
    }

    /// Whether an LSP that is set up at `setup_priority` may bump it: only a more important one.
    pub fn yields_to(&self, setup_priority: Priority) -> bool {
        setup_priority < self.holding_priority
    }

    fn rate(&self) -> f32 {
        self.bandwidth.usable().unwrap_or(0.0)
    }
}

/// What a link of `capacity` has left at each setup priority: the values to flood and feed back.
pub fn unreserved(capacity: Bandwidth, held: &[Reservation]) -> UnreservedBandwidth {
    let at = |priority| Bandwidth::from_bytes_per_second(left(capacity, held, priority));
    Priority::ALL.map(at).into()
}

/// The positions in `held` of the LSPs to bump so that `request` fits, or `None` if it cannot.
///
/// The least important go first, and among equals the largest. It refuses exactly what
/// [`unreserved`] has no room for, so feedback always explains a refusal.
pub fn admit(
    capacity: Bandwidth,
    held: &[Reservation],
    request: Constraints,
) -> Option<Vec<usize>> {
    let needed = request.bandwidth.usable()?;
    if needed > left(capacity, held, request.setup_priority) {
        return None;
    }
    let mut candidates: Vec<_> = held
        .iter()
        .enumerate()
        .filter(|(_, lsp)| lsp.yields_to(request.setup_priority) && lsp.rate() > 0.0)
        .collect();
    candidates.sort_by(|(_, a), (_, b)| {
        b.holding_priority.cmp(&a.holding_priority).then(b.rate().total_cmp(&a.rate()))
    });
    let mut free = balance(capacity, held, Priority::LOWEST);
    let bumped = candidates.into_iter().take_while(|(_, lsp)| {
        let is_short = needed > free.max(0.0);
        free += lsp.rate();
        is_short
    });
    Some(bumped.map(|(position, _)| position).collect())
}

fn left(capacity: Bandwidth, held: &[Reservation], setup_priority: Priority) -> f32 {
    balance(capacity, held, setup_priority).max(0.0)
}

/// Negative on a link that is overbooked.
fn balance(capacity: Bandwidth, held: &[Reservation], setup_priority: Priority) -> f32 {
    let kept = held.iter().filter(|lsp| !lsp.yields_to(setup_priority));
    capacity.usable().unwrap_or(0.0) - kept.map(Reservation::rate).sum::<f32>()
}
