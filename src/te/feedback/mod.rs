//! Link feedback in CR-LDP (te-feed-06, sections 4 and 5).
//!
//! Each router that answers a Label Request, or passes an answer on, does so through [`Upstream`].
//! A Label Release goes the other way, through [`Downstream`].
//! The ingress, and any router on the way that wants to, calls [`learn`] on what it receives.
//!
//! ```
//! use mpls_wire::ldp::fec::CrLspFec;
//! use mpls_wire::ldp::message::LabelRequest;
//! use mpls_wire::ldp::{RawMessage, StatusCode};
//! use mpls_wire::te::feedback::{Upstream, learn};
//! use mpls_wire::te::{Constraints, Link, LinkId, Topology};
//! use mpls_wire::{Bandwidth, Priority};
//!
//! // The ingress believes that a link has room.
//! let rate = Bandwidth::from_bits_per_second;
//! let link = Link::new([192, 0, 2, 2], [192, 0, 2, 3], LinkId::new([10, 0, 0, 1], [10, 0, 0, 2]));
//! let mut topology = Topology::from_iter([link.with_unreserved([rate(1e9); 8])]);
//! let wanted = Constraints::new(rate(5e8), Priority::LOWEST);
//! assert!(topology.path(link.from, link.to, wanted).is_some());
//!
//! // The router at its near end knows better.
//! let request = LabelRequest::new(1, CrLspFec::new());
//! let report = link.id.report([rate(1e8); 8]);
//! let refusal = Upstream::from(&request).refuse(2, StatusCode::RESOURCE_UNAVAILABLE, Some(report))?;
//!
//! learn(&mut topology, &RawMessage::parse(refusal.as_bytes())?.decode()?);
//! assert!(topology.path(link.from, link.to, wanted).is_none());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod downstream;
mod session;
mod upstream;

use std::vec::Vec;

use super::{LinkId, Topology};
use crate::ldp::tlv::{LinkFeedback, LinkReport, UnreservedBandwidth};
use crate::ldp::{Message, TlvValue};

pub use downstream::Downstream;
pub use upstream::Upstream;

/// How many of each end's addresses are tried, which keeps the pairs of a hostile TLV few.
const ADDRESSES_PER_END: usize = 16;

impl LinkId {
    /// Feedback that this link has `unreserved` left.
    pub fn report(self, unreserved: impl Into<UnreservedBandwidth>) -> LinkReport {
        LinkReport::new(self.local, self.remote, unreserved)
    }
}

/// Overrides `topology` with the feedback in `message`, in either form, and returns how many of its
/// TLVs were taken. See [`Topology::learn`] for those that are not.
pub fn learn(topology: &mut Topology, message: &Message<'_>) -> usize {
    let mut taken = 0;
    for tlv in message.optional() {
        let report = match tlv.value {
            TlvValue::LinkFeedback(feedback) => known_link(topology, feedback),
            TlvValue::FlatFeedbackIpv4(feedback) => Some(feedback.report()),
            TlvValue::FlatFeedbackIpv6(feedback) => Some(feedback.report()),
            _ => None,
        };
        if let Some(LinkReport { local, remote, unreserved, .. }) = report {
            taken += usize::from(topology.learn(LinkId::new(local, remote), unreserved));
        }
    }
    taken
}

/// An interface can have several addresses, and the database knows it by one.
fn known_link(topology: &Topology, feedback: LinkFeedback<'_>) -> Option<LinkReport> {
    let first = feedback.report()?;
    if topology.has_link(LinkId::new(first.local, first.remote)) {
        return Some(first);
    }
    let remotes: Vec<_> = feedback.remote_addresses().take(ADDRESSES_PER_END).collect();
    let link = (feedback.local_addresses().take(ADDRESSES_PER_END))
        .flat_map(|local| remotes.iter().map(move |remote| LinkId::new(local, *remote)))
        .find(|link| topology.has_link(*link))?;
    Some(link.report(first.unreserved))
}
