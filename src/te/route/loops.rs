//! Loop detection for Label Requests (RFC 5036, sections 2.8.1, A.2.6 and A.2.7).

use core::iter::once;
use core::net::Ipv4Addr;
use std::vec::Vec;

use super::Error;
use crate::ldp::message::LabelRequest;
use crate::ldp::tlv::{HopCount, PathVector};

/// One router's loop detection for Label Requests, which CR-LDP relies on for loose hops.
///
/// CR-LSPs do not merge, so every request that it passes gets a Path Vector.
///
/// ```
/// use mpls_wire::ldp::{Tlv, fec::CrLspFec, message::LabelRequest};
/// use mpls_wire::te::route::{Error, LoopDetection};
///
/// let (ingress, transit) = (LoopDetection::new([192, 0, 2, 1]), LoopDetection::new([192, 0, 2, 2]));
/// let sent = ingress.originate();
/// let tlvs = [Tlv::new(sent.hop_count()), Tlv::new(sent.path_vector())];
/// let request = LabelRequest::new(1, CrLspFec::new()).with_optional(&tlvs);
///
/// assert_eq!(transit.receive(&request)?.hop_count().count, 2);
/// assert_eq!(ingress.receive(&request), Err(Error::Loop));
/// # Ok::<(), Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LoopDetection {
    /// Its LSR ID.
    pub router: Ipv4Addr,
    /// The highest Hop Count that it accepts; 255 by default.
    pub max_hop_count: u8,
    /// The longest Path Vector that it accepts; 255 by default.
    pub path_vector_limit: u8,
}

impl LoopDetection {
    /// For `router`, with the highest limits.
    pub fn new(router: impl Into<Ipv4Addr>) -> Self {
        Self { router: router.into(), max_hop_count: u8::MAX, path_vector_limit: u8::MAX }
    }

    /// At the ingress: what to add to a new request.
    pub fn originate(&self) -> Traversal {
        Traversal { hop_count: HopCount::new(1), lsr_ids: std::vec![self.router] }
    }

    /// Checks a `request` from upstream, and returns what takes the place of its two TLVs if it is
    /// passed on.
    ///
    /// # Errors
    /// [`Error::Loop`] if it lists this router or exceeds a limit. Drop it, and refuse it with that
    /// error's status.
    pub fn receive(&self, request: &LabelRequest<'_>) -> Result<Traversal, Error> {
        let count = request.hop_count().map_or(0, |received| received.count);
        let crossed = request.path_vector().map(|vector| vector.lsr_ids).unwrap_or_default();
        if count > self.max_hop_count
            || crossed.len() > self.path_vector_limit.into()
            || crossed.iter().any(|id| id == self.router)
        {
            return Err(Error::Loop);
        }
        // 0 means unknown, and stays so.
        let hop_count = HopCount::new(count.saturating_add(u8::from(count > 0)));
        Ok(Traversal { hop_count, lsr_ids: once(self.router).chain(crossed).collect() })
    }
}

/// The two TLVs by which the routers downstream detect a loop.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Traversal {
    hop_count: HopCount,
    lsr_ids: Vec<Ipv4Addr>,
}

impl Traversal {
    /// The Hop Count TLV.
    pub const fn hop_count(&self) -> HopCount {
        self.hop_count
    }

    /// The Path Vector TLV, with this router first.
    pub fn path_vector(&self) -> PathVector<'_> {
        PathVector::new(&self.lsr_ids)
    }
}
